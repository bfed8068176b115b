#include "planner/progress/record.h"

static const char *
find_value (const GantryProject *project, const char *table, const GantryStep *step,
            const GantryJob *job)
{
  int index = gantry_project_find (project, GANTRY_ROW_SETUP_TABLE, table);
  const char *value =
      gantry_step_get_trait (step, job, gantry_project_setup_table (project, index)->by);

  return value != NULL ? value : gantry_intern ("");
}

void
gantry_project_record_family (GantryProject *project, const GantryProblem *problem, int machine,
                              int operation)
{
  const GantryOperation *op = &problem->operations[operation];
  const GantryJob *job = gantry_project_job (project, problem->jobs[op->job].row);
  const GantryRouting *routing = gantry_project_routing (
      project, gantry_project_find (project, GANTRY_ROW_ROUTING, job->routing));
  const GantryStep *step = &g_array_index (routing->steps, GantryStep, op->step);
  const GantryMachine *current = gantry_project_machine (project, machine);

  if (current->changeovers->len == 0
      && (current->setups == NULL
          || current->initial == find_value (project, current->setups, step, job)))
    return;

  GantryMachine *changed = gantry_project_edit (project, GANTRY_ROW_MACHINE, machine);

  if (changed->setups != NULL)
    changed->initial = find_value (project, changed->setups, step, job);
  for (guint i = 0; i < changed->changeovers->len; i++)
    {
      GantryChangeover *changeover = &g_array_index (changed->changeovers, GantryChangeover, i);

      changeover->initial = find_value (project, changeover->table, step, job);
    }
}

static void
record (GantryProject *project, const GantryProblem *problem, int operation, GantrySlot slot,
        GantryProgress progress)
{
  const GantryOperation *op = &problem->operations[operation];
  GantryJob *job = gantry_project_edit (project, GANTRY_ROW_JOB, problem->jobs[op->job].row);
  const GantryProgress *before = gantry_job_find_progress (job, op->step);

  progress.step = op->step;
  progress.start =
      before != NULL ? before->start : gantry_clock_to_moment (problem->clock, slot.start);
  if (slot.machine != GANTRY_NO_MACHINE)
    {
      progress.machine = problem->machines[slot.machine].id;
      gantry_project_record_family (project, problem, slot.machine, operation);
    }
  gantry_job_set_progress (job, progress);
  gantry_job_clear_pin (job, op->step);
}

void
gantry_project_record_done (GantryProject *project, const GantryProblem *problem, int operation,
                            GantrySlot slot)
{
  record (project, problem, operation, slot,
          (GantryProgress){ .end = gantry_clock_to_moment (problem->clock, slot.end) });
}

void
gantry_project_record_running (GantryProject *project, const GantryProblem *problem, int operation,
                               GantrySlot slot, GantryMinutes remaining)
{
  record (project, problem, operation, slot,
          (GantryProgress){ .running = TRUE, .remaining = remaining });
}
