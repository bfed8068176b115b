#include "io/spreadsheet/formats/ods-styles.h"

#include <string.h>

#define MAX_CODE_LENGTH 255
#define MAX_STYLES 65536
#define MAX_ANCESTORS 16

typedef struct
{
  char *parent;
  char *data_style;
  gboolean hidden;
} Style;

struct _GantryOdsStyles
{
  GHashTable *styles;  /* From a name to its Style. */
  GHashTable *formats; /* From the name of a data style to its GantryNumberFormat. */
  Style *style;        /* The last to begin. */
  char *data_style;    /* The name of the one that is open, */
  GString *code;       /* and what it says so far, in Excel's notation. */
};

static void
free_style (gpointer data)
{
  Style *style = data;

  g_free (style->parent);
  g_free (style->data_style);
  g_free (style);
}

GantryOdsStyles *
gantry_ods_styles_new (void)
{
  GantryOdsStyles *styles = g_new0 (GantryOdsStyles, 1);

  styles->styles = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, free_style);
  styles->formats = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  styles->code = g_string_new (NULL);
  return styles;
}

void
gantry_ods_styles_free (GantryOdsStyles *styles)
{
  g_hash_table_unref (styles->styles);
  g_hash_table_unref (styles->formats);
  g_string_free (styles->code, TRUE);
  g_free (styles->data_style);
  g_free (styles);
}

static gboolean
is_data_style (const char *name)
{
  return g_str_equal (name, "number-style") || g_str_equal (name, "date-style")
         || g_str_equal (name, "time-style");
}

static void
append_code (GString *code, const char *name, GantryElement *element)
{
  if (g_str_equal (name, "year") || g_str_equal (name, "month") || g_str_equal (name, "day"))
    g_string_append_c (code, 'y');
  else if (g_str_equal (name, "hours") || g_str_equal (name, "minutes"))
    g_string_append_c (code, 'h');
  else if (g_str_equal (name, "number"))
    {
      int n_digits = gantry_element_get_count (element, "min-integer-digits", 1);

      while (n_digits-- > 0 && code->len < MAX_CODE_LENGTH)
        g_string_append_c (code, '0');
      if (gantry_element_get_count (element, "decimal-places", 0) > 0)
        g_string_append (code, ".0");
    }
}

void
gantry_ods_styles_start (GantryOdsStyles *styles, const char *name, GantryElement *element)
{
  if (g_hash_table_size (styles->styles) + g_hash_table_size (styles->formats) > MAX_STYLES)
    return;

  if (g_str_equal (name, "style"))
    {
      styles->style = g_new0 (Style, 1);
      styles->style->parent = g_strdup (gantry_element_get (element, "parent-style-name"));
      styles->style->data_style = g_strdup (gantry_element_get (element, "data-style-name"));
      g_hash_table_insert (styles->styles, g_strdup (gantry_element_get (element, "name")),
                           styles->style);
    }
  else if (g_str_equal (name, "table-properties") && styles->style != NULL)
    styles->style->hidden = g_str_equal (gantry_element_get (element, "display"), "false");
  else if (is_data_style (name))
    {
      g_free (styles->data_style);
      styles->data_style = g_strdup (gantry_element_get (element, "name"));
      g_string_truncate (styles->code, 0);
    }
  else if (styles->data_style != NULL)
    append_code (styles->code, name, element);
}

void
gantry_ods_styles_end (GantryOdsStyles *styles, const char *name, const char *text)
{
  if (styles->data_style == NULL)
    return;

  if (g_str_equal (name, "text") && strchr (text, '"') == NULL
      && styles->code->len < MAX_CODE_LENGTH)
    g_string_append_printf (styles->code, "\"%s\"", text);
  else if (is_data_style (name))
    {
      GantryNumberFormat format = gantry_number_format_parse (styles->code->str);

      g_hash_table_insert (styles->formats, g_steal_pointer (&styles->data_style),
                           g_memdup2 (&format, sizeof format));
    }
}

static gboolean
start_element (gpointer data, const char *name, GantryElement *element, GError **error)
{
  gantry_ods_styles_start (data, name, element);
  return TRUE;
}

static gboolean
end_element (gpointer data, const char *name, const char *text, GError **error)
{
  gantry_ods_styles_end (data, name, text);
  return TRUE;
}

gboolean
gantry_ods_styles_read_common (GantryOdsStyles *styles, GantryArchive *archive, GError **error)
{
  static const GantryPartReader part = { start_element, end_element };

  return !gantry_archive_has (archive, "styles.xml")
         || gantry_archive_read (archive, "styles.xml", &part, styles, error);
}

GantryNumberFormat
gantry_ods_styles_get_format (GantryOdsStyles *styles, const char *cell_style)
{
  const Style *style = g_hash_table_lookup (styles->styles, cell_style);

  for (int i = 0; i < MAX_ANCESTORS && style != NULL && *style->data_style == '\0'; i++)
    style = g_hash_table_lookup (styles->styles, style->parent);

  const GantryNumberFormat *format =
      style != NULL ? g_hash_table_lookup (styles->formats, style->data_style) : NULL;

  return format != NULL ? *format : GANTRY_NUMBER_FORMAT_GENERAL;
}

gboolean
gantry_ods_styles_hide (GantryOdsStyles *styles, const char *table_style)
{
  const Style *style = g_hash_table_lookup (styles->styles, table_style);

  return style != NULL && style->hidden;
}
