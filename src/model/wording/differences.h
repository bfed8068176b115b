/* How two shops differ, in words. It goes by the tables of fields, and so misses none. */

#pragma once

#include "model/project/project.h"

/* "Due Wed 24 Mar → Fri 26 Mar, Pins"; NULL when the rows are equal. */
char *gantry_row_word_differences (const GantryRow *before, const GantryRow *after,
                                   const GantryClock *clock);

/* A line for each row that is new, changed or gone, in an array that frees them. */
GPtrArray *gantry_project_word_differences (const GantryProject *before,
                                            const GantryProject *after);
