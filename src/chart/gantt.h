/* The Gantt chart of one plan, with a row for each machine or each job. A chart references its plan
 * and indexes it, so keep it for as long as the plan is shown; drawing does not change it. What is
 * in view and what is marked belong to the caller, who passes them in.
 *
 * Jobs, machines and operations are indices into the plan's problem, and -1 is none. */

#pragma once

#include <cairo.h>

#include "chart/viewport.h"
#include "model/plan/plan.h"

typedef struct _GantryGantt GantryGantt;

typedef enum
{
  GANTRY_GANTT_BY_MACHINE,
  GANTRY_GANTT_BY_JOB,
} GantryGanttRows;

typedef enum
{
  GANTRY_COLOUR_BY_JOB,
  GANTRY_COLOUR_BY_FAMILY,
  GANTRY_COLOUR_BY_LATENESS,
} GantryColouring;

typedef enum
{
  GANTRY_DRAG_NONE,
  GANTRY_DRAG_BAR,  /* @operation would land in @slot. Rows that it may not use are veiled. */
  GANTRY_DRAG_DUE,  /* @job would be due at @slot.start. */
  GANTRY_DRAG_SPAN, /* @slot is being swept out, as downtime or overtime. */
} GantryDragKind;

/* A gesture under way, by pointer or by keys. */
typedef struct
{
  GantryDragKind kind;
  int operation;
  int job;
  GantrySlot slot;
  gboolean refused; /* The drop would be. */
  const char *note; /* Plain text shown beside it, such as what it does to lateness; or NULL. */

  /* A flag for each machine; NULL for the operation's options, which a pin narrows to one. */
  const guint8 *allowed_machines;
} GantryGanttDrag;

/* What is shown on top of the plan. Everything is borrowed, and all zeroes marks nothing. */
typedef struct
{
  GantryColouring colouring;
  const guint8 *selected_jobs; /* A flag for each job. Their routes and due dates stand out. */
  const guint8 *matching_jobs; /* A flag for each job; NULL unless a search is on. */
  const int *chain;            /* Operations that hold a job up, in order of time. */
  int n_chain;
  const int *cursor; /* The operation with the keyboard's focus ring, or NULL. */
  const int *hover;  /* The operation under the pointer, or NULL. */
  gboolean out_of_date;
  GantryGanttDrag drag;
} GantryGanttMarks;

typedef enum
{
  GANTRY_HIT_NOTHING,
  GANTRY_HIT_AXIS,
  GANTRY_HIT_NAME, /* A row's name. */
  GANTRY_HIT_ROW,  /* A row, where there is no bar. */
  GANTRY_HIT_BAR,
  GANTRY_HIT_SETUP,
  GANTRY_HIT_DUE,   /* By job, on every row; by machine, on the axis for the selected jobs. */
  GANTRY_HIT_DOWN,  /* A machine's downtime. */
  GANTRY_HIT_GROUP, /* What folds or unfolds the row's group. */
  GANTRY_HIT_LEVEL, /* A row that shows an amount over time, not bars. */
  GANTRY_HIT_FOLD,  /* The mark of folded time, on the axis. */
} GantryHitKind;

typedef struct
{
  GantryHitKind kind;
  int row;
  int machine;
  int job;
  int operation;
  GantryMinutes time;
} GantryGanttHit;

GantryGantt *gantry_gantt_new (const GantryPlan *plan, GantryGanttRows rows);
void gantry_gantt_free (GantryGantt *gantt);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GantryGantt, gantry_gantt_free)

/* Shows only these machines or jobs, in this order. At first there is a row for each, in the
 * problem's order, so that a row's number is its machine or job. */
void gantry_gantt_set_rows (GantryGantt *gantt, const int *items, int n_items);

/* Shows the machines of each of @groups, which ends with NULL or is NULL, as one row of their load.
 * Of their bars, only those that are marked are drawn. */
void gantry_gantt_fold_groups (GantryGantt *gantt, const char *const *groups);

/* Under the machines are rows for crews, tools and materials, unless this says otherwise or some
 * machines are left out. */
void gantry_gantt_show_supplies (GantryGantt *gantt, gboolean show);

/* The row of a machine, a resource or a material, or -1. */
int gantry_gantt_find_row (const GantryGantt *gantt, GantryRowKind kind, int index);

/* Whether to fold the time in which all the machines that are shown are closed. At first it is not.
 * The folds are NULL where there are none, and hold until the rows change. */
void gantry_gantt_fold_closed_time (GantryGantt *gantt, gboolean fold);
const GantryTimeline *gantry_gantt_get_folds (const GantryGantt *gantt);

/* Draws @ghost, or NULL, as thin bars under the plan's own, with @name in the legend. It may be a
 * plan of another problem: jobs and machines are matched by name. */
void gantry_gantt_set_ghost (GantryGantt *gantt, const GantryPlan *ghost, const char *name);

/* Draws a whisker from each job's completion to its entry in @times: when it is complete nine times
 * in ten, or GANTRY_NEVER. By machine, only selected jobs have one. NULL takes them away. */
void gantry_gantt_set_whiskers (GantryGantt *gantt, const GantryMinutes *times);

const GantryPlan *gantry_gantt_get_plan (const GantryGantt *gantt);
int gantry_gantt_get_n_rows (const GantryGantt *gantt);

/* The machine or job whose bars @row has, and the row of a machine or job, or of an operation. -1
 * where there is none. A machine of a folded group has the group's row. */
int gantry_gantt_get_row_item (const GantryGantt *gantt, int row);
int gantry_gantt_get_item_row (const GantryGantt *gantt, int item);
int gantry_gantt_get_operation_row (const GantryGantt *gantt, int operation);

const char *gantry_gantt_get_row_name (const GantryGantt *gantt, int row);

/* The group that @row stands for or could be folded into, or NULL. */
const char *gantry_gantt_get_row_group (const GantryGantt *gantt, int row);

/* Whether @row has any bar or setup within @span. */
gboolean gantry_gantt_is_busy (const GantryGantt *gantt, int row, GantrySpan span);

/* From the earliest recorded work, or now, to the last completion. Never empty. */
GantrySpan gantry_gantt_get_extent (const GantryGantt *gantt);

/* Sets the folds, the width of the names and the heights of the axis and the rows to suit @theme
 * and @viewport's width. The caller may change them afterwards. */
void gantry_gantt_measure (GantryGantt *gantt, const GantryTheme *theme, GantryViewport *viewport);

/* How wide a bar must be to carry the shortest form of a typical job's name. */
double gantry_gantt_measure_label (const GantryGantt *gantt, const GantryTheme *theme);

/* @marks may be NULL, here and below. The cost depends on what is in view, not on the plan. */
void gantry_gantt_draw (GantryGantt *gantt, cairo_t *cr, const GantryTheme *theme,
                        const GantryViewport *viewport, const GantryGanttMarks *marks);

/* The load of the whole shop, in a low @strip that has no axis and no rows. */
void gantry_gantt_draw_overview (GantryGantt *gantt, cairo_t *cr, const GantryTheme *theme,
                                 const GantryViewport *strip);

/* Where the bar of @operation is, in view or not, without its setup. FALSE when it has no row. */
gboolean gantry_gantt_get_bar (const GantryGantt *gantt, const GantryViewport *viewport,
                               int operation, GantryRect *bar);

/* What is at a point. Thin bars and marks are caught from a few units away. */
GantryGanttHit gantry_gantt_hit (const GantryGantt *gantt, const GantryViewport *viewport,
                                 const GantryGanttMarks *marks, double x, double y);

/* A few lines of plain text, never markup, for a tooltip or a screen reader. NULL when there is
 * nothing to say. For a bar, @hit needs only its kind and its operation. */
char *gantry_gantt_describe (const GantryGantt *gantt, const GantryGanttHit *hit);

/* Draws the key to the chart's signs in lines of @width, from (0, 0), and returns its height. With
 * a NULL @cr it only measures. It lists only signs that this plan has. */
double gantry_gantt_draw_legend (GantryGantt *gantt, cairo_t *cr, const GantryTheme *theme,
                                 GantryColouring colouring, double width);
