/* The signs that charts use, each drawn once here for the chart and for its legend. Each differs
 * from the others in shape, so that none depends on colour. */

#pragma once

#include "chart/draw/painter.h"

typedef enum
{
  GANTRY_SIGN_BAR,
  GANTRY_SIGN_SETUP,
  GANTRY_SIGN_CLOSED,
  GANTRY_SIGN_DOWN,
  GANTRY_SIGN_OUTSIDE,
  GANTRY_SIGN_LATE,
  GANTRY_SIGN_DUE,
  GANTRY_SIGN_NOW,
  GANTRY_SIGN_PIN,
  GANTRY_SIGN_DONE,
  GANTRY_SIGN_RUNNING,
  GANTRY_SIGN_FOLDED,
  GANTRY_SIGN_UNFOLDED,
  GANTRY_SIGN_LINE,
  GANTRY_SIGN_THIN_LINE,
  GANTRY_SIGN_DASHED_LINE,
  GANTRY_SIGN_WHISKER,
  GANTRY_SIGN_FOLD,
  GANTRY_SIGN_CROSS,
  GANTRY_SIGN_CIRCLE, /* The first of GANTRY_N_POINT_SHAPES. */
  GANTRY_SIGN_SQUARE,
  GANTRY_SIGN_TRIANGLE,
  GANTRY_SIGN_DIAMOND,
} GantrySign;

#define GANTRY_N_POINT_SHAPES 4

/* Draws @sign about a point, at the size of the theme's type. A sign that is an area or a line is
 * drawn as a sample, twice as wide. Areas take all of @swatch, and the rest its edge. */
void gantry_sign_draw (const GantryPainter *painter, GantrySign sign, GantrySwatch swatch, double x,
                       double y);

/* Whether @sign is an area or a line. */
gboolean gantry_sign_is_wide (GantrySign sign);

/* One of the point shapes, with a hollow of @swatch's fill. */
void gantry_sign_draw_point (const GantryPainter *painter, GantrySign shape, GantrySwatch swatch,
                             double x, double y, double radius);

/* Areas of any size, many at once. */
void gantry_sign_draw_setups (const GantryPainter *painter, const GantryRect *rects, guint n_rects,
                              GantryColour ink);
void gantry_sign_draw_downtime (const GantryPainter *painter, GantryRect rect);
void gantry_sign_draw_outside (const GantryPainter *painter, GantryRect rect, GantrySwatch swatch);

/* Two hairlines about @x with a gap between them, wider for a @long_fold such as a weekend. */
void gantry_sign_draw_fold (const GantryPainter *painter, double x, double top, double bottom,
                            gboolean long_fold);

/* A line from @left that ends in a stroke at @right. */
void gantry_sign_draw_whisker (const GantryPainter *painter, double left, double right, double y,
                               GantryColour colour);

/* The heavy line under the bar of a late job. */
GantryRect gantry_sign_late_line (const GantryPainter *painter, GantryRect bar);

static inline GantrySwatch
gantry_swatch_solid (GantryColour colour)
{
  return (GantrySwatch){ colour, colour };
}
