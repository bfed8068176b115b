#include "config.h"

#include "editing/fields.h"
#include "editing/names.h"
#include "editing/table-private.h"

#include <glib/gi18n.h>

static const GantryTableClass *const classes[GANTRY_N_TABLES] = {
  [GANTRY_TABLE_CALENDARS] = &gantry_calendars_class,
  [GANTRY_TABLE_SETUPS] = &gantry_setups_class,
  [GANTRY_TABLE_MACHINES] = &gantry_machines_class,
  [GANTRY_TABLE_ROUTINGS] = &gantry_routings_class,
  [GANTRY_TABLE_JOBS] = &gantry_jobs_class,
  [GANTRY_TABLE_SHIFTS] = &gantry_shifts_class,
  [GANTRY_TABLE_HOLIDAYS] = &gantry_holidays_class,
  [GANTRY_TABLE_OVERTIME] = &gantry_overtime_class,
  [GANTRY_TABLE_MATRIX] = &gantry_matrix_class,
  [GANTRY_TABLE_DOWNTIME] = &gantry_downtime_class,
  [GANTRY_TABLE_STEPS] = &gantry_steps_class,
  [GANTRY_TABLE_OPERATIONS] = &gantry_operations_class,
  [GANTRY_TABLE_RESOURCES] = &gantry_resources_class,
  [GANTRY_TABLE_MATERIALS] = &gantry_materials_class,
  [GANTRY_TABLE_STAFF] = &gantry_staff_class,
  [GANTRY_TABLE_AWAY] = &gantry_away_class,
  [GANTRY_TABLE_DELIVERIES] = &gantry_deliveries_class,
  [GANTRY_TABLE_MACHINE_NEEDS] = &gantry_machine_needs_class,
  [GANTRY_TABLE_CHANGEOVERS] = &gantry_changeovers_class,
  [GANTRY_TABLE_STEP_NEEDS] = &gantry_step_needs_class,
  [GANTRY_TABLE_STEP_TAKES] = &gantry_step_takes_class,
  [GANTRY_TABLE_STEP_TRAITS] = &gantry_step_traits_class,
  [GANTRY_TABLE_JOB_TAKES] = &gantry_job_takes_class,
  [GANTRY_TABLE_JOB_TRAITS] = &gantry_job_traits_class,
};

void
gantry_table_cell_clear (GantryTableCell *cell)
{
  g_free (cell->text);
  g_free (cell->plain);
  g_free (cell->hint);
  *cell = (GantryTableCell){ 0 };
}

GantryDataTable *
gantry_data_table_new (GantryTableKind kind)
{
  GantryDataTable *table = g_new0 (GantryDataTable, 1);

  table->kind = kind;
  table->class = classes[kind];
  table->project = gantry_project_new ();
  table->clock = gantry_project_new_clock (table->project);
  table->faults_by_row =
      g_hash_table_new_full (NULL, NULL, NULL, (GDestroyNotify) g_ptr_array_unref);
  table->planned_jobs = g_hash_table_new (g_str_hash, g_str_equal);
  table->order = g_array_new (FALSE, FALSE, sizeof (int));
  table->own_columns = g_array_new (FALSE, FALSE, sizeof (GantryColumn));
  table->sort_column = -1;
  gantry_data_table_scan (table);
  return table;
}

static void
drop_state (GantryDataTable *table)
{
  if (table->state != NULL)
    table->class->free_state (g_steal_pointer (&table->state));
}

void
gantry_data_table_free (GantryDataTable *table)
{
  drop_state (table);
  gantry_project_free (table->project);
  gantry_clock_unref (table->clock);
  g_clear_pointer (&table->faults, g_array_unref);
  g_hash_table_unref (table->faults_by_row);
  g_clear_pointer (&table->plan, gantry_plan_unref);
  g_hash_table_unref (table->planned_jobs);
  g_clear_pointer (&table->risk, gantry_risk_unref);
  g_array_unref (table->own_columns);
  g_array_unref (table->order);
  g_strfreev (table->filter);
  g_free (table->edit_label);
  g_free (table);
}

void
gantry_data_table_scan (GantryDataTable *table)
{
  const GantryTableClass *class = table->class;

  gantry_data_table_choose_columns (table);
  table->owner = table->owner_id != NULL
                     ? gantry_project_find (table->project, class->row_kind, table->owner_id)
                     : -1;
  table->n_records = class->has_owner && table->owner < 0 ? 0 : class->scan (table);
  if (class->has_owner)
    gantry_data_table_arrange (table);
}

static void
set_faults (GantryDataTable *table, GArray *faults)
{
  GArray *old = table->faults;

  table->faults = g_array_ref (faults);
  g_clear_pointer (&old, g_array_unref);
  g_hash_table_remove_all (table->faults_by_row);

  for (guint i = 0; i < faults->len; i++)
    {
      GantryFault *fault = &g_array_index (faults, GantryFault, i);

      if (fault->row < 0 || fault->kind != table->class->row_kind)
        continue;

      GPtrArray *list = g_hash_table_lookup (table->faults_by_row, GINT_TO_POINTER (fault->row));

      if (list == NULL)
        {
          list = g_ptr_array_new ();
          g_hash_table_insert (table->faults_by_row, GINT_TO_POINTER (fault->row), list);
        }
      g_ptr_array_add (list, fault);
    }
}

/* Returns whether the plan is another. */
static gboolean
set_plan (GantryDataTable *table, const GantryPlan *plan)
{
  if (plan == table->plan || table->class->row_kind != GANTRY_ROW_JOB)
    return FALSE;

  g_clear_pointer (&table->plan, gantry_plan_unref);
  g_hash_table_remove_all (table->planned_jobs);
  if (plan == NULL)
    return TRUE;

  table->plan = gantry_plan_ref (plan);
  for (int job = 0; job < plan->problem->n_jobs; job++)
    g_hash_table_insert (table->planned_jobs, (gpointer) plan->problem->jobs[job].id,
                         GINT_TO_POINTER (job + 1));
  return TRUE;
}

int
gantry_data_table_find_planned_job (const GantryDataTable *table, const char *id)
{
  return GPOINTER_TO_INT (g_hash_table_lookup (table->planned_jobs, id)) - 1;
}

void
gantry_data_table_load (GantryDataTable *table, const GantryProject *project, GArray *faults,
                        const GantryPlan *plan, gboolean stale)
{
  g_autoptr (GantryProject) old = table->project;
  gboolean same_shop = gantry_project_equal_shop (old, project);
  gboolean new_plan = set_plan (table, plan);

  table->project = gantry_project_copy (project);
  table->stale = stale;
  set_faults (table, faults);

  if (!same_shop)
    {
      gantry_clock_unref (table->clock);
      table->clock = gantry_project_new_clock (project);
      gantry_data_table_scan (table);
    }

  else if (new_plan)
    gantry_data_table_choose_columns (table);

  gboolean sorted_by_plan = table->sort_column >= 0 && table->columns[table->sort_column].from_plan;

  if (!same_shop || (new_plan && !stale && sorted_by_plan))
    gantry_data_table_arrange (table);
}

void
gantry_data_table_set_risk (GantryDataTable *table, const GantryRisk *risk)
{
  GantryRisk *old = table->risk;

  table->risk = risk != NULL ? gantry_risk_ref (risk) : NULL;
  g_clear_pointer (&old, gantry_risk_unref);
}

gboolean
gantry_table_kind_is_used (GantryTableKind kind, const GantryProject *project)
{
  const GantryTableClass *class = classes[kind];
  const GantryRecordSpec *row = gantry_row_spec (class->row_kind);

  if (!class->has_owner)
    return row->version < 2 || gantry_project_count (project, class->row_kind) > 0;
  if (!class->sources[0].always || row->version == 2)
    return TRUE;

  /* Once there is a crew or a material, its uses must be within reach. */
  const GantryFieldSpec *list = gantry_record_spec_find (row, class->sources[0].path);

  for (const GantryFieldSpec *field = list->items->fields; field->key != NULL; field++)
    if ((field->flags & GANTRY_SPEC_REFERENCE) && gantry_row_spec (field->target)->version == 2
        && gantry_project_count (project, field->target) > 0)
      return TRUE;
  return gantry_project_uses_field (project, class->row_kind, list);
}

void
gantry_data_table_set_owner (GantryDataTable *table, const char *id)
{
  if (g_strcmp0 (id, table->owner_id) == 0)
    return;

  table->owner_id = gantry_name (id);
  drop_state (table);
  gantry_data_table_scan (table);
}

const char *
gantry_data_table_get_owner (const GantryDataTable *table)
{
  return table->owner >= 0 ? table->owner_id : NULL;
}

GantryTableKind
gantry_data_table_get_kind (const GantryDataTable *table)
{
  return table->kind;
}

GantryRowKind
gantry_data_table_get_row_kind (const GantryDataTable *table)
{
  return table->class->row_kind;
}

const GantryProject *
gantry_data_table_get_project (const GantryDataTable *table)
{
  return table->project;
}

const GantryClock *
gantry_data_table_get_clock (const GantryDataTable *table)
{
  return table->clock;
}

int
gantry_data_table_get_n_rows (const GantryDataTable *table)
{
  return (int) table->order->len;
}

int
gantry_data_table_get_n_columns (const GantryDataTable *table)
{
  return table->n_columns;
}

GantryHeading
gantry_data_table_get_heading (const GantryDataTable *table, int column)
{
  const GantryColumn *it = &table->columns[column];

  return (GantryHeading){
    .title = column < table->n_titled ? _ (it->title) : it->title,
    .description = it->description != NULL ? _ (it->description) : NULL,
    .type = it->type,
    .width = it->width,
    .computed = it->computed,
    .refers = it->refers,
  };
}

void
gantry_data_table_read (const GantryDataTable *table, int record, int column, GantryTableCell *cell)
{
  const GantryColumn *it = &table->columns[column];

  *cell = (GantryTableCell){ .editable = !it->computed, .faint = it->from_plan && table->stale };
  (it->read != NULL ? it->read : gantry_field_read) (table, it, record, cell);
  if (cell->editable && cell->text == NULL && cell->hint == NULL && it->hint != NULL)
    cell->hint = g_strdup (_ (it->hint));
}

static gboolean
shows_fault (const GantryDataTable *table, int record, const GantryColumn *column,
             const GantryFault *fault)
{
  if ((column->faults & GANTRY_FIELD_BIT (fault->field)) == 0
      || (column->field != NULL
          && (fault->key != NULL ? !g_str_equal (fault->key, column->field->key)
                                 : !column->catches_faults)))
    return FALSE;
  if (!table->class->has_owner)
    return fault->row == record;
  if (table->class->holds_fault != NULL)
    return table->class->holds_fault (table, record, fault);
  return fault->item == record;
}

static const GantryFault *
first_fault (const GantryDataTable *table, int record, const GantryColumn *column)
{
  int row = table->class->has_owner ? table->owner : record;
  GPtrArray *list = g_hash_table_lookup (table->faults_by_row, GINT_TO_POINTER (row));

  for (guint i = 0; list != NULL && i < list->len; i++)
    if (shows_fault (table, record, column, g_ptr_array_index (list, i)))
      return g_ptr_array_index (list, i);
  return NULL;
}

void
gantry_data_table_get_cell (const GantryDataTable *table, int row, int column,
                            GantryTableCell *cell)
{
  if (row >= gantry_data_table_get_n_rows (table))
    {
      gboolean can_add =
          table->class->insert != NULL && (!table->class->has_owner || table->owner >= 0);

      *cell = (GantryTableCell){ .editable = can_add && !table->columns[column].computed };
      return;
    }

  int record = gantry_data_table_record (table, row);
  const GantryFault *fault = first_fault (table, record, &table->columns[column]);

  gantry_data_table_read (table, record, column, cell);
  cell->fault = fault != NULL ? fault->message : NULL;
}

gboolean
gantry_data_table_row_has_fault (const GantryDataTable *table, int row)
{
  GantryColumn any = { NULL };

  for (int column = 0; column < table->n_titled; column++)
    any.faults |= table->columns[column].faults;
  return row < gantry_data_table_get_n_rows (table)
         && first_fault (table, gantry_data_table_record (table, row), &any) != NULL;
}

gboolean
gantry_data_table_find_fault (const GantryDataTable *table, const GantryFault *fault, int *row,
                              int *column)
{
  if (fault->row < 0 || fault->kind != table->class->row_kind
      || (table->class->has_owner && fault->row != table->owner))
    return FALSE;

  for (*row = 0; *row < gantry_data_table_get_n_rows (table); (*row)++)
    for (*column = 0; *column < table->n_titled; (*column)++)
      if (shows_fault (table, gantry_data_table_record (table, *row), &table->columns[*column],
                       fault))
        return TRUE;
  return FALSE;
}

GPtrArray *
gantry_data_table_list_choices (const GantryDataTable *table, int column)
{
  const GantryColumn *it = &table->columns[column];
  g_autoptr (GHashTable) choices = g_hash_table_new (g_str_hash, g_str_equal);

  if (it->suggest != NULL)
    it->suggest (table, choices);
  else if (it->refers)
    gantry_suggest_ids (table->project, it->target, choices);
  for (int i = 0;
       it->field != NULL && it->field->type == GANTRY_SPEC_CHOICE && i <= it->field->most; i++)
    gantry_suggest_name (gantry_name (_ (it->field->choices[i].title)), choices);
  if (it->field != NULL && it->field->type == GANTRY_SPEC_BOOLEAN)
    gantry_suggest_name (gantry_name (_ ("Yes")), choices);
  return gantry_names_sort (choices);
}

gboolean
gantry_data_table_has_named_rows (const GantryDataTable *table)
{
  return !table->class->has_owner;
}

int
gantry_data_table_get_index (const GantryDataTable *table, int row)
{
  return row < gantry_data_table_get_n_rows (table) ? gantry_data_table_record (table, row) : -1;
}

const char *
gantry_data_table_get_id (const GantryDataTable *table, int row)
{
  if (table->class->has_owner || row >= gantry_data_table_get_n_rows (table))
    return NULL;
  return gantry_project_row (table->project, table->class->row_kind,
                             gantry_data_table_record (table, row))
      ->id;
}

int
gantry_data_table_find_id (const GantryDataTable *table, const char *id)
{
  for (int row = 0; id != NULL && row < gantry_data_table_get_n_rows (table); row++)
    if (g_strcmp0 (gantry_data_table_get_id (table, row), id) == 0)
      return row;
  return -1;
}
