/* Puts the steps that were read into the project, as routings with names. */

#pragma once

#include "io/spreadsheet/building/row-groups.h"

/* Reads the tables of routings. Returns a new table from each product to its routing's id. */
GHashTable *gantry_build_routings (GantryBuilder *builder);

/* Fills in what @table has no column for: from the same steps of @old, which may be NULL, and else
 * the machine's name for a step's. */
void gantry_complete_steps (GantryRouting *routing, const GantryImportTable *table,
                            const GantryRouting *old);

/* Gives the routing @id the steps of @source, which is left with the old ones. */
void gantry_install_steps (GantryBuilder *builder, const char *id, GantryRouting *source,
                           GantryPlace place);
