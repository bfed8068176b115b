#include "solver/front/archive.h"

#include <string.h>

GantryFrontArchive *
gantry_front_archive_new (GantryRun *run)
{
  GantryFrontArchive *archive = g_new0 (GantryFrontArchive, 1);
  GantryFlowtime *shop = gantry_flowtime_new (gantry_run_get_problem (run));

  archive->run = archive->effort.run = run;
  archive->shop = shop;

  archive->spt_early_set = gantry_flowtime_new_early_set (shop);
  archive->spt = gantry_flowtime_smith (shop, archive->spt_early_set);
  gantry_flowtime_read_on_time (shop, shop->sequence, archive->spt_early_set);

  archive->moore_early_set = gantry_flowtime_new_early_set (shop);
  memset (archive->moore_early_set, TRUE, shop->n);
  gantry_flowtime_moore (shop, 0, archive->moore_early_set);
  archive->moore = gantry_flowtime_smith (shop, archive->moore_early_set);

  archive->flowtimes = g_new (GantryCost, archive->spt.tardy + 1);
  archive->early_sets = g_new0 (guint8 *, archive->spt.tardy + 1);
  archive->offered = g_new0 (guint8, archive->spt.tardy + 1);
  for (int tardy = 0; tardy <= archive->spt.tardy; tardy++)
    archive->flowtimes[tardy] = GANTRY_INFEASIBLE_SET;

  gantry_front_archive_try (archive, archive->spt_early_set);
  gantry_front_archive_publish (archive);
  return archive;
}

void
gantry_front_archive_finish (GantryFrontArchive *archive)
{
  gantry_front_archive_publish (archive);
  for (int tardy = 0; tardy <= archive->spt.tardy; tardy++)
    g_free (archive->early_sets[tardy]);
  gantry_flowtime_free (archive->shop);
  g_free (archive->spt_early_set);
  g_free (archive->moore_early_set);
  g_free (archive->flowtimes);
  g_free (archive->early_sets);
  g_free (archive->offered);
  g_free (archive);
}

GantryTradeOff
gantry_front_archive_try (GantryFrontArchive *archive, const guint8 *early_set)
{
  GantryFlowtime *shop = archive->shop;
  GantryTradeOff result = gantry_flowtime_smith (shop, early_set);

  gantry_effort_spend (&archive->effort, shop->n);
  if (result.tardy <= archive->spt.tardy && result.flowtime < archive->flowtimes[result.tardy])
    {
      if (archive->early_sets[result.tardy] == NULL)
        archive->early_sets[result.tardy] = gantry_flowtime_new_early_set (shop);
      gantry_flowtime_read_on_time (shop, shop->sequence, archive->early_sets[result.tardy]);
      archive->flowtimes[result.tardy] = result.flowtime;
      archive->offered[result.tardy] = FALSE;
    }
  return result;
}

void
gantry_front_archive_publish (GantryFrontArchive *archive)
{
  for (int tardy = archive->moore.tardy; tardy <= archive->spt.tardy; tardy++)
    if (archive->early_sets[tardy] != NULL && !archive->offered[tardy])
      {
        gantry_flowtime_smith (archive->shop, archive->early_sets[tardy]);
        gantry_flowtime_offer (archive->shop, archive->run);
        archive->offered[tardy] = TRUE;
      }
}

/* Releases a job that stands just before a shorter one, the one with the most work. That lowers
 * the flowtime and makes at most one more job tardy. Only SPT has no such job. Returns
 * how many are tardy then. */
static int
release_one (GantryFrontArchive *archive, int tardy)
{
  GantryFlowtime *shop = archive->shop;
  g_autofree guint8 *early_set = g_memdup2 (archive->early_sets[tardy], shop->n);
  int released = 0;

  gantry_flowtime_smith (shop, early_set);
  for (int i = 0; i + 1 < shop->n; i++)
    if (shop->work[shop->sequence[i]] > shop->work[shop->sequence[i + 1]])
      released = MAX (released, shop->sequence[i]);
  early_set[released] = FALSE;
  return gantry_front_archive_try (archive, early_set).tardy;
}

gboolean
gantry_front_archive_fill_holes (GantryFrontArchive *archive, gboolean regardless)
{
  gantry_front_archive_try (archive, archive->moore_early_set);
  for (int tardy = archive->moore.tardy; tardy < archive->spt.tardy;)
    {
      if (archive->flowtimes[tardy + 1] < archive->flowtimes[tardy])
        tardy++;
      else if (archive->effort.over && !regardless)
        return FALSE;
      else
        {
          int reached = release_one (archive, tardy);

          tardy = MIN (tardy, reached);
          gantry_front_archive_publish (archive);
        }
    }
  gantry_front_archive_publish (archive);
  return TRUE;
}
