/* Transactions, and the edits of cells. */

#include "config.h"

#include "editing/fields.h"
#include "editing/names.h"
#include "editing/table-private.h"
#include "editing/tables/records.h"
#include "model/error.h"

#include <glib/gi18n.h>

GantryRange
gantry_range_new (int top, int left, int bottom, int right)
{
  GantryRange range = { g_array_new (FALSE, FALSE, sizeof (int)), left, right };

  for (int row = top; row <= bottom; row++)
    g_array_append_val (range.rows, row);
  return range;
}

void
gantry_range_clear (GantryRange *range)
{
  g_clear_pointer (&range->rows, g_array_unref);
}

GantryTransaction
gantry_transaction_begin (GantryDataTable *table)
{
  g_clear_pointer (&table->edit_label, g_free);
  return (GantryTransaction){ table, gantry_project_copy (table->project),
                              g_array_copy (table->order) };
}

gboolean
gantry_transaction_commit (GantryTransaction *transaction, const char *label)
{
  GantryDataTable *table = g_steal_pointer (&transaction->table);

  if (table->class->flush != NULL && table->owner >= 0)
    table->class->flush (table);
  if (!gantry_project_equal_shop (table->project, transaction->project))
    table->edit_label = g_strdup (label);
  gantry_data_table_scan (table);
  return TRUE;
}

void
gantry_transaction_clear (GantryTransaction *transaction)
{
  GantryDataTable *table = transaction->table;

  if (table != NULL)
    {
      gantry_project_free (table->project);
      g_array_unref (table->order);
      table->project = g_steal_pointer (&transaction->project);
      table->order = g_steal_pointer (&transaction->order);
      gantry_data_table_scan (table);
    }
  g_clear_pointer (&transaction->project, gantry_project_free);
  g_clear_pointer (&transaction->order, g_array_unref);
}

const char *
gantry_data_table_get_edit_label (const GantryDataTable *table)
{
  return table->edit_label;
}

gboolean
gantry_data_table_write (GantryDataTable *table, int row, int column, const char *text,
                         GError **error)
{
  const GantryColumn *it = &table->columns[column];
  int record = gantry_data_table_record (table, row);
  g_autofree char *tidy = gantry_text_to_line (text);
  g_auto (GantryTableCell) cell = { 0 };

  gantry_data_table_read (table, record, column, &cell);
  if (g_str_equal (tidy, cell.text != NULL ? cell.text : "") || g_strcmp0 (text, cell.text) == 0)
    return TRUE;
  if (cell.editable)
    return (it->write != NULL ? it->write : gantry_field_write) (table, it, record, tidy, error);
  if (it->computed || *tidy == '\0' || g_strcmp0 (tidy, cell.plain) == 0)
    return TRUE;

  /* Dropping the value without a word would lose it. */
  return gantry_fail (error, GANTRY_ERROR_IMPOSSIBLE, _ ("“%s” does not apply to this row."),
                      gantry_data_table_get_heading (table, column).title);
}

static char *
label_change (const GantryDataTable *table, const GantryRange *range)
{
  if (range->left != range->right || range->left >= table->n_titled)
    return g_strdup (_ ("Change cells"));

  /* Translators: an undo step; %s is the title of a column. */
  return g_strdup_printf (_ ("Change “%s”"),
                          gantry_data_table_get_heading (table, range->left).title);
}

static gboolean
is_editable (const GantryDataTable *table, int row, int column)
{
  g_auto (GantryTableCell) cell = { 0 };

  gantry_data_table_get_cell (table, row, column, &cell);
  return cell.editable;
}

static gboolean
type_into_new_row (GantryDataTable *table, int column, const char *text, GError **error)
{
  g_auto (GantryTransaction) transaction = gantry_transaction_begin (table);
  g_autofree char *tidy = gantry_text_to_line (text);
  int row = gantry_data_table_get_n_rows (table);

  if (*tidy == '\0')
    return TRUE;
  return gantry_data_table_append (table, column == 0 ? tidy : NULL, error)
         && gantry_data_table_write (table, row, column, tidy, error)
         && gantry_transaction_commit (&transaction, _ ("Add row"));
}

/* Writes @texts, one for each column of @range or NULL to leave it, to the rows from @first on. */
static gboolean
write_range (GantryDataTable *table, const GantryRange *range, guint first, const GPtrArray *texts,
             const char *label, GError **error)
{
  g_auto (GantryTransaction) transaction = gantry_transaction_begin (table);

  for (guint i = first; i < range->rows->len; i++)
    for (int column = range->left; column <= range->right; column++)
      {
        const char *text = g_ptr_array_index (texts, column - range->left);
        int row = gantry_range_row (range, i);

        if (text != NULL && row < gantry_data_table_get_n_rows (table)
            && is_editable (table, row, column)
            && !gantry_data_table_write (table, row, column, text, error))
          return FALSE;
      }
  return gantry_transaction_commit (&transaction, label);
}

gboolean
gantry_data_table_set_cells (GantryDataTable *table, const GantryRange *range, const char *text,
                             GError **error)
{
  if (gantry_range_top (range) >= gantry_data_table_get_n_rows (table))
    return type_into_new_row (table, range->left, text, error);

  g_autoptr (GPtrArray) texts = g_ptr_array_new ();
  g_autofree char *label = label_change (table, range);

  for (int column = range->left; column <= range->right; column++)
    g_ptr_array_add (texts, (gpointer) text);
  return write_range (table, range, 0, texts, label, error);
}

gboolean
gantry_data_table_clear_cells (GantryDataTable *table, const GantryRange *range, GError **error)
{
  g_autoptr (GPtrArray) texts = g_ptr_array_new ();

  for (int column = range->left; column <= range->right; column++)
    g_ptr_array_add (texts, table->columns[column].required ? NULL : (gpointer) "");
  return write_range (table, range, 0, texts, _ ("Clear cells"), error);
}

gboolean
gantry_data_table_fill_down (GantryDataTable *table, const GantryRange *range, GError **error)
{
  g_autoptr (GPtrArray) texts = g_ptr_array_new_with_free_func (g_free);

  for (int column = range->left; column <= range->right; column++)
    {
      g_auto (GantryTableCell) cell = { 0 };

      /* No two rows can share a name. */
      gboolean is_name =
          column == 0 && table->columns[0].required && table->columns[0].type == GANTRY_COLUMN_TEXT;

      gantry_data_table_get_cell (table, gantry_range_top (range), column, &cell);
      g_ptr_array_add (texts, is_name ? NULL : g_strdup (cell.text != NULL ? cell.text : ""));
    }
  return write_range (table, range, 1, texts, _ ("Fill down"), error);
}

const char *
gantry_data_table_get_missing (const GantryDataTable *table, int row, int column,
                               GantryRowKind *kind)
{
  const GantryColumn *it = &table->columns[column];
  g_auto (GantryTableCell) cell = { 0 };

  if (!it->refers)
    return NULL;

  gantry_data_table_get_cell (table, row, column, &cell);
  if (cell.text == NULL || gantry_project_find (table->project, it->target, cell.text) >= 0)
    return NULL;

  *kind = it->target;
  return gantry_name (cell.text);
}

const char *
gantry_data_table_guess_meant (const GantryDataTable *table, int row, int column)
{
  GantryRowKind kind;
  const char *id = gantry_data_table_get_missing (table, row, column, &kind);

  return id != NULL ? gantry_names_find_nearest (table->project, kind, id) : NULL;
}

gboolean
gantry_data_table_create_missing (GantryDataTable *table, int row, int column, GError **error)
{
  GantryRowKind kind;
  const char *id = gantry_data_table_get_missing (table, row, column, &kind);

  g_return_val_if_fail (id != NULL, FALSE);

  g_auto (GantryTransaction) transaction = gantry_transaction_begin (table);
  g_autofree char *label = g_strdup_printf (_ ("Create “%s”"), id);

  return gantry_named_create (table->project, kind, -1, id, error)
         && gantry_transaction_commit (&transaction, label);
}
