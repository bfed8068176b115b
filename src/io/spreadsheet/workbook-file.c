#include "config.h"

#include "io/spreadsheet/workbook-file.h"

#include <gio/gio.h>
#include <glib/gi18n.h>
#include <string.h>

#include "io/spreadsheet/formats/decoding.h"
#include "io/spreadsheet/formats/formats.h"
#include "model/error.h"

#define READ_BLOCK_BYTES (1024 * 1024)

static gboolean
starts_with (GBytes *bytes, const char *signature)
{
  gsize size;
  const char *data = g_bytes_get_data (bytes, &size);

  return size >= strlen (signature) && memcmp (data, signature, strlen (signature)) == 0;
}

static gboolean
check_size (guint64 size, GError **error)
{
  if (size > GANTRY_MAX_WORKBOOK_BYTES)
    return gantry_fail (error, GANTRY_ERROR_LIMIT,
                        _ ("The file is larger than %d MB, the limit for a spreadsheet."),
                        GANTRY_MAX_WORKBOOK_BYTES >> 20);
  return TRUE;
}

static gboolean
refuse_markup (GError **error)
{
  return gantry_fail (error, GANTRY_ERROR_MALFORMED,
                      _ ("This is a web or XML export. Open it in Excel or LibreOffice and save it "
                         "as .xlsx, or run “soffice --convert-to xlsx” on it."));
}

static gboolean
is_markup (const char *text)
{
  static const char *const openings[] = { "<?xml", "<!doctype", "<html", "<table", "<meta" };

  text += strspn (text, " \t\n");
  for (gsize i = 0; i < G_N_ELEMENTS (openings); i++)
    if (g_ascii_strncasecmp (text, openings[i], strlen (openings[i])) == 0)
      return TRUE;
  return FALSE;
}

static gboolean
read_text (GantryWorkbook *workbook, GBytes *bytes, const GantryTextOptions *options,
           GError **error)
{
  g_autofree char *text =
      gantry_decode_text (bytes, options->encoding, &workbook->guessed_code, error);

  if (text == NULL)
    return FALSE;
  if (is_markup (text))
    return refuse_markup (error);
  return gantry_csv_read (workbook, text, options->separator, error);
}

static gboolean
read_archive (GantryWorkbook *workbook, GBytes *bytes, GError **error)
{
  g_autoptr (GantryArchive) archive = gantry_archive_open (bytes, error);

  if (archive == NULL)
    return FALSE;
  if (gantry_archive_has (archive, "content.xml"))
    return gantry_ods_read (workbook, archive, error);
  return gantry_xlsx_read (workbook, archive, error);
}

static gboolean
read_any (GantryWorkbook *workbook, GBytes *bytes, const GantryTextOptions *options, GError **error)
{
  if (!check_size (g_bytes_get_size (bytes), error))
    return FALSE;
  if (starts_with (bytes, "PK\3\4"))
    return read_archive (workbook, bytes, error);
  if (starts_with (bytes, "\xd0\xcf\x11\xe0"))
    return gantry_xls_read (workbook, bytes, error);
  return read_text (workbook, bytes, options, error);
}

GantryWorkbook *
gantry_workbook_read (GBytes *bytes, const char *name, const GantryTextOptions *options,
                      GError **error)
{
  static const GantryTextOptions detect = { 0 };
  g_autoptr (GantryWorkbook) workbook = gantry_workbook_new (name);

  if (!read_any (workbook, bytes, options != NULL ? options : &detect, error))
    {
      g_prefix_error (error, "%s: ", workbook->name);
      return NULL;
    }
  gantry_narrow_digits (workbook);
  return g_steal_pointer (&workbook);
}

/* Reads in blocks, so that an endless or enormous file is refused at the limit. */
static GBytes *
load_bytes (const char *path, GError **error)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (GFileInputStream) stream = g_file_read (file, NULL, error);
  g_autoptr (GByteArray) data = g_byte_array_new ();
  gssize count;

  if (stream == NULL)
    return NULL;
  do
    {
      guint size = data->len;

      g_byte_array_set_size (data, size + READ_BLOCK_BYTES);
      count = g_input_stream_read (G_INPUT_STREAM (stream), data->data + size, READ_BLOCK_BYTES,
                                   NULL, error);
      if (count < 0)
        return NULL;
      g_byte_array_set_size (data, size + count);
    }
  while (count > 0 && data->len <= GANTRY_MAX_WORKBOOK_BYTES);
  return g_byte_array_free_to_bytes (g_steal_pointer (&data));
}

GantryWorkbook *
gantry_workbook_load (const char *path, const GantryTextOptions *options, GError **error)
{
  g_autoptr (GBytes) bytes = load_bytes (path, error);
  g_autofree char *name = g_filename_display_basename (path);

  return bytes != NULL ? gantry_workbook_read (bytes, name, options, error) : NULL;
}

gboolean
gantry_is_spreadsheet_name (const char *name)
{
  static const char *const endings[] = { ".csv",  ".tsv",  ".tab", ".xlsx",
                                         ".xlsm", ".xlsb", ".xls", ".ods" };
  const char *ending = strrchr (name, '.');

  for (gsize i = 0; ending != NULL && i < G_N_ELEMENTS (endings); i++)
    if (g_ascii_strcasecmp (ending, endings[i]) == 0)
      return TRUE;
  return FALSE;
}

GBytes *
gantry_workbook_write (const GantryWorkbook *workbook, GantryWorkbookFormat format, GError **error)
{
  switch (format)
    {
    case GANTRY_WORKBOOK_XLSX:
      return gantry_xlsx_write (workbook, error);
    case GANTRY_WORKBOOK_CSV_SEMICOLON:
      return gantry_csv_write (workbook, ';');
    case GANTRY_WORKBOOK_TSV:
      return gantry_csv_write (workbook, '\t');
    default:
      return gantry_csv_write (workbook, ',');
    }
}
