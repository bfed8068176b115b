/* Tabu search for an objective that is a maximum. It belongs to one thread. */

#pragma once

#include "solver/search/graph/graph.h"

typedef struct _GantryTabu GantryTabu;

/* @graph must outlive it. */
GantryTabu *gantry_tabu_new (GantryThread *thread, GantryGraph *graph);
void gantry_tabu_free (GantryTabu *tabu);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GantryTabu, gantry_tabu_free)

/* Shortens the longest path through the graph's window until @patience moves in a row bring nothing
 * or the stage ends, and leaves the best plan there. On the whole graph it reports its gains. */
void gantry_tabu_improve (GantryTabu *tabu, int patience);
