#include "io/spreadsheet/values/numbers.h"

#include <math.h>
#include <string.h>

#include "io/spreadsheet/import/vocabulary.h"
#include "io/spreadsheet/values/words.h"
#include "model/limits.h"

#define DIGITS "0123456789"
#define MAX_NUMBER_LENGTH 64
#define MAX_WORD_LENGTH 16

/* From this many decimals on, a number is taken to be rounded: 0.1667 hours are ten minutes. */
#define ROUNDED_DECIMALS 4

static const struct
{
  const char *symbol;
  int seconds;
  const char *words;
} units[] = {
  [GANTRY_UNIT_NONE] = { NULL, 60, "" },
  [GANTRY_UNIT_SECONDS] = { "s", 1, "s sec secs second seconds sek sekunde sekunden seg" },
  [GANTRY_UNIT_MINUTES] = { "min", 60, "m mn min mins minute minutes minuten minutos minuti" },
  [GANTRY_UNIT_HOURS] = { "h", 3600,
                          "h hr hrs hour hours std stunde stunden heure heures hora horas ore "
                          "uur" },
  [GANTRY_UNIT_DAYS] = { "d", 86400, "d day days tag tage jour jours dias giorni dagen" },
  [GANTRY_UNIT_WEEKS] = { "wk", 604800, "w wk wks week weeks woche wochen" },
  [GANTRY_UNIT_MINUTES_SECONDS] = { NULL, 60, "" },
};

static const char piece_words[] =
    "pc pcs piece pieces ea each unit units part parts x st stk stck stück pce pz uds off "
    "kg g t lb lbs l";

GantryUnit
gantry_unit_from_word (const char *word)
{
  for (gsize i = 0; i < G_N_ELEMENTS (units); i++)
    if (gantry_words_contain (units[i].words, word))
      return i;
  return *word != '\0' ? gantry_vocabulary_find_unit (word) : GANTRY_UNIT_NONE;
}

const char *
gantry_unit_get_symbol (GantryUnit unit)
{
  return units[unit].symbol;
}

gboolean
gantry_unit_to_minutes (GantryUnit unit, GantryDecimal count, GantryDecimal *minutes)
{
  int factor = units[unit].seconds / 60;

  if (factor > 0 && ABS (count) > GANTRY_DECIMAL (GANTRY_MAX_NUMBER) / factor)
    return FALSE;
  *minutes = factor > 0 ? count * factor : count / 60;
  return TRUE;
}

/* The length of the mark or thousands separator at @p, if a digit follows it. */
static int
measure_separator (const char *p)
{
  int length = g_str_has_prefix (p, "’") ? 3 : *p != '\0' && strchr (".,' ", *p) != NULL;

  if (*p == ' ' && strspn (p + 1, DIGITS) != 3)
    return 0;
  return g_ascii_isdigit (p[length]) ? length : 0;
}

/* Where the digits and separators that begin at @p end. */
static const char *
skip_figure (const char *p)
{
  for (;;)
    {
      p += strspn (p, DIGITS);
      if (measure_separator (p) == 0)
        return p;
      p += measure_separator (p);
    }
}

/* Whether the @length digits at @start can be the first group of a number in thousands. */
static gboolean
can_lead_groups (const char *start, gssize length)
{
  return length >= 1 && length <= 3 && *start != '0';
}

static GantryMarkEvidence
weigh_figure (const char *start, const char *end)
{
  const char *first = NULL, *last = NULL;

  for (const char *p = start; p < end; p++)
    if (*p == '.' || *p == ',')
      {
        first = first != NULL ? first : p;
        last = p;
      }
  if (last == NULL)
    return 0;

  gboolean point = *last == '.';

  if (first != last && *first == *last)
    return end - last != 4 ? 0 : point ? GANTRY_SHOWS_COMMA : GANTRY_SHOWS_POINT;
  if (first == last && end - last == 4 && can_lead_groups (start, first - start))
    return point ? GANTRY_SHOWS_DOUBTFUL_POINT : GANTRY_SHOWS_DOUBTFUL_COMMA;
  return point ? GANTRY_SHOWS_POINT : GANTRY_SHOWS_COMMA;
}

GantryMarkEvidence
gantry_find_mark_evidence (const char *text)
{
  const char *start = text + strspn (text, "+-");

  return weigh_figure (start, skip_figure (start));
}

gboolean
gantry_is_bare_number (const char *text)
{
  const char *start = text + (*text == '-' || *text == '+');
  GantryDecimal value;

  if (*start == '\0' || *skip_figure (start) != '\0')
    return FALSE;
  return strpbrk (start, ".,") == NULL || gantry_scan_number (text, GANTRY_MARK_POINT, &value)
         || gantry_scan_number (text, GANTRY_MARK_COMMA, &value);
}

/* Copies the figure from @start to @end into @out without its grouping, and with a point. */
static gboolean
ungroup (const char *start, const char *end, char mark, char *out)
{
  gboolean in_fraction = FALSE;

  for (const char *p = start; p < end;)
    {
      if (g_ascii_isdigit (*p))
        {
          *out++ = *p++;
          continue;
        }

      const char *group = p + measure_separator (p);
      gsize size = strspn (group, DIGITS);
      /* India groups in twos before the last three: 1,23,456. */
      gboolean is_group = size == 3 || (size == 2 && *p == ',' && group[2] == ',');

      if (in_fraction)
        return FALSE;
      if (*p == mark)
        {
          in_fraction = TRUE;
          if (p == start)
            *out++ = '0';
          *out++ = '.';
        }
      else if (!is_group || !can_lead_groups (start, (gssize) strspn (start, DIGITS)))
        return FALSE;
      p = group;
    }
  *out = '\0';
  return TRUE;
}

/* Reads a number without a sign at *@cursor, and moves past it. */
static gboolean
take_number (const char **cursor, GantryDecimalMark mark, GantryDecimal *value, int *n_decimals)
{
  char plain[2 * MAX_NUMBER_LENGTH];
  const char *end = skip_figure (*cursor);

  if (end == *cursor || end - *cursor > MAX_NUMBER_LENGTH
      || !ungroup (*cursor, end, mark == GANTRY_MARK_COMMA ? ',' : '.', plain))
    return FALSE;
  *n_decimals = strchr (plain, '.') != NULL ? (int) strlen (strchr (plain, '.') + 1) : 0;

  if (g_ascii_tolower (*end) == 'e')
    {
      gsize sign = end[1] == '+' || end[1] == '-';
      gsize n_digits = strspn (end + 1 + sign, DIGITS);

      if (n_digits > 0 && n_digits < 4)
        {
          g_strlcpy (plain + strlen (plain), end, 2 + sign + n_digits);
          end += 1 + sign + n_digits;
          *n_decimals = 0;
        }
    }
  *cursor = end;
  return gantry_decimal_parse_truncating (plain, value, NULL);
}

/* Copies the letters at *@cursor into @word, and moves past them and what follows a word. */
static void
take_word (const char **cursor, char word[MAX_WORD_LENGTH])
{
  const char *p = *cursor + strspn (*cursor, " ");
  int length = 0;

  while ((g_ascii_isalpha (*p) || (guchar) *p >= 0x80) && length < MAX_WORD_LENGTH - 1)
    word[length++] = *p++;

  /* A word that is too long is cut between characters. */
  for (; length > 0 && ((guchar) *p & 0xc0) == 0x80; length--)
    p--;
  word[length] = '\0';
  *cursor = length > 0 ? p + strspn (p, "., ") : p;
}

gboolean
gantry_scan_number (const char *text, GantryDecimalMark mark, GantryDecimal *value)
{
  gboolean negative = *text == '-';
  char word[MAX_WORD_LENGTH];
  int n_decimals;

  text += negative || *text == '+';
  if (!take_number (&text, mark, value, &n_decimals))
    return FALSE;
  if (negative)
    *value = -*value;
  take_word (&text, word);
  return *text == '\0'
         && (*word == '\0' || gantry_words_contain (piece_words, word)
             || gantry_vocabulary_has (GANTRY_WORD_PIECE, word));
}

/* Undoes the rounding of a long fraction of an hour or a day, where whole minutes explain it. */
static GantryDecimal
restore_whole_minutes (GantryDecimal minutes, GantryUnit unit, int n_decimals)
{
  GantryDecimal whole =
      (minutes + GANTRY_DECIMAL_ONE / 2) / GANTRY_DECIMAL_ONE * GANTRY_DECIMAL_ONE;
  int factor = units[unit].seconds / 60;

  if (n_decimals < ROUNDED_DECIMALS || factor <= 1 || whole == 0)
    return minutes;

  /* Half the last place, and the billionth that reading may have dropped. */
  double slack = (0.5 * pow (10, 9 - n_decimals) + 1) * factor;

  return (double) ABS (whole - minutes) <= slack ? whole : minutes;
}

static gboolean
add_minutes (GantryDecimal *sum, GantryDecimal count, GantryUnit unit, int n_decimals)
{
  GantryDecimal minutes;

  if (!gantry_unit_to_minutes (unit, count, &minutes))
    return FALSE;
  *sum += restore_whole_minutes (minutes, unit, n_decimals);
  return *sum <= GANTRY_DECIMAL (GANTRY_MAX_NUMBER);
}

/* Reads "1:30" or "1:30:15.5", which is all that is left at @p but for a unit. */
static gboolean
add_clock_time (const char *p, GantryUnit column_unit, GantryDecimal *sum)
{
  gboolean has_two_parts = strchr (p, ':') == strrchr (p, ':');
  GantryUnit named = gantry_unit_from_word (p + strspn (p, DIGITS ":., "));
  gboolean from_minutes = named != GANTRY_UNIT_NONE ? named == GANTRY_UNIT_MINUTES
                                                    : column_unit == GANTRY_UNIT_MINUTES_SECONDS
                                                          || column_unit == GANTRY_UNIT_SECONDS;
  GantryUnit first = has_two_parts && from_minutes ? GANTRY_UNIT_MINUTES : GANTRY_UNIT_HOURS;

  for (GantryUnit unit = first; unit >= GANTRY_UNIT_SECONDS; unit--, p++)
    {
      GantryDecimalMark mark = strchr (p, ',') != NULL ? GANTRY_MARK_COMMA : GANTRY_MARK_POINT;
      GantryDecimal count;
      int n_decimals;

      if (!take_number (&p, mark, &count, &n_decimals)
          || (unit != first && count >= GANTRY_DECIMAL (60))
          || (unit != GANTRY_UNIT_SECONDS && n_decimals > 0) || !add_minutes (sum, count, unit, 0))
        return FALSE;
      if (*p != ':')
        return *p == '\0' || named == GANTRY_UNIT_HOURS || named == GANTRY_UNIT_MINUTES;
    }
  return FALSE;
}

gboolean
gantry_scan_duration (const char *text, GantryForm form, GantryDecimal *minutes, gboolean *bare)
{
  gboolean is_iso = *text == 'P';
  const char *p = text + is_iso;
  GantryUnit previous = GANTRY_UNIT_NONE;

  *minutes = 0;
  if (bare != NULL)
    *bare = FALSE;
  do
    {
      char word[MAX_WORD_LENGTH];
      GantryDecimal count;
      int n_decimals;

      p += is_iso && *p == 'T';
      if (p[strspn (p, DIGITS)] == ':')
        return (previous == GANTRY_UNIT_NONE || previous >= GANTRY_UNIT_DAYS)
               && add_clock_time (p, form.unit, minutes);
      if (!take_number (&p, form.mark, &count, &n_decimals))
        return FALSE;
      take_word (&p, word);
      if (is_iso && g_str_equal (word, "DT"))
        word[1] = '\0';

      GantryUnit unit = gantry_unit_from_word (word);

      if (*word == '\0' && *p == '\0' && previous == GANTRY_UNIT_NONE && !is_iso)
        {
          if (bare != NULL)
            *bare = TRUE;
          return add_minutes (minutes, count, form.unit, n_decimals);
        }
      /* "1h30" ends in minutes. An M before the T of ISO 8601 is months. */
      if (*word == '\0' && previous == GANTRY_UNIT_HOURS && count < GANTRY_DECIMAL (60))
        unit = GANTRY_UNIT_MINUTES;
      if (unit == GANTRY_UNIT_NONE || (previous != GANTRY_UNIT_NONE && unit >= previous)
          || (is_iso && unit < GANTRY_UNIT_DAYS && strchr (text, 'T') == NULL)
          || !add_minutes (minutes, count, unit, n_decimals))
        return FALSE;
      previous = unit;
    }
  while (*p != '\0');
  return TRUE;
}

void
gantry_format_stored_number (const char *stored, GString *text)
{
  char digits[G_ASCII_DTOSTR_BUF_SIZE];
  const char *point = strchr (stored, '.');

  /* Up to nine decimals are exact in a project, however many digits come before them. */
  if (stored[strspn (stored, DIGITS "-")] == '\0'
      || (point != NULL && strlen (point) <= 10 && strpbrk (point, "eE") == NULL
          && !g_str_has_suffix (point, "0")))
    g_string_assign (text, stored);
  else
    g_string_assign (
        text, g_ascii_formatd (digits, sizeof digits, "%.15g", g_ascii_strtod (stored, NULL)));
}

void
gantry_format_clock_time (double seconds, GString *text)
{
  gint64 thousandths = llround (seconds * 1000);
  int rest = (int) (thousandths % 60000);

  g_string_printf (text, "%" G_GINT64_FORMAT ":%02d:%02d", thousandths / 3600000,
                   (int) (thousandths / 60000 % 60), rest / 1000);
  if (rest % 1000 != 0)
    g_string_append_printf (text, ".%03d", rest % 1000);
}
