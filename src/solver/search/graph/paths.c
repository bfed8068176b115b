/* The longest paths of a graph. A sweep adds up arcs as if no machine ever closed, and corrects the
 * sum by the node's cached pause. Only a node that has left its shifts goes to the calendar. */

#include "solver/search/graph/graph.h"

#include "model/plan/timing.h"

/* More than any objective's cost. */
#define MISSED_DEADLINE ((GantryCost) 1 << 61)

/* The starts, both included, from which some work pauses for equally long. */
typedef struct
{
  GantryMinutes first;
  GantryMinutes last;
  GantryMinutes pause;
} Starts;

static const Starts any_start = { -GANTRY_GRAPH_FAR, GANTRY_GRAPH_FAR, 0 };

static inline const GantryTimeline *
closing_timeline (const GantryGraph *graph, int node)
{
  if (graph->machine[node] == GANTRY_NO_MACHINE)
    return NULL;

  const GantryTimeline *timeline = graph->scope->problem->machines[graph->machine[node]].timeline;

  return timeline->always ? NULL : timeline;
}

/* For work from @start to @end, with @ahead open minutes before it and @behind after it. */
static inline Starts
like_starts (const GantryTimeline *timeline, GantryMinutes start, GantryMinutes end, int work,
             int ahead, int behind)
{
  const GantrySpan *first = &timeline->spans[gantry_timeline_find_span (timeline, start)];
  const GantrySpan *last = first;

  while (last->end < end)
    last++;
  return (Starts){
    MAX (first->start + ahead, last->start + 1 - (end - start)),
    MIN (MIN (first->end - 1, last->end - behind - (end - start)), GANTRY_GRAPH_FAR),
    end - start - work,
  };
}

static inline int
plain_path (const int *lengths, GantryArcs arcs)
{
  return MAX (lengths[arcs.job] + arcs.job_length, lengths[arcs.machine] + arcs.machine_length);
}

static inline int
exact_end (const GantryGraph *graph, int node, GantryPause *cache)
{
  const GantryTimeline *timeline = closing_timeline (graph, node);
  int work = graph->work[node], setup = gantry_graph_setup_of (graph, node);
  int free = graph->end[graph->before[node].machine];
  int ready = MAX (gantry_graph_arrival (graph, node), graph->release[node]);
  GantryMinutes end = MAX (ready, free + setup) + work;
  Starts starts = any_start;

  if (timeline != NULL)
    {
      GantryMinutes start = gantry_earliest_start (timeline, free, setup, ready, work);

      end = gantry_timeline_finish (timeline, start, work);
      starts = like_starts (timeline, start, end, work, setup, 0);
    }
  starts.first = MAX (starts.first, graph->release[node]);
  *cache = (GantryPause){ (int) starts.first + work, MAX (starts.last + 1 - starts.first, 0),
                          (int) starts.pause };
  return (int) MIN (end, GANTRY_GRAPH_FAR - 1);
}

static inline int
exact_tail (const GantryGraph *graph, int node, GantryPause *cache)
{
  const GantryTimeline *timeline = closing_timeline (graph, node);
  GantryArcs arcs = graph->after[node];
  int work = graph->work[node], setup = arcs.machine_length - work;
  GantryMinutes start = -plain_path (graph->tail, arcs);
  Starts starts = any_start;

  if (timeline != NULL)
    {
      int by_job = gantry_graph_worked (timeline, work - arcs.job_length - graph->tail[arcs.job]);
      int by_machine = gantry_graph_worked (timeline, -graph->tail[arcs.machine]) - setup;
      int begun = MIN (by_job, by_machine) - work;

      starts = (Starts){ 0, -1, 0 };
      start = MIN (start, begun < 0 ? begun : gantry_timeline_opens (timeline, begun));
      if (begun >= 0 && work > 0)
        starts = like_starts (timeline, start, gantry_timeline_closes (timeline, begun + work),
                              work, 0, setup);
    }
  starts.last = MIN (starts.last, graph->deadline[node]);
  *cache = (GantryPause){ (int) -(starts.last + starts.pause),
                          MAX (starts.last + 1 - starts.first, 0), (int) starts.pause };
  return (int) -CLAMP (start, -GANTRY_GRAPH_FAR, graph->deadline[node]);
}

G_GNUC_NO_INLINE static int
ask_calendar (GantryGraph *graph, int node, gboolean forward)
{
  return forward ? exact_end (graph, node, &graph->end_pauses[node])
                 : exact_tail (graph, node, &graph->tail_pauses[node]);
}

/* Times the @n nodes from @order on, forward or back. */
G_ALWAYS_INLINE static inline void
sweep (GantryGraph *graph, const int *order, int n, gboolean forward)
{
  const GantryArcs *arcs = forward ? graph->before : graph->after;
  const GantryPause *pauses = forward ? graph->end_pauses : graph->tail_pauses;
  int *lengths = forward ? graph->end : graph->tail;
  gssize step = forward ? 1 : -1;

  if (!graph->linear)
    {
      for (; n > 0; n--, order += step)
        {
          int node = *order, length = plain_path (lengths, arcs[node]);
          GantryPause pause = pauses[node];

          lengths[node] = G_LIKELY ((guint) length - pause.lowest < pause.width)
                              ? length + pause.pause
                              : ask_calendar (graph, node, forward);
        }
      return;
    }

  /* Two nodes' arcs are read before a length is written, so that no read waits for a write. */
  for (; n >= 2; n -= 2, order += 2 * step)
    {
      int a = order[0], b = order[step];
      GantryArcs to_a = arcs[a], to_b = arcs[b];

      lengths[a] = plain_path (lengths, to_a);
      lengths[b] = plain_path (lengths, to_b);
    }
  if (n > 0)
    lengths[*order] = plain_path (lengths, arcs[*order]);
}

void
gantry_graph_update_ends (GantryGraph *graph, int first)
{
  sweep (graph, graph->order + first, graph->first + graph->size - first, TRUE);
}

void
gantry_graph_update (GantryGraph *graph, GantryReach reach)
{
  gantry_graph_update_ends (graph, reach.first);
  if (gantry_objective_is_maximum (graph->scope->objective))
    sweep (graph, graph->order + reach.last, reach.last + 1 - graph->first, FALSE);
}

void
gantry_graph_set_target (GantryGraph *graph, int target)
{
  int latest = -GANTRY_GRAPH_FAR;

  graph->target = target;
  for (int j = 0; j < graph->n_jobs; j++)
    {
      int due = graph->jobs[j].due;
      int deadline = due < GANTRY_GRAPH_FAR ? MIN (due + target, GANTRY_GRAPH_FAR) : due;

      graph->tail[gantry_graph_job_anchor (graph, j)] = -deadline;
      latest = MAX (latest, deadline);
    }
  for (int m = GANTRY_NO_MACHINE; m < graph->n_machines; m++)
    graph->tail[gantry_graph_anchor (graph, m)] = -latest;
  sweep (graph, graph->order + graph->n - 1, graph->n, FALSE);
}

int
gantry_graph_overrun (const GantryGraph *graph, int node)
{
  const GantryTimeline *timeline = closing_timeline (graph, node);
  int deadline = graph->deadline[node], work = graph->work[node];

  if (timeline == NULL || work == 0)
    return graph->end[node] - work - deadline;

  int begun = gantry_graph_worked (timeline, graph->end[node]) - work;

  return (int) gantry_timeline_opens (timeline, MAX (begun, 0)) - deadline;
}

GantryCost
gantry_graph_cost (const GantryGraph *graph)
{
  GantryCost cost = graph->fixed_cost, overrun = 0;
  int anchors = gantry_graph_job_anchor (graph, 0);

  for (int i = 0; i < graph->n_deadlines; i++)
    overrun += gantry_graph_overrun (graph, graph->with_deadline[i]);
  if (overrun > 0)
    return MISSED_DEADLINE + overrun;

  if (gantry_objective_is_maximum (graph->scope->objective))
    {
      for (int j = 0; j < graph->n_jobs; j++)
        cost = MAX (cost, gantry_graph_arrival (graph, anchors + j) - graph->jobs[j].due);
      return cost;
    }
  for (int j = 0; j < graph->n_jobs; j++)
    cost += graph->jobs[j].weight
            * MAX (gantry_graph_arrival (graph, anchors + j) - graph->jobs[j].due, 0);
  return cost;
}

gboolean
gantry_graph_queues_in_calendar (const GantryGraph *graph, int node)
{
  const GantryTimeline *timeline = closing_timeline (graph, node);
  int ready = MAX (gantry_graph_arrival (graph, node), graph->release[node]);
  int free = graph->end[graph->before[node].machine], setup = gantry_graph_setup_of (graph, node);

  if (free + setup > ready)
    return TRUE;
  return timeline != NULL && setup > 0 && gantry_timeline_finish (timeline, free, setup) > ready;
}

static GantryMinutes
kernel_end (const GantryGraph *graph, int node)
{
  int previous = graph->before[node].machine, ready = gantry_graph_arrival (graph, node);

  if (graph->operation[node] < 0)
    return MAX (ready, graph->end[previous]);

  const GantryOperation *operation = gantry_graph_operation (graph, node);
  const GantryOption *option = gantry_operation_find_option (operation, graph->machine[node]);

  if (operation->n_options == 0)
    return gantry_place_outside (operation, ready).end;
  return gantry_place (graph->scope->problem, operation, option, graph->end[previous],
                       graph->family[previous], ready)
      .end;
}

void
gantry_graph_verify (const GantryGraph *graph, gboolean tails)
{
  for (int i = graph->first; i < graph->first + graph->size; i++)
    {
      int node = graph->order[i];
      GantryPause unused;

      g_assert (graph->place[node] == i);
      g_assert (graph->place[graph->before[node].job] < i);
      g_assert (graph->place[graph->before[node].machine] < i);
      g_assert (graph->end[node] == kernel_end (graph, node));
      g_assert (!tails || graph->tail[node] == exact_tail (graph, node, &unused));
    }
}
