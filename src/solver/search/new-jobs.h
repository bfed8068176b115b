/* Fits new jobs into a plan in force. */

#pragma once

#include "solver/run.h"

/* The run's @start with each new job where it costs least, the most urgent first. The other jobs
 * keep their machines and their order, and nothing goes in front of what is frozen. */
GantryPlan *gantry_fit_new_jobs (GantryRun *run, const GantryPlan *start);
