/* Puts the cells of a file into a workbook, and stops at the limits of workbook.h. A filler lives
 * on its reader's stack and owns nothing. */

#pragma once

#include "io/spreadsheet/workbook.h"

/* What a reader may collect for one cell: each character takes at most an escape of seven bytes. */
#define GANTRY_MAX_CELL_BYTES (7 * GANTRY_MAX_CELL_CHARACTERS)

typedef struct
{
  gint64 top, left, bottom, right;
} GantryCellRange;

typedef struct
{
  GantryWorkbook *workbook;
  GantrySheet *sheet; /* The one being filled. */
  gint64 n_cells;
  gint64 n_bytes;
} GantryFiller;

gboolean gantry_filler_begin_sheet (GantryFiller *filler, const char *name, GError **error);

/* A copy of @text that lives as long as the workbook. */
const char *gantry_filler_keep (GantryFiller *filler, const char *text);

/* Shares the text of @cell, which is from gantry_filler_keep(). An empty cell is left out. */
gboolean gantry_filler_share (GantryFiller *filler, gint64 row, gint64 column, GantrySheetCell cell,
                              GError **error);

/* Both in one. */
gboolean gantry_filler_put (GantryFiller *filler, gint64 row, gint64 column, GantryContent content,
                            const char *text, GError **error);

/* Makes the cells of @range, once the sheet is filled, what their merger shows: the first holds for
 * each row, and what lies hidden under it is gone. */
gboolean gantry_filler_merge (GantryFiller *filler, GantryCellRange range, GError **error);

/* Fail because a cell is too long: one whose place is not known yet, and one whose place is. */
gboolean gantry_filler_refuse_long_cell (GError **error);
gboolean gantry_filler_refuse_cell (const GantrySheet *sheet, int row, int column, GError **error);
