#include "config.h"

#include <freexl.h>
#include <gio/gio.h>
#include <glib/gi18n.h>

#include "io/spreadsheet/formats/filler.h"
#include "io/spreadsheet/formats/formats.h"
#include "io/spreadsheet/values/numbers.h"
#include "model/error.h"

static gboolean
refuse (GError **error)
{
  return gantry_fail (error, GANTRY_ERROR_MALFORMED,
                      _ ("This old Excel file (.xls) is damaged or has a password. Open it in "
                         "Excel or LibreOffice and save it as .xlsx without a password."));
}

static gboolean
put_cell (GantryFiller *filler, guint row, guint column, const FreeXL_CellValue *cell,
          GError **error)
{
  g_autoptr (GString) text = g_string_new (NULL);
  char digits[G_ASCII_DTOSTR_BUF_SIZE];
  GantryContent content = GANTRY_CONTENT_NUMBER;

  if (cell->type == FREEXL_CELL_NULL)
    return TRUE;
  if (cell->type == FREEXL_CELL_INT)
    g_string_printf (text, "%d", cell->value.int_value);
  else if (cell->type == FREEXL_CELL_DOUBLE)
    gantry_format_stored_number (g_ascii_dtostr (digits, sizeof digits, cell->value.double_value),
                                 text);
  else if (cell->value.text_value != NULL)
    {
      g_autofree char *valid = g_utf8_make_valid (cell->value.text_value, -1);

      g_string_assign (text, g_strstrip (valid));
      content = cell->type == FREEXL_CELL_TIME ? GANTRY_CONTENT_DURATION
                : cell->type == FREEXL_CELL_DATE || cell->type == FREEXL_CELL_DATETIME
                    ? GANTRY_CONTENT_DATE
                    : GANTRY_CONTENT_TEXT;
    }
  return text->len == 0 || gantry_filler_put (filler, row, column, content, text->str, error);
}

static gboolean
read_sheet (GantryFiller *filler, const void *file, unsigned short index, GError **error)
{
  const char *name = NULL;
  unsigned int n_rows;
  unsigned short n_columns;

  if (freexl_get_worksheet_name (file, index, &name) != FREEXL_OK
      || freexl_select_active_worksheet (file, index) != FREEXL_OK
      || freexl_worksheet_dimensions (file, &n_rows, &n_columns) != FREEXL_OK)
    return refuse (error);

  g_autofree char *valid = g_utf8_make_valid (name != NULL ? name : "", -1);

  if (!gantry_filler_begin_sheet (filler, valid, error))
    return FALSE;
  for (unsigned int row = 0; row < n_rows; row++)
    for (unsigned short column = 0; column < n_columns; column++)
      {
        FreeXL_CellValue cell;

        if (freexl_get_cell_value (file, row, column, &cell) == FREEXL_OK
            && !put_cell (filler, row, column, &cell, error))
          return FALSE;
      }
  return TRUE;
}

static gboolean
read_file (GantryWorkbook *workbook, const char *path, GError **error)
{
  GantryFiller filler = { workbook };
  const void *file = NULL;
  unsigned int n_sheets = 0, password = 0, date_mode = 0;
  gboolean read = (freexl_open (path, &file) == FREEXL_OK
                   && freexl_get_info (file, FREEXL_BIFF_SHEET_COUNT, &n_sheets) == FREEXL_OK
                   && freexl_get_info (file, FREEXL_BIFF_PASSWORD, &password) == FREEXL_OK
                   && freexl_get_info (file, FREEXL_BIFF_DATEMODE, &date_mode) == FREEXL_OK
                   && password != FREEXL_BIFF_OBFUSCATED)
                  || refuse (error);

  workbook->from_1904 = date_mode == FREEXL_BIFF_DATEMODE_1904;
  for (unsigned int i = 0; read && i < n_sheets; i++)
    read = read_sheet (&filler, file, i, error);
  if (file != NULL)
    freexl_close (file);
  return read;
}

/* FreeXL reads only from a path. */
gboolean
gantry_xls_read (GantryWorkbook *workbook, GBytes *bytes, GError **error)
{
  g_autoptr (GFileIOStream) stream = NULL;
  g_autoptr (GFile) copy = g_file_new_tmp ("gantry-XXXXXX.xls", &stream, error);

  if (copy == NULL)
    return FALSE;

  gboolean read = g_output_stream_write_all (g_io_stream_get_output_stream (G_IO_STREAM (stream)),
                                             g_bytes_get_data (bytes, NULL),
                                             g_bytes_get_size (bytes), NULL, NULL, error)
                  && g_io_stream_close (G_IO_STREAM (stream), NULL, error)
                  && read_file (workbook, g_file_peek_path (copy), error);

  g_file_delete (copy, NULL, NULL);
  return read;
}
