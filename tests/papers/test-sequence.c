/* The cost of a sequence, the price of a change, and the three descents. */

#include "papers-tests.h"

#include "model/random.h"
#include "solver/single/improve.h"
#include "solver/single/sequence.h"

#define N_CASES 300
#define MAX_JOBS 12

static GantrySingle *
new_view (guint32 seed)
{
  g_autoptr (GantryProblem) problem = new_case (seed, MAX_JOBS, seed % 4);

  return gantry_single_new (problem, pick_objective (seed));
}

static int *
new_shuffled (const GantrySingle *single, guint32 seed)
{
  GantryRandom random = gantry_random_new (seed, 0);
  int *jobs = gantry_single_sort (single, single->due);

  gantry_random_shuffle (&random, jobs, single->n);
  return jobs;
}

/* The tests that try every sequence rest on this one. */
static void
test_cost_is_the_plans (void)
{
  for (guint32 seed = 0; seed < 4 * N_CASES; seed++)
    {
      g_autoptr (GantrySingle) single = new_view (seed);
      g_autofree int *jobs = new_shuffled (single, seed);
      int order[MAX_JOBS];

      for (int i = 0; i < single->n; i++)
        order[i] = single->operation[jobs[i]];

      g_autoptr (GantryPlan) plan = gantry_plan_new (single->problem, order, NULL, NULL, NULL);
      g_autofree int *read = gantry_single_read_plan (single, plan);

      g_assert_cmpint (gantry_single_cost (single, jobs), ==, plan->costs[single->objective]);
      g_assert_cmpmem (read, single->n * sizeof (int), jobs, single->n * sizeof (int));
    }
}

static void
test_price_is_the_difference (void)
{
  for (guint32 seed = 0; seed < N_CASES; seed++)
    {
      g_autoptr (GantrySingle) single = new_view (seed);
      g_autofree int *jobs = new_shuffled (single, seed);
      GantryEffort effort = { 0 };
      g_autoptr (GantrySequence) sequence = gantry_sequence_new (single, jobs, single->n, &effort);
      GantryRandom random = gantry_random_new (seed, 1);

      for (int i = 0; i < 40; i++)
        {
          int a = gantry_random_below (&random, single->n);
          int b = gantry_random_below (&random, single->n);
          GantryReorder change =
              i % 2 ? gantry_sequence_swap (sequence, a, b) : gantry_sequence_move (sequence, a, b);
          GantryPrice price = gantry_sequence_price (sequence, change);
          GantryCost cost = sequence->cost;
          GantryMinutes end = sequence->ends[single->n - 1];

          gantry_sequence_apply (sequence, change);

          GantryPrefix whole =
              gantry_prefix_add_all (single, gantry_prefix_empty (single), jobs, single->n);

          g_assert_cmpint (sequence->cost, ==, whole.cost);
          g_assert_cmpint (cost + price.cost, ==, whole.cost);
          g_assert_cmpint (end + price.delay, ==, whole.time);
        }
    }
}

/* Whether a new order of the @length jobs from @first on costs less than @cost. */
static gboolean
has_better_order (const GantrySingle *single, int *jobs, int first, int length, GantryCost cost)
{
  gboolean found = gantry_single_cost (single, jobs) < cost;

  for (int i = first; i < first + length && !found; i++)
    {
      gantry_jobs_move (jobs, i, first);
      found = has_better_order (single, jobs, first + 1, length - 1, cost);
      gantry_jobs_move (jobs, first, i);
    }
  return found;
}

static void
test_ends_at_a_local_optimum (gconstpointer data)
{
  GantryImprovement improvement = GPOINTER_TO_INT (data);
  int length = improvement == GANTRY_IMPROVE_API ? 2 : 3;

  for (guint32 seed = 0; seed < N_CASES; seed++)
    {
      g_autoptr (GantrySingle) single = new_view (seed);
      g_autofree int *jobs = new_shuffled (single, seed);
      GantryCost before = gantry_single_cost (single, jobs);
      GantryCost cost =
          gantry_single_improve (single, improvement, jobs, single->n, &(GantryEffort){ 0 }).cost;

      g_assert_cmpint (cost, <=, before);
      g_assert_cmpint (cost, ==, gantry_single_cost (single, jobs));
      for (int first = 0; first + length <= single->n; first++)
        g_assert_false (has_better_order (single, jobs, first, length, cost));
    }
}

/* The costliest job is late wherever it stands, and moves two places at a time. The second late job
 * would gain too, but is never the costliest. */
static void
test_insertion_moves_the_costliest (void)
{
  static const JobFigures figures[] = {
    { 1, 9, 1 }, { 1, 9, 1 }, { 1, 9, 1 }, { 1, 0, 9 }, { 1, 9, 1 }, { 1, 0, 1 },
  };
  g_autoptr (GantryProblem) problem = new_listed_case (figures, G_N_ELEMENTS (figures));
  g_autoptr (GantrySingle) single =
      gantry_single_new (problem, GANTRY_OBJECTIVE_WEIGHTED_TARDINESS);
  int jobs[] = { 0, 1, 2, 3, 4, 5 };
  const int expected[] = { 3, 0, 1, 2, 4, 5 };

  gantry_single_improve (single, GANTRY_IMPROVE_INS, jobs, single->n, &(GantryEffort){ 0 });
  g_assert_cmpmem (jobs, sizeof jobs, expected, sizeof expected);
}

static void
test_a_recovered_start_ends_no_later (void)
{
  int n_improved = 0;

  for (guint32 seed = 0; seed < N_CASES; seed++)
    for (int improvement = GANTRY_IMPROVE_API; improvement <= GANTRY_IMPROVE_INS; improvement++)
      {
        g_autoptr (GantrySingle) single = new_view (seed);
        g_autofree int *jobs = new_shuffled (single, seed);
        int count = single->n - 1;
        int waiting = jobs[count];
        GantryPrefix before =
            gantry_prefix_add_all (single, gantry_prefix_empty (single), jobs, count);
        GantryPrefix after =
            gantry_single_improve (single, improvement, jobs, count, &(GantryEffort){ 0 });

        g_assert_cmpint (after.cost, <=, before.cost);
        g_assert_cmpint (after.time, <=, before.time);
        g_assert_cmpint (jobs[count], ==, waiting);
        n_improved += after.cost < before.cost;
      }
  g_assert_cmpint (n_improved, >, N_CASES);
}

void
add_sequence_tests (void)
{
  g_test_add_func ("/sequence/cost-is-the-plans", test_cost_is_the_plans);
  g_test_add_func ("/sequence/price-is-the-difference", test_price_is_the_difference);
  g_test_add_data_func ("/improve/api-ends-at-a-local-optimum",
                        GINT_TO_POINTER (GANTRY_IMPROVE_API), test_ends_at_a_local_optimum);
  g_test_add_data_func ("/improve/3swap-ends-at-a-local-optimum",
                        GINT_TO_POINTER (GANTRY_IMPROVE_3SWAP), test_ends_at_a_local_optimum);
  g_test_add_func ("/improve/insertion-moves-the-costliest", test_insertion_moves_the_costliest);
  g_test_add_func ("/improve/a-recovered-start-ends-no-later",
                   test_a_recovered_start_ends_no_later);
}
