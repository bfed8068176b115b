#include "planner/retiming.h"

#include "planner/move.h"

GantryMinutes *
gantry_plan_dup_holds (const GantryPlan *plan)
{
  GantryMinutes *holds = g_new0 (GantryMinutes, plan->problem->n_operations);
  g_autofree GantryCause *causes = gantry_plan_find_causes (plan);

  for (int i = 0; i < plan->problem->n_open; i++)
    if (causes[plan->order[i]].kind == GANTRY_CAUSE_CHOICE)
      holds[plan->order[i]] = plan->slots[plan->order[i]].start;
  return holds;
}

static GantryObjective
aim_of (const GantryProject *project, const GantryProblem *problem)
{
  if (project->plan != NULL)
    return project->plan->origin.objective;
  if (project->settings.objective != GANTRY_OBJECTIVE_NONE)
    return project->settings.objective;
  return gantry_problem_default_objective (problem);
}

static GantryOutcome *
new_outcome_by_hand (const GantryProject *project, const GantryPlan *plan)
{
  GantryOrigin origin = {
    .method = gantry_intern (GANTRY_METHOD_BY_HAND),
    .objective = aim_of (project, plan->problem),
    .idle = GANTRY_IDLE_ALLOWED,
    .lower_bound = GANTRY_NO_BOUND,
    .holds_back = project->settings.hold_back != GANTRY_HOLD_BACK_OFF,
  };

  return gantry_outcome_new (plan, origin, NULL);
}

GantryPlan *
gantry_plan_carry_over (const GantryPlan *plan, const GantryProject *project, GError **error)
{
  g_autoptr (GantryProblem) problem = gantry_problem_new (project, error);

  if (problem == NULL)
    return NULL;

  g_autoptr (GantryOutcome) outcome = new_outcome_by_hand (project, plan);

  /* With crews, an operation that took an earlier start could delay another. */
  outcome->origin.holds_back |= !gantry_problem_is_basic (problem);

  g_autoptr (GantrySavedPlan) saved = gantry_outcome_save (outcome, NULL);
  g_autoptr (GantryOutcome) carried = gantry_outcome_restore (saved, problem, NULL, error);

  return carried != NULL ? gantry_plan_ref (carried->plan) : NULL;
}

GantryOutcome *
gantry_project_adopt_by_hand (GantryProject *project, const GantryPlan *plan)
{
  GantryOutcome *outcome = new_outcome_by_hand (project, plan);

  gantry_project_adopt (project, outcome);
  return outcome;
}

GantryOutcome *
gantry_project_adopt_sequences (GantryProject *project, const GantryProblem *problem,
                                const GantryPlan *plan, GError **error)
{
  g_autofree GantryMinutes *starts = g_new (GantryMinutes, problem->n_operations + 1);

  for (int o = 0; o < problem->n_operations; o++)
    starts[o] = plan->slots[o].start;

  g_autoptr (GantryPlan) timed = gantry_plan_retime (plan, problem, starts, error);

  return timed != NULL ? gantry_project_adopt_by_hand (project, timed) : NULL;
}

GantrySavedPlan *
gantry_saved_plan_renew (const GantrySavedPlan *saved, const GantryProblem *problem)
{
  g_autoptr (GantrySavedPlan) claim = gantry_saved_plan_copy (saved);
  gboolean stale = FALSE;

  claim->fingerprint = problem->fingerprint;

  g_autoptr (GantryOutcome) outcome = gantry_outcome_restore (claim, problem, &stale, NULL);

  if (outcome == NULL || stale)
    return NULL;

  GantrySavedPlan *renewed = gantry_outcome_save (outcome, saved->name);
  GantryObjective aim = saved->origin.objective;

  /* The bound was proved for the old figure. */
  if (renewed->values[aim] != saved->values[aim])
    {
      renewed->origin.lower_bound = GANTRY_NO_BOUND;
      renewed->origin.optimal = FALSE;
    }
  return renewed;
}

GantryProblem *
gantry_project_new_empty_shop (const GantryProject *project, GantryMoment now)
{
  g_autoptr (GantryProject) shop = gantry_project_copy (project);

  shop->now = now;
  g_ptr_array_set_size (shop->rows[GANTRY_ROW_JOB], 0);
  return gantry_problem_new (shop, NULL);
}
