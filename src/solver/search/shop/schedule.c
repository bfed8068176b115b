/* Making, loading and scoring a schedule. Changes to it are in change.c. */

#include "solver/search/shop/schedule.h"

#define MOST_RADIX_BITS 11

static GantryNodeData
describe_operation (const GantryScope *scope, int index)
{
  const GantryOperation *operation = &scope->problem->operations[index];
  const GantryProblemJob *job = &scope->problem->jobs[operation->job];
  GantryNodeData step = {
    .wait = operation->wait,
    .job = operation->job,
    .family = operation->family,
    .home = -1,
    .first = index == scope->jobs[operation->job].first,
    .last = index == job->end - 1,
    .linked = job->n_after > 0 || job->n_followers > 0,
    .pinned = operation->pin_start != GANTRY_NO_PIN,
  };

  if (scope->previous != NULL && scope->previous->slots[index].machine != GANTRY_NO_MACHINE)
    {
      step.home = gantry_movable_predecessor (scope, scope->previous, index);
      if (step.home < 0)
        step.home = scope->problem->n_operations + scope->previous->slots[index].machine;
    }
  return step;
}

GantrySchedule *
gantry_schedule_new (const GantryScope *scope)
{
  const GantryProblem *problem = scope->problem;
  GantrySchedule *schedule = g_new0 (GantrySchedule, 1);

  schedule->scope = scope;
  schedule->problem = problem;
  schedule->energy = gantry_energy_new (scope);
  schedule->n_nodes = problem->n_operations + problem->n_machines;
  schedule->nodes = g_aligned_alloc0 (schedule->n_nodes + 2, sizeof (GantryNode), 64);
  schedule->steps = g_new0 (GantryNodeData, schedule->n_nodes);
  schedule->saved = g_new (GantrySavedNode, schedule->n_nodes);
  schedule->by_rank = g_new (int, scope->n_movable);
  schedule->stale = g_new0 (guint64, scope->n_movable / 64 + 1);

  for (int i = 0; i < problem->n_operations; i++)
    schedule->steps[i] = describe_operation (scope, i);
  for (int m = 0; m < problem->n_machines; m++)
    schedule->steps[gantry_schedule_anchor (schedule, m)].family = scope->machines[m].family;
  return schedule;
}

void
gantry_schedule_free (GantrySchedule *schedule)
{
  gantry_energy_free (schedule->energy);
  g_aligned_free (schedule->nodes);
  g_free (schedule->steps);
  g_free (schedule->saved);
  g_free (schedule->by_rank);
  g_free (schedule->stale);
  g_free (schedule);
}

GantryMinutes
gantry_schedule_job_ready (const GantrySchedule *schedule, int job)
{
  const GantryProblemJob *jobs = schedule->problem->jobs;
  GantryMinutes ready = schedule->scope->jobs[job].ready;

  for (int i = 0; i < jobs[job].n_after; i++)
    {
      int other = jobs[job].after[i];

      if (!gantry_scope_job_is_fixed (schedule->scope, other))
        ready = MAX (ready, gantry_schedule_leaves (schedule, jobs[other].end - 1));
    }
  return ready;
}

/* A stable radix sort, with digits to suit the number of operations. */
void
gantry_schedule_sort (GantrySchedule *schedule)
{
  GantryNode *nodes = schedule->nodes;
  int n = schedule->scope->n_movable;
  int bits = MIN ((int) g_bit_storage (n), MOST_RADIX_BITS);
  int mask = (1 << bits) - 1;
  g_autofree int *sorted = g_new0 (int, n);
  GantryMinutes latest = 0;
  int places[(1 << MOST_RADIX_BITS) + 1];

  for (int i = 0; i < n; i++)
    latest = MAX (latest, nodes[schedule->by_rank[i]].start);
  for (int shift = 0; latest >> shift > 0; shift += bits)
    {
      int *unsorted = schedule->by_rank;

      memset (places, 0, (mask + 2) * sizeof (int));
      for (int i = 0; i < n; i++)
        places[((nodes[unsorted[i]].start >> shift) & mask) + 1]++;
      for (int digit = 0; digit < mask; digit++)
        places[digit + 1] += places[digit];
      for (int i = 0; i < n; i++)
        sorted[places[(nodes[unsorted[i]].start >> shift) & mask]++] = unsorted[i];
      schedule->by_rank = sorted;
      sorted = unsorted;
    }
  for (int i = 0; i < n; i++)
    nodes[schedule->by_rank[i]].rank = i;
  schedule->work += n;
}

static GantryMinutes
completion (const GantrySchedule *schedule, int job)
{
  if (gantry_scope_job_is_fixed (schedule->scope, job))
    return schedule->scope->jobs[job].ready;
  return gantry_schedule_leaves (schedule, schedule->problem->jobs[job].end - 1);
}

static GantryCost
full_cost (const GantrySchedule *schedule, GantryObjective objective, GantryMinutes setup)
{
  const GantryProblem *problem = schedule->problem;

  if (objective == GANTRY_OBJECTIVE_NONE)
    return 0;

  g_autofree GantryMinutes *completions = g_new (GantryMinutes, problem->n_jobs);

  for (int j = 0; j < problem->n_jobs; j++)
    completions[j] = completion (schedule, j);
  return gantry_total_cost (problem, objective, completions, setup);
}

/* Adds or takes away what one operation gives to @score, but for the cost. */
static inline void
add_to_score (const GantrySchedule *schedule, GantryScore *score, int operation,
              const GantryNode *node, int sign)
{
  const GantryNodeData *step = &schedule->steps[operation];

  score->setup += sign * node->setup;
  score->moved += sign * (step->home >= 0 && node->previous != step->home);
  if (step->last)
    gantry_score_add_job (schedule->scope, score, step->job, node->end + step->wait, sign);
  if (step->pinned)
    {
      score->conflicts += sign * (node->start != node->hold);
      score->pin_delay += sign * (node->start - node->hold);
    }
}

static GantryScore
full_score (const GantrySchedule *schedule)
{
  const GantryScope *scope = schedule->scope;
  GantryScore score = { .good_enough = scope->good_enough, .setup = scope->fixed_setup };

  for (int i = 0; i < scope->n_frozen; i++)
    {
      int index = scope->previous->order[i];
      const GantryOperation *operation = &scope->problem->operations[index];
      GantryMinutes start = scope->previous->slots[index].start;

      if (gantry_misses_pin (operation, start))
        {
          score.conflicts++;
          score.pin_delay += start - operation->pin_start;
        }
    }
  for (int j = 0; j < scope->problem->n_jobs; j++)
    if (gantry_scope_job_is_fixed (scope, j))
      gantry_score_add_job (scope, &score, j, completion (schedule, j), 1);
  for (int i = 0; i < scope->n_movable; i++)
    add_to_score (schedule, &score, schedule->by_rank[i], &schedule->nodes[schedule->by_rank[i]],
                  1);
  score.cost = full_cost (schedule, scope->objective, score.setup);
  return score;
}

static void
clear_nodes (GantrySchedule *schedule)
{
  const GantryProblem *problem = schedule->problem;

  for (int i = 0; i < problem->n_operations; i++)
    schedule->nodes[i] =
        (GantryNode){ .machine = GANTRY_ABSENT, .hold = problem->operations[i].pin_start };
  for (int m = 0; m < problem->n_machines; m++)
    {
      int anchor = gantry_schedule_anchor (schedule, m);
      GantryMinutes free = schedule->scope->machines[m].free;

      schedule->nodes[anchor] = (GantryNode){
        .start = -1,
        .end = free,
        .worked = gantry_timeline_worked (problem->machines[m].timeline, free),
        .machine = m,
        .previous = anchor,
        .next = anchor,
      };
    }
  schedule->stamp = 0;
}

/* Only a job's last operation is ever held back, and a late one only where the plan does so. */
static void
load_idle_time (GantrySchedule *schedule, const GantryPlan *plan, int operation)
{
  const GantryNodeData *step = &schedule->steps[operation];
  const GantryProblemJob *job = &schedule->problem->jobs[step->job];
  GantryMinutes start = plan->slots[operation].start;

  if (!step->last || step->pinned || job->earliness_weight == 0 || job->due == GANTRY_NO_DUE)
    return;
  if (plan->completions[step->job] <= job->due || schedule->nodes[operation].start < start)
    {
      gantry_schedule_hold (schedule, operation, start);
      gantry_schedule_settle (schedule, G_MAXDOUBLE);
    }
}

void
gantry_schedule_load (GantrySchedule *schedule, const GantryPlan *plan)
{
  const GantryScope *scope = schedule->scope;
  gboolean holds = scope->may_idle && gantry_scope_aims_at (scope, GANTRY_OBJECTIVE_EARLY_TARDY);
  int n = 0;

  clear_nodes (schedule);
  for (int i = 0; i < scope->problem->n_open; i++)
    if (gantry_scope_is_movable (scope, plan->order[i]))
      {
        schedule->nodes[plan->order[i]].rank = n;
        schedule->by_rank[n++] = plan->order[i];
      }

  gantry_schedule_begin (schedule);
  for (int i = 0; i < n; i++)
    {
      int operation = schedule->by_rank[i];
      const GantrySlot *slot = &plan->slots[operation];

      gantry_schedule_link (schedule, operation, slot->machine,
                            gantry_schedule_anchor (schedule, slot->machine));
      if (holds)
        load_idle_time (schedule, plan, operation);
    }
  gantry_schedule_settle (schedule, G_MAXDOUBLE);
  schedule->score = full_score (schedule);
  schedule->second_cost = full_cost (schedule, scope->second, schedule->score.setup);
}

static GantryCost
update_cost (GantrySchedule *schedule, GantryObjective objective, GantryCost cost)
{
  gboolean is_maximum = gantry_objective_is_maximum (objective);

  if (objective == GANTRY_OBJECTIVE_NONE)
    return 0;
  if (objective == GANTRY_OBJECTIVE_SETUP_TIME)
    return schedule->score.setup;

  for (int i = 0; i < schedule->n_saved; i++)
    {
      const GantrySavedNode *saved = &schedule->saved[i];
      const GantryNodeData *step = &schedule->steps[saved->index];

      if (!step->last)
        continue;

      const GantryProblemJob *job = &schedule->problem->jobs[step->job];
      GantryCost was = gantry_job_cost (job, objective, saved->node.end + step->wait);
      GantryCost is =
          gantry_job_cost (job, objective, gantry_schedule_leaves (schedule, saved->index));

      if (is_maximum && was == cost && is < was)
        {
          schedule->work += schedule->problem->n_jobs / 2;
          return full_cost (schedule, objective, 0);
        }
      cost = is_maximum ? MAX (cost, is) : cost + is - was;
    }
  return cost;
}

void
gantry_schedule_commit (GantrySchedule *schedule)
{
  for (int i = 0; i < schedule->n_saved; i++)
    {
      const GantrySavedNode *saved = &schedule->saved[i];

      if (gantry_schedule_is_anchor (schedule, saved->index))
        continue;
      add_to_score (schedule, &schedule->score, saved->index, &saved->node, -1);
      add_to_score (schedule, &schedule->score, saved->index, &schedule->nodes[saved->index], 1);
    }
  schedule->score.cost = update_cost (schedule, schedule->scope->objective, schedule->score.cost);
  schedule->second_cost = update_cost (schedule, schedule->scope->second, schedule->second_cost);
  schedule->work += schedule->n_saved / 2;
}

static void
verify_node (const GantrySchedule *schedule, int index)
{
  const GantryOperation *operation = &schedule->problem->operations[index];
  const GantryNode *node = &schedule->nodes[index];
  GantryMinutes ready = MAX (gantry_schedule_ready (schedule, index), node->hold);
  GantrySlot slot = gantry_place_outside (operation, ready);

  if (operation->n_options > 0)
    {
      const GantryOption *option = gantry_operation_find_option (operation, node->machine);
      const GantryNode *previous = &schedule->nodes[node->previous];

      g_assert (option != NULL && previous->next == index && previous->machine == node->machine);
      slot = gantry_place (schedule->problem, operation, option, previous->end,
                           schedule->steps[node->previous].family, ready);
    }
  g_assert (node->start == slot.start && node->end == slot.end && node->setup == slot.setup);
}

void
gantry_schedule_verify (const GantrySchedule *schedule)
{
  GantryScore score = full_score (schedule);

  for (int i = 0; i < schedule->scope->n_movable; i++)
    verify_node (schedule, schedule->by_rank[i]);
  g_assert (!gantry_score_beats (&score, &schedule->score));
  g_assert (!gantry_score_beats (&schedule->score, &score));
  g_assert (schedule->second_cost == full_cost (schedule, schedule->scope->second, score.setup));
}
