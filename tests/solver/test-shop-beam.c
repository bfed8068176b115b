#include "solver-tests.h"
#include "solver/rules/rule.h"

static void
test_active_branching_may_wait (void)
{
  g_autoptr (GantryProject) project = gantry_project_new ();

  test_add_job (project, "Long", "M:20");
  test_add_job (project, "Urgent", "N:1 M:1 N:30");

  g_autoptr (GantryPlan) nondelay =
      solve_with (project, "shop-beam", GANTRY_OBJECTIVE_MAKESPAN, "branching", "nondelay", NULL);
  g_autoptr (GantryPlan) active =
      solve_with (project, "shop-beam", GANTRY_OBJECTIVE_MAKESPAN, "branching", "active", NULL);

  g_assert_cmpint (nondelay->costs[GANTRY_OBJECTIVE_MAKESPAN], ==, 51);
  g_assert_cmpint (active->costs[GANTRY_OBJECTIVE_MAKESPAN], ==, 32);
}

static void
test_never_worse_than_its_rule (void)
{
  static const char *const rules[] = { GANTRY_RULE_NAMES, "lb" };
  int n_better = 0;

  for (guint32 seed = 0; seed < 220; seed++)
    {
      g_autoptr (GantryProject) project = test_random_project (seed, 10);
      GantryObjective objective = seed % GANTRY_N_OBJECTIVES;
      const char *global = rules[seed % GANTRY_RULE_ATCS];
      g_autoptr (GantryPlan) ruled =
          solve_with (project, "dispatch", objective, "rule", global, NULL);
      g_autoptr (GantryPlan) searched =
          solve_with (project, "shop-beam", objective, "global", global, "local",
                      rules[seed % G_N_ELEMENTS (rules)], "branching",
                      seed % 5 < 2 ? "active" : "nondelay", NULL);

      g_assert_cmpint (gantry_plan_compare (searched, ruled, objective), <=, 0);
      n_better += gantry_plan_compare (searched, ruled, objective) < 0;
    }
  g_assert_cmpint (n_better, >, 50);
}

static void
test_best_leaf_is_never_better (void)
{
  int n_worse = 0;

  for (guint32 seed = 1; seed <= 60; seed++)
    {
      g_autoptr (GantryProject) project = test_random_project (seed, 8);
      const GantryObjective aim = GANTRY_OBJECTIVE_MEAN_TARDINESS;
      g_autoptr (GantryPlan) seen = solve_with (project, "shop-beam", aim, "beam", "1", NULL);
      g_autoptr (GantryPlan) leaf =
          solve_with (project, "shop-beam", aim, "beam", "1", "result", "best-leaf", NULL);

      g_assert_cmpint (gantry_plan_compare (seen, leaf, aim), <=, 0);
      n_worse += gantry_plan_compare (seen, leaf, aim) < 0;
    }
  g_test_message ("The best leaf is worse in %d", n_worse);
}

void
add_shop_beam_tests (void)
{
  g_test_add_func ("/shop-beam/active-branching-may-wait", test_active_branching_may_wait);
  g_test_add_func ("/shop-beam/never-worse-than-its-rule", test_never_worse_than_its_rule);
  g_test_add_func ("/shop-beam/best-leaf-is-never-better", test_best_leaf_is_never_better);
}
