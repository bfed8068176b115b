/* Which columns a table has. A field that its class says nothing of gets one from fields.c. */

#include "config.h"

#include <glib/gi18n.h>

#include "editing/fields.h"
#include "editing/names.h"
#include "model/wording/fields.h"

static const GantryRecordSpec *
get_source_spec (const GantryTableClass *class, const GantryColumnSource *source)
{
  const GantryRecordSpec *row = gantry_row_spec (class->row_kind);

  return *source->path == '\0' ? row : gantry_record_spec_find (row, source->path)->items;
}

static gboolean
applies (const GantryDataTable *table, const GantryColumn *column, gconstpointer record)
{
  const char *only = column->field->only;

  return record != NULL
         && (only == NULL
             || g_str_equal (only,
                             gantry_record_get_element (
                                 record, get_source_spec (table->class, table->class->sources))));
}

static void
read_field (const GantryDataTable *table, const GantryColumn *column, int index,
            GantryTableCell *cell)
{
  gconstpointer record = table->class->peek (table, index, column->part);
  const GantryFieldSpec *field = column->field;

  cell->editable = applies (table, column, record);
  if (!cell->editable)
    return;

  GantryFieldValue value = gantry_record_get (record, field);

  if (field->type == GANTRY_SPEC_MOMENT)
    gantry_table_cell_set_moment (cell, table->clock, value.moment, column->edge);
  else if (field->type == GANTRY_SPEC_TEXT && (field->flags & GANTRY_SPEC_FAMILY))
    cell->text = g_strdup (gantry_family_word (value.text));
  else if (gantry_record_is_given (record, field))
    cell->text = gantry_field_word (record, field, table->clock);
  else if (field->preset != 0 || field->type == GANTRY_SPEC_CHOICE
           || field->type == GANTRY_SPEC_STEP)
    cell->hint = gantry_field_word (record, field, table->clock);
  if (field->type != GANTRY_SPEC_MOMENT)
    cell->value = value.number;
}

static gboolean
write_field (GantryDataTable *table, const GantryColumn *column, int index, const char *text,
             GError **error)
{
  gpointer record = table->class->edit (table, index, column->part);
  const GantryFieldSpec *field = column->field;

  if (field->type == GANTRY_SPEC_TEXT && (field->flags & GANTRY_SPEC_FAMILY))
    gantry_record_set (record, field, (GantryFieldValue){ gantry_family_parse (text) });
  else if (column->refers)
    gantry_record_set (
        record, field,
        (GantryFieldValue){ gantry_names_match_id (table->project, field->target, text) });
  else
    return gantry_field_type_in (record, field, text, table->clock, error);
  return TRUE;
}

static GantryColumn
make_column (const GantryColumnSource *source, const GantryFieldSpec *field)
{
  static const GantryColumnType types[GANTRY_SPEC_LIST] = {
    [GANTRY_SPEC_NUMBER] = GANTRY_COLUMN_NUMBER,     [GANTRY_SPEC_WEIGHT] = GANTRY_COLUMN_WEIGHT,
    [GANTRY_SPEC_DURATION] = GANTRY_COLUMN_DURATION, [GANTRY_SPEC_MINUTES] = GANTRY_COLUMN_MINUTES,
    [GANTRY_SPEC_MOMENT] = GANTRY_COLUMN_MOMENT,     [GANTRY_SPEC_STEP] = GANTRY_COLUMN_NUMBER,
  };
  GantryColumnType type = types[field->type];

  return (GantryColumn){
    .title = field->title,
    .description = field->help,
    .type = type,
    .width = type == GANTRY_COLUMN_MOMENT                                       ? 15
             : type == GANTRY_COLUMN_TEXT && field->type != GANTRY_SPEC_BOOLEAN ? 11
                                                                                : 6,
    .part = source->part,
    .edge = field->flags & GANTRY_SPEC_DAY_END ? GANTRY_DAY_END : GANTRY_DAY_START,
    .refers = (field->flags & GANTRY_SPEC_REFERENCE) != 0,
    .target = field->target,
    .faults = GANTRY_FIELD_BIT (source->faults),
    .field = field,
    .read = read_field,
    .write = write_field,
    .suggest = field->flags & GANTRY_SPEC_FAMILY ? gantry_family_suggest : NULL,
  };
}

static gboolean
has_own_column (const GantryTableClass *class, int part, const GantryFieldSpec *field)
{
  for (int i = 0; i < class->n_columns; i++)
    if (class->columns[i].offset == field->offset && class->columns[i].part == part)
      return TRUE;
  return FALSE;
}

/* @number tells one optional column from the others. */
static gboolean
has_shown (GantryDataTable *table, int number)
{
  return table->all_columns || (table->shown_columns >> number & 1) != 0;
}

static void
add_source (GantryDataTable *table, const GantryColumnSource *source, int *number)
{
  const GantryTableClass *class = table->class;
  gboolean first = TRUE;

  for (const GantryFieldSpec *field = get_source_spec (class, source)->fields; field->key != NULL;
       field++, ++*number)
    {
      if (field->type == GANTRY_SPEC_LIST || has_own_column (class, source->part, field)
          || !(source->always || has_shown (table, *number)
               || gantry_project_uses_field (table->project, class->row_kind, field)))
        continue;

      GantryColumn column = make_column (source, field);

      column.catches_faults = first && class->has_owner && source->always;
      first = FALSE;
      table->shown_columns |= G_GUINT64_CONSTANT (1) << *number;
      g_array_append_val (table->own_columns, column);
    }
}

void
gantry_data_table_choose_columns (GantryDataTable *table)
{
  const GantryTableClass *class = table->class;
  int n_before = table->n_titled;
  int number = 0;

  g_array_set_size (table->own_columns, 0);
  for (const GantryColumn *column = class->columns; number < class->n_columns; column++, number++)
    if (column->is_used == NULL || column->is_used (table)
        || (!column->computed && has_shown (table, number)))
      {
        table->shown_columns |= G_GUINT64_CONSTANT (1) << number;
        g_array_append_vals (table->own_columns, column, 1);
      }
  for (int i = 0; i < GANTRY_MOST_COLUMN_SOURCES && class->sources[i].path != NULL; i++)
    add_source (table, &class->sources[i], &number);
  if (class->n_columns > 0 && class->columns[0].comes_last)
    g_array_remove_index (g_array_append_vals (table->own_columns, class->columns, 1), 0);

  table->columns = (const GantryColumn *) table->own_columns->data;
  table->n_columns = table->n_titled = (int) table->own_columns->len;
  if (table->n_titled != n_before)
    table->sort_column = -1;
}

void
gantry_data_table_show_all_columns (GantryDataTable *table, gboolean all)
{
  if (all == table->all_columns)
    return;
  table->all_columns = all;
  table->shown_columns = 0;
  gantry_data_table_scan (table);
  gantry_data_table_arrange (table);
}
