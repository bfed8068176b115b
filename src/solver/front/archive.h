/* The best schedule that a run has met for each efficient number of tardy jobs, and the searches
 * that write in it. An archive owns its shop, and is for one thread. */

#pragma once

#include "solver/beam/width.h"
#include "solver/front/flowtime.h"

typedef struct
{
  GantryRun *run;
  GantryFlowtime *shop;
  GantryEffort effort;

  /* The ends of the front. Between them every number of tardy jobs has an efficient schedule (Kiran
   * and Unal, 1991), and one of those keeps the early set of SPT (Nelson, Sarin and Daniels, 1986).
   */
  GantryTradeOff spt;
  GantryTradeOff moore;
  guint8 *spt_early_set;
  guint8 *moore_early_set;

  /* By the number of tardy jobs: the least flowtime, and the jobs that are on time with it.
   * GANTRY_INFEASIBLE_SET and NULL where there is none yet. */
  GantryCost *flowtimes;
  guint8 **early_sets;

  /*< private >*/
  guint8 *offered;
} GantryFrontArchive;

/* Offers the SPT schedule. */
GantryFrontArchive *gantry_front_archive_new (GantryRun *run);

/* Publishes first. */
void gantry_front_archive_finish (GantryFrontArchive *archive);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GantryFrontArchive, gantry_front_archive_finish)

/* Schedules @early_set by Smith's rule, counts the work, and keeps the result if it is a new best.
 */
GantryTradeOff gantry_front_archive_try (GantryFrontArchive *archive, const guint8 *early_set);

/* Offers the run what is new since the last time. */
void gantry_front_archive_publish (GantryFrontArchive *archive);

/* Gives every number of tardy jobs a schedule that beats those with fewer. Returns FALSE when the
 * effort ran out first, which it ignores if @regardless. */
gboolean gantry_front_archive_fill_holes (GantryFrontArchive *archive, gboolean regardless);

/* Nelson's tree, by beam search. Returns the fewest tardy jobs that it reached. */
int gantry_front_archive_search_beam (GantryFrontArchive *archive, GantryWidth width,
                                      gboolean independent);

/* Nelson's tree in full, or until it has visited @max_nodes. Returns whether it ended. */
gboolean gantry_front_archive_search_exactly (GantryFrontArchive *archive, gint64 max_nodes);

typedef struct
{
  int iterations;
  int tenure;
} GantrySubsetTabu;

void gantry_front_archive_search_tabu (GantryFrontArchive *archive,
                                       const GantrySubsetTabu *options);

typedef struct
{
  int population;
  int tournament;
  int crossovers; /* For each weight of the fitness, at most… */
  int patience;   /* …and at most so many without a new best. */
} GantryGenetic;

/* Searches for each number of tardy jobs from @most_tardy down to Moore's. */
void gantry_front_archive_search_genetic (GantryFrontArchive *archive, const GantryGenetic *options,
                                          int most_tardy);
