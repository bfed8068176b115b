/* The cells of an xlsx workbook: its shared strings, and the sheets that refer to them. */

#pragma once

#include "io/spreadsheet/formats/archive.h"
#include "io/spreadsheet/formats/filler.h"

/* What the sheets of one workbook share. It owns nothing. */
typedef struct
{
  GantryArchive *archive;
  GantryFiller filler;
  GArray *styles;        /* GantryXlsxStyle */
  GPtrArray *strings;    /* As the file has them, kept by the filler. */
  gboolean uncalculated; /* The file asks for its formulas to be calculated when it is opened. */
} GantryXlsx;

gboolean gantry_xlsx_read_strings (GantryXlsx *xlsx, const char *path, GError **error);

/* Fills the filler's current sheet. */
gboolean gantry_xlsx_read_sheet (GantryXlsx *xlsx, const char *path, GError **error);
