/* The shop as a whole: its time, its bottleneck, and the errands of a working day. */

#include "config.h"

#include <glib/gi18n.h>

#include "app/sidebar/parts.h"
#include "model/wording.h"
#include "planner/load.h"

struct _GantryShopSection
{
  GtkBox parent_instance;
  GantryDocument *document;

  GtkLabel *heading;
  GtkBox *rows;
  GtkWidget *bottleneck;
  GtkWidget *roll;
};

G_DEFINE_FINAL_TYPE (GantryShopSection, gantry_shop_section, GTK_TYPE_BOX)

static void
show_bottleneck (GantryShopSection *self, const GantryPlan *plan)
{
  g_autoptr (GantryLoad) load = gantry_load_new (plan, GANTRY_LOAD_BY_WEEK);

  gtk_widget_set_visible (self->bottleneck,
                          load->bottleneck >= 0
                              && plan->problem->n_machines + plan->problem->n_resources > 1);
  if (load->bottleneck < 0)
    return;

  const GantryLoadRow *row = &load->rows[load->bottleneck];
  /* Translators: a machine, and the share of its working hours that the plan takes. */
  g_autofree char *text = g_strdup_printf (row->resource >= 0 ? _ ("Busiest: %s, %.0f%%")
                                                              : _ ("Busiest machine: %s, %.0f%%"),
                                           row->name, 100 * gantry_load_cell_use (&row->total));

  gantry_link_row_set_text (self->bottleneck, text);
}

static void
update (GantryShopSection *self)
{
  const GantryOutcome *shown = gantry_document_get_shown (self->document);
  const GantryClock *clock = gantry_document_get_clock (self->document);
  gboolean dated = gantry_clock_is_dated (clock);
  g_autofree char *now = gantry_time_word (clock, 0);
  /* Translators: %s is the date and time that the project stands at. */
  g_autofree char *heading = g_strdup_printf (_ ("The shop on %s"), now);

  gtk_widget_set_visible (GTK_WIDGET (self), shown != NULL);
  gtk_widget_set_visible (self->roll, dated);
  gtk_label_set_text (self->heading, dated ? heading : _ ("The shop"));
  if (shown != NULL)
    show_bottleneck (self, shown->plan);
}

static GtkWidget *
add_row (GantryShopSection *self, const char *text, const char *action)
{
  GtkWidget *row = gantry_link_row_new (text);

  gtk_actionable_set_detailed_action_name (GTK_ACTIONABLE (row), action);
  gtk_box_append (self->rows, row);
  return row;
}

static void
gantry_shop_section_finalize (GObject *object)
{
  g_object_unref (GANTRY_SHOP_SECTION (object)->document);
  G_OBJECT_CLASS (gantry_shop_section_parent_class)->finalize (object);
}

static void
gantry_shop_section_class_init (GantryShopSectionClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = gantry_shop_section_finalize;
  gtk_widget_class_set_template_from_resource (widget_class, GANTRY_SIDEBAR_UI ("sidebar-shop"));
  gtk_widget_class_bind_template_child (widget_class, GantryShopSection, heading);
  gtk_widget_class_bind_template_child (widget_class, GantryShopSection, rows);
}

static void
gantry_shop_section_init (GantryShopSection *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->bottleneck = add_row (self, "", "win.view::load");
  add_row (self, _ ("Promise a delivery date"), "win.promise");
  add_row (self, _ ("Add downtime or overtime"), "win.downtime");
  self->roll = add_row (self, _ ("Roll forward to a later time"), "win.roll-forward");
}

GtkWidget *
gantry_shop_section_new (GantryDocument *document)
{
  GantryShopSection *self = g_object_new (gantry_shop_section_get_type (), NULL);

  self->document = g_object_ref (document);
  g_signal_connect_object (document, "plan-changed", G_CALLBACK (update), self, G_CONNECT_SWAPPED);
  update (self);
  return GTK_WIDGET (self);
}
