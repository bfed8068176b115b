#include "config.h"

#include <glib/gi18n.h>

#include "model/error.h"
#include "model/plan/gates.h"

static const char *const names[] = {
  N_ ("alternative machines"),
  N_ ("setups"),
  N_ ("calendars or downtime"),
  N_ ("steps without a machine"),
  N_ ("waits"),
  N_ ("linked jobs"),
  N_ ("release dates"),
  N_ ("work in progress"),
  N_ ("pinned times"),
  N_ ("due dates"),
  N_ ("steps that take no time"),
  N_ ("crews"),
  N_ ("tools"),
  N_ ("materials"),
  N_ ("overlapping steps (transfer lots)"),
  N_ ("longest waits"),
  N_ ("unbroken steps"),
  N_ ("ovens"),
  N_ ("steps with a setup time of their own"),
};

G_STATIC_ASSERT (G_N_ELEMENTS (names) == GANTRY_N_FEATURES);

const char *
gantry_feature_get_name (GantryFeatures feature)
{
  return _ (names[g_bit_nth_lsf (feature, -1)]);
}

gboolean
gantry_features_check (GantryFeatures used, GantryFeatures handled, GError **error)
{
  GantryFeatures others = used & ~handled;

  if (others == 0 || error == NULL)
    return others == 0;

  g_autoptr (GString) list = g_string_new (NULL);

  for (int i = 0; i < GANTRY_N_FEATURES; i++)
    if (others & (1 << i))
      g_string_append_printf (list, "%s%s", list->len > 0 ? ", " : "", _ (names[i]));
  return gantry_fail (error, GANTRY_ERROR_UNSUITED,
                      _ ("The project has rules that this method does not handle: %s."), list->str);
}
