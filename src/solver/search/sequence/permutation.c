#include "config.h"

#include <string.h>

#include "solver/search/sequence/permutation.h"

/* Where the cost of the idle time so far bends, and by how much. */
typedef struct
{
  GantryMinutes idle;
  GantryCost change;
} Bend;

/* Positions that shift together. */
typedef struct
{
  int from;
  int to;
  GantryMinutes shift;
  GantryCost least_change;
} Stretch;

gboolean
gantry_permutation_measures (const GantryProblem *problem, GantryObjective objective)
{
  if (objective == GANTRY_OBJECTIVE_MAKESPAN)
    return !(problem->features & (GANTRY_FEATURE_WAITS | GANTRY_FEATURE_PROGRESS));
  return objective != GANTRY_OBJECTIVE_TARDY_JOBS && objective != GANTRY_OBJECTIVE_MAX_LATENESS;
}

static void
set_terms (GantryPermutation *permutation)
{
  const GantrySingle *single = permutation->single;
  GantryMinutes end_without_setups = single->start;

  for (int j = 0; j < permutation->n; j++)
    {
      end_without_setups += single->work[j];
      if (single->objective == GANTRY_OBJECTIVE_MEAN_FLOWTIME)
        permutation->terms[j].weight = 1;
      else if (single->objective != GANTRY_OBJECTIVE_MAKESPAN
               && single->objective != GANTRY_OBJECTIVE_SETUP_TIME)
        permutation->terms[j] =
            (GantryPermutationTerms){ single->due[j], single->weight[j], single->earliness[j] };
    }

  if (single->objective == GANTRY_OBJECTIVE_MAKESPAN)
    permutation->terms[permutation->n] = (GantryPermutationTerms){ 0, 1, 0 };
  else if (single->objective == GANTRY_OBJECTIVE_SETUP_TIME)
    permutation->terms[permutation->n] = (GantryPermutationTerms){ end_without_setups, 1, 0 };
}

GantryPermutation *
gantry_permutation_new (const GantrySingle *single, gboolean may_idle)
{
  GantryPermutation *permutation = g_new0 (GantryPermutation, 1);
  int n = single->n;
  int width = single->n_families + 1;

  permutation->single = single;
  permutation->n = n;
  permutation->may_pause = may_idle && single->objective == GANTRY_OBJECTIVE_EARLY_TARDY;
  permutation->terms = g_new0 (GantryPermutationTerms, n + 1);
  permutation->position = g_new0 (int, n + 1);
  permutation->jobs = g_new0 (int, n + 2) + 1;
  permutation->jobs[-1] = GANTRY_SINGLE_START;
  permutation->jobs[n] = n;
  permutation->pauses = g_new0 (GantryMinutes, n + 1);
  permutation->places = g_new0 (GantryPermutationPlace, n + 2);
  permutation->places[0].free = single->start;
  permutation->scratch = g_new (Bend, n + 1);
  permutation->setups = g_new0 (gint32, width * width);
  for (int f = 0; f < width; f++)
    memcpy (permutation->setups + f * width, single->setups + f * (width - 1),
            (width - 1) * sizeof (gint32));
  permutation->places[0].setups = permutation->setups + (width - 1) * width;
  set_terms (permutation);
  return permutation;
}

void
gantry_permutation_free (GantryPermutation *permutation)
{
  g_free (permutation->terms);
  g_free (permutation->position);
  g_free (permutation->jobs - 1);
  g_free (permutation->pauses);
  g_free (permutation->places);
  g_free (permutation->setups);
  g_free (permutation->scratch);
  g_free (permutation);
}

static inline GantryCost
cost_at (const GantryPermutationPlace *place, GantryMinutes shift)
{
  GantryMinutes lateness = place->lateness + shift;

  return MAX (lateness * place->weight, -lateness * place->earliness);
}

static void
refresh (GantryPermutation *permutation, int from)
{
  const GantrySingle *single = permutation->single;

  for (int p = from; p <= permutation->n; p++)
    {
      int job = permutation->jobs[p];
      const GantryPermutationTerms *terms = &permutation->terms[job];
      GantryPermutationPlace *place = &permutation->places[p], *next = place + 1;

      permutation->position[job] = p;
      place->family = job < permutation->n ? single->family[job] : single->n_families;
      place->setup = place->setups[place->family];
      place->begin = place->free + permutation->pauses[p] + place->setup;
      next->setups = permutation->setups + place->family * (single->n_families + 1);
      next->free = place->begin + (job < permutation->n ? single->work[job] : 0);
      place->lateness = next->free - terms->due;
      place->weight = terms->weight;
      place->earliness = terms->earliness;
      next->cost_sum = place->cost_sum + cost_at (place, 0);
      next->slope_sum =
          place->slope_sum + (place->lateness > 0 ? terms->weight : -terms->earliness);
    }
  permutation->cost = permutation->places[permutation->n + 1].cost_sum;
  permutation->work += permutation->n - from;
}

/* Adds a job's cost to the sorted @bends, and flattens what then rises. Returns their number. */
static int
add_bend (Bend *bends, int n, GantryMinutes idle, const GantryPermutationPlace *place)
{
  GantryCost rise = place->weight;
  int i = n++;

  for (; i > 0 && bends[i - 1].idle > idle; i--)
    bends[i] = bends[i - 1];
  bends[i] = (Bend){ idle, place->weight + place->earliness };

  for (; n > 0 && bends[n - 1].change <= rise; n--)
    rise -= bends[n - 1].change;
  if (n > 0)
    bends[n - 1].change -= rise;
  return n;
}

/* Garey, Tarjan and Wilfong: a forward pass finds the best total of idle time up to each job, were
 * it the last; a backward pass lets no job have more than its successor. */
gboolean
gantry_permutation_retime (GantryPermutation *permutation)
{
  if (!permutation->may_pause)
    return FALSE;

  Bend *bends = permutation->scratch;
  GantryMinutes *totals = permutation->pauses;
  GantryMinutes old_total = 0;
  GantryCost old_cost = permutation->cost;
  int n_bends = 0;

  for (int p = 0; p < permutation->n; p++)
    {
      old_total += permutation->pauses[p];
      n_bends = add_bend (bends, n_bends, MAX (old_total - permutation->places[p].lateness, 0),
                          &permutation->places[p]);
      totals[p] = n_bends > 0 ? bends[n_bends - 1].idle : 0;
      permutation->work += 1 + n_bends / 16;
    }
  for (int p = permutation->n - 1; p > 0; p--)
    {
      totals[p - 1] = MIN (totals[p - 1], totals[p]);
      permutation->pauses[p] = totals[p] - totals[p - 1];
    }
  refresh (permutation, 0);
  return permutation->cost < old_cost;
}

void
gantry_permutation_set (GantryPermutation *permutation, const int *sequence)
{
  memcpy (permutation->jobs, sequence, permutation->n * sizeof (int));
  refresh (permutation, 0);
  gantry_permutation_retime (permutation);
}

/* Runs the positions @from up to @to next, in the slot of position @slot. */
static inline Stretch
run_next (const GantryPermutation *permutation, int from, int to, int slot, GantryMinutes *time,
          int *seam)
{
  const GantryPermutationPlace *head = &permutation->places[from],
                               *after = &permutation->places[to];
  GantryMinutes shift = *time + permutation->pauses[slot]
                        + gantry_permutation_link (permutation, *seam, from) - head->begin;

  *time = after->free + shift;
  *seam = to;
  return (Stretch){ from, to, shift,
                    MAX (shift * (after->slope_sum - head->slope_sum),
                         head->cost_sum - after->cost_sum) };
}

static inline GantryCost
exact_change (GantryPermutation *permutation, const Stretch *stretch)
{
  GantryCost cost = 0;

  if (stretch->shift == 0)
    return 0;
  for (int p = stretch->from; p < stretch->to; p++)
    cost += cost_at (&permutation->places[p], stretch->shift);
  permutation->work += (stretch->to - stretch->from) / 4;
  return cost
         - (permutation->places[stretch->to].cost_sum
            - permutation->places[stretch->from].cost_sum);
}

gboolean
gantry_permutation_gains (GantryPermutation *permutation, GantryExchange exchange)
{
  GantryMinutes time = permutation->places[exchange.first].free;
  int seam = exchange.first;
  Stretch second =
      run_next (permutation, exchange.second, exchange.end, exchange.first, &time, &seam);
  Stretch middle = { 0 };

  if (exchange.middle < exchange.second)
    middle =
        run_next (permutation, exchange.middle, exchange.second, exchange.middle, &time, &seam);

  Stretch first =
      run_next (permutation, exchange.first, exchange.middle, exchange.second, &time, &seam);
  Stretch tail =
      run_next (permutation, exchange.end, permutation->n + 1, exchange.end, &time, &seam);
  GantryCost limit = tail.shift < 0 ? 1 : 0;
  GantryCost change =
      first.least_change + middle.least_change + second.least_change + tail.least_change;

  permutation->work += 2;
  if (change >= limit)
    return FALSE;

  /* The bound is weakest for what moves furthest. */
  change += exact_change (permutation, &first) - first.least_change;
  if (change < limit)
    change += exact_change (permutation, &second) - second.least_change;
  if (change < limit)
    change += exact_change (permutation, &middle) - middle.least_change;
  if (change < limit)
    change += exact_change (permutation, &tail) - tail.least_change;
  return change < limit;
}

static void
trade (gpointer items, gsize size, GantryExchange exchange, gpointer scratch)
{
  char *start = (char *) items + exchange.first * size;
  const char *old = scratch;
  gsize first = (exchange.middle - exchange.first) * size;
  gsize middle = (exchange.second - exchange.middle) * size;
  gsize second = (exchange.end - exchange.second) * size;

  memcpy (scratch, start, first + middle + second);
  memcpy (start, old + first + middle, second);
  memcpy (start + second, old + first, middle);
  memcpy (start + second + middle, old, first);
}

void
gantry_permutation_exchange (GantryPermutation *permutation, GantryExchange exchange)
{
  GantryMinutes *pauses = permutation->pauses;

  trade (permutation->jobs, sizeof (int), exchange, permutation->scratch);
  if (permutation->may_pause)
    {
      GantryMinutes first = pauses[exchange.first];

      pauses[exchange.first] = pauses[exchange.second];
      pauses[exchange.second] = first;
      trade (pauses, sizeof (GantryMinutes), exchange, permutation->scratch);
    }
  refresh (permutation, exchange.first);
}
