/* Files out and in: Gantry's own tables, other programs' workbooks, and files beyond the limits. */

#include <gsf/gsf.h>

#include "io/save.h"
#include "io/spreadsheet/export/export.h"
#include "io/spreadsheet/paste.h"
#include "model/error.h"
#include "model/project/edits.h"
#include "spreadsheet-tests.h"
#include "support/comma-locale.h"
#include "support/random-project.h"

static char *
dup_text (GBytes *bytes)
{
  return g_strndup (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));
}

static void
assert_comes_back (const GantryProject *project)
{
  g_autoptr (GantryWorkbook) tables = gantry_workbook_from_project (project);
  g_autoptr (GBytes) xml = gantry_project_to_xml (project);
  g_autofree char *expected = dup_text (xml);

  for (int format = GANTRY_WORKBOOK_XLSX; format <= GANTRY_WORKBOOK_TSV; format++)
    {
      g_autoptr (GBytes) bytes = gantry_workbook_write (tables, format, NULL);
      g_autoptr (GPtrArray) workbooks =
          g_ptr_array_new_with_free_func ((GDestroyNotify) gantry_workbook_unref);

      g_ptr_array_add (workbooks, gantry_workbook_read (bytes, "tables", NULL, NULL));

      g_autoptr (GantryImport) import = gantry_import_new (workbooks, &(GantryImportOptions){ 0 });
      g_autoptr (GBytes) back =
          import->project != NULL ? gantry_project_to_xml (import->project) : NULL;
      g_autofree char *found = back != NULL ? dup_text (back) : describe_notes (import);

      g_assert_cmpstr (found, ==, expected);
    }
}

static void
test_own_tables_come_back (void)
{
  g_autoptr (GantryProject) empty = gantry_project_new ();

  assert_comes_back (empty);
  for (guint32 seed = 0; seed < 25 && !g_test_failed (); seed++)
    {
      g_autoptr (GantryProject) project = test_random_project (seed, 8);
      g_autoptr (GantryProject) shop = test_random_shop (seed, 8);

      assert_comes_back (project);
      assert_comes_back (shop);
    }
}

static void
test_own_tables_under_decimal_comma (void)
{
  if (!test_use_decimal_comma ())
    return;
  test_own_tables_come_back ();
  setlocale (LC_NUMERIC, "C");
}

static void
test_any_text_comes_back (void)
{
  static const char *const names[] = {
    "=SUM(A1:A9)", "+1",         "-5",    "@home",      "'=x",     " padded ", "a,b;c",
    "two\nlines",  "say \"so\"", "007",   "1.234",      "Total",   "Job",      "#N/A",
    "-",           "2027-03-24", "M1 M2", "<&>_x000D_", "outside",
  };

  for (gsize i = 0; i < G_N_ELEMENTS (names); i++)
    {
      g_autoptr (GantryProject) project = gantry_project_new ();
      const char *name = gantry_name (names[i]);

      test_add_job (project, "A", "Saw:5");

      GantryJob *job = test_add_job (project, "B", "Saw:6 Mill:7");

      job->customer = job->family = project->name = name;
      g_array_append_val (((GantryJob *) gantry_project_edit (project, GANTRY_ROW_JOB, 0))->after,
                          job->row.id);
      for (int kind = GANTRY_ROW_MACHINE; kind <= GANTRY_ROW_JOB; kind++)
        g_assert_true (gantry_project_rename (project, kind, 1, name, NULL));
      assert_comes_back (project);
    }
}

static void
assert_cell (const GantryWorkbook *workbook, int sheet, int row, int column, GantryContent content,
             const char *text)
{
  GantrySheetCell cell =
      gantry_sheet_get (g_ptr_array_index (workbook->sheets, sheet), row, column);

  g_assert_cmpstr (cell.text, ==, text);
  g_assert_cmpint (cell.content, ==, content);
}

static void
test_plan_goes_out (void)
{
  g_autoptr (GantryImport) import = import_text (
      "Job,Qty,Due,Machine,Total minutes\n=1+1,2.5,2027-03-22 08:00,Säge,90\n", NULL, NULL);
  g_autoptr (GantryPlan) plan = test_plan_in_order (import->project);
  g_autoptr (GantryWorkbook) jobs = gantry_workbook_from_plan (plan, GANTRY_LIST_JOBS);
  g_autoptr (GantryWorkbook) all =
      gantry_workbook_from_plan (plan, GANTRY_LIST_OPERATIONS | GANTRY_LIST_MACHINES);
  g_autoptr (GBytes) csv = gantry_workbook_write (jobs, GANTRY_WORKBOOK_CSV_SEMICOLON, NULL);
  g_autoptr (GBytes) xlsx = gantry_workbook_write (all, GANTRY_WORKBOOK_XLSX, NULL);
  g_autoptr (GantryWorkbook) back = gantry_workbook_read (xlsx, "plan.xlsx", NULL, NULL);
  g_autofree char *text = dup_text (csv);

  g_assert_cmpstr (
      text, ==,
      "\uFEFFJob;Customer;Routing;Quantity;Weight;Start;Finish;Due;Lateness (min);Late "
      "(min);Status\r\n"
      "'=1+1;;'=1+1;2,5;1;2027-03-22 07:00;2027-03-22 08:30;2027-03-22 08:00;30;30;late\r\n");
  assert_cell (back, 0, 1, 0, GANTRY_CONTENT_TEXT, "=1+1");
  assert_cell (back, 0, 1, 5, GANTRY_CONTENT_DATE, "2027-03-22 08:30");
  assert_cell (back, 0, 1, 8, GANTRY_CONTENT_NUMBER, "2.5");
  assert_cell (back, 1, 1, 0, GANTRY_CONTENT_TEXT, "Säge");
}

/* The files hold one table with dates, times of day, formulas and merged cells, as LibreOffice 7.4
 * saved it. */
static void
test_saved_by_libreoffice (void)
{
  static const char *const names[] = { "libreoffice.xlsx", "libreoffice-1904.xlsx",
                                       "libreoffice.ods" };

  for (gsize i = 0; i < G_N_ELEMENTS (names); i++)
    {
      g_autofree char *path =
          g_test_build_filename (G_TEST_DIST, "spreadsheet", "data", names[i], NULL);
      g_autoptr (GantryImport) import = import_workbooks (
          (GantryWorkbook *[]){ gantry_workbook_load (path, NULL, NULL), NULL }, NULL, NULL);

      assert_jobs (import,
                   "007 for Größe AG q=1200 due=2027-03-04 w=0.3: Cut@Saw=90, Turn@Lathe=1530\n"
                   "W-2 for =not a formula q=2.5 due=2027-04-02T14:30 w=1.125: Turn@Lathe=10");
    }
}

/* An xlsx file whose one sheet holds @filling, @count times over. */
static GBytes *
pack_sheet (const char *filling, gint64 count)
{
  static const char *const parts[][2] = {
    { "workbook.xml",
      "<workbook xmlns:r='r'><sheets><sheet name='S' r:id='a'/></sheets></workbook>" },
    { "sheet.xml", "<worksheet><sheetData>" },
    { "_rels/workbook.xml.rels", "<Relationships><Relationship Id='a' Type='x/worksheet' "
                                 "Target='sheet.xml'/></Relationships>" },
  };
  GsfOutput *memory = gsf_output_memory_new ();
  GsfOutfile *zip = gsf_outfile_zip_new (memory, NULL);

  for (gsize i = 0; i < G_N_ELEMENTS (parts); i++)
    {
      g_autofree char *name = g_strconcat ("xl/", parts[i][0], NULL);
      GsfOutput *part = gsf_outfile_new_child_full (zip, name, FALSE, "deflate-level", 1, NULL);

      gsf_output_puts (part, parts[i][1]);
      for (gint64 k = 0; k <= count && i == 1; k++)
        gsf_output_puts (part, k < count ? filling : "</sheetData></worksheet>");
      gsf_output_close (part);
      g_object_unref (part);
    }
  gsf_output_close (GSF_OUTPUT (zip));

  GBytes *bytes = g_bytes_new (gsf_output_memory_get_bytes (GSF_OUTPUT_MEMORY (memory)),
                               gsf_output_size (memory));

  g_object_unref (zip);
  g_object_unref (memory);
  return bytes;
}

/* Takes @bytes. */
static void
assert_refused (GBytes *bytes, GantryError code, const char *cause)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GantryWorkbook) workbook = gantry_workbook_read (bytes, "in", NULL, &error);

  g_assert_error (error, GANTRY_ERROR, (int) code);
  assert_contains (error != NULL ? error->message : "", cause);
  g_bytes_unref (bytes);
}

static GBytes *
repeat (char c, gsize count)
{
  char *text = g_strnfill (count + 1, c);

  text[count] = 'x';
  return g_bytes_new_take (text, count + 1);
}

static void
test_limits (void)
{
  g_autofree char *spaces = g_strnfill (1 << 20, ' ');

  assert_refused (pack_sheet (spaces, (GANTRY_MAX_UNPACKED_BYTES >> 20) + 1), GANTRY_ERROR_LIMIT,
                  "128 MB");
  assert_refused (pack_sheet ("<row r='2000000'><c><v>1</v></c></row>", 1), GANTRY_ERROR_LIMIT,
                  "more rows");
  assert_refused (
      pack_sheet ("<row><c r='XFD1'><v>1</v></c></row><row><c r='XFE1'><v>1</v></c></row>", 1),
      GANTRY_ERROR_LIMIT, "more columns");
  assert_refused (repeat ('x', GANTRY_MAX_WORKBOOK_BYTES), GANTRY_ERROR_LIMIT, "64 MB");
  assert_refused (repeat ('x', 100000), GANTRY_ERROR_LIMIT, "Cell A1 of “in” is longer");
  assert_refused (repeat (',', GANTRY_MAX_SHEET_COLUMNS), GANTRY_ERROR_LIMIT, "more columns");
}

static void
test_unreadable_files (void)
{
  g_autoptr (GBytes) whole = pack_sheet ("<row><c><v>1</v></c></row>", 1);

  assert_refused (g_bytes_new_from_bytes (whole, 0, g_bytes_get_size (whole) / 2),
                  GANTRY_ERROR_MALFORMED, "damaged");
  assert_refused (g_bytes_new_static ("\xd0\xcf\x11\xe0", 4), GANTRY_ERROR_MALFORMED,
                  "save it as .xlsx");
  assert_refused (g_bytes_new_static ("ää,öö\n\xe4,x\n", 14), GANTRY_ERROR_MALFORMED,
                  "Line 2 is not valid UTF-8");
  assert_refused (g_bytes_new_static ("a,b\n1,\"2\n3,4\n", 13), GANTRY_ERROR_MALFORMED,
                  "row 2 is never closed");
}

static void
test_pasted_columns (void)
{
  static const char *const dates[] = { "03/04/2027", "24/04/2027", "fri" };
  g_autoptr (GError) error = NULL;
  g_autoptr (GantryWorkbook) cells = gantry_paste_split ("a\t\"b\nc\"\r\n1,5\t\r\n", NULL);
  g_auto (GStrv) read =
      gantry_paste_read_column (dates, 3, GANTRY_VALUE_MOMENT, (GantryForm){ 0 }, NULL);

  assert_cell (cells, 0, 0, 1, GANTRY_CONTENT_TEXT, "b\nc");
  assert_cell (cells, 0, 1, 0, GANTRY_CONTENT_TEXT, "1,5");
  g_assert_cmpstrv (read, ((const char *[]){ "2027-04-03", "2027-04-24", "fri", NULL }));
  g_assert_null (
      gantry_paste_read_column (dates, 1, GANTRY_VALUE_MOMENT, (GantryForm){ 0 }, &error));
  g_assert_error (error, GANTRY_ERROR, GANTRY_ERROR_AMBIGUOUS);
}

void
add_workbook_tests (void)
{
  g_test_add_func ("/workbooks/own-tables-come-back", test_own_tables_come_back);
  g_test_add_func ("/workbooks/own-tables-under-decimal-comma",
                   test_own_tables_under_decimal_comma);
  g_test_add_func ("/workbooks/any-text-comes-back", test_any_text_comes_back);
  g_test_add_func ("/workbooks/plan-goes-out", test_plan_goes_out);
  g_test_add_func ("/workbooks/saved-by-libreoffice", test_saved_by_libreoffice);
  g_test_add_func ("/workbooks/limits", test_limits);
  g_test_add_func ("/workbooks/unreadable-files", test_unreadable_files);
  g_test_add_func ("/workbooks/pasted-columns", test_pasted_columns);
}
