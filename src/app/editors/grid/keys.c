/* The keys that move about the grid and begin typing. Commands have theirs in actions.c. */

#include "app/editors/grid/private.h"

static gboolean
is_editable (GantryGrid *self, GantryGridPosition place)
{
  g_auto (GantryTableCell) cell = { 0 };

  gantry_data_table_get_cell (self->table, place.row, place.column, &cell);
  return cell.editable;
}

/* To the next cell that can be typed in, line by line. FALSE past either end. */
static gboolean
tab (GantryGrid *self, int direction)
{
  int n_columns = (int) self->columns->len;
  int origin = self->tab_origin >= 0 ? self->tab_origin : self->cursor.column;
  int n_cells = gantry_grid_count_lines (self) * n_columns;

  for (int i = self->cursor.row * n_columns + self->cursor.column + direction;
       i >= 0 && i < n_cells; i += direction)
    {
      GantryGridPosition place = { i / n_columns, i % n_columns };

      if (is_editable (self, place))
        {
          gantry_grid_move (self, place, FALSE);
          self->tab_origin = MIN (origin, place.column);
          return TRUE;
        }
    }
  return FALSE;
}

static gboolean
find_target (GantryGrid *self, guint key, gboolean far, GantryGridPosition *place)
{
  int last_row = gantry_data_table_get_n_rows (self->table) - 1;

  switch (key)
    {
    case GDK_KEY_Up:
    case GDK_KEY_KP_Up:
      place->row = far ? 0 : place->row - 1;
      return TRUE;
    case GDK_KEY_Down:
    case GDK_KEY_KP_Down:
      place->row = far && place->row < last_row ? last_row : place->row + 1;
      return TRUE;
    case GDK_KEY_Left:
    case GDK_KEY_KP_Left:
      place->column = far ? 0 : place->column - 1;
      return TRUE;
    case GDK_KEY_Right:
    case GDK_KEY_KP_Right:
      place->column = far ? G_MAXINT : place->column + 1;
      return TRUE;
    case GDK_KEY_Home:
    case GDK_KEY_KP_Home:
      *place = (GantryGridPosition){ far ? 0 : place->row, 0 };
      return TRUE;
    case GDK_KEY_End:
    case GDK_KEY_KP_End:
      *place = (GantryGridPosition){ far ? last_row : place->row, G_MAXINT };
      return TRUE;
    case GDK_KEY_Page_Up:
    case GDK_KEY_KP_Page_Up:
      place->row -= gantry_grid_count_page (self);
      return !far;
    case GDK_KEY_Page_Down:
    case GDK_KEY_KP_Page_Down:
      place->row += gantry_grid_count_page (self);
      return !far;
    default:
      return FALSE;
    }
}

gboolean
gantry_grid_navigate (GantryGrid *self, guint key, GdkModifierType modifiers)
{
  gboolean shift = (modifiers & GDK_SHIFT_MASK) != 0;
  gboolean control = (modifiers & GDK_CONTROL_MASK) != 0;
  GantryGridPosition place = shift ? self->extent : self->cursor;

  if (key == GDK_KEY_Tab || key == GDK_KEY_ISO_Left_Tab)
    return !control && tab (self, shift ? -1 : 1);

  if (key == GDK_KEY_Return || key == GDK_KEY_KP_Enter)
    {
      place.row = self->cursor.row + (shift ? -1 : 1);
      place.column = self->tab_origin >= 0 ? self->tab_origin : self->cursor.column;
      shift = FALSE;
    }
  else if (!find_target (self, key, control, &place))
    return FALSE;

  gantry_grid_move (self, place, shift);
  return TRUE;
}

static gboolean
on_key_pressed (GtkEventController *controller, guint key, guint code, GdkModifierType modifiers,
                GantryGrid *self)
{
  gboolean enter = key == GDK_KEY_Return || key == GDK_KEY_KP_Enter;

  modifiers &= gtk_accelerator_get_default_mod_mask ();
  if (!gtk_widget_is_focus (self->beacons[self->beacon]) || (modifiers & GDK_ALT_MASK) != 0
      || (enter && (modifiers & GDK_CONTROL_MASK) != 0))
    return FALSE;

  /* Enter ends a run of Tabs, and otherwise opens the cell. */
  if (key == GDK_KEY_F2
      || (enter && modifiers == 0 && self->tab_origin < 0 && is_editable (self, self->cursor)))
    gantry_grid_start_typing (self, NULL);
  else if (key == GDK_KEY_BackSpace)
    gantry_grid_start_typing (self, "");
  else if (key == GDK_KEY_space && modifiers == GDK_SHIFT_MASK)
    gantry_grid_move_to_rows (self, self->cursor.row, self->extent.row);
  else if (!gantry_grid_navigate (self, key, modifiers))
    return gtk_im_context_filter_keypress (self->input_method,
                                           gtk_event_controller_get_current_event (controller));
  return TRUE;
}

static void
on_text_committed (GantryGrid *self, const char *text)
{
  gantry_grid_start_typing (self, g_str_equal (text, " ") ? NULL : text);
}

void
gantry_grid_init_keys (GantryGrid *self)
{
  GtkEventController *keys = gtk_event_controller_key_new ();
  GtkEventController *focus = gtk_event_controller_focus_new ();

  /* It knows dead keys and Compose. Once typing has begun, the entry has the desktop's own. */
  self->input_method = gtk_im_context_simple_new ();
  g_signal_connect_swapped (self->input_method, "commit", G_CALLBACK (on_text_committed), self);
  g_signal_connect (keys, "key-pressed", G_CALLBACK (on_key_pressed), self);
  g_signal_connect_swapped (focus, "notify::contains-focus", G_CALLBACK (gtk_widget_queue_draw),
                            self);
  gtk_widget_add_controller (GTK_WIDGET (self), keys);
  gtk_widget_add_controller (GTK_WIDGET (self), focus);
}
