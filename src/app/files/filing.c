#include "config.h"

#include "app/files/filing-private.h"

#include <glib/gi18n.h>

G_DEFINE_FINAL_TYPE (GantryFiling, gantry_filing, G_TYPE_OBJECT)

static void
clear_intent (GantryIntent *intent)
{
  if (intent->free_data != NULL)
    intent->free_data (intent->data);
  *intent = (GantryIntent){ 0 };
}

void
gantry_filing_forget_intent (GantryFiling *self)
{
  clear_intent (&self->intent);
}

void
gantry_filing_resume (GantryFiling *self)
{
  GantryIntent intent = self->intent;

  self->intent = (GantryIntent){ 0 };
  if (intent.resume != NULL)
    intent.resume (self, intent.data);
  clear_intent (&intent);
}

AdwMessageDialog *
gantry_filing_ask (GantryFiling *self, const char *heading, const char *body, GCallback on_answer)
{
  AdwMessageDialog *dialog =
      ADW_MESSAGE_DIALOG (adw_message_dialog_new (self->window, heading, body));

  adw_message_dialog_add_response (dialog, "cancel", _ ("_Cancel"));
  adw_message_dialog_set_close_response (dialog, "cancel");
  g_signal_connect_object (dialog, "response", on_answer, self, G_CONNECT_SWAPPED);
  return dialog;
}

static void
on_unsaved_answer (GantryFiling *self, const char *answer)
{
  if (g_str_equal (answer, "save"))
    gantry_filing_save_and_resume (self);
  else if (g_str_equal (answer, "discard"))
    gantry_filing_resume (self);
}

void
gantry_filing_guard (GantryFiling *self, GantryIntent intent)
{
  clear_intent (&self->intent);
  self->intent = intent;
  if (!gantry_document_is_modified (self->document))
    {
      gantry_filing_resume (self);
      return;
    }

  g_autofree char *body =
      g_strdup_printf (_ ("“%s” has changes that are not saved. They are lost unless you save "
                          "them."),
                       gantry_document_get_title (self->document));
  AdwMessageDialog *dialog =
      gantry_filing_ask (self, _ ("Save Changes?"), body, G_CALLBACK (on_unsaved_answer));

  /* The best plan so far is then among what is saved. */
  gantry_document_stop (self->document);
  adw_message_dialog_add_responses (dialog, "discard", _ ("_Discard"), "save", _ ("_Save"), NULL);
  adw_message_dialog_set_response_appearance (dialog, "discard", ADW_RESPONSE_DESTRUCTIVE);
  adw_message_dialog_set_response_appearance (dialog, "save", ADW_RESPONSE_SUGGESTED);
  adw_message_dialog_set_default_response (dialog, "save");
  gtk_window_present (GTK_WINDOW (dialog));
}

static gboolean
destroy_window (gpointer data)
{
  GantryFiling *self = data;
  GtkWindow *window = self->window;

  if (window == NULL)
    return G_SOURCE_REMOVE;

  gantry_document_abandon_run (self->document);
  g_object_run_dispose (G_OBJECT (self));
  gtk_window_destroy (window);
  return G_SOURCE_REMOVE;
}

/* Not from within a dialog's answer: the dialog must go before its parent. */
static void
destroy_window_soon (GantryFiling *self, gpointer data)
{
  g_idle_add_full (G_PRIORITY_HIGH, destroy_window, g_object_ref (self), g_object_unref);
}

void
gantry_filing_close (GantryFiling *self)
{
  gantry_filing_guard (self, (GantryIntent){ .resume = destroy_window_soon });
}

void
gantry_filing_prepare_chooser (GantryFiling *self, GtkFileChooser *chooser)
{
  g_autoptr (GtkFileFilter) filter = gtk_file_filter_new ();
  GFile *file = gantry_document_get_file (self->document);
  g_autoptr (GFile) folder = file != NULL ? g_file_get_parent (file) : NULL;

  gtk_file_filter_set_name (filter, _ ("Gantry projects"));
  gtk_file_filter_add_suffix (filter, "gantry");
  gtk_file_chooser_add_filter (chooser, filter);
  if (folder != NULL && g_file_query_exists (folder, NULL))
    gtk_file_chooser_set_current_folder (chooser, folder, NULL);
}

static void
count_change (GantryFiling *self)
{
  self->n_changes++;
}

static void
gantry_filing_dispose (GObject *object)
{
  GantryFiling *self = GANTRY_FILING (object);

  g_cancellable_cancel (self->reading);
  g_clear_object (&self->reading);
  clear_intent (&self->intent);
  g_clear_pointer (&self->autosave, gantry_autosave_free);
  gantry_file_origin_clear (&self->origin);
  g_clear_object (&self->document);
  self->window = NULL;
  G_OBJECT_CLASS (gantry_filing_parent_class)->dispose (object);
}

static void
gantry_filing_class_init (GantryFilingClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = gantry_filing_dispose;
}

static void
gantry_filing_init (GantryFiling *self)
{
}

GantryFiling *
gantry_filing_new (GtkWindow *window, GantryDocument *document)
{
  GantryFiling *self = g_object_new (GANTRY_TYPE_FILING, NULL);

  self->window = window;
  self->document = g_object_ref (document);
  self->autosave = gantry_autosave_new (document, &self->origin);
  g_signal_connect_object (document, "changed", G_CALLBACK (count_change), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (document, "retiming", G_CALLBACK (count_change), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (document, "open-requested", G_CALLBACK (gantry_filing_open_project),
                           self, G_CONNECT_SWAPPED);
  return self;
}
