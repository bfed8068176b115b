#include "config.h"

#include "io/spreadsheet/update/carry.h"

#include <glib/gi18n.h>

#include "io/spreadsheet/building/reports.h"
#include "io/spreadsheet/building/routings.h"
#include "io/spreadsheet/update/matching.h"
#include "model/project/edits.h"

typedef struct
{
  GantryBuilder *builder;
  GHashTable *n_users; /* From a routing's id to the number of its jobs. */
  GHashTable *moves;   /* From a map of steps, as GBytes, to the set of jobs that it is for. */
} Carrier;

static void
count_user (Carrier *carrier, const char *routing, int change)
{
  int count = GPOINTER_TO_INT (g_hash_table_lookup (carrier->n_users, routing));

  g_hash_table_insert (carrier->n_users, (gpointer) routing, GINT_TO_POINTER (count + change));
}

static int
count_begun (const GantryJob *job, const GantryRouting *routing)
{
  int count = 0;

  while (count < (int) routing->steps->len && gantry_job_find_progress (job, count) != NULL)
    count++;
  return count;
}

static void
append_step (GantryRouting *routing, const GantryRouting *source, int position)
{
  gantry_step_copy (gantry_routing_add_step (routing, NULL),
                    &g_array_index (source->steps, GantryStep, position));
}

/* Exports often leave out what is finished, and no step can be put before one that has begun. So
 * the job gets a routing of its own: the steps that have begun, then the others of @to. Updates
 * @map. */
static void
keep_begun_steps (Carrier *carrier, int index, const GantryRouting *from, const GantryRouting *to,
                  int *map)
{
  GantryBuilder *builder = carrier->builder;
  GantryJob *job = gantry_project_edit (builder->project, GANTRY_ROW_JOB, index);
  GantryPlace place = gantry_builder_get_place (builder, GANTRY_ROW_JOB, index);
  g_autoptr (GantryRow) row = gantry_row_new (GANTRY_ROW_ROUTING, job->row.id);
  GantryRouting *own = (GantryRouting *) row;
  g_autofree int *positions = g_new0 (int, to->steps->len);
  int n_begun = count_begun (job, from);
  GArray *reports = gantry_get_reports (builder, job->row.id);

  for (int k = 0; k < n_begun; k++)
    {
      append_step (own, map[k] >= 0 ? to : from, map[k] >= 0 ? map[k] : k);
      if (map[k] >= 0)
        positions[map[k]] = -1;
    }
  for (guint i = 0; i < to->steps->len; i++)
    if (positions[i] == 0)
      {
        positions[i] = (int) own->steps->len;
        append_step (own, to, i);
      }
  for (int k = 0; k < n_begun; k++)
    if (map[k] >= 0)
      positions[map[k]] = k;
  for (int k = 0; k < (int) from->steps->len; k++)
    map[k] = k < n_begun ? k : map[k] >= 0 ? positions[map[k]] : -1;
  for (guint i = 0; reports != NULL && i < reports->len; i++)
    {
      GantryReport *report = &g_array_index (reports, GantryReport, i);

      report->step = report->step != GANTRY_WHOLE_JOB ? positions[report->step] : report->step;
    }

  count_user (carrier, job->routing, -1);

  /* A routing that is named for no job belongs to a product, and stays as the tables have it. */
  gboolean reusable = g_str_has_prefix (from->row.id, job->row.id)
                      && g_hash_table_lookup (carrier->n_users, from->row.id) == NULL;

  job->routing =
      reusable ? from->row.id : gantry_builder_free_id (builder, GANTRY_ROW_ROUTING, job->row.id);
  count_user (carrier, job->routing, 1);
  gantry_install_steps (builder, job->routing, own, place);
  gantry_builder_warn (builder, place,
                       _ ("The steps of “%s” that have begun are missing or no longer first. They "
                          "stay, and the others follow them."),
                       job->row.id);
}

static const GantryRouting *
get_routing (const GantryBuilder *builder, int job)
{
  return gantry_builder_find_routing (builder, gantry_project_job (builder->project, job)->routing);
}

static void
release_lost_pins (GantryBuilder *builder, int index, const GantryRouting *from, const int *map)
{
  const GantryJob *old = gantry_project_job (builder->old, index);
  const GantryRouting *to = get_routing (builder, index);

  for (guint i = 0; i < old->pins->len; i++)
    {
      const GantryPin *pin = &g_array_index (old->pins, GantryPin, i);

      if (pin->step < 0 || pin->step >= (int) from->steps->len
          || (map[pin->step] >= 0
              && (pin->machine == NULL
                  || gantry_step_runs_on (&g_array_index (to->steps, GantryStep, map[pin->step]),
                                          pin->machine))))
        continue;
      gantry_builder_warn (builder, gantry_builder_get_place (builder, GANTRY_ROW_JOB, index),
                           map[pin->step] < 0
                               ? _ ("Step %d of “%s” is gone, and so is its pin.")
                               : _ ("Step %d of “%s” can no longer run where it was pinned, so "
                                    "its pin is released."),
                           pin->step + 1, old->row.id);
      gantry_job_clear_pin (gantry_project_edit (builder->project, GANTRY_ROW_JOB, index),
                            pin->step);
    }
}

/* Renumbering goes through every saved plan, so it is done once for all jobs that move alike. */
static void
note_move (Carrier *carrier, const char *job, const int *map, guint n_steps)
{
  g_autoptr (GBytes) key = g_bytes_new (map, n_steps * sizeof *map);
  GHashTable *jobs = g_hash_table_lookup (carrier->moves, key);

  if (jobs == NULL)
    {
      jobs = g_hash_table_new (g_str_hash, g_str_equal);
      g_hash_table_insert (carrier->moves, g_bytes_ref (key), jobs);
    }
  g_hash_table_add (jobs, (gpointer) job);
}

static void
carry_job (Carrier *carrier, int index, const GantryRouting *from)
{
  const GantryJob *old = gantry_project_job (carrier->builder->old, index);
  const GantryRouting *to = get_routing (carrier->builder, index);

  if (to == NULL || gantry_same_steps (from, to))
    return;

  g_autofree int *map = gantry_match_steps (from, to, FALSE);
  int n_in_place = 0;

  while (n_in_place < (int) from->steps->len && map[n_in_place] == n_in_place)
    n_in_place++;
  if (n_in_place < count_begun (old, from))
    keep_begun_steps (carrier, index, from, to, map);
  release_lost_pins (carrier->builder, index, from, map);
  if (n_in_place < (int) from->steps->len)
    note_move (carrier, old->row.id, map, from->steps->len);
}

void
gantry_carry_records (GantryBuilder *builder)
{
  g_autoptr (GHashTable) routings = gantry_project_new_index (builder->old, GANTRY_ROW_ROUTING);
  g_autoptr (GHashTable) n_users = g_hash_table_new (NULL, NULL);
  g_autoptr (GHashTable) moves =
      g_hash_table_new_full (g_bytes_hash, g_bytes_equal, (GDestroyNotify) g_bytes_unref,
                             (GDestroyNotify) g_hash_table_unref);
  Carrier carrier = { builder, n_users, moves };
  GHashTableIter iter;
  gpointer map, jobs;

  for (int i = 0; i < gantry_project_count (builder->project, GANTRY_ROW_JOB); i++)
    count_user (&carrier, gantry_project_job (builder->project, i)->routing, 1);

  /* A builder only appends, so the old jobs have their old indices. */
  for (int i = 0; i < gantry_project_count (builder->old, GANTRY_ROW_JOB); i++)
    {
      int from = gantry_index_find (routings, gantry_project_job (builder->old, i)->routing);

      if (from >= 0)
        carry_job (&carrier, i, gantry_project_routing (builder->old, from));
    }
  for (g_hash_table_iter_init (&iter, moves); g_hash_table_iter_next (&iter, &map, &jobs);)
    gantry_project_renumber_steps (builder->project, jobs, g_bytes_get_data (map, NULL),
                                   (int) (g_bytes_get_size (map) / sizeof (int)));
}
