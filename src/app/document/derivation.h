/* Works out what follows from a project: its problem or its faults, and its plan at the times that
 * the present data gives. It touches no document, so any one thread may run it. */

#pragma once

#include "model/plan/outcome.h"
#include "model/project/faults.h"
#include "planner/doubts.h"

typedef struct
{
  GantryProject *project;
  GantryProject *before; /* The project that @problem was made for at first, or NULL. */
  GantryOutcome *known;  /* The project's plan, if it has been timed already. */

  /* Until it has run, @problem is the one for @before. */
  GantryProblem *problem;

  gboolean new_shop; /* Then @problem is another, and @clock and @faults are set. */
  GantryClock *clock;
  GArray *faults;
  GArray *doubts; /* Always set. */

  gboolean new_plan; /* Then @outcome and @stale are set. */
  GantryOutcome *outcome;
  gboolean stale;
} GantryDerivation;

/* Copies or references each argument. All but @project may be NULL. */
GantryDerivation *gantry_derivation_new (const GantryProject *project, const GantryProject *before,
                                         const GantryProblem *problem, const GantryOutcome *known);
void gantry_derivation_free (GantryDerivation *derivation);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GantryDerivation, gantry_derivation_free)

void gantry_derivation_run (GantryDerivation *derivation);
