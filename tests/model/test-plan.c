/* One small test for each rule of a plan. */

#include "model-tests.h"

#define WEEKDAYS 0x1f

static void
assert_times (const GantryProject *project, int operation, GantryMinutes start, GantryMinutes end)
{
  g_autoptr (GantryPlan) plan = test_plan_in_order (project);

  g_assert_cmpint (plan->slots[operation].start, ==, start);
  g_assert_cmpint (plan->slots[operation].end, ==, end);
}

static GantryMinutes
setup_of (const GantryProject *project, int operation)
{
  g_autoptr (GantryPlan) plan = test_plan_in_order (project);

  return plan->slots[operation].setup;
}

/* Red to blue takes 7, and any other change 20. */
static void
add_setups (GantryProject *project, const char *machine)
{
  GantrySetupTable *table = gantry_project_add (project, GANTRY_ROW_SETUP_TABLE, "Colours");
  GantryChange change = { gantry_name ("red"), gantry_name ("blue"), 7 };

  table->default_time = 20;
  g_array_append_val (table->changes, change);
  edit_machine (project, machine)->setups = table->row.id;
}

static void
test_work_pauses_while_closed (void)
{
  g_autoptr (GantryProject) project = new_dated_project ("2027-03-26T13:00", WEEKDAYS, 6, 14);

  test_add_job (project, "A", "M:90");
  edit_machine (project, "M")->calendar = gantry_name ("Shifts");

  /* Over a weekend that is an hour short, to 06:30 on Monday. */
  assert_times (project, 0, 0, (11 + 47 + 6) * 60 + 30);
}

static void
test_open_beats_closed_and_down_beats_both (void)
{
  g_autoptr (GantryProject) project = new_dated_project ("2027-03-22", WEEKDAYS, 6, 14);
  GantryCalendar *calendar = gantry_project_edit (project, GANTRY_ROW_CALENDAR, 0);
  GantryPeriod holiday = { project->now, project->now };
  GantryPeriod overtime = { test_moment ("2027-03-22T10:00"), test_moment ("2027-03-22T12:00") };
  GantryPeriod repair = { project->now, test_moment ("2027-03-22T11:00") };

  test_add_job (project, "A", "M:70");
  edit_machine (project, "M")->calendar = calendar->row.id;
  g_array_append_val (calendar->closed, holiday);
  g_array_append_val (calendar->open, overtime);
  g_array_append_val (edit_machine (project, "M")->down, repair);
  assert_times (project, 0, 11 * 60, 30 * 60 + 10);
}

static void
test_outside_steps_and_waits_are_elapsed_time (void)
{
  g_autoptr (GantryProject) project = gantry_project_new ();
  const char *first = test_add_job (project, "A", "M:10 out:100")->row.id;
  GantryRouting *routing = gantry_project_edit (project, GANTRY_ROW_ROUTING, 0);

  g_array_index (routing->steps, GantryStep, 0).wait = 5;
  g_array_index (routing->steps, GantryStep, 1).wait = 30;
  g_array_append_val (test_add_job (project, "B", "M:10")->after, first);
  assert_times (project, 1, 15, 115);
  assert_times (project, 2, 145, 155);
}

static void
test_empty_work_may_lie_in_closed_time (void)
{
  g_autoptr (GantryProject) project = new_dated_project ("2027-03-22", WEEKDAYS, 6, 14);

  test_add_job (project, "A", "M:0 M:1");
  edit_machine (project, "M")->calendar = gantry_name ("Shifts");
  assert_times (project, 0, 0, 0);
  assert_times (project, 1, 360, 361);
}

static void
test_setups (void)
{
  static const char *const jobs[][2] = {
    { "A", "red" }, { "B", "blue" }, { "C", "blue" }, { "D", "red" }, { "E", NULL }
  };
  static const GantryMinutes expected[] = { 0, 7, 0, 20, 20 };
  g_autoptr (GantryProject) project = gantry_project_new ();

  for (gsize j = 0; j < G_N_ELEMENTS (jobs); j++)
    test_add_job (project, jobs[j][0], "M:10")->family = gantry_name (jobs[j][1]);
  add_setups (project, "M");
  for (int j = 0; j < (int) G_N_ELEMENTS (jobs); j++)
    g_assert_cmpint (setup_of (project, j), ==, expected[j]);
}

static void
test_setup_is_done_before_the_job_arrives (void)
{
  g_autoptr (GantryProject) project = gantry_project_new ();

  test_add_job (project, "A", "M:10")->release = test_moment ("50");
  add_setups (project, "M");
  edit_machine (project, "M")->initial = gantry_name ("red");
  assert_times (project, 0, 50, 60);

  g_autoptr (GantryPlan) plan = test_plan_in_order (project);

  g_assert_cmpint (plan->slots[0].setup_start, ==, 30);
}

static void
test_first_setup (void)
{
  g_autoptr (GantryProject) project = gantry_project_new ();
  GantryJob *earlier = test_add_job (project, "A", "M:10");

  earlier->family = gantry_name ("red");
  test_add_job (project, "B", "M:10")->family = gantry_name ("blue");
  add_setups (project, "M");

  gantry_job_set_progress (earlier, (GantryProgress){ 0, FALSE, "M", .end = test_moment ("-5") });
  g_assert_cmpint (setup_of (project, 1), ==, 7);
  edit_machine (project, "M")->initial = gantry_name ("green");
  g_assert_cmpint (setup_of (project, 1), ==, 20);
  gantry_job_set_progress (earlier, (GantryProgress){ 0, TRUE, "M", .remaining = 4 });
  assert_times (project, 1, 11, 21);
}

static void
test_pins_hold_or_conflict (void)
{
  g_autoptr (GantryProject) project = gantry_project_new ();

  test_add_job (project, "A", "M:10");

  GantryJob *job = test_add_job (project, "B", "M:10");

  gantry_job_set_pin (job, (GantryPin){ 0, "M", test_moment ("25") });
  assert_times (project, 1, 25, 35);
  gantry_job_set_pin (job, (GantryPin){ 0, "M", test_moment ("5") });

  g_autoptr (GantryPlan) plan = test_plan_in_order (project);

  g_assert_cmpint (plan->slots[1].start, ==, 10);
  g_assert_cmpint (plan->n_conflicts, ==, 1);
  g_assert_cmpstr (plan->conflicts[0].reason, ==, "M is busy with A until 10.");
}

static void
test_pin_without_a_machine_in_closed_time (void)
{
  g_autoptr (GantryProject) project = gantry_project_new ();
  GantryJob *job = test_add_job (project, "A", "M:10|N:10");
  GantryPeriod longer = { test_moment ("0"), test_moment ("40") };
  GantryPeriod shorter = { test_moment ("0"), test_moment ("30") };

  gantry_job_set_pin (job, (GantryPin){ 0, NULL, test_moment ("25") });
  g_array_append_val (edit_machine (project, "M")->down, longer);
  g_array_append_val (edit_machine (project, "N")->down, shorter);

  g_autoptr (GantryPlan) plan = test_plan_in_order (project);

  g_assert_cmpint (plan->slots[0].start, ==, 30);
  g_assert_cmpint (plan->n_conflicts, ==, 0);
}

static void
test_objectives (void)
{
  static const double expected[GANTRY_N_OBJECTIVES] = { 60, 12.5, 5.0 / 3, 15, 100.0 / 3, 1, 5, 0 };
  g_autoptr (GantryProject) project = gantry_project_new ();
  GantryJob *early = test_add_job (project, "A", "M:10");
  GantryJob *late = test_add_job (project, "B", "M:20");

  test_add_job (project, "C", "M:30")->earliness_weight = GANTRY_DECIMAL (9);
  early->due = test_moment ("20");
  early->earliness_weight = GANTRY_DECIMAL_ONE / 4;
  late->due = test_moment ("25");
  late->weight = GANTRY_DECIMAL (5) / 2;

  g_autoptr (GantryPlan) plan = test_plan_in_order (project);

  for (int objective = 0; objective < GANTRY_N_OBJECTIVES; objective++)
    g_assert_cmpfloat_with_epsilon (gantry_plan_value (plan, objective), expected[objective], 1e-9);
}

static void
test_circular_sequences_are_refused (void)
{
  g_autoptr (GantryProject) project = gantry_project_new ();
  g_autoptr (GError) error = NULL;

  test_add_job (project, "A", "M:1 N:1");
  test_add_job (project, "B", "N:1 M:1");

  g_autoptr (GantryProblem) problem = test_problem (project);

  g_assert_null (gantry_plan_new (problem, (const int[]){ 3, 0, 1, 2 }, NULL, NULL, &error));
  g_assert_error (error, GANTRY_ERROR, GANTRY_ERROR_IMPOSSIBLE);
}

static void
test_work_beyond_the_calendar_is_refused (void)
{
  g_autoptr (GantryProject) project = new_dated_project ("2027-03-22", 1, 6, 7);
  g_autoptr (GError) error = NULL;

  test_add_job (project, "A", "M:100000");
  edit_machine (project, "M")->calendar = gantry_name ("Shifts");

  g_autoptr (GantryProblem) problem = test_problem (project);

  g_assert_null (gantry_plan_new (problem, (const int[]){ 0 }, NULL, NULL, &error));
  g_assert_error (error, GANTRY_ERROR, GANTRY_ERROR_LIMIT);
}

void
add_plan_tests (void)
{
  g_test_add_func ("/plan/work-pauses-while-closed", test_work_pauses_while_closed);
  g_test_add_func ("/plan/open-beats-closed-and-down-beats-both",
                   test_open_beats_closed_and_down_beats_both);
  g_test_add_func ("/plan/outside-steps-and-waits", test_outside_steps_and_waits_are_elapsed_time);
  g_test_add_func ("/plan/empty-work", test_empty_work_may_lie_in_closed_time);
  g_test_add_func ("/plan/setups", test_setups);
  g_test_add_func ("/plan/setup-before-arrival", test_setup_is_done_before_the_job_arrives);
  g_test_add_func ("/plan/first-setup", test_first_setup);
  g_test_add_func ("/plan/pin-without-a-machine", test_pin_without_a_machine_in_closed_time);
  g_test_add_func ("/plan/pins-hold-or-conflict", test_pins_hold_or_conflict);
  g_test_add_func ("/plan/objectives", test_objectives);
  g_test_add_func ("/plan/circular-sequences", test_circular_sequences_are_refused);
  g_test_add_func ("/plan/beyond-the-calendar", test_work_beyond_the_calendar_is_refused);
}
