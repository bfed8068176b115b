#include "config.h"

#include "planner/due-dates.h"

#include <glib/gi18n.h>
#include <math.h>

#include "model/error.h"
#include "model/limits.h"

#define QUARTER_HOUR 15
#define LONGEST_CLOSURE_DAYS 366

void
gantry_project_set_due (GantryProject *project, const int *jobs, int n_jobs, GantryMoment due)
{
  for (int i = 0; i < n_jobs; i++)
    {
      GantryJob *job = gantry_project_edit (project, GANTRY_ROW_JOB, jobs[i]);

      job->due = due;
    }
}

GantryMoment
gantry_due_shifted (GantryMoment due, GantryMinutes shift)
{
  if (due.kind == GANTRY_MOMENT_NONE || shift == 0)
    return due;

  if (due.kind == GANTRY_MOMENT_DATE && shift % GANTRY_MINUTES_PER_DAY != 0)
    {
      due.kind = GANTRY_MOMENT_WALL;
      due.minutes += GANTRY_MINUTES_PER_DAY;
    }
  due.minutes += shift;
  return due;
}

static gboolean
is_in_range (GantryMoment due)
{
  GantryMoment first;
  GantryMoment last;

  if (due.kind == GANTRY_MOMENT_NONE || due.kind == GANTRY_MOMENT_PLAIN)
    return ABS (due.minutes) <= GANTRY_MAX_NUMBER;
  return gantry_moment_from_date (GANTRY_MIN_YEAR, 1, 1, 0, &first, NULL)
         && gantry_moment_from_date (GANTRY_MAX_YEAR, 12, 31, 0, &last, NULL)
         && due.minutes >= first.minutes && due.minutes <= last.minutes;
}

gboolean
gantry_project_shift_due (GantryProject *project, const int *jobs, int n_jobs, GantryMinutes shift,
                          GError **error)
{
  for (int i = 0; i < n_jobs; i++)
    {
      const GantryJob *job = gantry_project_job (project, jobs[i]);

      if (!is_in_range (gantry_due_shifted (job->due, shift)))
        return gantry_fail (error, GANTRY_ERROR_IMPOSSIBLE,
                            _ ("The due date of %s cannot move that far."), job->row.id);
    }

  for (int i = 0; i < n_jobs; i++)
    gantry_project_set_due (project, &jobs[i], 1,
                            gantry_due_shifted (gantry_project_job (project, jobs[i])->due, shift));
  return TRUE;
}

GantryMinutes
gantry_due_shift_towards (GantryMoment due, const GantryClock *clock, GantryMinutes time)
{
  if (!gantry_clock_is_dated (clock))
    return time - due.minutes;

  gboolean whole_day = due.kind == GANTRY_MOMENT_DATE;
  GantryMinutes grain = whole_day ? GANTRY_MINUTES_PER_DAY : QUARTER_HOUR;
  GantryMinutes wall = gantry_clock_to_moment (clock, time).minutes;
  GantryMinutes mark = due.minutes + (whole_day ? GANTRY_MINUTES_PER_DAY : 0);

  return llround ((double) wall / (double) grain) * grain - mark;
}

GantryMoment
gantry_due_covering (const GantryClock *clock, GantryMinutes completion)
{
  if (!gantry_clock_is_dated (clock))
    return gantry_moment_plain (completion);

  GantryMoment last_minute = gantry_clock_to_moment (clock, completion - 1);
  GDate date;
  int minute_of_day = gantry_moment_get_date (last_minute, &date);

  return (GantryMoment){ .kind = GANTRY_MOMENT_DATE,
                         .minutes = last_minute.minutes - minute_of_day };
}

static const GantryCalendar *
find_usual_calendar (const GantryProject *project)
{
  g_autoptr (GHashTable) index = gantry_project_new_index (project, GANTRY_ROW_CALENDAR);
  g_autofree int *uses = g_new0 (int, gantry_project_count (project, GANTRY_ROW_CALENDAR) + 1);
  int usual = -1;

  for (int m = 0; m < gantry_project_count (project, GANTRY_ROW_MACHINE); m++)
    {
      int calendar = gantry_index_find (index, gantry_project_machine (project, m)->calendar);

      if (calendar < 0)
        continue;
      uses[calendar]++;
      if (usual < 0 || uses[calendar] > uses[usual])
        usual = calendar;
    }
  return usual >= 0 ? gantry_project_calendar (project, usual) : NULL;
}

static gboolean
is_working_day (const GantryCalendar *calendar, const GantryClock *clock, GantryMoment day)
{
  GantryMinutes start = gantry_clock_to_minutes (clock, day, GANTRY_DAY_START);
  GantryMinutes end = gantry_clock_to_minutes (clock, day, GANTRY_DAY_END);
  guint days = 0;
  GDate date;

  for (guint i = 0; i < calendar->closed->len; i++)
    {
      const GantryPeriod *closed = &g_array_index (calendar->closed, GantryPeriod, i);

      if (gantry_clock_to_minutes (clock, closed->from, GANTRY_DAY_START) <= start
          && gantry_clock_to_minutes (clock, closed->to, GANTRY_DAY_END) >= end)
        return FALSE;
    }
  for (guint i = 0; i < calendar->shifts->len; i++)
    days |= g_array_index (calendar->shifts, GantryShift, i).days;
  gantry_moment_get_date (day, &date);
  return days == 0 || (days & 1U << (g_date_get_weekday (&date) - G_DATE_MONDAY)) != 0;
}

GantryMoment
gantry_project_find_delivery_day (const GantryProject *project, const GantryClock *clock,
                                  GantryMinutes completion)
{
  const GantryCalendar *calendar = find_usual_calendar (project);
  GantryMoment first = gantry_due_covering (clock, completion);

  for (GantryMinutes days = 0; calendar != NULL && days < LONGEST_CLOSURE_DAYS; days++)
    {
      GantryMoment day = gantry_due_shifted (first, days * GANTRY_MINUTES_PER_DAY);

      if (is_working_day (calendar, clock, day))
        return day;
    }
  return first;
}
