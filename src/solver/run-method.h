/* A run as its method sees it: parameters, the budget, and somewhere to hand plans in. Every
 * function is safe to call from several threads. */

#pragma once

#include "solver/run.h"

/* A parameter's value: the user's, else the row's preset, else @fallback. */
gint64 gantry_run_get_integer (const GantryRun *run, const char *key, gint64 fallback);
double gantry_run_get_real (const GantryRun *run, const char *key, double fallback);

/* The same for a choice, as its index among the parameter's choices. */
int gantry_run_get_choice (const GantryRun *run, const char *key, int fallback);

/* The plan to go on from, or NULL. */
const GantryPlan *gantry_run_get_start (const GantryRun *run);

/* Whether the user gave a time or an amount of work, which is then to be used in full. */
gboolean gantry_run_has_budget (const GantryRun *run);

/* The time after which the run is to end, or 0 for none. */
double gantry_run_get_time_limit (const GantryRun *run);

/* Counts @work, where a unit is about one operation timed, and says whether to go on. It reads the
 * clock: call it between every 20 microseconds and every 20 milliseconds. FALSE once the run is
 * stopped, out of budget or proven optimal. */
gboolean gantry_run_spend (GantryRun *run, gint64 work);

/* Whether the user has asked for it to end. */
gboolean gantry_run_is_stopped (const GantryRun *run);

/* Hands in a plan, which is kept if it beats the best or extends the front. Returns whether it was.
 */
gboolean gantry_run_offer (GantryRun *run, const GantryPlan *plan);

/* The same for the arguments of gantry_plan_new(). */
gboolean gantry_run_offer_order (GantryRun *run, const int *order, const int *machines,
                                 const GantryMinutes *not_before);

/* From now on a plan that ties with the best, or with a point of the front, replaces it, and the
 * run goes on past proven optimality: for a method that polishes its plans and ends by itself. */
void gantry_run_take_ties (GantryRun *run);

/* The best plan so far, or NULL. */
GantryPlan *gantry_run_dup_best (GantryRun *run);

/* States that no plan costs less than @bound. A bound that holds only without idle time may be
 * given only when the settings forbid idle time. */
void gantry_run_raise_bound (GantryRun *run, GantryCost bound);

/* For the convergence plot: the cost that a local search stands on, and its phase (N_() or NULL).
 */
void gantry_run_note (GantryRun *run, GantryCost current, const char *phase);

/* For a method that knows how far along it is. */
void gantry_run_set_progress (GantryRun *run, double fraction);

/* Says why a plan could not be made, for a run that ends without one. Takes @error. */
void gantry_run_refuse (GantryRun *run, GError *error);

/* Makes @plan the best, in place of one that may cost less. */
void gantry_run_replace (GantryRun *run, const GantryPlan *plan);

/* Tells of a plan that costs less than the best, but is further from the start. */
void gantry_run_note_scratch_cost (GantryRun *run, GantryCost cost);

/* For each job, whether the start has it only because it must be somewhere. NULL for none. */
const gboolean *gantry_run_get_new_jobs (const GantryRun *run);

/* For a beam search, as it ends. */
void gantry_run_set_mean_widths (GantryRun *run, GantryMeanWidths widths);
