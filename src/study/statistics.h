/* The statistics that studies report. */

#pragma once

#include <glib.h>
#include <math.h>

/* Sums up figures, leaving out those that are not finite. Starts zeroed. */
typedef struct
{
  double sum;
  int count;
} GantryMean;

static inline void
gantry_mean_add (GantryMean *mean, double value)
{
  if (isfinite (value))
    {
      mean->sum += value;
      mean->count++;
    }
}

static inline double
gantry_mean_get (GantryMean mean)
{
  return mean.count > 0 ? mean.sum / mean.count : NAN;
}

/* By how many per cent @value exceeds @base. Not finite when only @base is 0. */
static inline double
gantry_percent_above (double value, double base)
{
  return value == base ? 0 : 100 * (value - base) / base;
}

/* The least of @count values, of which some may be NAN. */
static inline double
gantry_least (const double *values, int count)
{
  double least = INFINITY;

  for (int i = 0; i < count; i++)
    least = fmin (least, values[i]);
  return least;
}

/* Two methods' costs on the same instances: the first's less the second's, in a GArray of double.
 * A pair with a NAN is left out. */
GArray *gantry_pairs_new (void);
void gantry_pairs_add (GArray *pairs, double first, double second);

/* The per cent of @pairs in which the first is lower (@sign -1), equal (0) or higher (1). */
double gantry_pairs_get_share (const GArray *pairs, int sign);

/* The two-sided p-value of Wilcoxon's signed-rank test. Equal pairs are dropped, and ties share
 * their mean rank. It is exact for up to 100 pairs that differ, and NAN when there are no pairs. */
double gantry_pairs_test (const GArray *pairs);
