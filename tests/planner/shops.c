#include "planner-tests.h"

#include "solver/rules/dispatch.h"
#include "solver/run.h"

GantryProject *
test_new_shop (void)
{
  GantryProject *project = gantry_project_new ();

  project->now = test_moment ("2027-03-22T08:00");
  project->timezone = gantry_name ("Europe/Berlin");
  return project;
}

GantryMachine *
test_edit_machine (GantryProject *project, const char *id)
{
  int index = gantry_project_find (project, GANTRY_ROW_MACHINE, id);

  g_assert_cmpint (index, >=, 0);
  return gantry_project_edit (project, GANTRY_ROW_MACHINE, index);
}

void
test_work_days (GantryProject *project, const char *machine)
{
  if (gantry_project_find (project, GANTRY_ROW_CALENDAR, "Days") < 0)
    {
      GantryCalendar *calendar = gantry_project_add (project, GANTRY_ROW_CALENDAR, "Days");
      GantryShift shift = { .days = 0x1f, .from = HOURS (8), .to = HOURS (16) };

      g_array_append_val (calendar->shifts, shift);
    }
  test_edit_machine (project, machine)->calendar = gantry_name ("Days");
}

GantrySetupTable *
test_need_setups (GantryProject *project, const char *machine, GantryMinutes minutes,
                  const char *initial)
{
  GantrySetupTable *table = gantry_project_add (project, GANTRY_ROW_SETUP_TABLE, machine);

  table->default_time = minutes;
  test_edit_machine (project, machine)->setups = table->row.id;
  test_edit_machine (project, machine)->initial = gantry_name (initial);
  return table;
}

GantryPlan *
test_adopt_in_order (GantryProject *project)
{
  GantryPlan *plan = test_plan_in_order (project);
  GantryOrigin origin = {
    .method = gantry_name ("dispatch"),
    .objective = gantry_problem_default_objective (plan->problem),
    .idle = GANTRY_IDLE_ALLOWED,
    .lower_bound = GANTRY_NO_BOUND,
  };
  g_autoptr (GantryOutcome) outcome = gantry_outcome_new (plan, origin, NULL);

  gantry_project_adopt (project, outcome);
  return plan;
}

GantryPlan *
test_adopt_dispatched (GantryProject *project, const char *rule)
{
  g_autoptr (GantryProblem) problem = test_problem (project);
  g_autoptr (GError) error = NULL;
  GantrySettings settings = GANTRY_SETTINGS_INIT;

  settings.method = gantry_name ("dispatch");
  gantry_settings_set (&settings, "rule", rule);

  g_autoptr (GantryOutcome) outcome = gantry_solve (problem, &settings, &error);

  g_assert_no_error (error);
  gantry_project_adopt (project, outcome);
  return gantry_plan_ref (outcome->plan);
}

GantryPlan *
test_plan_in_force (const GantryProject *project)
{
  g_autoptr (GantryProblem) problem = test_problem (project);
  g_autoptr (GError) error = NULL;
  gboolean stale = TRUE;
  g_autoptr (GantryOutcome) outcome =
      gantry_outcome_restore (project->plan, problem, &stale, &error);

  g_assert_no_error (error);
  g_assert_false (stale);
  return gantry_plan_ref (outcome->plan);
}

GantryProject *
test_planned_random_shop (guint32 seed)
{
  g_autoptr (GantryProject) project = test_random_shop (seed, 7);
  g_autoptr (GantryProblem) problem = gantry_problem_new (project, NULL);
  g_autoptr (GantryPlan) plan =
      problem != NULL ? gantry_dispatch (problem, seed % GANTRY_N_RULES, NULL) : NULL;

  if (plan == NULL || problem->n_open == 0)
    return NULL;

  GantryOrigin origin = { "dispatch", GANTRY_OBJECTIVE_WEIGHTED_TARDINESS, GANTRY_IDLE_ALLOWED,
                          GANTRY_NO_BOUND };
  g_autoptr (GantryOutcome) outcome = gantry_outcome_new (plan, origin, NULL);

  g_test_message ("seed %u", seed);
  gantry_project_adopt (project, outcome);
  return g_steal_pointer (&project);
}
