/* Changes to a graph's arcs and order. Its times are in paths.c. */

#include "solver/search/graph/graph.h"

#include <stdlib.h>

static inline void
join (GantryGraph *graph, int machine, int from, int to)
{
  int setup = gantry_graph_setup (graph, machine, from, to);

  graph->after[from].machine = to;
  graph->after[from].machine_length = graph->work[from] + setup;
  graph->before[to].machine = from;
  graph->before[to].machine_length = setup + graph->work[to];
  if (!graph->linear)
    graph->tail_pauses[from].width = graph->end_pauses[to].width = 0;
}

static inline void
insert (GantryGraph *graph, int node, int machine, int previous)
{
  if (machine != graph->machine[node])
    {
      const GantryOption *option =
          gantry_operation_find_option (gantry_graph_operation (graph, node), machine);
      int work = (int) option->work;

      graph->before[node].job_length += work - graph->work[node];
      graph->after[node].job_length += work - graph->work[node];
      graph->machine[node] = machine;
      graph->work[node] = work;
      graph->own_setup[node] = option->setup;
    }
  join (graph, machine, node, graph->after[previous].machine);
  join (graph, machine, previous, node);
}

void
gantry_graph_load (GantryGraph *graph, const int *order, const int *machines)
{
  for (int m = 0; m < graph->n_machines; m++)
    join (graph, m, graph->entry[m], graph->exit[m]);
  for (int i = 0; i < graph->size; i++)
    {
      int node = order[i], machine = machines[node];

      graph->order[graph->first + i] = node;
      graph->place[node] = graph->first + i;
      if (machine != GANTRY_NO_MACHINE)
        insert (graph, node, machine, graph->before[graph->exit[machine]].machine);
    }
  gantry_graph_update (graph, (GantryReach){ graph->first, graph->first + graph->size - 1 });
}

void
gantry_graph_set_window (GantryGraph *graph, int first, int size)
{
  GantryReach stale = { graph->first, graph->first + graph->size - 1 };

  if (graph->size < graph->n)
    {
      graph->first = 0;
      graph->size = graph->n;
      gantry_graph_update (graph, stale);
    }
  graph->first = first;
  graph->size = size;
  for (int m = 0; m < graph->n_machines; m++)
    graph->entry[m] = graph->exit[m] = gantry_graph_anchor (graph, m);
  for (int i = 0; i < first; i++)
    if (graph->machine[graph->order[i]] != GANTRY_NO_MACHINE)
      graph->entry[graph->machine[graph->order[i]]] = graph->order[i];
  for (int i = graph->n - 1; i >= first + size; i--)
    if (graph->machine[graph->order[i]] != GANTRY_NO_MACHINE)
      graph->exit[graph->machine[graph->order[i]]] = graph->order[i];
}

static int
compare_keys (const void *a, const void *b)
{
  gint64 x = *(const gint64 *) a, y = *(const gint64 *) b;

  return (x > y) - (x < y);
}

/* No arc leads to a sooner middle, and ties keep their order, so the result is topological. */
void
gantry_graph_sort (GantryGraph *graph)
{
  g_autofree gint64 *keys = g_new (gint64, graph->n);
  int *unsorted = memcpy (graph->displaced, graph->order, graph->n * sizeof (int));

  for (int i = 0; i < graph->n; i++)
    keys[i] =
        ((gint64) graph->end[unsorted[i]] - graph->tail[unsorted[i]]) * ((gint64) 1 << 31) + i;
  qsort (keys, graph->n, sizeof (gint64), compare_keys);
  for (int i = 0; i < graph->n; i++)
    {
      graph->order[i] = unsorted[keys[i] & G_MAXINT];
      graph->place[graph->order[i]] = i;
    }
}

/* Carries the node at the place @from, with all that depends on it by @arcs, past the place
 * @to. The others close up (Marchetti-Spaccamela, Nanni and Rohnert, 1996). */
static inline void
repair_order (GantryGraph *graph, const GantryArcs *arcs, int from, int to, int step)
{
  int *order = graph->order, *place = graph->place, *displaced = graph->displaced;
  guint8 *marked = graph->marked;
  int n_displaced = 1, free = from;

  displaced[0] = order[from];
  marked[order[from]] = TRUE;
  for (int i = from + step; i != to + step; i += step)
    {
      int node = order[i];
      int depends = marked[arcs[node].job] | marked[arcs[node].machine];

      /* Written both ways, as a branch here is hard to predict. */
      marked[node] = depends;
      displaced[n_displaced] = order[free] = node;
      place[node] = free;
      n_displaced += depends;
      free += depends ? 0 : step;
    }
  for (int i = 0; i < n_displaced; i++, free += step)
    {
      marked[displaced[i]] = FALSE;
      order[free] = displaced[i];
      place[displaced[i]] = free;
    }
}

GantryReach
gantry_graph_move (GantryGraph *graph, int node, int machine, int previous)
{
  GantryReach reach = { graph->place[node], graph->place[node] };

  join (graph, graph->machine[node], graph->before[node].machine, graph->after[node].machine);

  int next = graph->after[previous].machine;

  insert (graph, node, machine, previous);
  if (graph->place[previous] > reach.last)
    {
      reach.last = graph->place[previous];
      repair_order (graph, graph->before, reach.first, reach.last, 1);
    }
  else if (next < graph->n && graph->place[next] < reach.first)
    {
      reach.first = graph->place[next];
      repair_order (graph, graph->after, reach.last, reach.first, -1);
    }
  return reach;
}
