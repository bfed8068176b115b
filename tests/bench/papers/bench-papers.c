/* Times the papers' methods on one thread, in processor time, and fails when one misses its target.
 * A one-machine method runs across its paper's design, and its slowest instance counts. */

#include <stdio.h>

#include "study/papers/papers.h"
#include "support/support.h"

#define JOB_SHOP_TARGET 2.0

typedef struct
{
  GantryContender contender;
  const char *design;
  int size;
  const GantryFactor *factors;
  GantryObjective objective;
  GantryObjective second;
  double target; /* Seconds. */
  double paper;  /* Its mean, on its own hardware. */
} Timing;

static const GantryFactor setups[] = {
  { "tardiness", { "0.1", "0.5", "0.9" } },
  { "range", { "0.1", "0.5", "0.9" } },
  { "severity", { "0.5", "2" } },
  { NULL },
};

static const GantryFactor flowtime[] = {
  { "due-dates", { "I", "II", "III", "IV" } },
  { "variability", { "low", "high" } },
  { NULL },
};

/* clang-format off */
static const Timing timings[] = {
  { { "recovering-beam", "recovering-beam", { { "width", "variable" } } }, "setups", 250, setups,
    GANTRY_OBJECTIVE_WEIGHTED_TARDINESS, GANTRY_OBJECTIVE_NONE, 0.3, 5.1 },
  { { "detailed-beam", "detailed-beam", { { "width", "variable" } } }, "setups", 100, setups,
    GANTRY_OBJECTIVE_WEIGHTED_TARDINESS, GANTRY_OBJECTIVE_NONE, 0.3, 6.1 },
  { { "beam-dependent", "beam-dependent" }, "flowtime", 150, flowtime,
    GANTRY_OBJECTIVE_MEAN_FLOWTIME, GANTRY_OBJECTIVE_TARDY_JOBS, 0.1, 4.0 },
};
/* clang-format on */

static const int never_stopped;

static int
count_combinations (const GantryFactor *factors)
{
  int count = 1;

  for (; factors->key != NULL; factors++)
    count *= (int) g_strv_length ((char **) factors->levels);
  return count;
}

static void
bench_one_machine (gconstpointer data)
{
  const Timing *timing = data;
  GantryMean mean = { 0 };
  double worst = 0;

  for (int i = 0; i < count_combinations (timing->factors); i++)
    {
      GantryCase one = { NULL, timing->size, i, i, NULL, &never_stopped };
      g_autoptr (GError) error = NULL;
      g_autoptr (GantryProblem) problem =
          gantry_case_generate (&one, timing->design, timing->factors, i, NULL);
      double seconds = 0;
      g_autoptr (GantryRun) run = gantry_case_run (&one, problem, timing->objective, timing->second,
                                                   &timing->contender, &seconds, &error);

      g_assert_no_error (error);
      gantry_mean_add (&mean, seconds);
      if (g_test_verbose ())
        printf ("# %s: %.3f s\n", problem->name, seconds);
      worst = MAX (worst, seconds);
    }
  printf (
      "# %s, %d instances of %d jobs: mean %.3f s, worst %.3f s (target %.1f s, paper %.1f s)\n",
      timing->contender.label, mean.count, timing->size, gantry_mean_get (mean), worst,
      timing->target, timing->paper);
  g_assert_cmpfloat (worst, <, timing->target);
}

static GStrv
list_job_shops (void)
{
  g_autoptr (GStrvBuilder) names = g_strv_builder_new ();

  g_strv_builder_add_many (names, "ft10", "abz5", "abz6", "orb01", "orb02", "orb03", "orb04",
                           "orb05", NULL);
  for (int i = 1; i <= 40; i++)
    {
      g_autofree char *name = g_strdup_printf ("la%02d", i);

      g_strv_builder_add (names, name);
    }
  return g_strv_builder_end (names);
}

static void
bench_job_shop (void)
{
  static const GantryContender beam = { "shop-beam", "shop-beam" };
  g_autofree char *folder = test_reference_path ("benchmarks/jobshop");
  g_auto (GStrv) names = list_job_shops ();
  GantryCase one = { .folder = folder, .stopped = &never_stopped };
  double seconds = 0, makespan;

  if (folder == NULL)
    return;

  for (char **name = names; *name != NULL; name++)
    {
      g_autoptr (GError) error = NULL;
      g_autoptr (GantryProblem) problem = gantry_case_open (&one, *name, NULL, &error);

      g_assert_no_error (error);
      g_assert_true (gantry_case_solve (&one, problem, GANTRY_OBJECTIVE_MAKESPAN, &beam, 1,
                                        &makespan, &seconds, NULL));
    }
  printf ("# shop-beam, %u makespan runs: %.3f s together (target %.1f s)\n", g_strv_length (names),
          seconds, JOB_SHOP_TARGET);
  g_assert_cmpfloat (seconds, <, JOB_SHOP_TARGET);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_set_nonfatal_assertions ();
  for (gsize i = 0; i < G_N_ELEMENTS (timings); i++)
    {
      g_autofree char *path = g_strconcat ("/bench/papers/", timings[i].contender.label, NULL);

      g_test_add_data_func (path, &timings[i], bench_one_machine);
    }
  g_test_add_func ("/bench/papers/shop-beam", bench_job_shop);
  return g_test_run ();
}
