/* When an operation is ready: by its job, its pin and its materials. */

#include "model/plan/timetable/bookings.h"
#include "model/plan/timing.h"

gboolean
gantry_timetable_is_eligible (const GantryTimetable *timetable, int operation)
{
  const GantryProblem *problem = timetable->problem;
  const GantryProblemJob *job = &problem->jobs[problem->operations[operation].job];

  if (operation > job->first_open)
    return timetable->entries[operation - 1].placed;
  for (int i = 0; i < job->n_after; i++)
    if (!timetable->entries[problem->jobs[job->after[i]].end - 1].placed)
      return FALSE;
  return TRUE;
}

/* What the job itself waits for, with its recorded steps up to @end. */
static GantryCause
find_arrival (const GantryTimetable *timetable, const GantryProblemJob *job, int end)
{
  const GantryProblem *problem = timetable->problem;
  GantryCause cause = gantry_cause (GANTRY_CAUSE_NOW, -1, -1, 0);

  gantry_cause_raise (&cause, gantry_cause (GANTRY_CAUSE_RELEASE, -1, -1, job->release));
  for (int o = job->first; o < end; o++)
    gantry_cause_raise (
        &cause, gantry_cause (GANTRY_CAUSE_STEP, -1, o,
                              problem->operations[o].record.end + problem->operations[o].wait));
  for (int i = 0; i < job->n_after; i++)
    {
      int last = problem->jobs[job->after[i]].end - 1;

      if (timetable->entries[last].placed)
        gantry_cause_raise (&cause, gantry_cause (GANTRY_CAUSE_JOB, job->after[i], last,
                                                  timetable->completions[job->after[i]]));
    }
  return cause;
}

static GantryCause
follow_job (const GantryTimetable *timetable, const GantryRequest *request,
            const GantryOption *option)
{
  const GantryProblem *problem = timetable->problem;
  int o = request->operation;
  const GantryOperation *operation = &problem->operations[o];
  const GantryProblemJob *job = &problem->jobs[operation->job];

  if (o == job->first || !timetable->entries[o - 1].placed)
    return find_arrival (timetable, job, job->first_open);

  const GantryEntry *before = &timetable->entries[o - 1];
  GantryCause cause =
      gantry_cause (GANTRY_CAUSE_STEP, -1, o - 1, before->slot.end + operation[-1].wait);
  gboolean lots = operation[-1].transfer > 0
                  && gantry_passes_lots (problem, o - 1, before->slot.machine, option->machine);

  if (lots)
    {
      GantryWorkPeriod own = { before->option, MAX (before->slot.start, 0), before->work,
                               before->stretch };
      GantryWorkPeriod next = { option, 0, option->work, request->stretch };

      if (request->stretch > 0)
        next.work = gantry_stretch (next.work, request->stretch);
      cause.kind = GANTRY_CAUSE_LOT;
      cause.time = gantry_follow_lots (problem, o - 1, own, next);
    }
  if (o == job->first_open || (!lots && cause.time < job->ready))
    gantry_cause_raise (&cause, find_arrival (timetable, job, job->first_open - lots));
  return cause;
}

GantryCause
gantry_timetable_find_supply (const GantryTimetable *timetable, const GantryRequest *requests,
                              int n)
{
  const GantryProblem *problem = timetable->problem;
  GantryCause cause = gantry_cause (GANTRY_CAUSE_NOW, -1, -1, 0);

  for (int i = 0; i < n; i++)
    {
      const GantryOperation *operation = &problem->operations[requests[i].operation];

      for (int k = 0; k < operation->n_takes; k++)
        {
          GantryPortion take = operation->takes[k];

          for (int other = 0; other < i; other++)
            {
              const GantryOperation *fellow = &problem->operations[requests[other].operation];

              for (int t = 0; t < fellow->n_takes; t++)
                take.amount +=
                    fellow->takes[t].material == take.material ? fellow->takes[t].amount : 0;
            }

          GantryMinutes time =
              gantry_profile_find_supply (&timetable->bookings->stock[take.material], take.amount,
                                          problem->materials[take.material].lead);

          gantry_cause_raise (&cause,
                              gantry_cause (GANTRY_CAUSE_MATERIAL, take.material, -1, time));
        }
    }
  return cause;
}

GantryCause
gantry_timetable_ready (const GantryTimetable *timetable, const GantryRequest *request,
                        const GantryOption *option)
{
  const GantryOperation *operation = &timetable->problem->operations[request->operation];
  GantryCause cause = follow_job (timetable, request, option);

  if (operation->n_takes > 0 && !(request->flags & GANTRY_PLACE_ALONE))
    gantry_cause_raise (&cause, gantry_timetable_find_supply (timetable, request, 1));
  gantry_cause_raise (&cause, gantry_cause (GANTRY_CAUSE_PIN, -1, -1, operation->pin_start));
  gantry_cause_raise (&cause, gantry_cause (GANTRY_CAUSE_CHOICE, -1, -1, request->not_before));
  return cause;
}
