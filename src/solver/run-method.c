/* A run as its method sees it. */

#include <math.h>

#include "model/error.h"
#include "model/plan/checker.h"
#include "solver/run-private.h"

/* A local search may note where it stands far more often than a plot can show. */
#define SECONDS_BETWEEN_NOTES 1e-4

gint64
gantry_run_get_integer (const GantryRun *run, const char *key, gint64 fallback)
{
  double value = gantry_run_get_real (run, key, NAN);

  return isnan (value) ? fallback : (gint64) value;
}

double
gantry_run_get_real (const GantryRun *run, const char *key, double fallback)
{
  const GantryParameter *parameter = gantry_method_find_parameter (run->method, key);

  return parameter ? gantry_parameter_get_real (parameter, &run->settings, fallback) : fallback;
}

int
gantry_run_get_choice (const GantryRun *run, const char *key, int fallback)
{
  const GantryParameter *parameter = gantry_method_find_parameter (run->method, key);

  return parameter ? gantry_parameter_get_choice (parameter, &run->settings, fallback) : fallback;
}

const GantryPlan *
gantry_run_get_start (const GantryRun *run)
{
  return run->start;
}

const gboolean *
gantry_run_get_new_jobs (const GantryRun *run)
{
  return run->new_jobs;
}

gboolean
gantry_run_has_budget (const GantryRun *run)
{
  return run->settings.seconds > 0 || run->settings.work > 0;
}

gboolean
gantry_run_spend (GantryRun *run, gint64 work)
{
  gint64 total = atomic_fetch_add (&run->work, work) + work;
  double limit = gantry_run_get_time_limit (run);

  return !run->stopped && (!run->proven || run->takes_ties)
         && (run->settings.work <= 0 || total < run->settings.work)
         && (limit <= 0 || gantry_run_get_seconds (run) < limit);
}

gboolean
gantry_run_is_stopped (const GantryRun *run)
{
  return run->stopped;
}

void
gantry_run_take_ties (GantryRun *run)
{
  run->takes_ties = TRUE;
}

static gboolean
seeks_front (const GantryRun *run)
{
  return run->settings.second != GANTRY_OBJECTIVE_NONE;
}

static double
value_of (const GantryRun *run, GantryCost cost)
{
  return gantry_objective_value (run->settings.objective, cost, run->problem->n_jobs);
}

static gboolean
cannot_be_negative (GantryObjective objective)
{
  return objective != GANTRY_OBJECTIVE_MAKESPAN && objective != GANTRY_OBJECTIVE_MEAN_FLOWTIME
         && objective != GANTRY_OBJECTIVE_MAX_LATENESS;
}

/* After a better plan or bound, with the lock held. */
static void
record_gain (GantryRun *run)
{
  if (run->best == NULL)
    return;

  GantryCost cost = run->best->costs[run->settings.objective];

  if (cost == 0 && cannot_be_negative (run->settings.objective))
    run->bound = 0;
  run->proven = cost == run->bound && run->best->n_conflicts == 0 && !seeks_front (run);

  run->sample.seconds = gantry_run_get_seconds (run);
  run->sample.best = value_of (run, cost);
  run->sample.bound = run->bound != GANTRY_NO_BOUND ? value_of (run, run->bound) : NAN;
  gantry_trace_add (run->trace, run->sample);
}

static void
notify (const GantryRun *run)
{
  if (run->notify != NULL)
    run->notify (run->notify_data);
}

/* Whether @a is at least as good as @b in both objectives. Conflicts come before either. */
static gboolean
covers (const GantryRun *run, const GantryPlan *a, const GantryPlan *b)
{
  return gantry_plan_compare (a, b, run->settings.objective) <= 0
         && gantry_plan_compare (a, b, run->settings.second) <= 0;
}

static gboolean
extend_front (GantryRun *run, const GantryPlan *plan)
{
  GPtrArray *front = run->front;
  guint place = 0;

  for (guint i = 0; i < front->len; i++)
    if (covers (run, front->pdata[i], plan)
        && !(run->takes_ties && covers (run, plan, front->pdata[i])))
      return FALSE;

  for (guint i = front->len; i-- > 0;)
    if (covers (run, plan, front->pdata[i]))
      g_ptr_array_remove_index (front, i);
  while (place < front->len
         && gantry_plan_compare (front->pdata[place], plan, run->settings.objective) < 0)
    place++;
  g_ptr_array_insert (front, (int) place, gantry_plan_ref (plan));
  return TRUE;
}

static gboolean
keep (GantryRun *run, const GantryPlan *plan)
{
  g_autoptr (GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new (&run->lock);
  int verdict = run->best ? gantry_plan_compare (plan, run->best, run->settings.objective) : -1;

  if (seeks_front (run) ? !extend_front (run, plan) : verdict > (run->takes_ties ? 0 : -1))
    return FALSE;

  if (verdict <= 0)
    {
      GantryPlan *best = gantry_plan_ref (plan);

      g_clear_pointer (&run->best, gantry_plan_unref);
      run->best = best;
    }
  if (verdict < 0)
    record_gain (run);
  return TRUE;
}

void
gantry_run_refuse (GantryRun *run, GError *error)
{
  g_autoptr (GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new (&run->lock);

  if (error->code == GANTRY_ERROR_BAD_PLAN)
    g_clear_error (&run->refusal);
  if (run->refusal == NULL)
    run->refusal = g_steal_pointer (&error);
  g_clear_error (&error);
}

static gboolean
accept_plan (GantryRun *run, const GantryPlan *plan)
{
  gboolean kept = keep (run, plan);

  if (kept)
    notify (run);
  return kept;
}

gboolean
gantry_run_offer (GantryRun *run, const GantryPlan *plan)
{
  GError *error = NULL;

  /* Every plan has passed the checker, but not against this run's rule on idle time. */
  if (run->settings.idle == GANTRY_IDLE_ALLOWED
      || gantry_plan_check (plan, run->settings.idle, &error))
    return accept_plan (run, plan);
  gantry_run_refuse (run, error);
  return FALSE;
}

void
gantry_run_replace (GantryRun *run, const GantryPlan *plan)
{
  g_mutex_lock (&run->lock);

  GantryPlan *old = run->best;

  run->best = gantry_plan_ref (plan);
  gantry_plan_unref (old);
  record_gain (run);
  g_mutex_unlock (&run->lock);
  notify (run);
}

void
gantry_run_note_scratch_cost (GantryRun *run, GantryCost cost)
{
  g_autoptr (GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new (&run->lock);

  run->scratch_gain = MAX (run->best->costs[run->settings.objective] - cost, 0);
}

gboolean
gantry_run_offer_order (GantryRun *run, const int *order, const int *machines,
                        const GantryMinutes *not_before)
{
  GError *error = NULL;
  g_autoptr (GantryPlan) plan = gantry_plan_new (run->problem, order, machines, not_before, &error);

  if (plan != NULL)
    return not_before != NULL ? gantry_run_offer (run, plan) : accept_plan (run, plan);
  gantry_run_refuse (run, error);
  return FALSE;
}

GantryPlan *
gantry_run_dup_best (GantryRun *run)
{
  g_autoptr (GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new (&run->lock);

  return run->best != NULL ? gantry_plan_ref (run->best) : NULL;
}

void
gantry_run_raise_bound (GantryRun *run, GantryCost bound)
{
  g_mutex_lock (&run->lock);

  gboolean higher = bound > run->bound;

  if (higher)
    {
      run->bound = bound;
      record_gain (run);
    }
  g_mutex_unlock (&run->lock);
  if (higher)
    notify (run);
}

void
gantry_run_note (GantryRun *run, GantryCost current, const char *phase)
{
  g_autoptr (GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new (&run->lock);
  double seconds = gantry_run_get_seconds (run);
  gboolean new_phase = g_strcmp0 (phase, run->sample.phase) != 0;

  run->sample.current = value_of (run, current);
  if (new_phase)
    run->sample.phase = gantry_intern (phase);
  if (run->best != NULL && (new_phase || seconds - run->sample.seconds >= SECONDS_BETWEEN_NOTES))
    {
      run->sample.seconds = seconds;
      gantry_trace_add (run->trace, run->sample);
    }
}

void
gantry_run_set_progress (GantryRun *run, double fraction)
{
  run->progress = fraction;
}

void
gantry_run_set_mean_widths (GantryRun *run, GantryMeanWidths widths)
{
  run->mean_widths = widths;
}
