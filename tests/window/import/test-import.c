/* The Import dialog, driven as a planner drives it. */

#include "support/support.h"
#include "window/harness/harness.h"

static char *
write_file (const char *name, const char *text)
{
  char *path = test_scratch_path (name);

  g_assert_true (g_file_set_contents (path, text, -1, NULL));
  return path;
}

static void
open_text (GantryWindow *window, const char *name, const char *text)
{
  g_autofree char *path = write_file (name, text);
  g_autoptr (GFile) file = g_file_new_for_path (path);

  gantry_window_open (window, file, FALSE);
}

static const GantryProject *
get_project (GantryWindow *window)
{
  return gantry_document_get_project (gantry_window_get_document (window));
}

static GtkWidget *
get_import_button (void)
{
  return gtk_window_get_default_widget (test_front_window ());
}

static void
finish_import (GantryWindow *window)
{
  test_wait_until (gtk_widget_is_sensitive (get_import_button ()));
  test_click_widget (get_import_button ());
  test_wait_until (test_front_window () == GTK_WINDOW (window)
                   && gantry_window_has_project (window));
}

static void
choose (const char *menu, const char *item)
{
  GtkMenuButton *button = GTK_MENU_BUTTON (test_find (menu));

  test_click_widget (GTK_WIDGET (button));
  test_wait_until (gtk_menu_button_get_popover (button) != NULL
                   && gtk_widget_get_mapped (GTK_WIDGET (gtk_menu_button_get_popover (button))));
  test_click (item);
}

static GantryDecimal
get_first_time (const GantryProject *project)
{
  const GantryStep *step =
      &g_array_index (gantry_project_routing (project, 0)->steps, GantryStep, 0);

  return g_array_index (step->on, GantryAlternative, 0).fixed;
}

static void
test_example_from_welcome (void)
{
  g_autofree char *path = test_source_path ("data/examples/orders.csv");
  GantryWindow *window = test_window_open (NULL);

  test_key ("<Control>i");
  test_choose_file (path);
  test_wait_until (test_shows ("12 orders, "));
  g_assert_true (test_shows ("22 Mar 2027"));
  test_assert_controls_named ();
  test_fill ("Plan from", "soon");
  test_wait_until (!gtk_widget_is_sensitive (get_import_button ()));
  test_fill ("Plan from", "2027-03-22 7:00");
  finish_import (window);

  g_assert_cmpint (gantry_project_count (get_project (window), GANTRY_ROW_JOB), ==, 12);
  g_assert_true (gantry_moment_equal (get_project (window)->now, test_moment ("2027-03-22T07:00")));
  g_assert_cmpstr (get_project (window)->name, ==, "orders");
  g_assert_true (gantry_document_is_modified (gantry_window_get_document (window)));
  test_window_close (window);
}

static void
test_choices_are_asked_and_remembered (void)
{
  static const char orders[] =
      "Order,Machine,Effort,Due\nA,Saw,1.5,03/04/2027\nB,Saw,2,05/04/2027\n";
  GantryWindow *window = test_window_open (NULL);

  open_text (window, "monday.csv", orders);
  test_wait_until (test_shows ("Does the day or the month come first?"));
  g_assert_false (gtk_widget_is_sensitive (get_import_button ()));
  choose ("Meaning of Effort", "Time");
  test_wait_until (test_shows ("name no unit"));
  test_click ("Month first");
  test_wait_until (test_shows ("4 Mar 2027"));
  test_wait_until (test_shows ("name no unit"));
  choose ("Form of Effort", "Weeks");
  test_wait_until (!test_shows ("name no unit"));
  choose ("Form of Effort", "Hours");
  test_wait_until (test_shows ("1 h 30 min"));
  finish_import (window);
  g_assert_cmpint (get_first_time (get_project (window)), ==, GANTRY_DECIMAL (90));
  test_window_close (window);

  window = test_window_open (NULL);
  open_text (window, "tuesday.csv", orders);
  test_wait_until (test_shows ("Ready to import"));
  g_assert_true (test_shows ("1 h 30 min") && test_shows ("4 Mar 2027"));
  test_click ("Forget My Choices");
  test_wait_until (test_shows ("questions first"));
  test_window_close (window);
}

static void
test_faults_import_nothing (void)
{
  g_autoptr (GString) orders = g_string_new ("Job,Machine,Time (min),Remark\n");
  GantryWindow *window = test_window_open (NULL);

  for (int i = 0; i < 60; i++)
    g_string_append_printf (orders, "<b>J%d,Saw,%s,x\n", i, i == 50 ? "soon" : "5");
  open_text (window, "faulty.csv", orders->str);
  test_wait_until (test_shows ("1 fault stops the import"));
  g_assert_true (test_shows ("faulty.csv, row 52, column C (Time (min))"));
  g_assert_true (test_shows ("This column is not used: Remark."));
  g_assert_true (test_shows ("<b>J50"));
  g_assert_false (gtk_widget_is_sensitive (get_import_button ()));
  test_key ("Escape");
  test_wait_until (test_front_window () == GTK_WINDOW (window));
  g_assert_false (gantry_window_has_project (window));

  open_text (window, "old.xls", "\xd0\xcf\x11\xe0");
  test_wait_until (test_shows ("save it as .xlsx"));
  test_window_close (window);
}

static void
test_update_is_one_undo_step (void)
{
  g_autoptr (GantryProject) shop = gantry_project_new ();

  test_add_job (shop, "A", "Saw:10 Lathe:20");
  test_add_job (shop, "B", "Saw:15");

  GantryWindow *window = test_window_open_project (shop);
  g_autoptr (GantryProject) before = gantry_project_copy (get_project (window));

  open_text (window, "today.csv", "Job,Machine,Time (min)\nA,Saw,12\nA,Lathe,20\nC,Lathe,5\n");
  test_wait_until (test_shows ("1 new job, 1 changed, 1 missing"));
  g_assert_true (test_shows ("3 orders") && test_shows ("A: Steps"));
  test_click ("Remove missing jobs");
  test_wait_until (test_shows ("2 orders"));
  finish_import (window);
  g_assert_cmpint (gantry_project_find (get_project (window), GANTRY_ROW_JOB, "B"), ==, -1);
  g_assert_cmpint (get_first_time (get_project (window)), ==, GANTRY_DECIMAL (12));

  test_key ("<Control>z");
  g_assert_true (gantry_project_equal_shop (get_project (window), before));
  test_window_close (window);
}

/* No other program is there to drag from, so the drop begins at the window's target. */
static void
drop_file (gpointer window, const char *path)
{
  g_autoptr (GListModel) controllers = gtk_widget_observe_controllers (window);
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_auto (GValue) value = G_VALUE_INIT;
  gboolean taken = FALSE;

  g_value_take_boxed (g_value_init (&value, GDK_TYPE_FILE_LIST),
                      gdk_file_list_new_from_array (&file, 1));
  for (guint i = 0; i < g_list_model_get_n_items (controllers); i++)
    {
      g_autoptr (GObject) controller = g_list_model_get_item (controllers, i);

      if (GTK_IS_DROP_TARGET (controller))
        g_signal_emit_by_name (controller, "drop", &value, 0.0, 0.0, &taken);
    }
  g_assert_true (taken);
}

static void
test_dropped_files_join (void)
{
  g_autofree char *jobs = write_file ("jobs.csv", "Order,Product,Qty\nA,Shaft,4\n");
  g_autofree char *routings =
      write_file ("routings.csv", "Product,Machine,Minutes per piece\nShaft,Saw,2\n");
  GantryWindow *window = test_window_open (NULL);

  test_key ("<Control>n");
  test_wait_until (gantry_window_has_project (window));
  drop_file (window, jobs);
  test_wait_until (test_shows ("Import their routings along with them"));
  drop_file (test_front_window (), routings);
  test_wait_until (test_shows ("1 order, 0.1 h of work on 1 machine"));
  finish_import (window);
  g_assert_cmpstr (gantry_project_job (get_project (window), 0)->routing, ==, "Shaft");

  test_key ("<Control>z");
  g_assert_cmpint (gantry_project_count (get_project (window), GANTRY_ROW_JOB), ==, 0);
  test_window_close (window);
}

#define EXPORT_HEADERS                                                                             \
  "Order,Material,Target quantity,Basic finish date,Operation/Activity,Work center,Setup "         \
  "(min),Run (min/pc),Confirmed qty,System Status\n"

static void
refresh (GantryWindow *window, const char *rows, const char *now, const char *changes)
{
  g_autofree char *text = g_strconcat (EXPORT_HEADERS, rows, NULL);

  g_free (write_file ("export.csv", text));
  test_key ("F5");
  test_wait_until (test_front_window () != GTK_WINDOW (window));
  test_fill ("Plan from", now);
  test_wait_until (test_shows (changes));
  finish_import (window);
  test_wait_until (!gantry_document_is_running (gantry_window_get_document (window)));
}

/* The open operations of the plan, as "job/step", job by job. */
static void
assert_planned (GantryWindow *window, const char *expected)
{
  const GantryProblem *problem =
      gantry_document_get_outcome (gantry_window_get_document (window))->plan->problem;
  g_autoptr (GString) open = g_string_new (NULL);

  for (int o = 0; o < problem->n_operations; o++)
    if (problem->operations[o].state == GANTRY_STATE_OPEN)
      g_string_append_printf (open, "%s/%d ", problem->jobs[problem->operations[o].job].id,
                              problem->operations[o].step + 1);
  g_assert_cmpstr (g_strchomp (open->str), ==, expected);
}

static void
test_four_days_of_exports (void)
{
  GantryWindow *window = test_window_open (NULL);
  GantryDocument *document = gantry_window_get_document (window);
  g_autofree char *pdf = test_scratch_path ("monday.pdf");

  open_text (
      window, "export.csv",
      EXPORT_HEADERS
      "71,Hub,20,2027-03-23,0010,Saw,10,2,0,REL\n71,Hub,20,2027-03-23,0020,Mill,30,9,0,REL\n"
      "72,Pin,50,2027-03-25,0010,Saw,10,1,0,REL\n72,Pin,50,2027-03-25,0020,Lathe,20,4,0,REL\n"
      "73,Hub,10,2027-03-26,0010,Saw,10,2,0,CRTD\n73,Hub,10,2027-03-26,0020,Mill,30,9,0,CRTD\n");
  test_wait_until (test_shows ("3 orders, 12 h of work on 3 machines"));
  test_fill ("Plan from", "2027-03-22 7:00");
  test_fill ("Working hours", "Mon-Fri 7-15");
  finish_import (window);
  g_assert_cmpstr (gantry_project_machine (get_project (window), 0)->calendar, ==, "Mon-Fri 7-15");

  GantryProject *pinned = gantry_document_begin_edit (document);

  gantry_job_set_pin (gantry_project_edit (pinned, GANTRY_ROW_JOB, 2),
                      (GantryPin){ 1, gantry_name ("Mill"), test_moment ("2027-03-26T08:00") });
  gantry_document_commit (document, pinned, "Pin");
  test_window_plan (window);
  test_key ("<Control>e");
  test_wait_until (test_shows ("Page 1 of"));
  test_click ("Export…");
  test_choose_file (pdf);
  test_wait_until (test_front_window () == GTK_WINDOW (window)
                   && g_file_test (pdf, G_FILE_TEST_EXISTS));

  refresh (
      window,
      "71,Hub,20,2027-03-23,0020,Mill,30,9,5,REL PCNF\n"
      "72,Pin,50,2027-03-25,0010,Saw,10,1,50,REL CNF\n72,Pin,50,2027-03-25,0020,Lathe,20,4,0,REL\n"
      "73,Hub,10,2027-03-26,0010,Saw,10,2,0,REL\n73,Hub,10,2027-03-26,0020,Mill,30,9,0,REL\n",
      "2027-03-23 7:00", "2 changed");
  assert_planned (window, "71/2 72/2 73/1 73/2");
  refresh (
      window,
      "71,Hub,20,2027-03-23,0020,Mill,30,9,20,TECO "
      "CNF\n72,Pin,50,2027-03-25,0020,Lathe,20,4,0,DLFL\n"
      "73,Hub,10,2027-03-26,0010,Saw,10,2,0,REL\n73,Hub,10,2027-03-26,0020,Mill,30,9,0,REL\n"
      "74,Pin,30,2027-03-29,0010,Saw,10,1,0,CRTD\n74,Pin,30,2027-03-29,0020,Lathe,20,4,0,CRTD\n",
      "2027-03-24 7:00", "1 finished, 1 cancelled");
  assert_planned (window, "73/1 73/2 74/1 74/2");
  refresh (
      window,
      "73,Hub,10,2027-03-26,0020,Mill,30,9,0,REL\n74,Pin,30,2027-03-29,0020,Lathe,20,4,0,REL\n",
      "2027-03-25 7:00", "2 changed, 0 missing");
  assert_planned (window, "73/2 74/2");
  g_assert_true (gantry_moment_equal (get_project (window)->now, test_moment ("2027-03-25T07:00")));
  g_assert_nonnull (gantry_job_find_pin (gantry_project_job (get_project (window), 1), 1));
  g_assert_cmpint (gantry_project_count (get_project (window), GANTRY_ROW_ROUTING), ==, 2);
  test_window_close (window);
}

int
main (int argc, char **argv)
{
  test_window_init (&argc, &argv);
  g_test_add_func ("/import/example-from-welcome", test_example_from_welcome);
  g_test_add_func ("/import/choices-are-asked-and-remembered",
                   test_choices_are_asked_and_remembered);
  g_test_add_func ("/import/faults-import-nothing", test_faults_import_nothing);
  g_test_add_func ("/import/update-is-one-undo-step", test_update_is_one_undo_step);
  g_test_add_func ("/import/dropped-files-join", test_dropped_files_join);
  g_test_add_func ("/import/four-days-of-exports", test_four_days_of_exports);
  return test_window_run ();
}
