#include "config.h"

#include "model/error.h"
#include "model/spelling.h"
#include "model/time/moment.h"
#include "model/time/timeline.h"
#include "model/wording/week.h"

#include <glib/gi18n.h>
#include <string.h>

#define N_DAYS 7

static const char *const english_days[N_DAYS] = { "monday", "tuesday",  "wednesday", "thursday",
                                                  "friday", "saturday", "sunday" };

static const struct
{
  const char *name;
  guint days;
} day_sets[] = {
  { N_ ("weekdays"), 0x1f },
  { N_ ("weekend"), 0x60 },
  { N_ ("daily"), 0x7f },
};

static char *
name_day (int day, const char *format)
{
  /* 2024 began on a Monday. */
  g_autoptr (GDateTime) date = g_date_time_new_utc (2024, 1, 1 + day, 0, 0, 0);

  return g_date_time_format (date, format);
}

static void
append_day (GString *text, const char *separator, int day)
{
  g_autofree char *name = name_day (day, "%a");

  g_string_append_printf (text, "%s%s", text->len > 0 ? separator : "", name);
}

char *
gantry_weekdays_word (guint days)
{
  GString *text = g_string_new (NULL);

  for (int day = 0; day < N_DAYS; day++)
    {
      int last = day;

      if ((days >> day & 1) == 0)
        continue;
      while (last + 1 < N_DAYS && (days >> (last + 1) & 1) != 0)
        last++;

      append_day (text, ", ", day);
      if (last - day >= 2)
        {
          append_day (text, "–", last);
          day = last;
        }
    }
  return g_string_free (text, text->len == 0);
}

static gboolean
begins (const char *name, const char *word)
{
  g_autofree char *folded = gantry_spelling_fold (name != NULL ? name : "");

  return g_str_has_prefix (folded, word);
}

/* Every day that @word can stand for. The user's language comes first. */
static guint
match_days (const char *word)
{
  guint local = 0;
  guint english = 0;

  for (int day = 0; day < N_DAYS; day++)
    {
      g_autofree char *full = name_day (day, "%A");
      g_autofree char *brief = name_day (day, "%a");

      local |= (guint) (begins (full, word) || begins (brief, word)) << day;
      english |= (guint) begins (english_days[day], word) << day;
    }
  return local != 0 ? local : english;
}

int
gantry_weekday_find (const char *word)
{
  g_autofree char *folded = gantry_spelling_fold (word);
  guint match = match_days (folded);

  return (match & (match - 1)) == 0 ? g_bit_nth_lsf (match, -1) : -1;
}

static guint
match_set (const char *word)
{
  for (gsize i = 0; i < G_N_ELEMENTS (day_sets); i++)
    {
      g_autofree char *local = gantry_spelling_fold (_ (day_sets[i].name));

      if (g_str_equal (word, local) || g_str_equal (word, day_sets[i].name))
        return day_sets[i].days;
    }
  return 0;
}

/* Words and dashes, in order. */
static GStrv
split_days (const char *text)
{
  g_autofree char *folded = gantry_spelling_fold (text);
  g_autoptr (GString) spaced = g_string_new (folded);

  g_string_replace (spaced, "–", "-", 0);
  g_string_replace (spaced, " to ", "-", 0);
  g_string_replace (spaced, "-", " - ", 0);
  return g_strsplit_set (spaced->str, " ,;.+&/", -1);
}

static gboolean
refuse_days (const char *text, GError **error)
{
  return gantry_fail (error, GANTRY_ERROR_MALFORMED,
                      _ ("“%s” is not a list of days. Try “Mon–Fri” or “Sat, Sun”."), text);
}

gboolean
gantry_weekdays_read (const char *text, guint *days, GError **error)
{
  g_auto (GStrv) words = split_days (text);
  gboolean in_range = FALSE;
  int previous = -1;
  guint found = 0;

  for (char **word = words; *word != NULL; word++)
    {
      if (**word == '\0')
        continue;
      if (**word == '-' && previous >= 0)
        {
          in_range = TRUE;
          continue;
        }
      if (match_set (*word) != 0)
        {
          found |= match_set (*word);
          previous = -1;
          continue;
        }

      int day = gantry_weekday_find (*word);

      if (day < 0 || (in_range && previous < 0))
        return refuse_days (text, error);
      for (; in_range && previous != day; previous = (previous + 1) % N_DAYS)
        found |= 1u << previous;
      found |= 1u << day;
      previous = day;
      in_range = FALSE;
    }

  if (found == 0 || in_range)
    return refuse_days (text, error);
  *days = found;
  return TRUE;
}

/* 0 for a group that did not match. */
static int
fetch_number (const GMatchInfo *match, int group)
{
  g_autofree char *digits = g_match_info_fetch (match, group);

  return digits != NULL ? (int) g_ascii_strtoll (digits, NULL, 10) : 0;
}

gboolean
gantry_time_of_day_read (const char *text, int *minute_of_day, GError **error)
{
  g_autoptr (GRegex) form =
      g_regex_new ("^([0-9]{1,2})(?:[:.h]?([0-9]{2})(?::00)?)? *(?:h|([ap])\\.?m?\\.?)?$",
                   G_REGEX_CASELESS, 0, NULL);
  g_autoptr (GMatchInfo) match = NULL;

  if (g_regex_match (form, text, 0, &match))
    {
      g_autofree char *half = g_match_info_fetch (match, 3);
      gboolean twelve_hours = half != NULL && *half != '\0';
      int hour = fetch_number (match, 1);
      int minute = fetch_number (match, 2);
      gboolean valid = minute < 60 && (!twelve_hours || (hour >= 1 && hour <= 12));

      if (twelve_hours)
        hour = hour % 12 + (g_ascii_tolower (*half) == 'p' ? 12 : 0);
      if (valid && hour * 60 + minute <= GANTRY_MINUTES_PER_DAY)
        {
          *minute_of_day = hour * 60 + minute;
          return TRUE;
        }
    }
  return gantry_fail (error, GANTRY_ERROR_MALFORMED,
                      _ ("“%s” is not a time of day. Try “06:00” or “2pm”."), text);
}

/* The days before @hours: those of the shift before where there are none, at first the weekdays. */
static gboolean
read_days_before (const char *text, const char *hours, guint *days)
{
  g_autofree char *words =
      g_strstrip (g_strdelimit (g_strndup (text, hours - text), ":,;/+&()", ' '));

  return *words == '\0' || g_str_equal (words, "and") || gantry_weekdays_read (words, days, NULL);
}

gboolean
gantry_shifts_read (const char *text, GArray *shifts)
{
#define TIME "([0-9]{1,2}(?:[:.h]?[0-9]{2})? *(?:[ap]m|h\\b)?)"
  g_autoptr (GRegex) form = g_regex_new (TIME " *(?:-|–|~|to|bis) *" TIME, 0, 0, NULL);
  g_autofree char *folded = g_strstrip (gantry_spelling_fold (text));
  g_autoptr (GMatchInfo) match = NULL;
  GantryShift shift = { .days = day_sets[0].days };
  guint n_before = shifts->len;
  int start, end = 0, reached = 0;

  if (g_str_equal (folded, "24/7") || g_str_equal (folded, "24/5"))
    {
      shift = (GantryShift){ folded[3] == '7' ? 0x7f : 0x1f, 0, GANTRY_MINUTES_PER_DAY };
      g_array_append_val (shifts, shift);
      return TRUE;
    }
  for (g_regex_match (form, folded, 0, &match);
       g_match_info_matches (match) && g_match_info_fetch_pos (match, 0, &start, &end);
       g_match_info_next (match, NULL))
    {
      g_autofree char *from = g_strstrip (g_match_info_fetch (match, 1));
      g_autofree char *to = g_strstrip (g_match_info_fetch (match, 2));

      if (!read_days_before (folded + reached, folded + start, &shift.days)
          || !gantry_time_of_day_read (from, &shift.from, NULL)
          || !gantry_time_of_day_read (to, &shift.to, NULL))
        break;
      g_array_append_val (shifts, shift);
      reached = end;
    }
  if (reached > 0 && folded[reached + strspn (folded + reached, " ).")] == '\0')
    return TRUE;
  g_array_set_size (shifts, n_before);
  return FALSE;
}

int
gantry_shift_get_length (const GantryShift *shift)
{
  return shift->to - shift->from + (shift->to > shift->from ? 0 : GANTRY_MINUTES_PER_DAY);
}

/* Shifts may overlap, and Sunday's night runs into Monday. */
GArray *
gantry_calendar_list_week (const GantryCalendar *calendar)
{
  const int week = N_DAYS * GANTRY_MINUTES_PER_DAY;
  GArray *spans = g_array_new (FALSE, FALSE, sizeof (GantrySpan));

  for (guint i = 0; i < calendar->shifts->len; i++)
    for (int day = 0; day < N_DAYS; day++)
      {
        const GantryShift *shift = &g_array_index (calendar->shifts, GantryShift, i);
        int start = day * GANTRY_MINUTES_PER_DAY + shift->from;
        int end = start + gantry_shift_get_length (shift);
        GantrySpan parts[] = { { start, MIN (end, week) }, { 0, MAX (end - week, 0) } };

        if ((shift->days >> day & 1) != 0)
          g_array_append_vals (spans, parts, G_N_ELEMENTS (parts));
      }
  gantry_spans_merge (spans);
  return spans;
}
