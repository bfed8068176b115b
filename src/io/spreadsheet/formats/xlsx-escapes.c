#include "io/spreadsheet/formats/xlsx-escapes.h"

#include <string.h>

#define ESCAPE_LENGTH 7

/* Whether @text begins with all of an escape but its last underscore. */
static gboolean
opens_escape (const char *text)
{
  return text[0] == '_' && text[1] == 'x' && strspn (text + 2, "0123456789ABCDEFabcdef") == 4;
}

static gboolean
is_foreign_to_xml (gunichar c)
{
  return (c > 0 && c < ' ' && c != '\n' && c != '\t') || c == 0xfffe || c == 0xffff;
}

void
gantry_xlsx_escape (GString *out, const char *text)
{
  for (const char *p = text; *p != '\0'; p = g_utf8_next_char (p))
    {
      gunichar c = g_utf8_get_char (p);
      gunichar closing = opens_escape (p) ? g_utf8_get_char (p + ESCAPE_LENGTH - 1) : 0;

      if (c == '<' || c == '>' || c == '&' || c == '"')
        g_string_append_printf (out, "&#%u;", c);
      else if (is_foreign_to_xml (c) || closing == '_' || is_foreign_to_xml (closing))
        g_string_append_printf (out, "_x%04X_", c);
      else
        g_string_append_unichar (out, c);
    }
}

static gboolean
scan_escape (const char **text, gunichar2 *unit)
{
  if (!opens_escape (*text) || (*text)[ESCAPE_LENGTH - 1] != '_')
    return FALSE;
  *unit = (gunichar2) g_ascii_strtoull (*text + 2, NULL, 16);
  *text += ESCAPE_LENGTH;
  return TRUE;
}

void
gantry_xlsx_unescape (GString *out, const char *text)
{
  gunichar2 units[2];

  while (*text != '\0')
    if (scan_escape (&text, &units[0]))
      {
        gboolean paired = (units[0] & 0xfc00) == 0xd800 && scan_escape (&text, &units[1]);
        g_autofree char *decoded = g_utf16_to_utf8 (units, 1 + paired, NULL, NULL, NULL);

        g_string_append (out, decoded != NULL ? decoded : "\uFFFD");
      }
    else
      g_string_append_c (out, *text++);
}
