/* What the files of the grid share. */

#pragma once

#include "app/editors/grid/grid.h"

#define GANTRY_GRID_PADDING 8 /* On either side of a cell's text. */

typedef struct
{
  int row;
  int column;
} GantryGridPosition;

typedef struct
{
  int x; /* From the left of the first column. */
  int width;
  gboolean chosen; /* By the user, so that it no longer follows its texts. */
} GantryGridColumn;

typedef enum
{
  GANTRY_DRAG_NOTHING,
  GANTRY_DRAG_CELLS,
  GANTRY_DRAG_ROWS,
  GANTRY_DRAG_COLUMN_EDGE,
} GantryGridDrag;

struct _GantryGrid
{
  GtkWidget parent_instance;

  GantryDocument *document;
  GantryDataTable *table;
  GantryGridWords words;
  gboolean committing;
  gboolean behind; /* The document has changed while the grid was out of sight. */

  GtkAdjustment *adjustments[2]; /* By orientation. */
  GArray *columns;               /* GantryGridColumn */
  int row_height;
  int margin_width;
  int digit_width;
  gboolean follow_cursor; /* At the next allocation. */

  /* The chosen cells are those between @cursor and @extent, and the same columns of @more_rows. */
  GantryGridPosition cursor;
  GantryGridPosition extent;
  GtkBitset *more_rows;
  gboolean whole_rows;
  gboolean marks_rows;
  int tab_origin; /* The column that Enter returns to after a run of Tabs, or -1. */

  GtkWidget *beacons[2]; /* See speech.c. */
  int beacon;
  char *utterance;
  GtkWidget *explanation;
  GtkWidget *menu;
  GtkIMContext *input_method;
  char *refusal;

  GtkWidget *entry;
  gboolean typing;
  gboolean amending; /* It began with the cell's text, so the arrows move within that. */
  gboolean touched;
  gboolean composing;
  guint leave_source;
  GtkWidget *completion;

  GantryGridDrag drag;
  int drag_column;
  int drag_width;
  guint drag_tick;
  graphene_point_t drag_point;
};

/* grid.c */

void gantry_grid_catch_up (GantryGrid *self);

/* Redraws, and tells screen readers and listeners. */
void gantry_grid_announce (GantryGrid *self);

void gantry_grid_load_table (GantryGrid *self, const GantryProject *project);

/* After the rows may have moved, keeps the cursor on the one called @id, which may be NULL. */
void gantry_grid_settle (GantryGrid *self, const char *id);
void gantry_grid_sort (GantryGrid *self, int column, gboolean descending);

/* commit.c */

/* An edit is: begin, call the table, and end with what that returned. @range is then chosen, unless
 * it is NULL. End returns whether the edit was made. */
GantryDataTable *gantry_grid_begin_edit (GantryGrid *self);
gboolean gantry_grid_end_edit (GantryGrid *self, const GError *error, const GantryRange *range);

/* geometry.c */

/* The rows, and the blank line if there is one. */
int gantry_grid_count_lines (GantryGrid *self);
int gantry_grid_count_page (GantryGrid *self);

/* Where the part that scrolls sideways begins. */
int gantry_grid_get_frozen_edge (GantryGrid *self);
void gantry_grid_measure_columns (GantryGrid *self);
void gantry_grid_set_column_width (GantryGrid *self, int column, int width);
void gantry_grid_fit_column (GantryGrid *self, int column);

/* Row -1 is the heading and column -1 the margin. Either may lie past the table's end. */
GantryGridPosition gantry_grid_pick (GantryGrid *self, double x, double y);
void gantry_grid_configure_scrolling (GantryGrid *self);
void gantry_grid_scroll_to (GantryGrid *self, GantryGridPosition place);
PangoLayout *gantry_grid_new_layout (GantryGrid *self, gboolean bold);

/* selection.c */

GantryGridPosition gantry_grid_clamp (GantryGrid *self, GantryGridPosition place);
gboolean gantry_grid_is_row_chosen (GantryGrid *self, int row);
void gantry_grid_choose_range (GantryGrid *self, const GantryRange *range);

/* These are for what the user does. */
void gantry_grid_move (GantryGrid *self, GantryGridPosition place, gboolean extend);
void gantry_grid_move_to_rows (GantryGrid *self, int from, int to);
void gantry_grid_toggle_row (GantryGrid *self, GantryGridPosition place);

/* painting.c */

void gantry_grid_snapshot (GtkWidget *widget, GtkSnapshot *snapshot);

/* speech.c */

void gantry_grid_init_speech (GantryGrid *self);
void gantry_grid_speak (GantryGrid *self);
gboolean gantry_grid_has_focus (GantryGrid *self);

/* typing.c */

void gantry_grid_init_typing (GantryGrid *self);

/* With @text in place of the cell's own, unless that is NULL. */
void gantry_grid_start_typing (GantryGrid *self, const char *text);
void gantry_grid_cancel_typing (GantryGrid *self);

/* FALSE when the text is refused. Typing then goes on. */
gboolean gantry_grid_commit_typing (GantryGrid *self);

/* keys.c, pointer.c, actions.c and clipboard.c */

void gantry_grid_init_keys (GantryGrid *self);

/* Moves the cursor as @key does. FALSE when it is no such key, or leads out of the grid. */
gboolean gantry_grid_navigate (GantryGrid *self, guint key, GdkModifierType modifiers);
void gantry_grid_init_pointer (GantryGrid *self);
void gantry_grid_install_actions (GtkWidgetClass *widget_class);
void gantry_grid_show_menu (GantryGrid *self, double x, double y);
void gantry_grid_copy (GantryGrid *self, gboolean with_titles);
void gantry_grid_paste (GantryGrid *self);
