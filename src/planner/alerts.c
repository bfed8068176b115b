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
gantry_alerts_find (GantryAlertSources sources)
{
  GArray *alerts = g_array_new (FALSE, FALSE, sizeof (GantryAlert));
  const GantryPlan *plan = sources.plan;
  g_autoptr (GArray) late = plan != NULL ? gantry_plan_rank_late_jobs (plan) : NULL;

  for (guint i = 0; sources.faults != NULL && i < sources.faults->len; i++)
    add_alert (alerts, GANTRY_ALERT_FAULT, (int) i);
  for (int i = 0; plan != NULL && i < plan->n_conflicts; i++)
    add_alert (alerts, GANTRY_ALERT_CONFLICT, i);
  for (guint i = 0; late != NULL && i < late->len; i++)
    add_alert (alerts, GANTRY_ALERT_LATE, g_array_index (late, int, i));
  for (int job = 0; sources.risk != NULL && job < sources.risk->plan->problem->n_jobs; job++)
    if (gantry_risk_threatens (sources.risk, job))
      add_alert (alerts, GANTRY_ALERT_AT_RISK, job);
  for (guint i = 0; sources.doubts != NULL && i < sources.doubts->len; i++)
    add_alert (alerts, GANTRY_ALERT_DOUBT, (int) i);
  return alerts;
}

char *
gantry_alert_word (GantryAlert alert, GantryAlertSources sources)
{
  const GantryPlan *plan = sources.plan;

  if (alert.kind == GANTRY_ALERT_FAULT)
    return g_strdup (g_array_index (sources.faults, GantryFault, alert.index).message);
  if (alert.kind == GANTRY_ALERT_DOUBT)
    return g_strdup (g_array_index (sources.doubts, GantryDoubt, alert.index).place.message);
  if (alert.kind == GANTRY_ALERT_LATE)
    return gantry_plan_word_verdict (plan, alert.index);
  if (alert.kind == GANTRY_ALERT_AT_RISK)
    return g_strdup_printf (_ ("%s has a %d%% chance to be on time"),
                            plan->problem->jobs[alert.index].id,
                            (int) (100 * sources.risk->jobs[alert.index].on_time));

  int o = plan->conflicts[alert.index].operation;
  g_autofree char *operation = gantry_operation_word (plan->problem, o);

  return g_strdup_printf (gantry_misses_pin (&plan->problem->operations[o], plan->slots[o].start)
                              ? _ ("%s misses its pin")
                              : _ ("%s waits longer than it may"),
                          operation);
}
