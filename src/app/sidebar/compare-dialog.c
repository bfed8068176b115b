/* Two plans side by side: their measures, and the jobs that gain and lose. */

#include "config.h"

#include <glib/gi18n.h>

#include "app/sidebar/parts.h"
#include "model/wording.h"
#include "model/wording/differences.h"

#define SHOWN_JOBS 100
#define SHOWN_DIFFERENCES 8
#define IN_FORCE (-1)

G_DECLARE_FINAL_TYPE (GantryComparePlans, gantry_compare_plans, GANTRY, COMPARE_PLANS, AdwWindow)

/* One of the two columns. */
typedef struct
{
  int index; /* Of a kept plan, or IN_FORCE. */
  const char *name;
  GantryOutcome *outcome;
  gboolean stale;
} Side;

struct _GantryComparePlans
{
  AdwWindow parent_instance;
  GantryDocument *document;
  Side left;
  Side right;

  GtkDropDown *left_choice;
  GtkDropDown *right_choice;
  GtkWidget *left_adopt;
  GtkWidget *right_adopt;
  GtkWidget *ghost_button;
  GtkLabel *stale_note;
  GtkLabel *data_note;
  GtkGrid *measures;
  GtkLabel *gains_heading;
  GtkLabel *losses_heading;
  GtkGrid *gains;
  GtkGrid *losses;
};

G_DEFINE_FINAL_TYPE (GantryComparePlans, gantry_compare_plans, ADW_TYPE_WINDOW)

/* The choices are the plan in force, and then the kept ones. */
static void
load_side (GantryComparePlans *self, Side *side, GtkDropDown *choice)
{
  const GantryOutcome *in_force = gantry_document_get_outcome (self->document);

  g_clear_pointer (&side->outcome, gantry_outcome_unref);
  side->index = (int) gtk_drop_down_get_selected (choice) - 1;
  side->name = gtk_string_object_get_string (gtk_drop_down_get_selected_item (choice));
  side->stale = FALSE;
  if (side->index != IN_FORCE)
    side->outcome = gantry_kept_plan_restore (self->document, side->index, &side->stale);
  else if (in_force != NULL)
    side->outcome = gantry_outcome_ref (in_force);
}

static GtkWidget *
new_value_label (const GantryPlan *plan, GantryObjective objective, gboolean wins)
{
  const GantryClock *clock = plan->problem->clock;
  g_autofree char *text =
      objective == GANTRY_OBJECTIVE_MAKESPAN
          ? gantry_time_word (clock, plan->costs[objective])
          : gantry_objective_word (objective, gantry_plan_value (plan, objective), clock);

  return gantry_cell_label_new (text, wins ? "heading" : NULL);
}

static void
show_measures (GantryComparePlans *self, const GantryComparison *comparison)
{
  for (GantryObjective o = 0; o < GANTRY_N_OBJECTIVES; o++)
    {
      GantryTrend trend = gantry_comparison_trend (comparison, o);
      g_autofree char *change = gantry_comparison_word (comparison, o);
      GtkWidget *label = gantry_cell_label_new (
          o == GANTRY_OBJECTIVE_MAKESPAN ? _ ("All done") : gantry_objective_get_label (o),
          "dim-label");

      gtk_widget_set_tooltip_text (label, gantry_objective_get_description (o));
      gtk_grid_attach (self->measures, label, 0, o, 1, 1);
      gtk_grid_attach (self->measures,
                       new_value_label (comparison->before, o, trend == GANTRY_TREND_WORSE), 1, o,
                       1, 1);
      gtk_grid_attach (self->measures,
                       new_value_label (comparison->after, o, trend == GANTRY_TREND_BETTER), 2, o,
                       1, 1);
      gtk_grid_attach (self->measures,
                       change != NULL ? gantry_change_label_new (change, trend)
                                      : gtk_label_new (NULL),
                       3, o, 1, 1);
    }
}

static void
show_jobs (GtkGrid *grid, const GArray *changes, const GantryProblem *problem)
{
  int n_shown = MIN ((int) changes->len, SHOWN_JOBS);
  int n_more = (int) changes->len - n_shown;

  for (int i = 0; i < n_shown; i++)
    {
      const GantryJobChange *change = &g_array_index (changes, GantryJobChange, i);
      g_autofree char *text = gantry_job_change_word (change, problem->clock);
      gboolean matters = change->late_before != change->late_after;

      gtk_grid_attach (grid, gantry_cell_label_new (problem->jobs[change->job].id, NULL), 0, i, 1,
                       1);
      gtk_grid_attach (grid, gantry_cell_label_new (text, matters ? NULL : "dim-label"), 1, i, 1,
                       1);
    }
  if (n_more > 0)
    {
      g_autofree char *more =
          g_strdup_printf (ngettext ("and %d more", "and %d more", n_more), n_more);

      gtk_grid_attach (grid, gantry_cell_label_new (more, "dim-label"), 0, n_shown, 2, 1);
    }
}

static void
show_comparison (GantryComparePlans *self)
{
  g_autoptr (GantryComparison) comparison =
      gantry_comparison_new (self->left.outcome->plan, self->right.outcome->plan);
  guint n_gains = comparison->gains->len;
  guint n_losses = comparison->losses->len;
  g_autofree char *gains =
      g_strdup_printf (ngettext ("%u job gains with %s", "%u jobs gain with %s", n_gains), n_gains,
                       self->right.name);
  g_autofree char *losses =
      g_strdup_printf (ngettext ("%u job loses with %s", "%u jobs lose with %s", n_losses),
                       n_losses, self->right.name);

  show_measures (self, comparison);
  gtk_label_set_text (self->gains_heading, gains);
  gtk_label_set_text (self->losses_heading, losses);
  show_jobs (self->gains, comparison->gains, comparison->after->problem);
  show_jobs (self->losses, comparison->losses, comparison->after->problem);
}

static char *
word_staleness (const Side *left, const Side *right)
{
  if (left->stale && right->stale)
    return g_strdup (_ ("The data has changed since both plans were kept. They are shown with "
                        "today's data, in the order that they had."));
  if (!left->stale && !right->stale)
    return NULL;
  return g_strdup_printf (_ ("The data has changed since “%s” was kept. It is shown with today's "
                             "data, in the order that it had."),
                          left->stale ? left->name : right->name);
}

static const GantryProject *
get_data (GantryComparePlans *self, const Side *side)
{
  const GantryProject *project = gantry_document_get_project (self->document);
  const GantrySavedPlan *kept =
      side->index != IN_FORCE ? project->kept_plans->pdata[side->index] : NULL;

  return kept != NULL && kept->shop != NULL ? kept->shop : project;
}

/* NULL when both were made for the same data. */
static char *
word_data (GantryComparePlans *self)
{
  g_autoptr (GPtrArray) lines =
      gantry_project_word_differences (get_data (self, &self->left), get_data (self, &self->right));
  int n_more = (int) lines->len - SHOWN_DIFFERENCES;
  GString *text = g_string_new (NULL);

  g_string_printf (text, _ ("How the data of “%s” differs:"), self->right.name);
  for (guint i = 0; i < MIN (lines->len, SHOWN_DIFFERENCES); i++)
    g_string_append_printf (text, "\n• %s", (const char *) lines->pdata[i]);
  if (n_more > 0)
    g_string_append_printf (g_string_append_c (text, '\n'),
                            ngettext ("and %d more", "and %d more", n_more), n_more);
  return g_string_free (text, lines->len == 0);
}

static void
update (GantryComparePlans *self)
{
  load_side (self, &self->left, self->left_choice);
  load_side (self, &self->right, self->right_choice);

  gboolean both = self->left.outcome != NULL && self->right.outcome != NULL;
  g_autofree char *staleness = word_staleness (&self->left, &self->right);
  g_autofree char *data = word_data (self);

  gantry_container_clear (self->measures);
  gantry_container_clear (self->gains);
  gantry_container_clear (self->losses);
  if (both)
    show_comparison (self);
  gantry_label_show (self->data_note, data);
  gantry_label_show (self->stale_note, staleness);
  gtk_widget_set_sensitive (self->left_adopt, self->left.index != IN_FORCE);
  gtk_widget_set_sensitive (self->right_adopt, self->right.index != IN_FORCE);
  gtk_widget_set_sensitive (self->ghost_button, both && self->left.index != self->right.index);
}

static void
on_adopt (GantryComparePlans *self, GtkWidget *button)
{
  gantry_kept_plan_adopt (self->document,
                          button == self->left_adopt ? self->left.index : self->right.index);
  gtk_window_destroy (GTK_WINDOW (self));
}

static void
on_ghost (GantryComparePlans *self)
{
  const Side *top = self->right.index == IN_FORCE ? &self->right : &self->left;
  const Side *ghost = top == &self->left ? &self->right : &self->left;

  g_signal_handlers_disconnect_by_data (self->document, self);
  if (top->index == IN_FORCE)
    gantry_document_set_preview (self->document, NULL, NULL);
  else if (top->outcome->plan->problem == gantry_document_get_problem (self->document))
    gantry_document_set_preview (self->document, top->outcome, top->name);
  else
    gantry_document_toast (self->document,
                           _ ("“%s” has other data. Adopt it to see it in the chart."), top->name);
  gantry_document_set_ghost (self->document, ghost->outcome, ghost->name);
  gantry_document_reveal_plan (self->document);
  gtk_window_destroy (GTK_WINDOW (self));
}

static void
gantry_compare_plans_finalize (GObject *object)
{
  GantryComparePlans *self = GANTRY_COMPARE_PLANS (object);

  g_clear_pointer (&self->left.outcome, gantry_outcome_unref);
  g_clear_pointer (&self->right.outcome, gantry_outcome_unref);
  g_object_unref (self->document);
  G_OBJECT_CLASS (gantry_compare_plans_parent_class)->finalize (object);
}

static void
gantry_compare_plans_class_init (GantryComparePlansClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = gantry_compare_plans_finalize;
  gtk_widget_class_set_template_from_resource (widget_class,
                                               GANTRY_SIDEBAR_UI ("compare-plans-dialog"));
  gtk_widget_class_bind_template_child (widget_class, GantryComparePlans, left_choice);
  gtk_widget_class_bind_template_child (widget_class, GantryComparePlans, right_choice);
  gtk_widget_class_bind_template_child (widget_class, GantryComparePlans, left_adopt);
  gtk_widget_class_bind_template_child (widget_class, GantryComparePlans, right_adopt);
  gtk_widget_class_bind_template_child (widget_class, GantryComparePlans, ghost_button);
  gtk_widget_class_bind_template_child (widget_class, GantryComparePlans, stale_note);
  gtk_widget_class_bind_template_child (widget_class, GantryComparePlans, data_note);
  gtk_widget_class_bind_template_child (widget_class, GantryComparePlans, measures);
  gtk_widget_class_bind_template_child (widget_class, GantryComparePlans, gains_heading);
  gtk_widget_class_bind_template_child (widget_class, GantryComparePlans, losses_heading);
  gtk_widget_class_bind_template_child (widget_class, GantryComparePlans, gains);
  gtk_widget_class_bind_template_child (widget_class, GantryComparePlans, losses);
  gtk_widget_class_bind_template_callback (widget_class, on_adopt);
  gtk_widget_class_bind_template_callback (widget_class, on_ghost);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void
gantry_compare_plans_init (GantryComparePlans *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

void
gantry_kept_plan_compare (GtkWindow *parent, GantryDocument *document, int index)
{
  if (gantry_require_plan (document) == NULL)
    return;

  GantryComparePlans *self =
      g_object_new (gantry_compare_plans_get_type (), "transient-for", parent, NULL);
  const GPtrArray *kept = gantry_document_get_project (document)->kept_plans;
  g_autoptr (GtkStringList) names =
      gtk_string_list_new ((const char *[]){ _ ("Plan in force"), NULL });
  GtkDropDown *choices[] = { self->left_choice, self->right_choice };

  self->document = g_object_ref (document);
  for (guint i = 0; i < kept->len; i++)
    gtk_string_list_append (names, ((const GantrySavedPlan *) g_ptr_array_index (kept, i))->name);
  for (gsize i = 0; i < G_N_ELEMENTS (choices); i++)
    {
      gtk_drop_down_set_model (choices[i], G_LIST_MODEL (names));
      gtk_drop_down_set_selected (choices[i], i == 0 ? 0 : index + 1);
      g_signal_connect_object (choices[i], "notify::selected", G_CALLBACK (update), self,
                               G_CONNECT_SWAPPED);
    }
  g_signal_connect_object (document, "changed", G_CALLBACK (update), self, G_CONNECT_SWAPPED);
  update (self);
  gtk_window_present (GTK_WINDOW (self));
}

void
gantry_compare_plans_present (GtkWindow *parent, GantryDocument *document)
{
  int n_kept = (int) gantry_document_get_project (document)->kept_plans->len;

  if (n_kept == 0)
    gantry_document_toast (document, _ ("Keep a plan first, to have one to compare with."));
  else
    gantry_kept_plan_compare (parent, document, n_kept - 1);
}
