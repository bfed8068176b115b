#include "model/random.h"
#include "solver-tests.h"
#include "solver/search/sequence/permutation.h"

#define N_JOBS 7
#define LONGEST_PAUSE 12

static const GantryObjective objectives[] = {
  GANTRY_OBJECTIVE_MAKESPAN,       GANTRY_OBJECTIVE_WEIGHTED_TARDINESS,
  GANTRY_OBJECTIVE_MEAN_TARDINESS, GANTRY_OBJECTIVE_EARLY_TARDY,
  GANTRY_OBJECTIVE_MEAN_FLOWTIME,  GANTRY_OBJECTIVE_SETUP_TIME,
};

/* Some jobs have no work or no due date, and every other seed has setups. */
static GantryProblem *
one_machine (guint32 seed, int n_jobs)
{
  static const char *const families[] = { "a", "b", "c" };
  g_autoptr (GantryProject) project = gantry_project_new ();
  GantryRandom random = gantry_random_new (seed, 0);

  for (int j = 0; j < n_jobs; j++)
    {
      g_autofree char *id = g_strdup_printf ("%d", j + 1);
      g_autofree char *route = g_strdup_printf ("M:%d", gantry_random_below (&random, 6));
      GantryJob *job = test_add_job (project, id, route);

      job->family = families[gantry_random_below (&random, 3)];
      job->weight = GANTRY_DECIMAL (gantry_random_below (&random, 5));
      job->earliness_weight = GANTRY_DECIMAL (gantry_random_below (&random, 4));
      if (gantry_random_below (&random, 8) > 0)
        job->due = gantry_moment_plain (gantry_random_below (&random, LONGEST_PAUSE));
    }
  if (seed % 2 == 1)
    {
      GantrySetupTable *table = gantry_project_add (project, GANTRY_ROW_SETUP_TABLE, "T");
      GantryMachine *machine = gantry_project_edit (project, GANTRY_ROW_MACHINE, 0);

      for (int pair = 0; pair < 9; pair++)
        {
          GantryChange change = { families[pair / 3], families[pair % 3],
                                  gantry_random_below (&random, 4) };

          g_array_append_val (table->changes, change);
        }
      machine->setups = "T";
      machine->initial = "a";
    }
  return test_problem (project);
}

/* By the routine that times every plan. @pauses may be NULL. */
static GantryCost
true_cost (const GantrySingle *single, const int *jobs, const GantryMinutes *pauses)
{
  int order[N_JOBS];
  GantryMinutes starts[N_JOBS];
  GantryMinutes time = 0;

  for (int p = 0; p < single->n; p++)
    {
      time += (pauses != NULL ? pauses[p] : 0)
              + gantry_single_setup (single, p > 0 ? jobs[p - 1] : GANTRY_SINGLE_START, jobs[p]);
      order[p] = single->operation[jobs[p]];
      starts[order[p]] = time;
      time += single->work[jobs[p]];
    }

  g_autoptr (GantryPlan) plan = gantry_plan_new (single->problem, order, NULL, starts, NULL);

  return plan->costs[single->objective];
}

static GantryExchange
random_exchange (GantryRandom *random)
{
  GantryExchange exchange = { gantry_random_below (random, N_JOBS - 1) };

  exchange.middle = gantry_random_between (random, exchange.first + 1, N_JOBS - 1);
  exchange.second = gantry_random_between (random, exchange.middle, N_JOBS - 1);
  exchange.end = gantry_random_between (random, exchange.second + 1, N_JOBS);
  return exchange;
}

static void
test_exchanges_are_priced_exactly (void)
{
  static const int first_order[N_JOBS] = { 0, 1, 2, 3, 4, 5, 6 };

  for (guint32 seed = 0; seed < 120; seed++)
    {
      g_autoptr (GantryProblem) problem = one_machine (seed, N_JOBS);
      g_autoptr (GantrySingle) single =
          gantry_single_new (problem, objectives[seed / 2 % G_N_ELEMENTS (objectives)]);
      g_autoptr (GantryPermutation) permutation = gantry_permutation_new (single, TRUE);
      GantryRandom random = gantry_random_new (seed, 1);

      gantry_permutation_set (permutation, first_order);
      for (int i = 0; i < 40; i++)
        {
          GantryExchange exchange = random_exchange (&random);
          GantryCost before = permutation->cost;
          GantryMinutes end = permutation->places[N_JOBS].free;
          gboolean gains = gantry_permutation_gains (permutation, exchange);

          gantry_permutation_exchange (permutation, exchange);
          g_assert_cmpint (permutation->cost, ==,
                           true_cost (single, permutation->jobs, permutation->pauses));
          g_assert_cmpint (
              gains, ==,
              permutation->cost < before
                  || (permutation->cost == before && permutation->places[N_JOBS].free < end));
        }
    }
}

static void
test_pauses_are_the_best (void)
{
  static const int jobs[] = { 0, 1, 2 };

  for (guint32 seed = 0; seed < 60; seed++)
    {
      g_autoptr (GantryProblem) problem = one_machine (seed, G_N_ELEMENTS (jobs));
      g_autoptr (GantrySingle) single = gantry_single_new (problem, GANTRY_OBJECTIVE_EARLY_TARDY);
      g_autoptr (GantryPermutation) permutation = gantry_permutation_new (single, TRUE);
      GantryCost least = G_MAXINT64;

      g_assert_cmpint (single->n, ==, G_N_ELEMENTS (jobs));

      for (GantryMinutes a = 0; a <= LONGEST_PAUSE; a++)
        for (GantryMinutes b = 0; a + b <= LONGEST_PAUSE; b++)
          for (GantryMinutes c = 0; a + b + c <= LONGEST_PAUSE; c++)
            {
              GantryCost cost = true_cost (single, jobs, (GantryMinutes[]){ a, b, c });

              least = MIN (least, cost);
            }
      gantry_permutation_set (permutation, jobs);
      g_assert_cmpint (permutation->cost, ==, least);
    }
}

void
add_line_tests (void)
{
  g_test_add_func ("/permutation/exchanges-are-priced-exactly", test_exchanges_are_priced_exactly);
  g_test_add_func ("/permutation/pauses-are-the-best", test_pauses_are_the_best);
}
