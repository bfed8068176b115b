#include "config.h"

#include "app/sidebar/sidebar.h"

#include <glib/gi18n.h>

#include "app/sidebar/parts.h"

struct _GantrySidebar
{
  AdwBin parent_instance;
  GtkWidget *problems;
};

G_DEFINE_FINAL_TYPE (GantrySidebar, gantry_sidebar, ADW_TYPE_BIN)

static void
gantry_sidebar_class_init (GantrySidebarClass *klass)
{
  gtk_widget_class_set_accessible_role (GTK_WIDGET_CLASS (klass), GTK_ACCESSIBLE_ROLE_GROUP);
}

static void
gantry_sidebar_init (GantrySidebar *self)
{
  gtk_widget_add_css_class (GTK_WIDGET (self), "plan-sidebar");
  g_object_set_data (G_OBJECT (self), GANTRY_HELP_PAGE, "working-day");
  gtk_widget_set_hexpand (GTK_WIDGET (self), FALSE);
  gantry_set_accessible_name (self, _ ("About the plan"));
}

static GtkSizeRequestMode
get_column_mode (GtkWidget *column)
{
  return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void
measure_column (GtkWidget *column, GtkOrientation orientation, int for_size, int *minimum,
                int *natural, int *minimum_baseline, int *natural_baseline)
{
  gtk_widget_measure (gtk_widget_get_first_child (column), orientation,
                      orientation == GTK_ORIENTATION_VERTICAL ? for_size : -1, minimum, natural,
                      NULL, NULL);
}

static void
allocate_column (GtkWidget *column, int width, int height, int baseline)
{
  gtk_widget_allocate (gtk_widget_get_first_child (column), width, height, -1, NULL);
}

/* A viewport asks how wide its child must be for a given height, and each label that wraps answers
 * by bisection, which takes longer than all else in a frame. A column that scrolls has no given
 * height, so this one leaves it out of the question. */
static GtkWidget *
new_column (GtkBox *sections)
{
  GtkWidget *column = g_object_new (ADW_TYPE_BIN, "child", sections, NULL);

  gtk_widget_set_layout_manager (
      column, gtk_custom_layout_new (get_column_mode, measure_column, allocate_column));
  return column;
}

GtkWidget *
gantry_sidebar_new (GantryDocument *document)
{
  GantrySidebar *self = g_object_new (GANTRY_TYPE_SIDEBAR, NULL);
  GtkBox *sections = GTK_BOX (gtk_box_new (GTK_ORIENTATION_VERTICAL, 0));

  /* The job comes below the problems, so that choosing one does not move the list. */
  self->problems = gantry_problems_section_new (document);
  gtk_box_append (sections, gantry_summary_section_new (document));
  gtk_box_append (sections, self->problems);
  gtk_box_append (sections, gantry_job_section_new (document));
  gtk_box_append (sections, gantry_remedies_section_new (document));
  gtk_box_append (sections, gantry_shop_section_new (document));
  gtk_box_append (sections, gantry_plans_section_new (document));

  GtkWidget *viewport = g_object_new (GTK_TYPE_VIEWPORT, "scroll-to-focus", TRUE, "vscroll-policy",
                                      GTK_SCROLL_NATURAL, "child", new_column (sections), NULL);

  adw_bin_set_child (ADW_BIN (self), g_object_new (GTK_TYPE_SCROLLED_WINDOW, "hscrollbar-policy",
                                                   GTK_POLICY_NEVER, "child", viewport, NULL));
  return GTK_WIDGET (self);
}

void
gantry_sidebar_step_problem (GtkWidget *sidebar, int direction)
{
  gantry_problems_section_step (GANTRY_PROBLEMS_SECTION (GANTRY_SIDEBAR (sidebar)->problems),
                                direction);
}
