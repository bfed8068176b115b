/* Exact decimals for quantities, weights and times per piece, so that 0.1 x 30 is 3 minutes and
 * never 4. Text here is the same in every locale; wording.h has the forms that people type. */

#pragma once

#include <glib.h>

/* A count of billionths, at most GANTRY_MAX_NUMBER in size. */
typedef gint64 GantryDecimal;

#define GANTRY_DECIMAL_ONE G_GINT64_CONSTANT (1000000000)
#define GANTRY_DECIMAL(whole) ((GantryDecimal) (whole) *GANTRY_DECIMAL_ONE)

/* Beyond every limit, yet two of them add up. */
#define GANTRY_DECIMAL_HUGE (G_GINT64_CONSTANT (1) << 61)

/* Reads "12", "-0.25" or "1e-3". More than nine decimals are an error. */
gboolean gantry_decimal_parse (const char *text, GantryDecimal *value, GError **error);

/* As gantry_decimal_parse(), but drops decimals past the ninth: for computed spreadsheet cells. */
gboolean gantry_decimal_parse_truncating (const char *text, GantryDecimal *value, GError **error);

/* The shortest text that parses back to @value. */
char *gantry_decimal_to_string (GantryDecimal value);

/* ceil (@fixed + @each x @quantity) of three values that are not negative. */
gint64 gantry_decimal_ceil_work (GantryDecimal fixed, GantryDecimal each, GantryDecimal quantity);

/* ceil ((@fixed + @each x cycles) / @efficiency), where cycles is ceil (@pieces / @per), or @pieces
 * for a @per of 0. It stops at 2^60, which an @efficiency of 0 also gives. */
gint64 gantry_decimal_ceil_cycles (GantryDecimal fixed, GantryDecimal each, GantryDecimal per,
                                   GantryDecimal efficiency, GantryDecimal pieces);

/* @fixed + @each x @quantity, none negative, rounded up. It stops at GANTRY_DECIMAL_HUGE. */
GantryDecimal gantry_decimal_scale (GantryDecimal fixed, GantryDecimal each,
                                    GantryDecimal quantity);

/* Whether @value can be a weight: not negative, and with at most three decimals. */
gboolean gantry_decimal_is_weight (GantryDecimal value);
