#include "chart/folds.h"

/* A lunch break is part of the working day. */
#define SHORTEST_FOLD 150
#define FOLDED_BEYOND (G_GINT64_CONSTANT (400) * GANTRY_MINUTES_PER_DAY)

/* Leaves of @closed the stretches, long enough to fold, in which @timeline is closed too. */
static void
narrow (GArray *closed, const GantryTimeline *timeline)
{
  g_autoptr (GArray) before = g_array_copy (closed);

  g_array_set_size (closed, 0);
  for (guint k = 0; k < before->len && !timeline->always; k++)
    {
      GantrySpan span = g_array_index (before, GantrySpan, k);

      for (int i = gantry_timeline_find_span (timeline, span.start); i < timeline->n_spans; i++)
        {
          GantrySpan gap = gantry_folds_get (timeline, i);

          if (gap.start >= span.end)
            break;
          gap = (GantrySpan){ MAX (gap.start, span.start), MIN (gap.end, span.end) };
          if (gap.end - gap.start >= SHORTEST_FOLD)
            g_array_append_val (closed, gap);
        }
    }
}

GantryTimeline *
gantry_folds_new (const GantryProblem *problem, const int *machines, int n_machines,
                  GantryMinutes until)
{
  g_autoptr (GHashTable) seen = g_hash_table_new (NULL, NULL);
  g_autoptr (GArray) closed = g_array_new (FALSE, FALSE, sizeof (GantrySpan));
  g_autoptr (GArray) kept = g_array_new (FALSE, FALSE, sizeof (GantrySpan));
  GantrySpan ahead = { 0, until + FOLDED_BEYOND };
  GantrySpan always = { 0, GANTRY_NEVER };

  if (machines == NULL)
    n_machines = problem->n_machines;
  if (n_machines == 0 || !gantry_clock_is_dated (problem->clock))
    return NULL;

  g_array_append_val (closed, ahead);
  for (int i = 0; i < n_machines; i++)
    {
      GantryTimeline *timeline = problem->machines[machines != NULL ? machines[i] : i].timeline;

      if (g_hash_table_add (seen, timeline))
        narrow (closed, timeline);
    }

  /* Machines that do not open before the plan ends would leave no axis at all. */
  if (closed->len == 0
      || (g_array_index (closed, GantrySpan, 0).start == 0
          && g_array_index (closed, GantrySpan, 0).end >= until))
    return NULL;
  g_array_append_val (kept, always);
  gantry_spans_subtract (kept, closed);
  return gantry_timeline_new (kept);
}
