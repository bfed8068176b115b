/* Converts between the moments of a project and minutes from its now, in its time zone. A clock is
 * read-only, reference counted and safe to share between threads. */

#pragma once

#include "model/time/moment.h"
#include "model/time/zone.h"

typedef struct _GantryClock GantryClock;

/* Which end of a bare date is meant. */
typedef enum
{
  GANTRY_DAY_START,
  GANTRY_DAY_END,
} GantryDayEdge;

/* The clock is undated unless @now is a date or a time. A NULL or unknown @zone counts as UTC. */
GantryClock *gantry_clock_new (GantryMoment now, const char *zone);
GantryClock *gantry_clock_ref (const GantryClock *clock);
void gantry_clock_unref (GantryClock *clock);

/* The present minute on the wall clocks of @zone. */
GantryMoment gantry_zone_get_present (const char *zone);

gboolean gantry_clock_is_dated (const GantryClock *clock);

/* Minutes from 1970-01-01 00:00 UTC to now; 0 when undated. */
gint64 gantry_clock_get_epoch (const GantryClock *clock);

/* A repeated hour means its first occurrence, and a skipped time moves forward by the gap. */
GantryMinutes gantry_clock_to_minutes (const GantryClock *clock, GantryMoment moment,
                                       GantryDayEdge edge);

/* The inverse: a wall-clock time, with an offset only where it would be misread without. */
GantryMoment gantry_clock_to_moment (const GantryClock *clock, GantryMinutes time);

/* As gantry_clock_to_moment(), always with the offset: "2027-03-22T12:00+01:00" as a string. */
GantryMoment gantry_clock_to_offset_moment (const GantryClock *clock, GantryMinutes time);

/* NULL when undated. */
GDateTime *gantry_clock_to_date_time (const GantryClock *clock, GantryMinutes time);

/* The start of the day @days after the one that holds @time. */
GantryMinutes gantry_clock_day_start (const GantryClock *clock, GantryMinutes time, int days);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GantryClock, gantry_clock_unref)
