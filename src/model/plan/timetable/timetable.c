/* A timetable's state: placing what has been fitted, and taking it back. */

#include "model/plan/plan.h"
#include "model/plan/timetable/bookings.h"
#include "model/plan/timing.h"

static GantrySpan
from (GantryMinutes time)
{
  return (GantrySpan){ time, GANTRY_NEVER };
}

GantryTimetable *
gantry_timetable_new (const GantryProblem *problem)
{
  GantryTimetable *timetable = g_new0 (GantryTimetable, 1);
  GantryBookings *bookings = timetable->bookings = g_new0 (GantryBookings, 1);

  timetable->problem = problem;
  timetable->entries = g_new0 (GantryEntry, problem->n_operations + 1);
  timetable->completions = g_new (GantryMinutes, problem->n_jobs + 1);
  timetable->firsts = g_new (int, problem->n_machines + 1);
  timetable->lasts = g_new (int, problem->n_machines + 1);
  timetable->order = g_new0 (int, problem->n_open + 1);
  bookings->used = g_new0 (GantryProfile, problem->n_resources + 1);
  bookings->stock = g_new0 (GantryProfile, problem->n_materials + 1);
  bookings->notes = g_new0 (GantryNote, problem->n_operations + 1);
  bookings->load_modes = gantry_load_modes_new ();

  for (int o = 0; o < problem->n_operations; o++)
    {
      const GantryOperation *operation = &problem->operations[o];

      timetable->entries[o] = (GantryEntry){
        .placed = operation->state != GANTRY_STATE_OPEN,
        .previous = -1,
        .next = -1,
        .load = o,
        .rank = -1,
        .first_rank = -1,
        .option = &operation->only_option,
        .mode = operation->only_option.mode,
        .work = operation->only_option.work,
        .slot = operation->record,
      };
    }
  for (int j = 0; j < problem->n_jobs; j++)
    timetable->completions[j] = problem->jobs[j].recorded_end;
  for (int m = 0; m < problem->n_machines; m++)
    timetable->firsts[m] = timetable->lasts[m] = -1;
  for (int i = 0; i < problem->n_running_uses; i++)
    gantry_profile_add (&bookings->used[problem->running_uses[i].resource],
                        problem->running_uses[i].span, problem->running_uses[i].amount);
  for (int i = 0; i < problem->n_materials; i++)
    for (int k = 0; k < problem->materials[i].n_arrivals; k++)
      gantry_profile_add (&bookings->stock[i], from (problem->materials[i].arrivals[k].time),
                          problem->materials[i].arrivals[k].change);
  return timetable;
}

GantryTimetable *
gantry_timetable_new_from_plan (const GantryPlan *plan)
{
  GantryTimetable *timetable = gantry_timetable_new (plan->problem);

  for (int i = 0; i < plan->problem->n_open; i++)
    gantry_timetable_put (timetable, plan->order[i], plan->slots[plan->order[i]]);
  return timetable;
}

void
gantry_timetable_free (GantryTimetable *timetable)
{
  GantryBookings *bookings = timetable->bookings;

  for (int r = 0; r < timetable->problem->n_resources; r++)
    gantry_profile_clear (&bookings->used[r]);
  for (int i = 0; i < timetable->problem->n_materials; i++)
    gantry_profile_clear (&bookings->stock[i]);
  g_hash_table_unref (bookings->load_modes);
  g_free (bookings->used);
  g_free (bookings->stock);
  g_free (bookings->notes);
  g_free (bookings);
  g_free (timetable->entries);
  g_free (timetable->completions);
  g_free (timetable->firsts);
  g_free (timetable->lasts);
  g_free (timetable->order);
  g_free (timetable);
}

static void
book_working_time (GantryProfile *used, const GantryTimeline *time, GantrySpan span,
                   GantryDecimal amount)
{
  for (int i = gantry_timeline_find_span (time, span.start);
       i < time->n_spans && time->spans[i].start < span.end; i++)
    gantry_profile_add (
        used,
        (GantrySpan){ MAX (time->spans[i].start, span.start), MIN (time->spans[i].end, span.end) },
        amount);
}

void
gantry_timetable_book (GantryTimetable *timetable, const GantryEntry *entry, int sign)
{
  const GantryMode *mode = entry->mode;
  const GantrySlot *slot = &entry->slot;

  g_assert (mode != NULL);
  for (int i = 0; i < mode->n_demands; i++)
    {
      const GantryDemand *demand = &mode->demands[i];
      GantryProfile *used = &timetable->bookings->used[demand->resource];

      if (demand->is_tool)
        {
          gantry_profile_add (used, (GantrySpan){ slot->setup_start, slot->end },
                              sign * demand->run);
          continue;
        }
      if (demand->setup > 0 && slot->setup > 0)
        book_working_time (used, mode->setup_time,
                           (GantrySpan){ slot->setup_start,
                                         gantry_timeline_finish (mode->setup_time,
                                                                 slot->setup_start, slot->setup) },
                           sign * demand->setup);
      if (demand->run > 0)
        book_working_time (used, mode->run_time, (GantrySpan){ slot->start, slot->end },
                           sign * demand->run);
    }
}

void
gantry_timetable_take (GantryTimetable *timetable, int operation, int sign)
{
  const GantryOperation *data = &timetable->problem->operations[operation];

  for (int i = 0; i < data->n_takes; i++)
    gantry_profile_add (&timetable->bookings->stock[data->takes[i].material],
                        from (timetable->entries[operation].slot.start),
                        -sign * data->takes[i].amount);
}

/* Counts a placed operation in, or out, of all but its machine's sequence. */
static void
account (GantryTimetable *timetable, int o, int sign)
{
  const GantryProblem *problem = timetable->problem;
  const GantryOperation *operation = &problem->operations[o];
  const GantryProblemJob *job = &problem->jobs[operation->job];
  const GantryEntry *entry = &timetable->entries[o];

  timetable->setup_time += sign * entry->slot.setup;
  timetable->n_conflicts += sign * gantry_is_conflict (operation, entry->slot.start);
  if (entry->load == o && entry->mode->n_demands > 0)
    gantry_timetable_book (timetable, entry, sign);
  if (operation->n_takes > 0)
    gantry_timetable_take (timetable, o, sign);
  if (o + 1 < job->end)
    return;

  GantryMinutes completion = gantry_job_completion (problem, job, entry->slot.end);

  timetable->completions[operation->job] = completion;
  if (job->makes != GANTRY_NO_MATERIAL)
    gantry_profile_add (&timetable->bookings->stock[job->makes], from (completion),
                        sign * job->quantity);
}

static void
set_setup (GantryTimetable *timetable, int o, GantryMinutes setup, GantryMinutes start)
{
  GantrySlot *slot = &timetable->entries[o].slot;

  timetable->setup_time += setup - slot->setup;
  slot->setup = setup;
  slot->setup_start = start;
}

/* Makes two operations of a machine neighbours. Either may be -1 for an end of its sequence. */
static void
link_entries (GantryTimetable *timetable, int machine, int first, int second)
{
  *(first >= 0 ? &timetable->entries[first].next : &timetable->firsts[machine]) = second;
  *(second >= 0 ? &timetable->entries[second].previous : &timetable->lasts[machine]) = first;
}

void
gantry_timetable_commit (GantryTimetable *timetable, const GantryPlacing *placing)
{
  int o = placing->operation;
  int m = placing->slot.machine;

  timetable->entries[o] = (GantryEntry){
    .placed = TRUE,
    .previous = -1,
    .next = -1,
    .load = placing->load,
    .rank = timetable->n_placed,
    .first_rank = timetable->n_placed,
    .option = placing->option,
    .mode = placing->mode,
    .work = placing->work,
    .stretch = placing->stretch,
    .slot = placing->slot,
  };
  timetable->order[timetable->n_placed++] = o;
  account (timetable, o, 1);
  if (m == GANTRY_NO_MACHINE)
    return;

  int next =
      placing->previous >= 0 ? timetable->entries[placing->previous].next : timetable->firsts[m];

  link_entries (timetable, m, placing->previous, o);
  link_entries (timetable, m, o, next);
  if (next >= 0 && placing->load == o)
    {
      GantryNote *note = &timetable->bookings->notes[o];

      note->next_setup = timetable->entries[next].slot.setup;
      note->next_setup_start = timetable->entries[next].slot.setup_start;
      set_setup (timetable, next, placing->next_setup, placing->next_setup_start);
    }
}

void
gantry_timetable_undo (GantryTimetable *timetable, int n_placed)
{
  while (timetable->n_placed > n_placed)
    {
      int o = timetable->order[--timetable->n_placed];
      GantryEntry *entry = &timetable->entries[o];
      const GantryNote *note = &timetable->bookings->notes[o];

      account (timetable, o, -1);
      entry->placed = FALSE;
      if (entry->slot.machine == GANTRY_NO_MACHINE)
        continue;
      link_entries (timetable, entry->slot.machine, entry->previous, entry->next);
      if (entry->next >= 0 && entry->load == o)
        set_setup (timetable, entry->next, note->next_setup, note->next_setup_start);
    }
}

gboolean
gantry_timetable_put_off (GantryTimetable *timetable, int first, gboolean unbroken,
                          GantryMinutes latest)
{
  GantryEntry *entries = timetable->entries;
  GantrySlot slot = entries[first].slot;

  gantry_timetable_book (timetable, &entries[first], -1);

  gboolean later = gantry_timetable_fit_late (timetable, &entries[first], unbroken, latest, &slot);

  gantry_timetable_book (timetable, &entries[first], 1);
  for (int o = first; later && o >= 0 && entries[o].load == first; o = entries[o].next)
    {
      account (timetable, o, -1);
      entries[o].slot =
          o == first ? slot : (GantrySlot){ slot.machine, 0, slot.start, slot.end, slot.start };
      account (timetable, o, 1);
    }
  return later;
}

/* The load of @first now has an operation of @mode and @work too. */
static void
widen_load (GantryTimetable *timetable, int first, const GantryMode *mode, GantryMinutes work)
{
  GantryEntry *entry = &timetable->entries[first];
  const GantryMode *merged =
      gantry_load_modes_merge (timetable->bookings->load_modes, entry->mode, mode);

  gantry_timetable_book (timetable, entry, -1);
  for (int o = first; o >= 0; o = timetable->entries[o].next)
    {
      timetable->entries[o].mode = merged != NULL ? merged : entry->mode;
      timetable->entries[o].work = MAX (work, entry->work);
    }
  gantry_timetable_book (timetable, entry, 1);
}

void
gantry_timetable_put (GantryTimetable *timetable, int operation, GantrySlot slot)
{
  const GantryProblem *problem = timetable->problem;
  const GantryOption *option =
      gantry_operation_find_option (&problem->operations[operation], slot.machine);
  int last = slot.machine != GANTRY_NO_MACHINE ? timetable->lasts[slot.machine] : -1;
  GantryPlacing placing = { operation,    option,           option->mode,     slot,
                            option->work, .previous = last, .load = operation };

  if (last >= 0 && problem->machines[slot.machine].capacity > 0
      && timetable->entries[last].slot.start == slot.start)
    {
      placing.load = timetable->entries[last].load;
      widen_load (timetable, placing.load, option->mode, option->work);
      placing.mode = timetable->entries[last].mode;
      placing.work = timetable->entries[last].work;
    }
  gantry_timetable_commit (timetable, &placing);
}

GantryCost
gantry_timetable_cost (const GantryTimetable *timetable, GantryObjective objective)
{
  return gantry_total_cost (timetable->problem, objective, timetable->completions,
                            timetable->setup_time);
}
