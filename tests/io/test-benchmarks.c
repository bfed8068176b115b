/* Benchmark files in every layout. */

#include "io-tests.h"

#define THREE_JOBS "1:4 2:3; 2:2 1:5; 1:1 2:6"

static void
describe_routing (GString *text, const GantryRouting *routing)
{
  for (guint k = 0; k < routing->steps->len; k++)
    {
      const GArray *on = g_array_index (routing->steps, GantryStep, k).on;

      for (guint i = 0; i < on->len; i++)
        g_string_append_printf (
            text, "%s%s:%d", i > 0 ? "|" : (k > 0 ? " " : ""),
            g_array_index (on, GantryAlternative, i).machine,
            (int) (g_array_index (on, GantryAlternative, i).fixed / GANTRY_DECIMAL_ONE));
    }
}

/* @expected has each job's steps and, where it is due, "@due*weight/earliness". */
static void
assert_shop (const GantryProject *project, const char *expected)
{
  g_autoptr (GString) text = g_string_new (NULL);

  gantry_problem_unref (test_problem (project));
  for (int i = 0; i < gantry_project_count (project, GANTRY_ROW_JOB); i++)
    {
      const GantryJob *job = gantry_project_job (project, i);

      g_assert_cmpint (g_ascii_strtoll (job->row.id, NULL, 10), ==, i + 1);
      g_string_append (text, i > 0 ? "; " : "");
      describe_routing (text, gantry_project_routing (project, i));
      if (job->due.kind != GANTRY_MOMENT_NONE)
        g_string_append_printf (text, " @%d*%d/%d", (int) job->due.minutes,
                                (int) (job->weight / GANTRY_DECIMAL_ONE),
                                (int) (job->earliness_weight / GANTRY_DECIMAL_ONE));
    }
  g_assert_cmpstr (text->str, ==, expected);
}

static GantryOpened *
open_fixture (const char *name, GantryOpenOptions options)
{
  g_autofree char *text = read_fixture (name);

  return open_text (text, name, &options);
}

static void
test_layouts (void)
{
  static const struct
  {
    const char *file, *instance;
    GantryFormat format;
    const char *name, *shop;
  } cases[] = {
    { "job-shop.txt", NULL, GANTRY_FORMAT_JOB_SHOP, "job-shop", THREE_JOBS },
    { "library.txt", "three", GANTRY_FORMAT_JOB_SHOP_LIBRARY, "three", THREE_JOBS },
    { "library.txt", "1", GANTRY_FORMAT_JOB_SHOP_LIBRARY, "tiny", "2:9 1:8" },
    { "taillard.txt", "2", GANTRY_FORMAT_TAILLARD, "taillard_2", THREE_JOBS },
    { "flexible.txt", NULL, GANTRY_FORMAT_FLEXIBLE, "flexible", "1:4|3:6 2:5; 3:2|2:7" },
    { "setups.txt", NULL, GANTRY_FORMAT_SETUPS, "setups", "1:10 @12*3/0; 1:20 @25*0/0" },
    { "wt4.txt", "wt4_2", GANTRY_FORMAT_WEIGHTED_TARDINESS, "wt4_2",
      "1:8 @10*9/0; 1:1 @0*8/0; 1:6 @12*7/0; 1:3 @5*6/0" },
    { "common-due-date.txt", "2", GANTRY_FORMAT_COMMON_DUE_DATE, "common-due-date_2",
      "1:7 @11*6/5; 1:8 @11*9/2; 1:14 @11*1/1" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *text = read_fixture (cases[i].file);
      g_autoptr (GantryOpened) opened =
          open_fixture (cases[i].file, (GantryOpenOptions){ cases[i].instance });

      g_assert_cmpint (opened->format, ==, cases[i].format);
      g_assert_cmpstr (opened->project->name, ==, cases[i].name);
      assert_shop (opened->project, cases[i].shop);
      assert_variants_read_alike (text, cases[i].file);
    }
}

static void
test_dialects (void)
{
  static const char *const cases[] = {
    "Our shop\n3 2\n0 4 1 3\n1 2 0 5\n0 1 1 6\n",         /* Under a title. */
    "3 2\n1 4 2 3\n2 2 1 5\n1 1 2 6\n",                   /* Machines from 1. */
    "3 2\n0 4\n1 3\n1 2\n0 5\n0 1\n1 6",                  /* Wrapped lines. */
    "3 2 # size\n0 4.0 1 3\n1 2 0 5\n0 1 1 6\n\x1A",      /* As a spreadsheet, or DOS, wrote it. */
    "3 2\n4 3\n2 5\n1 6\n1 2\n2 1\n1 2\n",                /* Taillard's without its words. */
    "3 2\n2 1 0 4 1 1 3\n2 1 1 2 1 0 5\n2 1 0 1 1 1 6\n", /* Flexible, from 0 and with no mean. */
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GantryOpened) opened = open_text (cases[i], "a", NULL);

      assert_shop (opened->project, THREE_JOBS);
    }
}

static void
test_setups (void)
{
  g_autoptr (GantryOpened) opened = open_fixture ("setups.txt", (GantryOpenOptions){ NULL });
  g_autoptr (GantryPlan) plan = test_plan_in_order (opened->project);

  g_assert_cmpint (plan->slots[0].setup, ==, 4);
  g_assert_cmpint (plan->slots[1].setup, ==, 7);
}

static void
test_tardiness_size_follows_from_content (void)
{
  g_autoptr (GString) text = g_string_new (NULL);

  for (int i = 0; i < 125; i++)
    g_string_append_printf (text, "%d 2 3 4 5 6\n", i + 1);

  g_autoptr (GantryOpened) opened = open_text (text->str, "renamed", &(GantryOpenOptions){ "125" });

  assert_shop (opened->project, "1:125 @5*3/0; 1:2 @6*4/0");
}

static void
test_choice_of_instance (void)
{
  g_autoptr (GantryOpened) first = open_fixture ("library.txt", (GantryOpenOptions){ NULL });
  g_autoptr (GantryOpened) chosen = open_fixture ("library.txt", (GantryOpenOptions){ "TINY" });
  g_autofree char *path = test_source_path ("tests/io/data/library.txt");
  g_autoptr (GError) error = NULL;

  g_assert_cmpuint (first->instances->len, ==, 2);
  assert_contains (first->warnings->pdata[0], "2 instances");
  g_assert_cmpuint (chosen->warnings->len, ==, 0);
  g_assert_null (gantry_open_file (path, &(GantryOpenOptions){ "3" }, &error));
  assert_contains (error->message, "from “tiny” to “three”");
}

static void
test_due_rules (void)
{
  /* 0.29 x 100 is 28.999… in floating point. */
  const GantryDecimal factor = GANTRY_DECIMAL (29) / 100;
  g_autoptr (GantryOpened) exact = open_text (
      "2 1\n0 100\n0 3\n", "a", &(GantryOpenOptions){ NULL, GANTRY_DUE_BY_JOB_WORK, factor });
  g_autoptr (GantryOpened) flexible = open_fixture (
      "flexible.txt", (GantryOpenOptions){ NULL, GANTRY_DUE_BY_JOB_WORK, GANTRY_DECIMAL (3) / 2 });
  g_autoptr (GantryOpened) common =
      open_fixture ("common-due-date.txt",
                    (GantryOpenOptions){ "1", GANTRY_DUE_BY_ALL_WORK, GANTRY_DECIMAL (6) / 10 });
  g_autoptr (GantryOpened) dated =
      open_fixture ("every-element.gantry",
                    (GantryOpenOptions){ NULL, GANTRY_DUE_BY_JOB_WORK, GANTRY_DECIMAL (2) });

  assert_shop (exact->project, "1:100 @29*1/0; 1:3 @0*1/0");
  assert_shop (flexible->project, "1:4|3:6 2:5 @13*1/0; 3:2|2:7 @3*1/0");
  assert_shop (common->project, "1:10 @15*2/1; 1:15 @15*4/3");
  g_assert_cmpint (common->project->settings.objective, ==, GANTRY_OBJECTIVE_EARLY_TARDY);
  g_assert_cmpuint (common->warnings->len, ==, 0);
  g_assert_true (gantry_moment_equal (gantry_project_job (dated->project, 0)->due,
                                      test_moment ("2027-10-29T09:58")));
}

static void
test_malformed (void)
{
  static const char *const cases[][5] = {
    { "job-shop.txt", "1 2  0 5", "1 2  0", "line 4:", "4 numbers, but has 3" },
    { "job-shop.txt", "1 2  0 5", "2 2  0 5", "line 4:", "from 0 to 1" },
    { "job-shop.txt", "0 5", "0 -5", "line 4:", "“-5”" },
    { "job-shop.txt", "0 5", "0 5.5", "line 4:", "“5.5”" },
    { "job-shop.txt", "3 2\n", "4 2\n", "line 5:", "ends before" },
    { "job-shop.txt", "3 2\n", "2 2\n", "line 5:", "more numbers" },
    { "library.txt", "1 9 0 8", "1 9 O 8", "line 9:", "“O”" },
    { "taillard.txt", "Machines\n 2 1", "Machines\n 3 1", "line 6:", "“3”" },
    { "flexible.txt", "1 2 5", "1 2 5 9", "line 2:", "9 numbers, but has 10" },
    { "flexible.txt", " 2 7", "", "line 3:", "ends too soon" },
    { "setups.txt", "20\nWeights", "Weights", "line 9:", "“Weights:”" },
    { "setups.txt", "1\t0\t8\nEnd Problem Specification\n", "", "line 19:", "break off" },
    { "wt4.txt", " 12 5", " 12", "line 1:", "fit no layout" },
    { "wt4.txt", " 12 5", " 12 x", "line 6:", "“x”" },
    { "common-due-date.txt", "8 2 9", "8 2", "line 7:", "3 numbers, but has 2" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *clean = read_fixture (cases[i][0]);
      g_autofree char *text = replace_text (clean, cases[i][1], cases[i][2]);

      assert_refused (text, cases[i][0], GANTRY_ERROR_MALFORMED, cases[i][3], cases[i][4]);
    }
}

static void
test_limits (void)
{
  assert_refused ("2000000000 2\n0 1 1 1\n", "a", GANTRY_ERROR_LIMIT, "line 1:", "jobs");
  assert_refused ("100000 10000\n0 1\n", "a", GANTRY_ERROR_LIMIT, "line 2:", "operations");
  assert_refused ("1 1\n0 99999999999999999999\n", "a", GANTRY_ERROR_LIMIT, "line 2:", "Time");
}

void
add_benchmark_tests (void)
{
  g_test_add_func ("/benchmarks/layouts", test_layouts);
  g_test_add_func ("/benchmarks/dialects", test_dialects);
  g_test_add_func ("/benchmarks/setups", test_setups);
  g_test_add_func ("/benchmarks/tardiness-size", test_tardiness_size_follows_from_content);
  g_test_add_func ("/benchmarks/choice-of-instance", test_choice_of_instance);
  g_test_add_func ("/benchmarks/due-rules", test_due_rules);
  g_test_add_func ("/benchmarks/malformed", test_malformed);
  g_test_add_func ("/benchmarks/limits", test_limits);
}
