#include "io/spreadsheet/values/words.h"

#include <string.h>

int
gantry_words_find (const char *words, const char *word)
{
  gsize length = strlen (word);
  int position = 0;

  for (const char *p = words; *p != '\0' && length > 0; position++)
    {
      gsize size = 0;

      while (p[size] != ' ' && p[size] != '\0')
        size++;
      if (size == length && g_ascii_strncasecmp (p, word, length) == 0)
        return position;
      p += size + (p[size] == ' ');
    }
  return -1;
}

/* Without case, and with accents as characters of their own. */
static char *
fold (const char *text)
{
  if (g_str_is_ascii (text))
    return g_ascii_strdown (text, -1);

  g_autofree char *valid = g_utf8_make_valid (text, -1);
  g_autofree char *caseless = g_utf8_casefold (valid, -1);

  return g_utf8_normalize (caseless, -1, G_NORMALIZE_ALL);
}

char *
gantry_words_key (const char *text)
{
  g_autofree char *split = fold (text);
  GString *key = g_string_new (NULL);

  for (const char *p = split; *p != '\0'; p = g_utf8_next_char (p))
    if (g_unichar_isalnum (g_utf8_get_char (p)))
      g_string_append_unichar (key, g_utf8_get_char (p));
  return g_string_free (key, FALSE);
}

gboolean
gantry_words_equal (const char *a, const char *b)
{
  g_autofree char *key_a = gantry_words_key (a);
  g_autofree char *key_b = gantry_words_key (b);

  return *key_a != '\0' ? g_str_equal (key_a, key_b) : g_str_equal (a, b);
}

char *
gantry_name_key (const char *name)
{
  char *key = fold (name);
  gsize length = strlen (key);

  if (length > 1 && key[length - 1] == '.')
    key[length - 1] = '\0';
  return key;
}
