#include "solver/front/flowtime.h"

#include <string.h>

/* A set of jobs that gives up its longest, which is its highest bit. */
typedef struct
{
  guint64 *words;
  int top; /* No higher word has a bit set. */
} Pool;

static Pool
pool_new_empty (const GantryFlowtime *shop)
{
  memset (shop->pool, 0, (shop->n / 64 + 1) * sizeof (guint64));
  return (Pool){ shop->pool, 0 };
}

/* Of the first @count jobs. */
static Pool
pool_new_outside (const GantryFlowtime *shop, const guint8 *early_set, int count)
{
  for (int first = 0; first <= shop->n; first += 64)
    {
      guint64 word = 0;

      for (int job = MIN (first + 64, count) - 1; job >= first; job--)
        word = 2 * word + (early_set[job] ^ 1);
      shop->pool[first / 64] = word;
    }
  return (Pool){ shop->pool, count / 64 };
}

/* @wanted is 0 or 1. It is too hard to predict for a branch. */
static inline void
pool_add_if (Pool *pool, guint job, guint wanted)
{
  pool->words[job / 64] |= (guint64) wanted << (job % 64);
  pool->top = MAX (pool->top, (int) (job / 64 * wanted));
}

/* -1 when it is empty. */
static inline int
pool_take_longest (Pool *pool)
{
  for (; pool->words[pool->top] == 0; pool->top--)
    if (pool->top == 0)
      return -1;

  int bit = 63 - __builtin_clzll (pool->words[pool->top]);

  pool->words[pool->top] ^= G_GUINT64_CONSTANT (1) << bit;
  return pool->top * 64 + bit;
}

static int
compare_work_then_due (gconstpointer a, gconstpointer b, gpointer data)
{
  const GantrySingle *single = data;
  int x = *(const int *) a, y = *(const int *) b;
  GantryMinutes difference = single->work[x] - single->work[y];

  if (difference == 0)
    difference = single->due[x] - single->due[y];
  return (difference > 0) - (difference < 0);
}

/* Orders @count jobs of equal work, given by due date, so that the most are on time. Those are
 * taken from the latest due dates, which leaves the most room for others to be on time. The rest
 * follow with their latest first. */
static void
break_tie (const GantrySingle *single, int *jobs, int count, GantryMinutes start)
{
  g_autofree int *by_due = g_memdup2 (jobs, count * sizeof (int));
  int on_time = 0;

  for (int i = 0; i < count; i++)
    on_time += start + (on_time + 1) * single->work[jobs[i]] <= single->due[jobs[i]];
  for (int i = 0; i < count; i++)
    jobs[i] = i < on_time ? by_due[count - on_time + i] : by_due[count - 1 - i];
}

/* The fewest tardy jobs among the schedules of least flowtime (Chen and Bulfin, 1993). */
static int *
sort_by_adjusted_spt (const GantrySingle *single)
{
  int *jobs = gantry_single_sort (single, single->work);
  GantryMinutes time = single->start;

  g_qsort_with_data (jobs, single->n, sizeof (int), compare_work_then_due, (gpointer) single);
  for (int first = 0, end = 0; first < single->n; first = end)
    {
      while (end < single->n && single->work[jobs[end]] == single->work[jobs[first]])
        end++;
      break_tie (single, jobs + first, end - first, time);
      time += (end - first) * single->work[jobs[first]];
    }
  return jobs;
}

GantryFlowtime *
gantry_flowtime_new (const GantryProblem *problem)
{
  GantryFlowtime *shop = g_new0 (GantryFlowtime, 1);
  GantrySingle *single = gantry_single_new (problem, GANTRY_OBJECTIVE_TARDY_JOBS);

  shop->single = single;
  shop->n = single->n;
  shop->origins = sort_by_adjusted_spt (single);
  shop->work = g_new (GantryMinutes, shop->n);
  shop->due = g_new (GantryMinutes, shop->n);
  shop->sequence = g_new (int, shop->n);
  shop->pool = g_new (guint64, shop->n / 64 + 1);
  for (int j = 0; j < shop->n; j++)
    {
      shop->work[j] = single->work[shop->origins[j]];
      shop->due[j] = single->due[shop->origins[j]] - single->start;
      shop->total_work += shop->work[j];
      shop->sequence[j] = j;
    }
  shop->by_due = gantry_single_sort (single, shop->due);
  return shop;
}

void
gantry_flowtime_free (GantryFlowtime *shop)
{
  gantry_single_free (shop->single);
  g_free (shop->work);
  g_free (shop->due);
  g_free (shop->by_due);
  g_free (shop->sequence);
  g_free (shop->origins);
  g_free (shop->pool);
  g_free (shop);
}

guint8 *
gantry_flowtime_new_early_set (const GantryFlowtime *shop)
{
  return g_new0 (guint8, MAX (shop->n, 1));
}

/* Fills the schedule from the back: of the jobs that may end there, the longest goes last. */
GantryTradeOff
gantry_flowtime_smith (GantryFlowtime *shop, const guint8 *early_set)
{
  const GantryMinutes *due = shop->due;
  const int *by_due = shop->by_due;
  const GantryMinutes *work = shop->work;
  int *sequence = shop->sequence;
  GantryMinutes time = shop->total_work;
  GantryTradeOff result = { 0 };
  int waiting = shop->n, position = shop->n - 1, n_shorter = shop->n;

  /* Behind the last due date there is nothing to choose. */
  while (n_shorter > 0 && time > due[by_due[waiting - 1]])
    if (!early_set[--n_shorter])
      {
        sequence[position--] = n_shorter;
        result.flowtime += time;
        result.tardy++;
        time -= work[n_shorter];
      }

  Pool pool = pool_new_outside (shop, early_set, n_shorter);

  for (; position >= 0; position--)
    {
      for (; waiting > 0 && due[by_due[waiting - 1]] >= time; waiting--)
        pool_add_if (&pool, by_due[waiting - 1], early_set[by_due[waiting - 1]]);

      int job = pool_take_longest (&pool);

      if (job < 0)
        return (GantryTradeOff){ shop->n, GANTRY_INFEASIBLE_SET };
      sequence[position] = job;
      result.flowtime += time;
      result.tardy += time > due[job];
      time -= work[job];
    }
  return result;
}

/* Adds jobs by due date, and when one is late drops the longest so far. */
int
gantry_flowtime_moore (GantryFlowtime *shop, GantryMinutes start, guint8 *early_set)
{
  Pool pool = pool_new_empty (shop);
  GantryMinutes time = start;
  int dropped = 0;

  for (int i = 0; i < shop->n; i++)
    {
      int job = shop->by_due[i];

      if (!early_set[job])
        continue;
      pool_add_if (&pool, job, TRUE);
      time += shop->work[job];
      if (time > shop->due[job])
        {
          int longest = pool_take_longest (&pool);

          early_set[longest] = FALSE;
          time -= shop->work[longest];
          dropped++;
        }
    }
  return dropped;
}

/* An early set is feasible just when its jobs are on time in order of due date. So a job can be
 * added when it is on time in that order, and no later job has less slack than its work. */
int
gantry_flowtime_list_additions (const GantryFlowtime *shop, const guint8 *early_set, int *jobs)
{
  GantryMinutes time = 0, slack = GANTRY_NEVER;
  int *fits = jobs;
  int count = 0;

  for (int j = 0; j < shop->n; j++)
    time += early_set[j] ? shop->work[j] : 0;
  for (int i = shop->n - 1; i >= 0; i--)
    {
      int job = shop->by_due[i];

      fits[job] = !early_set[job] && shop->work[job] <= MIN (slack, shop->due[job] - time);
      if (early_set[job])
        {
          slack = MIN (slack, shop->due[job] - time);
          time -= shop->work[job];
        }
    }
  for (int j = 0; j < shop->n; j++)
    if (fits[j])
      jobs[count++] = j;
  return count;
}

void
gantry_flowtime_read_on_time (const GantryFlowtime *shop, const int *sequence, guint8 *early_set)
{
  GantryMinutes time = 0;

  for (int i = 0; i < shop->n; i++)
    {
      time += shop->work[sequence[i]];
      early_set[sequence[i]] = time <= shop->due[sequence[i]];
    }
}

void
gantry_flowtime_offer (const GantryFlowtime *shop, GantryRun *run)
{
  g_autofree int *sequence = g_new (int, shop->n);

  for (int i = 0; i < shop->n; i++)
    sequence[i] = shop->origins[shop->sequence[i]];
  gantry_single_offer (shop->single, run, sequence, NULL);
}
