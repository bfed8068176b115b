/* Faults of jobs: their work, links, progress and pins. */

#include "config.h"

#include <glib/gi18n.h>

#include "model/limits.h"
#include "model/project/faults-private.h"
#include "model/project/links.h"
#include "model/project/objective.h"

#define report(inspection, field, item, ...)                                                       \
  gantry_inspection_report (inspection, field, item, -1, __VA_ARGS__)

/* NULL when there is none. */
static const GantryMachine *
find_machine (const GantryInspection *inspection, const char *id)
{
  int index = gantry_index_find (inspection->index[GANTRY_ROW_MACHINE], id);

  return index >= 0 ? gantry_project_machine (inspection->project, index) : NULL;
}

static const GantryAlternative *
find_alternative (const GantryStep *step, const char *machine)
{
  for (guint i = 0; i < step->on->len; i++)
    if (g_strcmp0 (g_array_index (step->on, GantryAlternative, i).machine, machine) == 0)
      return &g_array_index (step->on, GantryAlternative, i);
  return NULL;
}

static void
inspect_work (GantryInspection *inspection, const GantryJob *job, const GantryRouting *routing)
{
  inspection->n_operations += routing->steps->len;

  /* Past the limits the project is refused anyway, and counting on could take minutes. */
  for (int k = 0; k < (int) routing->steps->len && inspection->n_options <= GANTRY_MAX_OPTIONS
                  && inspection->n_operations <= GANTRY_MAX_OPERATIONS;
       k++)
    {
      const GantryStep *step = &g_array_index (routing->steps, GantryStep, k);
      GantryMinutes longest = gantry_step_get_work (step, job->quantity);

      for (guint i = 0; i < step->on->len; i++)
        {
          const GantryAlternative *on = &g_array_index (step->on, GantryAlternative, i);
          const GantryMachine *machine = find_machine (inspection, on->machine);

          if (machine == NULL || machine->efficiency <= 0)
            continue;

          GantryMinutes work = gantry_step_get_work_on (step, on, machine->efficiency,
                                                        machine->capacity, job->quantity);

          longest = MAX (longest, work);
          inspection->work += (double) on->setup;
        }
      inspection->n_options += step->on->len;
      inspection->n_takes += step->takes->len;
      if (step->transfer > 0 && job->quantity / step->transfer > GANTRY_MAX_LOTS)
        report (
            inspection, GANTRY_FIELD_QUANTITY, -1,
            _ ("Step %d passes on more lots than the limit of %d. Make its transfer lot larger."),
            k + 1, GANTRY_MAX_LOTS);
      if (longest > GANTRY_MAX_NUMBER)
        report (inspection, GANTRY_FIELD_QUANTITY, -1,
                _ ("Step %d takes longer than the limit of %d minutes."), k + 1, GANTRY_MAX_NUMBER);
      else
        inspection->work += (double) (longest + step->wait);
    }
}

static void
inspect_links (GantryInspection *inspection, const GantryJob *job, int closing_link)
{
  for (int i = 0; i < (int) job->after->len; i++)
    {
      const char *id = g_array_index (job->after, const char *, i);

      if (gantry_index_find (inspection->index[GANTRY_ROW_JOB], id) < 0)
        report (inspection, GANTRY_FIELD_AFTER, i,
                _ ("It comes after “%s”, but there is no such job."), id != NULL ? id : "");
      else if (i == closing_link)
        report (inspection, GANTRY_FIELD_AFTER, i,
                _ ("It comes after “%s”, which in turn waits for it: the links form a cycle."), id);
    }
}

static const GantryStep *
find_step (GantryInspection *inspection, const GantryRouting *routing, int step, GantryField field,
           int item)
{
  if (step >= 0 && step < (int) routing->steps->len)
    return &g_array_index (routing->steps, GantryStep, step);
  report (inspection, field, item, _ ("Its routing has no step %d."), step + 1);
  return NULL;
}

/* A format that takes the step's number, or NULL. */
static const char *
judge_times (const GantryClock *clock, const GantryProgress *progress)
{
  GantryMinutes start = gantry_clock_to_minutes (clock, progress->start, GANTRY_DAY_START);
  GantryMinutes end = gantry_clock_to_minutes (clock, progress->end, GANTRY_DAY_START);

  if (progress->running)
    return start > 0 ? _ ("Step %d is running, but starts after now.") : NULL;
  if (progress->end.kind == GANTRY_MOMENT_NONE)
    return start > 0 ? _ ("Step %d is done, but starts after now.") : NULL;
  if (end > 0)
    return _ ("Step %d is done, but ends after now.");
  if (progress->start.kind != GANTRY_MOMENT_NONE && end < start)
    return _ ("Step %d ends before it starts.");
  return NULL;
}

/* Likewise. */
static const char *
judge_progress (const GantryInspection *inspection, const GantryJob *job, const GantryStep *step,
                const GantryProgress *progress)
{
  const GantryProgress *before = gantry_job_find_progress (job, progress->step - 1);

  if (gantry_job_find_progress (job, progress->step) != progress)
    return _ ("The progress of step %d is given twice.");
  if (progress->step > 0
      && (before == NULL || (before->running && !(progress->running && step[-1].transfer > 0))))
    return _ ("Step %d has begun, but the step before it is not done.");
  if (progress->running && step->on->len > 0 && progress->machine == NULL)
    return _ ("Step %d is running, but on no machine.");
  if (progress->running && step->on->len == 0 && progress->machine != NULL)
    return _ ("Step %d is done outside, so it cannot be running on a machine.");
  if (progress->running && job->hold)
    return _ ("It is on hold, but step %d is running. Release the hold, or stop the step.");
  if (progress->running && progress->remaining == GANTRY_NOT_GIVEN && progress->machine != NULL
      && find_alternative (step, progress->machine) == NULL)
    return _ ("Step %d is running on a machine that its routing does not list. Give the time that "
              "remains.");
  return judge_times (inspection->clock, progress);
}

/* @runner holds, for each machine, the job that was seen to be running there. */
static void
inspect_progress (GantryInspection *inspection, const GantryJob *job, const GantryRouting *routing,
                  int item, const char **runner)
{
  const GantryField field = GANTRY_FIELD_PROGRESS;
  const GantryProgress *progress = &g_array_index (job->progress, GantryProgress, item);
  const GantryStep *step = find_step (inspection, routing, progress->step, field, item);

  if (step == NULL || !gantry_inspect_moment (inspection, progress->start, field, item)
      || (!progress->running && !gantry_inspect_moment (inspection, progress->end, field, item)))
    return;

  const char *fault = judge_progress (inspection, job, step, progress);
  int machine = gantry_index_find (inspection->index[GANTRY_ROW_MACHINE], progress->machine);

  inspection->work += progress->running ? (double) progress->remaining : 0;
  if (fault != NULL)
    report (inspection, field, item, fault, progress->step + 1);
  else if (progress->machine != NULL && machine < 0)
    report (inspection, field, item, _ ("Step %d runs on “%s”, but there is no such machine."),
            progress->step + 1, progress->machine);
  else if (progress->running && machine >= 0 && runner[machine] != NULL)
    report (inspection, field, item, _ ("It is running on “%s”, but so is “%s”."),
            progress->machine, runner[machine]);
  else if (progress->running && machine >= 0
           && gantry_project_machine (inspection->project, machine)->capacity == 0)
    runner[machine] = job->row.id;
}

static void
inspect_pin (GantryInspection *inspection, const GantryJob *job, const GantryRouting *routing,
             int item)
{
  const GantryPin *pin = &g_array_index (job->pins, GantryPin, item);
  const GantryStep *step = find_step (inspection, routing, pin->step, GANTRY_FIELD_PIN, item);

  /* Progress overrides a pin. */
  if (step == NULL || gantry_job_find_progress (job, pin->step) != NULL)
    return;

  gantry_inspect_moment (inspection, pin->start, GANTRY_FIELD_PIN, item);
  if (gantry_job_find_pin (job, pin->step) != pin)
    report (inspection, GANTRY_FIELD_PIN, item, _ ("Step %d is pinned twice."), pin->step + 1);
  else if (pin->machine != NULL && find_alternative (step, pin->machine) == NULL)
    report (inspection, GANTRY_FIELD_PIN, item,
            _ ("Step %d is pinned to “%s”, where it cannot run."), pin->step + 1, pin->machine);
}

static const GantryRouting *
find_routing (GantryInspection *inspection, const GantryJob *job)
{
  int index = gantry_index_find (inspection->index[GANTRY_ROW_ROUTING], job->routing);

  if (job->routing == NULL)
    report (inspection, GANTRY_FIELD_ROUTING, -1, _ ("It needs a routing."));
  else if (index < 0)
    report (inspection, GANTRY_FIELD_ROUTING, -1, _ ("There is no routing “%s”."), job->routing);
  else if (gantry_project_routing (inspection->project, index)->steps->len == 0)
    report (inspection, GANTRY_FIELD_ROUTING, -1, _ ("Its routing “%s” has no steps."),
            job->routing);
  else
    return gantry_project_routing (inspection->project, index);
  return NULL;
}

void
gantry_inspect_jobs (GantryInspection *inspection)
{
  const GantryProject *project = inspection->project;
  int n_jobs = gantry_project_count (project, GANTRY_ROW_JOB);
  g_autofree int *closing = g_new (int, n_jobs);
  g_autofree const char **runner =
      g_new0 (const char *, gantry_project_count (project, GANTRY_ROW_MACHINE));

  g_free (gantry_project_order_jobs (project, inspection->index[GANTRY_ROW_JOB], closing));

  for (int j = 0; j < n_jobs; j++)
    {
      const GantryJob *job = gantry_project_job (project, j);
      double weight = (double) MAX (job->weight, job->earliness_weight) / GANTRY_DECIMAL_ONE;

      gantry_inspect_row (inspection, GANTRY_ROW_JOB, j);
      gantry_inspect_moment (inspection, job->release, GANTRY_FIELD_RELEASE, -1);
      gantry_inspect_moment (inspection, job->due, GANTRY_FIELD_DUE, -1);
      inspect_links (inspection, job, closing[j]);
      inspection->weight += MAX (weight * GANTRY_WEIGHT_ONE, 1);

      const GantryRouting *routing = find_routing (inspection, job);

      if (routing == NULL)
        continue;
      if (job->quantity < 0)
        report (inspection, GANTRY_FIELD_QUANTITY, -1, _ ("Its quantity is negative."));
      else
        inspect_work (inspection, job, routing);
      for (int i = 0; i < (int) job->progress->len; i++)
        inspect_progress (inspection, job, routing, i, runner);
      for (int i = 0; i < (int) job->pins->len; i++)
        inspect_pin (inspection, job, routing, i);
      for (int i = 0; i < (int) job->made->len; i++)
        find_step (inspection, routing, g_array_index (job->made, GantryMade, i).step,
                   GANTRY_FIELD_MADE, i);
      for (int i = 0; i < (int) job->takes->len; i++)
        find_step (inspection, routing, g_array_index (job->takes, GantryTake, i).step,
                   GANTRY_FIELD_TAKES, i);
      gantry_inspect_takes (inspection, job->takes, -1);
      inspection->n_takes += job->takes->len;
    }
}
