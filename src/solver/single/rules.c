/* ATCS is by Lee, Bhaskaran and Pinedo (1997), LINET and EXPET by Ow and Morton (1989). LES and the
 * varying lookahead of LINET stand in for rules of Valente (2007): see docs/methods.md. */

#include "solver/single/rules.h"

#include <math.h>

#include "solver/rules/atcs.h"
#include "solver/single/ranking.h"
#include "solver/single/sequence.h"

const char *const gantry_single_rule_names[] = { "atcs", "edd", "les", "linet", "expet", NULL };

/* Stands for no work in a ratio. */
#define LEAST_WORK 1e-3

/* Stands for the logarithm of a weight of 0, and leaves the digits to tell such jobs apart. */
#define LOG_OF_NOTHING (-1e12)

/* So few are quicker to rate than to look for in a ranking of all. */
#define FEW_JOBS 10

/* LES runs the longest job while the mean slack exceeds this share of the remaining work. */
#define LES_AMPLE_SLACK 0.8

/* LINET looks between 0.5 and 8.5 mean jobs ahead, by the share of jobs that are critical: those
 * whose slack is within a quarter of the remaining work. */
#define LOOKAHEAD_LEAST 0.5
#define LOOKAHEAD_RANGE 8.0
#define CRITICAL_SLACK 0.25

typedef struct
{
  double latest_start;
  double work;
  double late_rate; /* Weight over work. */
  double early_rate;
  int family;
} Figures;

struct _GantrySingleDispatcher
{
  const GantrySingle *single;
  GantrySingleRule rule;
  double lookahead; /* In mean jobs, or 0 to vary. */
  Figures *figures;
  GantryAtcsTerms atcs;
  GantryRanking *ranking; /* Or NULL. */
  double *priorities;
};

/* The moment of a choice. */
typedef struct
{
  const Figures *figures;
  const gint32 *setups;
  double time;
  const int *jobs;
  int count;
} Choice;

GantrySingleRule
gantry_single_default_rule (const GantrySingle *single)
{
  return single->objective == GANTRY_OBJECTIVE_EARLY_TARDY ? GANTRY_SINGLE_RULE_LINET
                                                           : GANTRY_SINGLE_RULE_ATCS;
}

/* Over all ordered pairs of @jobs. */
static double
find_mean_setup (const GantrySingle *single, const int *jobs, int count)
{
  g_autofree int *members = g_new0 (int, single->n_families);
  double sum = 0;

  for (int i = 0; i < count; i++)
    members[single->family[jobs[i]]]++;
  for (int from = 0; from < single->n_families; from++)
    if (members[from] > 0)
      {
        const gint32 *setups = single->setups + from * single->n_families;
        gint64 row = -setups[from];

        for (int to = 0; to < single->n_families; to++)
          row += (gint64) members[to] * setups[to];
        sum += (double) members[from] * (double) row;
      }
  return count > 1 ? sum / count / (count - 1) : 0;
}

void
gantry_single_dispatcher_scale (GantrySingleDispatcher *dispatcher, GantryMinutes now,
                                const int *jobs, int count)
{
  g_return_if_fail (dispatcher->ranking == NULL);

  if (dispatcher->rule != GANTRY_SINGLE_RULE_ATCS || count == 0)
    return;

  const GantrySingle *single = dispatcher->single;
  double work = 0, due_sum = 0, earliest = INFINITY, latest = -INFINITY;
  int n_due = 0;

  for (int i = 0; i < count; i++)
    {
      int j = jobs[i];
      int job = single->problem->operations[single->operation[j]].job;
      double due = (double) (single->due[j] - now);

      work += (double) single->work[j];
      if (single->problem->jobs[job].due == GANTRY_NO_DUE)
        continue;
      n_due++;
      due_sum += due;
      earliest = MIN (earliest, due);
      latest = MAX (latest, due);
    }

  double mean_work = MAX (work / count, LEAST_WORK);
  double mean_setup = find_mean_setup (single, jobs, count);
  GantryAtcsScale scale = gantry_atcs_scale (count, mean_work, mean_setup, due_sum / MAX (n_due, 1),
                                             MAX (latest - earliest, 0));

  dispatcher->atcs.slack_decay = 1 / (scale.k1 * mean_work);
  dispatcher->atcs.setup_decay = mean_setup > 0 ? 1 / (scale.k2 * mean_setup) : 0;
}

GantrySingleDispatcher *
gantry_single_dispatcher_new (const GantrySingle *single, GantrySingleRule rule)
{
  GantrySingleDispatcher *dispatcher = g_new0 (GantrySingleDispatcher, 1);
  g_autofree int *all = gantry_single_sort (single, single->due);

  dispatcher->single = single;
  dispatcher->rule = rule;
  dispatcher->figures = g_new (Figures, single->n);
  dispatcher->priorities = g_new (double, single->n);
  dispatcher->atcs.log_rates = g_new (double, single->n);
  for (int j = 0; j < single->n; j++)
    {
      double divisor = MAX ((double) single->work[j], LEAST_WORK);
      double late_rate = (double) single->weight[j] / divisor;

      dispatcher->figures[j] = (Figures){
        .latest_start = (double) (single->due[j] - single->work[j]),
        .work = (double) single->work[j],
        .late_rate = late_rate,
        .early_rate = (double) single->earliness[j] / divisor,
        .family = single->family[j],
      };
      dispatcher->atcs.log_rates[j] = late_rate > 0 ? log (late_rate) : LOG_OF_NOTHING;
    }
  gantry_single_dispatcher_scale (dispatcher, single->start, all, single->n);
  return dispatcher;
}

void
gantry_single_dispatcher_expect_many (GantrySingleDispatcher *dispatcher)
{
  if (dispatcher->rule == GANTRY_SINGLE_RULE_ATCS && dispatcher->ranking == NULL)
    dispatcher->ranking = gantry_ranking_new (dispatcher->single, &dispatcher->atcs);
}

void
gantry_single_dispatcher_free (GantrySingleDispatcher *dispatcher)
{
  g_clear_pointer (&dispatcher->ranking, gantry_ranking_free);
  g_free (dispatcher->atcs.log_rates);
  g_free (dispatcher->figures);
  g_free (dispatcher->priorities);
  g_free (dispatcher);
}

static inline const Figures *
get_figures (const Choice *choice, int index)
{
  return &choice->figures[choice->jobs[index]];
}

static inline double
get_slack (const Choice *choice, const Figures *job)
{
  return job->latest_start - choice->time - choice->setups[job->family];
}

static double
sum_work (const Choice *choice)
{
  double work = 0;

  for (int i = 0; i < choice->count; i++)
    work += get_figures (choice, i)->work;
  return work;
}

static void
rate_atcs (const Choice *choice, GantryAtcsTerms terms, double *restrict priorities)
{
  for (int i = 0; i < choice->count; i++)
    {
      const Figures *job = get_figures (choice, i);
      double slack = MAX (job->latest_start, choice->time) - choice->time;

      priorities[i] = terms.log_rates[choice->jobs[i]]
                      - choice->setups[job->family] * terms.setup_decay - slack * terms.slack_decay;
    }
}

static void
rate_edd (const Choice *choice, double *restrict priorities)
{
  for (int i = 0; i < choice->count; i++)
    priorities[i] = -(get_figures (choice, i)->latest_start + get_figures (choice, i)->work);
}

/* Longest first while all is early, shortest first once all is late, and by due date between. */
static void
rate_les (const Choice *choice, double *restrict priorities)
{
  double slack = 0;

  for (int i = 0; i < choice->count; i++)
    slack += get_slack (choice, get_figures (choice, i));

  if (slack >= 0 && slack <= LES_AMPLE_SLACK * sum_work (choice) * choice->count)
    rate_edd (choice, priorities);
  else
    for (int i = 0; i < choice->count; i++)
      priorities[i] = copysign (get_figures (choice, i)->work, slack);
}

/* In minutes. */
static double
find_lookahead (const Choice *choice, double fixed)
{
  double work = sum_work (choice);
  int critical = 0;

  if (fixed > 0)
    return MAX (fixed * work / choice->count, LEAST_WORK);
  for (int i = 0; i < choice->count; i++)
    {
      double slack = get_slack (choice, get_figures (choice, i));

      critical += slack > 0 && slack <= CRITICAL_SLACK * work;
    }
  return MAX ((LOOKAHEAD_LEAST + LOOKAHEAD_RANGE * critical / choice->count) * work / choice->count,
              LEAST_WORK);
}

/* Falls in a line from the job's rate when late to minus its rate when early. */
static inline double
linear_priority (const Figures *job, double slack, double lookahead)
{
  if (slack <= 0)
    return job->late_rate;
  if (slack >= lookahead)
    return -job->early_rate;
  return job->late_rate - slack * (job->late_rate + job->early_rate) / lookahead;
}

/* Between the same ends: an exponential while the line is above 0, then a cubic. */
static inline double
exponential_priority (const Figures *job, double slack, double lookahead)
{
  double linear = linear_priority (job, slack, lookahead);

  if (slack <= 0 || slack >= lookahead || job->early_rate == 0)
    return linear;
  if (linear >= 0)
    return job->late_rate * exp ((linear - job->late_rate) / job->early_rate);
  return linear * linear * linear / (job->early_rate * job->early_rate);
}

static void
rate_early_tardy (const Choice *choice, gboolean exponential, double fixed_lookahead,
                  double *restrict priorities)
{
  double lookahead = find_lookahead (choice, fixed_lookahead);

  for (int i = 0; i < choice->count; i++)
    {
      const Figures *job = get_figures (choice, i);
      double slack = get_slack (choice, job);

      priorities[i] = exponential ? exponential_priority (job, slack, lookahead)
                                  : linear_priority (job, slack, lookahead);
    }
}

void
gantry_single_dispatcher_rate (GantrySingleDispatcher *dispatcher, GantryPrefix prefix,
                               const int *jobs, int count, double *priorities)
{
  Choice choice = { dispatcher->figures,
                    gantry_single_setups_from (dispatcher->single, prefix.last),
                    (double) prefix.time, jobs, count };

  if (count == 0)
    return;

  switch (dispatcher->rule)
    {
    case GANTRY_SINGLE_RULE_ATCS:
      rate_atcs (&choice, dispatcher->atcs, priorities);
      break;
    case GANTRY_SINGLE_RULE_EDD:
      rate_edd (&choice, priorities);
      break;
    case GANTRY_SINGLE_RULE_LES:
      rate_les (&choice, priorities);
      break;
    case GANTRY_SINGLE_RULE_LINET:
    case GANTRY_SINGLE_RULE_EXPET:
      rate_early_tardy (&choice, dispatcher->rule == GANTRY_SINGLE_RULE_EXPET,
                        dispatcher->lookahead, priorities);
      break;
    }
}

static int
find_greatest (const double *values, int count)
{
  double greatest = values[0];
  int index = 0;

  for (int i = 1; i < count; i++)
    if (G_UNLIKELY (values[i] > greatest))
      {
        greatest = values[i];
        index = i;
      }
  return index;
}

GantryCost
gantry_single_dispatcher_complete (GantrySingleDispatcher *dispatcher, GantryPrefix prefix,
                                   int *jobs, int count, GantryEffort *effort)
{
  if (dispatcher->ranking != NULL && count > FEW_JOBS)
    {
      int placed =
          gantry_ranking_dispatch (dispatcher->ranking, &prefix, jobs, count, FEW_JOBS, effort);

      jobs += placed;
      count -= placed;
    }
  for (; count > 1 && gantry_effort_spend (effort, 1 + count / 4); jobs++, count--)
    {
      gantry_single_dispatcher_rate (dispatcher, prefix, jobs, count, dispatcher->priorities);
      gantry_jobs_move (jobs, find_greatest (dispatcher->priorities, count), 0);
      prefix = gantry_prefix_add (dispatcher->single, prefix, jobs[0]);
    }
  return gantry_prefix_add_all (dispatcher->single, prefix, jobs, count).cost;
}

int *
gantry_single_apply_rule (const GantrySingle *single, GantrySingleRule rule, double lookahead,
                          GantryEffort *effort)
{
  g_autoptr (GantrySingleDispatcher) dispatcher = gantry_single_dispatcher_new (single, rule);
  int *sequence = gantry_single_sort (single, single->due);

  dispatcher->lookahead = lookahead;
  gantry_single_dispatcher_complete (dispatcher, gantry_prefix_empty (single), sequence, single->n,
                                     effort);
  return sequence;
}
