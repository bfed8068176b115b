/* Divides a run's budget into stages, and decides when a run without one has searched enough. */

#pragma once

#include "solver/search/coordinator.h"

/* It owns neither. */
typedef struct
{
  GantryRun *run;
  GantryCoordinator *coordinator;
} GantryBudget;

/* One stage of @work for each thread, cut short where the run has used the share @until of its
 * budget. Returns the share of the cost that it gained, and 1 for a conflict less. */
double gantry_budget_run_stage (GantryBudget *budget, GantrySearch search, const char *phase,
                                gint64 work, double until);

/* Gives each of two searches @work from the best plan, and half of the budget from the share @from
 * up to @until at most. Returns the one that gets further, and on a tie the first. */
GantrySearch gantry_budget_race (GantryBudget *budget, GantrySearch first, GantrySearch second,
                                 const char *phase, gint64 work, double from, double until);

/* Searches up to the share @until of the budget. Without a budget it runs ever longer stages, from
 * one of @work, until they stop paying. */
void gantry_budget_run_until (GantryBudget *budget, GantrySearch search, const char *phase,
                              gint64 work, double until);

/* The last stage, which runs even when the cost can fall no further. It takes @work, or what is
 * left of a budget that is to be used in full. */
void gantry_budget_finish (GantryBudget *budget, GantrySearch search, const char *phase,
                           gint64 work);
