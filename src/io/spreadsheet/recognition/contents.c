#include "io/spreadsheet/recognition/contents.h"

#include <string.h>

#include "io/spreadsheet/values/dates.h"
#include "io/spreadsheet/values/numbers.h"
#include "io/spreadsheet/values/words.h"

#define SAMPLE_ROWS 200

gboolean
gantry_is_whole_number (GantrySheetCell cell)
{
  return *cell.text != '\0' && cell.text[strspn (cell.text, "0123456789")] == '\0';
}

gboolean
gantry_is_length_of_time (GantrySheetCell cell)
{
  GantryDecimal minutes;
  GantryTimeBasis basis;
  g_autofree char *bare = gantry_split_time_basis (cell.text, &basis);

  cell.text = bare != NULL ? bare : cell.text + (*cell.text == '-');
  return gantry_read_duration (cell, (GantryForm){ .mark = GANTRY_MARK_POINT }, &minutes)
         || gantry_read_duration (cell, (GantryForm){ .mark = GANTRY_MARK_COMMA }, &minutes);
}

gboolean
gantry_is_number (GantrySheetCell cell)
{
  GantryDecimal value;

  return gantry_scan_number (cell.text, GANTRY_MARK_POINT, &value)
         || gantry_scan_number (cell.text, GANTRY_MARK_COMMA, &value);
}

gboolean
gantry_is_filled (GantrySheetCell cell)
{
  return TRUE;
}

gboolean
gantry_is_date (GantrySheetCell cell)
{
  GantryWrittenDate date;

  return gantry_scan_date (cell.text, &date);
}

gboolean
gantry_is_written_date (GantrySheetCell cell)
{
  GantryWrittenDate date;
  GantryMoment moment;

  return gantry_scan_date (cell.text, &date)
         && (gantry_written_date_resolve (&date, GANTRY_DATES_DAY_FIRST, &moment)
             || gantry_written_date_resolve (&date, GANTRY_DATES_MONTH_FIRST, &moment));
}

gboolean
gantry_is_time_of_day (GantrySheetCell cell)
{
  int minute;

  return gantry_scan_time_of_day (cell.text, &minute);
}

gboolean
gantry_is_value (GantrySheetCell cell)
{
  return strpbrk (cell.text, "0123456789") != NULL
         && (gantry_is_bare_number (cell.text) || gantry_is_length_of_time (cell)
             || gantry_is_date (cell));
}

/* Tests each cell with @test, or else looks for it in @keys. */
static gboolean
most_pass (const GantryImportTable *table, int column, GantryCellTest *test, GHashTable *keys)
{
  int balance = 0;

  for (guint i = 0; i < MIN (table->rows->len, SAMPLE_ROWS); i++)
    {
      GantrySheetCell cell =
          gantry_sheet_get (table->sheet, gantry_import_table_row (table, i), column);

      if (!gantry_is_no_value (cell))
        balance += (test != NULL ? test (cell) : gantry_keys_contain (keys, cell.text)) ? 1 : -1;
    }
  return balance > 0;
}

gboolean
gantry_mostly_holds (const GantryImportTable *table, int column, GantryCellTest *test)
{
  return most_pass (table, column, test, NULL);
}

gboolean
gantry_mostly_names (const GantryImportTable *table, int column, GHashTable *keys)
{
  return most_pass (table, column, NULL, keys);
}

GHashTable *
gantry_keys_new (void)
{
  return g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
}

void
gantry_keys_add (GHashTable *keys, const char *text)
{
  if (text != NULL && *text != '\0')
    g_hash_table_add (keys, gantry_words_key (text));
}

void
gantry_keys_add_column (GHashTable *keys, const GantryImportTable *table, int column)
{
  for (guint i = 0; i < table->rows->len; i++)
    gantry_keys_add (
        keys, gantry_sheet_get (table->sheet, gantry_import_table_row (table, i), column).text);
}

gboolean
gantry_keys_contain (GHashTable *keys, const char *text)
{
  g_autofree char *key = gantry_words_key (text);

  return *text != '\0' && g_hash_table_contains (keys, key);
}

gboolean
gantry_counts_steps (const GantryImportTable *table, int column, int owner)
{
  const char *current = "";
  double previous = 0;
  int n_rises = 0, n_stalls = 0, n_restarts = 0, n_owners = 0;

  for (guint i = 0; i < MIN (table->rows->len, SAMPLE_ROWS); i++)
    {
      int row = gantry_import_table_row (table, i);
      const char *name = gantry_sheet_get (table->sheet, row, owner).text;
      GantrySheetCell cell = gantry_sheet_get (table->sheet, row, column);
      double number = g_ascii_strtod (cell.text, NULL);
      gboolean same_owner = n_owners > 0 && (*name == '\0' || g_str_equal (name, current));

      if (!gantry_is_whole_number (cell))
        continue;
      n_rises += same_owner && number > previous;
      n_stalls += same_owner && number <= previous;
      n_restarts += !same_owner && n_owners > 0 && number <= previous;
      n_owners += !same_owner;
      current = *name != '\0' ? name : current;
      previous = number;
    }
  return n_rises > n_stalls && n_restarts > 0;
}

gboolean
gantry_counts_in_tens (const GantryImportTable *table, int column)
{
  guint64 step = 0, previous = 0;

  for (guint i = 0; i < MIN (table->rows->len, SAMPLE_ROWS); i++)
    {
      const char *text =
          gantry_sheet_get (table->sheet, gantry_import_table_row (table, i), column).text;
      guint64 number = g_ascii_strtoull (text, NULL, 10);

      step = i == 0 ? number : step;
      if ((step != 1 && step != 10) || (number != step && number != previous + step))
        return FALSE;
      previous = number;
    }
  return gantry_counts_steps (table, column, table->first_of[GANTRY_MEANING_JOB]);
}

GStrv
gantry_split_route (const char *text)
{
  static const char *const separators[] = { "->", "→", ">", " - ", ";", "|",
                                            ", ", "–", "-", "/",   ",", " " };
  gsize i = 0;

  while (i + 1 < G_N_ELEMENTS (separators) && strstr (text, separators[i]) == NULL)
    i++;

  GStrv parts = g_strsplit (text, separators[i], -1);

  for (char **part = parts; *part != NULL; part++)
    g_strstrip (*part);
  return parts;
}

guint
gantry_count_names (const GantryImportTable *table, int column)
{
  g_autoptr (GHashTable) names = gantry_keys_new ();

  gantry_keys_add_column (names, table, column);
  return g_hash_table_size (names);
}
