#include "io/spreadsheet/import/details.h"

static void
add_table (GArray *tables, GantryDetailTable table, const GantryRecordSpec *spec, gboolean is_new)
{
  const char *owner = gantry_row_spec (table.kind)->title;
  g_autoptr (GString) headers = g_string_new (owner);
  g_autoptr (GPtrArray) fields = g_ptr_array_new ();

  for (int i = 0; i < table.n_positions; i++)
    g_string_append_printf (headers, ",%s no.", table.lists[i]->items->title);
  /* A row's first field is its id. */
  for (const GantryFieldSpec *field = spec->fields + (table.n_lists == 0); field->key != NULL;
       field++)
    if (field->type != GANTRY_SPEC_LIST && (is_new || field->version == 2))
      {
        gboolean is_time =
            field->type == GANTRY_SPEC_MINUTES || field->type == GANTRY_SPEC_DURATION;

        g_string_append_printf (headers, ",%s%s", field->title, is_time ? " (min)" : "");
        g_ptr_array_add (fields, (gpointer) field);
      }
  if (fields->len == 0)
    return;
  table.name = g_strdup_printf (
      "%s - %s", owner, table.n_lists > 0 ? table.lists[table.n_lists - 1]->title : "Details");
  table.headers = g_strdup (headers->str);
  table.fields = g_steal_pointer (&fields);
  g_array_append_val (tables, table);
}

static void
add_tables (GArray *tables, GantryDetailTable table, const GantryRecordSpec *spec, gboolean is_new)
{
  add_table (tables, table, spec, is_new);
  for (const GantryFieldSpec *list = spec->fields; list->key != NULL; list++)
    if (list->type == GANTRY_SPEC_LIST && table.n_lists < GANTRY_MAX_DETAIL_DEPTH)
      {
        GantryDetailTable inner = table;
        gboolean list_is_new = is_new || list->version == 2;

        inner.lists[inner.n_lists++] = list;
        inner.n_positions = inner.n_lists - list_is_new;
        add_tables (tables, inner, list->items, list_is_new);
      }
}

static gpointer
list_tables (gpointer data)
{
  GArray *tables = g_array_new (FALSE, FALSE, sizeof (GantryDetailTable));

  for (GantryRowKind kind = 0; kind < GANTRY_N_ROW_KINDS; kind++)
    add_tables (tables, (GantryDetailTable){ .kind = kind }, gantry_row_spec (kind),
                gantry_row_spec (kind)->version == 2);
  return tables;
}

const GArray *
gantry_detail_tables (void)
{
  static GOnce once = G_ONCE_INIT;

  return g_once (&once, list_tables, NULL);
}

const GantryDetailTable *
gantry_detail_table_find (const GantryImportTable *table)
{
  const GArray *tables = gantry_detail_tables ();
  g_autoptr (GString) headers = g_string_new (NULL);

  for (int i = 0; i < table->n_columns; i++)
    g_string_append_printf (headers, "%s%s", i > 0 ? "," : "", table->columns[i].title);
  for (guint i = 0; i < tables->len; i++)
    if (g_str_equal (g_array_index (tables, GantryDetailTable, i).headers, headers->str))
      return &g_array_index (tables, GantryDetailTable, i);
  return NULL;
}
