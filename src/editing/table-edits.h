/* The edits of a table. Each succeeds wholly, or fails with the reason and changes nothing. After
 * one that succeeds, commit gantry_data_table_get_project() under
 * gantry_data_table_get_edit_label(). */

#pragma once

#include "editing/table.h"

/* Some rows, which need not be neighbours, and a run of columns. */
typedef struct
{
  GArray *rows; /* int, rising; never empty. Owned. */
  int left;
  int right; /* The last column, included. */
} GantryRange;

GantryRange gantry_range_new (int top, int left, int bottom, int right);
void gantry_range_clear (GantryRange *range);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (GantryRange, gantry_range_clear)

static inline int
gantry_range_row (const GantryRange *range, guint index)
{
  return g_array_index (range->rows, int, index);
}

static inline int
gantry_range_top (const GantryRange *range)
{
  return gantry_range_row (range, 0);
}

static inline int
gantry_range_bottom (const GantryRange *range)
{
  return gantry_range_row (range, range->rows->len - 1);
}

/* What the last edit did: "Change Due". NULL when it left the shop as it was. */
const char *gantry_data_table_get_edit_label (const GantryDataTable *table);

/* Types @text into each cell of @range that can be edited. Empty text gives a cell its default. */
gboolean gantry_data_table_set_cells (GantryDataTable *table, const GantryRange *range,
                                      const char *text, GError **error);

/* Empties what can be emptied, and passes over names and other cells that must hold something. */
gboolean gantry_data_table_clear_cells (GantryDataTable *table, const GantryRange *range,
                                        GError **error);

/* Copies the first row of @range to its others. */
gboolean gantry_data_table_fill_down (GantryDataTable *table, const GantryRange *range,
                                      GError **error);

typedef enum
{
  GANTRY_ROWS_ADD, /* One, under the range. */
  GANTRY_ROWS_ADD_ALTERNATIVE,
  GANTRY_ROWS_DUPLICATE,
  GANTRY_ROWS_DELETE,
  GANTRY_ROWS_MOVE_UP,
  GANTRY_ROWS_MOVE_DOWN,
} GantryRowEdit;

/* Whether this kind of table has @edit at all, and whether it can be made on @range now. */
gboolean gantry_data_table_offers (const GantryDataTable *table, GantryRowEdit edit);
gboolean gantry_data_table_can_edit_rows (const GantryDataTable *table, GantryRowEdit edit,
                                          const GantryRange *range);

/* On success @range holds the rows to select: the new, the moved, or the one after the deleted. */
gboolean gantry_data_table_edit_rows (GantryDataTable *table, GantryRowEdit edit,
                                      GantryRange *range, GError **error);

/* The id that the cell refers to when the project has no such row, with its @kind; else NULL. */
const char *gantry_data_table_get_missing (const GantryDataTable *table, int row, int column,
                                           GantryRowKind *kind);

/* The id that is there, and that this one is likely a slip for; or NULL. */
const char *gantry_data_table_guess_meant (const GantryDataTable *table, int row, int column);

/* Adds that row to the project. */
gboolean gantry_data_table_create_missing (GantryDataTable *table, int row, int column,
                                           GError **error);
