#include "io/spreadsheet/workbook.h"

#define TEXT_BLOCK_BYTES 16384

typedef struct
{
  GantrySheetCell *cells;
  int width;
  int capacity;
} Row;

static void
clear_row (gpointer row)
{
  g_free (((Row *) row)->cells);
}

static void
free_sheet (gpointer data)
{
  GantrySheet *sheet = data;

  g_array_unref (sheet->rows);
  g_free (sheet->name);
  g_free (sheet);
}

GantryWorkbook *
gantry_workbook_new (const char *name)
{
  GantryWorkbook *workbook = g_atomic_rc_box_new0 (GantryWorkbook);

  workbook->name = g_utf8_make_valid (name, -1);
  workbook->sheets = g_ptr_array_new_with_free_func (free_sheet);
  workbook->texts = g_string_chunk_new (TEXT_BLOCK_BYTES);
  return workbook;
}

GantryWorkbook *
gantry_workbook_ref (GantryWorkbook *workbook)
{
  return g_atomic_rc_box_acquire (workbook);
}

static void
clear_workbook (gpointer data)
{
  GantryWorkbook *workbook = data;

  g_ptr_array_unref (workbook->sheets);
  g_string_chunk_free (workbook->texts);
  g_free (workbook->guessed_code);
  g_free (workbook->name);
}

void
gantry_workbook_unref (GantryWorkbook *workbook)
{
  g_atomic_rc_box_release_full (workbook, clear_workbook);
}

GantrySheet *
gantry_workbook_add_sheet (GantryWorkbook *workbook, const char *name)
{
  GantrySheet *sheet = g_new0 (GantrySheet, 1);

  sheet->name = g_utf8_make_valid (name, -1);
  sheet->texts = workbook->texts;
  sheet->rows = g_array_new (FALSE, TRUE, sizeof (Row));
  g_array_set_clear_func (sheet->rows, clear_row);
  g_ptr_array_add (workbook->sheets, sheet);
  return sheet;
}

int
gantry_sheet_get_width (const GantrySheet *sheet, int row)
{
  return row >= 0 && row < sheet->n_rows ? g_array_index (sheet->rows, Row, row).width : 0;
}

GantrySheetCell
gantry_sheet_get (const GantrySheet *sheet, int row, int column)
{
  if (column < 0 || column >= gantry_sheet_get_width (sheet, row))
    return (GantrySheetCell){ GANTRY_CONTENT_EMPTY, "" };
  return g_array_index (sheet->rows, Row, row).cells[column];
}

void
gantry_sheet_share (GantrySheet *sheet, int row, int column, GantrySheetCell cell)
{
  if (row >= sheet->n_rows)
    {
      sheet->n_rows = row + 1;
      g_array_set_size (sheet->rows, sheet->n_rows);
    }

  Row *line = &g_array_index (sheet->rows, Row, row);

  if (column >= line->capacity)
    {
      /* Most rows are as wide as the one above. */
      line->capacity = MAX (column + 1, 2 * line->capacity);
      line->capacity = MAX (line->capacity, gantry_sheet_get_width (sheet, row - 1));
      line->cells = g_renew (GantrySheetCell, line->cells, line->capacity);
    }
  while (line->width <= column)
    line->cells[line->width++] = (GantrySheetCell){ GANTRY_CONTENT_EMPTY, "" };
  line->cells[column] = cell;
  sheet->n_columns = MAX (sheet->n_columns, line->width);
}

void
gantry_sheet_set (GantrySheet *sheet, int row, int column, GantryContent content, const char *text)
{
  if (text != NULL && *text != '\0')
    gantry_sheet_share (sheet, row, column,
                        (GantrySheetCell){ content, g_string_chunk_insert (sheet->texts, text) });
}

void
gantry_sheet_unset (GantrySheet *sheet, int row, int column)
{
  if (column >= gantry_sheet_get_width (sheet, row))
    return;

  Row *line = &g_array_index (sheet->rows, Row, row);

  line->cells[column] = (GantrySheetCell){ GANTRY_CONTENT_EMPTY, "" };
  while (line->width > 0 && line->cells[line->width - 1].content == GANTRY_CONTENT_EMPTY)
    line->width--;
}

char *
gantry_sheet_name_column (int column)
{
  GString *letters = g_string_new (NULL);

  for (int rest = column + 1; rest > 0; rest = (rest - 1) / 26)
    g_string_prepend_c (letters, 'A' + (rest - 1) % 26);
  return g_string_free (letters, FALSE);
}
