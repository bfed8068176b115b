/* Puts the tiles of a chart on pages. */

#include "config.h"

#include "chart/paper/tiling.h"

#include <glib/gi18n.h>

#include "chart/words.h"

typedef struct
{
  GantryTiledChart chart;
  GantryViewport viewport;
} Tile;

/* Rows that share their pages. */
typedef struct
{
  int first;
  int end;
} Rows;

static void
draw_tile (const GantryPainter *painter, gconstpointer data, double width, double height)
{
  const Tile *tile = data;

  tile->chart.draw (tile->chart.chart, painter, &tile->viewport);
  gantry_paint_down (painter, width - painter->theme->hairline, 0, height, painter->theme->rule);
}

static void
draw_legend (const GantryPainter *painter, gconstpointer data, double width, double height)
{
  const GantryTiledChart *chart = data;
  GantryPainter ruler = { NULL, painter->theme };

  cairo_translate (painter->cr, 0, height - chart->draw_legend (chart->chart, &ruler, width));
  chart->draw_legend (chart->chart, painter, width);
}

/* A GArray of GantrySpan: the columns in which @rows have anything, and at least the first. */
static GArray *
find_columns (const GantryTiledChart *chart, const GantryTiling *tiling, Rows rows)
{
  const GantryMinutes *edges = (const GantryMinutes *) tiling->edges->data;
  GArray *columns = g_array_new (FALSE, FALSE, sizeof (GantrySpan));
  GantrySpan first = { edges[0], edges[1] };

  for (guint i = 1; i < tiling->edges->len; i++)
    {
      GantrySpan span = { edges[i - 1], edges[i] };
      gboolean busy = chart->is_busy == NULL;

      for (int row = rows.first; !busy && row < rows.end; row++)
        busy = chart->is_busy (chart->chart, row, span);
      if (busy)
        g_array_append_val (columns, span);
    }
  if (columns->len == 0)
    g_array_append_val (columns, first);
  return columns;
}

static void
label_page (GantryPage *page, const GantryPrintout *printout, const GantryTiledChart *chart,
            Rows rows, GantrySpan span)
{
  const GantryClock *clock = printout->outcome->plan->problem->clock;
  gboolean whole_days = gantry_clock_is_dated (clock)
                        && (gantry_clock_day_start (clock, span.start, 0) == span.start
                            || (span.start <= 0 && printout->options.range.start == -GANTRY_NEVER))
                        && gantry_clock_day_start (clock, span.end, 0) == span.end;
  g_autofree char *dates =
      whole_days ? gantry_days_word (clock, span) : gantry_interval_word (clock, span);

  page->section = chart->name;
  if (rows.end - rows.first == chart->n_rows)
    {
      page->scope = g_strdup (dates);
      page->bookmark = g_strdup (dates);
      return;
    }
  /* Translators: a range of dates, then which rows of a chart are on a page. */
  page->scope =
      g_strdup_printf (_ ("%s, rows %d–%d of %d"), dates, rows.first + 1, rows.end, chart->n_rows);
  /* Translators: a bookmark: the first and last machine or job of a page, and a range of dates. */
  page->bookmark = g_strdup_printf (_ ("%s to %s, %s"), chart->name_row (chart->chart, rows.first),
                                    chart->name_row (chart->chart, rows.end - 1), dates);
}

static void
add_page (GantryPrintout *printout, const GantryTiledChart *chart, const GantryTiling *tiling,
          Rows rows, const GantrySpan *columns, int n_columns)
{
  GantryPage *page =
      gantry_printout_add_page (printout, tiling->size, printout->title, chart->name);
  Tile tile = { *chart, tiling->viewport };
  GantryViewport *viewport = &tile.viewport;
  GantryRect area = page->body;

  label_page (page, printout, chart, rows,
              (GantrySpan){ columns[0].start, columns[n_columns - 1].end });
  viewport->scroll = rows.first * viewport->row_height;
  viewport->height = viewport->axis_height + (rows.end - rows.first) * viewport->row_height;
  area.height = viewport->height;

  for (int i = 0; i < n_columns; i++)
    {
      viewport->start = gantry_folds_to_place (viewport->folds, (double) columns[i].start);
      viewport->width = area.width = gantry_viewport_time_to_x (viewport, (double) columns[i].end);
      area.y = page->body.y + i * (area.height + tiling->gap);
      gantry_page_place (page, area, draw_tile, &tile, sizeof tile);
    }
  gantry_page_place (
      page, (GantryRect){ area.x, area.y + area.height, page->body.width, tiling->legend_height },
      draw_legend, chart, sizeof *chart);
}

void
gantry_printout_add_tiles (GantryPrintout *printout, const GantryTiledChart *chart,
                           const GantryTiling *tiling)
{
  for (int first = 0; first < chart->n_rows; first += tiling->rows_per_tile)
    {
      Rows rows = { first, MIN (first + tiling->rows_per_tile, chart->n_rows) };
      g_autoptr (GArray) columns = find_columns (chart, tiling, rows);

      for (int i = 0; i < (int) columns->len; i += tiling->tiles_per_page)
        add_page (printout, chart, tiling, rows, &g_array_index (columns, GantrySpan, i),
                  MIN (tiling->tiles_per_page, (int) columns->len - i));
    }
}
