/* The Export and Print dialog: a form, the preview of what it orders, and the ways to carry it out.
 */

#include "config.h"

#include "app/export/export.h"

#include <glib/gi18n.h>

#include "app/dialogs.h"
#include "app/export/form.h"
#include "app/export/preview.h"
#include "app/export/print.h"

#define LONGEST_FILE_TITLE 40

G_DECLARE_FINAL_TYPE (GantryExportDialog, gantry_export_dialog, GANTRY, EXPORT_DIALOG, AdwWindow)

struct _GantryExportDialog
{
  AdwWindow parent_instance;
  GantryDocument *document;
  GCancellable *cancellable; /* Cancelled when the dialog closes. */
  gboolean writing;

  GantryExportForm *form;
  GantryExportPreview *preview;
  GtkSpinner *spinner;
  GtkWidget *export_button;
  GtkWidget *print_button;
};

G_DEFINE_FINAL_TYPE (GantryExportDialog, gantry_export_dialog, ADW_TYPE_WINDOW)

typedef struct
{
  GantryExportOrder *order;
  char *path;
} Delivery;

static void
delivery_free (gpointer data)
{
  Delivery *delivery = data;

  gantry_export_order_free (delivery->order);
  g_free (delivery->path);
  g_free (delivery);
}

static void
update_buttons (GantryExportDialog *self)
{
  const GantryExportOrder *order = gantry_export_preview_get_order (self->preview);
  gboolean ready = order != NULL && !self->writing;

  gtk_widget_set_sensitive (self->export_button, ready);
  gtk_widget_set_sensitive (self->print_button,
                            ready && !gantry_output_is_spreadsheet (order->format));
  gtk_widget_set_sensitive (GTK_WIDGET (self->form), !self->writing);
  gtk_spinner_set_spinning (self->spinner, self->writing);
}

static void
on_form_changed (GantryExportDialog *self)
{
  g_autoptr (GError) error = NULL;
  GantryExportOrder *order = gantry_export_form_read (self->form, &error);

  if (order == NULL)
    {
      gantry_export_preview_refuse (self->preview, error->message);
      return;
    }
  gantry_export_preview_show (self->preview, order);
  gtk_spinner_start (self->spinner);
  if (gantry_output_is_spreadsheet (order->format))
    update_buttons (self);
}

static void
write_in_thread (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  const Delivery *delivery = data;
  const GantryExportOrder *order = delivery->order;
  GError *error = NULL;
  g_autoptr (GantryOutput) output =
      gantry_output_new (&order->subject, &order->options, order->format, cancellable, &error);

  if (output != NULL && !g_cancellable_set_error_if_cancelled (cancellable, &error)
      && gantry_output_save (output, delivery->path, &error))
    g_task_return_pointer (task, g_steal_pointer (&output), (GDestroyNotify) gantry_output_free);
  else
    g_task_return_error (task, error);
}

static void
on_written (GObject *source, GAsyncResult *result, gpointer data)
{
  GantryExportDialog *self = GANTRY_EXPORT_DIALOG (source);
  const Delivery *delivery = g_task_get_task_data (G_TASK (result));
  g_autoptr (GError) error = NULL;
  g_autoptr (GantryOutput) output = g_task_propagate_pointer (G_TASK (result), &error);

  if (g_cancellable_is_cancelled (self->cancellable))
    return;
  if (output == NULL)
    {
      self->writing = FALSE;
      update_buttons (self);
      gantry_show_error (GTK_WINDOW (self), _ ("Could Not Export"), error->message);
      return;
    }

  GtkWindow *parent = gtk_window_get_transient_for (GTK_WINDOW (self));
  g_autofree char *name = g_filename_display_basename (delivery->path);
  g_autofree char *warnings = gantry_join_warnings (output->warnings);

  gantry_export_order_remember (delivery->order);
  gantry_document_toast (self->document, _ ("Exported “%s”"), name);
  gtk_window_destroy (GTK_WINDOW (self));
  if (*warnings != '\0')
    gantry_show_error (parent, _ ("Exported, with Remarks"), warnings);
}

/* The format in the dialog decides what is written, so a name that lacks its extension gets it. */
static char *
add_extension (const char *path, GantryOutputFormat format)
{
  g_autofree char *extension = g_strconcat (".", gantry_output_choices[format].name, NULL);
  g_autofree char *lower = g_ascii_strdown (path, -1);

  if (g_str_has_suffix (lower, extension))
    return g_strdup (path);

  /* The chooser has asked before replacing only the name that was typed. */
  char *name = g_strconcat (path, extension, NULL);

  for (int copy = 2; g_file_test (name, G_FILE_TEST_EXISTS); copy++)
    {
      g_free (name);
      name = g_strdup_printf ("%s (%d)%s", path, copy, extension);
    }
  return name;
}

static void
on_file_chosen (GListModel *files, gpointer owner)
{
  GantryExportDialog *self = owner;
  const GantryExportOrder *order = gantry_export_preview_get_order (self->preview);
  g_autoptr (GFile) file = g_list_model_get_item (files, 0);

  if (order == NULL)
    return;
  if (g_file_peek_path (file) == NULL)
    {
      gantry_show_error (GTK_WINDOW (self), _ ("Could Not Export"),
                         _ ("Choose a folder on this computer."));
      return;
    }

  g_autoptr (GTask) task = g_task_new (self, self->cancellable, on_written, NULL);
  Delivery *delivery = g_new (Delivery, 1);

  *delivery = (Delivery){ gantry_export_order_copy (order),
                          add_extension (g_file_peek_path (file), order->format) };
  self->writing = TRUE;
  update_buttons (self);
  g_task_set_task_data (task, delivery, delivery_free);
  g_task_run_in_thread (task, write_in_thread);
}

static char *
suggest_name (const GantryExportOrder *order)
{
  const char *title = order->subject.title;
  g_autofree char *brief =
      g_utf8_substring (title, 0, MIN (g_utf8_strlen (title, -1), LONGEST_FILE_TITLE));
  char *name =
      g_strdup_printf ("%s - %s.%s", brief, _ (gantry_view_choices[order->options.view].label),
                       gantry_output_choices[order->format].name);

  return g_strdelimit (name, "/\\:*?\"<>|\n", '-');
}

static void
on_export (GantryExportDialog *self)
{
  const GantryExportOrder *order = gantry_export_preview_get_order (self->preview);
  GFile *project = gantry_document_get_file (self->document);
  g_autoptr (GFile) folder = project != NULL ? g_file_get_parent (project) : NULL;

  if (order == NULL)
    return;

  g_autofree char *name = suggest_name (order);
  GtkFileChooserNative *chooser = gtk_file_chooser_native_new (
      _ ("Export"), GTK_WINDOW (self), GTK_FILE_CHOOSER_ACTION_SAVE, _ ("_Export"), NULL);

  if (folder != NULL)
    gtk_file_chooser_set_current_folder (GTK_FILE_CHOOSER (chooser), folder, NULL);
  gtk_file_chooser_set_current_name (GTK_FILE_CHOOSER (chooser), name);
  gantry_choose_files (chooser, on_file_chosen, self);
}

static void
on_print (GantryExportDialog *self)
{
  const GantryExportOrder *order = gantry_export_preview_get_order (self->preview);

  if (order == NULL)
    return;

  /* The print dialog runs a main loop of its own, in which this one may be closed. */
  g_autoptr (GantryExportDialog) held = g_object_ref (self);
  g_autoptr (GError) error = NULL;
  g_autoptr (GantryPrintout) printout =
      gantry_printout_new (&order->subject, &order->options, &error);

  gantry_export_order_remember (order);
  if (printout != NULL && gantry_print (printout, order->subject.title, GTK_WINDOW (held), &error))
    gtk_window_destroy (GTK_WINDOW (held));
  else if (error != NULL)
    gantry_show_error (GTK_WINDOW (held), _ ("Could Not Print"), error->message);
}

static void
on_tile (GtkWidget *widget, const char *action, GVariant *parameter)
{
  gantry_export_form_set_fit (GANTRY_EXPORT_DIALOG (widget)->form, GANTRY_FIT_READABLE);
}

static void
gantry_export_dialog_unrealize (GtkWidget *widget)
{
  g_cancellable_cancel (GANTRY_EXPORT_DIALOG (widget)->cancellable);
  GTK_WIDGET_CLASS (gantry_export_dialog_parent_class)->unrealize (widget);
}

static void
gantry_export_dialog_finalize (GObject *object)
{
  GantryExportDialog *self = GANTRY_EXPORT_DIALOG (object);

  g_object_unref (self->document);
  g_object_unref (self->cancellable);
  G_OBJECT_CLASS (gantry_export_dialog_parent_class)->finalize (object);
}

static void
gantry_export_dialog_class_init (GantryExportDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = gantry_export_dialog_finalize;
  widget_class->unrealize = gantry_export_dialog_unrealize;

  g_type_ensure (GANTRY_TYPE_EXPORT_FORM);
  g_type_ensure (GANTRY_TYPE_EXPORT_PREVIEW);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/gantry/Gantry/ui/export-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, GantryExportDialog, form);
  gtk_widget_class_bind_template_child (widget_class, GantryExportDialog, preview);
  gtk_widget_class_bind_template_child (widget_class, GantryExportDialog, spinner);
  gtk_widget_class_bind_template_child (widget_class, GantryExportDialog, export_button);
  gtk_widget_class_bind_template_child (widget_class, GantryExportDialog, print_button);
  gtk_widget_class_bind_template_callback (widget_class, on_form_changed);
  gtk_widget_class_bind_template_callback (widget_class, update_buttons);
  gtk_widget_class_bind_template_callback (widget_class, on_export);
  gtk_widget_class_bind_template_callback (widget_class, on_print);
  gtk_widget_class_install_action (widget_class, "export.tile", NULL, on_tile);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void
gantry_export_dialog_init (GantryExportDialog *self)
{
  self->cancellable = g_cancellable_new ();
  gtk_widget_init_template (GTK_WIDGET (self));
}

static void
present (GtkWindow *parent, GantryDocument *document, const char *view, gboolean to_print)
{
  GantryExportOrder *order = gantry_export_order_new (document, view);

  if (order == NULL)
    return;

  GantryExportDialog *self =
      g_object_new (gantry_export_dialog_get_type (), "transient-for", parent, NULL);
  GtkWidget *usual = to_print ? self->print_button : self->export_button;

  self->document = g_object_ref (document);
  gantry_export_form_start (self->form, order);
  gtk_widget_add_css_class (usual, "suggested-action");
  gtk_window_set_default_widget (GTK_WINDOW (self), usual);
  gtk_window_set_focus (GTK_WINDOW (self), usual);
  gtk_window_present (GTK_WINDOW (self));
}

void
gantry_export_present (GtkWindow *parent, GantryDocument *document, const char *view)
{
  present (parent, document, view, FALSE);
}

void
gantry_print_present (GtkWindow *parent, GantryDocument *document, const char *view)
{
  present (parent, document, view, TRUE);
}
