/* Bad and doubtful data, missed pins, and jobs that are late or at risk, each leading to its place.
 *
 * The list's model holds only blanks, one for each alert. A new plan then rewrites the rows that
 * exist instead of replacing them, which is quick and keeps the focus and the scroll position. */

#include "config.h"

#include <glib/gi18n.h>

#include "app/sidebar/parts.h"
#include "planner/alerts.h"

struct _GantryProblemsSection
{
  GtkBox parent_instance;
  GantryDocument *document;
  GArray *alerts;
  GHashTable *bound; /* The GtkListItem that show an alert. */
  int current;       /* The alert last led to, or -1. */

  GtkLabel *heading;
  GtkWidget *list;
  GtkStringList *blanks;
};

G_DEFINE_FINAL_TYPE (GantryProblemsSection, gantry_problems_section, GTK_TYPE_BOX)

static const GantryPlan *
shown_plan (GantryProblemsSection *self)
{
  const GantryOutcome *shown = gantry_document_get_shown (self->document);

  return shown != NULL ? shown->plan : NULL;
}

static GantryAlertSources
get_sources (GantryProblemsSection *self)
{
  return (GantryAlertSources){ gantry_document_get_faults (self->document), shown_plan (self),
                               gantry_document_get_doubts (self->document),
                               gantry_document_get_risk (self->document) };
}

/* NULL unless the alert is a doubt. */
static const GantryDoubt *
get_doubt (GantryProblemsSection *self, GantryAlert alert)
{
  return alert.kind == GANTRY_ALERT_DOUBT ? &g_array_index (
             gantry_document_get_doubts (self->document), GantryDoubt, alert.index)
                                          : NULL;
}

static void
on_fix (GtkWidget *button, GtkListItem *item)
{
  GantryProblemsSection *self = GANTRY_PROBLEMS_SECTION (
      gtk_widget_get_ancestor (button, gantry_problems_section_get_type ()));
  const GantryDoubt *doubt = get_doubt (
      self, g_array_index (self->alerts, GantryAlert, gtk_list_item_get_position (item)));
  g_autofree char *label = g_strdup (doubt->fix);
  GantryProject *project = gantry_document_begin_edit (self->document);

  gantry_project_fix_doubt (project, doubt);
  gantry_document_commit (self->document, project, label);
}

/* Few rows ever have a fix, so the button is made when one does. */
static void
show_fix (GtkListItem *item, GtkWidget *texts, const char *fix)
{
  GtkWidget *button = gtk_widget_get_next_sibling (gtk_widget_get_first_child (texts));

  if (button == NULL && fix != NULL)
    {
      button = g_object_new (GTK_TYPE_BUTTON, "child", gantry_cell_label_new (NULL, NULL), "halign",
                             GTK_ALIGN_START, NULL);
      gtk_widget_add_css_class (button, "compact");
      g_signal_connect (button, "clicked", G_CALLBACK (on_fix), item);
      gtk_box_append (GTK_BOX (texts), button);
    }
  if (button == NULL)
    return;
  gtk_widget_set_visible (button, fix != NULL);
  gtk_label_set_text (GTK_LABEL (gtk_button_get_child (GTK_BUTTON (button))), fix);
  gantry_set_accessible_name (button, fix != NULL ? fix : "");
}

static void
fill_row (GantryProblemsSection *self, GtkListItem *item)
{
  static const char *const icons[] = {
    [GANTRY_ALERT_FAULT] = "dialog-error-symbolic",
    [GANTRY_ALERT_CONFLICT] = "view-pin-symbolic",
    [GANTRY_ALERT_LATE] = "dialog-warning-symbolic",
    [GANTRY_ALERT_DOUBT] = "dialog-question-symbolic",
    [GANTRY_ALERT_AT_RISK] = "dialog-warning-symbolic",
  };
  guint position = gtk_list_item_get_position (item);

  if (position >= self->alerts->len)
    return;

  GantryAlert alert = g_array_index (self->alerts, GantryAlert, position);
  GtkWidget *row = gtk_list_item_get_child (item);
  GtkWidget *icon = gtk_widget_get_first_child (row);
  GtkWidget *line = gtk_widget_get_last_child (row);
  GtkWidget *texts = gtk_widget_get_next_sibling (icon);
  gboolean late = alert.kind >= GANTRY_ALERT_LATE;
  g_autofree char *text = gantry_alert_word (alert, get_sources (self));

  if (g_strcmp0 (icons[alert.kind], gtk_image_get_icon_name (GTK_IMAGE (icon))) != 0)
    gtk_image_set_from_icon_name (GTK_IMAGE (icon), icons[alert.kind]);
  gantry_set_style (icon, "warning",
                    alert.kind == GANTRY_ALERT_DOUBT || alert.kind == GANTRY_ALERT_AT_RISK);
  gantry_label_show (GTK_LABEL (gtk_widget_get_first_child (texts)), late ? NULL : text);
  gtk_widget_set_visible (texts, !late);
  show_fix (item, texts, get_doubt (self, alert) != NULL ? get_doubt (self, alert)->fix : NULL);
  gtk_inscription_set_text (GTK_INSCRIPTION (line), late ? text : NULL);
  gtk_widget_set_visible (line, late);
  gantry_set_accessible_name (row, text);
}

/* A fault wraps in a label. A late job takes one line, in a widget that never measures its text:
 * the list holds 200 rows ready, and each new plan rewrites them all. */
static void
setup_row (GantryProblemsSection *self, GtkListItem *item)
{
  GtkBox *row = GTK_BOX (gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 8));
  GtkBox *texts = GTK_BOX (gtk_box_new (GTK_ORIENTATION_VERTICAL, 3));

  gtk_box_append (row, g_object_new (GTK_TYPE_IMAGE, "accessible-role",
                                     GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL));
  gtk_box_append (texts, gantry_wrapped_label_new (NULL, NULL));
  gtk_box_append (row, GTK_WIDGET (texts));
  gtk_box_append (row, g_object_new (GTK_TYPE_INSCRIPTION, "hexpand", TRUE, "text-overflow",
                                     GTK_INSCRIPTION_OVERFLOW_ELLIPSIZE_END, NULL));
  gtk_list_item_set_child (item, GTK_WIDGET (row));
}

static void
bind_row (GantryProblemsSection *self, GtkListItem *item)
{
  g_hash_table_add (self->bound, item);
  fill_row (self, item);
}

static void
unbind_row (GantryProblemsSection *self, GtkListItem *item)
{
  g_hash_table_remove (self->bound, item);
}

static void
lead_to (GantryProblemsSection *self, guint position)
{
  GantryAlert alert = g_array_index (self->alerts, GantryAlert, position);
  GantryDocument *document = self->document;

  self->current = (int) position;
  if (alert.kind == GANTRY_ALERT_FAULT)
    {
      gantry_document_reveal_row (document, &g_array_index (gantry_document_get_faults (document),
                                                            GantryFault, alert.index));
      return;
    }

  if (alert.kind == GANTRY_ALERT_DOUBT)
    {
      gantry_document_reveal_row (document, &get_doubt (self, alert)->place);
      return;
    }

  if (alert.kind == GANTRY_ALERT_CONFLICT)
    gantry_document_select_operation (document,
                                      shown_plan (self)->conflicts[alert.index].operation);
  else
    gantry_document_select_planned_job (document, alert.index);
  gantry_document_reveal_plan (document);
}

void
gantry_problems_section_step (GantryProblemsSection *self, int direction)
{
  int n = (int) self->alerts->len;

  if (n == 0)
    {
      gantry_document_toast (self->document, _ ("There are no problems."));
      return;
    }

  guint next = (MAX (self->current, direction < 0 ? 0 : -1) + direction + n) % n;

  gtk_widget_activate_action (self->list, "list.scroll-to-item", "u", next);
  lead_to (self, next);
}

static void
resize_model (GtkStringList *blanks, guint n)
{
  guint old = g_list_model_get_n_items (G_LIST_MODEL (blanks));
  g_autofree const char **added = g_new0 (const char *, MAX (n, old) - old + 1);

  for (guint i = old; i < n; i++)
    added[i - old] = "";
  gtk_string_list_splice (blanks, MIN (n, old), old - MIN (n, old), added);
}

/* A scrolled window measures its rows as if none wrapped, and would cut off a fix's button. */
static void
reserve_height (GantryProblemsSection *self)
{
  GtkScrolledWindow *scroller = GTK_SCROLLED_WINDOW (gtk_widget_get_parent (self->list));
  int most = gtk_scrolled_window_get_max_content_height (scroller), height = 0;

  for (guint i = 0; i < self->alerts->len && height < most; i++)
    height += g_array_index (self->alerts, GantryAlert, i).kind >= GANTRY_ALERT_LATE ? most / 7
                                                                                     : most / 2;
  gtk_scrolled_window_set_min_content_height (scroller, MIN (height, most));
}

static void
update (GantryProblemsSection *self)
{
  GHashTableIter iter;
  gpointer item;

  g_clear_pointer (&self->alerts, g_array_unref);
  self->alerts = gantry_alerts_find (get_sources (self));
  self->current = -1;
  resize_model (self->blanks, self->alerts->len);
  reserve_height (self);

  g_hash_table_iter_init (&iter, self->bound);
  while (g_hash_table_iter_next (&iter, &item, NULL))
    fill_row (self, item);

  guint n = self->alerts->len;
  g_autofree char *heading = g_strdup_printf (ngettext ("%u problem", "%u problems", n), n);

  gtk_label_set_text (self->heading, heading);
  gtk_widget_set_visible (GTK_WIDGET (self), n > 0);
}

static void
gantry_problems_section_finalize (GObject *object)
{
  GantryProblemsSection *self = GANTRY_PROBLEMS_SECTION (object);

  g_array_unref (self->alerts);
  g_hash_table_unref (self->bound);
  g_object_unref (self->document);
  G_OBJECT_CLASS (gantry_problems_section_parent_class)->finalize (object);
}

static void
gantry_problems_section_class_init (GantryProblemsSectionClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = gantry_problems_section_finalize;
  gtk_widget_class_set_template_from_resource (widget_class,
                                               GANTRY_SIDEBAR_UI ("sidebar-problems"));
  gtk_widget_class_bind_template_child (widget_class, GantryProblemsSection, heading);
  gtk_widget_class_bind_template_child (widget_class, GantryProblemsSection, list);
  gtk_widget_class_bind_template_child (widget_class, GantryProblemsSection, blanks);
  gtk_widget_class_bind_template_callback (widget_class, setup_row);
  gtk_widget_class_bind_template_callback (widget_class, bind_row);
  gtk_widget_class_bind_template_callback (widget_class, unbind_row);
  gtk_widget_class_bind_template_callback (widget_class, lead_to);
}

static void
gantry_problems_section_init (GantryProblemsSection *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->bound = g_hash_table_new (NULL, NULL);
}

GtkWidget *
gantry_problems_section_new (GantryDocument *document)
{
  GantryProblemsSection *self = g_object_new (gantry_problems_section_get_type (), NULL);

  self->document = g_object_ref (document);
  g_signal_connect_object (document, "plan-changed", G_CALLBACK (update), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (document, "risk-changed", G_CALLBACK (update), self, G_CONNECT_SWAPPED);
  update (self);
  return GTK_WIDGET (self);
}
