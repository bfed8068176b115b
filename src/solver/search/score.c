#include "solver/search/score.h"
#include "model/plan/timing.h"

int
gantry_movable_predecessor (const GantryScope *scope, const GantryPlan *plan, int operation)
{
  int predecessor = gantry_plan_previous (plan, operation);

  return predecessor >= 0 && gantry_scope_is_movable (scope, predecessor) ? predecessor : -1;
}

GantryScore
gantry_score_plan (const GantryScope *scope, const GantryPlan *plan)
{
  const GantryProblem *problem = scope->problem;
  GantryScore score = {
    .conflicts = plan->n_conflicts,
    .good_enough = scope->good_enough,
    .cost = plan->costs[scope->objective],
    .setup = plan->costs[GANTRY_OBJECTIVE_SETUP_TIME],
  };

  for (int i = 0; i < plan->n_conflicts; i++)
    {
      int operation = plan->conflicts[i].operation;

      score.pin_delay +=
          gantry_conflict_delay (&problem->operations[operation], plan->slots[operation].start);
    }
  for (int j = 0; j < problem->n_jobs; j++)
    gantry_score_add_job (scope, &score, j, plan->completions[j], 1);
  for (int i = 0; scope->previous != NULL && i < problem->n_open; i++)
    score.moved +=
        gantry_scope_has_moved (scope, plan->order[i], plan->slots[plan->order[i]].machine,
                                gantry_plan_previous (plan, plan->order[i]));
  return score;
}
