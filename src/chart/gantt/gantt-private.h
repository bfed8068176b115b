/* What the files of the Gantt chart share. */

#pragma once

#include "chart/draw/signs.h"
#include "chart/draw/text.h"
#include "chart/gantt.h"

#define DUE_MARK_REACH 0.55 /* In ems, to either side. */

#define GROUP_GUTTER 1.0 /* In ems: where groups are folded, left of the names. */

typedef enum
{
  GANTRY_GANTT_MACHINE,
  GANTRY_GANTT_JOB,
  GANTRY_GANTT_GROUP,
  GANTRY_GANTT_RESOURCE,
  GANTRY_GANTT_MATERIAL,
} GantryGanttRowKind;

typedef struct
{
  GantryGanttRowKind kind;
  int item;       /* Of a group, its first machine. */
  int n_machines; /* How many of its group are shown. */
} GantryGanttRow;

/* Where a ghost plan has an operation. */
typedef struct
{
  int item;      /* The machine or job, in the chart's own plan. */
  int operation; /* Its counterpart in the chart's own plan, or -1. */
  gboolean moved;
  GantrySpan span;
} GantryGhostBar;

struct _GantryGantt
{
  GantryPlan *plan;
  GantryGanttRows kind;
  GantrySpan extent;
  gsize shared_prefix; /* Bytes that every job's name begins with, such as "SO-". */

  int shortest_label; /* In characters, without that prefix. */
  guint8 *late_jobs;

  int n_items; /* Machines or jobs. */
  int n_chosen;
  int *chosen;
  GStrv folded_groups;
  gboolean folds_time;
  gboolean hides_supplies;

  /* What follows from those. */
  int n_rows;
  GantryGanttRow *rows;
  int *item_rows; /* -1 for an item that is not shown. */
  gboolean has_groups;
  GantryTimeline *folds;

  /* The operations of item i, in order of time, are those from lanes[lane_start[i]] up to
   * lanes[lane_start[i + 1]]. reach[k] is the latest end among its lane's up to k. */
  int *lanes;
  int *lane_start;
  GantryMinutes *reach;

  /* Made when first asked for: a GArray of GantryLevel for each resource, and then each material.
   */
  GPtrArray *levels;

  GantryTimeline *shop_hours; /* By job: when any machine works. */
  GArray *ghost;              /* GantryGhostBar, by item; or NULL. */
  char *ghost_name;
  GantryMinutes *whiskers; /* By job; or NULL. */
};

/* A bar in view. */
typedef struct
{
  int operation;
  GantryRect rect; /* Snapped, and cut off a little outside the view. */
  int swatch;
  gboolean pale; /* It stands back for a selection, or the plan is out of date. */
  gboolean late;
  gboolean has_sign; /* It is pinned, done or running. */
} GantryBar;

/* One drawing of the chart. */
typedef struct
{
  const GantryGantt *gantt;
  const GantryPlan *plan;
  const GantryProblem *problem;
  const GantryPainter *painter;
  const GantryTheme *theme;
  const GantryViewport *viewport;
  const GantryGanttMarks *marks;
  GantrySpan span;
  GantryRect area; /* Of the rows in view, without their names. */
  int first_row;
  int end_row;
  int n_selected;
  GArray *bars; /* GantryBar */
} GantryScene;

void gantry_gantt_lay_out (GantryGantt *gantt);

static inline gboolean
gantry_gantt_row_has_bars (const GantryGanttRow *row)
{
  return row->kind == GANTRY_GANTT_MACHINE || row->kind == GANTRY_GANTT_JOB;
}

/* Appends lines about a folded group on the day of @time, or in the whole plan for a negative one.
 */
void gantry_gantt_describe_group (GString *text, const GantryGantt *gantt, int row,
                                  GantryMinutes time);

/* Appends lines about a crew, a tool or a material at @time, or in the whole plan. */
void gantry_gantt_describe_level (GString *text, const GantryGantt *gantt, int row,
                                  GantryMinutes time);

/* How many operations share the bar of @operation: those of its oven load, by machine. They follow
 * the first of them in the plan's sequence. */
int gantry_gantt_count_load (const GantryGantt *gantt, int operation);

/* The first position in @item's lane whose operation, or an earlier one, ends at @time or later. */
int gantry_gantt_seek (const GantryGantt *gantt, int item, GantryMinutes time);

/* Where a bar over @span lies in @row. */
GantryRect gantry_gantt_place (const GantryGantt *gantt, const GantryViewport *viewport, int row,
                               GantrySpan span);

/* The swatch of an operation that nothing marks. */
int gantry_gantt_get_swatch (const GantryGantt *gantt, GantryColouring colouring, int operation);

/* NULL when the operation holds its pin, or has none. */
const GantryConflict *gantry_gantt_find_conflict (const GantryGantt *gantt, int operation);

/* The downtime of @machine that holds @time, or NULL. */
const GantrySpan *gantry_gantt_find_downtime (const GantryGantt *gantt, int machine,
                                              GantryMinutes time);

/* An x that is snapped and kept near the view, where Cairo's fixed-point numbers hold. */
double gantry_scene_x (const GantryScene *scene, GantryMinutes time);

/* A bar's rectangle, or with gantry_scene_row() the row's whole height, ready to be drawn. */
GantryRect gantry_scene_bar (const GantryScene *scene, int row, GantrySpan span);
GantryRect gantry_scene_row (const GantryScene *scene, int row, GantrySpan span);

/* The part of a row in which an amount is plotted. */
GantryRect gantry_scene_band (const GantryScene *scene, int row);

/* Whether all that is not marked stands back. */
static inline gboolean
gantry_scene_is_quiet (const GantryScene *scene)
{
  return scene->marks->out_of_date || scene->n_selected > 0 || scene->marks->matching_jobs != NULL;
}

static inline gboolean
gantry_scene_is_selected (const GantryScene *scene, int job)
{
  return scene->marks->selected_jobs != NULL && scene->marks->selected_jobs[job];
}

static inline gboolean
gantry_scene_is_by_job (const GantryScene *scene)
{
  return scene->gantt->kind == GANTRY_GANTT_BY_JOB;
}

/* The layers, from the back. */
void gantry_scene_draw_rows (const GantryScene *scene);
void gantry_scene_draw_group (const GantryScene *scene, int row);
void gantry_scene_draw_level (const GantryScene *scene, int row);
void gantry_scene_draw_ghost (const GantryScene *scene);
void gantry_scene_draw_bars (const GantryScene *scene);
void gantry_scene_draw_closed_time (const GantryScene *scene);
void gantry_scene_draw_lateness (const GantryScene *scene);
void gantry_scene_draw_labels (const GantryScene *scene);
void gantry_scene_draw_marks (const GantryScene *scene);
void gantry_scene_draw_drag (const GantryScene *scene);
void gantry_scene_draw_names (const GantryScene *scene);
void gantry_scene_draw_axis_marks (const GantryScene *scene);
