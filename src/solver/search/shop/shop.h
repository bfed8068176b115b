/* The search for any project and objective: annealing over moves of operations, of runs of one
 * family and of whole jobs. Each of these is a GantrySearch. */

#pragma once

#include "solver/search/thread.h"

void gantry_shop_search (GantryThread *thread);

/* The same, but cool: it repairs the best plan and stays near it. */
void gantry_shop_repair (GantryThread *thread);

/* Keeps the best plan's cost, and looks for the best GantryScore. */
void gantry_shop_tidy (GantryThread *thread);

/* Looks for the plan nearest to the previous one among those that are good enough. */
void gantry_shop_return (GantryThread *thread);

/* Finds trade-offs between the scope's two objectives. */
void gantry_shop_front (GantryThread *thread);
