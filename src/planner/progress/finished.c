#include "planner/progress/finished.h"

#include "model/project/edits.h"
#include "planner/kept-plans.h"
#include "planner/progress/record.h"
#include "planner/retiming.h"

static gboolean
is_finished (const GantryProblem *problem, int job)
{
  const GantryOperation *last = &problem->operations[problem->jobs[job].end - 1];

  return last->state == GANTRY_STATE_DONE && last->record.end + last->wait <= 0;
}

int
gantry_problem_count_finished (const GantryProblem *problem)
{
  int count = 0;

  for (int job = 0; job < problem->n_jobs; job++)
    count += is_finished (problem, job);
  return count;
}

/* A machine without an initial family has that of its last job, which may be about to go. */
static void
keep_families (GantryProject *project, const GantryProblem *problem)
{
  g_autofree int *lasts = g_new0 (int, problem->n_machines + 1); /* Plus one. */

  for (int o = 0; o < problem->n_operations; o++)
    {
      const GantrySlot *record = &problem->operations[o].record;
      int m = record->machine;

      if (m != GANTRY_NO_MACHINE && !problem->operations[o].untimed
          && (lasts[m] == 0 || record->start >= problem->operations[lasts[m] - 1].record.start))
        lasts[m] = o + 1;
    }
  for (int m = 0; m < problem->n_machines; m++)
    if (gantry_project_machine (project, m)->initial == NULL && lasts[m] > 0)
      gantry_project_record_family (project, problem, m, lasts[m] - 1);
}

static void
keep_up_to_date (GantrySavedPlan **saved, const GantryProblem *before, const GantryProblem *after)
{
  if (*saved == NULL || (*saved)->shop != NULL || gantry_saved_plan_is_stale (*saved, before))
    return;

  GantrySavedPlan *renewed = gantry_saved_plan_renew (*saved, after);

  if (renewed != NULL)
    {
      gantry_saved_plan_unref (*saved);
      *saved = renewed;
    }
}

gboolean
gantry_project_clear_finished (GantryProject *project, GError **error)
{
  g_autoptr (GantryProblem) before = gantry_problem_new (project, error);

  if (before == NULL)
    return FALSE;

  keep_families (project, before);
  for (int job = before->n_jobs - 1; job >= 0; job--)
    if (is_finished (before, job))
      gantry_project_remove (project, GANTRY_ROW_JOB, before->jobs[job].row);

  g_autoptr (GantryProblem) after = gantry_problem_new (project, error);

  if (after == NULL)
    return FALSE;

  keep_up_to_date (&project->plan, before, after);
  for (guint i = 0; i < project->kept_plans->len; i++)
    keep_up_to_date ((GantrySavedPlan **) &project->kept_plans->pdata[i], before, after);
  return TRUE;
}
