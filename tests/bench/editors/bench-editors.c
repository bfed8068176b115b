/* How quickly the editors answer on the large sample shop, at 1920 x 1080, with GTK's software
 * renderer. Each time runs from the window's receipt of a real key to the end of the next frame. */

#include <math.h>
#include <time.h>

#include "app/editors/grid/grid.h"
#include "io/open.h"
#include "solver/run.h"
#include "support/support.h"
#include "window/harness/harness.h"

#define N_REPEATS 9
#define N_FAMILIES 200

enum
{
  WALL,
  MAIN_THREAD, /* Its processor time, which other programs do not lengthen. */
  N_CLOCKS,
};

typedef struct
{
  guint key; /* The one to time, or 0. */
  gboolean pressed;
  gboolean to_change; /* The frame must follow a change of the document. */
  gboolean changed;
  int n_times;
  double times[N_CLOCKS][N_REPEATS];
} Watch;

static void
add_clocks (Watch *watch, double sign)
{
  for (int clock = 0; clock < N_CLOCKS; clock++)
    {
      struct timespec now;

      clock_gettime (clock == WALL ? CLOCK_MONOTONIC : CLOCK_THREAD_CPUTIME_ID, &now);
      watch->times[clock][watch->n_times] +=
          sign * ((double) now.tv_sec * 1e3 + (double) now.tv_nsec / 1e6);
    }
}

static gboolean
on_key_pressed (Watch *watch, guint key)
{
  if (key == watch->key)
    {
      watch->pressed = TRUE;
      watch->changed = FALSE;
      add_clocks (watch, -1);
    }
  return GDK_EVENT_PROPAGATE;
}

static void
on_changed (Watch *watch)
{
  watch->changed = TRUE;
}

static void
on_painted (Watch *watch)
{
  if (!watch->pressed || (watch->to_change && !watch->changed))
    return;

  add_clocks (watch, 1);
  watch->n_times++;
  watch->pressed = FALSE;
  watch->key = 0;
}

static void
time_key (Watch *watch, const char *accelerator)
{
  gtk_accelerator_parse (accelerator, &watch->key, NULL);
  test_key (accelerator);
  test_wait_until (watch->key == 0);
}

static int
compare (const void *a, const void *b)
{
  return (int) copysign (1, *(const double *) a - *(const double *) b);
}

static void
report (Watch *watch, const char *what, const char *target)
{
  g_print ("# %-40s %6s", what, target);
  for (int clock = 0; clock < N_CLOCKS; clock++)
    {
      qsort (watch->times[clock], N_REPEATS, sizeof (double), compare);
      g_print (" %8.1f %8.1f", watch->times[clock][N_REPEATS / 2],
               watch->times[clock][N_REPEATS - 1]);
    }
  g_print ("\n");
  *watch = (Watch){ 0 };
}

/* Types other texts down a column from the cursor, each of which must be an edit. */
static void
bench_typing (Watch *watch, GantryDocument *document, const char *format, const char *what)
{
  static int serial;

  for (int i = 0; i < N_REPEATS; i++)
    {
      g_autoptr (GantryProject) before = gantry_document_begin_edit (document);
      g_autofree char *text = g_strdup_printf (format, 100 + serial++);

      test_type (text);
      time_key (watch, "Return");
      test_wait_until (!gantry_document_is_retiming (document));
      test_settle ();
      g_assert_false (gantry_project_equal_shop (before, gantry_document_get_project (document)));
    }
  report (watch, what, watch->to_change ? "none" : "50");
}

static void
bench_cells (Watch *watch, GantryDocument *document)
{
  test_key ("<Alt>1 Home Right Right Right");
  bench_typing (watch, document, "+%dh", "A typed due date shows");
  watch->to_change = TRUE;
  bench_typing (watch, document, "+%dh", "The chart and the sidebar follow it");
}

/* Its first, so that the Setups pane opens on it. */
static void
add_matrix (GantryProject *project)
{
  GantrySetupTable *table =
      gantry_project_insert (project, 0, gantry_row_new (GANTRY_ROW_SETUP_TABLE, "Large matrix"));
  const char *families[N_FAMILIES];

  for (int i = 0; i < N_FAMILIES; i++)
    {
      g_autofree char *name = g_strdup_printf ("Family %d", i + 1);

      families[i] = gantry_name (name);
    }
  for (int from = 0; from < N_FAMILIES; from++)
    for (int to = 0; to < N_FAMILIES; to++)
      {
        GantryChange change = { families[from], families[to], 1 + (from * 31 + to * 17) % 90 };

        g_array_append_val (table->changes, change);
      }
}

/* Loading gives the grids new tables, so each opening starts cold. */
static void
bench_matrix (Watch *watch, GantryDocument *document)
{
  g_autoptr (GantryProject) project = gantry_document_begin_edit (document);

  add_matrix (project);
  for (int i = 0; i < N_REPEATS; i++)
    {
      test_key ("<Alt>1");
      gantry_document_load (document, gantry_project_copy (project), NULL);
      test_settle ();
      time_key (watch, "<Alt>3");
      g_assert_cmpint (gantry_data_table_get_n_rows (
                           gantry_grid_get_table (GANTRY_GRID (test_find ("Setup Times")))),
                       ==, N_FAMILIES);
    }
  report (watch, "Open a 200 x 200 setup matrix", "300");
  test_key ("F6 Right");
  bench_typing (watch, document, "%d", "A time typed into it shows");
}

static void
bench_large_shop (void)
{
  g_autofree char *path = test_reference_path ("shops/large.gantry");

  if (path == NULL)
    return;

  GantryWindow *window = test_window_open (path);
  GantryDocument *document = gantry_window_get_document (window);
  GtkEventController *keys = gtk_event_controller_key_new ();
  GantrySettings settings = gantry_document_get_project (document)->settings;
  Watch watch = { 0 };

  settings.method = gantry_name ("dispatch");
  gantry_document_set_settings (document, &settings, "Plan quickly");
  test_window_resize (window, 1920, 1080);
  test_window_plan (window);

  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  gtk_widget_add_controller (GTK_WIDGET (window), keys);
  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (on_key_pressed), &watch);
  g_signal_connect_swapped (gtk_widget_get_frame_clock (GTK_WIDGET (window)), "after-paint",
                            G_CALLBACK (on_painted), &watch);

  g_signal_connect_swapped (document, "changed", G_CALLBACK (on_changed), &watch);

  g_print ("# %-40s %6s %8s %8s %8s %8s\n", "At rest (ms)", "target", "median", "worst", "cpu med.",
           "cpu max.");
  bench_cells (&watch, document);
  bench_matrix (&watch, document);

  g_print ("# While the solver runs\n");
  settings.method = NULL;
  settings.seconds = 600;
  gantry_document_set_settings (document, &settings, "Search for long");
  gantry_document_plan (document);
  bench_cells (&watch, document);
  g_assert_true (gantry_document_is_running (document));
  test_window_close (window);
}

int
main (int argc, char **argv)
{
  test_window_init (&argc, &argv);
  g_test_add_func ("/bench/editors/large-shop", bench_large_shop);
  return test_window_run ();
}
