/* The editor for one kind of row: a grid of those rows, and beside it the inside of the chosen one.
 *
 * Signal "changed": the active grid is another, or has changed. */

#pragma once

#include "app/editors/grid/grid.h"

#define GANTRY_TYPE_PANE (gantry_pane_get_type ())
G_DECLARE_FINAL_TYPE (GantryPane, gantry_pane, GANTRY, PANE, GtkWidget)

GantryPane *gantry_pane_new (GantryDocument *document, GantryRowKind kind);
const char *gantry_pane_get_title (GantryPane *self);

/* The grid of rows. */
GantryGrid *gantry_pane_get_grid (GantryPane *self);

/* The grid that last had the focus, which commands are for. */
GantryGrid *gantry_pane_get_active_grid (GantryPane *self);

/* The inside then shows only while @toggle is down, and presses it when it has to show. */
void gantry_pane_bind_inside (GantryPane *self, GtkToggleButton *toggle);

/* Puts the cursor and the focus on the cell of @place, whose row must not be filtered out. */
void gantry_pane_reveal (GantryPane *self, const GantryFault *place);

/* Hides the tabs of tables that the project has no use for. Returns whether it has one for the
 * pane. */
gboolean gantry_pane_choose_tables (GantryPane *self);
