/* The plan in a few lines, with what changed since the one before. */

#include "config.h"

#include <glib/gi18n.h>

#include "app/sidebar/parts.h"
#include "planner/summary.h"

struct _GantrySummarySection
{
  GtkBox parent_instance;
  GantryDocument *document;

  GtkLabel *status;
  GtkBox *lines;
  GtkLabel *hint;
  GtkLabel *conflicts;
  GtkLabel *moved;
  GtkLabel *quality;
  GtkWidget *improve_button;
};

G_DEFINE_FINAL_TYPE (GantrySummarySection, gantry_summary_section, GTK_TYPE_BOX)

static void
add_line (GantrySummarySection *self, const GantrySummaryLine *line, gboolean headline)
{
  GtkWidget *row = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 6);
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "label", line->text, "xalign", 0.0, "wrap", TRUE,
                                   "hexpand", TRUE, NULL);

  gantry_set_style (label, "title-3", headline);
  if (line->objective != GANTRY_OBJECTIVE_NONE)
    gtk_widget_set_tooltip_text (label, gantry_objective_get_description (line->objective));
  gtk_box_append (GTK_BOX (row), label);
  if (line->change != NULL)
    gtk_box_append (GTK_BOX (row), gantry_change_label_new (line->change, line->trend));
  gtk_box_append (self->lines, row);
}

static void
show_no_plan (GantrySummarySection *self)
{
  const GantryProblem *problem = gantry_document_get_problem (self->document);
  GantrySummaryLine headline = { GANTRY_OBJECTIVE_NONE, _ ("No plan yet") };

  add_line (self, &headline, TRUE);
  if (problem == NULL)
    gantry_label_show (self->hint, _ ("Correct the problems below, and the shop can be planned."));
  else if (problem->n_jobs == 0)
    gantry_label_show (self->hint, _ ("Add machines, routings and jobs, or import a spreadsheet."));
  else
    gantry_label_show (self->hint, _ ("Press Plan to see what runs when."));
}

/* A preview is set against the plan in force, and that against the one before it. */
static GantryComparison *
compare_with_earlier (GantryDocument *document, const GantryOutcome *shown)
{
  const GantryOutcome *earlier = gantry_document_get_preview (document) != NULL
                                     ? gantry_document_get_outcome (document)
                                     : gantry_document_get_previous (document);

  return earlier != NULL ? gantry_comparison_new (earlier->plan, shown->plan) : NULL;
}

static void
show_plan (GantrySummarySection *self, const GantryOutcome *shown)
{
  g_autoptr (GantryComparison) change = compare_with_earlier (self->document, shown);
  g_autoptr (GantrySummary) summary = gantry_summary_new (shown, change);
  int n_held = shown->plan->problem->n_held;
  g_autofree char *held =
      g_strdup_printf (ngettext ("%d job on hold", "%d jobs on hold", n_held), n_held);

  for (int i = 0; i < summary->n_lines; i++)
    add_line (self, &summary->lines[i], i == 0);
  if (n_held > 0)
    add_line (self, &(GantrySummaryLine){ GANTRY_OBJECTIVE_NONE, held }, FALSE);
  gantry_label_show (self->conflicts, summary->conflicts);
  gantry_label_show (self->hint, summary->scratch_gain);
  gantry_label_show (self->moved, summary->moved);
  gantry_label_show (self->quality, summary->quality);
}

static void
update_status (GantrySummarySection *self)
{
  GantryDocument *document = self->document;
  const GantryOutcome *outcome = gantry_document_get_outcome (document);
  gboolean previewing = gantry_document_get_preview (document) != NULL;
  gboolean running = gantry_document_is_running (document);
  gboolean stale = outcome != NULL && gantry_document_is_out_of_date (document);

  if (previewing)
    gtk_label_set_text (self->status, gantry_document_get_preview_name (document));
  else if (running)
    gtk_label_set_text (self->status, _ ("Planning: best so far"));
  else
    gtk_label_set_text (self->status, stale ? _ ("Plan is out of date") : _ ("Plan"));
  gantry_set_style (self->status, "warning", stale && !running && !previewing);
  gtk_widget_set_visible (self->improve_button,
                          outcome != NULL && !outcome->origin.optimal && !stale && !previewing);
}

static void
update (GantrySummarySection *self)
{
  const GantryOutcome *shown = gantry_document_get_shown (self->document);
  GtkLabel *notes[] = { self->hint, self->conflicts, self->moved, self->quality };

  gantry_container_clear (self->lines);
  for (gsize i = 0; i < G_N_ELEMENTS (notes); i++)
    gantry_label_show (notes[i], NULL);
  if (shown != NULL)
    show_plan (self, shown);
  else
    show_no_plan (self);
  update_status (self);
}

static void
gantry_summary_section_finalize (GObject *object)
{
  GantrySummarySection *self = GANTRY_SUMMARY_SECTION (object);

  g_object_unref (self->document);
  G_OBJECT_CLASS (gantry_summary_section_parent_class)->finalize (object);
}

static void
gantry_summary_section_class_init (GantrySummarySectionClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = gantry_summary_section_finalize;
  gtk_widget_class_set_template_from_resource (widget_class, GANTRY_SIDEBAR_UI ("sidebar-summary"));
  gtk_widget_class_bind_template_child (widget_class, GantrySummarySection, status);
  gtk_widget_class_bind_template_child (widget_class, GantrySummarySection, lines);
  gtk_widget_class_bind_template_child (widget_class, GantrySummarySection, hint);
  gtk_widget_class_bind_template_child (widget_class, GantrySummarySection, conflicts);
  gtk_widget_class_bind_template_child (widget_class, GantrySummarySection, moved);
  gtk_widget_class_bind_template_child (widget_class, GantrySummarySection, quality);
  gtk_widget_class_bind_template_child (widget_class, GantrySummarySection, improve_button);
}

static void
gantry_summary_section_init (GantrySummarySection *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

GtkWidget *
gantry_summary_section_new (GantryDocument *document)
{
  GantrySummarySection *self = g_object_new (gantry_summary_section_get_type (), NULL);

  self->document = g_object_ref (document);
  g_signal_connect_object (document, "plan-changed", G_CALLBACK (update), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (document, "notify::running", G_CALLBACK (update_status), self,
                           G_CONNECT_SWAPPED);
  update (self);
  return GTK_WIDGET (self);
}
