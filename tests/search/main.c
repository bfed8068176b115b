#include <locale.h>

#include "search-tests.h"

GantrySettings
settings_for (GantryObjective objective, gint64 work)
{
  GantrySettings settings = GANTRY_SETTINGS_INIT;

  settings.objective = objective;
  settings.work = work;
  settings.threads = 1;
  return settings;
}

GantryRun *
finished_run (const GantryProblem *problem, GantrySettings settings, const GantryPlan *start)
{
  g_autoptr (GError) error = NULL;
  GantryRun *run = gantry_run_new (problem, &settings, &error);

  g_assert_no_error (error);
  gantry_run_set_start (run, start);
  gantry_run_execute (run, &error);
  g_assert_no_error (error);
  return run;
}

GantryPlan *
best_plan (const GantryProblem *problem, GantrySettings settings, const GantryPlan *start)
{
  g_autoptr (GantryRun) run = finished_run (problem, settings, start);
  g_autoptr (GantryOutcome) outcome = gantry_run_dup_outcome (run);

  return gantry_plan_ref (outcome->plan);
}

GantryProject *
job_shop (guint32 seed, int n_jobs, int n_machines, int n_options)
{
  GantryProject *project = gantry_project_new ();
  g_autoptr (GRand) random = g_rand_new_with_seed (seed);

  for (int j = 0; j < n_jobs; j++)
    {
      g_autofree char *id = g_strdup_printf ("J%d", j);
      g_autoptr (GString) route = g_string_new (NULL);

      for (int step = 0; step < n_machines; step++)
        {
          int machine = g_rand_int_range (random, 0, n_machines);

          for (int k = 0; k < n_options; k++)
            g_string_append_printf (route, "%cM%d:%d", k == 0 ? ' ' : '|',
                                    (machine + k) % n_machines, g_rand_int_range (random, 0, 30));
        }

      GantryJob *job = test_add_job (project, id, route->str + 1);

      job->release = gantry_moment_plain (g_rand_int_range (random, 0, 10));
      job->due = gantry_moment_plain (g_rand_int_range (random, 10 * n_machines, 25 * n_machines));
      job->weight = GANTRY_DECIMAL (g_rand_int_range (random, 0, 5));
    }
  return project;
}

GantryProject *
next_project (guint32 *seed, int least, int most)
{
  for (;;)
    {
      g_autoptr (GantryProject) project = test_random_project (++*seed, most);
      g_autoptr (GantryProblem) problem = test_problem (project);

      if (problem->n_open >= least && problem->n_open <= most)
        return g_steal_pointer (&project);
    }
}

void
assert_same_plan (const GantryPlan *a, const GantryPlan *b)
{
  for (int i = 0; i < a->problem->n_operations; i++)
    {
      g_assert_cmpint (a->slots[i].machine, ==, b->slots[i].machine);
      g_assert_cmpint (a->slots[i].start, ==, b->slots[i].start);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  setlocale (LC_ALL, "C.UTF-8");
  add_optimum_tests ();
  add_preference_tests ();
  add_replanning_tests ();
  add_rule_tests ();
  add_run_tests ();
  add_front_tests ();
  return g_test_run ();
}
