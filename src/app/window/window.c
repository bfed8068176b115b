#include "config.h"

#include "app/window.h"

#include <glib/gi18n.h>

#include "app/editors/editors.h"
#include "app/import/import.h"
#include "app/preferences.h"
#include "app/sidebar/sidebar.h"
#include "app/window/actions.h"
#include "app/window/header.h"
#include "app/window/welcome.h"
#include "io/spreadsheet/workbook-file.h"

struct _GantryWindow
{
  AdwApplicationWindow parent_instance;

  GantryDocument *document;
  GantryFiling *filing;
  GtkWidget *chart_pane;
  GtkWidget *editors;
  GtkWidget *sidebar;
  gboolean panes_placed;
  AdwToast *toast;        /* The latest, which the next one replaces. */
  char *toast_undo_label; /* Of the step that its button undoes. */

  AdwBin *header;
  AdwToastOverlay *toasts;
  GtkStack *pages;
  GtkPaned *columns;
  GtkPaned *rows;
  GtkProgressBar *progress;
};

G_DEFINE_FINAL_TYPE (GantryWindow, gantry_window, ADW_TYPE_APPLICATION_WINDOW)

GantryDocument *
gantry_window_get_document (GantryWindow *self)
{
  return self->document;
}

GantryFiling *
gantry_window_get_filing (GantryWindow *self)
{
  return self->filing;
}

GantryChartPane *
gantry_window_get_chart_pane (GantryWindow *self)
{
  return GANTRY_CHART_PANE (self->chart_pane);
}

GtkWidget *
gantry_window_get_sidebar (GantryWindow *self)
{
  return self->sidebar;
}

gboolean
gantry_window_has_project (GantryWindow *self)
{
  return gtk_stack_get_visible_child (self->pages) == GTK_WIDGET (self->columns);
}

gboolean
gantry_window_is_vacant (GantryWindow *self)
{
  return !gantry_window_has_project (self) && !gantry_filing_is_reading (self->filing);
}

static gboolean
is_spreadsheet (GFile *file)
{
  g_autofree char *name = g_file_get_basename (file);

  return name != NULL && gantry_is_spreadsheet_name (name);
}

void
gantry_window_open (GantryWindow *self, GFile *file, gboolean plan)
{
  if (!is_spreadsheet (file))
    {
      gantry_filing_open (self->filing, file, plan);
      return;
    }

  g_autoptr (GListStore) files = g_list_store_new (G_TYPE_FILE);

  g_list_store_append (files, file);
  gantry_import_present_files (self, G_LIST_MODEL (files));
}

static void
show_editors (GantryWindow *self)
{
  g_settings_set_boolean (gantry_preferences (), "show-editors", TRUE);
}

void
gantry_window_show_editor (GantryWindow *self, GantryRowKind kind)
{
  show_editors (self);
  gantry_editors_show_pane (self->editors, kind);
}

void
gantry_window_finish_typing (GantryWindow *self)
{
  gantry_editors_finish_edit (self->editors);
}

/* Several spreadsheets are one import. Of anything else, the first file is opened. */
static gboolean
on_drop (GantryWindow *self, const GValue *value)
{
  g_autoptr (GListStore) sheets = g_list_store_new (G_TYPE_FILE);
  g_autoptr (GSList) files = gdk_file_list_get_files (g_value_get_boxed (value));

  for (const GSList *link = files; link != NULL; link = link->next)
    if (is_spreadsheet (link->data))
      g_list_store_append (sheets, link->data);

  gantry_window_finish_typing (self);
  if (g_list_model_get_n_items (G_LIST_MODEL (sheets)) > 0)
    gantry_import_present_files (self, G_LIST_MODEL (sheets));
  else if (files != NULL)
    gantry_filing_open (self->filing, files->data, FALSE);
  return files != NULL;
}

static void
dismiss_toast (GantryWindow *self)
{
  if (self->toast != NULL)
    adw_toast_dismiss (self->toast);
  g_clear_pointer (&self->toast_undo_label, g_free);
}

static void
on_toast_dismissed (GantryWindow *self, AdwToast *toast)
{
  if (toast == self->toast)
    g_clear_object (&self->toast);
}

static void
on_toast (GantryWindow *self, const char *text, gboolean offer_undo)
{
  AdwToast *toast = adw_toast_new ("");

  dismiss_toast (self);
  adw_toast_set_custom_title (toast, g_object_new (GTK_TYPE_LABEL, "label", text, "wrap", TRUE,
                                                   "wrap-mode", PANGO_WRAP_WORD_CHAR,
                                                   "max-width-chars", 100, NULL));
  if (offer_undo)
    {
      adw_toast_set_button_label (toast, _ ("_Undo"));
      adw_toast_set_action_name (toast, "win.undo");
      self->toast_undo_label = g_strdup (gantry_document_get_undo_label (self->document));
    }
  g_set_object (&self->toast, toast);
  g_signal_connect_object (toast, "dismissed", G_CALLBACK (on_toast_dismissed), self,
                           G_CONNECT_SWAPPED);
  adw_toast_overlay_add_toast (self->toasts, toast);
}

static void
on_changed (GantryWindow *self)
{
  /* Its button would now undo something else. */
  if (self->toast_undo_label != NULL
      && g_strcmp0 (self->toast_undo_label, gantry_document_get_undo_label (self->document)) != 0)
    dismiss_toast (self);
}

static void
on_loaded (GantryWindow *self)
{
  dismiss_toast (self);
  gtk_stack_set_visible_child (self->pages, GTK_WIDGET (self->columns));
  gantry_header_show_project (GANTRY_HEADER (adw_bin_get_child (self->header)));
  gantry_chart_pane_show_view (GANTRY_CHART_PANE (self->chart_pane), "gantt");
}

static void
on_progress (GantryWindow *self)
{
  gtk_widget_set_visible (GTK_WIDGET (self->progress), gantry_document_is_running (self->document));
  gtk_progress_bar_set_fraction (self->progress, gantry_document_get_progress (self->document));
}

static void
on_title (GantryWindow *self)
{
  gtk_window_set_title (GTK_WINDOW (self), gantry_document_get_title (self->document));
}

static void
remember_layout (GantryWindow *self)
{
  GSettings *preferences = gantry_preferences ();
  int height = gtk_widget_get_height (GTK_WIDGET (self->rows));
  int size[2];

  gtk_window_get_default_size (GTK_WINDOW (self), &size[0], &size[1]);
  g_settings_set (preferences, "window-size", "(ii)", size[0], size[1]);
  g_settings_set_boolean (preferences, "maximized", gtk_window_is_maximized (GTK_WINDOW (self)));
  if (!self->panes_placed)
    return;

  if (gtk_widget_get_visible (self->editors) && height > 0)
    g_settings_set_double (preferences, "chart-share",
                           (double) gtk_paned_get_position (self->rows) / height);
  if (gtk_widget_get_visible (self->sidebar))
    g_settings_set_int (preferences, "sidebar-width",
                        gtk_widget_get_width (GTK_WIDGET (self->columns))
                            - gtk_paned_get_position (self->columns));
}

/* The dividers can be placed only once the size that they divide is known. */
static void
gantry_window_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  GantryWindow *self = GANTRY_WINDOW (widget);

  if (!self->panes_placed && gantry_window_has_project (self))
    {
      double share = g_settings_get_double (gantry_preferences (), "chart-share");
      int header_height;

      gtk_widget_measure (GTK_WIDGET (self->header), GTK_ORIENTATION_VERTICAL, -1, &header_height,
                          NULL, NULL, NULL);
      gtk_paned_set_position (self->rows, (int) (share * (height - header_height) + 0.5));
      gtk_paned_set_position (self->columns,
                              width - g_settings_get_int (gantry_preferences (), "sidebar-width"));
      self->panes_placed = TRUE;
    }
  GTK_WIDGET_CLASS (gantry_window_parent_class)->size_allocate (widget, width, height, baseline);
}

static gboolean
gantry_window_close_request (GtkWindow *window)
{
  GantryWindow *self = GANTRY_WINDOW (window);

  remember_layout (self);
  gantry_window_finish_typing (self);
  gantry_filing_close (self->filing);
  return GDK_EVENT_STOP;
}

static void
gantry_window_dispose (GObject *object)
{
  GantryWindow *self = GANTRY_WINDOW (object);

  if (self->document != NULL)
    {
      g_signal_handlers_disconnect_by_data (self->document, self);
      gantry_document_abandon_run (self->document);
      g_object_run_dispose (G_OBJECT (self->filing));
    }
  g_clear_object (&self->toast);
  g_clear_pointer (&self->toast_undo_label, g_free);
  G_OBJECT_CLASS (gantry_window_parent_class)->dispose (object);
  g_clear_object (&self->filing);
  g_clear_object (&self->document);
}

static void
gantry_window_class_init (GantryWindowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = gantry_window_dispose;
  widget_class->size_allocate = gantry_window_size_allocate;
  GTK_WINDOW_CLASS (klass)->close_request = gantry_window_close_request;

  gtk_widget_class_set_template_from_resource (widget_class, "/org/gantry/Gantry/ui/window.ui");
  gtk_widget_class_bind_template_child (widget_class, GantryWindow, header);
  gtk_widget_class_bind_template_child (widget_class, GantryWindow, toasts);
  gtk_widget_class_bind_template_child (widget_class, GantryWindow, pages);
  gtk_widget_class_bind_template_child (widget_class, GantryWindow, columns);
  gtk_widget_class_bind_template_child (widget_class, GantryWindow, rows);
  gtk_widget_class_bind_template_child (widget_class, GantryWindow, progress);
  gtk_widget_class_bind_template_callback (widget_class, on_drop);
}

/* What the chart and the sidebar do goes by the plan that they show, so that must be the latest.
 * Keys with Control or Alt are commands, which see to it themselves. */
static gboolean
on_plan_input (GantryWindow *self, GdkEvent *event)
{
  GdkEventType type = gdk_event_get_event_type (event);

  if (type == GDK_BUTTON_PRESS || type == GDK_BUTTON_RELEASE || type == GDK_TOUCH_BEGIN
      || (type == GDK_KEY_PRESS && !gdk_key_event_is_modifier (event)
          && (gdk_event_get_modifier_state (event) & (GDK_CONTROL_MASK | GDK_ALT_MASK)) == 0))
    gantry_document_finish_retiming (self->document);
  return GDK_EVENT_PROPAGATE;
}

static void
watch_plan_input (GantryWindow *self, GtkWidget *part)
{
  GtkEventController *controller = gtk_event_controller_legacy_new ();

  gtk_event_controller_set_propagation_phase (controller, GTK_PHASE_CAPTURE);
  g_signal_connect_swapped (controller, "event", G_CALLBACK (on_plan_input), self);
  gtk_widget_add_controller (part, controller);
}

static void
add_parts (GantryWindow *self)
{
  GtkWidget *welcome = gantry_welcome_new ();

  self->chart_pane = gantry_chart_pane_new (self->document);
  self->editors = gantry_editors_new (self->document);
  self->sidebar = gantry_sidebar_new (self->document);
  watch_plan_input (self, self->chart_pane);
  watch_plan_input (self, self->sidebar);

  adw_bin_set_child (self->header, gantry_header_new (self->document));
  gtk_paned_set_start_child (self->rows, self->chart_pane);
  gtk_paned_set_end_child (self->rows, self->editors);
  gtk_paned_set_end_child (self->columns, self->sidebar);
  gtk_stack_add_child (self->pages, welcome);
  gtk_stack_set_visible_child (self->pages, welcome);
  g_settings_bind (gantry_preferences (), "show-editors", self->editors, "visible",
                   G_SETTINGS_BIND_GET);
  g_settings_bind (gantry_preferences (), "show-sidebar", self->sidebar, "visible",
                   G_SETTINGS_BIND_GET);
}

static void
gantry_window_init (GantryWindow *self)
{
  int width;
  int height;

  g_type_ensure (GDK_TYPE_FILE_LIST);
  gtk_widget_init_template (GTK_WIDGET (self));
  g_settings_get (gantry_preferences (), "window-size", "(ii)", &width, &height);
  gtk_window_set_default_size (GTK_WINDOW (self), width, height);
  if (g_settings_get_boolean (gantry_preferences (), "maximized"))
    gtk_window_maximize (GTK_WINDOW (self));

  self->document = gantry_document_new ();
  self->filing = gantry_filing_new (GTK_WINDOW (self), self->document);
  g_signal_connect_swapped (self->document, "reveal-row", G_CALLBACK (show_editors), self);
  add_parts (self);

  g_signal_connect_swapped (self->document, "loaded", G_CALLBACK (on_loaded), self);
  g_signal_connect_swapped (self->document, "changed", G_CALLBACK (on_changed), self);
  g_signal_connect_swapped (self->document, "retiming", G_CALLBACK (on_changed), self);
  g_signal_connect_swapped (self->document, "progress", G_CALLBACK (on_progress), self);
  g_signal_connect_swapped (self->document, "toast", G_CALLBACK (on_toast), self);
  g_signal_connect_swapped (self->document, "notify::title", G_CALLBACK (on_title), self);
  gantry_actions_add (self);
}

GantryWindow *
gantry_window_new (GtkApplication *application)
{
  return g_object_new (GANTRY_TYPE_WINDOW, "application", application, NULL);
}
