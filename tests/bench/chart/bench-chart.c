/* How long the largest reference shop takes to draw, frame by frame, and to export. Times are the
 * processor's, so other work on the machine changes them little. */

#include <time.h>

#include "chart/load-chart.h"
#include "export/output.h"
#include "io/open.h"
#include "model/error.h"
#include "solver/run.h"
#include "support/support.h"

#define WIDTH 1920
#define HEIGHT 1080
#define FRAMES_PER_ZOOM 24
#define ZOOM_STEP 1.5
#define FRAME_TARGET 0.016
#define EXPORT_TARGET 10.0

/* Lists as pictures come to a file for each of hundreds of pages. They are timed, but do not fail.
 */

typedef struct
{
  GantryProject *project;
  GantryOutcome *outcome;
  GantryOutcome *other;
} Shop;

/* One chart on screen: a Gantt chart with its marks, or else a Load chart. */
typedef struct
{
  const char *name;
  GantryGantt *gantt;
  const GantryGanttMarks *marks;
  GantryLoadChart *load;
} Screen;

static double
processor_seconds (void)
{
  return (double) clock () / CLOCKS_PER_SEC;
}

static GantryOutcome *
dispatch (const GantryProblem *problem, const char *rule)
{
  GantrySettings settings = GANTRY_SETTINGS_INIT;
  g_autoptr (GError) error = NULL;

  settings.method = "dispatch";
  gantry_settings_set (&settings, "rule", rule);

  GantryOutcome *outcome = gantry_solve (problem, &settings, &error);

  g_assert_no_error (error);
  return outcome;
}

static void
set_up (Shop *shop, gconstpointer data)
{
  g_autofree char *path = test_reference_path ("shops/large.gantry");

  if (path == NULL)
    return;
  shop->project = gantry_project_load (path, NULL);
  g_assert_nonnull (shop->project);

  g_autoptr (GantryProblem) problem = test_problem (shop->project);
  g_autoptr (GPtrArray) front = g_ptr_array_new ();

  shop->outcome = dispatch (problem, "atcs");
  shop->other = dispatch (problem, "edd");
  g_ptr_array_add (front, shop->outcome);
  g_ptr_array_add (front, shop->other);
  gantry_project_keep_front (shop->project, front, GANTRY_OBJECTIVE_SETUP_TIME,
                             GANTRY_OBJECTIVE_MAX_LATENESS);
}

static void
tear_down (Shop *shop, gconstpointer data)
{
  g_clear_pointer (&shop->project, gantry_project_free);
  g_clear_pointer (&shop->outcome, gantry_outcome_unref);
  g_clear_pointer (&shop->other, gantry_outcome_unref);
}

/* Draws into a new image, as the window does, and copies that to the screen's @pixels. */
static double
time_frame (const Screen *screen, const GantryTheme *theme, const GantryViewport *viewport,
            cairo_t *pixels)
{
  double began = processor_seconds ();
  cairo_surface_t *frame = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, WIDTH, HEIGHT);
  cairo_t *cr = cairo_create (frame);

  if (screen->gantt != NULL)
    gantry_gantt_draw (screen->gantt, cr, theme, viewport, screen->marks);
  else
    gantry_load_chart_draw (screen->load, cr, theme, viewport, NULL, FALSE);
  g_assert_cmpint (cairo_status (cr), ==, CAIRO_STATUS_SUCCESS);
  cairo_destroy (cr);

  cairo_set_source_surface (pixels, frame, 0, 0);
  cairo_paint (pixels);
  cairo_set_source_rgb (pixels, 0, 0, 0);
  cairo_surface_destroy (frame);
  return processor_seconds () - began;
}

/* Zooms in step by step from the whole plan, and at each step scrolls down and along. */
static void
time_screen (const Screen *screen)
{
  GantryTheme theme = gantry_theme (GANTRY_THEME_LIGHT);
  GantryViewport viewport = { WIDTH, HEIGHT };
  GantrySpan extent = screen->gantt != NULL ? gantry_gantt_get_extent (screen->gantt)
                                            : gantry_load_chart_get_extent (screen->load);
  cairo_surface_t *image = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, WIDTH, HEIGHT);
  cairo_t *pixels = cairo_create (image);
  double slowest_mean = 0;
  double slowest = 0;
  int n_over = 0;
  int n_frames = 0;

  if (screen->gantt != NULL)
    gantry_gantt_measure (screen->gantt, &theme, &viewport);
  else
    gantry_load_chart_measure (screen->load, &theme, &viewport);
  gantry_viewport_fit (&viewport, extent);
  time_frame (screen, &theme, &viewport, pixels); /* Loads the fonts. */

  for (double scale = 0; viewport.scale > scale;)
    {
      double sum = 0;

      for (int frame = 0; frame < FRAMES_PER_ZOOM; frame++, n_frames++)
        {
          viewport.start = frame * 12 / viewport.scale;
          viewport.scroll = frame * 60;

          double seconds = time_frame (screen, &theme, &viewport, pixels);

          sum += seconds;
          slowest = MAX (slowest, seconds);
          n_over += seconds >= FRAME_TARGET;
        }
      slowest_mean = MAX (slowest_mean, sum / FRAMES_PER_ZOOM);
      scale = viewport.scale;
      gantry_viewport_zoom (&viewport, ZOOM_STEP, viewport.names_width, extent);
    }

  g_test_message (
      "%-22s slowest zoom %4.1f ms a frame, slowest frame %4.1f ms, %d of %d over 16 ms",
      screen->name, 1000 * slowest_mean, 1000 * slowest, n_over, n_frames);
  if (slowest_mean >= FRAME_TARGET)
    g_test_fail ();
  cairo_destroy (pixels);
  cairo_surface_destroy (image);
}

static void
bench_frames (Shop *shop, gconstpointer data)
{
  if (shop->project == NULL)
    return;

  const GantryPlan *plan = shop->outcome->plan;
  g_autoptr (GantryGantt) machines = gantry_gantt_new (plan, GANTRY_GANTT_BY_MACHINE);
  g_autoptr (GantryGantt) jobs = gantry_gantt_new (plan, GANTRY_GANTT_BY_JOB);
  g_autoptr (GantryLoadChart) load = gantry_load_chart_new (plan, FALSE);
  g_autofree guint8 *selected = g_new0 (guint8, plan->problem->n_jobs);
  GantryGanttMarks marks = { .selected_jobs = selected };

  time_screen (&(Screen){ "By machine", machines });
  time_screen (&(Screen){ "By job", jobs });
  time_screen (&(Screen){ "Load", .load = load });
  selected[0] = TRUE;
  gantry_gantt_set_ghost (machines, shop->other->plan, "Other");
  time_screen (&(Screen){ "With route and ghost", machines, &marks });
}

static void
bench_exports (Shop *shop, gconstpointer data)
{
  GantrySubject subject = { shop->project, shop->outcome, "Large" };

  for (int view = 0; shop->project != NULL && gantry_view_choices[view].name != NULL; view++)
    for (GantryOutputFormat format = 0; format <= GANTRY_OUTPUT_CSV; format++)
      {
        GantryPrintOptions options = gantry_print_options_default ();
        g_autoptr (GError) error = NULL;
        double began = processor_seconds ();
        gsize size = 0;

        options.view = view;
        options.paper = format == GANTRY_OUTPUT_PDF ? GANTRY_PAPER_A4 : GANTRY_PAPER_NONE;

        g_autoptr (GantryOutput) output =
            gantry_output_new (&subject, &options, format, NULL, &error);
        double seconds = processor_seconds () - began;

        if (g_error_matches (error, GANTRY_ERROR, GANTRY_ERROR_IMPOSSIBLE))
          {
            g_test_message ("%-12s %-5s %5.2f s, refused: %s", gantry_view_choices[view].name,
                            gantry_output_choices[format].name, seconds, error->message);
            continue;
          }
        g_assert_no_error (error);
        for (guint i = 0; i < output->files->len; i++)
          size += g_bytes_get_size (g_ptr_array_index (output->files, i));
        g_test_message ("%-12s %-5s %5.2f s, %4u files, %6.2f MB, %s %.0f s",
                        gantry_view_choices[view].name, gantry_output_choices[format].name, seconds,
                        output->files->len, (double) size / 1e6,
                        seconds < EXPORT_TARGET ? "under" : "OVER", EXPORT_TARGET);
        if (seconds >= EXPORT_TARGET)
          g_test_fail ();
      }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_set_nonfatal_assertions ();
  g_test_add ("/chart/frames", Shop, NULL, set_up, bench_frames, tear_down);
  g_test_add ("/chart/exports", Shop, NULL, set_up, bench_exports, tear_down);
  return g_test_run ();
}
