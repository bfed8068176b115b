#include "config.h"

#include <glib/gi18n.h>
#include <string.h>

#include "model/error.h"
#include "model/limits.h"
#include "model/time/moment.h"

/* GDate's number for 1970-01-01. */
#define EPOCH_DAY 719163
#define MAX_OFFSET (18 * 60)

const char *const gantry_weekday_keys[7] = { "mon", "tue", "wed", "thu", "fri", "sat", "sun" };

GantryMoment
gantry_moment_plain (GantryMinutes time)
{
  return (GantryMoment){ GANTRY_MOMENT_PLAIN, 0, time };
}

gboolean
gantry_moment_from_date (int year, int month, int day, int minute_of_day, GantryMoment *moment,
                         GError **error)
{
  /* The last midnight of the last year would be written with the year after it. */
  gboolean runs_over = year == GANTRY_MAX_YEAR && month == 12 && day == 31
                       && minute_of_day >= GANTRY_MINUTES_PER_DAY;

  if (year < GANTRY_MIN_YEAR || year > GANTRY_MAX_YEAR || runs_over)
    return gantry_fail (error, GANTRY_ERROR_LIMIT, _ ("The year must be from %d to %d."),
                        GANTRY_MIN_YEAR, GANTRY_MAX_YEAR);
  if (month < 1 || month > 12 || day < 1 || day > g_date_get_days_in_month (month, year))
    return gantry_fail (error, GANTRY_ERROR_MALFORMED, _ ("There is no date %04d-%02d-%02d."), year,
                        month, day);

  GDate date;

  g_date_clear (&date, 1);
  g_date_set_dmy (&date, day, month, year);
  *moment = (GantryMoment){
    .kind = minute_of_day < 0 ? GANTRY_MOMENT_DATE : GANTRY_MOMENT_WALL,
    .minutes = ((gint64) g_date_get_julian (&date) - EPOCH_DAY) * GANTRY_MINUTES_PER_DAY
               + MAX (minute_of_day, 0),
  };
  return TRUE;
}

int
gantry_moment_get_date (GantryMoment moment, GDate *date)
{
  /* GDate knows the years 1 to 65535. */
  const gint64 last_day = (gint64) 365 * 65000;
  gint64 minutes = moment.minutes + (gint64) EPOCH_DAY * GANTRY_MINUTES_PER_DAY;

  minutes = CLAMP (minutes, GANTRY_MINUTES_PER_DAY, last_day * GANTRY_MINUTES_PER_DAY);
  g_date_clear (date, 1);
  g_date_set_julian (date, minutes / GANTRY_MINUTES_PER_DAY);
  return (int) (minutes % GANTRY_MINUTES_PER_DAY);
}

static gboolean
scan_digits (const char **p, int least, int most, int *value)
{
  int n = 0;

  for (*value = 0; n < most && g_ascii_isdigit (**p); n++)
    *value = *value * 10 + (*(*p)++ - '0');
  return n >= least;
}

static gboolean
scan_char (const char **p, char c)
{
  gboolean found = **p == c;

  *p += found;
  return found;
}

static gboolean
scan_time_of_day (const char **p, int *minute_of_day)
{
  int hour, minute;

  if (!scan_digits (p, 1, 2, &hour) || !scan_char (p, ':') || !scan_digits (p, 2, 2, &minute))
    return FALSE;
  if (g_str_has_prefix (*p, ":00"))
    *p += strlen (":00");
  *minute_of_day = hour * 60 + minute;
  return minute < 60 && *minute_of_day <= GANTRY_MINUTES_PER_DAY;
}

static gboolean
scan_offset (const char **p, int *offset)
{
  int sign = **p == '-' ? -1 : 1;
  int hours, minutes = 0;

  *offset = 0;
  if (scan_char (p, 'Z'))
    return TRUE;
  if (!(scan_char (p, '+') || scan_char (p, '-')) || !scan_digits (p, 2, 2, &hours))
    return FALSE;
  if ((scan_char (p, ':') || **p != '\0') && !scan_digits (p, 2, 2, &minutes))
    return FALSE;
  *offset = sign * (hours * 60 + minutes);
  return minutes < 60 && ABS (*offset) <= MAX_OFFSET;
}

static gboolean
is_whole_number (const char *text)
{
  text += *text == '-';
  return *text != '\0' && text[strspn (text, "0123456789")] == '\0';
}

gboolean
gantry_moment_parse (const char *text, GantryMoment *moment, GError **error)
{
  if (is_whole_number (text))
    {
      gint64 time;

      if (!g_ascii_string_to_signed (text, 10, -GANTRY_MAX_NUMBER, GANTRY_MAX_NUMBER, &time, NULL))
        return gantry_fail (error, GANTRY_ERROR_LIMIT, _ ("“%s” is too large: the limit is %d."),
                            text, GANTRY_MAX_NUMBER);
      *moment = gantry_moment_plain (time);
      return TRUE;
    }

  const char *p = text;
  int year = 0, month = 0, day = 0, minute_of_day = -1, offset = 0;
  gboolean has_offset = FALSE;
  gboolean valid = scan_digits (&p, 4, 4, &year) && scan_char (&p, '-')
                   && scan_digits (&p, 2, 2, &month) && scan_char (&p, '-')
                   && scan_digits (&p, 2, 2, &day);

  if (valid && (scan_char (&p, 'T') || scan_char (&p, ' ')))
    {
      valid = scan_time_of_day (&p, &minute_of_day);
      has_offset = *p != '\0';
      valid = valid && (!has_offset || scan_offset (&p, &offset));
    }
  if (!valid || *p != '\0')
    return gantry_fail (
        error, GANTRY_ERROR_MALFORMED,
        _ ("“%s” is not a time like 2027-03-24 or 2027-03-24T14:00, in whole minutes."), text);
  if (!gantry_moment_from_date (year, month, day, minute_of_day, moment, error))
    return FALSE;

  if (has_offset)
    *moment = (GantryMoment){ GANTRY_MOMENT_OFFSET, offset, moment->minutes };
  return TRUE;
}

char *
gantry_moment_to_string (GantryMoment moment)
{
  if (moment.kind == GANTRY_MOMENT_NONE)
    return g_strdup ("");
  if (moment.kind == GANTRY_MOMENT_PLAIN)
    return g_strdup_printf ("%" G_GINT64_FORMAT, moment.minutes);

  GDate date;
  int minute = gantry_moment_get_date (moment, &date);
  GString *text = g_string_sized_new (24);

  g_string_printf (text, "%04d-%02d-%02d", g_date_get_year (&date), g_date_get_month (&date),
                   g_date_get_day (&date));
  if (moment.kind != GANTRY_MOMENT_DATE)
    g_string_append_printf (text, "T%02d:%02d", minute / 60, minute % 60);
  if (moment.kind == GANTRY_MOMENT_OFFSET)
    g_string_append_printf (text, "%c%02d:%02d", moment.offset < 0 ? '-' : '+',
                            ABS (moment.offset) / 60, ABS (moment.offset) % 60);
  return g_string_free (text, FALSE);
}

gboolean
gantry_moment_equal (GantryMoment a, GantryMoment b)
{
  return a.kind == b.kind && (a.kind == GANTRY_MOMENT_NONE || a.minutes == b.minutes)
         && (a.kind != GANTRY_MOMENT_OFFSET || a.offset == b.offset);
}

gboolean
gantry_time_of_day_parse (const char *text, int *minute_of_day, GError **error)
{
  const char *p = text;

  if (!scan_time_of_day (&p, minute_of_day) || *p != '\0')
    return gantry_fail (error, GANTRY_ERROR_MALFORMED, _ ("“%s” is not a time of day like 06:00."),
                        text);
  return TRUE;
}

char *
gantry_time_of_day_to_string (int minute_of_day)
{
  return g_strdup_printf ("%02d:%02d", minute_of_day / 60, minute_of_day % 60);
}
