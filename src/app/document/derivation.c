#include "app/document/derivation.h"

GantryDerivation *
gantry_derivation_new (const GantryProject *project, const GantryProject *before,
                       const GantryProblem *problem, const GantryOutcome *known)
{
  GantryDerivation *derivation = g_new0 (GantryDerivation, 1);

  derivation->project = gantry_project_copy (project);
  derivation->before = before != NULL ? gantry_project_copy (before) : NULL;
  derivation->problem = problem != NULL ? gantry_problem_ref (problem) : NULL;
  derivation->known = known != NULL ? gantry_outcome_ref (known) : NULL;
  return derivation;
}

void
gantry_derivation_free (GantryDerivation *derivation)
{
  g_clear_pointer (&derivation->project, gantry_project_free);
  g_clear_pointer (&derivation->before, gantry_project_free);
  g_clear_pointer (&derivation->known, gantry_outcome_unref);
  g_clear_pointer (&derivation->problem, gantry_problem_unref);
  g_clear_pointer (&derivation->clock, gantry_clock_unref);
  g_clear_pointer (&derivation->faults, g_array_unref);
  g_clear_pointer (&derivation->doubts, g_array_unref);
  g_clear_pointer (&derivation->outcome, gantry_outcome_unref);
  g_free (derivation);
}

/* @revised are the jobs with new due dates or pins, or NULL when more has changed. */
static void
derive_problem (GantryDerivation *derivation, const GArray *revised)
{
  const GantryProject *project = derivation->project;
  g_autoptr (GantryProblem) old = g_steal_pointer (&derivation->problem);
  g_autoptr (GError) error = NULL;

  derivation->clock = gantry_project_new_clock (project);
  if (derivation->known != NULL)
    derivation->problem = gantry_problem_ref (derivation->known->plan->problem);
  else if (old != NULL && revised != NULL)
    derivation->problem = gantry_problem_revise (old, project, (const int *) revised->data,
                                                 (int) revised->len, &error);
  else
    derivation->problem = gantry_problem_new (project, &error);
  if (error == NULL)
    {
      derivation->faults = g_array_new (FALSE, FALSE, sizeof (GantryFault));
      return;
    }

  derivation->faults = gantry_problem_find_faults (project);
  if (derivation->faults->len == 0)
    {
      GantryFault whole = {
        GANTRY_ROW_JOB, -1, GANTRY_FIELD_SIZE, -1, -1, g_strdup (error->message)
      };

      g_array_append_val (derivation->faults, whole);
    }
}

static void
derive_outcome (GantryDerivation *derivation)
{
  const GantrySavedPlan *saved = derivation->project->plan;

  if (derivation->known != NULL && derivation->known->plan->problem == derivation->problem)
    derivation->outcome = gantry_outcome_ref (derivation->known);
  else if (saved != NULL && derivation->problem != NULL)
    derivation->outcome =
        gantry_outcome_restore (saved, derivation->problem, &derivation->stale, NULL);
}

void
gantry_derivation_run (GantryDerivation *derivation)
{
  const GantryProject *before = derivation->before;
  g_autoptr (GArray) revised =
      before != NULL ? gantry_project_find_revised_jobs (before, derivation->project) : NULL;

  derivation->new_shop = revised == NULL || revised->len > 0;
  derivation->new_plan =
      revised == NULL || revised->len > 0 || before->plan != derivation->project->plan;
  if (derivation->new_shop)
    derive_problem (derivation, revised);
  if (derivation->new_plan)
    derive_outcome (derivation);

  const GantrySettings *settings = &derivation->project->settings;

  derivation->doubts =
      derivation->problem != NULL ? gantry_project_find_doubts (
          derivation->project,
          settings->hold_back == GANTRY_HOLD_BACK_OFF ? settings->objective : GANTRY_OBJECTIVE_NONE)
                                  : g_array_new (FALSE, FALSE, sizeof (GantryDoubt));
}
