/* "When could we deliver 50 of these?" The answer follows the form as it is typed, worked out in a
 * thread, one enquiry at a time. */

#include "config.h"

#include <glib/gi18n.h>

#include "app/sidebar/parts.h"
#include "model/wording.h"
#include "planner/promise/promise.h"

G_DECLARE_FINAL_TYPE (GantryPromiseDialog, gantry_promise_dialog, GANTRY, PROMISE_DIALOG, AdwWindow)

struct _GantryPromiseDialog
{
  AdwWindow parent_instance;
  GantryDocument *document;
  GantryPromise *promise; /* For the form as it stands, or NULL. */
  gboolean thinking;
  gboolean ask_again; /* The form changed while thinking. */
  gboolean accepted;  /* Before the answer was there. */

  GtkDropDown *routing;
  GtkEditable *quantity;
  GtkEditable *family;
  GtkEditable *release;
  GtkSwitch *use_slack;
  GtkEditable *id;
  GtkEditable *customer;
  GtkWidget *answer;
  GtkLabel *date;
  GtkLabel *effect;
  GtkWidget *accept_button;
};

G_DEFINE_FINAL_TYPE (GantryPromiseDialog, gantry_promise_dialog, ADW_TYPE_WINDOW)

/* All that the thread reads. */
typedef struct
{
  GantryProject *project;
  GantryPlan *plan;
  GantryEnquiry enquiry;
} Question;

static void ask (GantryPromiseDialog *self);

static void
question_free (Question *question)
{
  gantry_project_free (question->project);
  gantry_plan_unref (question->plan);
  g_free (question);
}

static const char *
typed_name (GtkEditable *row)
{
  g_autofree char *text = g_strstrip (g_strdup (gtk_editable_get_text (row)));

  return gantry_name (text);
}

static const char *
chosen_routing (GantryPromiseDialog *self)
{
  return gantry_name (
      gtk_string_object_get_string (gtk_drop_down_get_selected_item (self->routing)));
}

static gboolean
read_form (GantryPromiseDialog *self, GantryEnquiry *enquiry, GError **error)
{
  *enquiry = (GantryEnquiry){
    .routing = chosen_routing (self),
    .id = typed_name (self->id),
    .customer = typed_name (self->customer),
    .family = typed_name (self->family),
    .use_slack = gtk_switch_get_active (self->use_slack),
  };

  gboolean has_quantity =
      gantry_number_read (gtk_editable_get_text (self->quantity), &enquiry->quantity, error);
  gboolean has_release = gantry_moment_read (gtk_editable_get_text (self->release),
                                             gantry_document_get_clock (self->document),
                                             &enquiry->release, has_quantity ? error : NULL);

  gantry_set_style (self->quantity, "error", !has_quantity);
  gantry_set_style (self->release, "error", !has_release);
  return has_quantity && has_release;
}

static char *
word_answer (const GantryPromise *promise)
{
  g_autofree char *effect = gantry_promise_word_effect (promise);
  g_autofree char *risk = gantry_promise_word_risk (promise);
  GString *text = g_string_new (effect);

  for (char **note = promise->notes; *note != NULL; note++)
    g_string_append_printf (text, " %s", *note);
  if (risk != NULL)
    g_string_append_printf (text, " %s", risk);
  return g_string_free (text, FALSE);
}

static void
show_answer (GantryPromiseDialog *self, const GError *error)
{
  g_autofree char *date = error == NULL ? gantry_promise_word_date (self->promise) : NULL;
  g_autofree char *effect = self->promise != NULL ? word_answer (self->promise) : NULL;

  gtk_label_set_text (self->date, error == NULL ? date : _ ("No date yet"));
  gtk_label_set_text (self->effect, error == NULL ? effect : error->message);
  gantry_set_style (self->effect, "error", error != NULL);
  gantry_set_style (self->answer, "dim-label", FALSE);
  gtk_widget_set_sensitive (self->accept_button, error == NULL);
  self->accepted = self->accepted && error == NULL;
}

static void
on_accept (GantryPromiseDialog *self)
{
  self->accepted = TRUE;
  if (self->promise == NULL)
    return;

  g_autoptr (GantryPromise) promise = g_steal_pointer (&self->promise);
  g_autoptr (GantryDocument) document = g_object_ref (self->document);
  g_autofree char *due = gantry_moment_word (promise->due, promise->outcome->plan->problem->clock);

  g_signal_handlers_disconnect_by_data (document, self);
  gtk_window_destroy (GTK_WINDOW (self));
  gantry_document_commit (document, gantry_project_copy (promise->project), _ ("Promise order"));
  gantry_document_select_job (document, promise->job);
  gantry_document_reveal_plan (document);
  gantry_document_toast_undo (document, _ ("%s is added, due %s."),
                              gantry_project_job (promise->project, promise->job)->row.id, due);
}

static void
think (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  const Question *question = data;
  GError *error = NULL;
  GantryPromise *promise =
      gantry_promise_new (question->project, question->plan, &question->enquiry, &error);

  if (promise != NULL)
    g_task_return_pointer (task, promise, (GDestroyNotify) gantry_promise_free);
  else
    g_task_return_error (task, error);
}

/* The task has no source object, which its thread might be the last to hold. */
static void
on_answered (GObject *source, GAsyncResult *result, gpointer data)
{
  g_autoptr (GantryPromiseDialog) self = data;
  g_autoptr (GError) error = NULL;
  g_autoptr (GantryPromise) promise = g_task_propagate_pointer (G_TASK (result), &error);

  self->thinking = FALSE;
  if (!gtk_widget_get_visible (GTK_WIDGET (self)))
    return;
  if (self->ask_again)
    {
      ask (self);
      return;
    }

  self->promise = g_steal_pointer (&promise);
  show_answer (self, error);
  if (self->accepted)
    on_accept (self);
}

static void
ask (GantryPromiseDialog *self)
{
  const GantryOutcome *outcome = gantry_document_get_outcome (self->document);
  g_autoptr (GError) error = NULL;
  GantryEnquiry enquiry;

  g_clear_pointer (&self->promise, gantry_promise_free);
  self->ask_again = self->thinking;
  if (!read_form (self, &enquiry, &error))
    {
      show_answer (self, error);
      return;
    }

  gantry_set_style (self->answer, "dim-label", TRUE);
  gtk_widget_set_sensitive (self->accept_button, outcome != NULL);
  if (self->thinking || outcome == NULL)
    return;

  g_autoptr (GTask) task = g_task_new (NULL, NULL, on_answered, g_object_ref (self));
  Question *question = g_new (Question, 1);

  *question = (Question){ gantry_document_begin_edit (self->document),
                          gantry_plan_ref (outcome->plan), enquiry };
  self->thinking = TRUE;
  g_task_set_task_data (task, question, (GDestroyNotify) question_free);
  g_task_run_in_thread (task, think);
}

/* A routing's orders tend to share a family, and the family decides the setups. */
static void
on_routing_chosen (GantryPromiseDialog *self)
{
  const GantryProject *project = gantry_document_get_project (self->document);
  const char *routing = chosen_routing (self);
  const char *family = NULL;

  for (int job = 0; job < gantry_project_count (project, GANTRY_ROW_JOB); job++)
    if (gantry_project_job (project, job)->routing == routing)
      family = gantry_project_job (project, job)->family;
  gtk_editable_set_text (self->family, family != NULL ? family : "");
  ask (self);
}

static void
gantry_promise_dialog_finalize (GObject *object)
{
  GantryPromiseDialog *self = GANTRY_PROMISE_DIALOG (object);

  g_clear_pointer (&self->promise, gantry_promise_free);
  g_object_unref (self->document);
  G_OBJECT_CLASS (gantry_promise_dialog_parent_class)->finalize (object);
}

static void
gantry_promise_dialog_class_init (GantryPromiseDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = gantry_promise_dialog_finalize;
  gtk_widget_class_set_template_from_resource (widget_class, GANTRY_SIDEBAR_UI ("promise-dialog"));
  gtk_widget_class_bind_template_child (widget_class, GantryPromiseDialog, routing);
  gtk_widget_class_bind_template_child (widget_class, GantryPromiseDialog, quantity);
  gtk_widget_class_bind_template_child (widget_class, GantryPromiseDialog, family);
  gtk_widget_class_bind_template_child (widget_class, GantryPromiseDialog, release);
  gtk_widget_class_bind_template_child (widget_class, GantryPromiseDialog, use_slack);
  gtk_widget_class_bind_template_child (widget_class, GantryPromiseDialog, id);
  gtk_widget_class_bind_template_child (widget_class, GantryPromiseDialog, customer);
  gtk_widget_class_bind_template_child (widget_class, GantryPromiseDialog, answer);
  gtk_widget_class_bind_template_child (widget_class, GantryPromiseDialog, date);
  gtk_widget_class_bind_template_child (widget_class, GantryPromiseDialog, effect);
  gtk_widget_class_bind_template_child (widget_class, GantryPromiseDialog, accept_button);
  gtk_widget_class_bind_template_callback (widget_class, ask);
  gtk_widget_class_bind_template_callback (widget_class, on_accept);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void
gantry_promise_dialog_init (GantryPromiseDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

/* Starts on the routing of the selected job: "50 of these". */
static void
list_routings (GantryPromiseDialog *self)
{
  const GantryProject *project = gantry_document_get_project (self->document);
  int job = gantry_document_get_selected_job (self->document);
  g_autoptr (GtkStringList) ids = gtk_string_list_new (NULL);

  for (int i = 0; i < gantry_project_count (project, GANTRY_ROW_ROUTING); i++)
    gtk_string_list_append (ids, gantry_project_routing (project, i)->row.id);
  gtk_drop_down_set_model (self->routing, G_LIST_MODEL (ids));
  if (job >= 0)
    gtk_drop_down_set_selected (self->routing,
                                gantry_project_find (project, GANTRY_ROW_ROUTING,
                                                     gantry_project_job (project, job)->routing));
}

void
gantry_promise_present (GtkWindow *parent, GantryDocument *document)
{
  if (gantry_require_plan (document) == NULL)
    return;
  if (gantry_project_count (gantry_document_get_project (document), GANTRY_ROW_ROUTING) == 0)
    {
      gantry_document_toast (document, _ ("There is no routing to make an order from."));
      return;
    }

  GantryPromiseDialog *self =
      g_object_new (gantry_promise_dialog_get_type (), "transient-for", parent, NULL);

  self->document = g_object_ref (document);
  list_routings (self);
  g_signal_connect_object (self->routing, "notify::selected", G_CALLBACK (on_routing_chosen), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (document, "changed", G_CALLBACK (ask), self, G_CONNECT_SWAPPED);
  on_routing_chosen (self);
  gtk_window_present (GTK_WINDOW (self));
  gtk_widget_grab_focus (GTK_WIDGET (self->quantity));
}
