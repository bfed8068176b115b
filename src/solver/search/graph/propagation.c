/* Where jobs are nearly as long as the whole plan, a target leaves each operation little room, and
 * most pairs on a machine can run in one order only. Each such order narrows other operations' room
 * in turn (Carlier and Pinson, 1989). The operations are then sequenced by the middle of what is
 * left. Setups and closed time are left out until that sequence is timed.
 *
 * The graph's ends and tails hold the limits meanwhile. Mirrored in time, a tail is an end. */

#include "solver/search/graph/graph.h"
#include "solver/search/graph/searches.h"

/* Operations with more room than so many times the mean work settle too few pairs. */
#define MOST_ROOM 30
#define MOST_TARGETS 10
#define MOST_ROUNDS 300
#define PAIRS_PER_WORK 16

typedef struct
{
  GantryThread *thread;
  GantryGraph *graph;
  GPtrArray *queues; /* For each machine, a GArray of its nodes. */
  gboolean changed;
  gboolean stopped;
} Propagation;

typedef struct
{
  int node;
  int start;
  int work;
  int tail;
} Task;

static void
follow_jobs (GantryGraph *graph, gboolean forward)
{
  int *lengths = forward ? graph->end : graph->tail;

  for (int i = 0; i < graph->n; i++)
    {
      int node = graph->order[forward ? i : graph->n - 1 - i];
      GantryArcs arcs = forward ? graph->before[node] : graph->after[node];
      int length = lengths[arcs.job] + arcs.job_length;

      if (graph->machine[node] == GANTRY_NO_MACHINE)
        length = MAX (length, lengths[arcs.machine] + arcs.machine_length);
      lengths[node] = CLAMP (length, lengths[node], GANTRY_GRAPH_FAR);
    }
}

/* The limits that each job would have alone in the shop. */
static void
aim_at (GantryGraph *graph, int target)
{
  gantry_graph_set_target (graph, target);
  for (int node = 0; node < graph->n; node++)
    {
      graph->end[node] = graph->release[node] + graph->work[node];
      graph->tail[node] = -graph->deadline[node];
    }
  follow_jobs (graph, TRUE);
  follow_jobs (graph, FALSE);
}

static gint64
room_of (const GantryGraph *graph, int node)
{
  return (gint64) graph->work[node] - graph->end[node] - graph->tail[node];
}

/* By how much the target could be less before an operation or a whole machine has no room. */
static gint64
least_room (const Propagation *self)
{
  const GantryGraph *graph = self->graph;
  gint64 least = GANTRY_GRAPH_FAR;

  for (int node = 0; node < graph->n; node++)
    least = MIN (least, room_of (graph, node));
  for (guint m = 0; m < self->queues->len; m++)
    {
      const GArray *queue = g_ptr_array_index (self->queues, m);
      gint64 first = GANTRY_GRAPH_FAR, last = -GANTRY_GRAPH_FAR, load = 0;

      for (guint i = 0; i < queue->len; i++)
        {
          int node = g_array_index (queue, int, i);

          first = MIN (first, graph->end[node] - graph->work[node]);
          last = MAX (last, graph->work[node] - graph->tail[node]);
          load += graph->work[node];
        }
      if (queue->len > 0)
        least = MIN (least, last - first - load);
    }
  return least;
}

static int
compare_starts (const void *a, const void *b)
{
  const Task *x = a, *y = b;

  return x->start != y->start ? (x->start > y->start) - (x->start < y->start) : x->node - y->node;
}

/* An operation follows all that would start too late behind it. */
static void
select_pairs (Propagation *self, const GArray *queue, int *ends, const int *tails)
{
  g_autofree Task *tasks = g_new (Task, queue->len + 1);

  for (guint i = 0; i < queue->len; i++)
    {
      int node = g_array_index (queue, int, i), work = self->graph->work[node];

      tasks[i] = (Task){ node, ends[node] - work, work, tails[node] };
    }
  qsort (tasks, queue->len, sizeof (Task), compare_starts);
  for (guint j = 0; j < queue->len && !self->stopped; j++)
    {
      int *end = &ends[tasks[j].node];
      gint64 free = -GANTRY_GRAPH_FAR;

      for (guint i = 0; i < queue->len; i++)
        if (*end + tasks[i].tail > 0 && i != j)
          free = MAX (free, tasks[i].start) + tasks[i].work;
      if (free > tasks[j].start)
        {
          *end = (int) MIN (free + tasks[j].work, GANTRY_GRAPH_FAR);
          self->changed = TRUE;
        }
      self->stopped = !gantry_thread_spend (self->thread, 1 + queue->len / PAIRS_PER_WORK);
    }
}

/* FALSE when no plan meets @target. Otherwise it reports the plan that the limits suggest. */
static gboolean
try_target (Propagation *self, int target)
{
  GantryGraph *graph = self->graph;

  aim_at (graph, target);
  self->changed = TRUE;
  for (int round = 0; round < MOST_ROUNDS && self->changed && !self->stopped; round++)
    {
      self->changed = FALSE;
      for (guint m = 0; m < self->queues->len; m++)
        {
          select_pairs (self, g_ptr_array_index (self->queues, m), graph->end, graph->tail);
          select_pairs (self, g_ptr_array_index (self->queues, m), graph->tail, graph->end);
        }
      follow_jobs (graph, TRUE);
      follow_jobs (graph, FALSE);
      if (least_room (self) < 0)
        return FALSE;
    }
  gantry_graph_sort (graph);
  gantry_graph_load (graph, graph->order, graph->machine);
  gantry_graph_report (graph, self->thread, graph->order, graph->machine,
                       gantry_graph_cost (graph));
  return TRUE;
}

static GPtrArray *
list_queues (const GantryGraph *graph)
{
  GPtrArray *queues = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);

  for (int m = 0; m < graph->n_machines; m++)
    g_ptr_array_add (queues, g_array_new (FALSE, FALSE, sizeof (int)));
  for (int node = 0; node < graph->n; node++)
    if (graph->machine[node] != GANTRY_NO_MACHINE)
      g_array_append_val (g_ptr_array_index (queues, graph->machine[node]), node);
  return queues;
}

void
gantry_graph_propagate (GantryThread *thread)
{
  if (gantry_thread_get_index (thread) != 0)
    return;

  const GantryScope *scope = gantry_thread_get_scope (thread);
  g_autoptr (GantryGraph) graph = gantry_graph_new (scope, gantry_thread_get_best (thread));
  g_autoptr (GPtrArray) queues = list_queues (graph);
  Propagation self = { thread, graph, queues };
  int high = (int) gantry_thread_get_best (thread)->costs[scope->objective];

  aim_at (graph, high);

  gint64 spare = least_room (&self);
  int n_tight = 0;

  for (int node = 0; node < graph->n; node++)
    n_tight += room_of (graph, node) - spare <= (gint64) MOST_ROOM * graph->mean_work;
  if (spare <= 0 || n_tight < graph->n / 2)
    return;

  /* The least target that is not ruled out says the most. */
  int low = high - (int) spare;

  for (int i = 0, target = low; i < MOST_TARGETS && low < high && !self.stopped; i++)
    {
      if (try_target (&self, target))
        high = target;
      else
        low = target + 1;
      target = low + (high - low) / 4;
    }
}
