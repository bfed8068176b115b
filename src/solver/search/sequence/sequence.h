/* The searches for one machine, where a plan is one sequence of jobs. */

#pragma once

#include "solver/search/thread.h"

/* The search that suits @scope, or NULL when none does. */
GantrySearch gantry_sequence_search_for (const GantryScope *scope);
