/* The one entry in which the grid's cells are typed. */

#include "config.h"

#include "app/editors/grid/completion.h"
#include "app/editors/grid/private.h"

#include <glib/gi18n.h>

static GantryCompletion *
get_completion (GantryGrid *self)
{
  return GANTRY_COMPLETION (self->completion);
}

void
gantry_grid_start_typing (GantryGrid *self, const char *text)
{
  GantryHeading heading = gantry_data_table_get_heading (self->table, self->cursor.column);
  g_auto (GantryTableCell) cell = { 0 };

  gantry_data_table_get_cell (self->table, self->cursor.row, self->cursor.column, &cell);
  if (!cell.editable || self->typing)
    {
      gtk_widget_error_bell (GTK_WIDGET (self));
      return;
    }

  const char *start = text != NULL ? text : cell.text;

  gtk_editable_set_text (GTK_EDITABLE (self->entry), start != NULL ? start : "");
  gtk_widget_remove_css_class (self->entry, "error");
  gtk_widget_show (self->entry);
  gtk_text_grab_focus_without_selecting (GTK_TEXT (self->entry));
  gtk_editable_select_region (GTK_EDITABLE (self->entry), text != NULL ? -1 : 0, -1);
  self->typing = TRUE;
  self->amending = text == NULL;
  self->touched = text != NULL;

  gantry_completion_set_choices (get_completion (self),
                                 gantry_data_table_list_choices (self->table, self->cursor.column),
                                 heading.refers);
  gantry_completion_narrow (get_completion (self), text != NULL ? text : "");
  gantry_grid_announce (self);
}

void
gantry_grid_cancel_typing (GantryGrid *self)
{
  if (!self->typing)
    return;

  self->typing = FALSE;
  g_clear_pointer (&self->refusal, g_free);
  gantry_completion_set_choices (get_completion (self), NULL, FALSE);
  if (gantry_grid_has_focus (self))
    gtk_widget_grab_focus (GTK_WIDGET (self));
  gtk_widget_hide (self->entry);
}

/* What is typed goes to the cursor's column in every chosen row, and in a matrix to every chosen
 * time. A first column names its row, so it is typed for one. */
static GantryRange
dup_typed_range (GantryGrid *self)
{
  GantryGridPosition at = self->cursor;

  if (at.column == 0 && gantry_data_table_get_heading (self->table, 0).type == GANTRY_COLUMN_TEXT)
    return gantry_range_new (at.row, 0, at.row, 0);

  GantryRange range = gantry_grid_dup_range (self);

  if (gantry_data_table_get_kind (self->table) == GANTRY_TABLE_MATRIX)
    range.left = MAX (range.left, 1);
  else
    range.left = range.right = at.column;
  return range;
}

gboolean
gantry_grid_commit_typing (GantryGrid *self)
{
  if (!self->typing)
    return TRUE;

  const char *choice = gantry_completion_get_choice (get_completion (self));

  if (choice == NULL && !self->touched)
    {
      gantry_grid_cancel_typing (self);
      gantry_grid_announce (self);
      return TRUE;
    }

  g_autofree char *text =
      g_strdup (choice != NULL ? choice : gtk_editable_get_text (GTK_EDITABLE (self->entry)));
  GantryDataTable *table = gantry_grid_begin_edit (self);
  g_auto (GantryRange) range = dup_typed_range (self);
  g_autoptr (GError) error = NULL;

  if (!gantry_data_table_set_cells (table, &range, text, &error))
    {
      gantry_completion_dismiss (get_completion (self));
      gtk_widget_add_css_class (self->entry, "error");
    }
  return gantry_grid_end_edit (self, error, NULL);
}

void
gantry_grid_finish_typing (GantryGrid *self)
{
  if (gantry_grid_commit_typing (self))
    return;

  gantry_document_toast (self->document, _ ("The cell was not changed: %s"), self->refusal);
  gantry_grid_cancel_typing (self);
  gantry_grid_announce (self);
}

static void
on_text_changed (GantryGrid *self)
{
  if (!self->typing)
    return;

  self->touched = TRUE;
  gtk_widget_remove_css_class (self->entry, "error");
  gantry_completion_narrow (get_completion (self),
                            gtk_editable_get_text (GTK_EDITABLE (self->entry)));
}

static gboolean
leaves_cell (GantryGrid *self, guint key)
{
  switch (key)
    {
    case GDK_KEY_Return:
    case GDK_KEY_KP_Enter:
    case GDK_KEY_Tab:
    case GDK_KEY_ISO_Left_Tab:
    case GDK_KEY_Up:
    case GDK_KEY_Down:
      return TRUE;
    case GDK_KEY_Left:
    case GDK_KEY_Right:
      return !self->amending;
    default:
      return FALSE;
    }
}

static gboolean
on_key_pressed (GantryGrid *self, guint key, guint code, GdkModifierType modifiers)
{
  if (self->composing)
    return FALSE;

  if (key == GDK_KEY_Escape)
    {
      if (gantry_completion_get_choice (get_completion (self)) == NULL)
        gantry_grid_cancel_typing (self);
      gantry_completion_dismiss (get_completion (self));
      gantry_grid_announce (self);
      return TRUE;
    }
  if ((key == GDK_KEY_Up || key == GDK_KEY_Down)
      && gantry_completion_step (get_completion (self), key == GDK_KEY_Up ? -1 : 1))
    return TRUE;
  if (key == GDK_KEY_F2)
    self->amending = !self->amending;
  if (!leaves_cell (self, key))
    return key == GDK_KEY_F2;

  g_auto (GantryRange) range = dup_typed_range (self);
  gboolean several = range.rows->len > 1 || range.left != range.right;

  if (gantry_grid_commit_typing (self) && !several)
    gantry_grid_navigate (self, key, modifiers & GDK_SHIFT_MASK);
  return TRUE;
}

/* While an input method composes, Enter and the arrows are its own. */
static void
on_preedit_changed (GantryGrid *self, const char *preedit)
{
  self->composing = preedit != NULL && *preedit != '\0';
}

/* The focus also leaves for another window, where the planner may be looking something up. */
static void
finish_if_left (gpointer data)
{
  GantryGrid *self = data;

  self->leave_source = 0;
  if (!gantry_grid_has_focus (self))
    gantry_grid_finish_typing (self);
}

static void
on_focus_left (GantryGrid *self)
{
  if (self->typing && self->leave_source == 0)
    self->leave_source = g_idle_add_once (finish_if_left, self);
}

void
gantry_grid_init_typing (GantryGrid *self)
{
  GtkEventController *keys = gtk_event_controller_key_new ();
  GtkEventController *focus = gtk_event_controller_focus_new ();

  self->entry = g_object_new (GTK_TYPE_TEXT, "visible", FALSE, "truncate-multiline", TRUE,
                              "accessible-role", GTK_ACCESSIBLE_ROLE_TEXT_BOX, NULL);
  self->completion = gantry_completion_new ();
  gtk_widget_set_parent (self->completion, GTK_WIDGET (self));
  gtk_widget_set_parent (self->entry, GTK_WIDGET (self));

  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  gtk_widget_add_controller (self->entry, keys);
  gtk_widget_add_controller (self->entry, focus);
  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (on_key_pressed), self);
  g_signal_connect_swapped (focus, "leave", G_CALLBACK (on_focus_left), self);
  g_signal_connect_swapped (self->entry, "changed", G_CALLBACK (on_text_changed), self);
  g_signal_connect_swapped (self->entry, "preedit-changed", G_CALLBACK (on_preedit_changed), self);
  g_signal_connect_swapped (self->completion, "picked", G_CALLBACK (gantry_grid_commit_typing),
                            self);
}
