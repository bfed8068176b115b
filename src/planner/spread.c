#include "planner/spread.h"

#include <math.h>

#include "model/limits.h"
#include "model/plan/problem.h"

#define FEWEST_STEPS 5

static gboolean
is_timed (const GantryProgress *progress)
{
  return !progress->running && progress->machine != NULL
         && progress->start.kind != GANTRY_MOMENT_NONE && progress->end.kind != GANTRY_MOMENT_NONE;
}

/* The shop as it was before its first record, whose calendars and work then cover all of them. */
static GantryProblem *
new_past_problem (const GantryProject *project, const GantryClock *clock)
{
  g_autoptr (GantryProject) past = gantry_project_copy_shop (project);
  GantryMinutes first = 0;

  for (int row = 0; row < gantry_project_count (past, GANTRY_ROW_JOB); row++)
    {
      GantryJob *job = gantry_project_edit (past, GANTRY_ROW_JOB, row);

      for (guint i = 0; i < job->progress->len; i++)
        if (is_timed (&g_array_index (job->progress, GantryProgress, i)))
          first = MIN (first, gantry_clock_to_minutes (
                                  clock, g_array_index (job->progress, GantryProgress, i).start,
                                  GANTRY_DAY_START));
      g_array_set_size (job->progress, 0);
      g_array_set_size (job->pins, 0);
      g_array_set_size (job->made, 0);
      job->hold = FALSE;
    }

  /* What has been used up since must not count as a shortage. */
  for (int row = 0; row < gantry_project_count (past, GANTRY_ROW_MATERIAL); row++)
    ((GantryMaterial *) gantry_project_edit (past, GANTRY_ROW_MATERIAL, row))->lead = 0;
  if (gantry_clock_is_dated (clock))
    past->now = gantry_clock_to_moment (clock, first);
  return gantry_problem_new (past, NULL);
}

/* 0 where it cannot be told. */
static double
find_ratio (const GantryProject *project, const GantryProblem *past, int job,
            const GantryProgress *progress)
{
  int o = past->jobs[job].first + progress->step;
  int machine = gantry_project_find (project, GANTRY_ROW_MACHINE, progress->machine);
  const GantryOption *option = o < past->jobs[job].end && machine >= 0
                                   ? gantry_operation_find_option (&past->operations[o], machine)
                                   : NULL;

  if (option == NULL || option->work == 0)
    return 0;

  GantryMinutes start = gantry_clock_to_minutes (past->clock, progress->start, GANTRY_DAY_START);
  GantryMinutes end = gantry_clock_to_minutes (past->clock, progress->end, GANTRY_DAY_END);
  GantryMinutes worked = start < 0 ? end - start
                                   : gantry_timeline_worked (option->mode->run_time, end)
                                         - gantry_timeline_worked (option->mode->run_time, start);

  return worked != option->work ? (double) worked / (double) option->work : 0;
}

GantryDecimal
gantry_project_estimate_spread (const GantryProject *project, int *n_steps)
{
  g_autoptr (GantryClock) clock = gantry_project_new_clock (project);
  g_autoptr (GantryProblem) past = new_past_problem (project, clock);
  double sum = 0, squares = 0;

  *n_steps = 0;
  for (int job = 0; past != NULL && job < past->n_jobs; job++)
    {
      const GArray *records = gantry_project_job (project, past->jobs[job].row)->progress;

      for (guint i = 0; i < records->len; i++)
        {
          const GantryProgress *progress = &g_array_index (records, GantryProgress, i);
          double ratio = is_timed (progress) ? find_ratio (project, past, job, progress) : 0;

          *n_steps += ratio > 0;
          sum += fmax (ratio, 0);
          squares += ratio > 0 ? ratio * ratio : 0;
        }
    }
  if (*n_steps < FEWEST_STEPS)
    return 0;

  double mean = sum / *n_steps;
  double deviation = sqrt (fmax (squares - sum * mean, 0) / (*n_steps - 1));

  return llround (100 * fmin (deviation / mean, GANTRY_MAX_SPREAD)) * (GANTRY_DECIMAL_ONE / 100);
}
