#include "config.h"

#include "solver/single/walk.h"

#include <glib/gi18n.h>
#include <math.h>

#include "solver/single/improve.h"

/* A temperature is cold when it accepts less than this share of moves (Johnson and others, 1989).
 */
#define COLD_ACCEPTANCE 0.02

/* Moves that are sampled to find the first temperature. */
#define TEMPERATURE_SAMPLES 200

/* A tabu search reports this many times in the moves that its patience allows. */
#define TABU_REPORTS 4

GantryWalk *
gantry_walk_new (GantrySingleSearch *search)
{
  const GantrySingle *single = search->single;
  GantryWalk *walk = g_new (GantryWalk, 1);
  int *jobs = g_memdup2 (search->best, single->n * sizeof (int));

  walk->search = search;
  walk->current = gantry_sequence_new (single, jobs, single->n, &search->effort);
  walk->random = gantry_random_new (gantry_run_get_settings (search->run)->seed, 0);
  return walk;
}

void
gantry_walk_free (GantryWalk *walk)
{
  g_free (walk->current->jobs);
  gantry_sequence_free (walk->current);
  g_free (walk);
}

static void
report (GantryWalk *walk, const char *phase)
{
  gantry_single_search_publish (walk->search);
  gantry_run_note (walk->search->run, walk->current->cost, phase);
}

/* Returns whether it leads to a new best. */
static gboolean
take_step (GantryWalk *walk, GantryReorder change)
{
  gantry_sequence_apply (walk->current, change);
  return gantry_single_search_consider (walk->search, walk->current->jobs, walk->current->cost);
}

static gboolean
go_to (GantryWalk *walk, const int *sequence)
{
  return take_step (walk, (GantryReorder){ 0, walk->current->count, sequence });
}

/* Two jobs that were swapped, in their new order. */
typedef struct
{
  int first;
  int second;
} Pair;

static gboolean
is_tabu (const Pair *tabu, int tenure, const int *jobs)
{
  for (int i = 0; i < tenure; i++)
    if (tabu[i].first == jobs[0] && tabu[i].second == jobs[1])
      return TRUE;
  return FALSE;
}

/* The position of the best swap that is not tabu or gives a new best, or -1. */
static int
choose_swap (GantryWalk *walk, const Pair *tabu, int tenure)
{
  GantrySequence *current = walk->current;
  GantryCost least = G_MAXINT64;
  int chosen = -1;

  for (int i = 0; i + 1 < current->count && !walk->search->effort.over; i++)
    {
      GantryReorder change = gantry_sequence_swap (current, i, i + 1);
      GantryCost cost = current->cost + gantry_sequence_price (current, change).cost;

      if (cost < least
          && (cost < walk->search->best_cost || !is_tabu (tabu, tenure, current->jobs + i)))
        {
          least = cost;
          chosen = i;
        }
    }
  return chosen;
}

gboolean
gantry_walk_tabu (GantryWalk *walk, const GantryTabuSearch *options)
{
  GantrySequence *current = walk->current;
  GantryCost best_before = walk->search->best_cost;
  g_autofree Pair *tabu = g_new0 (Pair, options->tenure);
  int fruitless = 0, downhill = 0;

  for (gint64 moves = 0; gantry_single_search_goes_on (walk->search)
                         && (fruitless < options->patience || downhill >= options->streak);
       moves++)
    {
      GantryCost cost = current->cost;
      int i = choose_swap (walk, tabu, options->tenure);

      if (i < 0)
        break;
      fruitless = take_step (walk, gantry_sequence_swap (current, i, i + 1)) ? 0 : fruitless + 1;
      downhill = current->cost < cost ? downhill + 1 : 0;
      tabu[moves % options->tenure] = (Pair){ current->jobs[i], current->jobs[i + 1] };
      if (moves % (options->patience / TABU_REPORTS + 1) == 0)
        report (walk, N_ ("Tabu search"));
    }
  report (walk, N_ ("Tabu search"));
  return walk->search->best_cost < best_before;
}

static GantryReorder
draw_swap (GantryWalk *walk, int range)
{
  int n = walk->current->count;
  int a, b;

  do
    {
      a = gantry_random_below (&walk->random, n - 1);
      b = a + gantry_random_between (&walk->random, 1, range);
    }
  while (b >= n);
  return gantry_sequence_swap (walk->current, a, b);
}

/* By bisection, over a sample of the uphill moves from where the walk stands. */
static double
find_first_temperature (GantryWalk *walk, int range, double acceptance)
{
  double rises[TEMPERATURE_SAMPLES];
  double low = 1e-3, high = 1e20;
  int count = 0;

  for (int i = 0; i < TEMPERATURE_SAMPLES; i++)
    {
      GantryCost rise = gantry_sequence_price (walk->current, draw_swap (walk, range)).cost;

      if (rise > 0)
        rises[count++] = (double) rise;
    }

  while (high > low * 1.01)
    {
      double middle = sqrt (low * high);
      double accepted = 0;

      for (int i = 0; i < count; i++)
        accepted += exp (-rises[i] / middle);
      if (accepted < acceptance * count)
        low = middle;
      else
        high = middle;
    }
  return high;
}

/* Returns the share of moves accepted. Those that leave the cost as it is would be accepted at any
 * temperature, and do not count. */
static double
hold_temperature (GantryWalk *walk, int range, double temperature, gint64 trials)
{
  gint64 accepted = 0;

  for (gint64 i = 0; i < trials && gantry_single_search_goes_on (walk->search); i++)
    {
      GantryReorder change = draw_swap (walk, range);
      GantryCost rise = gantry_sequence_price (walk->current, change).cost;

      if (rise <= 0 || gantry_random_unit (&walk->random) < exp ((double) -rise / temperature))
        {
          take_step (walk, change);
          accepted += rise != 0;
        }
    }
  return (double) accepted / (double) trials;
}

gboolean
gantry_walk_anneal (GantryWalk *walk, const GantryAnnealing *options)
{
  GantrySingleSearch *search = walk->search;
  GantryCost best_before = search->best_cost;
  gint64 n = walk->current->count;
  int range = (int) MIN (options->range, n - 1);
  gint64 neighbours = range * (2 * n - range - 1) / 2;
  double progress = 0;

  go_to (walk, search->best);

  double temperature = find_first_temperature (walk, range, options->acceptance);

  for (int cold = 0; cold < options->cold_levels && gantry_single_search_goes_on (search);
       temperature *= options->cooling)
    {
      GantryCost best = search->best_cost;
      double accepted = hold_temperature (walk, range, temperature, options->trials * neighbours);

      cold = search->best_cost < best ? 0 : cold + (accepted < COLD_ACCEPTANCE);
      report (walk, N_ ("Annealing"));
      progress = MAX (progress, MIN (1 - accepted / options->acceptance, 1));
      if (options->alone)
        gantry_run_set_progress (search->run, progress);
    }
  return search->best_cost < best_before;
}

gboolean
gantry_walk_descend (GantryWalk *walk)
{
  GantrySingleSearch *search = walk->search;
  int n = walk->current->count;
  g_autofree int *sequence = g_memdup2 (search->best, n * sizeof (int));

  gantry_single_improve (search->single, GANTRY_IMPROVE_API, sequence, n, &search->effort);

  gboolean improved = go_to (walk, sequence);

  report (walk, N_ ("Descent"));
  return improved;
}

gboolean
gantry_walk_jump (GantryWalk *walk, int distance)
{
  int n = walk->current->count;
  int room = MAX (n - distance, 1);
  int a, b;

  /* Every pair of positions that are far enough apart is equally likely. */
  do
    {
      a = gantry_random_below (&walk->random, room);
      b = n - 1 - gantry_random_below (&walk->random, room);
    }
  while (b - a < n - room);

  gboolean forward = gantry_random_below (&walk->random, 2);

  go_to (walk, walk->search->best);

  gboolean improved =
      take_step (walk, gantry_sequence_move (walk->current, forward ? a : b, forward ? b : a));

  report (walk, N_ ("Random jump"));
  return improved;
}
