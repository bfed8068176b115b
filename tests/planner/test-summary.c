#include "planner-tests.h"

#include "planner/kept-plans.h"
#include "planner/summary.h"

static GantryProject *
new_two_jobs (void)
{
  GantryProject *project = test_new_shop ();

  test_add_job (project, "Long", "Saw:180|Shear:180")->due = test_moment ("2027-03-22T13:00");
  test_add_job (project, "Short", "Saw:60")->due = test_moment ("2027-03-22T10:00");
  return project;
}

static GantryOutcome *
new_outcome (const GantryPlan *plan, GantryCost bound)
{
  GantryOrigin origin = {
    .method = gantry_name ("auto"),
    .objective = GANTRY_OBJECTIVE_WEIGHTED_TARDINESS,
    .idle = GANTRY_IDLE_ALLOWED,
    .lower_bound = bound,
    .optimal = bound == plan->costs[GANTRY_OBJECTIVE_WEIGHTED_TARDINESS],
  };

  return gantry_outcome_new (plan, origin, NULL);
}

static void
test_better_worse_and_moved (void)
{
  g_autoptr (GantryProject) project = new_two_jobs ();
  g_autoptr (GantryPlan) before = test_plan_in_order (project);
  g_autoptr (GantryPlan) after =
      gantry_plan_new (before->problem, (int[]){ 1, 0 }, NULL, NULL, NULL);
  g_autoptr (GantryOutcome) outcome = new_outcome (after, 0);
  g_autoptr (GantryComparison) change = gantry_comparison_new (before, after);
  g_autoptr (GantrySummary) summary = gantry_summary_new (outcome, change);
  const GantryClock *clock = after->problem->clock;

  g_assert_cmpint (summary->lines[0].trend, ==, GANTRY_TREND_BETTER);
  test_assert_words (gantry_summary_to_text (summary), "No job is late (−1)\n"
                                                       "All done by Mon 22 Mar 12:00\n"
                                                       "2 operations moved\n"
                                                       "No plan has less lateness\n");
  test_assert_words (
      gantry_job_change_word (&g_array_index (change->gains, GantryJobChange, 0), clock),
      "on time instead of 2 h late");
  test_assert_words (
      gantry_job_change_word (&g_array_index (change->losses, GantryJobChange, 0), clock),
      "1 h later");
}

static void
test_quality (void)
{
  g_autoptr (GantryProject) project = new_two_jobs ();
  g_autoptr (GantryPlan) plan = test_plan_in_order (project);
  const struct
  {
    GantryCost bound;
    const char *quality;
  } cases[] = {
    { 118 * GANTRY_WEIGHT_ONE, "Within 2% of the best possible" },
    { 60 * GANTRY_WEIGHT_ONE, NULL },
    { 0, NULL },
    { GANTRY_NO_BOUND, NULL },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GantryOutcome) outcome = new_outcome (plan, cases[i].bound);
      g_autoptr (GantrySummary) summary = gantry_summary_new (outcome, NULL);

      g_assert_cmpstr (summary->lines[0].text, ==, "1 of 2 jobs late");
      g_assert_cmpstr (summary->quality, ==, cases[i].quality);
    }
}

static void
test_comparison_matches_by_name_and_date (void)
{
  g_autoptr (GantryProject) project = new_two_jobs ();
  g_autoptr (GantryPlan) before = test_plan_in_order (project);

  project->now = test_moment ("2027-03-22T11:00");
  g_ptr_array_remove_index (project->rows[GANTRY_ROW_JOB], 0);

  g_autoptr (GantryPlan) after = test_plan_in_order (project);
  g_autoptr (GantryComparison) change = gantry_comparison_new (before, after);

  g_assert_cmpuint (change->moved->len + change->gains->len + change->losses->len, ==, 0);
  g_assert_null (gantry_comparison_word (change, GANTRY_OBJECTIVE_MAKESPAN));
}

static void
test_kept_plans (void)
{
  g_autoptr (GantryProject) project = new_two_jobs ();
  g_autoptr (GantryPlan) first = test_adopt_in_order (project);
  g_autoptr (GantryOutcome) outcome = new_outcome (first, GANTRY_NO_BOUND);
  g_autoptr (GError) error = NULL;

  gantry_project_keep_plan (project, outcome, NULL);
  gantry_project_keep_plan (project, outcome, "Plan A");
  test_assert_words (gantry_project_free_plan_name (project, NULL), "Plan B");
  g_assert_false (gantry_project_rename_kept_plan (project, 0, "Plan A 2", &error));
  g_assert_error (error, GANTRY_ERROR, GANTRY_ERROR_IMPOSSIBLE);
  g_assert_true (gantry_project_rename_kept_plan (project, 1, "Monday", NULL));
  gantry_project_remove_kept_plan (project, 0);

  const GantrySavedPlan *kept = g_ptr_array_index (project->kept_plans, 0);
  g_autoptr (GantryPlan) second = test_adopt_dispatched (project, "spt");

  g_assert_cmpstr (kept->name, ==, "Monday");
  g_assert_cmpint (second->slots[1].start, ==, 0);
  gantry_project_adopt_kept_plan (project, 0, FALSE);

  g_autoptr (GantryPlan) adopted = test_plan_in_force (project);

  g_assert_cmpint (adopted->slots[1].start, ==, 180);
  g_assert_false (gantry_saved_plan_is_stale (kept, adopted->problem));

  test_add_job (project, "New", "Saw:5");

  g_autoptr (GantryProblem) changed = test_problem (project);

  g_assert_true (gantry_saved_plan_is_stale (kept, changed));
}

static void
test_front_names (void)
{
  const GantryObjective first = GANTRY_OBJECTIVE_TARDY_JOBS;
  const GantryObjective second = GANTRY_OBJECTIVE_SETUP_TIME;

  test_assert_words (gantry_front_point_name (first, second, 0, 3),
                     gantry_objective_get_aim (first));
  test_assert_words (gantry_front_point_name (first, second, 1, 3), "Balanced");
  test_assert_words (gantry_front_point_name (first, second, 1, 2),
                     gantry_objective_get_aim (second));

  for (int n = 1; n < 8; n++)
    {
      g_autoptr (GHashTable) names = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

      for (int i = 0; i < n; i++)
        g_assert_true (g_hash_table_add (names, gantry_front_point_name (first, second, i, n)));
    }
}

void
test_add_summary_tests (void)
{
  g_test_add_func ("/summary/better-worse-and-moved", test_better_worse_and_moved);
  g_test_add_func ("/summary/quality", test_quality);
  g_test_add_func ("/summary/matches-by-name-and-date", test_comparison_matches_by_name_and_date);
  g_test_add_func ("/kept-plans/keep-rename-adopt", test_kept_plans);
  g_test_add_func ("/kept-plans/front-names", test_front_names);
}
