#include "io/spreadsheet/import/header.h"

#include <string.h>

#include "io/spreadsheet/import/vocabulary.h"
#include "io/spreadsheet/values/numbers.h"
#include "io/spreadsheet/values/words.h"

#define MAX_HEADER_BYTES 120
#define MAX_RANK 200

#define MAX_BASE_QUANTITY 1000000

typedef struct
{
  char *key;
  gboolean bracketed;
} Word;

static void
clear_word (gpointer word)
{
  g_free (((Word *) word)->key);
}

static void
add_word (GArray *words, const char *start, const char *end, gboolean bracketed)
{
  g_autofree char *text = g_strndup (start, end - start);
  g_autofree char *key = gantry_words_key (text);
  const char *long_form = gantry_vocabulary_expand (key);
  g_auto (GStrv) parts = g_strsplit (long_form != NULL ? long_form : key, " ", -1);

  for (char **part = parts; *part != NULL; part++)
    g_array_append_vals (words, &(Word){ gantry_words_key (*part), bracketed }, 1);
}

/* Splits at punctuation, before a capital, and between letters and digits. A slash is "per". */
static GArray *
split_words (const char *written)
{
  g_autofree char *text = g_utf8_normalize (written, -1, G_NORMALIZE_ALL_COMPOSE);
  GArray *words = g_array_new (FALSE, FALSE, sizeof (Word));
  const char *start = NULL;
  gboolean bracketed = FALSE;
  gunichar before = ' ';

  g_array_set_clear_func (words, clear_word);
  for (const char *p = text;; p = g_utf8_next_char (p))
    {
      gunichar c = g_utf8_get_char (p);
      gboolean in_word = g_unichar_isalnum (c) || g_unichar_ismark (c);

      if (start != NULL
          && (!in_word || (g_unichar_isupper (c) && g_unichar_islower (before))
              || !g_unichar_isdigit (c) != !g_unichar_isdigit (before)))
        {
          add_word (words, start, p, bracketed);
          start = NULL;
        }
      if (c == '\0')
        return words;
      if (in_word && start == NULL)
        start = p;
      if (c == '/')
        g_array_append_vals (words, &(Word){ g_strdup ("per"), bracketed }, 1);
      bracketed = c == '(' || c == '[' || (bracketed && c != ')' && c != ']');
      before = c;
    }
}

static const char *
get_key (GArray *words, int index)
{
  return index >= 0 && index < (int) words->len ? g_array_index (words, Word, index).key : "";
}

static gboolean
is_bracketed (GArray *words, int index)
{
  return g_array_index (words, Word, index).bracketed;
}

static gboolean
is_among (GArray *words, int index, const char *list)
{
  return gantry_words_contain (list, get_key (words, index));
}

static gboolean
is_a (GArray *words, int index, GantryWordClass word_class)
{
  return gantry_vocabulary_has (word_class, get_key (words, index));
}

static gboolean
has_a (GArray *words, GantryWordClass word_class)
{
  for (int i = 0; i < (int) words->len; i++)
    if (gantry_vocabulary_has_part (word_class, get_key (words, i)))
      return TRUE;
  return FALSE;
}

typedef enum
{
  JOIN_ALL,
  JOIN_BUT_SLASHES,
  JOIN_BUT_FILLERS,
} Joining;

/* The words outside brackets, from @first on, as one key. */
static char *
join (GArray *words, int first, Joining joining)
{
  GString *key = g_string_new (NULL);

  for (int i = first; i < (int) words->len; i++)
    if (!is_bracketed (words, i) && (joining == JOIN_ALL || !is_among (words, i, "per"))
        && (joining != JOIN_BUT_FILLERS || !is_a (words, i, GANTRY_WORD_FILLER)))
      g_string_append (key, get_key (words, i));
  return g_string_free (key, FALSE);
}

static void
match (GantryColumnHeader *header, GArray *words, int first, Joining joining, GantryMeanings among)
{
  g_autofree char *key = join (words, first, joining);
  const GantryKnownHeading *known = gantry_vocabulary_find_heading (key);

  if (known == NULL)
    return;

  GantryMeanings sure = known->sure & among & ~header->sure;
  GantryMeanings possible = first == 0 ? known->possible & among & ~header->sure : 0;

  for (int meaning = 0; meaning < GANTRY_N_MEANINGS; meaning++)
    if ((sure | possible) & GANTRY_MEANING_BIT (meaning))
      header->rank[meaning] = known->rank[meaning];
  header->sure |= sure;
  header->possible |= possible;
}

/* Tries the words as they are, then without "No." and its like, then without "Order" in front. */
static void
match_loosely (GantryColumnHeader *header, GArray *words, GantryMeanings among)
{
  GantryMeanings before = header->sure;

  for (Joining joining = JOIN_ALL; joining <= JOIN_BUT_FILLERS && header->sure == before; joining++)
    match (header, words, 0, joining, among);
  if (header->sure == before
      && (is_a (words, 0, GANTRY_WORD_ORDER) || is_a (words, 0, GANTRY_WORD_STEP)))
    match (header, words, 1, JOIN_BUT_FILLERS, among);
}

/* Removes "pieces per hour", and returns whether it was there. */
static gboolean
take_rate (GArray *words, GantryColumnHeader *header)
{
  for (int i = 1; i < (int) words->len; i++)
    if (is_a (words, i, GANTRY_WORD_PER) && gantry_unit_from_word (get_key (words, i + 1))
        && (!gantry_unit_from_word (get_key (words, i - 1)) || is_among (words, i - 1, "m")))
      {
        int first = i - is_a (words, i - 1, GANTRY_WORD_PIECE);

        header->form.unit = gantry_unit_from_word (get_key (words, i + 1));
        g_array_remove_range (words, first, i + 2 - first);
        return TRUE;
      }
  return FALSE;
}

/* Removes "per piece", "per 100 pcs", "per order", or "each" after another word. */
static GantryTimeBasis
take_basis (GArray *words)
{
  for (int i = 0; i < (int) words->len; i++)
    {
      GantryTimeBasis basis = { 0 };
      guint64 count;
      int length = 2;

      if (i > 0 && is_among (words, i, "each ea"))
        basis.pieces = length = 1;
      else if (!is_a (words, i, GANTRY_WORD_PER))
        continue;
      else if (g_ascii_string_to_unsigned (get_key (words, i + 1), 10, 1, MAX_BASE_QUANTITY, &count,
                                           NULL))
        {
          for (; is_among (words, i + length, "000") && count < MAX_BASE_QUANTITY; length++)
            count *= 1000;
          basis.pieces = (int) count;
          length += is_a (words, i + length, GANTRY_WORD_PIECE);
        }
      else if (is_a (words, i + 1, GANTRY_WORD_PIECE))
        basis.pieces = 1;
      else if (is_a (words, i + 1, GANTRY_WORD_LOT))
        basis.lot = TRUE;
      else
        continue;
      g_array_remove_range (words, i, length);
      return basis;
    }
  return (GantryTimeBasis){ 0 };
}

char *
gantry_split_time_basis (const char *text, GantryTimeBasis *basis)
{
  const char *slash = strchr (text, '/');
  const char *start = slash != NULL ? slash : strstr (text, " per ");

  if (start == NULL
      || g_unichar_isdigit (g_utf8_get_char (g_utf8_prev_char (text + strlen (text)))))
    return NULL;

  g_autoptr (GArray) words = split_words (start);
  GantryTimeBasis found = take_basis (words);

  if (words->len > 0)
    return NULL;
  *basis = found;
  return g_strchomp (g_strndup (text, start - text));
}

/* Removes the unit, or the pattern of a clock time. In front, "d" is a due date and "Std" standard,
 * and "Machine D" is a name. */
static GantryUnit
take_unit (GArray *words)
{
  GantryUnit found = GANTRY_UNIT_NONE;

  for (int i = (int) words->len - 1; i >= 0; i--)
    {
      gboolean is_pattern = is_among (words, i, "hh mm ss");
      GantryUnit unit = gantry_unit_from_word (get_key (words, i));

      if (is_pattern)
        unit = is_among (words, i, "hh") ? GANTRY_UNIT_HOURS
               : found != GANTRY_UNIT_NONE && is_among (words, i, "mm")
                   ? GANTRY_UNIT_MINUTES_SECONDS
                   : GANTRY_UNIT_MINUTES;
      if (unit == GANTRY_UNIT_NONE
          || (!is_bracketed (words, i) && strlen (get_key (words, i)) == 1
              && (i == 0
                  || is_among (words, i - 1,
                               "machine line station cell resource job op operation")))
          || (is_among (words, i, "std")
              && (found != GANTRY_UNIT_NONE || (i == 0 && words->len > 1))))
        continue;
      found = unit == GANTRY_UNIT_MINUTES && found == GANTRY_UNIT_SECONDS
                  ? GANTRY_UNIT_MINUTES_SECONDS
                  : unit;
      g_array_remove_index (words, i);
    }
  return found;
}

/* Removes the pattern of a date, and returns its order. */
static GantryDateStyle
take_date_pattern (GArray *words)
{
  static const char parts[] = "dd tt jj mm yyyy yy jjjj aaaa per";

  for (int i = 0; i + 2 < (int) words->len; i++)
    if (is_among (words, i, parts) && !is_among (words, i, "per") && is_among (words, i + 1, parts)
        && is_among (words, i + 2, parts))
      {
        GantryDateStyle order = is_among (words, i, "dd tt jj") ? GANTRY_DATES_DAY_FIRST
                                : is_among (words, i, "mm")     ? GANTRY_DATES_MONTH_FIRST
                                                                : GANTRY_DATES_YEAR_FIRST;

        g_array_remove_range (words, i, words->len - i);
        return order;
      }
  return GANTRY_DATES_NONE;
}

/* Whether brackets still hold something that may change the meaning: "Weight (kg)", "Time (per
 * 100)". A symbol, as in "Weight (w)", does not. */
static gboolean
has_unknown_bracket (GArray *words)
{
  for (int i = 0; i < (int) words->len; i++)
    if (is_bracketed (words, i) && !is_a (words, i, GANTRY_WORD_FILLER)
        && !is_among (words, i, "p pj j w wj i ij optional decimal dec"))
      return TRUE;
  return FALSE;
}

static GantryMeanings
get_timed_meanings (GantryValueType type)
{
  GantryMeanings meanings = 0;

  for (int meaning = 0; meaning < GANTRY_N_MEANINGS; meaning++)
    if (gantry_meaning_get_type (meaning, GANTRY_SHAPE_PROGRESS) == type)
      meanings |= GANTRY_MEANING_BIT (meaning);
  return meanings;
}

static gboolean
says_nothing (GArray *words)
{
  g_autofree char *bare = join (words, 0, JOIN_BUT_FILLERS);

  return *bare == '\0';
}

/* Matches what is left when units and "per piece" are taken out. */
static void
match_measures (GantryColumnHeader *header, GArray *words)
{
  GantryMeanings durations = get_timed_meanings (GANTRY_VALUE_DURATION);

  header->form.dates = take_date_pattern (words);
  if (take_rate (words, header))
    {
      g_autofree char *key = join (words, 0, JOIN_BUT_FILLERS);

      header->sure = header->possible = 0;
      if (*key == '\0' || gantry_words_contain ("rate output capacity qty quantity", key))
        header->sure = GANTRY_MEANS (SPEED);
      match_loosely (header, words, GANTRY_MEANS (SPEED));
      return;
    }

  header->basis = take_basis (words);
  header->form.unit = take_unit (words);
  match_loosely (header, words, durations | get_timed_meanings (GANTRY_VALUE_MOMENT));
  if (says_nothing (words) && !(header->sure & GANTRY_MEANS (PER_CYCLE))
      && (header->form.unit != GANTRY_UNIT_NONE || header->basis.pieces > 0))
    {
      header->sure |= GANTRY_MEANS (TIME);
      header->rank[GANTRY_MEANING_TIME] = MAX_RANK;
    }
  /* "Machine hours" is a time, and no machine. */
  if (header->sure == 0 && header->form.unit != GANTRY_UNIT_NONE && words->len == 1
      && is_among (words, 0, "machine operation op process production job"))
    header->sure = GANTRY_MEANS (TIME);

  if (header->basis.pieces > 0 && (header->sure & GANTRY_MEANS (TIME)))
    header->sure = GANTRY_MEANS (EACH);
  else if (header->basis.pieces > 0)
    header->sure &= GANTRY_MEANS (EACH) | GANTRY_MEANINGS_BETWEEN (USAGE, SIZE);

  if (has_unknown_bracket (words))
    header->sure &= ~durations;
}

static GantryMeanings
match_numbered (GArray *words)
{
  GantryColumnHeader rest = { 0 };

  for (int i = 0; i < (int) words->len; i++)
    if (g_ascii_isdigit (*get_key (words, i)))
      {
        g_array_remove_index (words, i);
        match_loosely (&rest, words, GANTRY_MEANS (MACHINE) | GANTRY_MEANS (TIME));
        if (says_nothing (words))
          return 0;
        break;
      }
  return rest.sure | rest.possible;
}

/* "Delivery week" and "Scrap quantity" may still matter, whatever else they speak of. */
static gboolean
mentions_demand (GArray *words)
{
  for (int i = 0; i < (int) words->len; i++)
    {
      const GantryKnownHeading *known = gantry_vocabulary_find_heading (get_key (words, i));

      if (known != NULL && strlen (get_key (words, i)) > 2
          && (known->sure & GANTRY_MEANINGS_BETWEEN (QUANTITY, DUE)))
        return TRUE;
    }
  return FALSE;
}

static void
classify (GantryColumnHeader *header, GArray *words)
{
  header->identifier = has_a (words, GANTRY_WORD_IDENTIFIER);
  header->process = has_a (words, GANTRY_WORD_PROCESS);
  header->total = has_a (words, GANTRY_WORD_TOTAL) || has_a (words, GANTRY_WORD_DURATION);
  header->fixed = has_a (words, GANTRY_WORD_FIXED);
  header->priority = has_a (words, GANTRY_WORD_PRIORITY);
  header->harmless = has_a (words, GANTRY_WORD_MONEY)
                     || (has_a (words, GANTRY_WORD_OTHER) && !mentions_demand (words))
                     || (has_a (words, GANTRY_WORD_MEASURE) && !has_a (words, GANTRY_WORD_TIME)
                         && !mentions_demand (words));
}

GantryColumnHeader
gantry_column_header_parse (const char *text)
{
  GantryColumnHeader header = { 0 };

  if (g_str_equal (text, "#"))
    text = "no";
  if (strlen (text) > MAX_HEADER_BYTES)
    return header;

  g_autoptr (GArray) words = split_words (text);

  classify (&header, words);
  match_loosely (&header, words, ~get_timed_meanings (GANTRY_VALUE_DURATION));
  if (header.sure & GANTRY_MEANS (NONE))
    return (GantryColumnHeader){ .harmless = TRUE, .surely_unused = TRUE };
  if (has_unknown_bracket (words))
    header.sure &= ~GANTRY_MEANS (WEIGHT);
  match_measures (&header, words);
  if (header.sure == 0)
    header.numbered = match_numbered (words);
  header.possible &= ~header.sure;
  return header;
}

GantryMeaning
gantry_column_header_get_meaning (const GantryColumnHeader *header, GantryMeanings among)
{
  GantryMeanings found = header->sure & among ? header->sure & among : header->possible & among;

  for (int meaning = 0; meaning < GANTRY_N_MEANINGS; meaning++)
    if (found & GANTRY_MEANING_BIT (meaning))
      return meaning;
  return GANTRY_MEANING_NONE;
}

char *
gantry_column_header_dup_name (const char *text)
{
  static const char time_words[] = "(?:processing[ _])?(?:time|duration)";
  g_autofree char *pattern = g_strdup_printf ("^%s(?:[ _](?:on|at|in))?[ _]|[ _]%s$|[ _](?:in "
                                              ")?(?:min|minutes|(?<!machine |line )h|hrs|hours)$",
                                              time_words, time_words);
  g_autoptr (GRegex) around = g_regex_new (pattern, G_REGEX_CASELESS, 0, NULL);
  GantryColumnHeader header = gantry_column_header_parse (text);
  gsize bracket = strcspn (text, "([");
  gboolean has_measure = header.form.unit != GANTRY_UNIT_NONE || header.basis.pieces > 0;
  g_autofree char *name = g_strndup (text, has_measure && bracket > 0 ? bracket : strlen (text));
  char *bare = g_regex_replace_literal (around, g_strstrip (name), -1, 0, "", 0, NULL);

  return bare != NULL ? bare : g_steal_pointer (&name);
}

GantryUnit
gantry_title_get_unit (const char *text)
{
  g_autoptr (GArray) words = split_words (text);

  for (int i = 0; i < (int) words->len; i++)
    {
      GantryUnit unit = gantry_unit_from_word (get_key (words, i));
      gboolean alone_in_brackets = is_bracketed (words, i)
                                   && (i == 0 || !is_bracketed (words, i - 1))
                                   && (i + 1 == (int) words->len || !is_bracketed (words, i + 1));

      if (unit != GANTRY_UNIT_NONE && unit != GANTRY_UNIT_WEEKS
          && (alone_in_brackets || is_among (words, i - 1, "in times time setup setups")))
        return unit;
    }
  return GANTRY_UNIT_NONE;
}
