/* Lines of one quantity against another, in one or several panels. A chart owns its points. */

#pragma once

#include "chart/draw/painter.h"

typedef struct _GantryLineChart GantryLineChart;

GantryLineChart *gantry_line_chart_new (const char *x_title, const char *y_title);
void gantry_line_chart_free (GantryLineChart *chart);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GantryLineChart, gantry_line_chart_free)

/* Extends the line of @series in @panel. A series has a second, dashed line for a @reference. */
void gantry_line_chart_add (GantryLineChart *chart, const char *panel, const char *series,
                            gboolean reference, double x, double y);

/* The size in which its panels are easy to read. */
GantryRect gantry_line_chart_measure (const GantryLineChart *chart);

void gantry_line_chart_draw (const GantryLineChart *chart, const GantryPainter *painter,
                             GantryRect bounds);
