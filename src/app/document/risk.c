/* The risk of the shown plan, simulated on another thread, one plan at a time. */

#include "app/document/private.h"

const GantryRisk *
gantry_document_get_risk (GantryDocument *self)
{
  const GantryOutcome *shown = gantry_document_get_shown (self);

  return self->risk != NULL && shown != NULL && self->risk->plan == shown->plan ? self->risk : NULL;
}

static void
simulate (GTask *task, gpointer source, gpointer plan, GCancellable *cancellable)
{
  g_task_return_pointer (
      task, gantry_risk_new (plan, gantry_risk_suggest_runs (plan), GANTRY_DEFAULT_SEED),
      (GDestroyNotify) gantry_risk_unref);
}

static void
on_simulated (GObject *source, GAsyncResult *result, gpointer data)
{
  g_autoptr (GantryDocument) self = data;

  g_clear_pointer (&self->risk, gantry_risk_unref);
  self->risk = g_task_propagate_pointer (G_TASK (result), NULL);
  self->simulating = FALSE;
  if (gantry_document_get_risk (self) != NULL)
    g_signal_emit_by_name (self, "risk-changed");
  else
    gantry_document_assess_risk (self);
}

void
gantry_document_assess_risk (GantryDocument *self)
{
  const GantryOutcome *shown = gantry_document_get_shown (self);

  if (self->simulating || shown == NULL || gantry_document_is_running (self)
      || gantry_document_get_risk (self) != NULL
      || !gantry_problem_is_uncertain (shown->plan->problem))
    return;

  g_autoptr (GTask) task = g_task_new (NULL, NULL, on_simulated, g_object_ref (self));

  self->simulating = TRUE;
  g_task_set_task_data (task, gantry_plan_ref (shown->plan), (GDestroyNotify) gantry_plan_unref);
  g_task_run_in_thread (task, simulate);
}
