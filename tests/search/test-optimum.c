/* `auto`, its bounds and each of its searches against brute force. */

#include "brute-force.h"
#include "search-tests.h"
#include "solver/bounds/bounds.h"
#include "solver/search/coordinator.h"
#include "solver/search/exact.h"
#include "solver/search/graph/searches.h"
#include "solver/search/shop/shop.h"

/* With -m thorough, twenty times as many. */
static int
n_trials (int n)
{
  return g_test_thorough () ? 20 * n : n;
}

static void
assert_as_good (const GantryPlan *plan, const GantryPlan *best, GantryObjective objective)
{
  g_assert_cmpint (plan->n_conflicts, ==, best->n_conflicts);
  g_assert_cmpint (plan->costs[objective], ==, best->costs[objective]);
}

static void
check_auto (const GantryProblem *problem, const GPtrArray *plans, GantryObjective objective,
            GantryIdle idle)
{
  GantrySettings settings = settings_for (objective, 30000);

  settings.idle = idle;

  g_autoptr (GantryRun) run = finished_run (problem, settings, NULL);
  g_autoptr (GantryOutcome) outcome = gantry_run_dup_outcome (run);
  const GantryPlan *best = best_of (plans, objective);

  g_assert_cmpint (outcome->origin.lower_bound, <=, outcome->plan->costs[objective]);
  if (objective == GANTRY_OBJECTIVE_EARLY_TARDY && idle == GANTRY_IDLE_ALLOWED)
    g_assert_cmpint (gantry_plan_compare (outcome->plan, best, objective), <=, 0);
  else
    assert_as_good (outcome->plan, best, objective);
}

static void
test_auto (void)
{
  guint32 seed = 0;
  GantryFeatures seen = 0;

  for (int i = 0; i < n_trials (50); i++)
    {
      g_autoptr (GantryProject) project = next_project (&seed, 3, 6);
      g_autoptr (GantryProblem) problem = test_problem (project);
      g_autoptr (GPtrArray) plans = all_plans (problem, FALSE);

      g_test_message ("Seed %u", seed);
      seen |= problem->features;
      for (int objective = 0; objective < GANTRY_N_OBJECTIVES; objective++)
        check_auto (problem, plans, objective, i % 2 ? GANTRY_IDLE_NEVER : GANTRY_IDLE_ALLOWED);
    }
  g_assert_cmphex (seen, ==, 2 * GANTRY_FEATURE_EMPTY_OPERATIONS - 1);
}

static void
test_bounds (void)
{
  guint32 seed = 100000;
  int n_tight[GANTRY_N_OBJECTIVES] = { 0 };

  for (int i = 0; i < n_trials (150); i++)
    {
      g_autoptr (GantryProject) project =
          i % 3 ? next_project (&seed, 1, 5) : job_shop (i, 3, 2, 1 + i % 2);
      g_autoptr (GantryProblem) problem = test_problem (project);
      g_autoptr (GPtrArray) plans = all_plans (problem, FALSE);

      for (int objective = 0; objective < GANTRY_N_OBJECTIVES; objective++)
        {
          GantryBound bound = gantry_lower_bound (problem, objective);

          for (guint k = 0; k < plans->len; k++)
            {
              const GantryPlan *plan = plans->pdata[k];

              g_assert_cmpint (bound.cost, <=, plan->costs[objective]);
              g_assert_cmpint (bound.conflicts, <=, plan->n_conflicts);
            }
          n_tight[objective] +=
              bound.cost != 0 && bound.cost == best_of (plans, objective)->costs[objective];
        }
    }
  for (int objective = 0; objective < GANTRY_N_OBJECTIVES; objective++)
    g_assert_cmpint (n_tight[objective], >, 0);
}

/* What one search makes of the plan @first, without the others' help. NULL for @search stands for
 * the job shop's own. */
static GantryOutcome *
search_alone (GantrySearch search, const GantryPlan *first, GantryObjective objective, gint64 work)
{
  GantrySettings settings = settings_for (objective, 0);

  settings.idle = GANTRY_IDLE_NEVER;

  g_autoptr (GantryRun) run = gantry_run_new (first->problem, &settings, NULL);
  g_autoptr (GantryScope) scope = gantry_scope_new (first->problem, &settings, NULL);
  g_autoptr (GantryCoordinator) coordinator =
      gantry_coordinator_new (run, scope, first, GANTRY_NO_BOUND);

  if (search == NULL)
    search = gantry_graph_search_for (scope);
  g_assert_true (search != NULL);
  gantry_coordinator_run (coordinator, (GantryStage){ .search = search, .work = work });
  return gantry_run_dup_outcome (run);
}

static void
test_exact_search (void)
{
  guint32 seed = 200000;

  for (int i = 0; i < n_trials (100); i++)
    {
      g_autoptr (GantryProject) project = next_project (&seed, 2, 6);
      g_autoptr (GantryProblem) problem = test_problem (project);
      g_autoptr (GPtrArray) plans = all_plans (problem, FALSE);

      g_test_message ("Seed %u", seed);
      for (int objective = 0; objective < GANTRY_N_OBJECTIVES; objective++)
        {
          g_autoptr (GantryOutcome) outcome =
              search_alone (gantry_exact_search, plans->pdata[0], objective, 1000000);

          assert_as_good (outcome->plan, best_of (plans, objective), objective);
          g_assert_cmpint (outcome->origin.lower_bound, ==, outcome->plan->costs[objective]);
        }
    }
}

/* A heuristic may miss now and then. */
static void
test_shop_search (void)
{
  guint32 seed = 300000;
  int n = n_trials (80), n_missed = 0;

  for (int i = 0; i < n; i++)
    {
      g_autoptr (GantryProject) project = next_project (&seed, 4, 6);
      g_autoptr (GantryProblem) problem = test_problem (project);
      g_autoptr (GPtrArray) plans = all_plans (problem, FALSE);
      GantryObjective objective = i % GANTRY_N_OBJECTIVES;
      g_autoptr (GantryOutcome) outcome =
          search_alone (gantry_shop_search, plans->pdata[0], objective, 40000);
      int verdict = gantry_plan_compare (outcome->plan, best_of (plans, objective), objective);

      g_assert_cmpint (verdict, >=, 0);
      n_missed += verdict > 0;
    }
  g_assert_cmpint (n_missed, <=, n / 20);
}

/* These are too large for brute force, so the exact search is the judge. */
static void
test_job_shop_searches (void)
{
  static const struct
  {
    GantryObjective objective;
    int n_options;
  } kinds[] = {
    { GANTRY_OBJECTIVE_MAKESPAN, 1 },           { GANTRY_OBJECTIVE_MAKESPAN, 2 },
    { GANTRY_OBJECTIVE_MAX_LATENESS, 1 },       { GANTRY_OBJECTIVE_MAX_LATENESS, 2 },
    { GANTRY_OBJECTIVE_WEIGHTED_TARDINESS, 1 }, { GANTRY_OBJECTIVE_MEAN_TARDINESS, 1 },
    { GANTRY_OBJECTIVE_MEAN_FLOWTIME, 1 },
  };
  int n = n_trials (21), n_missed = 0;

  for (int i = 0; i < n; i++)
    {
      GantryObjective objective = kinds[i % G_N_ELEMENTS (kinds)].objective;
      g_autoptr (GantryProject) project =
          job_shop (i, 4, 3, kinds[i % G_N_ELEMENTS (kinds)].n_options);
      g_autoptr (GantryPlan) first = test_plan_in_order (project);
      g_autoptr (GantryOutcome) found = search_alone (NULL, first, objective, 150000);
      g_autoptr (GantryOutcome) exact =
          search_alone (gantry_exact_search, found->plan, objective, 100000000);

      g_assert_true (exact->origin.optimal);
      g_assert_cmpint (found->origin.lower_bound, <=, exact->plan->costs[objective]);
      n_missed += gantry_plan_compare (found->plan, exact->plan, objective) > 0;
    }
  g_assert_cmpint (n_missed, <=, n / 10);
}

static void
test_idle_time (void)
{
  int n_paid = 0;

  for (int i = 0; i < n_trials (8); i++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (i);
      g_autoptr (GantryProject) project = gantry_project_new ();
      GantryJob *jobs[] = { test_add_job (project, "A", i % 2 ? "Mill:2" : "Saw:1 Mill:2"),
                            test_add_job (project, "B", "Mill:3"),
                            test_add_job (project, "C", "Mill:1") };

      for (gsize j = 0; j < G_N_ELEMENTS (jobs); j++)
        {
          jobs[j]->due = gantry_moment_plain (g_rand_int_range (random, 4, 10));
          jobs[j]->weight = GANTRY_DECIMAL (g_rand_int_range (random, 1, 5));
          jobs[j]->earliness_weight = GANTRY_DECIMAL (g_rand_int_range (random, 0, 5));
        }

      GantryObjective objective = GANTRY_OBJECTIVE_EARLY_TARDY;
      g_autoptr (GantryProblem) problem = test_problem (project);
      g_autoptr (GPtrArray) plans = all_plans (problem, TRUE);
      g_autoptr (GPtrArray) busy_plans = all_plans (problem, FALSE);
      g_autoptr (GantryPlan) plan = best_plan (problem, settings_for (objective, 50000), NULL);

      assert_as_good (plan, best_of (plans, objective), objective);
      n_paid += gantry_plan_compare (plan, best_of (busy_plans, objective), objective) < 0;
    }
  g_assert_cmpint (n_paid, >, 0);
}

void
add_optimum_tests (void)
{
  g_test_add_func ("/search/optimum/auto", test_auto);
  g_test_add_func ("/search/optimum/bounds", test_bounds);
  g_test_add_func ("/search/optimum/exact-search", test_exact_search);
  g_test_add_func ("/search/optimum/shop-search", test_shop_search);
  g_test_add_func ("/search/optimum/job-shop-searches", test_job_shop_searches);
  g_test_add_func ("/search/optimum/idle-time", test_idle_time);
}
