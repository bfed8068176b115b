/* Numbers and durations. */

#include "config.h"

#include <glib/gi18n.h>
#include <locale.h>
#include <string.h>

#include "model/error.h"
#include "model/limits.h"
#include "model/wording.h"

#define HOUR 60

static const struct
{
  const char *names; /* Each between spaces. */
  int seconds;
} units[] = {
  /* Translators: more names that people type for this unit, in lower case, each between spaces.
   * Keep the English ones. */
  { N_ (" w wk week weeks "), 7 * 24 * 3600 }, { N_ (" d day days "), 24 * 3600 },
  { N_ (" h hr hrs hour hours "), 3600 },      { N_ (" m min mins minute minutes "), 60 },
  { N_ (" s sec secs second seconds "), 1 },
};

static char *
replace (const char *text, const char *old, const char *new)
{
  GString *result = g_string_new (text);

  g_string_replace (result, old, new, 0);
  return g_string_free (result, FALSE);
}

gboolean
gantry_number_read (const char *text, GantryDecimal *value, GError **error)
{
  const char *mark = localeconv ()->decimal_point;
  g_autofree char *plain = replace (text, mark, ".");

  if (!g_str_equal (mark, ".")
      && g_regex_match_simple ("^\\s*-?[1-9][0-9]{0,2}\\.[0-9]{3}\\s*$", text, G_REGEX_RAW, 0))
    return gantry_fail (error, GANTRY_ERROR_AMBIGUOUS,
                        _ ("The point in “%s” could mark thousands. Leave it out, or write “%s” "
                           "before decimals."),
                        text, mark);
  return gantry_decimal_parse (plain, value, error);
}

char *
gantry_number_word (GantryDecimal value)
{
  g_autofree char *plain = gantry_decimal_to_string (value);

  return replace (plain, ".", localeconv ()->decimal_point);
}

/* The seconds in the unit that @name, of @length bytes, stands for; else 0. */
static int
find_unit (const char *name, gsize length)
{
  g_autofree char *word = g_strdup_printf (" %.*s ", (int) length, name);

  for (gsize i = 0; i < G_N_ELEMENTS (units); i++)
    if (strstr (units[i].names, word) != NULL || strstr (_ (units[i].names), word) != NULL)
      return units[i].seconds;
  return 0;
}

/* Reads a number and the unit that follows it. The unit is 0 when there is none, and that of an
 * hour or a minute before a colon. */
static gboolean
scan_term (const char **p, int previous_unit, GantryDecimal *amount, int *unit)
{
  gsize length = strspn (*p, "0123456789.,");
  g_autofree char *number = g_strndup (*p, length);

  if (!gantry_number_read (number, amount, NULL))
    return FALSE;
  *p += length;
  if (**p == ':')
    {
      *unit = previous_unit == 3600 ? 60 : 3600;
      return g_ascii_isdigit (*++*p);
    }

  *p += strspn (*p, " ");
  length = strcspn (*p, "0123456789., ");
  *unit = length > 0 ? find_unit (*p, length) : 0;
  *p += length;
  *p += strspn (*p, length > 0 ? "., " : " ");
  return length == 0 ? **p == '\0' : *unit > 0;
}

/* What a number without a unit counts, as in "2 h 15" and "1d 4". */
static int
implied_unit (int previous_unit)
{
  if (previous_unit == G_MAXINT)
    return 60;
  for (gsize i = 0; i < G_N_ELEMENTS (units); i++)
    if (units[i].seconds < previous_unit)
      return units[i].seconds;
  return previous_unit;
}

/* Adds up terms of falling units, in billionths of a second. */
static gboolean
scan_terms (const char *p, __int128 *total)
{
  int previous_unit = G_MAXINT;

  do
    {
      gboolean after_colon = previous_unit != G_MAXINT && p[-1] == ':';
      GantryDecimal amount;
      int unit;

      if (!scan_term (&p, previous_unit, &amount, &unit))
        return FALSE;
      /* In "1:30 h" the unit speaks of the whole. */
      if (unit == 0 || (after_colon && unit == 3600 && *p == '\0'))
        unit = implied_unit (previous_unit);
      if (unit >= previous_unit || (after_colon && amount >= GANTRY_DECIMAL (60)))
        return FALSE;
      *total += (__int128) amount * unit;
      previous_unit = unit;
    }
  while (*p != '\0');
  return TRUE;
}

gboolean
gantry_duration_read (const char *text, GantryDecimal *minutes, GError **error)
{
  g_autofree char *valid = g_utf8_make_valid (text, -1);
  g_autofree char *lower = g_utf8_strdown (valid, -1);
  g_autofree char *plain = replace (lower, "\u00a0", " ");
  __int128 total = 0;

  if (!scan_terms (g_strstrip (plain), &total))
    return gantry_fail (error, GANTRY_ERROR_MALFORMED,
                        _ ("“%s” is not a length of time. Try “45”, “2h 15m” or “2:15”."), valid);
  if (total / 60 > GANTRY_DECIMAL (GANTRY_MAX_NUMBER))
    return gantry_fail (error, GANTRY_ERROR_LIMIT, _ ("“%s” is too large: the limit is %d."), valid,
                        GANTRY_MAX_NUMBER);
  *minutes = (GantryDecimal) (total / 60);
  return TRUE;
}

char *
gantry_duration_word (GantryDecimal minutes)
{
  const char *sign = minutes < 0 ? "−" : "";
  gint64 hours = ABS (minutes) / GANTRY_DECIMAL (HOUR);
  GantryDecimal rest = ABS (minutes) % GANTRY_DECIMAL (HOUR);
  g_autofree char *rest_text = gantry_number_word (rest);

  if (hours == 0)
    return g_strdup_printf ("%s%s min", sign, rest_text);
  if (rest == 0)
    return g_strdup_printf ("%s%" G_GINT64_FORMAT " h", sign, hours);
  return g_strdup_printf ("%s%" G_GINT64_FORMAT " h %s min", sign, hours, rest_text);
}

char *
gantry_hours_word (GantryMinutes minutes)
{
  if (ABS (minutes) < 100 * HOUR)
    return gantry_duration_word (GANTRY_DECIMAL (minutes));
  return g_strdup_printf ("%s%" G_GINT64_FORMAT " h", minutes < 0 ? "−" : "",
                          (ABS (minutes) + HOUR / 2) / HOUR);
}

char *
gantry_span_word (const GantryClock *clock, GantryMinutes minutes)
{
  if (!gantry_clock_is_dated (clock))
    return g_strdup_printf ("%" G_GINT64_FORMAT, minutes);
  if (ABS (minutes) < GANTRY_MINUTES_PER_DAY)
    return gantry_hours_word (minutes);

  const char *sign = minutes < 0 ? "−" : "";
  gint64 hours = (ABS (minutes) + HOUR / 2) / HOUR;

  if (hours % 24 == 0)
    return g_strdup_printf ("%s%" G_GINT64_FORMAT " d", sign, hours / 24);
  return g_strdup_printf ("%s%" G_GINT64_FORMAT " d %d h", sign, hours / 24, (int) (hours % 24));
}
