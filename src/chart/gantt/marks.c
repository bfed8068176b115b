/* What is drawn over the bars: now, due dates, routes, the chain that holds a job up, and focus. */

#include "chart/gantt/gantt-private.h"

/* With more jobs selected, their routes and due lines would be a thicket. */
#define MOST_ROUTES 8

static gboolean
is_in_view (const GantryScene *scene, GantryMinutes time)
{
  double x = gantry_viewport_time_to_x (scene->viewport, (double) time);

  return x >= scene->area.x && x <= scene->viewport->width;
}

/* A bar's rectangle, kept near the view in both directions. FALSE when it has no row. */
static gboolean
find_bar (const GantryScene *scene, int operation, GantryRect *rect)
{
  int row = gantry_gantt_get_operation_row (scene->gantt, operation);

  if (row < 0)
    return FALSE;

  const GantrySlot *slot = &scene->plan->slots[operation];

  *rect = gantry_scene_bar (scene, CLAMP (row, scene->first_row - 2, scene->end_row + 1),
                            (GantrySpan){ slot->start, slot->end });
  return TRUE;
}

static void
frame_bar (const GantryScene *scene, int operation, GantryColour colour, double gap, double width)
{
  GantryRect rect;
  double hairline = scene->theme->hairline;

  if (find_bar (scene, operation, &rect))
    gantry_paint_frame (scene->painter, gantry_rect_inset (rect, -gap * hairline), colour,
                        width * hairline);
}

/* A line from the end of one bar to the start of a later one. It runs in the gutter beside the
 * later bar's row, so that it crosses no label there and its length shows the wait. */
static void
draw_link (const GantryScene *scene, int from, int to, GantryColour colour, gboolean dashed)
{
  cairo_t *cr = scene->painter->cr;
  double width = 2 * scene->theme->hairline;
  double gutter = gantry_snap (scene->painter, 0.15 * scene->viewport->row_height);
  GantryRect a;
  GantryRect b;

  if (!find_bar (scene, from, &a) || !find_bar (scene, to, &b)
      || (a.y == b.y && a.x + a.width >= b.x))
    return;

  double leave = a.y < b.y ? a.y + a.height : a.y;
  double enter = a.y > b.y ? b.y + b.height : b.y;
  double run = a.y > b.y ? enter + gutter : enter - gutter;

  cairo_move_to (cr, a.x + a.width, leave);
  cairo_line_to (cr, a.x + a.width, run);
  cairo_line_to (cr, b.x, run);
  cairo_line_to (cr, b.x, enter);
  if (dashed)
    gantry_stroke_dashed (scene->painter, colour, width);
  else
    gantry_stroke_traced (scene->painter, colour, width);
}

/* A link is dashed where the job goes outside, or to a machine that is not shown, on its way. */
static void
draw_route (const GantryScene *scene, const GantryProblemJob *job)
{
  GantryColour colour = gantry_colour_fade (scene->theme->accent, 0.75);

  for (int operation = job->first, last = -1; operation < job->end; operation++)
    if (gantry_gantt_get_operation_row (scene->gantt, operation) >= 0)
      {
        if (last >= 0)
          draw_link (scene, last, operation, colour, operation > last + 1);
        last = operation;
      }
}

static void
draw_chain (const GantryScene *scene)
{
  const GantryGanttMarks *marks = scene->marks;
  const GantrySlot *slots = scene->plan->slots;

  for (int i = 0, last = -1; i < marks->n_chain; i++)
    {
      int operation = marks->chain[i];

      if (gantry_gantt_get_operation_row (scene->gantt, operation) < 0)
        continue;

      /* Neighbours on a machine need no line, and lines between jobs' rows would cross them all. */
      if (last >= 0 && !gantry_scene_is_by_job (scene)
          && slots[last].machine != slots[operation].machine)
        draw_link (scene, last, operation, scene->theme->chain, FALSE);
      frame_bar (scene, operation, scene->theme->chain, -1, 2);
      last = operation;
    }
}

static GantryColour
get_due_colour (const GantryScene *scene, int job)
{
  return gantry_plan_lateness (scene->plan, job) > 0 ? scene->theme->alert : scene->theme->text;
}

static void
draw_due_line (const GantryScene *scene, int job)
{
  GantryMinutes due = scene->problem->jobs[job].due;
  double x = gantry_scene_x (scene, due) + scene->theme->hairline / 2;

  if (!is_in_view (scene, due))
    return;
  cairo_move_to (scene->painter->cr, x, scene->area.y);
  cairo_line_to (scene->painter->cr, x, scene->area.y + scene->area.height);
  gantry_stroke_dashed (scene->painter, get_due_colour (scene, job), scene->theme->hairline);
}

static void
draw_due_mark (const GantryScene *scene, int job, double y)
{
  GantryMinutes due = scene->problem->jobs[job].due;
  double x = gantry_scene_x (scene, due) + scene->theme->hairline / 2;
  double reach = DUE_MARK_REACH * scene->theme->font_size;

  /* Pages end at midnight, as due dates do, and the edge must not cut the mark in half. */
  if (gantry_paints_paper (scene->painter))
    x = CLAMP (x, scene->area.x + reach, scene->viewport->width - reach);
  if (is_in_view (scene, due))
    gantry_sign_draw (scene->painter, GANTRY_SIGN_DUE,
                      gantry_swatch_solid (get_due_colour (scene, job)), x, y);
}

static void
draw_whisker (const GantryScene *scene, int job, int row)
{
  const GantryMinutes *whiskers = scene->gantt->whiskers;

  if (whiskers == NULL || row < 0 || whiskers[job] == GANTRY_NEVER
      || whiskers[job] <= scene->plan->completions[job])
    return;

  GantryRect rect =
      gantry_scene_bar (scene, row, (GantrySpan){ scene->plan->completions[job], whiskers[job] });
  gboolean past_due = whiskers[job] > scene->problem->jobs[job].due;

  gantry_sign_draw_whisker (scene->painter, rect.x, rect.x + rect.width, rect.y + rect.height / 2,
                            past_due ? scene->theme->alert : scene->theme->dim_text);
}

/* The row of the last of a job's operations that has one, or -1. */
static int
find_last_row (const GantryScene *scene, const GantryProblemJob *job)
{
  int row = -1;

  for (int operation = job->end - 1; row < 0 && operation >= job->first; operation--)
    row = gantry_gantt_get_operation_row (scene->gantt, operation);
  return row;
}

static void
draw_selection (const GantryScene *scene)
{
  for (int job = 0; scene->n_selected <= MOST_ROUTES && job < scene->problem->n_jobs; job++)
    if (gantry_scene_is_selected (scene, job))
      {
        draw_route (scene, &scene->problem->jobs[job]);
        draw_due_line (scene, job);
        draw_whisker (scene, job, find_last_row (scene, &scene->problem->jobs[job]));
      }
}

static void
frame_selected_bars (const GantryScene *scene)
{
  for (guint i = 0; scene->n_selected <= MOST_ROUTES && i < scene->bars->len; i++)
    {
      int operation = g_array_index (scene->bars, GantryBar, i).operation;

      if (gantry_scene_is_selected (scene, scene->problem->operations[operation].job))
        frame_bar (scene, operation, scene->theme->accent, -1, 2);
    }
}

static gboolean
shows_now (const GantryScene *scene)
{
  return gantry_clock_is_dated (scene->problem->clock) && is_in_view (scene, 0);
}

void
gantry_scene_draw_marks (const GantryScene *scene)
{
  const GantryTheme *theme = scene->theme;
  const GantryGanttMarks *marks = scene->marks;
  gboolean routes = scene->n_selected > 0 && !gantry_scene_is_by_job (scene);

  if (shows_now (scene))
    gantry_paint_rect (scene->painter,
                       (GantryRect){ gantry_scene_x (scene, 0) - theme->hairline, scene->area.y,
                                     2 * theme->hairline, scene->area.height },
                       gantry_colour_fade (theme->accent, 0.8));
  if (routes)
    draw_selection (scene);
  draw_chain (scene);
  if (routes)
    frame_selected_bars (scene);
  if (marks->hover != NULL)
    frame_bar (scene, *marks->hover, theme->text, -1, 1);
  if (marks->cursor != NULL)
    frame_bar (scene, *marks->cursor, theme->text, 1, 2);

  for (int row = scene->first_row; gantry_scene_is_by_job (scene) && row < scene->end_row; row++)
    {
      GantryRect lane = gantry_scene_bar (scene, row, scene->span);

      draw_whisker (scene, scene->gantt->rows[row].item, row);
      draw_due_mark (scene, scene->gantt->rows[row].item, lane.y + lane.height / 2);
    }
}

void
gantry_scene_draw_axis_marks (const GantryScene *scene)
{
  double y = scene->viewport->axis_height;

  if (shows_now (scene))
    gantry_sign_draw (scene->painter, GANTRY_SIGN_NOW, gantry_swatch_solid (scene->theme->accent),
                      gantry_scene_x (scene, 0), y);
  if (gantry_scene_is_by_job (scene) || scene->n_selected == 0)
    return;

  /* Many jobs share a due date, and one mark serves them all. A late one's comes last, on top. */
  for (int late = FALSE; late <= TRUE; late++)
    {
      g_autoptr (GHashTable) drawn = g_hash_table_new (g_int64_hash, g_int64_equal);

      for (int job = 0; job < scene->problem->n_jobs; job++)
        if (gantry_scene_is_selected (scene, job)
            && (gantry_plan_lateness (scene->plan, job) > 0) == late
            && g_hash_table_add (drawn, &scene->problem->jobs[job].due))
          draw_due_mark (scene, job, y);
    }
}
