/* The method `dispatch`. */

#include "config.h"

#include <glib/gi18n.h>

#include "solver/methods.h"
#include "solver/rules/dispatch.h"
#include "solver/run-method.h"
#include "solver/single/dispatch.h"

/* After the rules for shops come those that need one machine. */
static const char *const rule_names[] = { GANTRY_RULE_NAMES, "les", "linet", "expet", NULL };
static const GantrySingleRule single_rules[] = { GANTRY_SINGLE_RULE_LES, GANTRY_SINGLE_RULE_LINET,
                                                 GANTRY_SINGLE_RULE_EXPET };

enum
{
  PARAMETER_RULE,
  PARAMETER_IMPROVE,
};

static const GantryParameter parameters[] = {
  [PARAMETER_RULE] = { "rule", N_ ("Rule"),
                       N_ ("What a free machine takes next. The default suits the objective; les, "
                           "linet and expet "
                           "need one machine."),
                       GANTRY_PARAMETER_CHOICE, .choices = rule_names },
  [PARAMETER_IMPROVE] = { "improve", N_ ("Improvement"),
                          N_ ("A local search afterwards, on one machine: adjacent swaps, swaps of "
                              "three, or insertions."),
                          GANTRY_PARAMETER_CHOICE, "none", .choices = gantry_improvement_names },
  { NULL },
};

static int
get_rule (const GantrySettings *settings)
{
  return gantry_parameter_get_choice (&parameters[PARAMETER_RULE], settings,
                                      gantry_rule_for (settings->objective));
}

static GantryImprovement
get_improvement (const GantrySettings *settings)
{
  return gantry_parameter_get_choice (&parameters[PARAMETER_IMPROVE], settings, 0);
}

static gboolean
fits (const GantryProblem *problem, const GantrySettings *settings, GError **error)
{
  if (get_improvement (settings) != GANTRY_IMPROVE_NONE)
    return gantry_single_fits_objective (problem, settings->objective, error);
  return get_rule (settings) < GANTRY_N_RULES || gantry_single_fits (problem, error);
}

static void
dispatch_shop (GantryRun *run, GantryRule rule)
{
  GError *error = NULL;
  g_autoptr (GantryPlan) plan = gantry_dispatch (gantry_run_get_problem (run), rule, &error);

  if (plan != NULL)
    gantry_run_offer (run, plan);
  else
    gantry_run_refuse (run, error);
}

static void
solve (GantryRun *run)
{
  const GantrySettings *settings = gantry_run_get_settings (run);
  int rule = get_rule (settings);

  if (rule >= GANTRY_N_RULES)
    gantry_single_dispatch (run, single_rules[rule - GANTRY_N_RULES]);
  else if (rule == GANTRY_RULE_ATCS && gantry_single_fits (gantry_run_get_problem (run), NULL))
    gantry_single_dispatch (run, GANTRY_SINGLE_RULE_ATCS);
  else
    dispatch_shop (run, rule);

  if (get_improvement (settings) != GANTRY_IMPROVE_NONE)
    gantry_single_improve_best (run, get_improvement (settings));
}

const GantryMethod gantry_method_dispatch = {
  .name = "dispatch",
  .kind = GANTRY_METHOD_PLAN,
  .label = N_ ("Priority rule"),
  .description = N_ ("One pass: whenever a machine is free, it takes the most urgent operation."),
  .idle = GANTRY_IDLE_NEVER,
  .parameters = parameters,
  .fits = fits,
  .solve = solve,
  .handles = GANTRY_FEATURES_ALL,
};
