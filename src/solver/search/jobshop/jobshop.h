/* The searches for classic and flexible job shops: machines that never close and need no setups. */

#pragma once

#include "solver/search/thread.h"

/* The search that suits @scope, or NULL when none does. */
GantrySearch gantry_job_shop_search_for (const GantryScope *scope);

/* For makespan and the greatest lateness. */
void gantry_job_shop_relink (GantryThread *thread);

/* For sums of tardiness or flowtime, without alternative machines. */
void gantry_job_shop_anneal (GantryThread *thread);
