/* The rule is apparent tardiness cost with lead times from earlier passes (Vepsalainen and Morton,
 * 1987), which sets a job's weight against the price of the machine time that it still needs
 * (Morton and Pentico, 1993). Its few settings are found by trial, and shared between threads. */

#include "solver/search/tuning.h"

#include "solver/rules/dispatch.h"

#include <math.h>

typedef enum
{
  LOOK_AHEAD,     /* The slack, in mean operations, that costs 1 of merit. */
  ALLOWANCE,      /* The wait to expect at each later step, in mean operations... */
  WAIT_SHARE,     /* ...and as a share of the mean wait there. */
  LATER_WORK,     /* How much the price of later steps counts. */
  PRICE_POWER,    /* From a machine's mean wait to its price. */
  SETUP_AVERSION, /* The merit that a setup as long as a mean operation costs. */
  SLOWNESS,       /* The merit that a machine half as fast costs. */
  N_SETTINGS,
} Setting;

typedef struct
{
  double settings[N_SETTINGS];
  int conflicts;
  GantryCost cost;
} Trial;

static const Trial first_trial = { { 2, 0.3, 0.07, 1.5, 1.5, 8, 3 }, G_MAXINT };

/* The most that a trial changes the logarithm of a setting. */
static const double FIRST_STEP = 0.9;
static const double LAST_STEP = 0.3;

/* How far the mean waits move towards those of a better pass. */
static const double LEARNING = 0.2;

typedef struct
{
  GantryThread *thread;
  const GantryShop *shop;
  GantryObjective objective;
  GantryDispatcher *dispatcher;
  const GantryDraft *draft;
  GantryMinutes *waits; /* Of each operation, in the last pass. */
  GantryClaim *claims;
  double *mean_waits; /* At each machine. */
  double *prices;

  /* Of each job, for those that it comes after. */
  GantryMinutes *start_by;
  double *weights;
  GantryMinutes *wanted_by; /* Of each material. */

  Trial best;
} Tuning;

gboolean
gantry_tuning_suits (const GantryScope *scope)
{
  return scope->n_frozen == 0 && !gantry_objective_is_maximum (scope->objective)
         && scope->objective != GANTRY_OBJECTIVE_SETUP_TIME;
}

static const GantryOption *
quickest_option (const GantryOperation *operation)
{
  const GantryOption *option = operation->options;

  while (option->work > operation->least_work)
    option++;
  return option;
}

static void
set_claims (Tuning *tuning, int j, const double *settings)
{
  const GantryProblem *problem = tuning->shop->problem;
  const GantryProblemJob *job = &problem->jobs[j];
  gboolean weighted = tuning->objective == GANTRY_OBJECTIVE_WEIGHTED_TARDINESS
                      || tuning->objective == GANTRY_OBJECTIVE_EARLY_TARDY;
  GantryMinutes time = tuning->objective == GANTRY_OBJECTIVE_MEAN_FLOWTIME
                           ? 0
                           : MIN (job->due, problem->latest_time);
  double weight = weighted ? MAX (job->weight, 0.1) : 1, later = 0;

  /* It is wanted for the first that takes what it makes. */
  if (job->makes != GANTRY_NO_MATERIAL)
    time = MIN (time, tuning->wanted_by[job->makes]);
  for (int i = 0; i < job->n_followers; i++)
    {
      time = MIN (time, tuning->start_by[job->followers[i]]);
      weight += tuning->weights[job->followers[i]];
    }
  for (int i = job->end - 1; i >= job->first_open; i--)
    {
      const GantryOperation *operation = &problem->operations[i];

      tuning->claims[i] =
          (GantryClaim){ time - operation->wait,
                         logf ((float) (weight / ((double) operation->lead + 1 + later))) };
      time -= operation->wait + operation->lead;
      if (operation->n_options == 0)
        continue;

      const GantryTimeline *timeline = quickest_option (operation)->mode->run_time;

      double price = 0, wait = 0;

      for (int k = 0; k < operation->n_options; k++)
        {
          price += tuning->prices[operation->options[k].machine];
          wait += tuning->mean_waits[operation->options[k].machine];
        }
      price *= (double) (operation->least_work + 1) / operation->n_options;
      wait = settings[ALLOWANCE] * tuning->shop->mean_work
             + settings[WAIT_SHARE] * wait / operation->n_options;

      tuning->claims[i] =
          (GantryClaim){ time, logf ((float) (weight / (price + settings[LATER_WORK] * later))) };
      later += price;

      GantryMinutes worked =
          gantry_timeline_worked (timeline, time) - operation->least_work - (GantryMinutes) wait;

      time = worked > 0 ? gantry_timeline_opens (timeline, worked) : 0;
    }
  for (int i = job->first_open; i < job->end; i++)
    for (int k = 0; k < problem->operations[i].n_takes; k++)
      {
        GantryMinutes *wanted_by = &tuning->wanted_by[problem->operations[i].takes[k].material];

        *wanted_by = MIN (*wanted_by, time);
      }
  tuning->start_by[j] = time;
  tuning->weights[j] = MIN (weight, 1e12);
}

static gboolean
beats (const Trial *a, const Trial *b)
{
  return a->conflicts != b->conflicts ? a->conflicts < b->conflicts : a->cost < b->cost;
}

/* Returns the work done. */
static gint64
play (Tuning *tuning, Trial *trial)
{
  const GantryProblem *problem = tuning->shop->problem;
  const GantryDraft *draft = tuning->draft;
  const double *settings = trial->settings;
  double unit = MAX (tuning->shop->mean_work, 1);
  GantryPolicy policy = { tuning->claims, (float) (1 / (settings[LOOK_AHEAD] * unit)),
                          (float) (settings[SETUP_AVERSION] / unit), (float) settings[SLOWNESS] };

  for (int m = 0; m < problem->n_machines; m++)
    tuning->prices[m] = pow (1 + tuning->mean_waits[m] / unit, settings[PRICE_POWER]);
  for (int i = 0; i < problem->n_materials; i++)
    tuning->wanted_by[i] = GANTRY_NEVER;
  for (int i = problem->n_jobs; i-- > 0;)
    set_claims (tuning, problem->job_order[i], settings);

  gantry_draft_reset (draft);

  gint64 work = gantry_dispatcher_follow (tuning->dispatcher, draft, &policy, tuning->waits);
  const GantryPlan *best = gantry_thread_get_best (tuning->thread);

  trial->conflicts = draft->totals->n_conflicts;
  trial->cost = gantry_draft_cost (draft, tuning->objective);
  gantry_thread_note (tuning->thread, trial->cost);
  if (!beats (trial,
              &(Trial){ .conflicts = best->n_conflicts, .cost = best->costs[tuning->objective] }))
    return work;
  if (draft->timetable != NULL)
    gantry_thread_report_timetable (tuning->thread, draft->timetable);
  else
    gantry_thread_report (tuning->thread, draft->order, draft->assigned, NULL);
  return work;
}

static void
learn_waits (Tuning *tuning)
{
  const GantryProblem *problem = tuning->shop->problem;
  const GantryDraft *draft = tuning->draft;
  const GantryMinutes *waits = tuning->waits;
  g_autofree double *sums = g_new0 (double, problem->n_machines);
  g_autofree int *counts = g_new0 (int, problem->n_machines);

  for (int i = 0; i < problem->n_open; i++)
    {
      int machine = draft->assigned[draft->order[i]];

      if (machine != GANTRY_NO_MACHINE)
        {
          sums[machine] += (double) waits[draft->order[i]];
          counts[machine]++;
        }
    }
  for (int m = 0; m < problem->n_machines; m++)
    tuning->mean_waits[m] += LEARNING * (sums[m] / MAX (counts[m], 1) - tuning->mean_waits[m]);
}

static Trial
vary (Tuning *tuning, double progress)
{
  GantryRandom *random = gantry_thread_get_random (tuning->thread);
  double step = FIRST_STEP + (LAST_STEP - FIRST_STEP) * progress;
  Trial trial = tuning->best;

  for (int n = 0; n < 3; n++)
    {
      double *setting = &trial.settings[gantry_random_below (random, N_SETTINGS)];

      *setting *= exp (step * (2 * gantry_random_unit (random) - 1));
      *setting = CLAMP (*setting, 0.01, 100);
    }
  trial.settings[PRICE_POWER] = MIN (trial.settings[PRICE_POWER], 4);
  return trial;
}

static void
receive_trials (Tuning *tuning)
{
  GBytes *message;

  while ((message = gantry_thread_receive (tuning->thread)) != NULL)
    {
      const Trial *trial = g_bytes_get_data (message, NULL);

      if (beats (trial, &tuning->best))
        tuning->best = *trial;
      g_bytes_unref (message);
    }
}

static void
tune (Tuning *tuning)
{
  GantryThread *thread = tuning->thread;
  gint64 work = 0;

  for (int n = 0; gantry_thread_spend (thread, work); n++)
    {
      receive_trials (tuning);

      Trial trial = n < 2 ? tuning->best : vary (tuning, gantry_thread_get_progress (thread));

      work = play (tuning, &trial);
      if (n < 2 || beats (&trial, &tuning->best))
        learn_waits (tuning);
      if (beats (&trial, &tuning->best))
        {
          tuning->best = trial;
          gantry_thread_send (thread, &trial, sizeof trial);
        }
    }
}

void
gantry_tune_priorities (GantryThread *thread)
{
  const GantryScope *scope = gantry_thread_get_scope (thread);
  const GantryProblem *problem = scope->problem;
  g_autoptr (GantryShop) shop = gantry_shop_new (problem);
  g_autoptr (GantryDispatcher) dispatcher = gantry_dispatcher_new (shop);
  g_autoptr (GantryDraft) draft = gantry_draft_new (shop);
  g_autofree GantryMinutes *waits = g_new0 (GantryMinutes, problem->n_operations);
  g_autofree GantryClaim *claims = g_new0 (GantryClaim, problem->n_operations);
  g_autofree double *mean_waits = g_new0 (double, problem->n_machines);
  g_autofree double *prices = g_new0 (double, problem->n_machines);
  g_autofree GantryMinutes *start_by = g_new0 (GantryMinutes, problem->n_jobs);
  g_autofree double *weights = g_new0 (double, problem->n_jobs);
  g_autofree GantryMinutes *wanted_by = g_new0 (GantryMinutes, problem->n_materials + 1);

  tune (&(Tuning){ thread, shop, scope->objective, dispatcher, draft, waits, claims, mean_waits,
                   prices, start_by, weights, wanted_by, first_trial });
}
