/* The tabu search of Erenay and others (2010), section 5.1. For each number of tardy jobs it seeks
 * the subset of a pool of jobs in which the early set should differ from that at one end of the
 * front: forwards, which of SPT's tardy jobs to add; backwards, which of Moore's to drop. */

#include <string.h>

#include "model/random.h"
#include "solver/front/archive.h"

typedef struct
{
  GantryFrontArchive *archive;
  const GantrySubsetTabu *options;
  GantryRandom random;
  guint8 *early_set;
  int *pool; /* The subset comes first. */
  int pool_size;
  int subset_size;
  int *times_chosen; /* By job. */
  int *tabu_until;
} Search;

/* A job's chance is inverse to how often it was chosen before. Returns its place in the pool. */
static int
choose_leaver (Search *search)
{
  double total = 0;
  int chosen = 0;

  for (int i = 0; i < search->subset_size; i++)
    {
      double chance = 1.0 / (1 + search->times_chosen[search->pool[i]]);

      total += chance;
      if (gantry_random_unit (&search->random) * total < chance)
        chosen = i;
    }
  search->times_chosen[search->pool[chosen]]++;
  return chosen;
}

/* The place of the best job to fill the gap in the subset, or -1 when none can be. A tabu job may
 * only if it beats @best. */
static int
choose_joiner (Search *search, int iteration, GantryCost *best)
{
  GantryCost least = GANTRY_INFEASIBLE_SET;
  int chosen = -1;

  for (int i = search->subset_size; i < search->pool_size && !search->archive->effort.over; i++)
    {
      int job = search->pool[i];

      search->early_set[job] ^= 1;

      GantryCost flowtime = gantry_front_archive_try (search->archive, search->early_set).flowtime;

      search->early_set[job] ^= 1;
      if (flowtime < least && (iteration >= search->tabu_until[job] || flowtime < *best))
        {
          least = flowtime;
          chosen = i;
        }
    }
  *best = MIN (*best, least);
  return chosen;
}

static void
improve_subset (Search *search)
{
  GantryCost best = gantry_front_archive_try (search->archive, search->early_set).flowtime;

  for (int iteration = 0; iteration < search->options->iterations; iteration++)
    {
      int out = choose_leaver (search);
      int leaver = search->pool[out];

      search->early_set[leaver] ^= 1;

      int in = choose_joiner (search, iteration, &best);

      if (in < 0 && (best == GANTRY_INFEASIBLE_SET || search->archive->effort.over))
        return;
      if (in >= 0)
        {
          search->pool[out] = search->pool[in];
          search->pool[in] = leaver;
          search->tabu_until[leaver] = iteration + 1 + search->options->tenure;
        }
      search->early_set[search->pool[out]] ^= 1;
    }
}

/* Starts from a random subset of @size among the jobs whose flag in @origin is @flag. */
static void
search_from (Search *search, const guint8 *origin, gboolean flag, int size)
{
  int n = search->archive->shop->n;

  search->pool_size = 0;
  search->subset_size = size;
  for (int j = 0; j < n; j++)
    {
      search->early_set[j] = origin[j];
      search->times_chosen[j] = search->tabu_until[j] = 0;
      if (origin[j] == flag)
        search->pool[search->pool_size++] = j;
    }
  gantry_random_shuffle (&search->random, search->pool, search->pool_size);
  for (int i = 0; i < size; i++)
    search->early_set[search->pool[i]] ^= 1;

  improve_subset (search);
  gantry_front_archive_publish (search->archive);
}

void
gantry_front_archive_search_tabu (GantryFrontArchive *archive, const GantrySubsetTabu *options)
{
  int n = archive->shop->n;
  int range = archive->spt.tardy - archive->moore.tardy;
  g_autofree guint8 *early_set = gantry_flowtime_new_early_set (archive->shop);
  g_autofree int *pool = g_new0 (int, n);
  g_autofree int *times_chosen = g_new0 (int, n);
  g_autofree int *tabu_until = g_new0 (int, n);
  Search search = {
    .archive = archive,
    .options = options,
    .random = gantry_random_new (gantry_run_get_settings (archive->run)->seed, 0),
    .early_set = early_set,
    .pool = pool,
    .times_chosen = times_chosen,
    .tabu_until = tabu_until,
  };

  gantry_front_archive_try (archive, archive->moore_early_set);
  for (int size = 1; size <= range && !archive->effort.over; size++)
    {
      search_from (&search, archive->spt_early_set, FALSE, size);
      if (size < range)
        search_from (&search, archive->moore_early_set, TRUE, size);
      gantry_run_set_progress (archive->run, (double) size / range);
    }
}
