#include "solver/bounds/bounds.h"

#include "model/plan/timing.h"
#include "solver/bounds/relaxations.h"

/* The soonest start and the soonest end of any option, with no setup but the step's own. */
static GantrySlot
soonest_slot (const GantryProblem *problem, const GantryOperation *operation, GantryMinutes ready)
{
  GantrySlot soonest = { .start = GANTRY_NEVER, .end = GANTRY_NEVER };

  for (int i = 0; i < MAX (operation->n_options, 1); i++)
    {
      const GantryOption *option =
          operation->n_options > 0 ? &operation->options[i] : &operation->only_option;
      const GantryTimeline *time = option->mode->run_time;
      GantryMinutes set_up =
          option->machine == GANTRY_NO_MACHINE
              ? 0
              : gantry_timeline_finish (option->mode->setup_time,
                                        problem->machines[option->machine].free, option->setup);
      GantryMinutes start =
          gantry_earliest_start (time, set_up, 0, MAX (ready, operation->pin_start), option->work);

      soonest.start = MIN (soonest.start, start);
      soonest.end = MIN (soonest.end, gantry_timeline_finish (time, start, option->work));
    }
  return soonest;
}

/* When all that @operation takes could be there, were it the only one to take anything. */
static GantryMinutes
soonest_supply (const GantryProblem *problem, const gboolean *made,
                const GantryOperation *operation)
{
  GantryMinutes time = 0;

  for (int i = 0; i < operation->n_takes; i++)
    {
      const GantryProblemMaterial *material = &problem->materials[operation->takes[i].material];
      GantryDecimal lack = made[operation->takes[i].material] ? 0 : operation->takes[i].amount;
      GantryMinutes there = 0;

      for (int k = 0; k < material->n_arrivals && lack > 0; k++)
        {
          lack -= material->arrivals[k].change;
          there = material->arrivals[k].time;
        }
      time = MAX (time, lack > 0 ? material->lead : MIN (there, material->lead));
    }
  return time;
}

/* Returns how many conflicts the job has even so. A step that gets lots may start with the one
 * before it. */
static int
time_job (GantryAlone *alone, const gboolean *made, int index)
{
  const GantryProblem *problem = alone->problem;
  const GantryProblemJob *job = &problem->jobs[index];
  gboolean in_lots =
      job->first_open > job->first && problem->operations[job->first_open - 1].transfer > 0;
  GantryMinutes time = in_lots ? 0 : job->ready, over = job->recorded_end, tail = 0;
  int conflicts = 0;

  for (int i = 0; i < job->n_after; i++)
    time = MAX (time, alone->completions[job->after[i]]);

  for (int i = job->first_open; i < job->end; i++)
    {
      const GantryOperation *operation = &problem->operations[i];

      time = MAX (time, soonest_supply (problem, made, operation));

      GantrySlot slot = soonest_slot (problem, operation, time);

      alone->heads[i] = MAX (time, operation->pin_start);
      conflicts += gantry_is_conflict (operation, slot.start);
      over = MAX (over, (i > job->first_open && operation[-1].transfer > 0 ? MAX (over, slot.end)
                                                                           : slot.end)
                            + operation->wait);
      time = operation->transfer > 0 ? slot.start + operation->wait : over;
    }
  alone->completions[index] = over;

  for (int i = job->end - 1; i >= job->first_open; i--)
    {
      const GantryOperation *operation = &problem->operations[i];

      alone->tails[i] = (operation->transfer > 0 ? alone->tails[i + 1] : tail) + operation->wait;
      tail = alone->tails[i] + operation->least_work;
    }
  return conflicts;
}

static int
time_jobs (GantryAlone *alone)
{
  const GantryProblem *problem = alone->problem;
  g_autofree gboolean *made = g_new0 (gboolean, problem->n_materials + 1);
  int conflicts = 0;

  for (int j = 0; j < problem->n_jobs; j++)
    if (problem->jobs[j].makes != GANTRY_NO_MATERIAL
        && problem->jobs[j].first_open < problem->jobs[j].end)
      made[problem->jobs[j].makes] = TRUE;
  for (int i = 0; i < problem->n_jobs; i++)
    conflicts += time_job (alone, made, problem->job_order[i]);
  return conflicts;
}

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

GantryBound
gantry_lower_bound (const GantryProblem *problem, GantryObjective objective)
{
  g_autofree GantryMinutes *heads = g_new0 (GantryMinutes, problem->n_operations);
  g_autofree GantryMinutes *tails = g_new0 (GantryMinutes, problem->n_operations);
  g_autofree GantryMinutes *completions = g_new0 (GantryMinutes, problem->n_jobs);
  GantryAlone alone = { problem, objective, heads, tails, completions, 0 };
  GantryBound bound = { 0, 0 };

  bound.conflicts = time_jobs (&alone);
  alone.cost = cost_alone (&alone);
  bound.cost = bound_by_machines (&alone);
  if (gantry_objective_is_maximum (objective))
    {
      GantryCost by_capacity = gantry_capacity_bound (&alone);

      bound.cost = MAX (bound.cost, by_capacity);
    }
  return bound;
}

GantryMinutes *
gantry_completions_alone (const GantryProblem *problem)
{
  g_autofree GantryMinutes *heads = g_new0 (GantryMinutes, problem->n_operations);
  g_autofree GantryMinutes *tails = g_new0 (GantryMinutes, problem->n_operations);
  GantryAlone alone = { .problem = problem,
                        .heads = heads,
                        .tails = tails,
                        .completions = g_new0 (GantryMinutes, problem->n_jobs) };

  time_jobs (&alone);
  return alone.completions;
}
