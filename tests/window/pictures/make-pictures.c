/* Takes the manual's pictures of the window, into the folder $GANTRY_PICTURES. $GANTRY_DARK and
 * $GANTRY_WIDE give them in the dark style and at 1920 x 1080. With $GANTRY_SHOP, each view of that
 * project is taken instead. */

#include "support/support.h"
#include "window/harness/harness.h"

static void
take (const char *name)
{
  g_autofree char *path = g_strdup_printf ("%s/%s.png", g_getenv ("GANTRY_PICTURES"), name);
  gint64 start = g_get_monotonic_time ();

  /* No tooltip shows there, and transitions are over by then. */
  test_point_at (GTK_WIDGET (test_front_window ()), 2, 2);
  test_wait_until (g_get_monotonic_time () - start > G_USEC_PER_SEC / 2);
  test_screenshot (path);
}

static GantryWindow *
open_window (const char *path)
{
  GantryWindow *window = test_window_open (path);

  if (g_getenv ("GANTRY_DARK") != NULL)
    adw_style_manager_set_color_scheme (adw_style_manager_get_default (),
                                        ADW_COLOR_SCHEME_FORCE_DARK);
  if (g_getenv ("GANTRY_WIDE") != NULL)
    test_window_resize (window, 1920, 1080);
  else
    test_window_resize (window, 1280, 720);
  return window;
}

static GantryWindow *
plan_example (const char *name)
{
  GantryWindow *window = open_window (NULL);

  gtk_widget_activate_action (GTK_WIDGET (window), "win.open-example", "s", name);
  test_wait_until (gantry_window_has_project (window));
  test_wait_until (!gantry_document_is_running (gantry_window_get_document (window)));
  return window;
}

static void
take_dialog (GantryWindow *window, const char *keys, const char *name)
{
  test_key (keys);
  test_wait_until (test_front_window () != GTK_WINDOW (window));
  take (name);
  test_key ("Escape");
  test_wait_until (test_front_window () == GTK_WINDOW (window));
}

static void
select_latest_job (GantryWindow *window)
{
  GantryDocument *document = gantry_window_get_document (window);
  const GantryPlan *plan = gantry_document_get_outcome (document)->plan;
  int latest = -1;

  for (int j = 0; j < plan->problem->n_jobs; j++)
    if (plan->problem->jobs[j].due != GANTRY_NO_DUE
        && (latest < 0 || gantry_plan_lateness (plan, j) > gantry_plan_lateness (plan, latest)))
      latest = j;
  test_window_click_operation (window, plan->problem->jobs[latest].end - 1);
}

static void
take_tutorial (void)
{
  g_autofree char *path = test_source_path ("data/examples/orders.csv");
  g_autoptr (GFile) file = g_file_new_for_path (path);
  GantryWindow *window = open_window (NULL);

  take ("welcome");
  gantry_window_open (window, file, FALSE);
  test_wait_until (test_shows ("12 orders"));
  test_fill ("Plan from", "2027-03-22 7:00");
  test_fill ("Working hours", "Mon-Fri 6-22");
  take ("import");
  test_key ("Return");
  test_wait_until (test_front_window () == GTK_WINDOW (window)
                   && gantry_window_has_project (window));
  test_window_plan (window);
  take ("first-plan");
  test_key ("<Alt>5");
  take ("calendar");
  test_key ("<Alt>1");
  select_latest_job (window);
  test_wait_until (test_lookup ("Apply") != NULL && !test_shows ("Trying what could be done"));
  take ("why-late");
  take_dialog (window, "<Control>e", "export");
  test_window_close (window);
}

static void
take_questions (void)
{
  g_autofree char *path = test_scratch_path ("export.csv");
  g_autoptr (GFile) file = g_file_new_for_path (path);
  GantryWindow *window = open_window (NULL);

  g_assert_true (g_file_set_contents (path,
                                      "Order,Machine,Run time,Wanted,Status\n"
                                      "4101,Saw,1.5,2027-03-24,Open\n4102,Mill,4,2027-03-25,Z7\n"
                                      "4103,Saw,2.25,2027-03-26,Finished\n",
                                      -1, NULL));
  gantry_window_open (window, file, FALSE);
  test_wait_until (test_shows ("questions first"));
  take ("import-questions");
  test_window_close (window);
}

static void
take_working_day (void)
{
  GantryWindow *window = plan_example ("machine-shop");

  take ("window");
  take_dialog (window, "<Control>t", "roll-forward");
  select_latest_job (window);
  take_dialog (window, "<Control>b", "breakdown");
  take_dialog (window, "<Control><Shift>p", "promise");
  test_key ("Escape <Control>3");
  take ("load");
  test_key ("<Control>5");
  take ("convergence");
  test_key ("<Control>4");
  test_click ("Find trade-offs");
  test_wait_until (gantry_document_get_project (gantry_window_get_document (window))->fronts->len
                   > 0);
  take ("front");
  test_window_close (window);
}

static void
take_rules (void)
{
  GantryWindow *window = plan_example ("moulding-shop");
  GantryDocument *document = gantry_window_get_document (window);

  test_key ("<Alt>6");
  take ("moulding-shop");

  GantryProject *uncertain = gantry_document_begin_edit (document);

  uncertain->spread = GANTRY_DECIMAL_ONE / 5;
  gantry_document_commit (document, uncertain, "Spread");
  test_window_plan (window);
  test_key ("<Alt>1");
  take ("risk");
  test_window_close (window);

  window = plan_example ("bakery");
  test_key ("<Alt>2");
  take ("bakery");
  test_window_close (window);
}

static void
take_views (void)
{
  GantryWindow *window = open_window (g_getenv ("GANTRY_SHOP"));

  test_window_plan (window);
  take ("by-machine");
  test_click ("Choose Rows");
  test_click ("One row for each group");
  take ("rows");
  test_key ("Escape F8");
  take ("problem");
  test_key ("<Control>2");
  take ("by-job");
  test_key ("<Control>3");
  take ("load");
  test_window_close (window);
}

int
main (int argc, char **argv)
{
  test_window_init (&argc, &argv);
  if (g_getenv ("GANTRY_SHOP") != NULL)
    {
      g_test_add_func ("/pictures/views", take_views);
      return test_window_run ();
    }
  g_test_add_func ("/pictures/tutorial", take_tutorial);
  g_test_add_func ("/pictures/questions", take_questions);
  g_test_add_func ("/pictures/working-day", take_working_day);
  g_test_add_func ("/pictures/rules", take_rules);
  return test_window_run ();
}
