#include "model/spelling.h"

#include <string.h>

/* In a shorter name, another letter makes another name. */
#define LEAST_LETTERS 4

char *
gantry_spelling_fold_case (const char *text)
{
  if (g_str_is_ascii (text))
    return g_ascii_strdown (text, -1);

  g_autofree char *valid = g_utf8_make_valid (text, -1);
  g_autofree char *caseless = g_utf8_casefold (valid, -1);

  return g_utf8_normalize (caseless, -1, G_NORMALIZE_ALL);
}

char *
gantry_spelling_fold (const char *text)
{
  g_autofree char *decomposed = gantry_spelling_fold_case (text);

  if (g_str_is_ascii (decomposed))
    return g_steal_pointer (&decomposed);

  GString *folded = g_string_new (NULL);

  for (const char *c = decomposed; *c != '\0'; c = g_utf8_next_char (c))
    if (g_unichar_type (g_utf8_get_char (c)) != G_UNICODE_NON_SPACING_MARK)
      g_string_append_unichar (folded, g_utf8_get_char (c));
  return g_string_free (folded, FALSE);
}

/* The letters and digits of a name, ending with 0. */
static gunichar *
list_letters (const char *name, glong *n)
{
  g_autofree char *folded = gantry_spelling_fold (name);
  gunichar *letters = g_utf8_to_ucs4_fast (folded, -1, NULL);

  *n = 0;
  for (const gunichar *c = letters; *c != 0; c++)
    if (g_unichar_isalnum (*c))
      letters[(*n)++] = *c;
  letters[*n] = 0;
  return letters;
}

/* 0 for the same letters, 1 for one more, less, other or swapped, and else 2. */
static int
count_slips (const gunichar *a, glong n_a, const gunichar *b, glong n_b)
{
  gboolean long_enough = MAX (n_a, n_b) >= LEAST_LETTERS;

  for (; n_a > 0 && n_b > 0 && *a == *b; n_a--, n_b--)
    {
      a++;
      b++;
    }
  for (; n_a > 0 && n_b > 0 && a[n_a - 1] == b[n_b - 1]; n_a--)
    n_b--;
  if (n_a + n_b == 0)
    return 0;
  if (!long_enough || (n_a > 0 && g_unichar_isdigit (*a)) || (n_b > 0 && g_unichar_isdigit (*b)))
    return 2;
  return MAX (n_a, n_b) == 1 || (n_a == 2 && n_b == 2 && a[0] == b[1] && a[1] == b[0]) ? 1 : 2;
}

/* “Steel A” and “Steel B” are one letter apart on purpose. */
static gboolean
ends_in_initial (const char *name)
{
  size_t length = strlen (name);

  return length > 2 && !g_ascii_isalnum (name[length - 2]) && g_ascii_isalpha (name[length - 1]);
}

const char *
gantry_spelling_find_nearest (const char *name, const char *const *names, guint n)
{
  glong n_own, n_other;
  g_autofree gunichar *own = list_letters (name, &n_own);
  const char *nearest = NULL;
  int fewest = ends_in_initial (name) ? 1 : 2;

  for (guint i = 0; i < n && n_own > 0; i++)
    {
      g_autofree gunichar *other = list_letters (names[i], &n_other);
      int slips = count_slips (own, n_own, other, n_other);

      if (slips < fewest)
        {
          fewest = slips;
          nearest = names[i];
        }
    }
  return nearest;
}
