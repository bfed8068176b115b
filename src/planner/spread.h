/* How uncertain the shop's times have been so far. */

#pragma once

#include "model/project/project.h"

/* The coefficient of variation of recorded against planned work, to two decimals, over the done
 * steps that have a machine and both times. Steps that took exactly as planned were probably never
 * measured, and do not count. 0 when there are too few to tell. */
GantryDecimal gantry_project_estimate_spread (const GantryProject *project, int *n_steps);
