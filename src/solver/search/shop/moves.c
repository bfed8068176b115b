/* The moves of single operations and of runs. */

#include "solver/search/shop/moves.h"

#define LONGEST_RUN 12
static const int FAMILY_REACH = 16;
static const int TRANSFER_PLACES = 12;
static const double TRANSFER_DOUBT = 3;

GantryMoveContext *
gantry_move_context_new (const GantryScope *scope, GantryRandom *random)
{
  const GantryProblem *problem = scope->problem;
  GantryMoveContext *context = g_new (GantryMoveContext, 1);

  context->schedule = gantry_schedule_new (scope);
  context->table = gantry_slack_table_new (context->schedule);
  context->inserter = gantry_inserter_new (context->table, random);
  context->random = random;
  context->link_depth = g_new0 (int, problem->n_jobs);
  for (int i = 0; i < problem->n_jobs; i++)
    {
      const GantryProblemJob *job = &problem->jobs[problem->job_order[i]];
      int *depth = &context->link_depth[problem->job_order[i]];

      for (int k = 0; k < job->n_after; k++)
        *depth = MAX (*depth, context->link_depth[job->after[k]] + 1);
    }
  return context;
}

void
gantry_move_context_free (GantryMoveContext *context)
{
  g_free (context->link_depth);
  gantry_inserter_free (context->inserter);
  gantry_slack_table_free (context->table);
  gantry_schedule_free (context->schedule);
  g_free (context);
}

/* A chain of arcs from one operation to another shows in their times. */
static inline gboolean
may_lead_to (const GantrySchedule *schedule, int from, int to)
{
  return from == to || schedule->nodes[from].end <= schedule->nodes[to].start;
}

/* Whether @operation can go ahead of @next without waiting for itself. */
static gboolean
can_precede (const GantrySchedule *schedule, int operation, int next)
{
  const GantryNodeData *step = &schedule->steps[operation];
  const GantryProblemJob *job = &schedule->problem->jobs[step->job];

  if (gantry_schedule_is_anchor (schedule, next))
    return TRUE;
  if (!step->first)
    return !may_lead_to (schedule, next, operation - 1);

  for (int i = 0; step->linked && i < job->n_after; i++)
    if (!gantry_scope_job_is_fixed (schedule->scope, job->after[i])
        && may_lead_to (schedule, next, schedule->problem->jobs[job->after[i]].end - 1))
      return FALSE;
  return TRUE;
}

static gboolean
can_follow (const GantrySchedule *schedule, int operation, int previous)
{
  const GantryNodeData *step = &schedule->steps[operation];
  const GantryProblemJob *job = &schedule->problem->jobs[step->job];

  if (gantry_schedule_is_anchor (schedule, previous))
    return TRUE;
  if (!step->last)
    return !may_lead_to (schedule, operation + 1, previous);

  for (int i = 0; step->linked && i < job->n_followers; i++)
    if (!gantry_scope_job_is_fixed (schedule->scope, job->followers[i])
        && may_lead_to (schedule, schedule->scope->jobs[job->followers[i]].first, previous))
      return FALSE;
  return TRUE;
}

/* Moves the @n neighbours from @first on to the place ahead of @next, unless that could make a
 * circle or is no move. The schedule is settled. */
static gboolean
relink (GantrySchedule *schedule, int first, int n, int next)
{
  int machine = schedule->nodes[next].machine;
  int previous = schedule->nodes[next].previous;
  int run[LONGEST_RUN];

  for (int i = 0, operation = first; i < n; i++, operation = schedule->nodes[operation].next)
    {
      if (operation == next || operation == previous || !can_precede (schedule, operation, next)
          || !can_follow (schedule, operation, previous)
          || gantry_operation_work_on (&schedule->problem->operations[operation], machine) < 0)
        return FALSE;
      run[i] = operation;
    }
  for (int i = 0; i < n; i++)
    gantry_schedule_unlink (schedule, run[i]);
  for (int i = 0; i < n; i++)
    gantry_schedule_link (schedule, run[i], machine, next);
  return TRUE;
}

/* The node @n places behind @node, or ahead of it for a negative @n, within its machine. The anchor
 * is the place behind the last. */
static int
walk (const GantrySchedule *schedule, int node, int n)
{
  const GantryNode *nodes = schedule->nodes;

  for (; n > 0 && !gantry_schedule_is_anchor (schedule, node); n--)
    node = nodes[node].next;
  for (; n < 0 && !gantry_schedule_is_anchor (schedule, nodes[node].previous); n++)
    node = nodes[node].previous;
  return node;
}

/* 1 half of the time, 2 a quarter of it, and so on. */
static int
draw_distance (GantryRandom *random)
{
  return 1 + __builtin_ctzll (gantry_random_next (random) | 1 << FAMILY_REACH);
}

static int
draw_machine (GantryMoveContext *context, int operation)
{
  const GantryOperation *data = &context->schedule->problem->operations[operation];

  return data->options[gantry_random_below (context->random, data->n_options)].machine;
}

/* GANTRY_NO_MACHINE when it has no other. */
static int
draw_other_machine (GantryMoveContext *context, int operation)
{
  const GantryOperation *data = &context->schedule->problem->operations[operation];

  if (data->n_options < 2)
    return GANTRY_NO_MACHINE;

  int machine = data->options[gantry_random_below (context->random, data->n_options - 1)].machine;

  return machine != context->schedule->nodes[operation].machine
             ? machine
             : data->options[data->n_options - 1].machine;
}

gboolean
gantry_move_shift (GantryMoveContext *context, int operation, double limit)
{
  GantrySchedule *schedule = context->schedule;
  int distance = draw_distance (context->random);

  if (schedule->nodes[operation].machine == GANTRY_NO_MACHINE)
    return FALSE;

  int next = walk (schedule, operation,
                   gantry_random_below (context->random, 2) ? distance + 1 : -distance);

  return relink (schedule, operation, 1, next) && gantry_schedule_settle (schedule, limit);
}

/* The energy that the slack table expects of @operation ahead of @next, on another machine. */
static double
estimate_place (const GantryMoveContext *context, int operation, int next, GantryMinutes ready,
                GantryMinutes work)
{
  const GantrySchedule *schedule = context->schedule;
  const GantryNode *behind = &schedule->nodes[next];
  const GantryProblemMachine *machine = &schedule->problem->machines[behind->machine];
  const GantrySlack *slack = &context->table->slacks[operation];
  int family = schedule->steps[operation].family;
  GantryMinutes setup =
      gantry_operation_find_option (&schedule->problem->operations[operation], behind->machine)
          ->setup
      + gantry_machine_setup (machine, schedule->steps[behind->previous].family, family);
  GantryTimes times = gantry_times_behind (machine->timeline, &schedule->nodes[behind->previous],
                                           setup, ready, work);
  double energy = slack->job_price * MAX (times.end - slack->end_by, 0);

  if (!gantry_schedule_is_anchor (schedule, next))
    {
      GantryMinutes next_setup =
          behind->own_setup + gantry_machine_setup (machine, family, schedule->steps[next].family);

      energy += gantry_slack_table_push (context->table, next, times.worked + next_setup);
      setup += next_setup - behind->setup;
    }
  return energy + schedule->energy->setup * setup + schedule->energy->flow * (times.end - ready);
}

gboolean
gantry_move_transfer (GantryMoveContext *context, int operation, double limit)
{
  GantrySchedule *schedule = context->schedule;
  const GantryNode *node = &schedule->nodes[operation];
  int machine = draw_other_machine (context, operation);

  if (machine == GANTRY_NO_MACHINE)
    return FALSE;

  GantryMinutes work =
      gantry_operation_work_on (&schedule->problem->operations[operation], machine);
  GantryMinutes ready = MAX (gantry_schedule_ready (schedule, operation), node->hold);
  int next = gantry_slack_table_find (context->table, machine, ready);
  int best = -1;
  double least = G_MAXDOUBLE;

  for (int n = 0;
       n < TRANSFER_PLACES && can_follow (schedule, operation, schedule->nodes[next].previous); n++)
    {
      double energy = estimate_place (context, operation, next, ready, work)
                      + limit * gantry_random_unit (context->random);

      if (energy < least)
        {
          least = energy;
          best = next;
        }
      schedule->work += 2;
      if (gantry_schedule_is_anchor (schedule, next))
        break;
      next = schedule->nodes[next].next;
    }

  const GantrySlack *slack = &context->table->slacks[operation];
  double relief = slack->latest == 0 ? slack->price * (node->work + node->setup) : 0;

  if (best < 0 || least > TRANSFER_DOUBT * (limit + relief + schedule->energy->setup * node->setup))
    return FALSE;
  return relink (schedule, operation, 1, best) && gantry_schedule_settle (schedule, limit);
}

gboolean
gantry_move_exchange (GantryMoveContext *context, int operation, double limit)
{
  GantrySchedule *schedule = context->schedule;
  const GantryNode *nodes = schedule->nodes;
  int machine = draw_other_machine (context, operation);

  if (machine == GANTRY_NO_MACHINE)
    return FALSE;

  int other =
      walk (schedule, gantry_slack_table_find (context->table, machine, nodes[operation].start),
            gantry_random_between (context->random, -1, 1));

  if (gantry_schedule_is_anchor (schedule, other))
    return FALSE;

  /* While they overlap or nearly so, neither can be waiting for the other. */
  int own_machine = nodes[operation].machine;
  int own_next = nodes[operation].next;
  int other_next = nodes[other].next;

  if (gantry_operation_work_on (&schedule->problem->operations[other], own_machine) < 0
      || !can_precede (schedule, operation, other) || !can_follow (schedule, operation, other)
      || !can_precede (schedule, other, operation) || !can_follow (schedule, other, operation))
    return FALSE;

  gantry_schedule_unlink (schedule, operation);
  gantry_schedule_unlink (schedule, other);
  gantry_schedule_link (schedule, operation, machine, other_next);
  gantry_schedule_link (schedule, other, own_machine, own_next);
  return gantry_schedule_settle (schedule, limit);
}

static inline gboolean
is_of_family (const GantrySchedule *schedule, int node, int family)
{
  return !gantry_schedule_is_anchor (schedule, node) && schedule->steps[node].family == family;
}

/* The first place from @next on, forward or back, that is beside @family or else between two other
 * families. -1 when there is none within reach. */
static int
find_border (const GantrySchedule *schedule, int next, int direction, int family, gboolean beside)
{
  for (int n = 0; n < FAMILY_REACH; n++)
    {
      int previous = schedule->nodes[next].previous;
      int ahead = schedule->steps[previous].family;

      if (beside ? ahead == family || is_of_family (schedule, next, family)
                 : !is_of_family (schedule, next, ahead))
        return next;
      next = walk (schedule, next, direction);
    }
  return -1;
}

gboolean
gantry_move_family (GantryMoveContext *context, int operation, double limit)
{
  GantrySchedule *schedule = context->schedule;
  const GantryNode *nodes = schedule->nodes;
  int family = schedule->steps[operation].family;
  int first = operation, last = operation, n = 1;
  int choices = gantry_random_below (context->random, 32);

  if (nodes[operation].machine == GANTRY_NO_MACHINE
      || schedule->problem->machines[nodes[operation].machine].setups == NULL)
    return FALSE;

  for (; choices & 1 && n < LONGEST_RUN && is_of_family (schedule, nodes[first].previous, family);
       n++)
    first = nodes[first].previous;
  for (; choices & 2 && n < LONGEST_RUN && is_of_family (schedule, nodes[last].next, family); n++)
    last = nodes[last].next;

  int direction = choices & 4 ? 1 : -1;
  int machine = draw_machine (context, operation);
  int from = direction > 0 ? walk (schedule, last, 2) : walk (schedule, first, -1);

  if (machine != nodes[operation].machine)
    from = gantry_slack_table_find (context->table, machine, nodes[first].start);

  int next = find_border (schedule, from, direction, family, choices >= 8);

  schedule->work += 3;
  return next >= 0 && relink (schedule, first, n, next) && gantry_schedule_settle (schedule, limit);
}

gboolean
gantry_move_home (GantryMoveContext *context, int operation, double limit)
{
  GantrySchedule *schedule = context->schedule;
  int home = schedule->steps[operation].home;

  if (home < 0 || schedule->nodes[operation].previous == home)
    return FALSE;

  /* What has followed it all along goes with it. */
  int n = 1;

  for (int node = operation; n < LONGEST_RUN; n++, node = schedule->nodes[node].next)
    {
      int next = schedule->nodes[node].next;

      if (gantry_schedule_is_anchor (schedule, next) || schedule->steps[next].home != node)
        break;
    }
  return relink (schedule, operation, gantry_random_between (context->random, 1, n),
                 schedule->nodes[home].next)
         && gantry_schedule_settle (schedule, limit);
}

/* Lets the held operations in the unbroken row that ends with @operation start @minutes sooner. */
static void
advance_row (GantrySchedule *schedule, int operation, GantryMinutes minutes)
{
  for (int n = 0; n < FAMILY_REACH && !gantry_schedule_is_anchor (schedule, operation); n++)
    {
      const GantryNode *node = &schedule->nodes[operation];

      if (!schedule->steps[operation].pinned && node->hold > node->start - minutes)
        gantry_schedule_hold (schedule, operation, node->start - minutes);
      if (!gantry_schedule_queues (schedule, operation))
        break;
      operation = node->previous;
    }
}

gboolean
gantry_move_idle (GantryMoveContext *context, int operation, double limit)
{
  GantrySchedule *schedule = context->schedule;
  int last = schedule->problem->jobs[schedule->steps[operation].job].end - 1;
  const GantryNode *node = &schedule->nodes[last];
  GantryMinutes ideal;
  double share = gantry_random_unit (context->random);
  GantryMinutes minutes = 1 + (GantryMinutes) (share * share * 2 * schedule->energy->mean_work);
  int choice = gantry_random_below (context->random, 5);

  if (choice == 0 || !gantry_just_in_time (schedule, last, node->machine, &ideal))
    advance_row (schedule, operation, minutes);
  else if (node->start > ideal)
    advance_row (schedule, last, choice < 3 ? node->start - ideal : minutes);
  else if (choice == 1)
    gantry_schedule_hold (schedule, last, ideal);
  else if (choice == 2) /* Across closed time, a little late may beat long early. */
    gantry_schedule_hold (schedule, last, ideal + 1);
  else
    gantry_schedule_hold (schedule, last, MIN (node->start + minutes, ideal));
  return schedule->n_saved > 0 && gantry_schedule_settle (schedule, limit);
}
