#include "config.h"

#include "cli/plan/summary.h"

#include <glib/gi18n.h>
#include <math.h>

#include "cli/plan/options.h"
#include "cli/plan/table.h"
#include "model/plan/usage.h"
#include "model/wording.h"
#include "planner/doubts.h"
#include "planner/summary.h"

#define MAX_LATE_JOBS_SHOWN 10

static char *
word_metric (const GantryPlan *plan, GantryObjective objective)
{
  return gantry_objective_word (objective, gantry_plan_value (plan, objective),
                                plan->problem->clock);
}

static char *
describe_bound (const GantryOutcome *outcome)
{
  double bound = gantry_outcome_bound (outcome);

  if (outcome->origin.optimal)
    {
      g_autofree char *proved = gantry_outcome_word_quality (outcome);

      return g_strconcat (proved, ".", NULL);
    }
  if (isnan (bound) || bound == 0)
    return g_strdup ("");

  g_autofree char *word =
      gantry_objective_word (outcome->origin.objective, bound, outcome->plan->problem->clock);

  return g_strdup_printf (_ ("No plan is below %s."), word);
}

static void
print_heading (const GantryOutcome *outcome)
{
  const GantryOrigin *origin = &outcome->origin;
  const GantryProblem *problem = outcome->plan->problem;
  g_autofree char *size = gantry_cli_describe_size (problem);
  g_autofree char *value = word_metric (outcome->plan, origin->objective);
  g_autofree char *bound = describe_bound (outcome);

  if (problem->name != NULL)
    g_print ("%s: ", problem->name);
  g_print ("%s\n", size);
  g_print (_ ("Planned by %s for %s in %.2f s.\n"), origin->method,
           gantry_objective_get_name (origin->objective), origin->seconds);
  g_print ("%s: %s.%s%s\n\n", gantry_objective_get_label (origin->objective), value,
           *bound != '\0' ? " " : "", bound);
}

static void
print_metrics (const GantryPlan *plan)
{
  g_autoptr (GantryCliTable) table = gantry_cli_table_new (2);

  for (GantryObjective objective = 0; objective < GANTRY_N_OBJECTIVES; objective++)
    {
      gantry_cli_table_add (table, gantry_objective_get_label (objective));
      gantry_cli_table_take (table, word_metric (plan, objective));
    }
  if (gantry_clock_is_dated (plan->problem->clock))
    {
      gantry_cli_table_add (table, _ ("All done"));
      gantry_cli_table_take (
          table, gantry_time_word (plan->problem->clock, plan->costs[GANTRY_OBJECTIVE_MAKESPAN]));
    }
  gantry_cli_table_print (table);
}

static void
print_late_jobs (const GantryPlan *plan)
{
  const GantryProblem *problem = plan->problem;
  g_autoptr (GArray) late = gantry_plan_find_late_jobs (plan);
  g_autoptr (GantryCliTable) table = gantry_cli_table_new (3);
  guint shown = MIN (late->len, MAX_LATE_JOBS_SHOWN);

  if (late->len == 0)
    return;

  gantry_cli_table_add (table, _ ("Late job"));
  gantry_cli_table_add (table, _ ("Finishes"));
  gantry_cli_table_add (table, _ ("Late by"));
  for (guint i = 0; i < shown; i++)
    {
      int job = g_array_index (late, int, i);

      gantry_cli_table_add (table, problem->jobs[job].id);
      gantry_cli_table_take (table, gantry_time_word (problem->clock, plan->completions[job]));
      gantry_cli_table_take (table,
                             gantry_span_word (problem->clock, gantry_plan_lateness (plan, job)));
    }
  g_print ("\n");
  gantry_cli_table_print (table);
  if (late->len > shown)
    g_print (ngettext ("  and %u more\n", "  and %u more\n", late->len - shown), late->len - shown);
}

static void
print_conflicts (const GantryPlan *plan)
{
  if (plan->n_conflicts > 0)
    g_print (plan->problem->features & GANTRY_FEATURE_MAX_WAITS
                 ? ngettext ("\n%d pin or longest wait is missed:\n",
                             "\n%d pins or longest waits are missed:\n", plan->n_conflicts)
                 : ngettext ("\n%d pin is missed:\n", "\n%d pins are missed:\n", plan->n_conflicts),
             plan->n_conflicts);
  for (int i = 0; i < plan->n_conflicts; i++)
    {
      const GantryOperation *operation = &plan->problem->operations[plan->conflicts[i].operation];

      g_print (_ ("  %s, step %d: %s\n"), plan->problem->jobs[operation->job].id,
               operation->step + 1, plan->conflicts[i].reason);
    }
}

static void
print_purchases (const GantryPlan *plan)
{
  const GantryProblem *problem = plan->problem;
  g_autoptr (GArray) purchases = gantry_plan_list_purchases (plan);
  g_autoptr (GantryCliTable) table = gantry_cli_table_new (3);
  guint shown = MIN (purchases->len, MAX_LATE_JOBS_SHOWN);

  if (shown == 0)
    return;
  gantry_cli_table_add (table, _ ("To buy"));
  gantry_cli_table_add (table, _ ("Quantity"));
  gantry_cli_table_add (table, _ ("Order by"));
  for (guint i = 0; i < shown; i++)
    {
      const GantryPurchase *purchase = &g_array_index (purchases, GantryPurchase, i);

      gantry_cli_table_add (table, problem->materials[purchase->material].id);
      gantry_cli_table_take (table, gantry_number_word (purchase->quantity));
      gantry_cli_table_take (table, gantry_time_word (problem->clock, purchase->order_by));
    }
  g_print ("\n");
  gantry_cli_table_print (table);
  if (purchases->len > shown)
    g_print (ngettext ("  and %u more\n", "  and %u more\n", purchases->len - shown),
             purchases->len - shown);
}

static void
print_held (const GantryProblem *problem)
{
  g_autofree char *ids = g_strjoinv (", ", (char **) problem->held);

  if (problem->n_held > 0)
    g_print (_ ("\nOn hold, and not planned: %s\n"), ids);
}

void
gantry_cli_warn_of_doubts (const GantryProject *project, GantryObjective objective)
{
  g_autoptr (GArray) doubts = gantry_project_find_doubts (project, objective);

  for (guint i = 0; i < doubts->len; i++)
    gantry_cli_warn (g_array_index (doubts, GantryDoubt, i).place.message);
}

char *
gantry_cli_describe_size (const GantryProblem *problem)
{
  g_autofree char *jobs =
      g_strdup_printf (ngettext ("%d job", "%d jobs", problem->n_jobs), problem->n_jobs);
  g_autofree char *operations = g_strdup_printf (
      ngettext ("%d operation", "%d operations", problem->n_operations), problem->n_operations);
  g_autofree char *machines = g_strdup_printf (
      ngettext ("%d machine", "%d machines", problem->n_machines), problem->n_machines);

  return g_strjoin (", ", jobs, operations, machines, NULL);
}

void
gantry_cli_print_summary (const GantryOutcome *outcome)
{
  print_heading (outcome);
  print_metrics (outcome->plan);
  print_late_jobs (outcome->plan);
  print_conflicts (outcome->plan);
  print_purchases (outcome->plan);
  print_held (outcome->plan->problem);

  g_autofree char *gain = gantry_outcome_word_scratch_gain (outcome);

  if (gain != NULL)
    g_print ("\n%s.\n", gain);
}

void
gantry_cli_print_expected (const GantryRisk *risk)
{
  const GantryClock *clock = risk->plan->problem->clock;
  g_autoptr (GantryCliTable) table = gantry_cli_table_new (3);

  gantry_cli_table_add (table, "");
  gantry_cli_table_add (table, _ ("Planned"));
  gantry_cli_table_add (table, _ ("Expected with delays"));
  for (GantryObjective objective = 0; objective < GANTRY_N_OBJECTIVES; objective++)
    {
      gantry_cli_table_add (table, gantry_objective_get_label (objective));
      gantry_cli_table_take (
          table,
          gantry_objective_word (objective, gantry_plan_value (risk->plan, objective), clock));
      gantry_cli_table_take (table,
                             gantry_objective_word (objective, risk->expected[objective], clock));
    }
  g_print ("\n");
  gantry_cli_table_print (table);
}
