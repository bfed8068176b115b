/* Studies, their shards and their tables. */

#include "study-tests.h"

#include <math.h>

#include "study/shard.h"
#include <glib/gstdio.h>

#include "io/save.h"
#include "study/design.h"
#include "study/statistics.h"

static GantryResults *
new_results (const char *name, const char *sizes, const char *instances)
{
  const GantryStudy *study = gantry_study_find (name, NULL);
  GantryStudyScope scope;

  g_assert_true (gantry_study_parse_scope (study, sizes, instances, NULL, &scope, NULL));
  return gantry_results_new (study, &scope);
}

static char *
tabulate (const GantryResults *results)
{
  g_autoptr (GantryStudyTable) table =
      gantry_results_tabulate (results, results->study->reports, GANTRY_NO_FACTOR);
  g_autofree char *csv = gantry_study_table_to_csv (table);

  return drop_times (csv);
}

static char *
run_study (const char *name, const char *sizes, const char *instances, const char *folder)
{
  g_autoptr (GantryResults) results = new_results (name, sizes, instances);
  g_autoptr (GError) error = NULL;

  gantry_results_run (results, GANTRY_SHARD_ALL, folder, 2, NULL, NULL, &error);
  g_assert_no_error (error);
  return tabulate (results);
}

/* The figure under @key in the row of @csv that starts with @labels. */
static double
look_up (const char *csv, const char *labels, const char *key)
{
  g_auto (GStrv) lines = g_strsplit (csv, "\n", -1);
  g_auto (GStrv) keys = g_strsplit (lines[0], ",", -1);
  int row = 1, column = 0;

  while (!g_str_has_prefix (lines[row], labels))
    g_assert_nonnull (lines[++row]);
  while (!g_str_equal (keys[column], key))
    g_assert_nonnull (keys[++column]);

  g_auto (GStrv) cells = g_strsplit (lines[row], ",", -1);

  return *cells[column] != '\0' ? g_ascii_strtod (cells[column], NULL) : NAN;
}

static void
test_shards_make_the_whole (gconstpointer name)
{
  g_autofree char *whole = run_study (name, "1,7", "5", NULL);
  g_autoptr (GantryResults) merged = NULL;

  for (int index = 2; index >= 0; index--)
    {
      g_autoptr (GantryResults) part = new_results (name, "1,7", "5");

      g_assert_true (
          gantry_results_run (part, (GantryShard){ index, 3 }, NULL, 1, NULL, NULL, NULL));

      g_autofree char *text = gantry_shard_write (part);

      /* A shard that ran twice counts once. */
      for (int i = 0; i < 2; i++)
        g_assert_true (gantry_shard_merge (&merged, text, strlen (text), "shard", NULL));
      g_assert_cmpint (gantry_results_count_missing (merged) == 0, ==, index == 0);
    }

  g_autofree char *table = tabulate (merged);

  g_assert_cmpstr (table, ==, whole);
}

#define HEADING "gantry-study 1 cicirello - 3 1\n"

static void
test_bad_shards (void)
{
  static const char *const cases[][2] = {
    { "", "shard is empty" },
    { "0 5 0.1\n", "line 1: This is not a shard" },
    { "gantry-study 2 cicirello - 3 1\n", "line 1: The heading is damaged" },
    { "gantry-study 1 magic - 3 1\n", "line 1: There is no study “magic”" },
    { "gantry-study 1 setups 15,15 3 1\n", "line 1: The size 15 is given twice" },
    { HEADING "gantry-study 1 cicirello - 3 2\n", "line 2: This shard differs" },
    { HEADING "0 5 0.1\n1 5 0.", "line 3: The line is cut short" },
    { HEADING "3 5 0.1\n", "line 2: This is not a case" },
    { HEADING "0 5\n", "line 2: This is not a case" },
    { HEADING "0 5 0,1\n", "line 2: This is not a case" },
    { HEADING "0 5 \xff\n", "line 2: This is not text" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GantryResults) results = NULL;
      g_autoptr (GError) error = NULL;

      gantry_shard_merge (&results, cases[i][0], strlen (cases[i][0]), "shard", &error);
      g_assert_error (error, GANTRY_ERROR, GANTRY_ERROR_MALFORMED);
      assert_contains (error->message, cases[i][1]);
    }
}

static void
test_a_shard_from_windows (void)
{
  const char *text = "\xef\xbb\xbfgantry-study 1 cicirello - 3 1\r\n\r\n2 75 0.1\r\n";
  g_autoptr (GantryResults) results = NULL;

  g_assert_true (gantry_shard_merge (&results, text, strlen (text), "shard", NULL));
  g_assert_cmpfloat (gantry_results_get (results, 0, 2)[0], ==, 75);
}

static gboolean
stop_after_one (int done, int total, gpointer data)
{
  return done == 0;
}

static void
test_stopping_keeps_what_is_done (void)
{
  g_autoptr (GantryResults) results = new_results ("setups", "15", "100000");

  g_assert_true (
      gantry_results_run (results, GANTRY_SHARD_ALL, NULL, 1, stop_after_one, NULL, NULL));

  g_autofree char *table = tabulate (results);

  g_assert_cmpint (gantry_results_count_missing (results), >, 0);
  g_assert_cmpfloat (look_up (table, "15,ATCS", "mean_cost"), >=, 0);
}

static void
test_text_and_csv (void)
{
  static const GantryStudyTableColumn columns[] = {
    { "method", "Method", GANTRY_STUDY_TABLE_LABEL },
    { "cost", "Mean cost", GANTRY_STUDY_TABLE_PAIR },
    { "time", "Time", GANTRY_STUDY_TABLE_FIGURE },
    { NULL },
  };
  g_autoptr (GantryStudyTable) table = gantry_study_table_new (columns, NULL);

  gantry_study_table_add_label (table, "ATCS");
  gantry_study_table_add_pair (table, NAN, 123456.78, 1);
  gantry_study_table_add_figure (table, -0.001, 2);

  g_autofree char *csv = gantry_study_table_to_csv (table);
  g_autofree char *text = gantry_study_table_to_text (table);

  g_assert_cmpstr (csv, ==, "method,paper_cost,cost,time\nATCS,,123456.8,0.00\n");
  g_assert_cmpstr (text, ==,
                   "              Mean cost\n"
                   "Method   paper     ours   Time\n"
                   "ATCS         – 123456.8   0.00\n");
}

/* These samples are small, and so their limits are wide. docs/paper-tables.md has the full ones. */

static void
test_setups (void)
{
  static const char *const rows[] = { "15,DBS_F", "15,DBS_V", "15,FBS_F", "15,FBS_V",
                                      "15,PBS_F", "15,PBS_V", "15,RBS_F", "15,RBS_V" };
  g_autofree char *table = run_study ("setups", "15", "200", NULL);

  g_assert_cmpfloat_with_epsilon (look_up (table, "15,ATCS", "mean_cost"), 22798, 0.06 * 22798);
  for (gsize i = 0; i < G_N_ELEMENTS (rows); i++)
    g_assert_cmpfloat_with_epsilon (look_up (table, rows[i], "improvement"),
                                    look_up (table, rows[i], "paper_improvement"), 3);
}

static void
test_early_tardy (void)
{
  g_autofree char *table = run_study ("early-tardy", "25", "120", NULL);

  g_assert_cmpfloat (look_up (table, "high,25,DBS", "improvement"), >, 1);
  g_assert_cmpfloat (look_up (table, "high,25,RBS", "improvement"), >, 1);
  g_assert_cmpfloat (look_up (table, "high,25,PBS", "improvement"), <,
                     look_up (table, "high,25,FBS", "improvement"));
}

static void
test_composite (void)
{
  g_autofree char *table = run_study ("composite", "10", "24", NULL);

  g_assert_cmpfloat (look_up (table, "10,COMPOSITE", "gap"), >=, 0);
  g_assert_cmpfloat (look_up (table, "10,COMPOSITE", "gap"), <, 3.5);
}

static void
test_flowtime (void)
{
  g_autofree char *table = run_study ("flowtime", "20", "16", NULL);

  g_assert_cmpfloat (look_up (table, "20,EXACT", "points"), >, 16);
  g_assert_cmpfloat (look_up (table, "20,BS-D", "found"), ==, 100);
}

/* Projects stand in for the published instances, under their names. */
static char *
run_on_generated (const char *name, const char *design, const char *const *files)
{
  g_autofree char *folder = g_dir_make_tmp ("gantry-instances-XXXXXX", NULL);
  g_autofree char *count = g_strdup_printf ("%u", g_strv_length ((char **) files));
  g_autoptr (GPtrArray) paths = g_ptr_array_new_with_free_func (g_free);
  GantrySettings values = GANTRY_SETTINGS_INIT;

  gantry_settings_set (&values, "jobs", "5");
  for (; *files != NULL; files++, values.seed++)
    {
      g_autoptr (GantryProject) project =
          gantry_design_generate (gantry_design_find (design, NULL), &values, NULL);

      g_ptr_array_add (paths, g_build_filename (folder, *files, NULL));
      g_assert_true (gantry_project_save (project, paths->pdata[paths->len - 1], NULL, NULL));
    }

  char *table = run_study (name, NULL, count, folder);

  for (guint i = 0; i < paths->len; i++)
    g_remove (paths->pdata[i]);
  g_rmdir (folder);
  return table;
}

static void
test_cicirello (void)
{
  g_autofree char *table = run_on_generated (
      "cicirello", "setups",
      (const char *[]){ "wt_sds_1", "wt_sds_2", "wt_sds_3", "wt_sds_4", "wt_sds_5", "wt_sds_6",
                        "wt_sds_7", "wt_sds_8", "wt_sds_9", "wt_sds_10", NULL });

  g_assert_cmpfloat (look_up (table, "1-10", "paper_total_cost"), ==, 59739);
  g_assert_cmpfloat (look_up (table, "1-10", "total_cost"), >, 0);
}

static void
test_wilcoxon (void)
{
  static const double differences[] = { 1, 2, 3, -4, 5, 6, 7, 8, 0 };
  g_autoptr (GArray) pairs = gantry_pairs_new ();

  for (gsize i = 0; i < G_N_ELEMENTS (differences); i++)
    gantry_pairs_add (pairs, differences[i], 0);
  /* Seven of the 256 sets of the ranks 1 to 8 add up to 4 or less. */
  g_assert_cmpfloat_with_epsilon (gantry_pairs_test (pairs), 2 * 7 / 256.0, 1e-12);
  g_assert_cmpfloat_with_epsilon (gantry_pairs_get_share (pairs, 1), 700 / 9.0, 1e-9);
}

static void
test_job_shop (void)
{
  g_autofree char *table =
      run_on_generated ("job-shop", "job-shop", (const char *[]){ "la01", "la02", NULL });

  g_assert_cmpfloat (look_up (table, "la01", "paper_spt_makespan"), ==, 751);
  g_assert_cmpfloat (look_up (table, "la02", "beam_makespan"), <=,
                     look_up (table, "la02", "mwr_makespan"));
}

void
add_study_tests (void)
{
  for (const GantryStudy *const *study = gantry_studies (); *study != NULL; study++)
    if (!gantry_study_reads_instances (*study))
      {
        g_autofree char *path = g_strconcat ("/shards/make-the-whole/", (*study)->name, NULL);

        g_test_add_data_func (path, (*study)->name, test_shards_make_the_whole);
      }
  g_test_add_func ("/shards/bad", test_bad_shards);
  g_test_add_func ("/shards/from-windows", test_a_shard_from_windows);
  g_test_add_func ("/studies/stopping-keeps-what-is-done", test_stopping_keeps_what_is_done);
  g_test_add_func ("/studies/text-and-csv", test_text_and_csv);
  g_test_add_func ("/studies/setups", test_setups);
  g_test_add_func ("/studies/early-tardy", test_early_tardy);
  g_test_add_func ("/studies/composite", test_composite);
  g_test_add_func ("/studies/flowtime", test_flowtime);
  g_test_add_func ("/studies/cicirello", test_cicirello);
  g_test_add_func ("/studies/wilcoxon", test_wilcoxon);
  g_test_add_func ("/studies/job-shop", test_job_shop);
}
