/* The arithmetic of a plan, for one operation and one job at a time. Plans, timetables and the
 * searches share it, so a search's own figures are the plan's. */

#pragma once

#include "model/plan/problem.h"

/* The earliest start of @work on a machine that is free from @free and needs @setup first, for a
 * job that arrives at @ready. The setup may be done before the job arrives. */
static inline GantryMinutes
gantry_earliest_start (const GantryTimeline *timeline, GantryMinutes free, GantryMinutes setup,
                       GantryMinutes ready, GantryMinutes work)
{
  GantryMinutes set_up = gantry_timeline_finish (timeline, free, setup);
  GantryMinutes start = MAX (set_up, ready);

  return work > 0 ? gantry_timeline_next_open (timeline, start) : start;
}

/* The latest start of @work that is to be over by @end; negative when now is too late. */
static inline GantryMinutes
gantry_latest_start (const GantryTimeline *timeline, GantryMinutes end, GantryMinutes work)
{
  if (work == 0 || timeline->always)
    return end - work;

  GantryMinutes before = gantry_timeline_worked (timeline, end) - work;

  return before >= 0 ? gantry_timeline_opens (timeline, before) : before + MIN (end, 0);
}

/* In a basic problem: the earliest slot for @operation by @option, behind an operation of @family
 * that ends at @free. */
static inline GantrySlot
gantry_place (const GantryProblem *problem, const GantryOperation *operation,
              const GantryOption *option, GantryMinutes free, int family, GantryMinutes ready)
{
  const GantryProblemMachine *machine = &problem->machines[option->machine];
  GantrySlot slot = { .machine = option->machine };

  slot.setup = gantry_option_setup (problem, operation, option, family);
  slot.start = gantry_earliest_start (machine->timeline, free, slot.setup,
                                      MAX (ready, operation->pin_start), option->work);
  slot.end = gantry_timeline_finish (machine->timeline, slot.start, option->work);
  return slot;
}

static inline GantrySlot
gantry_place_outside (const GantryOperation *operation, GantryMinutes ready)
{
  GantryMinutes start = MAX (ready, operation->pin_start);

  return (GantrySlot){ GANTRY_NO_MACHINE, 0, start, start + operation->lead, start };
}

static inline gboolean
gantry_misses_pin (const GantryOperation *operation, GantryMinutes start)
{
  return operation->pin_start != GANTRY_NO_PIN && start != operation->pin_start;
}

/* Whether starting an open operation at @start is a conflict: it misses its pin, or the longest
 * wait after a step that is done or running. */
static inline gboolean
gantry_is_conflict (const GantryOperation *operation, GantryMinutes start)
{
  return gantry_misses_pin (operation, start)
         || (operation->step > 0 && operation[-1].state != GANTRY_STATE_OPEN
             && start - operation[-1].record.end > operation[-1].max_wait);
}

/* By how many minutes it is one. */
static inline GantryMinutes
gantry_conflict_delay (const GantryOperation *operation, GantryMinutes start)
{
  if (!gantry_is_conflict (operation, start))
    return 0;
  return start
         - (gantry_misses_pin (operation, start)
                ? operation->pin_start
                : operation[-1].record.end + operation[-1].max_wait);
}

/* How many open steps, from @operation on, longest waits tie into one piece. At least 1. */
static inline int
gantry_count_tied_steps (const GantryOperation *operation)
{
  int n = 1;

  while (operation[n - 1].max_wait != GANTRY_NEVER)
    n++;
  return n;
}

/* @work in whole minutes when it takes @factor times as long. */
static inline GantryMinutes
gantry_stretch (GantryMinutes work, double factor)
{
  return (GantryMinutes) ((double) work * factor + 0.5);
}

/* A run: by which option, from when, and for how many working minutes. */
typedef struct
{
  const GantryOption *option;
  GantryMinutes start;
  GantryMinutes work;
  double stretch; /* The factor that is in @work, or 0. */
} GantryWorkPeriod;

/* Whether @operation, on @machine, passes transfer lots to the next step on @next_machine. */
gboolean gantry_passes_lots (const GantryProblem *problem, int operation, int machine,
                             int next_machine);

/* Where it does: the earliest start of the next step at which that never waits for a lot. The
 * @start of @next is not read. */
GantryMinutes gantry_follow_lots (const GantryProblem *problem, int operation, GantryWorkPeriod own,
                                  GantryWorkPeriod next);

/* When @job is complete if its last step ends at @end. */
static inline GantryMinutes
gantry_job_completion (const GantryProblem *problem, const GantryProblemJob *job, GantryMinutes end)
{
  return MAX (end + problem->operations[job->end - 1].wait, job->recorded_end);
}

/* Whether the objective is the greatest of its jobs' costs, and not their sum. */
static inline gboolean
gantry_objective_is_maximum (GantryObjective objective)
{
  return objective == GANTRY_OBJECTIVE_MAKESPAN || objective == GANTRY_OBJECTIVE_MAX_LATENESS;
}

/* What @job adds to @objective when it is complete at @completion. For a maximum, -GANTRY_NEVER
 * stands for nothing. Setup time belongs to no job. */
static inline GantryCost
gantry_job_cost (const GantryProblemJob *job, GantryObjective objective, GantryMinutes completion)
{
  GantryMinutes late = MAX (completion - job->due, 0);

  switch (objective)
    {
    case GANTRY_OBJECTIVE_MAKESPAN:
      return completion;
    case GANTRY_OBJECTIVE_WEIGHTED_TARDINESS:
      return job->weight * late;
    case GANTRY_OBJECTIVE_MEAN_TARDINESS:
      return late;
    case GANTRY_OBJECTIVE_EARLY_TARDY:
      if (late > 0 || job->due == GANTRY_NO_DUE)
        return job->weight * late;
      return job->earliness_weight * (job->due - completion);
    case GANTRY_OBJECTIVE_MEAN_FLOWTIME:
      return completion - job->release;
    case GANTRY_OBJECTIVE_TARDY_JOBS:
      return late > 0;
    case GANTRY_OBJECTIVE_MAX_LATENESS:
      return job->due == GANTRY_NO_DUE ? -GANTRY_NEVER : completion - job->due;
    default:
      return 0;
    }
}

/* The cost of a whole plan, from each job's completion and the sum of its setups. */
GantryCost gantry_total_cost (const GantryProblem *problem, GantryObjective objective,
                              const GantryMinutes *completions, GantryMinutes setup_time);
