/* What a search may change and what it aims at: the problem, less what is recorded or frozen. A
 * scope is read-only and shared by all threads. */

#pragma once

#include "model/plan/plan.h"

/* A job's movable operations are those from @first up to the job's end. */
typedef struct
{
  int first;
  GantryMinutes ready; /* For @first; for a job with nothing to move, its completion. */
} GantryScopeJob;

/* A machine as its last fixed operation leaves it. */
typedef struct
{
  GantryMinutes free;
  int family;
} GantryScopeMachine;

typedef struct
{
  const GantryProblem *problem;
  GantryObjective objective;
  GantryObjective second; /* GANTRY_OBJECTIVE_NONE unless a front is wanted. */
  gboolean may_idle;      /* Whether operations may be held back on purpose. */

  const GantryPlan *previous; /* The plan to stay close to, or NULL. */
  int n_frozen;               /* The first so many of its order stay as they are. */

  /* Among plans that cost no more, the nearest to @previous is best. Only between two stages may it
   * be set. */
  GantryCost good_enough;
  GantryMinutes safe_margin; /* An order that ends so long before it is due is not tight. */

  int n_movable;
  GantryScopeJob *jobs;
  GantryScopeMachine *machines;
  GantryMinutes fixed_setup; /* Of the frozen operations. */
} GantryScope;

/* The objectives in @settings are set. @problem and @previous must outlive the scope. */
GantryScope *gantry_scope_new (const GantryProblem *problem, const GantrySettings *settings,
                               const GantryPlan *previous);
void gantry_scope_free (GantryScope *scope);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GantryScope, gantry_scope_free)

/* Writes the frozen operations into arguments for gantry_plan_new(), at the head of @order. */
void gantry_scope_write_frozen (const GantryScope *scope, int *order, int *machines,
                                GantryMinutes *not_before);

static inline gboolean
gantry_scope_is_movable (const GantryScope *scope, int operation)
{
  return operation >= scope->jobs[scope->problem->operations[operation].job].first;
}

static inline gboolean
gantry_scope_job_is_fixed (const GantryScope *scope, int job)
{
  return scope->jobs[job].first == scope->problem->jobs[job].end;
}

static inline gboolean
gantry_scope_aims_at (const GantryScope *scope, GantryObjective objective)
{
  return scope->objective == objective || scope->second == objective;
}

/* Whether an open operation on @machine behind @predecessor, or -1, has left its place in the
 * previous plan. */
static inline gboolean
gantry_scope_has_moved (const GantryScope *scope, int operation, int machine, int predecessor)
{
  if (scope->previous == NULL || machine == GANTRY_NO_MACHINE)
    return FALSE;

  int home = gantry_plan_previous (scope->previous, operation);
  const GantryOperation *operations = scope->problem->operations;

  return machine != scope->previous->slots[operation].machine
         || (home >= 0 && operations[home].state == GANTRY_STATE_OPEN ? home : -1)
                != (predecessor >= 0 && operations[predecessor].state == GANTRY_STATE_OPEN
                        ? predecessor
                        : -1);
}
