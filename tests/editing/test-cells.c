#include "editing/editing-tests.h"
#include "editing/properties.h"
#include "model/wording/week.h"

static void
test_natural_typing (void)
{
  g_autoptr (GantryProject) project = test_editing_shop ();
  g_autoptr (GantryDataTable) jobs = test_table (project, GANTRY_TABLE_JOBS, NULL);
  g_autoptr (GantryDataTable) steps = test_table (project, GANTRY_TABLE_STEPS, "A");

  test_table_type (jobs, 0, "Due", "fri");
  test_table_type (jobs, 1, "Due", "24 mar 2pm");
  test_table_type (jobs, 2, "Due", "");
  test_assert_column (jobs, "Due", "Fri 26 Mar|Wed 24 Mar 14:00|");
  g_assert_cmpstr (gantry_data_table_get_edit_label (jobs), ==, "Change “Due”");

  test_table_type (steps, 0, "Per Job", "2h 15m");
  test_table_type (steps, 0, "Per Piece", "90 s");

  const GantryRouting *routing = gantry_project_routing (gantry_data_table_get_project (steps), 0);
  const GantryAlternative *saw =
      &g_array_index (g_array_index (routing->steps, GantryStep, 0).on, GantryAlternative, 0);

  g_assert_cmpint (saw->fixed, ==, GANTRY_DECIMAL (135));
  g_assert_cmpint (saw->each, ==, GANTRY_DECIMAL (3) / 2);
}

static void
test_same_text_is_no_edit (void)
{
  g_autoptr (GantryProject) project = test_editing_shop ();
  g_autoptr (GantryDataTable) jobs = test_table (project, GANTRY_TABLE_JOBS, NULL);

  test_table_type (jobs, 0, "Due", "2027-03-25");
  g_assert_null (gantry_data_table_get_edit_label (jobs));
}

static void
test_refusals (void)
{
  g_autoptr (GantryProject) project = test_editing_shop ();
  g_autoptr (GantryDataTable) jobs = test_table (project, GANTRY_TABLE_JOBS, NULL);
  g_autoptr (GantryDataTable) steps = test_table (project, GANTRY_TABLE_STEPS, "A");

  test_table_refuse (jobs, 0, "Due", "soon", "soon");
  test_table_refuse (jobs, 0, "Quantity", "many", "many");
  test_table_refuse (jobs, 0, "Weight", "0.0001", "decimals");
  test_table_refuse (jobs, 0, "Job", "B", "taken");
  test_table_refuse (jobs, 3, "Job", "B", "already");
  test_table_refuse (jobs, 3, "Due", "soon", "soon");
  test_table_refuse (steps, 0, "Per Job", "a while", "a while");
  test_table_refuse (steps, 0, "No.", "or", "above");
}

static void
test_fault_is_marked_and_mended (void)
{
  g_autoptr (GantryProject) project = test_editing_shop ();
  g_autoptr (GantryDataTable) typed = test_table (project, GANTRY_TABLE_STEPS, "A");

  test_table_type (typed, 2, "Machine", "Drill");

  g_autoptr (GantryDataTable) steps =
      test_table (gantry_data_table_get_project (typed), GANTRY_TABLE_STEPS, "A");
  g_auto (GantryTableCell) cell = { 0 };

  gantry_data_table_get_cell (steps, 2, 2, &cell);
  g_assert_nonnull (strstr (cell.fault, "Drill"));
  g_assert_true (gantry_data_table_row_has_fault (steps, 2));
  g_assert_false (gantry_data_table_row_has_fault (steps, 1));

  g_assert_true (gantry_data_table_create_missing (steps, 2, 2, NULL));

  g_autoptr (GArray) faults = gantry_project_find_faults (gantry_data_table_get_project (steps));

  g_assert_cmpuint (faults->len, ==, 0);
}

static void
test_renaming_follows_references (void)
{
  g_autoptr (GantryProject) project = test_editing_shop ();
  g_autoptr (GantryDataTable) machines = test_table (project, GANTRY_TABLE_MACHINES, NULL);

  test_table_type (machines, 0, "Machine", "Band saw");

  g_autoptr (GantryDataTable) steps =
      test_table (gantry_data_table_get_project (machines), GANTRY_TABLE_STEPS, "A");
  g_autoptr (GantryDataTable) jobs = test_table (project, GANTRY_TABLE_JOBS, NULL);

  test_assert_column (steps, "Machine", "Band saw|Lathe|Mill");
  test_table_type (jobs, 2, "After", "a; B");
  test_table_type (jobs, 0, "Job", "A, the first");
  test_assert_column (jobs, "After", "||A, the first, B");
  test_table_type (jobs, 2, "After", "B, A, the first");
  g_assert_cmpuint (gantry_project_job (gantry_data_table_get_project (jobs), 2)->after->len, ==,
                    2);
}

static void
test_fill_and_clear (void)
{
  g_autoptr (GantryProject) project = test_editing_shop ();
  g_autoptr (GantryDataTable) jobs = test_table (project, GANTRY_TABLE_JOBS, NULL);
  g_auto (GantryRange) range = gantry_range_new (0, 0, 2, 3);

  g_assert_true (gantry_data_table_fill_down (jobs, &range, NULL));
  test_assert_column (jobs, "Routing", "A|A|A");
  test_assert_column (jobs, "Due", "Thu 25 Mar|Thu 25 Mar|Thu 25 Mar");
  g_assert_true (gantry_data_table_clear_cells (jobs, &range, NULL));
  test_assert_column (jobs, "Due", "||");
  test_assert_column (jobs, "Job", "A|B|C");
}

static void
test_matrix (void)
{
  g_autoptr (GantryProject) project = test_editing_shop ();

  gantry_project_add (project, GANTRY_ROW_SETUP_TABLE, "Colours");

  g_autoptr (GantryDataTable) matrix = test_table (project, GANTRY_TABLE_MATRIX, "Colours");
  const char *corner = gantry_data_table_get_heading (matrix, 0).title;

  test_table_type (matrix, 0, corner, "black");
  test_table_type (matrix, 1, corner, "white");
  test_table_type (matrix, 0, "white", "1h 5m");
  test_table_refuse (matrix, 2, corner, "black", "already");
  test_table_type (matrix, 1, corner, "ivory");

  g_autoptr (GantryDataTable) again =
      test_table (gantry_data_table_get_project (matrix), GANTRY_TABLE_MATRIX, "Colours");

  test_assert_column (again, corner, "black|ivory");
  test_assert_column (again, "ivory", "65|");
  test_assert_column (again, "black", "|");
}

static void
test_shifts (void)
{
  g_autoptr (GantryProject) project = test_editing_shop ();

  gantry_project_add (project, GANTRY_ROW_CALENDAR, "Nights");

  g_autoptr (GantryDataTable) shifts = test_table (project, GANTRY_TABLE_SHIFTS, "Nights");

  test_table_type (shifts, 0, "Days", "fri to mon");
  test_table_type (shifts, 0, "From", "10pm");
  test_table_type (shifts, 0, "To", "0630");
  test_table_refuse (shifts, 0, "To", "25:00", "25:00");
  test_table_refuse (shifts, 0, "Days", "someday", "someday");
  test_assert_column (shifts, "Length", "8 h 30 min");

  g_autoptr (GantryDataTable) calendars =
      test_table (gantry_data_table_get_project (shifts), GANTRY_TABLE_CALENDARS, NULL);

  test_assert_column (calendars, "Week", "34 h");
}

static void
test_days_read_back (void)
{
  for (guint days = 1; days < 1 << 7; days++)
    {
      g_autofree char *text = gantry_weekdays_word (days);
      guint read = 0;

      g_assert_true (gantry_weekdays_read (text, &read, NULL));
      g_assert_cmpuint (read, ==, days);
    }
}

static void
test_pinning_a_step (void)
{
  g_autoptr (GantryProject) project = test_editing_shop ();
  g_autoptr (GantryDataTable) steps = test_table (project, GANTRY_TABLE_OPERATIONS, "A");

  test_table_type (steps, 1, "Starts", "tue 9:00");
  test_assert_column (steps, "Status", "|Pinned");
  test_assert_column (steps, "Machine", "|Lathe");
  test_table_refuse (steps, 0, "Status", "done", "Plan first");
  test_table_type (steps, 1, "Status", "to do");
  g_assert_true (gantry_project_equal_shop (project, gantry_data_table_get_project (steps)));
}

static void
test_losing_and_gaining_dates (void)
{
  g_autoptr (GantryProject) project = test_editing_shop ();

  g_assert_false (gantry_project_set_now (project, "whenever", NULL));
  g_assert_true (gantry_project_set_now (project, "", NULL));

  g_autoptr (GantryDataTable) undated = test_table (project, GANTRY_TABLE_JOBS, NULL);

  test_assert_column (undated, "Due", "5280||2400");
  g_assert_true (gantry_project_set_now (project, "2027-04-05 08:00", NULL));

  g_autoptr (GantryProblem) problem = test_problem (project);

  g_assert_cmpint (problem->jobs[2].due, ==, 2400);
}

void
add_cell_tests (void)
{
  g_test_add_func ("/cells/natural-typing", test_natural_typing);
  g_test_add_func ("/cells/same-text-is-no-edit", test_same_text_is_no_edit);
  g_test_add_func ("/cells/refusals", test_refusals);
  g_test_add_func ("/cells/fault-is-marked-and-mended", test_fault_is_marked_and_mended);
  g_test_add_func ("/cells/renaming-follows-references", test_renaming_follows_references);
  g_test_add_func ("/cells/fill-and-clear", test_fill_and_clear);
  g_test_add_func ("/cells/matrix", test_matrix);
  g_test_add_func ("/cells/shifts", test_shifts);
  g_test_add_func ("/cells/days-read-back", test_days_read_back);
  g_test_add_func ("/cells/pinning-a-step", test_pinning_a_step);
  g_test_add_func ("/cells/losing-and-gaining-dates", test_losing_and_gaining_dates);
}
