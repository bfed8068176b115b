/* A plan with what is known about it, and its way into and out of a project. An outcome is
 * read-only and reference counted. */

#pragma once

#include "model/plan/plan.h"

typedef struct
{
  GantryPlan *plan;
  GantryOrigin origin;
  GantryTrace *trace; /* Or NULL. */

  /* Of a restored plan: for each job, whether the saved one lacked it. NULL when it lacked none. */
  gboolean *new_jobs;
} GantryOutcome;

/* References @plan and @trace. */
GantryOutcome *gantry_outcome_new (const GantryPlan *plan, GantryOrigin origin,
                                   const GantryTrace *trace);
GantryOutcome *gantry_outcome_ref (const GantryOutcome *outcome);
void gantry_outcome_unref (GantryOutcome *outcome);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GantryOutcome, gantry_outcome_unref)

/* The lower bound as users see it, or NAN. */
double gantry_outcome_bound (const GantryOutcome *outcome);

/* @name may be NULL. */
GantrySavedPlan *gantry_outcome_save (const GantryOutcome *outcome, const char *name);

/* Brings a saved plan back, checked. Where the data has changed since, or the saved times break a
 * rule, @stale is set and the plan is carried over: operations keep their machines and their order
 * where they still can, new ones are fitted in, all is retimed, and no bound is claimed. */
GantryOutcome *gantry_outcome_restore (const GantrySavedPlan *saved, const GantryProblem *problem,
                                       gboolean *stale, GError **error);

/* Makes @outcome the plan in force. The trace of the plan that it replaces joins the earlier runs,
 * which are all of the same data. */
void gantry_project_adopt (GantryProject *project, const GantryOutcome *outcome);

/* Keeps a front, a GPtrArray of GantryOutcome, in place of any by the same method and objectives.
 */
void gantry_project_keep_front (GantryProject *project, const GPtrArray *front,
                                GantryObjective first, GantryObjective second);
