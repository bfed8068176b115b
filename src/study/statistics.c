#include "study/statistics.h"

#define MOST_EXACT 100

GArray *
gantry_pairs_new (void)
{
  return g_array_new (FALSE, FALSE, sizeof (double));
}

void
gantry_pairs_add (GArray *pairs, double first, double second)
{
  double difference = first - second;

  if (!isnan (difference))
    g_array_append_val (pairs, difference);
}

double
gantry_pairs_get_share (const GArray *pairs, int sign)
{
  GantryMean share = { 0 };

  for (guint i = 0; i < pairs->len; i++)
    {
      double difference = g_array_index (pairs, double, i);

      gantry_mean_add (&share, (difference > 0) - (difference < 0) == sign);
    }
  return 100 * gantry_mean_get (share);
}

static int
compare_sizes (gconstpointer a, gconstpointer b)
{
  double x = fabs (*(const double *) a), y = fabs (*(const double *) b);

  return (x > y) - (x < y);
}

/* The chance that the ranks, each taken with a chance of a half, add up to at most @sum. */
static double
find_exact_tail (const int *ranks, int n, int sum)
{
  g_autofree double *chances = g_new0 (double, sum + 1);
  double tail = 0;

  chances[0] = 1;
  for (int i = 0; i < n; i++)
    for (int s = sum; s >= 0; s--)
      chances[s] = (chances[s] + (s >= ranks[i] ? chances[s - ranks[i]] : 0)) / 2;
  for (int s = 0; s <= sum; s++)
    tail += chances[s];
  return tail;
}

double
gantry_pairs_test (const GArray *pairs)
{
  g_autoptr (GArray) sorted = gantry_pairs_new ();

  for (guint i = 0; i < pairs->len; i++)
    if (g_array_index (pairs, double, i) != 0)
      g_array_append_val (sorted, g_array_index (pairs, double, i));
  if (sorted->len == 0)
    return pairs->len > 0 ? 1 : NAN;
  g_array_sort (sorted, compare_sizes);

  const double *differences = &g_array_index (sorted, double, 0);
  int n = (int) sorted->len;
  g_autofree int *ranks = g_new0 (int, n); /* Doubled, so that mean ranks are whole. */
  double sums[2] = { 0 }, variance = 0;

  for (int first = 0, end = 0; first < n; first = end)
    {
      while (end < n && compare_sizes (&differences[first], &differences[end]) == 0)
        end++;
      for (int i = first; i < end; i++)
        {
          ranks[i] = first + end + 1;
          sums[differences[i] > 0] += ranks[i];
          variance += (double) ranks[i] * ranks[i] / 4;
        }
    }
  if (n <= MOST_EXACT)
    return fmin (2 * find_exact_tail (ranks, n, (int) fmin (sums[0], sums[1])), 1);
  return erfc (fabs (sums[0] - sums[1]) / 2 / sqrt (2 * variance));
}
