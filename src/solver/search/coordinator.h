/* The threads of one run of `auto`, and the best plan that they have. The coordinator is the only
 * part that talks to the run. Its functions are for the thread that made it. */

#pragma once

#include "solver/run.h"
#include "solver/search/score.h"
#include "solver/search/thread.h"

typedef struct _GantryCoordinator GantryCoordinator;

/* One search, run by all threads until the first of its limits. */
typedef struct
{
  GantrySearch search;
  const char *phase;   /* For the convergence plot, untranslated. */
  gint64 work;         /* For each thread; 0 for no limit. */
  double until;        /* In the run's seconds; 0 for no limit. */
  gboolean among_ties; /* Goes on when the cost can fall no further. */
} GantryStage;

/* Offers @first to @run. A plan that costs @target or less is good enough; GANTRY_NO_BOUND for
 * none. @run and @scope must outlive the coordinator. */
GantryCoordinator *gantry_coordinator_new (GantryRun *run, const GantryScope *scope,
                                           const GantryPlan *first, GantryCost target);
void gantry_coordinator_free (GantryCoordinator *coordinator);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GantryCoordinator, gantry_coordinator_free)

/* States that no plan within the scope costs less than @cost or has fewer than @conflicts. */
void gantry_coordinator_bound (GantryCoordinator *coordinator, GantryCost cost, int conflicts);

/* From now on the run hears only of plans that have fewer conflicts than the best, or cost less
 * than
 * @cost. */
void gantry_coordinator_withhold (GantryCoordinator *coordinator, GantryCost cost);

/* Makes @plan the best, and the run's too, as the scope now scores it. */
void gantry_coordinator_replace (GantryCoordinator *coordinator, const GantryPlan *plan);

/* Runs a stage as if @start were the best plan, and returns the score that it reaches from there.
 */
GantryScore gantry_coordinator_run_from (GantryCoordinator *coordinator, GantryStage stage,
                                         const GantryPlan *start);

const GantryPlan *gantry_coordinator_get_best (const GantryCoordinator *coordinator);

/* Returns at once when the run is over, or when the stage could gain nothing. */
void gantry_coordinator_run (GantryCoordinator *coordinator, GantryStage stage);

GantryScore gantry_coordinator_get_score (const GantryCoordinator *coordinator);
int gantry_coordinator_get_size (const GantryCoordinator *coordinator);

/* The work that each thread has done. */
gint64 gantry_coordinator_get_work (const GantryCoordinator *coordinator);

/* Whether the best plan is proven optimal or meets the target. */
gboolean gantry_coordinator_is_satisfied (const GantryCoordinator *coordinator);

/* Whether the run is stopped or out of budget. */
gboolean gantry_coordinator_is_stopped (const GantryCoordinator *coordinator);
