/* A plot of one or more Pareto fronts for one pair of objectives. It copies what it is given and is
 * cheap to make: make a new one whenever a front changes. */

#pragma once

#include <cairo.h>

#include "chart/viewport.h"
#include "model/project/saved-plan.h"

typedef struct _GantryFrontChart GantryFrontChart;

/* A point, by the order in which fronts and their points were added. */
typedef struct
{
  int front;
  int point;
} GantryFrontPoint;

/* @first runs along the bottom. @clock decides how times are worded. */
GantryFrontChart *gantry_front_chart_new (GantryObjective first, GantryObjective second,
                                          const GantryClock *clock);
void gantry_front_chart_free (GantryFrontChart *chart);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GantryFrontChart, gantry_front_chart_free)

/* Begins a front. Each has a colour and a shape of its own, and @label in the legend. */
void gantry_front_chart_add_front (GantryFrontChart *chart, const char *label);

/* Adds to the last front, with values as users see them. @name, such as "Fewest late orders", may
 * be NULL; it is written beside the point where there is room. */
void gantry_front_chart_add_point (GantryFrontChart *chart, double first, double second,
                                   const char *name);

/* Marks where the plan in force stands. */
void gantry_front_chart_set_current (GantryFrontChart *chart, double first, double second);

/* @selected and @hover may be NULL. */
void gantry_front_chart_draw (GantryFrontChart *chart, cairo_t *cr, const GantryTheme *theme,
                              double width, double height, const GantryFrontPoint *selected,
                              const GantryFrontPoint *hover);

/* These two answer for the chart as it was last drawn. The nearest point within reach is hit. */
gboolean gantry_front_chart_hit (const GantryFrontChart *chart, double x, double y,
                                 GantryFrontPoint *point);
GantryRect gantry_front_chart_locate (const GantryFrontChart *chart, GantryFrontPoint point);

/* The point's figures as lines of plain text. */
char *gantry_front_chart_describe (const GantryFrontChart *chart, GantryFrontPoint point);
