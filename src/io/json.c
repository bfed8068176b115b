/* JSON-GLib's generator is not used: it cannot put one operation on a line or fix the number of
 * decimals, and its release 1.6 lets a control character through. */

#include "io/json.h"

#include <math.h>
#include <stdio.h>

struct _GantryJson
{
  GString *text;
  GString *closers; /* The bracket that ends each open object or array. */
  gboolean empty;   /* The innermost has no value yet. */
};

GantryJson *
gantry_json_new (void)
{
  GantryJson *json = g_new (GantryJson, 1);

  *json = (GantryJson){ g_string_new ("{"), g_string_new ("}"), TRUE };
  return json;
}

void
gantry_json_free (GantryJson *json)
{
  g_string_free (json->text, TRUE);
  g_string_free (json->closers, TRUE);
  g_free (json);
}

static void
append_quoted (GString *text, const char *value)
{
  g_autofree char *valid = g_utf8_make_valid (value, -1);

  g_string_append_c (text, '"');
  for (const char *p = valid; *p != '\0'; p++)
    if ((guchar) *p < ' ')
      g_string_append_printf (text, "\\u%04x", *p);
    else if (*p == '"' || *p == '\\')
      g_string_append_printf (text, "\\%c", *p);
    else
      g_string_append_c (text, *p);
  g_string_append_c (text, '"');
}

/* The outermost members and the objects in arrays each start a line, which suits grep and diff. */
static void
begin_value (GantryJson *json, const char *name, gboolean is_object)
{
  int depth = (int) json->closers->len;

  g_assert ((name == NULL) == (json->closers->str[depth - 1] == ']'));
  if (!json->empty)
    g_string_append_c (json->text, ',');
  if (name == NULL ? is_object : depth == 1 && !json->empty)
    g_string_append_printf (json->text, "\n%*s", depth, "");
  else if (!json->empty)
    g_string_append_c (json->text, ' ');
  if (name != NULL)
    {
      append_quoted (json->text, name);
      g_string_append (json->text, ": ");
    }
  json->empty = FALSE;
}

static void
begin (GantryJson *json, const char *name, const char brackets[2])
{
  begin_value (json, name, brackets[0] == '{');
  g_string_append_c (json->text, brackets[0]);
  g_string_append_c (json->closers, brackets[1]);
  json->empty = TRUE;
}

void
gantry_json_begin_object (GantryJson *json, const char *name)
{
  begin (json, name, "{}");
}

void
gantry_json_begin_array (GantryJson *json, const char *name)
{
  begin (json, name, "[]");
}

void
gantry_json_end (GantryJson *json)
{
  g_string_append_c (json->text, json->closers->str[json->closers->len - 1]);
  g_string_truncate (json->closers, json->closers->len - 1);
  json->empty = FALSE;
}

static void
add_literal (GantryJson *json, const char *name, const char *literal)
{
  begin_value (json, name, FALSE);
  g_string_append (json->text, literal);
}

void
gantry_json_add_string (GantryJson *json, const char *name, const char *value)
{
  add_literal (json, name, value == NULL ? "null" : "");
  if (value != NULL)
    append_quoted (json->text, value);
}

void
gantry_json_add_number (GantryJson *json, const char *name, double value)
{
  char text[G_ASCII_DTOSTR_BUF_SIZE];
  const char *format = value == floor (value) ? "%.0f" : "%.6f";

  add_literal (json, name,
               isfinite (value) ? g_ascii_formatd (text, sizeof text, format, value) : "null");
}

void
gantry_json_add_integer (GantryJson *json, const char *name, gint64 value)
{
  begin_value (json, name, FALSE);
  g_string_append_printf (json->text, "%" G_GINT64_FORMAT, value);
}

void
gantry_json_add_boolean (GantryJson *json, const char *name, gboolean value)
{
  add_literal (json, name, value ? "true" : "false");
}

void
gantry_json_add_time (GantryJson *json, const char *name, const GantryClock *clock,
                      GantryMinutes time)
{
  if (time == GANTRY_NEVER)
    {
      gantry_json_add_string (json, name, NULL);
      return;
    }

  gantry_json_add_integer (json, name, time);
  if (gantry_clock_is_dated (clock))
    {
      g_autofree char *name_at = g_strconcat (name, "_at", NULL);
      g_autofree char *date = gantry_moment_to_string (gantry_clock_to_offset_moment (clock, time));

      gantry_json_add_string (json, name_at, date);
    }
}

const char *
gantry_json_finish (GantryJson *json)
{
  while (json->closers->len > 0)
    gantry_json_end (json);
  if (!g_str_has_suffix (json->text->str, "\n"))
    g_string_append_c (json->text, '\n');
  return json->text->str;
}

void
gantry_json_print (GantryJson *json)
{
  fputs (gantry_json_finish (json), stdout);
}
