/* Reads the tables of an OpenDocument spreadsheet (OpenDocument 1.3, part 3). */

#include <string.h>

#include "io/spreadsheet/formats/cell-text.h"
#include "io/spreadsheet/formats/filler.h"
#include "io/spreadsheet/formats/formats.h"
#include "io/spreadsheet/formats/ods-styles.h"
#include "io/spreadsheet/values/numbers.h"

typedef struct
{
  GantryContent content;
  gboolean stated; /* Its value is in an attribute, and its paragraphs only show it. */
  gboolean has_formula;
  gboolean has_result;
  int n_repeats;
} Cell;

typedef struct
{
  GantryFiller filler;
  GantryOdsStyles *styles;
  GArray *column_formats; /* GantryNumberFormat */
  GArray *mergers;        /* GantryCellRange */
  int skipped_depth;      /* Within what is no part of any cell's value. */

  gint64 row;
  gint64 column;
  int n_row_repeats;
  Cell cell;
  GString *text;
  gboolean in_paragraph;
} Reader;

/* Reads "PT01H30M00S". */
static gboolean
format_period (const char *period, GString *text)
{
  static const char letters[] = "DHMS";
  static const int lengths[] = { 86400, 3600, 60, 1 };
  double seconds = 0;

  if (*period != 'P')
    return FALSE;
  for (const char *p = period + strspn (period, "PT"); *p != '\0'; p += 1 + (p[1] == 'T'))
    {
      char *end;
      double count = g_ascii_strtod (p, &end);
      const char *letter = *end != '\0' ? strchr (letters, *end) : NULL;

      if (letter == NULL || !(count >= 0 && count < G_MAXINT))
        return FALSE;
      seconds = MIN (seconds + count * lengths[letter - letters], G_MAXUINT);
      p = end;
    }
  gantry_format_clock_time (seconds, text);
  return TRUE;
}

/* Comments, drawings and cached copies hold paragraphs, and even tables, of their own. */
static gboolean
is_skipped (const char *name)
{
  static const char *const names[] = {
    "annotation", "caption",         "circle",   "connector", "custom-shape",    "dde-links",
    "ellipse",    "frame",           "g",        "line",      "measure",         "note",
    "path",       "polygon",         "polyline", "rect",      "regular-polygon", "ruby-text",
    "shapes",     "tracked-changes", NULL,
  };

  return g_strv_contains (names, name);
}

static GantryNumberFormat
find_format (Reader *reader, GantryElement *element)
{
  const char *style = gantry_element_get (element, "style-name");

  if (*style == '\0' && reader->column < reader->column_formats->len)
    return g_array_index (reader->column_formats, GantryNumberFormat, reader->column);
  return gantry_ods_styles_get_format (reader->styles, style);
}

/* Returns whether an attribute gives the value. */
static gboolean
read_value (Reader *reader, GantryElement *element)
{
  GantryNumberFormat format = find_format (reader, element);
  GantryContent *content = &reader->cell.content;
  const char *value;

  if (*(value = gantry_element_get (element, "value")) != '\0')
    *content = gantry_number_format_apply (&format, value, FALSE, reader->text);
  else if (*(value = gantry_element_get (element, "date-value")) != '\0')
    *content = gantry_number_format_apply_iso (&format, value, FALSE, reader->text);
  else if (format_period (gantry_element_get (element, "time-value"), reader->text))
    *content = GANTRY_CONTENT_DURATION;
  else if (*(value = gantry_element_get (element, "boolean-value")) != '\0')
    g_string_assign (reader->text, g_str_equal (value, "true") ? "TRUE" : "FALSE");
  else
    g_string_assign (reader->text, gantry_element_get (element, "string-value"));
  return reader->text->len > 0;
}

static void
start_cell (Reader *reader, GantryElement *element)
{
  int n_rows = gantry_element_get_count (element, "number-rows-spanned", 1);
  GantryCellRange range = { reader->row, reader->column, reader->row + n_rows - 1, reader->column };

  reader->cell = (Cell){ .content = GANTRY_CONTENT_TEXT };
  reader->cell.n_repeats = gantry_element_get_count (element, "number-columns-repeated", 1);
  reader->cell.has_formula = *gantry_element_get (element, "formula") != '\0';
  reader->cell.stated = reader->cell.has_result = read_value (reader, element);
  reader->cell.has_result |= gantry_element_has (element, "string-value");
  for (int i = 0; n_rows > 1 && i < reader->cell.n_repeats && range.left < GANTRY_MAX_SHEET_COLUMNS
                  && reader->mergers->len < GANTRY_MAX_CELLS;
       i++, range.right = ++range.left)
    g_array_append_val (reader->mergers, range);
}

static void
start_column (Reader *reader, GantryElement *element)
{
  int count = gantry_element_get_count (element, "number-columns-repeated", 1);
  GantryNumberFormat format = gantry_ods_styles_get_format (
      reader->styles, gantry_element_get (element, "default-cell-style-name"));

  while (count-- > 0 && reader->column_formats->len < GANTRY_MAX_SHEET_COLUMNS)
    g_array_append_val (reader->column_formats, format);
}

static gboolean
start_table (Reader *reader, GantryElement *element, GError **error)
{
  reader->row = 0;
  g_array_set_size (reader->column_formats, 0);
  g_array_set_size (reader->mergers, 0);
  if (!gantry_filler_begin_sheet (&reader->filler, gantry_element_get (element, "name"), error))
    return FALSE;
  reader->filler.sheet->hidden =
      gantry_ods_styles_hide (reader->styles, gantry_element_get (element, "style-name"));
  return TRUE;
}

static gboolean
append_text (Reader *reader, const char *text, GError **error)
{
  if (reader->in_paragraph && !reader->cell.stated && reader->skipped_depth == 0)
    g_string_append (reader->text, text);
  return reader->text->len <= GANTRY_MAX_CELL_BYTES || gantry_filler_refuse_long_cell (error);
}

static gboolean
is_paragraph (const char *name)
{
  return g_str_equal (name, "p") || g_str_equal (name, "h");
}

static gboolean
start_element (gpointer data, const char *name, GantryElement *element, GError **error)
{
  Reader *reader = data;

  if (!append_text (reader, gantry_element_get_text_before (element), error))
    return FALSE;

  if (reader->skipped_depth > 0)
    reader->skipped_depth++;
  else if (g_str_equal (name, "table-cell"))
    start_cell (reader, element);
  else if (is_paragraph (name))
    reader->in_paragraph = reader->cell.has_result = TRUE;
  else if (g_str_equal (name, "s") || g_str_equal (name, "tab") || g_str_equal (name, "line-break"))
    return append_text (reader, *name == 'l' ? "\n" : " ", error);
  else if (g_str_equal (name, "table-row"))
    {
      reader->n_row_repeats = gantry_element_get_count (element, "number-rows-repeated", 1);
      reader->column = 0;
    }
  else if (g_str_equal (name, "covered-table-cell"))
    {
      reader->column += gantry_element_get_count (element, "number-columns-repeated", 1);
      reader->skipped_depth = 1;
    }
  else if (g_str_equal (name, "table-column"))
    start_column (reader, element);
  else if (g_str_equal (name, "table"))
    return start_table (reader, element, error);
  else if (is_skipped (name))
    reader->skipped_depth = 1;
  else if (reader->filler.sheet == NULL)
    gantry_ods_styles_start (reader->styles, name, element);
  return TRUE;
}

static GantrySheetCell
finish_value (Reader *reader)
{
  const Cell *cell = &reader->cell;
  char *text = reader->text->str;

  if (cell->has_formula && !cell->has_result)
    return (GantrySheetCell){ GANTRY_CONTENT_ERROR, GANTRY_UNCALCULATED_TEXT };
  if (cell->content == GANTRY_CONTENT_TEXT)
    gantry_text_unguard (text);

  gboolean failed =
      cell->has_formula && !cell->stated && (*text == '#' || g_str_has_prefix (text, "Err:"));

  return (GantrySheetCell){ failed ? GANTRY_CONTENT_ERROR : cell->content,
                            gantry_filler_keep (&reader->filler, text) };
}

static gboolean
end_cell (Reader *reader, GError **error)
{
  GantrySheetCell cell = finish_value (reader);
  gint64 left = reader->column;

  reader->column += reader->cell.n_repeats;
  if (*cell.text == '\0' || reader->filler.sheet == NULL || reader->cell.n_repeats == 0)
    return TRUE;
  for (int i = 0; i < reader->n_row_repeats; i++)
    for (gint64 column = left; column < reader->column; column++)
      if (!gantry_filler_share (&reader->filler, reader->row + i, column, cell, error))
        return FALSE;
  return TRUE;
}

static gboolean
end_table (Reader *reader, GError **error)
{
  for (guint i = 0; i < reader->mergers->len; i++)
    if (!gantry_filler_merge (&reader->filler, g_array_index (reader->mergers, GantryCellRange, i),
                              error))
      return FALSE;
  g_array_set_size (reader->mergers, 0);
  return TRUE;
}

static gboolean
end_element (gpointer data, const char *name, const char *text, GError **error)
{
  Reader *reader = data;

  if (!append_text (reader, text, error))
    return FALSE;

  if (reader->skipped_depth > 0)
    reader->skipped_depth--;
  else if (g_str_equal (name, "table-cell"))
    return end_cell (reader, error);
  else if (is_paragraph (name))
    {
      gboolean appended = append_text (reader, "\n", error);

      reader->in_paragraph = FALSE;
      return appended;
    }
  else if (g_str_equal (name, "table-row"))
    reader->row += reader->n_row_repeats;
  else if (g_str_equal (name, "table"))
    return end_table (reader, error);
  else if (reader->filler.sheet == NULL)
    gantry_ods_styles_end (reader->styles, name, text);
  return TRUE;
}

gboolean
gantry_ods_read (GantryWorkbook *workbook, GantryArchive *archive, GError **error)
{
  static const GantryPartReader part = { start_element, end_element };
  g_autoptr (GString) text = g_string_new (NULL);
  g_autoptr (GantryOdsStyles) styles = gantry_ods_styles_new ();
  g_autoptr (GArray) column_formats = g_array_new (FALSE, FALSE, sizeof (GantryNumberFormat));
  g_autoptr (GArray) mergers = g_array_new (FALSE, FALSE, sizeof (GantryCellRange));
  Reader reader = { { workbook }, styles, column_formats, mergers, .text = text };

  return gantry_ods_styles_read_common (styles, archive, error)
         && gantry_archive_read (archive, "content.xml", &part, &reader, error);
}
