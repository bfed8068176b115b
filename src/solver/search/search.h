/* The general search: any objective, on all of the run's threads. */

#pragma once

#include "solver/run.h"

/* Offers @run ever better plans, and a lower bound. It stops at the end of the budget, at a proven
 * optimum, at the parameter "target", or, without a budget, when its gains dry up.
 *
 * The run's start plan, if any, is the first incumbent, and what it starts within the settings'
 * frozen time stays. Without a budget the search then only repairs that plan, unless the repair
 * gains so much that the plan was not worth staying near. */
void gantry_search (GantryRun *run);

/* The same for the trade-offs between two objectives. */
void gantry_search_front (GantryRun *run);
