/* Lists of words, each a string with spaces between them, and the keys that names are compared by.
 */

#pragma once

#include <glib.h>

/* The position of @word in @words without regard to ASCII case, or -1. */
int gantry_words_find (const char *words, const char *word);

static inline gboolean
gantry_words_contain (const char *words, const char *word)
{
  return gantry_words_find (words, word) >= 0;
}

/* @text in lower case, without accents or anything but letters and digits, in a new string. */
char *gantry_words_key (const char *text);

/* Whether two texts have the same key, or are the same where they have none. */
gboolean gantry_words_equal (const char *a, const char *b);

/* Equal for names that differ only in case, in how Unicode writes a letter, or in a full stop at
 * the end. Accents count. */
char *gantry_name_key (const char *name);
