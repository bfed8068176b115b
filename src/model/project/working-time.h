/* Turns calendars and periods into spans of minutes from now. An array that is returned is a new,
 * merged GArray of GantrySpan. */

#pragma once

#include "model/limits.h"
#include "model/project/rows.h"
#include "model/time/clock.h"
#include "model/time/timeline.h"

#define GANTRY_CALENDAR_HORIZON ((GantryMinutes) GANTRY_MAX_HORIZON_DAYS * GANTRY_MINUTES_PER_DAY)

GantrySpan gantry_period_to_span (const GantryPeriod *period, const GantryClock *clock);

/* @periods is a GArray of GantryPeriod. */
GArray *gantry_periods_to_spans (const GArray *periods, const GantryClock *clock);

/* The shifts, less what is closed, plus what is open, from now to the horizon of a dated @clock. */
GArray *gantry_calendar_to_spans (const GantryCalendar *calendar, const GantryClock *clock);
