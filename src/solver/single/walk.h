/* A walk from sequence to sequence, and the four ways in which Almeida and Centeno (1998) take it.
 * Each leaves the best sequence that it meets in the search, which must outlive the walk, reports
 * to the convergence plot, and returns whether it found a new best. For one thread. */

#pragma once

#include "model/random.h"
#include "solver/single/search.h"
#include "solver/single/sequence.h"

typedef struct
{
  GantrySingleSearch *search;
  GantrySequence *current;
  GantryRandom random;
} GantryWalk;

typedef struct
{
  int tenure;   /* Moves for which a swap may not be undone. */
  int patience; /* Moves without a new best, after which the search ends… */
  int streak;   /* …unless the last so many all went downhill. */
} GantryTabuSearch;

typedef struct
{
  int range;         /* How many positions apart two swapped jobs may be. */
  double acceptance; /* The share of uphill moves that the first temperature accepts. */
  double cooling;    /* The factor from one temperature to the next. */
  int trials;        /* At each temperature, for each neighbour. */
  int cold_levels;   /* It ends after so many temperatures that accept next to nothing. */
  gboolean alone;    /* It is the whole method, and so reports the progress. */
} GantryAnnealing;

/* Starts at the search's best sequence, of two jobs or more. */
GantryWalk *gantry_walk_new (GantrySingleSearch *search);
void gantry_walk_free (GantryWalk *walk);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GantryWalk, gantry_walk_free)

/* Tabu search over swaps of neighbours, from where the walk stands. */
gboolean gantry_walk_tabu (GantryWalk *walk, const GantryTabuSearch *options);

/* The others start from the best sequence. */
gboolean gantry_walk_anneal (GantryWalk *walk, const GantryAnnealing *options);
gboolean gantry_walk_descend (GantryWalk *walk);

/* Moves one job, at random, by at least @distance positions or as far as there is room. */
gboolean gantry_walk_jump (GantryWalk *walk, int distance);
