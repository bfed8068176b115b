#include "model/plan/alone.h"

#include "model/plan/timing.h"

/* Whatever runs first, a machine set up for another family must change to @family from one. */
static GantryMinutes
least_setup (const GantryProblem *problem, int m, int family)
{
  const GantryProblemMachine *machine = &problem->machines[m];
  GantryMinutes least = gantry_machine_setup (machine, machine->family, family);

  for (int from = 0; from < problem->n_families && least > 0; from++)
    if (from != family)
      least = MIN (least, gantry_machine_setup (machine, from, family));
  return least;
}

/* The soonest start and the soonest end of any option. */
static GantrySlot
soonest_slot (const GantryProblem *problem, const GantryOperation *operation, GantryMinutes ready,
              gboolean with_setups)
{
  GantrySlot soonest = { .start = GANTRY_NEVER, .end = GANTRY_NEVER };

  for (int i = 0; i < MAX (operation->n_options, 1); i++)
    {
      const GantryOption *option =
          operation->n_options > 0 ? &operation->options[i] : &operation->only_option;
      const GantryTimeline *time = option->mode->run_time;
      GantryMinutes set_up =
          option->machine == GANTRY_NO_MACHINE
              ? 0
              : gantry_timeline_finish (
                  option->mode->setup_time, problem->machines[option->machine].free,
                  option->setup
                      + (with_setups ? least_setup (problem, option->machine, operation->family)
                                     : 0));
      GantryMinutes start =
          gantry_earliest_start (time, set_up, 0, MAX (ready, operation->pin_start), option->work);

      soonest.start = MIN (soonest.start, start);
      soonest.end = MIN (soonest.end, gantry_timeline_finish (time, start, option->work));
    }
  return soonest;
}

/* When all that @operation takes could be there, were it the only one to take anything. */
static GantryMinutes
soonest_supply (const GantryProblem *problem, const GantryOperation *operation)
{
  GantryMinutes time = 0;

  for (int i = 0; i < operation->n_takes; i++)
    {
      const GantryProblemMaterial *material = &problem->materials[operation->takes[i].material];
      GantryDecimal lack = material->is_made ? 0 : operation->takes[i].amount;
      GantryMinutes there = 0;

      for (int k = 0; k < material->n_arrivals && lack > 0; k++)
        {
          lack -= material->arrivals[k].change;
          there = material->arrivals[k].time;
        }
      time = MAX (time, lack > 0 ? material->lead : MIN (there, material->lead));
    }
  return time;
}

typedef struct
{
  const GantryProblem *problem;
  gboolean with_setups;
  GantryMinutes *heads;
  int n_conflicts;
} Timing;

/* The completion of a job that reaches @first at @time. A step that gets lots may start with the
 * one before it. */
static GantryMinutes
time_steps (Timing *timing, int first, GantryMinutes time)
{
  const GantryProblem *problem = timing->problem;
  const GantryProblemJob *job = &problem->jobs[problem->operations[first].job];
  GantryMinutes over = 0;

  for (int o = first; o < job->end; o++)
    {
      const GantryOperation *operation = &problem->operations[o];

      time = MAX (time, soonest_supply (problem, operation));

      GantrySlot slot = soonest_slot (problem, operation, time, timing->with_setups);

      if (timing->heads != NULL)
        timing->heads[o] = MAX (time, operation->pin_start);
      timing->n_conflicts += gantry_is_conflict (operation, slot.start);
      over = MAX (over, slot.end) + operation->wait;
      time = operation->transfer > 0 ? slot.start + operation->wait : over;
    }
  return MAX (over, job->recorded_end);
}

/* Of the jobs that are @wanted, or for NULL of all. */
static GantryMinutes *
time_jobs (Timing *timing, const gboolean *wanted)
{
  const GantryProblem *problem = timing->problem;
  GantryMinutes *completions = g_new0 (GantryMinutes, problem->n_jobs + 1);

  for (int i = 0; i < problem->n_jobs; i++)
    {
      int j = problem->job_order[i];
      const GantryProblemJob *job = &problem->jobs[j];
      gboolean in_lots =
          job->first_open > job->first && problem->operations[job->first_open - 1].transfer > 0;
      GantryMinutes time = in_lots ? 0 : job->ready;

      for (int k = 0; k < job->n_after; k++)
        time = MAX (time, completions[job->after[k]]);
      completions[j] = job->first_open < job->end && (wanted == NULL || wanted[j])
                           ? time_steps (timing, job->first_open, time)
                           : job->recorded_end;
    }
  return completions;
}

GantryMinutes *
gantry_problem_time_alone (const GantryProblem *problem, GantryMinutes *heads, int *conflicts)
{
  Timing timing = { problem, FALSE, heads, 0 };
  GantryMinutes *completions = time_jobs (&timing, NULL);

  if (conflicts != NULL)
    *conflicts = timing.n_conflicts;
  return completions;
}

GantryMinutes
gantry_problem_earliest_from (const GantryProblem *problem, int operation, GantryMinutes ready)
{
  return time_steps (&(Timing){ problem, TRUE }, operation, ready);
}

GantryMinutes
gantry_problem_earliest_completion (const GantryProblem *problem, int job)
{
  g_autofree gboolean *wanted = g_new0 (gboolean, problem->n_jobs);

  wanted[job] = TRUE;
  for (int i = problem->n_jobs - 1; i >= 0; i--)
    for (int k = 0;
         wanted[problem->job_order[i]] && k < problem->jobs[problem->job_order[i]].n_after; k++)
      wanted[problem->jobs[problem->job_order[i]].after[k]] = TRUE;

  g_autofree GantryMinutes *completions = time_jobs (&(Timing){ problem, TRUE }, wanted);

  return completions[job];
}
