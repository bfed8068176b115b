/* Plans that a project keeps under a name, to compare and to go back to. An @index counts in the
 * project's kept_plans. Each keeps the data that it was made for. */

#pragma once

#include "model/plan/outcome.h"

/* @wish if no kept plan has that name, else "@wish 2" and so on. For NULL, "Plan A", "Plan B" and
 * so on. */
char *gantry_project_free_plan_name (const GantryProject *project, const char *wish);

/* Keeps @outcome under the free name nearest to @name, which may be NULL. Returns its index. */
int gantry_project_keep_plan (GantryProject *project, const GantryOutcome *outcome,
                              const char *name);

/* Fails when @name is empty or taken. */
gboolean gantry_project_rename_kept_plan (GantryProject *project, int index, const char *name,
                                          GError **error);
void gantry_project_remove_kept_plan (GantryProject *project, int index);

/* Makes a kept plan the plan in force, @with_data or carried over to today's. It stays kept. */
void gantry_project_adopt_kept_plan (GantryProject *project, int index, gboolean with_data);

gboolean gantry_project_has_other_data (const GantryProject *project, const GantrySavedPlan *kept);

/* The plan on its own data. One from a file without that is carried over to the project's, and is
 * then
 * @stale. @problem is that of @project, or NULL. */
GantryOutcome *gantry_project_restore_kept_plan (const GantryProject *project, int index,
                                                 const GantryProblem *problem, gboolean *stale,
                                                 GError **error);

/* Whether the data has changed since @saved was made. A NULL @problem, for a project with faults,
 * counts as changed. */
gboolean gantry_saved_plan_is_stale (const GantrySavedPlan *saved, const GantryProblem *problem);

/* How long before the now of @clock the times of @saved count from. */
GantryMinutes gantry_saved_plan_age (const GantrySavedPlan *saved, const GantryClock *clock);

/* A plain name for the point at @index of a front of @n_points, which rises in @first: "Fewest late
 * orders", "Balanced", "Least setup time, choice 2". No two points get the same one. */
char *gantry_front_point_name (GantryObjective first, GantryObjective second, int index,
                               int n_points);
