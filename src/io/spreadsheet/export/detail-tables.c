#include "io/spreadsheet/export/export.h"
#include "io/spreadsheet/export/sheet-writer.h"
#include "io/spreadsheet/import/details.h"

typedef struct
{
  GantryWorkbook *workbook;
  const GantryDetailTable *table;
  GantrySheetWriter writer; /* Without a sheet until the first line. */
  const char *id;
  guint positions[GANTRY_MAX_DETAIL_DEPTH];
} Export;

static void
write_field (GantrySheetWriter *writer, gconstpointer record, const GantryFieldSpec *field)
{
  GantryFieldValue value = gantry_record_get (record, field);

  if (field->type == GANTRY_SPEC_NAME || field->type == GANTRY_SPEC_TEXT)
    gantry_write_family (writer, value.text);
  else if (field->type == GANTRY_SPEC_MOMENT)
    gantry_write_exact_moment (writer, value.moment);
  else if (value.number < field->least)
    gantry_write_gap (writer, 1);
  else if (field->type == GANTRY_SPEC_CHOICE)
    gantry_write_text (writer, field->choices[value.number].key);
  else if (field->type == GANTRY_SPEC_BOOLEAN)
    gantry_write_text (writer, value.number ? "yes" : "no");
  else if (field->type == GANTRY_SPEC_MINUTES || field->type == GANTRY_SPEC_STEP)
    gantry_write_count (writer, value.number + (field->type == GANTRY_SPEC_STEP));
  else
    gantry_write_decimal (writer, value.number);
}

/* A record that another table brings needs a line only where it differs from the defaults. */
static gboolean
needs_line (const GantryDetailTable *table, gconstpointer record)
{
  const GantryRecordSpec *spec =
      table->n_lists > 0 ? table->lists[table->n_lists - 1]->items : gantry_row_spec (table->kind);

  for (guint i = 0; i < table->fields->len; i++)
    if (gantry_record_has (record, spec, table->fields->pdata[i])
        && gantry_record_is_given (record, table->fields->pdata[i]))
      return TRUE;
  return table->n_positions < table->n_lists || gantry_row_spec (table->kind)->version == 2;
}

static void
write_records (Export *export, gconstpointer record, int depth)
{
  const GantryDetailTable *table = export->table;

  if (depth < table->n_lists)
    {
      for (guint i = 0; i < gantry_record_get_list (record, table->lists[depth])->len; i++)
        {
          export->positions[depth] = i;
          write_records (export, gantry_record_get_item (record, table->lists[depth], i),
                         depth + 1);
        }
      return;
    }
  if (!needs_line (table, record))
    return;
  if (export->writer.sheet == NULL)
    export->writer = gantry_write_sheet (export->workbook, table->name, table->headers);
  gantry_write_row (&export->writer);
  gantry_write_text (&export->writer, export->id);
  for (int i = 0; i < table->n_positions; i++)
    gantry_write_count (&export->writer, export->positions[i] + 1);
  for (guint i = 0; i < table->fields->len; i++)
    write_field (&export->writer, record, table->fields->pdata[i]);
}

void
gantry_write_detail_tables (GantryWorkbook *workbook, const GantryProject *project)
{
  const GArray *tables = gantry_detail_tables ();

  for (guint i = 0; i < tables->len; i++)
    {
      Export export = { workbook, &g_array_index (tables, GantryDetailTable, i) };

      for (int k = 0; k < gantry_project_count (project, export.table->kind); k++)
        {
          const GantryRow *row = gantry_project_row (project, export.table->kind, k);

          export.id = row->id;
          write_records (&export, row, 0);
        }
    }
}
