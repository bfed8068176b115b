#include <string.h>

#include "io/spreadsheet/recognition/contents.h"
#include "io/spreadsheet/recognition/recognition.h"
#include "io/spreadsheet/values/words.h"

#define SAMPLE_ROWS 50
#define ROUTING_NAMES (GANTRY_MEANS (ROUTING) | GANTRY_MEANS (PRODUCT))

static gboolean
has_header (const GantryImportTable *table, const char *title)
{
  for (int i = 0; i < table->n_columns; i++)
    if (g_ascii_strcasecmp (table->columns[i].title, title) == 0)
      return TRUE;
  return FALSE;
}

/* After machines A, B and C, D is no due date. */
static void
correct_alphabet (GantryImportTable *table)
{
  if (has_header (table, "a") && has_header (table, "b") && has_header (table, "c"))
    for (int i = 0; i < table->n_columns; i++)
      if (strlen (table->columns[i].title) == 1)
        table->columns[i].header = (GantryColumnHeader){ 0 };
}

/* "Order" beside a product may be that of its steps, which start again for each product. */
static void
correct_step_order (GantryImportTable *table)
{
  int product = gantry_find_sure_column (table, ROUTING_NAMES);

  for (int i = 0; i < table->n_columns && product != GANTRY_NO_COLUMN; i++)
    if ((table->columns[i].header.possible & GANTRY_MEANS (SEQUENCE))
        && gantry_counts_steps (table, i, product)
        && gantry_count_names (table, i) < table->rows->len
        && gantry_find_sure_column (table, GANTRY_MEANS (SEQUENCE) | GANTRY_MEANS (DUE))
               == GANTRY_NO_COLUMN)
      table->columns[i].header.sure &= ~GANTRY_MEANS (JOB);
}

/* Beside "Op1" and "Op2", a corner that says "machine" or "minutes" is about the grid. */
static void
correct_corner (GantryImportTable *table)
{
  int left = gantry_import_table_get_left (table);
  GantryColumnHeader *corner = &table->columns[left].header;

  if (table->n_columns - left < 3
      || !(corner->sure & (GANTRY_MEANS (MACHINE) | GANTRY_MEANS (TIME))))
    return;
  for (int i = left + 1; i < table->n_columns; i++)
    {
      g_autofree char *key = gantry_words_key (table->columns[i].title);
      gsize stem = strcspn (key, "0123456789");
      gboolean numbered = key[stem] != '\0';

      key[stem] = '\0';
      if (!numbered || !gantry_words_contain ("o op operation step stage task", key))
        return;
    }
  corner->sure = GANTRY_MEANS (JOB);
}

/* Whether the cells of two columns are lists of one length: machines, and their times. */
static gboolean
are_packed (const GantryImportTable *table, int machines, int times)
{
  int n_lists = 0;

  for (guint i = 0; i < MIN (table->rows->len, SAMPLE_ROWS); i++)
    {
      int row = gantry_import_table_row (table, i);
      g_auto (GStrv) route =
          gantry_split_route (gantry_sheet_get (table->sheet, row, machines).text);
      g_auto (GStrv) parts = gantry_split_route (gantry_sheet_get (table->sheet, row, times).text);

      if (g_strv_length (route) > 1 && g_strv_length (route) == g_strv_length (parts))
        n_lists += gantry_is_length_of_time ((GantrySheetCell){ GANTRY_CONTENT_TEXT, parts[1] });
    }
  return n_lists > 0 && 3 * n_lists >= (int) MIN (table->rows->len, SAMPLE_ROWS);
}

static gboolean
has_arrows (GantrySheetCell cell)
{
  return strpbrk (cell.text, "->") != NULL || strstr (cell.text, "→") != NULL
         || strstr (cell.text, "–") != NULL;
}

/* Under "Machines", a list with commas is one to choose from. */
static void
find_packed_route (GantryImportTable *table)
{
  int times = gantry_find_sure_column (table, GANTRY_MEANS (TIME) | GANTRY_MEANS (EACH));

  for (int i = 0; i < table->n_columns && times != GANTRY_NO_COLUMN; i++)
    {
      GantryColumnHeader *header = &table->columns[i].header;

      if (((header->possible & GANTRY_MEANS (ROUTE))
           || ((header->sure & GANTRY_MEANS (MACHINE))
               && gantry_mostly_holds (table, i, has_arrows)))
          && are_packed (table, i, times))
        {
          *header = (GantryColumnHeader){ .sure = GANTRY_MEANS (ROUTE) };
          return;
        }
    }
}

void
gantry_correct_headers (GantryImportTable *table)
{
  if (table->n_columns == 0)
    return;
  correct_alphabet (table);
  correct_step_order (table);
  correct_corner (table);
  find_packed_route (table);
}
