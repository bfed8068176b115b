/* Placing several operations, so that longest waits are kept. */

#include "model/plan/timetable/bookings.h"

/* How often a step is shifted for the next. Steps that lie together in a list never get in each
 * other's way, and may have to pass all the shifts of a calendar. */
#define FEW_SHIFTS 6
#define MANY_SHIFTS 8000

#define MOST_COMBINATIONS 64

static void
commit_load (GantryTimetable *timetable, const GantryRequest *requests, int n,
             GantryPlacing *placing)
{
  int first_rank = timetable->n_placed;

  gantry_timetable_commit (timetable, placing);
  for (int i = 1; i < n; i++)
    {
      placing->previous = placing->operation;
      placing->operation = requests[i].operation;
      placing->option = requests[i].option;
      placing->slot.setup = 0;
      placing->slot.setup_start = placing->slot.start;
      gantry_timetable_commit (timetable, placing);
      timetable->entries[placing->operation].first_rank = first_rank;
    }
}

/* Where a start at @start is too late for the step before: asks that step to end later, and returns
 * the rank to go back to. Else G_MAXINT, or -1 when it has been asked too often. */
static int
shift_step_before (GantryTimetable *timetable, const GantryRequest *request, GantryMinutes start)
{
  int o = request->operation;
  const GantryOperation *operation = &timetable->problem->operations[o];

  if (operation->step == 0 || operation[-1].max_wait == GANTRY_NEVER
      || operation[-1].state != GANTRY_STATE_OPEN || request->stretch > 0)
    return G_MAXINT;

  const GantryEntry *before = &timetable->entries[o - 1];
  GantryNote *note = &timetable->bookings->notes[o];
  int patience =
      request->flags & GANTRY_PLACE_PATIENTLY ? MANY_SHIFTS + timetable->n_placed : FEW_SHIFTS;

  if (start - before->slot.end <= operation[-1].max_wait)
    return G_MAXINT;
  if (++note->shifts > patience
      || (operation[-1].wait > operation[-1].max_wait && operation[-1].transfer == 0))
    return -1;
  note[-1].least_end = start - operation[-1].max_wait;
  return before->first_rank;
}

int
gantry_timetable_place (GantryTimetable *timetable, const GantryRequest *requests, int n)
{
  int base = timetable->n_placed;
  int failed = -1;
  gboolean shifted = FALSE;

  while (timetable->n_placed < base + n && failed < 0)
    {
      int i = timetable->n_placed - base;
      int size = gantry_timetable_count_load (timetable, requests + i, n - i);
      int back = G_MAXINT;
      GantryPlacing placing;

      if (!((requests[i].flags & GANTRY_PLACE_ALONE)
            || gantry_timetable_is_eligible (timetable, requests[i].operation))
          || !gantry_timetable_fit_load (timetable, requests + i, size, &placing))
        {
          failed = i;
          break;
        }
      for (int k = i; k < i + size; k++)
        {
          int rank = shift_step_before (timetable, &requests[k], placing.slot.start);

          back = MIN (back, rank);
          failed = rank < base ? k : failed;
        }
      shifted |= back != G_MAXINT;
      if (back == G_MAXINT)
        commit_load (timetable, requests + i, size, &placing);
      else if (failed < 0)
        gantry_timetable_undo (timetable, back);
    }

  for (int i = 0; shifted && i < n; i++)
    {
      GantryNote *note = &timetable->bookings->notes[requests[i].operation];

      note->shifts = 0;
      if (requests[i].operation > 0)
        note[-1].least_end = 0;
    }
  if (failed >= 0)
    gantry_timetable_undo (timetable, base);
  return failed;
}

static gboolean
place_within_horizon (GantryTimetable *timetable, const GantryRequest *requests, int n)
{
  int base = timetable->n_placed;

  if (gantry_timetable_place (timetable, requests, n) >= 0)
    return FALSE;
  for (int i = 0; i < n; i++)
    {
      const GantryEntry *entry = &timetable->entries[requests[i].operation];

      if (entry->slot.end > entry->mode->horizon)
        {
          gantry_timetable_undo (timetable, base);
          return FALSE;
        }
    }
  return TRUE;
}

gboolean
gantry_timetable_place_tied (GantryTimetable *timetable, const GantryRequest *requests, int n)
{
  g_autofree GantryRequest *own = g_memdup2 (requests, n * sizeof *requests);

  for (int i = 0; i < n; i++)
    own[i].flags = (own[i].flags | GANTRY_PLACE_PATIENTLY) & ~GANTRY_PLACE_WITH_PREVIOUS;
  if (place_within_horizon (timetable, own, n))
    return TRUE;

  for (int combination = 0; combination < MOST_COMBINATIONS; combination++)
    {
      int rest = combination;

      for (int i = 0; i < n; i++)
        {
          const GantryOperation *operation = &timetable->problem->operations[own[i].operation];
          int choices = MAX (operation->n_options, 1);

          own[i].option = operation->n_options > 0 ? &operation->options[rest % choices] : NULL;
          rest /= choices;
        }
      if (rest > 0)
        break;
      if (place_within_horizon (timetable, own, n))
        return TRUE;
    }
  for (int i = 0; i < n; i++)
    own[i].option = requests[i].option;
  return gantry_timetable_place (timetable, own, n) < 0;
}
