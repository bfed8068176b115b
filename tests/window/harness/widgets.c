/* Finding widgets as a user or a screen reader would. */

#include "window/harness/harness.h"

typedef gboolean (*Match) (GtkWidget *widget, gconstpointer data);

GtkWindow *
test_front_window (void)
{
  GListModel *windows = gtk_window_get_toplevels ();

  for (guint i = g_list_model_get_n_items (windows); i > 0; i--)
    {
      g_autoptr (GtkWindow) window = g_list_model_get_item (windows, i - 1);

      if (gtk_widget_get_mapped (GTK_WIDGET (window)))
        return window;
    }
  return NULL;
}

static GtkWidget *
search (GtkWidget *widget, Match match, gconstpointer data)
{
  if (widget == NULL || !gtk_widget_get_mapped (widget))
    return NULL;
  if (match (widget, data))
    return widget;

  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    {
      GtkWidget *found = search (child, match, data);

      if (found != NULL)
        return found;
    }
  return NULL;
}

static gboolean
is_popover (GtkWidget *widget, gconstpointer data)
{
  return GTK_IS_POPOVER (widget);
}

static gboolean
has_type (GtkWidget *widget, gconstpointer type)
{
  return G_TYPE_CHECK_INSTANCE_TYPE (widget, *(const GType *) type);
}

static gboolean
has_accessible_name (GtkWidget *widget, gconstpointer name)
{
  if (GTK_IS_LABEL (widget)
      || !gtk_test_accessible_has_property (GTK_ACCESSIBLE (widget), GTK_ACCESSIBLE_PROPERTY_LABEL))
    return FALSE;

  g_autofree char *difference = gtk_test_accessible_check_property (
      GTK_ACCESSIBLE (widget), GTK_ACCESSIBLE_PROPERTY_LABEL, name);

  return difference == NULL && !GTK_IS_WINDOW (widget);
}

static gboolean
has_text (GtkWidget *widget, gconstpointer text)
{
  return g_strcmp0 (GTK_IS_LABEL (widget) ? gtk_label_get_text (GTK_LABEL (widget))
                                          : gtk_widget_get_tooltip_text (widget),
                    text)
         == 0;
}

static gboolean
contains_text (GtkWidget *widget, gconstpointer text)
{
  return GTK_IS_LABEL (widget) && *gtk_label_get_text (GTK_LABEL (widget)) != '\0'
         && strstr (gtk_label_get_text (GTK_LABEL (widget)), text) != NULL;
}

static gboolean
is_control (GtkWidget *widget)
{
  return GTK_IS_BUTTON (widget) || GTK_IS_MENU_BUTTON (widget) || ADW_IS_SPLIT_BUTTON (widget)
         || GTK_IS_CHECK_BUTTON (widget) || GTK_IS_DROP_DOWN (widget) || GTK_IS_SWITCH (widget)
         || (GTK_IS_EDITABLE (widget) && !GTK_IS_TEXT (widget));
}

static gboolean
is_button_with_text (GtkWidget *widget, gconstpointer text)
{
  return is_control (widget) && search (widget, has_text, text) != NULL;
}

static gboolean
is_row_with_text (GtkWidget *widget, gconstpointer text)
{
  return GTK_IS_LIST_BOX_ROW (widget) && search (widget, has_text, text) != NULL;
}

static GtkWidget *
lookup_in (GtkWidget *root, const char *name)
{
  GtkWidget *found = search (root, has_accessible_name, name);

  if (found == NULL)
    found = search (root, is_button_with_text, name);
  if (found == NULL)
    found = search (root, is_row_with_text, name);
  return found != NULL ? found : search (root, has_text, name);
}

GtkWidget *
test_lookup (const char *name)
{
  GtkWidget *window = GTK_WIDGET (test_front_window ());
  GtkWidget *found = lookup_in (search (window, is_popover, NULL), name);

  return found != NULL ? found : lookup_in (window, name);
}

GtkWidget *
test_find (const char *name)
{
  gint64 began = g_get_monotonic_time ();
  GtkWidget *found;

  while ((found = test_lookup (name)) == NULL)
    test_wait_a_moment (began, name);
  return found;
}

GtkWidget *
test_find_type (GType type)
{
  gint64 began = g_get_monotonic_time ();
  GtkWidget *found;

  while ((found = search (GTK_WIDGET (test_front_window ()), has_type, &type)) == NULL)
    test_wait_a_moment (began, g_type_name (type));
  return found;
}

gboolean
test_shows (const char *text)
{
  return search (GTK_WIDGET (test_front_window ()), contains_text, text) != NULL;
}

/* The parts of a control, and the window's own buttons, are the toolkit's to name. */
static gboolean
is_part_of_control (GtkWidget *widget)
{
  for (GtkWidget *parent = gtk_widget_get_parent (widget);
       parent != NULL && !GTK_IS_NATIVE (parent); parent = gtk_widget_get_parent (parent))
    if (is_control (parent) || GTK_IS_WINDOW_CONTROLS (parent))
      return TRUE;
  return FALSE;
}

static gboolean
is_nameless_control (GtkWidget *widget, gconstpointer data)
{
  GtkAccessible *accessible = GTK_ACCESSIBLE (widget);

  return is_control (widget) && !is_part_of_control (widget)
         && !gtk_test_accessible_has_property (accessible, GTK_ACCESSIBLE_PROPERTY_LABEL)
         && !gtk_test_accessible_has_relation (accessible, GTK_ACCESSIBLE_RELATION_LABELLED_BY)
         && (GTK_IS_DROP_DOWN (widget) || search (widget, contains_text, "") == NULL);
}

void
test_assert_controls_named (void)
{
  GtkWidget *nameless = search (GTK_WIDGET (test_front_window ()), is_nameless_control, NULL);

  if (nameless != NULL)
    g_error ("A %s in a %s has no accessible name. Its tooltip is: %s",
             G_OBJECT_TYPE_NAME (nameless), G_OBJECT_TYPE_NAME (gtk_widget_get_parent (nameless)),
             gtk_widget_get_tooltip_text (nameless));
}
