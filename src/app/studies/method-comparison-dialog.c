/* "Compare Methods": runs the ticked methods on the open project, one after another. */

#include "config.h"

#include <glib/gi18n.h>

#include "app/document/worker.h"
#include "app/studies/method-comparison-row.h"
#include "app/studies/method-dialog.h"
#include "app/studies/studies.h"
#include "model/platform.h"

#define REPORT_MILLISECONDS 100

G_DECLARE_FINAL_TYPE (GantryMethodComparisonDialog, gantry_method_comparison_dialog, GANTRY,
                      METHOD_COMPARISON_DIALOG, AdwWindow)

struct _GantryMethodComparisonDialog
{
  AdwWindow parent_instance;

  GantryDocument *document;
  GantryProblem *problem; /* With @objective, what the figures hold for. */
  GantryObjective objective;
  GantryMethodComparison *comparison; /* NULL unless one is in progress. */
  GPtrArray *entrants;                /* The row of each of its entries. */
  guint report_source;

  AdwWindowTitle *title;
  GtkButton *start_button;
  GtkWidget *tools;
  GtkProgressBar *progress;
  GtkLabel *measure;
  GtkListBox *rows;
  GtkSpinButton *patience;
};

G_DEFINE_FINAL_TYPE (GantryMethodComparisonDialog, gantry_method_comparison_dialog, ADW_TYPE_WINDOW)

/* What the thread holds. It outlives a dialog that is closed. */
typedef struct
{
  GantryMethodComparison *comparison;
  double patience;
} Job;

static gpointer
execute (gpointer data)
{
  g_autofree Job *job = data;
  g_autoptr (GantryMethodComparison) comparison = job->comparison;

  gantry_platform_lower_priority ();
  gantry_method_comparison_execute (comparison, job->patience);
  return NULL;
}

static GantryMethodComparisonRow *
get_row (GantryMethodComparisonDialog *self, int index)
{
  return GANTRY_METHOD_COMPARISON_ROW (gtk_list_box_get_row_at_index (self->rows, index));
}

static gboolean
can_start (GantryMethodComparisonDialog *self)
{
  if (self->problem == NULL || self->problem->n_jobs == 0)
    return FALSE;
  for (int i = 0; get_row (self, i) != NULL; i++)
    if (gantry_method_comparison_row_takes_part (get_row (self, i)))
      return TRUE;
  return FALSE;
}

static void
update_controls (GantryMethodComparisonDialog *self)
{
  gboolean running = self->comparison != NULL;

  gtk_button_set_label (self->start_button, running ? _ ("_Stop") : _ ("Co_mpare"));
  gtk_widget_set_sensitive (GTK_WIDGET (self->start_button), running || can_start (self));
  gtk_widget_set_sensitive (self->tools, !running);
  gtk_widget_set_visible (GTK_WIDGET (self->progress), running);
}

static void
abandon (GantryMethodComparisonDialog *self)
{
  if (self->comparison != NULL)
    gantry_method_comparison_stop (self->comparison);
  g_clear_pointer (&self->comparison, gantry_method_comparison_unref);
  g_clear_pointer (&self->entrants, g_ptr_array_unref);
  g_clear_handle_id (&self->report_source, g_source_remove);
}

static gboolean
report (gpointer data)
{
  GantryMethodComparisonDialog *self = data;
  g_autoptr (GArray) entries = gantry_method_comparison_dup_entries (self->comparison);
  GantryMethodEntryState last = g_array_index (entries, GantryMethodEntry, entries->len - 1).state;

  for (guint i = 0; i < entries->len; i++)
    gantry_method_comparison_row_show (self->entrants->pdata[i],
                                       &g_array_index (entries, GantryMethodEntry, i));
  gtk_progress_bar_set_fraction (self->progress,
                                 gantry_method_comparison_get_progress (self->comparison));
  if (last != GANTRY_METHOD_ENTRY_WAITING && last != GANTRY_METHOD_ENTRY_RUNNING)
    abandon (self);
  update_controls (self);
  return G_SOURCE_CONTINUE;
}

static void
start (GantryMethodComparisonDialog *self)
{
  g_autoptr (GArray) entries = g_array_new (FALSE, FALSE, sizeof (GantrySettings));
  Job *job = g_new (Job, 1);

  /* A run of the window's own would take the cores, and spoil the times. */
  gantry_document_stop (self->document);
  self->entrants = g_ptr_array_new ();
  for (int i = 0; get_row (self, i) != NULL; i++)
    {
      GantrySettings settings = gantry_method_comparison_row_get_settings (get_row (self, i));

      gantry_method_comparison_row_reset (get_row (self, i));
      if (!gantry_method_comparison_row_takes_part (get_row (self, i)))
        continue;
      g_array_append_val (entries, settings);
      g_ptr_array_add (self->entrants, get_row (self, i));
    }

  gtk_spin_button_update (self->patience);
  self->comparison = gantry_method_comparison_new (self->problem, (GantrySettings *) entries->data,
                                                   (int) entries->len);
  *job = (Job){ gantry_method_comparison_ref (self->comparison),
                gtk_spin_button_get_value (self->patience) };
  g_thread_unref (g_thread_new ("comparison", execute, job));
  self->report_source = g_timeout_add (REPORT_MILLISECONDS, report, self);
  report (self);
}

static void
on_start_or_stop (GantryMethodComparisonDialog *self)
{
  if (self->comparison != NULL)
    gantry_method_comparison_stop (self->comparison);
  else
    start (self);
}

static gboolean
back_out (GtkWidget *widget, GVariant *arguments, gpointer data)
{
  GantryMethodComparisonDialog *self = GANTRY_METHOD_COMPARISON_DIALOG (widget);

  if (self->comparison != NULL)
    gantry_method_comparison_stop (self->comparison);
  else
    gtk_window_close (GTK_WINDOW (self));
  return TRUE;
}

/* The project's threads and nothing else of its settings, so that all methods start level. */
static GantrySettings
get_level_settings (GantryMethodComparisonDialog *self)
{
  GantrySettings settings = GANTRY_SETTINGS_INIT;

  settings.objective = gantry_document_get_objective (self->document);
  settings.threads = gantry_document_get_project (self->document)->settings.threads;
  return settings;
}

/* It goes under the last row of the same method. */
static void
add_row (GantryMethodComparisonDialog *self, const GantrySettings *settings)
{
  GantryMethodComparisonRow *row = gantry_method_comparison_row_new (self->document, settings);
  int position = -1;

  for (int i = 0; get_row (self, i) != NULL; i++)
    {
      GantrySettings other = gantry_method_comparison_row_get_settings (get_row (self, i));

      if (gantry_settings_find_method (&other) == gantry_settings_find_method (settings))
        position = i + 1;
    }
  gtk_list_box_insert (self->rows, GTK_WIDGET (row), position);
  g_signal_connect_object (row, "toggled", G_CALLBACK (update_controls), self, G_CONNECT_SWAPPED);
  update_controls (self);
}

static void
on_add_variant (GantryMethodComparisonDialog *self)
{
  GantrySettings settings = get_level_settings (self);
  GantryPicker *picker = gantry_method_picker_new (GTK_WINDOW (self), self->document,
                                                   _ ("Add a Variant"), _ ("_Add"), &settings);

  gantry_picker_add_setting (picker, GANTRY_SETTING_IDLE,
                             gantry_document_get_clock (self->document));
  gantry_picker_add_setting (picker, GANTRY_SETTING_SEED,
                             gantry_document_get_clock (self->document));
  g_signal_connect_object (picker, "accepted", G_CALLBACK (add_row), self, G_CONNECT_SWAPPED);
  gantry_picker_present (picker);
}

/* Each method as it comes, and the project's own variant if it has one. */
static void
add_rows (GantryMethodComparisonDialog *self)
{
  GantrySettings settings = get_level_settings (self);
  GantrySettings own = gantry_document_get_project (self->document)->settings;
  g_autofree char *variant = gantry_variant_word (&own);

  for (const GantryMethod *const *each = gantry_methods (); *each != NULL; each++)
    if ((*each)->kind == GANTRY_METHOD_PLAN)
      {
        settings.method = (*each)->name;
        add_row (self, &settings);
      }

  own.second = GANTRY_OBJECTIVE_NONE;
  own.seconds = 0;
  own.work = 0;
  if (variant != NULL && gantry_settings_find_method (&own) != NULL)
    add_row (self, &own);
}

/* Figures for other data or another aim would mislead, so they go. */
static void
on_changed (GantryMethodComparisonDialog *self)
{
  const GantryProblem *problem = gantry_document_get_problem (self->document);
  GantryObjective objective = gantry_document_get_objective (self->document);

  if (problem == self->problem && objective == self->objective)
    return;

  abandon (self);
  g_clear_pointer (&self->problem, gantry_problem_unref);
  self->problem = problem != NULL ? gantry_problem_ref (problem) : NULL;
  self->objective = objective;
  adw_window_title_set_subtitle (self->title, gantry_objective_get_aim (objective));
  gtk_label_set_text (self->measure, gantry_objective_get_label (objective));
  for (int i = 0; get_row (self, i) != NULL; i++)
    gantry_method_comparison_row_reset (get_row (self, i));
  update_controls (self);
}

static void
gantry_method_comparison_dialog_dispose (GObject *object)
{
  GantryMethodComparisonDialog *self = GANTRY_METHOD_COMPARISON_DIALOG (object);

  abandon (self);
  g_clear_pointer (&self->problem, gantry_problem_unref);
  g_clear_object (&self->document);
  G_OBJECT_CLASS (gantry_method_comparison_dialog_parent_class)->dispose (object);
}

static void
gantry_method_comparison_dialog_class_init (GantryMethodComparisonDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = gantry_method_comparison_dialog_dispose;
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/gantry/Gantry/ui/method-comparison-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, GantryMethodComparisonDialog, title);
  gtk_widget_class_bind_template_child (widget_class, GantryMethodComparisonDialog, start_button);
  gtk_widget_class_bind_template_child (widget_class, GantryMethodComparisonDialog, tools);
  gtk_widget_class_bind_template_child (widget_class, GantryMethodComparisonDialog, progress);
  gtk_widget_class_bind_template_child (widget_class, GantryMethodComparisonDialog, measure);
  gtk_widget_class_bind_template_child (widget_class, GantryMethodComparisonDialog, rows);
  gtk_widget_class_bind_template_child (widget_class, GantryMethodComparisonDialog, patience);
  gtk_widget_class_bind_template_callback (widget_class, on_start_or_stop);
  gtk_widget_class_bind_template_callback (widget_class, on_add_variant);
  gtk_widget_class_add_binding (widget_class, GDK_KEY_Escape, 0, back_out, NULL);
}

static void
gantry_method_comparison_dialog_init (GantryMethodComparisonDialog *self)
{
  self->objective = GANTRY_OBJECTIVE_NONE;
  gtk_widget_init_template (GTK_WIDGET (self));
}

void
gantry_compare_methods_present (GtkWindow *parent, GantryDocument *document)
{
  const GantryProblem *problem = gantry_document_get_problem (document);

  if (problem == NULL || problem->n_jobs == 0)
    {
      gantry_document_toast (document, "%s",
                             problem == NULL
                                 ? _ ("Correct the problems in the data first.")
                                 : _ ("There is nothing to plan yet. Add a job first."));
      return;
    }

  GantryMethodComparisonDialog *self =
      g_object_new (gantry_method_comparison_dialog_get_type (), "transient-for", parent, NULL);

  self->document = g_object_ref (document);
  on_changed (self);
  add_rows (self);
  g_signal_connect_object (document, "changed", G_CALLBACK (on_changed), self, G_CONNECT_SWAPPED);
  gtk_window_set_focus (GTK_WINDOW (self), GTK_WIDGET (self->start_button));
  gtk_window_present (GTK_WINDOW (self));
}
