/* Each shape of table gives the shop that it describes. */

#include "spreadsheet-tests.h"

typedef struct
{
  const char *name;
  const char *files;
  const char *jobs;
  const char *flags;
} Case;

#define TWO_BY_TWO "J1: M2=7, M1=3\nJ2: M1=4, M2=9"

static const Case cases[] = {
  { "alternatives/rows",
    "Job,Step,Operation,Machine,Time\nA,1,Turn,L1,10\nA,2,Turn,L1,5\nA,1,Turn,L2,12\nA,2,,L2,\n",
    "A: Turn@L1=10|L2=12, Turn@L1=5|L2=5" },
  { "alternatives/rows-by-name",
    "Job,Operation,Machine,Time\nA,Turn,L1,10\nA,Turn,L2,12\nA,Mill,M,5\nA,Turn,L1,3\n",
    "A: Turn@L1=10|L2=12, Mill@M=5, Turn@L1=3" },
  { "alternatives/lists",
    "Job,Machines,Time\nA,\"Lathe 1, Lathe 2\",1\nB,M1/M2,2\nC,[3 4],3\nD,M1 "
    "M2,4\nE,Mill/Turn,5\nF,M1 or M2,6\nG,\"['M1', 'M2']\",7\n",
    "A: Lathe 1=1|Lathe 2=1\nB: M1=2|M2=2\nC: 3=3|4=3\nD: M1=4|M2=4\nE: Mill/Turn=5\nF: "
    "M1=6|M2=6\nG: M1=7|M2=7" },
  { "alternatives/lists-of-times", "Job,Machines,Times\nA,M1|M2,5|7\nB,\"M1, M2\",\"2, 3\"\n",
    "A: M1=5|M2=7\nB: M1=2|M2=3" },
  { "alternatives/lists-of-times-with-commas", "Job,Machines,Times\nA,\"M1,M2\",\"5,7\"\n",
    "A: M1=5|M2=7", "--decimal point" },
  { "alternatives/columns", "Job,Machine,Alternative machine,Time\nA,L1,L2,5\nB,L1,,6\n",
    "A: L1=5|L2=5\nB: L1=6" },
  { "operations/numbered",
    "job_id,operation_id,machine_id,processing_time\n0,1,2,5\n0,0,1,4\n1,0,2,3\n",
    "0: 0@1=4, 1@2=5\n1: 0@2=3" },
  { "operations/natural-order", "Job,Step,Machine,Time\nA,Op 10,Mill,1\nA,Op 9,Saw,2\n",
    "A: Saw=2, Mill=1" },
  { "operations/per-piece",
    "Order,Qty,Operation,Machine,Setup (h),Run time per piece (s),Wait (h)\nA,40,Turn,L,0.5,90,2\n",
    "A q=40: Turn@L=30+1.5x ~120" },
  { "operations/outside", "Job,Operation,Machine,Time (h)\nA,Turn,L,1\nA,Harden,,24\n",
    "A: Turn@L=60, Harden@out=1440", "--no-machine outside" },
  { "operations/machine-above", "Job,Machine,Time\nA,L,1\nB,,2\n", "A: L=1\nB: L=2",
    "--no-machine above" },
  { "operations/no-machines", "Order,Process,Hours\nA,Cut,1\nA,Weld,2\nB,Weld,3\n",
    "A: Cut=60, Weld=120\nB: Weld=180" },
  { "operations/due-by-step",
    "Job,Machine,Minutes,Due\nA,X,1,2027-03-23\nA,Y,1,2027-03-25\nB,X,1,2027-03-24\nB,Y,1,2027-03-"
    "26\n",
    "A due=2027-03-25: X=1, Y=1\nB due=2027-03-26: X=1, Y=1" },
  { "operations/due-time-and-rank",
    "Job,Machine,Minutes,Due date,Due "
    "time,Priority\nA,X,1,2027-03-23,14:00,1\nB,X,1,2027-03-24,,3\n",
    "A due=2027-03-23T14:00 w=3: X=1\nB due=2027-03-24: X=1", "--column Priority=rank" },
  { "operations/chosen-columns", "Ticket,Where,Effort\nA,X,2\nB,X,3\n", "A: X=120\nB: X=180",
    "--column Where=machine --column C=time --unit Effort=h" },
  { "operations/no-header", "A,X,2\nA,Y,3\n", "A: X=2, Y=3",
    "--header-row 0 --shape operations --column A=job --column B=machine --column C=time" },
  { "operations/units-by-row",
    "Order,Machine,Setup,Unit,Run time,UoM\nA,X,5,MIN,1.5,H\nA,Y,0,,30,min\n", "A: X=95, Y=30" },
  { "operations/order-lines", "Order,Item,Op,Resource,Time\nS,P,10,X,1\nS,,20,Y,2\nS,Q,10,X,3\n",
    "S / P: 10@X=1, 20@Y=2\nS / Q: 10@X=3" },
  { "tables/machines-by-number",
    "== o.csv\njob_id,machine_id,duration\nA,1,5\nA,2,6\n== "
    "machines.csv\nid,name\n1,Lathe\n2,Mill\n",
    "A: 1=5, 2=6" },
  { "tables/due-in-the-unit-of-work",
    "== j.csv\nJob,Due\nA,5\n== o.csv\nJob,Machine,Hours\nA,M,2\n", "A due=300: M=120" },
  { "list/data-frame", ",release,duration,due\nA,2,5,10\n", "A r=2 due=10: Machine 1=5" },
  { "grid/letters-are-no-units", "Job,Machine C,Machine D,Machine H\nA,5,6,7\n",
    "A: Machine C=5, Machine D=6, Machine H=7" },
  { "grid/no-headers", "== t.csv\n7,3\n4,9\n== m.csv\n2,1\n1,2\n", "1: 2=7, 1=3\n2: 1=4, 2=9",
    "--shape t=grid --shape m=machine-order" },
  { "routes", "Job,Machine 1,Time 1,Machine 2,Time 2\nJ1,M2,7,M1,3\nJ2,M1,4,,\n",
    "J1: M2=7, M1=3\nJ2: M1=4" },

  { "tables/joined-by-name",
    "== orders.csv\nOrder,Product,Qty,Due\nA,Shaft,10,2027-03-24\nB,shaft,5,\n"
    "== routings.csv\nProduct,Seq,Operation,Work center,Setup time (min),Minutes per "
    "unit\nShaft,10,Turn,Turning,15,2\n,20,Mill,Mill,,0.5\n"
    "== machines.csv\nMachine,Group\nL1,Turning\nL2,Turning\nMill,\n",
    "A q=10 due=2027-03-24: Turn@L1=15+2x|L2=15+2x, Mill=0+0.5x\nB q=5: Turn@L1=15+2x|L2=15+2x, "
    "Mill=0+0.5x" },
  { "tables/one-below-the-other",
    "Orders\nOrder,Part type,Qty\nA,Shaft,10\n\nRoutings\nRouting,Machine,Minutes "
    "each\nShaft,L,2\n",
    "A q=10: L=0+2x" },
  { "tables/joined-by-job",
    "== steps.csv\nJob,Machine,Time\nB,X,1\nA,Y,2\nA,X,3\n== "
    "jobs.csv\nJob,Due,Weight,Predecessors\nA,20,2,\nB,30,1,A\n",
    "A due=20 w=2: Y=2, X=3\nB due=30 after=A: X=1" },
  { "tables/order-lines",
    "== o.csv\nOrder,Item,Qty\nA,P,2\nA,Q,3\nB,P,4\n== r.csv\nItem,Machine,Fixed "
    "time\nP,X,1\nQ,Y,2\n",
    "A / P q=2: X=1\nA / Q q=3: Y=2\nB q=4: X=1" },
  { "tables/count-of-machines",
    "== o.csv\nJob,Machine,Time\nA,Lathe,5\n== machines.csv\nWork center,Count\nLathe,2\n",
    "A: Lathe 1=5|Lathe 2=5" },
  { "tables/speeds",
    "== o.csv\nJob,Quantity,Machine\nA,120,P1;P2\n== machines.csv\nMachine,Speed "
    "(pcs/h)\nP1,30\nP2,90\n",
    "A q=120: P1=0+2x|P2=0+0.666666666x" },
  { "tables/speeds-and-quantities-by-step",
    "== o.csv\nJob,Task,Machine,Pieces\nA,Cut,P1,9\nA,Fold,P1,10\n== "
    "machines.csv\nMachine,Speed\nP1,3\n",
    "A: Cut@P1=3, Fold@P1=4" },
  { "tables/machines-of-operations",
    "== o.csv\nJob,Operation,Time\nA,Turn,5\n== can.csv\nOperation,Machine\nTurn,L1\nTurn,L2\n",
    "A: Turn@L1=5|L2=5" },

  { "list/textbook", "j,p,d,w,r\n1,4,9,2,0\n2,6,7,1,3\n",
    "1 r=0 due=9 w=2: Machine 1=4\n2 r=3 due=7: Machine 1=6" },
  { "list/subscripts", "Job,p_j,d_j,w_j,h_j\n1,4,9,2,3\n", "1 due=9 w=2 h=3: Machine 1=4" },
  { "list/no-names", "processing_time,due_date\n4,9\n6,7\n",
    "1 due=9: Machine 1=4\n2 due=7: Machine 1=6" },
  { "list/tasks", "Task,Duration,Predecessors\nA,4,-\nB,6,\nC,1,\"A, B\"\n",
    "A: Machine 1=4\nB: Machine 1=6\nC after=A after=B: Machine 1=1" },
  { "list/parallel", "Job,Processing time\nA,4\n", "A: Machine 1=4|Machine 2=4", "--machines 2" },
  { "list/parallel-by-table", "== jobs.csv\nJob,Time\nA,4\n== machines.csv\nMachine\nP1\nP2\n",
    "A: P1=4|P2=4" },
  { "list/parallel-by-speed",
    "== jobs.csv\nOrder,Qty\nA,4\n== lines.csv\nMachine,Speed\nP1,2\nP2,4\n",
    "A q=4: P1=0+0.5x|P2=0+0.25x" },
  { "list/jobs-across", "Job,1,2,3\np,4,6,2\nd,9,7,8\n",
    "1 due=9: Machine 1=4\n2 due=7: Machine 1=6\n3 due=8: Machine 1=2" },

  { "grid/flow", "Job,Saw,Lathe,Mill,Due,Total\nA,1,2,3,10,6\nB,4,,0,20,4\n",
    "A due=10: Saw=1, Lathe=2, Mill=3\nB due=20: Saw=4" },
  { "grid/units", "Order,Cutting (h),Welding time (min)\nA,1.5,20\n", "A: Cutting=90, Welding=20" },
  { "grid/empty-corner", ",M1,M2\nJ1,3,7\nJ2,4,9\n", "J1: M1=3, M2=7\nJ2: M1=4, M2=9" },
  { "grid/numbers", "Job,1,2\n1,3,7\n2,4,9\n", "1: 1=3, 2=7\n2: 1=4, 2=9" },
  { "grid/transposed", "Machine,J1,J2\nM1,3,4\nM2,7,9\n", "J1: M1=3, M2=7\nJ2: M1=4, M2=9" },
  { "grid/any-one", "Job,M1,M2\nA,3,7\nB,-,9\n", "A: M1=3|M2=7\nB: M2=9", "--shape choice-grid" },
  { "grid/flexible", "Job,Operation,M1,M2\nJ1,O1,3,7\n,O2,,2\nJ2,O1,4,-\n",
    "J1: O1@M1=3|M2=7, O2@M2=2\nJ2: O1@M1=4" },
  { "grid/order-of-numbers",
    "== Processing Time.csv\n,O1,O2\nJ1,7,3\nJ2,4,9\n== Machines "
    "Sequence.csv\n,O1,O2\nJ1,2,1\nJ2,1,2\n",
    "J1: 2=7, 1=3\nJ2: 1=4, 2=9" },
  { "grid/order-of-names",
    "== a.csv\nJob,Step 1,Step 2\nJ2,M1,M2\nJ1,M2,M1\n== b.csv\nJob,Step 1,Step "
    "2\nJ1,7,3\nJ2,4,9\n",
    TWO_BY_TWO },
  { "grid/order-with-times-by-machine",
    "== a.csv\nJob,Op 1,Op 2\nJ1,M2,M1\nJ2,M1,M2\n== b.csv\nJob,M1,M2\nJ1,3,7\nJ2,4,9\n",
    TWO_BY_TWO },
  { "grid/order-of-numbers-with-times-by-machine",
    "== order.csv\nJob,Op 1,Op 2\nJ1,1,0\nJ2,0,1\n== times.csv\nJob,M1,M2\nJ1,3,7\nJ2,4,9\n",
    TWO_BY_TWO },
  { "grid/order-of-visits",
    "== order.csv\nJob,M1,M2\nJ1,2,1\nJ2,1,2\n== times.csv\nJob,M1,M2\nJ1,3,7\nJ2,4,9\n",
    TWO_BY_TWO, "--shape order=visit-order" },
};

static void
test_case (gconstpointer data)
{
  const Case *shape = data;
  g_autoptr (GantryImport) import = import_text (shape->files, shape->flags, NULL);

  assert_jobs (import, shape->jobs);
}

static void
assert_setups (const GantryProject *project, int machine, const char *expected)
{
  int index = gantry_project_find (project, GANTRY_ROW_SETUP_TABLE,
                                   gantry_project_machine (project, machine)->setups);
  const GArray *changes = index >= 0 ? gantry_project_setup_table (project, index)->changes : NULL;
  g_autoptr (GString) text = g_string_new (NULL);

  for (guint i = 0; changes != NULL && i < changes->len; i++)
    {
      const GantryChange *change = &g_array_index (changes, GantryChange, i);

      g_string_append_printf (text, "%s>%s=%d ", change->from, change->to, (int) change->time);
    }
  g_assert_cmpstr (g_strchomp (text->str), ==, expected);
}

static void
test_setups (void)
{
  static const struct
  {
    const char *file;
    const char *on_saw;
  } forms[] = {
    { "setups.csv\nFrom/To,red,blue\nred,0,30\nblue,45,0\n", "red>blue=30 blue>red=45" },
    { "setups.csv\nSetups in hours\n,red,blue\nred,-,0.5\nblue,0.75,-\n",
      "red>blue=30 blue>red=45" },
    { "setups.csv\nFrom,To,Changeover (min)\nred,blue,30\nblue,red,44.5\n",
      "red>blue=30 blue>red=45" },
    { "setups.csv\nMachine,From,To,Time\nBooth,red,blue,30\nBooth,blue,red,45\n", "" },
    { "setups_booth.csv\n,red,blue\nred,0,30\nblue,45,0\n", "" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (forms); i++)
    {
      g_autofree char *files = g_strconcat (
          "== o.csv\nJob,Colour,Machine,Minutes\nA,Red,Booth,5\nB,blue,Saw,6\n== ", forms[i].file,
          NULL);
      g_autoptr (GantryImport) import = import_text (files, NULL, NULL);

      assert_jobs (import, "A <red>: Booth=5\nB <blue>: Saw=6");
      assert_setups (import->project, 0, "red>blue=30 blue>red=45");
      assert_setups (import->project, 1, forms[i].on_saw);
    }
}

static void
test_setups_between_jobs (void)
{
  g_autoptr (GantryImport) import =
      import_text ("== jobs.csv\nJob,p\n1,5\n2,6\n== s.csv\n,1,2\n1,0,3\n2,4,0\n", NULL, NULL);

  assert_jobs (import, "1 <1>: Machine 1=5\n2 <2>: Machine 1=6");
  assert_setups (import->project, 0, "1>2=3 2>1=4");
}

static void
test_setups_from_start (void)
{
  g_autoptr (GantryImport) import = import_text (
      "== jobs.csv\nJob,p\nA,5\nB,6\n== s.csv\n,A,B\nStart,2,7\nA,0,3\nB,4,0\n", NULL, NULL);
  g_autoptr (GantryPlan) plan = test_plan_in_order (import->project);

  g_assert_cmpint (plan->completions[1], ==, 2 + 5 + 3 + 6);
}

static void
test_shifts (void)
{
  g_autoptr (GantryImport) import = import_text (
      "== o.csv\nJob,Machine,Hours\nA,Saw,10\n== shifts.csv\nDays,From,To\nMon-Fri,8:00,4:00 pm\n"
      "== downtime.csv\nMachine,From,To\nSaw,2027-03-23 08:00,2027-03-23 09:00\n",
      NULL, NULL);

  assert_jobs (import, "A: Saw=600");

  g_autoptr (GantryPlan) plan = test_plan_in_order (import->project);

  /* From Monday at 7:00 to Tuesday at 11:00. */
  g_assert_cmpint (plan->completions[0], ==, 28 * 60);
}

static void
test_example_shares_routings (void)
{
  g_autofree char *path = test_source_path ("data/examples/orders.csv");
  g_autoptr (GantryImport) import = import_workbooks (
      (GantryWorkbook *[]){ gantry_workbook_load (path, NULL, NULL), NULL }, NULL, NULL);
  g_autofree char *notes = describe_notes (import);

  g_assert_cmpstr (notes, ==, "");
  g_assert_cmpint (gantry_project_count (import->project, GANTRY_ROW_ROUTING), ==, 5);
  g_assert_cmpstr (gantry_project_job (import->project, 5)->routing, ==, "Drive shaft");
}

void
add_shape_tests (void)
{
  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *path = g_strconcat ("/shapes/", cases[i].name, NULL);

      g_test_add_data_func (path, &cases[i], test_case);
    }
  g_test_add_func ("/shapes/setups", test_setups);
  g_test_add_func ("/shapes/setups-between-jobs", test_setups_between_jobs);
  g_test_add_func ("/shapes/setups-from-start", test_setups_from_start);
  g_test_add_func ("/shapes/shifts", test_shifts);
  g_test_add_func ("/shapes/example-shares-routings", test_example_shares_routings);
}
