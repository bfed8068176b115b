/* Reads the steps of one job or routing. */

#pragma once

#include "io/spreadsheet/building/row-groups.h"

/* A new routing, from a row for each step, or for each machine that a step can run on. */
GantryRouting *gantry_read_step_rows (GantryBuilder *builder, const GantryRowGroup *group);

/* The same from one row with a machine and a time for each step. */
GantryRouting *gantry_read_step_pairs (GantryBuilder *builder, const GantryRowGroup *group);

/* Appends the steps of a row that has its route in one cell. */
void gantry_read_packed_route (GantryBuilder *builder, GantryPlace row, GantryRouting *routing);

/* Gives @step the times of one row on @machines, or its time outside when there are none.
 * @quantity, unless NULL, is the step's own and goes into its fixed time. */
void gantry_read_work (GantryBuilder *builder, GantryPlace row, const GPtrArray *machines,
                       const GantryDecimal *quantity, GantryStep *step);

/* Adds a machine to a step, within the limits of a project. */
void gantry_add_alternative (GantryBuilder *builder, GantryPlace place, GantryStep *step,
                             GantryAlternative on);

/* Adds each machine that @name stands for, with the time in the cell at @place. */
void gantry_add_timed_machines (GantryBuilder *builder, GantryPlace place, const char *name,
                                GantryStep *step);

/* Asks, where nothing says whether the times of @table are for a piece or for the job. */
void gantry_ask_about_basis (GantryBuilder *builder, const GantryImportTable *table);

/* Asks, where "5,7" beside two machines may be one time or two. */
void gantry_ask_about_time_lists (GantryBuilder *builder, const GantryImportTable *table);

/* Whether a cell of a grid holds anything but nothing, "x" or zero. */
gboolean gantry_grid_cell_has_work (GantryPlace place);

/* The machine that heads the column of @place, interned. @position counts the grid's columns. */
const char *gantry_name_grid_column (GantryBuilder *builder, GantryPlace place, guint position);

/* Takes @routing, which holds the steps of the job of @group. */
typedef void GantryStepsFound (const GantryRowGroup *group, GantryRouting *routing, gpointer data);

/* Reads each job of a grid of times, in the order of machines that another table may give. */
void gantry_read_grid (GantryBuilder *builder, const GantryImportTable *table,
                       GantryStepsFound *found, gpointer data);
