/* Outcomes, and their way into a project. */

#include "model/plan/outcome.h"

#include <math.h>

#define MAX_EARLIER_RUNS 5

GantryOutcome *
gantry_outcome_new (const GantryPlan *plan, GantryOrigin origin, const GantryTrace *trace)
{
  GantryOutcome *outcome = g_atomic_rc_box_new0 (GantryOutcome);

  outcome->plan = gantry_plan_ref (plan);
  outcome->origin = origin;
  outcome->trace = trace != NULL ? gantry_trace_ref (trace) : NULL;
  return outcome;
}

GantryOutcome *
gantry_outcome_ref (const GantryOutcome *outcome)
{
  return g_atomic_rc_box_acquire ((GantryOutcome *) outcome);
}

static void
clear_outcome (gpointer data)
{
  GantryOutcome *outcome = data;

  gantry_plan_unref (outcome->plan);
  g_free (outcome->new_jobs);
  g_clear_pointer (&outcome->trace, gantry_trace_unref);
}

void
gantry_outcome_unref (GantryOutcome *outcome)
{
  g_atomic_rc_box_release_full (outcome, clear_outcome);
}

double
gantry_outcome_bound (const GantryOutcome *outcome)
{
  if (outcome->origin.lower_bound == GANTRY_NO_BOUND)
    return NAN;
  return gantry_objective_value (outcome->origin.objective, outcome->origin.lower_bound,
                                 outcome->plan->problem->n_jobs);
}

GantrySavedPlan *
gantry_outcome_save (const GantryOutcome *outcome, const char *name)
{
  const GantryPlan *plan = outcome->plan;
  const GantryProblem *problem = plan->problem;
  GantrySavedPlan *saved = gantry_saved_plan_new ();
  g_autofree GantryCause *causes =
      outcome->origin.holds_back ? gantry_plan_find_causes (plan) : NULL;

  saved->name = gantry_name (name);
  saved->origin = outcome->origin;
  saved->fingerprint = problem->fingerprint;
  saved->trace = outcome->trace != NULL ? gantry_trace_ref (outcome->trace) : NULL;
  if (gantry_clock_is_dated (problem->clock))
    saved->now = gantry_clock_to_offset_moment (problem->clock, 0);
  for (int objective = 0; objective < GANTRY_N_OBJECTIVES; objective++)
    saved->values[objective] = gantry_plan_value (plan, objective);

  g_array_set_size (saved->slots, problem->n_open);
  for (int i = 0; i < problem->n_open; i++)
    {
      const GantryOperation *operation = &problem->operations[plan->order[i]];
      const GantrySlot *slot = &plan->slots[plan->order[i]];

      g_array_index (saved->slots, GantrySavedSlot, i) = (GantrySavedSlot){
        .job = problem->jobs[operation->job].id,
        .step = operation->step,
        .machine = slot->machine != GANTRY_NO_MACHINE ? problem->machines[slot->machine].id : NULL,
        .start = slot->start,
        .end = slot->end,
        .setup_start = slot->setup > 0 && !gantry_problem_is_basic (problem) ? slot->setup_start
                                                                             : GANTRY_NEVER,
        .held_back = causes != NULL && causes[plan->order[i]].kind == GANTRY_CAUSE_CHOICE,
        .shares_load = plan->loads[plan->order[i]] != plan->order[i],
      };
    }
  return saved;
}

void
gantry_project_adopt (GantryProject *project, const GantryOutcome *outcome)
{
  GantryTrace *earlier = project->plan != NULL ? project->plan->trace : NULL;

  /* Runs on other data say nothing about this one. */
  if (project->plan != NULL && project->plan->fingerprint != outcome->plan->problem->fingerprint)
    g_ptr_array_set_size (project->traces, 0);
  else if (earlier != NULL && earlier != outcome->trace
           && !g_ptr_array_find (project->traces, earlier, NULL))
    g_ptr_array_add (project->traces, gantry_trace_ref (earlier));
  if (project->traces->len > MAX_EARLIER_RUNS)
    g_ptr_array_remove_range (project->traces, 0, project->traces->len - MAX_EARLIER_RUNS);
  gantry_project_take_plan (project, gantry_outcome_save (outcome, NULL));
}

void
gantry_project_keep_front (GantryProject *project, const GPtrArray *front, GantryObjective first,
                           GantryObjective second)
{
  g_return_if_fail (front->len > 0);

  const char *method = ((const GantryOutcome *) front->pdata[0])->origin.method;
  GantrySavedFront *saved = gantry_saved_front_new (method, first, second);

  for (guint i = 0; i < front->len; i++)
    g_ptr_array_add (saved->plans, gantry_outcome_save (front->pdata[i], NULL));

  for (guint i = project->fronts->len; i-- > 0;)
    {
      const GantrySavedFront *old = project->fronts->pdata[i];

      if (g_strcmp0 (old->method, method) == 0 && old->objectives[0] == first
          && old->objectives[1] == second)
        g_ptr_array_remove_index (project->fronts, i);
    }
  g_ptr_array_add (project->fronts, saved);
}
