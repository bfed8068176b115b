#include "chart/viewport.h"

#include <math.h>

#define WIDEST_MINUTE 60.0
#define LEAST_SHARE_OF_WIDTH 0.25
#define REVEAL_MARGIN 24.0

static double
time_width (const GantryViewport *viewport)
{
  return MAX (viewport->width - viewport->names_width, 1);
}

static double
scale_to_fit (const GantryViewport *viewport, GantrySpan span)
{
  return time_width (viewport) / MAX (gantry_folds_measure (viewport->folds, span), 1);
}

gboolean
gantry_viewport_is_usable (const GantryViewport *viewport)
{
  return viewport->scale > 0 && viewport->row_height > 0 && viewport->width > viewport->names_width;
}

void
gantry_viewport_fit (GantryViewport *viewport, GantrySpan span)
{
  viewport->start = gantry_folds_to_place (viewport->folds, (double) span.start);
  viewport->scale = scale_to_fit (viewport, span);
}

void
gantry_viewport_zoom (GantryViewport *viewport, double factor, double x, GantrySpan extent)
{
  double anchor = viewport->start + (x - viewport->names_width) / viewport->scale;
  double whole = scale_to_fit (viewport, extent);

  viewport->scale =
      CLAMP (viewport->scale * factor, whole * LEAST_SHARE_OF_WIDTH, MAX (WIDEST_MINUTE, whole));
  viewport->start = anchor - (x - viewport->names_width) / viewport->scale;
}

/* How far to scroll so that [start, end] lies within [low, high]. If it cannot, its start does. */
static double
distance_into_view (double start, double end, double low, double high, double margin)
{
  if (start < low)
    return start - low - margin;
  if (end > high)
    return MIN (end - high + margin, MAX (start - low - margin, 0));
  return 0;
}

void
gantry_viewport_reveal (GantryViewport *viewport, GantryRect rect)
{
  viewport->start += distance_into_view (rect.x, rect.x + rect.width, viewport->names_width,
                                         viewport->width, REVEAL_MARGIN)
                     / viewport->scale;
  viewport->scroll += distance_into_view (rect.y, rect.y + rect.height, viewport->axis_height,
                                          viewport->height, viewport->row_height / 4);
  viewport->scroll = MAX (viewport->scroll, 0);
}

int
gantry_viewport_row_at (const GantryViewport *viewport, double y)
{
  if (y < viewport->axis_height)
    return -1;
  return (int) floor ((y - viewport->axis_height + viewport->scroll) / viewport->row_height);
}

GantryRowRange
gantry_viewport_get_rows (const GantryViewport *viewport, int n_rows)
{
  const double slack = 0.01;
  int first = gantry_viewport_row_at (viewport, viewport->axis_height + slack);
  int last = gantry_viewport_row_at (viewport, viewport->height - slack);
  double bottom = MIN (gantry_viewport_row_to_y (viewport, n_rows), viewport->height);

  first = CLAMP (first, 0, n_rows);
  return (GantryRowRange){ first, CLAMP (last + 1, first, n_rows),
                           MAX (bottom, viewport->axis_height) };
}

GantrySpan
gantry_viewport_get_span (const GantryViewport *viewport)
{
  /* A span that was fitted must come back as it went in, whatever the rounding. */
  const double slack = 1e-6;
  double first = floor (viewport->start + slack);
  double last = ceil (viewport->start + time_width (viewport) / viewport->scale - slack);

  return (GantrySpan){ (GantryMinutes) gantry_folds_to_time (viewport->folds, first - 1) + 1,
                       (GantryMinutes) gantry_folds_to_time (viewport->folds, last) };
}

GantryRect
gantry_viewport_place (const GantryViewport *viewport, int row, GantrySpan span)
{
  return (GantryRect){ gantry_viewport_time_to_x (viewport, (double) span.start),
                       gantry_viewport_row_to_y (viewport, row),
                       gantry_folds_measure (viewport->folds, span) * viewport->scale,
                       viewport->row_height };
}
