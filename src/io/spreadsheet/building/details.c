/* Reads the tables of import/details.h. */

#include "config.h"

#include "io/spreadsheet/import/details.h"

#include <glib/gi18n.h>

#include "io/spreadsheet/building/cells.h"
#include "io/spreadsheet/building/passes.h"
#include "io/spreadsheet/values/numbers.h"
#include "model/wording/fields.h"

/* These columns have no meaning, and so no form was decided for them. */
static GantryForm
get_own_form (GantryPlace place)
{
  return (GantryForm){
    .mark = place.table->workbook->separator == ';' ? GANTRY_MARK_COMMA : GANTRY_MARK_POINT,
    .dates = gantry_is_bare_number (gantry_place_get_cell (place).text) ? GANTRY_DATES_PLAIN
                                                                        : GANTRY_DATES_NONE,
  };
}

static void
read_field (GantryBuilder *builder, GantryPlace place, gpointer record,
            const GantryFieldSpec *field)
{
  GantrySheetCell cell = gantry_place_get_cell (place);
  GantryFieldValue value = { .number = field->preset };
  g_autoptr (GError) error = NULL;
  gboolean read = TRUE;

  switch (field->type)
    {
    case GANTRY_SPEC_NAME:
    case GANTRY_SPEC_TEXT:
      value.text = gantry_take_family (builder, place);
      break;
    case GANTRY_SPEC_MOMENT:
      read = *cell.text == '\0' || gantry_read_moment (cell, get_own_form (place), &value.moment);
      break;
    case GANTRY_SPEC_NUMBER:
    case GANTRY_SPEC_DURATION:
      read = *cell.text == '\0'
             || (gantry_read_number (cell, get_own_form (place), &value.number)
                 && gantry_field_spec_check (field, value.number, &error));
      break;
    default:
      if (!gantry_field_type_in (record, field, cell.text, NULL, &error))
        gantry_builder_refuse (builder, place, "%s", error->message);
      return;
    }
  if (read)
    gantry_record_set (record, field, value);
  else if (error != NULL)
    gantry_builder_refuse (builder, place, "%s", error->message);
  else
    gantry_builder_refuse (builder, place, _ ("“%s” is not a value for this column."), cell.text);
}

/* The record that a line is about, or NULL. A list that the table gives replaces the old one. */
static gpointer
find_record (GantryBuilder *builder, GantryPlace place, const GantryDetailTable *table,
             GHashTable *replaced)
{
  const char *id = gantry_take_name (builder, place);

  if (id == NULL
      || (gantry_row_spec (table->kind)->version != 2
          && gantry_builder_find (builder, table->kind, id) < 0))
    return NULL;

  gpointer record = gantry_builder_edit (builder, table->kind, id, place);

  for (int i = 0; i < table->n_lists; i++)
    {
      GArray *list = gantry_record_get_list (record, table->lists[i]);
      guint64 position;

      place.column++;
      if (i == table->n_positions)
        {
          if (g_hash_table_add (replaced, list))
            g_array_set_size (list, 0);
          return gantry_record_insert_item (record, table->lists[i], -1);
        }
      if (list->len == 0
          || !g_ascii_string_to_unsigned (gantry_place_get_cell (place).text, 10, 1, list->len,
                                          &position, NULL))
        return NULL;
      record = gantry_record_get_item (record, table->lists[i], position - 1);
    }
  return record;
}

static void
read_table (GantryBuilder *builder, const GantryImportTable *source)
{
  const GantryDetailTable *table = gantry_detail_table_find (source);
  g_autoptr (GHashTable) replaced = g_hash_table_new (NULL, NULL);

  if (table == NULL)
    gantry_builder_refuse (builder, gantry_place_of_table (source),
                           _ ("Gantry exports no table with these headers."));
  for (guint i = 0; table != NULL && i < source->rows->len; i++)
    {
      GantryPlace place = { source, gantry_import_table_row (source, i), 0 };
      gpointer record = find_record (builder, place, table, replaced);

      if (record == NULL)
        gantry_builder_refuse (builder, place, _ ("No other table lists what this row is about."));
      for (guint k = 0; record != NULL && k < table->fields->len; k++)
        {
          place.column = 1 + table->n_positions + (int) k;
          read_field (builder, place, record, table->fields->pdata[k]);
        }
    }
}

void
gantry_build_details (GantryBuilder *builder)
{
  gantry_builder_each_table (builder, GANTRY_SHAPE_DETAILS, read_table);
}

void
gantry_read_spread (GantryBuilder *builder, GantryPlace row)
{
  const GantryFieldSpec *spread = gantry_record_spec_find (&gantry_project_spec, "spread");

  for (row.column = 0; row.column < row.table->n_columns; row.column++)
    if (g_str_equal (row.table->columns[row.column].title, spread->title))
      read_field (builder, row, builder->project, spread);
}
