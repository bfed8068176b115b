#include "planner-tests.h"

#include "planner/due-dates.h"
#include "planner/hours.h"
#include "planner/job-search.h"

#define SATURDAY HOURS (5 * 24)

static void
assert_due (const GantryProject *project, int job, const char *expected)
{
  test_assert_words (gantry_moment_to_string (gantry_project_job (project, job)->due), expected);
}

static void
test_shift_due_dates (void)
{
  g_autoptr (GantryProject) project = test_new_shop ();
  const int jobs[] = { 0, 1, 2 };

  test_add_job (project, "A", "Saw:10")->due = test_moment ("2027-03-26");
  test_add_job (project, "B", "Saw:10")->due = test_moment ("2027-03-26T14:00");
  test_add_job (project, "C", "Saw:10");

  g_assert_true (gantry_project_shift_due (project, jobs, 3, HOURS (72), NULL));
  assert_due (project, 0, "2027-03-29");
  assert_due (project, 1, "2027-03-29T14:00");
  g_assert_cmpint (gantry_project_job (project, 2)->due.kind, ==, GANTRY_MOMENT_NONE);

  g_assert_true (gantry_project_shift_due (project, jobs, 1, -HOURS (2), NULL));
  assert_due (project, 0, "2027-03-29T22:00");
  g_assert_false (gantry_project_shift_due (project, jobs, 3, HOURS (24) * 400000, NULL));
  assert_due (project, 0, "2027-03-29T22:00");

  gantry_project_set_due (project, jobs + 1, 2, test_moment ("2027-04-01"));
  assert_due (project, 2, "2027-04-01");
}

static void
test_drag_due_mark (void)
{
  g_autoptr (GantryProject) project = test_new_shop ();
  g_autoptr (GantryClock) clock = gantry_project_new_clock (project);
  GantryMoment date = test_moment ("2027-03-22");
  GantryMoment noon = test_moment ("2027-03-22T12:00");

  g_assert_cmpint (gantry_due_shift_towards (date, clock, HOURS (20)), ==, 0);
  g_assert_cmpint (gantry_due_shift_towards (date, clock, HOURS (36)), ==, HOURS (24));
  g_assert_cmpint (gantry_due_shift_towards (noon, clock, HOURS (5) + 13), ==, 75);
  test_assert_words (gantry_moment_to_string (gantry_due_covering (clock, HOURS (16))),
                     "2027-03-22");
  test_assert_words (gantry_moment_to_string (gantry_due_covering (clock, HOURS (16) + 1)),
                     "2027-03-23");
}

static GantryProject *
new_shared_calendar (void)
{
  GantryProject *project = test_new_shop ();

  test_add_job (project, "A", "Mill:10 Saw:10");
  test_work_days (project, "Mill");
  test_work_days (project, "Saw");
  return project;
}

static GantryMinutes
week_capacity (const GantryProject *project, int machine)
{
  g_autoptr (GantryProblem) problem = test_problem (project);

  return gantry_timeline_worked (problem->machines[machine].timeline, HOURS (6 * 24));
}

static void
test_overtime (void)
{
  g_autoptr (GantryProject) project = new_shared_calendar ();
  g_autoptr (GantryProject) everyone = gantry_project_copy (project);
  const GantrySpan morning = { SATURDAY, SATURDAY + HOURS (4) };

  g_assert_true (
      gantry_project_add_overtime (project, 0, morning, GANTRY_OVERTIME_MACHINE, NULL, NULL));
  g_assert_cmpint (week_capacity (project, 0), ==, HOURS (44));
  g_assert_cmpint (week_capacity (project, 1), ==, HOURS (40));
  g_assert_cmpstr (gantry_project_machine (project, 0)->calendar, ==, "Days (Mill)");
  g_assert_false (
      gantry_project_add_overtime (project, 0, morning, GANTRY_OVERTIME_MACHINE, NULL, NULL));

  g_assert_true (
      gantry_project_add_overtime (everyone, 0, morning, GANTRY_OVERTIME_CALENDAR, NULL, NULL));
  g_assert_cmpint (week_capacity (everyone, 1), ==, HOURS (44));
  g_assert_true (gantry_project_restore_hours (everyone, 1, morning, NULL));
  g_assert_cmpint (week_capacity (everyone, 0), ==, HOURS (44));
  g_assert_cmpint (week_capacity (everyone, 1), ==, HOURS (40));
}

static void
test_downtime (void)
{
  g_autoptr (GantryProject) project = new_shared_calendar ();
  const GantrySpan tuesday = { HOURS (24), HOURS (32) };

  g_assert_false (gantry_project_add_downtime (project, 0, (GantrySpan){ -90, -30 }, NULL, NULL));
  g_assert_false (gantry_project_restore_hours (project, 0, tuesday, NULL));
  g_assert_true (
      gantry_project_add_downtime (project, 0, (GantrySpan){ -30, HOURS (72) }, "Spindle", NULL));
  g_assert_cmpint (week_capacity (project, 0), ==, HOURS (16));
  g_assert_cmpint (week_capacity (project, 1), ==, HOURS (40));

  g_assert_true (
      gantry_project_add_overtime (project, 0, tuesday, GANTRY_OVERTIME_MACHINE, NULL, NULL));
  g_assert_cmpint (week_capacity (project, 0), ==, HOURS (24));
  g_assert_cmpuint (gantry_project_machine (project, 0)->down->len, ==, 2);
  g_assert_cmpint (gantry_project_count (project, GANTRY_ROW_CALENDAR), ==, 1);
}

static void
assert_finds (const GantryProject *project, const char *text, const char *expected)
{
  g_autoptr (GArray) found = gantry_project_search (project, text);
  g_autoptr (GString) indices = g_string_new (NULL);

  for (guint i = 0; i < found->len; i++)
    g_string_append_printf (indices, "%d", g_array_index (found, int, i));
  g_assert_cmpstr (indices->str, ==, expected);
}

static void
test_search (void)
{
  g_autoptr (GantryProject) project = test_new_shop ();

  test_add_job (project, "X", "Saw:1")->customer = gantry_name ("Müller SO-104 GmbH");
  test_add_job (project, "SO-1042", "Saw:1")->customer = gantry_name ("Заря");
  test_add_job (project, "SO-104", "Saw:1")->routing = gantry_name ("Pump shaft");

  assert_finds (project, " so-104 ", "210");
  assert_finds (project, "MULLER", "0");
  assert_finds (project, "заря", "1");
  assert_finds (project, "shaft  104", "2");
  assert_finds (project, "shaft müller", "");
  assert_finds (project, "  ", "");
}

void
test_add_edit_tests (void)
{
  g_test_add_func ("/due-dates/shift", test_shift_due_dates);
  g_test_add_func ("/due-dates/drag-mark", test_drag_due_mark);
  g_test_add_func ("/hours/overtime", test_overtime);
  g_test_add_func ("/hours/downtime", test_downtime);
  g_test_add_func ("/search/finds", test_search);
}
