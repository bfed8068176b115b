#include "config.h"

#include "planner/alerts.h"

#include <glib/gi18n.h>

#include "model/plan/timing.h"
#include "planner/explanation.h"

static void
add_alert (GArray *alerts, GantryAlertKind kind, int index)
{
  GantryAlert alert = { kind, index };

  g_array_append_val (alerts, alert);
}

static GantryCost
cost_of_lateness (const GantryPlan *plan, int job)
{
  return gantry_job_cost (&plan->problem->jobs[job], GANTRY_OBJECTIVE_WEIGHTED_TARDINESS,
                          plan->completions[job]);
}

static int
compare_late_jobs (gconstpointer a, gconstpointer b, gpointer plan)
{
  GantryCost x = cost_of_lateness (plan, *(const int *) a);
  GantryCost y = cost_of_lateness (plan, *(const int *) b);

  return (y > x) - (y < x);
}

GArray *
gantry_plan_rank_late_jobs (const GantryPlan *plan)
{
  GArray *late = gantry_plan_find_late_jobs (plan);

  g_array_sort_with_data (late, compare_late_jobs, (gpointer) plan);
  return late;
}

GArray *
gantry_alerts_find (const GArray *faults, const GantryPlan *plan)
{
  GArray *alerts = g_array_new (FALSE, FALSE, sizeof (GantryAlert));

  for (guint i = 0; faults != NULL && i < faults->len; i++)
    add_alert (alerts, GANTRY_ALERT_FAULT, (int) i);
  if (plan == NULL)
    return alerts;

  for (int i = 0; i < plan->n_conflicts; i++)
    add_alert (alerts, GANTRY_ALERT_CONFLICT, i);

  g_autoptr (GArray) late = gantry_plan_rank_late_jobs (plan);

  for (guint i = 0; i < late->len; i++)
    add_alert (alerts, GANTRY_ALERT_LATE, g_array_index (late, int, i));
  return alerts;
}

char *
gantry_alert_word (GantryAlert alert, const GArray *faults, const GantryPlan *plan)
{
  if (alert.kind == GANTRY_ALERT_FAULT)
    return g_strdup (g_array_index (faults, GantryFault, alert.index).message);
  if (alert.kind == GANTRY_ALERT_LATE)
    return gantry_plan_word_verdict (plan, alert.index);

  g_autofree char *operation =
      gantry_operation_word (plan->problem, plan->conflicts[alert.index].operation);

  return g_strdup_printf (_ ("%s misses its pin"), operation);
}
