#include "solver/search/new-jobs.h"

#include "solver/heap.h"
#include "solver/run-method.h"

/* The times that are tried for a job to begin, and the operations that may be placed for all. */
#define MOST_TRIES 16
#define MOST_PLACINGS 2000000

/* Takes @plan. */
static GantryPlan *
fit_job (const GantrySettings *settings, GantryPlan *plan, int job, int n_tries)
{
  const GantryProblem *problem = plan->problem;
  const GantryProblemJob *data = &problem->jobs[job];
  g_autoptr (GantryPlan) base = plan;
  g_autofree int *order = g_new (int, problem->n_open);
  g_autofree int *machines = gantry_plan_dup_machines (base);
  g_autofree GantryMinutes *holds = g_new0 (GantryMinutes, problem->n_operations);
  GantryMinutes first = MAX (data->ready, settings->freeze),
                last = MAX (MIN (data->due, base->completions[job]), first);
  g_autofree gboolean *moved = g_new0 (gboolean, problem->n_jobs);
  GantryPlan *best = gantry_plan_ref (base);

  moved[job] = TRUE;
  for (int i = 0; i < problem->n_open && base->slots[base->order[i]].start < settings->freeze; i++)
    holds[base->order[i]] = base->slots[base->order[i]].start;
  for (int o = data->first_open; o < data->end; o++)
    machines[o] = GANTRY_NO_MACHINE;

  /* From the latest, which among equals disturbs least. */
  for (int i = n_tries; i-- > 0;)
    {
      g_autoptr (GantryTimetable) timetable = gantry_timetable_new (problem);

      gantry_plan_list_with_jobs_at (base, moved, first + (last - first) * i / n_tries, order);
      if (!gantry_timetable_place_list (timetable,
                                        &(GantryList){ order, machines, holds, base->slots })
          || timetable->n_conflicts > best->n_conflicts
          || gantry_timetable_cost (timetable, settings->objective)
                 >= best->costs[settings->objective])
        continue;

      GantryPlan *tried = gantry_plan_new_from_timetable (timetable, NULL);

      if (tried != NULL)
        {
          gantry_plan_unref (best);
          best = tried;
        }
    }
  return best;
}

GantryPlan *
gantry_fit_new_jobs (GantryRun *run, const GantryPlan *start)
{
  const GantryProblem *problem = start->problem;
  const gboolean *is_new = gantry_run_get_new_jobs (run);
  g_autoptr (GArray) jobs = gantry_heap_new ();
  GantryPlan *plan = gantry_plan_ref (start);

  for (int j = 0; is_new != NULL && j < problem->n_jobs; j++)
    if (is_new[j])
      gantry_heap_push (jobs, (double) problem->jobs[j].due, j);

  int n_tries =
      (int) MIN (MOST_PLACINGS / (problem->n_open * (gint64) MAX (jobs->len, 1)), MOST_TRIES);

  while (n_tries > 0 && jobs->len > 0 && gantry_run_spend (run, 0))
    plan = fit_job (gantry_run_get_settings (run), plan, gantry_heap_pop (jobs).number, n_tries);
  return plan;
}
