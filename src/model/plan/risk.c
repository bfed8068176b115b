#include "model/plan/risk.h"

#include <math.h>
#include <stdlib.h>

#define OPERATIONS_A_SECOND 4000000
#define FEWEST_RUNS 50

/* Completions that are kept for the percentiles. Further runs count in chances and means only. */
#define MOST_KEPT 16000000

/* Box and Muller (1958). */
double
gantry_draw_normal (GantryRandom *random)
{
  double radius = sqrt (-2 * log (1 - gantry_random_unit (random)));

  return radius * cos (2 * G_PI * gantry_random_unit (random));
}

double
gantry_spread_get_factor (double spread, double normal)
{
  double variance = log1p (spread * spread);

  return exp (sqrt (variance) * normal - variance / 2);
}

gboolean
gantry_problem_is_uncertain (const GantryProblem *problem)
{
  for (int o = 0; o < problem->n_operations; o++)
    {
      const GantryOperation *operation = &problem->operations[o];

      if (operation->state != GANTRY_STATE_OPEN)
        continue;
      if (operation->only_option.mode != NULL && operation->only_option.mode->spread > 0)
        return TRUE;
      for (int i = 0; i < operation->n_options; i++)
        if (operation->options[i].mode->spread > 0)
          return TRUE;
    }
  return FALSE;
}

static GantryMinutes *
find_holds (const GantryPlan *plan)
{
  g_autofree GantryCause *causes = gantry_plan_find_causes (plan);
  GantryMinutes *holds = g_new0 (GantryMinutes, plan->problem->n_operations + 1);

  for (int i = 0; i < plan->problem->n_open; i++)
    if (causes[plan->order[i]].kind == GANTRY_CAUSE_CHOICE)
      holds[plan->order[i]] = plan->slots[plan->order[i]].start;
  return holds;
}

static void
draw_factors (const GantryPlan *plan, GantryRandom *random, double *factors)
{
  for (int o = 0; o < plan->problem->n_operations; o++)
    {
      const GantryOperation *operation = &plan->problem->operations[o];

      if (operation->state == GANTRY_STATE_OPEN)
        factors[o] = gantry_spread_get_factor (
            gantry_operation_find_option (operation, plan->slots[o].machine)->mode->spread,
            gantry_draw_normal (random));
    }
}

static int
compare_minutes (const void *a, const void *b)
{
  GantryMinutes first = *(const GantryMinutes *) a;
  GantryMinutes second = *(const GantryMinutes *) b;

  return (first > second) - (first < second);
}

/* @completions has @n_kept entries for each job. */
static void
sum_up (GantryRisk *risk, GantryMinutes *completions, int n_kept)
{
  const GantryProblem *problem = risk->plan->problem;

  for (int job = 0; job < problem->n_jobs; job++)
    {
      GantryMinutes *own = completions + (gsize) job * n_kept;
      GantryJobRisk *figures = &risk->jobs[job];

      qsort (own, n_kept, sizeof *own, compare_minutes);
      figures->p50 = own[(n_kept - 1) / 2];
      figures->p90 = own[(9 * n_kept - 1) / 10];
      figures->on_time =
          problem->jobs[job].due != GANTRY_NO_DUE ? figures->on_time / risk->n_runs : NAN;
    }
  for (GantryObjective objective = 0; objective < GANTRY_N_OBJECTIVES; objective++)
    risk->expected[objective] /= risk->n_runs;
}

GantryRisk *
gantry_risk_new (const GantryPlan *plan, int n_runs, guint64 seed)
{
  const GantryProblem *problem = plan->problem;
  int n_kept = MIN (n_runs, MOST_KEPT / (problem->n_jobs + 1));
  g_autofree GantryMinutes *kept = g_new (GantryMinutes, (gsize) n_kept * problem->n_jobs + 1);
  g_autofree double *factors = g_new0 (double, problem->n_operations + 1);
  g_autofree GantryMinutes *holds = find_holds (plan);
  g_autofree int *machines = gantry_plan_dup_machines (plan);
  g_autoptr (GantryTimetable) timetable = gantry_timetable_new (problem);
  GantryList list = { plan->order, machines, holds, plan->slots, factors };
  GantryRandom random = gantry_random_new (seed, 0);
  GantryRisk *risk = g_atomic_rc_box_new0 (GantryRisk);

  risk->plan = gantry_plan_ref (plan);
  risk->n_runs = n_runs;
  risk->jobs = g_new0 (GantryJobRisk, problem->n_jobs + 1);
  for (int run = 0; run < n_runs; run++)
    {
      draw_factors (plan, &random, factors);

      /* Only a draw that overruns every calendar fails. It counts as the plan itself. */
      gboolean placed = gantry_timetable_place_list (timetable, &list);
      const GantryMinutes *completions = placed ? timetable->completions : plan->completions;

      for (int job = 0; job < problem->n_jobs; job++)
        {
          risk->jobs[job].on_time += completions[job] <= problem->jobs[job].due;
          if (run < n_kept)
            kept[(gsize) job * n_kept + run] = completions[job];
        }
      for (GantryObjective objective = 0; objective < GANTRY_N_OBJECTIVES; objective++)
        risk->expected[objective] += gantry_objective_value (
            objective,
            placed ? gantry_timetable_cost (timetable, objective) : plan->costs[objective],
            problem->n_jobs);
    }
  sum_up (risk, kept, n_kept);
  return risk;
}

GantryRisk *
gantry_risk_ref (const GantryRisk *risk)
{
  return g_atomic_rc_box_acquire ((GantryRisk *) risk);
}

static void
clear_risk (gpointer data)
{
  GantryRisk *risk = data;

  gantry_plan_unref (risk->plan);
  g_free (risk->jobs);
}

void
gantry_risk_unref (GantryRisk *risk)
{
  g_atomic_rc_box_release_full (risk, clear_risk);
}

int
gantry_risk_suggest_runs (const GantryPlan *plan)
{
  return CLAMP (OPERATIONS_A_SECOND / (plan->problem->n_open + 1), FEWEST_RUNS,
                GANTRY_RISK_DEFAULT_RUNS);
}

gboolean
gantry_risk_threatens (const GantryRisk *risk, int job)
{
  return gantry_plan_lateness (risk->plan, job) <= 0
         && risk->jobs[job].on_time < GANTRY_RISK_SAFE_CHANCE;
}
