/* Tomorrow's export goes into today's project. */

#include "io/spreadsheet/export/export.h"
#include "spreadsheet-tests.h"
#include "support/random-project.h"

#define HEADERS "Job,Due,Operation,Machine,Minutes\n"
#define JOB_B "B,2027-03-25,Cut,Saw,15\n"
#define AS_BEFORE_B "B due=2027-03-25 w=3: Cut@Saw=15"

/* The planner has cut A, pinned its painting, weighted B and set a time for paint to dry. */
static GantryProject *
new_shop (void)
{
  g_autoptr (GantryImport) import = import_text (
      HEADERS "A,2027-03-24,Cut,Saw,10\n,,Turn,Lathe,20\n,,Paint,Booth,30\n" JOB_B, NULL, NULL);
  GantryProject *project = g_steal_pointer (&import->project);
  GantryJob *a = gantry_project_edit (project, GANTRY_ROW_JOB, 0);
  GantryRouting *steps = gantry_project_edit (project, GANTRY_ROW_ROUTING, 0);

  gantry_job_set_progress (a, (GantryProgress){ 0, FALSE, gantry_name ("Saw"),
                                                test_moment ("2027-03-22T06:00"),
                                                test_moment ("2027-03-22T06:10") });
  gantry_job_set_pin (a, (GantryPin){ 2, gantry_name ("Booth") });
  g_array_index (steps->steps, GantryStep, 2).wait = 60;
  ((GantryJob *) gantry_project_edit (project, GANTRY_ROW_JOB, 1))->weight = GANTRY_DECIMAL (3);
  return project;
}

static void
assert_changes (const GantryImport *import, const char *expected)
{
  g_autoptr (GString) text = g_string_new (NULL);

  for (int kind = 0; kind < GANTRY_N_DIFFERENCES; kind++)
    for (guint i = 0; i < import->changes.lines[kind]->len; i++)
      g_string_append_printf (text, "%c%s ", "+*vx-"[kind],
                              (const char *) g_ptr_array_index (import->changes.lines[kind], i));
  g_assert_cmpstr (g_strchomp (text->str), ==, expected);
}

static void
test_records_stay_on_their_steps (void)
{
  static const struct
  {
    const char *rows;
    const char *steps;
  } cases[] = {
    { "Cut,Saw,10\n,,Turn,Lathe,20\n,,Mill,Mill,5\n,,Paint,Booth,35\n",
      "Cut@Saw=10 done, Turn@Lathe=20, Mill=5, Paint@Booth=35 ~60 pinned" },
    { "Cut,Saw,10\n,,Paint,Booth,30\n,,Turn,Lathe,20\n",
      "Cut@Saw=10 done, Paint@Booth=30 ~60 pinned, Turn@Lathe=20" },
    /* The export leaves out what is done, or puts a step before it. */
    { "Paint,Booth,30\n", "Cut@Saw=10 done, Turn@Lathe=20 done, Paint@Booth=30 ~60 pinned" },
    { "Wash,Mill,5\n,,Cut,Saw,10\n,,Paint,Booth,30\n",
      "Cut@Saw=10 done, Wash@Mill=5, Paint@Booth=30 ~60 pinned" },
    /* The pin cannot hold. */
    { "Cut,Saw,10\n,,Turn,Lathe,20\n", "Cut@Saw=10 done, Turn@Lathe=20" },
    { "Cut,Saw,10\n,,Paint,Lathe,30\n", "Cut@Saw=10 done, Paint@Lathe=30 ~60" },
  };
  g_autoptr (GantryProject) shop = new_shop ();

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *table = g_strconcat (HEADERS "A,2027-03-24,", cases[i].rows, JOB_B, NULL);
      g_autofree char *jobs =
          g_strconcat ("A due=2027-03-24: ", cases[i].steps, "\n" AS_BEFORE_B, NULL);
      g_autoptr (GantryImport) import = import_text (table, NULL, shop);
      g_autoptr (GantryImport) again = import_text (table, NULL, import->project);

      assert_jobs (import, jobs);
      if (strstr (jobs, "pinned") == NULL)
        assert_noted (import, "its pin");
      assert_changes (again, "");
      g_assert_true (gantry_project_equal_shop (import->project, again->project));
    }
}

static void
test_summary_and_missing_jobs (void)
{
  static const char table[] = HEADERS "C,,Drill,Drill,5\nB,2027-03-26,Cut,Saw,20\n";
  static const char listed[] = "B due=2027-03-26 w=3: Cut@Saw=20\nC: Drill=5";
  g_autoptr (GantryProject) shop = new_shop ();
  g_autoptr (GantryProject) before = gantry_project_copy (shop);
  g_autoptr (GantryImport) kept = import_text (table, NULL, shop);
  g_autoptr (GantryImport) removed = import_text (table, "--remove-missing", shop);

  assert_changes (kept,
                  "+C +Machine “Drill” *B: Due Thu 25 Mar → Fri 26 Mar, Steps -A (has begun)");
  g_assert_cmpint (gantry_project_count (kept->project, GANTRY_ROW_JOB), ==, 3);
  assert_jobs (removed, listed);
  g_assert_cmpint (gantry_project_find (removed->project, GANTRY_ROW_ROUTING, "A"), ==, -1);
  g_assert_true (gantry_project_equal_shop (shop, before));
}

static void
test_list_of_orders_alone (void)
{
  g_autoptr (GantryProject) shop = new_shop ();
  g_autoptr (GantryImport) import = import_text (
      "Order,Routing,Qty,Deadline\nB,,2,\nC,B,4,2027-04-01\n", "--remove-missing", shop);
  g_autoptr (GantryImport) setups =
      import_text ("From,To,Minutes\nA,B,5\n", "--remove-missing", shop);
  g_autoptr (GantryImport) undated = import_text ("Job,Due\nB,12\n", NULL, shop);

  assert_jobs (import, "B q=2 w=3: Cut@Saw=15\nC q=4 due=2027-04-01: Cut@Saw=15");
  g_assert_cmpint (gantry_project_count (setups->project, GANTRY_ROW_JOB), ==, 2);
  g_assert_null (undated->project);
}

static void
test_shared_routing_is_left_to_others (void)
{
  g_autoptr (GantryImport) first =
      import_text ("Job,Part,Machine,Minutes\nA,Shaft,L,5\nB,Shaft,L,5\n", NULL, NULL);
  g_autoptr (GantryImport) one =
      import_text ("Job,Part,Machine,Minutes\nA,Shaft,L,7\n", NULL, first->project);
  g_autoptr (GantryImport) both =
      import_text ("Job,Part,Machine,Minutes\nA,Shaft,L,7\nB,Shaft,L,7\n", NULL, first->project);

  assert_jobs (one, "A: L=7\nB: L=5");
  assert_jobs (both, "A: L=7\nB: L=7");
  g_assert_cmpint (gantry_project_count (both->project, GANTRY_ROW_ROUTING), ==, 1);
}

static void
test_own_tables_change_nothing (void)
{
  for (guint32 seed = 0; seed < 20; seed++)
    {
      g_autoptr (GantryProject) project = test_random_project (seed, 8);
      g_autoptr (GantryWorkbook) tables = gantry_workbook_from_project (project);
      g_autoptr (GPtrArray) workbooks = g_ptr_array_new ();

      g_ptr_array_add (workbooks, tables);

      g_autoptr (GantryImport) import = gantry_import_new (
          workbooks, &(GantryImportOptions){ .into = project, .remove_missing = TRUE });

      assert_changes (import, "");
      g_assert_true (import->project != NULL
                     && gantry_project_equal_shop (import->project, project));
    }
}

void
add_update_tests (void)
{
  g_test_add_func ("/update/records-stay-on-their-steps", test_records_stay_on_their_steps);
  g_test_add_func ("/update/summary-and-missing-jobs", test_summary_and_missing_jobs);
  g_test_add_func ("/update/list-of-orders-alone", test_list_of_orders_alone);
  g_test_add_func ("/update/shared-routing-is-left-to-others",
                   test_shared_routing_is_left_to_others);
  g_test_add_func ("/update/own-tables-change-nothing", test_own_tables_change_nothing);
}
