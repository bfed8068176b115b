#include "io/spreadsheet/formats/xlsx-styles.h"

typedef struct
{
  GHashTable *formats;
  GArray *styles;
  gboolean in_cell_styles;
} Reader;

static gboolean
start_element (gpointer data, const char *name, GantryElement *element, GError **error)
{
  Reader *reader = data;
  int id = gantry_element_get_count (element, "numFmtId", 0);

  if (g_str_equal (name, "numFmt") && reader->styles->len == 0)
    gantry_number_formats_add (reader->formats, id, gantry_element_get (element, "formatCode"));
  else if (g_str_equal (name, "cellXfs"))
    reader->in_cell_styles = TRUE;
  else if (g_str_equal (name, "xf") && reader->in_cell_styles && reader->styles->len <= G_MAXUINT16)
    {
      GantryXlsxStyle style = { gantry_number_formats_get (reader->formats, id),
                                gantry_element_is_true (element, "quotePrefix") };

      g_array_append_val (reader->styles, style);
    }
  return TRUE;
}

static gboolean
end_element (gpointer data, const char *name, const char *text, GError **error)
{
  if (g_str_equal (name, "cellXfs"))
    ((Reader *) data)->in_cell_styles = FALSE;
  return TRUE;
}

gboolean
gantry_xlsx_read_styles (GantryArchive *archive, const char *path, GArray *styles, GError **error)
{
  static const GantryPartReader part = { start_element, end_element };
  g_autoptr (GHashTable) formats = gantry_number_formats_new ();
  Reader reader = { .formats = formats, .styles = styles };

  return gantry_archive_read (archive, path, &part, &reader, error);
}
