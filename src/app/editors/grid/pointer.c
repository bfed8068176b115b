/* What the pointer does in the grid: choosing cells, sorting, resizing columns and tooltips. */

#include "config.h"

#include "app/editors/grid/private.h"

#define EDGE_REACH 5

/* How much of its distance beyond the edge a drag scrolls by in each frame. */
#define SCROLL_RATE 0.3

/* The column whose right edge is at this point of the heading, or -1. */
static int
pick_edge (GantryGrid *self, double x, double y)
{
  int before = gantry_grid_pick (self, x - EDGE_REACH, y).column;

  return y < self->row_height && before != gantry_grid_pick (self, x + EDGE_REACH, y).column
             ? before
             : -1;
}

static gboolean
is_over_child (GantryGrid *self, GtkGesture *gesture, double x, double y)
{
  GdkEvent *event = gtk_event_controller_get_current_event (GTK_EVENT_CONTROLLER (gesture));
  GtkNative *native = gtk_widget_get_native (GTK_WIDGET (self));

  return (event != NULL && gdk_event_get_surface (event) != gtk_native_get_surface (native))
         || gtk_widget_pick (GTK_WIDGET (self), x, y, GTK_PICK_DEFAULT) == self->entry;
}

/* Rising, falling, and back to the project's order. */
static void
press_heading (GantryGrid *self, int column)
{
  int last_row = MAX (gantry_data_table_get_n_rows (self->table) - 1, 0);
  gboolean descending;

  if (column < 0)
    gantry_grid_move_to_rows (self, 0, last_row);
  else if (!gantry_data_table_has_named_rows (self->table))
    {
      gantry_grid_move (self, (GantryGridPosition){ 0, column }, FALSE);
      gantry_grid_move (self, (GantryGridPosition){ last_row, column }, TRUE);
    }
  else if (gantry_data_table_get_sort (self->table, &descending) != column)
    gantry_grid_sort (self, column, FALSE);
  else
    gantry_grid_sort (self, descending ? -1 : column, !descending);
}

static void
press_cell (GantryGrid *self, GantryGridPosition place, int n_press, GdkModifierType modifiers)
{
  gboolean extend = (modifiers & GDK_SHIFT_MASK) != 0;
  int n_rows = gantry_data_table_get_n_rows (self->table);

  if ((modifiers & GDK_CONTROL_MASK) != 0)
    gantry_grid_toggle_row (self, place);
  else if (place.row >= n_rows && !extend)
    {
      /* The invitation spans the line, and a row begins with its name. */
      gboolean steps = gantry_data_table_get_kind (self->table) == GANTRY_TABLE_STEPS;

      gantry_grid_move (self, (GantryGridPosition){ place.row, steps ? 1 : 0 }, FALSE);
      if (place.row == n_rows && gantry_grid_count_lines (self) > n_rows)
        gantry_grid_start_typing (self, NULL);
    }
  else if (place.column < 0)
    {
      gantry_grid_move_to_rows (self, extend ? self->cursor.row : place.row,
                                MIN (place.row, n_rows - 1));
      self->drag = GANTRY_DRAG_ROWS;
    }
  else if (n_press == 2 && place.row == self->cursor.row && place.column == self->cursor.column)
    gantry_grid_start_typing (self, NULL);
  else
    {
      gantry_grid_move (self, place, extend);
      self->drag = GANTRY_DRAG_CELLS;
    }
}

static void
on_pressed (GtkGesture *gesture, int n_press, double x, double y, GantryGrid *self)
{
  self->drag = GANTRY_DRAG_NOTHING;
  if (is_over_child (self, gesture, x, y))
    return;

  gantry_grid_finish_typing (self);
  gtk_widget_grab_focus (GTK_WIDGET (self));

  GantryGridPosition place = gantry_grid_pick (self, x, y);
  int edge = pick_edge (self, x, y);

  if (gtk_gesture_single_get_current_button (GTK_GESTURE_SINGLE (gesture)) == GDK_BUTTON_SECONDARY)
    {
      if (place.row < 0 || !gantry_grid_is_row_chosen (self, place.row)
          || (place.column >= 0
              && (place.column < MIN (self->cursor.column, self->extent.column)
                  || place.column > MAX (self->cursor.column, self->extent.column))))
        gantry_grid_move (
            self,
            (GantryGridPosition){ place.row < 0 ? self->cursor.row : place.row, place.column },
            FALSE);
      gantry_grid_show_menu (self, x, y);
    }
  else if (edge >= 0 && n_press == 2)
    gantry_grid_fit_column (self, edge);
  else if (edge >= 0)
    {
      self->drag = GANTRY_DRAG_COLUMN_EDGE;
      self->drag_column = edge;
      self->drag_width = (int) gantry_grid_locate (self, -1, edge).size.width;
    }
  else if (place.row >= 0)
    press_cell (self, place, n_press,
                gtk_event_controller_get_current_event_state (GTK_EVENT_CONTROLLER (gesture)));
  else if (place.column < (int) self->columns->len)
    press_heading (self, place.column);
}

static void
extend_to_pointer (GantryGrid *self)
{
  GtkWidget *widget = GTK_WIDGET (self);
  GantryGridPosition place = gantry_grid_pick (
      self, CLAMP (self->drag_point.x, self->margin_width, gtk_widget_get_width (widget) - 1),
      CLAMP (self->drag_point.y, self->row_height, gtk_widget_get_height (widget) - 1));

  if (self->drag == GANTRY_DRAG_ROWS)
    place.column = self->extent.column;
  if (place.row != self->extent.row || place.column != self->extent.column)
    gantry_grid_move (self, place, TRUE);
}

static gboolean
scroll_beyond (GtkAdjustment *adjustment, double position, double low, double high)
{
  double before = gtk_adjustment_get_value (adjustment);

  gtk_adjustment_set_value (
      adjustment, before + SCROLL_RATE * (MAX (position - high, 0) + MIN (position - low, 0)));
  return gtk_adjustment_get_value (adjustment) != before;
}

static gboolean
on_drag_tick (GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
  GantryGrid *self = GANTRY_GRID (widget);
  gboolean down = scroll_beyond (self->adjustments[GTK_ORIENTATION_VERTICAL], self->drag_point.y,
                                 self->row_height, gtk_widget_get_height (widget));
  gboolean across =
      self->drag == GANTRY_DRAG_CELLS
      && scroll_beyond (self->adjustments[GTK_ORIENTATION_HORIZONTAL], self->drag_point.x,
                        self->margin_width, gtk_widget_get_width (widget));

  if (down || across)
    extend_to_pointer (self);
  return G_SOURCE_CONTINUE;
}

static void
on_drag_update (GtkGestureDrag *gesture, double dx, double dy, GantryGrid *self)
{
  double x, y;

  if (self->drag == GANTRY_DRAG_COLUMN_EDGE && self->drag_column < (int) self->columns->len)
    gantry_grid_set_column_width (self, self->drag_column, self->drag_width + (int) dx);
  if ((self->drag != GANTRY_DRAG_CELLS && self->drag != GANTRY_DRAG_ROWS)
      || (self->drag_tick == 0
          && !gtk_drag_check_threshold (GTK_WIDGET (self), 0, 0, (int) dx, (int) dy)))
    return;

  gtk_gesture_drag_get_start_point (gesture, &x, &y);
  self->drag_point = GRAPHENE_POINT_INIT (x + dx, y + dy);
  extend_to_pointer (self);
  if (self->drag_tick == 0)
    self->drag_tick = gtk_widget_add_tick_callback (GTK_WIDGET (self), on_drag_tick, NULL, NULL);
}

static void
on_drag_end (GantryGrid *self)
{
  if (self->drag_tick != 0)
    gtk_widget_remove_tick_callback (GTK_WIDGET (self), self->drag_tick);
  self->drag_tick = 0;
  self->drag = GANTRY_DRAG_NOTHING;
}

static void
on_motion (GantryGrid *self, double x, double y)
{
  gboolean resizing = self->drag == GANTRY_DRAG_COLUMN_EDGE || pick_edge (self, x, y) >= 0;

  if (resizing != (gtk_widget_get_cursor (GTK_WIDGET (self)) != NULL))
    gtk_widget_set_cursor_from_name (GTK_WIDGET (self), resizing ? "col-resize" : NULL);
}

static gboolean
is_cut_short (GantryGrid *self, const char *text, graphene_rect_t area)
{
  g_autoptr (PangoLayout) layout = gantry_grid_new_layout (self, FALSE);
  int width;

  pango_layout_set_text (layout, text, -1);
  pango_layout_get_pixel_size (layout, &width, NULL);
  return width > (int) area.size.width - 2 * GANTRY_GRID_PADDING;
}

/* The row's first fault, for its mark in the margin. */
static const char *
find_row_fault (GantryGrid *self, int row)
{
  for (int column = 0;
       gantry_data_table_row_has_fault (self->table, row) && column < (int) self->columns->len;
       column++)
    {
      g_auto (GantryTableCell) cell = { 0 };

      gantry_data_table_get_cell (self->table, row, column, &cell);
      if (cell.fault != NULL)
        return cell.fault;
    }
  return NULL;
}

static gboolean
on_query_tooltip (GantryGrid *self, int x, int y, gboolean by_keyboard, GtkTooltip *tooltip)
{
  GantryGridPosition place = by_keyboard ? self->cursor : gantry_grid_pick (self, x, y);
  g_auto (GantryTableCell) cell = { 0 };
  const char *text = NULL;

  if (place.column >= (int) self->columns->len
      || place.row >= gantry_data_table_get_n_rows (self->table))
    return FALSE;

  graphene_rect_t area = gantry_grid_locate (self, place.row, place.column);

  if (place.row >= 0 && place.column >= 0)
    {
      gantry_data_table_get_cell (self->table, place.row, place.column, &cell);
      text = cell.fault;
      if (text == NULL && cell.text != NULL && is_cut_short (self, cell.text, area))
        text = cell.text;
    }
  else if (place.column >= 0)
    text = gantry_data_table_get_heading (self->table, place.column).description;
  else if (place.row >= 0)
    text = find_row_fault (self, place.row);

  gtk_tooltip_set_text (tooltip, text);
  gtk_tooltip_set_tip_area (tooltip,
                            &(GdkRectangle){ (int) area.origin.x, (int) area.origin.y,
                                             (int) area.size.width, (int) area.size.height });
  return text != NULL;
}

void
gantry_grid_init_pointer (GantryGrid *self)
{
  GtkGesture *click = gtk_gesture_click_new ();
  GtkGesture *drag = gtk_gesture_drag_new ();
  GtkEventController *motion = gtk_event_controller_motion_new ();

  gtk_gesture_single_set_button (GTK_GESTURE_SINGLE (click), 0);
  g_signal_connect (click, "pressed", G_CALLBACK (on_pressed), self);
  g_signal_connect (drag, "drag-update", G_CALLBACK (on_drag_update), self);
  g_signal_connect_swapped (drag, "drag-end", G_CALLBACK (on_drag_end), self);
  g_signal_connect_swapped (motion, "motion", G_CALLBACK (on_motion), self);
  g_signal_connect (self, "query-tooltip", G_CALLBACK (on_query_tooltip), NULL);

  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (click));
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (drag));
  gtk_widget_add_controller (GTK_WIDGET (self), motion);
  gtk_widget_set_has_tooltip (GTK_WIDGET (self), TRUE);
}
