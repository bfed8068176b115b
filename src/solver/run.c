/* A run as its caller sees it. */

#include "config.h"

#include <glib/gi18n.h>
#include <math.h>

#include "model/error.h"
#include "model/plan/hold-back.h"
#include "model/plan/risk.h"
#include "solver/run-method.h"
#include "solver/run-private.h"

#define DEFAULT_PATIENCE 60.0
#define MAX_THREADS 256

static const GantryMethod *
complete_settings (GantrySettings *settings, const GantryProblem *problem, GError **error)
{
  gboolean front = settings->second != GANTRY_OBJECTIVE_NONE;
  const GantryMethod *method = gantry_method_find (
      settings->method, front ? GANTRY_METHOD_FRONT : GANTRY_METHOD_PLAN, error);

  if (method == NULL || !gantry_method_check_parameters (method, settings, error))
    return NULL;

  settings->method = gantry_intern (method->name);
  if (settings->objective == GANTRY_OBJECTIVE_NONE)
    settings->objective = gantry_problem_default_objective (problem);
  if (settings->idle == GANTRY_IDLE_DEFAULT)
    settings->idle =
        settings->hold_back != GANTRY_HOLD_BACK_OFF && !front ? GANTRY_IDLE_ALLOWED : method->idle;
  if (settings->threads <= 0)
    settings->threads = (int) g_get_num_processors ();
  settings->threads = MIN (settings->threads, MAX_THREADS);

  if (settings->hold_back != GANTRY_HOLD_BACK_OFF && settings->idle == GANTRY_IDLE_NEVER && !front)
    {
      g_set_error_literal (error, GANTRY_ERROR, GANTRY_ERROR_USAGE,
                           _ ("Jobs cannot be held back while idle time is forbidden."));
      return NULL;
    }
  if (settings->allow_for_delays && !front && !g_str_equal (method->name, "auto")
      && gantry_problem_is_uncertain (problem))
    {
      g_set_error (error, GANTRY_ERROR, GANTRY_ERROR_UNSUITED,
                   _ ("The method %s cannot allow for delays. Only auto can."), method->name);
      return NULL;
    }
  if (settings->objective == settings->second)
    {
      g_set_error_literal (error, GANTRY_ERROR, GANTRY_ERROR_USAGE,
                           _ ("A trade-off needs two different objectives."));
      return NULL;
    }
  return gantry_method_fits (method, problem, settings, error) ? method : NULL;
}

GantryRun *
gantry_run_new (const GantryProblem *problem, const GantrySettings *settings, GError **error)
{
  GantrySettings complete = *settings;
  const GantryMethod *method = complete_settings (&complete, problem, error);

  if (method == NULL)
    return NULL;

  GantryRun *run = g_atomic_rc_box_new0 (GantryRun);

  run->problem = gantry_problem_ref (problem);
  run->method = method;
  run->settings = complete;
  run->patience = DEFAULT_PATIENCE;
  run->front = g_ptr_array_new_with_free_func ((GDestroyNotify) gantry_plan_unref);
  run->bound = GANTRY_NO_BOUND;
  run->trace = gantry_trace_new (method->name, complete.objective);
  run->sample = (GantrySample){ 0, NAN, NAN, NAN, NULL };
  g_mutex_init (&run->lock);
  return run;
}

GantryRun *
gantry_run_ref (GantryRun *run)
{
  return g_atomic_rc_box_acquire (run);
}

static void
clear_run (gpointer data)
{
  GantryRun *run = data;

  g_mutex_clear (&run->lock);
  g_clear_error (&run->refusal);
  g_free (run->new_jobs);
  g_clear_pointer (&run->start, gantry_plan_unref);
  g_clear_pointer (&run->best, gantry_plan_unref);
  g_ptr_array_unref (run->front);
  gantry_trace_unref (run->trace);
  gantry_problem_unref (run->problem);
}

void
gantry_run_unref (GantryRun *run)
{
  g_atomic_rc_box_release_full (run, clear_run);
}

void
gantry_run_set_start (GantryRun *run, const GantryPlan *plan)
{
  g_return_if_fail (plan == NULL || plan->problem->fingerprint == run->problem->fingerprint);

  g_clear_pointer (&run->start, gantry_plan_unref);
  run->start = plan != NULL ? gantry_plan_ref (plan) : NULL;
}

void
gantry_run_go_on_from (GantryRun *run, const GantryOutcome *start)
{
  gantry_run_set_start (run, start->plan);
  g_free (run->new_jobs);
  run->new_jobs = g_memdup2 (start->new_jobs, run->problem->n_jobs * sizeof (gboolean));
}

void
gantry_run_set_patience (GantryRun *run, double seconds)
{
  run->patience = seconds;
}

void
gantry_run_set_notify (GantryRun *run, GantryRunNotify notify, gpointer data)
{
  run->notify = notify;
  run->notify_data = data;
}

/* Under early-tardy, whose value only the last steps make, the other steps follow them. */
static void
hold_back (GantryRun *run)
{
  const GantrySettings *settings = &run->settings;
  gboolean asked = settings->hold_back != GANTRY_HOLD_BACK_OFF;

  if (run->best == NULL || settings->idle == GANTRY_IDLE_NEVER
      || run->method->kind != GANTRY_METHOD_PLAN
      || !(asked
           || (settings->objective == GANTRY_OBJECTIVE_EARLY_TARDY && run->method->source == NULL)))
    return;

  g_autoptr (GantryPlan) held = gantry_plan_hold_back (run->best, settings->hold_back,
                                                       run->start != NULL ? settings->freeze : 0);

  gantry_run_replace (run, held);
}

/* The search sets up early wherever that costs nothing, which may keep a mould idle for days. */
static void
put_off_setups (GantryRun *run)
{
  if (run->best == NULL || run->method->kind != GANTRY_METHOD_PLAN || run->settings.allow_for_delays
      || !(run->problem->features & GANTRY_FEATURE_TOOLS))
    return;

  g_autoptr (GantryPlan) plan =
      gantry_plan_put_off_setups (run->best, run->start != NULL ? run->settings.freeze : 0);

  gantry_run_replace (run, plan);
}

gboolean
gantry_run_execute (GantryRun *run, GError **error)
{
  g_return_val_if_fail (run->began == 0, FALSE);

  run->began = g_get_monotonic_time ();
  if (run->problem->n_open > 0)
    run->method->solve (run);
  else if (gantry_run_offer_order (run, NULL, NULL, NULL))
    gantry_run_raise_bound (run, run->best->costs[run->settings.objective]);
  hold_back (run);
  put_off_setups (run);
  run->ended = g_get_monotonic_time ();

  /* A broken rule is a fault of the method, and no other plan of its making excuses it. */
  if (run->best != NULL && !g_error_matches (run->refusal, GANTRY_ERROR, GANTRY_ERROR_BAD_PLAN))
    return TRUE;
  if (run->refusal == NULL)
    return gantry_fail (error, GANTRY_ERROR_IMPOSSIBLE,
                        _ ("No plan was found that fits into the machines’ working time."));
  g_propagate_error (error, g_error_copy (run->refusal));
  return FALSE;
}

void
gantry_run_stop (GantryRun *run)
{
  run->stopped = TRUE;
}

static GantryOrigin
describe_origin (GantryRun *run)
{
  return (GantryOrigin){
    .method = run->settings.method,
    .objective = run->settings.objective,
    .idle = run->settings.idle,
    .lower_bound = GANTRY_NO_BOUND,
    .seconds = gantry_run_get_seconds (run),
  };
}

GantryOutcome *
gantry_run_dup_outcome (GantryRun *run)
{
  g_autoptr (GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new (&run->lock);

  if (run->best == NULL)
    return NULL;

  g_autoptr (GantryTrace) trace = gantry_trace_copy (run->trace);
  GantryOrigin origin = describe_origin (run);
  GantrySample latest = run->sample;

  origin.lower_bound = run->bound;
  origin.optimal = run->proven;
  origin.scratch_gain = run->scratch_gain;
  origin.holds_back = run->settings.hold_back != GANTRY_HOLD_BACK_OFF;
  latest.seconds = origin.seconds;
  gantry_trace_add (trace, latest);
  return gantry_outcome_new (run->best, origin, trace);
}

GPtrArray *
gantry_run_dup_front (GantryRun *run)
{
  g_autoptr (GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new (&run->lock);
  GPtrArray *front = g_ptr_array_new_with_free_func ((GDestroyNotify) gantry_outcome_unref);
  GantryOrigin origin = describe_origin (run);

  for (guint i = 0; i < run->front->len; i++)
    g_ptr_array_add (front, gantry_outcome_new (run->front->pdata[i], origin, NULL));
  return front;
}

double
gantry_run_get_time_limit (const GantryRun *run)
{
  return gantry_run_has_budget (run) ? run->settings.seconds : run->patience;
}

double
gantry_run_get_progress (GantryRun *run)
{
  double limit = gantry_run_get_time_limit (run);
  double progress = run->ended != 0 ? 1 : run->progress;

  if (limit > 0)
    progress = fmax (progress, gantry_run_get_seconds (run) / limit);
  if (run->settings.work > 0)
    progress = fmax (progress, (double) run->work / (double) run->settings.work);
  return fmin (progress, 1);
}

double
gantry_run_get_seconds (GantryRun *run)
{
  gint64 began = run->began;
  gint64 ended = run->ended;

  if (began == 0)
    return 0;
  return (double) ((ended != 0 ? ended : g_get_monotonic_time ()) - began) / G_USEC_PER_SEC;
}

GantryMeanWidths
gantry_run_get_mean_widths (const GantryRun *run)
{
  return run->mean_widths;
}

const GantrySettings *
gantry_run_get_settings (const GantryRun *run)
{
  return &run->settings;
}

const GantryProblem *
gantry_run_get_problem (const GantryRun *run)
{
  return run->problem;
}

GantryOutcome *
gantry_solve (const GantryProblem *problem, const GantrySettings *settings, GError **error)
{
  g_autoptr (GantryRun) run = gantry_run_new (problem, settings, error);

  if (run == NULL || !gantry_run_execute (run, error))
    return NULL;
  return gantry_run_dup_outcome (run);
}
