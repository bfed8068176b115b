#include "io/spreadsheet/values/words.h"
#include "model/spelling.h"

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

char *
gantry_words_key (const char *text)
{
  g_autofree char *split = gantry_spelling_fold_case (text);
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
  char *key = gantry_spelling_fold_case (name);
  gsize length = strlen (key);

  if (length > 1 && key[length - 1] == '.')
    key[length - 1] = '\0';
  return key;
}
