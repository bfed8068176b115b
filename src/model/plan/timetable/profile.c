#include <string.h>

#include "model/plan/timetable/profile.h"

void
gantry_profile_clear (GantryProfile *profile)
{
  g_free (profile->levels);
}

static int
bisect (const GantryLevel *levels, int low, int n, GantryMinutes time)
{
  while (n > 1)
    {
      int half = n / 2;

      low += levels[low + half].time <= time ? half : 0;
      n -= half;
    }
  return low;
}

/* Plans lie near the head of a long calendar, so the search gallops from there. */
int
gantry_levels_find (const GantryLevel *levels, int n, GantryMinutes time)
{
  int high = 16;

  while (high < n && levels[high].time <= time)
    high *= 4;
  return bisect (levels, 0, MIN (high, n), time);
}

/* Most placings are near the end of what is placed, so this one gallops from the end. */
static int
find_level (const GantryProfile *profile, GantryMinutes time)
{
  int reach = 4;

  while (reach < profile->n && profile->levels[profile->n - reach].time > time)
    reach *= 4;
  reach = MIN (reach, profile->n);
  return bisect (profile->levels, profile->n - reach, reach, time);
}

/* The level that begins at @time, which is @i or is inserted behind it. */
static int
split (GantryProfile *profile, int i, GantryMinutes time)
{
  GantryLevel *level = &profile->levels[i];

  if (level->time == time)
    return i;
  memmove (level + 1, level, (profile->n++ - i) * sizeof *level);
  level[1].time = time;
  return i + 1;
}

static void
join (GantryProfile *profile, int i)
{
  GantryLevel *level = &profile->levels[i];

  if (i > 0 && i < profile->n && level->amount == level[-1].amount)
    memmove (level, level + 1, (--profile->n - i) * sizeof *level);
}

void
gantry_profile_add (GantryProfile *profile, GantrySpan span, GantryDecimal amount)
{
  if (span.end <= span.start)
    return;
  if (profile->n + 3 > profile->room)
    {
      profile->room = 2 * profile->room + 4;
      profile->levels = g_renew (GantryLevel, profile->levels, profile->room);
    }
  if (profile->n == 0)
    profile->levels[profile->n++] = (GantryLevel){ 0, 0 };

  int first = split (profile, find_level (profile, span.start), span.start);
  int end = first;

  while (end < profile->n && profile->levels[end].time < span.end)
    end++;
  if (span.end < GANTRY_NEVER && (end == profile->n || profile->levels[end].time > span.end))
    split (profile, end - 1, span.end);
  for (int i = first; i < end; i++)
    profile->levels[i].amount += amount;
  join (profile, end);
  join (profile, first);
}

GantrySpan
gantry_profile_find_shortage (const GantryProfile *used, const GantryProblemResource *resource,
                              GantrySpan span, const GantryTimeline *working, GantryDecimal amount)
{
  static const GantryLevel unused = { 0, 0 };
  const GantryLevel *levels = used->n > 0 ? used->levels : &unused;
  const GantryLevel *use = levels + (used->n > 0 ? find_level (used, span.start) : 0);
  const GantryLevel *last_use = levels + MAX (used->n - 1, 0);

  /* A crew counts enough in all of the working time, so only other users can be in the way. */
  if (working != NULL && use->amount == 0 && (use == last_use || use[1].time >= span.end))
    return (GantrySpan){ 0, 0 };

  const GantryLevel *count =
      resource->counts + gantry_levels_find (resource->counts, resource->n_counts, span.start);
  const GantryLevel *last_count = resource->counts + resource->n_counts - 1;

  for (GantryMinutes time = span.start; time < span.end;)
    {
      GantryMinutes use_ends = use < last_use ? use[1].time : GANTRY_NEVER;
      GantryMinutes count_ends = count < last_count ? count[1].time : GANTRY_NEVER;
      GantryMinutes until = MIN (use_ends, count_ends);

      if (count->amount - use->amount < amount
          && (working == NULL || gantry_timeline_next_open (working, time) < MIN (until, span.end)))
        return (GantrySpan){ MAX (use->time, count->time), until };
      use += use_ends == until && use < last_use;
      count += count_ends == until && count < last_count;
      time = until;
    }
  return (GantrySpan){ 0, 0 };
}

GantryMinutes
gantry_profile_find_supply (const GantryProfile *stock, GantryDecimal amount, GantryMinutes until)
{
  if (stock->n == 0)
    return until;

  for (int i = find_level (stock, until - 1); i >= 0; i--)
    if (stock->levels[i].amount < amount)
      return i + 1 < stock->n ? MIN (stock->levels[i + 1].time, until) : until;
  return 0;
}
