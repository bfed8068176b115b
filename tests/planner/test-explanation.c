#include "planner-tests.h"

#include "planner/alerts.h"
#include "planner/explanation.h"
#include "planner/hours.h"

static void
test_queue_is_the_cause (void)
{
  g_autoptr (GantryProject) project = test_new_shop ();

  test_add_job (project, "A", "Lathe:60");
  test_add_job (project, "B", "Lathe:210");
  test_add_job (project, "C", "Saw:30 Lathe:60 out:120")->due = test_moment ("2027-03-22T13:00");

  g_autoptr (GantryPlan) plan = test_plan_in_order (project);
  g_autoptr (GantryExplanation) why = gantry_explanation_new (plan, 2);
  const int chain[] = { 0, 1, 3, 4 };

  g_assert_cmpint (why->spent[GANTRY_SPENT_WORKING], ==, 90);
  g_assert_cmpint (why->spent[GANTRY_SPENT_QUEUE], ==, 240);
  g_assert_cmpint (why->spent[GANTRY_SPENT_OUTSIDE], ==, 120);
  g_assert_cmpint (why->earliest, ==, 210);
  g_assert_false (why->hopeless);
  g_assert_cmpmem (why->chain->data, why->chain->len * sizeof (int), chain, sizeof chain);
  test_assert_words (gantry_plan_word_verdict (plan, 2), "C is 2 h 30 min late");
  test_assert_words (gantry_explanation_word_cause (why),
                     "It waits 4 h for Lathe, behind B and 1 other.");
}

static void
test_release_is_no_cause (void)
{
  g_autoptr (GantryProject) project = test_new_shop ();

  test_add_job (project, "A", "Lathe:1500");
  test_add_job (project, "B", "Lathe:60")->release = test_moment ("2027-03-23T08:00");

  g_autoptr (GantryPlan) plan = test_plan_in_order (project);
  g_autoptr (GantryExplanation) why = gantry_explanation_new (plan, 1);

  g_assert_cmpint (why->spent[GANTRY_SPENT_RELEASE], ==, HOURS (24));
  test_assert_words (gantry_explanation_word_cause (why), "It waits 1 h for Lathe, behind A.");
}

static void
test_nights_setups_and_downtime (void)
{
  g_autoptr (GantryProject) project = test_new_shop ();

  test_add_job (project, "A", "Mill:480")->family = gantry_name ("steel");
  test_work_days (project, "Mill");
  test_need_setups (project, "Mill", 30, "brass");
  gantry_project_add_downtime (project, 0, (GantrySpan){ HOURS (2), HOURS (4) }, NULL, NULL);

  g_autoptr (GantryPlan) plan = test_plan_in_order (project);
  g_autoptr (GantryExplanation) why = gantry_explanation_new (plan, 0);

  g_assert_cmpint (why->spent[GANTRY_SPENT_WORKING], ==, 480);
  g_assert_cmpint (why->spent[GANTRY_SPENT_SETUP], ==, 30);
  g_assert_cmpint (why->spent[GANTRY_SPENT_DOWN], ==, HOURS (2));
  g_assert_cmpint (why->spent[GANTRY_SPENT_CLOSED], ==, HOURS (16));
  test_assert_words (gantry_explanation_word_cause (why), "It loses 2 h while Mill is down.");
}

static void
test_no_sequence_meets_the_date (void)
{
  g_autoptr (GantryProject) project = test_new_shop ();
  const char *part = test_add_job (project, "Part", "Mill:480")->row.id;
  GantryJob *assembly = test_add_job (project, "Assembly", "Bench:60");

  g_array_append_val (assembly->after, part);
  assembly->due = test_moment ("2027-03-22");
  test_work_days (project, "Bench");

  g_autoptr (GantryPlan) plan = test_plan_in_order (project);
  g_autoptr (GantryExplanation) why = gantry_explanation_new (plan, 1);

  g_assert_true (why->hopeless);
  g_assert_cmpint (why->spent[GANTRY_SPENT_LINKED], ==, 480);
  g_assert_cmpint (g_array_index (why->chain, int, 0), ==, 0);
  test_assert_words (gantry_explanation_word_dates (why),
                     "Finish: Tue 23 Mar 09:00. Due: Mon 22 Mar.");
  test_assert_words (gantry_explanation_word_cause (why),
                     "It waits 8 h for Part to be complete. So no sequence could finish it before "
                     "Tue 23 Mar 09:00.");
}

static void
assert_accounts_for_every_minute (const GantryPlan *plan, int job)
{
  g_autoptr (GantryExplanation) why = gantry_explanation_new (plan, job);
  g_autofree char *cause = gantry_explanation_word_cause (why);
  GantryMinutes sum = 0;
  GantryMinutes queued = 0;

  for (GantrySpent spent = 0; spent < GANTRY_N_SPENT; spent++)
    {
      g_assert_cmpint (why->spent[spent], >=, 0);
      sum += why->spent[spent];
    }
  for (guint i = 0; i < why->queues->len; i++)
    queued += g_array_index (why->queues, GantryQueue, i).minutes;
  for (guint i = 1; i < why->chain->len; i++)
    g_assert_cmpint (plan->slots[g_array_index (why->chain, int, i - 1)].end, <=,
                     plan->slots[g_array_index (why->chain, int, i)].start);

  g_assert_cmpint (sum, ==, MAX (why->completion, 0));
  g_assert_cmpint (queued, ==, why->spent[GANTRY_SPENT_QUEUE]);
  g_assert_cmpint (why->earliest, <=, why->completion);
  g_assert_true (g_str_has_suffix (cause, "."));
}

static void
test_random_plans (void)
{
  for (guint32 seed = 1; seed <= test_n_seeds (100); seed++)
    {
      g_autoptr (GantryProject) project = test_random_project (seed, 10);
      g_autoptr (GantryPlan) plan = test_adopt_dispatched (project, seed % 2 ? "spt" : "edd");

      for (int job = 0; job < plan->problem->n_jobs; job++)
        assert_accounts_for_every_minute (plan, job);
    }
}

static void
assert_alert (const GArray *faults, const GantryPlan *plan, guint position, const char *expected)
{
  g_autoptr (GArray) alerts = gantry_alerts_find ((GantryAlertSources){ faults, plan });

  g_assert_cmpuint (position, <, alerts->len);
  test_assert_words (gantry_alert_word (g_array_index (alerts, GantryAlert, position),
                                        (GantryAlertSources){ faults, plan }),
                     expected);
}

static void
test_alerts (void)
{
  g_autoptr (GantryProject) project = test_new_shop ();

  test_add_job (project, "A", "Saw:60")->due = test_moment ("2027-03-22T08:30");
  test_add_job (project, "B", "Saw:60")->due = test_moment ("2027-03-22T09:00");
  gantry_job_set_pin (test_add_job (project, "C", "Saw:60"),
                      (GantryPin){ 0, gantry_name ("Saw"), test_moment ("2027-03-22T08:00") });

  g_autoptr (GantryPlan) plan = test_plan_in_order (project);
  g_autoptr (GArray) no_faults = gantry_project_find_faults (project);
  g_autofree char *operation = gantry_operation_word (plan->problem, 2);
  g_autofree char *missed = g_strconcat (operation, " misses its pin", NULL);

  assert_alert (no_faults, plan, 0, missed);
  assert_alert (no_faults, plan, 1, "B is 1 h late");
  assert_alert (no_faults, plan, 2, "A is 30 min late");

  test_edit_machine (project, "Saw")->calendar = gantry_name ("Unknown");

  g_autoptr (GArray) faults = gantry_project_find_faults (project);

  assert_alert (faults, NULL, 0, g_array_index (faults, GantryFault, 0).message);
}

static void
test_numbers_say_what_they_are (void)
{
  g_autoptr (GantryProject) project = gantry_project_new ();

  test_add_job (project, "35", "1:20");
  test_add_job (project, "36", "1:10");

  g_autoptr (GantryPlan) plan = test_plan_in_order (project);
  g_autoptr (GantryExplanation) why = gantry_explanation_new (plan, 1);
  g_autofree char *verdict = gantry_plan_word_verdict (plan, 1);
  g_autofree char *cause = gantry_explanation_word_cause (why);

  g_assert_cmpstr (verdict, ==, "Job 36 has no due date");
  g_assert_cmpstr (cause, ==, "It waits 20 for machine 1, behind job 35.");
}

void
test_add_explanation_tests (void)
{
  g_test_add_func ("/explanation/queue-is-the-cause", test_queue_is_the_cause);
  g_test_add_func ("/explanation/release-is-no-cause", test_release_is_no_cause);
  g_test_add_func ("/explanation/nights-setups-and-downtime", test_nights_setups_and_downtime);
  g_test_add_func ("/explanation/no-sequence-meets-the-date", test_no_sequence_meets_the_date);
  g_test_add_func ("/explanation/random-plans", test_random_plans);
  g_test_add_func ("/explanation/alerts", test_alerts);
  g_test_add_func ("/explanation/numbers-say-what-they-are", test_numbers_say_what_they_are);
}
