/* The table of methods. A row says all there is to know about one: the window's controls, the
 * command line's help and the validation of settings are made from it. */

#pragma once

#include "model/plan/problem.h"
#include "solver/parameter.h"

typedef struct _GantryRun GantryRun;

typedef enum
{
  GANTRY_METHOD_PLAN,  /* Finds one plan for one objective. */
  GANTRY_METHOD_FRONT, /* Finds the trade-offs between two. */
} GantryMethodKind;

typedef struct
{
  const char *name;
  GantryMethodKind kind;
  const char *label;
  const char *description;
  const char *source;                /* Author and year, or NULL for our own. */
  GantryIdle idle;                   /* Its default. */
  const GantryParameter *parameters; /* Ends with a NULL key. May be NULL. */

  /* It is never given a problem with other rules. */
  GantryFeatures handles;

  /* Fails with GANTRY_ERROR_UNSUITED and the reason. The objectives in @settings are set. NULL for
   * a method that asks no more. */
  gboolean (*fits) (const GantryProblem *problem, const GantrySettings *settings, GError **error);

  /* Offers at least one plan to @run, even when told to stop at once. */
  void (*solve) (GantryRun *run);
} GantryMethod;

/* Every method, ending with NULL. */
const GantryMethod *const *gantry_methods (void);

/* A NULL @name is "auto". Fails with GANTRY_ERROR_USAGE, listing the names. */
const GantryMethod *gantry_method_find (const char *name, GantryMethodKind kind, GError **error);

const GantryParameter *gantry_method_find_parameter (const GantryMethod *method, const char *key);

/* Checks the parameters in @settings against the method's. Fails with GANTRY_ERROR_USAGE. */
gboolean gantry_method_check_parameters (const GantryMethod *method, const GantrySettings *settings,
                                         GError **error);

/* Whether @method can plan @problem for the objectives in @settings, and if not, why. */
gboolean gantry_method_fits (const GantryMethod *method, const GantryProblem *problem,
                             const GantrySettings *settings, GError **error);
