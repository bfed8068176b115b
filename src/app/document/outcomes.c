/* What follows from a document's project: its problem or faults, and the plans that are shown. */

#include "config.h"

#include "app/document/private.h"

static void
set_outcome (GantryOutcome **place, const GantryOutcome *outcome)
{
  GantryOutcome *kept = outcome != NULL ? gantry_outcome_ref (outcome) : NULL;

  g_clear_pointer (place, gantry_outcome_unref);
  *place = kept;
}

static void
set_named (GantryNamedOutcome *named, const GantryOutcome *outcome, const char *name)
{
  char *kept = outcome != NULL ? g_strdup (name) : NULL;

  set_outcome (&named->outcome, outcome);
  g_free (named->name);
  named->name = kept;
}

static void
clear_proposal (GantryProposal *proposal)
{
  g_clear_pointer (&proposal->project, gantry_project_free);
  g_clear_pointer (&proposal->outcome, gantry_outcome_unref);
  g_clear_pointer (&proposal->name, g_free);
}

static void
clear_problem (GantryDocument *self)
{
  g_clear_pointer (&self->clock, gantry_clock_unref);
  g_clear_pointer (&self->faults, g_array_unref);
  g_clear_pointer (&self->problem, gantry_problem_unref);
  set_named (&self->ghost, NULL, NULL);
}

void
gantry_document_clear_derived (GantryDocument *self)
{
  clear_problem (self);
  g_clear_pointer (&self->source, gantry_project_free);
  set_outcome (&self->outcome, NULL);
  set_outcome (&self->settled, NULL);
  set_outcome (&self->previous, NULL);
  set_named (&self->preview, NULL, NULL);
  clear_proposal (&self->proposal);
  g_clear_pointer (&self->doubts, g_array_unref);
  g_clear_pointer (&self->risk, gantry_risk_unref);
}

void
gantry_document_take_derivation (GantryDocument *self, GantryDerivation *derivation)
{
  g_clear_pointer (&self->source, gantry_project_free);
  self->source = g_steal_pointer (&derivation->project);
  g_clear_pointer (&self->doubts, g_array_unref);
  self->doubts = g_steal_pointer (&derivation->doubts);
  set_named (&self->preview, NULL, NULL);

  if (derivation->new_shop)
    {
      clear_problem (self);
      self->clock = g_steal_pointer (&derivation->clock);
      self->faults = g_steal_pointer (&derivation->faults);
      self->problem = g_steal_pointer (&derivation->problem);
    }
  if (!derivation->new_plan)
    return;

  set_outcome (&self->outcome, derivation->outcome);
  self->out_of_date = self->source->plan != NULL && (derivation->stale || self->outcome == NULL);
  if (self->outcome != NULL && !derivation->stale)
    {
      set_outcome (&self->previous, self->settled);
      set_outcome (&self->settled, self->outcome);
    }
}

const GantryClock *
gantry_document_get_clock (GantryDocument *self)
{
  return self->clock;
}

const GArray *
gantry_document_get_faults (GantryDocument *self)
{
  return self->faults;
}

const GArray *
gantry_document_get_doubts (GantryDocument *self)
{
  return self->doubts;
}

const GantryProblem *
gantry_document_get_problem (GantryDocument *self)
{
  return self->problem;
}

GantryObjective
gantry_document_get_objective (GantryDocument *self)
{
  GantryObjective objective = gantry_document_get_project (self)->settings.objective;

  if (objective != GANTRY_OBJECTIVE_NONE)
    return objective;
  if (self->problem == NULL || self->problem->n_jobs == 0)
    return GANTRY_OBJECTIVE_WEIGHTED_TARDINESS;
  return gantry_problem_default_objective (self->problem);
}

const GantryOutcome *
gantry_document_get_outcome (GantryDocument *self)
{
  return self->live != NULL ? self->live : self->outcome;
}

gboolean
gantry_document_is_out_of_date (GantryDocument *self)
{
  return self->live == NULL && self->out_of_date;
}

const GantryOutcome *
gantry_document_get_previous (GantryDocument *self)
{
  return gantry_document_get_outcome (self) == self->settled ? self->previous : self->settled;
}

void
gantry_document_set_preview (GantryDocument *self, const GantryOutcome *outcome, const char *name)
{
  g_return_if_fail (outcome == NULL || outcome->plan->problem == self->problem);

  set_named (&self->preview, outcome, name);
  gantry_document_propose (self, NULL, NULL, NULL);
  g_signal_emit_by_name (self, "plan-changed");
}

const GantryOutcome *
gantry_document_get_preview (GantryDocument *self)
{
  return self->preview.outcome;
}

const char *
gantry_document_get_preview_name (GantryDocument *self)
{
  return self->preview.name;
}

const GantryOutcome *
gantry_document_get_shown (GantryDocument *self)
{
  return self->preview.outcome != NULL ? self->preview.outcome : gantry_document_get_outcome (self);
}

void
gantry_document_set_ghost (GantryDocument *self, const GantryOutcome *outcome, const char *name)
{
  set_named (&self->ghost, outcome, name);
  g_signal_emit_by_name (self, "plan-changed");
}

const GantryOutcome *
gantry_document_get_ghost (GantryDocument *self)
{
  return self->ghost.outcome;
}

const char *
gantry_document_get_ghost_name (GantryDocument *self)
{
  return self->ghost.name;
}

void
gantry_document_propose (GantryDocument *self, const GantryProject *project,
                         const GantryOutcome *outcome, const char *name)
{
  GantryProposal old = self->proposal;

  if (outcome == NULL && old.outcome == NULL)
    return;

  self->proposal = (GantryProposal){ 0 };
  if (outcome != NULL)
    self->proposal = (GantryProposal){ project != NULL ? gantry_project_copy (project) : NULL,
                                       gantry_outcome_ref (outcome), g_strdup (name) };
  clear_proposal (&old);
  g_signal_emit_by_name (self, "proposal-changed");
}

const GantryProposal *
gantry_document_get_proposal (GantryDocument *self)
{
  return self->proposal.outcome != NULL ? &self->proposal : NULL;
}
