#include "config.h"

#include "app/export/form.h"

#include <glib/gi18n.h>

#include "app/dialogs.h"
#include "app/export/machine-list.h"
#include "model/error.h"

#define USUAL_PIXEL_WIDTH 1920
#define USUAL_RESOLUTION 300

typedef enum
{
  PIXELS_AUTOMATIC,
  PIXELS_BY_WIDTH,
  PIXELS_BY_RESOLUTION,
} Pixels;

static const GantryChoice pixel_choices[] = {
  [PIXELS_AUTOMATIC] = { "auto", N_ ("Automatic") },
  [PIXELS_BY_WIDTH] = { "width", N_ ("By width") },
  [PIXELS_BY_RESOLUTION] = { "resolution", N_ ("By resolution") },
  { NULL },
};

/* Indexed by the options' @by_group. */
static const GantryChoice row_choices[] = {
  { "machines", N_ ("Machines") },
  { "groups", N_ ("Groups") },
  { NULL },
};

struct _GantryExportForm
{
  AdwBin parent_instance;
  GantryExportOrder *start; /* NULL until the form is filled in. */
  gboolean is_picture;

  AdwComboRow *view;
  AdwComboRow *format;
  AdwComboRow *colouring;
  AdwComboRow *period;
  AdwComboRow *closed_time;
  AdwComboRow *rows;
  GtkWidget *layout_group;
  AdwComboRow *paper;
  AdwComboRow *orientation;
  AdwComboRow *fit;
  GtkEditable *scale;
  AdwComboRow *pixels;
  AdwPreferencesRow *amount_row;
  GtkSpinButton *amount;
  GtkWidget *scope_group;
  GtkEditable *from;
  GtkEditable *to;
  GantryMachineList *machines;
};

G_DEFINE_FINAL_TYPE (GantryExportForm, gantry_export_form, ADW_TYPE_BIN)

static guint changed_signal;

static void
set_shown (gpointer widget, gboolean shown)
{
  gtk_widget_set_visible (widget, shown);
}

static gboolean
has_groups (const GantryProblem *problem)
{
  for (int machine = 0; machine < problem->n_machines; machine++)
    if (problem->machines[machine].group != NULL)
      return TRUE;
  return FALSE;
}

static void
show_what_matters (GantryExportForm *self)
{
  const GantryProblem *problem = self->start->subject.outcome->plan->problem;
  GantryPrintView view = adw_combo_row_get_selected (self->view);
  GantryOutputFormat format = adw_combo_row_get_selected (self->format);
  gboolean drawn = !gantry_output_is_spreadsheet (format);
  gboolean scaled = gantry_print_view_has_scale (view);
  gboolean endless = scaled && adw_combo_row_get_selected (self->paper) >= GANTRY_PAPER_ROLL;

  set_shown (self->colouring, drawn && scaled && view != GANTRY_PRINT_LOAD);
  set_shown (self->period, view == GANTRY_PRINT_LOAD || view == GANTRY_PRINT_REPORT);
  set_shown (self->closed_time, drawn && scaled && view != GANTRY_PRINT_LOAD
                                    && adw_combo_row_get_selected (self->fit) != GANTRY_FIT_SCALE
                                    && (problem->features & GANTRY_FEATURE_CLOSED_TIME));
  set_shown (self->rows, drawn && has_groups (problem)
                             && (view == GANTRY_PRINT_GANTT || view == GANTRY_PRINT_REPORT));
  set_shown (self->layout_group, drawn);
  set_shown (self->orientation, !endless);
  set_shown (self->fit, scaled);
  set_shown (self->scale, scaled && adw_combo_row_get_selected (self->fit) == GANTRY_FIT_SCALE);
  set_shown (self->pixels, format == GANTRY_OUTPUT_PNG);
  set_shown (self->amount_row,
             format == GANTRY_OUTPUT_PNG
                 && adw_combo_row_get_selected (self->pixels) != PIXELS_AUTOMATIC);
  set_shown (self->scope_group, drawn && gantry_print_view_has_range (view));
  adw_preferences_row_set_title (ADW_PREFERENCES_ROW (self->scale),
                                 endless ? _ ("Time along a metre") : _ ("Time across a page"));
}

static void
on_changed (GantryExportForm *self)
{
  if (self->start == NULL)
    return;
  show_what_matters (self);
  g_signal_emit (self, changed_signal, 0);
}

/* A picture is best in one piece and a PDF on paper, so the paper follows unless it was chosen. */
static void
on_format_changed (GantryExportForm *self)
{
  GantryOutputFormat format = adw_combo_row_get_selected (self->format);
  gboolean is_picture = format == GANTRY_OUTPUT_PNG || format == GANTRY_OUTPUT_SVG;

  if (self->start == NULL)
    return;

  GantryPaper usual = self->start->options.paper;

  if (adw_combo_row_get_selected (self->paper) == (self->is_picture ? GANTRY_PAPER_NONE : usual))
    adw_combo_row_set_selected (self->paper, is_picture ? GANTRY_PAPER_NONE : usual);
  self->is_picture = is_picture;
  on_changed (self);
}

static void
on_pixels_changed (GantryExportForm *self)
{
  gboolean by_width = adw_combo_row_get_selected (self->pixels) == PIXELS_BY_WIDTH;
  const char *title = by_width ? _ ("Width in pixels") : _ ("Dots per inch");

  adw_preferences_row_set_title (self->amount_row, title);
  gantry_set_accessible_name (self->amount, title);
  gtk_spin_button_set_range (self->amount,
                             by_width ? GANTRY_MIN_PIXEL_WIDTH : GANTRY_MIN_RESOLUTION,
                             by_width ? GANTRY_MAX_PIXEL_WIDTH : GANTRY_MAX_RESOLUTION);
  gtk_spin_button_set_value (self->amount, by_width ? USUAL_PIXEL_WIDTH : USUAL_RESOLUTION);
  on_changed (self);
}

static void
offer (AdwComboRow *row, const GantryChoice *choices, guint selected)
{
  g_autoptr (GtkStringList) labels = gtk_string_list_new (NULL);

  for (const GantryChoice *choice = choices; choice->name != NULL; choice++)
    gtk_string_list_append (labels, _ (choice->label));
  adw_combo_row_set_model (row, G_LIST_MODEL (labels));
  adw_combo_row_set_selected (row, selected);
}

void
gantry_export_form_start (GantryExportForm *self, GantryExportOrder *order)
{
  const GantryPrintOptions *options = &order->options;
  const GantryProblem *problem = order->subject.outcome->plan->problem;

  offer (self->view, gantry_view_choices, options->view);
  offer (self->format, gantry_output_choices, order->format);
  offer (self->colouring, gantry_colouring_choices, options->colouring);
  offer (self->period, gantry_period_choices, options->by_week);
  offer (self->closed_time, gantry_closed_time_choices, options->unfolded);
  offer (self->rows, row_choices, options->by_group);
  offer (self->paper, gantry_paper_choices, options->paper);
  offer (self->orientation, gantry_orientation_choices, options->orientation);
  offer (self->fit, gantry_fit_choices, options->fit);
  offer (self->pixels, pixel_choices, PIXELS_AUTOMATIC);
  gtk_editable_set_text (self->scale, gantry_clock_is_dated (problem->clock) ? "7d" : "1000");
  gantry_machine_list_set_problem (self->machines, problem);
  self->start = order;
  on_changed (self);
}

void
gantry_export_form_set_fit (GantryExportForm *self, GantryFit fit)
{
  adw_combo_row_set_selected (self->fit, fit);
}

static gboolean
mark (gpointer field, gboolean good)
{
  if (good)
    gtk_widget_remove_css_class (field, "error");
  else
    gtk_widget_add_css_class (field, "error");
  return good;
}

static gboolean
read_scope (GantryExportForm *self, GantryPrintOptions *options, GError **error)
{
  const GantryProblem *problem = self->start->subject.outcome->plan->problem;
  const GArray *machines = gantry_machine_list_get_chosen (self->machines);
  const char *from = gtk_editable_get_text (self->from);
  const char *to = gtk_editable_get_text (self->to);

  /* The start is read alone first, so that the mark falls on the field at fault. */
  if (!mark (self->from,
             gantry_print_range_read (from, NULL, problem->clock, &options->range, error))
      || !mark (self->to,
                gantry_print_range_read (from, to, problem->clock, &options->range, error)))
    return FALSE;
  if ((int) machines->len == problem->n_machines)
    return TRUE;
  if (machines->len == 0)
    return gantry_fail (error, GANTRY_ERROR_IMPOSSIBLE, _ ("Choose at least one machine."));
  options->machines = (const int *) machines->data;
  options->n_machines = (int) machines->len;
  return TRUE;
}

GantryExportOrder *
gantry_export_form_read (GantryExportForm *self, GError **error)
{
  GantryExportOrder order = *self->start;
  GantryPrintOptions *options = &order.options;
  Pixels pixels = adw_combo_row_get_selected (self->pixels);
  int amount = gtk_spin_button_get_value_as_int (self->amount);

  order.format = adw_combo_row_get_selected (self->format);
  options->view = adw_combo_row_get_selected (self->view);
  options->colouring = adw_combo_row_get_selected (self->colouring);
  options->by_week = adw_combo_row_get_selected (self->period) != 0;
  if (gantry_output_is_spreadsheet (order.format))
    return gantry_export_order_copy (&order);

  options->unfolded = adw_combo_row_get_selected (self->closed_time) != 0;
  options->by_group = adw_combo_row_get_selected (self->rows) != 0;
  options->paper = adw_combo_row_get_selected (self->paper);
  options->orientation = adw_combo_row_get_selected (self->orientation);
  if (gantry_print_view_has_scale (options->view))
    options->fit = adw_combo_row_get_selected (self->fit);
  if (order.format == GANTRY_OUTPUT_PNG)
    {
      options->pixel_width = pixels == PIXELS_BY_WIDTH ? amount : 0;
      options->resolution = pixels == PIXELS_BY_RESOLUTION ? amount : 0;
    }

  if (options->fit == GANTRY_FIT_SCALE
      && !mark (self->scale, gantry_print_scale_read (gtk_editable_get_text (self->scale),
                                                      &options->scale, error)))
    return NULL;
  if (gantry_print_view_has_range (options->view) && !read_scope (self, options, error))
    return NULL;
  return gantry_export_order_copy (&order);
}

static void
gantry_export_form_dispose (GObject *object)
{
  g_clear_pointer (&GANTRY_EXPORT_FORM (object)->start, gantry_export_order_free);
  G_OBJECT_CLASS (gantry_export_form_parent_class)->dispose (object);
}

static void
gantry_export_form_class_init (GantryExportFormClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = gantry_export_form_dispose;
  changed_signal = g_signal_new ("changed", G_TYPE_FROM_CLASS (klass), G_SIGNAL_RUN_LAST, 0, NULL,
                                 NULL, NULL, G_TYPE_NONE, 0);

  g_type_ensure (GANTRY_TYPE_MACHINE_LIST);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/gantry/Gantry/ui/export-form.ui");
  gtk_widget_class_bind_template_child (widget_class, GantryExportForm, view);
  gtk_widget_class_bind_template_child (widget_class, GantryExportForm, format);
  gtk_widget_class_bind_template_child (widget_class, GantryExportForm, colouring);
  gtk_widget_class_bind_template_child (widget_class, GantryExportForm, period);
  gtk_widget_class_bind_template_child (widget_class, GantryExportForm, layout_group);
  gtk_widget_class_bind_template_child (widget_class, GantryExportForm, closed_time);
  gtk_widget_class_bind_template_child (widget_class, GantryExportForm, rows);
  gtk_widget_class_bind_template_child (widget_class, GantryExportForm, paper);
  gtk_widget_class_bind_template_child (widget_class, GantryExportForm, orientation);
  gtk_widget_class_bind_template_child (widget_class, GantryExportForm, fit);
  gtk_widget_class_bind_template_child (widget_class, GantryExportForm, scale);
  gtk_widget_class_bind_template_child (widget_class, GantryExportForm, pixels);
  gtk_widget_class_bind_template_child (widget_class, GantryExportForm, amount_row);
  gtk_widget_class_bind_template_child (widget_class, GantryExportForm, amount);
  gtk_widget_class_bind_template_child (widget_class, GantryExportForm, scope_group);
  gtk_widget_class_bind_template_child (widget_class, GantryExportForm, from);
  gtk_widget_class_bind_template_child (widget_class, GantryExportForm, to);
  gtk_widget_class_bind_template_child (widget_class, GantryExportForm, machines);
  gtk_widget_class_bind_template_callback (widget_class, on_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_format_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_pixels_changed);
}

static void
gantry_export_form_init (GantryExportForm *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
