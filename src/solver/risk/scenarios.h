/* The mean cost of a list of operations over a few sampled scenarios, the first of which has the
 * nominal times. In a basic problem all are timed side by side, in vector lanes; otherwise one
 * after the other in a timetable. Scenarios belong to one thread. */

#pragma once

#include "model/plan/risk.h"

typedef struct _GantryScenarios GantryScenarios;

/* @plan only says how large times get. Its problem must outlive the scenarios. */
GantryScenarios *gantry_scenarios_new (const GantryPlan *plan, GantryObjective objective);
void gantry_scenarios_free (GantryScenarios *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GantryScenarios, gantry_scenarios_free)

/* Samples them afresh. The next list must be tried from position 0. */
void gantry_scenarios_draw (GantryScenarios *self, GantryRandom *random);

/* For a list that differs from the one last kept only from position @from on. Each conflict at
 * nominal times costs more than anything else. Adds to @work. */
double gantry_scenarios_try (GantryScenarios *self, const int *order, const int *machines, int from,
                             gint64 *work);

/* Keeps the list last tried. */
void gantry_scenarios_keep (GantryScenarios *self, const int *order, int from);
