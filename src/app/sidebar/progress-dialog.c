/* Marks one step of the selected job as done, running or not started. */

#include "config.h"

#include <glib/gi18n.h>

#include "app/sidebar/parts.h"
#include "model/limits.h"
#include "model/wording.h"
#include "planner/explanation.h"
#include "planner/progress/progress.h"

G_DECLARE_FINAL_TYPE (GantryProgressDialog, gantry_progress_dialog, GANTRY, PROGRESS_DIALOG,
                      AdwWindow)

struct _GantryProgressDialog
{
  AdwWindow parent_instance;
  GantryDocument *document;
  GantryPlan *plan; /* As the planner saw it, should a run go on behind the dialog. */
  int job;

  AdwComboRow *step;
  GtkCheckButton *done;
  GtkCheckButton *running;
  GtkEditable *remaining;
  GtkLabel *refusal;
};

G_DEFINE_FINAL_TYPE (GantryProgressDialog, gantry_progress_dialog, ADW_TYPE_WINDOW)

static int
chosen_operation (GantryProgressDialog *self)
{
  return self->plan->problem->jobs[self->job].first + (int) adw_combo_row_get_selected (self->step);
}

static char *
word_state (const GantryPlan *plan, int operation)
{
  g_autofree char *place = gantry_plan_word_place (plan, operation);

  switch (plan->problem->operations[operation].state)
    {
    case GANTRY_STATE_DONE:
      return g_strdup_printf (_ ("Done: %s"), place);
    case GANTRY_STATE_RUNNING:
      return g_strdup_printf (_ ("Running: %s"), place);
    default:
      return g_strdup_printf (_ ("Planned: %s"), place);
    }
}

static void
on_step_chosen (GantryProgressDialog *self)
{
  int operation = chosen_operation (self);
  g_autofree char *state = word_state (self->plan, operation);
  g_autofree char *subtitle = g_markup_escape_text (state, -1);
  g_autofree char *remaining = gantry_duration_word (
      GANTRY_DECIMAL (MIN (gantry_plan_remaining (self->plan, operation), GANTRY_MAX_NUMBER)));

  adw_action_row_set_subtitle (ADW_ACTION_ROW (self->step), subtitle);
  gtk_editable_set_text (self->remaining, remaining);
  gantry_label_show (self->refusal, NULL);
}

static gboolean
mark (GantryProgressDialog *self, GantryProject *project, GError **error)
{
  int operation = chosen_operation (self);
  GantryDecimal remaining;

  if (gtk_check_button_get_active (self->running))
    return gantry_duration_read (gtk_editable_get_text (self->remaining), &remaining, error)
           && gantry_project_mark_running (project, self->plan, operation,
                                           gantry_decimal_ceil_work (MAX (remaining, 0), 0, 0),
                                           error);

  if (gtk_check_button_get_active (self->done))
    gantry_project_mark_done (project, self->plan, operation);
  else
    gantry_project_mark_open (project, self->plan->problem->jobs[self->job].row,
                              self->plan->problem->operations[operation].step);
  return TRUE;
}

static void
on_accept (GantryProgressDialog *self)
{
  g_autoptr (GantryProject) project = gantry_document_begin_edit (self->document);
  g_autoptr (GError) error = NULL;

  if (!mark (self, project, &error))
    {
      gantry_label_show (self->refusal, error->message);
      return;
    }
  if (!gantry_project_equal_shop (project, gantry_document_get_project (self->document)))
    gantry_document_commit (self->document, g_steal_pointer (&project), _ ("Mark progress"));
  gtk_window_destroy (GTK_WINDOW (self));
}

static void
on_running_toggled (GantryProgressDialog *self)
{
  gtk_widget_set_sensitive (GTK_WIDGET (self->remaining),
                            gtk_check_button_get_active (self->running));
}

static void
gantry_progress_dialog_finalize (GObject *object)
{
  GantryProgressDialog *self = GANTRY_PROGRESS_DIALOG (object);

  gantry_plan_unref (self->plan);
  g_object_unref (self->document);
  G_OBJECT_CLASS (gantry_progress_dialog_parent_class)->finalize (object);
}

static void
gantry_progress_dialog_class_init (GantryProgressDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = gantry_progress_dialog_finalize;
  gtk_widget_class_set_template_from_resource (widget_class, GANTRY_SIDEBAR_UI ("progress-dialog"));
  gtk_widget_class_bind_template_child (widget_class, GantryProgressDialog, step);
  gtk_widget_class_bind_template_child (widget_class, GantryProgressDialog, done);
  gtk_widget_class_bind_template_child (widget_class, GantryProgressDialog, running);
  gtk_widget_class_bind_template_child (widget_class, GantryProgressDialog, remaining);
  gtk_widget_class_bind_template_child (widget_class, GantryProgressDialog, refusal);
  gtk_widget_class_bind_template_callback (widget_class, on_accept);
  gtk_widget_class_bind_template_callback (widget_class, on_running_toggled);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void
gantry_progress_dialog_init (GantryProgressDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

static void
list_steps (GantryProgressDialog *self, int selected)
{
  const GantryProblem *problem = self->plan->problem;
  const GantryProblemJob *job = &problem->jobs[self->job];
  g_autoptr (GtkStringList) names = gtk_string_list_new (NULL);

  for (int o = job->first; o < job->end; o++)
    {
      const GantryOperation *op = &problem->operations[o];

      gtk_string_list_take (
          names, op->name != NULL ? g_strdup_printf (C_ ("step", "%d. %s"), op->step + 1, op->name)
                                  : g_strdup_printf ("%d", op->step + 1));
      if (selected < 0 && (op->state != GANTRY_STATE_DONE || o == job->end - 1))
        selected = o;
    }
  adw_combo_row_set_model (self->step, G_LIST_MODEL (names));
  adw_combo_row_set_selected (self->step, selected - job->first);
}

void
gantry_progress_present (GtkWindow *parent, GantryDocument *document)
{
  const GantryOutcome *outcome = gantry_require_plan (document);
  int job = gantry_document_get_planned_job (document);

  if (outcome == NULL)
    return;
  if (job < 0)
    {
      gantry_document_toast (document,
                             _ ("Select a job that is in the plan, or one of its bars, first."));
      return;
    }

  g_autofree char *title =
      g_strdup_printf (_ ("Progress of %s"), outcome->plan->problem->jobs[job].id);
  GantryProgressDialog *self = g_object_new (gantry_progress_dialog_get_type (), "transient-for",
                                             parent, "title", title, NULL);

  self->document = g_object_ref (document);
  self->plan = gantry_plan_ref (outcome->plan);
  self->job = job;
  list_steps (self, gantry_document_get_selected_operation (document));
  g_signal_connect_object (self->step, "notify::selected", G_CALLBACK (on_step_chosen), self,
                           G_CONNECT_SWAPPED);
  on_step_chosen (self);
  gtk_window_present (GTK_WINDOW (self));
  gtk_widget_grab_focus (gtk_window_get_default_widget (GTK_WINDOW (self)));
}
