/* A plan in a few lines of a planner's words, on standard output. */

#pragma once

#include "model/plan/outcome.h"
#include "model/plan/risk.h"

/* The method, the value and its bound, every metric, the late jobs and the missed pins. */
void gantry_cli_print_summary (const GantryOutcome *outcome);

/* The mean of each metric over the runs, beside the plan's own. */
void gantry_cli_print_expected (const GantryRisk *risk);

/* "45 jobs, 261 operations, 12 machines", for the caller to free. */
char *gantry_cli_describe_size (const GantryProblem *problem);

/* Prints the project's doubtful data as warnings. */
void gantry_cli_warn_of_doubts (const GantryProject *project, GantryObjective objective);
