/* Names as people mistype them. */

#pragma once

#include <glib.h>

/* A copy of @text without case, with full-width forms as plain ones, and with accents as characters
 * of their own. */
char *gantry_spelling_fold_case (const char *text);

/* The same without the accents. */
char *gantry_spelling_fold (const char *text);

/* The one of @n @names that @name is most likely a slip for: it differs in case, accents or spaces,
 * or by one letter. Names whose digits differ are never near, as “M1” is no slip for “M2”. NULL
 * when none is. */
const char *gantry_spelling_find_nearest (const char *name, const char *const *names, guint n);
