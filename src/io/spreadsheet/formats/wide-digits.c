#include <string.h>

#include "io/spreadsheet/formats/formats.h"

/* Longer than any number or date. */
#define MAX_BYTES 96

/* NULL for a name, which keeps its spelling. */
static char *
narrow (const char *text)
{
  static const char *const signs[][2] = { { "年", "-" }, { "月", "-" }, { "日", "" }, { "년", "-" },
                                          { "월", "-" }, { "일", "" },  { "- ", "-" } };

  if (g_str_is_ascii (text) || strlen (text) > MAX_BYTES)
    return NULL;

  g_autofree char *normal = g_utf8_normalize (text, -1, G_NORMALIZE_ALL_COMPOSE);
  g_autoptr (GString) plain = g_string_new (normal);
  gboolean is_date = strstr (normal, "年") != NULL || strstr (normal, "년") != NULL;

  for (gsize i = 0; i < G_N_ELEMENTS (signs) && is_date; i++)
    g_string_replace (plain, signs[i][0], signs[i][1], 0);

  /* The full-width forms all begin with this byte. Without one, "2²" would become "22". */
  if ((!is_date && strchr (text, '\xef') == NULL) || !g_ascii_isdigit (*plain->str)
      || plain->str[strspn (plain->str, "0123456789.,:/-% ")] != '\0')
    return NULL;
  return g_strdup (plain->str);
}

void
gantry_narrow_digits (GantryWorkbook *workbook)
{
  for (guint i = 0; i < workbook->sheets->len; i++)
    {
      GantrySheet *sheet = g_ptr_array_index (workbook->sheets, i);

      for (int row = 0; row < sheet->n_rows; row++)
        for (int column = 0; column < gantry_sheet_get_width (sheet, row); column++)
          {
            g_autofree char *plain = narrow (gantry_sheet_get (sheet, row, column).text);

            gantry_sheet_set (sheet, row, column, GANTRY_CONTENT_TEXT, plain);
          }
    }
}
