/* Starting work as late as is safe. */

#pragma once

#include "model/plan/plan.h"

/* @plan with the same sequences, and each job that is early put off until it ends @margin working
 * minutes before it is due. No job becomes late, or a late one later. Parts follow the jobs that
 * wait for them. What is pinned, or starts before @frozen, stays.
 *
 * With GANTRY_HOLD_BACK_OFF no completion changes, and the steps of the jobs that have an earliness
 * weight close up to their last. */
GantryPlan *gantry_plan_hold_back (const GantryPlan *plan, GantryMinutes margin,
                                   GantryMinutes frozen);

/* @plan with each setup from @frozen on as near to its run as its crews allow, so that no tool is
 * held for longer than it need be. No run moves. */
GantryPlan *gantry_plan_put_off_setups (const GantryPlan *plan, GantryMinutes frozen);
