#include "config.h"

#include "io/spreadsheet/building/row-groups.h"

#include <glib/gi18n.h>

#include "io/spreadsheet/building/cells.h"
#include "io/spreadsheet/import/status-words.h"

static void
clear_group (gpointer group)
{
  g_array_unref (((GantryRowGroup *) group)->rows);
}

static gboolean
has_rows_of_steps (const GantryImportTable *table)
{
  return table->shape == GANTRY_SHAPE_ROUTINGS
         || ((table->shape == GANTRY_SHAPE_OPERATIONS || table->shape == GANTRY_SHAPE_CHOICE_GRID)
             && (gantry_import_table_has (table, GANTRY_MEANING_SEQUENCE)
                 || gantry_import_table_has (table, GANTRY_MEANING_OPERATION)
                 || gantry_import_table_has (table, GANTRY_MEANING_MACHINE)));
}

static GantryMeaning
get_line_meaning (const GantryImportTable *table)
{
  return gantry_import_table_has (table, GANTRY_MEANING_LINE) ? GANTRY_MEANING_LINE
                                                              : GANTRY_MEANING_PRODUCT;
}

/* The orders that have several lines. Where only products tell lines apart, it takes a step that
 * returns for another product to show that. */
static GHashTable *
find_split_orders (const GantryImportTable *table)
{
  gboolean by_line = gantry_import_table_has (table, GANTRY_MEANING_LINE);
  g_autoptr (GHashTable) products = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  GHashTable *split = g_hash_table_new (g_str_hash, g_str_equal);
  GantryMeaning numbering = gantry_import_table_has (table, GANTRY_MEANING_SEQUENCE)
                                ? GANTRY_MEANING_SEQUENCE
                                : GANTRY_MEANING_OPERATION;

  for (guint i = 0; i < table->rows->len; i++)
    {
      int row = gantry_import_table_row (table, i);
      const char *order = gantry_import_table_text (table, row, GANTRY_MEANING_JOB);
      const char *product = gantry_import_table_text (table, row, get_line_meaning (table));

      if (*product == '\0')
        continue;

      char *key = g_strconcat (
          order, "\t", by_line ? "" : gantry_import_table_text (table, row, numbering), NULL);
      const char *before = g_hash_table_lookup (products, key);

      if (before != NULL && !g_str_equal (before, product))
        g_hash_table_add (split, (gpointer) order);
      g_hash_table_insert (products, key, (gpointer) product);
    }
  return split;
}

static const char *
name_job (GantryBuilder *builder, const GantryImportTable *table, guint index,
          GHashTable *split_orders)
{
  GantryPlace place = gantry_place_of (gantry_place_of_row (table, index), GANTRY_MEANING_JOB);
  const char *id = gantry_take_name (builder, place);
  g_autofree char *made = NULL;

  if (place.column == GANTRY_NO_COLUMN)
    {
      gantry_builder_warn_once (builder, gantry_place_of_table (table),
                                _ ("No column names the jobs, so they are numbered from 1."));
      made = g_strdup_printf ("%u", index + 1);
    }
  else if (id != NULL)
    {
      const char *line = gantry_import_table_text (table, place.row, get_line_meaning (table));
      gboolean is_split = g_hash_table_contains (split_orders, id);

      if (!is_split
          && (*line == '\0' || gantry_project_count (builder->project, GANTRY_ROW_JOB) == 0))
        return id;
      if (*line == '\0' && has_rows_of_steps (table))
        return NULL;
      made = g_strconcat (id, " / ", line, NULL);

      /* The last line that is left of an order keeps the name that it had among others. */
      if (!is_split && gantry_builder_find (builder, GANTRY_ROW_JOB, made) < 0)
        return id;
      if (get_line_meaning (table) == GANTRY_MEANING_PRODUCT)
        gantry_builder_warn_once (builder, place,
                                  _ ("An order for several products becomes a job for each, such "
                                     "as “%s”."),
                                  made);
    }
  return made != NULL ? gantry_name (made) : id;
}

static GantryMeaning
choose_routing_column (GantryPlace row)
{
  return *gantry_import_table_text (row.table, row.row, GANTRY_MEANING_ROUTING) != '\0'
                 || !gantry_import_table_has (row.table, GANTRY_MEANING_PRODUCT)
             ? GANTRY_MEANING_ROUTING
             : GANTRY_MEANING_PRODUCT;
}

GArray *
gantry_group_rows (GantryBuilder *builder, const GantryImportTable *table)
{
  GArray *groups = g_array_new (FALSE, FALSE, sizeof (GantryRowGroup));
  g_autoptr (GHashTable) positions = g_hash_table_new (NULL, NULL);
  g_autoptr (GHashTable) split_orders = find_split_orders (table);
  gboolean of_routings = table->shape == GANTRY_SHAPE_ROUTINGS;
  const char *above = NULL;

  g_array_set_clear_func (groups, clear_group);
  for (guint i = 0; i < table->rows->len; i++)
    {
      GantryPlace row = gantry_place_of_row (table, i);
      GantryMeaning meaning = of_routings ? choose_routing_column (row) : GANTRY_MEANING_JOB;
      const char *id = of_routings ? gantry_take_name (builder, gantry_place_of (row, meaning))
                                   : name_job (builder, table, i, split_orders);

      if (id == NULL)
        id = above != NULL && has_rows_of_steps (table)
                 ? above
                 : gantry_require_name (builder, row, meaning);
      if (id == NULL)
        continue;

      guint position = GPOINTER_TO_UINT (g_hash_table_lookup (positions, id));

      if (position == 0)
        {
          GantryRowGroup group = { id, row, g_array_new (FALSE, FALSE, sizeof (int)) };

          position = g_array_append_val (groups, group)->len;
          g_hash_table_insert (positions, (gpointer) id, GUINT_TO_POINTER (position));
        }

      GantryRowGroup *group = &g_array_index (groups, GantryRowGroup, position - 1);

      if (group->rows->len > 0 && !has_rows_of_steps (table))
        gantry_builder_refuse (builder, gantry_place_of (row, meaning),
                               _ ("The job “%s” is listed in row %d already."), id,
                               group->place.row + 1);
      else
        g_array_append_val (group->rows, row.row);
      above = id;
    }
  return groups;
}

GantryPlace
gantry_row_group_find_filled (const GantryRowGroup *group, GantryMeaning meaning)
{
  for (guint i = 0; i < group->rows->len; i++)
    if (*gantry_place_get_cell (gantry_row_group_get_cell (group, i, meaning)).text != '\0')
      return gantry_row_group_get_cell (group, i, meaning);
  return gantry_row_group_get_cell (group, 0, meaning);
}

gboolean
gantry_row_group_varies (const GantryRowGroup *group, GantryMeaning meaning)
{
  const char *first = gantry_place_get_cell (gantry_row_group_find_filled (group, meaning)).text;

  for (guint i = 1; i < group->rows->len && *first != '\0'; i++)
    {
      const char *text = gantry_place_get_cell (gantry_row_group_get_cell (group, i, meaning)).text;

      if (*text != '\0' && !g_str_equal (text, first))
        return TRUE;
    }
  return FALSE;
}

GantryStatus
gantry_row_group_get_status (const GantryBuilder *builder, const GantryRowGroup *group)
{
  GantryStatus least = group->rows->len > 0 ? GANTRY_STATUS_CANCELLED : GANTRY_STATUS_NONE;

  for (guint i = 0; i < group->rows->len && least >= GANTRY_STATUS_FINISHED; i++)
    {
      GantryStatus status = gantry_read_row_status (builder->choices, group->place.table,
                                                    g_array_index (group->rows, int, i));

      least = MIN (least, status);
    }
  return least >= GANTRY_STATUS_FINISHED ? least : GANTRY_STATUS_NONE;
}
