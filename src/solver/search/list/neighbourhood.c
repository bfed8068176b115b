/* The annealer's neighbourhood for problems that are not basic. */

#include <string.h>

#include "solver/search/list/moves.h"
#include "solver/search/shop/annealer.h"

/* The list is put in order of time again after so many moves that were taken. */
#define MOVES_BETWEEN_SORTS 12

#define COSTLY_SHARE 0.25

typedef struct
{
  GantryActivityList *list;
  GantryRandom *random;
  int n_moves;
  GantryListMove moves[16]; /* Each as often as its share. */
  int n_taken;
  int cursor;

  GantryRequest *kept;
  gboolean unreported;
} State;

static void
add_move (State *state, GantryListMove move, int share, gboolean applies)
{
  for (int i = 0; applies && i < share; i++)
    state->moves[state->n_moves++] = move;
}

static void
begin (GantryAnnealer *annealer)
{
  const GantryScope *scope = annealer->scope;
  State *state = annealer->state = g_new0 (State, 1);

  state->list = gantry_activity_list_new (scope);
  state->random = annealer->random;
  state->kept = g_new0 (GantryRequest, scope->n_movable);
  annealer->energy = state->list->energy;
  add_move (state, gantry_list_move_operation, 3, TRUE);
  add_move (state, gantry_list_move_job, 2, TRUE);
  add_move (state, gantry_list_move_exchange, 2, TRUE);
  add_move (state, gantry_list_move_family, 2,
            (scope->problem->features & (GANTRY_FEATURE_SETUPS | GANTRY_FEATURE_OVENS)) != 0);
  add_move (state, gantry_list_move_wait, 2,
            scope->may_idle && (scope->problem->features & GANTRY_FEATURE_MAX_WAITS));
  add_move (
      state, gantry_list_move_setup, 1,
      (scope->problem->features & GANTRY_FEATURE_CREWS)
          && (scope->problem->features & (GANTRY_FEATURE_SETUPS | GANTRY_FEATURE_STEP_SETUPS)));
  add_move (state, gantry_list_move_home, 1, scope->previous != NULL);
  add_move (state, gantry_list_move_idle, 2,
            scope->may_idle && gantry_scope_aims_at (scope, GANTRY_OBJECTIVE_EARLY_TARDY));
}

static void
end (GantryAnnealer *annealer)
{
  State *state = annealer->state;

  gantry_activity_list_free (state->list);
  g_free (state->kept);
  g_free (state);
}

static void
publish (GantryAnnealer *annealer)
{
  GantryActivityList *list = ((State *) annealer->state)->list;

  annealer->score = list->score;
  annealer->second_cost = list->second_cost;
  annealer->unspent += list->work;
  list->work = 0;
}

static void
load (GantryAnnealer *annealer, const GantryPlan *plan)
{
  gantry_activity_list_load (((State *) annealer->state)->list, plan);
  publish (annealer);
}

/* The best of a few, which favours the costly without a table of all. */
static int
draw_costly_job (GantryAnnealer *annealer)
{
  const GantryActivityList *list = ((State *) annealer->state)->list;
  double highest = 0;
  int found = -1;

  for (int n = 0; n < 4 || (found < 0 && n < 30); n++)
    {
      int job = gantry_random_below (annealer->random, list->problem->n_jobs);
      double energy = gantry_energy_of_job (list->energy, job, list->completions[job])
                      - list->energy->flow * (double) list->completions[job];

      if (energy > highest + 1e-6 && !gantry_scope_job_is_fixed (list->scope, job))
        {
          highest = energy;
          found = job;
        }
    }
  return found;
}

/* Draws go through the list in order, so that little in front of a move must be placed again. */
static int
draw_operation (GantryAnnealer *annealer)
{
  State *state = annealer->state;
  const GantryActivityList *list = state->list;
  int job = gantry_random_unit (state->random) < COSTLY_SHARE ? draw_costly_job (annealer) : -1;

  if (job >= 0)
    return gantry_random_between (state->random, list->scope->jobs[job].first,
                                  list->problem->jobs[job].end - 1);
  state->cursor = (state->cursor + gantry_random_below (state->random, 3)) % list->n;
  return list->requests[state->cursor].operation;
}

static gboolean
step (GantryAnnealer *annealer, double limit)
{
  State *state = annealer->state;

  if (state->n_taken < MOVES_BETWEEN_SORTS)
    state->moves[gantry_random_below (state->random, state->n_moves)](state->list, state->random,
                                                                      draw_operation (annealer));
  else
    {
      gantry_activity_list_sort (state->list);
      state->n_taken = 0;
    }

  gboolean taken = gantry_activity_list_try (state->list, limit);

  state->n_taken += taken;
  publish (annealer);
  return taken;
}

static void
keep (GantryAnnealer *annealer)
{
  State *state = annealer->state;

  memcpy (state->kept, state->list->requests, state->list->n * sizeof (GantryRequest));
  state->unreported = TRUE;
}

static void
report (GantryAnnealer *annealer)
{
  State *state = annealer->state;

  if (!state->unreported)
    return;

  g_autoptr (GantryTimetable) timetable = gantry_scope_new_timetable (annealer->scope);

  state->unreported = FALSE;
  if (gantry_activity_list_place (timetable, state->kept, state->list->n))
    gantry_thread_report_timetable (annealer->thread, timetable);
}

const GantryNeighbourhood gantry_list_neighbourhood = {
  .handles = GANTRY_FEATURES_ALL,
  .begin = begin,
  .end = end,
  .load = load,
  .draw_costly_job = draw_costly_job,
  .step = step,
  .keep = keep,
  .report = report,
};
