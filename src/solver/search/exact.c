/* Plans grow by one operation at a time, in order of start, so each is met once. A branch ends when
 * its jobs, were they alone from there on, could not beat the best plan. */

#include "solver/search/exact.h"

#include "model/plan/timing.h"

typedef struct
{
  int conflicts;
  GantryCost cost;
} Value;

typedef struct
{
  GantryThread *thread;
  const GantryScope *scope;
  const GantryProblem *problem;
  gboolean ignores_earliness;
  gboolean active_only; /* Whether some best plan leaves no gap that an operation could fill. */
  gboolean cut_short;
  Value best;

  int n_live;
  int *live; /* The jobs with something to move, each behind all that it comes after. */
  Value fixed;

  /* The partial plan. */
  GantryScopeJob *jobs;
  GantryScopeMachine *machines;
  GantryMinutes *completions; /* Scratch space for bounds. */
  int *order;
  int *assignment;
  GantryMinutes *not_before;
} Tree;

/* The last step of a partial plan, and its totals. */
typedef struct
{
  int depth;
  int operation;
  GantrySlot slot;
  int conflicts;
  GantryMinutes setup;
} Branch;

static gboolean
is_better (Value a, Value b)
{
  return a.conflicts != b.conflicts ? a.conflicts < b.conflicts : a.cost < b.cost;
}

static GantryCost
add_cost (GantryObjective objective, GantryCost total, GantryCost cost)
{
  return gantry_objective_is_maximum (objective) ? MAX (total, cost) : total + cost;
}

static gboolean
is_complete (const Tree *tree, int job)
{
  return tree->jobs[job].first == tree->problem->jobs[job].end;
}

/* The earliest slot of @operation on any machine, with no setup. */
static GantrySlot
soonest_slot (const Tree *tree, const GantryOperation *operation, GantryMinutes ready)
{
  GantrySlot soonest = gantry_place_outside (operation, ready);

  for (int i = 0; i < operation->n_options; i++)
    {
      const GantryOption *option = &operation->options[i];
      GantrySlot slot =
          gantry_place (tree->problem, operation, option, tree->machines[option->machine].free,
                        GANTRY_NO_FAMILY, ready);

      if (i == 0 || slot.end < soonest.end)
        soonest = slot;
    }
  return soonest;
}

static Value
bound (Tree *tree, const Branch *branch)
{
  GantryObjective objective = tree->scope->objective;
  Value value = { tree->fixed.conflicts + branch->conflicts, tree->fixed.cost };

  for (int i = 0; i < tree->n_live; i++)
    {
      int j = tree->live[i];
      const GantryProblemJob *job = &tree->problem->jobs[j];
      GantryMinutes time = tree->jobs[j].ready;

      for (int k = 0; k < job->n_after; k++)
        time = MAX (time, tree->completions[job->after[k]]);
      for (int k = tree->jobs[j].first; k < job->end; k++)
        {
          const GantryOperation *operation = &tree->problem->operations[k];
          GantrySlot slot = soonest_slot (tree, operation, MAX (time, branch->slot.start));

          value.conflicts += gantry_misses_pin (operation, slot.start);
          time = slot.end + operation->wait;
        }
      tree->completions[j] = time;

      gboolean may_be_later = tree->ignores_earliness || !is_complete (tree, j);

      if (objective == GANTRY_OBJECTIVE_EARLY_TARDY && may_be_later)
        time = MAX (time, job->due);
      value.cost = add_cost (objective, value.cost, gantry_job_cost (job, objective, time));
    }
  if (objective == GANTRY_OBJECTIVE_SETUP_TIME)
    value.cost += branch->setup;
  return value;
}

/* Whether @job can start its next operation, and when it gets there. */
static gboolean
find_ready (const Tree *tree, int job, GantryMinutes *ready)
{
  const GantryProblemJob *data = &tree->problem->jobs[job];

  *ready = tree->jobs[job].ready;
  for (int k = 0; k < data->n_after; k++)
    {
      if (!is_complete (tree, data->after[k]))
        return FALSE;
      *ready = MAX (*ready, tree->jobs[data->after[k]].ready);
    }
  return !is_complete (tree, job);
}

/* Nothing need start at or after the time by which another operation could be over (Giffler and
 * Thompson, 1960). */
static GantryMinutes
latest_useful_start (const Tree *tree)
{
  GantryMinutes latest = GANTRY_NEVER, ready;

  for (int i = 0; tree->active_only && i < tree->n_live; i++)
    if (find_ready (tree, tree->live[i], &ready))
      {
        int next = tree->jobs[tree->live[i]].first;
        GantrySlot slot = soonest_slot (tree, &tree->problem->operations[next], ready);

        if (slot.machine == GANTRY_NO_MACHINE
            || slot.end <= tree->problem->machines[slot.machine].horizon)
          latest = MIN (latest, MAX (slot.end - 1, slot.start));
      }
  return latest;
}

/* Operations that start together come by index, unless the first may have led to the second. */
static gboolean
is_in_order (const Branch *last, int operation, const GantrySlot *slot)
{
  if (slot->start != last->slot.start)
    return slot->start > last->slot.start;
  return operation > last->operation || last->slot.end == last->slot.start;
}

static void explore (Tree *tree, const Branch *branch);

static void
descend (Tree *tree, const Branch *last, int index, GantrySlot slot)
{
  const GantryOperation *operation = &tree->problem->operations[index];
  GantryScopeMachine outside;
  GantryScopeMachine *machine =
      slot.machine == GANTRY_NO_MACHINE ? &outside : &tree->machines[slot.machine];
  GantryScopeMachine machine_was = machine == &outside ? (GantryScopeMachine){ 0 } : *machine;
  GantryScopeJob job_was = tree->jobs[operation->job];
  Branch branch = { last->depth + 1, index, slot,
                    last->conflicts + gantry_misses_pin (operation, slot.start),
                    last->setup + slot.setup };

  tree->order[tree->scope->n_frozen + last->depth] = index;
  tree->assignment[index] = slot.machine;
  tree->jobs[operation->job] = (GantryScopeJob){ index + 1, slot.end + operation->wait };
  *machine = (GantryScopeMachine){ slot.end, operation->family };
  explore (tree, &branch);
  *machine = machine_was;
  tree->jobs[operation->job] = job_was;
}

static void
branch_on_job (Tree *tree, const Branch *last, int job, GantryMinutes ready, GantryMinutes latest)
{
  int index = tree->jobs[job].first;
  const GantryOperation *operation = &tree->problem->operations[index];

  for (int i = 0; i < MAX (operation->n_options, 1); i++)
    {
      GantrySlot slot = gantry_place_outside (operation, ready);

      if (operation->n_options > 0)
        {
          int m = operation->options[i].machine;

          slot = gantry_place (tree->problem, operation, &operation->options[i],
                               tree->machines[m].free, tree->machines[m].family, ready);
          if (slot.end > tree->problem->machines[m].horizon)
            continue;
        }
      if (slot.start <= latest && is_in_order (last, index, &slot))
        descend (tree, last, index, slot);
    }
}

static void
explore (Tree *tree, const Branch *branch)
{
  int n_left = tree->scope->n_movable - branch->depth;

  tree->cut_short |= !gantry_thread_spend (tree->thread, n_left + 2 * tree->n_live);
  if (tree->cut_short)
    return;

  Value value = bound (tree, branch);

  if (!is_better (value, tree->best))
    return;
  if (n_left == 0)
    {
      tree->best = value;
      gantry_thread_report (tree->thread, tree->order, tree->assignment, tree->not_before);
      return;
    }

  GantryMinutes latest = latest_useful_start (tree), ready;

  for (int i = 0; i < tree->n_live; i++)
    if (find_ready (tree, tree->live[i], &ready))
      branch_on_job (tree, branch, tree->live[i], ready, latest);
}

static void
split_jobs (Tree *tree, const GantryPlan *best)
{
  const GantryScope *scope = tree->scope;
  GantryObjective objective = scope->objective;

  tree->fixed.cost = gantry_objective_is_maximum (objective) ? -GANTRY_NEVER : 0;
  if (objective == GANTRY_OBJECTIVE_SETUP_TIME)
    tree->fixed.cost = scope->fixed_setup;
  for (int i = 0; i < best->n_conflicts; i++)
    tree->fixed.conflicts += !gantry_scope_is_movable (scope, best->conflicts[i].operation);

  for (int i = 0; i < tree->problem->n_jobs; i++)
    {
      int j = tree->problem->job_order[i];
      const GantryProblemJob *job = &tree->problem->jobs[j];

      tree->completions[j] = scope->jobs[j].ready;
      if (gantry_scope_job_is_fixed (scope, j))
        tree->fixed.cost = add_cost (objective, tree->fixed.cost,
                                     gantry_job_cost (job, objective, best->completions[j]));
      else
        {
          tree->live[tree->n_live++] = j;
          tree->ignores_earliness |= objective == GANTRY_OBJECTIVE_EARLY_TARDY && scope->may_idle;
        }
    }
}

/* This proves nothing, but to allow idle time then never gives a worse plan than to forbid it. */
static void
explore_without_idle_time (Tree *tree)
{
  const GantryPlan *best = gantry_thread_get_best (tree->thread);

  tree->best = (Value){ best->n_conflicts, best->costs[tree->scope->objective] };
  tree->ignores_earliness = tree->active_only = FALSE;
  explore (tree, &(Branch){ .operation = -1 });
}

void
gantry_exact_search (GantryThread *thread)
{
  if (gantry_thread_get_index (thread) > 0)
    return;

  const GantryScope *scope = gantry_thread_get_scope (thread);
  const GantryProblem *problem = scope->problem;
  const GantryPlan *best = gantry_thread_get_best (thread);
  g_autofree int *live = g_new (int, problem->n_jobs);
  g_autofree GantryScopeJob *jobs = g_memdup2 (scope->jobs, problem->n_jobs * sizeof *jobs);
  g_autofree GantryScopeMachine *machines =
      g_memdup2 (scope->machines, problem->n_machines * sizeof *machines);
  g_autofree GantryMinutes *completions = g_new (GantryMinutes, problem->n_jobs);
  g_autofree int *order = g_new (int, problem->n_open);
  g_autofree int *assignment = g_new0 (int, problem->n_operations);
  g_autofree GantryMinutes *not_before = g_new0 (GantryMinutes, problem->n_operations);
  Tree tree = {
    .thread = thread,
    .scope = scope,
    .problem = problem,
    .best = { best->n_conflicts, best->costs[scope->objective] },
    .live = live,
    .jobs = jobs,
    .machines = machines,
    .completions = completions,
    .order = order,
    .assignment = assignment,
    .not_before = not_before,
  };

  gantry_scope_write_frozen (scope, order, assignment, not_before);
  split_jobs (&tree, best);
  tree.active_only = !(problem->features & (GANTRY_FEATURE_SETUPS | GANTRY_FEATURE_STEP_SETUPS))
                     && (scope->objective != GANTRY_OBJECTIVE_EARLY_TARDY || scope->may_idle);
  explore (&tree, &(Branch){ .operation = -1 });
  if (tree.cut_short)
    return;

  gantry_thread_prove_conflicts (thread, tree.best.conflicts);
  /* Without due dates the greatest lateness counts as 0. */
  gantry_thread_prove (thread, tree.best.cost == -GANTRY_NEVER ? 0 : tree.best.cost);
  if (tree.ignores_earliness)
    explore_without_idle_time (&tree);
}
