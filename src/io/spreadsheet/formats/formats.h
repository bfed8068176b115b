/* The readers and writers behind workbook-file.h. A reader adds sheets to the workbook that it is
 * given, and may leave some there when it fails. */

#pragma once

#include "io/spreadsheet/formats/archive.h"
#include "io/spreadsheet/workbook.h"

/* @text is UTF-8 with "\n" line ends. A @separator of 0 is detected. */
gboolean gantry_csv_read (GantryWorkbook *workbook, const char *text, char separator,
                          GError **error);
GBytes *gantry_csv_write (const GantryWorkbook *workbook, char separator);

gboolean gantry_xlsx_read (GantryWorkbook *workbook, GantryArchive *archive, GError **error);
GBytes *gantry_xlsx_write (const GantryWorkbook *workbook, GError **error);

gboolean gantry_ods_read (GantryWorkbook *workbook, GantryArchive *archive, GError **error);

/* The workbooks of Excel 97 to 2003. */
gboolean gantry_xls_read (GantryWorkbook *workbook, GBytes *bytes, GError **error);

/* Rewrites the numbers and dates that are typed in the full-width digits or with the date signs of
 * East Asia, as "120" and "2027-4-15". */
void gantry_narrow_digits (GantryWorkbook *workbook);
