#include "config.h"

#include "app/editors/editors.h"

#include "app/dialogs.h"
#include "app/editors/job-selection.h"
#include "app/editors/pane.h"
#include "app/preferences.h"

#include <adwaita.h>
#include <glib/gi18n.h>

#define GANTRY_TYPE_EDITORS (gantry_editors_get_type ())
G_DECLARE_FINAL_TYPE (GantryEditors, gantry_editors, GANTRY, EDITORS, AdwBin)

#define N_PANES GANTRY_N_ROW_KINDS

static const GantryRowKind tab_order[N_PANES] = {
  GANTRY_ROW_JOB,      GANTRY_ROW_ROUTING,  GANTRY_ROW_SETUP_TABLE, GANTRY_ROW_MACHINE,
  GANTRY_ROW_CALENDAR, GANTRY_ROW_RESOURCE, GANTRY_ROW_MATERIAL,
};

static const char *const row_actions[] = {
  [GANTRY_ROWS_ADD] = "editors.add",
  [GANTRY_ROWS_ADD_ALTERNATIVE] = "editors.add-alternative",
  [GANTRY_ROWS_DUPLICATE] = "editors.duplicate",
  [GANTRY_ROWS_DELETE] = "editors.delete",
  [GANTRY_ROWS_MOVE_UP] = "editors.move-up",
  [GANTRY_ROWS_MOVE_DOWN] = "editors.move-down",
};

struct _GantryEditors
{
  AdwBin parent_instance;

  GantryDocument *document;
  GantryPane *panes[N_PANES];
  char *filters[N_PANES];
  GantryRowKind shown;

  GtkStack *stack;
  GtkEditable *filter;
  GtkLabel *count;
  GtkWidget *alternative_button;
  GtkToggleButton *steps_button;
  GtkWidget *message_bar;
  GtkLabel *message;
  GtkWidget *remedy_button;
  GtkLabel *remedy;
};

G_DEFINE_FINAL_TYPE (GantryEditors, gantry_editors, ADW_TYPE_BIN)

static GantryGrid *
get_active_grid (GantryEditors *self)
{
  return gantry_pane_get_active_grid (self->panes[self->shown]);
}

static void
show_count (GantryEditors *self)
{
  const GantryDataTable *table =
      gantry_grid_get_table (gantry_pane_get_grid (self->panes[self->shown]));
  int n_rows = gantry_data_table_get_n_rows (table);
  int n_hidden = gantry_data_table_get_n_hidden (table);

  /* Translators: how many rows the filter shows, of how many. */
  g_autofree char *text = g_strdup_printf (_ ("%d of %d"), n_rows, n_rows + n_hidden);

  gtk_label_set_text (self->count, text);
  gtk_widget_set_visible (GTK_WIDGET (self->count), n_hidden > 0);
}

static void
show_message (GantryEditors *self, GantryGrid *grid)
{
  const char *message = gantry_grid_get_message (grid);
  g_autofree char *remedy = gantry_grid_dup_remedy (grid);

  gtk_label_set_text (self->message, message);
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->message), message);
  gtk_label_set_text (self->remedy, remedy);
  gtk_widget_set_visible (self->remedy_button, remedy != NULL);
  gtk_widget_set_visible (self->message_bar, message != NULL);
}

static void
on_pane_changed (GantryEditors *self, GantryPane *pane)
{
  if (pane != self->panes[self->shown])
    return;

  GantryGrid *grid = get_active_grid (self);

  show_count (self);
  show_message (self, grid);
  for (gsize edit = 0; edit < G_N_ELEMENTS (row_actions); edit++)
    gtk_widget_action_set_enabled (GTK_WIDGET (self), row_actions[edit],
                                   gantry_grid_can_edit_rows (grid, edit));
}

static void
on_tab_changed (GantryEditors *self)
{
  for (int kind = 0; kind < N_PANES; kind++)
    if (gtk_stack_get_visible_child (self->stack) == GTK_WIDGET (self->panes[kind]))
      self->shown = kind;

  gtk_editable_set_text (self->filter, self->filters[self->shown]);
  gtk_widget_set_visible (GTK_WIDGET (self->steps_button), self->shown == GANTRY_ROW_JOB);
  gtk_widget_set_visible (self->alternative_button, self->shown == GANTRY_ROW_ROUTING);
  on_pane_changed (self, self->panes[self->shown]);
}

static void
set_filter (GantryEditors *self, GantryRowKind kind, const char *words)
{
  if (g_strcmp0 (words, self->filters[kind]) == 0)
    return;

  g_free (self->filters[kind]);
  self->filters[kind] = g_strdup (words);
  gantry_grid_filter (gantry_pane_get_grid (self->panes[kind]), words);
}

static void
on_filter_changed (GantryEditors *self)
{
  set_filter (self, self->shown, gtk_editable_get_text (self->filter));
}

static void
on_filter_accepted (GantryEditors *self)
{
  on_filter_changed (self);
  gtk_widget_grab_focus (GTK_WIDGET (gantry_pane_get_grid (self->panes[self->shown])));
}

static void
on_filter_stopped (GantryEditors *self)
{
  gtk_editable_set_text (self->filter, "");
  on_filter_accepted (self);
}

static void
on_remedy_clicked (GantryEditors *self)
{
  GantryGrid *grid = get_active_grid (self);

  gtk_widget_grab_focus (GTK_WIDGET (grid));
  gantry_grid_apply_remedy (grid);
}

static void
on_row_action (GtkWidget *widget, const char *action, GVariant *parameter)
{
  for (gsize edit = 0; edit < G_N_ELEMENTS (row_actions); edit++)
    if (g_str_equal (action, row_actions[edit]))
      gantry_grid_edit_rows (get_active_grid (GANTRY_EDITORS (widget)), edit);
}

static void
on_filter_action (GtkWidget *widget, const char *action, GVariant *parameter)
{
  gtk_widget_grab_focus (GTK_WIDGET (GANTRY_EDITORS (widget)->filter));
}

/* A tab with a fault behind it gets a dot. */
static void
on_document_changed (GantryEditors *self)
{
  const GArray *faults = gantry_document_get_faults (self->document);
  gboolean faulty[GANTRY_N_ROW_KINDS] = { FALSE };

  for (guint i = 0; i < faults->len; i++)
    if (g_array_index (faults, GantryFault, i).row >= 0)
      faulty[g_array_index (faults, GantryFault, i).kind] = TRUE;
  for (int kind = 0; kind < N_PANES; kind++)
    {
      GtkStackPage *page = gtk_stack_get_page (self->stack, GTK_WIDGET (self->panes[kind]));

      gtk_stack_page_set_needs_attention (page, faulty[kind]);
      gtk_stack_page_set_visible (page, gantry_pane_choose_tables (self->panes[kind])
                                            || kind == (int) self->shown);
    }
}

/* The grids have new tables, which filter nothing. */
static void
on_document_loaded (GantryEditors *self)
{
  for (int kind = 0; kind < N_PANES; kind++)
    *self->filters[kind] = '\0';
  gtk_editable_set_text (self->filter, "");
  gtk_stack_set_visible_child (self->stack, GTK_WIDGET (self->panes[GANTRY_ROW_JOB]));
}

static void
on_reveal_row (GantryEditors *self, const GantryFault *place)
{
  const GantryProject *project = gantry_document_get_project (self->document);

  if (place->row < 0 && place->field != GANTRY_FIELD_SIZE)
    gantry_properties_present (GTK_WINDOW (gtk_widget_get_root (GTK_WIDGET (self))),
                               self->document);
  if (place->row < 0 || place->row >= gantry_project_count (project, place->kind))
    return;

  GantryPane *pane = self->panes[place->kind];
  const char *id = gantry_project_row (project, place->kind, place->row)->id;

  gtk_stack_set_visible_child (self->stack, GTK_WIDGET (pane));
  if (gantry_data_table_find_id (gantry_grid_get_table (gantry_pane_get_grid (pane)), id) < 0)
    on_filter_stopped (self);
  gantry_pane_reveal (pane, place);
}

void
gantry_editors_show_pane (GtkWidget *editors, GantryRowKind kind)
{
  GantryEditors *self = GANTRY_EDITORS (editors);

  gantry_editors_finish_edit (editors);
  gtk_stack_page_set_visible (gtk_stack_get_page (self->stack, GTK_WIDGET (self->panes[kind])),
                              TRUE);
  gtk_stack_set_visible_child (self->stack, GTK_WIDGET (self->panes[kind]));
  gtk_widget_grab_focus (GTK_WIDGET (gantry_pane_get_grid (self->panes[kind])));
}

void
gantry_editors_finish_edit (GtkWidget *editors)
{
  gantry_grid_finish_typing (get_active_grid (GANTRY_EDITORS (editors)));
}

static void
gantry_editors_dispose (GObject *object)
{
  GantryEditors *self = GANTRY_EDITORS (object);

  if (self->document != NULL)
    {
      g_signal_handlers_disconnect_by_data (gantry_preferences (), self);
      g_signal_handlers_disconnect_by_data (self->stack, self);
      g_signal_handlers_disconnect_by_data (self->document, self);
      for (int kind = 0; kind < N_PANES; kind++)
        {
          g_signal_handlers_disconnect_by_data (self->panes[kind], self);
          g_free (self->filters[kind]);
        }
    }
  g_clear_object (&self->document);
  G_OBJECT_CLASS (gantry_editors_parent_class)->dispose (object);
}

static void
gantry_editors_class_init (GantryEditorsClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = gantry_editors_dispose;

  gtk_widget_class_set_template_from_resource (widget_class, "/org/gantry/Gantry/ui/editors.ui");
  gtk_widget_class_bind_template_child (widget_class, GantryEditors, stack);
  gtk_widget_class_bind_template_child (widget_class, GantryEditors, filter);
  gtk_widget_class_bind_template_child (widget_class, GantryEditors, count);
  gtk_widget_class_bind_template_child (widget_class, GantryEditors, alternative_button);
  gtk_widget_class_bind_template_child (widget_class, GantryEditors, steps_button);
  gtk_widget_class_bind_template_child (widget_class, GantryEditors, message_bar);
  gtk_widget_class_bind_template_child (widget_class, GantryEditors, message);
  gtk_widget_class_bind_template_child (widget_class, GantryEditors, remedy_button);
  gtk_widget_class_bind_template_child (widget_class, GantryEditors, remedy);
  gtk_widget_class_bind_template_callback (widget_class, on_filter_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_filter_accepted);
  gtk_widget_class_bind_template_callback (widget_class, on_filter_stopped);
  gtk_widget_class_bind_template_callback (widget_class, on_remedy_clicked);

  for (gsize edit = 0; edit < G_N_ELEMENTS (row_actions); edit++)
    gtk_widget_class_install_action (widget_class, row_actions[edit], NULL, on_row_action);
  gtk_widget_class_install_action (widget_class, "editors.filter", NULL, on_filter_action);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_F, GDK_CONTROL_MASK | GDK_SHIFT_MASK,
                                       "editors.filter", NULL);
}

static void
gantry_editors_init (GantryEditors *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  g_object_set_data (G_OBJECT (self), GANTRY_HELP_PAGE, "editing");
}

GtkWidget *
gantry_editors_new (GantryDocument *document)
{
  GantryEditors *self = g_object_new (GANTRY_TYPE_EDITORS, NULL);

  self->document = g_object_ref (document);
  for (int i = 0; i < N_PANES; i++)
    {
      GantryPane *pane = self->panes[tab_order[i]] = gantry_pane_new (document, tab_order[i]);

      self->filters[tab_order[i]] = g_strdup ("");
      gtk_stack_add_titled (self->stack, GTK_WIDGET (pane), NULL, gantry_pane_get_title (pane));
      g_signal_connect_swapped (pane, "changed", G_CALLBACK (on_pane_changed), self);
    }
  gantry_link_job_selection (gantry_pane_get_grid (self->panes[GANTRY_ROW_JOB]), document);

  g_signal_connect_swapped (self->stack, "notify::visible-child", G_CALLBACK (on_tab_changed),
                            self);
  g_signal_connect_swapped (document, "changed", G_CALLBACK (on_document_changed), self);
  g_signal_connect_swapped (document, "loaded", G_CALLBACK (on_document_loaded), self);
  g_signal_connect_swapped (document, "reveal-row", G_CALLBACK (on_reveal_row), self);
  g_signal_connect_object (gantry_preferences (), "changed::show-all-fields",
                           G_CALLBACK (on_document_changed), self, G_CONNECT_SWAPPED);
  on_tab_changed (self);
  gantry_pane_bind_inside (self->panes[GANTRY_ROW_JOB], self->steps_button);
  on_document_changed (self);
  return GTK_WIDGET (self);
}
