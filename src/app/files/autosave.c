#include "config.h"

#include "app/files/autosave.h"

#include <glib/gi18n.h>

#define DELAY_MILLISECONDS 1000

struct _GantryAutosave
{
  GantryDocument *document;
  const GantryFileOrigin *origin;
  gulong handler;
  guint delay_source;
  GThreadPool *writer;      /* One thread, so tasks run in order. */
  GantryRecoveryCopy *copy; /* The writer's, as is @failing. */
  gboolean failing;
};

typedef struct
{
  GantryDocument *document;
  GantryProject *project;        /* To write. NULL to discard the copy, */
  GantryRecoveryCopy *successor; /* and go on with this one, if any. */
  char *title;
  GantryFileOrigin origin;
  GError *error;
} Task;

static gboolean
finish_task (gpointer data)
{
  Task *task = data;

  if (task->error != NULL)
    gantry_document_toast (task->document, _ ("Unsaved work cannot be backed up: %s"),
                           task->error->message);
  g_clear_object (&task->document);
  g_clear_pointer (&task->project, gantry_project_free);
  g_clear_error (&task->error);
  gantry_file_origin_clear (&task->origin);
  g_free (task->title);
  g_free (task);
  return G_SOURCE_REMOVE;
}

static void
run_task (gpointer data, gpointer owner)
{
  GantryAutosave *autosave = owner;
  Task *task = data;

  /* Of several failures in a row, the user hears only of the first. */
  if (task->project != NULL)
    autosave->failing =
        !gantry_recovery_copy_write (autosave->copy, task->project, task->title, &task->origin,
                                     autosave->failing ? NULL : &task->error);
  else
    gantry_recovery_copy_discard (autosave->copy);

  if (task->successor != NULL)
    {
      gantry_recovery_copy_free (autosave->copy);
      autosave->copy = task->successor;
    }
  g_idle_add (finish_task, task);
}

static gboolean
on_delay_over (gpointer data)
{
  GantryAutosave *autosave = data;
  const GantryFileOrigin *origin = autosave->origin;
  Task *task = g_new0 (Task, 1);

  task->document = g_object_ref (autosave->document);
  task->project = gantry_project_copy (gantry_document_get_latest (autosave->document));
  task->title = g_strdup (gantry_document_get_title (autosave->document));
  gantry_file_origin_set (&task->origin, origin->path, origin->stamp, origin->losses);
  g_thread_pool_push (autosave->writer, task, NULL);
  autosave->delay_source = 0;
  return G_SOURCE_REMOVE;
}

static void
on_modified (GantryAutosave *autosave)
{
  if (!gantry_document_is_modified (autosave->document))
    {
      g_clear_handle_id (&autosave->delay_source, g_source_remove);
      g_thread_pool_push (autosave->writer, g_new0 (Task, 1), NULL);
    }
  else if (autosave->delay_source == 0)
    {
      autosave->delay_source = g_timeout_add (DELAY_MILLISECONDS, on_delay_over, autosave);
    }
}

GantryAutosave *
gantry_autosave_new (GantryDocument *document, const GantryFileOrigin *origin)
{
  GantryAutosave *autosave = g_new0 (GantryAutosave, 1);

  autosave->document = document;
  autosave->origin = origin;
  autosave->copy = gantry_recovery_copy_new ();
  autosave->writer = g_thread_pool_new (run_task, autosave, 1, FALSE, NULL);
  autosave->handler =
      g_signal_connect_swapped (document, "notify::modified", G_CALLBACK (on_modified), autosave);
  return autosave;
}

void
gantry_autosave_free (GantryAutosave *autosave)
{
  g_signal_handler_disconnect (autosave->document, autosave->handler);
  g_clear_handle_id (&autosave->delay_source, g_source_remove);
  g_thread_pool_free (autosave->writer, FALSE, TRUE);
  gantry_recovery_copy_discard (autosave->copy);
  gantry_recovery_copy_free (autosave->copy);
  g_free (autosave);
}

void
gantry_autosave_take_over (GantryAutosave *autosave, GantryRecoveryCopy *copy)
{
  Task *task = g_new0 (Task, 1);

  task->successor = copy;
  g_thread_pool_push (autosave->writer, task, NULL);
}
