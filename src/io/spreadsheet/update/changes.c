#include "config.h"

#include "io/spreadsheet/update/changes.h"

#include <glib/gi18n.h>

#include "io/spreadsheet/update/matching.h"
#include "model/project/edits.h"
#include "model/wording/differences.h"

void
gantry_import_changes_init (GantryImportChanges *changes)
{
  *changes = (GantryImportChanges){ 0 };
  for (int i = 0; i < GANTRY_N_DIFFERENCES; i++)
    changes->lines[i] = g_ptr_array_new_with_free_func (g_free);
}

void
gantry_import_changes_clear (GantryImportChanges *changes)
{
  for (int i = 0; i < GANTRY_N_DIFFERENCES; i++)
    g_clear_pointer (&changes->lines[i], g_ptr_array_unref);
}

const char *
gantry_difference_get_label (GantryDifference difference)
{
  static const char *const labels[] = { N_ ("New"), N_ ("Changed"), N_ ("Finished"),
                                        N_ ("Cancelled"), N_ ("Missing") };

  return _ (labels[difference]);
}

static gboolean
has_same_steps (const GantryBuilder *builder, const GantryJob *old, const GantryJob *new)
{
  int from = gantry_builder_find (builder, GANTRY_ROW_ROUTING, old->routing);
  int to = gantry_builder_find (builder, GANTRY_ROW_ROUTING, new->routing);

  if (from < 0 || to < 0 || from >= gantry_project_count (builder->old, GANTRY_ROW_ROUTING))
    return from < 0 && to < 0;
  return gantry_same_steps (gantry_project_routing (builder->old, from),
                            gantry_project_routing (builder->project, to));
}

/* NULL when the job is as it was. */
static char *
word_changed_job (const GantryBuilder *builder, int index, const GantryClock *clock)
{
  const GantryJob *old = gantry_project_job (builder->old, index);
  const GantryJob *new = gantry_project_job (builder->project, index);
  gboolean same_steps = has_same_steps (builder, old, new);

  if (same_steps && gantry_row_equal (&old->row, &new->row))
    return NULL;

  g_autofree char *fields = gantry_row_word_differences (&old->row, &new->row, clock);
  g_autoptr (GString) list = g_string_new (fields);

  if (!same_steps)
    gantry_list_append (list, _ ("Steps"));
  return g_strconcat (new->row.id, list->len > 0 ? ": " : "", list->str, NULL);
}

/* Tables that list no jobs, such as new setups, miss none. */
static gboolean
lists_jobs (const GantryBuilder *builder)
{
  for (int i = 0; i < gantry_project_count (builder->project, GANTRY_ROW_JOB); i++)
    if (gantry_builder_get_place (builder, GANTRY_ROW_JOB, i).table != NULL)
      return TRUE;
  return FALSE;
}

static gboolean
was_finished (const GantryBuilder *builder, const GantryJob *old)
{
  int routing = gantry_builder_find (builder, GANTRY_ROW_ROUTING, old->routing);

  if (routing < 0 || routing >= gantry_project_count (builder->old, GANTRY_ROW_ROUTING))
    return FALSE;

  const GantryProgress *last = gantry_job_find_progress (
      old, (int) gantry_project_routing (builder->old, routing)->steps->len - 1);

  return last != NULL && !last->running;
}

static void
compare_jobs (GantryImportChanges *changes, const GantryBuilder *builder)
{
  g_autoptr (GantryClock) clock = gantry_project_new_clock (builder->project);
  gboolean may_miss = lists_jobs (builder);

  for (int i = 0; i < gantry_project_count (builder->project, GANTRY_ROW_JOB); i++)
    {
      const GantryJob *job = gantry_project_job (builder->project, i);
      gboolean is_new = i >= gantry_project_count (builder->old, GANTRY_ROW_JOB);
      GantryStatus status = GPOINTER_TO_INT (g_hash_table_lookup (builder->ended, job->row.id));
      GantryDifference difference =
          status == GANTRY_STATUS_CANCELLED  ? GANTRY_DIFFERENCE_CANCELLED
          : status == GANTRY_STATUS_FINISHED ? GANTRY_DIFFERENCE_FINISHED
          : is_new                           ? GANTRY_DIFFERENCE_NEW
          : may_miss && gantry_builder_get_place (builder, GANTRY_ROW_JOB, i).table == NULL
              ? GANTRY_DIFFERENCE_MISSING
              : GANTRY_DIFFERENCE_CHANGED;

      if (is_new ? status != GANTRY_STATUS_NONE
                 : difference != GANTRY_DIFFERENCE_CHANGED
                       && was_finished (builder, gantry_project_job (builder->old, i)))
        continue;

      char *line = difference == GANTRY_DIFFERENCE_CHANGED ? word_changed_job (builder, i, clock)
                   : job->progress->len > 0 && difference != GANTRY_DIFFERENCE_FINISHED
                       ? g_strdup_printf (_ ("%s (has begun)"), job->row.id)
                       : g_strdup (job->row.id);

      if (line != NULL)
        g_ptr_array_add (changes->lines[difference], line);
      changes->n_jobs[difference] += line != NULL;
    }
}

void
gantry_import_changes_find (GantryImportChanges *changes, const GantryBuilder *builder)
{
  static const char *const formats[] = {
    [GANTRY_ROW_CALENDAR] = N_ ("Calendar “%s”"),
    [GANTRY_ROW_SETUP_TABLE] = N_ ("Setup table “%s”"),
    [GANTRY_ROW_MACHINE] = N_ ("Machine “%s”"),
    [GANTRY_ROW_ROUTING] = N_ ("Routing “%s”"),
    [GANTRY_ROW_RESOURCE] = N_ ("Crew or tool “%s”"),
    [GANTRY_ROW_MATERIAL] = N_ ("Material “%s”"),
  };

  compare_jobs (changes, builder);
  for (int kind = 0; kind < GANTRY_N_ROW_KINDS; kind++)
    for (int i = 0; kind != GANTRY_ROW_JOB && i < gantry_project_count (builder->project, kind);
         i++)
      {
        const GantryRow *row = gantry_project_row (builder->project, kind, i);
        gboolean is_new = i >= gantry_project_count (builder->old, kind);

        /* A job's own routing is in the job's line already. */
        if ((kind != GANTRY_ROW_ROUTING
             || gantry_builder_find (builder, GANTRY_ROW_JOB, row->id) < 0)
            && (is_new || !gantry_row_equal (row, gantry_project_row (builder->old, kind, i))))
          g_ptr_array_add (
              changes->lines[is_new ? GANTRY_DIFFERENCE_NEW : GANTRY_DIFFERENCE_CHANGED],
              g_strdup_printf (_ (formats[kind]), row->id));
      }
}

static void
remove_rows (GantryProject *project, GantryRowKind kind, const GArray *rising)
{
  for (guint i = rising->len; i-- > 0;)
    gantry_project_remove (project, kind, g_array_index (rising, int, i));
}

void
gantry_remove_leftovers (GantryBuilder *builder, gboolean remove_missing)
{
  GantryProject *project = builder->project;
  g_autoptr (GHashTable) own = g_hash_table_new (NULL, NULL);
  g_autoptr (GArray) rows = g_array_new (FALSE, FALSE, sizeof (int));

  remove_missing = remove_missing && lists_jobs (builder);
  for (int i = 0; i < gantry_project_count (project, GANTRY_ROW_JOB); i++)
    {
      gboolean is_old =
          builder->old != NULL && i < gantry_project_count (builder->old, GANTRY_ROW_JOB);
      const GantryJob *job = gantry_project_job (is_old ? builder->old : project, i);
      GantryStatus status = GPOINTER_TO_INT (g_hash_table_lookup (builder->ended, job->row.id));
      gboolean goes = status == GANTRY_STATUS_CANCELLED
                      || (status == GANTRY_STATUS_FINISHED && !is_old)
                      || (remove_missing
                          && gantry_builder_get_place (builder, GANTRY_ROW_JOB, i).table == NULL);

      if (job->routing == job->row.id
          && (goes || !gantry_builder_is_claimed (builder, GANTRY_ROW_ROUTING, job->routing)))
        g_hash_table_add (own, (gpointer) job->routing);
      if (goes)
        g_array_append_val (rows, i);
    }
  remove_rows (project, GANTRY_ROW_JOB, rows);

  g_array_set_size (rows, 0);
  for (int i = 0; i < gantry_project_count (project, GANTRY_ROW_JOB); i++)
    g_hash_table_remove (own, gantry_project_job (project, i)->routing);
  for (int i = 0; i < gantry_project_count (project, GANTRY_ROW_ROUTING); i++)
    if (g_hash_table_contains (own, gantry_project_routing (project, i)->row.id))
      g_array_append_val (rows, i);
  remove_rows (project, GANTRY_ROW_ROUTING, rows);
}
