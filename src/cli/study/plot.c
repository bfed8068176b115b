#include "config.h"

#include "cli/study/plot.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <glib/gi18n.h>

#include "chart/line-chart.h"
#include "io/save.h"
#include "model/error.h"

#define PIXELS_PER_POINT 2

gboolean
gantry_cli_check_plot (const GantryStudyReport *report, const char *path, GError **error)
{
  if (report->plot.x == NULL)
    return gantry_fail (error, GANTRY_ERROR_USAGE, _ ("The table “%s” has no plot."), report->name);
  return g_str_has_suffix (path, ".png") || g_str_has_suffix (path, ".svg")
         || g_str_has_suffix (path, ".pdf")
         || gantry_fail (error, GANTRY_ERROR_USAGE,
                         _ ("--plot takes a file that ends in .png, .svg or .pdf."));
}

/* A value that is no number, such as a method's name, counts by its place in its series. */
static double
find_x (const GantryStudyTable *table, GantryStudyPlot plot, int row)
{
  const char *text = gantry_study_table_get (table, row, plot.x, FALSE);
  char *end;
  double x = g_ascii_strtod (text, &end);

  for (int i = 0; i <= row && end == text; i++)
    x += g_strcmp0 (gantry_study_table_get (table, i, plot.series, FALSE),
                    gantry_study_table_get (table, row, plot.series, FALSE))
         == 0;
  return x;
}

static GantryLineChart *
new_chart (const GantryStudyTable *table, GantryStudyPlot plot)
{
  GantryLineChart *chart = gantry_line_chart_new (gantry_study_table_get_heading (table, plot.x),
                                                  gantry_study_table_get_heading (table, plot.y));

  for (int row = 0; row < gantry_study_table_count_rows (table); row++)
    for (int paper = FALSE; paper <= TRUE; paper++)
      {
        const char *y = gantry_study_table_get (table, row, plot.y, paper);
        const char *panel = gantry_study_table_get (table, row, plot.panel, FALSE);
        g_autofree char *series =
            g_strdup_printf ("%s %s", gantry_study_table_get_heading (table, plot.series),
                             gantry_study_table_get (table, row, plot.series, FALSE));

        if (y != NULL && *y != '\0')
          gantry_line_chart_add (chart, panel != NULL ? panel : "", series, paper,
                                 find_x (table, plot, row), g_ascii_strtod (y, NULL));
      }
  return chart;
}

static cairo_status_t
append_bytes (void *bytes, const unsigned char *data, unsigned int length)
{
  g_byte_array_append (bytes, data, length);
  return CAIRO_STATUS_SUCCESS;
}

gboolean
gantry_cli_write_plot (const GantryStudyTable *table, GantryStudyPlot plot, const char *path,
                       GError **error)
{
  g_autoptr (GantryLineChart) chart = new_chart (table, plot);
  GByteArray *data = g_byte_array_new ();
  GantryRect size = gantry_line_chart_measure (chart);
  GantryTheme theme = gantry_theme (GANTRY_THEME_PAPER);
  gboolean is_png = g_str_has_suffix (path, ".png");
  cairo_surface_t *surface =
      is_png ? cairo_image_surface_create (CAIRO_FORMAT_RGB24, (int) size.width * PIXELS_PER_POINT,
                                           (int) size.height * PIXELS_PER_POINT)
      : g_str_has_suffix (path, ".svg")
          ? cairo_svg_surface_create_for_stream (append_bytes, data, size.width, size.height)
          : cairo_pdf_surface_create_for_stream (append_bytes, data, size.width, size.height);
  cairo_t *cr = cairo_create (surface);

  if (is_png)
    cairo_scale (cr, PIXELS_PER_POINT, PIXELS_PER_POINT);
  gantry_line_chart_draw (chart, &(GantryPainter){ cr, &theme }, size);
  cairo_destroy (cr);
  if (is_png)
    cairo_surface_write_to_png_stream (surface, append_bytes, data);
  cairo_surface_destroy (surface);

  g_autoptr (GBytes) bytes = g_byte_array_free_to_bytes (data);

  return gantry_file_replace (path, bytes, error);
}
