#include "model/project/working-time.h"

GantrySpan
gantry_period_to_span (const GantryPeriod *period, const GantryClock *clock)
{
  return (GantrySpan){ gantry_clock_to_minutes (clock, period->from, GANTRY_DAY_START),
                       gantry_clock_to_minutes (clock, period->to, GANTRY_DAY_END) };
}

GArray *
gantry_periods_to_spans (const GArray *periods, const GantryClock *clock)
{
  GArray *spans = g_array_new (FALSE, FALSE, sizeof (GantrySpan));

  for (guint i = 0; i < periods->len; i++)
    {
      GantrySpan span = gantry_period_to_span (&g_array_index (periods, GantryPeriod, i), clock);

      g_array_append_val (spans, span);
    }
  gantry_spans_merge (spans);
  return spans;
}

/* The shifts that begin on @weekday, in wall-clock minutes from its midnight. */
static GArray *
list_day (const GantryCalendar *calendar, int weekday)
{
  GArray *spans = g_array_new (FALSE, FALSE, sizeof (GantrySpan));

  for (guint i = 0; i < calendar->shifts->len; i++)
    {
      const GantryShift *shift = &g_array_index (calendar->shifts, GantryShift, i);
      int to = shift->to + (shift->to <= shift->from ? GANTRY_MINUTES_PER_DAY : 0);
      GantrySpan span = { shift->from, to };

      if (shift->days & (1U << weekday))
        g_array_append_val (spans, span);
    }
  gantry_spans_merge (spans);
  return spans;
}

static GantryMinutes
read_wall (const GantryClock *clock, gint64 wall)
{
  return gantry_clock_to_minutes (clock, (GantryMoment){ GANTRY_MOMENT_WALL, 0, wall },
                                  GANTRY_DAY_START);
}

/* Leaves out the shifts that begin in @days_off, which are merged spans of wall-clock minutes. */
static GArray *
list_shifts (const GantryCalendar *calendar, const GantryClock *clock, const GArray *days_off)
{
  g_autoptr (GPtrArray) week = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  GArray *spans = g_array_new (FALSE, FALSE, sizeof (GantrySpan));
  GantryMoment now = gantry_clock_to_offset_moment (clock, 0);
  GDate today;
  gint64 first_midnight = now.minutes - gantry_moment_get_date (now, &today);
  int weekday = (int) g_date_get_weekday (&today) - G_DATE_MONDAY;
  const GantrySpan *off = (const GantrySpan *) days_off->data;
  guint next_off = 0;

  for (int day = 0; day < 7; day++)
    g_ptr_array_add (week, list_day (calendar, day));

  /* From before today, for a night that runs into it. */
  for (int day = -2; day <= GANTRY_MAX_HORIZON_DAYS + 1; day++)
    {
      const GArray *shifts = g_ptr_array_index (week, (weekday + day + 7) % 7);
      gint64 midnight = first_midnight + (gint64) day * GANTRY_MINUTES_PER_DAY;

      while (next_off < days_off->len && off[next_off].end <= midnight)
        next_off++;
      if (next_off < days_off->len && off[next_off].start <= midnight)
        continue;
      for (guint i = 0; i < shifts->len; i++)
        {
          GantrySpan shift = g_array_index (shifts, GantrySpan, i);
          GantrySpan span = { read_wall (clock, midnight + shift.start),
                              read_wall (clock, midnight + shift.end) };

          g_array_append_val (spans, span);
        }
    }
  return spans;
}

/* Sorts what is closed into whole days, by the wall clock, and @hours from now. */
static void
list_closed (const GantryCalendar *calendar, const GantryClock *clock, GArray *days, GArray *hours)
{
  for (guint i = 0; i < calendar->closed->len; i++)
    {
      const GantryPeriod *period = &g_array_index (calendar->closed, GantryPeriod, i);
      GantrySpan wall = { period->from.minutes, period->to.minutes + GANTRY_MINUTES_PER_DAY };
      GantrySpan span = gantry_period_to_span (period, clock);

      if (calendar->whole_shifts && period->from.kind == GANTRY_MOMENT_DATE
          && period->to.kind == GANTRY_MOMENT_DATE)
        g_array_append_val (days, wall);
      else
        g_array_append_val (hours, span);
    }
  gantry_spans_merge (days);
  gantry_spans_merge (hours);
}

GArray *
gantry_calendar_to_spans (const GantryCalendar *calendar, const GantryClock *clock)
{
  static const GantrySpan ends[] = { { -GANTRY_NEVER, 0 },
                                     { GANTRY_CALENDAR_HORIZON, GANTRY_NEVER } };
  g_autoptr (GArray) days_off = g_array_new (FALSE, FALSE, sizeof (GantrySpan));
  g_autoptr (GArray) closed = g_array_new (FALSE, FALSE, sizeof (GantrySpan));
  g_autoptr (GArray) open = gantry_periods_to_spans (calendar->open, clock);
  g_autoptr (GArray) outside = g_array_new (FALSE, FALSE, sizeof (GantrySpan));

  list_closed (calendar, clock, days_off, closed);

  GArray *spans = list_shifts (calendar, clock, days_off);

  gantry_spans_subtract (spans, closed);
  g_array_append_vals (spans, open->data, open->len);
  g_array_append_vals (outside, ends, G_N_ELEMENTS (ends));
  gantry_spans_subtract (spans, outside);
  return spans;
}
