#include "planner/progress/record.h"

/* Whether the job is complete by the now of @clock. */
static gboolean
is_complete (const GantryJob *row, const GantryOperation *last, const GantryClock *clock)
{
  const GantryProgress *progress = gantry_job_find_progress (row, last->step);

  return progress != NULL && !progress->running
         && (progress->end.kind == GANTRY_MOMENT_NONE
             || gantry_clock_to_minutes (clock, progress->end, GANTRY_DAY_START) + last->wait <= 0);
}

static void
change_stock (GantryProject *project, const GantryClock *clock, int index, GantryDecimal change)
{
  GantryMaterial *material = gantry_project_edit (project, GANTRY_ROW_MATERIAL, index);

  for (guint i = material->deliveries->len; i-- > 0;)
    {
      const GantryDelivery *delivery = &g_array_index (material->deliveries, GantryDelivery, i);

      if (gantry_clock_to_minutes (clock, delivery->at, GANTRY_DAY_START) > 0)
        continue;
      change += delivery->quantity;
      g_array_remove_index (material->deliveries, i);
    }

  /* What was taken beyond the stock has been bought. */
  material->stock = CLAMP (material->stock + change, 0, GANTRY_DECIMAL (GANTRY_MAX_NUMBER));
}

void
gantry_project_record_materials (GantryProject *project, const GantryProblem *before)
{
  g_autoptr (GantryClock) clock = gantry_project_new_clock (project);
  g_autofree GantryDecimal *changes = g_new0 (GantryDecimal, before->n_materials + 1);

  for (int o = 0; before->n_materials > 0 && o < before->n_operations; o++)
    {
      const GantryOperation *operation = &before->operations[o];
      const GantryProblemJob *job = &before->jobs[operation->job];
      const GantryJob *row = gantry_project_job (project, job->row);

      for (int i = 0;
           i < operation->n_takes && gantry_job_find_progress (row, operation->step) != NULL; i++)
        changes[operation->takes[i].material] -= operation->takes[i].amount;
      if (o + 1 == job->end && job->makes != GANTRY_NO_MATERIAL
          && (operation->state != GANTRY_STATE_DONE || job->recorded_end > 0)
          && is_complete (row, operation, clock))
        changes[job->makes] += job->quantity;
    }
  for (int i = 0; i < before->n_materials; i++)
    if (changes[i] != 0)
      change_stock (project, clock, i, changes[i]);
}
