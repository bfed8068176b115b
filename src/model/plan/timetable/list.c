/* Placing a whole list of operations, in whatever order it comes. */

#include <string.h>

#include "model/plan/timetable/bookings.h"
#include "model/plan/timing.h"

/* How many tied jobs of one stretch of the list are drawn together one by one, before all are. */
#define MOST_REPAIRS 40

static GantryRequest *
list_requests (const GantryProblem *problem, const GantryList *list)
{
  g_autofree int *order = g_new (int, problem->n_open + 1);
  g_autofree int *lasts = g_new0 (int, problem->n_machines + 1);
  GantryRequest *requests = g_new0 (GantryRequest, problem->n_open + 1);

  for (int i = 0; i < problem->n_open; i++)
    order[i] = list->order[i];
  gantry_list_sort (problem, order);
  for (int i = 0; i < problem->n_open; i++)
    {
      int o = order[i];
      GantryRequest *request = &requests[i];

      *request = (GantryRequest){
        .operation = o,
        .option = list->machines != NULL
                      ? gantry_operation_find_option (&problem->operations[o], list->machines[o])
                      : NULL,
        .flags = list->flags,
        .not_before = list->not_before != NULL ? list->not_before[o] : 0,
        .stretch = list->stretch != NULL ? list->stretch[o] : 0,
      };

      int m = request->option != NULL ? request->option->machine : GANTRY_NO_MACHINE;

      if (m == GANTRY_NO_MACHINE || list->former == NULL || list->former[o].machine != m)
        continue;
      request->former = &list->former[o];
      request->flags |= lasts[m] > 0 && list->former[lasts[m] - 1].start == list->former[o].start
                            ? GANTRY_PLACE_WITH_PREVIOUS
                            : GANTRY_PLACE_NEW_LOAD;
      lasts[m] = o + 1;
    }
  return requests;
}

static gboolean
is_tied_to_next (const GantryProblem *problem, int o)
{
  return o >= 0 && problem->operations[o].state == GANTRY_STATE_OPEN
         && problem->operations[o].max_wait != GANTRY_NEVER;
}

/* How many requests it takes for no longest wait and no load to reach beyond them. */
static int
count_stretch (const GantryProblem *problem, const GantryRequest *requests, int n)
{
  int size = 0;

  for (int open = 0;
       size == 0 || (size < n && (open > 0 || (requests[size].flags & GANTRY_PLACE_WITH_PREVIOUS)));
       size++)
    open += is_tied_to_next (problem, requests[size].operation)
            - is_tied_to_next (problem, requests[size].operation - 1);
  return size;
}

/* Moves the steps that are tied to @operation back to the last of them, which delays nothing that
 * another waits for. */
static void
draw_together (const GantryProblem *problem, GantryRequest *requests, int operation)
{
  int first = operation;

  while (is_tied_to_next (problem, first - 1))
    first--;

  int n = gantry_count_tied_steps (&problem->operations[first]);
  g_autofree GantryRequest *tied = g_new0 (GantryRequest, n);
  int to = 0;

  for (int i = 0, found = 0; found < n; i++)
    if (requests[i].operation == first + found)
      {
        tied[found] = requests[i];
        tied[found++].flags |= GANTRY_PLACE_PATIENTLY;
      }
    else
      requests[to++] = requests[i];
  memcpy (requests + to, tied, n * sizeof *tied);
}

static gboolean
place_job_by_job (GantryTimetable *timetable, GantryRequest *requests, int n)
{
  const GantryProblem *problem = timetable->problem;

  for (int i = 0; i < n;)
    {
      int o = requests[i].operation;
      int size = gantry_count_tied_steps (&problem->operations[o]);

      if (requests[i + size - 1].operation != o + size - 1
          || (size > 1 && !(requests[i].flags & GANTRY_PLACE_PATIENTLY)))
        draw_together (problem, requests + i, o);
      else if (gantry_timetable_place_tied (timetable, requests + i, size))
        i += size;
      else
        return FALSE;
    }
  return TRUE;
}

static gboolean
is_within_horizon (const GantryTimetable *timetable, int from)
{
  for (int i = from; i < timetable->n_placed; i++)
    if (timetable->entries[timetable->order[i]].slot.end
        > timetable->entries[timetable->order[i]].mode->horizon)
      return FALSE;
  return TRUE;
}

gboolean
gantry_timetable_place_list (GantryTimetable *timetable, const GantryList *list)
{
  const GantryProblem *problem = timetable->problem;
  g_autofree GantryRequest *requests = list_requests (problem, list);
  int n_repairs = 0;

  gantry_timetable_undo (timetable, 0);
  while (timetable->n_placed < problem->n_open)
    {
      int base = timetable->n_placed;
      GantryRequest *rest = requests + base;
      int n = count_stretch (problem, rest, problem->n_open - base);
      int failed = gantry_timetable_place (timetable, rest, n);

      if (failed < 0 && (n_repairs == 0 || is_within_horizon (timetable, base)))
        n_repairs = 0;
      else if (failed >= 0 && ++n_repairs <= MOST_REPAIRS
               && !(rest[failed].flags & GANTRY_PLACE_PATIENTLY))
        draw_together (problem, rest, rest[failed].operation);
      else
        {
          n_repairs = 0;
          gantry_timetable_undo (timetable, base);
          if (!place_job_by_job (timetable, rest, n))
            return FALSE;
        }
    }
  return TRUE;
}
