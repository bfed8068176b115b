/* Mean flowtime against tardy jobs. */

#include "papers-tests.h"

#include "model/plan/timing.h"
#include "solver/front/flowtime.h"

#define FLOWTIME GANTRY_OBJECTIVE_MEAN_FLOWTIME
#define TARDY GANTRY_OBJECTIVE_TARDY_JOBS
#define MAX_JOBS 12
#define NONE (G_MAXINT64 / 2)

static const char *const heuristics[] = { "nelson", "beam-independent", "beam-dependent", "tabu",
                                          "genetic" };

static GPtrArray *
find_front (const GantryProblem *problem, GantrySettings settings)
{
  g_autoptr (GantryRun) run = trial_run (problem, settings);

  return gantry_run_dup_front (run);
}

static const GantryCost *
get_costs (const GPtrArray *front, guint index)
{
  return ((const GantryOutcome *) front->pdata[index])->plan->costs;
}

static void
append_point (GString *text, GantryCost tardy, GantryCost flowtime)
{
  g_string_append_printf (text, "(%" G_GINT64_FORMAT ", %" G_GINT64_FORMAT ")", tardy, flowtime);
}

/* Tardy jobs and total flowtime, from the fewest tardy jobs on. */
static char *
describe_front (const GantryProblem *problem, const char *method, const char *parameters)
{
  g_autoptr (GPtrArray) front = find_front (problem, trial_front_settings (method, parameters));
  GString *text = g_string_new (NULL);

  for (guint i = front->len; i-- > 0;)
    append_point (text, get_costs (front, i)[TARDY], get_costs (front, i)[FLOWTIME]);
  return g_string_free (text, FALSE);
}

/* The least flowtime for each number of tardy jobs, with some set of jobs run first. */
typedef GantryCost Flowtimes[MAX_JOBS + 2];

static void
run_last (const GantryProblem *problem, int job, GantryMinutes end, const Flowtimes before,
          Flowtimes after)
{
  GantryMinutes completion = end + problem->operations[job].wait;
  GantryCost late = gantry_job_cost (&problem->jobs[job], TARDY, completion);
  GantryCost flowtime = gantry_job_cost (&problem->jobs[job], FLOWTIME, completion);

  for (int tardy = 0; tardy <= MAX_JOBS; tardy++)
    after[tardy + late] = MIN (after[tardy + late], before[tardy] + flowtime);
}

/* Covers every sequence, by trying each job last in each set. It assumes nothing about efficient
 * schedules, and shares no code with the methods. A running job is the last of the problem. */
static char *
describe_front_by_brute_force (const GantryProblem *problem)
{
  int n = problem->n_open;
  g_autofree Flowtimes *least = g_new0 (Flowtimes, 1 << n);
  GString *text = g_string_new (NULL);

  for (int set = 0; set < 1 << n; set++)
    {
      GantryMinutes end = problem->machines[0].free;

      for (gsize tardy = 0; tardy < G_N_ELEMENTS (least[set]); tardy++)
        least[set][tardy] = NONE;
      for (int j = 0; j < n; j++)
        end += (set >> j & 1) * problem->operations[j].least_work;
      for (int j = 0; j < n; j++)
        if (set >> j & 1)
          run_last (problem, j, end, least[set ^ 1 << j], least[set]);
      if (set == 0 && n < problem->n_jobs)
        {
          GantryCost late = gantry_job_cost (&problem->jobs[n], TARDY, end);

          least[0][late] = gantry_job_cost (&problem->jobs[n], FLOWTIME, end);
        }
      else if (set == 0)
        least[0][0] = 0;
    }

  GantryCost best = NONE;

  for (int tardy = 0; tardy <= problem->n_jobs; tardy++)
    if (least[(1 << n) - 1][tardy] < best)
      append_point (text, tardy, best = least[(1 << n) - 1][tardy]);
  return g_string_free (text, FALSE);
}

static GantryProblem *
new_example (void)
{
  static const JobFigures jobs[] = {
    { 1, 40, 1 }, { 2, 3, 1 }, { 3, 5, 1 }, { 5, 7, 1 }, { 10, 20, 1 }, { 15, 32, 1 },
  };

  return new_listed_case (jobs, G_N_ELEMENTS (jobs));
}

static void
test_the_papers_example (void)
{
  static const char *const runs[][2] = {
    { "exact", "" },
    { "auto", "" },
    { "beam-independent", "beam=2" },
    { "beam-dependent", "beam=2" },
    { "nelson", "" },
    { "tabu", "" },
    { "genetic", "" },
  };
  g_autoptr (GantryProblem) problem = new_example ();

  for (gsize i = 0; i < G_N_ELEMENTS (runs); i++)
    {
      g_autofree char *front = describe_front (problem, runs[i][0], runs[i][1]);

      g_test_message ("%s", runs[i][0]);
      g_assert_cmpstr (front, ==, "(1, 96)(2, 86)(3, 81)(4, 78)");
    }
}

/* The nodes of the paper's Figure 1. */
static void
test_smith_on_the_example (void)
{
  static const struct
  {
    guint8 early_set[6];
    GantryCost flowtime;
  } nodes[] = {
    { { 1, 1, 0, 0, 0, 0 }, 78 }, { { 1, 1, 1, 0, 0, 0 }, 81 },
    { { 1, 1, 0, 1, 0, 0 }, 85 }, { { 1, 1, 0, 0, 1, 0 }, 83 },
    { { 1, 1, 1, 0, 1, 0 }, 86 }, { { 1, 1, 1, 1, 0, 0 }, GANTRY_INFEASIBLE_SET },
    { { 1, 1, 1, 0, 1, 1 }, 96 },
  };
  g_autoptr (GantryProblem) problem = new_example ();
  g_autoptr (GantryFlowtime) shop = gantry_flowtime_new (problem);
  guint8 all[] = { 1, 1, 1, 1, 1, 1 };

  for (gsize i = 0; i < G_N_ELEMENTS (nodes); i++)
    g_assert_cmpint (gantry_flowtime_smith (shop, nodes[i].early_set).flowtime, ==,
                     nodes[i].flowtime);
  g_assert_cmpint (gantry_flowtime_moore (shop, 0, all), ==, 1);
}

static void
test_exact_equals_brute_force (void)
{
  for (guint32 seed = 0; seed < 800; seed++)
    {
      g_autoptr (GantryProblem) problem = new_case (seed, MAX_JOBS, CASE_PLAIN);
      g_autofree char *expected = describe_front_by_brute_force (problem);
      g_autofree char *exact = describe_front (problem, "exact", "");
      g_autofree char *automatic = describe_front (problem, "auto", "");

      g_assert_cmpstr (exact, ==, expected);
      g_assert_cmpstr (automatic, ==, expected);
    }
}

/* How many points of @exact are in @front. None of its own may be better. */
static int
count_exact_points (const GPtrArray *front, const GPtrArray *exact)
{
  int count = 0;

  for (guint i = 0; i < front->len; i++)
    for (guint k = 0; k < exact->len; k++)
      if (get_costs (front, i)[TARDY] == get_costs (exact, k)[TARDY])
        {
          g_assert_cmpint (get_costs (front, i)[FLOWTIME], >=, get_costs (exact, k)[FLOWTIME]);
          count += get_costs (front, i)[FLOWTIME] == get_costs (exact, k)[FLOWTIME];
        }
  return count;
}

static void
test_heuristics_on_small_cases (void)
{
  for (gsize i = 0; i < G_N_ELEMENTS (heuristics); i++)
    {
      guint n_points = 0, n_found = 0;

      for (guint32 seed = 0; seed < 80; seed++)
        {
          g_autoptr (GantryProblem) problem = new_case (seed, MAX_JOBS, CASE_PLAIN);
          g_autoptr (GPtrArray) exact = find_front (problem, trial_front_settings ("exact", ""));
          g_autoptr (GPtrArray) front =
              find_front (problem, trial_front_settings (heuristics[i], ""));

          n_points += exact->len;
          n_found += count_exact_points (front, exact);
        }
      g_assert_cmpuint (100 * n_found, >=, 95 * n_points);
    }
}

static void
test_beams_on_the_papers_design (gconstpointer method)
{
  static const char *const types[] = { "I", "II", "III", "IV" };
  guint n_points = 0, n_found = 0;

  for (guint32 seed = 0; seed < 160; seed++)
    {
      g_autofree char *design =
          g_strdup_printf ("jobs=%d due-dates=%s variability=%s", seed < 80 ? 20 : 30,
                           types[seed % 4], seed % 8 < 4 ? "low" : "high");
      g_autoptr (GantryProblem) problem = trial_problem ("flowtime", design, seed);
      g_autoptr (GPtrArray) exact = find_front (problem, trial_front_settings ("exact", ""));
      g_autoptr (GPtrArray) front = find_front (problem, trial_front_settings (method, ""));

      n_points += exact->len;
      n_found += count_exact_points (front, exact);
    }
  g_assert_cmpuint (100 * n_found, >=, 99 * n_points);
}

/* Beyond 64 jobs, and with too little work for the exact search to end. */
static void
test_auto_leaves_no_holes (void)
{
  int n_missed_by_the_beam = 0;

  for (guint64 seed = 0; seed < 6; seed++)
    {
      g_autoptr (GantryProblem) problem = trial_problem ("flowtime", "jobs=70", seed);
      g_autoptr (GantryFlowtime) shop = gantry_flowtime_new (problem);
      g_autofree guint8 *early_set = gantry_flowtime_new_early_set (shop);
      GantrySettings settings = trial_front_settings ("auto", "");
      int most = gantry_flowtime_smith (shop, early_set).tardy;

      memset (early_set, TRUE, shop->n);
      settings.work = 2000000;

      int fewest = gantry_flowtime_moore (shop, 0, early_set);
      g_autoptr (GPtrArray) front = find_front (problem, settings);
      g_autoptr (GPtrArray) beam =
          find_front (problem, trial_front_settings ("beam-dependent", ""));

      g_assert_cmpint (front->len, ==, most - fewest + 1);
      count_exact_points (beam, front);
      n_missed_by_the_beam += (int) (front->len - beam->len);
    }
  g_assert_cmpint (n_missed_by_the_beam, >, 0);
}

static void
test_objectives_in_either_order (void)
{
  g_autoptr (GantryProblem) problem = new_example ();
  GantrySettings settings = trial_settings ("exact", TARDY, "");

  settings.second = FLOWTIME;

  g_autoptr (GPtrArray) front = find_front (problem, settings);

  g_assert_cmpuint (front->len, ==, 4);
  g_assert_cmpint (get_costs (front, 0)[TARDY], ==, 1);
}

void
add_front_tests (void)
{
  g_test_add_func ("/fronts/the-papers-example", test_the_papers_example);
  g_test_add_func ("/fronts/smith-on-the-example", test_smith_on_the_example);
  g_test_add_func ("/fronts/exact-equals-brute-force", test_exact_equals_brute_force);
  g_test_add_func ("/fronts/heuristics-on-small-cases", test_heuristics_on_small_cases);
  g_test_add_data_func ("/fronts/independent-beam-on-the-papers-design", "beam-independent",
                        test_beams_on_the_papers_design);
  g_test_add_data_func ("/fronts/dependent-beam-on-the-papers-design", "beam-dependent",
                        test_beams_on_the_papers_design);
  g_test_add_func ("/fronts/auto-leaves-no-holes", test_auto_leaves_no_holes);
  g_test_add_func ("/fronts/objectives-in-either-order", test_objectives_in_either_order);
}
