/* Folding takes the time in which everything is closed out of a chart's axis, and leaves a mark.
 * What stays is a timeline, and a time's place along the axis is the minutes of that timeline that
 * lie before it. The past is never folded. With a NULL timeline, places are times. */

#pragma once

#include <math.h>

#include "model/plan/problem.h"

/* The time that stays when nights, weekends and holidays are folded, for the @machines of @problem
 * or, with NULL, for all of them. Short breaks stay, as does all time well beyond @until. Returns
 * NULL where there is nothing to fold. */
GantryTimeline *gantry_folds_new (const GantryProblem *problem, const int *machines, int n_machines,
                                  GantryMinutes until);

/* All the times of one fold have the same place. */
static inline double
gantry_folds_to_place (const GantryTimeline *kept, double time)
{
  if (kept == NULL || time <= 0)
    return time;

  int i = gantry_timeline_find_span (kept, (GantryMinutes) MIN (time, (double) GANTRY_NEVER));

  return (double) kept->before[i] + MAX (time - (double) kept->spans[i].start, 0);
}

/* The place of a fold gives the time at which it ends. */
static inline double
gantry_folds_to_time (const GantryTimeline *kept, double place)
{
  if (kept == NULL || place < 0)
    return place;
  return (double) gantry_timeline_opens (kept, (GantryMinutes) place) + (place - floor (place));
}

/* The minutes of @span that are not folded away. */
static inline double
gantry_folds_measure (const GantryTimeline *kept, GantrySpan span)
{
  return gantry_folds_to_place (kept, (double) span.end)
         - gantry_folds_to_place (kept, (double) span.start);
}

/* Fold number @i, which lies before the kept span of that number. The first may be empty. */
static inline GantrySpan
gantry_folds_get (const GantryTimeline *kept, int i)
{
  return (GantrySpan){ i > 0 ? kept->spans[i - 1].end : 0, kept->spans[i].start };
}
