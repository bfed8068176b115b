/* Tabu search with path relinking (Peng, Lu and Cheng, 2015). A few elite plans are kept; a walk
 * from one halfway to another gives the start of each tabu search. Elites must keep a distance
 * from each other that shrinks to nothing over the stage (Constantino and Segura, 2022).
 *
 * Every thread has its own elites, and sends the others each plan that it finds. */

#include "solver/search/graph/searches.h"
#include "solver/search/graph/tabu.h"

#define MOST_ELITES 24

typedef struct
{
  int n_elites;
  int patience; /* A tabu search ends after so many moves without a gain. */
} Effort;

/* The choice of machines gains more from mixing plans than from long searches. */
static const Effort classic_effort = { 10, 12500 };
static const Effort flexible_effort = { MOST_ELITES, 1000 };

/* The distance to keep at first, as a share of that between unrelated plans. */
static const double FIRST_SPACING = 0.4;

/* How far a walk goes from one elite towards the other. */
static const double WALK_LOW = 0.3;
static const double WALK_HIGH = 0.5;

/* One block of memory, so that it can be sent. */
typedef struct
{
  GantryCost cost;
  int data[]; /* The order, each operation's machine, and its position there. */
} Elite;

typedef struct
{
  GantryThread *thread;
  GantryRandom *random;
  GantryGraph *graph;
  int n;
  gsize elite_size;
  Effort effort;

  int n_elites;
  Elite *elites[MOST_ELITES + 1];
  double spread; /* The mean distance between the first elites. */

  int *order;
  int *machines;
  int *goal_place;
} Pool;

static const int *
machines_of (const Pool *pool, const Elite *elite)
{
  return elite->data + pool->n;
}

static const int *
positions_of (const Pool *pool, const Elite *elite)
{
  return elite->data + 2 * pool->n;
}

static Elite *
elite_from_graph (const Pool *pool)
{
  const GantryGraph *graph = pool->graph;
  Elite *elite = g_malloc (pool->elite_size);
  int *positions = elite->data + 2 * pool->n;

  elite->cost = gantry_graph_cost (graph);
  memcpy (elite->data, graph->order, pool->n * sizeof (int));
  memcpy (elite->data + pool->n, graph->machine, pool->n * sizeof (int));
  for (int i = 0; i < pool->n; i++)
    {
      int previous = graph->before[graph->order[i]].machine;

      positions[graph->order[i]] = previous < pool->n ? positions[previous] + 1 : 0;
    }
  return elite;
}

/* About twice the number of moves between two plans. */
static int
distance (const Pool *pool, const Elite *a, const Elite *b)
{
  int sum = 0;

  for (int i = 0; i < pool->n; i++)
    sum += machines_of (pool, a)[i] != machines_of (pool, b)[i]
               ? 4
               : ABS (positions_of (pool, a)[i] - positions_of (pool, b)[i]);
  return sum;
}

static void
measure_spread (Pool *pool)
{
  for (int i = 1; i < pool->n_elites; i++)
    pool->spread +=
        (double) distance (pool, pool->elites[i - 1], pool->elites[i]) / (pool->n_elites - 1);
}

/* The worse of the two closest elites if they are too close, else the worst of all. The later one
 * wins a tie, so that the pool drifts. */
static int
choose_loser (const Pool *pool)
{
  Elite *const *elites = pool->elites;
  double spacing = FIRST_SPACING * pool->spread * (1 - gantry_thread_get_progress (pool->thread));
  int least = G_MAXINT, closest = 0, worst = 0;

  for (int i = 1; i < pool->n_elites; i++)
    {
      if (elites[i]->cost > elites[worst]->cost)
        worst = i;
      for (int k = 0; k < i; k++)
        {
          int apart = distance (pool, elites[i], elites[k]);

          if (apart < least)
            {
              least = apart;
              closest = elites[i]->cost > elites[k]->cost ? i : k;
            }
        }
    }
  return least <= spacing ? closest : worst;
}

/* Takes @elite over. */
static void
admit (Pool *pool, Elite *elite)
{
  pool->elites[pool->n_elites++] = elite;
  if (pool->n_elites == pool->effort.n_elites)
    measure_spread (pool);
  if (pool->n_elites <= pool->effort.n_elites)
    return;

  int loser = choose_loser (pool);

  g_free (pool->elites[loser]);
  pool->n_elites--;
  for (int i = loser; i < pool->n_elites; i++)
    pool->elites[i] = pool->elites[i + 1];
}

/* The quicker of two machines drawn. */
static int
draw_machine (Pool *pool, int node)
{
  int n_options = gantry_graph_count_options (pool->graph, node);

  if (n_options == 0)
    return GANTRY_NO_MACHINE;

  const GantryOption *options = gantry_graph_operation (pool->graph, node)->options;
  const GantryOption *a = &options[gantry_random_below (pool->random, n_options)];
  const GantryOption *b = &options[gantry_random_below (pool->random, n_options)];

  return a->work <= b->work ? a->machine : b->machine;
}

/* Jobs take turns at random. One that waits for another passes its turn on to that. */
static void
draw_plan (Pool *pool)
{
  const GantryGraph *graph = pool->graph;
  g_autofree int *next = g_new0 (int, graph->n_jobs);
  g_autofree int *turns = g_memdup2 (graph->job, pool->n * sizeof (int));

  for (int j = 0; j < graph->n_jobs; j++)
    next[j] = graph->jobs[j].first;
  gantry_random_shuffle (pool->random, turns, pool->n);
  for (int i = 0, turn = 0; i < pool->n; turn = (turn + 1) % pool->n)
    {
      int node = next[turns[turn]];

      if (node == graph->jobs[turns[turn]].end)
        continue;
      for (int link; graph->operation[node] < 0 && (link = graph->before[node].machine) < pool->n
                     && next[graph->job[link]] <= link;)
        node = next[graph->job[link]];
      next[graph->job[node]]++;
      pool->order[i++] = node;
      pool->machines[node] = draw_machine (pool, node);
    }
}

/* Swaps neighbours in the order that @goal has the other way round, until @n_steps of the swaps
 * have been on one machine. Both plans keep each job in order, so every plan on the way does. */
static void
walk_towards (Pool *pool, const Elite *goal, int n_steps)
{
  int *order = pool->order;
  gboolean apart = TRUE;
  guint64 coins = 0;

  for (int i = 0; i < pool->n; i++)
    pool->goal_place[goal->data[i]] = i;
  for (int pass = 0; apart && n_steps > 0; pass++)
    {
      apart = FALSE;
      for (int k = 0; k + 1 < pool->n; k++, coins >>= 1)
        {
          int i = pass % 2 ? k : pool->n - 2 - k;
          int a = order[i], b = order[i + 1];

          if (k % 64 == 0)
            coins = gantry_random_next (pool->random);
          if (pool->goal_place[a] < pool->goal_place[b])
            continue;
          apart = TRUE;
          if (coins & 1)
            {
              order[i] = b;
              order[i + 1] = a;
              n_steps -=
                  pool->machines[a] == pool->machines[b] && pool->machines[a] != GANTRY_NO_MACHINE;
            }
        }
      if (!gantry_thread_spend (pool->thread, pool->n / 4))
        return;
    }
}

static int
count_inversions (const Pool *pool, const Elite *goal)
{
  const GantryGraph *graph = pool->graph;
  int n = 0;

  for (int i = 0; i < pool->n; i++)
    pool->goal_place[goal->data[i]] = i;
  for (int a = 0; a < pool->n; a++)
    for (int b = graph->after[a].machine; b < pool->n && graph->machine[b] != GANTRY_NO_MACHINE;
         b = graph->after[b].machine)
      n += pool->goal_place[a] > pool->goal_place[b];
  return n;
}

static void
relink (Pool *pool)
{
  int first = gantry_random_below (pool->random, pool->n_elites);
  int second =
      (first + gantry_random_between (pool->random, 1, pool->n_elites - 1)) % pool->n_elites;
  const Elite *from = pool->elites[first], *goal = pool->elites[second];
  double share = WALK_LOW + (WALK_HIGH - WALK_LOW) * gantry_random_unit (pool->random);

  memcpy (pool->order, from->data, pool->n * sizeof (int));
  for (int i = 0; i < pool->n; i++)
    pool->machines[i] =
        machines_of (pool, gantry_random_unit (pool->random) < share ? goal : from)[i];
  gantry_graph_load (pool->graph, pool->order, pool->machines);
  walk_towards (pool, goal, share * count_inversions (pool, goal));
}

static void
admit_received (Pool *pool)
{
  GBytes *message;
  gsize size;

  while ((message = gantry_thread_receive (pool->thread)) != NULL)
    admit (pool, g_bytes_unref_to_data (message, &size));
}

void
gantry_graph_relink (GantryThread *thread)
{
  g_autoptr (GantryGraph) graph =
      gantry_graph_new (gantry_thread_get_scope (thread), gantry_thread_get_best (thread));
  g_autoptr (GantryTabu) tabu = gantry_tabu_new (thread, graph);
  g_autofree int *order = g_new (int, graph->n);
  g_autofree int *machines = g_new (int, graph->n);
  g_autofree int *goal_place = g_new (int, graph->n);
  Pool pool = {
    .thread = thread,
    .random = gantry_thread_get_random (thread),
    .graph = graph,
    .n = graph->n,
    .elite_size = sizeof (Elite) + 3 * sizeof (int) * graph->n,
    .effort = graph->flexible ? flexible_effort : classic_effort,
    .order = order,
    .machines = machines,
    .goal_place = goal_place,
  };

  while (gantry_thread_spend (thread, graph->n))
    {
      if (pool.n_elites < pool.effort.n_elites)
        draw_plan (&pool);
      else
        relink (&pool);
      if (pool.n_elites == 0 && gantry_thread_get_index (thread) == 0)
        gantry_graph_load_plan (graph, gantry_thread_get_best (thread));
      else
        gantry_graph_load (graph, order, machines);
      gantry_tabu_improve (tabu, pool.effort.patience);

      Elite *elite = elite_from_graph (&pool);

      if (elite->cost < GANTRY_GRAPH_FAR)
        gantry_thread_note (thread, elite->cost);
      gantry_thread_send (thread, elite, pool.elite_size);
      admit (&pool, elite);
      admit_received (&pool);
    }
  for (int i = 0; i < pool.n_elites; i++)
    g_free (pool.elites[i]);
}
