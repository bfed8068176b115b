#include "solver/search/shop/slack.h"

#include "model/plan/alone.h"
#include "solver/bounds/bounds.h"

#define MOST_STRETCHES 4096

/* High enough to keep other operations out of a pin's way. */
static const double PIN_PRICE = 1000;

/* A time after which each minute has a price. It is tight when the operation is what holds up
 * whatever set the limit. */
typedef struct
{
  GantryMinutes time;
  double price;
  gboolean tight;
} Limit;

static const Limit no_limit = { GANTRY_NEVER, 0, FALSE };

GantrySlackTable *
gantry_slack_table_new (GantrySchedule *schedule)
{
  GantrySlackTable *table = g_new0 (GantrySlackTable, 1);
  int n_machines = MAX (schedule->problem->n_machines, 1);

  table->schedule = schedule;
  table->slacks = g_new0 (GantrySlack, schedule->n_nodes);
  table->critical = g_new (int, schedule->scope->n_movable);
  table->alone = gantry_problem_time_alone (schedule->problem, NULL, NULL);
  table->costly_jobs = g_new (int, schedule->problem->n_jobs);
  table->chances = g_new (double, schedule->problem->n_jobs);
  table->n_stretches = CLAMP (2 * schedule->scope->n_movable / n_machines, 1, MOST_STRETCHES);
  table->bookmarks = g_new (int, n_machines * table->n_stretches);
  return table;
}

void
gantry_slack_table_free (GantrySlackTable *table)
{
  g_free (table->slacks);
  g_free (table->critical);
  g_free (table->alone);
  g_free (table->costly_jobs);
  g_free (table->chances);
  g_free (table->bookmarks);
  g_free (table);
}

/* Prices add up only along tight arcs. These form a forest, so no job is counted twice. */
static inline Limit
join (Limit a, Limit b)
{
  if (a.time == b.time)
    return (Limit){ a.time, a.tight && b.tight ? a.price + b.price : MAX (a.price, b.price),
                    a.tight || b.tight };
  return a.time < b.time ? a : b;
}

static Limit
completion_limit (const GantryEnergy *energy, int job, GantryMinutes completion)
{
  const GantryJobEnergy *terms = &energy->jobs[job];
  double late = terms->late + (completion > terms->due ? 0 : terms->tardy / energy->mean_work);
  Limit limit = no_limit;

  if (late > 0)
    limit = (Limit){ MAX (terms->due, completion), late, TRUE };
  if (terms->over > 0)
    limit = join (limit, (Limit){ MAX (terms->ceiling, completion), terms->over, TRUE });
  if (energy->aimed_flow > 0)
    limit = join (limit, (Limit){ completion, energy->aimed_flow, TRUE });
  return limit;
}

static inline Limit
start_limit (const GantrySlackTable *table, int successor, GantryMinutes arrival)
{
  const GantrySlack *slack = &table->slacks[successor];

  return (Limit){ MAX (slack->start_by, arrival), slack->price,
                  !gantry_schedule_queues (table->schedule, successor) };
}

/* When the job must leave @operation, its wait included. */
static inline Limit
job_limit (const GantrySlackTable *table, int operation)
{
  const GantrySchedule *schedule = table->schedule;
  const GantryNodeData *step = &schedule->steps[operation];
  GantryMinutes leaves = gantry_schedule_leaves (schedule, operation);

  if (!step->last)
    return start_limit (table, operation + 1, leaves);

  const GantryProblemJob *job = &schedule->problem->jobs[step->job];
  Limit limit = completion_limit (schedule->energy, step->job, leaves);

  for (int i = 0; step->linked && i < job->n_followers; i++)
    if (!gantry_scope_job_is_fixed (schedule->scope, job->followers[i]))
      limit =
          join (limit, start_limit (table, schedule->scope->jobs[job->followers[i]].first, leaves));
  return limit;
}

/* In worked minutes. */
static inline Limit
machine_limit (const GantrySlackTable *table, const GantryNode *node)
{
  const GantryNode *next = &table->schedule->nodes[node->next];
  const GantrySlack *slack = &table->slacks[node->next];
  GantryMinutes needs = next->work + next->setup;

  if (slack->price == 0)
    return no_limit;
  return (Limit){ MAX (slack->latest, next->worked) - needs, slack->price,
                  next->worked - needs == node->worked };
}

static inline void
assess (GantrySlackTable *table, int operation)
{
  const GantrySchedule *schedule = table->schedule;
  const GantryNode *node = &schedule->nodes[operation];
  const GantryNodeData *step = &schedule->steps[operation];
  GantrySlack *slack = &table->slacks[operation];
  Limit limit = job_limit (table, operation);

  limit.time -= limit.price > 0 ? step->wait : 0;
  if (step->pinned)
    limit = join (limit, (Limit){ node->end,
                                  node->start == node->hold ? PIN_PRICE : GANTRY_PIN_DELAY_ENERGY,
                                  FALSE });
  slack->end_by = limit.time;
  slack->job_price = limit.price;
  slack->start_by = limit.time - node->work;
  slack->latest = limit.time;

  if (node->machine != GANTRY_NO_MACHINE)
    {
      const GantryTimeline *timeline = schedule->problem->machines[node->machine].timeline;

      if (limit.price > 0)
        limit.time = gantry_timeline_worked (timeline, limit.time);
      limit = join (limit, machine_limit (table, node));
      slack->latest = limit.time > node->worked ? limit.time : 0;
      slack->start_by = limit.price > 0
                            ? gantry_timeline_opens (timeline, MAX (limit.time - node->work, 0))
                            : GANTRY_NEVER;
      if (slack->latest == 0 && limit.price > 0)
        table->critical[table->n_critical++] = operation;
    }
  slack->price = limit.price;
}

static void
set_bookmarks (GantrySlackTable *table)
{
  const GantrySchedule *schedule = table->schedule;
  const GantryNode *nodes = schedule->nodes;
  GantryMinutes last_start = nodes[schedule->by_rank[schedule->scope->n_movable - 1]].start;

  table->stretch_shift = 0;
  while (last_start >> table->stretch_shift >= table->n_stretches)
    table->stretch_shift++;

  for (int m = 0; m < schedule->problem->n_machines; m++)
    {
      int anchor = gantry_schedule_anchor (schedule, m);
      int node = nodes[anchor].next;

      for (gint64 i = 0; i < table->n_stretches; i++)
        {
          while (nodes[node].next != anchor && nodes[node].end <= i << table->stretch_shift)
            node = nodes[node].next;
          table->bookmarks[m * table->n_stretches + i] = node;
        }
    }
}

static void
list_costly_jobs (GantrySlackTable *table)
{
  const GantrySchedule *schedule = table->schedule;
  double guiding_flow = schedule->energy->flow - schedule->energy->aimed_flow;
  double sum = 0;

  table->n_costly_jobs = 0;
  for (int j = 0; j < schedule->problem->n_jobs; j++)
    {
      if (gantry_scope_job_is_fixed (schedule->scope, j))
        continue;

      GantryMinutes completion =
          gantry_schedule_leaves (schedule, schedule->problem->jobs[j].end - 1);
      double excess = gantry_energy_of_job (schedule->energy, j, completion)
                      - gantry_energy_of_job (schedule->energy, j, table->alone[j])
                      - guiding_flow * (completion - table->alone[j]);

      if (excess > 1e-3)
        {
          sum += excess;
          table->costly_jobs[table->n_costly_jobs] = j;
          table->chances[table->n_costly_jobs++] = sum;
        }
    }
}

int
gantry_slack_table_draw_costly_job (const GantrySlackTable *table, GantryRandom *random)
{
  int low = 0, high = table->n_costly_jobs - 1;

  if (high < 0)
    return -1;

  double drawn = gantry_random_unit (random) * table->chances[high];

  while (low < high)
    {
      int middle = (low + high) / 2;

      if (table->chances[middle] > drawn)
        high = middle;
      else
        low = middle + 1;
    }
  return table->costly_jobs[low];
}

void
gantry_slack_table_refresh (GantrySlackTable *table)
{
  GantrySchedule *schedule = table->schedule;

  gantry_schedule_sort (schedule);
  table->n_critical = 0;
  for (int rank = schedule->scope->n_movable - 1; rank >= 0; rank--)
    assess (table, schedule->by_rank[rank]);
  set_bookmarks (table);
  list_costly_jobs (table);
  schedule->work += 2 * schedule->scope->n_movable + schedule->problem->n_machines;
}

int
gantry_slack_table_find (const GantrySlackTable *table, int machine, GantryMinutes time)
{
  const GantryNode *nodes = table->schedule->nodes;
  const int *bookmarks = &table->bookmarks[machine * table->n_stretches];
  int anchor = gantry_schedule_anchor (table->schedule, machine);
  int stretch = CLAMP (time >> table->stretch_shift, 0, table->n_stretches - 1);

  while (stretch >= 0 && nodes[bookmarks[stretch]].machine != machine)
    stretch--;

  int node = stretch >= 0 ? bookmarks[stretch] : nodes[anchor].next;

  while (node != anchor && nodes[node].end <= time)
    node = nodes[node].next;
  while (nodes[node].previous != anchor && nodes[nodes[node].previous].end > time)
    node = nodes[node].previous;
  return node;
}
