#include <locale.h>

#include "model-tests.h"

GantryProject *
new_dated_project (const char *now, guint days, int from_hour, int to_hour)
{
  GantryProject *project = gantry_project_new ();
  GantryCalendar *calendar = gantry_project_add (project, GANTRY_ROW_CALENDAR, "Shifts");
  GantryShift shift = { days, from_hour * 60, to_hour * 60 };

  project->now = test_moment (now);
  project->timezone = gantry_name ("Europe/Berlin");
  g_array_append_val (calendar->shifts, shift);
  return project;
}

GantryMachine *
edit_machine (GantryProject *project, const char *id)
{
  return gantry_project_edit (project, GANTRY_ROW_MACHINE,
                              gantry_project_find (project, GANTRY_ROW_MACHINE, id));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  setlocale (LC_ALL, "C.UTF-8");
  add_time_tests ();
  add_wording_tests ();
  add_edit_tests ();
  add_fault_tests ();
  add_plan_tests ();
  add_checker_tests ();
  add_restore_tests ();
  add_risk_tests ();
  add_zone_tests ();
  return g_test_run ();
}
