#include "config.h"

#include "planner/progress/progress.h"

#include <glib/gi18n.h>

#include "model/error.h"
#include "model/limits.h"
#include "planner/explanation.h"
#include "planner/kept-plans.h"
#include "planner/progress/record.h"

/* The slot of an operation with the times that it had in the saved plan, which are past when now
 * has moved since. */
static GantrySlot
find_planned_slot (const GantryProject *project, const GantryPlan *plan, int operation)
{
  const GantryProblem *problem = plan->problem;
  const GantryOperation *op = &problem->operations[operation];
  GantrySlot slot = plan->slots[operation];

  if (project->plan == NULL || op->state != GANTRY_STATE_OPEN)
    return slot;

  for (guint i = 0; i < project->plan->slots->len; i++)
    {
      const GantrySavedSlot *saved = &g_array_index (project->plan->slots, GantrySavedSlot, i);

      if (saved->job == problem->jobs[op->job].id && saved->step == op->step)
        {
          GantryMinutes age = gantry_saved_plan_age (project->plan, problem->clock);

          slot.start = saved->start - age;
          slot.end = saved->end - age;
        }
    }
  return slot;
}

/* No step of @job can have begun before this. */
static GantryMinutes
find_last_record (const GantryProblem *problem, const GantryProblemJob *job)
{
  if (job->first_open == job->first)
    return gantry_clock_is_dated (problem->clock) ? -GANTRY_NEVER : 0;

  const GantryOperation *last = &problem->operations[job->first_open - 1];

  return last->state == GANTRY_STATE_DONE ? last->record.end : last->record.start;
}

/* Records the steps from @last back to the first that is not done, all over by @limit. */
static void
finish_steps (GantryProject *project, const GantryPlan *plan, const GantryProblemJob *job, int last,
              GantryMinutes limit)
{
  const GantryProblem *problem = plan->problem;
  GantryMinutes floor = find_last_record (problem, job);
  g_autofree GantrySlot *slots = g_new0 (GantrySlot, job->end - job->first);
  int first = last + 1;

  while (first > job->first && problem->operations[first - 1].state != GANTRY_STATE_DONE)
    {
      first--;

      GantrySlot slot = find_planned_slot (project, plan, first);

      slot.end = MAX (MIN (slot.end, limit), floor);
      slot.start = CLAMP (slot.start, floor, slot.end);
      slots[first - job->first] = slot;
      if (first > job->first)
        limit = slot.start - problem->operations[first - 1].wait;
    }
  for (int o = first; o <= last; o++)
    gantry_project_record_done (project, problem, o, slots[o - job->first]);
}

void
gantry_project_mark_done (GantryProject *project, const GantryPlan *plan, int operation)
{
  const GantryProblem *problem = plan->problem;

  finish_steps (project, plan, &problem->jobs[problem->operations[operation].job], operation, 0);
  gantry_project_record_materials (project, problem);
}

static gboolean
check_machine_is_free (const GantryPlan *plan, int operation, GError **error)
{
  const GantryProblem *problem = plan->problem;
  int machine = plan->slots[operation].machine;

  if (machine == GANTRY_NO_MACHINE || problem->machines[machine].capacity > 0)
    return TRUE;

  for (int i = plan->sequence_start[machine]; i < plan->sequence_start[machine + 1]; i++)
    {
      const GantryOperation *other = &problem->operations[plan->sequence[i]];

      if (other->state == GANTRY_STATE_RUNNING && other->job != problem->operations[operation].job)
        {
          g_autofree char *name = gantry_operation_word (problem, plan->sequence[i]);

          return gantry_fail (error, GANTRY_ERROR_IMPOSSIBLE,
                              _ ("%s is running %s. Mark that as done first."),
                              problem->machines[machine].id, name);
        }
    }
  return TRUE;
}

gboolean
gantry_project_mark_running (GantryProject *project, const GantryPlan *plan, int operation,
                             GantryMinutes remaining, GError **error)
{
  const GantryProblem *problem = plan->problem;
  const GantryOperation *op = &problem->operations[operation];
  const GantryProblemJob *job = &problem->jobs[op->job];

  if (remaining < 0 || remaining > GANTRY_MAX_NUMBER)
    return gantry_fail (error, GANTRY_ERROR_IMPOSSIBLE,
                        _ ("The time that remains must be from 0 to %d minutes."),
                        GANTRY_MAX_NUMBER);
  if (!check_machine_is_free (plan, operation, error))
    return FALSE;

  GantrySlot slot = find_planned_slot (project, plan, operation);

  if (op->state == GANTRY_STATE_OPEN)
    slot.start = CLAMP (slot.start, find_last_record (problem, job), 0);
  /* A step that passes on lots may go on running. */
  if (operation > job->first && !(op[-1].state == GANTRY_STATE_RUNNING && op[-1].transfer > 0))
    finish_steps (project, plan, job, operation - 1,
                  slot.start - problem->operations[operation - 1].wait);
  gantry_project_mark_open (project, job->row, op->step + 1);
  gantry_project_record_running (project, problem, operation, slot, remaining);
  gantry_project_record_materials (project, problem);
  return TRUE;
}

void
gantry_project_mark_open (GantryProject *project, int job, int step)
{
  GantryJob *reopened = gantry_project_edit (project, GANTRY_ROW_JOB, job);

  for (int i = (int) reopened->progress->len - 1; i >= 0; i--)
    if (g_array_index (reopened->progress, GantryProgress, i).step >= step)
      g_array_remove_index (reopened->progress, i);
}

GantryMinutes
gantry_plan_remaining (const GantryPlan *plan, int operation)
{
  const GantryOperation *op = &plan->problem->operations[operation];
  const GantrySlot *slot = &plan->slots[operation];

  if (op->state == GANTRY_STATE_DONE)
    return op->least_work;

  const GantryTimeline *timeline = plan->modes[operation]->run_time;

  return gantry_timeline_worked (timeline, slot->end)
         - gantry_timeline_worked (timeline, slot->start);
}
