#include "solver-tests.h"
#include "solver/rules/dispatch.h"

static GantryPlan *
dispatch (const GantryProject *project, GantryRule rule)
{
  g_autoptr (GantryProblem) problem = test_problem (project);
  g_autoptr (GError) error = NULL;
  GantryPlan *plan = gantry_dispatch (problem, rule, &error);

  g_assert_no_error (error);
  return plan;
}

static void
test_each_rule_has_its_favourite (void)
{
  static const struct
  {
    const char *id, *route;
    int due, weight;
  } jobs[] = {
    { "short", "M:2 N:50", 900, 1 },     { "long", "M:40", 900, 1 },
    { "heavy", "M:10 N:20", 900, 9 },    { "overdue", "M:30 N:170", 10, 1 },
    { "small", "M:5", 900, 1 },          { "tight", "M:20 N:5", 40, 1 },
    { "early step", "M:6 N:94", 20, 1 }, { "begun", "N:500 M:9", 900, 1 },
  };
  static const char *const favourites[][2] = {
    { "spt", "short" },   { "lpt", "long" },    { "wspt", "heavy" },
    { "edd", "overdue" }, { "mwr", "overdue" }, { "mtwr", "begun" },
    { "lwr", "small" },   { "mdd", "tight" },   { "modd", "early step" },
  };
  g_autoptr (GantryProject) project = gantry_project_new ();
  GantryJob *job = NULL;

  for (gsize j = 0; j < G_N_ELEMENTS (jobs); j++)
    {
      job = test_add_job (project, jobs[j].id, jobs[j].route);
      job->due = gantry_moment_plain (jobs[j].due);
      job->weight = GANTRY_DECIMAL (jobs[j].weight);
    }
  gantry_job_set_progress (job, (GantryProgress){ 0, FALSE, "N", .end = test_moment ("0") });

  for (gsize i = 0; i < G_N_ELEMENTS (favourites); i++)
    {
      g_autoptr (GantryPlan) plan =
          solve_with (project, "dispatch", GANTRY_OBJECTIVE_NONE, "rule", favourites[i][0], NULL);
      const GantryProblem *problem = plan->problem;

      g_assert_cmpstr (problem->jobs[problem->operations[plan->sequence[0]].job].id, ==,
                       favourites[i][1]);
    }
}

static void
test_only_atcs_minds_setups (void)
{
  g_autoptr (GantryProject) project = gantry_project_new ();
  GantrySetupTable *table = gantry_project_add (project, GANTRY_ROW_SETUP_TABLE, "Colours");
  GantryMachine *machine = gantry_project_add (project, GANTRY_ROW_MACHINE, "M");

  table->default_time = 30;
  machine->setups = table->row.id;
  machine->initial = gantry_name ("red");
  test_add_job (project, "A", "M:9 N:1")->family = gantry_name ("blue");
  test_add_job (project, "B", "M:10 N:1")->family = gantry_name ("red");

  g_autoptr (GantryPlan) shortest = dispatch (project, GANTRY_RULE_SPT);
  g_autoptr (GantryPlan) atcs = dispatch (project, GANTRY_RULE_ATCS);

  g_assert_cmpint (shortest->costs[GANTRY_OBJECTIVE_SETUP_TIME], ==, 60);
  g_assert_cmpint (atcs->costs[GANTRY_OBJECTIVE_SETUP_TIME], ==, 30);
}

static void
test_a_quick_machine_is_worth_waiting_for (void)
{
  g_autoptr (GantryProject) project = gantry_project_new ();

  test_add_job (project, "A", "Quick:10");
  test_add_job (project, "B", "Slow:100|Quick:20");

  g_autoptr (GantryPlan) plan = dispatch (project, GANTRY_RULE_SPT);

  g_assert_cmpint (plan->costs[GANTRY_OBJECTIVE_MAKESPAN], ==, 30);
}

static void
test_work_makes_way_for_pins (void)
{
  g_autoptr (GantryProject) project = gantry_project_new ();

  test_add_job (project, "Too long", "M:60");
  test_add_job (project, "Fits", "M:15");
  test_add_job (project, "Rival", "N:40");
  gantry_job_set_pin (test_add_job (project, "Pinned", "N:30 M:10"),
                      (GantryPin){ 1, "M", test_moment ("50") });

  for (GantryRule rule = 0; rule < GANTRY_N_RULES; rule++)
    {
      g_autoptr (GantryPlan) plan = dispatch (project, rule);

      g_assert_cmpint (plan->n_conflicts, ==, 0);
      g_assert_cmpint (plan->slots[1].start, ==, 0);
      g_assert_cmpint (plan->slots[0].start, ==, 60);
    }
}

static void
test_a_draft_knows_its_plan (void)
{
  for (guint32 seed = 0; seed < 500; seed++)
    {
      g_autoptr (GantryProject) project = test_random_project (seed, 12);
      g_autoptr (GantryProblem) problem = test_problem (project);
      g_autoptr (GantryShop) shop = gantry_shop_new (problem);
      g_autoptr (GantryDispatcher) dispatcher = gantry_dispatcher_new (shop);
      g_autoptr (GantryDraft) draft = gantry_draft_new (shop);

      gantry_dispatcher_complete (dispatcher, draft, seed % GANTRY_N_RULES);

      g_autoptr (GantryPlan) plan =
          gantry_plan_new (problem, draft->order, draft->assigned, NULL, NULL);

      g_assert_nonnull (plan);
      g_assert_cmpint (draft->totals->n_conflicts, ==, plan->n_conflicts);
      for (int objective = 0; objective < GANTRY_N_OBJECTIVES; objective++)
        g_assert_cmpint (gantry_draft_cost (draft, objective), ==, plan->costs[objective]);
    }
}

void
add_dispatch_tests (void)
{
  g_test_add_func ("/dispatch/each-rule-has-its-favourite", test_each_rule_has_its_favourite);
  g_test_add_func ("/dispatch/only-atcs-minds-setups", test_only_atcs_minds_setups);
  g_test_add_func ("/dispatch/quick-machine", test_a_quick_machine_is_worth_waiting_for);
  g_test_add_func ("/dispatch/work-makes-way-for-pins", test_work_makes_way_for_pins);
  g_test_add_func ("/dispatch/a-draft-knows-its-plan", test_a_draft_knows_its_plan);
}
