#include "config.h"

#include "planner/moving/mover-private.h"

#include <glib/gi18n.h>

#include "model/error.h"
#include "model/plan/timing.h"
#include "model/wording.h"
#include "planner/explanation.h"
#include "planner/pins.h"
#include "planner/retiming.h"

/* Drops between bars land on multiples of this many minutes. */
#define DROP_GRAIN 5

static const GantryOperation *
moved_operation (const GantryMover *mover)
{
  return &mover->problem->operations[mover->operation];
}

/* Neighbours among the open operations of a machine, the moved one left out. Each may be -1. */

static int
skip_to_other (const GantryMover *mover, int o)
{
  while (o >= 0
         && (o == mover->operation || mover->problem->operations[o].state != GANTRY_STATE_OPEN))
    o = gantry_plan_next (mover->plan, o);
  return o;
}

static int
first_on (const GantryMover *mover, int machine)
{
  const GantryPlan *plan = mover->plan;
  int position = plan->sequence_start[machine];

  if (position == plan->sequence_start[machine + 1])
    return -1;
  return skip_to_other (mover, plan->sequence[position]);
}

static int
next_after (const GantryMover *mover, int o)
{
  return skip_to_other (mover, gantry_plan_next (mover->plan, o));
}

static int
open_before (const GantryMover *mover, int o)
{
  int previous = gantry_plan_previous (mover->plan, o);

  if (previous < 0 || mover->problem->operations[previous].state != GANTRY_STATE_OPEN)
    return -1;
  return previous;
}

/* The earliest slot of @operation on @machine, straight behind @leader or first for -1. */
static GantrySlot
place_behind (const GantryMover *mover, int operation, int machine, int leader, GantryMinutes ready)
{
  const GantryProblem *problem = mover->problem;
  const GantryOperation *op = &problem->operations[operation];
  const GantryOption *option = gantry_operation_find_option (op, machine);

  if (leader < 0)
    return gantry_place (problem, op, option, problem->machines[machine].free,
                         problem->machines[machine].family, ready);
  return gantry_place (problem, op, option, mover->lifted[leader].end,
                       problem->operations[leader].family, ready);
}

/* A pin names a working minute, even for an operation without work. */
static GantryMinutes
start_behind (const GantryMover *mover, int machine, int leader)
{
  return gantry_timeline_next_open (
      gantry_operation_find_option (moved_operation (mover), machine)->mode->run_time,
      place_behind (mover, mover->operation, machine, leader, mover->ready).start);
}

static void
close_gap (GantryMover *mover)
{
  int machine = mover->lifted[mover->operation].machine;

  /* With further rules, only placing everything again tells what would move up. */
  if (machine == GANTRY_NO_MACHINE || !gantry_problem_is_basic (mover->problem))
    return;

  int leader = open_before (mover, mover->operation);

  for (int o = next_after (mover, mover->operation); o >= 0; leader = o, o = next_after (mover, o))
    {
      GantryMinutes ready = MAX (gantry_plan_ready (mover->plan, o), mover->holds[o]);

      mover->lifted[o] = place_behind (mover, o, machine, leader, ready);
    }
}

static GantryProblem *
new_unpinned_problem (const GantryProject *project, const GantryPlan *plan, int operation,
                      GError **error)
{
  const GantryOperation *op = &plan->problem->operations[operation];

  if (!op->pinned)
    return gantry_problem_ref (plan->problem);

  g_autoptr (GantryProject) unpinned = gantry_project_copy (project);

  gantry_project_release_pins (unpinned, plan->problem->jobs[op->job].row, op->step);
  return gantry_problem_revise (plan->problem, unpinned, &plan->problem->jobs[op->job].row, 1,
                                error);
}

GantryMover *
gantry_mover_new (const GantryProject *project, const GantryPlan *plan, int operation,
                  GError **error)
{
  GantryState state = plan->problem->operations[operation].state;

  if (state != GANTRY_STATE_OPEN)
    {
      g_autofree char *name = gantry_operation_word (plan->problem, operation);

      g_set_error (error, GANTRY_ERROR, GANTRY_ERROR_IMPOSSIBLE,
                   state == GANTRY_STATE_DONE ? _ ("%s is done, and cannot be moved.")
                                              : _ ("%s is running, and cannot be moved."),
                   name);
      return NULL;
    }

  GantryProblem *problem = new_unpinned_problem (project, plan, operation, error);

  if (problem == NULL)
    return NULL;

  GantryMover *mover = g_new (GantryMover, 1);

  *mover = (GantryMover){
    .plan = gantry_plan_ref (plan),
    .problem = problem,
    .operation = operation,
    .ready = gantry_plan_ready (plan, operation),
    .lifted = g_memdup2 (plan->slots, problem->n_operations * sizeof (GantrySlot)),
    .holds = gantry_plan_dup_holds (plan),
  };
  close_gap (mover);
  return mover;
}

void
gantry_mover_free (GantryMover *mover)
{
  gantry_plan_unref (mover->plan);
  gantry_problem_unref (mover->problem);
  g_free (mover->lifted);
  g_free (mover->holds);
  g_free (mover);
}

GantryMinutes
gantry_mover_earliest (const GantryMover *mover, int machine)
{
  const GantryOperation *op = moved_operation (mover);

  if (machine == GANTRY_NO_MACHINE)
    return op->n_options == 0 ? mover->ready : GANTRY_NEVER;
  if (gantry_operation_work_on (op, machine) < 0)
    return GANTRY_NEVER;
  return start_behind (mover, machine, -1);
}

static GantryMinutes
round_drop (const GantryClock *clock, GantryMinutes time)
{
  if (!gantry_clock_is_dated (clock))
    return time;
  return time - (gantry_clock_get_epoch (clock) + time) % DROP_GRAIN;
}

GantryMinutes
gantry_mover_snap (const GantryMover *mover, int machine, GantryMinutes time, GantryMinutes reach)
{
  GantryMinutes earliest = gantry_mover_earliest (mover, machine);
  GantryMinutes rounded = round_drop (mover->problem->clock, time);
  int leader = -1;

  if (earliest == GANTRY_NEVER || MAX (time, 0) < earliest - reach)
    return time;
  if (machine == GANTRY_NO_MACHINE)
    return MAX (rounded, earliest);

  /* The pointer is judged against the bars that the planner sees, with the gap still open. */
  for (int o = first_on (mover, machine); o >= 0; leader = o, o = next_after (mover, o))
    {
      const GantrySlot *bar = &mover->plan->slots[o];
      gboolean gives_way = mover->problem->operations[o].pin_start == GANTRY_NO_PIN;

      if (time < mover->plan->slots[o].setup_start)
        break;
      if (time >= bar->end + reach)
        continue;
      if (gives_way && time < (bar->start + bar->end) / 2)
        return MAX (start_behind (mover, machine, leader),
                    MIN (mover->plan->slots[o].setup_start, mover->lifted[o].start));

      int next = next_after (mover, o);

      if (next < 0 || time < mover->plan->slots[next].setup_start)
        return start_behind (mover, machine, o);
    }
  return MAX (rounded, start_behind (mover, machine, leader));
}

static void
refuse_machine (const GantryMover *mover, int machine, GError **error)
{
  g_autofree char *name = gantry_operation_word (mover->problem, mover->operation);

  if (moved_operation (mover)->n_options == 0)
    g_set_error (error, GANTRY_ERROR, GANTRY_ERROR_IMPOSSIBLE,
                 _ ("%s is done outside, on no machine."), name);
  else if (machine == GANTRY_NO_MACHINE)
    g_set_error (error, GANTRY_ERROR, GANTRY_ERROR_IMPOSSIBLE, _ ("%s needs a machine."), name);
  else
    g_set_error (error, GANTRY_ERROR, GANTRY_ERROR_IMPOSSIBLE, _ ("%s cannot run on %s."), name,
                 mover->problem->machines[machine].id);
}

static char *
word_arrival (const GantryMover *mover)
{
  const GantryProblem *problem = mover->problem;
  const GantryProblemJob *job = &problem->jobs[moved_operation (mover)->job];
  g_autofree char *time = gantry_time_word (problem->clock, mover->ready);

  if (mover->operation == job->first_open)
    {
      for (int i = 0; i < job->n_after; i++)
        if (mover->plan->completions[job->after[i]] == mover->ready)
          return g_strdup_printf (_ ("%s comes after %s, which is not complete until %s."), job->id,
                                  problem->jobs[job->after[i]].id, time);
      if (job->release == mover->ready)
        return g_strdup_printf (_ ("%s is not released until %s."), job->id, time);
    }

  g_autofree char *step = gantry_operation_word (problem, mover->operation - 1);

  return g_strdup_printf (_ ("It must follow %s, which is not over until %s."), step, time);
}

static void
refuse_time (const GantryMover *mover, int machine, GantryMinutes start, GError **error)
{
  g_autofree char *reason = NULL;

  if (start < mover->ready && mover->ready > 0)
    reason = word_arrival (mover);
  else if (start < 0)
    reason = g_strdup (_ ("Nothing can start before now."));
  else
    {
      const GantryProblemMachine *busy = &mover->problem->machines[machine];
      g_autofree char *time =
          gantry_time_word (mover->problem->clock, gantry_mover_earliest (mover, machine));

      reason = g_strdup_printf (start < busy->free
                                    ? _ ("%s is running another job, and is not ready until %s.")
                                    : _ ("%s cannot be set up for it until %s."),
                                busy->id, time);
    }
  g_set_error_literal (error, GANTRY_ERROR, GANTRY_ERROR_IMPOSSIBLE, reason);
}

/* Pins that were missed before the move do not count against it. */
static gboolean
check_pins (const GantryMover *mover, const GantryPlan *moved, GError **error)
{
  for (int i = 0; i < moved->n_conflicts; i++)
    {
      int o = moved->conflicts[i].operation;
      GantryMinutes pin = mover->problem->operations[o].pin_start;

      if (gantry_is_conflict (&mover->problem->operations[o], mover->plan->slots[o].start))
        continue;

      g_autofree char *name = gantry_operation_word (mover->problem, o);

      if (!gantry_misses_pin (&mover->problem->operations[o], moved->slots[o].start))
        return gantry_fail (error, GANTRY_ERROR_IMPOSSIBLE,
                            _ ("That would keep %s waiting longer than it may."), name);

      g_autofree char *time = gantry_time_word (mover->problem->clock, pin);

      return gantry_fail (error, GANTRY_ERROR_IMPOSSIBLE,
                          _ ("That would push %s off its pin at %s."), name, time);
    }
  return TRUE;
}

static GantryMove *
land (const GantryMover *mover, int machine, int follower, GantryMinutes start, GError **error)
{
  g_autoptr (GantryPlan) moved = gantry_mover_retime (mover, machine, follower, start, error);

  if (moved == NULL || !check_pins (mover, moved, error))
    return NULL;
  return gantry_move_new (mover->plan, moved, mover->operation);
}

GantryMove *
gantry_mover_try (const GantryMover *mover, int machine, GantryMinutes start, GError **error)
{
  GantryMinutes earliest = gantry_mover_earliest (mover, machine);

  if (earliest == GANTRY_NEVER)
    {
      refuse_machine (mover, machine, error);
      return NULL;
    }
  if (machine != GANTRY_NO_MACHINE && start >= 0)
    start = gantry_timeline_next_open (mover->problem->machines[machine].timeline, start);
  if (start < earliest)
    {
      refuse_time (mover, machine, start, error);
      return NULL;
    }
  if (machine == GANTRY_NO_MACHINE)
    return land (mover, machine, -1, start, error);

  /* It goes behind the last operation that lets it start in time, and behind all that end before
   * its job arrives, since it may be waiting for those. */
  int leader = -1;

  for (int o = first_on (mover, machine); o >= 0; o = next_after (mover, o))
    if (mover->lifted[o].end <= mover->ready || start_behind (mover, machine, o) <= start)
      leader = o;
  return land (mover, machine, leader < 0 ? first_on (mover, machine) : next_after (mover, leader),
               MAX (start, start_behind (mover, machine, leader)), error);
}

GantryMove *
gantry_mover_try_swap (const GantryMover *mover, int direction, GError **error)
{
  int machine = mover->lifted[mover->operation].machine;

  if (machine == GANTRY_NO_MACHINE)
    {
      refuse_machine (mover, machine, error);
      return NULL;
    }

  const char *id = mover->problem->machines[machine].id;
  int other =
      direction < 0 ? open_before (mover, mover->operation) : next_after (mover, mover->operation);

  if (other < 0)
    g_set_error (error, GANTRY_ERROR, GANTRY_ERROR_IMPOSSIBLE,
                 direction < 0 ? _ ("It is already the next to start on %s.")
                               : _ ("It is already the last on %s."),
                 id);
  else if (mover->problem->operations[other].job == moved_operation (mover)->job)
    g_set_error_literal (error, GANTRY_ERROR, GANTRY_ERROR_IMPOSSIBLE,
                         _ ("The steps of a job cannot change places."));
  else if (direction > 0)
    return land (mover, machine, next_after (mover, other), start_behind (mover, machine, other),
                 error);
  else if (mover->lifted[other].end > mover->ready)
    return land (mover, machine, other, start_behind (mover, machine, open_before (mover, other)),
                 error);
  else
    refuse_time (mover, machine, -1, error);
  return NULL;
}
