/* How a search converged. A trace is reference counted, and read-only once it is shared. */

#pragma once

#include "model/project/objective.h"

/* Values are as users see them; NAN where one is not known. */
typedef struct
{
  double seconds;
  double best;
  double current; /* Of the plan that a local search stands on. */
  double bound;
  const char *phase; /* An untranslated, interned name, or NULL. Pass it to gettext to show it. */
} GantrySample;

typedef struct
{
  const char *method;
  GantryObjective objective;
  GArray *samples; /* GantrySample, in order of time. */
} GantryTrace;

GantryTrace *gantry_trace_new (const char *method, GantryObjective objective);
GantryTrace *gantry_trace_copy (const GantryTrace *trace);
GantryTrace *gantry_trace_ref (const GantryTrace *trace);
void gantry_trace_unref (GantryTrace *trace);

/* Appends @sample. A long trace is thinned, keeping its shape, so that it stays small enough to
 * save. */
void gantry_trace_add (GantryTrace *trace, GantrySample sample);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GantryTrace, gantry_trace_unref)
