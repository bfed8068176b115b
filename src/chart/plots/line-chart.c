#include "chart/line-chart.h"

#include "chart/draw/legend.h"
#include "chart/plots/plot.h"

#define PANEL_WIDTH 400
#define PANEL_HEIGHT 280
#define LEGEND_HEIGHT 48
#define MARGIN 12

typedef struct
{
  guint panel;
  guint series;
  gboolean reference;
  double x, y;
} Point;

struct _GantryLineChart
{
  char *x_title;
  char *y_title;
  GPtrArray *panels; /* Their names, */
  GPtrArray *series; /* and theirs. */
  GArray *points;
};

GantryLineChart *
gantry_line_chart_new (const char *x_title, const char *y_title)
{
  GantryLineChart chart = { g_strdup (x_title), g_strdup (y_title),
                            g_ptr_array_new_with_free_func (g_free),
                            g_ptr_array_new_with_free_func (g_free),
                            g_array_new (FALSE, FALSE, sizeof (Point)) };

  return g_memdup2 (&chart, sizeof chart);
}

void
gantry_line_chart_free (GantryLineChart *chart)
{
  g_free (chart->x_title);
  g_free (chart->y_title);
  g_ptr_array_unref (chart->panels);
  g_ptr_array_unref (chart->series);
  g_array_unref (chart->points);
  g_free (chart);
}

static guint
find_or_add (GPtrArray *names, const char *name)
{
  guint index = names->len;

  if (!g_ptr_array_find_with_equal_func (names, name, g_str_equal, &index))
    g_ptr_array_add (names, g_strdup (name));
  return index;
}

void
gantry_line_chart_add (GantryLineChart *chart, const char *panel, const char *series,
                       gboolean reference, double x, double y)
{
  Point point = { find_or_add (chart->panels, panel), find_or_add (chart->series, series),
                  reference, x, y };

  g_array_append_val (chart->points, point);
}

static guint
count_columns (const GantryLineChart *chart)
{
  return chart->panels->len > 1 ? 2 : 1;
}

static guint
count_rows (const GantryLineChart *chart)
{
  return MAX ((chart->panels->len + 1) / 2, 1);
}

GantryRect
gantry_line_chart_measure (const GantryLineChart *chart)
{
  return (GantryRect){ 0, 0, 2 * PANEL_WIDTH,
                       MAX (count_rows (chart), 1.5) * PANEL_HEIGHT + LEGEND_HEIGHT };
}

static GantryColour
get_colour (const GantryTheme *theme, guint series)
{
  return theme->swatches[series % GANTRY_N_HUES].edge;
}

static void
draw_line (const GantryLineChart *chart, const GantryPainter *painter, const GantryPlot *plot,
           Point like)
{
  cairo_new_path (painter->cr);
  for (guint i = 0; i < chart->points->len; i++)
    {
      Point point = g_array_index (chart->points, Point, i);

      if (point.panel == like.panel && point.series == like.series
          && point.reference == like.reference)
        cairo_line_to (painter->cr, gantry_plot_x (plot, point.x), gantry_plot_y (plot, point.y));
    }
  if (like.reference)
    gantry_stroke_dashed (painter, get_colour (painter->theme, like.series), 0.8);
  else
    gantry_stroke_traced (painter, get_colour (painter->theme, like.series), 1.6);
}

static void
draw_panel (const GantryLineChart *chart, const GantryPainter *painter, guint panel,
            GantryRect bounds)
{
  const char *name = chart->panels->pdata[panel];
  GantryPlot plot = { gantry_plot_axis (chart->x_title, NULL),
                      gantry_plot_axis (chart->y_title, *name != '\0' ? name : NULL) };

  for (guint i = 0; i < chart->points->len; i++)
    if (g_array_index (chart->points, Point, i).panel == panel)
      {
        gantry_plot_axis_include (&plot.x, g_array_index (chart->points, Point, i).x);
        gantry_plot_axis_include (&plot.y, g_array_index (chart->points, Point, i).y);
      }
  gantry_plot_axis_pad (&plot.x, 0.03);
  gantry_plot_axis_pad (&plot.y, 0.05);
  if (!gantry_plot_lay_out (&plot, painter->theme, bounds))
    return;
  gantry_plot_draw_frame (&plot, painter);
  for (guint i = 0; i < 2 * chart->series->len; i++)
    draw_line (chart, painter, &plot, (Point){ panel, i / 2, i % 2 });
}

void
gantry_line_chart_draw (const GantryLineChart *chart, const GantryPainter *painter,
                        GantryRect bounds)
{
  double width = bounds.width / count_columns (chart),
         height = (bounds.height - LEGEND_HEIGHT) / count_rows (chart);
  GantryLegend legend = { *painter, bounds.x + MARGIN,
                          bounds.y + bounds.height - LEGEND_HEIGHT + MARGIN,
                          bounds.width - 2 * MARGIN };

  gantry_paint_rect (painter, bounds, painter->theme->background);
  for (guint i = 0; i < chart->panels->len; i++)
    {
      guint row = i / 2, column = i % 2;

      draw_panel (chart, painter, i,
                  gantry_rect_inset ((GantryRect){ bounds.x + column * width,
                                                   bounds.y + row * height, width, height },
                                     MARGIN));
    }
  for (guint i = 0; i < chart->series->len; i++)
    gantry_legend_add (
        &legend, GANTRY_SIGN_LINE,
        (GantrySwatch){ get_colour (painter->theme, i), get_colour (painter->theme, i) },
        chart->series->pdata[i]);
}
