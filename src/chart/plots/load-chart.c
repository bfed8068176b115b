/* Each cell is a gauge. Its height is the period's capacity, against the row's fullest period; work
 * fills it from the bottom, setups are hatched above that, and what stays empty is idle. */

#include "config.h"

#include "chart/load-chart.h"

#include <glib/gi18n.h>

#include "chart/draw/legend.h"
#include "chart/draw/names.h"
#include "chart/draw/time-axis.h"
#include "chart/words.h"
#include "planner/load.h"

#define NEARLY_FULL 0.9

/* In ems. */
#define ROW_HEIGHT 2.7
#define INDENT 0.9
#define TOTAL_WIDTH 3.6

struct _GantryLoadChart
{
  GantryClock *clock;
  GantryLoad *load;
  gboolean by_week;
  gboolean has_setups;
  int n_rows;
  int *rows; /* The load's row for each that is shown. */
};

typedef struct
{
  GantryRect capacity;
  GantryRect work;
  GantryRect setup;
  double ceiling; /* The top of its row. */
  double use;
} Gauge;

GantryLoadChart *
gantry_load_chart_new (const GantryPlan *plan, gboolean by_week)
{
  GantryLoadChart *chart = g_new (GantryLoadChart, 1);

  chart->clock = gantry_clock_ref (plan->problem->clock);
  chart->load = gantry_load_new (plan, by_week ? GANTRY_LOAD_BY_WEEK : GANTRY_LOAD_BY_DAY);
  chart->by_week = by_week;
  chart->has_setups = plan->costs[GANTRY_OBJECTIVE_SETUP_TIME] > 0;
  chart->rows = g_new (int, chart->load->n_rows);
  gantry_load_chart_set_machines (chart, NULL, 0);
  return chart;
}

void
gantry_load_chart_free (GantryLoadChart *chart)
{
  if (chart == NULL)
    return;
  gantry_clock_unref (chart->clock);
  gantry_load_free (chart->load);
  g_free (chart->rows);
  g_free (chart);
}

static gboolean
is_listed (int machine, const int *machines, int n_machines)
{
  for (int i = 0; i < n_machines; i++)
    if (machines[i] == machine)
      return TRUE;
  return machines == NULL;
}

void
gantry_load_chart_set_machines (GantryLoadChart *chart, const int *machines, int n_machines)
{
  const GantryLoad *load = chart->load;
  g_autofree gboolean *hidden = g_new0 (gboolean, load->n_rows);
  g_autofree int *n_members = g_new0 (int, load->n_rows);

  for (int i = 0; i < load->n_rows; i++)
    {
      const GantryLoadRow *row = &load->rows[i];

      if (row->machine != GANTRY_NO_MACHINE)
        hidden[i] = !is_listed (row->machine, machines, n_machines);
      if (row->group >= 0)
        {
          hidden[row->group] |= hidden[i];
          n_members[row->group]++;
        }
    }

  /* A group of one would only repeat its machine. */
  chart->n_rows = 0;
  for (int i = 0; i < load->n_rows; i++)
    if (!hidden[i] && n_members[i] != 1)
      chart->rows[chart->n_rows++] = i;
}

int
gantry_load_chart_get_n_rows (const GantryLoadChart *chart)
{
  return chart->n_rows;
}

int
gantry_load_chart_get_n_periods (const GantryLoadChart *chart)
{
  return chart->load->n_periods;
}

GantrySpan
gantry_load_chart_get_extent (const GantryLoadChart *chart)
{
  const GantryMinutes *edges = chart->load->edges;

  return (GantrySpan){ edges[0], MAX (edges[chart->load->n_periods], edges[0] + 1) };
}

static const GantryLoadRow *
get_row (const GantryLoadChart *chart, int row)
{
  return &chart->load->rows[chart->rows[row]];
}

const char *
gantry_load_chart_get_row_name (const GantryLoadChart *chart, int row)
{
  return get_row (chart, row)->name;
}

/* Whether the row belongs under a group's row that is shown. */
static gboolean
is_member (const GantryLoadChart *chart, int row)
{
  int group = get_row (chart, row)->group;

  while (row >= 0 && group >= 0 && get_row (chart, row)->group == group)
    row--;
  return group >= 0 && row >= 0 && chart->rows[row] == group;
}

void
gantry_load_chart_measure (GantryLoadChart *chart, const GantryTheme *theme,
                           GantryViewport *viewport)
{
  g_autofree const char **names = g_new (const char *, chart->n_rows);
  double em = theme->font_size;

  for (int row = 0; row < chart->n_rows; row++)
    names[row] = get_row (chart, row)->name;
  viewport->names_width = gantry_names_measure (theme, names, chart->n_rows,
                                                (INDENT + TOTAL_WIDTH) * em, viewport->width);
  viewport->axis_height = gantry_time_axis_height (theme, chart->clock);
  viewport->row_height = round (ROW_HEIGHT * em);
  viewport->folds = NULL;
}

/* The whole of a cell, cut off near the view. */
static GantryRect
place_cell (const GantryLoadChart *chart, const GantryViewport *viewport, int row, int period)
{
  GantryRect rect = { 0, gantry_viewport_row_to_y (viewport, row), viewport->names_width,
                      viewport->row_height };

  if (period >= 0)
    {
      double left = gantry_viewport_time_to_x (viewport, (double) chart->load->edges[period]);
      double right = gantry_viewport_time_to_x (viewport, (double) chart->load->edges[period + 1]);

      rect.x = MAX (left, viewport->names_width);
      rect.width = MIN (right, viewport->width) - rect.x;
    }
  return rect;
}

static Gauge
make_gauge (const GantryLoadCell *cell, GantryMinutes fullest, GantryRect area, double em)
{
  double gap = MIN (0.2 * em, area.width / 8);
  double floor_y = area.y + area.height * 0.9;
  double per_minute = area.height * 0.78 / (double) fullest;
  double capacity = (double) cell->capacity * per_minute;
  double work = (double) cell->work * per_minute;
  double setup = (double) cell->setup * per_minute;
  double x = area.x + gap;
  double width = area.width - 2 * gap;

  return (Gauge){
    .capacity = { x, floor_y - capacity, width, capacity },
    .work = { x, floor_y - work, width, work },
    .setup = { x, floor_y - work - setup, width, setup },
    .ceiling = area.y,
    .use = gantry_load_cell_use (cell),
  };
}

static void
gather_gauges (const GantryLoadChart *chart, const GantryViewport *viewport, double em, int row,
               GArray *gauges)
{
  const GantryLoadCell *cells = get_row (chart, row)->cells;
  GantryMinutes fullest = 1;

  for (int period = 0; period < chart->load->n_periods; period++)
    fullest = MAX (fullest, cells[period].capacity);
  for (int period = 0; period < chart->load->n_periods; period++)
    {
      GantryRect area = place_cell (chart, viewport, row, period);

      if (area.width > 0.01 && cells[period].capacity > 0)
        {
          Gauge gauge = make_gauge (&cells[period], fullest, area, em);

          g_array_append_val (gauges, gauge);
        }
    }
}

static GantrySwatch
get_idle_swatch (const GantryTheme *theme)
{
  return gantry_swatch_solid (gantry_theme_get_idle_colour (theme));
}

static GantrySwatch
get_work_swatch (const GantryTheme *theme, gboolean nearly_full, gboolean out_of_date)
{
  GantryColour fill = theme->swatches[nearly_full ? GANTRY_SWATCH_LATE : 0].fill;

  return gantry_swatch_solid (gantry_colour_mix (fill, theme->background, out_of_date ? 0.55 : 0));
}

static void
draw_gauges (const GantryPainter *painter, const GArray *array, gboolean out_of_date)
{
  const GantryTheme *theme = painter->theme;
  const Gauge *gauges = (const Gauge *) array->data;
  g_autofree GantryRect *setups = g_new (GantryRect, array->len);
  guint n_setups = 0;

  for (guint i = 0; i < array->len; i++)
    gantry_trace_rect (painter, gauges[i].capacity);
  gantry_fill_traced (painter, get_idle_swatch (theme).fill);

  for (int full = FALSE; full <= TRUE; full++)
    {
      for (guint i = 0; i < array->len; i++)
        if ((gauges[i].use >= NEARLY_FULL) == full)
          gantry_trace_rect (painter, gauges[i].work);
      gantry_fill_traced (painter, get_work_swatch (theme, full, out_of_date).fill);
    }

  for (guint i = 0; i < array->len; i++)
    if (gauges[i].setup.height > 0)
      setups[n_setups++] = gauges[i].setup;
  gantry_sign_draw_setups (painter, setups, n_setups,
                           gantry_colour_mix (theme->dim_text, theme->background, 0.35));
}

/* The middle of a figure of @height: on the work, else in the idle part, else above a low gauge,
 * so that no edge and no hatching runs through it. */
static double
place_figure (const Gauge *gauge, double height)
{
  double on_work = gauge->work.y + gauge->work.height - height / 2;

  if (gauge->work.height >= height)
    return on_work;
  if (gauge->setup.y - gauge->capacity.y >= height)
    return gauge->setup.y - height / 2;
  return gauge->capacity.y - gauge->ceiling >= height ? gauge->capacity.y - height / 2 : on_work;
}

static void
label_gauge (const GantryPainter *painter, const Gauge *gauge)
{
  const GantryTheme *theme = painter->theme;
  GantryRect box = gauge->capacity;
  GantryPen pen = { gauge->use >= NEARLY_FULL ? GANTRY_TEXT_SMALL_STRONG : GANTRY_TEXT_SMALL,
                    theme->text, GANTRY_ALIGN_CENTRE };

  if (gauge->use <= 0 || box.width < 1.8 * theme->font_size)
    return;

  g_autofree char *label = gantry_share_word (gauge->use);

  /* Where the sign for per cent would not fit beside every figure, none has it. */
  if (box.width < 2.7 * theme->font_size)
    g_strstrip (g_strcanon (label, "0123456789", ' '));
  gantry_text_draw (painter, pen, label, box.x + box.width / 2,
                    place_figure (gauge, 1.1 * theme->font_size));
}

static void
draw_rule (const GantryLoadChart *chart, const GantryPainter *painter,
           const GantryViewport *viewport, int row, double left, double right)
{
  const GantryTheme *theme = painter->theme;
  gboolean ends_group = row + 1 == chart->n_rows || !is_member (chart, row + 1);

  gantry_paint_across (painter, left, right,
                       gantry_viewport_row_to_y (viewport, row + 1) - theme->hairline,
                       ends_group ? theme->rule : theme->grid);
}

static void
draw_name (const GantryLoadChart *chart, const GantryPainter *painter,
           const GantryViewport *viewport, int row)
{
  const GantryTheme *theme = painter->theme;
  const GantryLoadRow *facts = get_row (chart, row);
  g_autofree char *total = gantry_share_word (gantry_load_cell_use (&facts->total));
  GantryRowName name = {
    .text = facts->name,
    .pen = { facts->machine == GANTRY_NO_MACHINE ? GANTRY_TEXT_STRONG : GANTRY_TEXT_BODY,
             theme->text },
    .note = total,
    .note_pen = { GANTRY_TEXT_SMALL, theme->dim_text },
    .indent = is_member (chart, row) ? INDENT * theme->font_size : 0,
  };

  if (chart->rows[row] == chart->load->bottleneck && chart->load->n_rows > 1)
    {
      name.note_pen = (GantryPen){ GANTRY_TEXT_SMALL_STRONG, theme->alert };
      name.remark = _ ("Busiest");
    }
  gantry_names_draw (painter, viewport, row, &name);
  draw_rule (chart, painter, viewport, row, 0, viewport->names_width);
}

void
gantry_load_chart_draw (GantryLoadChart *chart, cairo_t *cr, const GantryTheme *theme,
                        const GantryViewport *viewport, const GantryLoadSpot *cursor,
                        gboolean out_of_date)
{
  GantryPainter painter = { cr, theme };
  GantryRect whole = { 0, 0, viewport->width, viewport->height };
  g_autoptr (GArray) gauges = g_array_new (FALSE, FALSE, sizeof (Gauge));
  g_auto (GantryTimeAxis) axis = { NULL };

  if (!gantry_viewport_is_usable (viewport))
    return;

  GantryRowRange rows = gantry_viewport_get_rows (viewport, chart->n_rows);

  gantry_time_axis_init (&axis, &painter, viewport, chart->clock,
                         chart->by_week ? GANTRY_TICK_WEEK : GANTRY_TICK_DAY);
  gantry_paint_within (&painter, whole);
  gantry_paint_rect (&painter, whole, theme->background);
  gantry_time_axis_draw_grid (&axis, rows.bottom);
  for (int row = rows.first; row < rows.end; row++)
    {
      draw_rule (chart, &painter, viewport, row, viewport->names_width, viewport->width);
      gather_gauges (chart, viewport, theme->font_size, row, gauges);
    }
  draw_gauges (&painter, gauges, out_of_date);
  for (guint i = 0; i < gauges->len; i++)
    label_gauge (&painter, &g_array_index (gauges, Gauge, i));

  gantry_names_begin (&painter, viewport);
  for (int row = rows.first; row < rows.end; row++)
    draw_name (chart, &painter, viewport, row);
  cairo_restore (cr);

  if (cursor != NULL && cursor->row < chart->n_rows && cursor->period < chart->load->n_periods)
    {
      GantryRect cell = place_cell (chart, viewport, cursor->row, cursor->period);

      if (cell.width > 0)
        gantry_paint_frame (&painter, gantry_rect_inset (cell, 2), theme->accent, 2);
    }
  gantry_time_axis_draw (&axis, _ ("Machine"), out_of_date);
  cairo_restore (cr);
}

gboolean
gantry_load_chart_get_cell (const GantryLoadChart *chart, int row, int period, GantryLoadSpot *cell)
{
  const GantryLoad *load = chart->load;

  if (row < 0 || row >= chart->n_rows || period < -1 || period >= load->n_periods)
    return FALSE;
  *cell = (GantryLoadSpot){ row, period, get_row (chart, row)->machine,
                            gantry_load_chart_get_extent (chart) };
  if (period >= 0)
    cell->span = (GantrySpan){ load->edges[period], load->edges[period + 1] };
  return TRUE;
}

gboolean
gantry_load_chart_hit (const GantryLoadChart *chart, const GantryViewport *viewport, double x,
                       double y, GantryLoadSpot *cell)
{
  int row = gantry_viewport_row_at (viewport, y);

  for (int period = -1; period < chart->load->n_periods; period++)
    if (gantry_rect_contains (place_cell (chart, viewport, row, period), x, y))
      return gantry_load_chart_get_cell (chart, row, period, cell);
  return FALSE;
}

char *
gantry_load_chart_describe (const GantryLoadChart *chart, const GantryLoadSpot *cell)
{
  const GantryLoadRow *row = get_row (chart, cell->row);
  const GantryLoadCell *figures = cell->period < 0 ? &row->total : &row->cells[cell->period];
  g_autofree char *when = gantry_days_word (chart->clock, cell->span);
  g_autofree char *share = gantry_share_word (gantry_load_cell_use (figures));
  g_autofree char *capacity = gantry_work_word (chart->clock, figures->capacity);
  g_autofree char *work = gantry_work_word (chart->clock, figures->work);
  g_autofree char *setup = gantry_work_word (chart->clock, figures->setup);
  g_autofree char *idle = gantry_work_word (chart->clock, gantry_load_cell_idle (figures));
  GString *text = g_string_new (row->name);

  gantry_lines_add (text, "%s", cell->period < 0 ? _ ("The whole plan") : when);
  if (figures->capacity == 0)
    {
      gantry_lines_add (text, "%s", _ ("Closed"));
      return g_string_free (text, FALSE);
    }
  /* Translators: a percentage and a length of time. */
  gantry_lines_add (text, _ ("Busy for %s of %s"), share, capacity);
  gantry_lines_add (text, _ ("Work: %s"), work);
  gantry_lines_add (text, _ ("Setups: %s"), setup);
  gantry_lines_add (text, _ ("Idle: %s"), idle);
  if (cell->period < 0 && chart->rows[cell->row] == chart->load->bottleneck)
    gantry_lines_add (text, "%s", _ ("Nothing in the shop is busier."));
  return g_string_free (text, FALSE);
}

double
gantry_load_chart_draw_legend (GantryLoadChart *chart, cairo_t *cr, const GantryTheme *theme,
                               double width)
{
  GantryLegend legend = { { cr, theme }, .width = width };
  g_autofree char *share = gantry_share_word (NEARLY_FULL);
  g_autofree char *nearly_full = g_strdup_printf (_ ("Work, when %s or more is taken"), share);

  gantry_legend_add (&legend, GANTRY_SIGN_BAR, get_work_swatch (theme, FALSE, FALSE), _ ("Work"));
  gantry_legend_add (&legend, GANTRY_SIGN_BAR, get_work_swatch (theme, TRUE, FALSE), nearly_full);
  if (chart->has_setups)
    gantry_legend_add (&legend, GANTRY_SIGN_SETUP, get_idle_swatch (theme), _ ("Setup"));
  gantry_legend_add (&legend, GANTRY_SIGN_BAR, get_idle_swatch (theme),
                     _ ("Idle; the whole box is the capacity"));
  return gantry_legend_get_height (&legend);
}
