/* Each move takes an operation on one critical path to either end of its block, an end of a block
 * into it (Zhang, Li, Guan and Rao, 2007), or a critical operation to another machine (Mastrolilli
 * and Gambardella, 2000). Moves are estimated from ends and tails (Balas and Vazacopoulos, 1998),
 * and only the chosen one is timed. To undo an order that a recent move made is tabu. */

#include "config.h"

#include "solver/search/jobshop/tabu.h"

/* For how many moves an order, or a machine, stays tabu. */
static const int LEAST_TENURE = 4;
static const int TENURE_RANGE = 10;
static const int LEAST_MACHINE_TENURE = 5;
static const int MACHINE_TENURE_RANGE = 20;

/* What a minute of extra work on the machines counts, in quarters of a minute of the estimate. */
static const int WORK_PRICE = 1;

/* A gain is reported this many moves after it was made, unless another follows. */
#define REPORT_DELAY 200

typedef struct
{
  int operation;
  int machine;
  int previous;
} Move;

/* The best of the moves seen so far, drawn evenly from those that tie. */
typedef struct
{
  Move move;
  gint64 value;
  int n_ties;
} Choice;

/* The longest paths through operations that follow each other on a machine. A path enters either
 * from the machine or from a job, and leaves likewise. */
typedef struct
{
  int work;    /* From the machine, to the machine. */
  int end;     /* From a job, to the machine. */
  int tail;    /* From the machine, to a job. */
  int longest; /* From a job, to a job. */
} Row;

struct _GantryTabu
{
  GantryThread *thread;
  GantryRandom *random;
  GantryGraph *graph;
  gboolean flexible;

  /* The move until which an operation may not go ahead of a job, or back to one of its options. */
  guint32 now;
  guint32 *order_bans;
  guint32 *option_bans;
  int *first_option;

  int n_critical;
  int *path;
  Row *rows; /* Each operation of the path on its own. */
  int n_blocks;
  int *block_ends; /* Places in the path, behind a first 0. */
  Choice allowed;
  Choice banned;
  int work;

  int best;
  int *best_order;
  int *best_machines;
};

GantryTabu *
gantry_tabu_new (GantryThread *thread, GantryGraph *graph)
{
  const GantryProblem *problem = graph->problem;
  GantryTabu *tabu = g_new0 (GantryTabu, 1);

  tabu->thread = thread;
  tabu->random = gantry_thread_get_random (thread);
  tabu->graph = graph;
  tabu->flexible = (problem->features & GANTRY_FEATURE_ALTERNATIVES) != 0;
  tabu->first_option = g_new0 (int, graph->n + 1);
  for (int i = 0; i < graph->n; i++)
    tabu->first_option[i + 1] = tabu->first_option[i] + problem->operations[i].n_options;
  tabu->order_bans = g_new (guint32, graph->n * problem->n_jobs);
  tabu->option_bans = g_new (guint32, tabu->first_option[graph->n]);
  tabu->path = g_new (int, graph->n);
  tabu->rows = g_new (Row, graph->n);
  tabu->block_ends = g_new0 (int, graph->n + 2);
  tabu->best_order = g_new (int, graph->n);
  tabu->best_machines = g_new (int, graph->n);
  return tabu;
}

void
gantry_tabu_free (GantryTabu *tabu)
{
  g_free (tabu->first_option);
  g_free (tabu->order_bans);
  g_free (tabu->option_bans);
  g_free (tabu->path);
  g_free (tabu->rows);
  g_free (tabu->block_ends);
  g_free (tabu->best_order);
  g_free (tabu->best_machines);
  g_free (tabu);
}

static inline guint32 *
order_ban (const GantryTabu *tabu, int first, int second)
{
  return &tabu->order_bans[first * tabu->graph->problem->n_jobs + tabu->graph->job[second]];
}

/* Follows a longest path from its start, and forks at random. */
static void
find_critical_path (GantryTabu *tabu, int length)
{
  const GantryGraph *graph = tabu->graph;
  int first = graph->n + graph->problem->n_machines;
  int node = 0, n_starts = 0, n = 0;

  for (int anchor = first; anchor < first + graph->problem->n_jobs; anchor++)
    if (graph->end[anchor] + graph->tail[graph->after[anchor].job] == length
        && (n_starts++ == 0 || gantry_random_below (tabu->random, n_starts) == 0))
      node = graph->after[anchor].job;

  const GantryArcs *before = graph->before, *after = graph->after;
  const int *end = graph->end, *tail = graph->tail, *work = graph->work;
  int *path = tabu->path, *block_ends = tabu->block_ends;
  Row *rows = tabu->rows;
  int n_operations = graph->n, n_blocks = 0;

  for (guint64 coins = gantry_random_next (tabu->random); node < n_operations;)
    {
      GantryArcs next = after[node];
      int own = work[node], head = end[before[node].job], rest = tail[next.job];
      int stays = tail[next.machine] + (int) ((coins >> (n & 63)) & 1) > rest;

      path[n] = node;
      rows[n++] = (Row){ own, head + own, own + rest, head + own + rest };
      block_ends[n_blocks + 1] = n;
      n_blocks += !stays | (next.machine >= n_operations);
      node = next.job ^ ((next.job ^ next.machine) & -stays);
    }
  tabu->n_critical = n;
  tabu->n_blocks = n_blocks;
}

/* Without a price on @extra_work, a flexible shop drifts towards slow machines until all are full.
 */
static inline void
consider (GantryTabu *tabu, Move move, int estimate, int extra_work, gboolean banned)
{
  Choice *choice = &tabu->allowed;
  gint64 value = (gint64) estimate * 4 + (gint64) WORK_PRICE * extra_work;

  if (banned && estimate >= tabu->best)
    {
      if (choice->n_ties > 0)
        return;
      choice = &tabu->banned;
      value = 0;
    }
  if (value < choice->value)
    *choice = (Choice){ move, value, 1 };
  else if (value == choice->value && gantry_random_below (tabu->random, ++choice->n_ties) == 0)
    choice->move = move;
}

static inline gboolean
may_lead_to (const GantryGraph *graph, int from, int to)
{
  return graph->tail[from] - graph->work[from] >= graph->tail[to]
             ? gantry_graph_may_lead_to (graph, from, to)
             : from == to;
}

/* The first of the @n @operations goes behind the last. */
static void
offer_later (GantryTabu *tabu, const int *operations, int n, int estimate)
{
  const GantryGraph *graph = tabu->graph;
  int moved = operations[0], last = operations[n - 1];
  gboolean banned = FALSE;

  if (may_lead_to (graph, graph->after[moved].job, last))
    return;
  for (int i = 1; i < n; i++)
    banned |= *order_ban (tabu, operations[i], moved) > tabu->now;
  consider (tabu, (Move){ moved, graph->machine[moved], last }, estimate, 0, banned);
}

/* The last of the @n @operations goes ahead of the first. */
static void
offer_earlier (GantryTabu *tabu, const int *operations, int n, int estimate)
{
  const GantryGraph *graph = tabu->graph;
  int moved = operations[n - 1], previous = graph->before[operations[0]].machine;
  gboolean banned = FALSE;

  if (may_lead_to (graph, operations[0], graph->before[moved].job))
    return;
  for (int i = 0; i < n - 1; i++)
    banned |= *order_ban (tabu, moved, operations[i]) > tabu->now;
  consider (tabu, (Move){ moved, graph->machine[moved], previous }, estimate, 0, banned);
}

static inline Row
join (Row a, Row b)
{
  return (Row){ a.work + b.work, MAX (a.end + b.work, b.end), MAX (a.tail, a.work + b.tail),
                MAX (MAX (a.longest, b.longest), a.end + b.tail) };
}

/* The longest path through @row, on a machine that is free from @end and has @tail to follow. */
static inline int
longest_through (int end, Row row, int tail)
{
  return MAX (MAX (row.longest, end + row.tail), MAX (row.end, end + row.work) + tail);
}

static inline gboolean
is_promising (const GantryTabu *tabu, int estimate)
{
  return (gint64) estimate * 4 <= tabu->allowed.value;
}

/* The moves that give a block of @n a new first operation. Each is estimated in constant time. */
static inline void
try_front (GantryTabu *tabu, const int *block, const Row *rows, int n)
{
  const GantryGraph *graph = tabu->graph;
  int end = graph->end[graph->before[block[0]].machine];
  Row passed = { 0 }, ahead = rows[0];

  for (int i = 1; i < n; i++)
    {
      int tail = graph->tail[graph->after[block[i]].machine];

      passed = join (passed, rows[i]);

      int later = longest_through (end, join (passed, rows[0]), tail);
      int earlier = longest_through (end, join (rows[i], ahead), tail);

      if (is_promising (tabu, later))
        offer_later (tabu, block, i + 1, later);
      if (is_promising (tabu, earlier) & (i > 1))
        offer_earlier (tabu, block, i + 1, earlier);
      ahead = join (ahead, rows[i]);
    }
}

/* The same for a new last operation. */
static inline void
try_back (GantryTabu *tabu, const int *block, const Row *rows, int n)
{
  const GantryGraph *graph = tabu->graph;
  int tail = graph->tail[graph->after[block[n - 1]].machine];
  Row passed = { 0 }, behind = rows[n - 1];

  for (int i = n - 2; i >= 0; i--)
    {
      int end = graph->end[graph->before[block[i]].machine];

      passed = join (rows[i], passed);

      int later = longest_through (end, join (behind, rows[i]), tail);
      int earlier = longest_through (end, join (rows[n - 1], passed), tail);

      if (is_promising (tabu, later))
        offer_later (tabu, block + i, n - i, later);
      if (is_promising (tabu, earlier) & (i < n - 2))
        offer_earlier (tabu, block + i, n - i, earlier);
      behind = join (rows[i], behind);
    }
}

/* Only a new first or last operation can shorten the path through a block, and not even that where
 * the block starts at 0 or ends the plan. */
static inline void
try_block (GantryTabu *tabu, const int *block, const Row *rows, int n)
{
  int front = gantry_graph_start (tabu->graph, block[0]) > 0;

  if (front)
    try_front (tabu, block, rows, n);
  if (tabu->graph->tail[block[n - 1]] > rows[n - 1].work)
    try_back (tabu, block + front, rows + front, n - front);
}

/* Finds the best place for @operation by another option. Along a machine ends rise and tails fall,
 * so it lies between the last that ends before the job arrives and the first with a short tail. */
static void
try_option (GantryTabu *tabu, int operation, const GantryOption *option, gboolean banned)
{
  const GantryGraph *graph = tabu->graph;
  const int *end = graph->end, *tail = graph->tail;
  int ahead = graph->before[operation].job, behind = graph->after[operation].job;
  int previous = gantry_graph_anchor (graph, option->machine);
  int next = graph->after[previous].machine;
  int work = option->work;

  if ((gint64) (end[ahead] + work + tail[behind]) * 4
          + (gint64) WORK_PRICE * (work - graph->work[operation])
      > tabu->allowed.value)
    return;

  for (; next < graph->n && end[next] <= end[ahead]; next = graph->after[next].machine)
    {
      previous = next;
      tabu->work++;
    }
  while (!may_lead_to (graph, behind, previous))
    {
      int estimate = MAX (end[ahead], end[previous]) + work + MAX (tail[behind], tail[next]);

      consider (tabu, (Move){ operation, option->machine, previous }, estimate,
                work - graph->work[operation], banned);
      tabu->work += 4;
      if (next >= graph->n || tail[next] <= tail[behind])
        break;
      previous = next;
      next = graph->after[next].machine;
    }
}

static void
try_other_machines (GantryTabu *tabu, int operation)
{
  const GantryOperation *data = &tabu->graph->problem->operations[operation];
  const guint32 *bans = &tabu->option_bans[tabu->first_option[operation]];

  for (int i = 0; i < data->n_options; i++)
    if (data->options[i].machine != tabu->graph->machine[operation])
      try_option (tabu, operation, &data->options[i], bans[i] > tabu->now);
}

/* FALSE when there is none. */
static gboolean
choose_move (GantryTabu *tabu, int length, Move *move)
{
  const int *path = tabu->path;

  find_critical_path (tabu, length);
  tabu->allowed = tabu->banned = (Choice){ .value = G_MAXINT64 };
  for (int i = 0; i < tabu->n_blocks; i++)
    {
      int first = tabu->block_ends[i], n = tabu->block_ends[i + 1] - first;

      if (n > 1)
        try_block (tabu, path + first, tabu->rows + first, n);
    }
  tabu->work += 6 * tabu->n_critical;
  for (int i = 0; tabu->flexible && i < tabu->n_critical; i++)
    try_other_machines (tabu, path[i]);

  *move = tabu->allowed.n_ties > 0 ? tabu->allowed.move : tabu->banned.move;
  return tabu->allowed.n_ties + tabu->banned.n_ties > 0;
}

static void
ban_return (GantryTabu *tabu, Move move)
{
  const GantryGraph *graph = tabu->graph;
  const GantryOperation *data = &graph->problem->operations[move.operation];
  int moved = move.operation;
  guint32 until = tabu->now + LEAST_TENURE + gantry_random_below (tabu->random, TENURE_RANGE);

  if (move.machine != graph->machine[moved])
    {
      until = tabu->now + LEAST_MACHINE_TENURE
              + gantry_random_below (tabu->random, MACHINE_TENURE_RANGE);
      for (int i = 0; i < data->n_options; i++)
        if (data->options[i].machine == graph->machine[moved])
          tabu->option_bans[tabu->first_option[moved] + i] = until;
    }
  else if (move.previous < graph->n && graph->place[move.previous] > graph->place[moved])
    for (int node = move.previous; node != moved; node = graph->before[node].machine)
      *order_ban (tabu, moved, node) = until;
  else
    for (int node = graph->after[move.previous].machine; node != moved;
         node = graph->after[node].machine)
      *order_ban (tabu, node, moved) = until;
}

static void
keep_best (GantryTabu *tabu, int length)
{
  tabu->best = length;
  memcpy (tabu->best_order, tabu->graph->order, tabu->graph->n * sizeof (int));
  memcpy (tabu->best_machines, tabu->graph->machine, tabu->graph->n * sizeof (int));
}

static void
report_gain (GantryTabu *tabu)
{
  GantryObjective objective = gantry_thread_get_scope (tabu->thread)->objective;

  if (tabu->best + tabu->graph->offset < gantry_thread_get_best (tabu->thread)->costs[objective])
    gantry_thread_report (tabu->thread, tabu->best_order, tabu->best_machines, NULL);
}

void
gantry_tabu_improve (GantryTabu *tabu, int patience)
{
  GantryGraph *graph = tabu->graph;
  int length = gantry_graph_longest_path (graph);
  Move move;

  memset (tabu->order_bans, 0, (gsize) graph->n * graph->problem->n_jobs * sizeof (guint32));
  memset (tabu->option_bans, 0, tabu->first_option[graph->n] * sizeof (guint32));
  tabu->now = 0;
  keep_best (tabu, length);

  for (int idle = 0; idle < patience && choose_move (tabu, length, &move); idle++)
    {
      ban_return (tabu, move);
      tabu->now++;

      GantryReach reach = gantry_graph_move (graph, move.operation, move.machine, move.previous);

      gantry_graph_update (graph, reach);
      if (GANTRY_SELF_CHECK)
        gantry_graph_verify (graph, TRUE);

      length = gantry_graph_longest_path (graph);
      if (length < tabu->best)
        {
          keep_best (tabu, length);
          idle = 0;
        }
      if (idle == REPORT_DELAY)
        report_gain (tabu);

      int work = (graph->n + 2 * tabu->work) / 8 + 10;

      tabu->work = 0;
      if (!gantry_thread_spend (tabu->thread, work))
        break;
    }
  report_gain (tabu);
  gantry_graph_load (graph, tabu->best_order, tabu->best_machines);
}
