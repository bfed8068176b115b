#include "config.h"

#include <glib/gi18n.h>

#include "model/error.h"
#include "solver/methods.h"

static const GantryMethod *const all_methods[] = {
  &gantry_method_auto,
  &gantry_method_dispatch,
  &gantry_method_shop_beam,
  &gantry_method_priority_beam,
  &gantry_method_detailed_beam,
  &gantry_method_filtered_beam,
  &gantry_method_recovering_beam,
  &gantry_method_composite,
  &gantry_method_tabu,
  &gantry_method_anneal,
  &gantry_front_method_auto,
  &gantry_front_method_exact,
  &gantry_front_method_nelson,
  &gantry_front_method_beam_independent,
  &gantry_front_method_beam_dependent,
  &gantry_front_method_tabu,
  &gantry_front_method_genetic,
  NULL,
};

const GantryMethod *const *
gantry_methods (void)
{
  return all_methods;
}

const GantryMethod *
gantry_method_find (const char *name, GantryMethodKind kind, GError **error)
{
  g_autoptr (GString) names = g_string_new (NULL);

  name = name != NULL ? name : "auto";
  for (const GantryMethod *const *each = gantry_methods (); *each != NULL; each++)
    {
      if ((*each)->kind != kind)
        continue;
      if (g_str_equal ((*each)->name, name))
        return *each;
      g_string_append_printf (names, "%s%s", names->len > 0 ? ", " : "", (*each)->name);
    }

  g_set_error (error, GANTRY_ERROR, GANTRY_ERROR_USAGE,
               kind == GANTRY_METHOD_FRONT
                   ? _ ("There is no method “%s” for trade-offs. Choose from: %s.")
                   : _ ("There is no method “%s” for one plan. Choose from: %s."),
               name, names->str);
  return NULL;
}

const GantryParameter *
gantry_method_find_parameter (const GantryMethod *method, const char *key)
{
  return gantry_parameters_find (method->parameters, key);
}

gboolean
gantry_method_check_parameters (const GantryMethod *method, const GantrySettings *settings,
                                GError **error)
{
  return gantry_parameters_check (method->parameters, method->name, settings, error);
}

gboolean
gantry_method_fits (const GantryMethod *method, const GantryProblem *problem,
                    const GantrySettings *settings, GError **error)
{
  GantrySettings aimed = *settings;

  if (aimed.objective == GANTRY_OBJECTIVE_NONE)
    aimed.objective = gantry_problem_default_objective (problem);
  return gantry_features_check (problem->features, method->handles, error)
         && (method->fits == NULL || method->fits (problem, &aimed, error));
}
