#include "io/spreadsheet/import/table.h"

#include <string.h>

#include "io/spreadsheet/import/vocabulary.h"
#include "io/spreadsheet/values/numbers.h"
#include "io/spreadsheet/values/words.h"
#include "io/spreadsheet/workbook-file.h"
#include "model/wording.h"

static int
measure_width (const GantrySheet *sheet, int header_row, GArray *rows)
{
  int width = gantry_sheet_get_width (sheet, header_row);

  for (guint i = 0; i < rows->len; i++)
    width = MAX (width, gantry_sheet_get_width (sheet, g_array_index (rows, int, i)));
  return width;
}

GantryImportTable *
gantry_import_table_new (GantryWorkbook *workbook, const GantrySheet *sheet, int header_row,
                         GArray *rows)
{
  GantryImportTable *table = g_new0 (GantryImportTable, 1);

  table->workbook = gantry_workbook_ref (workbook);
  table->sheet = sheet;
  table->title = "";
  table->name = sheet->name;
  table->header_row = header_row;
  table->rows = rows;
  table->n_columns = measure_width (sheet, header_row, rows);
  table->columns = g_new0 (GantryImportColumn, table->n_columns);
  for (int meaning = 0; meaning < GANTRY_N_MEANINGS; meaning++)
    table->first_of[meaning] = GANTRY_NO_COLUMN;

  g_autofree const char **plain = g_new (const char *, table->n_columns + 1);

  for (int i = 0; i < table->n_columns; i++)
    plain[i] = gantry_sheet_get (sheet, header_row, i).text;
  gantry_vocabulary_rename (plain, table->n_columns);
  for (int i = 0; i < table->n_columns; i++)
    {
      GantryImportColumn *column = &table->columns[i];

      column->title = gantry_sheet_get (sheet, header_row, i).text;
      column->plain = plain[i];
      column->unit_column = GANTRY_NO_COLUMN;
      column->empty = *column->title == '\0';
      if (!column->empty)
        column->header = gantry_column_header_parse (column->plain);
    }
  for (guint i = 0; i < rows->len; i++)
    {
      int row = gantry_import_table_row (table, i);

      for (int column = 0; column < gantry_sheet_get_width (sheet, row); column++)
        if (gantry_sheet_get (sheet, row, column).content != GANTRY_CONTENT_EMPTY)
          table->columns[column].empty = FALSE;
    }
  return table;
}

void
gantry_import_table_free (GantryImportTable *table)
{
  gantry_workbook_unref (table->workbook);
  g_array_unref (table->rows);
  g_free (table->columns);
  g_free (table->signature);
  g_free (table);
}

void
gantry_import_table_set_meaning (GantryImportTable *table, int column, GantryMeaning meaning)
{
  GantryMeaning old = table->columns[column].meaning;

  table->columns[column].meaning = meaning;
  if (table->first_of[old] == column)
    {
      int next = column;

      while (next < table->n_columns && table->columns[next].meaning != old)
        next++;
      table->first_of[old] = next < table->n_columns ? next : GANTRY_NO_COLUMN;
    }
  if (meaning != GANTRY_MEANING_NONE
      && (!gantry_import_table_has (table, meaning) || column < table->first_of[meaning]))
    table->first_of[meaning] = column;
}

GArray *
gantry_import_table_find_all (const GantryImportTable *table, GantryMeaning meaning)
{
  GArray *found = g_array_new (FALSE, FALSE, sizeof (int));

  for (int column = 0; column < table->n_columns; column++)
    if (table->columns[column].meaning == meaning && !table->columns[column].empty)
      g_array_append_val (found, column);
  return found;
}

int
gantry_import_table_get_left (const GantryImportTable *table)
{
  int column = 0;

  while (column < table->n_columns - 1 && table->columns[column].empty)
    column++;
  return column;
}

gboolean
gantry_import_table_mentions (const GantryImportTable *table, const char *stems)
{
  const char *corner = table->columns[gantry_import_table_get_left (table)].title;
  g_autofree char *all = g_strconcat (table->name, table->title, corner, NULL);
  g_autofree char *key = gantry_words_key (all);
  g_auto (GStrv) list = g_strsplit (stems, " ", -1);

  for (int i = 0; list[i] != NULL; i++)
    if (strstr (key, list[i]) != NULL)
      return TRUE;
  return FALSE;
}

char *
gantry_import_table_dup_stem (const GantryImportTable *table)
{
  const char *dot = strrchr (table->name, '.');

  if (dot != NULL && dot > table->name
      && (gantry_is_spreadsheet_name (table->name) || g_str_equal (dot, ".txt")))
    return g_strndup (table->name, dot - table->name);
  return g_strdup (table->name);
}

GantryForm
gantry_import_table_get_form (const GantryImportTable *table, int row, int column)
{
  const GantryImportColumn *source = &table->columns[column];
  GantryForm form = source->form;

  if (source->unit_column != GANTRY_NO_COLUMN)
    form.unit =
        gantry_unit_from_word (gantry_sheet_get (table->sheet, row, source->unit_column).text);
  return form;
}

gboolean
gantry_import_table_read_moment (const GantryImportTable *table, int row, int column,
                                 GantryMoment *moment)
{
  const GantryImportColumn *source = &table->columns[column];

  if (!gantry_read_moment (gantry_sheet_get (table->sheet, row, column), source->form, moment))
    return FALSE;
  /* Databases have no dates without a time. */
  if (moment->kind == GANTRY_MOMENT_WALL && source->survey.n_midnights > 0
      && source->survey.n_midnights == source->survey.n_times
      && moment->minutes % GANTRY_MINUTES_PER_DAY == 0 && table->shape < GANTRY_SHAPE_EXCEPTIONS)
    moment->kind = GANTRY_MOMENT_DATE;
  return TRUE;
}

/* With the month's name and the year, so that a date that was misread stands out. */
static char *
word_moment (GantryMoment moment)
{
  if (moment.kind == GANTRY_MOMENT_PLAIN)
    return gantry_moment_to_string (moment);

  g_autoptr (GDateTime) time = g_date_time_new_from_unix_utc (moment.minutes * 60);

  return g_date_time_format (time,
                             moment.kind == GANTRY_MOMENT_DATE ? "%-d %b %Y" : "%-d %b %Y %H:%M");
}

char *
gantry_import_table_word_cell (const GantryImportTable *table, int row, int column)
{
  const GantryImportColumn *source = &table->columns[column];
  GantrySheetCell cell = gantry_sheet_get (table->sheet, row, column);
  GantryValueType type = gantry_meaning_get_type (source->meaning, table->shape);
  GantryDecimal value;
  GantryMoment moment;

  if (gantry_survey_find_doubt (&source->survey, source->form) != GANTRY_DOUBT_NONE)
    return g_strdup (cell.text);
  if (type == GANTRY_VALUE_NUMBER && gantry_read_number (cell, source->form, &value))
    return gantry_number_word (value);
  if (type == GANTRY_VALUE_DURATION
      && gantry_read_duration (cell, gantry_import_table_get_form (table, row, column), &value))
    return gantry_duration_word (value);
  if (type == GANTRY_VALUE_MOMENT && gantry_import_table_read_moment (table, row, column, &moment))
    return word_moment (moment);
  return g_strdup (cell.text);
}
