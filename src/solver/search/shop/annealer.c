#include "config.h"

#include "solver/search/shop/annealer.h"

#include <math.h>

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

/* The guiding prices, at a heat of 1. */
static const double FLOW_PRICE = 0.02;
static const double SETUP_PRICE = 0.5;
static const double WORK_PRICE = 0.5;
static const double MOVED_PRICE = 0.3;

static const double FAVOUR = 8;
static const int JOBS_FOR_A_FAVOURITE = 200;

static void
add_move (GantryAnnealer *annealer, GantryMove move, double share, gboolean applies)
{
  if (applies)
    annealer->moves[annealer->n_moves++] = (GantryMoveRecord){ move, share, 0 };
}

static void
choose_moves (GantryAnnealer *annealer, const GantryScope *scope)
{
  gboolean alternatives = (scope->problem->features & GANTRY_FEATURE_ALTERNATIVES) != 0;
  gboolean setups = (scope->problem->features & GANTRY_FEATURE_SETUPS) != 0;

  add_move (annealer, gantry_move_jobs, JOBS_SHARE, TRUE);
  add_move (annealer, gantry_move_chain, EJECTION_SHARE, TRUE);
  add_move (annealer, gantry_move_shift, SHIFT_SHARE, TRUE);
  add_move (annealer, gantry_move_transfer, TRANSFER_SHARE, alternatives);
  add_move (annealer, gantry_move_exchange, EXCHANGE_SHARE, alternatives);
  add_move (annealer, gantry_move_family, FAMILY_SHARE, setups);
  add_move (annealer, gantry_move_home, HOME_SHARE, scope->previous != NULL);
  add_move (annealer, gantry_move_idle, IDLE_SHARE,
            scope->may_idle && gantry_scope_aims_at (scope, GANTRY_OBJECTIVE_EARLY_TARDY));
}

GantryAnnealer *
gantry_annealer_new (GantryThread *thread)
{
  const GantryScope *scope = gantry_thread_get_scope (thread);
  GantryAnnealer *annealer = g_new0 (GantryAnnealer, 1);

  annealer->thread = thread;
  annealer->context = gantry_move_context_new (scope, gantry_thread_get_random (thread));
  annealer->schedule = annealer->context->schedule;
  annealer->snapshot = gantry_snapshot_new (annealer->schedule);
  choose_moves (annealer, scope);
  gantry_annealer_load (annealer, gantry_thread_get_best (thread));
  return annealer;
}

void
gantry_annealer_free (GantryAnnealer *annealer)
{
  gantry_snapshot_free (annealer->snapshot);
  gantry_move_context_free (annealer->context);
  g_free (annealer);
}

void
gantry_annealer_load (GantryAnnealer *annealer, const GantryPlan *plan)
{
  gantry_schedule_load (annealer->schedule, plan);
  gantry_snapshot_follow_load (annealer->snapshot);
  annealer->next_refresh = 0;
}

void
gantry_annealer_aim (GantryAnnealer *annealer, const GantryAim aims[2])
{
  gantry_energy_aim (annealer->schedule->energy, aims);
  annealer->schedule->work += annealer->schedule->problem->n_jobs;
  annealer->next_refresh = 0;
}

void
gantry_annealer_favour_costly_jobs (GantryAnnealer *annealer)
{
  const GantrySchedule *schedule = annealer->schedule;

  for (int n = 0; n <= schedule->problem->n_jobs / JOBS_FOR_A_FAVOURITE; n++)
    {
      int job =
          gantry_slack_table_draw_costly_job (annealer->context->table, annealer->context->random);

      if (job < 0)
        return;
      schedule->energy->jobs[job].late *= FAVOUR;
      schedule->energy->jobs[job].tardy *= FAVOUR;
    }
}

void
gantry_annealer_set_heat (GantryAnnealer *annealer, double heat)
{
  GantryEnergy *energy = annealer->schedule->energy;

  annealer->temperature = heat * energy->mean_work;
  energy->flow = energy->aimed_flow + FLOW_PRICE * heat;
  energy->setup = energy->aimed_setup + SETUP_PRICE * heat;
  energy->work = WORK_PRICE * heat;
  energy->moved = energy->scope->previous != NULL ? MOVED_PRICE * annealer->temperature : 0;
}

/* Each kind of move gets its share of the work, whatever one move of it costs. */
static GantryMoveRecord *
next_move (GantryAnnealer *annealer)
{
  GantryMoveRecord *next = &annealer->moves[0];

  for (int i = 1; i < annealer->n_moves; i++)
    if (annealer->moves[i].work < next->work)
      next = &annealer->moves[i];
  return next;
}

/* Draws come from a window that travels through the plan, so that in a large shop what they touch
 * stays in the processor's cache. */
static int
draw_operation (GantryAnnealer *annealer)
{
  const GantryMoveContext *context = annealer->context;
  const GantrySlackTable *table = context->table;
  const GantrySchedule *schedule = context->schedule;
  gint64 n = schedule->scope->n_movable;
  gint64 rank = (annealer->n_steps++ + gantry_random_below (context->random, MIN (n, WINDOW))) % n;

  if (table->n_critical > 0 && gantry_random_unit (context->random) < CRITICAL_SHARE)
    return table->critical[(n - 1 - rank) * table->n_critical / n];
  return schedule->by_rank[rank];
}

gboolean
gantry_annealer_step (GantryAnnealer *annealer)
{
  GantrySchedule *schedule = annealer->schedule;
  GantryMoveContext *context = annealer->context;

  if (annealer->work >= annealer->next_refresh)
    {
      gantry_slack_table_refresh (context->table);
      annealer->next_refresh = annealer->work + REFRESH_PASSES * schedule->scope->n_movable;
    }

  /* With the rise to be tolerated drawn first, a bad move can be given up half timed. */
  double limit = -annealer->temperature * log (1 - gantry_random_unit (context->random));
  GantryMoveRecord *record = next_move (annealer);
  gint64 work = schedule->work;

  gantry_schedule_begin (schedule);

  gboolean taken = record->move (context, draw_operation (annealer), limit);

  if (taken)
    {
      gantry_schedule_commit (schedule);
      gantry_snapshot_follow (annealer->snapshot);
    }
  else
    gantry_schedule_undo (schedule);
  schedule->work += 4;
  record->work += (schedule->work - work) / record->share;

  if (GANTRY_SELF_CHECK && taken)
    gantry_schedule_verify (schedule);
  return taken;
}

gboolean
gantry_annealer_spend (GantryAnnealer *annealer)
{
  gint64 work = annealer->schedule->work;

  annealer->schedule->work = 0;
  annealer->work += work;
  return gantry_thread_spend (annealer->thread, work);
}
