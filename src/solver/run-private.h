/* The state that the two sides of a run share. */

#pragma once

#include <stdatomic.h>

#include "solver/run-method.h"

struct _GantryRun
{
  /* Fixed once the run executes. */
  GantryProblem *problem;
  const GantryMethod *method;
  GantrySettings settings;
  GantryPlan *start;
  gboolean *new_jobs;
  GantryCost scratch_gain;
  double patience;
  GantryRunNotify notify;
  gpointer notify_data;

  _Atomic gint64 began; /* Monotonic microseconds; 0 until then. */
  _Atomic gint64 ended;
  _Atomic gint64 work;
  _Atomic double progress;
  atomic_bool stopped;
  atomic_bool proven;
  atomic_bool takes_ties;
  GantryMeanWidths mean_widths;

  GMutex lock; /* For the rest. */
  GantryPlan *best;
  GPtrArray *front; /* GantryPlan, by rising first objective. */
  GantryCost bound;
  GantryTrace *trace;
  GantrySample sample; /* The latest. */
  GError *refusal;     /* Why the first plan that could not be used was refused. */
};
