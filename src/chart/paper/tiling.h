/* Cuts a chart of rows against time into tiles, each with its own names and axis. Tiles go a page
 * each, across time first; when all rows take only part of a page, several stand one above the
 * other, as staves do in music. Text is never scaled: what does not fit goes on another page. */

#pragma once

#include "chart/draw/ticks.h"
#include "chart/paper/pages.h"

/* What tiling needs to know of a chart. */
typedef struct
{
  gpointer chart; /* Kept by the printout. */
  const char *name;
  int n_rows;
  GantrySpan range;
  const GantryTimeline *folds; /* Or NULL. */
  GantryTickStep grain;        /* Tiles are cut at these, or at whole days where they are finer. */

  /* Points for each minute: at which most labels fit, and at which nearly all do. */
  double needed_scale;
  double ample_scale;
  gboolean labels_matter; /* Whether to warn when most of them give way. */
  double least_row_height;

  void (*measure) (gpointer chart, const GantryTheme *theme, GantryViewport *viewport);
  void (*draw) (gpointer chart, const GantryPainter *painter, const GantryViewport *viewport);
  double (*draw_legend) (gpointer chart, const GantryPainter *painter, double width);
  const char *(*name_row) (gpointer chart, int row);

  /* Whether a row has anything in @span. A tile with nothing is left out. NULL for always. */
  gboolean (*is_busy) (gpointer chart, int row, GantrySpan span);
} GantryTiledChart;

/* How a chart is cut. */
typedef struct
{
  GantryPageSize size;
  GantryViewport viewport; /* Of a whole tile. */
  GArray *edges;           /* GantryMinutes: where the columns of tiles begin, and the last ends. */
  int rows_per_tile;
  int tiles_per_page;
  double gap; /* Between tiles on a page. */
  double legend_height;
} GantryTiling;

gboolean gantry_tiling_init (GantryTiling *tiling, const GantryPrintout *printout,
                             const GantryTiledChart *chart, GError **error);
void gantry_tiling_clear (GantryTiling *tiling);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (GantryTiling, gantry_tiling_clear)

void gantry_printout_add_tiles (GantryPrintout *printout, const GantryTiledChart *chart,
                                const GantryTiling *tiling);
