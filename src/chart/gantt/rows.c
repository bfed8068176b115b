/* The rows behind the bars: their names, their rules, and the time in which nothing can run. */

#include "chart/gantt/gantt-private.h"

#include "chart/draw/names.h"
#include "chart/draw/time-axis.h"
#include "model/wording.h"

/* In hairlines. A narrower break would only flicker as the chart scrolls. */
#define NARROWEST_BREAK 2.0

/* In ems. */
#define ROW_HEIGHT 2.35
#define PAPER_ROW_HEIGHT 1.8
#define LATENESS_WIDTH 5.6

/* Paper cannot fold a group. */
static double
get_indent (const GantryGantt *gantt, const GantryTheme *theme)
{
  return gantt->has_groups && theme->kind != GANTRY_THEME_PAPER
             ? round (GROUP_GUTTER * theme->font_size)
             : 0;
}

void
gantry_gantt_measure (GantryGantt *gantt, const GantryTheme *theme, GantryViewport *viewport)
{
  g_autofree const char **names = g_new (const char *, gantt->n_rows);
  gboolean shows_lateness =
      gantt->kind == GANTRY_GANTT_BY_JOB && gantt->plan->costs[GANTRY_OBJECTIVE_TARDY_JOBS] > 0;
  double extra = shows_lateness ? LATENESS_WIDTH * theme->font_size : get_indent (gantt, theme);

  for (int row = 0; row < gantt->n_rows; row++)
    names[row] = gantry_gantt_get_row_name (gantt, row);
  viewport->folds = gantt->folds;
  viewport->names_width =
      gantry_names_measure (theme, names, gantt->n_rows, extra, viewport->width);
  viewport->axis_height = gantry_time_axis_height (theme, gantt->plan->problem->clock);
  viewport->row_height = theme->kind == GANTRY_THEME_PAPER ? PAPER_ROW_HEIGHT * theme->font_size
                                                           : round (ROW_HEIGHT * theme->font_size);
}

/* The line under a row is stronger where a group of machines, or the chart, ends. */
static GantryColour
get_rule_colour (const GantryScene *scene, int row)
{
  const GantryGantt *gantt = scene->gantt;
  const GantryProblemMachine *machines = scene->problem->machines;

  if (row + 1 == gantt->n_rows
      || (row + 1 == scene->end_row && gantry_paints_paper (scene->painter)))
    return scene->theme->rule;
  if (gantt->rows[row + 1].kind >= GANTRY_GANTT_RESOURCE)
    return gantt->rows[row].kind != gantt->rows[row + 1].kind ? scene->theme->rule
                                                              : scene->theme->grid;
  if (!gantry_scene_is_by_job (scene)
      && g_strcmp0 (machines[gantt->rows[row].item].group,
                    machines[gantt->rows[row + 1].item].group)
             != 0)
    return scene->theme->rule;
  return scene->theme->grid;
}

static void
draw_row_ground (const GantryScene *scene, int row, double left, double right)
{
  const GantryTheme *theme = scene->theme;
  double top = gantry_viewport_row_to_y (scene->viewport, row);
  double height = scene->viewport->row_height;

  if (gantry_scene_is_by_job (scene)
      && gantry_scene_is_selected (scene, scene->gantt->rows[row].item))
    gantry_paint_rect (scene->painter, (GantryRect){ left, top, right - left, height },
                       gantry_colour_fade (theme->accent, 0.14));
  gantry_paint_across (scene->painter, left, right, top + height - theme->hairline,
                       get_rule_colour (scene, row));
}

/* Traces the breaks of @timeline that fall within @span, at the height of @band. */
static void
trace_breaks (const GantryScene *scene, const GantryTimeline *timeline, GantrySpan span,
              GantryRect band)
{
  double narrowest = NARROWEST_BREAK * scene->theme->hairline / scene->viewport->scale;
  GantryMinutes from = MAX (MAX (span.start, scene->span.start), 0);
  GantryMinutes until = MIN (span.end, scene->span.end);

  if (timeline->always || from >= until)
    return;

  for (int i = gantry_timeline_find_span (timeline, from); i < timeline->n_spans; i++)
    {
      GantryMinutes closes = i > 0 ? timeline->spans[i - 1].end : 0;
      GantryMinutes opens = timeline->spans[i].start;

      if (closes >= until)
        break;
      if (opens <= from
          || gantry_folds_measure (scene->viewport->folds, (GantrySpan){ closes, opens })
                 < narrowest)
        continue;
      band.x = gantry_scene_x (scene, MAX (closes, from));
      band.width = gantry_scene_x (scene, MIN (opens, until)) - band.x;
      gantry_trace_rect (scene->painter, band);
    }
}

void
gantry_scene_draw_rows (const GantryScene *scene)
{
  GantryRect past = scene->area;

  past.width = gantry_scene_x (scene, 0) - past.x;
  gantry_paint_rect (scene->painter, past, gantry_colour_fade (scene->theme->closed, 0.5));
  if (gantry_scene_is_by_job (scene))
    {
      trace_breaks (scene, scene->gantt->shop_hours, scene->span, scene->area);
      gantry_fill_traced (scene->painter, scene->theme->closed);
    }
  for (int row = scene->first_row; row < scene->end_row; row++)
    draw_row_ground (scene, row, scene->area.x, scene->viewport->width);
}

static void
draw_downtime (const GantryScene *scene, int row, const GantryProblemMachine *machine)
{
  for (guint i = 0; machine->down != NULL && i < machine->down->len; i++)
    {
      GantrySpan down = g_array_index (machine->down, GantrySpan, i);

      if (down.end > scene->span.start && down.start < scene->span.end)
        gantry_sign_draw_downtime (scene->painter, gantry_scene_row (scene, row, down));
    }
}

/* A job's row has no calendar of its own, so each bar is veiled where its machine pauses. */
static void
trace_pauses (const GantryScene *scene)
{
  for (guint i = 0; i < scene->bars->len; i++)
    {
      const GantryBar *bar = &g_array_index (scene->bars, GantryBar, i);
      const GantrySlot *slot = &scene->plan->slots[bar->operation];

      if (slot->machine != GANTRY_NO_MACHINE)
        trace_breaks (scene, scene->problem->machines[slot->machine].timeline,
                      (GantrySpan){ slot->start, slot->end }, bar->rect);
    }
}

static const GantryProblemMachine *
get_machine (const GantryScene *scene, int row)
{
  const GantryGanttRow *facts = &scene->gantt->rows[row];

  return facts->kind == GANTRY_GANTT_MACHINE ? &scene->problem->machines[facts->item] : NULL;
}

/* When a row works; NULL for one that shows that in its own way. */
static const GantryTimeline *
get_hours (const GantryScene *scene, int row)
{
  return get_machine (scene, row) != NULL ? get_machine (scene, row)->timeline : NULL;
}

void
gantry_scene_draw_closed_time (const GantryScene *scene)
{
  if (gantry_scene_is_by_job (scene))
    {
      trace_pauses (scene);
      gantry_fill_traced (scene->painter, scene->theme->closed);
      return;
    }

  for (int row = scene->first_row, end; row < scene->end_row; row = end)
    {
      const GantryTimeline *timeline = get_hours (scene, row);
      GantryRect band = gantry_scene_row (scene, row, scene->span);

      /* Neighbours with the same hours are veiled together. */
      for (end = row + 1; end < scene->end_row && get_hours (scene, end) == timeline;)
        end++;
      band.height *= end - row;
      if (timeline != NULL)
        trace_breaks (scene, timeline, scene->span, band);
      gantry_fill_traced (scene->painter, scene->theme->closed);
    }
  for (int row = scene->first_row; row < scene->end_row; row++)
    if (get_machine (scene, row) != NULL)
      draw_downtime (scene, row, get_machine (scene, row));
}

/* The largest unit of a lateness, which is all that a margin has room for: "+3 d". */
static char *
word_lateness (const GantryClock *clock, GantryMinutes lateness)
{
  GantryMinutes unit = lateness >= 2 * GANTRY_MINUTES_PER_DAY ? GANTRY_MINUTES_PER_DAY
                       : lateness >= 60                       ? 60
                                                              : 1;

  if (gantry_clock_is_dated (clock))
    lateness = (lateness + unit / 2) / unit * unit;

  g_autofree char *span = gantry_span_word (clock, lateness);

  return g_strconcat ("+", span, NULL);
}

static void
draw_name (const GantryScene *scene, int row)
{
  const GantryTheme *theme = scene->theme;
  const guint8 *matching = scene->marks->matching_jobs;
  int item = scene->gantt->rows[row].item;
  GantryRowName name = { gantry_gantt_get_row_name (scene->gantt, row),
                         { GANTRY_TEXT_BODY, theme->text },
                         .indent = get_indent (scene->gantt, theme) };
  g_autofree char *lateness = NULL;

  if (scene->gantt->rows[row].kind == GANTRY_GANTT_GROUP)
    name.pen.style = GANTRY_TEXT_STRONG;

  if (gantry_scene_is_by_job (scene))
    {
      if (gantry_plan_lateness (scene->plan, item) > 0)
        {
          lateness =
              word_lateness (scene->problem->clock, gantry_plan_lateness (scene->plan, item));
          name.note = lateness;
          name.note_pen = (GantryPen){ GANTRY_TEXT_SMALL_STRONG, theme->alert };
        }
      if (matching != NULL && !matching[item])
        name.pen.colour = gantry_colour_mix (theme->dim_text, theme->panel, 0.3);
      if (gantry_scene_is_selected (scene, item))
        name.pen.style = GANTRY_TEXT_STRONG;
    }
  gantry_names_draw (scene->painter, scene->viewport, row, &name);
}

/* An arrow at the first row in view of each group, and a line beside the rest. */
static void
draw_gutter (const GantryScene *scene, int row)
{
  const GantryGantt *gantt = scene->gantt;
  const GantryTheme *theme = scene->theme;
  const char *group = gantry_gantt_get_row_group (gantt, row);
  double height = scene->viewport->row_height;
  double top = gantry_viewport_row_to_y (scene->viewport, row);
  double x = round (0.85 * theme->font_size);

  if (group == NULL || get_indent (gantt, theme) == 0)
    return;

  gboolean continues = g_strcmp0 (group, gantry_gantt_get_row_group (gantt, row + 1)) == 0;

  if (gantt->rows[row].kind == GANTRY_GANTT_GROUP)
    gantry_sign_draw (scene->painter, GANTRY_SIGN_FOLDED, gantry_swatch_solid (theme->text), x,
                      top + height / 2);
  else if (top - height / 2 < scene->area.y
           || g_strcmp0 (group, gantry_gantt_get_row_group (gantt, row - 1)) != 0)
    gantry_sign_draw (scene->painter, GANTRY_SIGN_UNFOLDED, gantry_swatch_solid (theme->dim_text),
                      x, top + height / 2);
  else
    gantry_paint_down (scene->painter, x - 1, top - height / 4,
                       top + height * (continues ? 0.76 : 0.7), theme->rule);
}

void
gantry_scene_draw_names (const GantryScene *scene)
{
  gantry_names_begin (scene->painter, scene->viewport);
  for (int row = scene->first_row; row < scene->end_row; row++)
    {
      draw_row_ground (scene, row, 0, scene->area.x - scene->theme->hairline);
      draw_name (scene, row);
      draw_gutter (scene, row);
    }
  cairo_restore (scene->painter->cr);
}
