/* What the files that look for doubts share. */

#pragma once

#include "planner/doubts.h"

/* Appends @doubt with this sentence, behind the name of its row. Takes its @fix. */
void gantry_doubts_add (GArray *doubts, const GantryProject *project, GantryDoubt doubt,
                        const char *format, ...) G_GNUC_PRINTF (4, 5);

void gantry_doubt_families (GArray *doubts, const GantryProject *project);
void gantry_fix_family (GantryProject *project, const GantryDoubt *doubt);
