/* The machines of an import, and what a cell means by naming one, a group or a list of them. */

#pragma once

#include "io/spreadsheet/building/builder.h"

GantryMachineIndex *gantry_machine_index_new (void);
void gantry_machine_index_free (GantryMachineIndex *self);

/* Reads the tables of machines, and those that give each operation its machines. A list of jobs
 * that names no machine gets @n_machines alike, if that is not 0. */
void gantry_build_machines (GantryBuilder *builder, int n_machines);

/* Each returns interned ids, in an array that the builder owns. Machines that nothing else lists
 * are added to the project. */
const GPtrArray *gantry_machines_read_cell (GantryBuilder *builder, GantryPlace place);
const GPtrArray *gantry_machines_resolve (GantryBuilder *builder, const char *text,
                                          GantryPlace place);

/* For a row of a table without a column of machines. Empty for a step that needs none. */
const GPtrArray *gantry_machines_imply (GantryBuilder *builder, GantryPlace row);

/* The time for one piece, if the machine has a speed. */
gboolean gantry_machines_get_piece_time (GantryMachineIndex *self, const char *machine,
                                         GantryDecimal *each);

/* Says so if speeds were given, but no step asked for one. */
void gantry_machines_name_unused_speeds (GantryBuilder *builder);
