/* Reads one cell in the form of its column. Each reader returns whether it found a value. A cell
 * that is empty has none, and one that cannot be read has none and is noted as a fault. */

#pragma once

#include "io/spreadsheet/building/builder.h"

static inline gboolean
gantry_place_has_value (GantryPlace place)
{
  return !gantry_is_no_value (gantry_place_get_cell (place));
}

/* Interned; NULL for none. */
const char *gantry_take_name (GantryBuilder *builder, GantryPlace place);

/* The same, but "" for the empty family. */
const char *gantry_take_family (GantryBuilder *builder, GantryPlace place);

/* As gantry_take_name(), and an empty cell is a fault too. */
const char *gantry_require_name (GantryBuilder *builder, GantryPlace row, GantryMeaning meaning);

/* None of these takes a negative value. */
gboolean gantry_take_number (GantryBuilder *builder, GantryPlace place, GantryDecimal *value);
gboolean gantry_take_duration (GantryBuilder *builder, GantryPlace place, GantryDecimal *minutes);
gboolean gantry_take_whole_minutes (GantryBuilder *builder, GantryPlace place,
                                    GantryMinutes *minutes);

/* Rounds down, so that 120 pieces at 60 a minute never take a third minute. FALSE when too large.
 */
gboolean gantry_divide (GantryDecimal dividend, GantryDecimal divisor, GantryDecimal *quotient);

/* Reads a speed as the time for one piece. */
gboolean gantry_take_speed (GantryBuilder *builder, GantryPlace place, GantryDecimal *each);

gboolean gantry_take_moment (GantryBuilder *builder, GantryPlace place, GantryMoment *moment);
gboolean gantry_take_time_of_day (GantryBuilder *builder, GantryPlace place, int *minute_of_day);

/* The parts of @text between any of @separators, trimmed, without the empty ones. */
GStrv gantry_split_list (const char *text, const char *separators);
