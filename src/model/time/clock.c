#include "model/time/clock.h"

#include "model/limits.h"

#define DAY GANTRY_MINUTES_PER_DAY

/* From @since, in minutes of UTC, the zone is @offset minutes ahead. */
typedef struct
{
  gint64 since;
  int offset;
} Era;

struct _GantryClock
{
  GantryZone *zone; /* NULL when undated. */
  gint64 epoch;

  /* GTimeZone scans its whole history for each question, and a calendar asks thousands. */
  GArray *eras;
  gint64 eras_end;
};

static void
list_eras (GantryClock *clock, gint64 from, gint64 to)
{
  clock->eras_end = to;
  while (from < to)
    {
      Era era = { from, gantry_zone_get_offset (clock->zone, from) };
      int interval = gantry_zone_find_interval (clock->zone, from);
      gint64 next = to;

      g_array_append_val (clock->eras, era);
      while (next - from > 1)
        {
          gint64 middle = from + (next - from) / 2;

          if (gantry_zone_find_interval (clock->zone, middle) == interval)
            from = middle;
          else
            next = middle;
        }
      from = next;
    }
}

static int
offset_at (const GantryClock *clock, gint64 utc)
{
  const Era *eras = (const Era *) clock->eras->data;
  guint i = 0;

  if (clock->eras->len == 0 || utc < eras[0].since || utc >= clock->eras_end)
    return gantry_zone_get_offset (clock->zone, CLAMP (utc, -GANTRY_NEVER / 60, GANTRY_NEVER / 60));
  while (i + 1 < clock->eras->len && eras[i + 1].since <= utc)
    i++;
  return eras[i].offset;
}

static gint64
wall_to_utc (const GantryClock *clock, gint64 wall)
{
  int before = offset_at (clock, wall - DAY);
  int after = offset_at (clock, wall + DAY);

  /* The old offset gives the first of a repeated hour, and moves a skipped time forward. */
  if (before != after && offset_at (clock, wall - before) != before
      && offset_at (clock, wall - after) == after)
    return wall - after;
  return wall - before;
}

static gint64
moment_to_utc (const GantryClock *clock, GantryMoment moment, GantryDayEdge edge)
{
  if (moment.kind == GANTRY_MOMENT_OFFSET)
    return moment.minutes - moment.offset;
  if (moment.kind == GANTRY_MOMENT_DATE && edge == GANTRY_DAY_END)
    return wall_to_utc (clock, moment.minutes + DAY);
  return wall_to_utc (clock, moment.minutes);
}

GantryClock *
gantry_clock_new (GantryMoment now, const char *zone)
{
  GantryClock *clock = g_atomic_rc_box_new0 (GantryClock);

  clock->eras = g_array_new (FALSE, FALSE, sizeof (Era));
  if (now.kind != GANTRY_MOMENT_NONE && now.kind != GANTRY_MOMENT_PLAIN)
    {
      clock->zone = gantry_zone_new (zone);
      clock->epoch = moment_to_utc (clock, now, GANTRY_DAY_START);
      list_eras (clock, clock->epoch - 366 * DAY,
                 clock->epoch + (GANTRY_MAX_HORIZON_DAYS + 7) * DAY);
    }
  return clock;
}

GantryClock *
gantry_clock_ref (const GantryClock *clock)
{
  return g_atomic_rc_box_acquire ((GantryClock *) clock);
}

static void
clear_clock (gpointer data)
{
  GantryClock *clock = data;

  g_clear_pointer (&clock->zone, gantry_zone_free);
  g_array_unref (clock->eras);
}

void
gantry_clock_unref (GantryClock *clock)
{
  g_atomic_rc_box_release_full (clock, clear_clock);
}

GantryMoment
gantry_zone_get_present (const char *zone)
{
  GantryMoment utc = { GANTRY_MOMENT_OFFSET, 0, g_get_real_time () / G_TIME_SPAN_MINUTE };
  g_autoptr (GantryClock) clock = gantry_clock_new (utc, zone);

  return gantry_clock_to_moment (clock, 0);
}

gboolean
gantry_clock_is_dated (const GantryClock *clock)
{
  return clock->zone != NULL;
}

gint64
gantry_clock_get_epoch (const GantryClock *clock)
{
  return clock->epoch;
}

GantryMinutes
gantry_clock_to_minutes (const GantryClock *clock, GantryMoment moment, GantryDayEdge edge)
{
  if (moment.kind == GANTRY_MOMENT_NONE)
    return 0;
  if (moment.kind == GANTRY_MOMENT_PLAIN || clock->zone == NULL)
    return moment.minutes;
  return moment_to_utc (clock, moment, edge) - clock->epoch;
}

GantryMoment
gantry_clock_to_offset_moment (const GantryClock *clock, GantryMinutes time)
{
  if (clock->zone == NULL)
    return gantry_moment_plain (time);

  int offset = offset_at (clock, clock->epoch + time);

  return (GantryMoment){ GANTRY_MOMENT_OFFSET, offset, clock->epoch + time + offset };
}

GantryMoment
gantry_clock_to_moment (const GantryClock *clock, GantryMinutes time)
{
  GantryMoment moment = gantry_clock_to_offset_moment (clock, time);

  if (clock->zone != NULL && wall_to_utc (clock, moment.minutes) == clock->epoch + time)
    return (GantryMoment){ GANTRY_MOMENT_WALL, 0, moment.minutes };
  return moment;
}

GDateTime *
gantry_clock_to_date_time (const GantryClock *clock, GantryMinutes time)
{
  /* GDateTime knows the years 1 to 9999. */
  const gint64 year = (gint64) 365 * DAY;

  if (clock->zone == NULL)
    return NULL;

  gint64 minutes = CLAMP (clock->epoch + time, -1968 * year, 8029 * year);
  g_autoptr (GDateTime) utc = g_date_time_new_from_unix_utc (minutes * 60);
  g_autoptr (GTimeZone) zone = g_time_zone_new_offset (offset_at (clock, minutes) * 60);

  return g_date_time_to_timezone (utc, zone);
}

GantryMinutes
gantry_clock_day_start (const GantryClock *clock, GantryMinutes time, int days)
{
  gint64 wall = gantry_clock_to_offset_moment (clock, time).minutes;
  gint64 midnight = wall - (wall % DAY + DAY) % DAY + (gint64) days * DAY;

  return clock->zone != NULL ? wall_to_utc (clock, midnight) - clock->epoch : midnight;
}
