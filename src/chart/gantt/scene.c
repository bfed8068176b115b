/* Draws the chart, layer by layer. */

#include "config.h"

#include "chart/gantt/gantt-private.h"

#include <glib/gi18n.h>

#include "chart/draw/time-axis.h"

#define OVERHANG 32.0

double
gantry_scene_x (const GantryScene *scene, GantryMinutes time)
{
  double x = gantry_viewport_time_to_x (scene->viewport, (double) time);

  return gantry_snap (scene->painter,
                      CLAMP (x, scene->area.x - OVERHANG, scene->viewport->width + OVERHANG));
}

GantryRect
gantry_scene_row (const GantryScene *scene, int row, GantrySpan span)
{
  double left = gantry_scene_x (scene, span.start);

  return (GantryRect){ left, gantry_viewport_row_to_y (scene->viewport, row),
                       gantry_scene_x (scene, span.end) - left, scene->viewport->row_height };
}

GantryRect
gantry_scene_bar (const GantryScene *scene, int row, GantrySpan span)
{
  GantryRect exact = gantry_gantt_place (scene->gantt, scene->viewport, row, span);
  double left = gantry_scene_x (scene, span.start);

  return (GantryRect){ left, gantry_snap (scene->painter, exact.y),
                       MAX (gantry_scene_x (scene, span.end) - left, scene->theme->hairline),
                       gantry_snap (scene->painter, exact.height) };
}

GantryRect
gantry_scene_band (const GantryScene *scene, int row)
{
  double height = scene->viewport->row_height;
  double top = gantry_viewport_row_to_y (scene->viewport, row);
  double inset = gantry_snap (scene->painter, MIN (0.12 * height, 0.6 * scene->theme->font_size));

  return (GantryRect){ scene->area.x, top + inset, scene->area.width,
                       height - inset - scene->theme->hairline };
}

/* With rows left out, the heading says so. */
static char *
word_heading (const GantryGantt *gantt)
{
  if (gantt->n_chosen < gantt->n_items)
    return g_strdup_printf (_ ("%d of %u"), gantt->n_chosen, (guint) gantt->n_items);
  return g_strdup (gantt->kind == GANTRY_GANTT_BY_JOB ? _ ("Job") : _ ("Machine"));
}

static void
frame_scene (GantryScene *scene)
{
  const GantryViewport *viewport = scene->viewport;
  GantryRowRange rows = gantry_viewport_get_rows (viewport, scene->gantt->n_rows);

  scene->span = gantry_viewport_get_span (viewport);
  scene->first_row = rows.first;
  scene->end_row = rows.end;
  scene->area =
      (GantryRect){ viewport->names_width, viewport->axis_height,
                    viewport->width - viewport->names_width, rows.bottom - viewport->axis_height };
  for (int job = 0; scene->marks->selected_jobs != NULL && job < scene->problem->n_jobs; job++)
    scene->n_selected += gantry_scene_is_selected (scene, job);
}

void
gantry_gantt_draw (GantryGantt *gantt, cairo_t *cr, const GantryTheme *theme,
                   const GantryViewport *viewport, const GantryGanttMarks *marks)
{
  static const GantryGanttMarks no_marks;
  GantryPainter painter = { cr, theme };
  GantryRect whole = { 0, 0, viewport->width, viewport->height };
  g_autoptr (GArray) bars = g_array_new (FALSE, FALSE, sizeof (GantryBar));
  g_auto (GantryTimeAxis) axis = { NULL };
  g_autofree char *heading = word_heading (gantt);
  GantryScene scene = {
    .gantt = gantt,
    .plan = gantt->plan,
    .problem = gantt->plan->problem,
    .painter = &painter,
    .theme = theme,
    .viewport = viewport,
    .marks = marks != NULL ? marks : &no_marks,
    .bars = bars,
  };

  if (!gantry_viewport_is_usable (viewport))
    return;
  frame_scene (&scene);
  gantry_time_axis_init (&axis, &painter, viewport, scene.problem->clock, GANTRY_TICK_MINUTE);

  gantry_paint_within (&painter, whole);
  gantry_paint_rect (&painter, whole, theme->background);

  gantry_paint_within (&painter, scene.area);
  gantry_scene_draw_rows (&scene);
  gantry_time_axis_draw_grid (&axis, scene.area.y + scene.area.height);
  for (int row = scene.first_row; row < scene.end_row; row++)
    if (gantt->rows[row].kind == GANTRY_GANTT_GROUP)
      gantry_scene_draw_group (&scene, row);
    else if (!gantry_gantt_row_has_bars (&gantt->rows[row]))
      gantry_scene_draw_level (&scene, row);
  gantry_scene_draw_bars (&scene);
  gantry_scene_draw_closed_time (&scene);
  gantry_time_axis_draw_folds (&axis, scene.area.y, scene.area.y + scene.area.height);
  gantry_scene_draw_ghost (&scene);
  gantry_scene_draw_lateness (&scene);
  gantry_scene_draw_marks (&scene);
  gantry_scene_draw_labels (&scene);
  cairo_restore (cr);

  gantry_scene_draw_names (&scene);
  gantry_time_axis_draw (&axis, heading, scene.marks->out_of_date);
  gantry_scene_draw_axis_marks (&scene);
  gantry_scene_draw_drag (&scene);
  cairo_restore (cr);
}
