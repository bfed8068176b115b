/* The minutes from now on in which one machine can work. Searches count a machine's time in worked
 * minutes and convert at the edges, so each conversion is a table lookup.
 *
 * A timeline is read-only and reference counted. The last span never ends: past the horizon a
 * calendar counts as open, which keeps the arithmetic total, and the checker refuses a plan that
 * goes there. */

#pragma once

#include "model/time/moment.h"

/* The minutes from @start up to, but not including, @end. */
typedef struct
{
  GantryMinutes start;
  GantryMinutes end;
} GantrySpan;

/* The lookup tables have an entry for every 256 minutes. */
#define GANTRY_TIMELINE_SHIFT 8

typedef struct
{
  gboolean always; /* Never closed: worked minutes and times are the same. */
  int n_spans;
  GantrySpan *spans;     /* Sorted and apart. */
  GantryMinutes *before; /* Minutes worked before each span; n_spans + 1 of them. */

  /*< private >*/
  gint64 n_time_entries;
  gint64 n_worked_entries;
  int *span_by_time;
  int *span_by_worked;
} GantryTimeline;

/* Sorts and joins a GArray of GantrySpan in place, and drops the empty ones. */
void gantry_spans_merge (GArray *spans);

/* Takes @holes out of @spans. Merges both. */
void gantry_spans_subtract (GArray *spans, GArray *holes);

/* Keeps of the merged @spans what @timeline also has. */
void gantry_spans_intersect (GArray *spans, const GantryTimeline *timeline);

/* @spans are merged, start at 0 or later, and the last one ends at GANTRY_NEVER. */
GantryTimeline *gantry_timeline_new (const GArray *spans);
GantryTimeline *gantry_timeline_ref (GantryTimeline *timeline);
void gantry_timeline_unref (GantryTimeline *timeline);

/* The bytes that it takes. */
gsize gantry_timeline_get_size (const GantryTimeline *timeline);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GantryTimeline, gantry_timeline_unref)

/* The first span that ends after @time. */
static inline int
gantry_timeline_find_span (const GantryTimeline *timeline, GantryMinutes time)
{
  gint64 entry = CLAMP (time >> GANTRY_TIMELINE_SHIFT, 0, timeline->n_time_entries - 1);
  int i = timeline->span_by_time[entry];

  while (i + 1 < timeline->n_spans && timeline->spans[i].end <= time)
    i++;
  return i;
}

/* Working minutes between now and @time. */
static inline GantryMinutes
gantry_timeline_worked (const GantryTimeline *timeline, GantryMinutes time)
{
  if (timeline->always)
    return MAX (time, 0);

  int i = gantry_timeline_find_span (timeline, time);

  return timeline->before[i] + MAX (time - timeline->spans[i].start, 0);
}

/* When work resumes once @worked minutes, 0 or more, are used. */
static inline GantryMinutes
gantry_timeline_opens (const GantryTimeline *timeline, GantryMinutes worked)
{
  if (timeline->always)
    return worked;

  gint64 entry = MIN (worked >> GANTRY_TIMELINE_SHIFT, timeline->n_worked_entries - 1);
  int i = timeline->span_by_worked[entry];

  while (i + 1 < timeline->n_spans && timeline->before[i + 1] <= worked)
    i++;
  return timeline->spans[i].start + worked - timeline->before[i];
}

/* When the last of @worked minutes, 1 or more, is over. */
static inline GantryMinutes
gantry_timeline_closes (const GantryTimeline *timeline, GantryMinutes worked)
{
  return gantry_timeline_opens (timeline, worked - 1) + 1;
}

/* The first working minute at or after @time. */
static inline GantryMinutes
gantry_timeline_next_open (const GantryTimeline *timeline, GantryMinutes time)
{
  if (timeline->always)
    return MAX (time, 0);

  GantryMinutes opens = timeline->spans[gantry_timeline_find_span (timeline, time)].start;

  return MAX (time, opens);
}

/* When @work working minutes that begin at @start, 0 or later, are over. */
static inline GantryMinutes
gantry_timeline_finish (const GantryTimeline *timeline, GantryMinutes start, GantryMinutes work)
{
  if (timeline->always || work == 0)
    return start + work;
  return gantry_timeline_closes (timeline, gantry_timeline_worked (timeline, start) + work);
}
