/* The grid's cursor and chosen cells. */

#include "app/editors/grid/private.h"

GantryGridPosition
gantry_grid_clamp (GantryGrid *self, GantryGridPosition place)
{
  int last_row = MAX (gantry_grid_count_lines (self) - 1, 0);
  int last_column = gantry_data_table_get_n_columns (self->table) - 1;

  return (GantryGridPosition){ CLAMP (place.row, 0, last_row),
                               CLAMP (place.column, 0, last_column) };
}

int
gantry_grid_get_cursor_row (GantryGrid *self)
{
  return self->cursor.row;
}

gboolean
gantry_grid_is_row_chosen (GantryGrid *self, int row)
{
  return (row >= MIN (self->cursor.row, self->extent.row)
          && row <= MAX (self->cursor.row, self->extent.row))
         || gtk_bitset_contains (self->more_rows, row);
}

static void
add_span (GantryGrid *self, GtkBitset *rows)
{
  gtk_bitset_add_range_closed (rows, MIN (self->cursor.row, self->extent.row),
                               MAX (self->cursor.row, self->extent.row));
}

GantryRange
gantry_grid_dup_range (GantryGrid *self)
{
  GantryRange range = { g_array_new (FALSE, FALSE, sizeof (int)),
                        MIN (self->cursor.column, self->extent.column),
                        MAX (self->cursor.column, self->extent.column) };
  GtkBitset *rows = gtk_bitset_copy (self->more_rows);
  GtkBitsetIter iter;
  guint row;

  add_span (self, rows);
  for (gboolean more = gtk_bitset_iter_init_first (&iter, rows, &row); more;
       more = gtk_bitset_iter_next (&iter, &row))
    g_array_append_val (range.rows, row);
  gtk_bitset_unref (rows);
  return range;
}

static void
set_cursor (GantryGrid *self, GantryGridPosition place)
{
  self->cursor = self->extent = gantry_grid_clamp (self, place);
  self->whole_rows = FALSE;
  self->follow_cursor = TRUE;
  self->tab_origin = -1;
  gtk_bitset_remove_all (self->more_rows);
}

void
gantry_grid_choose_range (GantryGrid *self, const GantryRange *range)
{
  int top = gantry_range_top (range);
  int bottom = gantry_range_bottom (range);
  gboolean whole_rows = self->whole_rows && range->left != range->right;

  gantry_grid_measure_columns (self);
  set_cursor (self, (GantryGridPosition){ top, range->left });
  self->whole_rows = whole_rows;
  self->extent = gantry_grid_clamp (self, (GantryGridPosition){ bottom, range->right });
  if (bottom - top + 1 == (int) range->rows->len)
    return;

  self->extent.row = self->cursor.row;
  for (guint i = 0; i < range->rows->len; i++)
    gtk_bitset_add (self->more_rows, gantry_range_row (range, i));
}

void
gantry_grid_select_cell (GantryGrid *self, int row, int column)
{
  gantry_grid_cancel_typing (self);
  g_clear_pointer (&self->refusal, g_free);
  set_cursor (self, (GantryGridPosition){ row, column });
  gantry_grid_announce (self);
}

void
gantry_grid_select_rows (GantryGrid *self, const int *rows, int n_rows)
{
  gantry_grid_cancel_typing (self);
  g_clear_pointer (&self->refusal, g_free);
  set_cursor (self, (GantryGridPosition){ rows[0], self->cursor.column });
  for (int i = 1; i < n_rows; i++)
    gtk_bitset_add (self->more_rows, rows[i]);
  gantry_grid_announce (self);
}

void
gantry_grid_set_marks_rows (GantryGrid *self, gboolean marks_rows)
{
  self->marks_rows = marks_rows;
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
announce_move (GantryGrid *self)
{
  g_clear_pointer (&self->refusal, g_free);
  g_signal_emit_by_name (self, "moved");
  gantry_grid_announce (self);
}

void
gantry_grid_move (GantryGrid *self, GantryGridPosition place, gboolean extend)
{
  if (extend)
    {
      /* A range of rows does not reach onto the blank line. */
      int last_row = MAX (gantry_data_table_get_n_rows (self->table) - 1, self->cursor.row);

      self->extent =
          gantry_grid_clamp (self, (GantryGridPosition){ MIN (place.row, last_row), place.column });
      self->whole_rows &= self->extent.column == (int) self->columns->len - 1;
      gantry_grid_scroll_to (
          self,
          (GantryGridPosition){ self->extent.row, self->whole_rows ? 0 : self->extent.column });
    }
  else
    set_cursor (self, place);
  announce_move (self);
}

void
gantry_grid_move_to_rows (GantryGrid *self, int from, int to)
{
  set_cursor (self, (GantryGridPosition){ from, 0 });
  self->extent = gantry_grid_clamp (self, (GantryGridPosition){ to, G_MAXINT });
  self->whole_rows = TRUE;
  self->follow_cursor = FALSE;
  announce_move (self);
}

void
gantry_grid_toggle_row (GantryGrid *self, GantryGridPosition place)
{
  if (place.row >= gantry_data_table_get_n_rows (self->table))
    return;

  add_span (self, self->more_rows);
  gtk_bitset_remove (self->more_rows, gantry_data_table_get_n_rows (self->table));
  if (gtk_bitset_remove (self->more_rows, place.row) && !gtk_bitset_is_empty (self->more_rows))
    place.row = (int) gtk_bitset_get_minimum (self->more_rows);

  self->cursor.row = self->extent.row = place.row;
  if (place.column >= 0 && !self->whole_rows)
    self->cursor.column = self->extent.column = place.column;
  announce_move (self);
}
