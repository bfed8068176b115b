#include "config.h"

#include <glib/gi18n.h>
#include <math.h>

#include "model/error.h"
#include "model/project/objective.h"
#include "model/wording.h"

typedef enum
{
  ELAPSED,  /* A stretch of the calendar, worded in days. */
  AVERAGED, /* The same, as a mean over the jobs. */
  SUMMED,   /* A sum of times, worded in hours. */
  WEIGHTED, /* The same, in thousandths. */
  COUNTED,
} Scale;

static const struct
{
  const char *name;
  Scale scale;
  const char *aim;
  const char *label;
  const char *description;
} objectives[GANTRY_N_OBJECTIVES] = {
  { "makespan", ELAPSED, N_ ("Earliest finish"), N_ ("Time to finish"),
    N_ ("The time from now until the last job is complete.") },
  { "weighted-tardiness", WEIGHTED, N_ ("Least lateness"), N_ ("Weighted lateness"),
    N_ ("The time that each job is late, times its weight, added up.") },
  { "mean-tardiness", AVERAGED, N_ ("Least average lateness"), N_ ("Average lateness"),
    N_ ("The time that jobs are late, whatever their weight, averaged over all jobs.") },
  { "early-tardy", WEIGHTED, N_ ("Just in time"), N_ ("Earliness and lateness"),
    N_ ("Weighted lateness, plus the time that each job is early times its earliness weight.") },
  { "mean-flowtime", AVERAGED, N_ ("Shortest time in shop"), N_ ("Average time in shop"),
    N_ ("The time from a job’s release until it is complete, averaged over all jobs.") },
  { "tardy-jobs", COUNTED, N_ ("Fewest late jobs"), N_ ("Late jobs"),
    N_ ("The number of jobs that are complete after their due date.") },
  { "max-lateness", ELAPSED, N_ ("Least worst delay"), N_ ("Worst delay"),
    N_ ("How late the latest job is. It is negative when every job is early.") },
  { "setup-time", SUMMED, N_ ("Least setup time"), N_ ("Setup time"),
    N_ ("The time of all setups, added up.") },
};

const char *
gantry_objective_get_name (GantryObjective objective)
{
  return objectives[objective].name;
}

gboolean
gantry_objective_parse (const char *name, GantryObjective *objective, GError **error)
{
  g_autoptr (GString) names = g_string_new (NULL);

  for (int i = 0; i < GANTRY_N_OBJECTIVES; i++)
    {
      if (g_str_equal (name, objectives[i].name))
        {
          *objective = i;
          return TRUE;
        }
      g_string_append_printf (names, "%s%s", i > 0 ? ", " : "", objectives[i].name);
    }
  return gantry_fail (error, GANTRY_ERROR_USAGE, _ ("There is no objective “%s”. Choose from: %s."),
                      name, names->str);
}

const char *
gantry_objective_get_aim (GantryObjective objective)
{
  return _ (objectives[objective].aim);
}

const char *
gantry_objective_get_label (GantryObjective objective)
{
  return _ (objectives[objective].label);
}

const char *
gantry_objective_get_description (GantryObjective objective)
{
  return _ (objectives[objective].description);
}

gboolean
gantry_objective_is_time (GantryObjective objective)
{
  return objectives[objective].scale != COUNTED;
}

double
gantry_objective_value (GantryObjective objective, GantryCost cost, int n_jobs)
{
  switch (objectives[objective].scale)
    {
    case AVERAGED:
      return (double) cost / MAX (n_jobs, 1);
    case WEIGHTED:
      return (double) cost / GANTRY_WEIGHT_ONE;
    default:
      return (double) cost;
    }
}

char *
gantry_objective_word (GantryObjective objective, double value, const GantryClock *clock)
{
  Scale scale = objectives[objective].scale;

  if (scale == COUNTED || !gantry_clock_is_dated (clock))
    return g_strdup_printf ("%.*f", value == round (value) ? 0 : 2, value);
  if (scale == ELAPSED || scale == AVERAGED)
    return gantry_span_word (clock, llround (value));
  return gantry_hours_word (llround (value));
}
