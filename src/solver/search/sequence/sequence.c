/* Iterated local search inside a small population. Each episode starts from a child of two good
 * sequences, and kicks and repairs it until that stops paying. */

#include "solver/search/sequence/sequence.h"

#include <string.h>

#include "solver/search/sequence/descent.h"

/* The lists of successors take time that grows with the square of this. */
#define MAX_JOBS 5000

#define LONGEST_STRETCH 20
#define MOST_SWAPS 4

/* A population starts afresh after so many generations without a better member. */
#define STALLED_GENERATIONS 5

/* Beyond this many jobs a population would hardly fill, so episodes grow longer instead. */
#define BREEDING_JOBS 100

typedef struct
{
  int population;
  double patience;      /* The kicks in vain that end an episode, for each job. */
  double accepted_loss; /* At most, as a share of the typical loss from a kick. */
  double swap_share;    /* Of the kicks. */
} Tactics;

/* Setups make for a rugged landscape, which rewards long episodes. Without them an episode soon
 * finds the bottom of its valley, and crossing does more. */
static const Tactics with_setups = { 20, 5, 0.3, 0 };
static const Tactics without_setups = { 30, 0.3, 0, 0.2 };

typedef struct
{
  GantryCost cost;
  int jobs[];
} Member;

typedef struct
{
  const Tactics *tactics;
  GantryThread *thread;
  GantryRandom *random;
  GantryPermutation *permutation;
  GantryDescent *descent;
  GPtrArray *population; /* Member */
  Member *current;
  Member *best; /* Of the episode. */
  GantryCost reported;
  GantryCost offset; /* From a permutation's cost to its plan's. */
} Search;

static gsize
member_size (const Search *search)
{
  return sizeof (Member) + search->permutation->n * sizeof (int);
}

static void
take (const Search *search, Member *member)
{
  member->cost = search->permutation->cost;
  memcpy (member->jobs, search->permutation->jobs, search->permutation->n * sizeof (int));
}

static void
report (Search *search)
{
  const GantryPermutation *permutation = search->permutation;
  const GantrySingle *single = permutation->single;

  if (permutation->cost >= search->reported)
    return;

  g_autofree int *order = g_new (int, permutation->n);
  g_autofree GantryMinutes *starts =
      permutation->may_pause ? g_new0 (GantryMinutes, single->problem->n_operations) : NULL;

  for (int p = 0; p < permutation->n; p++)
    {
      order[p] = single->operation[permutation->jobs[p]];
      if (starts != NULL)
        starts[order[p]] = permutation->places[p].begin;
    }
  search->reported = permutation->cost;
  gantry_thread_report (search->thread, order, NULL, starts);
}

/* Keeps all setups but three. */
static void
exchange_stretches (Search *search)
{
  GantryRandom *random = search->random;
  int n = search->permutation->n;
  int longest = gantry_random_between (random, 1, MIN (LONGEST_STRETCH, n / 2));
  int a = gantry_random_between (random, 1, longest);
  int b = gantry_random_between (random, 1, longest);
  int first = gantry_random_between (random, 0, n - a - b);

  gantry_descent_exchange (search->descent,
                           (GantryExchange){ first, first + a, first + a, first + a + b });
}

static void
swap_jobs (Search *search)
{
  int n = search->permutation->n;
  int low = gantry_random_below (search->random, n - 1);
  int high = gantry_random_between (search->random, low + 1, n - 1);

  gantry_descent_exchange (search->descent, (GantryExchange){ low, low + 1, high, high + 1 });
}

static void
kick (Search *search)
{
  if (gantry_random_unit (search->random) >= search->tactics->swap_share)
    exchange_stretches (search);
  else
    for (int k = gantry_random_between (search->random, 2, MOST_SWAPS); k > 0; k--)
      swap_jobs (search);
}

static gboolean
run_episode (Search *search)
{
  GantryPermutation *permutation = search->permutation;
  gboolean more = gantry_descent_finish (search->descent);
  double patience =
      search->tactics->patience * permutation->n * MAX (permutation->n / BREEDING_JOBS, 1);
  double typical_loss = 0;

  take (search, search->current);
  take (search, search->best);
  report (search);
  for (int stalled = 0; more && stalled < patience; stalled++)
    {
      kick (search);
      more = gantry_descent_repair (search->descent);
      if (more && permutation->cost < search->best->cost)
        more = gantry_descent_finish (search->descent);
      if (permutation->cost < search->best->cost)
        {
          take (search, search->best);
          report (search);
          stalled = 0;
        }

      double loss = (double) (permutation->cost - search->current->cost);

      if (loss > 0)
        typical_loss +=
            typical_loss == 0 ? loss : (MIN (loss, 2 * typical_loss) - typical_loss) / 32;
      if (loss
          <= search->tactics->accepted_loss * typical_loss * gantry_random_unit (search->random))
        take (search, search->current);
      else
        gantry_permutation_set (permutation, search->current->jobs);
      gantry_thread_note (search->thread, permutation->cost + search->offset);
    }
  return more;
}

static void
enlist (Search *search, const Member *member)
{
  GPtrArray *population = search->population;
  guint worst = 0;

  for (guint i = 0; i < population->len; i++)
    {
      const Member *other = population->pdata[i];

      if (other->cost == member->cost)
        return;
      if (other->cost > ((const Member *) population->pdata[worst])->cost)
        worst = i;
    }
  if ((int) population->len < search->tactics->population)
    g_ptr_array_add (population, g_memdup2 (member, member_size (search)));
  else if (member->cost < ((const Member *) population->pdata[worst])->cost)
    memcpy (population->pdata[worst], member, member_size (search));
}

/* The linear order crossover: a stretch of one parent stays in place, and the other jobs fill the
 * rest in the other parent's order. */
static void
cross (const Search *search, const Member *a, const Member *b, int *child)
{
  int n = search->permutation->n;
  int length = gantry_random_between (search->random, n / 4, 3 * n / 4);
  int from = gantry_random_between (search->random, 0, n - length);
  g_autofree gboolean *kept = g_new0 (gboolean, n);
  int next = 0;

  for (int p = from; p < from + length; p++)
    {
      child[p] = a->jobs[p];
      kept[child[p]] = TRUE;
    }
  for (int p = 0; p < n; p++)
    if (!kept[b->jobs[p]])
      {
        next += next == from ? length : 0;
        child[next++] = b->jobs[p];
      }
}

static void
breed (Search *search)
{
  GPtrArray *population = search->population;
  int size = search->tactics->population;
  int *child = search->current->jobs;

  if ((int) population->len < size)
    gantry_random_shuffle (search->random, child, search->permutation->n);
  else
    {
      int a = gantry_random_below (search->random, size);
      int b = (a + gantry_random_between (search->random, 1, size - 1)) % size;

      cross (search, population->pdata[a], population->pdata[b], child);
    }
  gantry_permutation_set (search->permutation, child);
}

static void
search_sequences (GantryThread *thread)
{
  const GantryScope *scope = gantry_thread_get_scope (thread);
  g_autoptr (GantrySingle) single = gantry_single_new (scope->problem, scope->objective);
  g_autoptr (GantryPermutation) permutation = gantry_permutation_new (single, scope->may_idle);
  g_autoptr (GantryDescent) descent = gantry_descent_new (permutation, thread);
  g_autoptr (GPtrArray) population = g_ptr_array_new_with_free_func (g_free);
  const GantryPlan *first = gantry_thread_get_best (thread);
  g_autofree int *start = gantry_single_read_plan (single, first);
  const Tactics *tactics = single->has_setups ? &with_setups : &without_setups;
  Search search = { tactics,     thread,  gantry_thread_get_random (thread),
                    permutation, descent, population };
  g_autofree Member *current = search.current = g_malloc (member_size (&search));
  g_autofree Member *best = search.best = g_malloc (member_size (&search));
  GantryCost record = G_MAXINT64;
  int stalled = 0;

  search.reported = G_MAXINT64;
  gantry_permutation_set (permutation, start);
  search.offset = permutation->may_pause ? single->fixed_cost
                                         : first->costs[scope->objective] - permutation->cost;
  while (run_episode (&search))
    {
      enlist (&search, best);
      stalled = best->cost < record ? 0 : stalled + 1;
      record = MIN (record, best->cost);
      if (stalled > STALLED_GENERATIONS * tactics->population)
        {
          g_ptr_array_set_size (population, 0);
          record = G_MAXINT64;
        }
      breed (&search);
    }
}

GantrySearch
gantry_sequence_search_for (const GantryScope *scope)
{
  const GantryProblem *problem = scope->problem;

  if (scope->n_frozen > 0 || problem->n_open < 2 || problem->n_open > MAX_JOBS
      || !gantry_single_fits (problem, NULL)
      || !gantry_permutation_measures (problem, scope->objective))
    return NULL;
  return search_sequences;
}
