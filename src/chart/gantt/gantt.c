/* The chart's index of its plan, and its geometry. */

#include "chart/gantt/gantt-private.h"

#include <string.h>

#define BAR_INSET 0.15 /* Of a row's height, above and below the bar. */
#define GHOST_LANE 0.2 /* The same, taken from the bar for a ghost. */
#define TIGHT_SHARE 20 /* Undated, a job is tight within this part of the plan's length. */
#define SHOP_HOURS_BEYOND (G_GINT64_CONSTANT (400) * GANTRY_MINUTES_PER_DAY)

static void
index_lanes (GantryGantt *gantt)
{
  const GantryPlan *plan = gantt->plan;
  const GantryProblem *problem = plan->problem;
  gboolean by_job = gantt->kind == GANTRY_GANTT_BY_JOB;

  gantt->lane_start = g_new0 (int, gantt->n_items + 1);
  gantt->lanes = g_new (int, problem->n_operations);
  gantt->reach = g_new (GantryMinutes, problem->n_operations);

  for (int item = 0, n = 0; item < gantt->n_items; item++)
    {
      int first = by_job ? problem->jobs[item].first : plan->sequence_start[item];
      int end = by_job ? problem->jobs[item].end : plan->sequence_start[item + 1];
      GantryMinutes reach = -GANTRY_NEVER;

      for (int i = first; i < end; i++, n++)
        {
          gantt->lanes[n] = by_job ? i : plan->sequence[i];
          reach = MAX (reach, plan->slots[gantt->lanes[n]].end);
          gantt->reach[n] = reach;
        }
      gantt->lane_start[item + 1] = n;
    }
}

static GantrySpan
find_extent (const GantryPlan *plan)
{
  GantrySpan extent = { 0, 1 };

  for (int i = 0; i < plan->problem->n_operations; i++)
    extent.start = MIN (extent.start, plan->slots[i].start);
  for (int job = 0; job < plan->problem->n_jobs; job++)
    extent.end = MAX (extent.end, plan->completions[job]);
  return extent;
}

/* The start that all names share, up to where a number or a word begins: "SO-" and never "SO-10".
 */
static gsize
find_shared_prefix (const GantryProblem *problem)
{
  if (problem->n_jobs < 2)
    return 0;

  const char *first = problem->jobs[0].id;
  gsize length = strlen (first);

  for (int job = 0; job < problem->n_jobs; job++)
    {
      const char *id = problem->jobs[job].id;
      gsize same = 0;

      while (same < length && id[same] == first[same] && id[same + 1] != '\0')
        same++;
      length = same;
    }

  while (length > 0 && !g_ascii_ispunct (first[length - 1]) && first[length - 1] != ' '
         && !(g_ascii_isalpha (first[length - 1]) && g_ascii_isdigit (first[length])))
    length--;
  return length;
}

static void
index_jobs (GantryGantt *gantt)
{
  const GantryProblem *problem = gantt->plan->problem;

  gantt->shared_prefix = find_shared_prefix (problem);
  gantt->shortest_label = G_MAXINT;
  gantt->late_jobs = g_new (guint8, problem->n_jobs);
  for (int job = 0; job < problem->n_jobs; job++)
    {
      int length = (int) g_utf8_strlen (problem->jobs[job].id + gantt->shared_prefix, -1);

      gantt->shortest_label = MIN (gantt->shortest_label, length);
      gantt->late_jobs[job] = gantry_plan_lateness (gantt->plan, job) > 0;
    }
}

static GantryTimeline *
new_shop_hours (const GantryProblem *problem, GantryMinutes until)
{
  g_autoptr (GHashTable) seen = g_hash_table_new (NULL, NULL);
  g_autoptr (GArray) spans = g_array_new (FALSE, FALSE, sizeof (GantrySpan));
  GantrySpan beyond = { problem->n_machines > 0 ? until : 0, GANTRY_NEVER };

  for (int machine = 0; machine < problem->n_machines; machine++)
    {
      GantryTimeline *timeline = problem->machines[machine].timeline;

      if (g_hash_table_add (seen, timeline))
        for (int i = 0; i < timeline->n_spans && timeline->spans[i].start < until; i++)
          g_array_append_val (spans, timeline->spans[i]);
    }
  g_array_append_val (spans, beyond);
  gantry_spans_merge (spans);
  return gantry_timeline_new (spans);
}

GantryGantt *
gantry_gantt_new (const GantryPlan *plan, GantryGanttRows rows)
{
  const GantryProblem *problem = plan->problem;
  GantryGantt *gantt = g_new0 (GantryGantt, 1);

  gantt->plan = gantry_plan_ref (plan);
  gantt->kind = rows;
  gantt->extent = find_extent (plan);
  gantt->n_items = rows == GANTRY_GANTT_BY_JOB ? problem->n_jobs : problem->n_machines;
  gantt->n_chosen = gantt->n_items;
  gantt->chosen = g_new (int, gantt->n_items + 1);
  gantt->rows =
      g_new (GantryGanttRow, gantt->n_items + problem->n_resources + problem->n_materials);
  gantt->levels = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  gantt->item_rows = g_new (int, gantt->n_items);
  for (int i = 0; i < gantt->n_items; i++)
    gantt->chosen[i] = i;
  gantry_gantt_lay_out (gantt);
  index_jobs (gantt);
  index_lanes (gantt);
  if (rows == GANTRY_GANTT_BY_JOB)
    gantt->shop_hours = new_shop_hours (problem, gantt->extent.end + SHOP_HOURS_BEYOND);
  return gantt;
}

void
gantry_gantt_free (GantryGantt *gantt)
{
  if (gantt == NULL)
    return;
  gantry_plan_unref (gantt->plan);
  g_clear_pointer (&gantt->shop_hours, gantry_timeline_unref);
  g_clear_pointer (&gantt->ghost, g_array_unref);
  g_ptr_array_unref (gantt->levels);
  g_free (gantt->late_jobs);
  g_clear_pointer (&gantt->folds, gantry_timeline_unref);
  g_strfreev (gantt->folded_groups);
  g_free (gantt->ghost_name);
  g_free (gantt->whiskers);
  g_free (gantt->chosen);
  g_free (gantt->rows);
  g_free (gantt->item_rows);
  g_free (gantt->lanes);
  g_free (gantt->lane_start);
  g_free (gantt->reach);
  g_free (gantt);
}

void
gantry_gantt_set_whiskers (GantryGantt *gantt, const GantryMinutes *times)
{
  g_free (gantt->whiskers);
  gantt->whiskers = g_memdup2 (times, gantt->plan->problem->n_jobs * sizeof *times);
}

const GantryPlan *
gantry_gantt_get_plan (const GantryGantt *gantt)
{
  return gantt->plan;
}

gboolean
gantry_gantt_is_busy (const GantryGantt *gantt, int row, GantrySpan span)
{
  const GantryPlan *plan = gantt->plan;
  int item = gantt->rows[row].item;

  if (!gantry_gantt_row_has_bars (&gantt->rows[row]))
    return TRUE;

  for (int i = gantry_gantt_seek (gantt, item, span.start); i < gantt->lane_start[item + 1]; i++)
    {
      const GantrySlot *slot = &plan->slots[gantt->lanes[i]];

      if (plan->slots[gantt->lanes[i]].setup_start >= span.end)
        break;
      if (slot->end > span.start || slot->start == span.start)
        return TRUE;
    }
  return FALSE;
}

GantrySpan
gantry_gantt_get_extent (const GantryGantt *gantt)
{
  return gantt->extent;
}

int
gantry_gantt_count_load (const GantryGantt *gantt, int operation)
{
  const GantryPlan *plan = gantt->plan;
  int first = plan->loads[operation];
  int n = 1;

  for (int o = gantry_plan_next (plan, first);
       gantt->kind == GANTRY_GANTT_BY_MACHINE && o >= 0 && plan->loads[o] == first;
       o = gantry_plan_next (plan, o))
    n++;
  return n;
}

int
gantry_gantt_seek (const GantryGantt *gantt, int item, GantryMinutes time)
{
  int low = gantt->lane_start[item];
  int high = gantt->lane_start[item + 1];

  while (low < high)
    {
      int middle = low + (high - low) / 2;

      if (gantt->reach[middle] < time)
        low = middle + 1;
      else
        high = middle;
    }
  return low;
}

GantryRect
gantry_gantt_place (const GantryGantt *gantt, const GantryViewport *viewport, int row,
                    GantrySpan span)
{
  double share = 1 - 2 * BAR_INSET - (gantt->ghost != NULL ? GHOST_LANE : 0);
  GantryRect rect = gantry_viewport_place (viewport, row, span);

  rect.y += (BAR_INSET - 0.02) * rect.height;
  rect.height *= share;
  return rect;
}

gboolean
gantry_gantt_get_bar (const GantryGantt *gantt, const GantryViewport *viewport, int operation,
                      GantryRect *bar)
{
  int row = gantry_gantt_get_operation_row (gantt, operation);

  if (row < 0)
    return FALSE;

  const GantrySlot *slot = &gantt->plan->slots[operation];

  *bar = gantry_gantt_place (gantt, viewport, row, (GantrySpan){ slot->start, slot->end });
  return TRUE;
}

static int
get_lateness_swatch (const GantryGantt *gantt, int job)
{
  const GantryProblem *problem = gantt->plan->problem;
  GantryMinutes lateness = gantry_plan_lateness (gantt->plan, job);
  GantryMinutes tight = gantry_clock_is_dated (problem->clock) ? GANTRY_MINUTES_PER_DAY / 3
                                                               : gantt->extent.end / TIGHT_SHARE;

  if (problem->jobs[job].due == GANTRY_NO_DUE)
    return GANTRY_SWATCH_NEUTRAL;
  if (lateness > 0)
    return GANTRY_SWATCH_LATE;
  return -lateness < tight ? GANTRY_SWATCH_TIGHT : GANTRY_SWATCH_ON_TIME;
}

int
gantry_gantt_get_swatch (const GantryGantt *gantt, GantryColouring colouring, int operation)
{
  const GantryProblem *problem = gantt->plan->problem;
  const GantryOperation *step = &problem->operations[operation];

  if (step->state == GANTRY_STATE_DONE)
    return GANTRY_SWATCH_NEUTRAL;
  if (colouring == GANTRY_COLOUR_BY_LATENESS)
    return get_lateness_swatch (gantt, step->job);
  if (colouring == GANTRY_COLOUR_BY_JOB)
    return step->job % GANTRY_N_HUES;
  if (step->family < 0 || *problem->families[step->family] == '\0')
    return GANTRY_SWATCH_NEUTRAL;
  return step->family % GANTRY_N_HUES;
}

const GantryConflict *
gantry_gantt_find_conflict (const GantryGantt *gantt, int operation)
{
  for (int i = 0; i < gantt->plan->n_conflicts; i++)
    if (gantt->plan->conflicts[i].operation == operation)
      return &gantt->plan->conflicts[i];
  return NULL;
}
