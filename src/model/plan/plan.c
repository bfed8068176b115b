#include "config.h"

#include <glib/gi18n.h>

#include "model/error.h"
#include "model/limits.h"
#include "model/plan/checker.h"
#include "model/plan/conflicts.h"
#include "model/plan/timetable/bookings.h"
#include "model/plan/timing.h"

static gboolean
is_open (const GantryProblem *problem, int operation)
{
  return operation >= 0 && problem->operations[operation].state == GANTRY_STATE_OPEN;
}

static gboolean
check_list (const GantryProblem *problem, const GantryList *list, GError **error)
{
  g_autofree gboolean *listed = g_new0 (gboolean, problem->n_operations + 1);

  for (int i = 0; i < problem->n_open; i++)
    {
      int o = list->order[i];

      if (o >= problem->n_operations || !is_open (problem, o) || listed[o])
        return gantry_fail (error, GANTRY_ERROR_BAD_PLAN,
                            _ ("The plan does not hold every operation exactly once."));
      listed[o] = TRUE;

      const GantryOperation *operation = &problem->operations[o];

      if (operation->n_options > 0 && list->machines != NULL
          && gantry_operation_work_on (operation, list->machines[o]) < 0)
        return gantry_fail (error, GANTRY_ERROR_BAD_PLAN,
                            _ ("Step %d of “%s” is on a machine where it cannot run."),
                            operation->step + 1, problem->jobs[operation->job].id);
    }
  return TRUE;
}

static int
compare_records (gconstpointer first, gconstpointer second, gpointer operations)
{
  const GantryOperation *a = (const GantryOperation *) operations + *(const int *) first;
  const GantryOperation *b = (const GantryOperation *) operations + *(const int *) second;

  if (a->state != b->state)
    return a->state == GANTRY_STATE_DONE ? -1 : 1;
  if (a->record.start != b->record.start)
    return a->record.start < b->record.start ? -1 : 1;
  return (a->record.end > b->record.end) - (a->record.end < b->record.end);
}

static void
line_up (GantryPlan *plan)
{
  const GantryProblem *problem = plan->problem;
  g_autofree int *recorded = g_new (int, problem->n_operations - problem->n_open);
  int n_recorded = 0;

  for (int o = 0; o < problem->n_operations; o++)
    {
      if (plan->slots[o].machine != GANTRY_NO_MACHINE)
        plan->sequence_start[plan->slots[o].machine + 1]++;
      if (!is_open (problem, o))
        recorded[n_recorded++] = o;
    }
  for (int m = 0; m < problem->n_machines; m++)
    plan->sequence_start[m + 1] += plan->sequence_start[m];
  if (n_recorded > 1)
    g_qsort_with_data (recorded, n_recorded, sizeof (int), compare_records, problem->operations);

  g_autofree int *next = g_memdup2 (plan->sequence_start, (problem->n_machines + 1) * sizeof (int));

  for (int i = 0; i < problem->n_operations; i++)
    {
      int o = i < n_recorded ? recorded[i] : plan->order[i - n_recorded];
      int machine = plan->slots[o].machine;

      plan->position[o] = machine != GANTRY_NO_MACHINE ? next[machine]++ : -1;
      if (machine == GANTRY_NO_MACHINE)
        continue;
      plan->sequence[plan->position[o]] = o;

      int previous = gantry_plan_previous (plan, o);

      if (i < n_recorded && previous >= 0 && problem->machines[machine].capacity > 0
          && problem->operations[previous].state == problem->operations[o].state
          && plan->slots[previous].start == plan->slots[o].start)
        plan->loads[o] = plan->loads[previous];
    }
}

typedef struct
{
  const GantryEntry *entries;
  int *last_ranks; /* Of each load, under its first operation. */
} Ranking;

/* What starts together stays in the order of its placing, with each load in one piece. */
static int
compare_starts (gconstpointer first, gconstpointer second, gpointer data)
{
  const Ranking *ranking = data;
  const GantryEntry *a = &ranking->entries[*(const int *) first];
  const GantryEntry *b = &ranking->entries[*(const int *) second];

  if (a->slot.start != b->slot.start)
    return a->slot.start < b->slot.start ? -1 : 1;
  return ranking->last_ranks[a->load] - ranking->last_ranks[b->load];
}

static void
copy_entries (GantryPlan *plan, const GantryTimetable *timetable)
{
  const GantryProblem *problem = plan->problem;
  g_autofree int *last_ranks = g_new0 (int, problem->n_operations + 1);

  for (int o = 0; o < problem->n_operations; o++)
    {
      plan->slots[o] = timetable->entries[o].slot;
      plan->loads[o] = timetable->entries[o].load;
      plan->modes[o] = timetable->entries[o].mode;
    }
  for (int j = 0; j < problem->n_jobs; j++)
    plan->completions[j] = timetable->completions[j];
  for (int i = 0; i < problem->n_open; i++)
    {
      plan->order[i] = timetable->order[i];
      last_ranks[plan->loads[plan->order[i]]] = i;
    }
  g_qsort_with_data (plan->order, problem->n_open, sizeof (int), compare_starts,
                     &(Ranking){ timetable->entries, last_ranks });
}

static gboolean
check_horizon (const GantryPlan *plan, GError **error)
{
  const GantryProblem *problem = plan->problem;

  for (int o = 0; o < problem->n_operations; o++)
    {
      const GantrySlot *slot = &plan->slots[o];

      if (plan->modes[o] != NULL && slot->end > plan->modes[o]->horizon)
        return gantry_fail (error, GANTRY_ERROR_LIMIT,
                            _ ("“%s” cannot finish its work within %d days of now. Give it more "
                               "working time, or less work."),
                            slot->machine != GANTRY_NO_MACHINE
                                ? problem->machines[slot->machine].id
                                : problem->resources[plan->modes[o]->demands->resource].id,
                            (int) (plan->modes[o]->horizon / GANTRY_MINUTES_PER_DAY));
    }
  return TRUE;
}

static void
measure (GantryPlan *plan)
{
  GantryMinutes setup_time = 0;

  for (int o = 0; o < plan->problem->n_operations; o++)
    setup_time += plan->slots[o].setup;
  for (int objective = 0; objective < GANTRY_N_OBJECTIVES; objective++)
    plan->costs[objective] =
        gantry_total_cost (plan->problem, objective, plan->completions, setup_time);
}

GantryPlan *
gantry_plan_new_from_timetable (const GantryTimetable *timetable, GError **error)
{
  const GantryProblem *problem = timetable->problem;

  if (timetable->n_placed < problem->n_open)
    {
      g_set_error_literal (error, GANTRY_ERROR, GANTRY_ERROR_LIMIT,
                           _ ("There is no working time left in which all longest waits can be "
                              "kept. Lengthen them, or give their steps more time in common."));
      return NULL;
    }

  g_autoptr (GantryPlan) plan = g_atomic_rc_box_new0 (GantryPlan);

  plan->problem = gantry_problem_ref (problem);
  plan->slots = g_new (GantrySlot, problem->n_operations + 1);
  plan->completions = g_new0 (GantryMinutes, problem->n_jobs + 1);
  plan->order = g_new0 (int, problem->n_open + 1);
  plan->sequence = g_new0 (int, problem->n_operations + 1);
  plan->sequence_start = g_new0 (int, problem->n_machines + 1);
  plan->position = g_new0 (int, problem->n_operations + 1);
  plan->loads = g_new0 (int, problem->n_operations + 1);
  plan->modes = g_new0 (const GantryMode *, problem->n_operations + 1);
  plan->load_modes = g_hash_table_ref (timetable->bookings->load_modes);

  copy_entries (plan, timetable);
  line_up (plan);
  measure (plan);
  gantry_plan_list_conflicts (plan);
  if (!check_horizon (plan, error) || !gantry_plan_check (plan, GANTRY_IDLE_ALLOWED, error))
    return NULL;
  return g_steal_pointer (&plan);
}

static GantryPlan *
place_list (const GantryProblem *problem, const GantryList *list, GError **error)
{
  g_autoptr (GantryTimetable) timetable = gantry_timetable_new (problem);

  gantry_timetable_place_list (timetable, list);
  return gantry_plan_new_from_timetable (timetable, error);
}

GantryPlan *
gantry_plan_new_from_list (const GantryProblem *problem, const GantryList *list, GError **error)
{
  return check_list (problem, list, error) ? place_list (problem, list, error) : NULL;
}

GantryPlan *
gantry_plan_new (const GantryProblem *problem, const int *order, const int *machines,
                 const GantryMinutes *not_before, GError **error)
{
  if (!check_list (problem, &(GantryList){ order, machines }, error))
    return NULL;

  g_autofree int *assigned = g_new (int, problem->n_operations + 1);
  g_autofree int *sorted = g_new (int, problem->n_open + 1);

  for (int i = 0; i < problem->n_open; i++)
    {
      const GantryOperation *operation = &problem->operations[sorted[i] = order[i]];

      assigned[order[i]] = operation->n_options == 0 ? GANTRY_NO_MACHINE
                           : machines != NULL        ? machines[order[i]]
                                                     : operation->options[0].machine;
    }
  if (!gantry_list_sort_sequences (problem, sorted, assigned))
    {
      g_set_error_literal (error, GANTRY_ERROR, GANTRY_ERROR_IMPOSSIBLE,
                           _ ("In this sequence, operations would wait for each other forever."));
      return NULL;
    }
  return place_list (problem, &(GantryList){ sorted, assigned, not_before }, error);
}

GantryPlan *
gantry_plan_retime (const GantryPlan *plan, const GantryProblem *problem,
                    const GantryMinutes *not_before, GError **error)
{
  g_autofree int *machines = gantry_plan_dup_machines (plan);

  return gantry_plan_new_from_list (
      problem, &(GantryList){ plan->order, machines, not_before, plan->slots }, error);
}

GantryPlan *
gantry_plan_ref (const GantryPlan *plan)
{
  return g_atomic_rc_box_acquire ((GantryPlan *) plan);
}

static void
clear_plan (gpointer data)
{
  GantryPlan *plan = data;

  for (int i = 0; i < plan->n_conflicts; i++)
    g_free (plan->conflicts[i].reason);
  g_free (plan->conflicts);
  g_free (plan->slots);
  g_free (plan->completions);
  g_free (plan->order);
  g_free (plan->sequence);
  g_free (plan->sequence_start);
  g_free (plan->position);
  g_free (plan->loads);
  g_free (plan->modes);
  g_hash_table_unref (plan->load_modes);
  gantry_problem_unref (plan->problem);
}

void
gantry_plan_unref (GantryPlan *plan)
{
  g_atomic_rc_box_release_full (plan, clear_plan);
}

double
gantry_plan_value (const GantryPlan *plan, GantryObjective objective)
{
  return gantry_objective_value (objective, plan->costs[objective], plan->problem->n_jobs);
}

int
gantry_plan_compare (const GantryPlan *a, const GantryPlan *b, GantryObjective objective)
{
  if (a->n_conflicts != b->n_conflicts)
    return a->n_conflicts - b->n_conflicts;
  return (a->costs[objective] > b->costs[objective]) - (a->costs[objective] < b->costs[objective]);
}

GantryMinutes
gantry_plan_lateness (const GantryPlan *plan, int job)
{
  GantryMinutes due = plan->problem->jobs[job].due;

  return due != GANTRY_NO_DUE ? plan->completions[job] - due : 0;
}

static int
compare_latest_first (gconstpointer a, gconstpointer b, gpointer plan)
{
  GantryMinutes first = gantry_plan_lateness (plan, *(const int *) a);
  GantryMinutes second = gantry_plan_lateness (plan, *(const int *) b);

  return (first < second) - (first > second);
}

GArray *
gantry_plan_find_late_jobs (const GantryPlan *plan)
{
  GArray *late = g_array_new (FALSE, FALSE, sizeof (int));

  for (int job = 0; job < plan->problem->n_jobs; job++)
    if (gantry_plan_lateness (plan, job) > 0)
      g_array_append_val (late, job);
  g_array_sort_with_data (late, compare_latest_first, (gpointer) plan);
  return late;
}

GantryMinutes
gantry_plan_ready (const GantryPlan *plan, int operation)
{
  const GantryProblem *problem = plan->problem;
  const GantryOperation *data = &problem->operations[operation];
  const GantryProblemJob *job = &problem->jobs[data->job];
  const GantrySlot *slot = &plan->slots[operation];
  GantryMinutes ready = job->ready;

  if (data->step > 0
      && gantry_passes_lots (problem, operation - 1, slot[-1].machine, slot->machine))
    {
      const GantryOption *own = gantry_operation_find_option (data - 1, slot[-1].machine);
      const GantryOption *next = gantry_operation_find_option (data, slot->machine);

      return gantry_follow_lots (problem, operation - 1,
                                 (GantryWorkPeriod){ own, MAX (slot[-1].start, 0), own->work },
                                 (GantryWorkPeriod){ next, 0, next->work });
    }
  if (operation > job->first_open)
    return MAX (ready, slot[-1].end + data[-1].wait);
  for (int i = 0; i < job->n_after; i++)
    ready = MAX (ready, plan->completions[job->after[i]]);
  return ready;
}

int
gantry_plan_previous (const GantryPlan *plan, int operation)
{
  int position = plan->position[operation];

  if (position < 0 || position == plan->sequence_start[plan->slots[operation].machine])
    return -1;
  return plan->sequence[position - 1];
}

int
gantry_plan_next (const GantryPlan *plan, int operation)
{
  int position = plan->position[operation];

  if (position < 0 || position + 1 == plan->sequence_start[plan->slots[operation].machine + 1])
    return -1;
  return plan->sequence[position + 1];
}

GantryMinutes
gantry_plan_setup_end (const GantryPlan *plan, int operation)
{
  const GantrySlot *slot = &plan->slots[operation];

  if (slot->setup == 0)
    return slot->start;
  return gantry_timeline_finish (plan->modes[operation]->setup_time, slot->setup_start,
                                 slot->setup);
}

GantryCause *
gantry_plan_find_causes (const GantryPlan *plan)
{
  g_autoptr (GantryTimetable) timetable = gantry_timetable_new_from_plan (plan);
  GantryCause *causes = g_new0 (GantryCause, plan->problem->n_operations + 1);

  for (int i = 0; i < plan->problem->n_open; i++)
    causes[plan->order[i]] = gantry_timetable_explain (timetable, plan->order[i]);
  return causes;
}

static int
compare_keys (gconstpointer a, gconstpointer b, gpointer data)
{
  const GantryMinutes *keys = data;
  GantryMinutes x = keys[*(const int *) a], y = keys[*(const int *) b];

  return (x > y) - (x < y);
}

void
gantry_plan_list_with_jobs_at (const GantryPlan *plan, const gboolean *moved, GantryMinutes time,
                               int *order)
{
  const GantryProblem *problem = plan->problem;
  g_autofree GantryMinutes *keys = g_new0 (GantryMinutes, problem->n_operations + 1);
  g_autofree GantryMinutes *ends =
      g_memdup2 (plan->completions, (problem->n_jobs + 1) * sizeof *ends);

  for (int i = 0; i < problem->n_open; i++)
    keys[order[i] = plan->order[i]] = 2 * plan->slots[plan->order[i]].start + 1;
  for (int i = 0; i < problem->n_jobs; i++)
    {
      int j = problem->job_order[i];
      const GantryProblemJob *job = &problem->jobs[j];
      GantryMinutes arrival = MAX (time, job->ready);

      for (int k = 0; k < job->n_after; k++)
        arrival = MAX (arrival, ends[job->after[k]]);
      for (int o = job->first_open; moved[j] && o < job->end; o++)
        {
          const GantryOperation *operation = &problem->operations[o];

          keys[o] = 2 * MAX (arrival, operation->pin_start);
          ends[j] = arrival =
              gantry_timeline_finish (plan->modes[o]->run_time, keys[o] / 2, operation->least_work)
              + operation->wait;
        }
    }
  g_qsort_with_data (order, problem->n_open, sizeof (int), compare_keys, keys);
}

int *
gantry_plan_dup_machines (const GantryPlan *plan)
{
  int *machines = g_new (int, plan->problem->n_operations);

  for (int o = 0; o < plan->problem->n_operations; o++)
    machines[o] = plan->slots[o].machine;
  return machines;
}
