/* Executes one run on a thread of its own, and reports on the main thread at a pace that the window
 * can draw. */

#pragma once

#include "solver/run.h"

typedef struct _GantryRunWorker GantryRunWorker;

typedef struct
{
  /* The run has gone on, and may have a better plan. */
  void (*advanced) (GantryRun *run, gpointer data);

  /* Called once, last. @error is NULL when the run has a plan. It may free the worker. */
  void (*finished) (GantryRun *run, const GError *error, gpointer data);
} GantryRunWorkerCallbacks;

/* References @run and starts it. */
GantryRunWorker *gantry_run_worker_new (GantryRun *run, const GantryRunWorkerCallbacks *callbacks,
                                        gpointer data);

/* Stops the run, without waiting for it. Nothing is called back afterwards. The application stays
 * alive until the thread has ended. */
void gantry_run_worker_free (GantryRunWorker *worker);

/* Finishes within a tenth of a second if there is a plan, however long the method takes to stop. */
void gantry_run_worker_stop (GantryRunWorker *worker);

GantryRun *gantry_run_worker_get_run (GantryRunWorker *worker);
