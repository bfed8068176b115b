/* Text in an xlsx file, where "_x000D_" stands for a unit of UTF-16 that XML cannot hold (ECMA-376,
 * part 1, 22.9.2.19). */

#pragma once

#include <glib.h>

/* Appends @text, ready to stand in an element or an attribute. */
void gantry_xlsx_escape (GString *out, const char *text);
void gantry_xlsx_unescape (GString *out, const char *text);
