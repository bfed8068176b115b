#include "solver/single/dispatch.h"

static GantrySingle *
view_run (GantryRun *run)
{
  return gantry_single_new (gantry_run_get_problem (run), gantry_run_get_settings (run)->objective);
}

void
gantry_single_dispatch (GantryRun *run, GantrySingleRule rule)
{
  g_autoptr (GantrySingle) single = view_run (run);
  GantryEffort effort = { run };
  g_autofree int *sequence = gantry_single_apply_rule (single, rule, 0, &effort);

  gantry_single_offer (single, run, sequence, NULL);
}

void
gantry_single_improve_best (GantryRun *run, GantryImprovement improvement)
{
  g_autoptr (GantryPlan) plan = gantry_run_dup_best (run);

  if (plan == NULL)
    return;

  g_autoptr (GantrySingle) single = view_run (run);
  g_autofree int *sequence = gantry_single_read_plan (single, plan);
  GantryEffort effort = { run };

  gantry_single_improve (single, improvement, sequence, single->n, &effort);
  gantry_single_offer (single, run, sequence, NULL);
}
