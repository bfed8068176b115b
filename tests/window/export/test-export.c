/* The Export and Print dialog and the clipboard, through the real window. */

#include <string.h>

#include "app/export/export.h"
#include "app/export/print.h"
#include "export/output.h"
#include "support/support.h"
#include "window/harness/harness.h"

#define N_MACHINES 100

/* More machines than one A4 page has room for. */
static GantryProject *
new_shop (void)
{
  GantryProject *project = gantry_project_new ();

  project->name = gantry_name ("<R&D> %s");
  project->now = test_moment ("2027-03-22T07:00");
  for (int i = 0; i < N_MACHINES; i++)
    {
      g_autofree char *id = g_strdup_printf ("SO-%d", 1000 + i);
      g_autofree char *route = g_strdup_printf ("Press-%d:%d", i + 1, 600 + i);

      test_add_job (project, id, route);
    }
  return project;
}

static GantryOutcome *
new_outcome (const GantryProject *project)
{
  g_autoptr (GantryPlan) plan = test_plan_in_order (project);

  return gantry_outcome_new (
      plan,
      (GantryOrigin){ "dispatch", GANTRY_OBJECTIVE_MAKESPAN, GANTRY_IDLE_NEVER, GANTRY_NO_BOUND },
      NULL);
}

static GantryWindow *
open_planned_shop (void)
{
  g_autoptr (GantryProject) project = new_shop ();
  g_autoptr (GantryOutcome) outcome = new_outcome (project);

  gantry_project_adopt (project, outcome);
  return test_window_open_project (project);
}

static void
choose (const char *row, guint choice)
{
  adw_combo_row_set_selected (ADW_COMBO_ROW (test_find (row)), choice);
  test_settle ();
}

/* Returns the contents of @expected_name. */
static char *
export_to (GantryWindow *window, const char *typed_name, const char *expected_name)
{
  g_autofree char *typed = test_scratch_path (typed_name);
  g_autofree char *expected = test_scratch_path (expected_name);
  char *contents = NULL;

  test_click ("Export…");
  test_choose_file (typed);
  test_wait_until (test_front_window () == GTK_WINDOW (window) && test_shows (expected_name));
  g_assert_true (g_file_get_contents (expected, &contents, NULL, NULL));
  return contents;
}

static void
test_preview_follows_the_form (void)
{
  GantryWindow *window = open_planned_shop ();

  test_key ("<Control>e");
  test_wait_until (test_shows ("Page 1 of 3"));
  test_assert_controls_named ();
  test_click ("Next Page");
  test_wait_until (test_shows ("Page 2 of 3"));

  choose ("Size", GANTRY_FIT_ONE_PAGE);
  test_wait_until (test_shows ("One page cannot hold 100 rows"));
  g_assert_false (gtk_widget_get_sensitive (test_find ("Export…")));
  test_click ("Tile over Pages");
  test_wait_until (test_shows ("Page 1 of 3"));

  test_fill ("To (if not the end)", "<soon>");
  test_wait_until (test_shows ("<soon>") && !test_shows ("Page 1 of"));
  g_assert_false (gtk_widget_get_sensitive (test_find ("Print…")));
  test_fill ("To (if not the end)", "22 Mar");
  choose ("Paper", GANTRY_PAPER_A3);
  choose ("Size", GANTRY_FIT_ONE_PAGE);
  test_wait_until (test_shows ("Page 1 of 1"));

  g_autofree char *pdf = export_to (window, "wall", "wall.pdf");

  g_assert_true (g_str_has_prefix (pdf, "%PDF"));

  test_key ("<Control>p");
  g_assert_cmpuint (adw_combo_row_get_selected (ADW_COMBO_ROW (test_find ("Paper"))), ==,
                    GANTRY_PAPER_A3);
  test_window_close (window);
}

static void
test_chosen_machines (void)
{
  GantryWindow *window = open_planned_shop ();

  test_key ("<Control>e");
  choose ("Format", GANTRY_OUTPUT_SVG);
  adw_expander_row_set_expanded (ADW_EXPANDER_ROW (test_find_type (ADW_TYPE_EXPANDER_ROW)), TRUE);
  test_click ("All machines");
  test_wait_until (test_shows ("Choose at least one machine."));
  test_click ("Press-2");
  test_wait_until (test_shows ("Page 1 of 1"));

  g_autofree char *svg = export_to (window, "press.svg", "press.svg");

  g_assert_nonnull (strstr (svg, ">Press-2</text>"));
  g_assert_nonnull (strstr (svg, ">&lt;R&amp;D&gt; %s</text>"));
  g_assert_null (strstr (svg, ">Press-1</text>"));
  test_window_close (window);
}

static void
test_picture_and_table (void)
{
  GantryWindow *window = open_planned_shop ();

  test_key ("<Control>e");
  choose ("Format", GANTRY_OUTPUT_PNG);
  choose ("Pixels", 1);
  test_fill ("Width in pixels", "1100");
  test_key ("Tab");
  test_wait_until (test_shows ("Page 1 of 1"));
  g_free (export_to (window, "slide.png", "slide.png"));

  g_autofree char *path = test_scratch_path ("slide.png");
  g_autoptr (GdkTexture) picture = gdk_texture_new_from_filename (path, NULL);

  g_assert_cmpint (gdk_texture_get_width (picture), ==, 1100);

  test_key ("<Control>e");
  choose ("View", GANTRY_PRINT_DISPATCH);
  choose ("Format", GANTRY_OUTPUT_CSV);
  g_assert_null (test_lookup ("Paper"));
  g_assert_false (gtk_widget_get_sensitive (test_find ("Print…")));

  g_autofree char *csv = export_to (window, "lists.csv", "lists.csv");

  g_assert_nonnull (strstr (csv, "SO-1099"));
  test_window_close (window);
}

static void
test_clipboard (void)
{
  GantryWindow *window = open_planned_shop ();
  GdkClipboard *clipboard = gtk_widget_get_clipboard (GTK_WIDGET (window));
  g_auto (GValue) value = G_VALUE_INIT;
  guint32 corner = 0;

  g_assert_true (gtk_widget_activate_action (GTK_WIDGET (window), "win.copy-chart", NULL));
  test_wait_until (test_shows ("Chart copied"));
  g_value_init (&value, GDK_TYPE_TEXTURE);
  g_assert_true (
      gdk_content_provider_get_value (gdk_clipboard_get_content (clipboard), &value, NULL));

  GdkTexture *picture = g_value_get_object (&value);
  gsize stride = gdk_texture_get_width (picture) * sizeof corner;
  g_autofree guint8 *pixels = g_malloc (stride * gdk_texture_get_height (picture));

  gdk_texture_download (picture, pixels, stride);
  memcpy (&corner, pixels, sizeof corner);
  g_assert_cmphex (corner, ==, 0xffffffff);
  g_assert_cmpint (gdk_texture_get_height (picture), >, N_MACHINES * 20);
  gdk_clipboard_set_content (clipboard, NULL);
  test_window_close (window);
}

static void
test_without_a_plan (void)
{
  g_autoptr (GantryProject) project = new_shop ();
  g_autoptr (GantryDocument) document = gantry_document_new ();
  g_autoptr (GString) toasts = g_string_new (NULL);

  gantry_document_load (document, g_steal_pointer (&project), NULL);
  g_signal_connect_swapped (document, "toast", G_CALLBACK (g_string_append), toasts);
  gantry_export_present (NULL, document, "gantt");
  g_assert_cmpstr (toasts->str, ==, "There is no plan yet. Press Plan first.");
}

static void
note_page (GString *pages, GtkPrintContext *context, int page)
{
  GtkPageSetup *setup = gtk_print_context_get_page_setup (context);

  g_string_append_printf (pages, "%s %.0f;",
                          gtk_paper_size_get_name (gtk_page_setup_get_paper_size (setup)),
                          gtk_print_context_get_width (context));
}

/* The report mixes upright pages with wide ones, and each must reach the printer as it is. */
static void
test_printing (void)
{
  g_autoptr (GantryProject) project = new_shop ();
  g_autoptr (GantryOutcome) outcome = new_outcome (project);
  GantrySubject subject = { project, outcome, "Presses" };
  GantryPrintOptions options = gantry_print_options_default ();

  options.view = GANTRY_PRINT_REPORT;
  options.paper = GANTRY_PAPER_TABLOID;
  options.machines = (const int[]){ 0 };
  options.n_machines = 1;

  g_autoptr (GantryPrintout) printout = gantry_printout_new (&subject, &options, NULL);
  g_autoptr (GtkPrintOperation) operation = gantry_print_operation_new (printout, subject.title);
  g_autoptr (GString) pages = g_string_new (NULL);
  g_autofree char *path = test_scratch_path ("printed.pdf");

  g_signal_connect_swapped (operation, "draw-page", G_CALLBACK (note_page), pages);
  gtk_print_operation_set_export_filename (operation, path);
  g_assert_cmpint (
      gtk_print_operation_run (operation, GTK_PRINT_OPERATION_ACTION_EXPORT, NULL, NULL), ==,
      GTK_PRINT_OPERATION_RESULT_APPLY);
  g_assert_cmpstr (pages->str, ==, "na_ledger 792;na_ledger 1224;na_ledger 1224;");
}

int
main (int argc, char **argv)
{
  test_window_init (&argc, &argv);
  g_test_add_func ("/export/preview-follows-the-form", test_preview_follows_the_form);
  g_test_add_func ("/export/chosen-machines", test_chosen_machines);
  g_test_add_func ("/export/picture-and-table", test_picture_and_table);
  g_test_add_func ("/export/clipboard", test_clipboard);
  g_test_add_func ("/export/without-a-plan", test_without_a_plan);
  g_test_add_func ("/export/printing", test_printing);
  return test_window_run ();
}
