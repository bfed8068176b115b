/* How a run repeats, reports and ends. */

#include "search-tests.h"
#include "support/endless-project.h"

static void
dawdle (gpointer data)
{
  g_usleep (500);
}

/* The second run is held up at each better plan, as on a busy machine. */
static void
check_repeats (const GantryProject *project, GantryObjective objective, int threads)
{
  g_autoptr (GantryProblem) problem = test_problem (project);
  GantrySettings settings = settings_for (objective, 150000);

  settings.threads = threads;

  g_autoptr (GantryPlan) plan = best_plan (problem, settings, NULL);
  g_autoptr (GantryRun) run = gantry_run_new (problem, &settings, NULL);

  gantry_run_set_notify (run, dawdle, NULL);
  g_assert_true (gantry_run_execute (run, NULL));

  g_autoptr (GantryOutcome) again = gantry_run_dup_outcome (run);

  assert_same_plan (plan, again->plan);
}

static void
test_repeats (void)
{
  guint32 seed = 0;

  for (int objective = 0; objective < GANTRY_N_OBJECTIVES; objective++)
    {
      g_autoptr (GantryProject) mixed = next_project (&seed, 30, 60);
      g_autoptr (GantryProject) plain = job_shop (objective, 9, 5, 1);

      check_repeats (mixed, objective, 2 + objective % 3);
      check_repeats (plain, objective, 2);
    }
}

static void
test_seed_matters (void)
{
  g_autoptr (GantryProject) project = job_shop (1, 20, 6, 2);
  g_autoptr (GantryProblem) problem = test_problem (project);
  GantrySettings settings = settings_for (GANTRY_OBJECTIVE_MEAN_FLOWTIME, 50000);
  g_autoptr (GantryPlan) first = best_plan (problem, settings, NULL);

  settings.seed++;

  g_autoptr (GantryPlan) second = best_plan (problem, settings, NULL);

  g_assert_cmpint (first->costs[settings.objective], !=, second->costs[settings.objective]);
}

/* With a budget of an hour, these end only for the reason that they test. */
static void
test_stops_at_the_optimum (void)
{
  g_autoptr (GantryProject) project = job_shop (2, 4, 3, 1);
  g_autoptr (GantryProblem) problem = test_problem (project);
  GantrySettings settings = settings_for (GANTRY_OBJECTIVE_MAKESPAN, 0);

  settings.seconds = 3600;

  g_autoptr (GantryRun) run = finished_run (problem, settings, NULL);
  g_autoptr (GantryOutcome) outcome = gantry_run_dup_outcome (run);

  g_assert_true (outcome->origin.optimal);
}

/* Long jobs, cut from a plan in which no machine is ever idle before @makespan. */
static GantryProject *
shop_without_slack (int makespan)
{
  enum
  {
    N_MACHINES = 30,
    N_JOBS = N_MACHINES + 1
  };
  GantryProject *project = gantry_project_new ();
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  GString *routes[N_JOBS];
  int ends[N_MACHINES] = { 0 }, jobs[N_MACHINES], waiting = N_MACHINES;

  for (int j = 0; j < N_JOBS; j++)
    routes[j] = g_string_new (NULL);
  for (int m = 0; m < N_MACHINES; m++)
    jobs[m] = m;
  for (int now = 0; now < makespan; now++)
    for (int m = 0; m < N_MACHINES; m++)
      if (ends[m] == now)
        {
          int job = waiting, work = g_rand_int_range (random, 1, 200);

          waiting = jobs[m];
          jobs[m] = job;
          ends[m] = MIN (now + work, makespan);
          g_string_append_printf (routes[job], " M%d:%d", m, ends[m] - now);
        }
  for (int j = 0; j < N_JOBS; j++)
    {
      g_autofree char *id = g_strdup_printf ("J%d", j);

      test_add_job (project, id, routes[j]->str + 1);
      g_string_free (routes[j], TRUE);
    }
  return project;
}

static void
test_long_jobs (void)
{
  g_autoptr (GantryProject) project = shop_without_slack (6000);
  g_autoptr (GantryProblem) problem = test_problem (project);
  g_autoptr (GantryPlan) plan =
      best_plan (problem, settings_for (GANTRY_OBJECTIVE_MAKESPAN, 5000000), NULL);

  g_assert_cmpint (plan->costs[GANTRY_OBJECTIVE_MAKESPAN], ==, 6000);
}

static void
test_stops_at_the_target (void)
{
  g_autoptr (GantryProject) project = test_endless_project ();
  g_autoptr (GantryProblem) problem = test_problem (project);
  GantrySettings settings = project->settings;

  settings.objective = GANTRY_OBJECTIVE_MEAN_FLOWTIME;
  gantry_settings_set (&settings, "target", "100000");

  g_autoptr (GantryRun) run = finished_run (problem, settings, NULL);
  g_autoptr (GantryOutcome) outcome = gantry_run_dup_outcome (run);

  g_assert_false (outcome->origin.optimal);
  g_assert_cmpfloat (gantry_plan_value (outcome->plan, settings.objective), <=, 100000);
}

typedef struct
{
  GantryRun *run;
  int n_gains;
  GantryCost cost;
} Watch;

static void
stop_at_the_third_plan (gpointer data)
{
  Watch *watch = data;
  g_autoptr (GantryOutcome) outcome = gantry_run_dup_outcome (watch->run);
  GantryCost cost = outcome->plan->costs[outcome->origin.objective];

  g_assert_cmpint (cost, <=, watch->cost);
  watch->n_gains += cost < watch->cost;
  watch->cost = cost;
  if (watch->n_gains == 3)
    gantry_run_stop (watch->run);
}

static void
test_better_plans_stream_in (void)
{
  g_autoptr (GantryProject) project = test_endless_project ();
  g_autoptr (GantryProblem) problem = test_problem (project);

  project->settings.threads = 3;

  g_autoptr (GantryRun) run = gantry_run_new (problem, &project->settings, NULL);
  Watch watch = { run, 0, G_MAXINT64 };

  gantry_run_set_notify (run, stop_at_the_third_plan, &watch);
  g_assert_true (gantry_run_execute (run, NULL));
  g_assert_cmpint (watch.n_gains, >=, 3);
}

void
add_run_tests (void)
{
  g_test_add_func ("/search/runs/repeats", test_repeats);
  g_test_add_func ("/search/runs/seed-matters", test_seed_matters);
  g_test_add_func ("/search/runs/stops-at-the-optimum", test_stops_at_the_optimum);
  g_test_add_func ("/search/runs/long-jobs", test_long_jobs);
  g_test_add_func ("/search/runs/stops-at-the-target", test_stops_at_the_target);
  g_test_add_func ("/search/runs/better-plans-stream-in", test_better_plans_stream_in);
}
