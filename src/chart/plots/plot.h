/* The frame of a plot of one quantity against another: two numbered axes, their titles and a grid.
 * A plot is a plain value. */

#pragma once

#include "chart/draw/text.h"
#include "model/project/objective.h"

typedef struct
{
  const char *title;
  const char *unit_name; /* Or NULL. */
  double unit;           /* Values are divided by this to be written. */
  gboolean whole;        /* Only whole numbers make sense. */
  double low;            /* Greater than @high until a value is included. */
  double high;
  double step;
} GantryPlotAxis;

typedef struct
{
  GantryPlotAxis x;
  GantryPlotAxis y;
  double floor_room; /* Kept clear at the bottom of the area, below the least value. */
  GantryRect area;   /* Inside the axes. */
  double left;       /* Of the numbers beside the area. */
} GantryPlot;

GantryPlotAxis gantry_plot_axis (const char *title, const char *unit_name);

/* Widens the axis to hold @value, unless that is not a number. */
void gantry_plot_axis_include (GantryPlotAxis *axis, double value);

/* Adds @share of its length at either end, so that no mark sits on the frame. */
void gantry_plot_axis_pad (GantryPlotAxis *axis, double share);

/* Names an axis that holds its values after @objective, in a unit that suits their size. */
void gantry_plot_axis_measure (GantryPlotAxis *axis, GantryObjective objective,
                               const GantryClock *clock);

/* Sets the steps and the area so that the plot, with its titles and numbers, fills @bounds. FALSE
 * when there is no room. */
gboolean gantry_plot_lay_out (GantryPlot *plot, const GantryTheme *theme, GantryRect bounds);
void gantry_plot_draw_frame (const GantryPlot *plot, const GantryPainter *painter);

double gantry_plot_x (const GantryPlot *plot, double value);
double gantry_plot_y (const GantryPlot *plot, double value);

/* The margin that a plot keeps on screen; on paper the page has one. */
double gantry_plot_margin (const GantryTheme *theme);
