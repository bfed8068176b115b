#include "targets.h"

#include "io/open.h"
#include "io/save.h"
#include "io/spreadsheet/import.h"
#include "io/spreadsheet/paste.h"
#include "model/error.h"
#include "model/plan/outcome.h"
#include "model/wording.h"
#include "pack.h"

static void
assert_explained (gconstpointer result, const GError *error)
{
  g_assert_true ((result == NULL) == (error != NULL));
  g_assert_true (error == NULL || g_utf8_validate (error->message, -1, NULL));
}

static void
assert_reopens (const GantryProject *project)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) saved = gantry_project_to_xml (project);
  g_autoptr (GantryOpened) opened = gantry_open_bytes (saved, "saved", NULL, &error);

  g_assert_no_error (error);
  g_assert_cmpuint (opened->warnings->len, ==, 0);
  g_assert_true (gantry_project_equal_shop (project, opened->project));

  g_autoptr (GBytes) saved_again = gantry_project_to_xml (opened->project);

  g_assert_true (g_bytes_equal (saved, saved_again));
}

/* Restoring a plan, even an empty one, times and checks every operation. */
static void
try_planning (const GantryProject *project)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GantryProblem) problem = gantry_problem_new (project, &error);
  g_autoptr (GantrySavedPlan) empty = gantry_saved_plan_new ();
  gboolean stale;

  assert_explained (problem, error);
  if (problem == NULL)
    return;

  g_autoptr (GantryOutcome) outcome = gantry_outcome_restore (
      project->plan != NULL ? project->plan : empty, problem, &stale, &error);

  assert_explained (outcome, error);
  g_assert_false (g_error_matches (error, GANTRY_ERROR, GANTRY_ERROR_BAD_PLAN));
}

static void
open_with (GBytes *input, const char *name, const GantryOpenOptions *options)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GantryOpened) opened = gantry_open_bytes (input, name, options, &error);

  assert_explained (opened, error);
  if (opened == NULL)
    return;
  assert_reopens (opened->project);
  try_planning (opened->project);
}

static void
fuzz_project (GBytes *input)
{
  open_with (input, "input.gantry", NULL);
}

static void
fuzz_benchmark (GBytes *input)
{
  const GantryOpenOptions options = { "2", GANTRY_DUE_BY_JOB_WORK, GANTRY_DECIMAL (3) / 2 };

  open_with (input, "wt4.txt", NULL);
  open_with (input, "wt4.txt", &options);
}

/* Whatever is read must be written in a form that reads back the same. */
static void
assert_amount_returns (const char *text,
                       gboolean (*read) (const char *, GantryDecimal *, GError **),
                       char *(*write) (GantryDecimal))
{
  GantryDecimal value, again;

  if (!read (text, &value, NULL))
    return;

  g_autofree char *written = write (value);

  g_assert_true (read (written, &again, NULL));
  g_assert_cmpint (again, ==, value);
}

static void
assert_moment_returns (GantryMoment moment, const GantryClock *clock)
{
  g_autofree char *in_file = gantry_moment_to_string (moment);
  g_autofree char *in_words = gantry_moment_word (moment, clock);
  GantryMoment again;

  g_assert_true (gantry_moment_parse (in_file, &again, NULL));
  g_assert_true (gantry_moment_equal (moment, again));
  g_assert_true (gantry_moment_read (in_words, clock, &again, NULL));
  g_assert_true (gantry_moment_equal (moment, again));
}

static void
read_pasted (const char *const *texts, int count)
{
  for (GantryValueType type = GANTRY_VALUE_NUMBER; type <= GANTRY_VALUE_MOMENT; type++)
    {
      g_autoptr (GError) error = NULL;
      g_auto (GStrv) cells =
          gantry_paste_read_column (texts, count, type, (GantryForm){ 0 }, &error);

      assert_explained (cells, error);
    }
}

static void
read_typed (const char *text, const GantryClock *dated, const GantryClock *undated)
{
  GantryDecimal value;
  GantryMoment moment;
  int minute;

  assert_amount_returns (text, gantry_decimal_parse, gantry_decimal_to_string);
  assert_amount_returns (text, gantry_number_read, gantry_number_word);
  assert_amount_returns (text, gantry_duration_read, gantry_duration_word);
  gantry_decimal_parse_truncating (text, &value, NULL);
  if (gantry_time_of_day_parse (text, &minute, NULL))
    g_assert_true (minute >= 0 && minute <= GANTRY_MINUTES_PER_DAY);
  if (gantry_moment_parse (text, &moment, NULL))
    assert_moment_returns (moment, moment.kind == GANTRY_MOMENT_PLAIN ? undated : dated);
  if (gantry_moment_read (text, dated, &moment, NULL) && moment.kind != GANTRY_MOMENT_NONE)
    assert_moment_returns (moment, dated);
  if (gantry_moment_read (text, undated, &moment, NULL) && moment.kind != GANTRY_MOMENT_NONE)
    assert_moment_returns (moment, undated);
}

/* Each line is something typed into a cell, and together they are a pasted column. */
static void
fuzz_wording (GBytes *input)
{
  gsize size;
  const char *data = g_bytes_get_data (input, &size);
  g_autofree char *text = g_utf8_make_valid (size > 0 ? data : "", size);
  g_auto (GStrv) lines = g_strsplit (text, "\n", -1);
  GantryMoment now;

  g_assert_true (gantry_moment_parse ("2027-03-26T07:00", &now, NULL));

  g_autoptr (GantryClock) dated = gantry_clock_new (now, "Europe/Berlin");
  g_autoptr (GantryClock) undated = gantry_clock_new ((GantryMoment){ GANTRY_MOMENT_NONE }, NULL);

  for (char **line = lines; *line != NULL; line++)
    read_typed (*line, dated, undated);
  read_pasted ((const char *const *) lines, g_strv_length (lines));
}

/* Questions are answered beforehand, so that they stop no input early. */
static GantryProject *
import_workbook (GantryWorkbook *workbook, const GantryProject *into)
{
  g_autoptr (GPtrArray) workbooks = g_ptr_array_new ();
  g_autoptr (GArray) choices = gantry_choices_new ();

  g_ptr_array_add (workbooks, workbook);
  gantry_choices_set (choices, GANTRY_ASPECT_DATES, NULL, NULL, GANTRY_DATES_DAY_FIRST);
  gantry_choices_set (choices, GANTRY_ASPECT_DATES, NULL, NULL, GANTRY_DATES_SERIAL_1900);
  gantry_choices_set (choices, GANTRY_ASPECT_BLANKS, NULL, NULL, GANTRY_BLANKS_OUTSIDE);

  GantryImportOptions options = { choices, into, .remove_missing = TRUE, .timezone = "UTC" };

  g_assert_true (gantry_moment_parse ("2027-03-22T07:00", &options.now, NULL));

  g_autoptr (GantryImport) import = gantry_import_new (workbooks, &options);

  g_assert_true ((import->project == NULL) == gantry_notes_stop_import (&import->notes));
  if (import->project != NULL)
    assert_reopens (import->project);
  return g_steal_pointer (&import->project);
}

static void
fuzz_workbook (GBytes *input)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GantryWorkbook) workbook = gantry_workbook_read (input, "input", NULL, &error);

  assert_explained (workbook, error);
  if (workbook == NULL)
    return;

  /* What one import makes, the same tables then update. */
  g_autoptr (GantryProject) project = import_workbook (workbook, NULL);
  g_autoptr (GantryProject) updated = project != NULL ? import_workbook (workbook, project) : NULL;

  if (project != NULL)
    try_planning (project);
}

/* An input is a whole file, or the records for one. libgsf warns of the damage that it finds. */
static void
fuzz_compound_file (GBytes *input)
{
  gsize size;
  const guint8 *data = g_bytes_get_data (input, &size);
  gboolean is_whole = size > 0 && data[0] == 0xd0;
  g_autoptr (GBytes) file = is_whole ? g_bytes_ref (input) : fuzz_pack_records (input);
  GLogLevelFlags fatal = g_log_set_always_fatal (G_LOG_LEVEL_ERROR);

  if (!is_whole)
    g_log_set_always_fatal (fatal);
  fuzz_workbook (file);
  g_log_set_always_fatal (fatal);
}

/* Few changes to a zip file leave it readable, so most inputs are its members, packed here. */
static void
fuzz_archive (GBytes *input)
{
  gsize size;
  const char *data = g_bytes_get_data (input, &size);
  g_autoptr (GBytes) archive = size > 0 && data[0] == 'P' ? g_bytes_ref (input) : fuzz_pack (input);

  fuzz_workbook (archive);
}

const FuzzTarget fuzz_targets[] = {
  { "project", fuzz_project },
  { "benchmark", fuzz_benchmark },
  { "wording", fuzz_wording },
  { "csv", fuzz_workbook },
  { "xlsx", fuzz_archive },
  { "xls", fuzz_compound_file },
  { NULL },
};
