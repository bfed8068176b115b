/* Steps that are done or running. They are facts, which no rule refuses. */

#include "model/plan/building/builder.h"
#include "model/plan/usage.h"

static const GantryMode *
find_running_mode (GantryBuilder *builder, const GantryStep *step, const GantryMode *modes,
                   const GantryProgress *progress, int machine)
{
  const GantryMode *listed = step->on->len == 0 ? modes : NULL;

  for (guint i = 0; i < step->on->len; i++)
    if (g_strcmp0 (modes[i].on.machine, progress->machine) == 0)
      listed = &modes[i];
  if (listed != NULL && listed->run_time != NULL)
    return listed;

  GantryMode *mode = gantry_builder_keep (builder, g_new0 (GantryMode, 1));

  if (listed != NULL)
    *mode = *listed;
  else
    gantry_builder_read_mode (builder, step, &(GantryAlternative){ progress->machine }, mode);
  if (mode->run_time == NULL)
    mode->run_time = machine >= 0 ? builder->problem->machines[machine].timeline : builder->always;
  return mode;
}

static GantryMinutes
find_remaining (const GantryJob *job, const GantryStep *step, const GantryMode *mode,
                const GantryProgress *progress)
{
  GantryDecimal made = MIN (gantry_job_get_made (job, progress->step), job->quantity);

  if (progress->remaining != GANTRY_NOT_GIVEN)
    return progress->remaining;
  if (step->on->len == 0)
    return gantry_step_get_work (step, job->quantity - made);
  return gantry_alternative_get_work (&mode->on, mode->efficiency, job->quantity)
         - gantry_alternative_get_work (&mode->on, mode->efficiency, made);
}

void
gantry_builder_read_progress (GantryBuilder *builder, GantryOperation *operation,
                              const GantryStep *step, const GantryMode *modes,
                              const GantryProgress *progress)
{
  GantryProblem *problem = builder->problem;
  GantrySlot *record = &operation->record;
  int m = record->machine = gantry_builder_find (builder, GANTRY_ROW_MACHINE, progress->machine);

  if (progress->running)
    {
      const GantryJob *job =
          gantry_project_job (builder->project, problem->jobs[operation->job].row);
      const GantryMode *mode = find_running_mode (builder, step, modes, progress, m);

      operation->only_option =
          (GantryOption){ m, 0, find_remaining (job, step, mode, progress), mode };
      record->end = gantry_timeline_finish (mode->run_time, 0, operation->only_option.work);
      if (m != GANTRY_NO_MACHINE)
        problem->machines[m].free = MAX (problem->machines[m].free, record->end);
    }
  else if (progress->end.kind != GANTRY_MOMENT_NONE)
    record->end = gantry_clock_to_minutes (problem->clock, progress->end, GANTRY_DAY_START);
  else
    {
      operation->untimed = TRUE;
      operation->wait = 0;
    }

  record->setup_start = record->start =
      progress->start.kind != GANTRY_MOMENT_NONE
          ? gantry_clock_to_minutes (problem->clock, progress->start, GANTRY_DAY_START)
          : MIN (record->end, 0);
}

/* What those before @o in its running oven load have of a resource already. */
static GantryDecimal
find_shared (const GantryProblem *problem, const GArray *running, guint n, int resource)
{
  const GantrySlot *own = &problem->operations[g_array_index (running, int, n)].record;
  GantryDecimal most = 0;

  for (guint i = 0; own->machine >= 0 && problem->machines[own->machine].capacity > 0 && i < n; i++)
    {
      const GantryOperation *other = &problem->operations[g_array_index (running, int, i)];
      const GantryMode *mode = other->only_option.mode;

      if (other->record.machine != own->machine || other->record.start != own->start)
        continue;
      for (int k = 0; k < mode->n_demands; k++)
        if (mode->demands[k].resource == resource)
          most = MAX (most, mode->demands[k].run);
    }
  return most;
}

void
gantry_builder_list_running_uses (GantryBuilder *builder)
{
  GantryProblem *problem = builder->problem;
  g_autoptr (GArray) running = g_array_new (FALSE, FALSE, sizeof (int));
  GArray *uses = g_array_new (FALSE, FALSE, sizeof (GantryUse));

  for (int o = 0; o < problem->n_operations; o++)
    if (problem->operations[o].state == GANTRY_STATE_RUNNING
        && problem->operations[o].only_option.mode->n_demands > 0)
      g_array_append_val (running, o);

  for (guint i = 0; i < running->len; i++)
    {
      int o = g_array_index (running, int, i);
      const GantryOperation *operation = &problem->operations[o];
      const GantryMode *mode = operation->only_option.mode;
      int m = operation->record.machine;

      /* An oven's load keeps what it has until its last operation is out. */
      GantrySpan span = { 0, m >= 0 ? problem->machines[m].free : operation->record.end };

      for (int k = 0; k < mode->n_demands; k++)
        {
          const GantryDemand *demand = &mode->demands[k];
          GantryDecimal amount = demand->run - find_shared (problem, running, i, demand->resource);

          gantry_uses_add (uses, (GantryUse){ demand->resource, o, FALSE, span, amount },
                           demand->is_tool ? NULL : mode->run_time);
        }
    }
  problem->n_running_uses = (int) uses->len;
  problem->running_uses = gantry_builder_keep (builder, g_array_free (uses, FALSE));
}
