/* The dialog for a project's name, its "now", its time zone, and the margins that it plans with.
 * Applying it is one undo step. */

#include "config.h"

#include "app/editors/editors.h"
#include "editing/properties.h"
#include "model/error.h"
#include "model/wording.h"
#include "model/wording/fields.h"
#include "planner/spread.h"

#include <adwaita.h>
#include <glib/gi18n.h>

#define GANTRY_TYPE_PROPERTIES_DIALOG (gantry_properties_dialog_get_type ())
G_DECLARE_FINAL_TYPE (GantryPropertiesDialog, gantry_properties_dialog, GANTRY, PROPERTIES_DIALOG,
                      AdwWindow)

struct _GantryPropertiesDialog
{
  AdwWindow parent_instance;

  GantryDocument *document;

  GtkWidget *accept_button;
  GtkEditable *name;
  GtkEditable *now;
  GtkDropDown *zone;
  GtkEditable *spread;
  GtkButton *suggestion;
  GtkEditable *margin;
  GantryDecimal suggested;
  GtkLabel *effect;
};

G_DEFINE_FINAL_TYPE (GantryPropertiesDialog, gantry_properties_dialog, ADW_TYPE_WINDOW)

static const char *
get_zone (GantryPropertiesDialog *self)
{
  const char *before = gantry_document_get_project (self->document)->timezone;
  const char *zone = gtk_string_object_get_string (gtk_drop_down_get_selected_item (self->zone));

  return before == NULL && g_str_equal (zone, "UTC") ? NULL : gantry_name (zone);
}

static gboolean
read_margin (const char *text, GantryMinutes *margin, GError **error)
{
  GantryDecimal minutes;

  *margin = GANTRY_HOLD_BACK_OFF;
  if (*text == '\0')
    return TRUE;
  if (!gantry_duration_read (text, &minutes, error))
    return FALSE;
  *margin = gantry_decimal_ceil_work (MAX (minutes, 0), 0, 0);
  return minutes >= 0
         || gantry_fail (error, GANTRY_ERROR_MALFORMED, _ ("“%s” is less than zero."), text);
}

static GantryProject *
build_project (GantryPropertiesDialog *self, GError **error)
{
  g_autoptr (GantryProject) project = gantry_document_begin_edit (self->document);

  gantry_project_set_name (project, gtk_editable_get_text (self->name));
  project->timezone = get_zone (self);
  if (!gantry_project_set_now (project, gtk_editable_get_text (self->now), error)
      || !gantry_field_type_in (project, gantry_record_spec_find (&gantry_project_spec, "spread"),
                                gtk_editable_get_text (self->spread),
                                gantry_document_get_clock (self->document), error)
      || !read_margin (gtk_editable_get_text (self->margin), &project->settings.hold_back, error))
    return NULL;
  return g_steal_pointer (&project);
}

static char *
word_effect (const GantryProject *project)
{
  g_autoptr (GantryClock) clock = gantry_project_new_clock (project);
  g_autoptr (GDateTime) now = gantry_clock_to_date_time (clock, 0);

  if (now == NULL)
    return g_strdup (_ ("The project is undated: its times are plain numbers, counted from 0."));

  /* Translators: a whole date and time, as g_date_time_format() takes it. */
  g_autofree char *date = g_date_time_format (now, _ ("%A, %-d %B %Y, %H:%M"));

  return g_strdup_printf (_ ("Plans begin on %s."), date);
}

static void
on_changed (GantryPropertiesDialog *self)
{
  if (self->document == NULL)
    return;

  g_autoptr (GError) error = NULL;
  g_autoptr (GantryProject) project = build_project (self, &error);
  g_autofree char *effect = project != NULL ? word_effect (project) : g_strdup (error->message);

  gtk_label_set_text (self->effect, effect);
  gtk_widget_set_css_classes (GTK_WIDGET (self->effect),
                              (const char *[]){ project != NULL ? "dim-label" : "error", NULL });
  gtk_widget_set_sensitive (self->accept_button, project != NULL);
}

static void
show_now (GantryPropertiesDialog *self, GantryMoment now)
{
  g_autofree char *text =
      now.kind != GANTRY_MOMENT_NONE ? gantry_moment_to_string (now) : g_strdup ("");

  gtk_editable_set_text (self->now, g_strdelimit (text, "T", ' '));
}

static void
on_present_clicked (GantryPropertiesDialog *self)
{
  show_now (self, gantry_zone_get_present (get_zone (self)));
}

static void
show_spread (GantryPropertiesDialog *self, GantryDecimal spread)
{
  g_autofree char *text = spread > 0 ? gantry_number_word (spread) : g_strdup ("");

  gtk_editable_set_text (self->spread, text);
}

static void
on_suggestion_clicked (GantryPropertiesDialog *self)
{
  show_spread (self, self->suggested);
}

static void
show_margins (GantryPropertiesDialog *self, const GantryProject *project)
{
  GantryMinutes hold_back = project->settings.hold_back;
  int n_steps;

  self->suggested = gantry_project_estimate_spread (project, &n_steps);

  g_autofree char *margin =
      hold_back >= 0 ? gantry_duration_word (GANTRY_DECIMAL (hold_back)) : g_strdup ("");
  g_autofree char *number = gantry_number_word (self->suggested);
  g_autofree char *label = g_strdup_printf (_ ("%s, as in %d Done Steps"), number, n_steps);

  show_spread (self, project->spread);
  gtk_editable_set_text (self->margin, margin);
  gtk_button_set_label (self->suggestion, label);
  gtk_widget_set_visible (GTK_WIDGET (self->suggestion), self->suggested > 0);
}

static void
on_accept (GantryPropertiesDialog *self)
{
  const GantryProject *before = gantry_document_get_project (self->document);
  g_autoptr (GantryProject) project = build_project (self, NULL);

  if (project == NULL)
    return;
  if (project->name != before->name || project->settings.hold_back != before->settings.hold_back
      || !gantry_project_equal_shop (project, before))
    gantry_document_commit (self->document, g_steal_pointer (&project), _ ("Change properties"));
  gtk_window_close (GTK_WINDOW (self));
}

/* The project's own zone is listed even if this computer does not know it. */
static void
list_zones (GantryPropertiesDialog *self, const char *chosen)
{
  g_autoptr (GPtrArray) zones = gantry_list_zones ();
  guint position = 0;

  if (!g_ptr_array_find_with_equal_func (zones, chosen, g_str_equal, &position))
    g_ptr_array_insert (zones, 0, (gpointer) chosen);
  g_ptr_array_add (zones, NULL);

  g_autoptr (GtkStringList) list = gtk_string_list_new ((const char *const *) zones->pdata);

  gtk_drop_down_set_model (self->zone, G_LIST_MODEL (list));
  gtk_drop_down_set_selected (self->zone, position);
}

static void
gantry_properties_dialog_dispose (GObject *object)
{
  g_clear_object (&GANTRY_PROPERTIES_DIALOG (object)->document);
  G_OBJECT_CLASS (gantry_properties_dialog_parent_class)->dispose (object);
}

static void
gantry_properties_dialog_class_init (GantryPropertiesDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = gantry_properties_dialog_dispose;
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/gantry/Gantry/ui/properties-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, GantryPropertiesDialog, accept_button);
  gtk_widget_class_bind_template_child (widget_class, GantryPropertiesDialog, name);
  gtk_widget_class_bind_template_child (widget_class, GantryPropertiesDialog, now);
  gtk_widget_class_bind_template_child (widget_class, GantryPropertiesDialog, zone);
  gtk_widget_class_bind_template_child (widget_class, GantryPropertiesDialog, effect);
  gtk_widget_class_bind_template_child (widget_class, GantryPropertiesDialog, spread);
  gtk_widget_class_bind_template_child (widget_class, GantryPropertiesDialog, suggestion);
  gtk_widget_class_bind_template_child (widget_class, GantryPropertiesDialog, margin);
  gtk_widget_class_bind_template_callback (widget_class, on_suggestion_clicked);
  gtk_widget_class_bind_template_callback (widget_class, on_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_present_clicked);
  gtk_widget_class_bind_template_callback (widget_class, on_accept);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void
gantry_properties_dialog_init (GantryPropertiesDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

void
gantry_properties_present (GtkWindow *parent, GantryDocument *document)
{
  GantryPropertiesDialog *self =
      g_object_new (GANTRY_TYPE_PROPERTIES_DIALOG, "transient-for", parent, NULL);
  const GantryProject *project = gantry_document_get_project (document);

  gtk_editable_set_text (self->name, project->name != NULL ? project->name : "");
  show_now (self, project->now);
  show_margins (self, project);
  list_zones (self, project->timezone != NULL ? project->timezone : "UTC");
  self->document = g_object_ref (document);
  on_changed (self);
  gtk_window_present (GTK_WINDOW (self));
  gtk_widget_grab_focus (GTK_WIDGET (self->name));
}
