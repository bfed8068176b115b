/* Edits that reach beyond one row: they keep references, progress, pins and saved plans in step. */

#pragma once

#include "model/project/project.h"

/* @wish if no row of @kind has that id, else the next free one: "SO-1002" after "SO-1001", "Lathe
 * 2" after "Lathe". */
const char *gantry_project_free_id (const GantryProject *project, GantryRowKind kind,
                                    const char *wish);

/* Renames a row and every reference to it. Fails when @id is empty or taken. */
gboolean gantry_project_rename (GantryProject *project, GantryRowKind kind, int index,
                                const char *id, GError **error);

/* Renames a family in setup tables, machines, steps and jobs. */
void gantry_project_rename_family (GantryProject *project, const char *from, const char *to);

/* Copies a row, under a free id, to just after it. A job's copy has no progress and no pins.
 * Returns the copy's index. */
int gantry_project_duplicate (GantryProject *project, GantryRowKind kind, int index);

/* Removes a row. Links to a removed job go with it. Other references stay and become faults, so
 * that no step silently loses its machine. */
void gantry_project_remove (GantryProject *project, GantryRowKind kind, int index);

/* Each of these keeps the progress and pins of the routing's jobs on the same steps. Those of a
 * removed step go with it. A job that is past the place of a new or moved step gets a copy of the
 * routing as it was. */
GantryStep *gantry_project_insert_step (GantryProject *project, int routing, int position);
void gantry_project_remove_step (GantryProject *project, int routing, int position);
void gantry_project_move_step (GantryProject *project, int routing, int from, int to);

/* Gives a job another routing. Progress and pins move to the steps of the same name. Fails,
 * changing nothing, when a step that is done or running has no such namesake. */
gboolean gantry_project_reroute (GantryProject *project, int job, const char *routing,
                                 GError **error);

/* For each step of @from, the step of @to with its name, or -1. Repeated names match in order. */
int *gantry_routing_match_steps (const GantryRouting *from, const GantryRouting *to);

/* Moves what the jobs with these ids (a set of strings) hold for step k to step @map[k], or drops
 * it for -1: progress, pins and the entries of saved plans. */
void gantry_project_renumber_steps (GantryProject *project, GHashTable *jobs, const int *map,
                                    int n_steps);
