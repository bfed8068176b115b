#include "model/project/trace.h"

#include "model/intern.h"

#define MAX_SAMPLES 1024
#define THINNED_SAMPLES 400

GantryTrace *
gantry_trace_new (const char *method, GantryObjective objective)
{
  GantryTrace *trace = g_atomic_rc_box_new0 (GantryTrace);

  trace->method = gantry_intern (method);
  trace->objective = objective;
  trace->samples = g_array_new (FALSE, FALSE, sizeof (GantrySample));
  return trace;
}

GantryTrace *
gantry_trace_copy (const GantryTrace *trace)
{
  GantryTrace *copy = gantry_trace_new (trace->method, trace->objective);

  g_array_append_vals (copy->samples, trace->samples->data, trace->samples->len);
  return copy;
}

GantryTrace *
gantry_trace_ref (const GantryTrace *trace)
{
  return g_atomic_rc_box_acquire ((GantryTrace *) trace);
}

static void
clear_trace (gpointer trace)
{
  g_array_unref (((GantryTrace *) trace)->samples);
}

void
gantry_trace_unref (GantryTrace *trace)
{
  g_atomic_rc_box_release_full (trace, clear_trace);
}

/* Spreads the samples evenly, but keeps the early ones closer: that is where a search gains most.
 */
static void
thin (GArray *array)
{
  GantrySample *samples = (GantrySample *) array->data;
  guint last = array->len - 1;
  double even = samples[last].seconds / THINNED_SAMPLES;
  guint n = 1;

  for (guint i = 1; i < last; i++)
    {
      double previous = samples[n - 1].seconds;

      if (samples[i].seconds - previous > MAX (MIN (even, previous / 10), 1e-6))
        samples[n++] = samples[i];
    }
  samples[n++] = samples[last];
  g_array_set_size (array, n);
}

void
gantry_trace_add (GantryTrace *trace, GantrySample sample)
{
  g_array_append_val (trace->samples, sample);
  if (trace->samples->len > MAX_SAMPLES)
    thin (trace->samples);
}
