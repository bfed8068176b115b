/* Finding jobs by what a planner remembers of them. */

#pragma once

#include "model/project/project.h"

/* A GArray of the indices of the jobs that have every word of @text in their id, customer, routing
 * or family, whatever the case and the accents. A job whose id is @text comes first, then those
 * whose id holds it, then the rest, each in the project's order. Empty for blank @text. */
GArray *gantry_project_search (const GantryProject *project, const char *text);
