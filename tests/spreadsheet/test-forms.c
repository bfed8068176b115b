/* One shop in every form that people save it in, and each way to write a value. */

#include "spreadsheet-tests.h"
#include "support/comma-locale.h"

static const char shop[] = "Job,Customer,Due,Weight,Step,Operation,Machine,Duration\n"
                           "W-1,Größe AG,2027-03-24,2,1,Cut,Saw,30\n"
                           "W-1,Größe AG,2027-03-24,2,2,Turn,Lathe,90\n"
                           "W-2,\"Café, Ltd\",2027-04-02,1.5,1,Turn,Lathe,1245\n";

static const char shop_jobs[] = "W-1 for Größe AG due=2027-03-24 w=2: Cut@Saw=30, Turn@Lathe=90\n"
                                "W-2 for Café, Ltd due=2027-04-02 w=1.5: Turn@Lathe=1245";

static void
test_encodings_and_line_ends (void)
{
  static const struct
  {
    const char *mark;
    const char *name;
  } encodings[] = {
    { "", "UTF-8" },    { "\uFEFF", "UTF-8" },  { "\uFEFF", "UTF-16LE" }, { "\uFEFF", "UTF-16BE" },
    { "", "UTF-16LE" }, { "", "WINDOWS-1252" }, { "", "CP850" },          { "", "MACINTOSH" },
  };
  static const char *const line_ends[] = { "\n", "\r\n", "\r", "\r\r\n" };

  for (gsize i = 0; i < G_N_ELEMENTS (encodings); i++)
    for (gsize k = 0; k < G_N_ELEMENTS (line_ends); k++)
      {
        g_autoptr (GString) text = g_string_prepend (g_string_new (shop), encodings[i].mark);
        gsize size;

        g_string_replace (text, "\n", line_ends[k], 0);

        g_autofree char *data =
            g_convert (text->str, -1, encodings[i].name, "UTF-8", NULL, &size, NULL);
        g_autoptr (GantryImport) import = import_workbooks (
            (GantryWorkbook *[]){ read_bytes (data, size, "a.csv"), NULL }, NULL, NULL);

        assert_jobs (import, shop_jobs);
      }
}

static void
test_layouts (void)
{
  static const char *const layouts[] = {
    /* Semicolons, a title, other headers, hours, and the order's columns on its first row. */
    "Open orders;;;\n;;;\nORDER NO.;Customer;Due date ;Priority weight;Seq;Operation;Work "
    "center;Time (h)\n"
    "W-1;Größe AG;24.03.2027;2;10;Cut;Saw;0,5\n;;;;20;Turn;Lathe;1,5\n;;;;;;;\n"
    "W-2;Café, Ltd;02.04.2027;1,5;10;Turn;Lathe;20,75\n",
    /* Tabs, another order of columns and rows, and totals. */
    "duration\tRESOURCE\top_name\top no\tw\tdeadline\tclient\tWorkOrder\n"
    "1:30\tLathe\tTurn\t020\t2\t3/24/2027\tGröße AG\tW-1\n"
    "20:45\tLathe\tTurn\t010\t1.5\t4/2/2027\tCafé, Ltd\tW-2\n"
    "0:30\tSaw\tCut\t010\t2\t3/24/2027\tGröße AG\tW-1\n22:45\n",
    /* Stray and non-breaking spaces, thousands, month names, a footnote. */
    "Job , Customer,Due,Weight,Operation,Machine,Minutes\n"
    " W-1\u00a0,Größe\u00a0AG,24 Mar 2027,2,Cut ,Saw, 30\nW-1,,,,Turn,Lathe ,90.0\n"
    "W-2,\"Café, Ltd\",\"April 2, 2027\",1.50,Turn,lathe,\"1,245.00\"\nTotal,,,,,,1365\n\nPrinted "
    "on 1 March by planning\n",
    /* A row of units, a row that only heads a job, and a header that returns on the next page. */
    "sep=;\nAuftrag;Kunde;Termin;Gewichtung;Vorgang;Maschine;Dauer\n;;;;;;min\n"
    "W-1;Größe AG;24.03.27;2;;;\n;;;;Cut;Saw;30\n;;;;Turn;Lathe;90\n"
    "Auftrag;Kunde;Termin;Gewichtung;Vorgang;Maschine;Dauer\nW-2;Café, "
    "Ltd;02.04.27;1,5;Turn;Lathe;1.245\n",
    /* Units in the cells, and a database's dates. */
    "Job|Customer|Due|Weight|Operation|Machine|Duration\n"
    "W-1|Größe AG|2027-03-24 00:00:00|2|Cut|Saw|1800 s\nW-1|Größe AG|2027-03-24 "
    "00:00:00|2|Turn|Lathe|1.5 h\n"
    "W-2|Café, Ltd|2027-04-02 00:00:00|1.5|Turn|Lathe|20 h 45 min\n",
  };
  g_autoptr (GantryImport) clean = import_text (shop, NULL, NULL);

  assert_jobs (clean, shop_jobs);
  for (gsize i = 0; i < G_N_ELEMENTS (layouts); i++)
    {
      g_autoptr (GantryImport) import = import_text (layouts[i], NULL, NULL);

      assert_jobs (import, shop_jobs);
      g_assert_true (import->project != NULL
                     && gantry_project_equal_shop (import->project, clean->project));
    }
}

typedef struct
{
  const char *header;
  const char *cells[2];
  const char *flags;
  const char *values[2]; /* Or the question that stops the import, and NULL. */
} Column;

/* @headers and @row are a table with a place for the column, and @job is one of its jobs. */
static void
assert_column (const Column *column, const char *headers, const char *row, const char *job)
{
  g_autoptr (GString) table = g_string_new (NULL);
  g_autoptr (GString) jobs = g_string_new (NULL);

  g_string_printf (table, headers, column->header);
  for (int i = 0; i < 2; i++)
    g_string_append_printf (table, row, 'A' + i, column->cells[i]);

  g_autoptr (GantryImport) import = import_text (table->str, column->flags, NULL);

  if (column->values[1] == NULL)
    {
      g_assert_null (import->project);
      assert_noted (import, column->values[0]);
      return;
    }
  for (int i = 0; i < 2; i++)
    g_string_append_printf (g_string_append (jobs, i > 0 ? "\n" : ""), job, 'A' + i,
                            column->values[i]);
  assert_jobs (import, jobs->str);
}

static void
test_dates (void)
{
  static const Column columns[] = {
    { "Due", { "2027-03-04", "2027/4/5" }, NULL, { "2027-03-04", "2027-04-05" } },
    { "Due", { "03/04/2027", "24/04/2027" }, NULL, { "2027-04-03", "2027-04-24" } },
    { "Due", { "03/04/2027", "04/24/2027" }, NULL, { "2027-03-04", "2027-04-24" } },
    { "Due", { "3.4.2027", "5.4.27" }, NULL, { "2027-04-03", "2027-04-05" } },
    { "Due", { "4-Mar-27", "Mon, 5 April 2027" }, NULL, { "2027-03-04", "2027-04-05" } },
    { "Due", { "4. März 2027", "1er août 2027" }, NULL, { "2027-03-04", "2027-08-01" } },
    { "Due", { "20270304", "20271231" }, NULL, { "2027-03-04", "2027-12-31" } },
    { "Due",
      { "3/24/2027 2:30 PM", "3/4/2027 12:00 AM" },
      NULL,
      { "2027-03-24T14:30", "2027-03-04T00:00" } },
    { "Due",
      { "2027-03-24T14:30:59Z", "2027-03-24 08:00 +02:00" },
      NULL,
      { "2027-03-24T14:30+00:00", "2027-03-24T08:00+02:00" } },
    { "Due (mm/dd/yyyy)", { "03/04/2027", "05/04/2027" }, NULL, { "2027-03-04", "2027-05-04" } },
    { "Due",
      { "03/04/2027", "05/04/2027" },
      NULL,
      { "column D (Due): Dates such as “03/04/2027” are ambiguous" } },
    { "Due", { "03/04/2027", "05/04/2027" }, "--dates day-first", { "2027-04-03", "2027-04-05" } },
    { "Due",
      { "03/04/2027", "05/04/2027" },
      "--dates Due=month-first",
      { "2027-03-04", "2027-05-04" } },
    { "Due",
      { "27-03-24", "27-04-05" },
      NULL,
      { "Does the year, the day or the month come first?" } },
    { "Due", { "27-03-24", "27-04-05" }, "--dates year-first", { "2027-03-24", "2027-04-05" } },
    { "Due", { "13/04/2027", "04/14/2027" }, NULL, { "are ambiguous" } },
    { "Due",
      { "13/04/2027", "04/14/2027" },
      "--dates day-first",
      { "row 3, column D (Due): “04/14/2027” is not a date" } },
    { "Due", { "2027-02-30", "2027-03-01" }, NULL, { "“2027-02-30” is not a date" } },
    { "Due", { "2027-03-01", "12" }, NULL, { "“12” is not a date" } },
    { "Due", { "24/03", "25/03" }, NULL, { "“24/03” is neither a date" } },
    { "Due", { "46470", "46479" }, NULL, { "Are they Excel dates or plain numbers?" } },
    { "Due", { "46470", "46479.5" }, "--dates serial", { "2027-03-24", "2027-04-02T12:00" } },
    { "Due", { "45008", "45017" }, "--dates serial-1904", { "2027-03-24", "2027-04-02" } },
    { "Due", { "46470", "46479" }, "--dates plain", { "46470", "46479" } },
    { "d", { "12", "340" }, NULL, { "12", "340" } },
    { "Due (h)", { "12", "1.5" }, NULL, { "720", "90" } },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (columns); i++)
    assert_column (&columns[i], "Job\tMachine\tMinutes\t%s\n", "%c\tSaw\t5\t%s\n",
                   "%c due=%s: Saw=5");
}

static void
test_durations (void)
{
  static const Column columns[] = {
    { "Time", { "1:30", "25:00:30" }, NULL, { "90", "1500.5" } },
    { "Time", { "1.5 h", "90 min" }, NULL, { "90", "90" } },
    { "Time", { "1h30", "2 days 3:15" }, NULL, { "90", "3075" } },
    { "Time", { "PT1H30M", "1,5 Std." }, NULL, { "90", "90" } },
    { "Time [s]", { "90", "2 min" }, NULL, { "1.5", "2" } },
    { "Time in hours", { "0.1667", "0.1" }, NULL, { "10", "6" } },
    { "Hours", { "1,25", "2" }, NULL, { "75", "120" } },
    { "Time (mm:ss)", { "1:30", "0:45" }, NULL, { "1.5", "0.75" } },
    { "Duration (days)", { "1", "0.5" }, NULL, { "1440", "720" } },
    { "Time", { "2", "0.5" }, "--unit hours", { "120", "30" } },
    { "Time", { "1.234,5", "1.000" }, NULL, { "1234.5", "1000" } },
    { "Time", { "1,234.5", "1,000" }, NULL, { "1234.5", "1000" } },
    { "Time", { "1\u202f234,5", "1'000" }, NULL, { "1234.5", "1000" } },
    { "Time", { "1.234", "2" }, NULL, { "“1.234” is ambiguous" } },
    { "Time", { "1,234", "2" }, NULL, { "“1,234” is ambiguous" } },
    { "Time", { "1.234", "2" }, "--decimal comma", { "1234", "2" } },
    { "Time", { "1,234", "2" }, "--decimal Time=comma", { "1.234", "2" } },
    { "Time", { "1.5", "2,5" }, NULL, { "row 3, column C (Time): “2,5” is not a length of time" } },
    { "Time", { "3600", "1200" }, NULL, { "may be seconds" } },
    { "Time", { "-5", "2" }, NULL, { "“-5” is negative" } },
    { "Time", { "1:75", "2" }, NULL, { "“1:75” is not a length of time" } },
    { "Time", { "#DIV/0!", "2" }, NULL, { "in place of a value" } },
    { "Time", { "1e300", "2" }, NULL, { "is too long" } },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (columns); i++)
    assert_column (&columns[i], "Job\tMachine\t%s\n", "%c\tSaw\t%s\n", "%c: Saw=%s");
}

static void
test_now_and_zone (void)
{
  g_autoptr (GPtrArray) workbooks =
      g_ptr_array_new_with_free_func ((GDestroyNotify) gantry_workbook_unref);
  GantryMoment before = gantry_zone_get_present (gantry_zone_get_local ());

  g_ptr_array_add (workbooks, read_bytes (shop, strlen (shop), "a.csv"));

  g_autoptr (GantryImport) dated = gantry_import_new (workbooks, &(GantryImportOptions){ 0 });
  g_autoptr (GantryImport) undated = import_text ("j,p,d\n1,4,9\n", NULL, NULL);

  g_assert_cmpstr (dated->project->timezone, ==, gantry_zone_get_local ());
  g_assert_cmpint (dated->project->now.minutes, >=, before.minutes);
  g_assert_cmpint (dated->project->now.minutes, <=,
                   gantry_zone_get_present (gantry_zone_get_local ()).minutes);
  g_assert_cmpint (undated->project->now.kind, ==, GANTRY_MOMENT_NONE);
}

static void
test_decimal_comma_locale (void)
{
  if (!test_use_decimal_comma ())
    return;
  test_layouts ();
  test_dates ();
  test_durations ();
  setlocale (LC_NUMERIC, "C");
}

void
add_form_tests (void)
{
  g_test_add_func ("/forms/encodings-and-line-ends", test_encodings_and_line_ends);
  g_test_add_func ("/forms/layouts", test_layouts);
  g_test_add_func ("/forms/dates", test_dates);
  g_test_add_func ("/forms/durations", test_durations);
  g_test_add_func ("/forms/now-and-zone", test_now_and_zone);
  g_test_add_func ("/forms/decimal-comma-locale", test_decimal_comma_locale);
}
