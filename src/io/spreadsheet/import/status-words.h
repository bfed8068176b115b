/* What the cells of a column of statuses say. */

#pragma once

#include "io/spreadsheet/import/choices.h"

/* Reads a word of the vocabulary or of @choices, a list of codes as SAP writes them, a percentage,
 * or yes and no under a heading such as "Done". None for an empty cell and for an unknown word. */
GantryStatus gantry_read_status (const GArray *choices, const GantryImportColumn *column,
                                 const char *text);

/* The weightiest that the columns of statuses give a row. */
GantryStatus gantry_read_row_status (const GArray *choices, const GantryImportTable *table,
                                     int row);
