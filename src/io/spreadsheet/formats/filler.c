#include "config.h"

#include "io/spreadsheet/formats/filler.h"

#include <glib/gi18n.h>
#include <string.h>

#include "model/error.h"

gboolean
gantry_filler_begin_sheet (GantryFiller *filler, const char *name, GError **error)
{
  if (filler->workbook->sheets->len >= GANTRY_MAX_SHEETS)
    return gantry_fail (error, GANTRY_ERROR_LIMIT,
                        _ ("The file has more sheets than the limit of %d."), GANTRY_MAX_SHEETS);
  filler->sheet = gantry_workbook_add_sheet (filler->workbook, name);
  return TRUE;
}

gboolean
gantry_filler_refuse_long_cell (GError **error)
{
  return gantry_fail (error, GANTRY_ERROR_LIMIT,
                      _ ("A cell is longer than the limit of %d characters."),
                      GANTRY_MAX_CELL_CHARACTERS);
}

gboolean
gantry_filler_refuse_cell (const GantrySheet *sheet, int row, int column, GError **error)
{
  g_autofree char *letters = gantry_sheet_name_column (column);

  return gantry_fail (error, GANTRY_ERROR_LIMIT,
                      _ ("Cell %s%d of “%s” is longer than the limit of %d characters."), letters,
                      row + 1, sheet->name, GANTRY_MAX_CELL_CHARACTERS);
}

static gboolean
count_cells (GantryFiller *filler, gint64 count, GError **error)
{
  filler->n_cells += count;
  if (filler->n_cells > GANTRY_MAX_CELLS)
    return gantry_fail (error, GANTRY_ERROR_LIMIT,
                        _ ("The file has more cells than the limit of %d."), GANTRY_MAX_CELLS);
  return TRUE;
}

const char *
gantry_filler_keep (GantryFiller *filler, const char *text)
{
  return *text != '\0' ? g_string_chunk_insert (filler->workbook->texts, text) : "";
}

gboolean
gantry_filler_share (GantryFiller *filler, gint64 row, gint64 column, GantrySheetCell cell,
                     GError **error)
{
  if (*cell.text == '\0')
    return TRUE;
  if (row >= GANTRY_MAX_SHEET_ROWS)
    return gantry_fail (error, GANTRY_ERROR_LIMIT,
                        _ ("A sheet has more rows than the limit of %d."), GANTRY_MAX_SHEET_ROWS);
  if (column >= GANTRY_MAX_SHEET_COLUMNS)
    return gantry_fail (error, GANTRY_ERROR_LIMIT,
                        _ ("A sheet has more columns than the limit of %d."),
                        GANTRY_MAX_SHEET_COLUMNS);

  gint64 length = (gint64) strlen (cell.text);

  if (length > GANTRY_MAX_CELL_CHARACTERS
      && g_utf8_strlen (cell.text, -1) > GANTRY_MAX_CELL_CHARACTERS)
    return gantry_filler_refuse_cell (filler->sheet, row, column, error);

  /* The gaps above and before a cell take memory too, and shared text takes time at each use. */
  if (!count_cells (filler,
                    MAX (row - filler->sheet->n_rows, 0)
                        + MAX (column + 1 - gantry_sheet_get_width (filler->sheet, row), 1),
                    error))
    return FALSE;
  filler->n_bytes += length;
  if (filler->n_bytes > GANTRY_MAX_UNPACKED_BYTES)
    return gantry_fail (error, GANTRY_ERROR_LIMIT,
                        _ ("The cells hold more text than the limit of %d MB."),
                        GANTRY_MAX_UNPACKED_BYTES >> 20);
  gantry_sheet_share (filler->sheet, row, column, cell);
  return TRUE;
}

gboolean
gantry_filler_put (GantryFiller *filler, gint64 row, gint64 column, GantryContent content,
                   const char *text, GError **error)
{
  GantrySheetCell cell = { content, gantry_filler_keep (filler, text) };

  return gantry_filler_share (filler, row, column, cell, error);
}

gboolean
gantry_filler_merge (GantryFiller *filler, GantryCellRange range, GError **error)
{
  GantrySheet *sheet = filler->sheet;

  if (range.top >= sheet->n_rows || range.left >= sheet->n_columns)
    return TRUE;

  GantrySheetCell shown = gantry_sheet_get (sheet, range.top, range.left);

  for (gint64 row = range.top; row <= range.bottom && row < sheet->n_rows; row++)
    {
      gint64 end = MIN (range.right + 1, gantry_sheet_get_width (sheet, row));

      if (!count_cells (filler, MAX (end - range.left, 1), error))
        return FALSE;
      for (gint64 column = range.left; column < end; column++)
        gantry_sheet_unset (sheet, row, column);
      if (!gantry_filler_share (filler, row, range.left, shown, error))
        return FALSE;
    }
  return TRUE;
}
