/* Why a placed operation starts no sooner. It is fitted again, so the answer is the plan's own. */

#include "model/plan/timetable/bookings.h"
#include "model/plan/timing.h"

static GantryCause
find_ready (GantryTimetable *timetable, int operation)
{
  gantry_timetable_take (timetable, operation, -1);

  GantryCause ready = gantry_timetable_ready (timetable, &(GantryRequest){ operation },
                                              timetable->entries[operation].option);

  gantry_timetable_take (timetable, operation, 1);
  return ready;
}

/* The last operation of a job that brings @material at @time, or -1. */
static int
find_maker (const GantryTimetable *timetable, int material, GantryMinutes time)
{
  const GantryProblem *problem = timetable->problem;

  for (int j = 0; j < problem->n_jobs; j++)
    if (problem->jobs[j].makes == material && timetable->entries[problem->jobs[j].end - 1].placed
        && timetable->completions[j] == time)
      return problem->jobs[j].end - 1;
  return -1;
}

/* What holds @operation back although it fits sooner. */
static GantryCause
find_purpose (GantryTimetable *timetable, int operation)
{
  const GantryEntry *entries = timetable->entries;
  const GantrySlot *slot = &entries[operation].slot;
  int first = entries[operation].load;

  for (int o = first; o >= 0 && entries[o].load == first; o = entries[o].next)
    if (o != operation)
      return gantry_cause (GANTRY_CAUSE_LOAD, slot->machine, o, slot->start);

  const GantryOperation *data = &timetable->problem->operations[operation];

  if (data->max_wait != GANTRY_NEVER && entries[operation + 1].placed)
    return gantry_cause (GANTRY_CAUSE_MAX_WAIT, -1, operation + 1, slot->start);
  return gantry_cause (GANTRY_CAUSE_CHOICE, -1, -1, slot->start);
}

/* The operation of the load of @first that is ready last. */
static int
find_last_ready (GantryTimetable *timetable, int first)
{
  GantryCause last = gantry_cause (GANTRY_CAUSE_NOW, -1, first, -1);

  for (int o = first; o >= 0 && timetable->entries[o].load == first; o = timetable->entries[o].next)
    gantry_cause_raise (&last,
                        gantry_cause (GANTRY_CAUSE_LOAD, -1, o, find_ready (timetable, o).time));
  return last.operation;
}

GantryCause
gantry_timetable_explain (GantryTimetable *timetable, int operation)
{
  const GantryEntry *entry = &timetable->entries[operation];
  const GantryEntry *load = &timetable->entries[entry->load];
  GantryPlacing placing = {
    .operation = entry->load,
    .option = load->option,
    .mode = load->mode,
    .work = load->work,
    .cause = find_ready (timetable, operation),
    .previous = load->previous,
  };

  gantry_timetable_book (timetable, load, -1);
  gantry_timetable_fit_behind (
      timetable, &placing, timetable->problem->operations[operation].unbroken, NULL, GANTRY_NEVER);
  gantry_timetable_book (timetable, load, 1);

  GantryCause cause =
      placing.slot.start < entry->slot.start ? find_purpose (timetable, operation) : placing.cause;

  if (cause.kind == GANTRY_CAUSE_MATERIAL)
    cause.operation = find_maker (timetable, cause.index, cause.time);
  if (cause.kind == GANTRY_CAUSE_LOAD && find_last_ready (timetable, entry->load) != operation)
    cause.operation = find_last_ready (timetable, entry->load);
  return cause;
}

GantryCause
gantry_find_closure (const GantryProblem *problem, int machine, const GantryMode *mode,
                     GantryMinutes time)
{
  GantryMinutes opens = gantry_timeline_next_open (mode->run_time, time);

  if (opens == time)
    return gantry_cause (GANTRY_CAUSE_NOW, -1, -1, time);

  for (guint i = 0; machine != GANTRY_NO_MACHINE && i < problem->machines[machine].down->len; i++)
    {
      GantrySpan down = g_array_index (problem->machines[machine].down, GantrySpan, i);

      if (down.start < opens && down.end > time)
        return gantry_cause (GANTRY_CAUSE_DOWNTIME, machine, -1, down.end);
    }

  GantryMinutes open = machine != GANTRY_NO_MACHINE
                           ? gantry_timeline_next_open (problem->machines[machine].timeline, time)
                           : time;

  for (int i = 0; open < opens && i < mode->n_demands; i++)
    {
      const GantryDemand *demand = &mode->demands[i];
      const GantryProblemResource *crew = &problem->resources[demand->resource];

      if (!demand->is_tool
          && crew->counts[gantry_levels_find (crew->counts, crew->n_counts, open)].amount
                 < demand->run)
        return gantry_cause (GANTRY_CAUSE_ABSENCE, demand->resource, -1, opens);
    }
  return gantry_cause (GANTRY_CAUSE_CLOSED, machine, -1, opens);
}
