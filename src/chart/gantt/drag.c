/* The preview of a gesture: where a bar, a due date or a stretch of downtime would land. */

#include "chart/gantt/gantt-private.h"

#define NOTE_WIDTH 28 /* In ems. */

static GantryColour
get_colour (const GantryScene *scene)
{
  return scene->marks->drag.refused ? scene->theme->alert : scene->theme->accent;
}

static int
get_row (const GantryScene *scene)
{
  const GantryGanttDrag *drag = &scene->marks->drag;
  int item = drag->slot.machine;

  if (gantry_scene_is_by_job (scene))
    item = drag->kind == GANTRY_DRAG_BAR   ? scene->problem->operations[drag->operation].job
           : drag->kind == GANTRY_DRAG_DUE ? drag->job
                                           : -1;
  return gantry_gantt_get_item_row (scene->gantt, item);
}

static gboolean
may_use (const GantryScene *scene, int machine)
{
  const GantryGanttDrag *drag = &scene->marks->drag;

  if (drag->allowed_machines != NULL)
    return drag->allowed_machines[machine];
  return gantry_operation_work_on (&scene->problem->operations[drag->operation], machine) >= 0;
}

static void
veil_other_machines (const GantryScene *scene)
{
  for (int row = scene->first_row; row < scene->end_row; row++)
    if (scene->gantt->rows[row].kind == GANTRY_GANTT_MACHINE
        && !may_use (scene, scene->gantt->rows[row].item))
      gantry_trace_rect (scene->painter,
                         (GantryRect){ 0, gantry_viewport_row_to_y (scene->viewport, row),
                                       scene->viewport->width, scene->viewport->row_height });
  gantry_fill_traced (scene->painter, gantry_colour_fade (scene->theme->background, 0.68));
}

static GantryRect
draw_bar (const GantryScene *scene, int row)
{
  const GantryGanttDrag *drag = &scene->marks->drag;
  const GantryTheme *theme = scene->theme;
  GantryRect rect = gantry_scene_bar (scene, row, (GantrySpan){ drag->slot.start, drag->slot.end });
  int swatch = gantry_gantt_get_swatch (scene->gantt, scene->marks->colouring, drag->operation);
  const char *job = scene->problem->jobs[scene->problem->operations[drag->operation].job].id;
  GantryPen pen = { GANTRY_TEXT_SMALL_STRONG, theme->text, GANTRY_ALIGN_CENTRE };

  gantry_paint_down (scene->painter, rect.x, scene->area.y, rect.y, get_colour (scene));
  gantry_paint_rect (scene->painter, rect, theme->swatches[swatch].fill);
  if (drag->refused)
    gantry_sign_draw_downtime (scene->painter, rect);
  gantry_paint_frame (scene->painter, rect, get_colour (scene), 2 * theme->hairline);
  if (!gantry_text_fits (theme, pen.style, job, rect.width))
    job += scene->gantt->shared_prefix;
  if (gantry_text_fits (theme, pen.style, job, rect.width))
    gantry_text_draw (scene->painter, pen, job, rect.x + rect.width / 2, rect.y + rect.height / 2);
  return rect;
}

static GantryRect
draw_due (const GantryScene *scene, int row)
{
  GantryMinutes due = scene->marks->drag.slot.start;
  gboolean on_row = gantry_scene_is_by_job (scene) && row >= 0;
  GantryRect rect = gantry_scene_bar (scene, on_row ? row : 0, (GantrySpan){ due, due });

  if (!on_row)
    rect.y = scene->area.y;
  gantry_paint_down (scene->painter, rect.x, scene->area.y, scene->area.y + scene->area.height,
                     get_colour (scene));
  gantry_sign_draw (scene->painter, GANTRY_SIGN_DUE, gantry_swatch_solid (get_colour (scene)),
                    rect.x + rect.width / 2, rect.y + rect.height / 2);
  return rect;
}

static GantryRect
draw_span (const GantryScene *scene, int row)
{
  const GantrySlot *slot = &scene->marks->drag.slot;
  GantrySpan span = { MIN (slot->start, slot->end), MAX (slot->start, slot->end) };
  GantryRect rect = gantry_scene_row (scene, MAX (row, 0), span);

  if (row < 0)
    {
      rect.y = scene->area.y;
      rect.height = scene->area.height;
    }
  gantry_paint_rect (scene->painter, rect, gantry_colour_fade (get_colour (scene), 0.25));
  gantry_paint_frame (scene->painter, rect, get_colour (scene), scene->theme->hairline);
  return rect;
}

static double
measure_note (const GantryTheme *theme, const char *note)
{
  g_auto (GStrv) lines = g_strsplit (note, "\n", -1);
  double width = 0;

  for (char **line = lines; *line != NULL; line++)
    width = MAX (width, gantry_text_width (theme, GANTRY_TEXT_BODY, *line));
  return ceil (width) + 1;
}

/* A bubble under @anchor, or above it where that would leave the view. */
static void
draw_note (const GantryScene *scene, GantryRect anchor)
{
  const GantryTheme *theme = scene->theme;
  const GantryViewport *viewport = scene->viewport;
  const char *note = scene->marks->drag.note;
  double em = theme->font_size;
  GantryPainter ruler = { NULL, theme };
  GantryPen pen = { GANTRY_TEXT_BODY, theme->background, GANTRY_ALIGN_LEFT };
  double width = MIN (measure_note (theme, note), MIN (NOTE_WIDTH * em, viewport->width - 3 * em));
  double height = gantry_text_draw_wrapped (&ruler, pen, note, 0, 0, width);
  GantryRect bubble = { anchor.x, anchor.y + anchor.height + em / 2, width + 1.5 * em,
                        height + em };

  bubble.x = MAX (MIN (MAX (bubble.x, scene->area.x), viewport->width - bubble.width - em / 2), 0);
  if (bubble.y + bubble.height > viewport->height)
    bubble.y = MIN (anchor.y, viewport->height) - bubble.height - em / 2;
  bubble.y = MAX (bubble.y, 0);

  gantry_trace_rounded (scene->painter, bubble, em / 2);
  gantry_fill_traced (scene->painter, scene->marks->drag.refused ? theme->alert : theme->text);
  gantry_text_draw_wrapped (scene->painter, pen, note, bubble.x + 0.75 * em, bubble.y + em / 2,
                            width);
}

void
gantry_scene_draw_drag (const GantryScene *scene)
{
  const GantryGanttDrag *drag = &scene->marks->drag;
  GantryRect rows = { 0, scene->area.y, scene->viewport->width, scene->area.height };
  GantryRect anchor = { scene->area.x, scene->area.y, 0, 0 };

  if (drag->kind == GANTRY_DRAG_NONE)
    return;

  int row = get_row (scene);

  gantry_paint_within (scene->painter, rows);
  if (drag->kind == GANTRY_DRAG_BAR && !gantry_scene_is_by_job (scene))
    veil_other_machines (scene);
  cairo_restore (scene->painter->cr);

  gantry_paint_within (scene->painter, scene->area);
  if (drag->kind == GANTRY_DRAG_DUE)
    anchor = draw_due (scene, row);
  else if (drag->kind == GANTRY_DRAG_SPAN)
    anchor = draw_span (scene, row);
  else if (row >= 0)
    anchor = draw_bar (scene, row);
  cairo_restore (scene->painter->cr);

  if (drag->note != NULL && *drag->note != '\0')
    draw_note (scene, anchor);
}
