/* How soon jobs could finish if each had the shop to itself: times that no plan beats. */

#pragma once

#include "model/plan/problem.h"

/* The completion of each job, in a new array, with no setups but the steps' own. @heads, if not
 * NULL, gets for each open operation when its job could be there, and @conflicts how many no plan
 * avoids. */
GantryMinutes *gantry_problem_time_alone (const GantryProblem *problem, GantryMinutes *heads,
                                          int *conflicts);

/* That of one job, with the least setups that its machines need. */
GantryMinutes gantry_problem_earliest_completion (const GantryProblem *problem, int job);

/* The same for the rest of a job that arrives at an open @operation at @ready. */
GantryMinutes gantry_problem_earliest_from (const GantryProblem *problem, int operation,
                                            GantryMinutes ready);
