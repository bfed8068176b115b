#include "config.h"

#include "app/sidebar/parts.h"

#include <glib/gi18n.h>

const GantryOutcome *
gantry_require_plan (GantryDocument *document)
{
  const GantryOutcome *outcome = gantry_document_get_outcome (document);

  if (gantry_document_get_problem (document) == NULL)
    gantry_document_toast (document, _ ("Correct the problems in the data first."));
  else if (outcome == NULL)
    gantry_document_toast (document, _ ("There is no plan yet. Press Plan first."));
  return outcome;
}

GtkWidget *
gantry_cell_label_new (const char *text, const char *style)
{
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "ellipsize",
                                   PANGO_ELLIPSIZE_END, NULL);

  if (style != NULL)
    gtk_widget_add_css_class (label, style);
  return label;
}

GtkWidget *
gantry_wrapped_label_new (const char *text, const char *style)
{
  GtkWidget *label = gantry_cell_label_new (text, style);

  g_object_set (label, "ellipsize", PANGO_ELLIPSIZE_NONE, "wrap", TRUE, "wrap-mode",
                PANGO_WRAP_WORD_CHAR, NULL);
  return label;
}

GtkWidget *
gantry_link_row_new (const char *text)
{
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 6);
  GtkWidget *label = gantry_cell_label_new (NULL, NULL);
  GtkWidget *arrow = gtk_image_new_from_icon_name ("go-next-symbolic");
  GtkWidget *row = g_object_new (GTK_TYPE_BUTTON, "child", box, "has-frame", FALSE, NULL);

  gtk_widget_set_hexpand (label, TRUE);
  gtk_widget_add_css_class (arrow, "dim-label");
  gtk_box_append (GTK_BOX (box), label);
  gtk_box_append (GTK_BOX (box), arrow);
  gantry_link_row_set_text (row, text);
  return row;
}

void
gantry_link_row_set_text (GtkWidget *row, const char *text)
{
  GtkWidget *label = gtk_widget_get_first_child (gtk_button_get_child (GTK_BUTTON (row)));

  gtk_label_set_text (GTK_LABEL (label), text);
  gantry_set_accessible_name (row, text);
}

GtkWidget *
gantry_change_label_new (const char *text, GantryTrend trend)
{
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "label", text, "halign", GTK_ALIGN_END, "valign",
                                   GTK_ALIGN_CENTER, NULL);

  gtk_widget_add_css_class (label, "change");
  gtk_widget_add_css_class (label, trend == GANTRY_TREND_BETTER ? "success" : "error");
  gtk_widget_set_tooltip_text (label, trend == GANTRY_TREND_BETTER ? _ ("Better") : _ ("Worse"));
  return label;
}

void
gantry_container_clear (gpointer container)
{
  GtkWidget *child;

  while ((child = gtk_widget_get_first_child (container)) != NULL)
    if (GTK_IS_GRID (container))
      gtk_grid_remove (container, child);
    else
      gtk_box_remove (container, child);
}
