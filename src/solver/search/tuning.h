/* A start for a busy shop: it is dispatched again and again, by a rule that learns from each pass.
 * That settles which jobs must give way, which a local search is slow to find in a large shop. */

#pragma once

#include "solver/search/thread.h"

gboolean gantry_tuning_suits (const GantryScope *scope);

/* A GantrySearch. */
void gantry_tune_priorities (GantryThread *thread);
