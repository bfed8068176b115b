/* The libraries for this format read beyond their buffers when a file is damaged, so the few
 * records that hold values are read here. */

#include "config.h"

#include <glib/gi18n.h>
#include <math.h>

#include "io/spreadsheet/formats/cell-text.h"
#include "io/spreadsheet/formats/filler.h"
#include "io/spreadsheet/formats/formats.h"
#include "io/spreadsheet/formats/xls-records.h"
#include "io/spreadsheet/formats/xlsx-styles.h"
#include "model/error.h"

#define BIFF8 0x600
#define STYLE_IS_LITERAL 8

enum
{
  RECORD_FORMULA = 0x06,
  RECORD_EOF = 0x0a,
  RECORD_DATE_1904 = 0x22,
  RECORD_FILE_PASS = 0x2f,
  RECORD_BOUND_SHEET = 0x85,
  RECORD_MUL_RK = 0xbd,
  RECORD_RICH_LABEL = 0xd6,
  RECORD_XF = 0xe0,
  RECORD_MERGE_CELLS = 0xe5,
  RECORD_SST = 0xfc,
  RECORD_LABEL_SST = 0xfd,
  RECORD_NUMBER = 0x203,
  RECORD_LABEL = 0x204,
  RECORD_BOOL_ERR = 0x205,
  RECORD_STRING = 0x207,
  RECORD_RK = 0x27e,
  RECORD_FORMAT = 0x41e,
  RECORD_BOF = 0x809,
};

/* What a formula's result is when it is no number. */
enum
{
  RESULT_TEXT,
  RESULT_BOOLEAN,
  RESULT_ERROR,
};

typedef struct
{
  GantryXlsCursor cursor;
  GantryFiller filler;
  GHashTable *formats;
  GArray *styles;     /* GantryXlsxStyle */
  GPtrArray *strings; /* Kept by the filler. */
  GString *text;
  gsize n_read; /* Bytes of sheets, which cannot be more than there are. */

  /* The cell. */
  gint64 row;
  gint64 column;
  GantryXlsxStyle style;
} Reader;

static gboolean
refuse (GError **error)
{
  return gantry_fail (error, GANTRY_ERROR_MALFORMED,
                      _ ("This old Excel file (.xls) is damaged, has a password or is from before "
                         "Excel 97. Open it in Excel or LibreOffice and save it as .xlsx without "
                         "a password."));
}

static guint32
take (Reader *reader, int n_bytes)
{
  return (guint32) gantry_xls_take (&reader->cursor, n_bytes);
}

static void
take_style (Reader *reader)
{
  guint index = take (reader, 2);

  reader->style = index < reader->styles->len
                      ? g_array_index (reader->styles, GantryXlsxStyle, index)
                      : (GantryXlsxStyle){ GANTRY_NUMBER_FORMAT_GENERAL };
}

static Reader *
take_cell (Reader *reader)
{
  reader->row = take (reader, 2);
  reader->column = take (reader, 2);
  take_style (reader);
  return reader;
}

static double
to_double (guint64 bits)
{
  union
  {
    guint64 bits;
    double value;
  } both = { bits };

  return both.value;
}

/* A number in 32 bits: an integer or the front of a double, perhaps in hundredths. */
static double
take_short_number (Reader *reader)
{
  guint32 bits = take (reader, 4), front = bits & ~3U;
  double value = bits & 2 ? (gint32) front / 4.0 : to_double ((guint64) front << 32);

  return bits & 1 ? value / 100 : value;
}

static gboolean
put (Reader *reader, GantryContent content, const char *text, GError **error)
{
  if (reader->cursor.damaged)
    return refuse (error);
  return gantry_filler_put (&reader->filler, reader->row, reader->column, content, text, error);
}

static gboolean
put_number (Reader *reader, double value, GError **error)
{
  char digits[G_ASCII_DTOSTR_BUF_SIZE];

  if (!isfinite (value))
    return put (reader, GANTRY_CONTENT_ERROR, "#NUM!", error);

  GantryContent content = gantry_number_format_apply (
      &reader->style.format, g_ascii_dtostr (digits, sizeof digits, value),
      reader->filler.workbook->from_1904, reader->text);

  return put (reader, content, reader->text->str, error);
}

static gboolean
put_text (Reader *reader, GError **error)
{
  if (!reader->style.literal)
    gantry_text_unguard (reader->text->str);
  return put (reader, GANTRY_CONTENT_TEXT, reader->text->str, error);
}

static gboolean
put_flag (Reader *reader, guint8 value, gboolean is_error, GError **error)
{
  static const char *const errors[] = { "#NULL!", "#DIV/0!", "#VALUE!", "#REF!",
                                        "#NAME?", "#NUM!",   "#N/A" };
  static const guint8 codes[] = { 0x00, 0x07, 0x0f, 0x17, 0x1d, 0x24 };
  guint i = 0;

  if (!is_error)
    return put (reader, GANTRY_CONTENT_TEXT, value != 0 ? "TRUE" : "FALSE", error);
  while (i < G_N_ELEMENTS (codes) && codes[i] != value)
    i++;
  return put (reader, GANTRY_CONTENT_ERROR, errors[i], error);
}

/* A result that is text follows in a record of its own. */
static gboolean
read_formula (Reader *reader, GError **error)
{
  guint64 result = gantry_xls_take (&take_cell (reader)->cursor, 8);
  guint kind = result & 0xff;

  if (result >> 48 != 0xffff)
    return put_number (reader, to_double (result), error);
  return (kind != RESULT_BOOLEAN && kind != RESULT_ERROR)
         || put_flag (reader, (result >> 16) & 0xff, kind == RESULT_ERROR, error);
}

static gboolean
read_short_numbers (Reader *reader, GError **error)
{
  reader->row = take (reader, 2);
  for (reader->column = take (reader, 2); reader->cursor.at + 6 <= reader->cursor.end;
       reader->column++)
    {
      take_style (reader);
      if (!put_number (reader, take_short_number (reader), error))
        return FALSE;
    }
  return TRUE;
}

static gboolean
read_mergers (Reader *reader, GError **error)
{
  for (guint n = take (reader, 2); n > 0; n--)
    {
      GantryCellRange range;

      range.top = take (reader, 2);
      range.bottom = take (reader, 2);
      range.left = take (reader, 2);
      range.right = take (reader, 2);
      if (reader->cursor.damaged)
        return refuse (error);
      if (!gantry_filler_merge (&reader->filler, range, error))
        return FALSE;
    }
  return TRUE;
}

static gboolean
read_cells (Reader *reader, GError **error)
{
  guint value;

  switch (reader->cursor.type)
    {
    case RECORD_NUMBER:
      return put_number (reader, to_double (gantry_xls_take (&take_cell (reader)->cursor, 8)),
                         error);
    case RECORD_RK:
      return put_number (reader, take_short_number (take_cell (reader)), error);
    case RECORD_MUL_RK:
      return read_short_numbers (reader, error);
    case RECORD_LABEL_SST:
      value = take (take_cell (reader), 4);
      if (value >= reader->strings->len)
        return refuse (error);
      g_string_assign (reader->text, g_ptr_array_index (reader->strings, value));
      return put_text (reader, error);
    case RECORD_LABEL:
    case RECORD_RICH_LABEL:
      take_cell (reader);
      G_GNUC_FALLTHROUGH;
    case RECORD_STRING:
      gantry_xls_take_string (&reader->cursor, 2, reader->text);
      return put_text (reader, error);
    case RECORD_BOOL_ERR:
      value = take (take_cell (reader), 2);
      return put_flag (reader, value & 0xff, value > 0xff, error);
    case RECORD_FORMULA:
      return read_formula (reader, error);
    case RECORD_MERGE_CELLS:
      return read_mergers (reader, error);
    default:
      return TRUE;
    }
}

/* From the record that lists the sheet. A chart in a sheet has records of its own, one level down.
 */
static gboolean
read_sheet (Reader *reader, GError **error)
{
  GantryXlsCursor *cursor = &reader->cursor;
  gsize first = take (reader, 4);
  gboolean hidden = (take (reader, 1) & 3) != 0, is_worksheet = take (reader, 1) == 0;

  gantry_xls_take_string (cursor, 1, reader->text);
  if (!is_worksheet)
    return TRUE;
  if (!gantry_filler_begin_sheet (&reader->filler, reader->text->str, error))
    return FALSE;
  reader->filler.sheet->hidden = hidden;
  cursor->end = first;
  for (int depth = 0; gantry_xls_next_record (cursor);)
    {
      depth += (cursor->type == RECORD_BOF) - (cursor->type == RECORD_EOF);
      if (depth == 1 && !read_cells (reader, error))
        return FALSE;
      if (depth <= 0)
        {
          reader->n_read += cursor->end - first;
          return (cursor->type == RECORD_EOF && reader->n_read <= cursor->size) || refuse (error);
        }
    }
  return refuse (error);
}

static void
read_strings (Reader *reader)
{
  take (reader, 4); /* How often they are used. */
  for (guint n = take (reader, 4); n > 0 && !reader->cursor.damaged; n--)
    {
      gantry_xls_take_string (&reader->cursor, 2, reader->text);
      g_ptr_array_add (reader->strings,
                       (gpointer) gantry_filler_keep (&reader->filler, reader->text->str));
      reader->cursor.damaged |= reader->strings->len > GANTRY_MAX_CELLS;
    }
}

static void
read_format (Reader *reader)
{
  int id = (int) take (reader, 2);

  gantry_xls_take_string (&reader->cursor, 2, reader->text);
  gantry_number_formats_add (reader->formats, id, reader->text->str);
}

static void
read_style (Reader *reader)
{
  GantryXlsxStyle style;

  take (reader, 2); /* The font. */
  style.format = gantry_number_formats_get (reader->formats, (int) take (reader, 2));
  style.literal = (take (reader, 2) & STYLE_IS_LITERAL) != 0;
  if (reader->styles->len <= G_MAXUINT16)
    g_array_append_val (reader->styles, style);
}

/* Reads what all sheets share, and appends a cursor at each sheet's entry to @sheets. */
static gboolean
read_globals (Reader *reader, GArray *sheets)
{
  GantryXlsCursor *cursor = &reader->cursor;

  if (!gantry_xls_next_record (cursor) || cursor->type != RECORD_BOF || take (reader, 2) != BIFF8)
    return FALSE;
  while (gantry_xls_next_record (cursor) && cursor->type != RECORD_FILE_PASS)
    {
      if (cursor->type == RECORD_EOF)
        return TRUE;
      if (cursor->type == RECORD_DATE_1904)
        reader->filler.workbook->from_1904 = take (reader, 2) != 0;
      else if (cursor->type == RECORD_FORMAT)
        read_format (reader);
      else if (cursor->type == RECORD_XF)
        read_style (reader);
      else if (cursor->type == RECORD_SST)
        read_strings (reader);
      else if (cursor->type == RECORD_BOUND_SHEET)
        g_array_append_val (sheets, *cursor);
      cursor->damaged |= sheets->len > G_MAXUINT16;
    }
  return FALSE;
}

gboolean
gantry_xls_read (GantryWorkbook *workbook, GBytes *bytes, GError **error)
{
  g_autoptr (GBytes) records = gantry_xls_extract_records (bytes);

  if (records == NULL)
    return refuse (error);

  g_autoptr (GHashTable) formats = gantry_number_formats_new ();
  g_autoptr (GArray) styles = g_array_new (FALSE, FALSE, sizeof (GantryXlsxStyle));
  g_autoptr (GArray) sheets = g_array_new (FALSE, FALSE, sizeof (GantryXlsCursor));
  g_autoptr (GPtrArray) strings = g_ptr_array_new ();
  g_autoptr (GString) text = g_string_new (NULL);
  Reader reader = {
    .cursor = { g_bytes_get_data (records, NULL), g_bytes_get_size (records) },
    .filler = { workbook },
    .formats = formats,
    .styles = styles,
    .strings = strings,
    .text = text,
  };

  if (!read_globals (&reader, sheets))
    return refuse (error);
  for (guint i = 0; i < sheets->len; i++)
    {
      reader.cursor = g_array_index (sheets, GantryXlsCursor, i);
      if (!read_sheet (&reader, error))
        return FALSE;
    }
  return TRUE;
}
