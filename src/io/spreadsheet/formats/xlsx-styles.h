/* The cell styles of an xlsx workbook. */

#pragma once

#include "io/spreadsheet/formats/archive.h"
#include "io/spreadsheet/formats/number-format.h"

typedef struct
{
  GantryNumberFormat format;
  gboolean literal; /* Its text was typed after an apostrophe, and stays as it is. */
} GantryXlsxStyle;

/* Appends a GantryXlsxStyle to @styles for each cell style of the part at @path. */
gboolean gantry_xlsx_read_styles (GantryArchive *archive, const char *path, GArray *styles,
                                  GError **error);
