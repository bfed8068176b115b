#include "config.h"

#include <glib/gi18n.h>
#include <string.h>

#include "model/error.h"
#include "model/intern.h"
#include "model/project/settings.h"

static int
find_parameter (const GantrySettings *settings, const char *key)
{
  int i = 0;

  while (i < settings->n_parameters && !g_str_equal (settings->parameters[i].key, key))
    i++;
  return i;
}

gboolean
gantry_settings_set (GantrySettings *settings, const char *key, const char *value)
{
  int i = find_parameter (settings, key);

  if (value == NULL)
    {
      if (i < settings->n_parameters)
        memmove (&settings->parameters[i], &settings->parameters[i + 1],
                 (--settings->n_parameters - i) * sizeof (GantryAssignment));
      return TRUE;
    }

  if (i == GANTRY_MAX_PARAMETERS)
    return FALSE;
  settings->parameters[i] = (GantryAssignment){ gantry_intern (key), gantry_intern (value) };
  settings->n_parameters = MAX (settings->n_parameters, i + 1);
  return TRUE;
}

const char *
gantry_settings_get (const GantrySettings *settings, const char *key)
{
  int i = find_parameter (settings, key);

  return i < settings->n_parameters ? settings->parameters[i].value : NULL;
}

gboolean
gantry_settings_equal (const GantrySettings *a, const GantrySettings *b)
{
  for (int i = 0; i < a->n_parameters; i++)
    if (g_strcmp0 (a->parameters[i].value, gantry_settings_get (b, a->parameters[i].key)) != 0)
      return FALSE;

  return a->n_parameters == b->n_parameters && g_strcmp0 (a->method, b->method) == 0
         && a->objective == b->objective && a->second == b->second && a->idle == b->idle
         && a->seconds == b->seconds && a->work == b->work && a->threads == b->threads
         && a->seed == b->seed && a->freeze == b->freeze && !a->replan == !b->replan
         && a->hold_back == b->hold_back && a->min_gain == b->min_gain
         && !a->allow_for_delays == !b->allow_for_delays;
}

const char *
gantry_idle_get_name (GantryIdle idle)
{
  static const char *const names[] = {
    [GANTRY_IDLE_ALLOWED] = "allowed", [GANTRY_IDLE_NEVER] = "never"
  };

  return names[idle];
}

gboolean
gantry_idle_parse (const char *name, GantryIdle *idle, GError **error)
{
  for (GantryIdle each = GANTRY_IDLE_ALLOWED; each <= GANTRY_IDLE_NEVER; each++)
    if (g_str_equal (name, gantry_idle_get_name (each)))
      {
        *idle = each;
        return TRUE;
      }
  return gantry_fail (error, GANTRY_ERROR_USAGE, _ ("Idle time is “allowed” or “never”, not “%s”."),
                      name);
}
