/* The dispatching rules of the one-machine papers. A dispatcher holds one rule's figures for one
 * view, which must outlive it, and scratch space: give each thread its own. */

#pragma once

#include "solver/single/effort.h"
#include "solver/single/single.h"

typedef enum
{
  GANTRY_SINGLE_RULE_ATCS,
  GANTRY_SINGLE_RULE_EDD,
  GANTRY_SINGLE_RULE_LES,
  GANTRY_SINGLE_RULE_LINET,
  GANTRY_SINGLE_RULE_EXPET,
} GantrySingleRule;

/* In the order of the enumeration, ending with NULL. */
extern const char *const gantry_single_rule_names[];

/* The papers' choice: LINET for early-tardy, else ATCS. */
GantrySingleRule gantry_single_default_rule (const GantrySingle *single);

typedef struct _GantrySingleDispatcher GantrySingleDispatcher;

GantrySingleDispatcher *gantry_single_dispatcher_new (const GantrySingle *single,
                                                      GantrySingleRule rule);
void gantry_single_dispatcher_free (GantrySingleDispatcher *dispatcher);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GantrySingleDispatcher, gantry_single_dispatcher_free)

/* Computes the scales of ATCS afresh, for the @count @jobs that wait at @now. A new dispatcher has
 * those of the whole problem. */
void gantry_single_dispatcher_scale (GantrySingleDispatcher *dispatcher, GantryMinutes now,
                                     const int *jobs, int count);

/* Spends some memory to make many completions quicker. Their results stay the same, and the scales
 * can no longer change. */
void gantry_single_dispatcher_expect_many (GantrySingleDispatcher *dispatcher);

/* The priority of each of the @count waiting @jobs to follow @prefix. The greatest goes first.
 * ATCS gives the logarithm of its index, which would itself underflow. */
void gantry_single_dispatcher_rate (GantrySingleDispatcher *dispatcher, GantryPrefix prefix,
                                    const int *jobs, int count, double *priorities);

/* Puts the @count waiting @jobs in the order in which the rule runs them after @prefix, and
 * returns the cost of the whole. Ties go to the job that is listed first. Once @effort is over,
 * the jobs that are left stay in their order. */
GantryCost gantry_single_dispatcher_complete (GantrySingleDispatcher *dispatcher,
                                              GantryPrefix prefix, int *jobs, int count,
                                              GantryEffort *effort);

/* One whole pass of @rule, as a new sequence. Ties go to the earlier due date. LINET and EXPET look
 * @lookahead mean jobs ahead, as Ow and Morton have it; with 0 that varies from step to step. */
int *gantry_single_apply_rule (const GantrySingle *single, GantrySingleRule rule, double lookahead,
                               GantryEffort *effort);
