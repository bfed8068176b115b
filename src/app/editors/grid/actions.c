/* The grid's commands, with their keys and its context menu. */

#include "config.h"

#include "app/editors/grid/private.h"

#include <glib/gi18n.h>

typedef enum
{
  /* The first are those of GantryRowEdit. */
  COMMAND_CUT = GANTRY_ROWS_MOVE_DOWN + 1,
  COMMAND_COPY,
  COMMAND_COPY_WITH_TITLES,
  COMMAND_PASTE,
  COMMAND_CLEAR,
  COMMAND_FILL_DOWN,
  COMMAND_SORT_UP,
  COMMAND_SORT_DOWN,
  COMMAND_UNSORT,
  COMMAND_REMEDY,
  COMMAND_SELECT_ALL,
  COMMAND_CHOOSE,
  COMMAND_MENU,
  N_COMMANDS,
} Command;

static const struct
{
  const char *action;
  const char *label; /* NULL when it is not in the menu under a fixed name. */
  const char *keys;
  int section;
} commands[N_COMMANDS] = {
  [COMMAND_REMEDY] = { "grid.remedy", NULL, "<Control>period", 0 },
  [COMMAND_CUT] = { "grid.cut", N_ ("Cu_t"), "<Control>x", 1 },
  [COMMAND_COPY] = { "grid.copy", N_ ("_Copy"), "<Control>c", 1 },
  [COMMAND_COPY_WITH_TITLES] = { "grid.copy-all", N_ ("Copy with _Headings"), "<Control><Alt>c",
                                 1 },
  [COMMAND_PASTE] = { "grid.paste", N_ ("_Paste"), "<Control>v", 1 },
  [COMMAND_CLEAR] = { "grid.clear", N_ ("C_lear"), "Delete", 1 },
  [COMMAND_FILL_DOWN] = { "grid.fill-down", N_ ("_Fill Down"), "<Control>d", 1 },
  [GANTRY_ROWS_ADD] = { "grid.add", N_ ("_Add Row"), "<Control>Return", 2 },
  [GANTRY_ROWS_ADD_ALTERNATIVE] = { "grid.add-alternative", N_ ("Add Alternative _Machine"),
                                    "<Control><Shift>Return", 2 },
  [GANTRY_ROWS_DUPLICATE] = { "grid.duplicate", N_ ("D_uplicate"), "<Control><Shift>d", 2 },
  [GANTRY_ROWS_DELETE] = { "grid.delete", N_ ("_Delete"), "<Control>Delete", 2 },
  [GANTRY_ROWS_MOVE_UP] = { "grid.move-up", N_ ("Move Up"), "<Alt><Shift>Up", 2 },
  [GANTRY_ROWS_MOVE_DOWN] = { "grid.move-down", N_ ("Move Down"), "<Alt><Shift>Down", 2 },
  [COMMAND_CHOOSE] = { "grid.choose", NULL, "<Alt>Down", -1 },
  [COMMAND_SORT_UP] = { "grid.sort-up", N_ ("_Sort Ascending"), NULL, 3 },
  [COMMAND_SORT_DOWN] = { "grid.sort-down", N_ ("Sort D_escending"), NULL, 3 },
  [COMMAND_UNSORT] = { "grid.unsort", N_ ("_Original Order"), NULL, 3 },
  [COMMAND_SELECT_ALL] = { "grid.select-all", NULL, "<Control>a", -1 },
  [COMMAND_MENU] = { "grid.menu", NULL, "<Shift>F10|Menu", -1 },
};

#define N_SECTIONS 4

gboolean
gantry_grid_can_edit_rows (GantryGrid *self, GantryRowEdit edit)
{
  g_auto (GantryRange) range = gantry_grid_dup_range (self);

  return gantry_data_table_can_edit_rows (self->table, edit, &range);
}

/* A new row is to be named, and a new alternative given its machine. */
static int
choose_first_column (GantryGrid *self, GantryRowEdit edit)
{
  if (gantry_data_table_get_kind (self->table) != GANTRY_TABLE_STEPS)
    return 0;
  return edit == GANTRY_ROWS_ADD ? 1 : 2;
}

void
gantry_grid_edit_rows (GantryGrid *self, GantryRowEdit edit)
{
  gantry_grid_finish_typing (self);
  gtk_widget_grab_focus (GTK_WIDGET (self));
  if (!gantry_grid_can_edit_rows (self, edit))
    {
      gtk_widget_error_bell (GTK_WIDGET (self));
      return;
    }

  GantryDataTable *table = gantry_grid_begin_edit (self);
  g_auto (GantryRange) range = gantry_grid_dup_range (self);
  gboolean adds = edit == GANTRY_ROWS_ADD || edit == GANTRY_ROWS_ADD_ALTERNATIVE;
  int n_before = gantry_data_table_get_n_rows (table);
  g_autoptr (GError) error = NULL;

  if (gantry_data_table_edit_rows (table, edit, &range, &error) && adds)
    range.left = range.right = choose_first_column (self, edit);

  int n_gone = n_before - gantry_data_table_get_n_rows (table);

  if (!gantry_grid_end_edit (self, error, &range))
    return;
  if (adds)
    gantry_grid_start_typing (self, NULL);
  else if (n_gone > 0)
    gantry_document_toast_undo (self->document,
                                ngettext ("%d row deleted", "%d rows deleted", n_gone), n_gone);
  else if (edit == GANTRY_ROWS_DELETE)
    gantry_document_toast (self->document,
                           _ ("A family stays in the table while work on its machines has it."));
}

char *
gantry_grid_dup_remedy (GantryGrid *self)
{
  static const char *const labels[GANTRY_N_ROW_KINDS] = {
    [GANTRY_ROW_CALENDAR] = N_ ("Create Calendar “%s”"),
    [GANTRY_ROW_SETUP_TABLE] = N_ ("Create Setup Table “%s”"),
    [GANTRY_ROW_MACHINE] = N_ ("Create Machine “%s”"),
    [GANTRY_ROW_ROUTING] = N_ ("Create Routing “%s”"),
    [GANTRY_ROW_RESOURCE] = N_ ("Create Crew or Tool “%s”"),
    [GANTRY_ROW_MATERIAL] = N_ ("Create Material “%s”"),
  };
  GantryRowKind kind;
  const char *id =
      gantry_data_table_get_missing (self->table, self->cursor.row, self->cursor.column, &kind);
  const char *meant =
      gantry_data_table_guess_meant (self->table, self->cursor.row, self->cursor.column);

  if (id == NULL || self->refusal != NULL)
    return NULL;
  return meant != NULL ? g_strdup_printf (_ ("Did You Mean “%s”?"), meant)
                       : g_strdup_printf (_ (labels[kind]), id);
}

void
gantry_grid_apply_remedy (GantryGrid *self)
{
  g_autofree char *remedy = gantry_grid_dup_remedy (self);
  g_autoptr (GError) error = NULL;

  if (remedy == NULL)
    return;

  GantryDataTable *table = gantry_grid_begin_edit (self);
  GantryGridPosition at = self->cursor;
  const char *meant = gantry_data_table_guess_meant (table, at.row, at.column);
  g_auto (GantryRange) cell = gantry_range_new (at.row, at.column, at.row, at.column);

  if (meant != NULL)
    gantry_data_table_set_cells (table, &cell, meant, &error);
  else
    gantry_data_table_create_missing (table, at.row, at.column, &error);
  gantry_grid_end_edit (self, error, NULL);
}

static void
edit_cells (GantryGrid *self, gboolean (*edit) (GantryDataTable *, const GantryRange *, GError **))
{
  GantryDataTable *table = gantry_grid_begin_edit (self);
  g_auto (GantryRange) range = gantry_grid_dup_range (self);
  g_autoptr (GError) error = NULL;

  edit (table, &range, &error);
  gantry_grid_end_edit (self, error, NULL);
}

static void
clear (GantryGrid *self)
{
  if (self->whole_rows && gantry_data_table_offers (self->table, GANTRY_ROWS_DELETE))
    gantry_grid_edit_rows (self, GANTRY_ROWS_DELETE);
  else
    edit_cells (self, gantry_data_table_clear_cells);
}

static void
show_menu_at_cursor (GantryGrid *self)
{
  gantry_grid_scroll_to (self, self->cursor);

  graphene_rect_t cell = gantry_grid_locate (self, self->cursor.row, self->cursor.column);

  gantry_grid_show_menu (self, cell.origin.x, cell.origin.y + cell.size.height);
}

static void
run (GantryGrid *self, int command)
{
  switch (command)
    {
    case COMMAND_CUT:
      gantry_grid_copy (self, FALSE);
      clear (self);
      break;
    case COMMAND_COPY:
    case COMMAND_COPY_WITH_TITLES:
      gantry_grid_copy (self, command == COMMAND_COPY_WITH_TITLES);
      break;
    case COMMAND_PASTE:
      gantry_grid_paste (self);
      break;
    case COMMAND_CLEAR:
      clear (self);
      break;
    case COMMAND_FILL_DOWN:
      edit_cells (self, gantry_data_table_fill_down);
      break;
    case COMMAND_SORT_UP:
    case COMMAND_SORT_DOWN:
    case COMMAND_UNSORT:
      gantry_grid_sort (self, command == COMMAND_UNSORT ? -1 : self->cursor.column,
                        command == COMMAND_SORT_DOWN);
      break;
    case COMMAND_REMEDY:
      gantry_grid_apply_remedy (self);
      break;
    case COMMAND_SELECT_ALL:
      gantry_grid_move_to_rows (self, 0, MAX (gantry_data_table_get_n_rows (self->table) - 1, 0));
      break;
    case COMMAND_CHOOSE:
      gantry_grid_start_typing (self, NULL);
      break;
    case COMMAND_MENU:
      show_menu_at_cursor (self);
      break;
    default:
      gantry_grid_edit_rows (self, command);
    }
}

static void
on_action (GtkWidget *widget, const char *action, GVariant *parameter)
{
  GantryGrid *self = GANTRY_GRID (widget);

  if (!gantry_grid_commit_typing (self))
    return;
  for (int command = 0; command < N_COMMANDS; command++)
    if (g_str_equal (action, commands[command].action))
      run (self, command);
}

void
gantry_grid_install_actions (GtkWidgetClass *widget_class)
{
  for (int command = 0; command < N_COMMANDS; command++)
    {
      gtk_widget_class_install_action (widget_class, commands[command].action, NULL, on_action);
      if (commands[command].keys == NULL)
        continue;

      g_autoptr (GtkShortcut) shortcut =
          gtk_shortcut_new (gtk_shortcut_trigger_parse_string (commands[command].keys),
                            gtk_named_action_new (commands[command].action));

      gtk_widget_class_add_shortcut (widget_class, shortcut);
    }
}

/* NULL when the command is of no use here. */
static char *
dup_menu_label (GantryGrid *self, int command)
{
  g_auto (GantryRange) range = gantry_grid_dup_range (self);
  gboolean useful = TRUE;

  if (command == COMMAND_REMEDY)
    {
      g_autofree char *remedy = gantry_grid_dup_remedy (self);
      GString *label = g_string_new (remedy);

      g_string_replace (label, "_", "__", 0);
      return g_string_free (label, remedy == NULL);
    }

  if (command < COMMAND_CUT)
    useful = gantry_data_table_can_edit_rows (self->table, command, &range);
  else if (command == COMMAND_FILL_DOWN)
    useful = range.rows->len > 1;
  else if (command == COMMAND_UNSORT)
    useful = gantry_data_table_get_sort (self->table, NULL) >= 0;
  else if (command == COMMAND_SORT_UP || command == COMMAND_SORT_DOWN)
    useful = gantry_data_table_has_named_rows (self->table);
  return useful ? g_strdup (_ (commands[command].label)) : NULL;
}

static GMenu *
build_menu (GantryGrid *self)
{
  GMenu *menu = g_menu_new ();

  for (int section = 0; section < N_SECTIONS; section++)
    {
      g_autoptr (GMenu) items = g_menu_new ();

      for (int command = 0; command < N_COMMANDS; command++)
        {
          g_autofree char *label =
              commands[command].section == section ? dup_menu_label (self, command) : NULL;

          if (label != NULL)
            g_menu_append (items, label, commands[command].action);
        }
      g_menu_append_section (menu, NULL, G_MENU_MODEL (items));
    }
  return menu;
}

/* An item is activated after its menu has closed, and must find the focus back in the grid. */
static void
on_menu_closed (GantryGrid *self)
{
  gtk_widget_grab_focus (GTK_WIDGET (self));
}

void
gantry_grid_show_menu (GantryGrid *self, double x, double y)
{
  g_autoptr (GMenu) model = build_menu (self);

  g_clear_pointer (&self->menu, gtk_widget_unparent);
  self->menu = gtk_popover_menu_new_from_model (G_MENU_MODEL (model));
  gtk_widget_set_parent (self->menu, GTK_WIDGET (self));
  gtk_widget_set_halign (self->menu, GTK_ALIGN_START);
  gtk_popover_set_has_arrow (GTK_POPOVER (self->menu), FALSE);
  gtk_popover_set_pointing_to (GTK_POPOVER (self->menu), &(GdkRectangle){ (int) x, (int) y, 1, 1 });
  g_signal_connect_swapped (self->menu, "closed", G_CALLBACK (on_menu_closed), self);
  gtk_popover_popup (GTK_POPOVER (self->menu));
}
