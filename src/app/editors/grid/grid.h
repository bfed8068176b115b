/* A spreadsheet-like view of one table of a document. It paints only the cells that can be seen,
 * has a single entry that appears for typing, and commits each edit as one undo step.
 *
 * Signals:
 *   "changed"     Its cells, its cursor or its message may be others.
 *   "moved"       The user, and not the program, has chosen cells. "changed" follows.
 *   "rearranged"  Its rows were sorted or filtered, and only the cursor's is still chosen. */

#pragma once

#include <gtk/gtk.h>

#include "app/document.h"
#include "editing/table-edits.h"

#define GANTRY_TYPE_GRID (gantry_grid_get_type ())
G_DECLARE_FINAL_TYPE (GantryGrid, gantry_grid, GANTRY, GRID, GtkWidget)

/* Translated texts that outlive the grid. */
typedef struct
{
  const char *name;
  const char *invitation; /* On the blank line: "Add a job". NULL when rows cannot be added. */
  const char *empty;      /* Explains a table without rows. */
  const char *ownerless;  /* Explains a table without an owner. */
} GantryGridWords;

GantryGrid *gantry_grid_new (GantryDocument *document, GantryTableKind kind, GantryGridWords words);

/* Up to date with the document, and valid until that next changes. */
const GantryDataTable *gantry_grid_get_table (GantryGrid *self);

/* As for the table. */
void gantry_grid_set_owner (GantryGrid *self, const char *id);
void gantry_grid_filter (GantryGrid *self, const char *words);

int gantry_grid_get_cursor_row (GantryGrid *self);
GantryRange gantry_grid_dup_range (GantryGrid *self);

/* Each scrolls the cursor into view. The first of @rows gets it. */
void gantry_grid_select_cell (GantryGrid *self, int row, int column);
void gantry_grid_select_rows (GantryGrid *self, const int *rows, int n_rows);

/* Whether the chosen rows stay tinted while the focus is elsewhere. */
void gantry_grid_set_marks_rows (GantryGrid *self, gboolean marks_rows);

/* Where a cell is, in the widget's coordinates. Row -1 is the heading, and column -1 the margin. */
graphene_rect_t gantry_grid_locate (GantryGrid *self, int row, int column);

/* The width at which no column is cut off. */
int gantry_grid_get_full_width (GantryGrid *self);

gboolean gantry_grid_can_edit_rows (GantryGrid *self, GantryRowEdit edit);
void gantry_grid_edit_rows (GantryGrid *self, GantryRowEdit edit);

/* Commits what is being typed. What is refused is dropped, with the reason in a toast. */
void gantry_grid_finish_typing (GantryGrid *self);

/* Whether the document is taking an edit of this grid's. "moved" follows. */
gboolean gantry_grid_is_committing (GantryGrid *self);

/* Why the last edit was refused, else what is wrong with the cell at the cursor; or NULL. */
const char *gantry_grid_get_message (GantryGrid *self);

/* The label of a button that creates what the cursor's cell refers to in vain; or NULL. */
char *gantry_grid_dup_remedy (GantryGrid *self);
void gantry_grid_apply_remedy (GantryGrid *self);
