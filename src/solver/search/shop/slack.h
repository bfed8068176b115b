/* What a schedule can bear: how far each operation may slip before some job pays for it, and what
 * each further minute costs. One backward pass finds this now and then, so it is an estimate that
 * ages. It proposes moves and never judges them. The schedule must outlive its slack table. */

#pragma once

#include "model/random.h"
#include "solver/search/shop/schedule.h"

typedef struct
{
  GantryMinutes latest;   /* The latest end that is free, in worked minutes; 0 when critical. */
  GantryMinutes start_by; /* The latest start that is free. */
  GantryMinutes end_by;   /* The latest end that is free for its own job. */
  float price;            /* Of each minute after @latest. */
  float job_price;        /* Of each minute after @end_by. */
} GantrySlack;

typedef struct
{
  GantrySchedule *schedule;
  GantrySlack *slacks;

  /* The operations whose every minute some job pays for, from the last to start. */
  int n_critical;
  int *critical;

  /* The jobs that cost more than they would alone, and the running sum of their chances. */
  GantryMinutes *alone; /* Each job's completion then. */
  int n_costly_jobs;
  int *costly_jobs;
  double *chances;

  /* For each machine and each stretch of time, an operation that was there. */
  int n_stretches;
  int stretch_shift;
  int *bookmarks;
} GantrySlackTable;

GantrySlackTable *gantry_slack_table_new (GantrySchedule *schedule);
void gantry_slack_table_free (GantrySlackTable *table);

/* Sorts the schedule's ranks and looks again. No change may be open. */
void gantry_slack_table_refresh (GantrySlackTable *table);

/* The first operation on @machine that ends after @time, or else its anchor. */
int gantry_slack_table_find (const GantrySlackTable *table, int machine, GantryMinutes time);

/* A job that costs more than it would alone, the likelier the more so; or -1. */
int gantry_slack_table_draw_costly_job (const GantrySlackTable *table, GantryRandom *random);

/* The energy of making the node @next wait until its machine has worked @worked minutes. */
static inline double
gantry_slack_table_push (const GantrySlackTable *table, int next, GantryMinutes worked)
{
  const GantryNode *node = &table->schedule->nodes[next];
  const GantrySlack *slack = &table->slacks[next];

  return slack->price * MAX (worked + node->work - MAX (slack->latest, node->worked), 0);
}
