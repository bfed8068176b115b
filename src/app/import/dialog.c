/* The Import dialog: a table as it was understood, what the import has to say, and what it would
 * do.
 */

#include "config.h"

#include <glib/gi18n.h>

#include "app/dialogs.h"
#include "app/import/import.h"
#include "app/import/parts.h"
#include "model/wording.h"
#include "model/wording/week.h"

/* As the list in the template has them. */
static const char *const encodings[] = { NULL,           "WINDOWS-1252", "WINDOWS-1250",
                                         "WINDOWS-1251", "WINDOWS-1253", "WINDOWS-1254",
                                         "WINDOWS-1257", "CP850",        "MACINTOSH",
                                         "CP932",        "GB18030",      "BIG5",
                                         "CP949" };

G_DECLARE_FINAL_TYPE (GantryImportDialog, gantry_import_dialog, GANTRY, IMPORT_DIALOG, AdwWindow)

struct _GantryImportDialog
{
  AdwWindow parent_instance;
  GantryDocument *document;
  GantryTrial *trial;
  const GantryImport *shown; /* What the widgets point into. */
  gboolean filling;          /* Widgets are being set, and not by the user. */
  gboolean is_readable;      /* Whether the entries hold what they should. */
  const char *source;        /* The one being refreshed, or NULL. */
  const char *encoding_name;

  AdwWindowTitle *title;
  GtkSpinner *spinner;
  GtkWidget *accept_button;
  GtkWidget *table_pane;
  GtkDropDown *tables;
  AdwBin *shape;
  GtkSpinButton *header_row;
  GtkScrolledWindow *preview;
  AdwBin *preview_frame;
  GtkListBox *notes;
  GtkWidget *notes_pane;
  GtkLabel *verdict;
  GtkLabel *size;
  GtkWidget *targets;
  GtkCheckButton *update;
  GtkCheckButton *remove_missing;
  GtkEditable *now;
  GtkWidget *now_field;
  GtkEditable *hours;
  GtkWidget *hours_field;
  GtkCheckButton *remember;
  GtkSpinButton *machines;
  GtkWidget *machines_field;
  GtkDropDown *encoding;
  GtkWidget *encoding_field;
  GtkLabel *changes;
  GtkWidget *forget_button;
};

G_DEFINE_FINAL_TYPE (GantryImportDialog, gantry_import_dialog, ADW_TYPE_WINDOW)

static gboolean
is_empty (const GantryProject *project)
{
  for (int kind = 0; kind < GANTRY_N_ROW_KINDS; kind++)
    if (gantry_project_count (project, kind) > 0)
      return FALSE;
  return TRUE;
}

static gboolean
is_update (GantryImportDialog *self)
{
  return gtk_check_button_get_active (self->update);
}

/* Whether the window shows a new project, as opposed to one with rows or the welcome page. */
static gboolean
fills_blank_project (GantryImportDialog *self)
{
  const GantryProject *project = gantry_document_get_project (self->document);

  return is_empty (project) && project->now.kind != GANTRY_MOMENT_NONE;
}

static gboolean
mark_entry (GtkEditable *entry, gboolean readable)
{
  (readable ? gtk_widget_remove_css_class : gtk_widget_add_css_class) (GTK_WIDGET (entry), "error");
  return readable;
}

static void
on_options_changed (GantryImportDialog *self)
{
  g_autoptr (GantryProject) open = gantry_document_begin_edit (self->document);
  const char *zone = fills_blank_project (self) ? open->timezone : NULL;
  const char *local = zone != NULL || is_update (self) ? open->timezone : gantry_zone_get_local ();
  g_autoptr (GantryClock) clock = gantry_clock_new (gantry_zone_get_present (local), local);
  GantryImportOptions options = {
    .into = is_update (self) ? open : NULL,
    .remove_missing = gtk_check_button_get_active (self->remove_missing),
    .timezone = zone,
    .n_machines = is_update (self) ? 0 : gtk_spin_button_get_value_as_int (self->machines),
  };

  /* One machine is the default, and leaves steps to name their own. */
  if (options.n_machines == 1)
    options.n_machines = 0;

  g_autoptr (GArray) shifts = g_array_new (FALSE, FALSE, sizeof (GantryShift));
  const char *hours = gtk_editable_get_text (self->hours), *now = gtk_editable_get_text (self->now);
  guint encoding = gtk_drop_down_get_selected (self->encoding);
  gboolean has_hours = gantry_shifts_read (hours, shifts);

  self->is_readable = mark_entry (self->now, gantry_moment_read (now, clock, &options.now, NULL));
  self->is_readable &= mark_entry (self->hours, has_hours || *hours == '\0');
  if (self->source != NULL && *now == '\0')
    options.now = gantry_zone_get_present (local);
  options.hours = has_hours && !is_update (self) ? hours : NULL;
  gantry_trial_set_options (self->trial, &options,
                            encoding > 0 ? encodings[encoding] : self->encoding_name);
}

static const GantryImportTable *
get_table (GantryImportDialog *self)
{
  guint index = gtk_drop_down_get_selected (self->tables);

  return self->shown != NULL && index < self->shown->tables->len
             ? g_ptr_array_index (self->shown->tables, index)
             : NULL;
}

static gboolean
focus_named (GtkWidget *parent, const char *name)
{
  for (GtkWidget *child = gtk_widget_get_first_child (parent); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    if (GTK_IS_MENU_BUTTON (child)
            ? g_str_equal (gtk_widget_get_name (child), name) && gtk_widget_grab_focus (child)
            : focus_named (child, name))
      return TRUE;
  return FALSE;
}

/* The keyboard stays on the button that took the place of the one it was on. */
static void
show_table (GantryImportDialog *self, int row, int column)
{
  const GantryImportTable *table = get_table (self);
  GtkWidget *focus = gtk_window_get_focus (GTK_WINDOW (self));
  GtkWidget *button = focus != NULL ? gtk_widget_get_ancestor (focus, GTK_TYPE_MENU_BUTTON) : NULL;
  g_autofree char *name = button != NULL ? g_strdup (gtk_widget_get_name (button)) : NULL;

  if (button != NULL)
    gtk_window_set_focus (GTK_WINDOW (self), NULL);
  gtk_widget_set_visible (self->table_pane, table != NULL);
  adw_bin_set_child (self->shape,
                     table != NULL ? gantry_shape_button_new (self->trial, table) : NULL);
  adw_bin_set_child (self->preview_frame, table != NULL ? gantry_import_preview_new (
                                              self->trial, (GantryPlace){ table, row, column })
                                                        : NULL);
  if (table == NULL)
    return;

  self->filling = TRUE;
  gtk_spin_button_set_value (self->header_row, table->header_row + 1);
  self->filling = FALSE;
  if (name != NULL)
    focus_named (GTK_WIDGET (self), name);
}

static void
on_table_selected (GantryImportDialog *self)
{
  if (!self->filling)
    show_table (self, GANTRY_NO_ROW, GANTRY_NO_COLUMN);
}

static void
on_header_row_changed (GantryImportDialog *self)
{
  if (!self->filling && get_table (self) != NULL)
    gantry_trial_choose (self->trial, gantry_place_of_table (get_table (self)),
                         GANTRY_ASPECT_HEADER_ROW,
                         gtk_spin_button_get_value_as_int (self->header_row));
}

static void
reveal (GantryImportDialog *self, GantryPlace place)
{
  guint index;

  if (!g_ptr_array_find (self->shown->tables, place.table, &index))
    return;
  self->filling = TRUE;
  gtk_drop_down_set_selected (self->tables, index);
  self->filling = FALSE;
  show_table (self, place.row, place.column);
}

static void
on_note_activated (GantryImportDialog *self, GtkListBoxRow *row)
{
  const GantryNote *note = gantry_note_list_get_note (row);

  if (note == NULL)
    return;
  reveal (self, note->place);
  gtk_adjustment_set_value (gtk_scrolled_window_get_vadjustment (self->preview), 0);
}

static void
list_tables (GantryImportDialog *self)
{
  g_autoptr (GtkStringList) names = gtk_string_list_new (NULL);
  guint selected = gtk_drop_down_get_selected (self->tables);

  for (guint i = 0; i < self->shown->tables->len; i++)
    gtk_string_list_append (
        names, ((GantryImportTable *) g_ptr_array_index (self->shown->tables, i))->name);
  self->filling = TRUE;
  gtk_drop_down_set_model (self->tables, G_LIST_MODEL (names));
  gtk_drop_down_set_selected (self->tables, selected < self->shown->tables->len ? selected : 0);
  self->filling = FALSE;
  gtk_widget_set_visible (GTK_WIDGET (self->tables), self->shown->tables->len > 1);
}

static void
show_outcome (GantryImportDialog *self)
{
  const GantryImport *import = self->shown;
  gboolean ready = import->project != NULL;
  g_autofree char *size = ready ? gantry_import_word_summary (import) : NULL;
  g_autofree char *changes = gantry_import_mark_up_changes (&import->changes);
  g_autofree char *verdict = !ready             ? gantry_import_word_obstacle (&import->notes)
                             : is_update (self) ? gantry_import_word_changes (import)
                                                : g_strdup (_ ("Ready to import"));

  gtk_label_set_text (self->verdict, verdict);
  gtk_label_set_text (self->size, ready ? size : _ ("An import is all or nothing."));
  gtk_label_set_markup (self->changes, changes);
  gtk_widget_set_visible (GTK_WIDGET (self->remove_missing),
                          import->changes.n_jobs[GANTRY_DIFFERENCE_MISSING] > 0);
  gtk_widget_set_visible (self->now_field,
                          import->tables->len > 0
                              && (!ready || import->project->now.kind != GANTRY_MOMENT_NONE));
  gtk_entry_set_placeholder_text (GTK_ENTRY (self->now), is_update (self) && self->source == NULL
                                                             ? _ ("The project’s now")
                                                             : _ ("The present"));
  gtk_widget_set_visible (self->hours_field,
                          !is_update (self)
                              && (*gtk_editable_get_text (self->hours) != '\0'
                                  || (ready && gantry_import_lacks_hours (import))));

  const GantrySource *source =
      ready && self->source != NULL ? gantry_source_find (import->project, self->source) : NULL;

  if (source != NULL && !gantry_source_has_columns (source, import))
    gtk_label_set_text (self->verdict, _ ("The columns have changed. Check how they are read."));
  gtk_widget_set_visible (self->machines_field,
                          !is_update (self) && import->n_implied_machines > 0);
  gtk_widget_set_visible (self->encoding_field, gantry_trial_guessed_encoding (self->trial));
  gtk_widget_set_visible (self->forget_button, gantry_trial_has_choices (self->trial));
}

static void
on_trial_changed (GantryImportDialog *self)
{
  const GantryImport *import = gantry_trial_get_import (self->trial);
  gboolean busy = gantry_trial_is_busy (self->trial);
  g_autofree char *files = gantry_trial_word_files (self->trial);

  adw_window_title_set_subtitle (self->title, files);
  gtk_spinner_set_spinning (self->spinner, busy);
  gtk_widget_set_sensitive (self->accept_button, !busy && import != NULL && import->project != NULL
                                                     && self->is_readable);
  if (import == NULL || import == self->shown)
    return;

  gboolean is_first = self->shown == NULL;

  self->shown = import;
  list_tables (self);
  gantry_note_list_fill (self->notes, self->trial);
  gtk_widget_set_visible (self->notes_pane, gtk_list_box_get_row_at_index (self->notes, 0) != NULL);
  show_table (self, GANTRY_NO_ROW, GANTRY_NO_COLUMN);
  show_outcome (self);
  if (is_first && import->project == NULL)
    on_note_activated (self, gtk_list_box_get_row_at_index (self->notes, 0));
}

/* A project without a file would have nothing for its title. */
static const char *
name_after_file (const GantryImport *import)
{
  const char *file = ((GantryImportTable *) g_ptr_array_index (import->tables, 0))->workbook->name;
  const char *dot = strrchr (file, '.');
  g_autofree char *stem = g_strndup (file, dot != NULL ? (gsize) (dot - file) : strlen (file));

  return gantry_name (stem);
}

static void
on_accept (GantryImportDialog *self)
{
  g_autoptr (GantryDocument) document = g_object_ref (self->document);
  const GantryProject *open = gantry_document_get_project (document);
  GantryProject *project = gantry_project_copy (self->shown->project);
  gboolean in_place = is_update (self) || fills_blank_project (self);
  g_autofree char *effect = is_update (self) ? gantry_import_word_changes (self->shown)
                                             : gantry_import_word_size (self->shown);
  g_autoptr (GError) error = NULL;

  if (fills_blank_project (self))
    {
      project->name = project->name != NULL ? project->name : open->name;
      project->settings = open->settings;
    }
  if (project->name == NULL && !is_update (self)
      && (!in_place || gantry_document_get_file (document) == NULL))
    project->name = name_after_file (self->shown);

  gboolean plans = self->source != NULL && is_update (self);

  if (!gtk_check_button_get_active (self->remember)
      || gantry_trial_keep_as_source (
          self->trial, project, self->source != NULL ? self->source : name_after_file (self->shown),
          &error))
    gantry_trial_remember (self->trial, &error);
  gtk_window_destroy (GTK_WINDOW (self));

  if (in_place)
    {
      gantry_document_commit (document, project, _ ("Import"));
      gantry_document_toast_undo (document, _ ("Imported: %s"), effect);
    }
  else
    gantry_document_request_open (document, project);
  if (plans)
    gantry_document_plan (document);
  if (error != NULL)
    gantry_document_toast (document, _ ("Your choices could not be remembered. %s"),
                           error->message);
}

static void
on_more_files (GListModel *files, gpointer trial)
{
  gantry_trial_add_files (trial, files);
}

static void
on_add_files (GantryImportDialog *self)
{
  gantry_choose_files (gantry_import_chooser_new (GTK_WINDOW (self)), on_more_files, self->trial);
}

static gboolean
on_drop (GantryImportDialog *self, const GValue *value)
{
  g_autoptr (GListStore) store = g_list_store_new (G_TYPE_FILE);
  g_autoptr (GSList) files = gdk_file_list_get_files (g_value_get_boxed (value));

  for (const GSList *link = files; link != NULL; link = link->next)
    g_list_store_append (store, link->data);
  gantry_trial_add_files (self->trial, G_LIST_MODEL (store));
  return TRUE;
}

static void
on_forget (GantryImportDialog *self)
{
  gantry_trial_forget_choices (self->trial);
}

static void
gantry_import_dialog_dispose (GObject *object)
{
  GantryImportDialog *self = GANTRY_IMPORT_DIALOG (object);

  if (self->document != NULL)
    g_signal_handlers_disconnect_by_data (self->document, self);
  if (self->trial != NULL)
    g_signal_handlers_disconnect_by_data (self->trial, self);
  self->filling = TRUE;
  G_OBJECT_CLASS (gantry_import_dialog_parent_class)->dispose (object);
  g_clear_object (&self->trial);
  g_clear_object (&self->document);
}

static void
gantry_import_dialog_class_init (GantryImportDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = gantry_import_dialog_dispose;
  g_type_ensure (GDK_TYPE_FILE_LIST);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/gantry/Gantry/ui/import-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, GantryImportDialog, title);
  gtk_widget_class_bind_template_child (widget_class, GantryImportDialog, spinner);
  gtk_widget_class_bind_template_child (widget_class, GantryImportDialog, accept_button);
  gtk_widget_class_bind_template_child (widget_class, GantryImportDialog, table_pane);
  gtk_widget_class_bind_template_child (widget_class, GantryImportDialog, tables);
  gtk_widget_class_bind_template_child (widget_class, GantryImportDialog, shape);
  gtk_widget_class_bind_template_child (widget_class, GantryImportDialog, header_row);
  gtk_widget_class_bind_template_child (widget_class, GantryImportDialog, preview);
  gtk_widget_class_bind_template_child (widget_class, GantryImportDialog, preview_frame);
  gtk_widget_class_bind_template_child (widget_class, GantryImportDialog, notes);
  gtk_widget_class_bind_template_child (widget_class, GantryImportDialog, notes_pane);
  gtk_widget_class_bind_template_child (widget_class, GantryImportDialog, verdict);
  gtk_widget_class_bind_template_child (widget_class, GantryImportDialog, size);
  gtk_widget_class_bind_template_child (widget_class, GantryImportDialog, targets);
  gtk_widget_class_bind_template_child (widget_class, GantryImportDialog, update);
  gtk_widget_class_bind_template_child (widget_class, GantryImportDialog, remove_missing);
  gtk_widget_class_bind_template_child (widget_class, GantryImportDialog, now);
  gtk_widget_class_bind_template_child (widget_class, GantryImportDialog, now_field);
  gtk_widget_class_bind_template_child (widget_class, GantryImportDialog, hours);
  gtk_widget_class_bind_template_child (widget_class, GantryImportDialog, hours_field);
  gtk_widget_class_bind_template_child (widget_class, GantryImportDialog, remember);
  gtk_widget_class_bind_template_child (widget_class, GantryImportDialog, machines);
  gtk_widget_class_bind_template_child (widget_class, GantryImportDialog, machines_field);
  gtk_widget_class_bind_template_child (widget_class, GantryImportDialog, encoding);
  gtk_widget_class_bind_template_child (widget_class, GantryImportDialog, encoding_field);
  gtk_widget_class_bind_template_child (widget_class, GantryImportDialog, changes);
  gtk_widget_class_bind_template_child (widget_class, GantryImportDialog, forget_button);
  gtk_widget_class_bind_template_callback (widget_class, on_accept);
  gtk_widget_class_bind_template_callback (widget_class, on_add_files);
  gtk_widget_class_bind_template_callback (widget_class, on_drop);
  gtk_widget_class_bind_template_callback (widget_class, on_forget);
  gtk_widget_class_bind_template_callback (widget_class, on_header_row_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_note_activated);
  gtk_widget_class_bind_template_callback (widget_class, on_table_selected);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void
gantry_import_dialog_init (GantryImportDialog *self)
{
  self->filling = TRUE;
  gtk_widget_init_template (GTK_WIDGET (self));
  self->filling = FALSE;
  self->trial = gantry_trial_new ();
  g_signal_connect_swapped (self->trial, "changed", G_CALLBACK (on_trial_changed), self);
}

static GantryImportDialog *
present (GantryWindow *window, const GantrySource *source, const GantrySourceSettings *settings)
{
  GantryDocument *document = gantry_window_get_document (window);
  GantryImportDialog *self =
      g_object_new (gantry_import_dialog_get_type (), "transient-for", window, NULL);
  gboolean may_update = !is_empty (gantry_document_get_project (document));
  const struct
  {
    gpointer source;
    const char *signal;
  } options[] = {
    { self->update, "toggled" },
    { self->remove_missing, "toggled" },
    { self->machines, "value-changed" },
    { self->encoding, "notify::selected" },
    { self->now, "changed" },
    { self->hours, "changed" },
    { document, "changed" },
  };

  self->document = g_object_ref (document);
  gtk_widget_set_visible (self->targets, may_update);
  gtk_check_button_set_active (self->update, may_update);
  if (source != NULL)
    {
      self->source = source->name != NULL ? source->name : gantry_intern ("");
      self->encoding_name = settings->text.encoding;
      gtk_check_button_set_active (self->remove_missing, settings->options.remove_missing);
      gtk_widget_set_visible (GTK_WIDGET (self->remember), FALSE);
      gtk_button_set_label (GTK_BUTTON (self->accept_button), _ ("Update and _Plan"));
      adw_window_title_set_title (self->title, _ ("Refresh"));
    }
  for (gsize i = 0; i < G_N_ELEMENTS (options); i++)
    g_signal_connect_object (options[i].source, options[i].signal, G_CALLBACK (on_options_changed),
                             self, G_CONNECT_SWAPPED);
  on_options_changed (self);
  gtk_window_present (GTK_WINDOW (self));
  return self;
}

void
gantry_import_present_files (GantryWindow *window, GListModel *files)
{
  gantry_trial_add_files (present (window, NULL, NULL)->trial, files);
}

void
gantry_import_refresh (GantryWindow *window)
{
  GantryDocument *document = gantry_window_get_document (window);
  const GantrySource *source = gantry_source_find (gantry_document_get_project (document), NULL);
  g_auto (GantrySourceSettings) settings = { 0 };
  g_autoptr (GError) error = NULL;

  if (source == NULL)
    gantry_document_plan (document);
  else if (gantry_source_recall (source, &settings, &error))
    gantry_trial_add_source (present (window, source, &settings)->trial, &settings);
  else
    gantry_document_toast (document, "%s", error->message);
}

static void
on_first_files (GListModel *files, gpointer window)
{
  gantry_import_present_files (window, files);
}

void
gantry_import_present (GantryWindow *window)
{
  gantry_choose_files (gantry_import_chooser_new (GTK_WINDOW (window)), on_first_files, window);
}
