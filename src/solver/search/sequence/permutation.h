/* One machine's sequence with its times, ready to price a move in constant time.
 *
 * Every objective here is a sum of convex costs of the jobs' ends. So when a stretch of jobs shifts
 * as one, the slope of its cost bounds the change from below, and prefix sums give that slope. Most
 * moves are ruled out this way; the rest are priced job by job. A permutation is for one thread. */

#pragma once

#include "solver/single/single.h"

/* A job's cost rises by @weight for each minute after @due, and by @earliness for each before. */
typedef struct
{
  GantryMinutes due;
  GantryCost weight;
  GantryCost earliness;
} GantryPermutationTerms;

/* What is known of one position. Sums are over the positions before it. */
typedef struct
{
  const gint32 *setups; /* After the job before it, by family. */
  int family;
  gint32 setup;
  GantryMinutes free;  /* When the job before it ends. */
  GantryMinutes begin; /* After the pause and the setup. */
  GantryMinutes lateness;
  GantryCost weight;
  GantryCost earliness;
  GantryCost cost_sum;
  GantryCost slope_sum;
} GantryPermutationPlace;

/* Job n is a stand-in that always comes last, takes no time, and carries the cost of the makespan
 * or of the setups. Arrays have room for it. */
typedef struct
{
  const GantrySingle *single;
  int n;
  gboolean may_pause;
  GantryPermutationTerms *terms; /* By job. */
  int *position;                 /* By job. */
  int *jobs;                     /* jobs[-1] is GANTRY_SINGLE_START. */
  GantryMinutes *pauses;         /* Idle time before each position. */
  GantryPermutationPlace *places;
  GantryCost cost;
  gint64 work; /* Done since the owner last took it. */

  /*< private >*/
  gint32 *setups; /* The view's, with a column for the stand-in. */
  gpointer scratch;
} GantryPermutation;

/* Two stretches of positions that trade places. The middle one between them may be empty. Pauses
 * inside a stretch go with it, and those between stretches stay in their order. */
typedef struct
{
  int first;
  int middle;
  int second;
  int end;
} GantryExchange;

/* Whether a permutation can stand for this objective of a problem that is one machine's. */
gboolean gantry_permutation_measures (const GantryProblem *problem, GantryObjective objective);

/* @single must outlive the permutation, which is of use once it is set. */
GantryPermutation *gantry_permutation_new (const GantrySingle *single, gboolean may_idle);
void gantry_permutation_free (GantryPermutation *permutation);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GantryPermutation, gantry_permutation_free)

/* Takes a copy of @sequence, and gives it its best pauses. */
void gantry_permutation_set (GantryPermutation *permutation, const int *sequence);

/* Gives the sequence its best pauses. Returns whether that lowered the cost. */
gboolean gantry_permutation_retime (GantryPermutation *permutation);

/* Whether @exchange lowers the cost, or keeps it and saves setup time. */
gboolean gantry_permutation_gains (GantryPermutation *permutation, GantryExchange exchange);
void gantry_permutation_exchange (GantryPermutation *permutation, GantryExchange exchange);

/* The setup if the job at position @to were to follow the one before position @seam. */
static inline gint32
gantry_permutation_link (const GantryPermutation *permutation, int seam, int to)
{
  return permutation->places[seam].setups[permutation->places[to].family];
}

/* What that adds to the setup that @to has now. */
static inline GantryMinutes
gantry_permutation_added_setup (const GantryPermutation *permutation, int seam, int to)
{
  return (GantryMinutes) gantry_permutation_link (permutation, seam, to)
         - permutation->places[to].setup;
}
