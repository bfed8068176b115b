/* One pass of a priority rule over any problem. It plays the shop through in order of time:
 * whenever a machine could start, it takes the most urgent of the operations that wait for it. Ties
 * go to the lowest machine, then the lowest job. */

#pragma once

#include "model/plan/plan.h"
#include "solver/rules/draft.h"
#include "solver/rules/rule.h"

/* Fails only as gantry_plan_new() does. */
GantryPlan *gantry_dispatch (const GantryProblem *problem, GantryRule rule, GError **error);

/* An operation's claim on a machine. */
typedef struct
{
  GantryMinutes end_by; /* For its job to be on time. */
  float merit;          /* The logarithm of its priority once it has no slack. */
} GantryClaim;

/* A rule that can be tuned: what is taken off a merit. */
typedef struct
{
  const GantryClaim *claims; /* For each operation. */
  float slack;               /* For each working minute that it could still wait. */
  float setup;               /* For each minute of setup. */
  float slowness;            /* For taking twice as long here as on its quickest machine. */
} GantryPolicy;

/* The machines' queues, for one thread to use again and again. The shop must outlive them. */
typedef struct _GantryDispatcher GantryDispatcher;

GantryDispatcher *gantry_dispatcher_new (const GantryShop *shop);
void gantry_dispatcher_free (GantryDispatcher *dispatcher);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GantryDispatcher, gantry_dispatcher_free)

/* Each places all that is left of @draft. The second returns the work done, and notes in @waits the
 * working minutes for which each operation queued. */
void gantry_dispatcher_complete (GantryDispatcher *dispatcher, const GantryDraft *draft,
                                 GantryRule rule);
gint64 gantry_dispatcher_follow (GantryDispatcher *dispatcher, const GantryDraft *draft,
                                 const GantryPolicy *policy, GantryMinutes *waits);
