#include "model/time/timeline.h"

/* Keeps the lookup tables in proportion where a few spans lie far apart. */
#define MAX_ENTRIES_PER_SPAN 64

static int
compare_spans (gconstpointer a, gconstpointer b)
{
  GantryMinutes x = ((const GantrySpan *) a)->start;
  GantryMinutes y = ((const GantrySpan *) b)->start;

  return (x > y) - (x < y);
}

static gboolean
is_sorted (const GArray *spans)
{
  for (guint i = 1; i < spans->len; i++)
    if (g_array_index (spans, GantrySpan, i).start < g_array_index (spans, GantrySpan, i - 1).start)
      return FALSE;
  return TRUE;
}

void
gantry_spans_merge (GArray *spans)
{
  GantrySpan *all = (GantrySpan *) spans->data;
  guint n = 0;

  if (!is_sorted (spans))
    g_array_sort (spans, compare_spans);
  for (guint i = 0; i < spans->len; i++)
    {
      if (all[i].end <= all[i].start)
        continue;
      if (n > 0 && all[i].start <= all[n - 1].end)
        all[n - 1].end = MAX (all[n - 1].end, all[i].end);
      else
        all[n++] = all[i];
    }
  g_array_set_size (spans, n);
}

void
gantry_spans_subtract (GArray *spans, GArray *holes)
{
  gantry_spans_merge (spans);
  gantry_spans_merge (holes);

  g_autoptr (GArray) whole = g_array_copy (spans);
  guint next = 0;

  g_array_set_size (spans, 0);
  for (guint i = 0; i < whole->len; i++)
    {
      GantrySpan rest = g_array_index (whole, GantrySpan, i);

      for (; next < holes->len; next++)
        {
          GantrySpan hole = g_array_index (holes, GantrySpan, next);
          GantrySpan piece = { rest.start, hole.start };

          if (hole.start >= rest.end)
            break;
          if (piece.start < piece.end)
            g_array_append_val (spans, piece);
          rest.start = MAX (rest.start, hole.end);
          if (hole.end > rest.end)
            break;
        }
      if (rest.start < rest.end)
        g_array_append_val (spans, rest);
    }
}

void
gantry_spans_intersect (GArray *spans, const GantryTimeline *timeline)
{
  g_autoptr (GArray) holes =
      g_array_sized_new (FALSE, FALSE, sizeof (GantrySpan), timeline->n_spans);

  for (int i = 0; i < timeline->n_spans; i++)
    {
      GantrySpan hole = { i > 0 ? timeline->spans[i - 1].end : 0, timeline->spans[i].start };

      g_array_append_val (holes, hole);
    }
  gantry_spans_subtract (spans, holes);
}

static gint64
count_entries (const GantryTimeline *timeline, GantryMinutes reach)
{
  return MIN (reach >> GANTRY_TIMELINE_SHIFT, (gint64) timeline->n_spans * MAX_ENTRIES_PER_SPAN)
         + 1;
}

static void
index_spans (GantryTimeline *timeline)
{
  int last = timeline->n_spans - 1;
  int i = 0;

  timeline->n_time_entries = count_entries (timeline, timeline->spans[last].start);
  timeline->span_by_time = g_new (int, timeline->n_time_entries);
  for (gint64 entry = 0; entry < timeline->n_time_entries; entry++)
    {
      while (i < last && timeline->spans[i].end <= entry << GANTRY_TIMELINE_SHIFT)
        i++;
      timeline->span_by_time[entry] = i;
    }

  i = 0;
  timeline->n_worked_entries = count_entries (timeline, timeline->before[last]);
  timeline->span_by_worked = g_new (int, timeline->n_worked_entries);
  for (gint64 entry = 0; entry < timeline->n_worked_entries; entry++)
    {
      while (i < last && timeline->before[i + 1] <= entry << GANTRY_TIMELINE_SHIFT)
        i++;
      timeline->span_by_worked[entry] = i;
    }
}

GantryTimeline *
gantry_timeline_new (const GArray *spans)
{
  g_return_val_if_fail (spans->len > 0, NULL);

  GantryTimeline *timeline = g_atomic_rc_box_new0 (GantryTimeline);

  timeline->n_spans = (int) spans->len;
  timeline->spans = g_memdup2 (spans->data, spans->len * sizeof (GantrySpan));
  timeline->always = spans->len == 1 && timeline->spans[0].start == 0;
  timeline->before = g_new0 (GantryMinutes, spans->len + 1);
  for (int i = 0; i < timeline->n_spans; i++)
    timeline->before[i + 1] =
        timeline->before[i] + timeline->spans[i].end - timeline->spans[i].start;
  index_spans (timeline);
  return timeline;
}

gsize
gantry_timeline_get_size (const GantryTimeline *timeline)
{
  return timeline->n_spans * (sizeof (GantrySpan) + sizeof (GantryMinutes))
         + (timeline->n_time_entries + timeline->n_worked_entries) * sizeof (int);
}

GantryTimeline *
gantry_timeline_ref (GantryTimeline *timeline)
{
  return g_atomic_rc_box_acquire (timeline);
}

static void
clear_timeline (gpointer data)
{
  GantryTimeline *timeline = data;

  g_free (timeline->spans);
  g_free (timeline->before);
  g_free (timeline->span_by_time);
  g_free (timeline->span_by_worked);
}

void
gantry_timeline_unref (GantryTimeline *timeline)
{
  g_atomic_rc_box_release_full (timeline, clear_timeline);
}
