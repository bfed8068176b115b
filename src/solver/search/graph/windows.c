/* A long plan is improved one stretch of time after another, with all else fixed. The longest path
 * through a window is exact, as the ends before it and the tails behind it are. */

#include "solver/search/graph/searches.h"
#include "solver/search/graph/tabu.h"

#include <math.h>

/* The operations in a window, and the moves without a gain after which it is left, at the start and
 * at the end of the stage. */
static const double FIRST_SIZE = 200;
static const double LAST_SIZE = 900;
static const double FIRST_PATIENCE = 150;
static const double LAST_PATIENCE = 2500;

static gboolean
sweep (GantryThread *thread, GantryGraph *graph, GantryTabu *tabu)
{
  double progress = gantry_thread_get_progress (thread);
  int size = MIN ((int) (FIRST_SIZE * pow (LAST_SIZE / FIRST_SIZE, progress)), graph->n);
  int patience = (int) (FIRST_PATIENCE * pow (LAST_PATIENCE / FIRST_PATIENCE, progress));
  gboolean goes_on = TRUE;

  for (int first = -gantry_random_below (gantry_thread_get_random (thread), size);
       goes_on && first < graph->n; first += size * 2 / 3)
    {
      gantry_graph_set_window (graph, CLAMP (first, 0, graph->n - size), size);
      gantry_tabu_improve (tabu, patience);
      goes_on = gantry_thread_spend (thread, graph->n / 4);
    }
  gantry_graph_set_window (graph, 0, graph->n);
  return goes_on;
}

void
gantry_graph_slide_window (GantryThread *thread)
{
  const GantryScope *scope = gantry_thread_get_scope (thread);
  g_autoptr (GantryGraph) graph = gantry_graph_new (scope, gantry_thread_get_best (thread));
  g_autoptr (GantryTabu) tabu = gantry_tabu_new (thread, graph);
  gboolean goes_on = TRUE;

  while (goes_on)
    {
      GantryCost best = gantry_thread_get_best (thread)->costs[scope->objective];

      if (best < gantry_graph_cost (graph))
        gantry_graph_load_plan (graph, gantry_thread_get_best (thread));
      gantry_graph_set_target (graph, (int) best);
      gantry_graph_sort (graph);
      goes_on = sweep (thread, graph, tabu);
      gantry_thread_note (thread, MIN (gantry_graph_cost (graph), best));
      gantry_graph_report (graph, thread, graph->order, graph->machine, gantry_graph_cost (graph));
    }
}
