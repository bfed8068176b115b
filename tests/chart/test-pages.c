/* How views are laid out in pages. */

#include <string.h>

#include "fixtures.h"
#include "io/open.h"
#include "model/error.h"
#include "support/random-project.h"

/* Also asserts what every page must have. */
static GantryTextLog *
read_legible_page (const GantryPrintout *printout, int page)
{
  GantryTextLog *log = test_read_page (printout, page);
  GantryPageSize size = gantry_printout_get_page_size (printout, page);
  g_autofree char *count =
      g_strdup_printf ("Page %d of %d", page + 1, gantry_printout_get_n_pages (printout));

  g_assert_nonnull (test_find_line (log, count));
  for (guint i = 0; i < log->lines->len; i++)
    g_assert_cmpfloat (g_array_index (log->lines, GantryTextLine, i).size, >=, 6);
  test_assert_lines_apart (log, size.width - 25, size.height - 25);
  return log;
}

static char *
get_refusal (const TestShop *shop, const GantryPrintOptions *options)
{
  g_autoptr (GError) error = NULL;

  g_assert_null (gantry_printout_new (&shop->subject, options, &error));
  g_assert_error (error, GANTRY_ERROR, GANTRY_ERROR_IMPOSSIBLE);
  return g_strdup (error->message);
}

static void
test_tiles_both_ways (void)
{
  g_autoptr (TestShop) shop = test_shop_new (test_busy_project (50, 60));
  GantryPrintOptions options = test_options (GANTRY_PRINT_GANTT);
  int n_with_first = 0;
  int n_with_last = 0;

  options.fit = GANTRY_FIT_SCALE;
  options.scale = 2 * GANTRY_MINUTES_PER_DAY;
  shop->subject.out_of_date = TRUE;

  g_autoptr (GantryPrintout) printout = test_lay_out (shop, &options);

  for (int page = 0; page < gantry_printout_get_n_pages (printout); page++)
    {
      g_autoptr (GantryTextLog) log = read_legible_page (printout, page);

      g_assert_nonnull (test_find_line (log, "Test shop"));
      g_assert_nonnull (test_find_line (log, "Plan of Monday 22 March 2027, 07:00"));
      g_assert_nonnull (
          test_find_line (log, "Out of date: the data has changed since this plan was made."));
      g_assert_nonnull (test_find_line (log, "Late job"));
      g_assert_nonnull (test_find_line (log, "12:00"));
      n_with_first += test_find_line (log, "Machine_100") != NULL;
      n_with_last += test_find_line (log, "Machine_149") != NULL;
    }
  g_assert_cmpint (n_with_first, >, 1);
  g_assert_cmpint (n_with_last, >, 1);
  g_assert_cmpint (n_with_first + n_with_last, ==, gantry_printout_get_n_pages (printout));
}

/* The Sunday on which the clocks go forward has 23 hours, and a page must still begin at midnight.
 */
static void
test_scale_keeps_whole_days (void)
{
  GantryProject *project = test_busy_project (30, 0);

  project->now = test_moment ("2027-03-27T07:00");
  test_add_job (project, "Long", "Machine_100:3600");

  g_autoptr (TestShop) shop = test_shop_new (project);
  GantryPrintOptions options = test_options (GANTRY_PRINT_GANTT);
  const char *const days[] = { "Sat 27 Mar", "Sun 28 Mar", "Mon 29 Mar" };

  options.fit = GANTRY_FIT_SCALE;
  options.scale = GANTRY_MINUTES_PER_DAY;

  g_autoptr (GantryPrintout) printout = test_lay_out (shop, &options);

  g_assert_cmpint (gantry_printout_get_n_pages (printout), ==, G_N_ELEMENTS (days));
  for (int page = 0; page < (int) G_N_ELEMENTS (days); page++)
    {
      g_autoptr (GantryTextLog) log = read_legible_page (printout, page);

      g_assert_nonnull (test_find_line (log, days[page]));
    }
}

static void
test_one_page (void)
{
  g_autoptr (TestShop) shop = test_shop_new (test_busy_project (70, 70));
  g_autoptr (TestShop) larger = test_shop_new (test_busy_project (100, 10));
  GantryPrintOptions options = test_options (GANTRY_PRINT_GANTT);

  options.fit = GANTRY_FIT_ONE_PAGE;

  g_autoptr (GantryPrintout) printout = test_lay_out (shop, &options);
  g_autoptr (GantryTextLog) log = read_legible_page (printout, 0);
  g_autofree char *too_many = get_refusal (larger, &options);

  g_assert_cmpint (gantry_printout_get_n_pages (printout), ==, 1);
  g_assert_cmpfloat (gantry_printout_get_page_size (printout, 0).width, <, 600);
  g_assert_nonnull (test_find_line (log, "Machine_169"));
  g_assert_cmpstr (too_many, ==,
                   "One page cannot hold 100 rows with text of 6 points or more. Tile it over "
                   "several pages, or use A3 paper.");

  options.orientation = GANTRY_ORIENTATION_LANDSCAPE;

  g_autofree char *too_low = get_refusal (shop, &options);

  g_assert_nonnull (strstr (too_low, "turn the paper to portrait"));
}

static void
test_month_of_routes_stays_whole (void)
{
  GantryProject *project = test_dated_project ();

  for (int i = 0; i < 30; i++)
    {
      g_autofree char *id = g_strdup_printf ("J%d", 100 + i);
      g_autofree char *release = g_strdup_printf ("2027-04-%02d", 1 + i * 2 / 3);

      test_add_job (project, id, "Saw:100")->release = test_moment (release);
    }

  g_autoptr (TestShop) shop = test_shop_new (project);
  GantryPrintOptions options = test_options (GANTRY_PRINT_JOBS);
  g_autoptr (GantryPrintout) printout = test_lay_out (shop, &options);

  g_assert_cmpint (gantry_printout_get_n_pages (printout), ==, 1);
}

static void
test_one_machine_wraps (void)
{
  GantryProject *project = gantry_project_new ();

  for (int i = 0; i < 150; i++)
    {
      g_autofree char *id = g_strdup_printf ("J%d", 100 + i);
      g_autofree char *route = g_strdup_printf ("Press:%d", 50 + i * 31 % 50);

      test_add_job (project, id, route);
    }

  g_autoptr (TestShop) shop = test_shop_new (project);
  GantryPrintOptions options = test_options (GANTRY_PRINT_GANTT);
  g_autoptr (GantryPrintout) printout = test_lay_out (shop, &options);
  g_autoptr (GantryTextLog) log = read_legible_page (printout, 0);

  g_assert_cmpint (gantry_printout_get_n_pages (printout), ==, 1);
  for (int i = 0; i < 150; i++)
    {
      const char *id = gantry_project_job (project, i)->row.id;

      g_assert_true (test_find_line (log, id) != NULL || test_find_line (log, id + 1) != NULL);
    }
}

static void
test_dates_and_machines (void)
{
  g_autoptr (TestShop) shop = test_shop_new (test_busy_project (6, 40));
  const GantryClock *clock = shop->outcome->plan->problem->clock;
  GantryPrintOptions options = test_options (GANTRY_PRINT_GANTT);

  options.machines = (const int[]){ 4, 2 };
  options.n_machines = 2;
  g_assert_true (gantry_print_range_read ("23 Mar", "2027-03-23", clock, &options.range, NULL));
  g_assert_cmpint (options.range.end - options.range.start, ==, GANTRY_MINUTES_PER_DAY);

  g_autoptr (GantryPrintout) printout = test_lay_out (shop, &options);
  g_autoptr (GantryTextLog) log = read_legible_page (printout, 0);

  g_assert_nonnull (test_find_line (log, "Tuesday 23 March"));
  g_assert_null (test_find_line (log, "Monday 22 March"));
  g_assert_nonnull (test_find_line (log, "Machine_104"));
  g_assert_null (test_find_line (log, "Machine_103"));

  g_assert_false (gantry_print_range_read ("24 Mar", "23 Mar", clock, &options.range, NULL));
  g_assert_true (gantry_print_range_read ("2028-01-01", "", clock, &options.range, NULL));

  g_autofree char *refusal = get_refusal (shop, &options);

  g_assert_cmpstr (refusal, ==, "The plan has nothing in this range.");
}

static void
test_too_many_tiles (void)
{
  g_autoptr (TestShop) shop = test_shop_new (test_busy_project (6, 40));
  GantryPrintOptions options = test_options (GANTRY_PRINT_GANTT);

  options.fit = GANTRY_FIT_SCALE;
  options.scale = 1;

  g_autofree char *refusal = get_refusal (shop, &options);

  g_assert_nonnull (strstr (refusal, "Put more time across a page"));
}

static void
test_random_projects (void)
{
  static const GantryPrintView views[] = { GANTRY_PRINT_GANTT, GANTRY_PRINT_JOBS, GANTRY_PRINT_LOAD,
                                           GANTRY_PRINT_DISPATCH, GANTRY_PRINT_REPORT };
  int n_laid_out = 0;

  for (guint32 seed = 0; seed < 90; seed++)
    {
      g_autoptr (TestShop) shop = test_shop_new (test_random_project (seed, 25));
      GantryPrintOptions options = test_options (views[seed % G_N_ELEMENTS (views)]);
      g_autoptr (GError) error = NULL;

      options.paper = seed % (GANTRY_PAPER_NONE + 1);
      options.orientation = seed / 6 % 3;
      options.fit = seed / 18 % 3;
      options.scale = 3000;
      options.colouring = seed % 3;
      options.by_week = seed % 4 == 0;

      g_autoptr (GantryPrintout) printout = gantry_printout_new (&shop->subject, &options, &error);

      g_assert_true (printout != NULL
                     || g_error_matches (error, GANTRY_ERROR, GANTRY_ERROR_IMPOSSIBLE));
      n_laid_out += printout != NULL;
      for (int page = 0; printout != NULL && page < MIN (gantry_printout_get_n_pages (printout), 4);
           page++)
        gantry_text_log_free (read_legible_page (printout, page));
    }
  g_assert_cmpint (n_laid_out, >=, 85);
}

/* The longest plan that a project can hold, and one with no work at all. */
static void
test_extreme_plans (void)
{
  static const char *const routes[] = { "Kiln:1000000000 Saw:1", "Saw:0" };

  for (int i = 0; i < 4; i++)
    {
      GantryProject *project = i < 2 ? gantry_project_new () : test_dated_project ();

      test_add_job (project, "Odd", routes[i % 2]);

      g_autoptr (TestShop) shop = test_shop_new (project);

      for (GantryPrintView view = GANTRY_PRINT_GANTT; view <= GANTRY_PRINT_LOAD; view++)
        {
          GantryPrintOptions options = test_options (view);
          g_autoptr (GantryPrintout) printout = test_lay_out (shop, &options);

          g_assert_cmpint (gantry_printout_get_n_pages (printout), <=, 60);
          gantry_text_log_free (read_legible_page (printout, 0));
        }
    }
}

static void
test_work_by_hand_is_in_range (void)
{
  g_autofree char *path = test_source_path ("tests/window/pictures/rules/by-hand.gantry");
  g_autoptr (GantryOpened) opened = gantry_open_file (path, NULL, NULL);
  g_autoptr (TestShop) shop = test_shop_new (g_steal_pointer (&opened->project));
  GantryPrintOptions options = test_options (GANTRY_PRINT_GANTT);
  g_autoptr (GantryPrintout) printout = test_lay_out (shop, &options);
  g_autoptr (GantryTextLog) log = read_legible_page (printout, 0);

  /* The press is done at 07:30, and the packers at 09:45. */
  g_assert_nonnull (test_find_line (log, "Mon 7 Jun 06:00 – 10:00"));
}

void
test_add_pages (void)
{
  g_test_add_func ("/pages/tiles-both-ways", test_tiles_both_ways);
  g_test_add_func ("/pages/scale-keeps-whole-days", test_scale_keeps_whole_days);
  g_test_add_func ("/pages/one-page", test_one_page);
  g_test_add_func ("/pages/month-of-routes-stays-whole", test_month_of_routes_stays_whole);
  g_test_add_func ("/pages/one-machine-wraps", test_one_machine_wraps);
  g_test_add_func ("/pages/dates-and-machines", test_dates_and_machines);
  g_test_add_func ("/pages/work-by-hand-is-in-range", test_work_by_hand_is_in_range);
  g_test_add_func ("/pages/too-many-tiles", test_too_many_tiles);
  g_test_add_func ("/pages/random-projects", test_random_projects);
  g_test_add_func ("/pages/extreme-plans", test_extreme_plans);
}
