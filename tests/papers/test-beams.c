/* The four one-machine beam searches. */

#include "papers-tests.h"

#include "solver/single/search.h"

#define TARDINESS GANTRY_OBJECTIVE_WEIGHTED_TARDINESS
#define EARLY_TARDY GANTRY_OBJECTIVE_EARLY_TARDY

static const char *const methods[] = { "priority-beam", "detailed-beam", "filtered-beam",
                                       "recovering-beam" };

/* Five jobs have 120 sequences, so these beams prune nothing. */
static void
test_a_wide_beam_is_exact (void)
{
  static const char *const searches[][2] = {
    { "priority-beam", "beam=120" },
    { "detailed-beam", "beam=120" },
    { "filtered-beam", "beam=120 filter=5" },
    { "recovering-beam", "beam=120 filter=5" },
  };

  for (guint32 seed = 0; seed < 240; seed++)
    {
      g_autoptr (GantryProblem) problem = new_case (seed, 5, seed % 4);
      g_autoptr (GantrySingle) single = gantry_single_new (problem, pick_objective (seed));
      GantryCost optimum = find_optimum (single);

      /* The first level of a priority beam cannot be wider than the number of jobs. */
      for (gsize i = single->n <= 2 ? 0 : 1; i < G_N_ELEMENTS (searches); i++)
        g_assert_cmpint (
            solve_for_cost (problem, searches[i][0], single->objective, searches[i][1]), ==,
            optimum);
    }
}

static void
test_never_worse_than_the_rule (void)
{
  for (guint32 seed = 0; seed < 300; seed++)
    {
      GantrySingleRule rule = seed % 5;
      g_autoptr (GantryProblem) problem = new_case (seed, 10, seed % 4);
      g_autoptr (GantrySingle) single = gantry_single_new (problem, pick_objective (seed));
      g_autofree int *pass = gantry_single_apply_rule (single, rule, 0, &(GantryEffort){ 0 });
      g_autofree char *parameters =
          g_strdup_printf ("rule=%s improve=none width=%s", gantry_single_rule_names[rule],
                           seed % 7 < 3 ? "fixed" : "variable");

      for (gsize i = 0; i < G_N_ELEMENTS (methods); i++)
        g_assert_cmpint (solve_for_cost (problem, methods[i], single->objective, parameters), <=,
                         gantry_single_cost (single, pass));
    }
}

typedef struct
{
  const char *design;
  const char *size;
  GantryObjective objective;
  const char *first[2]; /* A method and its parameters. */
  const char *second[2];
} Pairing;

static int
count_differences (const Pairing *pairing)
{
  int count = 0;

  for (guint64 seed = 0; seed < 12; seed++)
    {
      g_autoptr (GantryProblem) problem = trial_problem (pairing->design, pairing->size, seed);

      count +=
          solve_for_cost (problem, pairing->first[0], pairing->objective, pairing->first[1])
          != solve_for_cost (problem, pairing->second[0], pairing->objective, pairing->second[1]);
    }
  return count;
}

#define SETUPS "setups", "jobs=20", TARDINESS
#define COMMON "early-tardy", "jobs=20", EARLY_TARDY

/* clang-format off */
static const Pairing same[] = {
  /* Each search is a special case of the next. */
  { SETUPS, { "dispatch", "rule=atcs improve=ins" }, { "priority-beam", "beam=1" } },
  { COMMON, { "dispatch", "rule=linet improve=api" }, { "filtered-beam", "filter=1" } },
  { SETUPS, { "detailed-beam", "" }, { "filtered-beam", "filter=20" } },
  { SETUPS, { "filtered-beam", "" }, { "recovering-beam", "gamma=1 recover=none" } },

  /* A variable width lies between two fixed ones. */
  { SETUPS, { "filtered-beam", "beam=4 filter=5" },
    { "filtered-beam", "width=variable beam-deviation=1 filter-deviation=1" } },
  { SETUPS, { "priority-beam", "beam=2" }, { "priority-beam", "width=variable beam-deviation=0" } },

  /* The defaults are each paper's. Valente and Alves give 0.7 for 60 jobs in their appendix. */
  { SETUPS, { "recovering-beam", "" },
    { "recovering-beam", "rule=atcs beam=3 filter=3 gamma=0.5 duplicates=keep improve=ins" } },
  { COMMON, { "recovering-beam", "" },
    { "recovering-beam", "rule=linet beam=3 filter=3 gamma=0.6 duplicates=replace improve=api" } },
  { "setups", "jobs=60", TARDINESS, { "recovering-beam", "width=variable" },
    { "recovering-beam", "width=variable beam-deviation=0.3 filter-deviation=0.7" } },
};

static const Pairing different[] = {
  { SETUPS, { "detailed-beam", "" }, { "detailed-beam", "width=variable" } },
  { SETUPS, { "filtered-beam", "" }, { "filtered-beam", "scales=node" } },
  { SETUPS, { "recovering-beam", "gamma=1" }, { "recovering-beam", "gamma=0.1" } },
  { COMMON, { "recovering-beam", "" }, { "recovering-beam", "recover=3swap" } },
  { COMMON, { "recovering-beam", "" }, { "recovering-beam", "duplicates=keep" } },
  { COMMON, { "priority-beam", "" }, { "priority-beam", "rule=les" } },
  { "composite", "jobs=30", EARLY_TARDY, { "filtered-beam", "" },
    { "filtered-beam", "width=variable" } },
};
/* clang-format on */

static void
test_equivalent_settings (void)
{
  for (gsize i = 0; i < G_N_ELEMENTS (same); i++)
    {
      g_test_message ("%s %s", same[i].second[0], same[i].second[1]);
      g_assert_cmpint (count_differences (&same[i]), ==, 0);
    }
}

static void
test_parameters_take_effect (void)
{
  for (gsize i = 0; i < G_N_ELEMENTS (different); i++)
    {
      g_test_message ("%s %s", different[i].second[0], different[i].second[1]);
      g_assert_cmpint (count_differences (&different[i]), >, 0);
    }
}

static void
test_interpolation (void)
{
  static const GantrySetting table[] = { { 10, 2 }, { 20, 4 }, { 50, 19 }, { 0 } };

  g_assert_cmpfloat (gantry_setting_interpolate (table, 20), ==, 4);
  g_assert_cmpfloat (gantry_setting_interpolate (table, 30), ==, 9);
  g_assert_cmpfloat (gantry_setting_interpolate (table, 5), ==, 1);
  g_assert_cmpfloat (gantry_setting_interpolate (table, 100), ==, 44);
}

/* The whole tree would take many minutes. */
static void
test_stops_at_zero (void)
{
  g_autoptr (GantryProblem) problem =
      trial_problem ("early-tardy", "jobs=800 tardiness=0 range=0", 1);
  g_autoptr (GantryOutcome) outcome =
      trial_solve (problem, trial_settings ("detailed-beam", TARDINESS, ""));

  g_assert_cmpint (outcome->plan->costs[TARDINESS], ==, 0);
  g_assert_true (outcome->origin.optimal);
}

void
add_beam_tests (void)
{
  g_test_add_func ("/beams/a-wide-beam-is-exact", test_a_wide_beam_is_exact);
  g_test_add_func ("/beams/never-worse-than-the-rule", test_never_worse_than_the_rule);
  g_test_add_func ("/beams/equivalent-settings", test_equivalent_settings);
  g_test_add_func ("/beams/parameters-take-effect", test_parameters_take_effect);
  g_test_add_func ("/beams/interpolation", test_interpolation);
  g_test_add_func ("/beams/stops-at-zero", test_stops_at_zero);
}
