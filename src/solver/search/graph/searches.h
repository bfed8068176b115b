/* The searches on a disjunctive graph. Each is a GantrySearch. */

#pragma once

#include "solver/search/thread.h"

/* The one that suits @scope, or NULL when none does. */
GantrySearch gantry_graph_search_for (const GantryScope *scope);

/* For makespan and the greatest lateness: on the whole plan, or on one window after another. */
void gantry_graph_relink (GantryThread *thread);
void gantry_graph_slide_window (GantryThread *thread);

/* For the same objectives: builds a plan where a target leaves the operations little room, and
 * otherwise returns at once. It changes no machines. */
void gantry_graph_propagate (GantryThread *thread);

/* For sums of tardiness or flowtime. It changes no machines. */
void gantry_graph_anneal (GantryThread *thread);
