/* The report: the plan in figures and words, and then every chart that there is of it. */

#include "config.h"

#include "chart/paper/views.h"

#include <glib/gi18n.h>

#include "chart/paper/table.h"
#include "chart/words.h"
#include "model/wording.h"
#include "planner/explanation.h"
#include "planner/summary.h"

static void
add_summary (GantryFlow *flow, const GantryOutcome *outcome)
{
  g_autoptr (GantrySummary) summary = gantry_summary_new (outcome, NULL);

  flow->y += flow->printout->theme.font_size;
  for (int i = 0; i < summary->n_lines; i++)
    gantry_flow_add_paragraph (flow, summary->lines[i].text,
                               i == 0 ? GANTRY_TEXT_TITLE : GANTRY_TEXT_BODY);
  if (summary->quality != NULL)
    gantry_flow_add_paragraph (flow, summary->quality, GANTRY_TEXT_BODY);
}

static void
add_metrics (GantryFlow *flow, const GantryOutcome *outcome)
{
  const GantryTableColumn columns[] = { { _ ("Measure") },
                                        { _ ("Value"), GANTRY_ALIGN_RIGHT },
                                        { _ ("What it is") } };
  GantryTable *table = gantry_table_new (flow->printout, columns, G_N_ELEMENTS (columns));
  const GantryPlan *plan = outcome->plan;

  for (GantryObjective objective = 0; objective < GANTRY_N_OBJECTIVES; objective++)
    {
      gboolean aim = objective == outcome->origin.objective;
      GantryCellLook look = aim ? GANTRY_CELL_STRONG : GANTRY_CELL_PLAIN;

      gantry_table_add (table, gantry_objective_get_label (objective),
                        aim ? _ ("The aim of this plan") : NULL, look);
      gantry_table_take (table,
                         gantry_objective_word (objective, gantry_plan_value (plan, objective),
                                                plan->problem->clock),
                         NULL, look);
      gantry_table_add (table, gantry_objective_get_description (objective), NULL,
                        GANTRY_CELL_PLAIN);
    }
  gantry_flow_add_heading (flow, _ ("The plan in figures"));
  gantry_flow_add_table (flow, table, 0, GANTRY_N_OBJECTIVES);
}

static void
add_conflicts (GantryFlow *flow, const GantryPlan *plan)
{
  if (plan->n_conflicts == 0)
    return;

  const GantryTableColumn columns[] = { { _ ("Job") },
                                        { _ ("Step"), GANTRY_ALIGN_RIGHT },
                                        { _ ("Cause") } };
  GantryTable *table = gantry_table_new (flow->printout, columns, G_N_ELEMENTS (columns));

  for (int i = 0; i < plan->n_conflicts; i++)
    {
      const GantryOperation *operation = &plan->problem->operations[plan->conflicts[i].operation];

      gantry_table_add (table, plan->problem->jobs[operation->job].id, NULL, GANTRY_CELL_STRONG);
      gantry_table_take (table, g_strdup_printf ("%d", operation->step + 1), NULL,
                         GANTRY_CELL_PLAIN);
      gantry_table_add (table, plan->conflicts[i].reason, NULL, GANTRY_CELL_PLAIN);
    }
  gantry_flow_add_heading (flow, _ ("Pins that are not held"));
  gantry_flow_add_table (flow, table, 0, plan->n_conflicts);
}

static void
add_late_order (GantryTable *table, const GantryExplanation *explanation)
{
  const GantryProblem *problem = explanation->plan->problem;
  const GantryClock *clock = problem->clock;
  const GantryProblemJob *facts = &problem->jobs[explanation->job];

  gantry_table_add (table, facts->id, facts->customer, GANTRY_CELL_STRONG);
  gantry_table_take (table, gantry_due_word (clock, facts->due), NULL, GANTRY_CELL_PLAIN);
  gantry_table_take (table, gantry_time_word (clock, explanation->completion), NULL,
                     GANTRY_CELL_PLAIN);
  gantry_table_take (table, gantry_span_word (clock, explanation->lateness), NULL,
                     GANTRY_CELL_STRONG);
  gantry_table_take (table, gantry_explanation_word_cause (explanation), NULL, GANTRY_CELL_PLAIN);
}

static void
add_late_orders (GantryFlow *flow, const GantryPlan *plan)
{
  GantryAlign times =
      gantry_clock_is_dated (plan->problem->clock) ? GANTRY_ALIGN_LEFT : GANTRY_ALIGN_RIGHT;
  const GantryTableColumn columns[] = {
    { _ ("Job") },
    { _ ("Due"), times },
    { _ ("Finishes"), times },
    { _ ("Late by"), GANTRY_ALIGN_RIGHT },
    { _ ("Main cause") },
  };
  GantryTable *table = gantry_table_new (flow->printout, columns, G_N_ELEMENTS (columns));
  g_autoptr (GArray) jobs = gantry_plan_find_late_jobs (plan);
  g_autoptr (GPtrArray) late = gantry_plan_explain_jobs (plan, jobs);

  if (late->len == 0)
    return;
  for (guint i = 0; i < late->len; i++)
    add_late_order (table, g_ptr_array_index (late, i));
  gantry_flow_add_heading (flow, _ ("Late orders, the most overdue first"));
  gantry_flow_add_table (flow, table, 0, (int) late->len);
}

/* The scale in the options is the Gantt chart's. Load keeps the one at which its figures read. */
static gboolean
add_load (GantryPrintout *printout, GError **error)
{
  GantryFit fit = printout->options.fit;

  printout->options.fit = GANTRY_FIT_READABLE;

  gboolean added = gantry_printout_add_load (printout, error);

  printout->options.fit = fit;
  return added;
}

gboolean
gantry_printout_add_report (GantryPrintout *printout, const GantryProject *project, GError **error)
{
  const GantryOutcome *outcome = printout->outcome;
  GantryFlow flow = { printout, gantry_printout_get_sheet (printout, FALSE), printout->title,
                      _ (gantry_view_choices[GANTRY_PRINT_REPORT].label),
                      _ ("Figures and late orders") };

  gantry_flow_begin (&flow, NULL);
  add_summary (&flow, outcome);
  add_metrics (&flow, outcome);
  add_conflicts (&flow, outcome->plan);
  add_late_orders (&flow, outcome->plan);

  if (outcome->plan->problem->n_machines > 0
      && !(add_load (printout, error)
           && gantry_printout_add_gantt (printout, GANTRY_GANTT_BY_MACHINE, error)))
    return FALSE;

  /* These two fail only where there is nothing to plot. */
  gantry_printout_add_fronts (printout, project, NULL);
  gantry_printout_add_convergence (printout, project, NULL);
  return TRUE;
}
