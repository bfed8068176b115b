/* The branch and bound of Nelson, Sarin and Daniels (1986) tries every set of jobs that could be
 * added to the early set of SPT. This one goes depth first, and leaves out three kinds of set:
 *
 * - those that cannot be kept;
 * - those that hold a job but not another that is no longer and is due no sooner, since the two
 *   could change places at no loss;
 * - those below a set whose flowtime already reaches the best known for the fewest tardy jobs that
 *   they could have, since each further job can only add to the flowtime. */

#include <string.h>

#include "solver/front/archive.h"

/* New schedules are offered after so many nodes. */
#define NODES_BETWEEN_REPORTS 4096

/* A node on the path from the root. */
typedef struct
{
  int job;             /* That it adds, or -1. */
  GantryCost flowtime; /* Of its early set. */
  int *additions;      /* The jobs after that one which could be added. */
  int count;
  int next;
  double share; /* Of the whole search, as a guess. */
} Frame;

typedef struct
{
  GantryFrontArchive *archive;
  guint8 *early_set;
  GArray *path;
  double progress;
} Search;

static void
clear_frame (gpointer frame)
{
  g_free (((Frame *) frame)->additions);
}

static void
enter (Search *search, int job, double share)
{
  GantryFlowtime *shop = search->archive->shop;
  Frame frame = { .job = job, .additions = g_new (int, shop->n), .share = share };

  frame.flowtime = gantry_front_archive_try (search->archive, search->early_set).flowtime;
  frame.count = gantry_flowtime_list_additions (shop, search->early_set, frame.additions);
  while (frame.next < frame.count && frame.additions[frame.next] < job)
    frame.next++;
  g_array_append_val (search->path, frame);
}

/* Jobs are added in their own order, so the shorter ones have been settled by now. */
static gboolean
is_dominated (const Search *search, int job)
{
  const GantryMinutes *due = search->archive->shop->due;

  for (int shorter = job - 1; shorter >= 0; shorter--)
    if (!search->early_set[shorter] && due[shorter] >= due[job])
      return TRUE;
  return FALSE;
}

/* Whether the frame's remaining children could still lead to a new best. */
static gboolean
is_promising (const Search *search, const Frame *frame)
{
  const GantryFrontArchive *archive = search->archive;
  int released = archive->spt.tardy - ((int) search->path->len - 1);
  int fewest = MAX (released - (frame->count - frame->next), archive->moore.tardy);

  for (int tardy = fewest; tardy < released; tardy++)
    if (frame->flowtime < archive->flowtimes[tardy])
      return TRUE;
  return FALSE;
}

/* Enters the next child of the deepest node, or else leaves that node. */
static void
step (Search *search)
{
  Frame *frame = &g_array_index (search->path, Frame, search->path->len - 1);

  while (frame->next < frame->count && is_dominated (search, frame->additions[frame->next]))
    frame->next++;

  if (is_promising (search, frame))
    {
      int job = frame->additions[frame->next++];

      search->early_set[job] = TRUE;
      frame->share /= 2;
      enter (search, job, frame->share);
      return;
    }

  if (frame->job >= 0)
    search->early_set[frame->job] = FALSE;
  search->progress += frame->share;
  g_array_remove_index (search->path, search->path->len - 1);
}

gboolean
gantry_front_archive_search_exactly (GantryFrontArchive *archive, gint64 max_nodes)
{
  if (archive->spt.tardy == archive->moore.tardy)
    return TRUE;

  g_autofree guint8 *early_set = g_memdup2 (archive->spt_early_set, archive->shop->n);
  g_autoptr (GArray) path = g_array_new (FALSE, FALSE, sizeof (Frame));
  Search search = { archive, early_set, path };

  g_array_set_clear_func (path, clear_frame);
  enter (&search, -1, 1);

  /* A node takes two steps: one in and one out. */
  for (gint64 steps = 1; path->len > 0 && steps / 2 < max_nodes && !archive->effort.over; steps++)
    {
      step (&search);
      if (steps % (2 * NODES_BETWEEN_REPORTS) == 0)
        {
          gantry_front_archive_publish (archive);
          gantry_run_set_progress (archive->run, search.progress);
        }
    }
  return path->len == 0;
}
