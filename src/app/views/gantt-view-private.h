/* What gantt-view.c shares with gantt-pointer.c and gantt-keys.c, which handle its input. */

#pragma once

#include "app/views/gantt-view.h"
#include "app/views/gesture.h"

/* A press of a button, until its release. */
typedef struct
{
  GantryGanttHit hit;
  GdkModifierType modifiers;
  double x; /* Where the pointer is now. */
  double y;
  gboolean dragging;
  gboolean panning;
  double grip;     /* How far along the axis behind its start a bar is held. */
  guint edge_tick; /* Scrolls while the pointer is at an edge. */
} GantryPress;

struct _GantryGanttView
{
  GantryTimeView parent_instance;

  GantryDocument *document;
  GantryGanttRows rows;
  GantryPlan *plan;
  GantryGantt *chart; /* Of @plan, made when it is first needed. */
  gboolean proposed;  /* @plan is that of the document's proposal. */
  GArray *matches;
  char *machine_words; /* Folded; or NULL. */
  gboolean only_late;
  GPtrArray *folded_groups; /* Interned. */
  gboolean marking;
  gboolean just_shown;

  GantryGanttMarks marks; /* Points into the members below. */
  gboolean marks_valid;
  guint8 *selected_flags;
  guint8 *matching_flags;
  GArray *chain;
  int cursor;
  int hover;

  GantryGesture *gesture; /* The plan on show stands still while there is one. */
  GantryPress press;
  GtkWidget *menu;
  GantryGanttHit menu_hit;
};

/* Whether the plan on show is one of the present problem, so that its indices mean something. */
gboolean gantry_gantt_view_is_live (GantryGanttView *self);

const GantryGanttMarks *gantry_gantt_view_get_marks (GantryGanttView *self);
GantryGanttHit gantry_gantt_view_hit (GantryGanttView *self, double x, double y);
gboolean gantry_gantt_view_get_bar (GantryGanttView *self, int operation, GantryRect *bar);

/* A new array: for each job of the plan on show, whether it is among the project's @jobs. */
guint8 *gantry_gantt_view_flag_jobs (GantryGanttView *self, const GArray *jobs);

/* Gives a new chart the rows that the filters leave. */
void gantry_gantt_view_choose_rows (GantryGanttView *self);
void gantry_gantt_view_toggle_group (GantryGanttView *self, const char *group);

/* Makes the chart again when it is next needed. */
void gantry_gantt_view_rebuild (GantryGanttView *self);

/* Begins to move @operation, or says why not. */
void gantry_gantt_view_begin_move (GantryGanttView *self, int operation);
void gantry_gantt_view_show_gesture (GantryGanttView *self);

/* Finishes the gesture, or cancels it. */
void gantry_gantt_view_end_gesture (GantryGanttView *self, gboolean finish);

/* Opens the menu for what @hit found, at a point. */
void gantry_gantt_view_show_menu (GantryGanttView *self, GantryGanttHit hit, double x, double y);

void gantry_gantt_view_add_pointer (GantryGanttView *self);
void gantry_gantt_view_add_keys (GantryGanttView *self);
