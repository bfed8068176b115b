/* Where the grid's cells are. The heading, the margin and the first column stay in place while the
 * rest scrolls under them. */

#include "app/editors/grid/private.h"

#define ROW_PADDING 5
#define SORT_MARK_WIDTH 12
#define LEAST_COLUMN_WIDTH 28
#define MOST_FITTED_DIGITS 32

/* Columns follow the texts of their first rows; a double click fits one to all of them. */
#define SAMPLED_ROWS 60

static GantryGridColumn *
get_column (GantryGrid *self, int column)
{
  return &g_array_index (self->columns, GantryGridColumn, column);
}

static int
get_scroll (GantryGrid *self, GtkOrientation orientation)
{
  return (int) gtk_adjustment_get_value (self->adjustments[orientation]);
}

int
gantry_grid_count_lines (GantryGrid *self)
{
  int n_rows = gantry_data_table_get_n_rows (self->table);
  g_auto (GantryTableCell) blank = { 0 };

  gantry_data_table_get_cell (self->table, n_rows, 0, &blank);
  return n_rows + blank.editable;
}

int
gantry_grid_count_page (GantryGrid *self)
{
  return MAX (gtk_widget_get_height (GTK_WIDGET (self)) / self->row_height - 1, 1);
}

/* A first column that would fill the view scrolls with the others. */
static gboolean
is_first_column_frozen (GantryGrid *self)
{
  return 2 * get_column (self, 0)->width < gtk_widget_get_width (GTK_WIDGET (self));
}

int
gantry_grid_get_frozen_edge (GantryGrid *self)
{
  return self->margin_width + (is_first_column_frozen (self) ? get_column (self, 0)->width : 0);
}

int
gantry_grid_get_full_width (GantryGrid *self)
{
  const GantryGridColumn *last = get_column (self, (int) self->columns->len - 1);

  return self->margin_width + last->x + last->width;
}

PangoLayout *
gantry_grid_new_layout (GantryGrid *self, gboolean bold)
{
  PangoLayout *layout = gtk_widget_create_pango_layout (GTK_WIDGET (self), NULL);
  PangoAttrList *attributes = pango_attr_list_new ();

  pango_attr_list_insert (attributes, pango_attr_font_features_new ("tnum"));
  if (bold)
    pango_attr_list_insert (attributes, pango_attr_weight_new (PANGO_WEIGHT_BOLD));
  pango_layout_set_attributes (layout, attributes);
  pango_layout_set_single_paragraph_mode (layout, TRUE);
  pango_layout_set_auto_dir (layout, FALSE);
  pango_attr_list_unref (attributes);
  return layout;
}

static int
measure_text (PangoLayout *layout, const char *text)
{
  int width;

  pango_layout_set_text (layout, text, -1);
  pango_layout_get_pixel_size (layout, &width, NULL);
  return width;
}

/* Only the text with the most bytes is laid out, so a digit is added for wider letters. */
static int
measure_cells (GantryGrid *self, int column, int n_rows)
{
  g_autoptr (PangoLayout) layout = gantry_grid_new_layout (self, FALSE);
  g_autofree char *longest = g_strdup ("");

  for (int row = 0; row < MIN (n_rows, gantry_data_table_get_n_rows (self->table)); row++)
    {
      g_auto (GantryTableCell) cell = { 0 };

      gantry_data_table_get_cell (self->table, row, column, &cell);

      char **shown = cell.text != NULL ? &cell.text : &cell.hint;

      if (*shown != NULL && strlen (*shown) > strlen (longest))
        {
          g_free (longest);
          longest = g_steal_pointer (shown);
        }
    }
  return measure_text (layout, longest) + self->digit_width;
}

static int
measure_column (GantryGrid *self, PangoLayout *bold, int column, int n_rows)
{
  GantryHeading heading = gantry_data_table_get_heading (self->table, column);
  int width = measure_text (bold, heading.title)
              + (gantry_data_table_has_named_rows (self->table) ? SORT_MARK_WIDTH : 0);
  int cells = n_rows > 0 ? measure_cells (self, column, n_rows) : 0;

  width = MAX (MAX (width, cells), heading.width * self->digit_width * 7 / 8);
  return MIN (width, MOST_FITTED_DIGITS * self->digit_width) + 2 * GANTRY_GRID_PADDING;
}

static void
line_up_columns (GantryGrid *self)
{
  for (int column = 1; column < (int) self->columns->len; column++)
    get_column (self, column)->x =
        get_column (self, column - 1)->x + get_column (self, column - 1)->width;
}

static void
measure_rows (GantryGrid *self)
{
  g_autoptr (PangoLayout) layout = gantry_grid_new_layout (self, FALSE);
  int n_digits = 2;
  int line_height;

  self->digit_width = measure_text (layout, "0");
  pango_layout_get_pixel_size (layout, NULL, &line_height);
  self->row_height = line_height + 2 * ROW_PADDING;

  for (int n = gantry_data_table_get_n_rows (self->table); n >= 100; n /= 10)
    n_digits++;
  self->margin_width =
      (gantry_data_table_has_named_rows (self->table) ? n_digits : 1) * self->digit_width
      + 2 * GANTRY_GRID_PADDING;
}

/* Columns only ever grow by themselves, so that they do not twitch with each edit. */
void
gantry_grid_measure_columns (GantryGrid *self)
{
  g_autoptr (PangoLayout) bold = gantry_grid_new_layout (self, TRUE);
  gboolean is_matrix = gantry_data_table_get_kind (self->table) == GANTRY_TABLE_MATRIX;

  measure_rows (self);
  g_array_set_size (self->columns, gantry_data_table_get_n_columns (self->table));
  for (int column = 0; column < (int) self->columns->len; column++)
    {
      GantryGridColumn *it = get_column (self, column);
      int n_rows = is_matrix && column > 0 ? 0 : SAMPLED_ROWS;
      int width = it->chosen ? 0 : measure_column (self, bold, column, n_rows);

      it->width = MAX (it->width, width);
    }
  line_up_columns (self);
}

void
gantry_grid_set_column_width (GantryGrid *self, int column, int width)
{
  get_column (self, column)->width = MAX (width, LEAST_COLUMN_WIDTH);
  get_column (self, column)->chosen = TRUE;
  line_up_columns (self);
  gtk_widget_queue_resize (GTK_WIDGET (self));
}

void
gantry_grid_fit_column (GantryGrid *self, int column)
{
  g_autoptr (PangoLayout) bold = gantry_grid_new_layout (self, TRUE);

  gantry_grid_set_column_width (self, column, measure_column (self, bold, column, G_MAXINT));
}

graphene_rect_t
gantry_grid_locate (GantryGrid *self, int row, int column)
{
  graphene_rect_t area = GRAPHENE_RECT_INIT (0, 0, self->margin_width, self->row_height);

  if (row >= 0)
    area.origin.y = (row + 1) * self->row_height - get_scroll (self, GTK_ORIENTATION_VERTICAL);
  if (column >= 0)
    {
      area.origin.x = self->margin_width + get_column (self, column)->x;
      area.size.width = get_column (self, column)->width;
      if (column > 0 || !is_first_column_frozen (self))
        area.origin.x -= get_scroll (self, GTK_ORIENTATION_HORIZONTAL);
    }
  return area;
}

GantryGridPosition
gantry_grid_pick (GantryGrid *self, double x, double y)
{
  GantryGridPosition place = { -1, -1 };

  if (y >= self->row_height)
    place.row = ((int) y + get_scroll (self, GTK_ORIENTATION_VERTICAL)) / self->row_height - 1;
  if (x < self->margin_width)
    return place;

  if (x >= gantry_grid_get_frozen_edge (self))
    x += get_scroll (self, GTK_ORIENTATION_HORIZONTAL);
  for (place.column = 0; place.column < (int) self->columns->len; place.column++)
    if (x - self->margin_width
        < get_column (self, place.column)->x + get_column (self, place.column)->width)
      break;
  return place;
}

static void
configure (GtkAdjustment *adjustment, int extent, int page, int step)
{
  double upper = MAX (extent, page);

  gtk_adjustment_configure (adjustment, MIN (gtk_adjustment_get_value (adjustment), upper - page),
                            0, upper, step, page * 0.9, page);
}

void
gantry_grid_configure_scrolling (GantryGrid *self)
{
  GtkWidget *widget = GTK_WIDGET (self);

  configure (self->adjustments[GTK_ORIENTATION_HORIZONTAL], gantry_grid_get_full_width (self),
             gtk_widget_get_width (widget), 4 * self->digit_width);
  configure (self->adjustments[GTK_ORIENTATION_VERTICAL],
             (gantry_grid_count_lines (self) + 1) * self->row_height,
             gtk_widget_get_height (widget), self->row_height);
}

/* Scrolls as little as brings what is from @start to @end between @low and @high. */
static void
bring_into_view (GtkAdjustment *adjustment, double start, double end, double low, double high)
{
  double shift = MIN (MAX (end - high, 0), start - low);

  gtk_adjustment_set_value (adjustment, (int) gtk_adjustment_get_value (adjustment) + shift);
}

void
gantry_grid_scroll_to (GantryGrid *self, GantryGridPosition place)
{
  GtkAdjustment *across = self->adjustments[GTK_ORIENTATION_HORIZONTAL];
  graphene_rect_t cell = gantry_grid_locate (self, place.row, place.column);

  bring_into_view (self->adjustments[GTK_ORIENTATION_VERTICAL], cell.origin.y,
                   cell.origin.y + cell.size.height, self->row_height,
                   gtk_widget_get_height (GTK_WIDGET (self)));
  if (place.column == 0)
    gtk_adjustment_set_value (across, 0);
  else
    bring_into_view (across, cell.origin.x, cell.origin.x + cell.size.width,
                     gantry_grid_get_frozen_edge (self), gtk_widget_get_width (GTK_WIDGET (self)));
}
