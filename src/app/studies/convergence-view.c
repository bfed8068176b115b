/* The Convergence view: the run in progress, or the one that made the plan, over earlier runs. */

#include "config.h"

#include <glib/gi18n.h>

#include "app/dialogs.h"
#include "app/studies/plot-area.h"
#include "app/studies/studies.h"
#include "chart/convergence-chart.h"
#include "planner/kept-plans.h"

#define KEY_STEPS 40 /* Presses of an arrow key that cross the plot. */

G_DECLARE_FINAL_TYPE (GantryConvergencePlot, gantry_convergence_plot, GANTRY, CONVERGENCE_PLOT,
                      GantryPlotArea)

struct _GantryConvergencePlot
{
  GantryPlotArea parent_instance;

  GantryDocument *document;
  GantryConvergenceChart *chart;
  gboolean has_cursor;
  graphene_point_t cursor;
};

G_DEFINE_FINAL_TYPE (GantryConvergencePlot, gantry_convergence_plot, GANTRY_TYPE_PLOT_AREA)

static void
describe_cursor (GantryConvergencePlot *self)
{
  g_autofree char *figures =
      self->has_cursor ? gantry_convergence_chart_describe (self->chart, self->cursor.x) : NULL;

  gantry_plot_area_show_note (GANTRY_PLOT_AREA (self), figures, &self->cursor);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                  figures != NULL ? figures : "", -1);
}

static void
gantry_convergence_plot_point (GantryPlotArea *area, const graphene_point_t *point)
{
  GantryConvergencePlot *self = GANTRY_CONVERGENCE_PLOT (area);

  self->has_cursor = point != NULL;
  if (point != NULL)
    self->cursor = *point;
  describe_cursor (self);
}

static void
gantry_convergence_plot_draw (GantryPlotArea *area, cairo_t *cr, const GantryTheme *theme,
                              int width, int height)
{
  GantryConvergencePlot *self = GANTRY_CONVERGENCE_PLOT (area);
  double x = self->cursor.x;

  gantry_convergence_chart_draw (self->chart, cr, theme, width, height,
                                 self->has_cursor ? &x : NULL);
}

static gboolean
step_cursor (GtkWidget *widget, GVariant *direction, gpointer data)
{
  GantryConvergencePlot *self = GANTRY_CONVERGENCE_PLOT (widget);
  int width = gtk_widget_get_width (widget);
  int x = self->has_cursor
              ? (int) self->cursor.x + g_variant_get_int32 (direction) * width / KEY_STEPS
              : width / 2;

  gantry_convergence_plot_point (
      GANTRY_PLOT_AREA (self),
      &GRAPHENE_POINT_INIT (CLAMP (x, 0, width), gtk_widget_get_height (widget) / 4.f));
  return TRUE;
}

static GantryConvergenceChart *
new_chart (GantryDocument *document)
{
  const GantryProject *project = gantry_document_get_project (document);
  const GantryTrace *latest = gantry_document_get_trace (document);
  GantryTrace *of_plan = project->plan != NULL ? project->plan->trace : NULL;
  gboolean live = latest != of_plan;
  g_autoptr (GPtrArray) earlier = g_ptr_array_new ();
  gboolean same_data =
      !live || project->plan == NULL
      || !gantry_saved_plan_is_stale (project->plan, gantry_document_get_problem (document));

  if (same_data)
    g_ptr_array_extend (earlier, project->traces, NULL, NULL);
  if (live && same_data && of_plan != NULL)
    g_ptr_array_add (earlier, of_plan);
  return gantry_convergence_chart_new (
      latest, earlier, live ? gantry_document_get_outcome (document)->origin.seconds : 0,
      gantry_document_get_clock (document));
}

static void
update (GantryConvergencePlot *self)
{
  GtkWidget *pages = gtk_widget_get_parent (GTK_WIDGET (self));

  if (!gtk_widget_get_mapped (pages))
    return;

  /* Only a chart that has been drawn can be read, so the note of the last one stays meanwhile. */
  if (self->chart != NULL)
    describe_cursor (self);
  g_clear_pointer (&self->chart, gantry_convergence_chart_free);
  self->chart = new_chart (self->document);
  gtk_stack_set_visible_child_name (
      GTK_STACK (pages), gantry_convergence_chart_is_empty (self->chart) ? "empty" : "plot");
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
gantry_convergence_plot_finalize (GObject *object)
{
  GantryConvergencePlot *self = GANTRY_CONVERGENCE_PLOT (object);

  g_clear_pointer (&self->chart, gantry_convergence_chart_free);
  g_object_unref (self->document);
  G_OBJECT_CLASS (gantry_convergence_plot_parent_class)->finalize (object);
}

static void
gantry_convergence_plot_class_init (GantryConvergencePlotClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = gantry_convergence_plot_finalize;
  GANTRY_PLOT_AREA_CLASS (klass)->draw = gantry_convergence_plot_draw;
  GANTRY_PLOT_AREA_CLASS (klass)->point = gantry_convergence_plot_point;
  gtk_widget_class_add_binding (GTK_WIDGET_CLASS (klass), GDK_KEY_Left, 0, step_cursor, "i", -1);
  gtk_widget_class_add_binding (GTK_WIDGET_CLASS (klass), GDK_KEY_Right, 0, step_cursor, "i", 1);
}

static void
gantry_convergence_plot_init (GantryConvergencePlot *self)
{
  gantry_set_accessible_name (self, _ ("Convergence plot"));
}

static GtkWidget *
new_empty_page (void)
{
  return g_object_new (
      ADW_TYPE_STATUS_PAGE, "title", _ ("No Search Yet"), "description",
      _ ("Press Plan, and watch here how the plan improves with time and how it compares with "
         "earlier runs"),
      "css-classes", (const char *[]){ "compact", "view", NULL }, NULL);
}

GtkWidget *
gantry_convergence_view_new (GantryDocument *document)
{
  GantryConvergencePlot *plot = g_object_new (gantry_convergence_plot_get_type (), NULL);
  GtkWidget *pages = gtk_stack_new ();

  plot->document = g_object_ref (document);
  gtk_stack_add_named (GTK_STACK (pages), new_empty_page (), "empty");
  gtk_stack_add_named (GTK_STACK (pages), GTK_WIDGET (plot), "plot");
  g_signal_connect_object (pages, "map", G_CALLBACK (update), plot, G_CONNECT_SWAPPED);
  g_signal_connect_object (document, "changed", G_CALLBACK (update), plot, G_CONNECT_SWAPPED);
  g_signal_connect_object (document, "progress", G_CALLBACK (update), plot, G_CONNECT_SWAPPED);
  return pages;
}
