/* Comparing methods on one problem. */

#include "study-tests.h"

#include <math.h>

#include "study/method-comparison.h"

#define TARDINESS GANTRY_OBJECTIVE_WEIGHTED_TARDINESS

static void
test_values_and_gaps (void)
{
  g_autoptr (GantryProblem) problem = trial_problem ("setups", "jobs=12", 1);
  const GantrySettings settings[] = {
    trial_settings ("dispatch", TARDINESS, "rule=lpt"),
    trial_settings ("recovering-beam", TARDINESS, "beam=0"),
    trial_settings ("recovering-beam", GANTRY_OBJECTIVE_NONE, ""),
  };
  g_autoptr (GantryOutcome) alone = trial_solve (problem, settings[2]);
  g_autoptr (GantryMethodComparison) comparison =
      gantry_method_comparison_new (problem, settings, G_N_ELEMENTS (settings));

  g_assert_cmpfloat (gantry_method_comparison_get_progress (comparison), ==, 0);
  gantry_method_comparison_execute (comparison, 0);
  g_assert_cmpfloat (gantry_method_comparison_get_progress (comparison), ==, 1);

  g_autoptr (GArray) array = gantry_method_comparison_dup_entries (comparison);
  const GantryMethodEntry *entries = (const GantryMethodEntry *) array->data;

  g_assert_cmpint (entries[2].state, ==, GANTRY_METHOD_ENTRY_DONE);
  g_assert_cmpfloat (entries[2].value, ==, gantry_plan_value (alone->plan, TARDINESS));
  g_assert_cmpfloat (entries[2].gap, ==, 0);
  g_assert_true (entries[2].best);

  g_assert_false (entries[0].best);
  g_assert_cmpfloat_with_epsilon (entries[0].gap, 100 * (entries[0].value / entries[2].value - 1),
                                  1e-9);

  g_assert_cmpint (entries[1].state, ==, GANTRY_METHOD_ENTRY_FAILED);
  assert_contains (entries[1].failure, "beam");
  g_assert_true (isnan (entries[1].value));
}

static gpointer
execute (gpointer comparison)
{
  gantry_method_comparison_execute (comparison, 0);
  return NULL;
}

static gboolean
has_a_plan (GantryMethodComparison *comparison)
{
  g_autoptr (GArray) entries = gantry_method_comparison_dup_entries (comparison);

  return g_array_index (entries, GantryMethodEntry, 0).outcome != NULL;
}

/* The first method would take minutes. */
static void
test_stopping_keeps_the_best (void)
{
  g_autoptr (GantryProblem) problem = trial_problem ("early-tardy", "jobs=600", 1);
  const GantrySettings settings[] = {
    trial_settings ("detailed-beam", GANTRY_OBJECTIVE_EARLY_TARDY, ""),
    trial_settings ("dispatch", GANTRY_OBJECTIVE_EARLY_TARDY, ""),
  };
  g_autoptr (GantryMethodComparison) comparison =
      gantry_method_comparison_new (problem, settings, G_N_ELEMENTS (settings));
  GThread *thread = g_thread_new ("comparison", execute, comparison);

  while (!has_a_plan (comparison))
    g_usleep (1000);
  gantry_method_comparison_stop (comparison);
  g_thread_join (thread);

  g_autoptr (GArray) array = gantry_method_comparison_dup_entries (comparison);
  const GantryMethodEntry *entries = (const GantryMethodEntry *) array->data;

  g_assert_cmpint (entries[0].state, ==, GANTRY_METHOD_ENTRY_STOPPED);
  g_assert_true (entries[0].best);
  g_assert_cmpint (entries[1].state, ==, GANTRY_METHOD_ENTRY_STOPPED);
  g_assert_null (entries[1].outcome);
}

void
add_comparison_tests (void)
{
  g_test_add_func ("/comparison/values-and-gaps", test_values_and_gaps);
  g_test_add_func ("/comparison/stopping-keeps-the-best", test_stopping_keeps_the_best);
}
