/* Annealing for a sum over jobs. Only a change on the longest path to a job that costs something
 * can be a gain (Kreipl, 2000), so each move reorders two operations of one block on such a path.
 */

#include "config.h"

#include "solver/search/graph/graph.h"
#include "solver/search/graph/searches.h"

#include <math.h>

/* In mean operation times of a job of mean weight. */
static const double FIRST_WARMTH = 1.6;
static const double LAST_WARMTH = 0.3;

/* The chance that a move passes one more operation. */
static const double FARTHER = 0.2;

#define MOVES_BETWEEN_REPORTS 2000

/* With only these, no other sequence can shorten a path on which nothing queues. */
#define PLAIN (GANTRY_FEATURE_RELEASES | GANTRY_FEATURE_DUE_DATES | GANTRY_FEATURE_EMPTY_OPERATIONS)

typedef struct
{
  GantryThread *thread;
  GantryRandom *random;
  GantryGraph *graph;
  GantryCost cost;

  /* The operations that wait for their machine on the longest path to a job that costs. */
  int n_waiting;
  int *waiting;
  guint8 *seen;

  int *saved_ends;
  GantryCost best;
  int *best_order;
} Annealing;

static int
follow_path (Annealing *annealing, int node, int n)
{
  const GantryGraph *graph = annealing->graph;

  while (node < graph->n && !annealing->seen[node])
    {
      GantryArcs before = graph->before[node];
      gboolean waits = gantry_graph_queues (graph, node, 0);

      annealing->seen[node] = TRUE;
      annealing->waiting[n] = node;
      n += waits & (before.machine < graph->n) & (graph->machine[node] != GANTRY_NO_MACHINE);
      node = waits ? before.machine : before.job;
    }
  return n;
}

static void
list_waiting (Annealing *annealing)
{
  const GantryGraph *graph = annealing->graph;
  int n = 0;

  memset (annealing->seen, FALSE, graph->n);
  for (int j = 0; j < graph->n_jobs; j++)
    {
      int anchor = gantry_graph_job_anchor (graph, j);

      if (gantry_graph_arrival (graph, anchor) > graph->jobs[j].due && graph->jobs[j].weight > 0)
        n = follow_path (annealing, graph->before[anchor].job, n);
    }
  annealing->n_waiting = n;
}

/* Chooses an operation and its new predecessor. FALSE when that could make a circle. */
static gboolean
draw_move (const Annealing *annealing, int *operation, int *previous)
{
  const GantryGraph *graph = annealing->graph;
  int last = annealing->waiting[gantry_random_below (annealing->random, annealing->n_waiting)];
  int first = graph->before[last].machine;

  if (gantry_random_below (annealing->random, 2))
    {
      while (graph->before[first].machine < graph->n
             && gantry_random_unit (annealing->random) < FARTHER)
        first = graph->before[first].machine;
      *operation = last;
      *previous = graph->before[first].machine;
      return !gantry_graph_may_lead_to (graph, first, graph->before[last].job);
    }

  while (graph->after[last].machine < graph->n && gantry_random_unit (annealing->random) < FARTHER)
    last = graph->after[last].machine;
  *operation = first;
  *previous = last;
  return !gantry_graph_may_lead_to (graph, graph->after[first].job, last);
}

static void
try_move (Annealing *annealing, double temperature)
{
  GantryGraph *graph = annealing->graph;
  int operation, previous;

  if (!draw_move (annealing, &operation, &previous))
    return;

  int machine = graph->machine[operation];
  int was_behind = graph->before[operation].machine;

  memcpy (annealing->saved_ends, graph->end, graph->n * sizeof (int));
  gantry_graph_update_ends (graph, gantry_graph_move (graph, operation, machine, previous).first);

  GantryCost cost = gantry_graph_cost (graph);

  if (cost <= annealing->cost
      || cost - annealing->cost < -temperature * log (1 - gantry_random_unit (annealing->random)))
    {
      annealing->cost = cost;
      list_waiting (annealing);
    }
  else
    {
      gantry_graph_move (graph, operation, machine, was_behind);
      memcpy (graph->end, annealing->saved_ends, graph->n * sizeof (int));
    }
  if (GANTRY_SELF_CHECK)
    gantry_graph_verify (graph, FALSE);

  if (annealing->cost < annealing->best)
    {
      annealing->best = annealing->cost;
      memcpy (annealing->best_order, graph->order, graph->n * sizeof (int));
    }
}

static void
anneal (Annealing *annealing)
{
  GantryThread *thread = annealing->thread;
  GantryGraph *graph = annealing->graph;
  double unit = 0; /* The cost of delaying a typical job by a typical operation. */

  for (int j = 0; j < graph->n_jobs; j++)
    unit += (double) graph->jobs[j].weight * graph->mean_work / graph->n_jobs;
  annealing->cost = gantry_graph_cost (graph);
  annealing->best = G_MAXINT64;
  list_waiting (annealing);

  do
    {
      double progress = gantry_thread_get_progress (thread);
      double temperature = unit * FIRST_WARMTH * pow (LAST_WARMTH / FIRST_WARMTH, progress);

      for (int i = 0; i < MOVES_BETWEEN_REPORTS && annealing->n_waiting > 0; i++)
        try_move (annealing, temperature);
      gantry_graph_report (graph, thread, annealing->best_order, graph->machine, annealing->best);
      gantry_thread_note (thread, annealing->cost);
    }
  while (annealing->n_waiting > 0
         && gantry_thread_spend (thread, MOVES_BETWEEN_REPORTS * (10 + graph->n / 8)));

  /* No job that costs anything waits for a machine. */
  if (annealing->n_waiting == 0 && (graph->scope->problem->features & ~PLAIN) == 0)
    gantry_thread_prove (thread, annealing->cost);
}

void
gantry_graph_anneal (GantryThread *thread)
{
  const GantryScope *scope = gantry_thread_get_scope (thread);
  g_autoptr (GantryGraph) graph = gantry_graph_new (scope, gantry_thread_get_best (thread));
  g_autofree int *waiting = g_new (int, graph->n + 1);
  g_autofree guint8 *seen = g_new (guint8, graph->n);
  g_autofree int *saved_ends = g_new (int, graph->n);
  g_autofree int *best_order = g_new (int, graph->n);
  Annealing annealing = {
    .thread = thread,
    .random = gantry_thread_get_random (thread),
    .graph = graph,
    .waiting = waiting,
    .seen = seen,
    .saved_ends = saved_ends,
    .best_order = best_order,
  };

  anneal (&annealing);
}
