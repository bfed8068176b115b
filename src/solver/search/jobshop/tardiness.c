/* Annealing for a sum over jobs. Only a change on the longest path to a job that costs something
 * can be a gain (Kreipl, 2000), so each move reorders two operations of one block on such a path.
 */

#include "config.h"

#include "model/plan/timing.h"
#include "solver/search/jobshop/graph.h"
#include "solver/search/jobshop/jobshop.h"

#include <math.h>

/* In mean operation times of a job of mean weight. */
static const double FIRST_WARMTH = 1.6;
static const double LAST_WARMTH = 0.3;

/* The chance that a move passes one more operation. */
static const double FARTHER = 0.2;

#define MOVES_BETWEEN_REPORTS 2000

typedef struct
{
  GantryThread *thread;
  GantryRandom *random;
  GantryGraph *graph;
  GantryMinutes *due;
  GantryCost *weight;
  GantryCost cost;

  /* The operations that wait for their machine on the longest path to a job that costs. */
  int n_waiting;
  int *waiting;
  guint8 *seen;

  int *saved_ends;
  GantryCost best;
  int *best_order;
} Annealing;

static GantryCost
total_cost (const Annealing *annealing)
{
  const GantryGraph *graph = annealing->graph;
  GantryCost cost = 0;

  for (int j = 0; j < graph->problem->n_jobs; j++)
    cost += annealing->weight[j]
            * MAX (graph->end[gantry_graph_last_of (graph, j)] - annealing->due[j], 0);
  return cost;
}

static void
list_waiting (Annealing *annealing)
{
  const GantryGraph *graph = annealing->graph;
  int n = 0;

  memset (annealing->seen, FALSE, graph->n);
  for (int j = 0; j < graph->problem->n_jobs; j++)
    {
      int node = gantry_graph_last_of (graph, j);

      if (graph->end[node] <= annealing->due[j] || annealing->weight[j] == 0)
        continue;
      while (node < graph->n && !annealing->seen[node])
        {
          GantryArcs before = graph->before[node];
          gboolean waits = graph->end[before.machine] > graph->end[before.job];

          annealing->seen[node] = TRUE;
          annealing->waiting[n] = node;
          n += waits;
          node = waits ? before.machine : before.job;
        }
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

  GantryCost cost = total_cost (annealing);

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

/* Returns the cost of delaying a typical job by a typical operation. */
static double
weigh_jobs (Annealing *annealing, GantryObjective objective)
{
  const GantryProblem *problem = annealing->graph->problem;
  double weight = 0, work = 0;

  for (int j = 0; j < problem->n_jobs; j++)
    {
      const GantryProblemJob *job = &problem->jobs[j];

      annealing->due[j] = objective == GANTRY_OBJECTIVE_MEAN_FLOWTIME ? job->release : job->due;
      annealing->weight[j] = objective == GANTRY_OBJECTIVE_WEIGHTED_TARDINESS ? job->weight : 1;
      weight += annealing->weight[j];
    }
  for (int i = 0; i < problem->n_operations; i++)
    work += problem->operations[i].least_work;
  return weight / problem->n_jobs * work / problem->n_operations;
}

static void
anneal (Annealing *annealing, GantryObjective objective)
{
  GantryThread *thread = annealing->thread;
  GantryGraph *graph = annealing->graph;
  double unit = weigh_jobs (annealing, objective);

  gantry_graph_load_plan (graph, gantry_thread_get_best (thread));
  annealing->cost = total_cost (annealing);
  annealing->best = G_MAXINT64;
  list_waiting (annealing);

  do
    {
      double progress = gantry_thread_get_progress (thread);
      double temperature = unit * FIRST_WARMTH * pow (LAST_WARMTH / FIRST_WARMTH, progress);

      for (int i = 0; i < MOVES_BETWEEN_REPORTS && annealing->n_waiting > 0; i++)
        try_move (annealing, temperature);
      if (annealing->best < gantry_thread_get_best (thread)->costs[objective])
        gantry_thread_report (thread, annealing->best_order, graph->machine, NULL);
      gantry_thread_note (thread, annealing->cost);
    }
  while (annealing->n_waiting > 0
         && gantry_thread_spend (thread, MOVES_BETWEEN_REPORTS * (10 + graph->n / 8)));

  /* No job that costs anything waits for a machine. */
  if (annealing->n_waiting == 0)
    gantry_thread_prove (thread, annealing->cost);
}

void
gantry_job_shop_anneal (GantryThread *thread)
{
  const GantryScope *scope = gantry_thread_get_scope (thread);
  g_autoptr (GantryGraph) graph = gantry_graph_new (scope);
  g_autofree GantryMinutes *due = g_new0 (GantryMinutes, scope->problem->n_jobs);
  g_autofree GantryCost *weight = g_new0 (GantryCost, scope->problem->n_jobs);
  g_autofree int *waiting = g_new (int, graph->n + 1);
  g_autofree guint8 *seen = g_new (guint8, graph->n);
  g_autofree int *saved_ends = g_new (int, graph->n);
  g_autofree int *best_order = g_new (int, graph->n);
  Annealing annealing = {
    .thread = thread,
    .random = gantry_thread_get_random (thread),
    .graph = graph,
    .due = due,
    .weight = weight,
    .waiting = waiting,
    .seen = seen,
    .saved_ends = saved_ends,
    .best_order = best_order,
  };

  anneal (&annealing, scope->objective);
}
