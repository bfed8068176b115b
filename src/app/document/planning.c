/* A document's runs. A run always works on the present problem: an edit ends it, and another goes
 * on from its best plan. */

#include "config.h"

#include "app/document/private.h"

#include <glib/gi18n.h>

#define PATIENCE_SECONDS 10.0
#define IMPROVE_SECONDS 30.0

static void
collect_progress (GantryDocument *self, GantryRun *run)
{
  if (self->purpose == GANTRY_PURPOSE_FRONT)
    {
      g_clear_pointer (&self->live_front, g_ptr_array_unref);
      self->live_front = gantry_run_dup_front (run);
      return;
    }

  g_autoptr (GantryOutcome) before = g_steal_pointer (&self->live);

  self->live = gantry_run_dup_outcome (run);
  if (self->live != NULL
      && (before == NULL || before->plan != self->live->plan
          || before->origin.lower_bound != self->live->origin.lower_bound))
    g_signal_emit_by_name (self, "plan-changed");
}

static void
on_advanced (GantryRun *run, gpointer data)
{
  collect_progress (data, run);
  g_signal_emit_by_name (data, "progress");
}

static void
keep_front (GantryDocument *self, GantryRun *run)
{
  const GantrySettings *settings = gantry_run_get_settings (run);
  g_autoptr (GPtrArray) front = gantry_run_dup_front (run);
  GantryProject *project = gantry_document_begin_edit (self);

  gantry_project_keep_front (project, front, settings->objective, settings->second);
  gantry_history_commit (self->history, project, _ ("Find trade-offs"));
  gantry_document_announce_change (self, NULL);
}

static void
keep_plan (GantryDocument *self, GantryRun *run)
{
  g_autoptr (GantryOutcome) outcome = gantry_run_dup_outcome (run);
  GantryProject *project = gantry_document_begin_edit (self);

  gantry_project_adopt (project, outcome);
  if (self->purpose == GANTRY_PURPOSE_FOLLOW_EDIT || self->purpose == GANTRY_PURPOSE_EXAMPLE)
    gantry_history_amend (self->history, project);
  else
    gantry_history_commit (self->history, project, C_ ("undo step", "Plan"));
  if (self->purpose == GANTRY_PURPOSE_EXAMPLE && self->file == NULL)
    gantry_history_mark_saved (self->history);
  gantry_document_announce_change (self, outcome);
}

static void
on_finished (GantryRun *finished, const GError *error, gpointer data)
{
  GantryDocument *self = data;
  g_autoptr (GantryRun) run = gantry_run_ref (finished);

  if (error != NULL)
    {
      gantry_document_toast (self, "%s", error->message);
      gantry_document_abandon_run (self);
      return;
    }

  gantry_document_drop_run (self);
  if (self->purpose == GANTRY_PURPOSE_FRONT)
    keep_front (self, run);
  else
    keep_plan (self, run);
  gantry_document_announce_run (self);
}

static gboolean
can_plan (GantryDocument *self)
{
  return self->problem != NULL && self->problem->n_jobs > 0;
}

static void
explain_refusal (GantryDocument *self)
{
  if (self->faults->len == 0)
    {
      gantry_document_toast (self, _ ("There is nothing to plan yet. Add a job first."));
      return;
    }

  const GantryFault *fault = &g_array_index (self->faults, GantryFault, 0);

  gantry_document_toast (self, _ ("Cannot plan: %s"), fault->message);
  gantry_document_reveal_row (self, fault);
}

static void
start_run (GantryDocument *self, const GantrySettings *settings, GantryPurpose purpose)
{
  static const GantryRunWorkerCallbacks callbacks = { on_advanced, on_finished };
  g_autoptr (GError) error = NULL;

  gantry_document_finish_retiming (self);
  if (!can_plan (self))
    {
      explain_refusal (self);
      return;
    }

  g_autoptr (GantryRun) run = gantry_run_new (self->problem, settings, &error);

  if (run == NULL)
    {
      gantry_document_toast (self, _ ("Cannot plan: %s"), error->message);
      return;
    }

  if (gantry_document_get_outcome (self) != NULL)
    gantry_run_go_on_from (run, gantry_document_get_outcome (self));
  gantry_run_set_patience (run, PATIENCE_SECONDS);
  gantry_document_abandon_run (self);
  if (purpose != GANTRY_PURPOSE_FRONT && self->preview.outcome != NULL)
    gantry_document_set_preview (self, NULL, NULL);
  gantry_document_propose (self, NULL, NULL, NULL);

  self->purpose = purpose;
  self->worker = gantry_run_worker_new (run, &callbacks, self);
  gantry_document_announce_run (self);
}

static void
start_planning (GantryDocument *self, GantryPurpose purpose)
{
  GantrySettings settings = gantry_document_get_latest (self)->settings;

  settings.second = GANTRY_OBJECTIVE_NONE;
  settings.from_scratch = purpose == GANTRY_PURPOSE_FROM_SCRATCH;
  if (purpose == GANTRY_PURPOSE_IMPROVE)
    {
      settings.min_gain = 0;

      /* Another seed, or the search would walk the path that it has just come by. */
      settings.seed += g_random_int ();
      settings.method = NULL;
      settings.n_parameters = 0;
      settings.work = 0;
      settings.seconds = MAX (settings.seconds, IMPROVE_SECONDS);
    }
  start_run (self, &settings, purpose);
}

void
gantry_document_plan (GantryDocument *self)
{
  start_planning (self, GANTRY_PURPOSE_PLAN);
}

void
gantry_document_plan_from_scratch (GantryDocument *self)
{
  start_planning (self, GANTRY_PURPOSE_FROM_SCRATCH);
}

void
gantry_document_plan_example (GantryDocument *self)
{
  start_planning (self, GANTRY_PURPOSE_EXAMPLE);
}

void
gantry_document_keep_improving (GantryDocument *self)
{
  start_planning (self, GANTRY_PURPOSE_IMPROVE);
}

void
gantry_document_find_front (GantryDocument *self, const GantrySettings *settings)
{
  g_return_if_fail (settings->second != GANTRY_OBJECTIVE_NONE);

  start_run (self, settings, GANTRY_PURPOSE_FRONT);
}

/* Whether a run for @before would be wrong for @after. */
static gboolean
calls_for_new_plan (const GantryProject *before, const GantryProject *after)
{
  GantrySettings settings = before->settings;

  settings.replan = after->settings.replan;
  return !gantry_settings_equal (&settings, &after->settings)
         || !gantry_project_equal_shop (before, after);
}

/* Puts @project in the history, and ends a run that it outdates. Returns whether it did. */
static gboolean
record_edit (GantryDocument *self, GantryProject *project, const char *label)
{
  gboolean matters = calls_for_new_plan (gantry_document_get_latest (self), project);
  gboolean was_running = self->worker != NULL;
  gboolean goes_on = was_running || self->run_is_due;

  if (was_running)
    self->front_settings = *gantry_document_get_run_settings (self);
  if (was_running
      && (self->purpose == GANTRY_PURPOSE_FOLLOW_EDIT || self->purpose == GANTRY_PURPOSE_EXAMPLE))
    self->purpose = GANTRY_PURPOSE_PLAN;
  if (matters)
    {
      gantry_document_drop_run (self);
      self->run_is_due = goes_on || project->settings.replan;
      if (project->settings.replan && !(goes_on && self->purpose == GANTRY_PURPOSE_FRONT))
        self->purpose = GANTRY_PURPOSE_FOLLOW_EDIT;
    }
  gantry_history_commit (self->history, project, label);
  return matters && was_running;
}

void
gantry_document_resume_run (GantryDocument *self)
{
  gboolean is_due = self->run_is_due && can_plan (self);

  self->run_is_due = FALSE;
  if (is_due && self->purpose == GANTRY_PURPOSE_FRONT)
    gantry_document_find_front (self, &self->front_settings);
  else if (is_due)
    start_planning (self, self->purpose);
}

void
gantry_document_commit (GantryDocument *self, GantryProject *project, const char *label)
{
  gantry_document_commit_planned (self, project, NULL, label);
}

void
gantry_document_commit_planned (GantryDocument *self, GantryProject *project,
                                const GantryOutcome *outcome, const char *label)
{
  gboolean ended_run = record_edit (self, project, label);

  /* A plan that was made during a retiming knows nothing of the edit before this one. */
  gantry_document_announce_change (self, self->retiming ? NULL : outcome);
  if (ended_run)
    gantry_document_announce_run (self);
}

void
gantry_document_commit_soon (GantryDocument *self, GantryProject *project, const char *label)
{
  gboolean ended_run = record_edit (self, project, label);

  gantry_document_announce_change_soon (self);
  if (ended_run)
    gantry_document_announce_run (self);
}

void
gantry_document_stop (GantryDocument *self)
{
  if (self->worker != NULL)
    gantry_run_worker_stop (self->worker);
}

gboolean
gantry_document_drop_run (GantryDocument *self)
{
  gboolean was_running = self->worker != NULL;

  self->run_is_due = FALSE;
  g_clear_pointer (&self->worker, gantry_run_worker_free);
  g_clear_pointer (&self->live, gantry_outcome_unref);
  g_clear_pointer (&self->live_front, g_ptr_array_unref);
  return was_running;
}

void
gantry_document_abandon_run (GantryDocument *self)
{
  if (!gantry_document_drop_run (self))
    return;

  g_signal_emit_by_name (self, "plan-changed");
  gantry_document_announce_run (self);
}

gboolean
gantry_document_is_running (GantryDocument *self)
{
  return self->worker != NULL;
}

double
gantry_document_get_progress (GantryDocument *self)
{
  return self->worker != NULL ? gantry_run_get_progress (gantry_run_worker_get_run (self->worker))
                              : 0;
}

const GantrySettings *
gantry_document_get_run_settings (GantryDocument *self)
{
  if (self->worker == NULL)
    return NULL;
  return gantry_run_get_settings (gantry_run_worker_get_run (self->worker));
}

const GantryTrace *
gantry_document_get_trace (GantryDocument *self)
{
  const GantrySavedPlan *saved = gantry_document_get_project (self)->plan;

  if (self->live != NULL)
    return self->live->trace;
  return saved != NULL ? saved->trace : NULL;
}

const GPtrArray *
gantry_document_get_live_front (GantryDocument *self)
{
  return self->live_front;
}
