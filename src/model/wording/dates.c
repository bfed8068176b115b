/* Dates and times. */

#include "config.h"

#include <glib/gi18n.h>
#include <stdlib.h>
#include <string.h>

#include "model/error.h"
#include "model/limits.h"
#include "model/wording.h"
#include "model/wording/week.h"

#define DAY GANTRY_MINUTES_PER_DAY

/* Within this many days of now a date needs no year: the nearest one is the right one. */
#define NEAR_DAYS 150

static const char *const english_months[] = { "january",   "february", "march",    "april",
                                              "may",       "june",     "july",     "august",
                                              "september", "october",  "november", "december" };

/* What was typed, sorted out. */
typedef struct
{
  int minute_of_day; /* Or -1. */
  gboolean has_offset;
  int offset;
  int n_numbers;
  int numbers[3];
  gboolean dotted; /* As in "24.3.", which is day first everywhere. */
  int month;       /* Given by name, else 0. */
  int days_ahead;  /* Given by a word, else G_MININT. */
} Parts;

static gboolean
begins (const char *name, const char *word)
{
  g_autofree char *lower = g_utf8_strdown (name, -1);

  return g_str_has_prefix (lower, word);
}

static gboolean
begins_local_month (int month, const char *word)
{
  g_autoptr (GDateTime) date = g_date_time_new_utc (2024, month + 1, 1, 0, 0, 0);
  g_autofree char *full = g_date_time_format (date, "%B");
  g_autofree char *brief = g_date_time_format (date, "%b");

  return (full != NULL && begins (full, word)) || (brief != NULL && begins (brief, word));
}

/* The one month that @word begins, in the locale's language or else in English; or -1. */
static int
find_month (const char *word)
{
  for (int local = 1; local >= 0; local--)
    {
      int found = -1, n_found = 0;

      for (int i = 0; i < (int) G_N_ELEMENTS (english_months); i++)
        if (local ? begins_local_month (i, word) : begins (english_months[i], word))
          {
            found = i;
            n_found++;
          }
      if (n_found == 1)
        return found;
    }
  return -1;
}

static gboolean
is_word (const char *word, const char *english)
{
  g_autofree char *local = g_utf8_strdown (_ (english), -1);

  return g_str_equal (word, english) || g_str_equal (word, local);
}

static gboolean
read_word (const char *word, const GDate *today, Parts *parts)
{
  static const char *const near_days[] = { N_ ("yesterday"), N_ ("today"), N_ ("tomorrow") };
  static const char *const fillers[] = { "st", "nd", "rd", "th", "at", "of", NULL };

  for (int i = 0; i < (int) G_N_ELEMENTS (near_days); i++)
    if (is_word (word, near_days[i]))
      {
        parts->days_ahead = i - 1;
        return parts->n_numbers == 0;
      }
  if (g_strv_contains (fillers, word))
    return TRUE;

  if (parts->month == 0 && parts->n_numbers > 0)
    {
      parts->month = find_month (word) + 1;
      if (parts->month > 0)
        return TRUE;
    }

  int weekday = gantry_weekday_find (word);

  parts->days_ahead = (weekday + 1 - (int) g_date_get_weekday (today) + 7) % 7;
  return weekday >= 0;
}

static int
fetch_number (const GMatchInfo *match, int group)
{
  g_autofree char *digits = g_match_info_fetch (match, group);

  return digits != NULL ? (int) strtol (digits, NULL, 10) : 0;
}

/* Takes the time of day, and any offset, off the end of @text. */
static gboolean
cut_time (char *text, Parts *parts)
{
  g_autoptr (GRegex) regex =
      g_regex_new ("(?<![0-9:./])([0-9]{1,2})(?=:|\\s*[ap]m)(?::([0-5][0-9])(?::00)?)?"
                   "\\s*([ap]m)?\\s*(?:([-+])(0[0-9]|1[0-7]):([0-5][0-9]))?$",
                   0, 0, NULL);
  g_autoptr (GMatchInfo) match = NULL;
  int start;

  if (!g_regex_match (regex, text, 0, &match))
    return TRUE;

  g_autofree char *half = g_match_info_fetch (match, 3);
  g_autofree char *sign = g_match_info_fetch (match, 4);
  int hour = fetch_number (match, 1);

  if (half != NULL && half[0] != '\0')
    {
      if (hour < 1 || hour > 12)
        return FALSE;
      hour = hour % 12 + (half[0] == 'p' ? 12 : 0);
    }
  parts->minute_of_day = hour * 60 + fetch_number (match, 2);
  parts->has_offset = sign != NULL && sign[0] != '\0';
  if (parts->has_offset)
    parts->offset =
        (sign[0] == '-' ? -1 : 1) * (fetch_number (match, 5) * 60 + fetch_number (match, 6));

  g_match_info_fetch_pos (match, 0, &start, NULL);
  text[start] = '\0';
  return parts->minute_of_day <= DAY;
}

static gboolean
split (const char *text, const GDate *today, Parts *parts)
{
  g_autofree char *lower = g_utf8_strdown (text, -1);
  g_autoptr (GPtrArray) words = g_ptr_array_new_with_free_func (g_free);

  if (!cut_time (lower, parts))
    return FALSE;
  parts->dotted = strchr (lower, '.') != NULL;

  for (const char *p = lower; *p != '\0';)
    {
      gsize digits = strspn (p, "0123456789");
      gsize letters = strcspn (p, "0123456789 ,./-");

      if (digits > 4 || (digits > 0 && parts->n_numbers == 3))
        return FALSE;
      if (digits > 0)
        parts->numbers[parts->n_numbers++] = (int) strtol (p, NULL, 10);
      if (letters > 0)
        g_ptr_array_add (words, g_strndup (p, letters));
      p += MAX (digits + letters, 1);
    }

  /* From the back, because some languages shorten a weekday and a month alike. */
  for (guint i = words->len; i-- > 0;)
    if (!read_word (words->pdata[i], today, parts))
      return FALSE;
  return parts->n_numbers > 0 || parts->days_ahead != G_MININT || parts->minute_of_day >= 0;
}

static gboolean
locale_has_month_first (void)
{
  g_autoptr (GDateTime) date = g_date_time_new_utc (2033, 11, 22, 0, 0, 0);
  g_autofree char *text = g_date_time_format (date, "%x");

  return text != NULL && g_str_has_prefix (text, "11");
}

static int
nearest_year (const GDate *today, int month, int day)
{
  int year = g_date_get_year (today);
  int months_ahead = month - (int) g_date_get_month (today);
  int days_ahead = months_ahead * 31 + day - g_date_get_day (today);

  return year + (days_ahead < -6 * 31) - (days_ahead > 6 * 31);
}

static gboolean
name_date (const Parts *parts, const GDate *today, int *year, int *month, int *day)
{
  const int *numbers = parts->numbers;
  int n = parts->n_numbers;
  int wanted = parts->month > 0 ? 1 : 2;
  gboolean year_first = n > wanted && numbers[0] > 31;

  if (n < wanted || n > wanted + 1)
    return FALSE;

  *year = n > wanted ? numbers[year_first ? 0 : n - 1] : -1;
  numbers += year_first;
  if (parts->month > 0)
    {
      *month = parts->month;
      *day = numbers[0];
    }
  else
    {
      gboolean month_first = year_first || numbers[1] > 12
                             || (numbers[0] <= 12 && !parts->dotted && locale_has_month_first ());

      *month = numbers[!month_first];
      *day = numbers[month_first];
    }

  if (*year < 0)
    *year = nearest_year (today, *month, *day);
  else if (*year < 100)
    *year += 2000;
  return TRUE;
}

static gboolean
moment_on (const GDate *today, gint64 days_ahead, int minute_of_day, GantryMoment *moment,
           GError **error)
{
  GDate date = *today;

  g_date_set_julian (&date, g_date_get_julian (today) + days_ahead);
  return gantry_moment_from_date (g_date_get_year (&date), g_date_get_month (&date),
                                  g_date_get_day (&date), minute_of_day, moment, error);
}

/* "+3d" is a day, and "+4h" a time. */
static gboolean
read_relative (const char *text, const GantryClock *clock, const GDate *today, GantryMoment *moment,
               GError **error)
{
  gboolean bare = text[strspn (text, "0123456789 ")] == '\0';
  g_autofree char *duration = g_strconcat (text, bare ? "d" : "", NULL);
  GantryDecimal exact;

  if (!gantry_duration_read (duration, &exact, error))
    return FALSE;

  GantryMinutes minutes = gantry_decimal_ceil_work (exact, 0, 0);

  if (minutes % DAY == 0)
    return moment_on (today, minutes / DAY, -1, moment, error);

  g_autofree char *iso = gantry_moment_to_string (gantry_clock_to_moment (clock, minutes));

  return gantry_moment_parse (iso, moment, error);
}

static gboolean
read_dated (const char *text, const GantryClock *clock, GantryMoment *moment, GError **error)
{
  GantryMoment now = gantry_clock_to_moment (clock, 0);
  g_autofree char *lower = g_utf8_strdown (text, -1);
  Parts parts = { .minute_of_day = -1, .days_ahead = G_MININT };
  int year = 0, month = 0, day = 0;
  GDate today;

  gantry_moment_get_date (now, &today);
  if (is_word (lower, N_ ("now")))
    {
      *moment = now;
      return TRUE;
    }
  if (text[0] == '+')
    return read_relative (text + 1, clock, &today, moment, error);

  if (!split (text, &today, &parts)
      || (parts.n_numbers > 0 && !name_date (&parts, &today, &year, &month, &day)))
    return gantry_fail (error, GANTRY_ERROR_MALFORMED,
                        _ ("“%s” is not a date. Try “24 Mar”, “fri 14:00” or “2027-03-24”."), text);

  /* A weekday beside a date is left over from editing, and the date counts. */
  if (parts.n_numbers > 0
          ? !gantry_moment_from_date (year, month, day, parts.minute_of_day, moment, error)
          : !moment_on (&today, parts.days_ahead == G_MININT ? 0 : parts.days_ahead,
                        parts.minute_of_day, moment, error))
    return FALSE;
  if (parts.has_offset)
    *moment = (GantryMoment){ GANTRY_MOMENT_OFFSET, parts.offset, moment->minutes };
  return TRUE;
}

gboolean
gantry_moment_read (const char *text, const GantryClock *clock, GantryMoment *moment,
                    GError **error)
{
  g_autofree char *plain = g_strstrip (g_utf8_make_valid (text, -1));
  GantryMoment exact = { GANTRY_MOMENT_NONE };
  gboolean dated = gantry_clock_is_dated (clock);

  if (plain[0] == '\0'
      || (gantry_moment_parse (plain, &exact, NULL)
          && dated != (exact.kind == GANTRY_MOMENT_PLAIN)))
    {
      *moment = exact;
      return TRUE;
    }
  if (dated)
    return read_dated (plain, clock, moment, error);
  return gantry_fail (error, GANTRY_ERROR_MALFORMED,
                      _ ("“%s” is not a whole number up to %d. A project without a “now” has no "
                         "dates."),
                      plain, GANTRY_MAX_NUMBER);
}

char *
gantry_moment_word (GantryMoment moment, const GantryClock *clock)
{
  if (moment.kind == GANTRY_MOMENT_NONE || moment.kind == GANTRY_MOMENT_PLAIN)
    return gantry_moment_to_string (moment);

  gboolean near = gantry_clock_is_dated (clock)
                  && ABS (moment.minutes - gantry_clock_get_epoch (clock)) < NEAR_DAYS * DAY;
  /* Translators: strftime() formats of a date, which must name the month: "Wed 24 Mar". */
  const char *format = near ? _ ("%a %-d %b") : _ ("%a %-d %b %Y");
  GDate date;
  int minute = gantry_moment_get_date (moment, &date);
  char day[100] = "";

  g_date_strftime (day, sizeof day, format, &date);
  if (moment.kind == GANTRY_MOMENT_DATE)
    return g_strdup (day);

  g_autofree char *time = gantry_time_of_day_to_string (minute);

  if (moment.kind == GANTRY_MOMENT_WALL)
    return g_strdup_printf ("%s %s", day, time);

  g_autofree char *offset = gantry_time_of_day_to_string (ABS (moment.offset));

  return g_strdup_printf ("%s %s %c%s", day, time, moment.offset < 0 ? '-' : '+', offset);
}

char *
gantry_time_word (const GantryClock *clock, GantryMinutes time)
{
  return gantry_moment_word (gantry_clock_to_moment (clock, time), clock);
}
