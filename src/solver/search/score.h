/* The order in which `auto` prefers plans. A score is a plain value. */

#pragma once

#include "solver/search/scope.h"

/* Less is better, and each field counts only where all before it tie. Only a cost above
 * @good_enough counts before @moved. */
typedef struct
{
  int conflicts;
  GantryCost good_enough;
  int moved; /* Operations with another machine or predecessor than in the previous plan. */
  GantryCost cost;
  GantryMinutes pin_delay;
  GantryCost late_orders; /* By weight. */
  GantryCost lateness;    /* By weight. */
  GantryCost tightness;   /* By weight, the squares of what orders lack of a safe margin. */
  GantryMinutes setup;
  GantryMinutes finishes; /* The sum of the jobs' completions. */
} GantryScore;

/* Adds, or for a @sign of -1 takes away, what a job gives to all but the cost. */
static inline void
gantry_score_add_job (const GantryScope *scope, GantryScore *score, int job,
                      GantryMinutes completion, int sign)
{
  const GantryProblemJob *data = &scope->problem->jobs[job];
  GantryMinutes late = completion - data->due;

  score->finishes += sign * completion;
  if (late <= -scope->safe_margin)
    return;

  GantryCost weight = sign * CLAMP (data->weight, 1, 1000000);
  GantryMinutes lack = scope->safe_margin + MIN (late, 0);

  score->late_orders += late > 0 ? weight : 0;
  score->lateness += weight * MAX (late, 0);
  score->tightness += weight * (lack * lack / scope->safe_margin + lack);
}

GantryScore gantry_score_plan (const GantryScope *scope, const GantryPlan *plan);

/* The movable operation before @operation on its machine in @plan, or -1. */
int gantry_movable_predecessor (const GantryScope *scope, const GantryPlan *plan, int operation);

static inline gboolean
gantry_score_beats (const GantryScore *a, const GantryScore *b)
{
  const gint64 differences[] = {
    a->conflicts - b->conflicts, MAX (a->cost, a->good_enough) - MAX (b->cost, a->good_enough),
    a->moved - b->moved,         a->cost - b->cost,
    a->pin_delay - b->pin_delay, a->late_orders - b->late_orders,
    a->lateness - b->lateness,   a->tightness - b->tightness,
    a->setup - b->setup,
  };

  for (gsize i = 0; i < G_N_ELEMENTS (differences); i++)
    if (differences[i] != 0)
      return differences[i] < 0;
  return a->finishes < b->finishes;
}
