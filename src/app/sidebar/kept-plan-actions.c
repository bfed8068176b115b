/* Keeping, renaming, adopting and deleting plans. */

#include "config.h"

#include <glib/gi18n.h>

#include "app/sidebar/parts.h"
#include "planner/kept-plans.h"

static const GantrySavedPlan *
kept_plan (GantryDocument *document, int index)
{
  return g_ptr_array_index (gantry_document_get_project (document)->kept_plans, index);
}

GantryOutcome *
gantry_kept_plan_restore (GantryDocument *document, int index, gboolean *stale)
{
  const GantryProblem *problem = gantry_document_get_problem (document);
  g_autoptr (GError) error = NULL;

  if (problem == NULL)
    {
      gantry_require_plan (document);
      return NULL;
    }

  GantryOutcome *outcome = gantry_project_restore_kept_plan (gantry_document_get_project (document),
                                                             index, problem, stale, &error);

  if (outcome == NULL)
    gantry_document_toast (document, "%s", error->message);
  return outcome;
}

void
gantry_kept_plan_adopt (GantryDocument *document, int index)
{
  const char *name = kept_plan (document, index)->name;

  gantry_document_abandon_run (document);

  GantryProject *project = gantry_document_begin_edit (document);
  gboolean other_data = gantry_project_has_other_data (project, kept_plan (document, index));

  gantry_project_adopt_kept_plan (project, index, TRUE);
  gantry_document_commit (document, project, _ ("Adopt plan"));
  gantry_document_toast_undo (document,
                              other_data
                                  ? _ ("“%s” is back in force, with the data that it was made for.")
                                  : _ ("“%s” is now the plan in force."),
                              name);
}

void
gantry_kept_plan_delete (GantryDocument *document, int index)
{
  const char *name = kept_plan (document, index)->name;
  GantryProject *project = gantry_document_begin_edit (document);

  gantry_project_remove_kept_plan (project, index);
  gantry_document_commit (document, project, _ ("Delete kept plan"));
  gantry_document_toast_undo (document, _ ("“%s” is deleted."), name);
}

static AdwMessageDialog *
new_name_dialog (GtkWindow *parent, const char *heading, const char *verb, const char *name)
{
  AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG (adw_message_dialog_new (parent, heading, NULL));
  GtkWidget *entry = g_object_new (GTK_TYPE_ENTRY, "text", name, "activates-default", TRUE, NULL);

  gantry_set_accessible_name (entry, _ ("Name of the plan"));
  gtk_window_set_title (GTK_WINDOW (dialog), heading);
  adw_message_dialog_set_extra_child (dialog, entry);
  adw_message_dialog_add_responses (dialog, "cancel", _ ("_Cancel"), "accept", verb, NULL);
  adw_message_dialog_set_response_appearance (dialog, "accept", ADW_RESPONSE_SUGGESTED);
  adw_message_dialog_set_default_response (dialog, "accept");
  gtk_window_present (GTK_WINDOW (dialog));
  gtk_widget_grab_focus (entry);
  return dialog;
}

static char *
dup_typed_name (AdwMessageDialog *dialog)
{
  GtkEditable *entry = GTK_EDITABLE (adw_message_dialog_get_extra_child (dialog));

  return g_strstrip (g_strdup (gtk_editable_get_text (entry)));
}

static void
on_keep (AdwMessageDialog *dialog, const char *response, GantryDocument *document)
{
  const GantryOutcome *shown = gantry_document_get_shown (document);
  g_autofree char *name = dup_typed_name (dialog);

  if (shown == NULL)
    return;

  GantryProject *project = gantry_document_begin_edit (document);
  int index = gantry_project_keep_plan (project, shown, name);

  gantry_document_commit (document, project, _ ("Keep plan"));
  gantry_document_toast (document, _ ("The plan is kept as “%s”."),
                         kept_plan (document, index)->name);
}

void
gantry_keep_plan_present (GtkWindow *parent, GantryDocument *document)
{
  if (gantry_document_get_preview (document) == NULL && gantry_require_plan (document) == NULL)
    return;

  g_autofree char *name = gantry_project_free_plan_name (
      gantry_document_get_project (document), gantry_document_get_preview_name (document));
  AdwMessageDialog *dialog = new_name_dialog (parent, _ ("Keep This Plan"), _ ("_Keep"), name);

  adw_message_dialog_set_body (dialog, _ ("It is saved with the project, so that you can compare "
                                          "other plans with it and come back to it."));
  g_signal_connect_object (dialog, "response::accept", G_CALLBACK (on_keep), document, 0);
}

static void
on_rename (AdwMessageDialog *dialog, const char *response, GantryDocument *document)
{
  int index = GPOINTER_TO_INT (g_object_get_data (G_OBJECT (dialog), "index"));
  g_autofree char *name = dup_typed_name (dialog);
  g_autoptr (GantryProject) project = gantry_document_begin_edit (document);
  g_autoptr (GError) error = NULL;

  if (g_str_equal (name, kept_plan (document, index)->name))
    return;
  if (gantry_project_rename_kept_plan (project, index, name, &error))
    gantry_document_commit (document, g_steal_pointer (&project), _ ("Rename kept plan"));
  else
    gantry_document_toast (document, "%s", error->message);
}

void
gantry_kept_plan_rename (GtkWindow *parent, GantryDocument *document, int index)
{
  AdwMessageDialog *dialog =
      new_name_dialog (parent, _ ("Rename Plan"), _ ("_Rename"), kept_plan (document, index)->name);

  g_object_set_data (G_OBJECT (dialog), "index", GINT_TO_POINTER (index));
  g_signal_connect_object (dialog, "response::accept", G_CALLBACK (on_rename), document, 0);
}
