/* The search for a flow line: every job visits the same machines in the same order. */

#pragma once

#include "solver/search/thread.h"

/* The search that suits @scope, or NULL when it does not. */
GantrySearch gantry_flow_line_search_for (const GantryScope *scope);
