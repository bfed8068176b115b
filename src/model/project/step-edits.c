/* Edits of a routing's steps, and the progress, pins and plans that follow them. */

#include "config.h"

#include <glib/gi18n.h>

#include "model/error.h"
#include "model/project/edits-private.h"

typedef struct
{
  GHashTable *jobs;
  const int *map;
  int n_steps;
} Renumbering;

/* A number beyond the routing is a fault, and stays for the planner to see. */
static gboolean
renumber (const Renumbering *renumbering, int *step)
{
  if (*step < 0 || *step >= renumbering->n_steps)
    return TRUE;
  *step = renumbering->map[*step];
  return *step >= 0;
}

static gboolean
renumber_slot (GantrySavedSlot *slot, gpointer data)
{
  const Renumbering *renumbering = data;

  return slot->job == NULL || !g_hash_table_contains (renumbering->jobs, slot->job)
         || renumber (renumbering, &slot->step);
}

static void
renumber_job (const Renumbering *renumbering, GantryJob *job)
{
  g_autoptr (GArray) progress = g_array_copy (job->progress);
  g_autoptr (GArray) pins = g_array_copy (job->pins);

  g_array_set_size (job->progress, 0);
  for (guint i = 0; i < progress->len; i++)
    if (renumber (renumbering, &g_array_index (progress, GantryProgress, i).step))
      gantry_job_set_progress (job, g_array_index (progress, GantryProgress, i));

  g_array_set_size (job->pins, 0);
  for (guint i = 0; i < pins->len; i++)
    if (renumber (renumbering, &g_array_index (pins, GantryPin, i).step))
      gantry_job_set_pin (job, g_array_index (pins, GantryPin, i));

  for (guint i = job->made->len; i-- > 0;)
    if (!renumber (renumbering, &g_array_index (job->made, GantryMade, i).step))
      g_array_remove_index (job->made, i);

  /* A job needs its materials even when the step that took them goes. */
  for (guint i = 0; i < job->takes->len; i++)
    if (!renumber (renumbering, &g_array_index (job->takes, GantryTake, i).step))
      g_array_index (job->takes, GantryTake, i).step = 0;
}

void
gantry_project_renumber_steps (GantryProject *project, GHashTable *jobs, const int *map,
                               int n_steps)
{
  Renumbering renumbering = { jobs, map, n_steps };

  for (int j = 0; j < gantry_project_count (project, GANTRY_ROW_JOB); j++)
    {
      const GantryJob *job = gantry_project_job (project, j);

      if (job->progress->len + job->pins->len + job->made->len + job->takes->len > 0
          && g_hash_table_contains (jobs, job->row.id))
        renumber_job (&renumbering, gantry_project_edit (project, GANTRY_ROW_JOB, j));
    }
  gantry_project_edit_slots (project, renumber_slot, &renumbering);
}

/* Renumbers for a step that leaves @from and arrives at @to. -1 is outside the routing. */
static void
follow_step (GantryProject *project, int routing, int from, int to)
{
  const GantryRouting *old = gantry_project_routing (project, routing);
  int n_steps = (int) old->steps->len;
  g_autoptr (GHashTable) jobs = g_hash_table_new (g_str_hash, g_str_equal);
  g_autofree int *map = g_new (int, n_steps);

  for (int j = 0; j < gantry_project_count (project, GANTRY_ROW_JOB); j++)
    if (g_strcmp0 (gantry_project_job (project, j)->routing, old->row.id) == 0)
      g_hash_table_add (jobs, (gpointer) gantry_project_job (project, j)->row.id);

  for (int k = 0; k < n_steps; k++)
    {
      int closed_up = k - (from >= 0 && k > from);

      map[k] = k == from ? to : closed_up + (to >= 0 && closed_up >= to);
    }
  gantry_project_renumber_steps (project, jobs, map, n_steps);
}

static void
shift_step (GArray *steps, int from, int to)
{
  GantryStep *all = (GantryStep *) steps->data;
  GantryStep moved = all[from];
  int direction = to > from ? 1 : -1;

  for (int k = from; k != to; k += direction)
    all[k] = all[k + direction];
  all[to] = moved;
}

/* No step can go in front of one that has begun. The jobs that have begun the step at @position
 * therefore keep the routing as it is, under a name of its own, @unless_done is a step that they
 * have finished. */
static void
keep_routing_for_begun (GantryProject *project, int routing, int position, int unless_done)
{
  const GantryRow *row = gantry_project_row (project, GANTRY_ROW_ROUTING, routing);
  const char *id = row->id, *kept = NULL;

  for (int j = 0; j < gantry_project_count (project, GANTRY_ROW_JOB); j++)
    {
      const GantryJob *job = gantry_project_job (project, j);
      const GantryProgress *far = gantry_job_find_progress (job, unless_done);

      if (g_strcmp0 (job->routing, id) != 0 || gantry_job_find_progress (job, position) == NULL
          || (far != NULL && !far->running))
        continue;
      if (kept == NULL)
        {
          g_autofree char *wish = g_strdup_printf (_ ("%s (earlier)"), id);
          GantryRow *copy = gantry_row_copy (row);

          kept = copy->id = gantry_project_free_id (project, GANTRY_ROW_ROUTING, wish);
          gantry_project_insert (project, -1, copy);
        }
      ((GantryJob *) gantry_project_edit (project, GANTRY_ROW_JOB, j))->routing = kept;
    }
}

GantryStep *
gantry_project_insert_step (GantryProject *project, int routing, int position)
{
  keep_routing_for_begun (project, routing, position, -1);
  follow_step (project, routing, -1, position);

  GantryRouting *row = gantry_project_edit (project, GANTRY_ROW_ROUTING, routing);

  gantry_routing_add_step (row, NULL);
  shift_step (row->steps, (int) row->steps->len - 1, position);
  return &g_array_index (row->steps, GantryStep, position);
}

void
gantry_project_remove_step (GantryProject *project, int routing, int position)
{
  follow_step (project, routing, position, -1);

  GantryRouting *row = gantry_project_edit (project, GANTRY_ROW_ROUTING, routing);

  g_array_remove_index (row->steps, position);
}

void
gantry_project_move_step (GantryProject *project, int routing, int from, int to)
{
  keep_routing_for_begun (project, routing, MIN (from, to), MAX (from, to));
  follow_step (project, routing, from, to);

  GantryRouting *row = gantry_project_edit (project, GANTRY_ROW_ROUTING, routing);

  shift_step (row->steps, from, to);
}

int *
gantry_routing_match_steps (const GantryRouting *from, const GantryRouting *to)
{
  int *map = g_new (int, from->steps->len);
  g_autofree gboolean *taken = g_new0 (gboolean, to->steps->len);

  for (guint k = 0; k < from->steps->len; k++)
    {
      const char *name = g_array_index (from->steps, GantryStep, k).name;

      map[k] = -1;
      for (guint i = 0; i < to->steps->len && map[k] < 0; i++)
        if (!taken[i] && g_strcmp0 (g_array_index (to->steps, GantryStep, i).name, name) == 0)
          {
            taken[i] = TRUE;
            map[k] = (int) i;
          }
    }
  return map;
}

static gboolean
carry_steps (GantryProject *project, const GantryJob *job, const GantryRouting *from,
             const GantryRouting *to, GError **error)
{
  g_autofree int *map = gantry_routing_match_steps (from, to);
  g_autoptr (GHashTable) jobs = g_hash_table_new (g_str_hash, g_str_equal);

  for (int k = 0; k < (int) from->steps->len; k++)
    if (map[k] < 0 && gantry_job_find_progress (job, k) != NULL)
      return gantry_fail (error, GANTRY_ERROR_IMPOSSIBLE,
                          _ ("Step %d of “%s” has begun, and “%s” has no step of its name."), k + 1,
                          job->row.id, to->row.id);

  g_hash_table_add (jobs, (gpointer) job->row.id);
  gantry_project_renumber_steps (project, jobs, map, (int) from->steps->len);
  return TRUE;
}

gboolean
gantry_project_reroute (GantryProject *project, int job, const char *routing, GError **error)
{
  const GantryJob *row = gantry_project_job (project, job);
  int from = gantry_project_find (project, GANTRY_ROW_ROUTING, row->routing);
  int to = gantry_project_find (project, GANTRY_ROW_ROUTING, routing);

  /* By way of an unknown routing, step numbers would lose their meaning. */
  if (from >= 0 && to < 0 && row->progress->len + row->pins->len > 0)
    return gantry_fail (error, GANTRY_ERROR_IMPOSSIBLE,
                        _ ("“%s” has progress or pins, so it needs a routing that exists."),
                        row->row.id);
  if (from >= 0 && to >= 0
      && !carry_steps (project, row, gantry_project_routing (project, from),
                       gantry_project_routing (project, to), error))
    return FALSE;

  ((GantryJob *) gantry_project_edit (project, GANTRY_ROW_JOB, job))->routing =
      gantry_name (routing);
  return TRUE;
}
