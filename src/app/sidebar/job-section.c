/* Why the selected job finishes when it does. */

#include "config.h"

#include <glib/gi18n.h>

#include "app/sidebar/parts.h"
#include "model/wording.h"
#include "planner/explanation.h"

#define SHOWN_QUEUES 3

struct _GantryJobSection
{
  GtkBox parent_instance;
  GantryDocument *document;

  GtkWidget *prompt;
  GtkWidget *details;
  GtkLabel *verdict;
  GtkLabel *order;
  GtkLabel *dates;
  GtkLabel *cause;
  GtkLabel *conflict;
  GtkGrid *spent;
  GtkBox *queues;
  GtkWidget *release_button;
};

G_DEFINE_FINAL_TYPE (GantryJobSection, gantry_job_section, GTK_TYPE_BOX)

static char *
word_order (const GantryProblemJob *job)
{
  g_autofree char *quantity = gantry_number_word (job->quantity);

  if (job->customer == NULL)
    return g_strdup_printf (_ ("%s × %s"), quantity, job->routing);
  /* Translators: a quantity, a routing and a customer. */
  return g_strdup_printf (_ ("%s × %s for %s"), quantity, job->routing, job->customer);
}

static void
add_share (GantryJobSection *self, const GantryExplanation *why, GantrySpent spent)
{
  g_autofree char *span = gantry_span_word (why->plan->problem->clock, why->spent[spent]);
  GtkWidget *bar = g_object_new (GTK_TYPE_PROGRESS_BAR, "fraction",
                                 (double) why->spent[spent] / (double) why->completion, "hexpand",
                                 TRUE, "valign", GTK_ALIGN_CENTER, NULL);
  GtkWidget *value = g_object_new (GTK_TYPE_LABEL, "label", span, "xalign", 1.0, NULL);

  gtk_widget_add_css_class (bar, gantry_spent_get_name (spent));
  gantry_set_accessible_name (bar, gantry_spent_get_label (spent));
  gtk_widget_add_css_class (value, "numeric");
  gtk_grid_attach (self->spent, gantry_cell_label_new (gantry_spent_get_label (spent), NULL), 0,
                   spent, 1, 1);
  gtk_grid_attach (self->spent, bar, 1, spent, 1, 1);
  gtk_grid_attach (self->spent, value, 2, spent, 1, 1);
}

static void
add_queue (GantryJobSection *self, const GantryPlan *plan, const GantryQueue *queue)
{
  g_autofree char *sentence = gantry_queue_word (queue, plan);
  g_autofree char *text = gantry_queue_word_briefly (queue, plan);
  GtkWidget *button = gantry_link_row_new (text);

  gtk_widget_set_tooltip_text (button, sentence);
  gtk_actionable_set_action_target (GTK_ACTIONABLE (button), "i", queue->behind);
  gtk_actionable_set_action_name (GTK_ACTIONABLE (button), "job.show-operation");
  gtk_box_append (self->queues, button);
}

static const char *
find_conflict (const GantryPlan *plan, int job)
{
  for (int i = 0; i < plan->n_conflicts; i++)
    if (plan->problem->operations[plan->conflicts[i].operation].job == job)
      return plan->conflicts[i].reason;
  return NULL;
}

static char *
word_dates (const GantryExplanation *why, const GantryRisk *risk)
{
  g_autofree char *dates = gantry_explanation_word_dates (why);

  if (risk == NULL)
    return g_steal_pointer (&dates);

  g_autofree char *likely = gantry_time_word (why->plan->problem->clock, risk->jobs[why->job].p90);

  /* Translators: sentences on its dates, and then a time. */
  return g_strdup_printf (_ ("%s With delays, by %s nine times in ten."), dates, likely);
}

/* A link to the row of the crew, the tool or the material that it waits for. */
static void
add_supply (GantryJobSection *self, const GantryExplanation *why, GantrySpent spent)
{
  const GantryProblem *problem = why->plan->problem;
  gboolean is_material = spent == GANTRY_SPENT_MATERIAL;
  int index = why->causes[spent].index;

  if (why->worst[spent] < 0 || index < 0)
    return;

  g_autofree char *text =
      g_strdup_printf (_ ("Waits for %s"),
                       is_material ? problem->materials[index].id : problem->resources[index].id);
  GtkWidget *button = gantry_link_row_new (text);

  gtk_actionable_set_action_target (GTK_ACTIONABLE (button), "(iix)",
                                    is_material ? GANTRY_ROW_MATERIAL : GANTRY_ROW_RESOURCE, index,
                                    (gint64) why->plan->slots[why->worst[spent]].start);
  gtk_actionable_set_action_name (GTK_ACTIONABLE (button), "job.show-place");
  gtk_box_append (self->queues, button);
}

static void
show_job (GantryJobSection *self, const GantryPlan *plan, int job)
{
  g_autoptr (GantryExplanation) why = gantry_explanation_new (plan, job);
  g_autofree char *verdict = gantry_plan_word_verdict (plan, job);
  g_autofree char *order = word_order (&plan->problem->jobs[job]);
  g_autofree char *dates = word_dates (why, gantry_document_get_risk (self->document));
  g_autofree char *cause = gantry_explanation_word_cause (why);

  gtk_label_set_text (self->verdict, verdict);
  gantry_set_style (self->verdict, "error", why->lateness > 0);
  gtk_label_set_text (self->order, order);
  gtk_label_set_text (self->dates, dates);
  gantry_label_show (self->cause, why->lateness > 0 || why->chain->len == 0 ? cause : NULL);
  gantry_label_show (self->conflict, find_conflict (plan, job));

  for (GantrySpent spent = 0; spent < GANTRY_N_SPENT; spent++)
    if (why->spent[spent] > 0)
      add_share (self, why, spent);
  for (guint i = 0; i < MIN (why->queues->len, SHOWN_QUEUES); i++)
    add_queue (self, plan, &g_array_index (why->queues, GantryQueue, i));
  add_supply (self, why, GANTRY_SPENT_RESOURCE);
  add_supply (self, why, GANTRY_SPENT_MATERIAL);
  gtk_widget_set_visible (GTK_WIDGET (self->queues),
                          gtk_widget_get_first_child (GTK_WIDGET (self->queues)) != NULL);
  gtk_widget_set_visible (self->release_button,
                          gantry_project_job (gantry_document_get_project (self->document),
                                              plan->problem->jobs[job].row)
                                  ->pins->len
                              > 0);
}

static void
update (GantryJobSection *self)
{
  const GantryOutcome *shown = gantry_document_get_shown (self->document);
  int job = gantry_document_get_planned_job (self->document);

  gantry_container_clear (self->spent);
  gantry_container_clear (self->queues);
  gtk_widget_set_visible (GTK_WIDGET (self), shown != NULL);
  gtk_label_set_text (
      GTK_LABEL (self->prompt),
      gantry_document_get_selected_job (self->document) >= 0
          ? _ ("This job is not planned: it is on hold, or comes after one that is.")
          : _ ("Select a job to see where its time goes and what holds it up."));
  gtk_widget_set_visible (self->prompt, job < 0);
  gtk_widget_set_visible (self->details, job >= 0);
  if (shown != NULL && job >= 0)
    show_job (self, shown->plan, job);
}

static void
show_operation (GtkWidget *widget, const char *name, GVariant *operation)
{
  GantryDocument *document = GANTRY_JOB_SECTION (widget)->document;

  gantry_document_select_operation (document, g_variant_get_int32 (operation));
  gantry_document_reveal_plan (document);
}

static void
show_place (GtkWidget *widget, const char *name, GVariant *place)
{
  int kind, index;
  gint64 time;

  g_variant_get (place, "(iix)", &kind, &index, &time);
  gantry_document_reveal_place (GANTRY_JOB_SECTION (widget)->document, kind, index, time);
}

static void
gantry_job_section_finalize (GObject *object)
{
  GantryJobSection *self = GANTRY_JOB_SECTION (object);

  g_object_unref (self->document);
  G_OBJECT_CLASS (gantry_job_section_parent_class)->finalize (object);
}

static void
gantry_job_section_class_init (GantryJobSectionClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = gantry_job_section_finalize;
  gtk_widget_class_set_template_from_resource (widget_class, GANTRY_SIDEBAR_UI ("sidebar-job"));
  gtk_widget_class_bind_template_child (widget_class, GantryJobSection, prompt);
  gtk_widget_class_bind_template_child (widget_class, GantryJobSection, details);
  gtk_widget_class_bind_template_child (widget_class, GantryJobSection, verdict);
  gtk_widget_class_bind_template_child (widget_class, GantryJobSection, order);
  gtk_widget_class_bind_template_child (widget_class, GantryJobSection, dates);
  gtk_widget_class_bind_template_child (widget_class, GantryJobSection, cause);
  gtk_widget_class_bind_template_child (widget_class, GantryJobSection, conflict);
  gtk_widget_class_bind_template_child (widget_class, GantryJobSection, spent);
  gtk_widget_class_bind_template_child (widget_class, GantryJobSection, queues);
  gtk_widget_class_bind_template_child (widget_class, GantryJobSection, release_button);
  gtk_widget_class_install_action (widget_class, "job.show-operation", "i", show_operation);
  gtk_widget_class_install_action (widget_class, "job.show-place", "(iix)", show_place);
}

static void
gantry_job_section_init (GantryJobSection *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

GtkWidget *
gantry_job_section_new (GantryDocument *document)
{
  GantryJobSection *self = g_object_new (gantry_job_section_get_type (), NULL);

  self->document = g_object_ref (document);
  g_signal_connect_object (document, "plan-changed", G_CALLBACK (update), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (document, "selection-changed", G_CALLBACK (update), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (document, "risk-changed", G_CALLBACK (update), self, G_CONNECT_SWAPPED);
  update (self);
  return GTK_WIDGET (self);
}
