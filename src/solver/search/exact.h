/* Branch and bound over all plans, which proves the optimum of a tiny problem. */

#pragma once

#include "solver/search/thread.h"

/* With more operations to move than this it has no hope. */
#define GANTRY_EXACT_MOST_OPERATIONS 40

/* A GantrySearch that only the first thread runs. It proves nothing unless it ends within the
 * stage. Where idle time may pay it leaves earliness out, and so gives only a lower bound. */
void gantry_exact_search (GantryThread *thread);
