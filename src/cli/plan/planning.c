#include "config.h"

#include "cli/plan/planning.h"

#include <glib/gi18n.h>
#include <signal.h>
#include <time.h>

#include "cli/plan/progress.h"
#include "model/platform.h"

#define PROGRESS_INTERVAL (G_USEC_PER_SEC / 10)

/* What the signal handler needs. */
static GantryRun *running;
static volatile time_t interrupted_at;

/* timeout(1) sends its signal twice, so only one that comes later counts as a second. */
static void
on_interrupt (int number)
{
  GantryRun *run = g_atomic_pointer_get (&running);
  time_t now = time (NULL);

  if (interrupted_at == 0)
    interrupted_at = now;
  if (run != NULL)
    gantry_run_stop (run);
  if (now - interrupted_at > 1)
    {
      signal (number, SIG_DFL);
      raise (number);
    }
}

static char *
describe_progress (GantryRun *run)
{
  g_autoptr (GantryOutcome) best = gantry_run_dup_outcome (run);
  const GantrySettings *settings = gantry_run_get_settings (run);
  double seconds = gantry_run_get_seconds (run);

  if (settings->second != GANTRY_OBJECTIVE_NONE)
    {
      g_autoptr (GPtrArray) front = gantry_run_dup_front (run);

      return g_strdup_printf (
          ngettext ("%.0f s, %u trade-off", "%.0f s, %u trade-offs", front->len), seconds,
          front->len);
    }
  if (best == NULL)
    return g_strdup_printf (_ ("%.0f s, no plan yet"), seconds);

  g_autofree char *value = gantry_objective_word (
      settings->objective, gantry_plan_value (best->plan, settings->objective),
      best->plan->problem->clock);

  return g_strdup_printf (_ ("%.0f s, best %s. Ctrl+C keeps it."), seconds, value);
}

typedef struct
{
  GantryRun *run;
  GAsyncQueue *ended; /* Is sent something when the run has. */
} Watch;

static gpointer
watch_run (gpointer data)
{
  Watch *watch = data;

  while (g_async_queue_timeout_pop (watch->ended, PROGRESS_INTERVAL) == NULL)
    {
      g_autofree char *text = describe_progress (watch->run);

      gantry_cli_show_progress (gantry_run_get_progress (watch->run), text);
    }
  gantry_cli_clear_progress ();
  return NULL;
}

static gboolean
execute_watched (GantryRun *run, GError **error)
{
  if (gantry_platform_count_columns () == 0)
    return gantry_run_execute (run, error);

  g_autoptr (GAsyncQueue) ended = g_async_queue_new ();
  Watch watch = { run, ended };
  GThread *thread = g_thread_new ("progress", watch_run, &watch);
  gboolean done = gantry_run_execute (run, error);

  g_async_queue_push (ended, run);
  g_thread_join (thread);
  return done;
}

gboolean
gantry_cli_execute (GantryRun *run, GError **error)
{
  g_atomic_pointer_set (&running, run);
  gantry_platform_catch_interrupt (on_interrupt);

  gboolean done = execute_watched (run, error);

  g_atomic_pointer_set (&running, NULL);
  if (interrupted_at == 0)
    gantry_platform_catch_interrupt (NULL);
  return done;
}

static void
start_from_saved_plan (GantryRun *run, const GantrySavedPlan *saved)
{
  g_autoptr (GError) error = NULL;
  gboolean stale;
  g_autoptr (GantryOutcome) start =
      gantry_outcome_restore (saved, gantry_run_get_problem (run), &stale, &error);

  if (start != NULL)
    {
      gantry_run_go_on_from (run, start);
      return;
    }

  g_autofree char *message = g_strdup_printf (
      _ ("The saved plan is of no use, so planning starts afresh. %s"), error->message);

  gantry_cli_warn (message);
}

GantryRun *
gantry_cli_run_new (const GantryProject *project, const GantrySettings *settings, GError **error)
{
  g_autoptr (GantryProblem) problem = gantry_problem_new (project, error);
  GantryRun *run = problem != NULL ? gantry_run_new (problem, settings, error) : NULL;
  gboolean goes_on = project->plan != NULL && run != NULL
                     && g_str_equal (gantry_run_get_settings (run)->method, "auto");

  if (goes_on)
    start_from_saved_plan (run, project->plan);
  else if (run != NULL && settings->freeze > 0)
    gantry_cli_warn (_ ("Nothing is frozen: that takes a saved plan and the method auto."));
  return run;
}

GantryOutcome *
gantry_cli_solve (const GantryProject *project, const GantryCliOptions *options, GError **error)
{
  GantrySettings settings = gantry_cli_settings (options, project);
  g_autoptr (GantryRun) run = gantry_cli_run_new (project, &settings, error);

  return run != NULL && gantry_cli_execute (run, error) ? gantry_run_dup_outcome (run) : NULL;
}

/* A budget or a seed alone says how to plan should the need arise, and does not ask for it. */
static gboolean
asks_for_new_plan (const GantrySettings *given)
{
  return given->method != NULL || given->objective != GANTRY_OBJECTIVE_NONE
         || given->idle != GANTRY_IDLE_DEFAULT || given->n_parameters > 0 || given->from_scratch
         || given->hold_back != GANTRY_HOLD_BACK_OFF;
}

GantryOutcome *
gantry_cli_get_plan (const GantryProject *project, const GantryCliOptions *options, GError **error)
{
  if (project->plan == NULL || asks_for_new_plan (&options->given))
    return gantry_cli_solve (project, options, error);

  g_autoptr (GantryProblem) problem = gantry_problem_new (project, error);
  gboolean stale = FALSE;

  if (problem == NULL)
    return NULL;

  g_autoptr (GantryOutcome) saved = gantry_outcome_restore (project->plan, problem, &stale, NULL);

  if (saved != NULL && !stale)
    return g_steal_pointer (&saved);
  gantry_cli_warn (_ ("The saved plan is out of date, so the project is planned again."));
  return gantry_cli_solve (project, options, error);
}
