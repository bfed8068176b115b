/* The variable widths of Valente and Alves (2008), for any beam search. */

#pragma once

#include <glib/gi18n.h>

#include "solver/run-method.h"

#define GANTRY_WIDEST_BEAM 1000

/* How many candidates go on: all that are within @deviation of the way from the best to the worst,
 * but from @least to @most. A fixed width has these two equal. */
typedef struct
{
  int least;
  int most;
  double deviation;
} GantryWidth;

static inline GantryWidth
gantry_width_fixed (int width)
{
  return (GantryWidth){ width, width, 0 };
}

/* How many of the @n @values, which rise from the best, go on. */
int gantry_width_count (GantryWidth width, const double *values, int n);

/* The width that @run's parameters set, where @key is "beam" or "filter". Its defaults are @fixed
 * and @variable. */
GantryWidth gantry_width_read (const GantryRun *run, const char *key, int fixed,
                               GantryWidth variable);

extern const char *const gantry_width_names[];

/* The rows that gantry_width_read() reads besides @key, with their presets. */
/* clang-format off */
#define GANTRY_BEAM_WIDTH_PARAMETERS(least, deviation)                                             \
  { "width", N_ ("Widths"),                                                                        \
    N_ ("Whether widths are fixed, or vary with how close the best candidates are."),              \
    GANTRY_PARAMETER_CHOICE, "fixed", .choices = gantry_width_names },                             \
  { "beam-min", N_ ("Least beam width"), N_ ("The fewest nodes that a variable beam keeps."),      \
    GANTRY_PARAMETER_INTEGER, least, 1, GANTRY_WIDEST_BEAM },                                      \
  { "beam-deviation", N_ ("Beam deviation"),                                                       \
    N_ ("How far from the best node towards the worst a variable beam reaches. On one machine "    \
        "the default is the paper’s value for the number of jobs."),                               \
    GANTRY_PARAMETER_REAL, deviation, 0, 1 }

#define GANTRY_FILTER_WIDTH_PARAMETERS(least, deviation)                                           \
  { "filter-min", N_ ("Least filter width"),                                                       \
    N_ ("The fewest children that a variable filter passes."),                                     \
    GANTRY_PARAMETER_INTEGER, least, 1, GANTRY_WIDEST_BEAM },                                      \
  { "filter-deviation", N_ ("Filter deviation"),                                                   \
    N_ ("How far from the most urgent job towards the least a variable filter reaches. On one "    \
        "machine the default is the paper’s value for the number of jobs."),                       \
    GANTRY_PARAMETER_REAL, deviation, 0, 1 }
/* clang-format on */
