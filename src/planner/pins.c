#include "planner/pins.h"

void
gantry_project_pin (GantryProject *project, const GantryPlan *plan, int operation)
{
  const GantryProblem *problem = plan->problem;
  const GantryOperation *op = &problem->operations[operation];
  const GantrySlot *slot = &plan->slots[operation];
  GantryPin pin = {
    .step = op->step,
    .machine = slot->machine == GANTRY_NO_MACHINE ? NULL : problem->machines[slot->machine].id,
    .start = gantry_clock_to_moment (problem->clock, slot->start),
  };

  gantry_job_set_pin (gantry_project_edit (project, GANTRY_ROW_JOB, problem->jobs[op->job].row),
                      pin);
}

int
gantry_project_release_pins (GantryProject *project, int job, int step)
{
  const GantryJob *pinned = gantry_project_job (project, job);
  int count = (int) pinned->pins->len;

  if (step != GANTRY_ALL_STEPS)
    count = gantry_job_find_pin (pinned, step) != NULL;
  if (count == 0)
    return 0;

  GantryJob *released = gantry_project_edit (project, GANTRY_ROW_JOB, job);

  if (step == GANTRY_ALL_STEPS)
    g_array_set_size (released->pins, 0);
  else
    gantry_job_clear_pin (released, step);
  return count;
}

int
gantry_project_release_all_pins (GantryProject *project)
{
  int count = 0;

  for (int job = 0; job < gantry_project_count (project, GANTRY_ROW_JOB); job++)
    count += gantry_project_release_pins (project, job, GANTRY_ALL_STEPS);
  return count;
}
