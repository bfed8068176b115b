#include "solver/search/list/moves.h"

#include <math.h>

#include "model/plan/timing.h"

/* How far a search for a partner looks, in places of the list. */
#define REACH 400

static gboolean
chance (GantryRandom *random, double p)
{
  return gantry_random_unit (random) < p;
}

/* From 1 to @most, with each order of magnitude as likely as another. */
static int
draw_distance (GantryRandom *random, int most)
{
  return (int) pow (most + 1, gantry_random_unit (random));
}

static const GantryOption *
draw_option (const GantryActivityList *list, GantryRandom *random, int o)
{
  const GantryOperation *operation = &list->problem->operations[o];

  if (operation->n_options < 2)
    return list->slots[o].option;
  return &operation->options[gantry_random_below (random, operation->n_options)];
}

/* Lets @o find its own place, by @option or for NULL by the quickest. */
static void
release (GantryActivityList *list, int o, const GantryOption *option)
{
  GantryRequest *request = gantry_activity_list_edit (list, o);

  request->option = option;
  request->flags = (request->flags | GANTRY_PLACE_IN_GAP) & ~GANTRY_PLACE_NEW_LOAD;
  request->not_before = 0;
}

static gboolean
competes (const GantryOption *a, const GantryOption *b)
{
  if (a->machine == b->machine && a->machine != GANTRY_NO_MACHINE)
    return TRUE;
  for (int i = 0; i < a->mode->n_demands; i++)
    for (int k = 0; k < b->mode->n_demands; k++)
      if (a->mode->demands[i].resource == b->mode->demands[k].resource)
        return TRUE;
  return FALSE;
}

static gboolean
shares_material (const GantryOperation *a, const GantryOperation *b)
{
  for (int i = 0; i < a->n_takes; i++)
    for (int k = 0; k < b->n_takes; k++)
      if (a->takes[i].material == b->takes[k].material)
        return TRUE;
  return FALSE;
}

/* The position that lies past @n rivals of @o in the direction of @step, or past all that there
 * are. */
static int
pass_rivals (GantryActivityList *list, int o, const GantryOption *option, gboolean on_machine,
             int n, int step)
{
  const GantryOperation *operations = list->problem->operations;
  int from = list->positions[o], found = from, i = from + step;

  for (; n > 0 && i >= 0 && i < list->n; i += step)
    {
      int other = list->trial[i].operation;
      const GantryOption *theirs = list->slots[other].option;

      if (operations[other].job != operations[o].job
          && (on_machine ? theirs->machine == option->machine
                         : competes (option, theirs)
                               || shares_material (&operations[o], &operations[other])))
        {
          found = i;
          n--;
        }
    }
  list->work += ABS (i - from) / 8;
  return found + (step > 0);
}

void
gantry_list_move_operation (GantryActivityList *list, GantryRandom *random, int operation)
{
  const GantryOption *option =
      chance (random, 0.6) ? list->slots[operation].option : draw_option (list, random, operation);
  gboolean on_machine = option->machine != GANTRY_NO_MACHINE && chance (random, 0.7);
  int n = draw_distance (random, on_machine ? 8 : 30) - (option != list->slots[operation].option);
  int step = chance (random, 0.6) ? -1 : 1;

  gantry_activity_list_move (list, operation,
                             pass_rivals (list, operation, option, on_machine, n, step));
  release (list, operation, option);
  if (chance (random, 0.3))
    gantry_activity_list_edit (list, operation)->flags ^=
        GANTRY_PLACE_IN_GAP | GANTRY_PLACE_NEW_LOAD;

  /* The steps behind it may close up. */
  for (int o = operation + 1;
       step < 0 && o < list->problem->jobs[list->problem->operations[operation].job].end; o++)
    list->trial[list->positions[o]].flags |=
        list->positions[o] <= list->high ? GANTRY_PLACE_IN_GAP : 0;
}

void
gantry_list_move_job (GantryActivityList *list, GantryRandom *random, int operation)
{
  int job = list->problem->operations[operation].job;
  int first = chance (random, 0.7) ? list->scope->jobs[job].first : operation;
  int end = list->problem->jobs[job].end;
  int distance = 2 + draw_distance (random, MAX (list->n / 2, 2));
  gboolean earlier =
      chance (random, list->completions[job] > list->energy->jobs[job].due ? 0.7 : 0.4);
  gboolean together = chance (random, 0.4);
  gboolean anew = chance (random, 0.7);

  for (int k = 0; k < end - first; k++)
    {
      int o = earlier ? first + k : end - 1 - k;
      int position = list->positions[o] + (earlier ? -distance : distance);

      if (together && k > 0)
        position = earlier ? list->positions[o - 1] + 1 : list->positions[o + 1];
      if (k > 0)
        position = earlier ? MAX (position, list->positions[o - 1] + 1)
                           : MIN (position, list->positions[o + 1]);
      if (!gantry_activity_list_is_tied (list, o))
        gantry_activity_list_move (list, o, CLAMP (position, 0, list->n));
      release (list, o, anew ? NULL : list->slots[o].option);
    }
}

/* Puts @o where @other is in the trial, on its machine if it can be. */
static GantryRequest
take_place (const GantryActivityList *list, int o, int other)
{
  GantryRequest request = list->trial[list->positions[other]];

  request.operation = o;
  request.option = gantry_operation_find_option (&list->problem->operations[o],
                                                 list->slots[other].option->machine);
  request.not_before = 0;
  return request;
}

static gboolean
have_same_steps (const GantryActivityList *list, int a, int b)
{
  const GantryProblemJob *jobs = list->problem->jobs;
  int x = list->scope->jobs[a].first, y = list->scope->jobs[b].first;

  if (a == b || jobs[a].end - x != jobs[b].end - y)
    return FALSE;
  for (; x < jobs[a].end; x++, y++)
    if (gantry_activity_list_is_tied (list, x) != gantry_activity_list_is_tied (list, y))
      return FALSE;
  return TRUE;
}

void
gantry_list_move_exchange (GantryActivityList *list, GantryRandom *random, int operation)
{
  const GantryOperation *operations = list->problem->operations;
  const GantryOption *option = draw_option (list, random, operation);
  int step = chance (random, 0.5) ? -1 : 1;
  int at = pass_rivals (list, operation, option, option->machine != GANTRY_NO_MACHINE,
                        draw_distance (random, 12), step)
           - (step > 0);
  int other = list->trial[at].operation;
  int a = operations[operation].job, b = operations[other].job;

  if (a == b)
    return;
  if (!have_same_steps (list, a, b) || chance (random, 0.3))
    {
      int home = list->positions[operation];

      gantry_activity_list_move (list, operation, at + (step > 0));
      gantry_activity_list_move (list, other, home + (step < 0));
      release (list, operation, option);
      release (list, other,
               gantry_operation_find_option (&operations[other],
                                             list->slots[operation].option->machine));
      return;
    }

  for (int x = list->scope->jobs[a].first, y = list->scope->jobs[b].first;
       x < list->problem->jobs[a].end; x++, y++)
    {
      GantryRequest for_x = take_place (list, x, y), for_y = take_place (list, y, x);
      GantryRequest *first = gantry_activity_list_edit (list, x),
                    *second = gantry_activity_list_edit (list, y);

      *first = for_y;
      *second = for_x;
      list->positions[y] = (int) (first - list->trial);
      list->positions[x] = (int) (second - list->trial);
    }
}

/* An operation, within reach in the direction of @step, that @o could follow with little setup. */
static int
find_kin (GantryActivityList *list, int o, const GantryOption *option, int skip, int step)
{
  const GantryProblem *problem = list->problem;
  const GantryProblemMachine *machine = &problem->machines[option->machine];
  int family = problem->operations[o].family, from = list->positions[o];
  int found = -1;

  for (int i = from + step; i >= 0 && i < list->n && ABS (i - from) < REACH && skip > 0; i += step)
    {
      int other = list->trial[i].operation;

      if (list->slots[other].option->machine != option->machine || other == list->slots[o].previous
          || list->slots[other].load == list->slots[o].load
          || problem->operations[other].job == problem->operations[o].job)
        continue;
      if (machine->capacity > 0
              ? gantry_setups_alike (machine->tables, family, problem->operations[other].family)
              : problem->operations[other].family == family
                    || 2 * gantry_machine_setup (machine, problem->operations[other].family, family)
                           < list->slots[o].setup)
        {
          found = other;
          skip--;
        }
    }
  list->work += 10;
  return found;
}

void
gantry_list_move_family (GantryActivityList *list, GantryRandom *random, int operation)
{
  const GantryProblem *problem = list->problem;
  const GantryOption *option = draw_option (list, random, operation);
  int kin = option->machine != GANTRY_NO_MACHINE ? find_kin (
                list, operation, option, draw_distance (random, 3), chance (random, 0.6) ? -1 : 1)
                                                 : -1;
  gboolean oven = kin >= 0 && problem->machines[option->machine].capacity > 0;
  gboolean whole_run = chance (random, 0.5);

  for (int o = operation; kin >= 0 && o >= 0 && o != kin && option != NULL;)
    {
      int next = list->slots[o].next;

      gantry_activity_list_move (list, o, list->positions[kin] + 1);
      release (list, o, option);

      GantryRequest *request = gantry_activity_list_edit (list, o);
      gboolean in_chain =
          gantry_activity_list_is_tied (list, o) || problem->operations[o].max_wait != GANTRY_NEVER;

      if (!in_chain)
        request->flags &= ~GANTRY_PLACE_IN_GAP;
      if (oven && !in_chain && list->positions[o] > 0
          && gantry_timetable_can_share (list->timetable, request - 1, request))
        request->flags |= GANTRY_PLACE_WITH_PREVIOUS;
      if (!whole_run || next < 0
          || problem->operations[next].family != problem->operations[o].family)
        break;
      option = gantry_operation_find_option (&problem->operations[next], option->machine);
      kin = o;
      o = next;
    }
}

void
gantry_list_move_wait (GantryActivityList *list, GantryRandom *random, int operation)
{
  GantryRequest *request = gantry_activity_list_edit (list, operation);
  GantryMinutes delay =
      draw_distance (random, (int) MIN (2 * list->energy->mean_work, G_MAXINT / 2));
  GantryMinutes start = list->slots[operation].start;

  if (request->not_before > 0 && chance (random, 0.5))
    request->not_before = chance (random, 0.5) ? 0 : MAX (start - delay, 0);
  else
    request->not_before = start + delay;
}

void
gantry_list_move_setup (GantryActivityList *list, GantryRandom *random, int operation)
{
  if (list->slots[operation].setup > 0 && list->slots[operation].option->mode->n_demands > 0)
    gantry_activity_list_edit (list, operation)->flags ^= GANTRY_PLACE_SET_UP_EARLY;
}

void
gantry_list_move_home (GantryActivityList *list, GantryRandom *random, int operation)
{
  const GantryScope *scope = list->scope;
  int job = list->problem->operations[operation].job;
  gboolean whole = chance (random, 0.5);

  for (int o = whole ? scope->jobs[job].first : operation;
       o < (whole ? list->problem->jobs[job].end : operation + 1); o++)
    {
      int m = scope->previous->slots[o].machine;
      int home = gantry_movable_predecessor (scope, scope->previous, o);
      int position = home >= 0 ? list->positions[home] + 1 : 0;

      if (!gantry_scope_has_moved (scope, o, list->slots[o].option->machine,
                                   list->slots[o].previous))
        continue;
      while (position < list->positions[o]
             && list->slots[list->trial[position].operation].option->machine != m)
        position++;
      gantry_activity_list_move (list, o, position);
      release (list, o, gantry_operation_find_option (&list->problem->operations[o], m));
      if (!(list->problem->features & GANTRY_FEATURE_MAX_WAITS))
        gantry_activity_list_edit (list, o)->flags &= ~GANTRY_PLACE_IN_GAP;
    }
}

void
gantry_list_move_idle (GantryActivityList *list, GantryRandom *random, int operation)
{
  const GantryProblemJob *job = &list->problem->jobs[list->problem->operations[operation].job];
  int last = job->end - 1;
  const GantryListSlot *slot = &list->slots[last];

  if (job->earliness_weight == 0 || job->due == GANTRY_NO_DUE
      || list->problem->operations[last].pin_start != GANTRY_NO_PIN)
    return;

  GantryMinutes on_time =
      gantry_latest_start (slot->option->mode->run_time,
                           job->due - list->problem->operations[last].wait, slot->option->work);
  double share = chance (random, 0.6) ? 1 : 2 * gantry_random_unit (random) - 0.5;
  GantryMinutes start = slot->start + (GantryMinutes) (share * (double) (on_time - slot->start));
  int position = list->positions[last] + 1;

  while (position < list->n && list->slots[list->trial[position].operation].start < start)
    position++;
  gantry_activity_list_move (list, last, position);
  release (list, last, slot->option);
  gantry_activity_list_edit (list, last)->not_before = MAX (start, 0);
}
