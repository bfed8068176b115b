/* Turns a drop into machine sequences. Every operation gets a key, at first its start, and the
 * sequences are the operations sorted by key. Keys never fall along a job or a link, so the
 * sequences cannot wait for each other in a circle.
 *
 * Later steps that the move delays change places too. Left where they were, they would keep their
 * machines idle until the job arrived. */

#include "planner/moving/mover-private.h"

typedef struct
{
  const GantryMover *mover;
  const GantryProblem *problem;
  GantryMinutes *keys;   /* Twice a time, which leaves room between any two. */
  GantryMinutes *leaves; /* When the job is expected to leave a moved or delayed step, else 0. */
} Sorting;

static GantryMinutes
expect_end (const Sorting *sorting, int operation, int machine, GantryMinutes start)
{
  const GantryOperation *op = &sorting->problem->operations[operation];

  if (machine == GANTRY_NO_MACHINE)
    return start + op->lead;
  return gantry_timeline_finish (sorting->problem->machines[machine].timeline, start,
                                 gantry_operation_work_on (op, machine));
}

/* When the machine of @operation is first between two others, from @time on. */
static GantryMinutes
find_opening (const Sorting *sorting, int operation, GantryMinutes time)
{
  const GantryMover *mover = sorting->mover;

  for (int o = gantry_plan_next (mover->plan, operation); o >= 0 && mover->lifted[o].start < time;
       o = gantry_plan_next (mover->plan, o))
    if (mover->lifted[o].end > time)
      return mover->lifted[o].end;
  return time;
}

static void
delay_operation (Sorting *sorting, int operation, GantryMinutes arrival)
{
  int machine = sorting->mover->lifted[operation].machine;
  GantryMinutes start =
      machine == GANTRY_NO_MACHINE ? arrival : find_opening (sorting, operation, arrival);

  sorting->keys[operation] = MAX (sorting->keys[operation], 2 * start - 1);
  sorting->leaves[operation] = expect_end (sorting, operation, machine, start)
                               + sorting->problem->operations[operation].wait;
}

static void
follow (Sorting *sorting, int operation, int leader)
{
  if (sorting->problem->operations[leader].state != GANTRY_STATE_OPEN)
    return;

  sorting->keys[operation] = MAX (sorting->keys[operation], sorting->keys[leader]);
  if (sorting->leaves[leader] > sorting->mover->lifted[operation].start)
    delay_operation (sorting, operation, sorting->leaves[leader]);
}

static void
follow_jobs (Sorting *sorting)
{
  const GantryProblem *problem = sorting->problem;

  for (int i = 0; i < problem->n_open; i++)
    {
      int o = sorting->mover->plan->order[i];
      const GantryProblemJob *job = &problem->jobs[problem->operations[o].job];

      if (o > job->first_open)
        follow (sorting, o, o - 1);
      else
        for (int k = 0; k < job->n_after; k++)
          follow (sorting, o, problem->jobs[job->after[k]].end - 1);
    }
}

static void
place_moved (Sorting *sorting, int machine, int follower, GantryMinutes start)
{
  const GantryMover *mover = sorting->mover;
  GantryMinutes place = start;

  if (follower >= 0)
    place = MIN (start, MAX (mover->ready, mover->lifted[follower].start));
  for (int o = follower; o >= 0; o = gantry_plan_next (mover->plan, o))
    sorting->keys[o] = MAX (sorting->keys[o], 2 * place + 2);

  sorting->keys[mover->operation] = 2 * place + 1;
  sorting->leaves[mover->operation] = expect_end (sorting, mover->operation, machine, start)
                                      + sorting->problem->operations[mover->operation].wait;
}

static int
compare_keys (gconstpointer a, gconstpointer b, gpointer data)
{
  const GantryMinutes *keys = data;
  GantryMinutes x = keys[*(const int *) a];
  GantryMinutes y = keys[*(const int *) b];

  return (x > y) - (x < y);
}

/* Whether a drop at @start on the load of @follower puts the operation into it. */
static gboolean
joins_load (const GantryMover *mover, int follower, GantryMinutes start)
{
  const GantryProblem *problem = mover->problem;
  const GantrySlot *slot = &mover->plan->slots[follower];
  const GantryProblemMachine *oven = &problem->machines[slot->machine];

  return oven->capacity > 0 && start >= slot->setup_start && start <= slot->start
         && gantry_setups_alike (oven->tables, problem->operations[follower].family,
                                 problem->operations[mover->operation].family);
}

/* Moves @operation to just in front of @other. */
static void
put_in_front (int *order, int n, int operation, int other)
{
  g_autofree int *old = g_memdup2 (order, n * sizeof *order);

  for (int i = 0; i < n; i++)
    {
      if (old[i] == other)
        *order++ = operation;
      if (old[i] != operation)
        *order++ = old[i];
    }
}

GantryPlan *
gantry_mover_retime (const GantryMover *mover, int machine, int follower, GantryMinutes start,
                     GError **error)
{
  const GantryProblem *problem = mover->problem;
  g_autofree GantryMinutes *keys = g_new0 (GantryMinutes, problem->n_operations);
  g_autofree GantryMinutes *leaves = g_new0 (GantryMinutes, problem->n_operations);
  g_autofree GantryMinutes *holds = g_memdup2 (mover->holds, problem->n_operations * sizeof *holds);
  g_autofree int *order = g_memdup2 (mover->plan->order, problem->n_open * sizeof *order);
  g_autofree int *machines = gantry_plan_dup_machines (mover->plan);
  Sorting sorting = { mover, problem, keys, leaves };

  for (int o = 0; o < problem->n_operations; o++)
    keys[o] = 2 * mover->lifted[o].start;
  place_moved (&sorting, machine, follower, start);
  follow_jobs (&sorting);

  /* The sort is stable, and equal keys keep the old plan's order, which is a possible one. */
  g_qsort_with_data (order, problem->n_open, sizeof *order, compare_keys, keys);
  machines[mover->operation] = machine;
  holds[mover->operation] = start;

  g_autofree GantrySlot *former =
      g_memdup2 (mover->plan->slots, problem->n_operations * sizeof *former);

  former[mover->operation] = (GantrySlot){ .machine = machine, .start = -1 };
  if (follower >= 0 && joins_load (mover, follower, start))
    {
      former[mover->operation] = former[follower];
      put_in_front (order, problem->n_open, mover->operation, follower);
    }
  return gantry_plan_new_from_list (problem, &(GantryList){ order, machines, holds, former },
                                    error);
}
