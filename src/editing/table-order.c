/* Which records a table shows, and in what order. */

#include "editing/names.h"
#include "editing/table-private.h"

#include <string.h>

typedef struct
{
  gboolean empty;
  gint64 value;
  char *text;
} SortKey;

typedef struct
{
  const SortKey *keys; /* For each record. */
  int sign;
} Sorting;

static gboolean
passes_filter (const GantryDataTable *table, int record)
{
  g_autoptr (GString) line = g_string_new (NULL);

  for (int column = 0; column < table->n_columns; column++)
    {
      g_auto (GantryTableCell) cell = { 0 };

      gantry_data_table_read (table, record, column, &cell);
      if (cell.text != NULL)
        g_string_append_c (g_string_append (line, cell.text), ' ');
    }

  g_autofree char *folded = gantry_spelling_fold (line->str);

  for (char **word = table->filter; *word != NULL; word++)
    if (strstr (folded, *word) == NULL)
      return FALSE;
  return TRUE;
}

static int
compare_records (gconstpointer a, gconstpointer b, gpointer data)
{
  const Sorting *sorting = data;
  const SortKey *first = &sorting->keys[*(const int *) a];
  const SortKey *second = &sorting->keys[*(const int *) b];

  if (first->empty || second->empty)
    return first->empty - second->empty;
  if (first->value != second->value)
    return first->value < second->value ? -sorting->sign : sorting->sign;
  return sorting->sign * g_strcmp0 (first->text, second->text);
}

static void
sort_rows (GantryDataTable *table)
{
  gboolean by_text = table->columns[table->sort_column].type == GANTRY_COLUMN_TEXT;
  g_autofree SortKey *keys = g_new0 (SortKey, table->n_records);
  Sorting sorting = { keys, table->descending ? -1 : 1 };

  for (int record = 0; record < table->n_records; record++)
    {
      g_auto (GantryTableCell) cell = { 0 };

      gantry_data_table_read (table, record, table->sort_column, &cell);
      keys[record] =
          (SortKey){ .empty = cell.text == NULL && cell.value == 0, .value = cell.value };
      if (by_text && cell.text != NULL)
        keys[record].text = gantry_text_sort_key (cell.text);
    }

  g_array_sort_with_data (table->order, compare_records, &sorting);
  for (int record = 0; record < table->n_records; record++)
    g_free (keys[record].text);
}

void
gantry_data_table_arrange (GantryDataTable *table)
{
  g_array_set_size (table->order, 0);
  for (int record = 0; record < table->n_records; record++)
    if (table->filter == NULL || passes_filter (table, record))
      g_array_append_val (table->order, record);
  if (table->sort_column >= 0 && table->n_records > 0)
    sort_rows (table);
}

void
gantry_data_table_sort (GantryDataTable *table, int column, gboolean descending)
{
  g_return_if_fail (gantry_data_table_has_named_rows (table) && column < table->n_columns);

  table->sort_column = column;
  table->descending = descending;
  gantry_data_table_arrange (table);
}

int
gantry_data_table_get_sort (const GantryDataTable *table, gboolean *descending)
{
  if (descending != NULL)
    *descending = table->descending;
  return table->sort_column;
}

void
gantry_data_table_filter (GantryDataTable *table, const char *words)
{
  g_return_if_fail (gantry_data_table_has_named_rows (table));

  g_autofree char *tidy = gantry_text_to_line (words);
  g_autofree char *folded = gantry_spelling_fold (tidy);

  g_strfreev (table->filter);
  table->filter = *folded != '\0' ? g_strsplit (folded, " ", -1) : NULL;
  gantry_data_table_arrange (table);
}

int
gantry_data_table_get_n_hidden (const GantryDataTable *table)
{
  return table->n_records - gantry_data_table_get_n_rows (table);
}
