/* The records of an Excel 97 to 2003 workbook (BIFF8, as in Microsoft's [MS-XLS]). A cursor owns
 * nothing. Reading beyond a record gives zeros, and marks the cursor as damaged. */

#pragma once

#include <glib.h>

typedef struct
{
  const guint8 *data;
  gsize size;
  gsize at;
  gsize end; /* Of the record; 0 before the first. */
  guint type;
  gboolean damaged;
} GantryXlsCursor;

/* The workbook's records, out of the compound file around them. NULL when there are none. */
GBytes *gantry_xls_extract_records (GBytes *file);

/* FALSE at the end of the data, and once there is damage. */
gboolean gantry_xls_next_record (GantryXlsCursor *cursor);

/* These go on into the records that continue the present one. @n_bytes is at most 8. */
guint64 gantry_xls_take (GantryXlsCursor *cursor, int n_bytes);

/* Sets @text to a string whose length takes @n_bytes, as UTF-8. */
void gantry_xls_take_string (GantryXlsCursor *cursor, int n_bytes, GString *text);
