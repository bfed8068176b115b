#include "solver/search/budget.h"

#include "solver/run-method.h"

/* The longest that a run without a budget takes, with time left to hand in its plan. */
#define OWN_SECONDS 9.7

/* Each stage is so many times as long as the one before. */
#define GROWTH 3

/* Gains have dried up when a stage gains less than this share of the cost. One idle stage proves
 * little while stages take less work than PATIENT_WORK, a second or two. */
#define LEAST_GAIN 0.001
#define PATIENT_WORK 50000000

/* A @work of 0 leaves the length to the budget. */
static GantryStage
plan_stage (const GantryBudget *budget, GantrySearch search, const char *phase, gint64 work,
            double until)
{
  const GantrySettings *settings = gantry_run_get_settings (budget->run);
  double seconds = gantry_run_has_budget (budget->run) ? settings->seconds : OWN_SECONDS;
  GantryStage stage = { search, phase, work, seconds * until, FALSE };

  if (settings->work > 0)
    {
      double share = until * settings->work / gantry_coordinator_get_size (budget->coordinator);
      gint64 left =
          MAX ((gint64) MIN (share, 0x1p62) - gantry_coordinator_get_work (budget->coordinator), 1);

      stage.work = work > 0 ? MIN (work, left) : left;
    }
  return stage;
}

double
gantry_budget_run_stage (GantryBudget *budget, GantrySearch search, const char *phase, gint64 work,
                         double until)
{
  GantryScore before = gantry_coordinator_get_score (budget->coordinator);

  gantry_coordinator_run (budget->coordinator, plan_stage (budget, search, phase, work, until));

  GantryScore after = gantry_coordinator_get_score (budget->coordinator);

  if (after.conflicts < before.conflicts)
    return 1;
  return (double) (before.cost - after.cost) / MAX (ABS (before.cost), 1);
}

GantrySearch
gantry_budget_race (GantryBudget *budget, GantrySearch first, GantrySearch second,
                    const char *phase, gint64 work, double from, double until)
{
  g_autoptr (GantryPlan) start =
      gantry_plan_ref (gantry_coordinator_get_best (budget->coordinator));

  gantry_budget_run_stage (budget, first, phase, work, (from + until) / 2);
  if (gantry_coordinator_is_satisfied (budget->coordinator))
    return first;

  GantryScore a = gantry_coordinator_get_score (budget->coordinator);
  GantryScore b = gantry_coordinator_run_from (
      budget->coordinator, plan_stage (budget, second, phase, work, until), start);

  return b.conflicts < a.conflicts || (b.conflicts == a.conflicts && b.cost < a.cost) ? second
                                                                                      : first;
}

void
gantry_budget_run_until (GantryBudget *budget, GantrySearch search, const char *phase, gint64 work,
                         double until)
{
  if (gantry_run_has_budget (budget->run))
    {
      gantry_budget_run_stage (budget, search, phase, 0, until);
      return;
    }

  for (int n_idle = 0; n_idle < (work / GROWTH < PATIENT_WORK ? 2 : 1);)
    {
      double began = gantry_run_get_seconds (budget->run);
      double gain = gantry_budget_run_stage (budget, search, phase, work, until);
      double ended = gantry_run_get_seconds (budget->run);
      double left = OWN_SECONDS * until - ended;

      /* A stage much shorter than the one before it would not get as far. */
      if (left < ended - began || gantry_coordinator_is_satisfied (budget->coordinator)
          || gantry_coordinator_is_stopped (budget->coordinator))
        return;
      n_idle = gain < LEAST_GAIN ? n_idle + 1 : 0;
      work *= left < (ended - began) * GROWTH * GROWTH ? GROWTH * GROWTH : GROWTH;
    }
}

void
gantry_budget_finish (GantryBudget *budget, GantrySearch search, const char *phase, gint64 work)
{
  gboolean in_full =
      gantry_run_has_budget (budget->run) && !gantry_coordinator_is_satisfied (budget->coordinator);
  GantryStage stage = plan_stage (budget, search, phase, in_full ? 0 : work, 1);

  stage.among_ties = TRUE;
  gantry_coordinator_run (budget->coordinator, stage);
}
