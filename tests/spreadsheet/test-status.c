/* An export says how far the work has come. */

#include "io/spreadsheet/source.h"
#include "spreadsheet-tests.h"

#define CUT "Cut@Saw=0+1x"
#define TURN "Turn@Lathe=0+2x"
#define UNTOUCHED "\n12 q=6: " CUT ", " TURN

static GantryProject *
new_shop (void)
{
  g_autoptr (GantryImport) import = import_text (
      "== o.csv\nOrder,Part,Qty\n11,Pin,10\n12,Pin,6\n"
      "== r.csv\nPart,Step,Operation,Machine,Min/pc\nPin,10,Cut,Saw,1\nPin,20,Turn,Lathe,2\n",
      NULL, NULL);

  return g_steal_pointer (&import->project);
}

static void
test_exports (void)
{
  static const struct
  {
    const char *file;
    const char *jobs;
  } cases[] = {
    { "Order,Part,Qty\n11,Pin,10\n12,Pin,6\n", "11 q=10: " CUT ", " TURN UNTOUCHED },
    { "Order,System Status\n11,TECO PRT\n", "11 q=10: " CUT " done, " TURN " done" UNTOUCHED },
    { "Order,Status\n11,Cancelled\n", "12 q=6: " CUT ", " TURN },
    { "Order,Part,Status\n11,Pin,On hold\n13,Gone,Shipped\n",
      "11 held q=10: " CUT ", " TURN UNTOUCHED },
    { "Order,Qty,Qty done\n11,10,4\n", "11 q=10: " CUT " made=4, " TURN " made=4" UNTOUCHED },
    /* Only the open steps, with and without their times. */
    { "Order,Operation,Machine\n11,Turn,Lathe\n", "11 q=10: " CUT " done, " TURN UNTOUCHED },
    { "Order,Step,Operation,Machine,Min/pc\n11,20,Turn,Lathe,2\n",
      "11 q=10: " CUT " done, " TURN UNTOUCHED },
    /* Only the confirmed steps, likewise. */
    { "Order,Step,Confirmed qty\n11,10,10\n11,20,3\n",
      "11 q=10: " CUT " done, " TURN " made=3" UNTOUCHED },
    { "Order,Operation,Machine,Min/pc,Status\n11,Cut,Saw,1,Done\n",
      "11 q=10: " CUT " done, " TURN UNTOUCHED },
    { "Order,Operation,Actual start,Actual finish\n11,Cut,2027-03-22 06:55,\n",
      "11 q=10: " CUT " running, " TURN UNTOUCHED },
  };
  g_autoptr (GantryProject) shop = new_shop ();

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GantryImport) import = import_text (cases[i].file, NULL, shop);

      assert_jobs (import, cases[i].jobs);
      if (import->project == NULL)
        continue;

      g_autoptr (GantryImport) again = import_text (cases[i].file, NULL, import->project);

      g_assert_cmpint (gantry_project_count (import->project, GANTRY_ROW_ROUTING), ==, 1);
      g_assert_true (gantry_project_equal_shop (import->project, again->project));
    }
}

static void
test_quantity_corrects_running_step (void)
{
  g_autoptr (GantryProject) shop = new_shop ();

  gantry_job_set_progress (gantry_project_edit (shop, GANTRY_ROW_JOB, 0),
                           (GantryProgress){ 0, TRUE, gantry_name ("Saw"),
                                             test_moment ("2027-03-22T06:56"), .remaining = 6 });

  g_autoptr (GantryImport) import = import_text ("Order,Qty\n11,50\n", NULL, shop);

  g_assert_cmpint (gantry_job_find_progress (gantry_project_job (import->project, 0), 0)->remaining,
                   ==, 46);
}

static void
test_source_is_remembered (void)
{
  static const char file[] = "Job,Machine,Time,Status\nA,X,1,Q9\nB,X,2,Q1\n";
  static const char flags[] = "--unit Time=hours --status Q9=finished --status Q1=open";
  g_autoptr (GantryImport) import = import_text (file, flags, NULL);
  g_autoptr (GantryImport) changed = import_text ("Job,Machine,Time\nB,X,2\n", NULL, NULL);
  g_auto (GantrySourceSettings) given = { g_strsplit ("a.csv", " ", -1),
                                          gantry_choices_new (),
                                          { NULL, '\t' } };
  g_auto (GantrySourceSettings) recalled = { 0 };

  gantry_choices_parse (given.choices, GANTRY_ASPECT_STATUS, "Q9=finished", NULL);
  g_assert_true (gantry_source_remember (import->project, "ERP", &given, import, NULL));

  const GantrySource *source = gantry_source_find (import->project, "ERP");

  g_assert_true (gantry_source_recall (source, &recalled, NULL));
  g_assert_true (g_path_is_absolute (recalled.paths[0]));
  g_assert_cmpint (recalled.text.separator, ==, '\t');
  g_assert_cmpint (gantry_choices_find_status (recalled.choices, "Q9"), ==, GANTRY_STATUS_FINISHED);
  g_assert_true (gantry_source_has_columns (source, import));
  g_assert_false (gantry_source_has_columns (source, changed));
}

void
add_status_tests (void)
{
  g_test_add_func ("/status/exports", test_exports);
  g_test_add_func ("/status/quantity-corrects-running-step", test_quantity_corrects_running_step);
  g_test_add_func ("/status/source-is-remembered", test_source_is_remembered);
}
