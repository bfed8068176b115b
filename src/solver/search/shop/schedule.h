/* The plan that one thread of the shop search stands on: a list of operations for each machine,
 * with every operation as early as it can be. A change is made between gantry_schedule_begin() and
 * gantry_schedule_commit() or gantry_schedule_undo(), and costs only as much as the times that it
 * alters.
 *
 * A node's index is its operation's. Behind those come the machines' anchors, which close each
 * list into a ring and stand for the work that is fixed. */

#pragma once

#include "model/plan/timing.h"
#include "solver/search/score.h"
#include "solver/search/shop/energy.h"

/* In place of a machine, for the operations of a job that has been taken out. */
#define GANTRY_ABSENT (-2)

typedef struct
{
  GantryMinutes start;
  GantryMinutes end;
  GantryMinutes worked; /* The machine's working minutes up to @end. */
  GantryMinutes work;   /* On its machine, or its lead. */
  GantryMinutes hold;   /* It starts no earlier: its pin, or idle time that pays. */
  int machine;
  int previous;
  int next;
  gint32 setup;
  gint32 own_setup; /* The step's part of that. */
  int rank;         /* Its place in the order of starts, when that was last sorted. */
  guint32 stamp;    /* Of the last change that saved it. */
} GantryNode;

/* What never changes about a node. */
typedef struct
{
  GantryMinutes wait;
  int job;
  int family;
  int home; /* Its predecessor in the previous plan, or -1. */
  guint8 first;
  guint8 last;
  guint8 linked; /* Its job comes after another, or another after it. */
  guint8 pinned; /* To a time. */
} GantryNodeData;

typedef struct
{
  int index;
  GantryNode node;
} GantrySavedNode;

typedef struct
{
  const GantryScope *scope;
  const GantryProblem *problem;
  GantryEnergy *energy;
  int n_nodes;
  GantryNode *nodes;
  GantryNodeData *steps;
  gint64 work; /* Done since its owner last took it. */

  /* As of the last commit. */
  GantryScore score;
  GantryCost second_cost;

  /* The open change. */
  double delta; /* Of the energy. */
  guint32 stamp;
  int n_saved;
  GantrySavedNode *saved;

  /* The nodes to be retimed, as a set of ranks. */
  int *by_rank;
  guint64 *stale;
  int first_word;
  int last_word;
  int last_hope; /* The last rank that may yet move earlier. */
} GantrySchedule;

/* The scope has something to move. */
GantrySchedule *gantry_schedule_new (const GantryScope *scope);
void gantry_schedule_free (GantrySchedule *schedule);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GantrySchedule, gantry_schedule_free)

/* Takes over the machines and sequences of @plan. */
void gantry_schedule_load (GantrySchedule *schedule, const GantryPlan *plan);

/* Sorts the ranks anew. Stale ranks cost time, never correctness. */
void gantry_schedule_sort (GantrySchedule *schedule);

void gantry_schedule_begin (GantrySchedule *schedule);

/* Takes an operation off its machine, and leaves it absent. */
void gantry_schedule_unlink (GantrySchedule *schedule, int operation);

/* Puts an absent operation on @machine ahead of @next, or outside if that is GANTRY_NO_MACHINE.
 * The caller sees to it that no operations wait for each other in a circle. */
void gantry_schedule_link (GantrySchedule *schedule, int operation, int machine, int next);

void gantry_schedule_hold (GantrySchedule *schedule, int operation, GantryMinutes until);

/* Brings the times and @delta up to date. Returns whether @delta is within @limit, and gives up
 * once it cannot be; the change must then be undone. The operations that are absent must be whole
 * jobs, with all that come after them. */
gboolean gantry_schedule_settle (GantrySchedule *schedule, double limit);

/* @saved lists what has changed until the next change begins. */
void gantry_schedule_commit (GantrySchedule *schedule);
void gantry_schedule_undo (GantrySchedule *schedule);

/* Asserts that the times and the score are those of a full evaluation. */
void gantry_schedule_verify (const GantrySchedule *schedule);

/* When the job arrives at the first of its movable operations. */
GantryMinutes gantry_schedule_job_ready (const GantrySchedule *schedule, int job);

static inline int
gantry_schedule_anchor (const GantrySchedule *schedule, int machine)
{
  return schedule->problem->n_operations + machine;
}

static inline gboolean
gantry_schedule_is_anchor (const GantrySchedule *schedule, int node)
{
  return node >= schedule->problem->n_operations;
}

static inline GantryMinutes
gantry_schedule_leaves (const GantrySchedule *schedule, int operation)
{
  return schedule->nodes[operation].end + schedule->steps[operation].wait;
}

static inline GantryMinutes
gantry_schedule_ready (const GantrySchedule *schedule, int operation)
{
  const GantryNodeData *step = &schedule->steps[operation];

  if (!step->first)
    return gantry_schedule_leaves (schedule, operation - 1);
  return step->linked ? gantry_schedule_job_ready (schedule, step->job)
                      : schedule->scope->jobs[step->job].ready;
}

/* Whether its machine is what keeps @operation from starting sooner. */
static inline gboolean
gantry_schedule_queues (const GantrySchedule *schedule, int operation)
{
  const GantryNode *node = &schedule->nodes[operation];

  return node->machine != GANTRY_NO_MACHINE
         && node->worked - node->work == schedule->nodes[node->previous].worked + node->setup;
}

typedef struct
{
  GantryMinutes start;
  GantryMinutes end;
  GantryMinutes worked;
} GantryTimes;

/* What gantry_place() gives, with one look-up in the calendar. */
static inline GantryTimes
gantry_times_behind (const GantryTimeline *timeline, const GantryNode *previous,
                     GantryMinutes setup, GantryMinutes ready, GantryMinutes work)
{
  if (timeline->always)
    {
      GantryMinutes start = MAX (previous->end + setup, ready);

      return (GantryTimes){ start, start + work, start + work };
    }
  if (G_UNLIKELY (work == 0))
    {
      GantryMinutes start = gantry_earliest_start (timeline, previous->end, setup, ready, 0);

      return (GantryTimes){ start, start, gantry_timeline_worked (timeline, start) };
    }

  /* Each first step is taken without a branch, which leaves the loops easy to predict. */
  const GantryMinutes *before = timeline->before;
  GantryMinutes from = MAX (previous->end, ready);
  int i = gantry_timeline_find_span (timeline, from & -(1 << GANTRY_TIMELINE_SHIFT));
  GantryTimes times;

  i += timeline->spans[i].end <= from;
  while (G_UNLIKELY (timeline->spans[i].end <= from))
    i++;

  GantryMinutes begun = before[i] + MAX (from - timeline->spans[i].start, 0);

  begun = MAX (begun, previous->worked + setup);
  i += before[i + 1] <= begun;
  while (G_UNLIKELY (before[i + 1] <= begun))
    i++;
  times.start = timeline->spans[i].start + begun - before[i];

  times.worked = begun + work;
  i += before[i + 1] < times.worked;
  while (G_UNLIKELY (before[i + 1] < times.worked))
    i++;
  times.end = timeline->spans[i].start + times.worked - before[i];
  return times;
}
