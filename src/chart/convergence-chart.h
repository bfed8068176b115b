/* A plot of how a search converged: its best value against time, the value that it stood on, the
 * lower bound and its phases, over earlier runs. It references its traces and is cheap to make:
 * make a new one whenever the trace changes. */

#pragma once

#include <cairo.h>

#include "chart/theme.h"
#include "model/project/trace.h"

typedef struct _GantryConvergenceChart GantryConvergenceChart;

/* @latest may be NULL. @earlier, of GantryTrace and oldest first, may be too; only its last few
 * runs for the same objective are shown. @seconds extends the latest run while it goes on, and is
 * otherwise 0. @clock decides how times are worded. */
GantryConvergenceChart *gantry_convergence_chart_new (const GantryTrace *latest,
                                                      const GPtrArray *earlier, double seconds,
                                                      const GantryClock *clock);
void gantry_convergence_chart_free (GantryConvergenceChart *chart);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GantryConvergenceChart, gantry_convergence_chart_free)

/* Whether no run has a value to show. */
gboolean gantry_convergence_chart_is_empty (const GantryConvergenceChart *chart);

/* @hover_x, which may be NULL, is where to draw a cursor. */
void gantry_convergence_chart_draw (GantryConvergenceChart *chart, cairo_t *cr,
                                    const GantryTheme *theme, double width, double height,
                                    const double *hover_x);

/* The figures at @x of the chart as it was last drawn, as lines of plain text; NULL outside it. */
char *gantry_convergence_chart_describe (const GantryConvergenceChart *chart, double x);
