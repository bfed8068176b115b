/* Tabu search for the longest path of a job shop's graph. It belongs to one thread. */

#pragma once

#include "solver/search/jobshop/graph.h"
#include "solver/search/thread.h"

typedef struct _GantryTabu GantryTabu;

/* @graph must outlive it. */
GantryTabu *gantry_tabu_new (GantryThread *thread, GantryGraph *graph);
void gantry_tabu_free (GantryTabu *tabu);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GantryTabu, gantry_tabu_free)

/* Searches from the plan in the graph until @patience moves in a row bring nothing or the stage
 * ends, and leaves the best plan there. It reports what beats the thread's best. */
void gantry_tabu_improve (GantryTabu *tabu, int patience);
