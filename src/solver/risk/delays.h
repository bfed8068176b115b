/* Allowing for delays: the search for the least expected cost when times are uncertain. */

#pragma once

#include "solver/run.h"

/* Goes on from the best plan of @run with what is left of its budget, which is @share of it. The
 * best is replaced by a plan that does better on samples that the search has not seen. Operations
 * that start before @frozen stay. */
void gantry_allow_for_delays (GantryRun *run, double share, GantryMinutes frozen);
