/* Taking jobs out of a plan and inserting them again, each as early as it can go, while all other
 * operations keep their machines and their order. Promises and remedies are made this way. Private
 * to this folder. */

#pragma once

#include "model/plan/plan.h"

/* How much later the other jobs may finish. */
typedef enum
{
  GANTRY_LEEWAY_NONE,
  GANTRY_LEEWAY_SLACK, /* Up to their due dates; without one, at any time. */
  GANTRY_LEEWAY_ANY,
} GantryLeeway;

typedef struct
{
  const int *jobs;
  int n_jobs;
  const GantryPlan *before; /* The leeway counts from this plan, whose jobs are matched by id. */
  GantryLeeway leeway;
  gint64 budget; /* In operations timed, for beating each job's first fit. */
} GantryInsertion;

/* The jobs that those of @insertion come after move with them. So do the jobs that wait for any of
 * these, which are not held to the leeway. Fails unless every pin that was held stays held. */
GantryPlan *gantry_plan_insert (const GantryPlan *plan, const GantryInsertion *insertion,
                                GError **error);
