#include "io/spreadsheet/formats/xlsx-sheet.h"

#include <string.h>

#include "io/spreadsheet/formats/cell-text.h"
#include "io/spreadsheet/formats/xlsx-escapes.h"
#include "io/spreadsheet/formats/xlsx-styles.h"

typedef enum
{
  STORED_NUMBER,
  STORED_SHARED,
  STORED_TEXT,
  STORED_BOOLEAN,
  STORED_DATE,
  STORED_ERROR,
} Stored;

typedef struct
{
  GantryXlsx *xlsx;
  GString *value;
  GString *shown;
  gboolean in_phonetics;

  gint64 row;
  gint64 column;
  Stored stored;
  GantryXlsxStyle style;
  gboolean has_formula;
  gboolean has_value;
} Reader;

/* Collects the runs of a string, without the reading aids of East Asian text. */
static gboolean
end_run (Reader *reader, const char *name, const char *text, GError **error)
{
  if (g_str_equal (name, "rPh"))
    reader->in_phonetics = FALSE;
  else if (g_str_equal (name, "t") && !reader->in_phonetics)
    gantry_xlsx_unescape (reader->value, text);
  return reader->value->len <= GANTRY_MAX_CELL_BYTES || gantry_filler_refuse_long_cell (error);
}

static gboolean
start_in_strings (gpointer data, const char *name, GantryElement *element, GError **error)
{
  ((Reader *) data)->in_phonetics |= g_str_equal (name, "rPh");
  return TRUE;
}

static gboolean
end_in_strings (gpointer data, const char *name, const char *text, GError **error)
{
  Reader *reader = data;

  if (!g_str_equal (name, "si"))
    return end_run (reader, name, text, error);
  if (reader->xlsx->strings->len >= GANTRY_MAX_CELLS)
    return gantry_archive_refuse_damage (error);

  const char *kept = gantry_filler_keep (&reader->xlsx->filler, reader->value->str);

  g_ptr_array_add (reader->xlsx->strings, (gpointer) kept);
  g_string_truncate (reader->value, 0);
  return TRUE;
}

gboolean
gantry_xlsx_read_strings (GantryXlsx *xlsx, const char *path, GError **error)
{
  static const GantryPartReader part = { start_in_strings, end_in_strings };
  g_autoptr (GString) value = g_string_new (NULL);
  Reader reader = { .xlsx = xlsx, .value = value };

  return gantry_archive_read (xlsx->archive, path, &part, &reader, error);
}

/* Reads "B12". Returns what follows it, or NULL. */
static const char *
scan_reference (const char *text, gint64 *row, gint64 *column)
{
  gint64 letters = 0;
  char *end;

  for (; g_ascii_isalpha (*text) && letters <= GANTRY_MAX_SHEET_COLUMNS; text++)
    letters = letters * 26 + g_ascii_toupper (*text) - 'A' + 1;

  guint64 number = g_ascii_strtoull (text, &end, 10);

  if (letters == 0 || number == 0 || number > G_MAXINT)
    return NULL;
  *column = letters - 1;
  *row = (gint64) number - 1;
  return end;
}

static Stored
get_stored (const char *type)
{
  if (*type == '\0' || g_str_equal (type, "n"))
    return STORED_NUMBER;
  if (g_str_equal (type, "s"))
    return STORED_SHARED;
  if (g_str_equal (type, "b"))
    return STORED_BOOLEAN;
  if (g_str_equal (type, "d"))
    return STORED_DATE;
  return g_str_equal (type, "e") ? STORED_ERROR : STORED_TEXT;
}

static gboolean
start_cell (Reader *reader, GantryElement *element, GError **error)
{
  GArray *styles = reader->xlsx->styles;
  guint style = gantry_element_get_count (element, "s", 0);

  reader->stored = get_stored (gantry_element_get (element, "t"));
  reader->style = style < styles->len ? g_array_index (styles, GantryXlsxStyle, style)
                                      : (GantryXlsxStyle){ GANTRY_NUMBER_FORMAT_GENERAL };
  reader->has_formula = reader->has_value = FALSE;
  reader->column++;
  g_string_truncate (reader->value, 0);

  const char *reference = gantry_element_get (element, "r");

  if ((*reference != '\0' && scan_reference (reference, &reader->row, &reader->column) == NULL)
      || reader->row < 0)
    return gantry_archive_refuse_damage (error);
  return TRUE;
}

static gboolean
merge (Reader *reader, const char *reference, GError **error)
{
  GantryCellRange range;
  const char *rest = scan_reference (reference, &range.top, &range.left);

  return rest == NULL || *rest != ':'
         || scan_reference (rest + 1, &range.bottom, &range.right) == NULL
         || gantry_filler_merge (&reader->xlsx->filler, range, error);
}

static gboolean
start_in_sheet (gpointer data, const char *name, GantryElement *element, GError **error)
{
  Reader *reader = data;

  if (g_str_equal (name, "c"))
    return start_cell (reader, element, error);
  if (g_str_equal (name, "row"))
    {
      int number = gantry_element_get_count (element, "r", 0);

      reader->row = number > 0 ? number - 1 : reader->row + 1;
      reader->column = -1;
    }
  else if (g_str_equal (name, "f"))
    reader->has_formula = TRUE;
  else if (g_str_equal (name, "mergeCell"))
    return merge (reader, gantry_element_get (element, "ref"), error);
  return start_in_strings (data, name, element, error);
}

static gboolean
put (Reader *reader, GantryContent content, const char *text, GError **error)
{
  return gantry_filler_put (&reader->xlsx->filler, reader->row, reader->column, content, text,
                            error);
}

static gboolean
put_text (Reader *reader, const char *text, GError **error)
{
  g_string_assign (reader->shown, text);
  if (!reader->style.literal)
    gantry_text_unguard (reader->shown->str);
  return put (reader, GANTRY_CONTENT_TEXT, reader->shown->str, error);
}

static gboolean
put_shared (Reader *reader, GError **error)
{
  guint64 index = g_ascii_strtoull (reader->value->str, NULL, 10);

  if (index >= reader->xlsx->strings->len)
    return gantry_archive_refuse_damage (error);
  return put_text (reader, g_ptr_array_index (reader->xlsx->strings, index), error);
}

/* Libraries that write workbooks calculate nothing. They store no result or a zero, and leave it
 * to the program that opens the file. */
static gboolean
lacks_result (const Reader *reader)
{
  const char *value = reader->value->str;

  if (!reader->has_formula)
    return FALSE;
  if (*value == '\0')
    return !reader->has_value || reader->stored != STORED_TEXT || reader->xlsx->uncalculated;
  return reader->xlsx->uncalculated && g_str_equal (value, "0");
}

static gboolean
end_cell (Reader *reader, GError **error)
{
  const GantryNumberFormat *format = &reader->style.format;
  gboolean from_1904 = reader->xlsx->filler.workbook->from_1904;
  char *value = reader->value->str;
  GantryContent content;

  if (lacks_result (reader))
    return put (reader, GANTRY_CONTENT_ERROR, GANTRY_UNCALCULATED_TEXT, error);
  if (reader->stored == STORED_TEXT)
    return put_text (reader, value, error);
  if (*g_strstrip (value) == '\0')
    return TRUE;

  switch (reader->stored)
    {
    case STORED_SHARED:
      return put_shared (reader, error);
    case STORED_BOOLEAN:
      return put (reader, GANTRY_CONTENT_TEXT, *value == '0' ? "FALSE" : "TRUE", error);
    case STORED_ERROR:
      return put (reader, GANTRY_CONTENT_ERROR, value, error);
    case STORED_DATE:
      content = gantry_number_format_apply_iso (format, value, from_1904, reader->shown);
      break;
    default:
      content = gantry_number_format_apply (format, value, from_1904, reader->shown);
    }
  return put (reader, content, reader->shown->str, error);
}

static gboolean
end_in_sheet (gpointer data, const char *name, const char *text, GError **error)
{
  Reader *reader = data;

  if (g_str_equal (name, "c"))
    return end_cell (reader, error);
  reader->has_value |= g_str_equal (name, "v") || g_str_equal (name, "is");
  if (g_str_equal (name, "v"))
    gantry_xlsx_unescape (reader->value, text);
  return end_run (reader, name, text, error);
}

gboolean
gantry_xlsx_read_sheet (GantryXlsx *xlsx, const char *path, GError **error)
{
  static const GantryPartReader part = { start_in_sheet, end_in_sheet };
  g_autoptr (GString) value = g_string_new (NULL);
  g_autoptr (GString) shown = g_string_new (NULL);
  Reader reader = { .xlsx = xlsx, .value = value, .shown = shown, .row = -1, .column = -1 };

  return gantry_archive_read (xlsx->archive, path, &part, &reader, error);
}
