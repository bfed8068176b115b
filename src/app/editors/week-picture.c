#include "config.h"

#include "app/editors/week-picture.h"

#include <glib/gi18n.h>

#include "app/chart-theme.h"
#include "app/dialogs.h"
#include "chart/draw/text.h"
#include "model/time/timeline.h"
#include "model/wording/week.h"

#define HEIGHT 26
#define N_DAYS 7

static void
draw (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  const GArray *spans = g_object_get_data (G_OBJECT (area), "spans");
  GantryTheme theme = gantry_widget_get_chart_theme (GTK_WIDGET (area));
  GantryPainter painter = { cr, &theme };
  double day_width = (double) width / N_DAYS;

  gantry_paint_rect (&painter, (GantryRect){ 0, 0, width, height }, theme.panel);
  for (guint i = 0; spans != NULL && i < spans->len; i++)
    {
      GantrySpan span = g_array_index (spans, GantrySpan, i);
      double scale = day_width / GANTRY_MINUTES_PER_DAY;

      gantry_paint_rect (&painter,
                         (GantryRect){ (double) span.start * scale, 4,
                                       (double) (span.end - span.start) * scale, height - 7 },
                         theme.swatches[0].fill);
    }
  for (int day = 0; day < N_DAYS; day++)
    {
      g_autofree char *name = gantry_weekdays_word (1U << day);

      gantry_paint_down (&painter, day * day_width, 0, height, theme.rule);
      gantry_text_draw (&painter, (GantryPen){ GANTRY_TEXT_SMALL, theme.text, GANTRY_ALIGN_CENTRE },
                        name, (day + 0.5) * day_width, height / 2.0);
    }
  gantry_paint_across (&painter, 0, width, 0, theme.rule);
}

GtkWidget *
gantry_week_picture_new (void)
{
  GtkWidget *area =
      g_object_new (GTK_TYPE_DRAWING_AREA, "content-height", HEIGHT, "accessible-role",
                    GTK_ACCESSIBLE_ROLE_IMG, "visible", FALSE, NULL);

  gantry_set_accessible_name (area, _ ("The week’s working hours"));
  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (area), draw, NULL, NULL);
  return area;
}

void
gantry_week_picture_show (GtkWidget *picture, const GantryProject *project, const char *id)
{
  int index = id != NULL ? gantry_project_find (project, GANTRY_ROW_CALENDAR, id) : -1;

  gtk_widget_set_visible (picture, index >= 0);
  if (index >= 0)
    g_object_set_data_full (G_OBJECT (picture), "spans",
                            gantry_calendar_list_week (gantry_project_calendar (project, index)),
                            (GDestroyNotify) g_array_unref);
  gtk_widget_queue_draw (picture);
}
