/* What would help the selected late job or, on request, the whole plan. Another thread tries one
 * kind of remedy at a time, so the first show early and a search is soon given up. */

#include "config.h"

#include <glib/gi18n.h>

#include "app/sidebar/parts.h"
#include "planner/remedy/remedy.h"

struct _GantryRemediesSection
{
  GtkBox parent_instance;
  GantryDocument *document;

  GantryPlan *plan; /* With @job, what the remedies are for; NULL for nothing. */
  int job;
  gboolean asked; /* For the whole plan. */
  guint round;    /* Counts the changes of those, to know a result that comes too late. */
  gboolean busy;
  GPtrArray *remedies;

  GtkWidget *heading;
  GtkWidget *ask_button;
  GtkBox *rows;
  GtkWidget *status;
};

G_DEFINE_FINAL_TYPE (GantryRemediesSection, gantry_remedies_section, GTK_TYPE_BOX)

typedef struct
{
  GantryRemediesSection *section;
  GantryRemedySearch *search;
  guint round;
} Attempt;

static const GantryRemedy *
get_remedy (GtkWidget *row)
{
  return g_object_get_data (G_OBJECT (row), "remedy");
}

static void
on_entered (GantryRemediesSection *self, GParamSpec *spec, GtkEventController *controller)
{
  const GantryRemedy *remedy = get_remedy (gtk_event_controller_get_widget (controller));
  gboolean inside;

  g_object_get (controller, spec->name, &inside, NULL);
  gantry_document_propose (self->document, remedy->project, inside ? remedy->outcome : NULL,
                           remedy->action);
}

static void
on_apply (GantryRemediesSection *self, GtkWidget *button)
{
  g_autoptr (GantryRemedy) remedy = gantry_remedy_ref (get_remedy (gtk_widget_get_parent (button)));

  gantry_document_commit_planned (self->document, gantry_project_copy (remedy->project),
                                  remedy->outcome, _ ("Apply remedy"));
  gantry_document_toast_undo (self->document, "%s", remedy->effect);
}

static void
watch (GantryRemediesSection *self, GtkWidget *row, GtkEventController *controller,
       const char *signal)
{
  g_signal_connect_object (controller, signal, G_CALLBACK (on_entered), self, G_CONNECT_SWAPPED);
  gtk_widget_add_controller (row, controller);
}

static GtkWidget *
new_row (GantryRemediesSection *self, const GantryRemedy *remedy)
{
  GtkWidget *row = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 6);
  GtkWidget *texts =
      g_object_new (GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "hexpand", TRUE, NULL);
  GtkWidget *effect = gantry_wrapped_label_new (remedy->effect, "dim-label");
  GtkWidget *apply =
      g_object_new (GTK_TYPE_BUTTON, "label", _ ("Apply"), "valign", GTK_ALIGN_CENTER, NULL);

  g_object_set_data_full (G_OBJECT (row), "remedy", gantry_remedy_ref (remedy),
                          (GDestroyNotify) gantry_remedy_unref);
  gtk_widget_add_css_class (row, "remedy");
  gtk_widget_add_css_class (effect, "caption");
  gtk_widget_add_css_class (apply, "compact");
  gtk_accessible_update_property (GTK_ACCESSIBLE (apply), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                  remedy->action, -1);
  gtk_box_append (GTK_BOX (texts), gantry_wrapped_label_new (remedy->action, NULL));
  gtk_box_append (GTK_BOX (texts), effect);
  gtk_box_append (GTK_BOX (row), texts);
  gtk_box_append (GTK_BOX (row), apply);
  g_signal_connect_swapped (apply, "clicked", G_CALLBACK (on_apply), self);
  watch (self, row, gtk_event_controller_motion_new (), "notify::contains-pointer");
  watch (self, row, gtk_event_controller_focus_new (), "notify::contains-focus");
  return row;
}

/* Takes @remedies. Rows stay while they are the same, for one may be under the pointer. */
static void
show_remedies (GantryRemediesSection *self, GPtrArray *remedies, gboolean more)
{
  g_autoptr (GPtrArray) old = self->remedies;
  gboolean same = old->len == remedies->len;

  self->remedies = remedies;
  for (guint i = 0; same && i < old->len; i++)
    same = old->pdata[i] == remedies->pdata[i];
  if (!same)
    {
      gantry_container_clear (self->rows);
      gantry_document_propose (self->document, NULL, NULL, NULL);
    }
  for (guint i = 0; !same && i < remedies->len; i++)
    gtk_box_append (self->rows, new_row (self, remedies->pdata[i]));
  gantry_label_show (GTK_LABEL (self->status), more ? _ ("Trying what could be done…")
                                               : remedies->len == 0 && self->plan != NULL
                                                   ? _ ("Nothing that was tried helps.")
                                                   : NULL);
}

static void
try_next (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  g_task_return_boolean (task, gantry_remedy_search_step (((Attempt *) data)->search));
}

static void start_search (GantryRemediesSection *self);
static void go_on (Attempt *attempt);

static void
on_tried (GObject *source, GAsyncResult *result, gpointer data)
{
  Attempt *attempt = data;
  GantryRemediesSection *self = attempt->section;
  gboolean wanted = attempt->round == self->round;
  gboolean more = g_task_propagate_boolean (G_TASK (result), NULL);

  if (wanted)
    show_remedies (self, gantry_remedy_search_dup_best (attempt->search), more);
  if (wanted && more)
    {
      go_on (attempt);
      return;
    }

  gantry_remedy_search_free (attempt->search);
  g_free (attempt);
  self->busy = FALSE;
  if (!wanted)
    start_search (self);
  g_object_unref (self);
}

static void
go_on (Attempt *attempt)
{
  g_autoptr (GTask) task = g_task_new (NULL, NULL, on_tried, attempt);

  g_task_set_task_data (task, attempt, NULL);
  g_task_run_in_thread (task, try_next);
}

static void
start_search (GantryRemediesSection *self)
{
  if (self->busy || self->plan == NULL)
    return;

  g_autoptr (GantryProject) project = gantry_document_begin_edit (self->document);
  Attempt *attempt = g_new (Attempt, 1);

  *attempt = (Attempt){ g_object_ref (self),
                        gantry_remedy_search_new (project, self->plan, self->job), self->round };
  self->busy = TRUE;
  go_on (attempt);
}

/* The plan in force, if it is at rest and the selected job, or else any job, is late. */
static const GantryPlan *
find_late_plan (GantryDocument *document)
{
  const GantryOutcome *outcome = gantry_document_get_outcome (document);
  int job = gantry_document_get_planned_job (document);

  if (outcome == NULL || gantry_document_is_running (document)
      || gantry_document_is_retiming (document) || gantry_document_get_preview (document) != NULL)
    return NULL;
  if (job >= 0 ? gantry_plan_lateness (outcome->plan, job) <= 0
               : outcome->plan->costs[GANTRY_OBJECTIVE_TARDY_JOBS] == 0)
    return NULL;
  return outcome->plan;
}

static void
forget (GantryRemediesSection *self)
{
  self->round++;
  g_clear_pointer (&self->plan, gantry_plan_unref);
}

static void
update (GantryRemediesSection *self)
{
  const GantryPlan *late = find_late_plan (self->document);
  int job = gantry_document_get_planned_job (self->document);
  const GantryPlan *plan = job >= 0 || self->asked ? late : NULL;

  gtk_widget_set_visible (GTK_WIDGET (self), late != NULL);
  gtk_widget_set_visible (self->heading, plan != NULL);
  gtk_widget_set_visible (self->ask_button, plan == NULL);
  if (plan != NULL && plan == self->plan && job == self->job)
    return;

  forget (self);
  self->plan = plan != NULL ? gantry_plan_ref (plan) : NULL;
  self->job = job >= 0 ? job : GANTRY_WHOLE_PLAN;
  show_remedies (self, g_ptr_array_new (), plan != NULL);
  start_search (self);
}

/* A remedy holds a whole project, so any change outdates it. */
static void
on_changed (GantryRemediesSection *self)
{
  self->asked = FALSE;
  forget (self);
  update (self);
}

static void
on_asked (GantryRemediesSection *self)
{
  self->asked = TRUE;
  update (self);
}

static void
gantry_remedies_section_dispose (GObject *object)
{
  forget (GANTRY_REMEDIES_SECTION (object));
  G_OBJECT_CLASS (gantry_remedies_section_parent_class)->dispose (object);
}

static void
gantry_remedies_section_finalize (GObject *object)
{
  GantryRemediesSection *self = GANTRY_REMEDIES_SECTION (object);

  g_clear_pointer (&self->plan, gantry_plan_unref);
  g_ptr_array_unref (self->remedies);
  g_object_unref (self->document);
  G_OBJECT_CLASS (gantry_remedies_section_parent_class)->finalize (object);
}

static void
gantry_remedies_section_class_init (GantryRemediesSectionClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = gantry_remedies_section_dispose;
  G_OBJECT_CLASS (klass)->finalize = gantry_remedies_section_finalize;
}

static void
gantry_remedies_section_init (GantryRemediesSection *self)
{
  GtkWidget *ask = gantry_link_row_new (_ ("What would help?"));

  self->remedies = g_ptr_array_new ();
  self->heading = gantry_cell_label_new (_ ("What would help"), "section-heading");
  self->ask_button = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0);
  self->rows = GTK_BOX (gtk_box_new (GTK_ORIENTATION_VERTICAL, 0));
  self->status = gantry_wrapped_label_new (NULL, "dim-label");
  gtk_widget_add_css_class (GTK_WIDGET (self), "section");
  gtk_widget_add_css_class (GTK_WIDGET (self->rows), "rows");
  gtk_widget_add_css_class (self->ask_button, "rows");
  gtk_box_append (GTK_BOX (self->ask_button), ask);
  gtk_box_append (GTK_BOX (self), self->heading);
  gtk_box_append (GTK_BOX (self), self->ask_button);
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (self->rows));
  gtk_box_append (GTK_BOX (self), self->status);
  g_signal_connect_swapped (ask, "clicked", G_CALLBACK (on_asked), self);
}

GtkWidget *
gantry_remedies_section_new (GantryDocument *document)
{
  static const char *const signals[] = { "plan-changed", "selection-changed", "retiming",
                                         "notify::running" };
  GantryRemediesSection *self = g_object_new (gantry_remedies_section_get_type (), "orientation",
                                              GTK_ORIENTATION_VERTICAL, "spacing", 4, NULL);

  self->document = g_object_ref (document);
  g_signal_connect_object (document, "changed", G_CALLBACK (on_changed), self, G_CONNECT_SWAPPED);
  for (gsize i = 0; i < G_N_ELEMENTS (signals); i++)
    g_signal_connect_object (document, signals[i], G_CALLBACK (update), self, G_CONNECT_SWAPPED);
  update (self);
  return GTK_WIDGET (self);
}
