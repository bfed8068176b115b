#include "config.h"

#include "planner/split.h"

#include <glib/gi18n.h>

#include "model/error.h"
#include "model/project/edits.h"

static gboolean
comes_after (const GantryJob *job, const char *id)
{
  for (guint i = 0; i < job->after->len; i++)
    if (g_str_equal (g_array_index (job->after, const char *, i), id))
      return TRUE;
  return FALSE;
}

static void
link_followers (GantryProject *project, const char *whole, const char *lot)
{
  for (int job = 0; job < gantry_project_count (project, GANTRY_ROW_JOB); job++)
    if (comes_after (gantry_project_job (project, job), whole))
      {
        GantryJob *follower = gantry_project_edit (project, GANTRY_ROW_JOB, job);

        g_array_append_val (follower->after, lot);
      }
}

gboolean
gantry_project_split_job (GantryProject *project, int job, int n_lots, GError **error)
{
  const GantryJob *whole = gantry_project_job (project, job);
  const char *id = whole->row.id;
  gint64 pieces = whole->quantity / GANTRY_DECIMAL_ONE;

  if (n_lots < 2)
    return gantry_fail (error, GANTRY_ERROR_IMPOSSIBLE, _ ("A split needs at least two lots."));
  if (whole->progress->len + whole->made->len > 0)
    return gantry_fail (error, GANTRY_ERROR_IMPOSSIBLE, _ ("%s has begun, and cannot be split."),
                        id);
  if (pieces < n_lots)
    return gantry_fail (error, GANTRY_ERROR_IMPOSSIBLE, _ ("%s has too few pieces for %d lots."),
                        id, n_lots);

  GantryJob *first = gantry_project_edit (project, GANTRY_ROW_JOB, job);

  for (int lot = 1; lot < n_lots; lot++)
    {
      g_autofree char *wish = g_strdup_printf ("%s/%d", id, lot + 1);
      GantryJob *part = (GantryJob *) gantry_row_copy (&first->row);

      part->row.id = gantry_project_free_id (project, GANTRY_ROW_JOB, wish);
      part->quantity = GANTRY_DECIMAL (pieces / n_lots + (lot < pieces % n_lots));
      g_array_set_size (part->pins, 0);
      first->quantity -= part->quantity;
      gantry_project_insert (project, job + lot, &part->row);
      link_followers (project, id, part->row.id);
    }
  return TRUE;
}
