#include "config.h"

#include "app/document/worker.h"

#include <gio/gio.h>

#include "model/platform.h"

#define REPORT_MILLISECONDS 100
#define STOP_MILLISECONDS 60

struct _GantryRunWorker
{
  GantryRun *run;
  const GantryRunWorkerCallbacks *callbacks; /* NULL once nobody listens. */
  gpointer data;
  GThread *thread;
  GError *error; /* The thread's, until it is joined. */
  GApplication *application;
  guint report_source;
  guint stop_source;
};

static void
clear_worker (gpointer data)
{
  GantryRunWorker *worker = data;

  gantry_run_unref (worker->run);
  g_clear_error (&worker->error);
}

static void
fall_silent (GantryRunWorker *worker)
{
  worker->callbacks = NULL;
  g_clear_handle_id (&worker->report_source, g_source_remove);
  g_clear_handle_id (&worker->stop_source, g_source_remove);
}

static void
finish (GantryRunWorker *worker, const GError *error)
{
  const GantryRunWorkerCallbacks *callbacks = worker->callbacks;

  fall_silent (worker);
  if (callbacks != NULL)
    callbacks->finished (worker->run, error, worker->data);
}

static gboolean
on_thread_ended (gpointer data)
{
  GantryRunWorker *worker = data;

  g_thread_join (worker->thread);
  finish (worker, worker->error);
  if (worker->application != NULL)
    g_application_release (worker->application);
  g_clear_object (&worker->application);
  g_rc_box_release_full (worker, clear_worker);
  return G_SOURCE_REMOVE;
}

static gpointer
execute (gpointer data)
{
  GantryRunWorker *worker = data;

  /* The search takes every core, so it must give way to drawing. */
  gantry_platform_lower_priority ();
  gantry_run_execute (worker->run, &worker->error);
  g_idle_add_full (G_PRIORITY_DEFAULT, on_thread_ended, worker, NULL);
  return NULL;
}

static gboolean
on_report_due (gpointer data)
{
  GantryRunWorker *worker = data;

  worker->callbacks->advanced (worker->run, worker->data);
  return G_SOURCE_CONTINUE;
}

static gboolean
on_stop_overdue (gpointer data)
{
  GantryRunWorker *worker = data;
  g_autoptr (GantryOutcome) best = gantry_run_dup_outcome (worker->run);

  if (best == NULL)
    return G_SOURCE_CONTINUE;

  worker->stop_source = 0;
  finish (worker, NULL);
  return G_SOURCE_REMOVE;
}

GantryRunWorker *
gantry_run_worker_new (GantryRun *run, const GantryRunWorkerCallbacks *callbacks, gpointer data)
{
  GantryRunWorker *worker = g_rc_box_new0 (GantryRunWorker);

  worker->run = gantry_run_ref (run);
  worker->callbacks = callbacks;
  worker->data = data;
  if (g_set_object (&worker->application, g_application_get_default ()))
    g_application_hold (worker->application);

  /* Below drawing and input, so that reports never crowd them out. */
  worker->report_source = g_timeout_add_full (G_PRIORITY_DEFAULT_IDLE, REPORT_MILLISECONDS,
                                              on_report_due, worker, NULL);
  worker->thread = g_thread_new ("solver", execute, g_rc_box_acquire (worker));
  return worker;
}

void
gantry_run_worker_free (GantryRunWorker *worker)
{
  gantry_run_stop (worker->run);
  fall_silent (worker);
  g_rc_box_release_full (worker, clear_worker);
}

void
gantry_run_worker_stop (GantryRunWorker *worker)
{
  gantry_run_stop (worker->run);
  if (worker->stop_source == 0 && worker->callbacks != NULL)
    worker->stop_source = g_timeout_add (STOP_MILLISECONDS, on_stop_overdue, worker);
}

GantryRun *
gantry_run_worker_get_run (GantryRunWorker *worker)
{
  return worker->run;
}
