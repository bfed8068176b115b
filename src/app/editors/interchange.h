/* A table's cells as the tab-separated text that spreadsheets put on the clipboard and take from
 * it. Pasted numbers and dates are read a whole column at a time, as an import reads them. */

#pragma once

#include "editing/table-edits.h"
#include "io/spreadsheet/values/decision.h"

/* Text that a spreadsheet would run as a formula is guarded, and pastes back as it was. */
char *gantry_data_table_copy_text (const GantryDataTable *table, const GantryRange *range,
                                   gboolean with_titles, GError **error);

/* Pastes as editing/block.h says, by its headings if the first line has any. @form holds the user's
 * answers so far: where a column can be read in two ways, this fails with the question and sets
 * @doubt. @left_out lists the pasted columns that had no place, or is NULL. */
gboolean gantry_data_table_paste_text (GantryDataTable *table, GantryRange *range, const char *text,
                                       GantryForm form, GantryFormDoubt *doubt, char **left_out,
                                       GError **error);
