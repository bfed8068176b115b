/* Turns the reports on a job into its progress. What the project has as done stays done. */

#include "config.h"

#include <glib/gi18n.h>

#include "io/spreadsheet/building/cells.h"
#include "io/spreadsheet/building/passes.h"
#include "io/spreadsheet/building/reports.h"
#include "io/spreadsheet/import/status-words.h"
#include "io/spreadsheet/update/matching.h"

typedef struct
{
  GantryStatus status;
  gboolean counted;   /* Whether it gives the pieces made, */
  GantryDecimal made; /* as a part of the job's quantity. */
  GantryProgress progress;
} Reading;

typedef struct
{
  GantryBuilder *builder;
  const GantryClock *clock;
  GArray *starts; /* Start: steps that may be running. */
} Applier;

typedef struct
{
  int job;
  GantryProgress progress;
} Start;

/* A bare date is too rough for the record of a step, and a time after now would be a fault. */
static GantryMoment
take_past_time (const Applier *applier, GantryPlace place)
{
  GantryMoment moment = { GANTRY_MOMENT_NONE };

  if (!gantry_take_moment (applier->builder, place, &moment) || moment.kind <= GANTRY_MOMENT_DATE
      || !gantry_clock_is_dated (applier->clock)
      || gantry_clock_to_minutes (applier->clock, moment, GANTRY_DAY_START) > 0)
    return (GantryMoment){ GANTRY_MOMENT_NONE };
  return moment;
}

static const char *
find_machine (GantryPlace row, const GantryStep *step)
{
  const char *named =
      gantry_name (gantry_import_table_text (row.table, row.row, GANTRY_MEANING_MACHINE));

  if (gantry_step_runs_on (step, named))
    return named;
  return step->on->len == 1 ? g_array_index (step->on, GantryAlternative, 0).machine : NULL;
}

static Reading
read_report (const Applier *applier, GantryReport report, const GantryJob *job,
             const GantryRouting *routing)
{
  GantryBuilder *builder = applier->builder;
  GantryPlace row = report.row;
  Reading reading = { GANTRY_STATUS_FINISHED, .progress.step = report.step };
  GantryDecimal quantity = job->quantity, left;

  if (row.table == NULL)
    return reading;
  reading.status = gantry_read_row_status (builder->choices, row.table, row.row);
  gantry_take_number (builder, gantry_place_of (row, GANTRY_MEANING_QUANTITY), &quantity);
  reading.counted =
      gantry_take_number (builder, gantry_place_of (row, GANTRY_MEANING_MADE), &reading.made);
  if (gantry_take_number (builder, gantry_place_of (row, GANTRY_MEANING_LEFT), &left))
    {
      reading.made = MAX (quantity - left, 0);
      reading.counted = TRUE;
    }
  if (reading.status < GANTRY_STATUS_FINISHED
      && (reading.made > 0
              ? reading.made >= quantity
              : gantry_place_has_value (gantry_place_of (row, GANTRY_MEANING_ACTUAL_END))))
    reading.status = GANTRY_STATUS_FINISHED;
  reading.made = MIN (reading.made, job->quantity);
  if (report.step == GANTRY_WHOLE_JOB)
    return reading;

  reading.progress.machine =
      find_machine (row, &g_array_index (routing->steps, GantryStep, report.step));
  reading.progress.start =
      take_past_time (applier, gantry_place_of (row, GANTRY_MEANING_ACTUAL_START));
  reading.progress.end = take_past_time (applier, gantry_place_of (row, GANTRY_MEANING_ACTUAL_END));
  return reading;
}

static void
mark_done (GantryJob *job, GantryProgress progress)
{
  const GantryProgress *old = gantry_job_find_progress (job, progress.step);

  if (progress.end.kind == GANTRY_MOMENT_NONE || progress.end.minutes < progress.start.minutes)
    {
      if (old != NULL && !old->running)
        return;
      progress = (GantryProgress){ .step = progress.step };
    }
  gantry_job_set_progress (job, progress);
  gantry_job_set_made (job, progress.step, 0);
  gantry_job_clear_pin (job, progress.step);
}

static gboolean
is_done (const GantryJob *job, int step)
{
  const GantryProgress *progress = gantry_job_find_progress (job, step);

  return progress != NULL && !progress->running;
}

static int
count_done (const GantryJob *job, const GantryRouting *routing)
{
  int count = 0;

  while (count < (int) routing->steps->len && is_done (job, count))
    count++;
  return count;
}

/* A count is newer than any estimate of the time that remains. */
static void
set_made (GantryJob *job, const GantryRouting *routing, int step, GantryDecimal made)
{
  const GantryProgress *running = gantry_job_find_progress (job, step);

  if (is_done (job, step) || made == gantry_job_get_made (job, step))
    return;
  gantry_job_set_made (job, step, made);
  if (running != NULL
      && gantry_step_runs_on (&g_array_index (routing->steps, GantryStep, step), running->machine))
    {
      GantryProgress counted = *running;

      counted.remaining = GANTRY_NOT_GIVEN;
      gantry_job_set_progress (job, counted);
    }
}

static void
apply_reading (GantryJob *job, const GantryRouting *routing, const Reading *reading)
{
  int step = reading->progress.step, n_steps = (int) routing->steps->len;

  if (reading->status == GANTRY_STATUS_FINISHED)
    for (int k = 0; k < (step == GANTRY_WHOLE_JOB ? n_steps : step + 1); k++)
      mark_done (job, k == step ? reading->progress : (GantryProgress){ .step = k });
  else if (step != GANTRY_WHOLE_JOB && reading->counted)
    set_made (job, routing, step, reading->made);
  /* The pieces that an order has delivered have passed all its steps. */
  else if (step == GANTRY_WHOLE_JOB)
    for (int k = 0; k < n_steps; k++)
      set_made (job, routing, k, MAX (reading->made, gantry_job_get_made (job, k)));
}

static void
hold (GantryJob *job)
{
  job->hold = TRUE;
  for (guint i = job->progress->len; i-- > 0;)
    if (g_array_index (job->progress, GantryProgress, i).running)
      g_array_remove_index (job->progress, i);
}

static void
apply_reports (Applier *applier, int index, const GArray *reports, const GantryRouting *routing)
{
  GantryBuilder *builder = applier->builder;
  GantryJob *job = gantry_project_edit (builder->project, GANTRY_ROW_JOB, index);
  gboolean held = FALSE, released = FALSE, cancelled = FALSE, wanted = FALSE;
  GantryPlace cancelled_step = GANTRY_NOWHERE;

  for (guint i = 0; i < reports->len; i++)
    {
      GantryReport report = g_array_index (reports, GantryReport, i);
      Reading reading = read_report (applier, report, job, routing);

      apply_reading (job, routing, &reading);
      held |= reading.status == GANTRY_STATUS_HELD;
      released |= reading.status == GANTRY_STATUS_OPEN || reading.status == GANTRY_STATUS_STARTED;
      if (reading.status == GANTRY_STATUS_CANCELLED && report.step == GANTRY_WHOLE_JOB)
        cancelled = TRUE;
      else if (reading.status == GANTRY_STATUS_CANCELLED)
        cancelled_step = report.row;
      else
        wanted |= report.row.table != NULL && report.step != GANTRY_WHOLE_JOB;
      if (reading.status < GANTRY_STATUS_HELD && reading.progress.start.kind != GANTRY_MOMENT_NONE
          && reading.progress.end.kind == GANTRY_MOMENT_NONE && reading.progress.machine != NULL)
        g_array_append_vals (applier->starts, &(Start){ index, reading.progress }, 1);
    }

  if (cancelled || (cancelled_step.table != NULL && !wanted))
    g_hash_table_insert (builder->ended, (gpointer) job->row.id,
                         GINT_TO_POINTER (GANTRY_STATUS_CANCELLED));
  else if (count_done (job, routing) == (int) routing->steps->len)
    g_hash_table_insert (builder->ended, (gpointer) job->row.id,
                         GINT_TO_POINTER (GANTRY_STATUS_FINISHED));
  else if (cancelled_step.table != NULL)
    gantry_builder_refuse (builder, cancelled_step,
                           _ ("One step of “%s” is cancelled, but its routing has it. Give the job "
                              "a routing without that step."),
                           job->row.id);
  else if (held)
    hold (job);
  else if (released)
    job->hold = FALSE;
}

/* A step with an actual start is running, if it is its job's turn and its machine is free. */
static void
start_steps (const Applier *applier)
{
  GantryProject *project = applier->builder->project;
  g_autoptr (GHashTable) busy = g_hash_table_new (NULL, NULL);

  for (int i = 0; i < gantry_project_count (project, GANTRY_ROW_JOB); i++)
    {
      const GArray *records = gantry_project_job (project, i)->progress;

      for (guint k = 0; k < records->len; k++)
        if (g_array_index (records, GantryProgress, k).running)
          g_hash_table_add (busy, (gpointer) g_array_index (records, GantryProgress, k).machine);
    }
  for (guint i = 0; i < applier->starts->len; i++)
    {
      Start start = g_array_index (applier->starts, Start, i);
      GantryJob *job = gantry_project_edit (project, GANTRY_ROW_JOB, start.job);

      start.progress.running = TRUE;
      start.progress.remaining = GANTRY_NOT_GIVEN;
      if (!job->hold
          && start.progress.step
                 == count_done (job, gantry_builder_find_routing (applier->builder, job->routing))
          && gantry_job_find_progress (job, start.progress.step) == NULL
          && g_hash_table_add (busy, (gpointer) start.progress.machine))
        {
          gantry_job_set_progress (job, start.progress);
          gantry_job_clear_pin (job, start.progress.step);
        }
    }
}

/* More or fewer pieces change what remains of a running step. */
static void
follow_quantity (GantryBuilder *builder, int index, const GantryRouting *routing)
{
  const GantryJob *old = gantry_project_job (builder->old, index);
  const GantryJob *job = gantry_project_job (builder->project, index);
  int position = count_done (job, routing);
  const GantryProgress *running = gantry_job_find_progress (job, position);

  if (old->quantity == job->quantity || running == NULL || running->remaining == GANTRY_NOT_GIVEN
      || position == (int) routing->steps->len || builder->own_tables)
    return;

  const GantryStep *step = &g_array_index (routing->steps, GantryStep, position);
  int machine = gantry_builder_find (builder, GANTRY_ROW_MACHINE, running->machine);
  GantryProgress progress = *running;
  GantryMinutes change =
      gantry_step_get_work (step, job->quantity) - gantry_step_get_work (step, old->quantity);

  for (guint i = 0; i < step->on->len && machine >= 0; i++)
    {
      const GantryAlternative *on = &g_array_index (step->on, GantryAlternative, i);
      GantryDecimal efficiency = gantry_project_machine (builder->project, machine)->efficiency;

      if (on->machine == running->machine)
        change = gantry_alternative_get_work (on, efficiency, job->quantity)
                 - gantry_alternative_get_work (on, efficiency, old->quantity);
    }
  progress.remaining = MAX (progress.remaining + change, 0);
  gantry_job_set_progress (gantry_project_edit (builder->project, GANTRY_ROW_JOB, index), progress);
}

void
gantry_apply_reports (GantryBuilder *builder)
{
  g_autoptr (GantryClock) clock = gantry_project_new_clock (builder->project);
  g_autoptr (GArray) starts = g_array_new (FALSE, FALSE, sizeof (Start));
  Applier applier = { builder, clock, starts };

  for (int i = 0; i < gantry_project_count (builder->project, GANTRY_ROW_JOB); i++)
    {
      const GantryJob *job = gantry_project_job (builder->project, i);
      const GArray *reports = gantry_get_reports (builder, job->row.id);
      const GantryRouting *routing = gantry_builder_find_routing (builder, job->routing);

      if (routing != NULL && builder->old != NULL
          && i < gantry_project_count (builder->old, GANTRY_ROW_JOB))
        follow_quantity (builder, i, routing);
      if (routing != NULL && reports != NULL)
        apply_reports (&applier, i, reports, routing);
    }
  start_steps (&applier);
}
