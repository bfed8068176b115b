/* Writes progress into a project together with what follows from it. Private to this folder.
 * @problem is one of @project, and times count from its now. */

#pragma once

#include "model/plan/problem.h"

/* Notes that @machine is set up for @operation. */
void gantry_project_record_family (GantryProject *project, const GantryProblem *problem,
                                   int machine, int operation);

/* Each drops the step's pin, which has served, and notes the machine's family. A step that was
 * running keeps its start. */
void gantry_project_record_done (GantryProject *project, const GantryProblem *problem,
                                 int operation, GantrySlot slot);
void gantry_project_record_running (GantryProject *project, const GantryProblem *problem,
                                    int operation, GantrySlot slot, GantryMinutes remaining);

/* Brings the stocks up to date with the progress that @project has gained since @before was its
 * problem: what has begun has taken its share, and what is complete or delivered is in stock. */
void gantry_project_record_materials (GantryProject *project, const GantryProblem *before);
