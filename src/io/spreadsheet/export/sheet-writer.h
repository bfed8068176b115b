/* Fills a new sheet cell by cell, from left to right. A writer is a plain value. */

#pragma once

#include "io/spreadsheet/workbook.h"
#include "model/decimal.h"
#include "model/time/clock.h"

typedef struct
{
  GantrySheet *sheet;
  int row;
  int column;
} GantrySheetWriter;

/* Adds a sheet whose first row is @headers, which are separated by commas. */
GantrySheetWriter gantry_write_sheet (GantryWorkbook *workbook, const char *name,
                                      const char *headers);

/* Begins the next row. */
void gantry_write_row (GantrySheetWriter *writer);

/* NULL, like no moment, leaves the cell empty. */
void gantry_write_text (GantrySheetWriter *writer, const char *text);
void gantry_write_count (GantrySheetWriter *writer, gint64 count);
void gantry_write_decimal (GantrySheetWriter *writer, GantryDecimal value);
void gantry_write_moment (GantrySheetWriter *writer, GantryMoment moment);

/* Each so that it reads back the same: midnight is no whole day, and the empty family is not none.
 */
void gantry_write_exact_moment (GantrySheetWriter *writer, GantryMoment moment);
void gantry_write_family (GantrySheetWriter *writer, const char *family);

/* As the clock on the wall shows it, for a cell can hold no offset. */
void gantry_write_time (GantrySheetWriter *writer, const GantryClock *clock, GantryMinutes time);
void gantry_write_gap (GantrySheetWriter *writer, int n_cells);
