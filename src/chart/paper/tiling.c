#include "config.h"

#include "chart/paper/tiling.h"

#include <glib/gi18n.h>

#include "model/error.h"

#define TILE_GAP 12.0
#define LEGEND_GAP 6.0
#define ROLL_WIDTH (36 * 72.0)

/* Rows grow into spare height up to this much; the few rows of a small shop, a little more. */
#define MOST_STRETCH 1.6
#define MOST_STRETCH_OF_FEW 2.4
#define FEW_ROWS 6

/* A scale may fall this far short of the needed one if that saves a column of pages. */
#define SQUEEZE 0.85
#define MOST_READABLE_COLUMNS 60
#define MOST_TILES 5000
#define MOST_FREE_PAGES 20 /* Along the time axis: a hundred metres. */

/* A picture that nobody gave a scale is a slide. */
#define SLIDE_WIDTH 960.0
#define SLIDE_SHAPE (9 / 16.0)
#define NARROWEST_PICTURE 760.0
#define LEAST_PIXELS_PER_POINT (96 / 72.0)

static double
get_length (const GantryTiledChart *chart)
{
  return MAX (gantry_folds_measure (chart->folds, chart->range), 1);
}

static double
get_time_width (const GantryTiling *tiling)
{
  return tiling->viewport.width - tiling->viewport.names_width;
}

static int
divide_up (int value, int divisor)
{
  return (value + divisor - 1) / divisor;
}

/* Measures the chart on a page of @size. The viewport's height is then all that tiles may take. */
static void
measure_on (GantryTiling *tiling, const GantryPrintout *printout, const GantryTiledChart *chart,
            GantryPageSize size)
{
  GantryPainter ruler = { NULL, &printout->theme };
  GantryRect body = gantry_page_measure_body (ruler.theme, size, printout->title);

  tiling->size = size;
  tiling->gap = TILE_GAP;
  tiling->legend_height = LEGEND_GAP + chart->draw_legend (chart->chart, &ruler, body.width);
  tiling->viewport =
      (GantryViewport){ .width = body.width, .height = body.height - tiling->legend_height };
  chart->measure (chart->chart, ruler.theme, &tiling->viewport);
}

static int
count_rows_that_fit (const GantryTiling *tiling, double row_height)
{
  return MAX ((int) ((tiling->viewport.height - tiling->viewport.axis_height) / row_height), 1);
}

static int
count_tiles_that_fit (const GantryTiling *tiling, int n_rows)
{
  const GantryViewport *viewport = &tiling->viewport;
  double height = viewport->axis_height + n_rows * viewport->row_height + tiling->gap;

  return MAX ((int) ((viewport->height + tiling->gap) / height), 1);
}

/* Rows close up to this rather than spill a few onto pages of their own. */
static double
get_tight_height (const GantryTiling *tiling, const GantryTiledChart *chart)
{
  return MAX (chart->least_row_height, SQUEEZE * tiling->viewport.row_height);
}

static GantryTickStep
choose_grain (const GantryTiledChart *chart, double span)
{
  GantryTickStep grain = chart->grain;

  if (grain.unit == GANTRY_TICK_NUMBER)
    grain.count = MAX (grain.count, (gint64) gantry_round_step (span / 12));
  else if (grain.unit == GANTRY_TICK_MINUTE && span >= 0.75 * GANTRY_MINUTES_PER_DAY)
    grain = (GantryTickStep){ GANTRY_TICK_DAY, 1 };
  else if (grain.unit == GANTRY_TICK_MINUTE)
    grain.count = span >= 60 ? 60 : 1;
  return grain;
}

/* Cuts the range at @ticks into columns that are no longer than @longest, where the ticks allow. */
static GArray *
cut_at (const GantryTiledChart *chart, const GArray *ticks, double longest)
{
  GArray *edges = g_array_new (FALSE, FALSE, sizeof (GantryMinutes));
  GantryMinutes start = chart->range.start;

  g_array_append_val (edges, start);
  for (guint i = 1; i + 1 < ticks->len; i++)
    {
      GantryMinutes tick = g_array_index (ticks, GantryMinutes, i);
      GantryMinutes next = MIN (g_array_index (ticks, GantryMinutes, i + 1), chart->range.end);

      if (gantry_folds_measure (chart->folds, (GantrySpan){ start, next }) > longest
          && gantry_folds_measure (chart->folds, (GantrySpan){ start, tick }) > 0
          && gantry_folds_measure (chart->folds, (GantrySpan){ tick, next }) > 0)
        {
          start = tick;
          g_array_append_val (edges, start);
        }
    }
  g_array_append_val (edges, chart->range.end);
  return edges;
}

/* Cuts the range into @n_columns, or fewer, of about one length. */
static GArray *
cut_evenly (const GantryClock *clock, const GantryTiledChart *chart, int n_columns)
{
  const double growth = 1.02;
  GantryTickStep grain =
      choose_grain (chart, (double) (chart->range.end - chart->range.start) / n_columns);
  g_autoptr (GArray) ticks = gantry_ticks_new (clock, grain, chart->range);
  double longest = get_length (chart) / n_columns;
  GArray *edges = cut_at (chart, ticks, longest);

  while ((int) edges->len - 1 > n_columns)
    {
      g_array_unref (edges);
      longest *= growth;
      edges = cut_at (chart, ticks, longest);
    }
  return edges;
}

/* Cuts the range into columns of @span. Whole days stay whole when the clocks change. */
static GArray *
cut_to_scale (const GantryClock *clock, const GantryTiledChart *chart, GantryMinutes span)
{
  gboolean by_day = chart->grain.unit != GANTRY_TICK_NUMBER && span % GANTRY_MINUTES_PER_DAY == 0
                    && gantry_clock_day_start (clock, chart->range.start, 0) == chart->range.start;
  GArray *edges = g_array_new (FALSE, FALSE, sizeof (GantryMinutes));

  for (GantryMinutes edge = chart->range.start; edge < chart->range.end;)
    {
      g_array_append_val (edges, edge);
      if (by_day && edge + span < chart->range.end + GANTRY_MINUTES_PER_DAY)
        edge = MAX (gantry_clock_day_start (clock, edge, (int) (span / GANTRY_MINUTES_PER_DAY)),
                    edge + 1);
      else
        edge += span;
    }
  g_array_append_val (edges, chart->range.end);
  return edges;
}

static int
count_columns_at (const GantryTiling *tiling, const GantryTiledChart *chart, double scale)
{
  return (int) CLAMP (ceil (get_length (chart) * scale / get_time_width (tiling)), 1,
                      MOST_READABLE_COLUMNS);
}

/* Pages are spent on the needed scale. Room that is left on them goes towards the ample one. */
static int
choose_columns (const GantryTiling *tiling, const GantryTiledChart *chart, gboolean one_page)
{
  int needed = count_columns_at (tiling, chart, SQUEEZE * chart->needed_scale);
  int n_pages = one_page ? 1 : divide_up (needed, tiling->tiles_per_page);

  return MIN (MAX (needed, count_columns_at (tiling, chart, chart->ample_scale)),
              n_pages * tiling->tiles_per_page);
}

/* One scale serves all tiles, so that they can be laid side by side. */
static void
set_scale (GantryTiling *tiling, double least_span)
{
  const GantryMinutes *edges = (const GantryMinutes *) tiling->edges->data;
  double longest = least_span;

  for (guint i = 1; i < tiling->edges->len; i++)
    longest = MAX (longest, gantry_folds_measure (tiling->viewport.folds,
                                                  (GantrySpan){ edges[i - 1], edges[i] }));
  tiling->viewport.scale = get_time_width (tiling) / longest;
}

/* Shares the rows out evenly, so that no last page holds a lone row. */
static void
share_rows (GantryTiling *tiling, int n_rows, int most)
{
  tiling->rows_per_tile = divide_up (n_rows, divide_up (n_rows, most));
  tiling->tiles_per_page = most >= n_rows ? count_tiles_that_fit (tiling, n_rows) : 1;
}

static void
stretch_rows (GantryTiling *tiling)
{
  GantryViewport *viewport = &tiling->viewport;
  int n_columns = (int) tiling->edges->len - 1;
  double most = tiling->rows_per_tile <= FEW_ROWS ? MOST_STRETCH_OF_FEW : MOST_STRETCH;

  tiling->tiles_per_page = divide_up (n_columns, divide_up (n_columns, tiling->tiles_per_page));

  double each = (viewport->height + tiling->gap) / tiling->tiles_per_page - tiling->gap;

  viewport->row_height =
      MIN ((each - viewport->axis_height) / tiling->rows_per_tile, most * viewport->row_height);
}

static gboolean
check_scale (const GantryTiling *tiling, const GantryTiledChart *chart, GantryMinutes span,
             GError **error)
{
  double n_tiles =
      ceil (get_length (chart) / (double) span) * divide_up (chart->n_rows, tiling->rows_per_tile);

  if (n_tiles > MOST_TILES)
    return gantry_fail (error, GANTRY_ERROR_IMPOSSIBLE,
                        _ ("At this scale the chart would be cut into %.0f parts. Put more time "
                           "across a page, or choose fewer dates."),
                        n_tiles);
  return TRUE;
}

static gboolean
fits_one_page (const GantryPrintout *printout, const GantryTiledChart *chart, GantryPageSize size)
{
  GantryTiling trial = { 0 };

  measure_on (&trial, printout, chart, size);
  return count_rows_that_fit (&trial, chart->least_row_height) >= chart->n_rows;
}

static gboolean
refuse_one_page (const GantryPrintout *printout, const GantryTiledChart *chart, GError **error)
{
  GantryPaper paper = printout->options.paper;
  GantryPaper larger = paper == GANTRY_PAPER_LETTER ? GANTRY_PAPER_TABLOID : GANTRY_PAPER_A3;
  g_autofree char *offer = NULL;

  if (paper < GANTRY_PAPER_ROLL
      && fits_one_page (printout, chart, gantry_paper_get_sheet (paper, FALSE)))
    offer = g_strdup (_ ("Tile it over several pages, or turn the paper to portrait."));
  else if (fits_one_page (printout, chart, gantry_paper_get_sheet (larger, FALSE)))
    offer = g_strdup_printf (_ ("Tile it over several pages, or use %s paper."),
                             _ (gantry_paper_choices[larger].label));
  else if (fits_one_page (printout, chart, (GantryPageSize){ GANTRY_LONGEST_PAGE, ROLL_WIDTH }))
    offer = g_strdup (_ ("Tile it over several pages, or use a plotter roll."));
  else
    offer = g_strdup (_ ("Tile it over several pages, or choose fewer machines or dates."));

  /* Translators: the second part is a sentence that says what to do. */
  return gantry_fail (error, GANTRY_ERROR_IMPOSSIBLE,
                      ngettext ("One page cannot hold %d row with text of 6 points or more. %s",
                                "One page cannot hold %d rows with text of 6 points or more. %s",
                                chart->n_rows),
                      chart->n_rows, offer);
}

/* Whether an upright page holds at a readable size all of a chart that is too tall to lie across.
 */
static gboolean
suits_portrait (const GantryPrintout *printout, const GantryTiledChart *chart)
{
  GantryTiling across = { 0 };
  GantryTiling upright = { 0 };

  measure_on (&across, printout, chart, gantry_printout_get_sheet (printout, TRUE));
  measure_on (&upright, printout, chart, gantry_printout_get_sheet (printout, FALSE));
  return count_rows_that_fit (&across, get_tight_height (&across, chart)) < chart->n_rows
         && count_rows_that_fit (&upright, get_tight_height (&upright, chart)) >= chart->n_rows
         && count_columns_at (&upright, chart, SQUEEZE * chart->needed_scale) == 1;
}

static gboolean
tile_sheets (GantryTiling *tiling, const GantryPrintout *printout, const GantryTiledChart *chart,
             GError **error)
{
  const GantryPrintOptions *options = &printout->options;
  const GantryClock *clock = printout->outcome->plan->problem->clock;
  gboolean one_page = options->fit == GANTRY_FIT_ONE_PAGE;
  gboolean upright = options->fit == GANTRY_FIT_READABLE && suits_portrait (printout, chart);
  GantryPageSize size = gantry_printout_get_sheet (printout, !upright);

  if (one_page && !fits_one_page (printout, chart, size))
    size = gantry_printout_get_sheet (printout, FALSE);
  if (one_page && !fits_one_page (printout, chart, size))
    return refuse_one_page (printout, chart, error);
  measure_on (tiling, printout, chart, size);

  int tight = count_rows_that_fit (tiling, one_page ? chart->least_row_height
                                                    : get_tight_height (tiling, chart));

  share_rows (tiling, chart->n_rows,
              tight >= chart->n_rows ? tight
                                     : count_rows_that_fit (tiling, tiling->viewport.row_height));
  if (options->fit == GANTRY_FIT_SCALE)
    {
      if (!check_scale (tiling, chart, options->scale, error))
        return FALSE;
      tiling->edges = cut_to_scale (clock, chart, options->scale);
    }
  else
    tiling->edges = cut_evenly (clock, chart, choose_columns (tiling, chart, one_page));
  set_scale (tiling, options->fit == GANTRY_FIT_SCALE ? (double) options->scale : 1);
  stretch_rows (tiling);
  return TRUE;
}

/* More pixels than a slide has go to more detail, and fewer must leave the text legible. */
static double
get_slide_width (const GantryPrintOptions *options)
{
  double points = options->pixel_width * 72.0 / GANTRY_DEFAULT_RESOLUTION;

  if (options->pixel_width == 0)
    return SLIDE_WIDTH;
  return CLAMP (MIN (MAX (points, SLIDE_WIDTH), options->pixel_width / LEAST_PIXELS_PER_POINT),
                NARROWEST_PICTURE / 2, GANTRY_LONGEST_PAGE);
}

/* Fills a slide with as many strips as help, unless the rows are too many for its height. */
static gboolean
tile_slide (GantryTiling *tiling, const GantryPrintout *printout, const GantryTiledChart *chart)
{
  double width = get_slide_width (&printout->options);

  measure_on (tiling, printout, chart, (GantryPageSize){ width, width * SLIDE_SHAPE });
  if (count_rows_that_fit (tiling, chart->least_row_height) < chart->n_rows)
    return FALSE;

  share_rows (tiling, chart->n_rows, chart->n_rows);
  tiling->edges = cut_evenly (printout->outcome->plan->problem->clock, chart,
                              choose_columns (tiling, chart, TRUE));
  set_scale (tiling, 1);
  stretch_rows (tiling);
  return TRUE;
}

/* The width of a page that is cut to its chart, before it is held to the longest that can be. */
static double
choose_free_width (const GantryTiling *tiling, const GantryPrintout *printout,
                   const GantryTiledChart *chart)
{
  const GantryPrintOptions *options = &printout->options;
  double frame = tiling->size.width - get_time_width (tiling);
  double width = frame + get_length (chart) * chart->needed_scale;

  if (options->fit == GANTRY_FIT_SCALE)
    return MAX (frame + get_length (chart) * GANTRY_POINTS_PER_METRE / (double) options->scale,
                NARROWEST_PICTURE / 2);
  if (options->paper == GANTRY_PAPER_ROLL)
    return CLAMP (frame + get_length (chart) * chart->ample_scale, NARROWEST_PICTURE,
                  MAX (MIN (width, GANTRY_LONGEST_PAGE), GANTRY_LONGEST_PAGE / 2));

  return get_slide_width (options);
}

/* A roll or a picture: the page is cut to the chart, and not the chart to the page. */
static gboolean
tile_freely (GantryTiling *tiling, const GantryPrintout *printout, const GantryTiledChart *chart,
             GError **error)
{
  const GantryPrintOptions *options = &printout->options;
  const GantryClock *clock = printout->outcome->plan->problem->clock;
  GantryPageSize size = { GANTRY_LONGEST_PAGE,
                          options->paper == GANTRY_PAPER_ROLL ? ROLL_WIDTH : GANTRY_LONGEST_PAGE };
  GantryViewport *viewport = &tiling->viewport;

  if (options->fit == GANTRY_FIT_ONE_PAGE && !fits_one_page (printout, chart, size))
    return refuse_one_page (printout, chart, error);
  measure_on (tiling, printout, chart, size);

  double width = choose_free_width (tiling, printout, chart);

  if (width > MOST_FREE_PAGES * GANTRY_LONGEST_PAGE)
    return gantry_fail (
        error, GANTRY_ERROR_IMPOSSIBLE,
        _ ("At this scale the chart would be %.0f metres long. Put more time along a "
           "metre, or choose fewer dates."),
        width / GANTRY_POINTS_PER_METRE);
  size.width = ceil (MIN (width, GANTRY_LONGEST_PAGE));
  measure_on (tiling, printout, chart, size);
  share_rows (tiling, chart->n_rows,
              count_rows_that_fit (tiling, options->fit == GANTRY_FIT_ONE_PAGE
                                               ? chart->least_row_height
                                               : viewport->row_height));

  GantryMinutes span = chart->range.end - chart->range.start;

  if (width > GANTRY_LONGEST_PAGE)
    span = (GantryMinutes) MAX (
        get_time_width (tiling) / GANTRY_POINTS_PER_METRE * (double) options->scale, 1);
  if (!check_scale (tiling, chart, span, error))
    return FALSE;
  tiling->edges = cut_to_scale (clock, chart, span);
  tiling->tiles_per_page = 1;
  set_scale (tiling, chart->folds != NULL ? 1 : (double) span);
  if (tiling->rows_per_tile == chart->n_rows)
    stretch_rows (tiling);

  double spare =
      viewport->height - viewport->axis_height - tiling->rows_per_tile * viewport->row_height;

  tiling->size.height = ceil (size.height - spare);
  return TRUE;
}

gboolean
gantry_tiling_init (GantryTiling *tiling, const GantryPrintout *printout,
                    const GantryTiledChart *chart, GError **error)
{
  *tiling = (GantryTiling){ 0 };
  if (printout->options.paper == GANTRY_PAPER_NONE && printout->options.fit != GANTRY_FIT_SCALE
      && tile_slide (tiling, printout, chart))
    return TRUE;
  if (printout->options.paper >= GANTRY_PAPER_ROLL)
    return tile_freely (tiling, printout, chart, error);
  return tile_sheets (tiling, printout, chart, error);
}

void
gantry_tiling_clear (GantryTiling *tiling)
{
  g_clear_pointer (&tiling->edges, g_array_unref);
}
