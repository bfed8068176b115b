/* The checker: jobs, lists and figures. */

#include "config.h"

#include <glib/gi18n.h>

#include "model/error.h"
#include "model/plan/checking/check.h"

gboolean
gantry_check_refuse (const GantryCheck *check, int o, const char *reason)
{
  const GantryOperation *operation = &check->problem->operations[o];

  return gantry_fail (check->error, GANTRY_ERROR_BAD_PLAN,
                      _ ("The plan breaks a rule at step %d of “%s”. %s"), operation->step + 1,
                      check->problem->jobs[operation->job].id, reason);
}

static GantryMinutes
completion_of (const GantryCheck *check, int job)
{
  GantryMinutes completion = -GANTRY_NEVER;

  for (int o = check->problem->jobs[job].first; o < check->problem->jobs[job].end; o++)
    completion = MAX (completion, check->plan->slots[o].end + check->problem->operations[o].wait);
  return completion;
}

static gboolean
check_record (const GantryCheck *check, int o)
{
  const GantrySlot *slot = &check->plan->slots[o];
  const GantrySlot *record = &check->problem->operations[o].record;

  return (slot->machine == record->machine && slot->start == record->start
          && slot->end == record->end && slot->setup == 0)
         || gantry_check_refuse (check, o, _ ("It has begun, and must keep its recorded times."));
}

static gboolean
overlaps (const GantryCheck *check, int o)
{
  const GantrySlot *slots = check->plan->slots;

  return check->problem->operations[o].transfer > 0
         && check->problem->machines[slots[o].machine].capacity == 0
         && check->problem->machines[slots[o + 1].machine].capacity == 0;
}

static gboolean
waits_too_long (const GantryCheck *check, int o)
{
  const GantrySlot *slot = &check->plan->slots[o];

  return check->problem->operations[o].step > 0
         && slot->start - slot[-1].end > check->problem->operations[o - 1].max_wait;
}

static gboolean
check_job (const GantryCheck *check, int j)
{
  const GantryProblemJob *job = &check->problem->jobs[j];
  GantryMinutes arrival = MAX (job->release, 0), over = 0;

  for (int i = 0; i < job->n_after; i++)
    arrival = MAX (arrival, check->completions[job->after[i]]);

  for (int o = job->first; o < job->end; o++)
    {
      const GantryOperation *operation = &check->problem->operations[o];
      const GantrySlot *slot = &check->plan->slots[o];
      gboolean in_lots = o > job->first && overlaps (check, o - 1);

      check->arrivals[o] = arrival = in_lots ? arrival : MAX (arrival, over);
      over = MAX (over, slot->end + operation->wait);
      if (operation->state != GANTRY_STATE_OPEN)
        continue;
      if (slot->start < arrival)
        return gantry_check_refuse (check, o, _ ("It starts before the job is ready for it."));
      if (o > job->first_open && waits_too_long (check, o))
        return gantry_check_refuse (check, o, _ ("It starts after the longest wait is over."));
      if (in_lots && !gantry_check_lots (check, o))
        return FALSE;
    }
  return TRUE;
}

/* Each operation must be in its own machine's sequence, and be a conflict if it misses its pin. */
static gboolean
check_lists (const GantryCheck *check)
{
  const GantryPlan *plan = check->plan;
  int n_missed = 0;

  for (int o = 0; o < check->problem->n_operations; o++)
    {
      GantryMinutes pin = check->problem->operations[o].pin_start;
      int m = plan->slots[o].machine;
      int position = plan->position[o];
      const GantryOperation *operation = &check->problem->operations[o];

      if (operation->state != GANTRY_STATE_OPEN && !check_record (check, o))
        return FALSE;
      if (operation->state == GANTRY_STATE_OPEN
          && gantry_operation_find_option (operation, m) == NULL)
        return gantry_check_refuse (check, o, _ ("It cannot run on that machine."));
      if (plan->slots[o].start < pin && pin != GANTRY_NO_PIN)
        return gantry_check_refuse (check, o, _ ("It starts before its pinned time."));
      if (m != GANTRY_NO_MACHINE
          && (position < plan->sequence_start[m] || position >= plan->sequence_start[m + 1]
              || plan->sequence[position] != o))
        return gantry_check_refuse (check, o, _ ("It is missing from its machine’s sequence."));
      if (((pin != GANTRY_NO_PIN && plan->slots[o].start != pin)
           || (o == check->problem->jobs[operation->job].first_open && waits_too_long (check, o)))
          && (n_missed == plan->n_conflicts || plan->conflicts[n_missed++].operation != o))
        return gantry_check_refuse (check, o,
                                    _ ("It misses its pin, but is not listed as a conflict."));
    }
  return n_missed == plan->n_conflicts
         || gantry_check_refuse (check, plan->conflicts[n_missed].operation,
                                 _ ("It holds its pin, but is listed as a conflict."));
}

static void
add_up (const GantryCheck *check, GantryCost costs[GANTRY_N_OBJECTIVES])
{
  gboolean any_due = FALSE;

  for (int o = 0; o < check->problem->n_operations; o++)
    costs[GANTRY_OBJECTIVE_SETUP_TIME] += check->plan->slots[o].setup;

  for (int j = 0; j < check->problem->n_jobs; j++)
    {
      const GantryProblemJob *job = &check->problem->jobs[j];
      GantryMinutes completion = check->completions[j];
      GantryMinutes late = completion - job->due;

      if (j == 0 || completion > costs[GANTRY_OBJECTIVE_MAKESPAN])
        costs[GANTRY_OBJECTIVE_MAKESPAN] = completion;
      costs[GANTRY_OBJECTIVE_MEAN_FLOWTIME] += completion - job->release;
      if (job->due == GANTRY_NO_DUE)
        continue;

      if (!any_due || late > costs[GANTRY_OBJECTIVE_MAX_LATENESS])
        costs[GANTRY_OBJECTIVE_MAX_LATENESS] = late;
      any_due = TRUE;
      costs[GANTRY_OBJECTIVE_EARLY_TARDY] +=
          late * (late > 0 ? job->weight : -job->earliness_weight);
      if (late > 0)
        {
          costs[GANTRY_OBJECTIVE_WEIGHTED_TARDINESS] += late * job->weight;
          costs[GANTRY_OBJECTIVE_MEAN_TARDINESS] += late;
          costs[GANTRY_OBJECTIVE_TARDY_JOBS]++;
        }
    }
}

static gboolean
check_figures (const GantryCheck *check)
{
  GantryCost costs[GANTRY_N_OBJECTIVES] = { 0 };

  for (int j = 0; j < check->problem->n_jobs; j++)
    if (check->plan->completions[j] != check->completions[j])
      return gantry_check_refuse (
          check, check->problem->jobs[j].end - 1,
          _ ("The job is not complete when this step and its wait are over."));

  add_up (check, costs);
  for (int objective = 0; objective < GANTRY_N_OBJECTIVES; objective++)
    if (costs[objective] != check->plan->costs[objective])
      return gantry_fail (check->error, GANTRY_ERROR_BAD_PLAN,
                          _ ("The plan gives a wrong figure for “%s”."),
                          gantry_objective_get_label (objective));
  return TRUE;
}

gboolean
gantry_plan_check (const GantryPlan *plan, GantryIdle idle, GError **error)
{
  const GantryProblem *problem = plan->problem;
  g_autofree GantryMinutes *arrivals = g_new0 (GantryMinutes, problem->n_operations + 1);
  g_autofree GantryMinutes *completions = g_new0 (GantryMinutes, problem->n_jobs + 1);
  g_autoptr (GArray) bookings = g_array_new (FALSE, FALSE, sizeof (GantryBooking));

  /* With further rules, only the kernel can tell which waits they force. */
  const GantryCheck check = {
    plan,     problem,     idle == GANTRY_IDLE_NEVER && gantry_problem_is_basic (problem),
    arrivals, completions, bookings,
    error
  };

  for (int j = 0; j < problem->n_jobs; j++)
    completions[j] = completion_of (&check, j);
  if (!check_lists (&check))
    return FALSE;
  for (int j = 0; j < problem->n_jobs; j++)
    if (!check_job (&check, j))
      return FALSE;
  return gantry_check_work (&check) && gantry_check_resources (&check)
         && gantry_check_materials (&check) && check_figures (&check);
}
