/* The composite heuristic, tabu search and annealing. */

#include "papers-tests.h"

#include "solver/single/walk.h"

#define EARLY_TARDY GANTRY_OBJECTIVE_EARLY_TARDY
#define N_CASES 60

static void
test_small_cases_are_mostly_solved (gconstpointer method)
{
  int n_solved = 0;

  for (guint32 seed = 0; seed < N_CASES; seed++)
    {
      g_autoptr (GantryProblem) problem = new_case (seed, 7, seed % 4);
      g_autoptr (GantrySingle) single = gantry_single_new (problem, pick_objective (seed));
      g_autoptr (GantryOutcome) outcome =
          trial_solve (problem, trial_settings (method, single->objective, ""));
      GantryCost optimum = find_optimum (single);

      g_assert_cmpint (outcome->origin.lower_bound, <=, optimum);
      n_solved += outcome->plan->costs[single->objective] == optimum;
    }
  g_assert_cmpint (n_solved, >=, N_CASES * 9 / 10);
}

static void
test_the_trace_shows_the_phases (void)
{
  g_autoptr (GHashTable) phases = g_hash_table_new (g_str_hash, g_str_equal);
  int n_uphill = 0;

  for (guint64 seed = 0; seed < 6; seed++)
    {
      g_autoptr (GantryProblem) problem = trial_problem ("composite", "scheme=5 range=0.2", seed);
      g_autoptr (GantryOutcome) outcome =
          trial_solve (problem, trial_settings ("composite", EARLY_TARDY, "rule=edd bound=quick"));
      double best = G_MAXDOUBLE;

      for (guint i = 0; i < outcome->trace->samples->len; i++)
        {
          const GantrySample *sample = &g_array_index (outcome->trace->samples, GantrySample, i);

          g_assert_cmpfloat (sample->best, <=, best);
          best = sample->best;
          n_uphill += sample->current > best;
          if (sample->phase != NULL)
            g_hash_table_add (phases, (gpointer) sample->phase);
        }
      g_assert_cmpfloat (best, ==, gantry_plan_value (outcome->plan, EARLY_TARDY));
    }
  g_assert_cmpint (n_uphill, >, 0);
  g_assert_true (g_hash_table_contains (phases, "Tabu search"));
  g_assert_true (g_hash_table_contains (phases, "Annealing"));
  g_assert_true (g_hash_table_contains (phases, "Descent"));
  g_assert_true (g_hash_table_contains (phases, "Random jump"));
}

static void
test_a_jump_is_long (void)
{
  g_autoptr (GantryProblem) problem = trial_problem ("composite", "jobs=12", 1);
  GantrySettings settings = trial_settings ("composite", EARLY_TARDY, "");
  g_autoptr (GantryRun) run = gantry_run_new (problem, &settings, NULL);
  g_autoptr (GantrySingleSearch) search = gantry_single_search_new (run);
  g_autoptr (GantryWalk) walk = gantry_walk_new (search);

  for (int distance = 1; distance < 20; distance++)
    for (int i = 0; i < 20; i++)
      {
        g_autofree int *before = g_memdup2 (search->best, 12 * sizeof (int));
        int n_moved = 0;

        gantry_walk_jump (walk, distance);
        for (int k = 0; k < 12; k++)
          n_moved += walk->current->jobs[k] != before[k];
        g_assert_cmpint (n_moved, >, MIN (distance, 11));
      }
}

/* Descent alone ends where tabu search only begins. */
static void
test_tabu_search_leaves_local_optima (void)
{
  GantrySettings settings = trial_settings ("tabu", EARLY_TARDY, "");
  int n_escapes = 0;

  for (guint64 seed = 0; seed < 20; seed++)
    {
      g_autoptr (GantryProblem) problem = trial_problem ("composite", "scheme=5", seed);
      g_autoptr (GantryRun) run = gantry_run_new (problem, &settings, NULL);
      g_autoptr (GantrySingleSearch) search = gantry_single_search_new (run);
      g_autoptr (GantryWalk) walk = gantry_walk_new (search);

      gantry_walk_descend (walk);
      g_assert_false (gantry_walk_descend (walk));
      n_escapes += gantry_walk_tabu (walk, &(GantryTabuSearch){ 5, 20, 6 });
    }
  g_assert_cmpint (n_escapes, >, 0);
}

static void
test_the_seed_decides (void)
{
  g_autoptr (GantryProblem) problem = trial_problem ("composite", "jobs=40 scheme=5", 1);
  GantrySettings settings =
      trial_settings ("anneal", EARLY_TARDY, "rule=edd trials=1 cooling=0.5 bound=quick");
  g_autoptr (GantryOutcome) first = trial_solve (problem, settings);
  g_autoptr (GantryOutcome) again = trial_solve (problem, settings);

  settings.seed++;

  g_autoptr (GantryOutcome) other = trial_solve (problem, settings);

  g_assert_cmpmem (first->plan->order, 40 * sizeof (int), again->plan->order, 40 * sizeof (int));
  g_assert_cmpint (first->plan->costs[EARLY_TARDY], !=, other->plan->costs[EARLY_TARDY]);
}

void
add_walk_tests (void)
{
  g_test_add_data_func ("/walks/composite-solves-small-cases", "composite",
                        test_small_cases_are_mostly_solved);
  g_test_add_data_func ("/walks/tabu-solves-small-cases", "tabu",
                        test_small_cases_are_mostly_solved);
  g_test_add_data_func ("/walks/anneal-solves-small-cases", "anneal",
                        test_small_cases_are_mostly_solved);
  g_test_add_func ("/walks/the-trace-shows-the-phases", test_the_trace_shows_the_phases);
  g_test_add_func ("/walks/a-jump-is-long", test_a_jump_is_long);
  g_test_add_func ("/walks/tabu-search-leaves-local-optima", test_tabu_search_leaves_local_optima);
  g_test_add_func ("/walks/the-seed-decides", test_the_seed_decides);
}
