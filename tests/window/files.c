/* A project's way through the window: opening, planning, exporting, saving and closing. */

#include "window/shop.h"

#include "app/preferences.h"
#include "io/open.h"
#include "io/save.h"
#include "support/endless-project.h"

static void
export_chart (const char *name, const char *signature)
{
  GtkWindow *window = test_front_window ();
  g_autofree char *path = test_scratch_path (name);
  g_autofree char *contents = NULL;

  test_key ("<Control>e");
  if (g_str_has_suffix (name, ".png"))
    {
      test_click ("Format");
      test_click ("PNG picture");
    }
  test_wait_until (gtk_widget_is_sensitive (test_find ("Export…")));
  test_click ("Export…");
  test_choose_file (path);
  test_wait_until (test_front_window () == window
                   && g_file_get_contents (path, &contents, NULL, NULL));
  g_assert_true (g_str_has_prefix (contents, signature));
}

static void
test_open_edit_plan_export_save (void)
{
  g_autoptr (GantryProject) shop = test_small_shop ();
  g_autofree char *path = test_scratch_path ("pumps.gantry");
  GantryWindow *window = test_window_open (NULL);
  GantryDocument *document = gantry_window_get_document (window);

  g_assert_true (gantry_project_save (shop, path, NULL, NULL));
  test_key ("<Control>o");
  test_choose_file (path);
  test_wait_until (gantry_window_has_project (window));
  test_window_plan (window);
  g_assert_cmpint (gantry_document_get_outcome (document)->plan->slots[B_TURN].start, ==, 3 * HOUR);

  test_window_click_operation (window, B_TURN);
  test_type_due ("22 Mar 13:00");
  g_assert_true (test_shows ("out of date"));
  test_click ("Plan Again");
  test_wait_until (!gantry_document_is_running (document));
  g_assert_cmpint (gantry_document_get_outcome (document)->plan->slots[B_TURN].start, ==, 0);

  export_chart ("pumps.pdf", "%PDF");
  export_chart ("pumps.png", "\x89PNG");
  test_key ("<Control>s <Control>w");
  test_wait_until (test_front_window () == NULL);

  window = test_window_open (NULL);
  document = gantry_window_get_document (window);
  test_click ("pumps.gantry");
  test_wait_until (gantry_window_has_project (window));
  test_assert_due (gantry_document_get_project (document), JOB_B, "2027-03-22T13:00");
  g_assert_cmpint (gantry_document_get_outcome (document)->plan->slots[B_TURN].start, ==, 0);
  g_assert_false (gantry_document_is_out_of_date (document));
  test_window_close (window);
}

static void
test_example_is_saved_elsewhere (void)
{
  GantryWindow *window = test_window_open (NULL);
  GantryDocument *document = gantry_window_get_document (window);
  g_autofree char *typed = test_scratch_path ("bikes");
  g_autofree char *path = test_scratch_path ("bikes.gantry");

  test_assert_controls_named ();
  test_click ("Bike Workshop");
  test_key ("Escape");
  test_wait_until (!gantry_document_is_running (document));
  g_assert_false (gantry_document_is_modified (document));
  test_key ("<Control>s");
  test_choose_file (typed);

  g_autoptr (GantryProject) saved = gantry_project_load (path, NULL);

  g_assert_nonnull (saved->plan);
  g_assert_false (gantry_document_is_modified (document));
  test_window_close (window);
}

static void
test_malformed_file_changes_nothing (void)
{
  GantryWindow *window = test_open_small_shop ();
  g_autofree char *path = test_scratch_path ("broken.gantry");
  g_autoptr (GFile) file = g_file_new_for_path (path);

  g_assert_true (g_file_set_contents (path, "<gantry version=\"1\">\n<jobs>\n</gantry>", -1, NULL));
  gantry_window_open (window, file, FALSE);
  test_find ("Could Not Open");
  g_assert_true (test_shows ("broken.gantry"));
  test_click ("Close");
  g_assert_nonnull (gantry_document_get_outcome (gantry_window_get_document (window)));
  test_window_close (window);
}

static void
test_stop_keeps_best (void)
{
  g_autoptr (GantryProject) shop = test_endless_project ();
  GantryWindow *window = test_window_open_project (shop);
  GantryDocument *document = gantry_window_get_document (window);

  test_click ("Plan Now");
  test_wait_until (gantry_document_get_outcome (document) != NULL);
  g_assert_nonnull (test_lookup ("Stop"));
  test_key ("Escape");
  test_wait_until (!gantry_document_is_running (document));

  g_autoptr (GantryProject) saved = test_window_save (window);

  g_assert_cmpuint (saved->plan->slots->len, ==, gantry_document_get_problem (document)->n_open);
  test_window_close (window);
}

static void
test_keep_improving_proves_optimum (void)
{
  GantryWindow *window = test_open_small_shop ();

  test_click ("Keep Improving");
  test_wait_until (!gantry_document_is_running (gantry_window_get_document (window)));
  test_find ("No plan has less lateness");
  g_assert_null (test_lookup ("Keep Improving"));
  test_window_close (window);
}

static void
test_layout_is_remembered (void)
{
  GantryWindow *window = test_open_small_shop ();
  GtkWidget *pane = GTK_WIDGET (gantry_window_get_chart_pane (window));

  test_drag (pane, 300, gtk_widget_get_height (pane), 300, gtk_widget_get_height (pane) - 90);
  test_key ("F9");

  int width = gtk_widget_get_width (pane);
  int height = gtk_widget_get_height (pane);

  test_key ("<Control>w");
  test_wait_until (test_front_window () == NULL);
  g_assert_cmpfloat (g_settings_get_double (gantry_preferences (), "chart-share"), <, 0.6);

  window = test_open_small_shop ();
  pane = GTK_WIDGET (gantry_window_get_chart_pane (window));
  g_assert_cmpint (gtk_widget_get_width (pane), ==, width);
  g_assert_cmpint (gtk_widget_get_height (pane), ==, height);
  test_window_close (window);
}

static void
test_shortcuts_and_about (void)
{
  GantryWindow *window = test_window_open (NULL);

  test_key ("<Control>question");
  test_find ("Keep improving");
  test_key ("Escape");
  test_click ("Main Menu");
  test_click ("About Gantry");
  test_find_type (ADW_TYPE_ABOUT_WINDOW);
  test_window_close (window);
}

void
add_file_tests (void)
{
  g_test_add_func ("/files/open-edit-plan-export-save", test_open_edit_plan_export_save);
  g_test_add_func ("/files/example-is-saved-elsewhere", test_example_is_saved_elsewhere);
  g_test_add_func ("/files/malformed-file-changes-nothing", test_malformed_file_changes_nothing);
  g_test_add_func ("/files/stop-keeps-best", test_stop_keeps_best);
  g_test_add_func ("/files/keep-improving-proves-optimum", test_keep_improving_proves_optimum);
  g_test_add_func ("/files/layout-is-remembered", test_layout_is_remembered);
  g_test_add_func ("/files/shortcuts-and-about", test_shortcuts_and_about);
}
