#include "config.h"

#include "app/views/split-dialog.h"

#include <glib/gi18n.h>

#include "app/dialogs.h"
#include "planner/split.h"

#define MOST_LOTS 99

static void
on_split (AdwMessageDialog *dialog, const char *response, GantryDocument *document)
{
  GtkSpinButton *lots = GTK_SPIN_BUTTON (adw_message_dialog_get_extra_child (dialog));
  g_autoptr (GantryProject) project = gantry_document_begin_edit (document);
  g_autoptr (GError) error = NULL;
  int job = gantry_document_get_selected_job (document);

  gtk_spin_button_update (lots);
  if (job < 0)
    return;
  if (gantry_project_split_job (project, job, gtk_spin_button_get_value_as_int (lots), &error))
    gantry_document_commit (document, g_steal_pointer (&project), _ ("Split job"));
  else
    gantry_document_toast (document, "%s", error->message);
}

void
gantry_split_present (GtkWindow *parent, GantryDocument *document)
{
  const GantryJob *job = gantry_project_job (gantry_document_get_project (document),
                                             gantry_document_get_selected_job (document));
  AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG (adw_message_dialog_new (
      parent, NULL, _ ("Each lot becomes a job of its own, and can run on another machine.")));
  GtkWidget *lots = gtk_spin_button_new_with_range (2, MOST_LOTS, 1);

  adw_message_dialog_format_heading (dialog, _ ("Split %s into How Many Lots?"), job->row.id);
  gantry_set_accessible_name (lots, _ ("Number of lots"));
  gtk_text_set_activates_default (GTK_TEXT (gtk_editable_get_delegate (GTK_EDITABLE (lots))), TRUE);
  adw_message_dialog_set_extra_child (dialog, lots);
  adw_message_dialog_add_responses (dialog, "close", _ ("_Cancel"), "split", _ ("_Split"), NULL);
  adw_message_dialog_set_response_appearance (dialog, "split", ADW_RESPONSE_SUGGESTED);
  adw_message_dialog_set_default_response (dialog, "split");
  g_signal_connect_object (dialog, "response::split", G_CALLBACK (on_split), document, 0);
  gtk_window_present (GTK_WINDOW (dialog));
  gtk_widget_grab_focus (lots);
}
