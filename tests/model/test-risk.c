#include <math.h>

#include "model-tests.h"
#include "model/plan/risk.h"

#define SPREAD 0.3
#define N_RUNS 40000

static double
get_sigma (void)
{
  return sqrt (log (1 + SPREAD * SPREAD));
}

static GantryRisk *
simulate (GantryProject *project)
{
  project->spread = (GantryDecimal) (SPREAD * GANTRY_DECIMAL_ONE);

  g_autoptr (GantryPlan) plan = test_plan_in_order (project);

  return gantry_risk_new (plan, N_RUNS, 1);
}

static void
test_closed_form (void)
{
  g_autoptr (GantryProject) project = gantry_project_new ();
  double sigma = get_sigma (), mu = log (1000) - sigma * sigma / 2;

  test_add_job (project, "A", "Saw:1000")->due = gantry_moment_plain (1200);

  g_autoptr (GantryRisk) risk = simulate (project);

  g_assert_cmpfloat_with_epsilon (risk->jobs[0].on_time,
                                  erfc ((mu - log (1200)) / sigma / G_SQRT2) / 2, 0.01);
  g_assert_cmpfloat_with_epsilon ((double) risk->jobs[0].p50, exp (mu), 8);
  g_assert_cmpfloat_with_epsilon ((double) risk->jobs[0].p90, exp (mu + 1.2816 * sigma), 15);
  g_assert_cmpfloat_with_epsilon (risk->expected[GANTRY_OBJECTIVE_MAKESPAN], 1000, 8);
}

/* By Box and Muller, on GLib's generator. */
static double
draw (GRand *rand, double mean)
{
  double normal =
      sqrt (-2 * log (1 - g_rand_double (rand))) * cos (2 * G_PI * g_rand_double (rand));

  return mean * exp (get_sigma () * normal - get_sigma () * get_sigma () / 2);
}

static void
test_independent_simulation (void)
{
  g_autoptr (GantryProject) project = gantry_project_new ();
  g_autoptr (GRand) rand = g_rand_new_with_seed (7);
  double on_time = 0, lateness = 0;

  test_add_job (project, "A", "Saw:300 Mill:500");
  test_add_job (project, "B", "Saw:400 Mill:200")->due = gantry_moment_plain (1100);
  for (int i = 0; i < N_RUNS; i++)
    {
      double a_sawn = draw (rand, 300), a_milled = a_sawn + draw (rand, 500),
             b_sawn = a_sawn + draw (rand, 400);
      double b_milled = fmax (a_milled, b_sawn) + draw (rand, 200);

      on_time += b_milled <= 1100;
      lateness += fmax (b_milled - 1100, 0);
    }

  g_autoptr (GantryRisk) risk = simulate (project);

  g_assert_true (isnan (risk->jobs[0].on_time));
  g_assert_cmpfloat_with_epsilon (risk->jobs[1].on_time, on_time / N_RUNS, 0.015);
  g_assert_cmpfloat_with_epsilon (risk->expected[GANTRY_OBJECTIVE_WEIGHTED_TARDINESS],
                                  lateness / N_RUNS, 3);
}

void
add_risk_tests (void)
{
  g_test_add_func ("/risk/closed-form", test_closed_form);
  g_test_add_func ("/risk/independent-simulation", test_independent_simulation);
}
