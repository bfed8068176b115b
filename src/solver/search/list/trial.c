/* Trying a list's trial: placing it, weighing it, and keeping or dropping it. */

#include <string.h>

#include "model/plan/timing.h"
#include "solver/search/list/list.h"

#define WORK_TO_PLACE 3

/* A trial is given up once it is behind by so many mean operations, or once so many operations in a
 * row lie where they lay. */
#define HOPE 1.5
#define QUIET_RUN 40

static gboolean
continues (const GantryProblem *problem, const GantryRequest *request)
{
  return (request->flags & GANTRY_PLACE_WITH_PREVIOUS)
         || (request->operation == request[-1].operation + 1
             && problem->operations[request[-1].operation].max_wait != GANTRY_NEVER);
}

/* Places the load or the tied steps at the head of @n requests. Returns their number, or 0. */
static int
place_next (GantryTimetable *timetable, const GantryRequest *requests, int n)
{
  int size = 1;

  while (size < n && continues (timetable->problem, &requests[size]))
    size++;
  if (gantry_timetable_place (timetable, requests, size) >= 0)
    return 0;
  for (int i = 0; i < size; i++)
    {
      const GantryEntry *entry = &timetable->entries[requests[i].operation];

      if (entry->slot.end > entry->mode->horizon)
        return 0;
    }
  return size;
}

gboolean
gantry_activity_list_place (GantryTimetable *timetable, const GantryRequest *requests, int n)
{
  gantry_timetable_undo (timetable, timetable->n_fixed);
  for (int i = 0, size; i < n; i += size)
    if ((size = place_next (timetable, requests + i, n - i)) == 0)
      return FALSE;
  return TRUE;
}

static double
time_energy (const GantryActivityList *list, int o, GantryMinutes start, GantryMinutes end)
{
  const GantryOperation *operation = &list->problem->operations[o];
  const GantryProblemJob *job = &list->problem->jobs[operation->job];
  double energy = 0;

  if (o + 1 == job->end)
    energy = gantry_energy_of_job (list->energy, operation->job,
                                   gantry_job_completion (list->problem, job, end));
  if (G_UNLIKELY (gantry_is_conflict (operation, start)))
    energy += GANTRY_CONFLICT_ENERGY
              + GANTRY_PIN_DELAY_ENERGY * (double) gantry_conflict_delay (operation, start);
  return energy;
}

/* The change in energy at a placed operation, but for moving it. */
static double
weigh (const GantryActivityList *list, int o)
{
  const GantryEntry *entry = &list->timetable->entries[o];
  const GantryListSlot *was = &list->slots[o];
  double delta = list->energy->setup * (double) (entry->slot.setup - was->setup)
                 + list->energy->work
                       * (double) ((entry->load == o) * entry->option->work
                                   - (was->load == o) * was->option->work);

  if (entry->slot.start != was->start || entry->slot.end != was->end)
    delta += time_energy (list, o, entry->slot.start, entry->slot.end)
             - time_energy (list, o, was->start, was->end);
  return delta;
}

static gboolean
lies_as_before (const GantryActivityList *list, int o)
{
  const GantryEntry *entry = &list->timetable->entries[o];
  const GantryListSlot *was = &list->slots[o];

  return entry->slot.start == was->start && entry->slot.end == was->end
         && entry->option == was->option;
}

/* A setup that has moved may let a later operation start sooner. */
static gboolean
has_new_setups (const GantryActivityList *list)
{
  return list->low == list->high
         && ((list->trial[list->low].flags ^ list->requests[list->low].flags)
             & GANTRY_PLACE_SET_UP_EARLY);
}

/* Places all of the trial, unless it shows early that it is no use. */
static gboolean
place_trial (GantryActivityList *list, double limit)
{
  GantryTimetable *timetable = list->timetable;
  int i = MIN (list->n_valid, list->low);
  int last_change = -1;
  double delta = 0;

  while (i > 0 && i < list->n
         && (continues (list->problem, &list->trial[i])
             || continues (list->problem, &list->requests[i])))
    i--;
  list->work += (timetable->n_placed - timetable->n_fixed - i) / 2;
  gantry_timetable_undo (timetable, timetable->n_fixed + i);
  list->n_valid = i;

  while (i < list->n)
    {
      int size = place_next (timetable, list->trial + i, list->n - i);

      list->work += (gint64) WORK_TO_PLACE * MAX (size * size, 1);
      if (size == 0)
        return FALSE;
      if (i + size < list->low)
        list->n_valid = i + size;
      for (; size > 0; size--, i++)
        {
          delta += i >= list->n_valid ? weigh (list, list->trial[i].operation) : 0;
          last_change = lies_as_before (list, list->trial[i].operation) ? last_change : i;
        }
      if (i > list->high && i < list->n && limit < G_MAXDOUBLE
          && ((last_change < 0 && !has_new_setups (list))
              || delta
                     > limit + (i > last_change + QUIET_RUN ? 0 : HOPE * list->energy->mean_work)))
        return FALSE;
    }
  return TRUE;
}

static GantryScore
score_timetable (GantryActivityList *list)
{
  const GantryScope *scope = list->scope;
  const GantryTimetable *timetable = list->timetable;
  GantryScore score = {
    .conflicts = timetable->n_conflicts,
    .good_enough = scope->good_enough,
    .cost = gantry_timetable_cost (timetable, scope->objective),
    .setup = timetable->setup_time,
  };

  for (int j = 0; j < list->problem->n_jobs; j++)
    gantry_score_add_job (scope, &score, j, timetable->completions[j], 1);
  for (int i = 0; (score.conflicts > 0 || scope->previous != NULL) && i < timetable->n_placed; i++)
    {
      int o = timetable->order[i];
      const GantryEntry *entry = &timetable->entries[o];

      score.pin_delay += gantry_conflict_delay (&list->problem->operations[o], entry->slot.start);
      score.moved += gantry_scope_has_moved (scope, o, entry->slot.machine, entry->previous);
    }
  list->work += list->problem->n_jobs / 2;
  return score;
}

static void
commit (GantryActivityList *list, GantryScore score)
{
  const GantryTimetable *timetable = list->timetable;

  for (int i = 0; i < list->n; i++)
    {
      int o = list->trial[i].operation;
      const GantryEntry *entry = &timetable->entries[o];

      list->trial[i].option = entry->option;
      list->slots[o] = (GantryListSlot){
        entry->slot.start, entry->slot.end,
        entry->option,     (gint32) entry->slot.setup,
        entry->previous,   entry->next,
        entry->load,       (list->trial[i].flags & GANTRY_PLACE_SET_UP_EARLY) != 0
      };
    }
  memcpy (list->requests, list->trial, list->n * sizeof (GantryRequest));
  memcpy (list->completions, timetable->completions,
          list->problem->n_jobs * sizeof (GantryMinutes));
  list->score = score;
  if (list->scope->second != GANTRY_OBJECTIVE_NONE)
    list->second_cost = gantry_timetable_cost (timetable, list->scope->second);
  list->n_valid = list->n;
  list->work += list->n / 4;
}

static gboolean
has_free_choice (const GantryActivityList *list)
{
  for (int i = list->low; i <= list->high; i++)
    if (list->trial[i].option == NULL
        && list->problem->operations[list->trial[i].operation].n_options > 1)
      return TRUE;
  return FALSE;
}

/* Tied steps may change machines while they are shifted, and then lie elsewhere once their machines
 * are fixed. So they are placed once more, which leaves the list with exactly its own plan. */
static gboolean
fix_choices (GantryActivityList *list, double limit)
{
  if (!(list->problem->features & GANTRY_FEATURE_MAX_WAITS) || !has_free_choice (list))
    return TRUE;
  for (int i = list->low; i <= list->high; i++)
    list->trial[i].option = list->timetable->entries[list->trial[i].operation].option;
  return place_trial (list, limit);
}

static gboolean
accept (GantryActivityList *list, double limit)
{
  if (list->high < list->low || !place_trial (list, limit) || !fix_choices (list, limit))
    return FALSE;

  GantryScore score = score_timetable (list);
  double delta = list->energy->moved * (score.moved - list->score.moved);

  for (int i = 0; i < list->n; i++)
    delta += weigh (list, list->trial[i].operation);
  list->work += list->n / 4;
  if (delta > limit)
    return FALSE;
  commit (list, score);
  return TRUE;
}

gboolean
gantry_activity_list_try (GantryActivityList *list, double limit)
{
  gboolean accepted = accept (list, limit);

  for (int i = list->low; !accepted && i <= list->high; i++)
    {
      list->trial[i] = list->requests[i];
      list->positions[list->trial[i].operation] = i;
    }
  list->low = list->n;
  list->high = -1;
  list->work += 8;
  return accepted;
}
