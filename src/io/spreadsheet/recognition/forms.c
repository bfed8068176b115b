/* Decides how each column writes its values: from the user's choices, its header, its cells, and
 * the other columns of its file, in that order. What none of them settles becomes a question. */

#include "config.h"

#include <glib/gi18n.h>
#include <string.h>

#include "io/spreadsheet/recognition/recognition.h"
#include "io/spreadsheet/values/numbers.h"

#define ORDERS                                                                                     \
  (1 << GANTRY_DATES_DAY_FIRST | 1 << GANTRY_DATES_MONTH_FIRST | 1 << GANTRY_DATES_YEAR_FIRST)
#define COUNTS                                                                                     \
  (1 << GANTRY_DATES_SERIAL_1900 | 1 << GANTRY_DATES_SERIAL_1904 | 1 << GANTRY_DATES_PLAIN)
#define USUAL_UNITS (1 << GANTRY_UNIT_SECONDS | 1 << GANTRY_UNIT_MINUTES | 1 << GANTRY_UNIT_HOURS)

/* Times that are all whole minutes when taken as seconds, and all this long, may well be seconds.
 */
#define SHORTEST_LIKELY_SECONDS 300
#define LONGEST_LIKELY_SECONDS 3600

#define USUAL_MINUTES 15
#define LONGEST_LIKELY_HOURS 72

/* What the columns of one file prove, as sets of bits. */
typedef struct
{
  guint marks;
  guint orders;
  gboolean undated;
} Conventions;

static GantryValueType
get_type (const GantryImportTable *table, int column)
{
  return gantry_meaning_get_type (table->columns[column].meaning, table->shape);
}

/* The columns of a grid are one for this purpose, and the first speaks for all. */
static gboolean
is_follower (const GantryImportTable *table, int column)
{
  return table->columns[column].meaning == GANTRY_MEANING_GRID
         && column != table->first_of[GANTRY_MEANING_GRID];
}

static void
survey_columns (GantryImportTable *table)
{
  for (int i = 0; i < table->n_columns; i++)
    {
      int speaker = is_follower (table, i) ? table->first_of[GANTRY_MEANING_GRID] : i;
      GantrySurvey *survey = &table->columns[speaker].survey;

      survey->type = get_type (table, i);
      for (guint k = 0; k < table->rows->len && survey->type != GANTRY_VALUE_TEXT; k++)
        gantry_survey_add (survey,
                           gantry_sheet_get (table->sheet, gantry_import_table_row (table, k), i));
    }
}

/* The first of three that is decided. */
static int
first_decided (int a, int b, int c)
{
  return a > 0 ? a : b > 0 ? b : MAX (c, 0);
}

static GantryUnit
get_table_unit (const GantryImportTable *table)
{
  const GantryImportColumn *corner = &table->columns[gantry_import_table_get_left (table)];

  return first_decided (gantry_title_get_unit (table->title), gantry_title_get_unit (table->name),
                        gantry_import_table_has (table, GANTRY_MEANING_GRID) ? first_decided (
                            gantry_title_get_unit (corner->title),
                            strlen (corner->title) > 1 ? gantry_unit_from_word (corner->title) : 0,
                            0)
                                                                             : GANTRY_UNIT_NONE);
}

/* The column of units beside this one, else the table's only one. */
static int
find_unit_column (const GantryImportTable *table, int index)
{
  g_autoptr (GArray) units = gantry_import_table_find_all (table, GANTRY_MEANING_TIME_UNIT);

  if (index + 1 < table->n_columns && table->columns[index + 1].meaning == GANTRY_MEANING_TIME_UNIT)
    return index + 1;
  return units->len == 1 ? g_array_index (units, int, 0) : GANTRY_NO_COLUMN;
}

static void
decide_column (GantryImportTable *table, int index, const GArray *choices, GantryUnit table_unit)
{
  GantryImportColumn *column = &table->columns[index];
  const GantrySurvey *survey = &column->survey;
  GantryForm stated = column->header.form;
  guint fitting = survey->n_unordered > 0 ? ORDERS : survey->n_serials > 0 ? COUNTS : 0;
  int general_unit = first_decided (
      gantry_choices_find_general (choices, GANTRY_ASPECT_UNIT, table, G_MAXUINT), table_unit, 0);

  if (column->meaning == GANTRY_MEANING_NONE)
    return;
  if (get_type (table, index) != GANTRY_VALUE_DURATION)
    general_unit = GANTRY_UNIT_NONE;
  /* In "Machine D", "Mill S" or "Line W" the letter is no unit. */
  if (column->meaning == GANTRY_MEANING_GRID && stated.unit != GANTRY_UNIT_NONE)
    {
      g_autofree char *name = gantry_column_header_dup_name (column->title);

      if (g_str_equal (name, column->title))
        stated.unit = GANTRY_UNIT_NONE;
    }

  column->form.unit = first_decided (
      gantry_choices_find (choices, GANTRY_ASPECT_UNIT, table, index), stated.unit, general_unit);
  column->form.mark = first_decided (
      gantry_choices_find (choices, GANTRY_ASPECT_MARK, table, index),
      gantry_choices_find_general (choices, GANTRY_ASPECT_MARK, table, G_MAXUINT), 0);
  column->form.dates =
      first_decided (gantry_choices_find (choices, GANTRY_ASPECT_DATES, table, index),
                     survey->n_unordered > 0 ? stated.dates : GANTRY_DATES_NONE,
                     gantry_choices_find_general (choices, GANTRY_ASPECT_DATES, table, fitting));
  column->blanks = first_decided (
      gantry_choices_find (choices, GANTRY_ASPECT_BLANKS, table, index),
      gantry_choices_find_general (choices, GANTRY_ASPECT_BLANKS, table, G_MAXUINT), 0);
  if (get_type (table, index) == GANTRY_VALUE_DURATION
      && gantry_import_table_has (table, GANTRY_MEANING_TIME_UNIT)
      && stated.unit == GANTRY_UNIT_NONE
      && gantry_choices_find (choices, GANTRY_ASPECT_UNIT, table, index) <= 0)
    column->unit_column = find_unit_column (table, index);
  gantry_survey_decide (survey, &column->form);
}

static Conventions
gather_conventions (const GantryRecognition *recognition, const GantryWorkbook *workbook)
{
  Conventions conventions = { .undated = recognition->into != NULL
                                         && recognition->into->now.kind == GANTRY_MOMENT_NONE };

  for (guint i = 0; i < recognition->tables->len; i++)
    {
      const GantryImportTable *table = g_ptr_array_index (recognition->tables, i);

      for (int k = 0; k < table->n_columns && table->workbook == workbook; k++)
        {
          const GantryImportColumn *column = &table->columns[k];

          conventions.marks |= 1 << column->form.mark;
          if (column->survey.n_unordered > column->survey.n_dotted)
            conventions.orders |= 1 << column->form.dates;
          conventions.undated |=
              column->meaning == GANTRY_MEANING_NOW && column->form.dates == GANTRY_DATES_PLAIN;
        }
    }
  return conventions;
}

/* The one decided value in a set of bits; 0 when it has none, or several. */
static int
get_only (guint values)
{
  values &= ~1u;
  return values != 0 && (values & (values - 1)) == 0 ? g_bit_nth_lsf (values, -1) : 0;
}

static void
follow_conventions (const GantryImportTable *table, GantryImportColumn *column,
                    Conventions conventions)
{
  const GantrySurvey *survey = &column->survey;
  GantryForm *form = &column->form;

  if (form->dates == GANTRY_DATES_NONE && survey->n_unordered > 0)
    form->dates = get_only (conventions.orders);
  else if (form->dates == GANTRY_DATES_NONE && survey->n_serials > 0 && conventions.undated)
    form->dates = GANTRY_DATES_PLAIN;
  /* Beside real dates, bare numbers are dates that lost their format. */
  else if (form->dates == GANTRY_DATES_NONE && survey->n_serials > 0 && survey->n_stored_dates > 0)
    form->dates = table->workbook->from_1904 ? GANTRY_DATES_SERIAL_1904 : GANTRY_DATES_SERIAL_1900;

  if (form->mark == GANTRY_MARK_NONE)
    form->mark = get_only (conventions.marks);
  /* Where commas separate the cells, points mark decimals. But nobody orders 1.200 pieces. */
  if (form->mark == GANTRY_MARK_NONE && table->workbook->separator == ','
      && (column->meaning == GANTRY_MEANING_QUANTITY) == survey->doubtful_comma)
    form->mark = GANTRY_MARK_POINT;
}

static void
ask (GantryNotes *notes, const GantryImportTable *table, int index)
{
  static const struct
  {
    GantryAspect aspect;
    guint answers;
  } offers[] = {
    [GANTRY_DOUBT_MARK] = { GANTRY_ASPECT_MARK, 1 << GANTRY_MARK_POINT | 1 << GANTRY_MARK_COMMA },
    [GANTRY_DOUBT_DAY_MONTH] = { GANTRY_ASPECT_DATES, ORDERS & ~(1 << GANTRY_DATES_YEAR_FIRST) },
    [GANTRY_DOUBT_YEAR] = { GANTRY_ASPECT_DATES, ORDERS },
    [GANTRY_DOUBT_SERIAL] = { GANTRY_ASPECT_DATES, COUNTS },
  };
  const GantryImportColumn *column = &table->columns[index];
  GantryFormDoubt doubt = gantry_survey_find_doubt (&column->survey, column->form);

  if (doubt == GANTRY_DOUBT_NONE)
    return;

  g_autofree char *question = gantry_survey_word_doubt (&column->survey, doubt);

  gantry_notes_add (notes, GANTRY_NOTE_QUESTION, gantry_place_of_column (table, index), "%s",
                    question);
  gantry_notes_offer (notes, offers[doubt].aspect, offers[doubt].answers);
}

/* A spreadsheet that opens 03/04/2027 and 24/03/2027 the wrong way round turns only the first into
 * a date, and swaps its day and month. */
static void
warn_of_swapped_dates (GantryNotes *notes, const GantryImportTable *table, int index)
{
  const GantrySurvey *survey = &table->columns[index].survey;

  if (survey->n_stored_dates > 0 && survey->n_stored_late_days == 0 && survey->n_unordered > 0)
    gantry_notes_add (notes, GANTRY_NOTE_WARNING, gantry_place_of_column (table, index),
                      _ ("Some dates are text and others are not. The spreadsheet may have swapped "
                         "day and month in those that it converted: check them."));
}

/* The times of a packed route, as in "25-40-15". */
static gboolean
is_bare_list (const GantryImportTable *table, int index)
{
  return gantry_import_table_has (table, GANTRY_MEANING_ROUTE) && table->rows->len > 0
         && !g_regex_match_simple (
             "[\\pL:]",
             gantry_sheet_get (table->sheet, gantry_import_table_row (table, 0), index).text, 0, 0);
}

static gboolean
lacks_unit (const GantryImportTable *table, int index)
{
  const GantryImportColumn *column = &table->columns[index];
  int speaker = is_follower (table, index) ? table->first_of[GANTRY_MEANING_GRID] : index;

  return get_type (table, index) == GANTRY_VALUE_DURATION
         && (table->columns[speaker].survey.n_bare > 0 || is_bare_list (table, index))
         && column->form.unit == GANTRY_UNIT_NONE && column->unit_column == GANTRY_NO_COLUMN;
}

static gboolean
looks_like_seconds (const GantryImportTable *table)
{
  GantryDecimal longest = 0, value;

  for (int i = 0; i < table->n_columns; i++)
    for (guint k = 0; k < table->rows->len && lacks_unit (table, i); k++)
      if (gantry_read_duration (
              gantry_sheet_get (table->sheet, gantry_import_table_row (table, k), i),
              table->columns[i].form, &value)
          && value > 0)
        {
          if (value % GANTRY_DECIMAL (60) != 0 || value < GANTRY_DECIMAL (SHORTEST_LIKELY_SECONDS))
            return FALSE;
          longest = MAX (longest, value);
        }
  return longest >= GANTRY_DECIMAL (LONGEST_LIKELY_SECONDS);
}

/* Whole numbers for whole jobs, too large for hours and too small for seconds, in a table that
 * names no other unit. */
static gboolean
can_only_be_minutes (const GantryImportTable *table, int index)
{
  GantryDecimal longest = 0, value;
  int n_long = 0, n_short = 0;

  for (int i = 0; i < table->n_columns; i++)
    if (get_type (table, i) == GANTRY_VALUE_DURATION
        && table->columns[i].form.unit != GANTRY_UNIT_NONE
        && table->columns[i].form.unit != GANTRY_UNIT_MINUTES)
      return FALSE;
  for (int i = 0; i < table->n_columns; i++)
    for (guint k = 0;
         k < table->rows->len && table->columns[i].meaning == table->columns[index].meaning; k++)
      if (gantry_read_duration (
              gantry_sheet_get (table->sheet, gantry_import_table_row (table, k), i),
              table->columns[i].form, &value)
          && value > 0)
        {
          if (value % GANTRY_DECIMAL_ONE != 0)
            return FALSE;
          (*(value >= GANTRY_DECIMAL (USUAL_MINUTES) ? &n_long : &n_short))++;
          longest = MAX (longest, value);
        }
  return table->columns[index].meaning != GANTRY_MEANING_EACH && n_long > n_short
         && longest > GANTRY_DECIMAL (LONGEST_LIKELY_HOURS)
         && longest <= GANTRY_DECIMAL (GANTRY_MINUTES_PER_DAY);
}

static gboolean
has_unitless_dates (const GantryImportTable *table)
{
  for (int i = 0; i < table->n_columns; i++)
    if (table->columns[i].form.dates == GANTRY_DATES_PLAIN
        && table->columns[i].form.unit == GANTRY_UNIT_NONE)
      return TRUE;
  return FALSE;
}

/* Without dates or shifts to set them against, times in any one unit give the same plan. */
static gboolean
units_matter (const GantryRecognition *recognition)
{
  for (guint i = 0; i < recognition->tables->len; i++)
    {
      const GantryImportTable *table = g_ptr_array_index (recognition->tables, i);

      for (int k = 0; k < table->n_columns; k++)
        if (table->columns[k].survey.n_dates + table->columns[k].survey.n_serials > 0
            || table->shape == GANTRY_SHAPE_SHIFTS
            || (get_type (table, k) == GANTRY_VALUE_DURATION
                && table->columns[k].form.unit != GANTRY_UNIT_NONE
                && table->columns[k].form.unit != GANTRY_UNIT_MINUTES))
          return TRUE;
    }
  return recognition->into != NULL && recognition->into->now.kind != GANTRY_MOMENT_NONE
         && gantry_project_count (recognition->into, GANTRY_ROW_JOB) > 0;
}

static void
note_missing_units (GantryNotes *notes, const GantryImportTable *table, gboolean matters)
{
  gboolean doubtful = looks_like_seconds (table);
  gboolean grid_noted = FALSE;

  for (int i = 0; i < table->n_columns && !has_unitless_dates (table); i++)
    {
      const GantryImportColumn *column = &table->columns[i];
      GantryPlace place = gantry_place_of_column (
          table, column->meaning == GANTRY_MEANING_GRID ? GANTRY_NO_COLUMN : i);

      if (column->meaning == GANTRY_MEANING_GRID && grid_noted)
        continue;
      if (lacks_unit (table, i) && doubtful)
        gantry_notes_add (notes, GANTRY_NOTE_QUESTION, place,
                          _ ("The times name no unit, and are so long that they may be seconds. "
                             "What is their unit?"));
      else if (lacks_unit (table, i) && matters && !can_only_be_minutes (table, i))
        gantry_notes_add (notes, GANTRY_NOTE_QUESTION, place,
                          _ ("The times name no unit. What is it?"));
      else if (lacks_unit (table, i))
        gantry_notes_add (notes, GANTRY_NOTE_WARNING, place,
                          _ ("The times name no unit, and are read as minutes."));
      else if (column->meaning == GANTRY_MEANING_SPEED && column->form.unit == GANTRY_UNIT_NONE
               && column->survey.n_values > 0)
        gantry_notes_add (notes, matters ? GANTRY_NOTE_QUESTION : GANTRY_NOTE_WARNING, place,
                          matters
                              ? _ ("The speeds name no unit. In what time are so many pieces made?")
                              : _ ("The speeds name no unit, and are read as pieces per minute."));
      else
        continue;
      gantry_notes_offer (notes, GANTRY_ASPECT_UNIT, USUAL_UNITS);
      grid_noted |= column->meaning == GANTRY_MEANING_GRID;
    }
}

/* The unit of the first times of steps that state one. */
static GantryUnit
find_unit_of_work (const GPtrArray *tables)
{
  for (guint i = 0; i < tables->len; i++)
    {
      const GantryImportTable *table = g_ptr_array_index (tables, i);
      int times = MAX (table->first_of[GANTRY_MEANING_TIME], table->first_of[GANTRY_MEANING_GRID]);

      if (times != GANTRY_NO_COLUMN && table->shape <= GANTRY_SHAPE_CHOICE_GRID
          && table->columns[times].form.unit != GANTRY_UNIT_NONE)
        return table->columns[times].form.unit;
    }
  return GANTRY_UNIT_NONE;
}

/* With times in hours, a due date of 12 is in hours too. */
static void
share_unit_with_dates (GantryImportTable *table, GantryUnit unit, GantryNotes *notes)
{
  for (int i = 0; i < table->n_columns && unit != GANTRY_UNIT_NONE; i++)
    if (table->columns[i].form.dates == GANTRY_DATES_PLAIN
        && table->columns[i].form.unit == GANTRY_UNIT_NONE)
      {
        table->columns[i].form.unit = unit;
        if (unit == GANTRY_UNIT_MINUTES)
          continue;
        gantry_notes_add (
            notes, GANTRY_NOTE_WARNING, gantry_place_of_column (table, i),
            _ ("The numbers name no unit, and are read in that of the steps’ times."));
        gantry_notes_offer (notes, GANTRY_ASPECT_UNIT,
                            1 << GANTRY_UNIT_MINUTES | 1 << GANTRY_UNIT_HOURS
                                | 1 << GANTRY_UNIT_DAYS);
      }
}

static void
settle_table (GantryImportTable *table, Conventions conventions, GantryUnit unit_of_work,
              GantryNotes *notes)
{
  for (int i = 0; i < table->n_columns; i++)
    if (is_follower (table, i))
      table->columns[i].form.mark = table->columns[table->first_of[GANTRY_MEANING_GRID]].form.mark;
    else
      {
        follow_conventions (table, &table->columns[i], conventions);
        ask (notes, table, i);
        warn_of_swapped_dates (notes, table, i);
      }
  share_unit_with_dates (table, unit_of_work, notes);
}

void
gantry_decide_forms (GantryRecognition *recognition)
{
  const GantryWorkbook *workbook = NULL;
  Conventions conventions = { 0 };

  for (guint i = 0; i < recognition->tables->len; i++)
    {
      GantryImportTable *table = g_ptr_array_index (recognition->tables, i);
      GantryUnit unit = get_table_unit (table);

      survey_columns (table);
      for (int k = 0; k < table->n_columns; k++)
        decide_column (table, k, recognition->choices, unit);
    }

  GantryUnit unit_of_work = find_unit_of_work (recognition->tables);

  for (guint i = 0; i < recognition->tables->len; i++)
    {
      GantryImportTable *table = g_ptr_array_index (recognition->tables, i);

      if (i == 0 || table->workbook != workbook)
        conventions = gather_conventions (recognition, table->workbook);
      workbook = table->workbook;
      settle_table (table, conventions, unit_of_work, recognition->notes);
    }

  gboolean matters = units_matter (recognition);

  for (guint i = 0; i < recognition->tables->len; i++)
    note_missing_units (recognition->notes, g_ptr_array_index (recognition->tables, i), matters);
}
