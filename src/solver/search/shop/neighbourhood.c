/* The annealer's neighbourhood for basic problems: moves on the machines' sequences. */

#include "config.h"

#include "solver/search/shop/annealer.h"
#include "solver/search/shop/moves.h"
#include "solver/search/shop/snapshot.h"

/* The slack table is refreshed after the work of so many passes over all operations. */
static const double REFRESH_PASSES = 20;

/* Operations are drawn from so many neighbours in time, and this often from the critical ones. */
static const int WINDOW = 1500;
static const double CRITICAL_SHARE = 0.3;

/* Each kind of move's share of the work. */
static const double SHIFT_SHARE = 1;
static const double TRANSFER_SHARE = 1;
static const double EXCHANGE_SHARE = 0.5;
static const double FAMILY_SHARE = 1;
static const double JOBS_SHARE = 0.7;
static const double EJECTION_SHARE = 2.5;
static const double HOME_SHARE = 0.5;
static const double IDLE_SHARE = 1;

/* What the search has seen of one kind of move. */
typedef struct
{
  GantryMove move;
  double share; /* Of the work. */
  double work;
} MoveRecord;

typedef struct
{
  GantryMoveContext *context;
  GantrySchedule *schedule; /* The context's. */
  GantrySnapshot *snapshot;
  gint64 n_steps;
  gint64 next_refresh;
  int n_moves;
  MoveRecord moves[8];
} State;

static void
add_move (State *state, GantryMove move, double share, gboolean applies)
{
  if (applies)
    state->moves[state->n_moves++] = (MoveRecord){ move, share, 0 };
}

static void
choose_moves (State *state, const GantryScope *scope)
{
  gboolean alternatives = (scope->problem->features & GANTRY_FEATURE_ALTERNATIVES) != 0;
  gboolean setups = (scope->problem->features & GANTRY_FEATURE_SETUPS) != 0;

  add_move (state, gantry_move_jobs, JOBS_SHARE, TRUE);
  add_move (state, gantry_move_chain, EJECTION_SHARE, TRUE);
  add_move (state, gantry_move_shift, SHIFT_SHARE, TRUE);
  add_move (state, gantry_move_transfer, TRANSFER_SHARE, alternatives);
  add_move (state, gantry_move_exchange, EXCHANGE_SHARE, alternatives);
  add_move (state, gantry_move_family, FAMILY_SHARE, setups);
  add_move (state, gantry_move_home, HOME_SHARE, scope->previous != NULL);
  add_move (state, gantry_move_idle, IDLE_SHARE,
            scope->may_idle && gantry_scope_aims_at (scope, GANTRY_OBJECTIVE_EARLY_TARDY));
}

/* Each kind of move gets its share of the work, whatever one move of it costs. */
static MoveRecord *
next_move (State *state)
{
  MoveRecord *next = &state->moves[0];

  for (int i = 1; i < state->n_moves; i++)
    if (state->moves[i].work < next->work)
      next = &state->moves[i];
  return next;
}

/* Draws come from a window that travels through the plan, so that in a large shop what they touch
 * stays in the processor's cache. */
static int
draw_operation (State *state)
{
  const GantryMoveContext *context = state->context;
  const GantrySlackTable *table = context->table;
  const GantrySchedule *schedule = context->schedule;
  gint64 n = schedule->scope->n_movable;
  gint64 rank = (state->n_steps++ + gantry_random_below (context->random, MIN (n, WINDOW))) % n;

  if (table->n_critical > 0 && gantry_random_unit (context->random) < CRITICAL_SHARE)
    return table->critical[(n - 1 - rank) * table->n_critical / n];
  return schedule->by_rank[rank];
}

static void
begin (GantryAnnealer *annealer)
{
  State *state = annealer->state = g_new0 (State, 1);

  state->context = gantry_move_context_new (annealer->scope, annealer->random);
  state->schedule = state->context->schedule;
  state->snapshot = gantry_snapshot_new (state->schedule);
  annealer->energy = state->schedule->energy;
  choose_moves (state, annealer->scope);
}

static void
end (GantryAnnealer *annealer)
{
  State *state = annealer->state;

  gantry_snapshot_free (state->snapshot);
  gantry_move_context_free (state->context);
  g_free (state);
}

static void
load (GantryAnnealer *annealer, const GantryPlan *plan)
{
  State *state = annealer->state;

  gantry_schedule_load (state->schedule, plan);
  gantry_snapshot_follow_load (state->snapshot);
  state->next_refresh = 0;
  annealer->score = state->schedule->score;
  annealer->second_cost = state->schedule->second_cost;
}

static int
draw_costly_job (GantryAnnealer *annealer)
{
  return gantry_slack_table_draw_costly_job (((State *) annealer->state)->context->table,
                                             annealer->random);
}

static gboolean
step (GantryAnnealer *annealer, double limit)
{
  State *state = annealer->state;
  GantrySchedule *schedule = state->schedule;

  if (annealer->aimed_anew || annealer->work >= state->next_refresh)
    {
      gantry_slack_table_refresh (state->context->table);
      state->next_refresh = annealer->work + REFRESH_PASSES * schedule->scope->n_movable;
      annealer->aimed_anew = FALSE;
    }

  MoveRecord *record = next_move (state);
  gint64 work = schedule->work;

  gantry_schedule_begin (schedule);

  gboolean taken = record->move (state->context, draw_operation (state), limit);

  if (taken)
    {
      gantry_schedule_commit (schedule);
      gantry_snapshot_follow (state->snapshot);
      annealer->score = schedule->score;
      annealer->second_cost = schedule->second_cost;
    }
  else
    gantry_schedule_undo (schedule);
  schedule->work += 4;
  record->work += (schedule->work - work) / record->share;
  annealer->unspent += schedule->work;
  schedule->work = 0;

  if (GANTRY_SELF_CHECK && taken)
    gantry_schedule_verify (schedule);
  return taken;
}

static void
keep (GantryAnnealer *annealer)
{
  gantry_snapshot_take (((State *) annealer->state)->snapshot);
}

static void
report (GantryAnnealer *annealer)
{
  gantry_snapshot_report (((State *) annealer->state)->snapshot, annealer->thread);
}

const GantryNeighbourhood gantry_schedule_neighbourhood = {
  .handles = GANTRY_FEATURES_BASIC,
  .begin = begin,
  .end = end,
  .load = load,
  .draw_costly_job = draw_costly_job,
  .step = step,
  .keep = keep,
  .report = report,
};
