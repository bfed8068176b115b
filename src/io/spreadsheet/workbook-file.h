/* Workbooks from and to the bytes of a file. */

#pragma once

#include "io/spreadsheet/workbook.h"

/* What the user says about a text file. Zeroed, all is detected. */
typedef struct
{
  const char *encoding;
  char separator;
} GantryTextOptions;

/* Reads CSV, TSV, xlsx, xls or ods, recognised by content, and trims stray spaces from the cells.
 * @name is for messages and names the sheet of a text file. @options may be NULL. Fails with
 * GANTRY_ERROR_MALFORMED or GANTRY_ERROR_LIMIT. */
GantryWorkbook *gantry_workbook_read (GBytes *bytes, const char *name,
                                      const GantryTextOptions *options, GError **error);
GantryWorkbook *gantry_workbook_load (const char *path, const GantryTextOptions *options,
                                      GError **error);

/* Whether a file of this name is one to import, as opposed to a project to open. */
gboolean gantry_is_spreadsheet_name (const char *name);

typedef enum
{
  GANTRY_WORKBOOK_XLSX,
  GANTRY_WORKBOOK_CSV,
  GANTRY_WORKBOOK_CSV_SEMICOLON, /* With decimal commas, for Excel in most of Europe. */
  GANTRY_WORKBOOK_TSV,
} GantryWorkbookFormat;

/* The first row of each sheet is its header. A text file holds several sheets one below the other,
 * each under its name. Fails with GANTRY_ERROR_LIMIT when a sheet is too large for the format. */
GBytes *gantry_workbook_write (const GantryWorkbook *workbook, GantryWorkbookFormat format,
                               GError **error);
