/* One machine's jobs, as the searches for the flowtime and tardy jobs front see them.
 *
 * A solution is an early set: the jobs that must be on time, as a flag for each job. Smith's rule
 * turns it into the schedule of least flowtime. Jobs are numbered by their place in the adjusted
 * SPT order. The structure has scratch space, so it is for one thread. */

#pragma once

#include "solver/single/effort.h"
#include "solver/single/single.h"

/* The flowtime of an early set that is infeasible. */
#define GANTRY_INFEASIBLE_SET G_MAXINT64

/* Done and running jobs are left out of both figures, and flowtime is the sum of the ends. */
typedef struct
{
  int tardy;
  GantryCost flowtime;
} GantryTradeOff;

typedef struct
{
  GantrySingle *single;
  int n;
  GantryMinutes *work;
  GantryMinutes *due; /* From when the machine is free. */
  int *by_due;        /* The jobs in order of due date. */
  int *sequence;      /* The schedule that gantry_flowtime_smith() made last. */

  /*< private >*/
  int *origins; /* Each job's number in the view. */
  GantryMinutes total_work;
  guint64 *pool;
} GantryFlowtime;

/* @problem passes gantry_single_fits() and has no setups. */
GantryFlowtime *gantry_flowtime_new (const GantryProblem *problem);
void gantry_flowtime_free (GantryFlowtime *shop);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GantryFlowtime, gantry_flowtime_free)

/* A new, empty early set. */
guint8 *gantry_flowtime_new_early_set (const GantryFlowtime *shop);

/* Smith (1956). Jobs outside the set may be on time as well. */
GantryTradeOff gantry_flowtime_smith (GantryFlowtime *shop, const guint8 *early_set);

/* Moore and Hodgson (1968): narrows @early_set to the most of its jobs that can be on time when the
 * first starts at @start. Returns how many it drops. */
int gantry_flowtime_moore (GantryFlowtime *shop, GantryMinutes start, guint8 *early_set);

/* Lists the jobs that could each be added to @early_set, which is feasible, and returns how many.
 * They come in their own order. */
int gantry_flowtime_list_additions (const GantryFlowtime *shop, const guint8 *early_set, int *jobs);

/* Sets @early_set to the jobs that are on time in @sequence. */
void gantry_flowtime_read_on_time (const GantryFlowtime *shop, const int *sequence,
                                   guint8 *early_set);

/* Hands the last schedule to @run. */
void gantry_flowtime_offer (const GantryFlowtime *shop, GantryRun *run);
