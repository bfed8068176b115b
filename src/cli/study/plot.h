/* The table of a study as a picture. */

#pragma once

#include "study/study.h"

/* Fails with GANTRY_ERROR_USAGE unless @report has a plot and @path ends in .png, .svg or .pdf. */
gboolean gantry_cli_check_plot (const GantryStudyReport *report, const char *path, GError **error);

/* Our figures are solid lines, and the paper's are dashed. */
gboolean gantry_cli_write_plot (const GantryStudyTable *table, GantryStudyPlot plot,
                                const char *path, GError **error);
