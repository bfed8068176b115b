/* What stops an import, and what it says of all that it assumes or leaves out. */

#include "spreadsheet-tests.h"

typedef struct
{
  const char *files;
  const char *note;
} Case;

static void
test_refusals (void)
{
  static const Case cases[] = {
    { "", "nothing to import" },
    { "Colour,Shape\nred,round\n", "No table was recognised" },
    { "Job,Machine,Time\n", "hold no jobs" },
    { "Job,Due\nA,2027-03-24\n", "no steps or times" },
    { "Job,Machine,Time\nA,Saw,\n", "a.csv, row 2, column C (Time): The step has no time" },
    { "Job,Machine,Time\n,Saw,5\n", "row 2, column A (Job): This cell must not be empty" },
    { "Job,Machine,Time\nA,,5\n", "done outside, or on the machine in the row above?" },
    { "Job,Machine,Time\nA,#N/A,5\n", "in place of a value" },
    { "Job,Machine,Time\nA,Saw,1,5\n", "more cells than the header" },
    { "Job,Time\nA,5\nA,6\n", "row 3, column A (Job): The job “A” is listed in row 2 already" },
    { "Job,Step,Machine,Time\nA,1,Saw,5\nA,1,Saw,6\n", "row 3: Step 1 of “A” is listed twice" },
    { "Job,Machine,Minutes,Due\nA,X,5,2027-03-24\nA,Y,6,2027-03-25\n",
      "row 3, column D (Due): “2027-03-25” differs" },
    { "Job,Machine,Time,Release,Due\nA,X,5,3,2027-03-24\n",
      "plain number, but the project’s other times are dates" },
    { "Job,Time,Weight\nA,5,heavy\n", "“heavy” is not a number" },
    { "Job,1,2\np,4,six\n", "row 2, column C (p): “six”" },
    { "Job,Time,Unit\nA,5,h\nB,5,h\nC,5,shifts\n",
      "row 4, column B (Time): The row gives no unit" },
    { "Job,Time,After\nA,5,Z\n", "There is no job “Z”" },
    { "Job,Time,After\nA,5,B\nB,5,A\n", "cycle" },
    { "Job,Machines,Times\nA,\"M1,M2\",\"5,7\"\n", "one time, or one for each machine" },
    { "Job,Machine,Qty,Minutes each\nA,X,1000000,1000000\n", "longer than the limit" },
    { "== o.csv\nJob,Machine,Time\nA,Lath,5\n== machines.csv\nMachine\nLathe\n",
      "o.csv, row 2, column B (Machine): The table of machines has no “Lath”" },
    { "== o.csv\nJob,Qty\nA,5\n== machines.csv\nMachine,Speed\nP,0\n", "would never end" },
    { "== o.csv\nJob,Time\nA,5\n== machines.csv\nMachine,Count\nP,99999\n",
      "more machines than the limit" },
    { "== o.csv\nJob,Product\nA,Gear\n== r.csv\nProduct,Machine,Time\nShaft,L,5\n",
      "o.csv, row 2, column B (Product): There is no routing “Gear”" },
    { "== a.csv\nJob,Machine,Time\nA,X,5\n== b.csv\nJob,Machine,Time\nA,X,5\n",
      "Another table gives the steps of “A”" },
    { "== order.csv\nJob,M1,M2\nJ1,2,1\n== times.csv\nJob,M1,M2\nJ1,3,7\n",
      "order of machines is ambiguous" },
    { "== order.csv\nJob,Op 1,Op 2\nJ1,X,Y\n== times.csv\nJob,Op 1,Op 2\nJ1,3,7\nJ2,4,9\n",
      "no row for “J2”" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GantryImport) import = import_text (cases[i].files, NULL, NULL);

      assert_noted (import, cases[i].note);
      g_assert_null (import->project);
    }
}

static void
test_nothing_is_dropped_in_silence (void)
{
  static const Case cases[] = {
    { "Job,Time,Price,Remark\nA,5,7,x\n", "These columns are not used: Price, Remark." },
    { "Week 12\nJob,Time\nA,5\n", "row 1: Skipped as a title" },
    { "Job,Time\nA,5\nTotal,5\n", "row 3: Skipped as a row of totals" },
    { "Job,Time\n---,----\nA,5\n", "row 2: Skipped as a row of dashes" },
    { "Job,Time\nA,5\n", "read as minutes" },
    { "Job,Time,Weight (kg)\nA,5,120\n", "not used: Weight (kg)" },
    { "Job,Minutes,Due\nA,5,2020-01-01\n", "Every due date has passed" },
    { "Job,M1,M2\nA,5,1\n", "visit all machines" },
    { "== o.csv\nJob,Time\nA,5\n== x.csv\nColour,Shape\nred,round\n",
      "x.csv: This table is not used" },
    { "== o.csv\nJob,Time\nA,5\n== s.csv\nFrom,To,Time\nred,blue,5\n", "have no effect" },
    { "== o.csv\nJob,Time\nA,5\n== machines.csv\nMachine,Speed\nP,2\n", "speeds are not used" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GantryImport) import = import_text (cases[i].files, NULL, NULL);

      assert_noted (import, cases[i].note);
      g_assert_nonnull (import->project);
    }
}

static void
test_all_faults_are_counted (void)
{
  g_autoptr (GString) table = g_string_new ("Job,Time (min)\n");

  for (int i = 0; i < 3 * GANTRY_MAX_NOTES; i++)
    g_string_append_printf (table, "J%d,%s\n", i, i % 2 == 0 ? "5" : "five");

  g_autoptr (GantryImport) import = import_text (table->str, NULL, NULL);

  g_assert_cmpint (import->notes.counts[GANTRY_NOTE_FAULT], ==, 3 * GANTRY_MAX_NOTES / 2);
  g_assert_cmpuint (import->notes.of_kind[GANTRY_NOTE_FAULT]->len, ==, GANTRY_MAX_NOTES);
}

void
add_fault_tests (void)
{
  g_test_add_func ("/faults/refusals", test_refusals);
  g_test_add_func ("/faults/nothing-is-dropped-in-silence", test_nothing_is_dropped_in_silence);
  g_test_add_func ("/faults/all-are-counted", test_all_faults_are_counted);
}
