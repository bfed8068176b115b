/* Verifies a plan against the rules, with arithmetic of its own: it shares nothing with the code
 * that times plans but the problem's data. */

#pragma once

#include "model/plan/plan.h"

/* Fails with GANTRY_ERROR_BAD_PLAN and the first broken rule. With GANTRY_IDLE_NEVER, an unpinned
 * operation of a basic problem that could start earlier in its sequence breaks one. */
gboolean gantry_plan_check (const GantryPlan *plan, GantryIdle idle, GError **error);
