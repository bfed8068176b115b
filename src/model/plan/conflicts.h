/* Says why a plan misses a pin or a longest wait. */

#pragma once

#include "model/plan/plan.h"

/* Fills in the conflicts of a plan that is otherwise complete. */
void gantry_plan_list_conflicts (GantryPlan *plan);
