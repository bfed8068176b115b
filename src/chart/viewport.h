/* What part of a chart of rows against time is in view: the Gantt and Load charts share this. A
 * viewport is a plain value that its widget or page owns.
 *
 *   +-------------+--------------------------+
 *   |             | date axis                | axis_height
 *   +-------------+--------------------------+
 *   | names_width | rows, row_height each    |
 *   +-------------+--------------------------+ */

#pragma once

#include "chart/folds.h"
#include "chart/theme.h"

typedef struct
{
  double x;
  double y;
  double width;
  double height;
} GantryRect;

typedef struct
{
  double width; /* Of the whole chart, which is drawn from (0, 0). */
  double height;
  double names_width;
  double axis_height;
  double row_height;
  double start;  /* The place along the axis, as folds.h has it, at x = names_width. */
  double scale;  /* Units for each minute. */
  double scroll; /* How much of the rows lies above y = axis_height. */

  const GantryTimeline *folds; /* Borrowed; NULL where no time is folded. */
} GantryViewport;

/* The rows that are wholly or partly in view, and where the last of them ends. */
typedef struct
{
  int first;
  int end;
  double bottom;
} GantryRowRange;

/* Whether it has been measured, and leaves any room for time. */
gboolean gantry_viewport_is_usable (const GantryViewport *viewport);

/* Shows @span across the whole width. */
void gantry_viewport_fit (GantryViewport *viewport, GantrySpan span);

/* Multiplies the scale, keeping the time at @x where it is. It stops when a minute is wide, and
 * when @extent has become a small part of the width. */
void gantry_viewport_zoom (GantryViewport *viewport, double factor, double x, GantrySpan extent);

/* Scrolls as little as it takes to bring @rect, in the chart's coordinates, into view. */
void gantry_viewport_reveal (GantryViewport *viewport, GantryRect rect);

/* The row at @y, which may be past the last one; -1 on the axis. */
int gantry_viewport_row_at (const GantryViewport *viewport, double y);

GantryRowRange gantry_viewport_get_rows (const GantryViewport *viewport, int n_rows);

/* The minutes that are wholly or partly in view, with any fold at either edge. */
GantrySpan gantry_viewport_get_span (const GantryViewport *viewport);

static inline double
gantry_viewport_time_to_x (const GantryViewport *viewport, double time)
{
  return viewport->names_width
         + (gantry_folds_to_place (viewport->folds, time) - viewport->start) * viewport->scale;
}

static inline double
gantry_viewport_x_to_time (const GantryViewport *viewport, double x)
{
  return gantry_folds_to_time (viewport->folds,
                               viewport->start + (x - viewport->names_width) / viewport->scale);
}

/* What @span takes of @row, in view or not. */
GantryRect gantry_viewport_place (const GantryViewport *viewport, int row, GantrySpan span);

/* The top of @row. */
static inline double
gantry_viewport_row_to_y (const GantryViewport *viewport, int row)
{
  return viewport->axis_height + row * viewport->row_height - viewport->scroll;
}

static inline gboolean
gantry_rect_contains (GantryRect rect, double x, double y)
{
  return x >= rect.x && x < rect.x + rect.width && y >= rect.y && y < rect.y + rect.height;
}
