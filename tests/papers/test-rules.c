/* The one-machine rules, against their formulas. */

#include "papers-tests.h"

#include <math.h>

#include "solver/single/rules.h"
#include "solver/single/sequence.h"

typedef struct
{
  double slack; /* k1 x the mean work. */
  double setup; /* k2 x the mean setup. */
} Scales;

static Scales
find_atcs_scales (const GantrySingle *single)
{
  double n = single->n, work = 0, setup = 0, due = 0, earliest = INFINITY, latest = -INFINITY;

  for (int j = 0; j < single->n; j++)
    {
      work += (double) single->work[j] / n;
      due += (double) single->due[j] / n;
      earliest = fmin (earliest, (double) single->due[j]);
      latest = fmax (latest, (double) single->due[j]);
      for (int from = 0; from < single->n; from++)
        setup += from != j ? (double) gantry_single_setup (single, from, j) / n / (n - 1) : 0;
    }

  double eta = setup / work;
  double makespan = n * (work + (0.4 + 10 / (n * n) - eta / 7) * setup);
  double range = (latest - earliest) / makespan;

  return (Scales){ (range <= 0.5 ? 4.5 + range : 6 - 2 * range) * work,
                   (1 - due / makespan) / (2 * sqrt (eta)) * setup };
}

static double
find_atcs_index (const GantrySingle *single, Scales scales, GantryPrefix prefix, int job)
{
  double slack = fmax ((double) (single->due[job] - single->work[job] - prefix.time), 0);

  return (double) single->weight[job] / (double) single->work[job] * exp (-slack / scales.slack)
         * exp ((double) -gantry_single_setup (single, prefix.last, job) / scales.setup);
}

static void
test_atcs_takes_the_greatest_index (void)
{
  for (guint64 seed = 0; seed < 40; seed++)
    {
      g_autoptr (GantryProblem) problem =
          trial_problem ("setups", seed % 2 ? "jobs=30 range=0.9" : "jobs=20 range=0.3", seed);
      g_autoptr (GantrySingle) single =
          gantry_single_new (problem, GANTRY_OBJECTIVE_WEIGHTED_TARDINESS);
      g_autofree int *jobs =
          gantry_single_apply_rule (single, GANTRY_SINGLE_RULE_ATCS, 0, &(GantryEffort){ 0 });
      Scales scales = find_atcs_scales (single);
      GantryPrefix prefix = gantry_prefix_empty (single);

      for (int i = 0; i < single->n; i++)
        {
          for (int k = i + 1; k < single->n; k++)
            g_assert_cmpfloat (find_atcs_index (single, scales, prefix, jobs[i]) * (1 + 1e-9), >=,
                               find_atcs_index (single, scales, prefix, jobs[k]));
          prefix = gantry_prefix_add (single, prefix, jobs[i]);
        }
    }
}

/* A whole pass may take short cuts, but chooses as the priorities do, ties included. */
static void
test_a_pass_follows_the_priorities (void)
{
  for (guint32 seed = 0; seed < 1500; seed++)
    {
      GantrySingleRule rule = seed % 11 < 5 ? seed % 11 : GANTRY_SINGLE_RULE_ATCS;
      g_autoptr (GantryProblem) problem = new_case (seed, 40, seed % 4);
      g_autoptr (GantrySingle) single = gantry_single_new (problem, pick_objective (seed));
      g_autoptr (GantrySingleDispatcher) dispatcher = gantry_single_dispatcher_new (single, rule);
      g_autofree int *pass = gantry_single_sort (single, single->due);
      g_autofree int *jobs = gantry_single_sort (single, single->due);
      g_autofree double *priorities = g_new0 (double, single->n);
      GantryPrefix prefix = gantry_prefix_empty (single);

      gantry_single_dispatcher_expect_many (dispatcher);
      gantry_single_dispatcher_complete (dispatcher, prefix, pass, single->n, &(GantryEffort){ 0 });
      for (int i = 0; i < single->n; i++)
        {
          int best = i;

          gantry_single_dispatcher_rate (dispatcher, prefix, jobs + i, single->n - i,
                                         priorities + i);
          for (int k = i; k < single->n; k++)
            {
              g_assert_true (isfinite (priorities[k]));
              best = priorities[k] > priorities[best] ? k : best;
            }
          g_assert_cmpint (pass[i], ==, jobs[best]);
          gantry_jobs_move (jobs, best, i);
          prefix = gantry_prefix_add (single, prefix, jobs[i]);
        }
    }
}

/* Slacks are 0, 5, 20 and 60. One job of the four is critical, so the rule looks 2.5 jobs or 25
 * minutes ahead. A minute's work is worth 0.3 when late and 0.2 when early. */
static void
assert_priorities (GantrySingleRule rule, const double *expected)
{
  static const JobFigures figures[] = {
    { 10, 10, 3, 2 }, { 10, 15, 3, 2 }, { 10, 30, 3, 2 }, { 10, 70, 3, 2 }
  };
  g_autoptr (GantryProblem) problem = new_listed_case (figures, G_N_ELEMENTS (figures));
  g_autoptr (GantrySingle) single = gantry_single_new (problem, GANTRY_OBJECTIVE_EARLY_TARDY);
  g_autoptr (GantrySingleDispatcher) dispatcher = gantry_single_dispatcher_new (single, rule);
  double priorities[G_N_ELEMENTS (figures)];

  gantry_single_dispatcher_rate (dispatcher, gantry_prefix_empty (single),
                                 (const int[]){ 0, 1, 2, 3 }, G_N_ELEMENTS (figures), priorities);
  for (gsize i = 0; i < G_N_ELEMENTS (figures); i++)
    g_assert_cmpfloat_with_epsilon (priorities[i] / GANTRY_WEIGHT_ONE, expected[i], 1e-9);
}

static void
test_linet (void)
{
  assert_priorities (GANTRY_SINGLE_RULE_LINET, (const double[]){ 0.3, 0.2, -0.1, -0.2 });
}

static void
test_expet (void)
{
  assert_priorities (GANTRY_SINGLE_RULE_EXPET,
                     (const double[]){ 0.3, 0.3 * exp (-0.5), -0.025, -0.2 });
}

static int
find_first_job (const char *rule, int shift)
{
  const JobFigures figures[] = { { 9, 12 + shift, 1, 1 },
                                 { 1, 11 + shift, 1, 1 },
                                 { 5, 10 + shift, 1, 1 } };
  g_autoptr (GantryProblem) problem = new_listed_case (figures, G_N_ELEMENTS (figures));
  g_autoptr (GantryOutcome) outcome =
      trial_solve (problem, trial_settings ("dispatch", GANTRY_OBJECTIVE_EARLY_TARDY, rule));

  return outcome->plan->order[0];
}

static void
test_les (void)
{
  g_assert_cmpint (find_first_job ("rule=les", 100), ==, 0);
  g_assert_cmpint (find_first_job ("rule=les", -10), ==, 1);
  g_assert_cmpint (find_first_job ("rule=les", 0), ==, 2);
}

void
add_rule_tests (void)
{
  g_test_add_func ("/rules/atcs-takes-the-greatest-index", test_atcs_takes_the_greatest_index);
  g_test_add_func ("/rules/a-pass-follows-the-priorities", test_a_pass_follows_the_priorities);
  g_test_add_func ("/rules/linet", test_linet);
  g_test_add_func ("/rules/expet", test_expet);
  g_test_add_func ("/rules/les", test_les);
}
