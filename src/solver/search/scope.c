#include "solver/search/scope.h"

static void
freeze_operation (GantryScope *scope, int index)
{
  const GantryOperation *operation = &scope->problem->operations[index];
  const GantrySlot *slot = &scope->previous->slots[index];

  scope->jobs[operation->job] = (GantryScopeJob){ index + 1, slot->end + operation->wait };
  if (slot->machine != GANTRY_NO_MACHINE)
    scope->machines[slot->machine] = (GantryScopeMachine){ slot->end, operation->family };
  scope->fixed_setup += slot->setup;
  scope->n_frozen++;
}

/* A link to a job that cannot move is just a release date. */
static void
fold_fixed_links (GantryScope *scope)
{
  const GantryProblem *problem = scope->problem;

  for (int j = 0; j < problem->n_jobs; j++)
    {
      const GantryProblemJob *job = &problem->jobs[j];

      if (gantry_scope_job_is_fixed (scope, j))
        continue;
      for (int i = 0; i < job->n_after; i++)
        if (gantry_scope_job_is_fixed (scope, job->after[i]))
          scope->jobs[j].ready = MAX (scope->jobs[j].ready, scope->jobs[job->after[i]].ready);
    }
}

/* Two days, or without dates the mean work of a job. */
static GantryMinutes
find_safe_margin (const GantryProblem *problem)
{
  GantryMinutes work = 0;

  if (gantry_clock_is_dated (problem->clock))
    return (GantryMinutes) 2 * GANTRY_MINUTES_PER_DAY;
  for (int o = 0; o < problem->n_operations; o++)
    work += MIN (problem->operations[o].least_work, GANTRY_MAX_NUMBER);
  return CLAMP (work / MAX (problem->n_jobs, 1), 1, 1000000);
}

/* The last operation of the previous plan that must stay for @operation to. */
static int
find_last_tied (const GantryPlan *previous, const int *ranks, int operation)
{
  int next = gantry_plan_next (previous, operation);
  int last = next >= 0 && previous->loads[next] == previous->loads[operation] ? ranks[next] : 0;

  return previous->problem->operations[operation].max_wait != GANTRY_NEVER
             ? MAX (last, ranks[operation + 1])
             : last;
}

/* What starts before @until, and on until no load and no longest wait reaches beyond. */
static void
freeze (GantryScope *scope, GantryMinutes until)
{
  const GantryPlan *previous = scope->previous;
  g_autofree int *ranks = g_new0 (int, scope->problem->n_operations + 1);
  int last = -1;

  for (int i = 0; i < scope->problem->n_open; i++)
    ranks[previous->order[i]] = i;
  for (int i = 0; i < scope->problem->n_open; i++)
    {
      int o = previous->order[i];

      if (i > last && previous->slots[o].start >= until)
        break;
      freeze_operation (scope, o);
      last = MAX (last, find_last_tied (previous, ranks, o));
    }
}

GantryScope *
gantry_scope_new (const GantryProblem *problem, const GantrySettings *settings,
                  const GantryPlan *previous)
{
  GantryScope *scope = g_new (GantryScope, 1);

  *scope = (GantryScope){
    .problem = problem,
    .objective = settings->objective,
    .second = settings->second,
    .may_idle = settings->idle != GANTRY_IDLE_NEVER,
    .previous = previous,
    .good_enough = GANTRY_NO_BOUND,
    .safe_margin = find_safe_margin (problem),
    .jobs = g_new0 (GantryScopeJob, problem->n_jobs),
    .machines = g_new (GantryScopeMachine, problem->n_machines),
  };

  for (int j = 0; j < problem->n_jobs; j++)
    {
      const GantryProblemJob *job = &problem->jobs[j];

      scope->jobs[j] = (GantryScopeJob){ job->first_open, job->ready };
      if (job->first_open == job->end)
        scope->jobs[j].ready = job->recorded_end;
    }
  for (int m = 0; m < problem->n_machines; m++)
    scope->machines[m] =
        (GantryScopeMachine){ problem->machines[m].free, problem->machines[m].family };

  if (previous != NULL && settings->freeze > 0)
    freeze (scope, settings->freeze);
  fold_fixed_links (scope);
  scope->n_movable = problem->n_open - scope->n_frozen;
  return scope;
}

void
gantry_scope_free (GantryScope *scope)
{
  g_free (scope->jobs);
  g_free (scope->machines);
  g_free (scope);
}

void
gantry_scope_write_frozen (const GantryScope *scope, int *order, int *machines,
                           GantryMinutes *not_before)
{
  for (int i = 0; i < scope->n_frozen; i++)
    {
      int operation = scope->previous->order[i];

      order[i] = operation;
      machines[operation] = scope->previous->slots[operation].machine;
      not_before[operation] = scope->previous->slots[operation].start;
    }
}
