/* Where an operation fits: on its machine, with its setup, crews and tools. */

#include "model/plan/timetable/bookings.h"
#include "model/plan/timing.h"

typedef enum
{
  SETUP_CREWS,
  RUN,
  TOOLS,
} Phase;

/* The first stretch of @span in which a resource is short, and which it is. */
static gboolean
find_shortage (const GantryTimetable *timetable, const GantryMode *mode, Phase phase,
               GantrySpan span, GantrySpan *shortage, int *resource)
{
  for (int i = 0; i < mode->n_demands; i++)
    {
      const GantryDemand *demand = &mode->demands[i];
      GantryDecimal amount = phase == SETUP_CREWS ? demand->setup : demand->run;
      const GantryTimeline *working = phase == SETUP_CREWS ? mode->setup_time : mode->run_time;

      if (amount == 0 || phase == (demand->is_tool ? SETUP_CREWS : TOOLS))
        continue;
      *resource = demand->resource;
      *shortage = gantry_profile_find_shortage (&timetable->bookings->used[*resource],
                                                &timetable->problem->resources[*resource], span,
                                                demand->is_tool ? NULL : working, amount);
      if (shortage->end > 0)
        return TRUE;
    }
  return FALSE;
}

/* The earliest span of @work from the time of @cause on, which it raises as it goes. Once that ends
 * after @limit it looks no further. */
static GantrySpan
fit_phase (const GantryTimetable *timetable, const GantryPlacing *placing, Phase phase,
           gboolean unbroken, GantryMinutes limit, GantryCause *cause)
{
  const GantryMode *mode = placing->mode;
  const GantryTimeline *time = phase == RUN ? mode->run_time : mode->setup_time;
  GantryMinutes work = phase == RUN ? placing->work : placing->slot.setup;

  if (work == 0)
    return (GantrySpan){ cause->time, cause->time };

  for (;;)
    {
      GantryMinutes start = gantry_timeline_next_open (time, cause->time);
      GantrySpan span = { start, gantry_timeline_finish (time, start, work) };
      GantrySpan shortage;
      int resource;

      if (span.end > limit)
        return span;
      if (unbroken && span.end - start > work)
        *cause = gantry_cause (GANTRY_CAUSE_UNBROKEN, placing->option->machine, -1,
                               time->spans[gantry_timeline_find_span (time, start)].end);
      else if (find_shortage (timetable, mode, phase, span, &shortage, &resource))
        *cause = gantry_cause (GANTRY_CAUSE_RESOURCE, resource, -1, shortage.end);
      else
        return span;
    }
}

/* The latest start for the setup of @placing from @earliest, where it fits, up to @latest. */
static GantryMinutes
put_off_setup (const GantryTimetable *timetable, const GantryPlacing *placing,
               GantryMinutes earliest, GantryMinutes latest)
{
  const GantryTimeline *time = placing->mode->setup_time;
  GantryMinutes setup = placing->slot.setup;
  GantryMinutes start = gantry_latest_start (time, placing->slot.start, setup);
  GantrySpan shortage;
  int resource;

  if (latest < start)
    start = gantry_timeline_next_open (time, latest);
  while (start > earliest
         && find_shortage (timetable, placing->mode, SETUP_CREWS,
                           (GantrySpan){ start, gantry_timeline_finish (time, start, setup) },
                           &shortage, &resource))
    start = gantry_latest_start (time, shortage.start, setup);
  return MAX (start, earliest);
}

/* Since when the machine is free, and the setup that it then needs. */
static GantryCause
follow_machine (const GantryTimetable *timetable, GantryPlacing *placing, GantryCause *ready)
{
  const GantryProblem *problem = timetable->problem;
  int m = placing->option->machine;
  int previous = placing->previous;

  placing->slot = (GantrySlot){ .machine = m };
  if (m == GANTRY_NO_MACHINE)
    return gantry_cause (GANTRY_CAUSE_NOW, -1, -1, 0);

  const GantryProblemMachine *machine = &problem->machines[m];
  int family = previous >= 0 ? problem->operations[previous].family : machine->family;

  placing->slot.setup =
      placing->mode->on.setup
      + gantry_machine_setup (machine, family, problem->operations[placing->operation].family);
  if (previous < 0)
    return gantry_cause (GANTRY_CAUSE_MACHINE, m, -1, machine->free);

  const GantrySlot *before = &timetable->entries[previous].slot;

  /* What starts together in an oven is one load. */
  if (machine->capacity > 0)
    gantry_cause_raise (ready, gantry_cause (GANTRY_CAUSE_MACHINE, m, previous, before->start + 1));
  return gantry_cause (GANTRY_CAUSE_MACHINE, m, previous, before->end);
}

gboolean
gantry_timetable_fit_behind (const GantryTimetable *timetable, GantryPlacing *placing,
                             gboolean unbroken, const GantrySlot *former, GantryMinutes limit)
{
  GantrySlot *slot = &placing->slot;
  GantryCause ready = placing->cause;
  GantryCause free = follow_machine (timetable, placing, &ready);

  for (;;)
    {
      GantrySpan setup = fit_phase (timetable, placing, SETUP_CREWS, FALSE, limit, &free);
      GantryCause set_up = free;
      GantrySpan shortage;
      int tool;

      if (set_up.kind == GANTRY_CAUSE_MACHINE && slot->setup > 0)
        set_up.kind = GANTRY_CAUSE_SETUP;
      set_up.time = setup.end;
      gantry_cause_raise (&ready, set_up);

      GantrySpan run = fit_phase (timetable, placing, RUN, unbroken, limit, &ready);

      if (run.end > limit)
        return FALSE;
      placing->cause = ready;
      slot->setup_start = slot->start = run.start;
      slot->end = run.end;
      if (slot->setup == 0)
        return TRUE;

      gboolean as_before = former != NULL && former->start == run.start;

      slot->setup_start = put_off_setup (timetable, placing, setup.start,
                                         as_before                ? former->setup_start
                                         : placing->sets_up_early ? setup.start
                                                                  : GANTRY_NEVER);
      if (!find_shortage (timetable, placing->mode, TOOLS,
                          (GantrySpan){ slot->setup_start, run.start }, &shortage, &tool))
        return TRUE;
      free = gantry_cause (GANTRY_CAUSE_RESOURCE, tool, -1, shortage.end);
    }
}

gboolean
gantry_timetable_fit_late (const GantryTimetable *timetable, const GantryEntry *entry,
                           gboolean unbroken, GantryMinutes latest, GantrySlot *slot)
{
  const GantryTimeline *time = entry->mode->run_time;
  GantryPlacing placing = { .mode = entry->mode, .slot = entry->slot };
  GantryMinutes end = gantry_timeline_finish (time, latest, entry->work);

  /* From a closed minute, that end is the end of a later start. */
  end -= entry->work > 0 && gantry_timeline_next_open (time, latest) > latest;
  for (;;)
    {
      GantryMinutes start = placing.slot.start = gantry_latest_start (time, end, entry->work);
      GantrySpan run = { start, gantry_timeline_finish (time, MAX (start, 0), entry->work) },
                 shortage;
      int resource;

      if (start <= entry->slot.start)
        return FALSE;

      GantrySpan setup = { start, start };

      if (entry->slot.setup > 0)
        setup.start = put_off_setup (timetable, &placing, entry->slot.setup_start, GANTRY_NEVER);
      if (unbroken && run.end - start > entry->work)
        end = time->spans[gantry_timeline_find_span (time, run.end - 1)].start;
      else if (find_shortage (timetable, entry->mode, RUN, run, &shortage, &resource)
               || find_shortage (timetable, entry->mode, TOOLS, setup, &shortage, &resource))
        end = MIN (shortage.start, run.end - 1);
      else
        {
          *slot =
              (GantrySlot){ entry->slot.machine, entry->slot.setup, start, run.end, setup.start };
          return TRUE;
        }
    }
}

void
gantry_timetable_put_off_setup (GantryTimetable *timetable, int first)
{
  GantryEntry *entry = &timetable->entries[first];
  GantryPlacing placing = { .mode = entry->mode, .slot = entry->slot };

  gantry_timetable_book (timetable, entry, -1);
  entry->slot.setup_start =
      put_off_setup (timetable, &placing, entry->slot.setup_start, GANTRY_NEVER);
  gantry_timetable_book (timetable, entry, 1);
}

static gboolean
sets_up_alone (const GantryMode *mode)
{
  for (int i = 0; i < mode->n_demands; i++)
    if (mode->demands[i].setup > 0)
      return FALSE;
  return TRUE;
}

/* By when @placing must end in front of @next, whose setup it may change; or -1. */
static GantryMinutes
find_gap_end (const GantryTimetable *timetable, GantryPlacing *placing, int next)
{
  const GantryProblem *problem = timetable->problem;
  const GantryEntry *entry = &timetable->entries[next];
  GantryMinutes setup = entry->mode->on.setup
                        + gantry_machine_setup (&problem->machines[entry->slot.machine],
                                                problem->operations[placing->operation].family,
                                                problem->operations[next].family);

  placing->next_setup = setup;
  if (setup == entry->slot.setup)
    placing->next_setup_start = entry->slot.setup_start;
  else if (sets_up_alone (entry->mode))
    placing->next_setup_start =
        gantry_latest_start (entry->mode->setup_time, entry->slot.start, setup);
  else
    return -1;
  return MIN (placing->next_setup_start, entry->slot.start - (placing->work == 0));
}

/* The first operation of the machine that starts at @time or later and is not fixed; or -1. */
static int
find_first_from (const GantryTimetable *timetable, int machine, GantryMinutes time)
{
  const GantryEntry *entries = timetable->entries;
  int first = -1;

  for (int o = timetable->lasts[machine];
       o >= 0 && entries[o].slot.start >= time && entries[o].rank >= timetable->n_fixed;
       o = entries[o].previous)
    first = o;
  return first;
}

/* Tries each gap from the time of its cause on, and each load there if it @may_join. */
static gboolean
fit_in_gap (GantryTimetable *timetable, GantryPlacing *placing, gboolean unbroken,
            gboolean may_join)
{
  const GantryEntry *entries = timetable->entries;
  GantryCause ready = placing->cause;

  for (int next = find_first_from (timetable, placing->option->machine, ready.time); next >= 0;
       next = entries[next].next)
    {
      int previous = entries[next].previous;
      GantryMinutes from = MAX (previous >= 0 ? entries[previous].slot.end : 0, ready.time);

      if (entries[next].load != next)
        continue;
      placing->previous = previous;
      if (entries[next].slot.start - from >= placing->work
          && gantry_timetable_fit_behind (timetable, placing, unbroken, NULL,
                                          find_gap_end (timetable, placing, next)))
        return TRUE;
      if (may_join && gantry_timetable_join_load (timetable, next, placing))
        return TRUE;
    }
  return FALSE;
}

static GantryMinutes
work_of (const GantryRequest *request, const GantryOption *option)
{
  return request->stretch > 0 ? gantry_stretch (option->work, request->stretch) : option->work;
}

/* Fits @n requests as one, the first by @option. */
static gboolean
fit_option (GantryTimetable *timetable, const GantryRequest *requests, int n,
            const GantryOption *option, GantryPlacing *placing)
{
  const GantryProblem *problem = timetable->problem;
  int o = requests->operation;
  int m = option->machine;
  int tied = o;
  gboolean unbroken = problem->operations[o].unbroken;

  placing->operation = placing->load = o;
  placing->option = option;
  placing->mode = option->mode;
  placing->work = work_of (requests, option);
  placing->stretch = requests->stretch;
  placing->sets_up_early = (requests->flags & GANTRY_PLACE_SET_UP_EARLY) != 0;
  placing->cause = gantry_timetable_ready (timetable, requests, option);
  for (int i = 1; i < n; i++)
    {
      const GantryRequest *other = &requests[i];

      placing->mode = gantry_load_modes_merge (timetable->bookings->load_modes, placing->mode,
                                               other->option->mode);
      placing->work = MAX (placing->work, work_of (other, other->option));
      unbroken |= problem->operations[other->operation].unbroken;
      gantry_cause_raise (&placing->cause,
                          gantry_timetable_ready (timetable, other, other->option));
      if (timetable->bookings->notes[other->operation].least_end
          > timetable->bookings->notes[tied].least_end)
        tied = other->operation;
    }
  if (n > 1)
    gantry_cause_raise (&placing->cause, gantry_timetable_find_supply (timetable, requests, n));
  if (placing->cause.time >= GANTRY_NEVER)
    return FALSE;

  GantryMinutes least_end = timetable->bookings->notes[tied].least_end;

  if (least_end > 0)
    gantry_cause_raise (
        &placing->cause,
        gantry_cause (GANTRY_CAUSE_MAX_WAIT, -1, tied + 1,
                      gantry_latest_start (placing->mode->run_time, least_end - 1, placing->work)
                          + 1));

  int last = m != GANTRY_NO_MACHINE ? timetable->lasts[m] : -1;
  gboolean may_join = last >= 0 && n == 1 && problem->machines[m].capacity > 0
                      && !(requests->flags & GANTRY_PLACE_NEW_LOAD);

  if (last >= 0 && (requests->flags & GANTRY_PLACE_IN_GAP)
          ? fit_in_gap (timetable, placing, unbroken, may_join)
          : may_join
                && gantry_timetable_join_load (timetable, timetable->entries[last].load, placing))
    return TRUE;
  placing->previous = last;
  return gantry_timetable_fit_behind (timetable, placing, unbroken, requests->former, GANTRY_NEVER);
}

gboolean
gantry_timetable_fit_load (GantryTimetable *timetable, const GantryRequest *requests, int n,
                           GantryPlacing *placing)
{
  return n > 1 ? fit_option (timetable, requests, n, requests->option, placing)
               : gantry_timetable_fit (timetable, requests, placing);
}

/* Keeping the longest wait comes first, then the end, then the setup. */
static gboolean
is_better (const GantrySlot *a, const GantrySlot *b, GantryMinutes latest_start)
{
  if (a->start != b->start && MAX (a->start, b->start) > latest_start)
    return a->start < b->start;
  return a->end != b->end ? a->end < b->end : a->setup < b->setup;
}

gboolean
gantry_timetable_fit (GantryTimetable *timetable, const GantryRequest *request,
                      GantryPlacing *placing)
{
  const GantryOperation *operation = &timetable->problem->operations[request->operation];
  const GantryOption *option = request->option != NULL    ? request->option
                               : operation->n_options > 0 ? operation->options
                                                          : &operation->only_option;

  if (!fit_option (timetable, request, 1, option, placing))
    return FALSE;
  if (request->option != NULL)
    return TRUE;

  GantryMinutes latest = GANTRY_NEVER;

  if (operation->step > 0 && operation[-1].max_wait != GANTRY_NEVER)
    latest = timetable->entries[request->operation - 1].slot.end + operation[-1].max_wait;
  for (int i = 1; i < operation->n_options; i++)
    {
      GantryPlacing other;

      if (fit_option (timetable, request, 1, &operation->options[i], &other)
          && is_better (&other.slot, &placing->slot, latest))
        *placing = other;
    }
  return TRUE;
}
