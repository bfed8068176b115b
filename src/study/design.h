/* The papers' designs for random instances. A row says all there is to know about one: the dialog
 * and the command line's help are made from it. */

#pragma once

#include "model/project/project.h"
#include "model/random.h"
#include "solver/parameter.h"

typedef struct _GantryGenerator GantryGenerator;

/* Labels and descriptions are untranslated: pass them to gettext. */
typedef struct
{
  const char *name;
  const char *label;
  const char *description;
  const char *source;                /* Author and year. */
  const GantryParameter *parameters; /* Each has a preset. Ends with a NULL key. */
  GantryObjective objective;
  GantryObjective second; /* GANTRY_OBJECTIVE_NONE unless the paper seeks a front. */

  /*< private >*/
  void (*draw) (GantryGenerator *generator);
} GantryDesign;

/* Every design, ending with NULL. */
const GantryDesign *const *gantry_designs (void);

/* Fails with GANTRY_ERROR_USAGE, listing the names. */
const GantryDesign *gantry_design_find (const char *name, GError **error);

/* An undated project, set to the design's objective. Of @values only the parameters and the seed
 * count, and the same ones always give the same project. Fails with GANTRY_ERROR_USAGE for a
 * parameter that is unknown or out of range. Safe in any thread. */
GantryProject *gantry_design_generate (const GantryDesign *design, const GantrySettings *values,
                                       GError **error);
