/* What solve and front print and save. */

#define _GNU_SOURCE

#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

#include "cli-tests.h"

static double
get_value (JsonObject *plan)
{
  return json_object_get_double_member (plan, "value");
}

static JsonObject *
find_operation (JsonObject *plan, const char *job, int step)
{
  JsonArray *operations = json_object_get_array_member (plan, "operations");

  for (guint i = 0; i < json_array_get_length (operations); i++)
    {
      JsonObject *operation = json_array_get_object_element (operations, i);

      if (g_str_equal (json_object_get_string_member (operation, "job"), job)
          && json_object_get_int_member (operation, "step") == step)
        return operation;
    }
  g_assert_not_reached ();
}

static void
test_json_of_project (void)
{
  g_autoptr (JsonObject) plan =
      run_json ("solve every-element.gantry --method dispatch --freeze 0 --json");
  JsonObject *done = find_operation (plan, "G-1", 1);
  JsonObject *pinned = find_operation (plan, "G-2", 3);

  g_assert_cmpstr (json_object_get_string_member (plan, "method"), ==, "dispatch");
  g_assert_cmpstr (json_object_get_string_member (plan, "objective"), ==, "early-tardy");
  g_assert_cmpstr (json_object_get_string_member (plan, "idle"), ==, "never");
  g_assert_cmpuint (json_object_get_size (json_object_get_object_member (plan, "metrics")), ==, 8);
  g_assert_cmpuint (json_array_get_length (json_object_get_array_member (plan, "operations")), ==,
                    6);
  g_assert_cmpint (json_object_get_int_member (done, "start"), ==, -23 * 60);
  g_assert_cmpstr (json_object_get_string_member (done, "end_at"), ==, "2027-10-28T08:16+02:00");
  g_assert_true (json_object_get_null_member (find_operation (plan, "G-1", 2), "machine"));
  g_assert_cmpint (json_object_get_int_member (find_operation (plan, "G-2", 1), "setup"), ==, 40);

  /* The clocks go back in between. */
  g_assert_cmpint (json_object_get_int_member (pinned, "start"), ==, (4 * 24 + 2) * 60);
  g_assert_cmpstr (json_object_get_string_member (pinned, "start_at"), ==,
                   "2027-11-02T08:00+01:00");
  g_assert_cmpfloat (get_value (plan), ==, 0.125 * (4 * 60 - 22));
}

static void
test_json_of_benchmark (void)
{
  g_autoptr (JsonObject) plan = run_json ("solve library.txt --instance three --time 30 --json");
  g_auto (Result) mean = run_cli (
      0, "solve job-shop.txt --method dispatch --set rule=spt --objective mean-flowtime --json");

  g_assert_cmpstr (json_object_get_string_member (plan, "method"), ==, "auto");
  g_assert_cmpfloat (get_value (plan), ==, 11);
  g_assert_true (json_object_get_boolean_member (plan, "optimal"));
  g_assert_cmpint (json_object_get_int_member (plan, "lower_bound"), ==, 11);
  g_assert_false (json_object_has_member (find_operation (plan, "3", 2), "start_at"));
  assert_contains (mean.out, "\"value\": 9.666667,");
}

static void
test_names_stay_text (void)
{
  copy_edited ("bike-workshop.gantry", "odd.gantry", "B-101", "%s \\&quot;ü&#10;_x001F_");

  g_auto (Result) result = run_cli (0, "solve odd.gantry --method dispatch --json");
  g_autoptr (JsonObject) plan = parse_json (result.out);

  g_assert_nonnull (find_operation (plan, "%s \\\"ü\n\x1F", 1));
  g_assert_null (strchr (result.out, '\x1F'));
}

static void
test_missed_pin (void)
{
  copy_edited ("every-element.gantry", "pin.gantry", "2027-11-02T08:00", "2027-10-29T08:00");

  g_autoptr (JsonObject) plan = run_json ("solve pin.gantry --method dispatch --freeze 0 --json");
  g_auto (Result) summary = run_cli (0, "solve pin.gantry --method dispatch --freeze 0");
  JsonArray *conflicts = json_object_get_array_member (plan, "conflicts");
  JsonObject *conflict = json_array_get_object_element (conflicts, 0);

  g_assert_cmpuint (json_array_get_length (conflicts), ==, 1);
  g_assert_cmpint (json_object_get_int_member (conflict, "step"), ==, 3);
  assert_contains (summary.out, "G-2, step 3");
  assert_contains (summary.out, json_object_get_string_member (conflict, "reason"));
}

static void
test_summary (void)
{
  g_auto (Result) result =
      run_cli (0, "solve wt4.txt --instance 1 --method dispatch --set rule=edd");

  g_assert_cmpstr (result.err, ==, "");
  assert_contains (result.out, "wt4_1: 4 jobs, 4 operations, 1 machine\n");
  assert_contains (result.out, "Weighted lateness: 11.");
  assert_contains (result.out, "  2         14        5\n  1         7         1\n");
}

static void
test_auto_goes_on_from_saved_plan (void)
{
  g_autoptr (JsonObject) saved =
      run_json ("solve machine-shop.gantry --method shop-beam --set beam=1 --set filter=2 "
                "--objective setup-time -o saved.gantry --json");
  g_autoptr (JsonObject) again = run_json ("solve saved.gantry --work 1 --json");
  g_auto (Result) check = run_cli (0, "check saved.gantry");

  assert_contains (check.out, "up to date");
  g_assert_cmpstr (json_object_get_string_member (again, "method"), ==, "auto");
  g_assert_cmpstr (json_object_get_string_member (again, "objective"), ==, "setup-time");
  g_assert_cmpfloat (get_value (again), <=, get_value (saved));
}

static void
test_freeze (void)
{
  g_autoptr (JsonObject) bad =
      run_json ("solve bike-workshop.gantry --method dispatch --set rule=lpt -o bad.gantry --json");
  g_autoptr (JsonObject) all = run_json ("solve bad.gantry --work 100000 --freeze 999 --json");
  g_autoptr (JsonObject) some = run_json ("solve bad.gantry --work 100000 --freeze 2.5 --json");
  JsonArray *operations = json_object_get_array_member (bad, "operations");

  g_assert_cmpfloat (get_value (all), ==, get_value (bad));
  g_assert_cmpfloat (get_value (some), <, get_value (bad));
  for (guint i = 0; i < json_array_get_length (operations); i++)
    {
      JsonObject *before = json_array_get_object_element (operations, i);
      JsonObject *after = find_operation (some, json_object_get_string_member (before, "job"),
                                          json_object_get_int_member (before, "step"));

      if (json_object_get_int_member (before, "start") < 150)
        g_assert_true (json_object_equal (before, after));
    }
}

static void
test_plan_is_printed_when_saving_fails (void)
{
  g_auto (Result) result = run_cli (1, "solve job-shop.txt --method dispatch -o /dev/full");

  assert_contains (result.out, "3 jobs");
  assert_contains (result.err, "the disk is full");
}

static void
test_front (void)
{
  g_autoptr (JsonObject) front = run_json ("front wt4.txt --instance 1 --method exact --json "
                                           "--objectives mean-flowtime,tardy-jobs -o front.gantry");
  g_auto (Result) text = run_cli (0, "front front.gantry --objectives mean-flowtime,tardy-jobs");
  JsonArray *points = json_object_get_array_member (front, "points");
  static const double expected[][2] = { { 9.25, 2 }, { 10.5, 1 } };
  g_autofree char *saved = NULL;

  g_assert_cmpstr (
      json_array_get_string_element (json_object_get_array_member (front, "objectives"), 1), ==,
      "tardy-jobs");
  g_assert_cmpuint (json_array_get_length (points), ==, G_N_ELEMENTS (expected));
  for (guint i = 0; i < G_N_ELEMENTS (expected); i++)
    {
      JsonObject *metrics =
          json_object_get_object_member (json_array_get_object_element (points, i), "metrics");

      g_assert_cmpfloat (json_object_get_double_member (metrics, "mean-flowtime"), ==,
                         expected[i][0]);
      g_assert_cmpfloat (json_object_get_double_member (metrics, "tardy-jobs"), ==, expected[i][1]);
    }
  assert_contains (text.out, "trade-off");
  g_assert_true (g_file_get_contents ("front.gantry", &saved, NULL, NULL));
  assert_contains (saved, "<front method=\"exact\"");
}

/* Starts a search of ten minutes with standard error on a terminal, and waits for its progress. */
static GSubprocess *
start_long_search (const char *options, int *terminal)
{
  g_autofree char *arguments = g_strconcat (
      "solve machine-shop.gantry --method shop-beam --set beam=1000 --set filter=1000 --time 600 ",
      options, NULL);
  guchar first;

  *terminal = posix_openpt (O_RDWR | O_NOCTTY | O_CLOEXEC);
  g_assert_no_errno (*terminal);
  g_assert_no_errno (unlockpt (*terminal));

  GSubprocess *process = start_cli (arguments, open (ptsname (*terminal), O_WRONLY | O_NOCTTY));

  g_assert_cmpint (read (*terminal, &first, 1), ==, 1);
  g_assert_cmpint (first, ==, '\r');
  return process;
}

static void
test_interrupt_keeps_best (void)
{
  int terminal;
  g_autoptr (GSubprocess) process = start_long_search ("--json", &terminal);

  g_subprocess_send_signal (process, SIGINT);

  g_auto (Result) result = finish_cli (process);
  g_autoptr (JsonObject) plan = parse_json (result.out);

  g_assert_cmpint (result.status, ==, 0);
  g_assert_nonnull (find_operation (plan, "SO-1001", 6));
  close (terminal);
}

static void
test_edit_during_search_is_not_overwritten (void)
{
  int terminal;
  g_autoptr (GSubprocess) process = start_long_search ("-o ./machine-shop.gantry", &terminal);

  copy_edited ("machine-shop.gantry", "machine-shop.gantry", "Machine shop", "Theirs");
  g_subprocess_send_signal (process, SIGINT);

  g_auto (Result) result = finish_cli (process);
  g_auto (Result) again = run_cli (0, "solve machine-shop.gantry --method dispatch");

  g_assert_cmpint (result.status, ==, 1);
  assert_contains (again.out, "Theirs");
  close (terminal);
}

/* A press of that shop stands idle for two days, until its resin is delivered. */
static void
test_tools_are_not_held_idle (void)
{
  for (int seed = 1; seed <= 3; seed++)
    {
      g_autofree char *arguments = g_strdup_printf (
          "solve moulding-shop.gantry --work 1000000 --threads 1 --seed %d --json", seed);
      g_autoptr (JsonObject) plan = run_json (arguments);
      JsonArray *operations = json_object_get_array_member (plan, "operations");

      for (guint i = 0; i < json_array_get_length (operations); i++)
        {
          JsonObject *operation = json_array_get_object_element (operations, i);
          gint64 start = json_object_get_int_member (operation, "start");

          g_assert_cmpint (
              start - json_object_get_int_member_with_default (operation, "setup_start", start), <,
              GANTRY_MINUTES_PER_DAY);
        }
    }
}

void
add_solve_tests (void)
{
  add_cli_test ("/solve/tools-are-not-held-idle", test_tools_are_not_held_idle);
  add_cli_test ("/solve/json-of-project", test_json_of_project);
  add_cli_test ("/solve/json-of-benchmark", test_json_of_benchmark);
  add_cli_test ("/solve/names-stay-text", test_names_stay_text);
  add_cli_test ("/solve/missed-pin", test_missed_pin);
  add_cli_test ("/solve/summary", test_summary);
  add_cli_test ("/solve/auto-goes-on-from-saved-plan", test_auto_goes_on_from_saved_plan);
  add_cli_test ("/solve/freeze", test_freeze);
  add_cli_test ("/solve/plan-is-printed-when-saving-fails", test_plan_is_printed_when_saving_fails);
  add_cli_test ("/solve/front", test_front);
  add_cli_test ("/solve/interrupt-keeps-best", test_interrupt_keeps_best);
  add_cli_test ("/solve/edit-during-search", test_edit_during_search_is_not_overwritten);
}
