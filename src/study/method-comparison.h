/* Runs several methods on one problem, one after another so that their times compare. One thread
 * executes a comparison; any other may watch or stop it meanwhile. It is reference counted. */

#pragma once

#include "solver/run.h"

typedef struct _GantryMethodComparison GantryMethodComparison;

typedef enum
{
  GANTRY_METHOD_ENTRY_WAITING,
  GANTRY_METHOD_ENTRY_RUNNING,
  GANTRY_METHOD_ENTRY_DONE,
  GANTRY_METHOD_ENTRY_STOPPED, /* Cut short, or never started. */
  GANTRY_METHOD_ENTRY_FAILED,
} GantryMethodEntryState;

/* How one method stands. Figures are NAN where they are not known. */
typedef struct
{
  GantrySettings settings;
  GantryMethodEntryState state;
  char *failure;          /* Why it failed or does not fit, else NULL. */
  GantryOutcome *outcome; /* Its best plan so far, or NULL. */
  double value;           /* As users see it. */
  double gap;             /* Per cent above the best entry; INFINITY above a best of 0. */
  double seconds;
  gboolean best; /* No entry has a better plan. */
} GantryMethodEntry;

/* The @n_entries @settings share one objective, and none asks for a front. */
GantryMethodComparison *gantry_method_comparison_new (const GantryProblem *problem,
                                                      const GantrySettings *settings,
                                                      int n_entries);
GantryMethodComparison *gantry_method_comparison_ref (GantryMethodComparison *comparison);
void gantry_method_comparison_unref (GantryMethodComparison *comparison);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GantryMethodComparison, gantry_method_comparison_unref)

/* Blocks until every method has run or the comparison is stopped. @patience is that of
 * gantry_run_set_patience(), for each. */
void gantry_method_comparison_execute (GantryMethodComparison *comparison, double patience);
void gantry_method_comparison_stop (GantryMethodComparison *comparison);

/* From 0 to 1. */
double gantry_method_comparison_get_progress (GantryMethodComparison *comparison);

/* A GArray of GantryMethodEntry, in the order given, that frees what they hold. */
GArray *gantry_method_comparison_dup_entries (GantryMethodComparison *comparison);
