/* One run of one method on one problem, as its caller sees it. One thread executes the run; any
 * other may watch or stop it meanwhile. Methods see the other side, in run-method.h. */

#pragma once

#include "model/plan/outcome.h"
#include "solver/method.h"

/* How wide a beam search was on average. 0 for another method. */
typedef struct
{
  double beam;
  double filter;
} GantryMeanWidths;

/* Called from a solving thread when there is a better plan or bound. It must be quick. */
typedef void (*GantryRunNotify) (gpointer data);

/* Finds a front when @settings has a second objective. Fails with GANTRY_ERROR_USAGE for bad
 * settings and GANTRY_ERROR_UNSUITED when the method does not fit. */
GantryRun *gantry_run_new (const GantryProblem *problem, const GantrySettings *settings,
                           GError **error);
GantryRun *gantry_run_ref (GantryRun *run);
void gantry_run_unref (GantryRun *run);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GantryRun, gantry_run_unref)

/* These four are for use before gantry_run_execute(). */

/* A plan for the same problem that `auto` goes on from. See gantry_outcome_restore(). */
void gantry_run_set_start (GantryRun *run, const GantryPlan *plan);

/* The same with a restored plan, whose new jobs are then fitted in first. */
void gantry_run_go_on_from (GantryRun *run, const GantryOutcome *start);

/* The longest that a run without a budget may take. 60 s unless set; 0 for no limit. */
void gantry_run_set_patience (GantryRun *run, double seconds);
void gantry_run_set_notify (GantryRun *run, GantryRunNotify notify, gpointer data);

/* Blocks until the method ends, the budget is used or the run is stopped. On success there is a
 * plan. */
gboolean gantry_run_execute (GantryRun *run, GError **error);

/* Safe in a signal handler. */
void gantry_run_stop (GantryRun *run);

/* The best plan so far, or NULL. */
GantryOutcome *gantry_run_dup_outcome (GantryRun *run);

/* The front so far: a GPtrArray of GantryOutcome, by rising first objective. */
GPtrArray *gantry_run_dup_front (GantryRun *run);

/* From 0 to 1. */
double gantry_run_get_progress (GantryRun *run);
double gantry_run_get_seconds (GantryRun *run);

/* Once the run has ended. */
GantryMeanWidths gantry_run_get_mean_widths (const GantryRun *run);

/* The settings with every default but the parameters' filled in. */
const GantrySettings *gantry_run_get_settings (const GantryRun *run);
const GantryProblem *gantry_run_get_problem (const GantryRun *run);

/* A whole run in one call. */
GantryOutcome *gantry_solve (const GantryProblem *problem, const GantrySettings *settings,
                             GError **error);
