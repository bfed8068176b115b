/* A first plan, a lower bound, and then the searches that suit the problem. */

#include "config.h"

#include "solver/search/search.h"

#include "model/plan/risk.h"
#include "model/plan/timing.h"
#include "solver/bounds/bounds.h"
#include "solver/bounds/lagrangian.h"
#include "solver/front/flowtime-front.h"
#include "solver/risk/delays.h"
#include "solver/rules/dispatch.h"
#include "solver/run-method.h"
#include "solver/search/budget.h"
#include "solver/search/exact.h"
#include "solver/search/flow-line.h"
#include "solver/search/graph/searches.h"
#include "solver/search/new-jobs.h"
#include "solver/search/sequence/sequence.h"
#include "solver/search/shop/shop.h"
#include "solver/search/tuning.h"

#include <glib/gi18n.h>
#include <math.h>

/* The lengths of stages, in passes over all operations. */
#define QUICK_PASSES 5000
#define FIRST_PASSES 20000
#define TIDYING_PASSES 4000
#define RETURN_PASSES 30000
#define RACE_PASSES 20000
#define PROPAGATION_PASSES 20000
#define PRICING_PASSES 20000
#define TUNING_PASSES 4000
#define EXACT_WORK 4000000

/* Prices that have been adjusted fewer times are not worth a proof. */
#define LEAST_PRICINGS 20

/* A front has more points the more operations there are: so many passes for each. */
#define FRONT_PASSES 20000

/* Of the budget, when delays are allowed for: what the search at nominal times gets. */
#define NOMINAL_SHARE 0.25

/* A previous plan that repairing improves by more than this was not worth staying near. */
#define POOR_START 0.1

static gboolean
keeps_frozen (const GantryPlan *plan, const GantryPlan *start, GantryMinutes freeze)
{
  for (int o = 0; o < start->problem->n_operations; o++)
    if (start->slots[o].start < freeze && plan->slots[o].start != start->slots[o].start)
      return FALSE;
  return TRUE;
}

/* The plan to go on from, less any idle time that the settings forbid or will add again. NULL when
 * there is none. */
static GantryPlan *
previous_plan (GantryRun *run)
{
  const GantrySettings *settings = gantry_run_get_settings (run);
  const GantryPlan *start = gantry_run_get_start (run);

  if (start == NULL || (settings->from_scratch && settings->freeze == 0))
    return NULL;
  if (settings->idle != GANTRY_IDLE_NEVER && settings->objective == GANTRY_OBJECTIVE_EARLY_TARDY)
    return gantry_plan_ref (start);

  g_autofree GantryMinutes *holds = g_new0 (GantryMinutes, start->problem->n_operations + 1);

  for (int o = 0; settings->idle != GANTRY_IDLE_NEVER && o < start->problem->n_operations; o++)
    holds[o] = start->slots[o].start < settings->freeze ? start->slots[o].start : 0;

  g_autoptr (GantryPlan) prompt = gantry_plan_retime (start, start->problem, holds, NULL);

  /* With crews, an earlier start may delay another. */
  if (prompt == NULL
      || (settings->idle != GANTRY_IDLE_NEVER
          && (gantry_plan_compare (prompt, start, settings->objective) > 0
              || !keeps_frozen (prompt, start, settings->freeze))))
    return settings->idle != GANTRY_IDLE_NEVER ? gantry_fit_new_jobs (run, start) : NULL;
  return gantry_fit_new_jobs (run, prompt);
}

/* Where calendars end early, one rule may find room that another misses. NULL when none does. */
static GantryPlan *
first_plan (GantryRun *run, const GantryPlan *previous)
{
  GantryRule rule = gantry_rule_for (gantry_run_get_settings (run)->objective);
  GantryPlan *plan = previous != NULL ? gantry_plan_ref (previous) : NULL;

  for (int i = 0; plan == NULL && i < GANTRY_N_RULES; i++)
    plan = gantry_dispatch (gantry_run_get_problem (run), (rule + i) % GANTRY_N_RULES, NULL);
  return plan;
}

static GantryCost
target_cost (GantryRun *run)
{
  double target = gantry_run_get_real (run, "target", NAN);
  double unit = gantry_objective_value (gantry_run_get_settings (run)->objective, 1,
                                        MAX (gantry_run_get_problem (run)->n_jobs, 1));

  return isnan (target) ? GANTRY_NO_BOUND : (GantryCost) floor (target / unit + 1e-6);
}

static GantrySearch
special_search (const GantryScope *scope)
{
  GantrySearch one_machine = gantry_sequence_search_for (scope);

  return one_machine != NULL ? one_machine : gantry_flow_line_search_for (scope);
}

/* One thread's work. It leaves the last third of its stage for the proof. */
static void
price_machine_time (GantryThread *thread)
{
  const GantryScope *scope = gantry_thread_get_scope (thread);
  GantryCost known = gantry_thread_get_best (thread)->costs[scope->objective];
  g_autoptr (GantryLagrangian) relaxation =
      gantry_thread_get_index (thread) == 0
          ? gantry_lagrangian_new (scope->problem, scope->objective, known)
          : NULL;
  gboolean goes_on = relaxation != NULL;
  int n = 0;

  for (gint64 work = 0; goes_on && gantry_thread_get_progress (thread) < 0.7; work = 0, n++)
    goes_on = gantry_lagrangian_improve (relaxation, &work) && gantry_thread_spend (thread, work);

  gint64 work = 0;

  if (n >= LEAST_PRICINGS && gantry_thread_spend (thread, 0))
    gantry_thread_prove (thread, gantry_lagrangian_prove (relaxation, &work));
  gantry_thread_spend (thread, work);
}

/* Up to the share @until of the budget. */
static void
improve (GantryBudget *budget, const GantryScope *scope, double until)
{
  gint64 pass = scope->n_movable;
  GantrySearch special = special_search (scope);
  GantrySearch on_graph = gantry_graph_search_for (scope);
  GantrySearch general = gantry_shop_search;
  gboolean prices = scope->n_frozen == 0 && gantry_lagrangian_bounds (scope->objective);

  if (scope->previous != NULL && !gantry_run_get_settings (budget->run)->from_scratch)
    {
      double gain =
          gantry_budget_run_stage (budget, gantry_shop_repair, N_ ("Repairing the previous plan"),
                                   QUICK_PASSES * pass, 0.1 * until);

      if (gain < POOR_START && !gantry_run_has_budget (budget->run))
        general = gantry_shop_repair;
    }
  if (scope->n_movable <= GANTRY_EXACT_MOST_OPERATIONS && gantry_problem_is_basic (scope->problem))
    {
      gantry_budget_run_stage (budget, general, N_ ("Improving"), QUICK_PASSES * pass, 0.2 * until);
      gantry_budget_run_stage (budget, gantry_exact_search, N_ ("Proving"), EXACT_WORK,
                               0.6 * until);
    }
  else if (special == NULL && general != gantry_shop_repair && gantry_tuning_suits (scope))
    gantry_budget_run_stage (budget, gantry_tune_priorities, N_ ("Tuning the dispatch rule"),
                             TUNING_PASSES * pass, (on_graph != NULL ? 0.04 : 0.2) * until);
  if (special == NULL && on_graph != NULL && gantry_objective_is_maximum (scope->objective))
    gantry_budget_run_stage (budget, gantry_graph_propagate, N_ ("Improving"),
                             PROPAGATION_PASSES * pass, 0.4 * until);
  if (special == NULL && on_graph != NULL && general != gantry_shop_repair)
    general = gantry_budget_race (budget, on_graph, general, N_ ("Improving"), RACE_PASSES * pass,
                                  0.04 * until, 0.14 * until);
  if (prices && general != gantry_shop_repair)
    gantry_budget_run_stage (budget, price_machine_time, N_ ("Proving"), PRICING_PASSES * pass,
                             (special != NULL ? 0.15 : 0.24) * until);
  gantry_budget_run_until (budget, special != NULL ? special : general, N_ ("Improving"),
                           FIRST_PASSES * pass, until);
}

/* Finds what can be gained, and then the least change that gains all but @min_gain of it. */
static void
stay_near (GantryBudget *budget, GantryScope *scope, double min_gain)
{
  GantryCoordinator *coordinator = budget->coordinator;
  GantryScore home = gantry_coordinator_get_score (coordinator);
  GantryCost worthwhile = home.cost - (GantryCost) (min_gain * (double) ABS (home.cost));

  gantry_coordinator_withhold (coordinator, worthwhile);
  improve (budget, scope, 0.6);

  GantryScore found = gantry_coordinator_get_score (coordinator);

  if (found.conflicts < home.conflicts || found.cost < worthwhile)
    {
      /* What was found is itself a little short of what a fresh run finds. */
      scope->good_enough = found.cost + (GantryCost) (min_gain / 2 * (double) ABS (found.cost));
      if (found.conflicts == home.conflicts)
        scope->good_enough = MIN (scope->good_enough, worthwhile - 1);
      gantry_coordinator_replace (coordinator, gantry_coordinator_get_best (coordinator));
      gantry_budget_finish (budget, gantry_shop_return, N_ ("Staying near the previous plan"),
                            RETURN_PASSES * scope->n_movable);
    }
  gantry_run_note_scratch_cost (budget->run, found.cost);
}

static void
search (GantryBudget *budget, GantryScope *scope)
{
  const GantrySettings *settings = gantry_run_get_settings (budget->run);

  if (settings->allow_for_delays && gantry_problem_is_uncertain (scope->problem))
    {
      improve (budget, scope, NOMINAL_SHARE);
      gantry_allow_for_delays (budget->run, 1 - NOMINAL_SHARE,
                               scope->previous != NULL ? settings->freeze : 0);
      return;
    }
  if (scope->previous != NULL && !settings->from_scratch && settings->min_gain > 0)
    {
      stay_near (budget, scope, settings->min_gain);
      return;
    }
  improve (budget, scope, 0.98);
  gantry_budget_finish (budget, gantry_shop_tidy, N_ ("Breaking ties"),
                        TIDYING_PASSES * scope->n_movable);
}

void
gantry_search (GantryRun *run)
{
  const GantryProblem *problem = gantry_run_get_problem (run);
  const GantrySettings *settings = gantry_run_get_settings (run);
  g_autoptr (GantryPlan) previous = previous_plan (run);
  g_autoptr (GantryPlan) first = first_plan (run, previous);

  if (first == NULL)
    return;

  g_autoptr (GantryScope) scope = gantry_scope_new (problem, settings, previous);
  g_autoptr (GantryCoordinator) coordinator =
      gantry_coordinator_new (run, scope, first, target_cost (run));
  GantryBound bound = gantry_lower_bound (problem, settings->objective);

  gantry_run_raise_bound (run, bound.cost);
  gantry_coordinator_bound (coordinator, bound.cost, bound.conflicts);
  if (scope->n_movable > 0)
    search (&(GantryBudget){ run, coordinator }, scope);
}

void
gantry_search_front (GantryRun *run)
{
  const GantryProblem *problem = gantry_run_get_problem (run);
  const GantrySettings *settings = gantry_run_get_settings (run);

  if ((gantry_run_get_start (run) == NULL || settings->freeze == 0)
      && gantry_flowtime_front_fits (problem, settings, NULL))
    {
      gantry_flowtime_front_solve (run);
      return;
    }
  g_autoptr (GantryPlan) previous = previous_plan (run);
  g_autoptr (GantryPlan) first = first_plan (run, previous);

  if (first == NULL)
    return;

  g_autoptr (GantryScope) scope = gantry_scope_new (problem, settings, previous);
  g_autoptr (GantryCoordinator) coordinator =
      gantry_coordinator_new (run, scope, first, GANTRY_NO_BOUND);
  gint64 pass = scope->n_movable;

  /* Each rule favours another aim, so their plans span the front from the start. */
  for (GantryRule rule = 0;
       previous == NULL && rule < GANTRY_N_RULES && gantry_run_spend (run, pass); rule++)
    {
      g_autoptr (GantryPlan) plan = gantry_dispatch (problem, rule, NULL);

      if (plan != NULL)
        gantry_run_offer (run, plan);
    }
  if (scope->n_movable > 0)
    gantry_budget_run_stage (&(GantryBudget){ run, coordinator }, gantry_shop_front,
                             N_ ("Improving"),
                             gantry_run_has_budget (run) ? 0 : FRONT_PASSES * pass * pass, 1);
}
