#include "model/project/project.h"

#include "model/project/fields.h"

GantryProject *
gantry_project_new (void)
{
  GantryProject *project = g_new0 (GantryProject, 1);

  for (int kind = 0; kind < GANTRY_N_ROW_KINDS; kind++)
    project->rows[kind] = g_ptr_array_new_with_free_func ((GDestroyNotify) gantry_row_unref);
  project->settings = (GantrySettings) GANTRY_SETTINGS_INIT;
  project->kept_plans = g_ptr_array_new_with_free_func ((GDestroyNotify) gantry_saved_plan_unref);
  project->fronts = g_ptr_array_new_with_free_func ((GDestroyNotify) gantry_saved_front_unref);
  project->traces = g_ptr_array_new_with_free_func ((GDestroyNotify) gantry_trace_unref);
  project->sources = gantry_field_spec_new_list (&gantry_sources_spec);
  return project;
}

static gpointer
share_row (gconstpointer row, gpointer unused)
{
  return gantry_row_ref (row);
}

static gpointer
share_plan (gconstpointer plan, gpointer unused)
{
  return gantry_saved_plan_ref (plan);
}

static gpointer
share_front (gconstpointer front, gpointer unused)
{
  return gantry_saved_front_ref (front);
}

static gpointer
share_trace (gconstpointer trace, gpointer unused)
{
  return gantry_trace_ref (trace);
}

GantryProject *
gantry_project_copy (const GantryProject *project)
{
  GantryProject *copy = g_memdup2 (project, sizeof *project);

  for (int kind = 0; kind < GANTRY_N_ROW_KINDS; kind++)
    copy->rows[kind] = g_ptr_array_copy (project->rows[kind], share_row, NULL);
  copy->plan = project->plan != NULL ? gantry_saved_plan_ref (project->plan) : NULL;
  copy->kept_plans = g_ptr_array_copy (project->kept_plans, share_plan, NULL);
  copy->fronts = g_ptr_array_copy (project->fronts, share_front, NULL);
  copy->traces = g_ptr_array_copy (project->traces, share_trace, NULL);
  copy->sources = NULL;
  gantry_record_copy_field (copy, project, &gantry_sources_spec);
  return copy;
}

GantryProject *
gantry_project_copy_shop (const GantryProject *project)
{
  GantryProject *copy = gantry_project_new ();

  gantry_project_set_shop (copy, project);
  return copy;
}

void
gantry_project_set_shop (GantryProject *project, const GantryProject *from)
{
  for (const GantryFieldSpec *field = gantry_project_spec.fields; field->key != NULL; field++)
    gantry_record_copy_field (project, from, field);
  for (int kind = 0; kind < GANTRY_N_ROW_KINDS; kind++)
    {
      GPtrArray *rows = g_ptr_array_copy (from->rows[kind], share_row, NULL);

      g_ptr_array_unref (project->rows[kind]);
      project->rows[kind] = rows;
    }
}

GantrySource *
gantry_project_add_source (GantryProject *project, const char *name)
{
  GantrySource *source = gantry_record_insert_item (project, &gantry_sources_spec, -1);

  source->name = gantry_name (name);
  return source;
}

void
gantry_project_free (GantryProject *project)
{
  for (int kind = 0; kind < GANTRY_N_ROW_KINDS; kind++)
    g_ptr_array_unref (project->rows[kind]);
  gantry_project_take_plan (project, NULL);
  g_ptr_array_unref (project->kept_plans);
  g_ptr_array_unref (project->fronts);
  g_ptr_array_unref (project->traces);
  g_array_unref (project->sources);
  g_free (project);
}

/* Whether the two have as many jobs, and the rest of the shop is the same. */
static gboolean
equal_but_for_jobs (const GantryProject *a, const GantryProject *b)
{
  if (!gantry_record_equal (a, b, &gantry_project_spec))
    return FALSE;

  for (int kind = 0; kind < GANTRY_N_ROW_KINDS; kind++)
    {
      if (gantry_project_count (a, kind) != gantry_project_count (b, kind))
        return FALSE;
      for (int i = 0; kind != GANTRY_ROW_JOB && i < gantry_project_count (a, kind); i++)
        if (!gantry_row_equal (gantry_project_row (a, kind, i), gantry_project_row (b, kind, i)))
          return FALSE;
    }
  return TRUE;
}

static gboolean
equal_but_for_due_and_pins (const GantryJob *a, const GantryJob *b)
{
  GantryJob mixed = *b;

  mixed.due = a->due;
  mixed.pins = a->pins;
  return gantry_row_equal (&a->row, &mixed.row);
}

GArray *
gantry_project_find_revised_jobs (const GantryProject *a, const GantryProject *b)
{
  if (!equal_but_for_jobs (a, b))
    return NULL;

  g_autoptr (GArray) jobs = g_array_new (FALSE, FALSE, sizeof (int));

  for (int j = 0; j < gantry_project_count (a, GANTRY_ROW_JOB); j++)
    {
      const GantryJob *old = gantry_project_job (a, j), *new = gantry_project_job (b, j);

      if (gantry_row_equal (&old->row, &new->row))
        continue;
      if (!equal_but_for_due_and_pins (old, new))
        return NULL;
      g_array_append_val (jobs, j);
    }
  return g_steal_pointer (&jobs);
}

gboolean
gantry_project_equal_shop (const GantryProject *a, const GantryProject *b)
{
  g_autoptr (GArray) revised = gantry_project_find_revised_jobs (a, b);

  return revised != NULL && revised->len == 0;
}

GantryClock *
gantry_project_new_clock (const GantryProject *project)
{
  return gantry_clock_new (project->now, project->timezone);
}

void
gantry_project_take_plan (GantryProject *project, GantrySavedPlan *plan)
{
  g_clear_pointer (&project->plan, gantry_saved_plan_unref);
  project->plan = plan;
}

int
gantry_project_find (const GantryProject *project, GantryRowKind kind, const char *id)
{
  for (int i = 0; id != NULL && i < gantry_project_count (project, kind); i++)
    if (g_str_equal (gantry_project_row (project, kind, i)->id, id))
      return i;
  return -1;
}

GHashTable *
gantry_project_new_index (const GantryProject *project, GantryRowKind kind)
{
  GHashTable *index = g_hash_table_new (g_str_hash, g_str_equal);

  for (int i = gantry_project_count (project, kind); i-- > 0;)
    g_hash_table_insert (index, (gpointer) gantry_project_row (project, kind, i)->id,
                         GINT_TO_POINTER (i + 1));
  return index;
}

int
gantry_index_find (GHashTable *index, const char *id)
{
  return id != NULL ? GPOINTER_TO_INT (g_hash_table_lookup (index, id)) - 1 : -1;
}

gpointer
gantry_project_add (GantryProject *project, GantryRowKind kind, const char *id)
{
  return gantry_project_insert (project, -1, gantry_row_new (kind, id));
}

gpointer
gantry_project_insert (GantryProject *project, int index, GantryRow *row)
{
  g_ptr_array_insert (project->rows[row->kind], index, row);
  return row;
}

gpointer
gantry_project_edit (GantryProject *project, GantryRowKind kind, int index)
{
  g_return_val_if_fail (index >= 0 && index < gantry_project_count (project, kind), NULL);

  GantryRow *row = project->rows[kind]->pdata[index];

  if (!g_atomic_ref_count_compare (&row->references, 1))
    {
      project->rows[kind]->pdata[index] = gantry_row_copy (row);
      gantry_row_unref (row);
    }
  return project->rows[kind]->pdata[index];
}

static gboolean
record_uses_field (gconstpointer record, const GantryRecordSpec *spec,
                   const GantryFieldSpec *wanted)
{
  for (const GantryFieldSpec *field = spec->fields; field->key != NULL; field++)
    {
      if (field == wanted)
        return gantry_record_has (record, spec, field) && gantry_record_is_given (record, field);
      for (guint i = 0;
           field->type == GANTRY_SPEC_LIST && i < gantry_record_get_list (record, field)->len; i++)
        if (record_uses_field (gantry_record_get_item (record, field, i), field->items, wanted))
          return TRUE;
    }
  return FALSE;
}

gboolean
gantry_project_uses_field (const GantryProject *project, GantryRowKind kind,
                           const GantryFieldSpec *field)
{
  for (int i = 0; i < gantry_project_count (project, kind); i++)
    if (record_uses_field (gantry_project_row (project, kind, i), gantry_row_spec (kind), field))
      return TRUE;
  return FALSE;
}
