#include "config.h"

#include "app/studies/method-comparison-row.h"

#include <glib/gi18n.h>
#include <math.h>

#include "app/dialogs.h"
#include "app/studies/method-dialog.h"

struct _GantryMethodComparisonRow
{
  GtkListBoxRow parent_instance;

  GantryDocument *document;
  GantrySettings settings;
  char *name;
  GantryOutcome *outcome;

  GtkCheckButton *tick;
  GtkLabel *title;
  GtkLabel *remark;
  GtkWidget *figures;
  GtkLabel *value;
  GtkLabel *gap;
  GtkLabel *time;
  GtkWidget *show_button;
  GtkWidget *adopt_button;
};

G_DEFINE_FINAL_TYPE (GantryMethodComparisonRow, gantry_method_comparison_row, GTK_TYPE_LIST_BOX_ROW)

GantrySettings
gantry_method_comparison_row_get_settings (GantryMethodComparisonRow *self)
{
  GantrySettings settings = self->settings;

  settings.objective = gantry_document_get_objective (self->document);
  return settings;
}

gboolean
gantry_method_comparison_row_takes_part (GantryMethodComparisonRow *self)
{
  return gtk_check_button_get_active (self->tick);
}

static void
set_outcome (GantryMethodComparisonRow *self, const GantryOutcome *outcome)
{
  g_clear_pointer (&self->outcome, gantry_outcome_unref);
  self->outcome = outcome != NULL ? gantry_outcome_ref (outcome) : NULL;
  gtk_widget_set_visible (self->show_button, outcome != NULL);
  gtk_widget_set_visible (self->adopt_button, outcome != NULL);
}

void
gantry_method_comparison_row_reset (GantryMethodComparisonRow *self)
{
  GantrySettings settings = gantry_method_comparison_row_get_settings (self);
  g_autofree char *objection = gantry_document_object_to (self->document, &settings);

  set_outcome (self, NULL);
  gtk_label_set_text (self->value, "");
  gtk_label_set_text (self->gap, "");
  gtk_label_set_text (self->time, "");
  gantry_label_show (self->remark, objection);
  gtk_widget_set_visible (self->figures, objection == NULL);
  if (gtk_widget_get_sensitive (GTK_WIDGET (self)) != (objection == NULL))
    gtk_check_button_set_active (self->tick, objection == NULL);
  gtk_widget_set_sensitive (GTK_WIDGET (self), objection == NULL);
}

static char *
word_gap (const GantryMethodEntry *entry)
{
  if (entry->best)
    return g_strdup (entry->outcome->origin.optimal ? _ ("Optimal") : _ ("Best"));
  if (isinf (entry->gap))
    return g_strdup (_ ("Worse"));
  /* Translators: per cent above the best value. */
  return g_strdup_printf (_ ("%+.2f%%"), entry->gap);
}

static char *
word_seconds (double seconds)
{
  if (seconds < 1)
    return g_strdup_printf (_ ("%.1f ms"), 1000 * seconds);
  return g_strdup_printf (_ ("%.2f s"), seconds);
}

static char *
word_state (const GantryMethodEntry *entry)
{
  int n_conflicts = entry->outcome != NULL ? entry->outcome->plan->n_conflicts : 0;

  if (entry->state == GANTRY_METHOD_ENTRY_FAILED)
    return g_strdup (entry->failure);
  if (entry->state == GANTRY_METHOD_ENTRY_STOPPED)
    return g_strdup (entry->outcome != NULL ? _ ("Stopped early") : _ ("Not run"));
  if (n_conflicts > 0)
    return g_strdup_printf (ngettext ("%d pin is not held", "%d pins are not held", n_conflicts),
                            n_conflicts);
  return NULL;
}

void
gantry_method_comparison_row_show (GantryMethodComparisonRow *self, const GantryMethodEntry *entry)
{
  g_autofree char *state = word_state (entry);

  gantry_label_show (self->remark, state);
  if (entry->outcome == NULL)
    {
      if (state == NULL)
        gtk_label_set_text (self->time, entry->state == GANTRY_METHOD_ENTRY_RUNNING
                                            ? _ ("Running")
                                            : _ ("Waiting"));
      else
        gtk_label_set_text (self->time, "");
      return;
    }

  g_autofree char *value = gantry_objective_word (entry->settings.objective, entry->value,
                                                  entry->outcome->plan->problem->clock);
  g_autofree char *gap = word_gap (entry);
  g_autofree char *time = word_seconds (entry->seconds);

  set_outcome (self, entry->outcome);
  gtk_label_set_text (self->value, value);
  gtk_label_set_text (self->gap, gap);
  gtk_label_set_text (self->time, time);
  gantry_set_style (self->gap, "best", entry->best);
}

static void
on_show (GantryMethodComparisonRow *self)
{
  gantry_document_set_preview (self->document, self->outcome, self->name);
  gantry_document_reveal_plan (self->document);
}

static void
on_adopt (GantryMethodComparisonRow *self)
{
  g_autoptr (GantryOutcome) outcome = gantry_outcome_ref (self->outcome);

  gantry_document_adopt (self->document, outcome, _ ("Adopt plan"));
  gantry_document_toast_undo (self->document, _ ("“%s” is now the plan in force."), self->name);
}

static void
on_toggled (GantryMethodComparisonRow *self)
{
  g_signal_emit_by_name (self, "toggled");
}

static void
gantry_method_comparison_row_finalize (GObject *object)
{
  GantryMethodComparisonRow *self = GANTRY_METHOD_COMPARISON_ROW (object);

  g_clear_pointer (&self->outcome, gantry_outcome_unref);
  g_free (self->name);
  g_object_unref (self->document);
  G_OBJECT_CLASS (gantry_method_comparison_row_parent_class)->finalize (object);
}

static void
gantry_method_comparison_row_class_init (GantryMethodComparisonRowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = gantry_method_comparison_row_finalize;
  g_signal_new ("toggled", GANTRY_TYPE_METHOD_COMPARISON_ROW, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                NULL, G_TYPE_NONE, 0);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/gantry/Gantry/ui/method-comparison-row.ui");
  gtk_widget_class_bind_template_child (widget_class, GantryMethodComparisonRow, tick);
  gtk_widget_class_bind_template_child (widget_class, GantryMethodComparisonRow, title);
  gtk_widget_class_bind_template_child (widget_class, GantryMethodComparisonRow, remark);
  gtk_widget_class_bind_template_child (widget_class, GantryMethodComparisonRow, figures);
  gtk_widget_class_bind_template_child (widget_class, GantryMethodComparisonRow, value);
  gtk_widget_class_bind_template_child (widget_class, GantryMethodComparisonRow, gap);
  gtk_widget_class_bind_template_child (widget_class, GantryMethodComparisonRow, time);
  gtk_widget_class_bind_template_child (widget_class, GantryMethodComparisonRow, show_button);
  gtk_widget_class_bind_template_child (widget_class, GantryMethodComparisonRow, adopt_button);
  gtk_widget_class_bind_template_callback (widget_class, on_show);
  gtk_widget_class_bind_template_callback (widget_class, on_adopt);
  gtk_widget_class_bind_template_callback (widget_class, on_toggled);
}

static void
gantry_method_comparison_row_init (GantryMethodComparisonRow *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

static void
name_button (GtkWidget *button, const char *format, const char *method)
{
  g_autofree char *name = g_strdup_printf (format, method);

  gantry_set_accessible_name (button, name);
}

GantryMethodComparisonRow *
gantry_method_comparison_row_new (GantryDocument *document, const GantrySettings *settings)
{
  GantryMethodComparisonRow *self = g_object_new (GANTRY_TYPE_METHOD_COMPARISON_ROW, NULL);
  const char *label = _ (gantry_settings_find_method (settings)->label);
  g_autofree char *variant = gantry_variant_word (settings);

  self->document = g_object_ref (document);
  self->settings = *settings;
  self->name = variant != NULL ? g_strdup_printf ("%s (%s)", label, variant) : g_strdup (label);
  gtk_label_set_text (self->title, self->name);
  gantry_set_accessible_name (self->tick, self->name);
  name_button (self->show_button, _ ("Show the plan of %s"), self->name);
  name_button (self->adopt_button, _ ("Adopt the plan of %s"), self->name);
  gantry_method_comparison_row_reset (self);
  return self;
}
