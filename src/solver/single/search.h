/* What the one-machine methods share in a run: the view, the count of work, and the best sequence
 * so far. Making a plan of a sequence takes far longer than noting it, so the two are apart. For
 * one thread. */

#pragma once

#include "solver/single/rules.h"

typedef struct
{
  GantryRun *run;
  GantrySingle *single;
  GantryEffort effort;
  GantrySingleRule rule;
  int *best;
  GantryCost best_cost;
  GantryCost bound;

  /*< private >*/
  gboolean offered;
} GantrySingleSearch;

/* The fits() of their rows. */
gboolean gantry_single_search_fits (const GantryProblem *problem, const GantrySettings *settings,
                                    GError **error);

/* Offers one pass of the rule that the parameter "rule" names, and a quick bound. */
GantrySingleSearch *gantry_single_search_new (GantryRun *run);

/* Publishes first. */
void gantry_single_search_finish (GantrySingleSearch *search);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GantrySingleSearch, gantry_single_search_finish)

/* Keeps @sequence if it beats the best, and returns whether it does. */
gboolean gantry_single_search_consider (GantrySingleSearch *search, const int *sequence,
                                        GantryCost cost);

/* Offers the best sequence to the run, unless it has been. */
void gantry_single_search_publish (GantrySingleSearch *search);

/* FALSE once the effort is over or the best sequence meets the bound. */
static inline gboolean
gantry_single_search_goes_on (const GantrySingleSearch *search)
{
  return !search->effort.over && search->best_cost > search->bound;
}

/* A paper's setting for a number of jobs. */
typedef struct
{
  int n;
  double value;
} GantrySetting;

/* The setting for @n jobs, on the line through the two nearest of @table, which ends with a 0. */
double gantry_setting_interpolate (const GantrySetting *table, int n);
