#include "config.h"

#include "editing/names.h"
#include "editing/table-private.h"
#include "model/error.h"

#include <glib/gi18n.h>

GantryBlock *
gantry_block_new (int n_rows, int n_columns)
{
  GantryBlock *block = g_new (GantryBlock, 1);
  gsize n_cells = (gsize) n_rows * n_columns;

  *block = (GantryBlock){ n_rows, n_columns, g_new0 (char *, n_cells), g_new0 (gboolean, n_cells) };
  return block;
}

void
gantry_block_free (GantryBlock *block)
{
  for (gsize i = 0; i < (gsize) block->n_rows * block->n_columns; i++)
    g_free (block->texts[i]);
  g_free (block->texts);
  g_free (block->values);
  g_free (block);
}

static gsize
cell_index (const GantryBlock *block, int row, int column)
{
  return (gsize) row * block->n_columns + column;
}

const char *
gantry_block_get (const GantryBlock *block, int row, int column)
{
  const char *text = block->texts[cell_index (block, row, column)];

  return text != NULL ? text : "";
}

gboolean
gantry_block_is_value (const GantryBlock *block, int row, int column)
{
  return block->values[cell_index (block, row, column)];
}

void
gantry_block_set (GantryBlock *block, int row, int column, const char *text)
{
  char **place = &block->texts[cell_index (block, row, column)];
  g_autofree char *old = *place;

  *place = text != NULL && *text != '\0' ? g_strdup (text) : NULL;
}

GantryBlock *
gantry_data_table_copy (const GantryDataTable *table, const GantryRange *range,
                        gboolean with_titles)
{
  int n_rows = (int) range->rows->len;
  int top = with_titles ? 1 : 0;

  if (n_rows > 1 && gantry_range_bottom (range) >= gantry_data_table_get_n_rows (table))
    n_rows--;

  GantryBlock *block = gantry_block_new (top + n_rows, range->right - range->left + 1);

  for (int x = 0; x < block->n_columns; x++)
    {
      GantryHeading heading = gantry_data_table_get_heading (table, range->left + x);

      if (with_titles)
        gantry_block_set (block, 0, x, heading.title);
      for (int y = 0; y < n_rows; y++)
        {
          g_auto (GantryTableCell) cell = { 0 };

          gantry_data_table_get_cell (table, gantry_range_row (range, y), range->left + x, &cell);
          gantry_block_set (block, top + y, x, cell.plain != NULL ? cell.plain : cell.text);
          block->values[cell_index (block, top + y, x)] = heading.type != GANTRY_COLUMN_TEXT;
        }
    }
  return block;
}

int
gantry_data_table_find_column (const GantryDataTable *table, const char *title)
{
  g_autofree char *tidy = gantry_text_to_line (title);
  g_autofree char *wanted = gantry_spelling_fold (tidy);

  for (int column = 0; column < table->n_titled; column++)
    {
      g_autofree char *english = gantry_spelling_fold (table->columns[column].title);
      g_autofree char *local = gantry_spelling_fold (_ (table->columns[column].title));

      if (g_str_equal (wanted, local) || g_str_equal (wanted, english))
        return column;
    }
  return -1;
}

/* Where the columns of a block go. */
typedef struct
{
  const GantryBlock *block;
  const int *columns;
  int n_columns; /* More than the block's when it is repeated. */
  int name;      /* Which of them is the table's first, or -1. */
} Layout;

static const char *
laid_text (const Layout *layout, int y, int x)
{
  return gantry_block_get (layout->block, y, x % layout->block->n_columns);
}

static gboolean
is_blank_line (const GantryBlock *block, int y)
{
  for (int x = 0; x < block->n_columns; x++)
    if (*gantry_block_get (block, y, x) != '\0')
      return FALSE;
  return TRUE;
}

/* Writes line @y of the block to @row, which it adds if it is the blank line. */
static gboolean
paste_line (GantryDataTable *table, const Layout *layout, int y, int row, GError **error)
{
  g_autoptr (GError) cause = NULL;

  if (row == gantry_data_table_get_n_rows (table))
    {
      g_autofree char *name =
          gantry_text_to_line (layout->name >= 0 ? laid_text (layout, y, layout->name) : "");

      if (!gantry_data_table_append (table, *name != '\0' ? name : NULL, &cause))
        return gantry_fail (error, cause->code, _ ("Pasted row %d: %s"), y + 1, cause->message);
    }

  for (int x = 0; x < layout->n_columns; x++)
    {
      int column = layout->columns[x];

      if (column >= 0
          && !gantry_data_table_write (table, row, column, laid_text (layout, y, x), &cause))
        return gantry_fail (error, cause->code, _ ("Pasted row %d, column “%s”: %s"), y + 1,
                            gantry_data_table_get_heading (table, column).title, cause->message);
    }
  return TRUE;
}

static int
compare_rows (gconstpointer a, gconstpointer b)
{
  return *(const int *) a - *(const int *) b;
}

/* Makes @range the @rows that were pasted, and the columns of @layout. */
static void
cover (GantryRange *range, GArray *rows, const Layout *layout)
{
  if (rows->len == 0)
    return;

  g_array_sort (rows, compare_rows);
  gantry_range_clear (range);
  *range = (GantryRange){ g_array_ref (rows), G_MAXINT, 0 };
  for (int x = 0; x < layout->n_columns; x++)
    if (layout->columns[x] >= 0)
      {
        range->left = MIN (range->left, layout->columns[x]);
        range->right = MAX (range->right, layout->columns[x]);
      }
}

/* Pastes the block's lines from @first on into the rows of @range, and then those under it. */
static gboolean
paste_in_place (GantryDataTable *table, GantryRange *range, const Layout *layout, int first,
                int n_lines, GError **error)
{
  g_auto (GantryTransaction) transaction = gantry_transaction_begin (table);
  g_autoptr (GArray) rows = g_array_new (FALSE, FALSE, sizeof (int));
  int row = -1;

  for (int i = 0; i < n_lines; i++)
    {
      int y = (first + i) % layout->block->n_rows;
      int next = i < (int) range->rows->len ? gantry_range_row (range, i) : row + 1;

      if (next == gantry_data_table_get_n_rows (table) && is_blank_line (layout->block, y))
        continue;
      row = next;
      if (!paste_line (table, layout, y, row, error))
        return FALSE;
      g_array_append_val (rows, row);
    }

  cover (range, rows, layout);
  return gantry_transaction_commit (&transaction, _ ("Paste"));
}

static int
repeated_size (int block, int range)
{
  return range % block == 0 ? range : block;
}

gboolean
gantry_data_table_reads_edges (const GantryDataTable *table, const GantryBlock *block)
{
  return table->class->claims_block != NULL && table->owner >= 0
         && table->class->claims_block (block);
}

gboolean
gantry_data_table_paste (GantryDataTable *table, GantryRange *range, const GantryBlock *block,
                         GError **error)
{
  if (block->n_rows == 0 || block->n_columns == 0)
    return gantry_fail (error, GANTRY_ERROR_IMPOSSIBLE, _ ("There is nothing to paste."));

  if (gantry_data_table_reads_edges (table, block))
    {
      g_auto (GantryTransaction) transaction = gantry_transaction_begin (table);

      return table->class->paste_block (table, block, error)
             && gantry_transaction_commit (&transaction, _ ("Paste"));
    }

  int n_columns = repeated_size (block->n_columns, range->right - range->left + 1);
  int room = table->n_columns - range->left;

  if (n_columns > room)
    return gantry_fail (error, GANTRY_ERROR_IMPOSSIBLE,
                        _ ("The pasted cells are too wide: they need %d columns, and from here "
                           "there is room for %d."),
                        n_columns, room);

  g_autofree int *columns = g_new0 (int, n_columns);
  Layout layout = { block, columns, n_columns, range->left == 0 ? 0 : -1 };

  for (int x = 0; x < n_columns; x++)
    columns[x] = range->left + x;
  return paste_in_place (table, range, &layout, 0,
                         repeated_size (block->n_rows, (int) range->rows->len), error);
}

/* From the id of each record to 1 + its row. Records that the filter hid are shown last. */
static GHashTable *
index_rows (GantryDataTable *table)
{
  GHashTable *rows = g_hash_table_new (g_str_hash, g_str_equal);
  g_autofree gboolean *shown = g_new0 (gboolean, table->n_records);

  for (int row = 0; row < gantry_data_table_get_n_rows (table); row++)
    shown[gantry_data_table_record (table, row)] = TRUE;
  for (int record = 0; record < table->n_records; record++)
    if (!shown[record])
      g_array_append_val (table->order, record);

  for (int row = gantry_data_table_get_n_rows (table) - 1; row >= 0; row--)
    g_hash_table_insert (rows, (gpointer) gantry_data_table_get_id (table, row),
                         GINT_TO_POINTER (row + 1));
  return rows;
}

static gboolean
paste_by_name (GantryDataTable *table, GantryRange *range, const Layout *layout, GError **error)
{
  g_auto (GantryTransaction) transaction = gantry_transaction_begin (table);
  g_autoptr (GHashTable) existing = index_rows (table);
  g_autoptr (GArray) rows = g_array_new (FALSE, FALSE, sizeof (int));

  for (int y = 1; y < layout->block->n_rows; y++)
    {
      g_autofree char *name = gantry_text_to_line (laid_text (layout, y, layout->name));
      int row = GPOINTER_TO_INT (g_hash_table_lookup (existing, name)) - 1;

      if (is_blank_line (layout->block, y))
        continue;

      /* A name that comes again is then refused as taken, and does not overwrite its first line. */
      g_hash_table_remove (existing, name);
      if (row < 0)
        row = gantry_data_table_get_n_rows (table);
      if (!paste_line (table, layout, y, row, error))
        return FALSE;
      g_array_append_val (rows, row);
    }

  cover (range, rows, layout);
  return gantry_transaction_commit (&transaction, _ ("Paste"));
}

gboolean
gantry_data_table_paste_headed (GantryDataTable *table, GantryRange *range,
                                const GantryBlock *block, const int *columns, GError **error)
{
  Layout layout = { block, columns, block->n_columns, -1 };

  for (int x = 0; x < block->n_columns; x++)
    if (columns[x] == 0)
      layout.name = x;

  if (layout.name >= 0 && gantry_data_table_has_named_rows (table))
    return paste_by_name (table, range, &layout, error);
  return paste_in_place (table, range, &layout, 1, block->n_rows - 1, error);
}
