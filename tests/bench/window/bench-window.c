/* How quickly the real window answers on the large sample shop, at 1920 x 1080, with GTK's software
 * renderer: at rest, and then while the solver has every core. Each time runs from the deed to the
 * end of the frame that shows it, and leaves out only the wait for that frame's turn. */

#include <time.h>

#include "app/views/commands.h"
#include "app/views/time-view.h"
#include "io/open.h"
#include "io/save.h"
#include "planner/move.h"
#include "solver/run.h"
#include "support/support.h"
#include "window/harness/harness.h"

#define N_REPEATS 9
#define FRAMES_PER_ZOOM 6

/* Milliseconds. The second is the main thread's own share, which other programs do not lengthen. */
typedef struct
{
  double wall;
  double processor;
} Times;

typedef struct
{
  GantryWindow *window;
  GantryDocument *document;
  Times began;
  Times spent;
  gboolean painted;
  GArray *walls;
  GArray *processors;
} Bench;

static Times
read_clocks (void)
{
  struct timespec own;

  clock_gettime (CLOCK_THREAD_CPUTIME_ID, &own);
  return (Times){ (double) g_get_monotonic_time () / 1e3,
                  (double) own.tv_sec * 1e3 + (double) own.tv_nsec / 1e6 };
}

static void
start_clocks (Bench *bench)
{
  bench->began = read_clocks ();
}

static void
stop_clocks (Bench *bench)
{
  Times now = read_clocks ();

  bench->spent.wall += now.wall - bench->began.wall;
  bench->spent.processor += now.processor - bench->began.processor;
}

static void
on_painted (Bench *bench)
{
  stop_clocks (bench);
  bench->painted = TRUE;
}

/* Ends the deed that start_clocks() began, and adds the next frame to it. */
static void
record_with_frame (Bench *bench)
{
  GdkFrameClock *clock = gtk_widget_get_frame_clock (GTK_WIDGET (bench->window));

  stop_clocks (bench);
  bench->painted = FALSE;
  g_signal_connect_swapped (clock, "before-paint", G_CALLBACK (start_clocks), bench);
  g_signal_connect_swapped (clock, "after-paint", G_CALLBACK (on_painted), bench);
  gdk_frame_clock_request_phase (clock, GDK_FRAME_CLOCK_PHASE_PAINT);
  while (!bench->painted)
    g_main_context_iteration (NULL, TRUE);
  g_signal_handlers_disconnect_by_data (clock, bench);

  g_array_append_val (bench->walls, bench->spent.wall);
  g_array_append_val (bench->processors, bench->spent.processor);
  bench->spent = (Times){ 0 };
}

static int
compare_times (gconstpointer a, gconstpointer b)
{
  return (*(const double *) a > *(const double *) b) - (*(const double *) a < *(const double *) b);
}

static void
print_series (GArray *times)
{
  g_array_sort (times, compare_times);
  g_print (" %8.1f %8.1f", g_array_index (times, double, times->len / 2),
           g_array_index (times, double, times->len - 1));
  g_array_set_size (times, 0);
}

static void
report (Bench *bench, const char *what, int target)
{
  g_print ("# %-34s %6d", what, target);
  print_series (bench->walls);
  print_series (bench->processors);
  g_print ("\n");
}

/* From the whole plan down to single minutes, scrolling at each zoom. */
static void
bench_frames (Bench *bench, const char *view_name, const char *what)
{
  gantry_chart_pane_show_view (gantry_window_get_chart_pane (bench->window), view_name);
  test_settle ();

  GantryTimeView *view = GANTRY_TIME_VIEW (test_find_type (GANTRY_TYPE_TIME_VIEW));
  const GantryViewport *viewport = gantry_time_view_get_viewport (view);
  double scale;

  gantry_time_view_fit (view);
  test_settle ();
  do
    {
      scale = viewport->scale;
      for (int frame = 0; frame < FRAMES_PER_ZOOM; frame++)
        {
          start_clocks (bench);
          if (frame + 1 < FRAMES_PER_ZOOM)
            gantry_time_view_scroll_by (view, -40, frame % 2 == 0 ? 30 : -20);
          else
            gantry_time_view_zoom (view, 2);
          record_with_frame (bench);
        }
    }
  while (viewport->scale > scale);
  report (bench, what, 16);
  gantry_time_view_fit (view);
}

static void
bench_edits (Bench *bench)
{
  int n_jobs = gantry_document_get_problem (bench->document)->n_jobs;

  for (int i = 0; i < N_REPEATS; i++)
    {
      gantry_document_select_job (bench->document, i * n_jobs / N_REPEATS);
      test_settle ();
      start_clocks (bench);
      gantry_command_due_step_later (bench->document);
      record_with_frame (bench);
      test_wait_until (!gantry_document_is_retiming (bench->document));
    }
  report (bench, "Edit a due date", 50);
}

/* A swap is refused where it would upset a pin or a job's own order. */
static gboolean
may_run_later (GantryDocument *document, const GantryPlan *plan, int operation)
{
  g_autoptr (GantryMover) mover =
      gantry_mover_new (gantry_document_get_project (document), plan, operation, NULL);
  g_autoptr (GantryMove) move = gantry_mover_try_swap (mover, 1, NULL);

  return move != NULL;
}

static void
bench_drops (Bench *bench)
{
  for (int place = 0; bench->walls->len < N_REPEATS;)
    {
      const GantryPlan *plan = gantry_document_get_outcome (bench->document)->plan;

      place = (place + plan->problem->n_open / (N_REPEATS + 1) + 1) % plan->problem->n_open;

      int operation = plan->order[place];

      gantry_document_select_operation (bench->document, operation);
      test_settle ();
      if (!may_run_later (bench->document, gantry_document_get_outcome (bench->document)->plan,
                          operation))
        continue;
      start_clocks (bench);
      gantry_command_run_later (bench->document);
      record_with_frame (bench);
      g_assert_true (gantry_document_get_problem (bench->document)->operations[operation].pinned);
    }
  report (bench, "Move a bar and retime", 100);
}

static void
bench_all (Bench *bench, const char *state)
{
  g_print ("# %-34s %6s %8s %8s %8s %8s\n", state, "target", "median", "worst", "cpu med.",
           "cpu max.");
  bench_frames (bench, "load", "Scroll or zoom, Load");
  bench_frames (bench, "jobs", "Scroll or zoom, By Job");
  bench_frames (bench, "gantt", "Scroll or zoom, By Machine");
  bench_edits (bench);
  bench_drops (bench);
}

static void
bench_stop (Bench *bench)
{
  for (int i = 0; i < 3; i++)
    {
      if (!gantry_document_is_running (bench->document))
        gantry_document_plan (bench->document);
      test_wait_until (gantry_document_get_progress (bench->document) > 0.001 * (i + 1));
      start_clocks (bench);
      gantry_document_stop (bench->document);
      while (gantry_document_is_running (bench->document))
        g_main_context_iteration (NULL, TRUE);
      record_with_frame (bench);
    }
  report (bench, "Stop", 200);
}

/* The program is usable once it has read the file and closes its window for a key. */
static void
bench_start (const char *path, const char *title)
{
  Times began = read_clocks ();
  g_autoptr (GSubprocess) program =
      g_subprocess_new (G_SUBPROCESS_FLAGS_NONE, NULL, TEST_PROGRAM, path, NULL);

  test_key_in_program (title, "<Control>w");
  g_assert_true (g_subprocess_wait_check (program, NULL, NULL));
  g_print ("# Start, open with its plan, answer a key and quit: %.0f ms (target 2000)\n",
           read_clocks ().wall - began.wall);
}

static GantryProject *
plan_quickly (const char *path)
{
  GantryProject *project = gantry_project_load (path, NULL);
  g_autoptr (GantryProblem) problem = test_problem (project);
  GantrySettings settings = GANTRY_SETTINGS_INIT;

  settings.method = "dispatch";

  g_autoptr (GantryOutcome) outcome = gantry_solve (problem, &settings, NULL);

  gantry_project_adopt (project, outcome);
  project->name = gantry_name ("Large");
  project->settings.seconds = 600;
  return project;
}

static void
bench_large_shop (void)
{
  g_autofree char *source = test_reference_path ("shops/large.gantry");

  if (source == NULL)
    return;

  g_autoptr (GantryProject) project = plan_quickly (source);
  g_autofree char *path = test_scratch_path ("large.gantry");
  g_autoptr (GArray) walls = g_array_new (FALSE, FALSE, sizeof (double));
  g_autoptr (GArray) processors = g_array_new (FALSE, FALSE, sizeof (double));

  g_assert_true (gantry_project_save (project, path, NULL, NULL));
  bench_start (path, project->name);

  Bench bench = { .window = test_window_open (path), .walls = walls, .processors = processors };

  bench.document = gantry_window_get_document (bench.window);
  test_window_resize (bench.window, 1920, 1080);
  bench_all (&bench, "At rest (ms)");
  gantry_document_plan (bench.document);
  bench_all (&bench, "While the solver runs (ms)");
  g_assert_true (gantry_document_is_running (bench.document));
  bench_stop (&bench);
  test_window_close (bench.window);
}

int
main (int argc, char **argv)
{
  test_window_init (&argc, &argv);
  g_test_add_func ("/bench/window/large-shop", bench_large_shop);
  return test_window_run ();
}
