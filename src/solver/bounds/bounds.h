/* Lower bounds for any problem. Each relaxes the shop: jobs are alone in it, or one machine or one
 * group of machines is all that they compete for. They hold with or without idle time, and take
 * about as long as making one plan. */

#pragma once

#include "model/plan/problem.h"

/* No plan costs less, and none misses fewer pins. */
typedef struct
{
  GantryCost cost;
  int conflicts;
} GantryBound;

GantryBound gantry_lower_bound (const GantryProblem *problem, GantryObjective objective);
