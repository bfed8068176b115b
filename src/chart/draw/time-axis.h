/* The date axis and the grid under it. The axis has two tiers, such as days over hours or months
 * over days, chosen so that every label fits its division. An undated project has numbers. */

#pragma once

#include "chart/draw/painter.h"
#include "chart/draw/ticks.h"

typedef struct
{
  GantryTickStep step;
  GArray *ticks; /* GantryMinutes; NULL for a tier that is left out. */
} GantryAxisTier;

typedef struct
{
  const GantryPainter *painter;
  const GantryViewport *viewport;
  const GantryClock *clock;
  GantryAxisTier upper;
  GantryAxisTier lower;
} GantryTimeAxis;

double gantry_time_axis_height (const GantryTheme *theme, const GantryClock *clock);

/* Borrows its arguments. A dated axis is divided no finer than @finest. */
void gantry_time_axis_init (GantryTimeAxis *axis, const GantryPainter *painter,
                            const GantryViewport *viewport, const GantryClock *clock,
                            GantryTickUnit finest);
void gantry_time_axis_clear (GantryTimeAxis *axis);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (GantryTimeAxis, gantry_time_axis_clear)

/* Vertical lines from the axis to @bottom. */
void gantry_time_axis_draw_grid (const GantryTimeAxis *axis, double bottom);

/* The marks of the folds in view, from @top to @bottom. The axis draws those on itself. */
void gantry_time_axis_draw_folds (const GantryTimeAxis *axis, double top, double bottom);

/* The axis, and the corner above the names with @heading or a warning in it. */
void gantry_time_axis_draw (const GantryTimeAxis *axis, const char *heading, gboolean out_of_date);

/* The upper tier alone, or the numbers, over a strip that has no room for an axis. */
void gantry_time_axis_draw_in_strip (const GantryTimeAxis *axis);
