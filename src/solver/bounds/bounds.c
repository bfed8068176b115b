#include "solver/bounds/bounds.h"

#include "model/plan/alone.h"
#include "model/plan/timing.h"
#include "solver/bounds/relaxations.h"

static GantryCost
cost_alone (const GantryAlone *alone)
{
  const GantryProblem *problem = alone->problem;
  GantryCost cost = gantry_total_cost (problem, alone->objective, alone->completions, 0);

  for (int j = 0; alone->objective == GANTRY_OBJECTIVE_EARLY_TARDY && j < problem->n_jobs; j++)
    if (problem->jobs[j].first_open < problem->jobs[j].end
        && alone->completions[j] < problem->jobs[j].due)
      cost -= gantry_job_cost (&problem->jobs[j], alone->objective, alone->completions[j]);
  return cost;
}

/* For each machine a GArray of the open operations that may run there, or with @only_there, that
 * can run nowhere else. */
static GPtrArray *
list_by_machine (const GantryProblem *problem, gboolean only_there)
{
  GPtrArray *lists = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);

  for (int m = 0; m < problem->n_machines; m++)
    g_ptr_array_add (lists, g_array_new (FALSE, FALSE, sizeof (int)));
  for (int i = 0; i < problem->n_operations; i++)
    {
      const GantryOperation *operation = &problem->operations[i];

      if (operation->state != GANTRY_STATE_OPEN || (only_there && operation->n_options > 1))
        continue;
      for (int k = 0; k < operation->n_options; k++)
        g_array_append_val (lists->pdata[operation->options[k].machine], i);
    }
  return lists;
}

static GantryCost
bound_by_machines (const GantryAlone *alone)
{
  gboolean setups = alone->objective == GANTRY_OBJECTIVE_SETUP_TIME;
  g_autoptr (GPtrArray) lists = list_by_machine (alone->problem, !setups);
  GantryCost cost = alone->cost;

  for (int m = 0; m < alone->problem->n_machines; m++)
    {
      const GArray *list = lists->pdata[m];

      /* An oven does several things at once. */
      if (list->len == 0 || alone->problem->machines[m].capacity > 0)
        continue;

      const int *operations = &g_array_index (list, int, 0);

      for (guint i = 0; setups && i < list->len; i++)
        if (alone->problem->operations[operations[i]].n_options == 1)
          cost += alone->problem->operations[operations[i]].options->setup;
      if (setups)
        cost += gantry_setup_bound (alone->problem, m, operations, list->len);
      else
        {
          GantryCost bound = gantry_queue_bound (alone, m, operations, list->len);

          cost = MAX (cost, bound);
        }
    }
  return cost;
}

/* A step that gets lots ends no sooner than the one before, and need end no later. */
static void
find_tails (GantryAlone *alone)
{
  const GantryProblem *problem = alone->problem;

  for (int j = 0; j < problem->n_jobs; j++)
    {
      GantryMinutes tail = 0;

      for (int i = problem->jobs[j].end - 1; i >= problem->jobs[j].first_open; i--)
        {
          const GantryOperation *operation = &problem->operations[i];

          alone->tails[i] =
              (operation->transfer > 0 ? alone->tails[i + 1] : tail) + operation->wait;
          tail = alone->tails[i] + operation->least_work;
        }
    }
}

GantryBound
gantry_lower_bound (const GantryProblem *problem, GantryObjective objective)
{
  g_autofree GantryMinutes *heads = g_new0 (GantryMinutes, problem->n_operations + 1);
  g_autofree GantryMinutes *tails = g_new0 (GantryMinutes, problem->n_operations + 1);
  GantryBound bound = { 0, 0 };
  g_autofree GantryMinutes *completions =
      gantry_problem_time_alone (problem, heads, &bound.conflicts);
  GantryAlone alone = { problem, objective, heads, tails, completions, 0 };

  find_tails (&alone);
  alone.cost = cost_alone (&alone);
  bound.cost = bound_by_machines (&alone);
  if (gantry_objective_is_maximum (objective))
    {
      GantryCost by_capacity = gantry_capacity_bound (&alone);

      bound.cost = MAX (bound.cost, by_capacity);
    }
  return bound;
}
