/* What coordinator.c and thread.c share. Between barriers a thread touches only its own fields; in
 * a barrier, one thread touches everything while the others wait. */

#pragma once

#include "solver/search/coordinator.h"

struct _GantryThread
{
  GantryCoordinator *coordinator;
  int index;
  GantryRandom random;

  gint64 work;         /* In this stage. */
  gint64 counted;      /* The part of it that the run knows of. */
  gint64 next_poll;    /* When to ask whether the run has been stopped. */
  gint64 next_barrier; /* When to meet. */
  gboolean finished;
  double progress;

  GantryPlan *best;
  GantryScore score;
  GantryCost bound;
  int least_conflicts;
  GantryCost current; /* Or GANTRY_NO_BOUND. */

  GPtrArray *trade_offs; /* GantryPlan: reported for a front since the last barrier. */
  GPtrArray *outbox;     /* GBytes */
  GQueue inbox;          /* GBytes */
};

struct _GantryCoordinator
{
  GantryRun *run;
  const GantryScope *scope;
  int n_threads;
  GantryThread **threads;

  GantryPlan *best;
  GantryScore score;
  GantryCost bound;
  int least_conflicts;
  GantryCost target;
  GantryScore to_beat; /* In conflicts or cost, for the run to hear of a plan. */
  gint64 work;
  gboolean stopped;

  GantryStage stage;
  double stage_start;
  gint64 round; /* The work between barriers. */
  gint64 n_barriers;

  GMutex mutex;
  GCond released;
  int n_searching;
  int n_waiting;
};

/* Waits for the other threads, and returns when the barrier is over. */
void gantry_coordinator_synchronise (GantryCoordinator *coordinator);
