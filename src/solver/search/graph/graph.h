/* A plan as a disjunctive graph, with one topological order that each move repairs.
 *
 * Nodes 0 to n - 1 are the movable operations, job by job. A link between jobs is a pair of empty
 * nodes, one in each job, with a fixed arc in the place of a machine's. Behind the nodes come the
 * anchors: one for each machine, which closes its sequence into a ring, one for no machine, and one
 * for each job.
 *
 * A node's tail is its latest start, negated, for a plan that is to cost no more than a target. So
 * an end and a tail add up to a lateness, with calendars as without (Tamssaouet, Dauzere-Peres and
 * Yugma, 2018). The scope must outlive the graph. */

#pragma once

#include "solver/search/thread.h"

/* Beyond every time of the graph, which counts in ints. */
#define GANTRY_GRAPH_FAR (1 << 29)

/* The neighbours on one side. The lengths include the node's own work, and ignore closed time. */
typedef struct
{
  int job;
  int machine;
  int job_length;
  int machine_length;
} GantryArcs;

/* A path of @lowest or up to @width - 1 more minutes grows by @pause minutes of closed time. It
 * saves asking the calendar again while a node stays within the same shifts. */
typedef struct
{
  int lowest;
  guint width;
  int pause;
} GantryPause;

typedef struct
{
  int first; /* Its nodes. */
  int end;
  int due; /* What its cost counts from, or GANTRY_GRAPH_FAR. */
  GantryCost weight;
} GantryGraphJob;

typedef struct
{
  const GantryScope *scope;
  int n;
  int n_machines;
  int n_jobs;
  gboolean flexible; /* Some operation has a choice of machines. */
  gboolean linear;   /* There is no closed time and no pinned time. */
  int mean_work;
  GantryCost fixed_cost; /* Of the jobs that cannot move. */
  int target;

  GantryGraphJob *jobs;
  int *operation; /* The problem's, or -1 for the end of a link. */
  int *job;
  int *family;
  int *release;  /* Its pin, or 0. */
  int *deadline; /* Its latest start: its pin if that is to be held, or GANTRY_GRAPH_FAR. */
  int n_deadlines;
  int *with_deadline;

  GantryArcs *before;
  GantryArcs *after;
  int *machine;
  int *work;
  int *own_setup; /* The step's, on its machine. */
  int *end;
  int *tail;
  int *order;
  int *place; /* In @order; -1 for an anchor. */

  /* The window: the places in the order that moves and updates keep to. It is the whole graph
   * unless narrowed. On each machine it lies between two nodes, which may be the anchor. */
  int first;
  int size;
  int *entry;
  int *exit;

  /*< private >*/
  GantryPause *end_pauses;
  GantryPause *tail_pauses;
  int *displaced;
  guint8 *marked;
} GantryGraph;

/* The places in the order between which a move has changed something. */
typedef struct
{
  int first;
  int last;
} GantryReach;

/* Whether a graph can stand for the scope: its rules, its objective and the size of its times. */
gboolean gantry_graph_suits (const GantryScope *scope);

/* It stands on @plan. The pins that @plan holds are to be held. */
GantryGraph *gantry_graph_new (const GantryScope *scope, const GantryPlan *plan);
void gantry_graph_free (GantryGraph *graph);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GantryGraph, gantry_graph_free)

/* These two are for the whole graph. */
void gantry_graph_load_plan (GantryGraph *graph, const GantryPlan *plan);

/* Reports the plan that @order and @machines describe, if its @cost beats the thread's best. */
void gantry_graph_report (const GantryGraph *graph, GantryThread *thread, const int *order,
                          const int *machines, GantryCost cost);

/* @order is a topological order of the window's nodes, and @machines is indexed by node. */
void gantry_graph_load (GantryGraph *graph, const int *order, const int *machines);

/* Outside the window, ends before it and tails behind it are up to date. */
void gantry_graph_set_window (GantryGraph *graph, int first, int size);

/* Sorts the order of the whole graph by the middle between each node's earliest and latest time. */
void gantry_graph_sort (GantryGraph *graph);

/* For the whole graph, and an objective that is a maximum. */
void gantry_graph_set_target (GantryGraph *graph, int target);

/* Puts @node on @machine, behind the node @previous. That must make no circle. The caller brings
 * ends and tails up to date. */
GantryReach gantry_graph_move (GantryGraph *graph, int node, int machine, int previous);

/* Both ends and tails, or only the ends from the place @first on. */
void gantry_graph_update (GantryGraph *graph, GantryReach reach);
void gantry_graph_update_ends (GantryGraph *graph, int first);

/* The minutes by which a node with a deadline starts too late. */
int gantry_graph_overrun (const GantryGraph *graph, int node);

/* The objective's cost; for a plan that misses a deadline, more than any such. */
GantryCost gantry_graph_cost (const GantryGraph *graph);

/* What gantry_graph_queues() says of a node that closed time or a pin holds up. */
gboolean gantry_graph_queues_in_calendar (const GantryGraph *graph, int node);

/* Asserts that the window's order is topological, that its ends are those of the timing kernel, and
 * with @tails that those are up to date. */
void gantry_graph_verify (const GantryGraph *graph, gboolean tails);

static inline int
gantry_graph_anchor (const GantryGraph *graph, int machine)
{
  return graph->n + 1 + machine;
}

static inline int
gantry_graph_job_anchor (const GantryGraph *graph, int job)
{
  return graph->n + 1 + graph->n_machines + job;
}

static inline gboolean
gantry_graph_in_window (const GantryGraph *graph, int node)
{
  return (guint) (graph->place[node] - graph->first) < (guint) graph->size;
}

static inline const GantryOperation *
gantry_graph_operation (const GantryGraph *graph, int node)
{
  return &graph->scope->problem->operations[graph->operation[node]];
}

static inline int
gantry_graph_count_options (const GantryGraph *graph, int node)
{
  return graph->machine[node] >= 0 ? gantry_graph_operation (graph, node)->n_options : 0;
}

/* When the job arrives at @node, which may be its anchor. */
static inline int
gantry_graph_arrival (const GantryGraph *graph, int node)
{
  return graph->end[graph->before[node].job] + graph->before[node].job_length - graph->work[node];
}

/* The setup that @node has now. */
static inline int
gantry_graph_setup_of (const GantryGraph *graph, int node)
{
  return graph->before[node].machine_length - graph->work[node];
}

/* The setup that @to would have behind @from. */
static inline int
gantry_graph_setup (const GantryGraph *graph, int machine, int from, int to)
{
  if (to >= graph->n)
    return 0;
  return graph->own_setup[to]
         + (int) gantry_machine_setup (&graph->scope->problem->machines[machine],
                                       graph->family[from], graph->family[to]);
}

/* A machine's working minutes up to @time. The past counts as open, for tails can reach into it. */
static inline int
gantry_graph_worked (const GantryTimeline *timeline, int time)
{
  return timeline->always || time <= 0 ? time : (int) gantry_timeline_worked (timeline, time);
}

/* Whether the arc from its machine is what holds @node up. A tie goes by @on_a_tie, 0 or 1. */
static inline gboolean
gantry_graph_queues (const GantryGraph *graph, int node, int on_a_tie)
{
  GantryArcs arcs = graph->before[node];
  int by_job = graph->end[arcs.job] + arcs.job_length;
  int by_machine = graph->end[arcs.machine] + arcs.machine_length;

  if (G_UNLIKELY (graph->end[node] != MAX (by_job, by_machine)))
    return gantry_graph_queues_in_calendar (graph, node);
  return by_machine + on_a_tie > by_job;
}

/* FALSE only where there is surely no path from one node to the other. It needs the ends. */
static inline gboolean
gantry_graph_may_lead_to (const GantryGraph *graph, int from, int to)
{
  return from < graph->n && to < graph->n
         && (from == to
             || (graph->place[from] < graph->place[to]
                 && graph->end[from] <= graph->end[to] - graph->work[to]));
}
