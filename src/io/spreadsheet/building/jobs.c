/* Joins what all tables say of each job, and gives it a routing: one that it names, or one that is
 * made of its own steps. */

#include "config.h"

#include <glib/gi18n.h>

#include "io/spreadsheet/building/cells.h"
#include "io/spreadsheet/building/fields.h"
#include "io/spreadsheet/building/passes.h"
#include "io/spreadsheet/building/reports.h"
#include "io/spreadsheet/building/routings.h"
#include "io/spreadsheet/building/steps.h"
#include "io/spreadsheet/update/matching.h"
#include "model/limits.h"

/* What is known of a job before it has its routing. Places are nowhere until a table has them. */
typedef struct
{
  GantryMeanings given;
  gboolean listed;      /* In a table of jobs. */
  GantryPlace routing;  /* The cell that names its routing, */
  GantryPlace product;  /* its product, */
  GantryPlace links;    /* and the jobs before it. */
  GantryRouting *steps; /* Its own, or NULL. */
  GantryPlace steps_place;
  GantryRowGroup named; /* Rows that name steps of its routing, without times. */
} PendingJob;

typedef struct
{
  GantryBuilder *builder;
  GArray *pending_jobs; /* PendingJob, by the job's index. */
  GantryFieldConventions conventions;
} Reader;

static void
clear_pending (gpointer data)
{
  PendingJob *pending = data;

  if (pending->steps != NULL)
    gantry_row_unref (&pending->steps->row);
  g_clear_pointer (&pending->named.rows, g_array_unref);
}

static const char *
get_name (GantryPlace place)
{
  return place.table != NULL ? gantry_name (gantry_place_get_cell (place).text) : NULL;
}

static const char *
get_routing_name (const PendingJob *pending)
{
  return get_name (get_name (pending->routing) != NULL ? pending->routing : pending->product);
}

static void
note_cell (const GantryRowGroup *group, GantryMeaning meaning, GantryPlace *place)
{
  if (gantry_import_table_has (group->place.table, meaning) && group->rows->len > 0
      && get_name (*place) == NULL)
    *place = gantry_row_group_find_filled (group, meaning);
}

static PendingJob *
read_job (Reader *reader, const GantryRowGroup *group)
{
  GantryBuilder *builder = reader->builder;
  int index = gantry_builder_claim (builder, GANTRY_ROW_JOB, group->id, group->place);

  g_array_set_size (reader->pending_jobs, gantry_project_count (builder->project, GANTRY_ROW_JOB));

  PendingJob *pending = &g_array_index (reader->pending_jobs, PendingJob, index);

  gantry_read_fields (builder, group, reader->conventions,
                      gantry_project_edit (builder->project, GANTRY_ROW_JOB, index),
                      &pending->given);
  note_cell (group, GANTRY_MEANING_ROUTING, &pending->routing);
  note_cell (group, GANTRY_MEANING_PRODUCT, &pending->product);
  note_cell (group, GANTRY_MEANING_AFTER, &pending->links);
  if (group->rows->len > 1 && gantry_row_group_varies (group, GANTRY_MEANING_PRODUCT))
    gantry_builder_warn_once (builder, pending->product,
                              _ ("The rows of “%s” name several products, and are taken as the "
                                 "steps of one job."),
                              group->id);
  if (group->rows->len > 1 && gantry_row_group_varies (group, GANTRY_MEANING_AFTER))
    gantry_builder_refuse (builder, pending->links,
                           _ ("The rows of “%s” name different predecessors. Only whole jobs can "
                              "come after each other."),
                           group->id);
  return pending;
}

static void
take_steps (const GantryRowGroup *group, GantryRouting *routing, gpointer data)
{
  Reader *reader = data;
  PendingJob *pending = read_job (reader, group);

  if (pending->steps != NULL)
    gantry_builder_refuse (reader->builder, group->place,
                           _ ("Another table gives the steps of “%s” already."), group->id);
  clear_pending (pending);
  pending->steps = routing;
  pending->steps_place = group->place;
  if (group->rows->len > 0
      && (group->place.table->shape != GANTRY_SHAPE_OPERATIONS
          || gantry_import_table_has (group->place.table, GANTRY_MEANING_ROUTE)))
    gantry_add_report (reader->builder, group->id, group->place, GANTRY_WHOLE_JOB);
}

static void
take_named_steps (Reader *reader, const GantryRowGroup *group)
{
  PendingJob *pending = read_job (reader, group);

  pending->listed = TRUE;
  g_clear_pointer (&pending->named.rows, g_array_unref);
  pending->named = (GantryRowGroup){ group->id, group->place, g_array_ref (group->rows) };
}

/* Steps without times are those of routings that are known already. */
static gboolean
is_untimed (const GantryBuilder *builder, const GantryImportTable *table)
{
  return table->shape == GANTRY_SHAPE_OPERATIONS
         && !gantry_import_table_has_any (table, GANTRY_MEANINGS_OF_WORK | GANTRY_MEANS (LEAD))
         && gantry_builder_find_table (builder, GANTRY_SHAPE_MACHINES, GANTRY_MEANING_SPEED) == NULL
         && gantry_project_count (builder->project, GANTRY_ROW_ROUTING) > 0;
}

/* A finished or cancelled order that the project lacks stays out of it. The finished steps of a
 * known product may be only the first of its routing. */
static gboolean
leave_out (GantryBuilder *builder, const GantryRowGroup *group)
{
  if (gantry_builder_find (builder, GANTRY_ROW_JOB, group->id) >= 0)
    return FALSE;

  GantryStatus status = gantry_row_group_get_status (builder, group);

  if (status == GANTRY_STATUS_CANCELLED
      || (status == GANTRY_STATUS_FINISHED
          && (group->place.table->shape == GANTRY_SHAPE_JOBS
              || gantry_project_count (builder->project, GANTRY_ROW_ROUTING) == 0)))
    g_hash_table_insert (builder->ended, (gpointer) group->id, GINT_TO_POINTER (status));
  return g_hash_table_contains (builder->ended, group->id);
}

static void
read_table (Reader *reader, const GantryImportTable *table)
{
  GantryBuilder *builder = reader->builder;
  g_autoptr (GArray) groups = gantry_group_rows (builder, table);

  if (groups->len > GANTRY_MAX_JOBS)
    {
      gantry_builder_refuse (builder, gantry_place_of_table (table),
                             _ ("There are more jobs than the limit of %d."), GANTRY_MAX_JOBS);
      return;
    }
  reader->conventions = gantry_find_field_conventions (table, groups);
  reader->conventions.untimed = is_untimed (builder, table);
  if (table->shape == GANTRY_SHAPE_OPERATIONS)
    gantry_ask_about_time_lists (builder, table);

  for (guint i = 0; i < groups->len; i++)
    {
      const GantryRowGroup *group = &g_array_index (groups, GantryRowGroup, i);

      if (leave_out (builder, group))
        continue;
      if (table->shape == GANTRY_SHAPE_JOBS)
        {
          read_job (reader, group)->listed = TRUE;
          gantry_add_report (builder, group->id, group->place, GANTRY_WHOLE_JOB);
        }
      else if (reader->conventions.untimed)
        take_named_steps (reader, group);
      else if (table->shape == GANTRY_SHAPE_ROUTES)
        take_steps (group, gantry_read_step_pairs (builder, group), reader);
      else
        take_steps (group, gantry_read_step_rows (builder, group), reader);
    }
}

static void
read_tables (Reader *reader, gboolean with_steps)
{
  for (guint i = 0; i < reader->builder->tables->len; i++)
    {
      const GantryImportTable *table = g_ptr_array_index (reader->builder->tables, i);
      GantryShape shape = table->shape;
      gboolean is_grid = shape == GANTRY_SHAPE_GRID
                         || (shape == GANTRY_SHAPE_CHOICE_GRID
                             && gantry_import_table_has (table, GANTRY_MEANING_MACHINE));

      if (is_grid && with_steps)
        {
          g_autoptr (GArray) no_groups = g_array_new (FALSE, FALSE, sizeof (GantryRowGroup));

          reader->conventions = gantry_find_field_conventions (table, no_groups);
          gantry_read_grid (reader->builder, table, take_steps, reader);
        }
      else if (with_steps ? shape == GANTRY_SHAPE_OPERATIONS || shape == GANTRY_SHAPE_ROUTES
                                || shape == GANTRY_SHAPE_CHOICE_GRID
                          : shape == GANTRY_SHAPE_JOBS)
        read_table (reader, table);
    }
}

/* Takes the routing @id for a job if it has the job's steps, or if nothing else relies on it. */
static gboolean
try_routing (GantryBuilder *builder, PendingJob *pending, const char *id, GHashTable *relied_on,
             GantryJob *job)
{
  const GantryRouting *routing = gantry_builder_find_routing (builder, id);

  if (id == NULL)
    return FALSE;
  if (routing != NULL && gantry_same_steps (routing, pending->steps))
    gantry_builder_claim (builder, GANTRY_ROW_ROUTING, id, pending->steps_place);
  else if (relied_on != NULL
           && (routing == NULL
               || (!g_hash_table_contains (relied_on, id)
                   && !gantry_builder_is_claimed (builder, GANTRY_ROW_ROUTING, id))))
    gantry_install_steps (builder, id, pending->steps, pending->steps_place);
  else
    return FALSE;
  job->routing = id;
  return TRUE;
}

/* Jobs whose steps are as before go first, so that a changed one does not take their routing. A new
 * routing is named after the product, as far as its jobs agree, and else after the job. */
static void
give_own_routings (Reader *reader)
{
  GantryBuilder *builder = reader->builder;
  g_autoptr (GHashTable) relied_on = g_hash_table_new (NULL, NULL);
  g_autoptr (GArray) changed = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = 0; i < reader->pending_jobs->len; i++)
    {
      PendingJob *pending = &g_array_index (reader->pending_jobs, PendingJob, i);
      const char *id = gantry_project_job (builder->project, i)->routing;

      if (pending->steps == NULL)
        {
          g_hash_table_add (relied_on, (gpointer) id);
          g_hash_table_add (relied_on, (gpointer) get_routing_name (pending));
          continue;
        }
      if (pending->steps->steps->len == 0 && !gantry_notes_stop_import (builder->notes))
        gantry_builder_refuse (builder, pending->steps_place, _ ("The job “%s” has no steps."),
                               pending->steps->row.id);

      const GantryRouting *known =
          gantry_builder_find_routing (builder, id != NULL ? id : get_routing_name (pending));

      gantry_complete_steps (pending->steps, pending->steps_place.table, known);
      if (pending->steps_place.table->shape == GANTRY_SHAPE_OPERATIONS)
        gantry_add_unlisted_steps (builder, pending->steps, pending->steps_place.table, known);
      if (!try_routing (builder, pending, id, NULL,
                        gantry_project_edit (builder->project, GANTRY_ROW_JOB, i)))
        g_array_append_val (changed, i);
    }

  for (guint i = 0; i < changed->len; i++)
    {
      guint index = g_array_index (changed, guint, i);
      PendingJob *pending = &g_array_index (reader->pending_jobs, PendingJob, index);
      GantryJob *job = gantry_project_edit (builder->project, GANTRY_ROW_JOB, index);
      const char *named = get_routing_name (pending);

      if (!try_routing (builder, pending, named, relied_on, job)
          && !try_routing (builder, pending, job->routing, relied_on, job)
          && !try_routing (builder, pending, job->row.id, relied_on, job))
        try_routing (builder, pending,
                     gantry_builder_free_id (builder, GANTRY_ROW_ROUTING, job->row.id), relied_on,
                     job);
    }
}

static void
give_named_routing (GantryBuilder *builder, const PendingJob *pending, GHashTable *products,
                    int index)
{
  GantryJob *job = gantry_project_edit (builder->project, GANTRY_ROW_JOB, index);
  GantryPlace place = get_name (pending->routing) != NULL ? pending->routing : pending->product;
  const char *name = get_name (place);

  if (name == NULL && (job->routing != NULL || builder->own_tables))
    return;

  const char *wanted = name != NULL ? name : job->row.id;
  int found = gantry_builder_find (builder, GANTRY_ROW_ROUTING, wanted);

  if (found < 0)
    found =
        gantry_builder_find (builder, GANTRY_ROW_ROUTING, g_hash_table_lookup (products, wanted));
  if (found < 0)
    found = gantry_builder_find_loosely (builder, GANTRY_ROW_ROUTING, wanted);

  /* A job that has begun on a routing of its own stays on it. */
  if (found >= 0 && job->progress->len > 0 && get_name (pending->routing) == NULL
      && job->routing != NULL && g_str_has_prefix (job->routing, job->row.id))
    return;
  if (found >= 0)
    job->routing = gantry_project_routing (builder->project, found)->row.id;
  else if (builder->own_tables)
    job->routing = name;
  /* A product that the project does not know says nothing about a job that it has already. */
  else if (job->routing != NULL && get_name (pending->routing) == NULL)
    return;
  else if (gantry_project_count (builder->project, GANTRY_ROW_ROUTING) == 0)
    gantry_builder_say_once (
        builder, GANTRY_NOTE_FAULT,
        gantry_place_of_table (gantry_builder_get_place (builder, GANTRY_ROW_JOB, index).table),
        _ ("The jobs have no steps or times. Import their routings along "
           "with them, or say which column holds the time."));
  else if (name != NULL)
    gantry_builder_refuse (builder, place, _ ("There is no routing “%s”."), name);
  else
    gantry_builder_refuse (builder, gantry_builder_get_place (builder, GANTRY_ROW_JOB, index),
                           _ ("The job “%s” has no steps."), job->row.id);
}

static gboolean
has_quantities (const Reader *reader)
{
  for (guint i = 0; i < reader->pending_jobs->len; i++)
    if (gantry_project_job (reader->builder->project, (int) i)->quantity != GANTRY_DECIMAL_ONE)
      return TRUE;
  return FALSE;
}

void
gantry_build_work (GantryBuilder *builder)
{
  g_autoptr (GHashTable) products = gantry_build_routings (builder);
  g_autoptr (GArray) pending_jobs = g_array_new (FALSE, TRUE, sizeof (PendingJob));
  Reader reader = { builder, pending_jobs };

  g_array_set_clear_func (pending_jobs, clear_pending);
  g_array_set_size (pending_jobs, gantry_project_count (builder->project, GANTRY_ROW_JOB));
  read_tables (&reader, FALSE);
  read_tables (&reader, TRUE);
  give_own_routings (&reader);

  gboolean has_list =
      gantry_builder_find_table (builder, GANTRY_SHAPE_JOBS, GANTRY_MEANING_JOB) != NULL;

  for (guint i = 0; i < pending_jobs->len; i++)
    {
      const PendingJob *pending = &g_array_index (pending_jobs, PendingJob, i);
      const char *product = get_name (pending->product);

      if (pending->listed && pending->steps == NULL)
        give_named_routing (builder, pending, products, i);
      else if (!pending->listed && pending->steps != NULL && has_list)
        gantry_builder_warn (builder, pending->steps_place,
                             _ ("“%s” has steps, but is not in the table of jobs."),
                             pending->steps->row.id);
      if (pending->named.rows != NULL && pending->steps == NULL
          && gantry_builder_find_routing (builder,
                                          gantry_project_job (builder->project, i)->routing)
                 != NULL)
        gantry_report_named_steps (builder, &pending->named,
                                   gantry_builder_find_routing (
                                       builder, gantry_project_job (builder->project, i)->routing));
      if (pending->links.table != NULL)
        gantry_read_links (builder, pending->links,
                           gantry_project_edit (builder->project, GANTRY_ROW_JOB, i));
      if (product != NULL)
        g_hash_table_insert (builder->products,
                             (gpointer) gantry_project_job (builder->project, i)->row.id,
                             (gpointer) product);
    }
  if (has_quantities (&reader))
    {
      gantry_builder_each_table (builder, GANTRY_SHAPE_OPERATIONS, gantry_ask_about_basis);
      gantry_builder_each_table (builder, GANTRY_SHAPE_ROUTINGS, gantry_ask_about_basis);
    }
}
