/* Drops the rows of a table that are not its data, and names each. A row that might be data stays:
 * it is then a fault, which is better than an order that is missing. */

#include "config.h"

#include <glib/gi18n.h>
#include <string.h>

#include "io/spreadsheet/import/vocabulary.h"
#include "io/spreadsheet/recognition/contents.h"
#include "io/spreadsheet/recognition/recognition.h"

#define MAX_WORD_BYTES 24

/* The meanings that show a row to be data, whatever else it says. */
#define STEP_MARKS (GANTRY_MEANS (SEQUENCE) | GANTRY_MEANS (OPERATION) | GANTRY_MEANS (MACHINE))
#define AMOUNTS                                                                                    \
  (GANTRY_MEANS (NONE) | GANTRY_MEANS (QUANTITY) | GANTRY_MEANS (WEIGHT) | GANTRY_MEANS (TIME)     \
   | GANTRY_MEANS (EACH) | GANTRY_MEANS (SETUP) | GANTRY_MEANS (WAIT) | GANTRY_MEANS (GRID)        \
   | GANTRY_MEANS (MADE) | GANTRY_MEANS (LEFT) | GANTRY_MEANS (COUNT) | GANTRY_MEANS (SPEED))

typedef struct
{
  int n_filled;
  int first;
  GantryMeanings meanings; /* Of the filled cells after the first. */
} Row;

static Row
describe_row (const GantryImportTable *table, int row)
{
  Row found = { 0 };

  for (int column = 0; column < gantry_sheet_get_width (table->sheet, row); column++)
    if (gantry_sheet_get (table->sheet, row, column).content != GANTRY_CONTENT_EMPTY)
      {
        if (found.n_filled++ == 0)
          found.first = column;
        else
          found.meanings |= GANTRY_MEANING_BIT (table->columns[column].meaning);
      }
  return found;
}

/* "Total", "Grand total:", "Total hours" or "SO-1001 Total". */
static gboolean
says_total (const char *text)
{
  char word[MAX_WORD_BYTES];

  for (gsize length = 0; *text != '\0'; text += length + (text[length] != '\0'))
    {
      length = strcspn (text, " :()");
      g_strlcpy (word, text, MIN (length + 1, sizeof word));
      if (*word != '=' && g_utf8_validate (word, -1, NULL)
          && gantry_vocabulary_has (GANTRY_WORD_TOTAL, word))
        return TRUE;
    }
  return FALSE;
}

static gboolean
repeats_header (const GantryImportTable *table, int row)
{
  for (int column = 0; column < table->n_columns; column++)
    if (!g_str_equal (gantry_sheet_get (table->sheet, row, column).text,
                      table->columns[column].title))
      return FALSE;
  return TRUE;
}

static gboolean
is_rule (const GantryImportTable *table, int row)
{
  for (int column = 0; column < gantry_sheet_get_width (table->sheet, row); column++)
    {
      const char *text = gantry_sheet_get (table->sheet, row, column).text;

      if (text[strspn (text, "-=_")] != '\0')
        return FALSE;
    }
  return table->shape != GANTRY_SHAPE_MACHINES;
}

/* Whether the cell is the sum of those above it, to within their rounding. */
static gboolean
is_sum (const GantryImportTable *table, guint index, int column)
{
  GantrySurvey survey = { .type = GANTRY_VALUE_DURATION };
  GantryForm form = { 0 };
  double sum = 0, last = 0;

  for (guint i = 0; i <= index; i++)
    gantry_survey_add (&survey,
                       gantry_sheet_get (table->sheet, gantry_import_table_row (table, i), column));
  gantry_survey_decide (&survey, &form);
  for (guint i = 0; i <= index; i++)
    {
      GantrySheetCell cell =
          gantry_sheet_get (table->sheet, gantry_import_table_row (table, i), column);
      GantryDecimal value;

      sum += last;
      last = gantry_read_duration (cell, form, &value) ? (double) value : 0;
    }
  return index >= 2 && last > 0 && ABS (last - sum) <= sum / 1000;
}

static gboolean
is_total (const GantryImportTable *table, guint index, Row found)
{
  int row = gantry_import_table_row (table, index);
  GantrySheetCell first = gantry_sheet_get (table->sheet, row, found.first);
  GantryMeanings first_means = GANTRY_MEANING_BIT (table->columns[found.first].meaning);

  if (index + 1 == table->rows->len && gantry_is_value (first))
    return !((found.meanings | first_means) & ~AMOUNTS)
           && (table->first_of[GANTRY_MEANING_JOB] != GANTRY_NO_COLUMN
               || gantry_import_table_has (table, GANTRY_MEANING_MACHINE))
           && is_sum (table, index, found.first);
  if (!says_total (first.text))
    return FALSE;
  for (int column = found.first + 1; column < table->n_columns; column++)
    {
      GantrySheetCell cell = gantry_sheet_get (table->sheet, row, column);
      GantryMeaning meaning = table->columns[column].meaning;

      if (meaning != GANTRY_MEANING_NONE && !gantry_is_no_value (cell)
          && cell.content != GANTRY_CONTENT_ERROR && *cell.text != '='
          && (!gantry_is_length_of_time (cell)
              || (meaning == GANTRY_MEANING_MACHINE && index + 1 < table->rows->len)))
        return FALSE;
    }
  return table->shape < GANTRY_SHAPE_SETUP_LIST
         && (found.n_filled > 1 || table->shape != GANTRY_SHAPE_MACHINES);
}

/* Whether a row of one cell is a heading or a footnote. */
static gboolean
is_aside (const GantryImportTable *table, guint index, Row found, guint n_to_last_full)
{
  int row = gantry_import_table_row (table, index);
  GantrySheetCell cell = gantry_sheet_get (table->sheet, row, found.first);
  GantryMeaning meaning = table->columns[found.first].meaning;
  gboolean below_gap = gantry_sheet_get_width (table->sheet, row - 1) == 0;
  gboolean is_sentence =
      strchr (cell.text, ' ') != strrchr (cell.text, ' ') || strpbrk (cell.text, ":*#") != NULL;

  if (found.n_filled > 1 || n_to_last_full == 0 || gantry_is_value (cell))
    return FALSE;
  if (meaning == GANTRY_MEANING_NONE || cell.text[strspn (cell.text, "-=_* ")] == '\0')
    return TRUE;
  if (table->shape == GANTRY_SHAPE_MACHINES || table->shape == GANTRY_SHAPE_SHIFTS)
    return index >= n_to_last_full && below_gap && is_sentence;
  if (index >= n_to_last_full)
    return below_gap || is_sentence;

  /* The name of a job alone on its row heads the steps below it, unless those name their own. */
  return is_sentence && !(GANTRY_MEANING_BIT (meaning) & STEP_MARKS)
         && gantry_sheet_get (table->sheet, gantry_import_table_row (table, index + 1), found.first)
                    .content
                != GANTRY_CONTENT_EMPTY;
}

void
gantry_drop_other_rows (GantryImportTable *table, GantryNotes *notes)
{
  g_autoptr (GArray) kept = g_array_new (FALSE, FALSE, sizeof (int));
  guint n_to_last_full = table->rows->len;

  if (table->shape == GANTRY_SHAPE_NONE || table->shape == GANTRY_SHAPE_DETAILS)
    return;
  while (n_to_last_full > 0
         && describe_row (table, gantry_import_table_row (table, n_to_last_full - 1)).n_filled < 2)
    n_to_last_full--;

  for (guint i = 0; i < table->rows->len; i++)
    {
      GantryPlace place = { table, gantry_import_table_row (table, i), GANTRY_NO_COLUMN };
      Row found = describe_row (table, place.row);
      const char *text = gantry_sheet_get (table->sheet, place.row, found.first).text;

      if (repeats_header (table, place.row))
        gantry_notes_add (notes, GANTRY_NOTE_REMARK, place, _ ("Skipped as a repeated header."));
      else if (found.n_filled > 1 && is_rule (table, place.row))
        gantry_notes_add (notes, GANTRY_NOTE_REMARK, place, _ ("Skipped as a row of dashes."));
      else if (is_total (table, i, found))
        gantry_notes_add (notes, GANTRY_NOTE_REMARK, place, _ ("Skipped as a row of totals: “%s”."),
                          text);
      else if (is_aside (table, i, found, n_to_last_full))
        gantry_notes_add (notes, GANTRY_NOTE_REMARK, place,
                          _ ("Skipped as a heading or a footnote: “%s”."), text);
      else
        g_array_append_val (kept, place.row);
    }
  g_array_unref (table->rows);
  table->rows = g_steal_pointer (&kept);
}
