/* Times what a planner waits for on a large shop, in processor time, and fails when a drop takes
 * longer than its target.
 *
 *   bench-planner [FILE]    FILE defaults to shops/large.gantry in the reference data. */

#include <stdio.h>
#include <time.h>

#include "io/open.h"
#include "planner/alerts.h"
#include "planner/explanation.h"
#include "planner/job-search.h"
#include "planner/load.h"
#include "planner/move.h"
#include "planner/progress/roll.h"
#include "planner/promise/promise.h"
#include "planner/summary.h"
#include "solver/run.h"
#include "support/support.h"

#define DROP_TARGET_MS 100
#define N_SAMPLES 21

typedef struct
{
  GantryProject *project;
  GantryOutcome *outcome;
  GRand *rand;
} Shop;

static const char *given_path;

static double
processor_ms (void)
{
  return 1000.0 * (double) clock () / CLOCKS_PER_SEC;
}

/* From picking a bar up to the new plan in force. Refused drops are tried again, untimed. */
static double
time_drop (Shop *shop)
{
  for (;;)
    {
      const GantryPlan *plan = shop->outcome->plan;
      int operation = plan->order[g_rand_int_range (shop->rand, 0, plan->problem->n_open)];
      int machine = plan->slots[operation].machine;
      GantryMinutes time =
          plan->slots[operation].start + g_rand_int_range (shop->rand, -1440, 1440);
      double start = processor_ms ();
      g_autoptr (GantryMover) mover = gantry_mover_new (shop->project, plan, operation, NULL);
      g_autoptr (GantryMove) move =
          gantry_mover_try (mover, machine, gantry_mover_snap (mover, machine, time, 10), NULL);

      if (move == NULL)
        continue;

      g_autoptr (GantryProject) copy = gantry_project_copy (shop->project);
      g_autoptr (GantryOutcome) moved = gantry_project_move (copy, move, NULL);

      g_assert_nonnull (moved);
      return processor_ms () - start;
    }
}

static double
time_sidebar (Shop *shop)
{
  const GantryPlan *plan = shop->outcome->plan;
  double start = processor_ms ();

  g_autoptr (GantryComparison) change = gantry_comparison_new (plan, plan);

  gantry_summary_free (gantry_summary_new (shop->outcome, change));
  g_array_unref (gantry_alerts_find ((GantryAlertSources){ .plan = plan }));
  gantry_explanation_free (
      gantry_explanation_new (plan, g_rand_int_range (shop->rand, 0, plan->problem->n_jobs)));
  return processor_ms () - start;
}

static double
time_load (Shop *shop)
{
  double start = processor_ms ();

  gantry_load_free (gantry_load_new (shop->outcome->plan, GANTRY_LOAD_BY_DAY));
  return processor_ms () - start;
}

static const GantryJob *
pick_job (Shop *shop)
{
  return gantry_project_job (
      shop->project, g_rand_int_range (shop->rand, 0, shop->outcome->plan->problem->n_jobs));
}

static double
time_search (Shop *shop)
{
  double start = processor_ms ();

  g_array_unref (gantry_project_search (shop->project, pick_job (shop)->routing));
  return processor_ms () - start;
}

static double
time_promise (Shop *shop)
{
  const GantryJob *model = pick_job (shop);
  GantryEnquiry enquiry = { model->routing, GANTRY_DECIMAL (50), .family = model->family };
  double start = processor_ms ();

  gantry_promise_free (gantry_promise_new (shop->project, shop->outcome->plan, &enquiry, NULL));
  return processor_ms () - start;
}

static double
time_roll (Shop *shop)
{
  GantryMoment tomorrow =
      gantry_clock_to_moment (shop->outcome->plan->problem->clock, GANTRY_MINUTES_PER_DAY);
  g_autoptr (GantryProject) copy = gantry_project_copy (shop->project);
  double start = processor_ms ();

  g_assert_true (gantry_project_roll_forward (copy, tomorrow, TRUE, NULL, NULL));
  return processor_ms () - start;
}

static int
compare_times (gconstpointer a, gconstpointer b)
{
  return (*(const double *) a > *(const double *) b) - (*(const double *) a < *(const double *) b);
}

/* Returns the worst time. */
static double
report (Shop *shop, const char *label, double (*measure) (Shop *))
{
  g_autoptr (GArray) times = g_array_new (FALSE, FALSE, sizeof (double));

  for (int i = 0; i < N_SAMPLES; i++)
    {
      double time = measure (shop);

      g_array_append_val (times, time);
    }
  g_array_sort (times, compare_times);
  printf ("# %-32s median %7.1f ms, worst %7.1f ms\n", label,
          g_array_index (times, double, N_SAMPLES / 2),
          g_array_index (times, double, N_SAMPLES - 1));
  return g_array_index (times, double, N_SAMPLES - 1);
}

static void
bench_large_shop (void)
{
  g_autofree char *path =
      given_path != NULL ? g_strdup (given_path) : test_reference_path ("shops/large.gantry");

  if (path == NULL)
    return;

  g_autoptr (GError) error = NULL;
  g_autoptr (GantryProject) project = gantry_project_load (path, &error);

  g_assert_no_error (error);

  g_autoptr (GantryProblem) problem = test_problem (project);
  GantrySettings settings = GANTRY_SETTINGS_INIT;

  settings.method = gantry_name ("dispatch");

  g_autoptr (GantryOutcome) outcome = gantry_solve (problem, &settings, &error);
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);
  Shop shop = { project, outcome, rand };

  g_assert_no_error (error);
  gantry_project_adopt (project, outcome);
  printf ("# %d operations\n", problem->n_operations);
  report (&shop, "Summary, problems and one cause", time_sidebar);
  report (&shop, "Load by day", time_load);
  report (&shop, "Search", time_search);
  report (&shop, "Roll a day forward", time_roll);
  report (&shop, "Promise an order", time_promise);
  g_assert_cmpfloat (report (&shop, "Drop a bar", time_drop), <, DROP_TARGET_MS);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  given_path = argc > 1 ? argv[1] : NULL;
  g_test_add_func ("/bench/planner/large-shop", bench_large_shop);
  return g_test_run ();
}
