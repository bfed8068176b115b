/* The importer knows or asks: each file here is read rightly with no question, or stops at one
 * whose answer then gives the right project. */

#include "io/spreadsheet/import/questions.h"
#include "io/spreadsheet/import/vocabulary.h"
#include "spreadsheet-tests.h"

#define ORDERS "== orders.csv\nOrder,Part,Qty\nA,Pin,200\n== routings.csv\n"

static const struct
{
  const char *name;
  const char *files;
  const char *jobs;
  const char *answer; /* The flag that one of its questions must offer; NULL for a clear file. */
} cases[] = {
  { "basis/per-hundred", ORDERS "Part,Step,Machine,Run (h per 100)\nPin,1,Saw,2\n",
    "A q=200: Saw=0+1.2x" },
  { "basis/base-quantity",
    ORDERS "Part,Step,Machine,Setup (min),Minutes,Base qty\nPin,1,Saw,9,30,50\n",
    "A q=200: Saw=9+0.6x" },
  { "basis/in-cells", "Job,Qty,Step,Machine,Time\nA,4,1,Saw,30 s/pc\nA,4,2,Kiln,2 h per lot\n",
    "A q=4: Saw=0+0.5x, Kiln=120" },
  { "basis/not-said", ORDERS "Part,Step,Machine,Minutes\nPin,1,Saw,3\n", "A q=200: Saw=0+3x",
    "--column Minutes=each" },
  { "basis/total-beside-each",
    "Job,Machine,Qty,Setup min,Min per piece,Total min\nA,Saw,10,5,2,25\n", "A q=10: Saw=5+2x" },
  { "basis/total-that-is-no-sum", "Job,Machine,Qty,Min per piece,Total min\nA,Saw,10,2,90\n",
    "A q=10: Saw=0+2x", "--column 'Total min=unused'" },
  { "unit/in-a-column", "Job,Machine,Time,Due,Measure\nA,Saw,2,2027-03-24,H\nB,Saw,2,,MIN\n",
    "A due=2027-03-24: Saw=120\nB: Saw=2" },
  { "unit/second-header-row",
    "Job,Machine,Qty,Setup,Run time\nno.,,pcs,min/lot,s/pc\nA,Saw,3,5,90\n", "A q=3: Saw=5+1.5x" },
  { "unit/stated-once", "Job,Machine,Setup,Run (h)\nA,Saw,0.5,2\n", "A: Saw=150",
    "--unit Setup=hours" },
  { "unit/not-stated", "Job,Machine,Time,Due\nA,Saw,6,2027-03-24\n", "A due=2027-03-24: Saw=360",
    "--unit Time=hours" },
  { "unit/rate", "Job,Machine,Qty,Output (uph)\nA,Saw,90,120\n", "A q=90: Saw=0+0.5x" },
  { "unit/length-over-speed",
    "== o.csv\nJob,Length (m)\nA,300\n== machines.csv\nMachine,Speed (m/min)\nP,20\n",
    "A q=300: P=0+0.05x" },
  { "unit/too-much-work", "Job,Machine,Qty,Hours per piece,Due\nA,Saw,900,30,2027-03-24\n",
    "A q=900 due=2027-03-24: Saw=0+0.5x", "--unit 'Hours per piece=seconds'" },
  { "names/one-machine-in-four-spellings",
    "Job,Machine,Minutes\nA,Säge,1\nB,Sa\u0308ge,2\nC,Ｓäｇｅ,3\nD,SÄGE.,4\n",
    "A: Säge=1\nB: Säge=2\nC: Säge=3\nD: Säge=4" },
  { "unit/long-word-after-a-number", "Job,Machine,Minutes,Customer\nA,Saw,5,1 Машиностроительный\n",
    "A for 1 Машиностроительный: Saw=5" },
  { "heading/polish", "Zlecenie;Maszyna;Czas (min);Termin\nA;Piła;5;24.03.2027\n",
    "A due=2027-03-24: Piła=5" },
  { "heading/japanese", "Job,Machine,Minutes,納期\nA,Saw,５,２０２７年３月２４日\n",
    "A due=2027-03-24: Saw=5" },
  { "heading/odoo",
    "Reference,Quantity To Produce,Work Orders/Work Order,Work Orders/Work Center,Work "
    "Orders/Expected Duration\nMO1,4,Cut,Saw,12\n,,Glue,Bench,8\n",
    "MO1 q=4: Cut@Saw=12, Glue@Bench=8" },
  { "heading/unknown-dates", "Job,Machine,Minutes,Wanted\nA,Saw,5,2027-03-24\n",
    "A due=2027-03-24: Saw=5", "--column Wanted=due" },
  { "heading/unknown-numbers", "Job,Machine,Min per piece,Lbl\nA,Saw,5,40\n", "A q=40: Saw=0+5x",
    "--column Lbl=quantity" },
  { "heading/unknown-machines", "Job,Where,Minutes\nA,X,1\nB,Y,2\nC,X,3\n",
    "A: X=1\nB: Y=2\nC: X=3", "--column Where=machine" },
  { "heading/harmless",
    "Job,Machine,Minutes,Created on,Net price,Depth (mm)\nA,Saw,5,2027-01-04,9,12\n", "A: Saw=5" },
  { "heading/priority-numbers", "Job,Machine,Minutes,Priority\nA,X,1,1\nB,X,1,2\n",
    "A w=2: X=1\nB: X=1", "--column Priority=rank" },
  { "heading/priority-words", "Job,Machine,Minutes,Priority\nA,X,1,High\nB,X,1,low\n",
    "A w=2: X=1\nB w=0.5: X=1" },
  { "grid/price", "Job,Saw,Mill,List price\nA,5,6,70\n", "A: Saw=5, Mill=6" },
  { "grid/stranger", "Job,Saw,Mill,Zork\nA,5,6,70\n", "A: Saw=5, Mill=6", "--column Zork=unused" },
  { "grid/corners",
    "== order.csv\nmachine,Op1,Op2\nA,2,1\nB,1,2\n== durations.csv\nhours,Op1,Op2\nA,3,4\nB,5,6\n",
    "A: 2=180, 1=240\nB: 1=300, 2=360" },
  { "shape/packed-route", "Job,Routing,Minutes\nA,Saw > Mill,5 > 7\nB,Mill,2\n",
    "A: Saw=5, Mill=7\nB: Mill=2" },
  { "shape/machines-in-a-cell", "Job,Machine,Minutes\nA,P1、P2,5\nB,P1 ou P2,6\n",
    "A: P1=5|P2=5\nB: P1=6|P2=6" },
  { "shape/order-lines", "Order,Order line,Step,Machine,Minutes\nS,1,1,X,1\nS,2,1,Y,2\n",
    "S / 1: X=1\nS / 2: Y=2" },
  { "shape/positions", "Order,Pos,Step,Machine,Minutes\nS,1,1,X,1\nS,2,1,Y,2\n",
    "S / 1: X=1\nS / 2: Y=2", "--column Pos=line" },
  { "shape/machines-of-a-product", ORDERS "Part,Machine,Pieces per hour\nPin,X,60\nPin,Y,30\n",
    "A q=200: X=0+1x|Y=0+2x", "--rows routings.csv=alternatives" },
  { "status/left-out", "Job,Machine,Minutes,Status\nA,X,1,Closed\nB,X,2,On hold\nC,X,3,storniert\n",
    "B held: X=2" },
  { "status/ticked", "Job,Machine,Minutes,Done\nA,X,1,x\nB,X,2,\n", "B: X=2" },
  { "status/unknown", "Job,Machine,Minutes,Status\nA,X,1,Q9\nB,X,2,Open\n", "B: X=2",
    "--status Q9=finished" },
  { "supplies/crew-and-tool",
    ORDERS
    "Part,Step,Machine,Setup (min),Cycle time "
    "(s),Cavities,Mould,Crew\nPin,1,P,40,30,4,M7,Packers\n== crews.csv\nCrew,Count\nPackers,2\n",
    "A q=200: P=0+0.5x/4 setup=40 needs M7 needs Packers" },
  { "supplies/bill",
    ORDERS "Part,Step,Machine,Min/pc\nPin,1,Saw,1\n== bom.csv\nParent,Component,Qty "
           "per\nPin,Rod,0.25\n== stock.csv\nItem,On hand\nRod,20\n"
           "== purchases.csv\nPO,Item,Qty,Delivery date\n7,Rod,30,2027-03-24\n",
    "A q=200: Saw=0+1x takes 0.25 Rod" },
};

static void
assert_offers (const GantryImport *import, const char *flag)
{
  const GPtrArray *questions = import->notes.of_kind[GANTRY_NOTE_QUESTION];
  g_autoptr (GString) flags = g_string_new (NULL);

  for (guint i = 0; i < questions->len; i++)
    for (guint k = 0; k < ((GantryNote *) questions->pdata[i])->offered->len; k++)
      {
        g_autofree char *offered = gantry_answer_word_flag (questions->pdata[i], k, import->tables);

        g_string_append_printf (flags, "%s\n", offered);
      }
  g_assert_null (import->project);
  assert_contains (flags->str, flag);
}

static void
test_case (gconstpointer data)
{
  int i = GPOINTER_TO_INT (data);
  g_autoptr (GantryImport) unasked = import_text (cases[i].files, NULL, NULL);
  g_autoptr (GantryImport) answered = import_text (cases[i].files, cases[i].answer, NULL);

  if (cases[i].answer != NULL)
    assert_offers (unasked, cases[i].answer);
  assert_jobs (answered, cases[i].jobs);
}

static void
test_hours_in_a_cell (void)
{
  g_autoptr (GantryImport) import = import_text (
      "== o.csv\nJob,Machine,Minutes\nA,Saw,5\n== machines.csv\nMachine,Runs\nSaw,Mon-Thu 6-14\n",
      NULL, NULL);
  const GantryCalendar *calendar = gantry_project_calendar (import->project, 0);

  g_assert_cmpstr (gantry_project_machine (import->project, 0)->calendar, ==, calendar->row.id);
  g_assert_cmphex (g_array_index (calendar->shifts, GantryShift, 0).days, ==, 0xF);
  g_assert_cmpint (g_array_index (calendar->shifts, GantryShift, 0).to, ==, 14 * 60);
}

static void
test_old_excel (void)
{
  g_autofree char *path =
      g_test_build_filename (G_TEST_DIST, "spreadsheet", "data", "excel-97.xls", NULL);
  g_autoptr (GantryImport) import = import_workbooks (
      (GantryWorkbook *[]){ gantry_workbook_load (path, NULL, NULL), NULL }, NULL, NULL);

  assert_jobs (import, "A due=2027-03-24: Säge=90\nB due=2027-03-25: Mill=120");
}

static void
test_old_excel_formats (void)
{
  g_autofree char *path =
      g_test_build_filename (G_TEST_DIST, "spreadsheet", "data", "excel-97-formats.xls", NULL);
  g_autoptr (GantryWorkbook) workbook = gantry_workbook_load (path, NULL, NULL);
  const GantrySheet *sheet = g_ptr_array_index (workbook->sheets, 0);
  const char *continued = gantry_sheet_get (sheet, 3, 5).text;

  g_assert_cmpstr (sheet->name, ==, "Aufträge");
  g_assert_cmpstr (gantry_sheet_get (sheet, 2, 0).text, ==, "00042"); /* Merged, and padded. */
  g_assert_cmpstr (gantry_sheet_get (sheet, 2, 1).text, ==, "车床 🛠");
  g_assert_cmpstr (gantry_sheet_get (sheet, 2, 2).text, ==, "26:00:00");
  g_assert_cmpstr (gantry_sheet_get (sheet, 1, 4).text, ==, "2.5");
  g_assert_cmpint (g_utf8_strlen (continued, -1), ==, 300);
  g_assert_true (g_str_has_prefix (continued, "é") && g_str_has_suffix (continued, "ж"));
}

static void
test_vocabulary_is_sound (void)
{
  g_assert_cmpuint (gantry_vocabulary_get_faults ()->len, ==, 0);
  g_assert_cmpint (gantry_vocabulary_find_status ("TECO"), ==, GANTRY_STATUS_FINISHED);
}

void
add_question_tests (void)
{
  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *path = g_strconcat ("/questions/", cases[i].name, NULL);

      g_test_add_data_func (path, GINT_TO_POINTER (i), test_case);
    }
  g_test_add_func ("/questions/hours-in-a-cell", test_hours_in_a_cell);
  g_test_add_func ("/questions/old-excel", test_old_excel);
  g_test_add_func ("/questions/old-excel-formats", test_old_excel_formats);
  g_test_add_func ("/questions/vocabulary-is-sound", test_vocabulary_is_sound);
}
