/* The views. Each adds its pages to a printout, by the printout's options, or fails with
 * GANTRY_ERROR_IMPOSSIBLE. */

#pragma once

#include "chart/paper/pages.h"
#include "planner/lists.h"

gboolean gantry_printout_add_gantt (GantryPrintout *printout, GantryGanttRows rows, GError **error);
gboolean gantry_printout_add_load (GantryPrintout *printout, GError **error);
gboolean gantry_printout_add_dispatch_lists (GantryPrintout *printout, GError **error);
void gantry_printout_add_work_list (GantryPrintout *printout, GantryWorkListKind kind);
gboolean gantry_printout_add_report (GantryPrintout *printout, const GantryProject *project,
                                     GError **error);

/* A page for each pair of objectives that @project has a front for. */
gboolean gantry_printout_add_fronts (GantryPrintout *printout, const GantryProject *project,
                                     GError **error);
gboolean gantry_printout_add_convergence (GantryPrintout *printout, const GantryProject *project,
                                          GError **error);
