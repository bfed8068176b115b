/* Groups the rows of a table by the job or routing that they belong to. */

#pragma once

#include "io/spreadsheet/building/builder.h"

typedef struct
{
  const char *id;    /* Interned. */
  GantryPlace place; /* Its first row. */
  GArray *rows;      /* int: rows of the sheet, from the top. */
} GantryRowGroup;

/* A new array of GantryRowGroup, in the order of their first rows. A row that names none continues
 * the one above. Where no column names jobs, each row is one, with its number for a name. */
GArray *gantry_group_rows (GantryBuilder *builder, const GantryImportTable *table);

static inline GantryPlace
gantry_row_group_get_cell (const GantryRowGroup *group, guint index, GantryMeaning meaning)
{
  const GantryImportTable *table = group->place.table;

  return (GantryPlace){ table, g_array_index (group->rows, int, index), table->first_of[meaning] };
}

/* The first of its cells with this meaning that is not empty, else the first. */
GantryPlace gantry_row_group_find_filled (const GantryRowGroup *group, GantryMeaning meaning);

/* Whether two of its filled cells with this meaning differ. */
gboolean gantry_row_group_varies (const GantryRowGroup *group, GantryMeaning meaning);

/* Finished or cancelled where all its rows are; else none. */
GantryStatus gantry_row_group_get_status (const GantryBuilder *builder,
                                          const GantryRowGroup *group);
