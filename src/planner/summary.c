#include "config.h"

#include "planner/summary.h"

#include <glib/gi18n.h>
#include <math.h>

#include "model/wording.h"

/* Past this many per cent, a gap says more about the bound than about the plan. */
#define WIDEST_GAP 25

static gboolean
has_due_dates (const GantryProblem *problem)
{
  for (int job = 0; job < problem->n_jobs; job++)
    if (problem->jobs[job].due != GANTRY_NO_DUE)
      return TRUE;
  return FALSE;
}

static char *
word_late_jobs (const GantryPlan *plan)
{
  int n_jobs = plan->problem->n_jobs;
  int n_late = (int) plan->costs[GANTRY_OBJECTIVE_TARDY_JOBS];

  if (n_late == 0)
    return g_strdup (_ ("No job is late"));
  return g_strdup_printf (ngettext ("%d of %d job late", "%d of %d jobs late", n_jobs), n_late,
                          n_jobs);
}

static char *
word_measure (const GantryPlan *plan, GantryObjective objective)
{
  const GantryClock *clock = plan->problem->clock;

  if (objective == GANTRY_OBJECTIVE_TARDY_JOBS)
    return word_late_jobs (plan);

  if (objective == GANTRY_OBJECTIVE_MAKESPAN)
    {
      g_autofree char *end = gantry_time_word (clock, plan->costs[objective]);

      /* Translators: %s is a date and time, or in a project without dates a number. */
      return g_strdup_printf (_ ("All done by %s"), end);
    }

  g_autofree char *value =
      gantry_objective_word (objective, gantry_plan_value (plan, objective), clock);

  /* Translators: a measure and its value, as in "Setup time: 31 h". */
  return g_strdup_printf (_ ("%s: %s"), gantry_objective_get_label (objective), value);
}

static void
add_line (GantrySummary *summary, const GantryPlan *plan, const GantryComparison *change,
          GantryObjective objective)
{
  for (int i = 0; i < summary->n_lines; i++)
    if (summary->lines[i].objective == objective)
      return;

  summary->lines[summary->n_lines++] = (GantrySummaryLine){
    .objective = objective,
    .text = word_measure (plan, objective),
    .change = change != NULL ? gantry_comparison_word (change, objective) : NULL,
    .trend = change != NULL ? gantry_comparison_trend (change, objective) : GANTRY_TREND_SAME,
  };
}

/* What is proved is the aim's value, and nothing about the other measures. */
static const char *
word_optimum (const GantryPlan *plan, GantryObjective aim)
{
  static const char *const claims[GANTRY_N_OBJECTIVES] = {
    [GANTRY_OBJECTIVE_MAKESPAN] = N_ ("No plan finishes sooner"),
    [GANTRY_OBJECTIVE_WEIGHTED_TARDINESS] = N_ ("No plan has less lateness"),
    [GANTRY_OBJECTIVE_MEAN_TARDINESS] = N_ ("No plan has less lateness on average"),
    [GANTRY_OBJECTIVE_EARLY_TARDY] = N_ ("No plan has less earliness and lateness"),
    [GANTRY_OBJECTIVE_MEAN_FLOWTIME] = N_ ("No plan has jobs in the shop for less time"),
    [GANTRY_OBJECTIVE_TARDY_JOBS] = N_ ("No plan has fewer late jobs"),
    [GANTRY_OBJECTIVE_MAX_LATENESS] = N_ ("No plan has a shorter worst delay"),
    [GANTRY_OBJECTIVE_SETUP_TIME] = N_ ("No plan has less setup time"),
  };

  if (aim == GANTRY_OBJECTIVE_MAX_LATENESS && plan->costs[aim] <= 0)
    return _ ("No plan leaves its tightest job more time to spare");
  return _ (claims[aim]);
}

char *
gantry_outcome_word_quality (const GantryOutcome *outcome)
{
  double value = gantry_plan_value (outcome->plan, outcome->origin.objective);
  double bound = gantry_outcome_bound (outcome);

  if (outcome->origin.optimal)
    return g_strdup (word_optimum (outcome->plan, outcome->origin.objective));
  if (isnan (bound) || bound <= 0)
    return NULL;

  double gap = MAX (ceil (100 * (value - bound) / bound), 1);

  if (gap > WIDEST_GAP)
    return NULL;
  return g_strdup_printf (_ ("Within %d%% of the best possible"), (int) gap);
}

char *
gantry_outcome_word_scratch_gain (const GantryOutcome *outcome)
{
  const GantryProblem *problem = outcome->plan->problem;
  GantryObjective aim = outcome->origin.objective;

  if (outcome->origin.scratch_gain <= 0)
    return NULL;

  g_autofree char *gain = gantry_objective_word (
      aim, gantry_objective_value (aim, outcome->origin.scratch_gain, problem->n_jobs),
      problem->clock);

  /* Translators: a value and its measure, as in "3 h (Weighted lateness)". */
  return g_strdup_printf (_ ("Planning from scratch would gain %s (%s), and move more work"), gain,
                          gantry_objective_get_label (aim));
}

static char *
word_conflicts (int n, gboolean waits)
{
  if (n == 0)
    return NULL;
  return g_strdup_printf (waits ? ngettext ("%d pin or longest wait is not kept",
                                            "%d pins or longest waits are not kept", n)
                                : ngettext ("%d pin is not held", "%d pins are not held", n),
                          n);
}

static char *
word_moved (const GantryComparison *change)
{
  int n = (int) change->moved->len;

  if (n == 0)
    return NULL;
  if (change->n_reassigned == 0)
    return g_strdup_printf (ngettext ("%d operation moved", "%d operations moved", n), n);
  return g_strdup_printf (ngettext ("%d operation moved, %d to another machine",
                                    "%d operations moved, %d to another machine", n),
                          n, change->n_reassigned);
}

GantrySummary *
gantry_summary_new (const GantryOutcome *outcome, const GantryComparison *change)
{
  GantrySummary *summary = g_new0 (GantrySummary, 1);
  const GantryPlan *plan = outcome->plan;

  if (has_due_dates (plan->problem))
    add_line (summary, plan, change, GANTRY_OBJECTIVE_TARDY_JOBS);
  if (plan->costs[GANTRY_OBJECTIVE_TARDY_JOBS] > 0)
    add_line (summary, plan, change, GANTRY_OBJECTIVE_WEIGHTED_TARDINESS);
  add_line (summary, plan, change, GANTRY_OBJECTIVE_MAKESPAN);
  if (plan->problem->features & (GANTRY_FEATURE_SETUPS | GANTRY_FEATURE_STEP_SETUPS))
    add_line (summary, plan, change, GANTRY_OBJECTIVE_SETUP_TIME);
  if (outcome->origin.objective != GANTRY_OBJECTIVE_WEIGHTED_TARDINESS)
    add_line (summary, plan, change, outcome->origin.objective);

  summary->quality = gantry_outcome_word_quality (outcome);
  summary->scratch_gain = gantry_outcome_word_scratch_gain (outcome);
  summary->conflicts =
      word_conflicts (plan->n_conflicts, plan->problem->features & GANTRY_FEATURE_MAX_WAITS);
  summary->moved = change != NULL ? word_moved (change) : NULL;
  return summary;
}

void
gantry_summary_free (GantrySummary *summary)
{
  for (int i = 0; i < summary->n_lines; i++)
    {
      g_free (summary->lines[i].text);
      g_free (summary->lines[i].change);
    }
  g_free (summary->quality);
  g_free (summary->scratch_gain);
  g_free (summary->conflicts);
  g_free (summary->moved);
  g_free (summary);
}

char *
gantry_summary_to_text (const GantrySummary *summary)
{
  GString *text = g_string_new (NULL);
  const char *notes[] = { summary->conflicts, summary->moved, summary->quality,
                          summary->scratch_gain };

  for (int i = 0; i < summary->n_lines; i++)
    {
      g_string_append (text, summary->lines[i].text);
      if (summary->lines[i].change != NULL)
        g_string_append_printf (text, " (%s)", summary->lines[i].change);
      g_string_append_c (text, '\n');
    }
  for (gsize i = 0; i < G_N_ELEMENTS (notes); i++)
    if (notes[i] != NULL)
      g_string_append_printf (text, "%s\n", notes[i]);
  return g_string_free (text, FALSE);
}
