/* The ways in which a project gets into a window. Files are read off the main thread. */

#include "config.h"

#include "app/files/filing-private.h"

#include <glib/gi18n.h>

#include "app/dialogs.h"
#include "app/files/examples.h"
#include "app/files/recent.h"
#include "io/open.h"

#define MAX_WARNINGS_SHOWN 6

/* Reference counted, as it waits for answers and for the reader. */
typedef struct
{
  GFile *file;
  char *instance;
  gboolean plan;
  guint n_changes; /* The filing's, when reading began. */
} Request;

static void read_file (GantryFiling *self, gpointer data);

static void
clear_request (gpointer data)
{
  Request *request = data;

  g_object_unref (request->file);
  g_free (request->instance);
}

static void
release_request (gpointer request)
{
  g_atomic_rc_box_release_full (request, clear_request);
}

static GantryIntent
intend_to_read (Request *request)
{
  return (GantryIntent){ read_file, g_atomic_rc_box_acquire (request), release_request };
}

/* Takes @project. */
static void
install (GantryFiling *self, GantryProject *project, const char *path, const char *stamp,
         const char *losses)
{
  g_autoptr (GFile) file = path != NULL ? g_file_new_for_path (path) : NULL;

  g_cancellable_cancel (self->reading);
  g_clear_object (&self->reading);
  gantry_file_origin_set (&self->origin, path, stamp, losses);
  gantry_document_load (self->document, project, file);
}

static void
plan_if_needed (GantryFiling *self)
{
  if (gantry_document_get_outcome (self->document) == NULL
      || gantry_document_is_out_of_date (self->document))
    gantry_document_plan (self->document);
}

static char *
join_warnings (const GPtrArray *warnings)
{
  GString *text = g_string_new (NULL);
  guint n_shown = MIN (warnings->len, MAX_WARNINGS_SHOWN);
  guint n_more = warnings->len - n_shown;

  for (guint i = 0; i < n_shown; i++)
    g_string_append_printf (text, "%s\n", (const char *) g_ptr_array_index (warnings, i));
  if (n_more > 0)
    g_string_append_printf (text, ngettext ("There is %u more.", "There are %u more.", n_more),
                            n_more);
  return g_strchomp (g_string_free (text, FALSE));
}

static void
install_opened (GantryFiling *self, GantryOpened *opened, const Request *request)
{
  g_autofree char *warnings = join_warnings (opened->warnings);
  GantryProject *project = g_steal_pointer (&opened->project);

  /* A benchmark file is only ever read. */
  if (opened->format == GANTRY_FORMAT_PROJECT)
    install (self, project, g_file_peek_path (request->file), opened->stamp,
             opened->incomplete ? warnings : NULL);
  else
    install (self, project, NULL, NULL, NULL);

  gantry_recent_add (request->file);
  if (opened->incomplete)
    gantry_show_error (self->window, _ ("Parts of the File Were Not Understood"), warnings);
  else if (opened->warnings->len > 0)
    gantry_document_toast (self->document, "%s", warnings);
  if (request->plan)
    plan_if_needed (self);
}

static void
on_instance_answer (GantryFiling *self, const char *answer, AdwMessageDialog *dialog)
{
  GtkDropDown *list = GTK_DROP_DOWN (adw_message_dialog_get_extra_child (dialog));
  Request *request = g_object_get_data (G_OBJECT (dialog), "request");

  if (!g_str_equal (answer, "open"))
    return;

  request->instance =
      g_strdup (gtk_string_object_get_string (gtk_drop_down_get_selected_item (list)));
  read_file (self, request);
}

static void
ask_for_instance (GantryFiling *self, const GPtrArray *instances, Request *request)
{
  g_autofree char *body = g_strdup_printf (
      ngettext ("The file holds %u instance.", "The file holds %u instances.", instances->len),
      instances->len);
  AdwMessageDialog *dialog =
      gantry_filing_ask (self, _ ("Open Which Instance?"), body, G_CALLBACK (on_instance_answer));
  GtkStringList *names = gtk_string_list_new (NULL);

  for (guint i = 0; i < instances->len; i++)
    gtk_string_list_append (names, g_ptr_array_index (instances, i));

  GtkWidget *list = gtk_drop_down_new (G_LIST_MODEL (names), NULL);

  gantry_set_accessible_name (list, _ ("Instance"));
  g_object_set_data_full (G_OBJECT (dialog), "request", g_atomic_rc_box_acquire (request),
                          release_request);
  adw_message_dialog_set_extra_child (dialog, list);
  adw_message_dialog_add_response (dialog, "open", _ ("_Open"));
  adw_message_dialog_set_response_appearance (dialog, "open", ADW_RESPONSE_SUGGESTED);
  adw_message_dialog_set_default_response (dialog, "open");
  gtk_window_present (GTK_WINDOW (dialog));
}

static void
on_file_read (GObject *source, GAsyncResult *result, gpointer data)
{
  GantryFiling *self = GANTRY_FILING (source);
  Request *request = g_task_get_task_data (G_TASK (result));
  g_autoptr (GError) error = NULL;
  g_autoptr (GantryOpened) opened = g_task_propagate_pointer (G_TASK (result), &error);

  if (g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    return;

  g_clear_object (&self->reading);
  if (g_error_matches (error, G_FILE_ERROR, G_FILE_ERROR_NOENT))
    gantry_recent_remove (request->file);

  if (opened == NULL)
    gantry_show_error (self->window, _ ("Could Not Open"), error->message);
  else if (request->n_changes != self->n_changes)
    gantry_filing_guard (self, intend_to_read (request));
  else if (opened->instances->len > 1 && request->instance == NULL)
    ask_for_instance (self, opened->instances, request);
  else
    install_opened (self, opened, request);
}

static void
read_in_thread (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  const Request *request = data;
  GantryOpenOptions options = { .instance = request->instance };
  GError *error = NULL;
  GantryOpened *opened = gantry_open_file (g_file_peek_path (request->file), &options, &error);

  if (opened != NULL)
    g_task_return_pointer (task, opened, (GDestroyNotify) gantry_opened_free);
  else
    g_task_return_error (task, error);
}

static void
read_file (GantryFiling *self, gpointer data)
{
  Request *request = data;

  g_cancellable_cancel (self->reading);
  g_clear_object (&self->reading);
  self->reading = g_cancellable_new ();
  request->n_changes = self->n_changes;

  g_autoptr (GTask) task = g_task_new (self, self->reading, on_file_read, NULL);

  g_task_set_task_data (task, g_atomic_rc_box_acquire (request), release_request);
  g_task_run_in_thread (task, read_in_thread);
}

void
gantry_filing_open (GantryFiling *self, GFile *file, gboolean plan)
{
  if (g_file_peek_path (file) == NULL)
    {
      gantry_show_error (self->window, _ ("Could Not Open"),
                         _ ("Copy the file to this computer first, or mount its folder."));
      return;
    }

  Request *request = g_atomic_rc_box_new0 (Request);

  request->file = g_object_ref (file);
  request->plan = plan;
  gantry_filing_guard (self, (GantryIntent){ read_file, request, release_request });
}

gboolean
gantry_filing_is_reading (GantryFiling *self)
{
  return self->reading != NULL;
}

static void
install_example (GantryFiling *self, gpointer name)
{
  g_autoptr (GError) error = NULL;
  GantryProject *project = gantry_example_load (name, &error);

  if (project == NULL)
    {
      gantry_show_error (self->window, _ ("Could Not Open"), error->message);
      return;
    }

  install (self, project, NULL, NULL, NULL);
  gantry_document_plan_example (self->document);
}

void
gantry_filing_open_example (GantryFiling *self, const char *name)
{
  gantry_filing_guard (self, (GantryIntent){ install_example, g_strdup (name), g_free });
}

static void
install_new_project (GantryFiling *self, gpointer project)
{
  install (self, gantry_project_copy (project), NULL, NULL, NULL);
  if (gantry_project_count (project, GANTRY_ROW_JOB) > 0)
    gantry_document_mark_unsaved (self->document);
}

void
gantry_filing_open_project (GantryFiling *self, const GantryProject *project)
{
  gantry_filing_guard (self, (GantryIntent){ install_new_project, gantry_project_copy (project),
                                             (GDestroyNotify) gantry_project_free });
}

void
gantry_filing_recover (GantryFiling *self, GantryRecoveryCopy *copy)
{
  g_auto (GantryFileOrigin) origin = { 0 };
  g_autoptr (GError) error = NULL;
  GantryProject *project = gantry_recovery_copy_read (copy, &origin, &error);

  if (project == NULL)
    {
      gantry_show_error (self->window, _ ("Could Not Recover"), error->message);
      gantry_recovery_copy_free (copy);
      return;
    }

  install (self, project, origin.path, origin.stamp, origin.losses);
  gantry_document_mark_unsaved (self->document);
  gantry_autosave_take_over (self->autosave, copy);
}

GtkFileChooserNative *
gantry_filing_new_open_chooser (GantryFiling *self)
{
  GtkFileChooserNative *chooser = gtk_file_chooser_native_new (
      _ ("Open Project"), self->window, GTK_FILE_CHOOSER_ACTION_OPEN, NULL, NULL);
  g_autoptr (GtkFileFilter) all = gtk_file_filter_new ();

  gantry_filing_prepare_chooser (self, GTK_FILE_CHOOSER (chooser));
  gtk_file_filter_set_name (all, _ ("All files, such as benchmarks and spreadsheets"));
  gtk_file_filter_add_pattern (all, "*");
  gtk_file_chooser_add_filter (GTK_FILE_CHOOSER (chooser), all);
  return chooser;
}
