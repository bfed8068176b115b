/* Makes a zip file, for the caller to free, of members that are written as plain text: each is its
 * name, a newline and its contents, and a form feed stands between them. */

#pragma once

#include <glib.h>

GBytes *fuzz_pack (GBytes *members);

/* A compound file with @records as its workbook. */
GBytes *fuzz_pack_records (GBytes *records);
