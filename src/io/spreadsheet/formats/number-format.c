#include "io/spreadsheet/formats/number-format.h"

#include <math.h>
#include <string.h>

#include "io/spreadsheet/values/dates.h"
#include "io/spreadsheet/values/numbers.h"

#define SECONDS_PER_DAY 86400
#define MAX_DURATION_DAYS 36500
#define MAX_PADDING 20

static const char *
get_built_in_format (int id)
{
  if (id == 22)
    return "y h";
  if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47) || id == 32 || id == 33)
    return "h";
  if ((id >= 14 && id <= 17) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58))
    return "y";
  return "";
}

/* Splits the first section of a format into its codes and the text that it shows as it is. */
static void
split_format (const char *format, GString *codes, GString *literal)
{
  for (const char *p = format; *p != '\0' && *p != ';'; p++)
    if (*p == '"' || *p == '[')
      {
        gsize length = strcspn (p + 1, *p == '"' ? "\"" : "]");

        if (*p == '"')
          g_string_append_len (literal, p + 1, (gssize) length);
        else if (length > 0 && strspn (p + 1, "hHmMsS") == length)
          g_string_append_c (codes, 'h');
        p += length + (p[length + 1] != '\0');
      }
    else if (strchr ("\\_*", *p) != NULL && p[1] != '\0')
      {
        if (*p++ == '\\')
          g_string_append_c (literal, *p);
      }
    else
      g_string_append_c (codes, g_ascii_tolower (*p));
}

GantryNumberFormat
gantry_number_format_parse (const char *code)
{
  g_autoptr (GString) codes = g_string_new (NULL);
  g_autoptr (GString) literal = g_string_new (NULL);
  GantryNumberFormat format = GANTRY_NUMBER_FORMAT_GENERAL;

  split_format (code, codes, literal);
  format.shows_time = strpbrk (codes->str, "hs") != NULL;
  if (strpbrk (codes->str, "yd") != NULL || (strchr (codes->str, 'm') && !format.shows_time))
    format.content = GANTRY_CONTENT_DATE;
  else if (format.shows_time)
    format.content = GANTRY_CONTENT_DURATION;
  else if (strspn (codes->str, "0") == codes->len)
    format.n_digits = MIN (codes->len, MAX_PADDING);

  /* "d h:mm" counts days, and is no date. */
  if (format.content == GANTRY_CONTENT_DATE && format.shows_time && codes->str[0] == 'd'
      && strcspn (codes->str, "ym") > strcspn (codes->str, "h"))
    format.content = GANTRY_CONTENT_DURATION;

  /* A lone "m" is as likely to be metres. */
  if (g_ascii_strcasecmp (g_strstrip (literal->str), "m") != 0)
    format.unit = gantry_unit_get_symbol (gantry_unit_from_word (literal->str));
  return format;
}

GHashTable *
gantry_number_formats_new (void)
{
  return g_hash_table_new_full (NULL, NULL, NULL, g_free);
}

void
gantry_number_formats_add (GHashTable *formats, int id, const char *code)
{
  GantryNumberFormat format = gantry_number_format_parse (code);

  g_hash_table_insert (formats, GINT_TO_POINTER (id), g_memdup2 (&format, sizeof format));
}

GantryNumberFormat
gantry_number_formats_get (GHashTable *formats, int id)
{
  const GantryNumberFormat *own = g_hash_table_lookup (formats, GINT_TO_POINTER (id));

  return own != NULL ? *own : gantry_number_format_parse (get_built_in_format (id));
}

static gboolean
format_date (double serial, gboolean from_1904, gboolean shows_time, GString *text)
{
  GantryMoment moment;

  if (!gantry_moment_from_serial (serial, from_1904, &moment))
    return FALSE;
  if (shows_time)
    moment.kind = GANTRY_MOMENT_WALL;

  g_autofree char *iso = gantry_moment_to_string (moment);

  g_string_assign (text, g_strdelimit (iso, "T", ' '));
  return TRUE;
}

GantryContent
gantry_number_format_apply (const GantryNumberFormat *format, const char *value, gboolean from_1904,
                            GString *text)
{
  char *end;
  double number = g_ascii_strtod (value, &end);
  gboolean is_time = format->content != GANTRY_CONTENT_NUMBER;

  if (end == value || *end != '\0' || !isfinite (number))
    {
      g_string_assign (text, value);
      return GANTRY_CONTENT_TEXT;
    }
  if (format->content == GANTRY_CONTENT_DATE
      && format_date (number, from_1904, format->shows_time, text))
    return GANTRY_CONTENT_DATE;
  if (format->content == GANTRY_CONTENT_DURATION && number >= 0 && number < MAX_DURATION_DAYS)
    {
      gantry_format_clock_time (number * SECONDS_PER_DAY, text);
      return GANTRY_CONTENT_DURATION;
    }
  if (format->content == GANTRY_CONTENT_DURATION && format_date (number, from_1904, TRUE, text))
    return GANTRY_CONTENT_DATE;

  gantry_format_stored_number (value, text);
  while (text->len < (gsize) format->n_digits && number >= 0 && number == floor (number))
    g_string_prepend_c (text, '0');
  if (format->unit != NULL && !is_time)
    g_string_append_printf (text, " %s", format->unit);
  return is_time ? GANTRY_CONTENT_ERROR : GANTRY_CONTENT_NUMBER;
}

/* The days from the workbook's epoch to a date with a time, or from midnight to a time alone. */
static gboolean
count_days (const char *iso, gboolean from_1904, double *days)
{
  const char *epoch_day = from_1904 ? "1904-01-01" : "1899-12-30";
  const char *time = iso + (*iso == 'T');
  gboolean has_day = strlen (time) < 3 || time[2] != ':';
  g_autofree char *whole = has_day ? g_strconcat (iso, strchr (iso, 'T') ? "" : "T00:00:00", NULL)
                                   : g_strconcat (epoch_day, "T", time, NULL);
  g_autofree char *start = g_strconcat (epoch_day, "T00:00:00Z", NULL);
  g_autoptr (GTimeZone) utc = g_time_zone_new_utc ();
  g_autoptr (GDateTime) moment = g_date_time_new_from_iso8601 (whole, utc);
  g_autoptr (GDateTime) epoch = g_date_time_new_from_iso8601 (start, NULL);

  if (moment == NULL || g_date_time_get_utc_offset (moment) != 0 || g_str_has_suffix (iso, "Z"))
    return FALSE;
  *days = (double) g_date_time_difference (moment, epoch) / G_TIME_SPAN_DAY;
  return TRUE;
}

GantryContent
gantry_number_format_apply_iso (const GantryNumberFormat *format, const char *value,
                                gboolean from_1904, GString *text)
{
  GantryNumberFormat as_time = *format;
  char digits[G_ASCII_DTOSTR_BUF_SIZE];
  double days;

  if (!count_days (value, from_1904, &days))
    {
      g_strdelimit (g_string_assign (text, value)->str, "T", ' ');
      return GANTRY_CONTENT_DATE;
    }
  if (format->content == GANTRY_CONTENT_NUMBER)
    as_time.content = days < 1 ? GANTRY_CONTENT_DURATION : GANTRY_CONTENT_DATE;
  return gantry_number_format_apply (&as_time, g_ascii_dtostr (digits, sizeof digits, days),
                                     from_1904, text);
}
