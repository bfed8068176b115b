/* What the planner's edits share when they carry a plan over to changed data. Private to this
 * folder. What is returned belongs to the caller. */

#pragma once

#include "model/plan/outcome.h"

/* The @not_before for gantry_plan_new() that keeps operations that wait on purpose where they are.
 */
GantryMinutes *gantry_plan_dup_holds (const GantryPlan *plan);

/* @plan carried over to @project as it now stands. New jobs go behind all other work. */
GantryPlan *gantry_plan_carry_over (const GantryPlan *plan, const GantryProject *project,
                                    GError **error);

/* Makes @plan, which is for @project as it stands, the plan in force, as one made by hand. */
GantryOutcome *gantry_project_adopt_by_hand (GantryProject *project, const GantryPlan *plan);

/* Makes @plan again for @problem, which is that of @project as it now stands and has the
 * same operations, and makes the result the project's plan in force, as one made by hand. */
GantryOutcome *gantry_project_adopt_sequences (GantryProject *project, const GantryProblem *problem,
                                               const GantryPlan *plan, GError **error);

/* @saved as an up-to-date plan of @problem, with its figures worked out again. NULL when its times
 * do not hold there. */
GantrySavedPlan *gantry_saved_plan_renew (const GantrySavedPlan *saved,
                                          const GantryProblem *problem);

/* The machines of @project with no jobs on them, as seen from @now; NULL when they have faults. */
GantryProblem *gantry_project_new_empty_shop (const GantryProject *project, GantryMoment now);
