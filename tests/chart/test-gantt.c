/* The Gantt chart on screen: its geometry, what is hit, what it says and what it paints. */

#include <math.h>

#include "fixtures.h"
#include "support/random-project.h"

#define WIDTH 800
#define HEIGHT 300

typedef struct
{
  TestShop *shop;
  GantryGantt *gantt;
  GantryTheme theme;
  GantryViewport viewport;
} View;

/* Takes @project. A minute is one unit wide. */
static View
open_view (GantryProject *project, GantryGanttRows rows)
{
  View view = {
    test_shop_new (project), NULL, gantry_theme (GANTRY_THEME_LIGHT), { WIDTH, HEIGHT, .scale = 1 }
  };

  view.gantt = gantry_gantt_new (view.shop->outcome->plan, rows);
  gantry_gantt_measure (view.gantt, &view.theme, &view.viewport);
  return view;
}

static void
view_clear (View *view)
{
  gantry_gantt_free (view->gantt);
  test_shop_free (view->shop);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (View, view_clear)

/* Saw: SO-1001 0-100, a setup of 30, SO-1002 130-180, down 400-460. Lathe: SO-1001 100-300, and
 * SO-1002 300-340, which is due at 240. */
static GantryProject *
new_two_jobs (void)
{
  GantryProject *project = test_dated_project ();
  GantrySetupTable *table = gantry_project_add (project, GANTRY_ROW_SETUP_TABLE, "Blades");
  GantryPeriod down = { test_moment ("2027-03-22T13:40"), test_moment ("2027-03-22T14:40") };

  table->default_time = 30;
  test_add_job (project, "SO-1001", "Saw:100 Lathe:200")->family = gantry_name ("steel");

  GantryJob *second = test_add_job (project, "SO-1002", "Saw:50 Lathe:40");
  GantryMachine *saw = gantry_project_edit (project, GANTRY_ROW_MACHINE, 0);

  second->family = gantry_name ("brass");
  second->customer = gantry_name ("<b>Smith & %s</b>");
  second->due = test_moment ("2027-03-22T11:00");
  saw->setups = table->row.id;
  g_array_append_val (saw->down, down);
  return project;
}

static GantryGanttHit
hit_at (const View *view, const GantryGanttMarks *marks, int row, double time)
{
  const GantryViewport *viewport = &view->viewport;

  return gantry_gantt_hit (view->gantt, viewport, marks, gantry_viewport_time_to_x (viewport, time),
                           gantry_viewport_row_to_y (viewport, row) + viewport->row_height / 2);
}

static void
assert_says (const View *view, GantryGanttHit hit, const char *expected)
{
  g_autofree char *text = gantry_gantt_describe (view->gantt, &hit);

  g_assert_cmpstr (text, ==, expected);
}

static void
test_hits_and_tooltips (void)
{
  g_auto (View) view = open_view (new_two_jobs (), GANTRY_GANTT_BY_MACHINE);
  GantryGanttMarks marks = { .selected_jobs = (const guint8[]){ FALSE, TRUE } };

  assert_says (&view, hit_at (&view, NULL, 0, 150),
               "SO-1002, step 1 of 2\n1 × SO-1002 for <b>Smith & %s</b>\n"
               "Saw, Mon 22 Mar 09:10 – 10:00\n50 min of work, after 30 min of setup\n"
               "The job finishes Mon 22 Mar 12:40\nDue Mon 22 Mar 11:00: 1 h 40 min late");
  assert_says (&view, hit_at (&view, NULL, 0, 115),
               "Setup for SO-1002: 30 min\nFrom steel to brass");
  assert_says (&view, hit_at (&view, NULL, 0, 430), "Saw is down\nMon 22 Mar 13:40 – 14:40");
  assert_says (&view, hit_at (&view, NULL, 1, -20), "Lathe\n2 operations to run");
  assert_says (&view, hit_at (&view, NULL, 1, 50), NULL);

  g_assert_cmpint (hit_at (&view, NULL, 1, 50).kind, ==, GANTRY_HIT_ROW);
  g_assert_cmpint (hit_at (&view, NULL, 1, 50).time, ==, 50);
  g_assert_cmpint (hit_at (&view, NULL, 1, 342).operation, ==, 3);
  g_assert_cmpint (hit_at (&view, NULL, 2, 50).kind, ==, GANTRY_HIT_NOTHING);
  g_assert_cmpint (hit_at (&view, NULL, -1, 241).kind, ==, GANTRY_HIT_AXIS);
  g_assert_cmpint (hit_at (&view, &marks, -1, 241).kind, ==, GANTRY_HIT_DUE);
  g_assert_cmpint (hit_at (&view, &marks, -1, 241).job, ==, 1);
}

static void
test_rows_by_job (void)
{
  g_auto (View) view = open_view (new_two_jobs (), GANTRY_GANTT_BY_JOB);
  GantryRect bar;

  g_assert_cmpint (hit_at (&view, NULL, 1, 243).kind, ==, GANTRY_HIT_DUE);
  g_assert_cmpint (hit_at (&view, NULL, 1, 320).machine, ==, 1);

  gantry_gantt_set_rows (view.gantt, (const int[]){ 1, 1 }, 2);
  g_assert_cmpint (gantry_gantt_get_n_rows (view.gantt), ==, 1);
  g_assert_cmpint (hit_at (&view, NULL, 0, 320).operation, ==, 3);
  g_assert_false (gantry_gantt_get_bar (view.gantt, &view.viewport, 0, &bar));
}

static GantryTextLog *
read_chart (const View *view, const GantryGanttMarks *marks)
{
  GantryTextLog *log = gantry_text_log_new (TRUE);
  cairo_t *cr = test_logging_context (log);

  gantry_gantt_draw (view->gantt, cr, &view->theme, &view->viewport, marks);
  g_assert_cmpint (cairo_status (cr), ==, CAIRO_STATUS_SUCCESS);
  cairo_destroy (cr);
  return log;
}

static gboolean
shows (const View *view, const GantryGanttMarks *marks, const char *text)
{
  g_autoptr (GantryTextLog) log = read_chart (view, marks);

  return test_find_line (log, text) != NULL;
}

static void
test_labels_give_way (void)
{
  g_auto (View) view = open_view (new_two_jobs (), GANTRY_GANTT_BY_MACHINE);

  view.viewport.scale = 2;
  g_assert_true (shows (&view, NULL, "SO-1001"));
  g_assert_true (shows (&view, NULL, "! SO-1002"));
  view.viewport.scale = 0.2;
  g_assert_false (shows (&view, NULL, "SO-1001"));
  g_assert_true (shows (&view, NULL, "1001"));
  view.viewport.scale = 0.05;
  g_assert_false (shows (&view, NULL, "1001"));
}

/* The colour at a time, @share of the way down @row. */
static guint32
get_pixel (const View *view, const GantryGanttMarks *marks, int row, double time, double share)
{
  cairo_surface_t *surface = cairo_image_surface_create (CAIRO_FORMAT_RGB24, 1, 1);
  cairo_t *cr = cairo_create (surface);

  cairo_translate (
      cr, -floor (gantry_viewport_time_to_x (&view->viewport, time)),
      -floor (gantry_viewport_row_to_y (&view->viewport, row) + share * view->viewport.row_height));
  gantry_gantt_draw (view->gantt, cr, &view->theme, &view->viewport, marks);
  cairo_surface_flush (surface);

  guint32 pixel = *(const guint32 *) cairo_image_surface_get_data (surface) & 0xffffff;

  cairo_destroy (cr);
  cairo_surface_destroy (surface);
  return pixel;
}

static gboolean
is_colour (guint32 pixel, GantryColour colour)
{
  return fabs ((pixel >> 16) - 255 * colour.red) < 2
         && fabs (((pixel >> 8) & 0xff) - 255 * colour.green) < 2
         && fabs ((pixel & 0xff) - 255 * colour.blue) < 2;
}

static void
test_marks (void)
{
  g_auto (View) view = open_view (new_two_jobs (), GANTRY_GANTT_BY_MACHINE);
  const GantrySwatch *swatches = view.theme.swatches;
  const guint8 second[] = { FALSE, TRUE };
  GantryGanttMarks lateness = { .colouring = GANTRY_COLOUR_BY_LATENESS };
  GantryGanttMarks search = { .matching_jobs = second };
  GantryGanttMarks selection = { .selected_jobs = second };
  GantryGanttMarks stale = { .out_of_date = TRUE };

  g_assert_true (is_colour (get_pixel (&view, NULL, 0, 95, 0.25), swatches[0].fill));
  g_assert_true (is_colour (get_pixel (&view, NULL, 1, 335, 0.86), view.theme.alert));
  g_assert_false (is_colour (get_pixel (&view, NULL, 1, 285, 0.86), view.theme.alert));
  g_assert_true (
      is_colour (get_pixel (&view, &lateness, 1, 335, 0.25), swatches[GANTRY_SWATCH_LATE].fill));
  g_assert_true (
      is_colour (get_pixel (&view, &search, 0, 95, 0.25), swatches[GANTRY_SWATCH_FADED].fill));
  g_assert_true (is_colour (get_pixel (&view, &search, 1, 335, 0.25), swatches[1].fill));
  g_assert_false (is_colour (get_pixel (&view, &selection, 0, 95, 0.25), swatches[0].fill));
  g_assert_true (is_colour (get_pixel (&view, &selection, 1, 340, 0.5), view.theme.accent));
  g_assert_true (shows (&view, &stale, "Out of date"));
}

static void
test_drag_and_ghost (void)
{
  g_auto (View) view = open_view (new_two_jobs (), GANTRY_GANTT_BY_MACHINE);
  g_autoptr (GantryProject) earlier = test_dated_project ();
  const GantrySwatch *swatches = view.theme.swatches;
  GantryGanttMarks marks = {
    .drag = { GANTRY_DRAG_BAR, 3, 1, { 1, 0, 500, 600 }, .note = "2 fewer late jobs" }
  };

  g_assert_true (shows (&view, &marks, "2 fewer late jobs"));
  g_assert_true (is_colour (get_pixel (&view, &marks, 1, 595, 0.25), swatches[1].fill));
  g_assert_false (is_colour (get_pixel (&view, &marks, 0, 95, 0.25), swatches[0].fill));

  /* The ghost's machines come in another order, and its now is ten hours later. */
  earlier->now = test_moment ("2027-03-22T17:00");
  test_add_job (earlier, "SO-1002", "Lathe:50 Saw:10");

  g_autoptr (GantryPlan) ghost = test_plan_in_order (earlier);

  gantry_gantt_set_ghost (view.gantt, ghost, "Yesterday");
  g_assert_true (is_colour (get_pixel (&view, NULL, 1, 625, 0.83), swatches[1].edge));
  g_assert_false (is_colour (get_pixel (&view, NULL, 0, 625, 0.83), swatches[1].edge));
}

static void
assert_bars_are_hit (const View *view)
{
  const GantryPlan *plan = view->shop->outcome->plan;

  for (int operation = 0; operation < plan->problem->n_operations; operation++)
    {
      GantryViewport viewport = view->viewport;
      GantryRect bar;

      viewport.start =
          (double) (plan->slots[operation].start + plan->slots[operation].end) / 2 - 10;
      viewport.scroll =
          gantry_gantt_get_operation_row (view->gantt, operation) * viewport.row_height;
      viewport.scale = 20;
      if (!gantry_gantt_get_bar (view->gantt, &viewport, operation, &bar))
        continue;

      GantryGanttHit hit = gantry_gantt_hit (view->gantt, &viewport, NULL, bar.x + bar.width / 2,
                                             bar.y + bar.height / 2);
      g_autofree char *text = gantry_gantt_describe (view->gantt, &hit);

      g_assert_nonnull (text);
      if (hit.kind == GANTRY_HIT_DUE)
        continue;
      g_assert_cmpint (hit.kind, ==, GANTRY_HIT_BAR);
      g_assert_cmpint (plan->slots[hit.operation].start, <=, plan->slots[operation].end);
      g_assert_cmpint (plan->slots[hit.operation].end, >=, plan->slots[operation].start);
    }
}

static void
test_random_plans (void)
{
  for (guint32 seed = 1; seed <= 40; seed++)
    {
      g_auto (View) view = open_view (test_random_project (seed, 12), seed % 2);

      assert_bars_are_hit (&view);
      view.viewport.height = 1000;
      gantry_viewport_fit (&view.viewport, gantry_gantt_get_extent (view.gantt));
      for (int step = 0; step < 4; step++)
        {
          g_autoptr (GantryTextLog) log = read_chart (&view, NULL);

          test_assert_lines_apart (log, WIDTH, view.viewport.height);
          gantry_viewport_zoom (&view.viewport, 3, WIDTH / 2.0,
                                gantry_gantt_get_extent (view.gantt));
        }
    }
}

void
test_add_gantt (void)
{
  g_test_add_func ("/gantt/hits-and-tooltips", test_hits_and_tooltips);
  g_test_add_func ("/gantt/rows-by-job", test_rows_by_job);
  g_test_add_func ("/gantt/labels-give-way", test_labels_give_way);
  g_test_add_func ("/gantt/marks", test_marks);
  g_test_add_func ("/gantt/drag-and-ghost", test_drag_and_ghost);
  g_test_add_func ("/gantt/random-plans", test_random_plans);
}
