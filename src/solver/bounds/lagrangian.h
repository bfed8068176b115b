/* A lower bound for the sums of tardiness and flowtime, from prices on machine time. */

#pragma once

#include "model/plan/problem.h"

typedef struct _GantryLagrangian GantryLagrangian;

static inline gboolean
gantry_lagrangian_bounds (GantryObjective objective)
{
  return objective == GANTRY_OBJECTIVE_WEIGHTED_TARDINESS
         || objective == GANTRY_OBJECTIVE_MEAN_TARDINESS
         || objective == GANTRY_OBJECTIVE_MEAN_FLOWTIME;
}

/* For such an objective. @known is the cost of some plan. */
GantryLagrangian *gantry_lagrangian_new (const GantryProblem *problem, GantryObjective objective,
                                         GantryCost known);
void gantry_lagrangian_free (GantryLagrangian *relaxation);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GantryLagrangian, gantry_lagrangian_free)

/* Adjusts the prices once, and adds to @work. FALSE when they have settled. */
gboolean gantry_lagrangian_improve (GantryLagrangian *relaxation, gint64 *work);

/* No plan costs less. It takes about as long as fifty adjustments. */
GantryCost gantry_lagrangian_prove (GantryLagrangian *relaxation, gint64 *work);
