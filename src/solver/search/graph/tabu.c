/* Each step takes the best move that is not tabu, and times only that one (Nowicki and Smutnicki,
 * 1996). While a pin is missed, the path to that pin is the one to be shortened. */

#include "config.h"

#include "solver/search/graph/tabu.h"

#include "solver/search/graph/block-moves.h"

/* A gain is reported this many moves after it was made, unless another follows. */
#define REPORT_DELAY 200

/* Added to the lateness of a missed pin. */
#define MISSED_PIN ((gint64) 1 << 32)

/* The worst path out of the window. */
typedef struct
{
  gint64 lateness;
  int last; /* Its last node there. */
  int n_ties;
} Worst;

struct _GantryTabu
{
  GantryThread *thread;
  GantryRandom *random;
  GantryGraph *graph;
  GantryBlockMoves *moves;

  /* The nodes that an arc from the window may lead to. */
  int n_job_sinks;
  int *job_sinks;
  int n_machine_sinks;
  int *machine_sinks;

  gint64 best;
  int *best_order;
  int *best_machines;
};

GantryTabu *
gantry_tabu_new (GantryThread *thread, GantryGraph *graph)
{
  GantryTabu *tabu = g_new0 (GantryTabu, 1);

  tabu->thread = thread;
  tabu->random = gantry_thread_get_random (thread);
  tabu->graph = graph;
  tabu->moves = gantry_block_moves_new (graph, tabu->random);
  tabu->job_sinks = g_new (int, graph->n_jobs);
  tabu->machine_sinks = g_new (int, graph->n + graph->n_machines);
  tabu->best_order = g_new (int, graph->n);
  tabu->best_machines = g_memdup2 (graph->machine, graph->n * sizeof (int));
  return tabu;
}

void
gantry_tabu_free (GantryTabu *tabu)
{
  gantry_block_moves_free (tabu->moves);
  g_free (tabu->job_sinks);
  g_free (tabu->machine_sinks);
  g_free (tabu->best_order);
  g_free (tabu->best_machines);
  g_free (tabu);
}

static void
list_sinks (GantryTabu *tabu)
{
  const GantryGraph *graph = tabu->graph;

  tabu->n_job_sinks = tabu->n_machine_sinks = 0;
  for (int i = graph->first; i < graph->first + graph->size; i++)
    {
      int node = graph->order[i];
      GantryArcs after = graph->after[node];

      if (!gantry_graph_in_window (graph, after.job))
        tabu->job_sinks[tabu->n_job_sinks++] = after.job;
      if (graph->operation[node] < 0 && graph->place[after.machine] >= graph->first + graph->size)
        tabu->machine_sinks[tabu->n_machine_sinks++] = after.machine;
    }
  for (int m = 0; m < graph->n_machines; m++)
    if (graph->exit[m] < graph->n)
      tabu->machine_sinks[tabu->n_machine_sinks++] = graph->exit[m];
}

static inline void
compare_path (GantryTabu *tabu, Worst *worst, gint64 lateness, int last)
{
  if (lateness < worst->lateness || !gantry_graph_in_window (tabu->graph, last))
    return;
  if (lateness > worst->lateness)
    *worst = (Worst){ lateness, last, 1 };
  else if (gantry_random_below (tabu->random, ++worst->n_ties) == 0)
    worst->last = last;
}

static inline int
lateness_at (const GantryGraph *graph, int sink)
{
  return gantry_graph_arrival (graph, sink) + graph->tail[sink];
}

static Worst
find_worst_path (GantryTabu *tabu)
{
  const GantryGraph *graph = tabu->graph;
  Worst worst = { G_MININT64, 0, 0 };
  int latest = G_MININT;

  /* The maximum is found first, as that needs no branch. */
  for (int i = 0; i < tabu->n_job_sinks; i++)
    latest = MAX (latest, lateness_at (graph, tabu->job_sinks[i]));
  for (int i = 0; i < tabu->n_job_sinks; i++)
    if (lateness_at (graph, tabu->job_sinks[i]) == latest)
      compare_path (tabu, &worst, latest, graph->before[tabu->job_sinks[i]].job);

  for (int i = 0; i < tabu->n_machine_sinks; i++)
    {
      int sink = tabu->machine_sinks[i], last = graph->before[sink].machine;

      compare_path (tabu, &worst,
                    graph->end[last] + gantry_graph_setup_of (graph, sink) + graph->tail[sink],
                    last);
    }
  for (int i = 0; i < graph->n_deadlines; i++)
    {
      int node = graph->with_deadline[i];
      int overrun = gantry_graph_in_window (graph, node) ? gantry_graph_overrun (graph, node) : 0;

      if (overrun > 0)
        compare_path (tabu, &worst, MISSED_PIN + overrun, node);
    }
  return worst;
}

static void
keep_best (GantryTabu *tabu, Worst *worst)
{
  GantryGraph *graph = tabu->graph;

  memcpy (tabu->best_order, graph->order + graph->first, graph->size * sizeof (int));
  for (int i = 0; graph->flexible && i < graph->size; i++)
    tabu->best_machines[tabu->best_order[i]] = graph->machine[tabu->best_order[i]];

  /* Where calendars bend time, tails are true only for their own target. */
  if (!graph->linear && graph->size == graph->n && ABS (worst->lateness) < GANTRY_GRAPH_FAR / 2)
    {
      gantry_graph_set_target (graph, graph->target + (int) worst->lateness);
      worst->lateness = 0;
    }
  tabu->best = worst->lateness;
}

static void
report_gain (GantryTabu *tabu)
{
  const GantryGraph *graph = tabu->graph;

  if (graph->size == graph->n)
    gantry_graph_report (graph, tabu->thread, tabu->best_order, tabu->best_machines,
                         MAX (graph->target + tabu->best, graph->fixed_cost));
}

void
gantry_tabu_improve (GantryTabu *tabu, int patience)
{
  GantryGraph *graph = tabu->graph;

  list_sinks (tabu);
  gantry_block_moves_forget (tabu->moves);

  Worst worst = find_worst_path (tabu);

  keep_best (tabu, &worst);
  for (int idle = 0; idle < patience; idle++)
    {
      int work = graph->size / (graph->linear ? 8 : 5) + 10;
      int aspiration = (int) MIN (worst.lateness - tabu->best, G_MAXINT);
      GantryGraphMove move;

      if (!gantry_block_moves_choose (tabu->moves, worst.last, aspiration, &move, &work))
        break;
      gantry_graph_update (graph,
                           gantry_graph_move (graph, move.node, move.machine, move.previous));
      if (GANTRY_SELF_CHECK)
        gantry_graph_verify (graph, TRUE);

      worst = find_worst_path (tabu);
      if (worst.lateness < tabu->best)
        {
          keep_best (tabu, &worst);
          idle = 0;
        }
      if (idle == REPORT_DELAY)
        report_gain (tabu);
      if (!gantry_thread_spend (tabu->thread, work))
        break;
    }
  report_gain (tabu);
  gantry_graph_load (graph, tabu->best_order, tabu->best_machines);
}
