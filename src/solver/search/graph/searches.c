#include "solver/search/graph/searches.h"

#include "model/plan/timing.h"
#include "solver/search/graph/graph.h"

/* Each move retimes about half of all operations. Beyond so many, local retiming is faster. */
#define MOST_ANNEALED_OPERATIONS 600
#define MOST_RELINKED_OPERATIONS 1500

GantrySearch
gantry_graph_search_for (const GantryScope *scope)
{
  if (!gantry_graph_suits (scope))
    return NULL;
  if (gantry_objective_is_maximum (scope->objective))
    return scope->n_movable <= MOST_RELINKED_OPERATIONS ? gantry_graph_relink
                                                        : gantry_graph_slide_window;
  return scope->n_movable <= MOST_ANNEALED_OPERATIONS
                 && !(scope->problem->features & GANTRY_FEATURE_ALTERNATIVES)
             ? gantry_graph_anneal
             : NULL;
}
