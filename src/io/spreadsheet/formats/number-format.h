/* What the format of a cell says about its value. A date or a length of time is a number like any
 * other in a workbook, known only by how it is shown (ECMA-376, part 1, 18.8). */

#pragma once

#include "io/spreadsheet/workbook.h"

typedef struct
{
  GantryContent content; /* Of a number in this format: a number, a date or a duration. */
  gboolean shows_time;   /* Of day, in a date. */
  int n_digits;          /* That whole numbers are padded to with zeros. */
  const char *unit;      /* Of time, shown after the number: "h". Static, or NULL. */
} GantryNumberFormat;

#define GANTRY_NUMBER_FORMAT_GENERAL ((GantryNumberFormat){ .content = GANTRY_CONTENT_NUMBER })

/* Reads a code in Excel's notation, such as "[h]:mm". */
GantryNumberFormat gantry_number_format_parse (const char *code);

/* The number formats of an Excel workbook by their ids, with those that are built in. */
GHashTable *gantry_number_formats_new (void);
void gantry_number_formats_add (GHashTable *formats, int id, const char *code);
GantryNumberFormat gantry_number_formats_get (GHashTable *formats, int id);

/* Set @text to a stored number, or to a time in ISO 8601, as workbook.h describes it, and return
 * what it is. */
GantryContent gantry_number_format_apply (const GantryNumberFormat *format, const char *value,
                                          gboolean from_1904, GString *text);
GantryContent gantry_number_format_apply_iso (const GantryNumberFormat *format, const char *value,
                                              gboolean from_1904, GString *text);
