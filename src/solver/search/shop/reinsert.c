/* The moves of whole jobs: ruin and recreate (Schrimpf and others, 2000). */

#include "solver/search/shop/moves.h"

#include <math.h>

#define MOST_JOBS 16

/* The chance that one more job is taken out. */
static const double MORE_JOBS = 0.5;

/* How much an insertion cares about pushing others: as a rule, and at the least for the first and
 * the later jobs of a chain. */
static const double LEAST_CAUTION = 0.5;
static const double MOST_CAUTION = 4;
static const double EJECTION_CAUTION = 0.03;
static const double CHAIN_CAUTION = 0.1;

static const double COSTLY_JOB_SHARE = 0.7;
static const int LONGEST_CHAIN = 14;

typedef struct
{
  int n;
  int jobs[MOST_JOBS];
} Ruin;

static gboolean
holds (const Ruin *ruin, int job)
{
  for (int i = 0; i < ruin->n; i++)
    if (ruin->jobs[i] == job)
      return TRUE;
  return FALSE;
}

/* Adds @job and all that come after it. FALSE when they are too many. */
static gboolean
add_job (const GantryScope *scope, Ruin *ruin, int job)
{
  const GantryProblemJob *data = &scope->problem->jobs[job];

  if (holds (ruin, job))
    return TRUE;
  if (ruin->n == MOST_JOBS)
    return FALSE;

  ruin->jobs[ruin->n++] = job;
  for (int i = 0; i < data->n_followers; i++)
    if (!gantry_scope_job_is_fixed (scope, data->followers[i])
        && !add_job (scope, ruin, data->followers[i]))
      return FALSE;
  return TRUE;
}

/* An operation that takes a machine which @operation could use while it waits or runs, or -1. */
static int
draw_rival (GantryMoveContext *context, int operation)
{
  const GantrySchedule *schedule = context->schedule;
  const GantryOperation *data = &schedule->problem->operations[operation];

  if (data->n_options == 0)
    return -1;

  int machine = data->options[gantry_random_below (context->random, data->n_options)].machine;
  GantryMinutes ready = gantry_schedule_ready (schedule, operation);
  GantryMinutes stay = schedule->nodes[operation].end - ready;
  int rival = gantry_slack_table_find (
      context->table, machine,
      ready + (GantryMinutes) (gantry_random_unit (context->random) * stay));

  if (rival == operation)
    rival = gantry_random_below (context->random, 2) ? schedule->nodes[rival].previous
                                                     : schedule->nodes[rival].next;
  return gantry_schedule_is_anchor (schedule, rival) ? -1 : rival;
}

static gboolean
draw_ruin (GantryMoveContext *context, int operation, Ruin *ruin)
{
  const GantryScope *scope = context->schedule->scope;
  int job = context->schedule->steps[operation].job;

  if (!add_job (scope, ruin, job))
    return FALSE;

  while (gantry_random_unit (context->random) < MORE_JOBS)
    {
      int rival = draw_rival (context, operation);

      if (rival >= 0 && !add_job (scope, ruin, context->schedule->steps[rival].job))
        return FALSE;
      operation = gantry_random_between (context->random, scope->jobs[job].first,
                                         scope->problem->jobs[job].end - 1);
    }
  return TRUE;
}

/* A random order in which each job is behind those that it comes after. */
static void
order_jobs (GantryMoveContext *context, int *jobs, int n)
{
  gantry_random_shuffle (context->random, jobs, n);
  for (int i = 1; i < n; i++)
    {
      int job = jobs[i];
      int k = i;

      for (; k > 0 && context->link_depth[jobs[k - 1]] > context->link_depth[job]; k--)
        jobs[k] = jobs[k - 1];
      jobs[k] = job;
    }
}

static double
draw_between (GantryRandom *random, double low, double high)
{
  return low * pow (high / low, gantry_random_unit (random));
}

/* Returns about the least energy that it will add again. */
static double
take_out (GantryMoveContext *context, int job)
{
  GantrySchedule *schedule = context->schedule;

  for (int i = schedule->scope->jobs[job].first; i < schedule->problem->jobs[job].end; i++)
    gantry_schedule_unlink (schedule, i);
  return gantry_inserter_least_energy (context->inserter, job);
}

gboolean
gantry_move_jobs (GantryMoveContext *context, int operation, double limit)
{
  double caution = draw_between (context->random, LEAST_CAUTION, MOST_CAUTION);
  double still_to_add = 0;
  Ruin ruin = { 0 };

  if (!draw_ruin (context, operation, &ruin))
    return FALSE;
  order_jobs (context, ruin.jobs, ruin.n);
  for (int i = 0; i < ruin.n; i++)
    still_to_add += take_out (context, ruin.jobs[i]);
  gantry_schedule_settle (context->schedule, G_MAXDOUBLE);

  for (int i = 0; i < ruin.n; i++)
    {
      gantry_inserter_insert (context->inserter, ruin.jobs[i], caution);
      still_to_add -= gantry_inserter_least_energy (context->inserter, ruin.jobs[i]);
      if (!gantry_schedule_settle (context->schedule,
                                   i + 1 < ruin.n ? limit - still_to_add : limit))
        return FALSE;
    }
  return TRUE;
}

/* The jobs that a chain of evictions has taken out: those before @n_back are in again. */
typedef struct
{
  Ruin ruin;
  int n_back;
  double still_to_add;
} Chain;

/* Does nothing where that would take too many jobs, or one that has had its turn. */
static void
evict (GantryMoveContext *context, Chain *chain, int job)
{
  Ruin *ruin = &chain->ruin;
  Ruin group = { 0 };

  if (!add_job (context->schedule->scope, &group, job) || ruin->n + group.n > MOST_JOBS)
    return;
  for (int i = 0; i < chain->n_back; i++)
    if (holds (&group, ruin->jobs[i]))
      return;

  for (int i = 0; i < group.n; i++)
    if (!holds (ruin, group.jobs[i]))
      {
        ruin->jobs[ruin->n++] = group.jobs[i];
        chain->still_to_add += take_out (context, group.jobs[i]);
      }
}

/* Evicts what @operation, just linked, would push beyond its slack. */
static void
make_room (GantryMoveContext *context, Chain *chain, int operation)
{
  const GantrySchedule *schedule = context->schedule;
  const GantryNode *node = &schedule->nodes[operation];

  for (int next = -1; node->machine != GANTRY_NO_MACHINE && node->next != next;)
    {
      next = node->next;
      if (!gantry_schedule_is_anchor (schedule, next)
          && gantry_slack_table_push (context->table, next,
                                      node->worked + schedule->nodes[next].setup)
                 > 0)
        evict (context, chain, schedule->steps[next].job);
    }
}

/* An ejection chain (Glover, 1996). In a full shop a job that pushes others sets off an avalanche,
 * so it takes their places instead, and they look for new ones in the same way. */
gboolean
gantry_move_chain (GantryMoveContext *context, int operation, double limit)
{
  GantrySchedule *schedule = context->schedule;
  int job = gantry_slack_table_draw_costly_job (context->table, context->random);
  int most_jobs = gantry_random_between (context->random, 2, LONGEST_CHAIN);
  double caution = draw_between (context->random, EJECTION_CAUTION, 1);
  Chain chain = { 0 };

  if (job < 0 || gantry_random_unit (context->random) > COSTLY_JOB_SHARE)
    job = schedule->steps[operation].job;
  evict (context, &chain, job);
  gantry_schedule_settle (schedule, G_MAXDOUBLE);

  while (chain.n_back < chain.ruin.n)
    {
      order_jobs (context, chain.ruin.jobs + chain.n_back, chain.ruin.n - chain.n_back);
      job = chain.ruin.jobs[chain.n_back++];
      gantry_inserter_insert (context->inserter, job, caution);
      chain.still_to_add -= gantry_inserter_least_energy (context->inserter, job);
      for (int i = schedule->scope->jobs[job].first;
           i < schedule->problem->jobs[job].end && chain.ruin.n < most_jobs; i++)
        make_room (context, &chain, i);
      if (!gantry_schedule_settle (
              schedule, chain.n_back < chain.ruin.n ? limit - chain.still_to_add : limit))
        return FALSE;
      caution = chain.ruin.n < most_jobs
                    ? draw_between (context->random, CHAIN_CAUTION, MOST_CAUTION)
                    : MOST_CAUTION;
    }
  return chain.n_back > 0;
}
