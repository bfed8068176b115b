/* What lies under the pointer. */

#include "chart/gantt/gantt-private.h"

#define BAR_REACH 3.0
#define DUE_REACH 7.0
#define FOLD_REACH 4.0
#define GUTTER_REACH 20.0

static double
distance_to (const GantryViewport *viewport, GantrySpan span, double x)
{
  double left = gantry_viewport_time_to_x (viewport, (double) span.start);
  double right = gantry_viewport_time_to_x (viewport, (double) span.end);

  return MAX (MAX (left - x, x - right), 0);
}

static double
distance_to_due (const GantryGantt *gantt, const GantryViewport *viewport, int job, double x)
{
  GantryMinutes due = gantt->plan->problem->jobs[job].due;

  return distance_to (viewport, (GantrySpan){ due, due }, x);
}

static void
hit_axis_marks (const GantryGantt *gantt, const GantryViewport *viewport, const guint8 *selected,
                double x, GantryGanttHit *hit)
{
  double nearest = DUE_REACH;

  for (int job = 0; job < gantt->plan->problem->n_jobs; job++)
    if (selected[job] && distance_to_due (gantt, viewport, job, x) < nearest)
      {
        nearest = distance_to_due (gantt, viewport, job, x);
        hit->kind = GANTRY_HIT_DUE;
        hit->job = job;
      }
}

static void
hit_axis (const GantryViewport *viewport, double x, GantryGanttHit *hit)
{
  GantryMinutes before =
      (GantryMinutes) floor (gantry_viewport_x_to_time (viewport, x - FOLD_REACH));

  hit->kind = GANTRY_HIT_AXIS;
  if (viewport->folds == NULL || before < 0)
    return;

  int next = gantry_timeline_find_span (viewport->folds, before) + 1;

  if (next < viewport->folds->n_spans
      && distance_to (viewport, gantry_folds_get (viewport->folds, next), x) <= FOLD_REACH)
    {
      hit->kind = GANTRY_HIT_FOLD;
      hit->time = gantry_folds_get (viewport->folds, next).start;
    }
}

static void
hit_operation (const GantryGantt *gantt, GantryHitKind kind, int operation, GantryGanttHit *hit)
{
  hit->kind = kind;
  hit->operation = operation;
  hit->job = gantt->plan->problem->operations[operation].job;
  hit->machine = gantt->plan->slots[operation].machine;
}

/* The nearest bar within reach. A setup is hit only where no bar is under the pointer itself. */
static void
hit_bars (const GantryGantt *gantt, const GantryViewport *viewport, int item, double x,
          GantryGanttHit *hit)
{
  GantryMinutes from = (GantryMinutes) floor (gantry_viewport_x_to_time (viewport, x - BAR_REACH));
  double until = gantry_viewport_x_to_time (viewport, x + BAR_REACH);
  double nearest = BAR_REACH;

  for (int i = gantry_gantt_seek (gantt, item, from); i < gantt->lane_start[item + 1]; i++)
    {
      int operation = gantt->lanes[i];
      const GantrySlot *slot = &gantt->plan->slots[operation];
      GantrySpan setup = { gantt->plan->slots[operation].setup_start, slot->start };
      double distance = distance_to (viewport, (GantrySpan){ slot->start, slot->end }, x);

      if (distance <= nearest)
        {
          nearest = distance;
          hit_operation (gantt, GANTRY_HIT_BAR, operation, hit);
        }
      else if (hit->operation < 0 && gantt->kind == GANTRY_GANTT_BY_MACHINE && slot->setup > 0
               && distance_to (viewport, setup, x) == 0)
        hit_operation (gantt, GANTRY_HIT_SETUP, operation, hit);
      if ((double) slot->start > until)
        break;
    }
}

const GantrySpan *
gantry_gantt_find_downtime (const GantryGantt *gantt, int machine, GantryMinutes time)
{
  const GArray *down = gantt->plan->problem->machines[machine].down;

  for (guint i = 0; down != NULL && i < down->len; i++)
    if (g_array_index (down, GantrySpan, i).start <= time
        && time < g_array_index (down, GantrySpan, i).end)
      return &g_array_index (down, GantrySpan, i);
  return NULL;
}

static void
hit_row (const GantryGantt *gantt, const GantryViewport *viewport, double x, GantryGanttHit *hit)
{
  int item = gantt->rows[hit->row].item;
  gboolean by_job = gantt->kind == GANTRY_GANTT_BY_JOB;

  if (gantry_gantt_get_row_group (gantt, hit->row) != NULL
      && x < (gantt->rows[hit->row].kind == GANTRY_GANTT_GROUP ? viewport->names_width
                                                               : GUTTER_REACH))
    {
      hit->kind = GANTRY_HIT_GROUP;
      return;
    }
  if (!gantry_gantt_row_has_bars (&gantt->rows[hit->row]))
    {
      hit->kind = GANTRY_HIT_LEVEL;
      hit->time = x < viewport->names_width ? -1 : hit->time;
      return;
    }

  hit->job = by_job ? item : -1;
  hit->machine = by_job ? -1 : item;
  hit->kind = GANTRY_HIT_ROW;

  if (x < viewport->names_width)
    hit->kind = GANTRY_HIT_NAME;
  else if (by_job && distance_to_due (gantt, viewport, item, x) < DUE_REACH)
    hit->kind = GANTRY_HIT_DUE;
  else
    hit_bars (gantt, viewport, item, x, hit);

  if (hit->kind == GANTRY_HIT_ROW && !by_job
      && gantry_gantt_find_downtime (gantt, item, hit->time) != NULL)
    hit->kind = GANTRY_HIT_DOWN;
}

GantryGanttHit
gantry_gantt_hit (const GantryGantt *gantt, const GantryViewport *viewport,
                  const GantryGanttMarks *marks, double x, double y)
{
  GantryGanttHit hit = { GANTRY_HIT_NOTHING, -1, -1, -1, -1, 0 };

  if (!gantry_rect_contains ((GantryRect){ 0, 0, viewport->width, viewport->height }, x, y)
      || !gantry_viewport_is_usable (viewport))
    return hit;

  int row = gantry_viewport_row_at (viewport, y);

  hit.time = (GantryMinutes) floor (gantry_viewport_x_to_time (viewport, x));
  if (x >= viewport->names_width && y < viewport->axis_height + BAR_REACH)
    {
      if (row < 0)
        hit_axis (viewport, x, &hit);
      if (gantt->kind == GANTRY_GANTT_BY_MACHINE && marks != NULL && marks->selected_jobs != NULL)
        hit_axis_marks (gantt, viewport, marks->selected_jobs, x, &hit);
    }
  if (hit.kind == GANTRY_HIT_NOTHING && row >= 0 && row < gantt->n_rows)
    {
      hit.row = row;
      hit_row (gantt, viewport, x, &hit);
    }
  return hit;
}
