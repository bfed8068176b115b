#include "io/spreadsheet/building/builder.h"

#include "io/spreadsheet/building/machines.h"
#include "io/spreadsheet/values/words.h"

/* Jobs are many, and are never looked for loosely. */
static void
index_row (GantryBuilder *builder, GantryRowKind kind, int index)
{
  const char *id = gantry_project_row (builder->project, kind, index)->id;
  GantryPlace nowhere = GANTRY_NOWHERE;

  g_array_append_val (builder->places[kind], nowhere);
  if (!g_hash_table_contains (builder->ids[kind], id))
    g_hash_table_insert (builder->ids[kind], (gpointer) id, GINT_TO_POINTER (index + 1));
  if (kind != GANTRY_ROW_JOB)
    g_hash_table_insert (builder->folded_ids[kind], gantry_name_key (id),
                         GINT_TO_POINTER (index + 1));
}

void
gantry_builder_init (GantryBuilder *builder)
{
  builder->project =
      builder->old != NULL ? gantry_project_copy (builder->old) : gantry_project_new ();
  builder->machines = gantry_machine_index_new ();
  builder->said = g_hash_table_new (NULL, NULL);
  builder->ended = g_hash_table_new (NULL, NULL);
  builder->reports = g_hash_table_new_full (NULL, NULL, NULL, (GDestroyNotify) g_array_unref);
  builder->products = g_hash_table_new (NULL, NULL);
  builder->column_names = g_hash_table_new (NULL, NULL);
  builder->first_plain = builder->first_dated = GANTRY_NOWHERE;
  builder->own_tables =
      gantry_builder_find_table (builder, GANTRY_SHAPE_PROJECT, GANTRY_MEANING_NONE) != NULL;

  for (int kind = 0; kind < GANTRY_N_ROW_KINDS; kind++)
    {
      builder->ids[kind] = g_hash_table_new (g_str_hash, g_str_equal);
      builder->folded_ids[kind] = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
      builder->places[kind] = g_array_new (FALSE, FALSE, sizeof (GantryPlace));
      for (int i = 0; i < gantry_project_count (builder->project, kind); i++)
        index_row (builder, kind, i);
    }
}

void
gantry_builder_clear (GantryBuilder *builder)
{
  for (int kind = 0; kind < GANTRY_N_ROW_KINDS; kind++)
    {
      g_hash_table_unref (builder->ids[kind]);
      g_hash_table_unref (builder->folded_ids[kind]);
      g_array_unref (builder->places[kind]);
    }
  g_hash_table_unref (builder->said);
  g_hash_table_unref (builder->products);
  g_hash_table_unref (builder->ended);
  g_hash_table_unref (builder->reports);
  g_hash_table_unref (builder->column_names);
  gantry_machine_index_free (builder->machines);
  g_clear_pointer (&builder->project, gantry_project_free);
}

void
gantry_builder_each_table (GantryBuilder *builder, GantryShape shape, GantryTableReader *read)
{
  for (guint i = 0; i < builder->tables->len; i++)
    {
      const GantryImportTable *table = g_ptr_array_index (builder->tables, i);

      if (table->shape == shape)
        read (builder, table);
    }
}

void
gantry_builder_each_row (GantryBuilder *builder, GantryShape shape, GantryRowReader *read)
{
  for (guint i = 0; i < builder->tables->len; i++)
    {
      const GantryImportTable *table = g_ptr_array_index (builder->tables, i);

      for (guint k = 0; k < table->rows->len && table->shape == shape; k++)
        read (builder, gantry_place_of_row (table, k));
    }
}

const GantryImportTable *
gantry_builder_find_table (const GantryBuilder *builder, GantryShape shape, GantryMeaning meaning)
{
  for (guint i = 0; i < builder->tables->len; i++)
    {
      const GantryImportTable *table = g_ptr_array_index (builder->tables, i);

      if (table->shape == shape
          && (meaning == GANTRY_MEANING_NONE || gantry_import_table_has (table, meaning)))
        return table;
    }
  return NULL;
}

int
gantry_builder_find (const GantryBuilder *builder, GantryRowKind kind, const char *id)
{
  return id != NULL ? GPOINTER_TO_INT (g_hash_table_lookup (builder->ids[kind], id)) - 1 : -1;
}

const GantryRouting *
gantry_builder_find_routing (const GantryBuilder *builder, const char *id)
{
  int index = gantry_builder_find (builder, GANTRY_ROW_ROUTING, id);

  return index >= 0 ? gantry_project_routing (builder->project, index) : NULL;
}

int
gantry_builder_find_loosely (const GantryBuilder *builder, GantryRowKind kind, const char *id)
{
  int index = gantry_builder_find (builder, kind, id);

  if (index >= 0 || id == NULL || builder->own_tables)
    return index;

  g_autofree char *folded = gantry_name_key (id);

  return GPOINTER_TO_INT (g_hash_table_lookup (builder->folded_ids[kind], folded)) - 1;
}

int
gantry_builder_claim (GantryBuilder *builder, GantryRowKind kind, const char *id, GantryPlace place)
{
  int index = gantry_builder_find (builder, kind, id);

  if (index < 0)
    {
      index = gantry_project_count (builder->project, kind);
      gantry_project_add (builder->project, kind, id);
      index_row (builder, kind, index);
    }
  if (gantry_builder_get_place (builder, kind, index).table == NULL)
    g_array_index (builder->places[kind], GantryPlace, index) = place;
  return index;
}

gpointer
gantry_builder_edit (GantryBuilder *builder, GantryRowKind kind, const char *id, GantryPlace place)
{
  int index = gantry_builder_claim (builder, kind, id, place);

  return gantry_project_edit (builder->project, kind, index);
}

GantryPlace
gantry_builder_get_place (const GantryBuilder *builder, GantryRowKind kind, int index)
{
  return index >= 0 ? g_array_index (builder->places[kind], GantryPlace, index) : GANTRY_NOWHERE;
}

gboolean
gantry_builder_is_claimed (const GantryBuilder *builder, GantryRowKind kind, const char *id)
{
  int index = gantry_builder_find (builder, kind, id);

  return gantry_builder_get_place (builder, kind, index).table != NULL;
}

const char *
gantry_builder_free_id (const GantryBuilder *builder, GantryRowKind kind, const char *wish)
{
  g_autoptr (GString) id = g_string_new (wish);

  for (int number = 2; gantry_builder_find (builder, kind, id->str) >= 0; number++)
    g_string_printf (id, "%s (%d)", wish, number);
  return gantry_name (id->str);
}

gboolean
gantry_builder_say_once (GantryBuilder *builder, GantryNoteKind kind, GantryPlace place,
                         const char *format, ...)
{
  va_list arguments;

  if (!g_hash_table_add (builder->said, (gpointer) format))
    return FALSE;
  va_start (arguments, format);

  g_autofree char *message = g_strdup_vprintf (format, arguments);

  va_end (arguments);
  gantry_notes_add (builder->notes, kind, place, "%s", message);
  return TRUE;
}
