/* Each thread anneals the list of operations on its own. It draws new scenarios at each
 * temperature, so that it cannot fit itself to one sample. */

#include "solver/risk/delays.h"

#include <math.h>
#include <string.h>

#include "solver/risk/scenarios.h"
#include "solver/run-method.h"

#define MOST_THREADS 8
#define N_TEMPERATURES 200
#define MOVES_PER_OPERATION 3000 /* Without a budget. */
#define FURTHEST_JUMP 3

/* In terms of a typical move for the worse: their geometric mean. */
#define FIRST_TEMPERATURE 0.1
#define LAST_TEMPERATURE 0.007
#define SMALL_PROBLEM 400 /* Operations. Larger ones have no time to cool from as hot. */

#define JUDGING_OPERATIONS 400000

typedef struct
{
  GantryRun *run;
  const GantryPlan *start;
  int n_frozen;
  GantryRandom random;
  double from_seconds;
  double until_seconds; /* 0 for no limit, as are the next two. */
  gint64 most_work;
  gint64 most_moves;

  int *order;
  int *tried;
  int *behind; /* What a jump passes and takes along. */
  int *machines;
  guint8 *job_follows; /* Whether it has a step among those, and the same for each machine. */
  guint8 *machine_follows;
  GantryPlan *result; /* Or NULL. */
} Annealing;

static gboolean
job_must_follow (const Annealing *self, int operation)
{
  const GantryProblem *problem = self->start->problem;
  int index = problem->operations[operation].job;
  const GantryProblemJob *job = &problem->jobs[index];

  for (int i = 0; i < job->n_after; i++)
    if (self->job_follows[job->after[i]])
      return TRUE;
  return self->job_follows[index];
}

/* Writes to @tried the list with the operation at @to put before that at @from, and all that waits
 * for the latter kept behind it. FALSE when the first is among that. */
static gboolean
jump (Annealing *self, int from, int to)
{
  const GantryProblem *problem = self->start->problem;
  int n_behind = 0;
  int next = from;

  for (int i = from; i < to; i++)
    {
      int o = self->order[i];

      if (i > from && !self->machine_follows[self->machines[o] + 1] && !job_must_follow (self, o))
        {
          self->tried[next++] = o;
          continue;
        }
      self->behind[n_behind++] = o;
      self->job_follows[problem->operations[o].job] = TRUE;
      self->machine_follows[self->machines[o] + 1] = self->machines[o] != GANTRY_NO_MACHINE;
    }

  gboolean possible = !job_must_follow (self, self->order[to]);

  self->tried[next++] = self->order[to];
  for (int i = 0; i < n_behind; i++)
    {
      self->tried[next++] = self->behind[i];
      self->job_follows[problem->operations[self->behind[i]].job] = FALSE;
      self->machine_follows[self->machines[self->behind[i]] + 1] = FALSE;
    }
  return possible;
}

/* Changes @tried or the machine of the operation at @to. Returns the first position that differs,
 * or -1 for a move that cannot be made. */
static int
make_move (Annealing *self, int to)
{
  int o = self->order[to];
  const GantryOperation *operation = &self->start->problem->operations[o];

  if (self->machines[o] == GANTRY_NO_MACHINE)
    return -1;
  if (operation->n_options > 1 && gantry_random_below (&self->random, 3) == 0)
    {
      self->machines[o] =
          operation->options[gantry_random_below (&self->random, operation->n_options)].machine;
      return to;
    }

  int n_passed = gantry_random_below (&self->random, 3) > 0
                     ? 1
                     : gantry_random_between (&self->random, 2, FURTHEST_JUMP);
  int from = to;

  while (n_passed > 0 && --from >= self->n_frozen)
    n_passed -= self->machines[self->order[from]] == self->machines[o];
  if (from < self->n_frozen)
    return -1;
  if (jump (self, from, to))
    return from;
  memcpy (self->tried + from, self->order + from, (to - from + 1) * sizeof (int));
  return -1;
}

static double
get_progress (const Annealing *self, gint64 work, gint64 n_moves)
{
  double progress = 0;

  if (self->until_seconds > 0)
    progress = (gantry_run_get_seconds (self->run) - self->from_seconds)
               / fmax (self->until_seconds - self->from_seconds, 1e-6);
  if (self->most_work > 0)
    progress = fmax (progress, (double) work / (double) self->most_work);
  if (self->most_moves > 0)
    progress = fmax (progress, (double) n_moves / (double) self->most_moves);
  return progress;
}

static gpointer
anneal (gpointer data)
{
  Annealing *self = data;
  const GantryProblem *problem = self->start->problem;
  g_autoptr (GantryScenarios) scenarios =
      gantry_scenarios_new (self->start, gantry_run_get_settings (self->run)->objective);
  double scale = fmin (1, pow ((double) SMALL_PROBLEM / problem->n_open, 2));
  double cost = 0, temperature = 0, log_sum = 0, progress = 0;
  gint64 work = 0, n_worse = 0;
  int stage = -1;

  for (gint64 n_moves = 0; progress < 1; n_moves++)
    {
      if (n_moves % 16 == 0 || problem->n_open > SMALL_PROBLEM)
        progress = gantry_run_is_stopped (self->run) ? 1 : get_progress (self, work, n_moves);
      if ((int) (progress * N_TEMPERATURES) != stage)
        {
          stage = (int) (progress * N_TEMPERATURES);
          temperature = n_worse == 0 ? 0
                                     : exp (log_sum / (double) n_worse) * scale * FIRST_TEMPERATURE
                                           * pow (LAST_TEMPERATURE / FIRST_TEMPERATURE, progress);
          gantry_scenarios_draw (scenarios, &self->random);
          cost = gantry_scenarios_try (scenarios, self->order, self->machines, 0, &work);
          gantry_scenarios_keep (scenarios, self->order, 0);
        }

      int to = gantry_random_between (&self->random, self->n_frozen, problem->n_open - 1);
      int o = self->order[to];
      int machine = self->machines[o];
      int from = make_move (self, to);

      work++;
      if (from < 0)
        continue;

      double rise =
          gantry_scenarios_try (scenarios, self->tried, self->machines, from, &work) - cost;
      gboolean accepted = rise <= -temperature * log (1 - gantry_random_unit (&self->random));

      if (rise > 0 && rise < fabs (cost) + 1e12 && stage < N_TEMPERATURES / 20)
        {
          log_sum += log (rise);
          n_worse++;
        }
      if (accepted)
        {
          cost += rise;
          gantry_scenarios_keep (scenarios, self->tried, from);
        }
      else
        self->machines[o] = machine;
      memcpy ((accepted ? self->order : self->tried) + from,
              (accepted ? self->tried : self->order) + from, (to - from + 1) * sizeof (int));
    }

  g_autofree GantryMinutes *holds = g_new0 (GantryMinutes, problem->n_operations);

  for (int i = 0; i < self->n_frozen; i++)
    holds[self->order[i]] = self->start->slots[self->order[i]].start;
  self->result = gantry_plan_new_from_list (
      problem, &(GantryList){ self->order, self->machines, holds }, NULL);
  return NULL;
}

static Annealing
new_annealing (GantryRun *run, const GantryPlan *start, double share, int index, int n_threads)
{
  const GantrySettings *settings = gantry_run_get_settings (run);
  const GantryProblem *problem = start->problem;
  gsize size = problem->n_open * sizeof (int);

  return (Annealing){
    .run = run,
    .start = start,
    .random = gantry_random_new (settings->seed, G_MAXUINT32 - index),
    .from_seconds = gantry_run_get_seconds (run),
    .until_seconds = 0.93 * gantry_run_get_time_limit (run),
    .most_work = (gint64) ceil (share * (double) settings->work / n_threads),
    .most_moves = gantry_run_has_budget (run) ? 0 : (gint64) MOVES_PER_OPERATION * problem->n_open,
    .order = g_memdup2 (start->order, size),
    .tried = g_memdup2 (start->order, size),
    .behind = g_malloc (size),
    .machines = gantry_plan_dup_machines (start),
    .job_follows = g_new0 (guint8, problem->n_jobs),
    .machine_follows = g_new0 (guint8, problem->n_machines + 1),
  };
}

static void
clear_annealing (Annealing *self)
{
  g_free (self->order);
  g_free (self->tried);
  g_free (self->behind);
  g_free (self->machines);
  g_free (self->job_follows);
  g_free (self->machine_follows);
  g_clear_pointer (&self->result, gantry_plan_unref);
}

/* All plans are judged on the same fresh samples. */
static double
judge (GantryRun *run, const GantryPlan *plan)
{
  const GantrySettings *settings = gantry_run_get_settings (run);
  int n_runs = CLAMP (JUDGING_OPERATIONS / plan->problem->n_open, 20, GANTRY_RISK_DEFAULT_RUNS);
  g_autoptr (GantryRisk) risk = gantry_risk_new (plan, n_runs, ~settings->seed);

  return risk->expected[settings->objective];
}

void
gantry_allow_for_delays (GantryRun *run, double share, GantryMinutes frozen)
{
  const GantrySettings *settings = gantry_run_get_settings (run);
  const GantryPlan *in_force = settings->from_scratch ? NULL : gantry_run_get_start (run);
  g_autoptr (GantryPlan) start = gantry_run_dup_best (run);
  int n_threads = MIN (settings->threads, MOST_THREADS);
  Annealing annealings[MOST_THREADS];
  GThread *threads[MOST_THREADS];
  int n_frozen = 0;

  while (start != NULL && n_frozen < start->problem->n_open
         && start->slots[start->order[n_frozen]].start < frozen)
    n_frozen++;
  if (start == NULL || n_frozen == start->problem->n_open || gantry_run_is_stopped (run))
    return;

  const GantryPlan *best = start;
  double least = judge (run, start);

  /* As at nominal times, the plan in force gives way only to a real gain. */
  if (in_force != NULL && in_force->n_conflicts <= start->n_conflicts
      && gantry_run_get_new_jobs (run) == NULL && settings->idle != GANTRY_IDLE_NEVER)
    {
      double value = judge (run, in_force);

      value -= settings->min_gain * fabs (value);
      best = value <= least ? in_force : best;
      least = fmin (value, least);
    }

  for (int i = 0; i < n_threads; i++)
    {
      annealings[i] = new_annealing (run, best, share, i, n_threads);
      annealings[i].n_frozen = n_frozen;
      threads[i] = g_thread_new ("delays", anneal, &annealings[i]);
    }
  for (int i = 0; i < n_threads; i++)
    {
      g_thread_join (threads[i]);

      const GantryPlan *plan = annealings[i].result;
      double value =
          plan != NULL && plan->n_conflicts <= start->n_conflicts ? judge (run, plan) : INFINITY;

      best = value < least ? plan : best;
      least = fmin (value, least);
    }
  gantry_run_replace (run, best);
  for (int i = 0; i < n_threads; i++)
    clear_annealing (&annealings[i]);
}
