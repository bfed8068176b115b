#include "config.h"

#include "app/editors/grid/completion.h"

#include "app/dialogs.h"
#include "editing/names.h"

#include <glib/gi18n.h>

#define MOST_SHOWN 8

struct _GantryCompletion
{
  GtkWidget parent_instance;

  GtkWidget *popover;
  GtkListBox *list;
  GPtrArray *choices;
  GPtrArray *shown;
  gboolean eager;
};

G_DEFINE_FINAL_TYPE (GantryCompletion, gantry_completion, GTK_TYPE_WIDGET)

gboolean
gantry_completion_dismiss (GantryCompletion *self)
{
  gboolean was_open = gtk_widget_get_visible (self->popover);

  gtk_widget_hide (self->popover);
  return was_open;
}

void
gantry_completion_set_choices (GantryCompletion *self, GPtrArray *choices, gboolean eager)
{
  g_clear_pointer (&self->choices, g_ptr_array_unref);
  self->choices = choices;
  self->eager = eager;
  gantry_completion_dismiss (self);
}

static void
fill_list (GantryCompletion *self)
{
  GtkWidget *row;

  while ((row = gtk_widget_get_first_child (GTK_WIDGET (self->list))) != NULL)
    gtk_list_box_remove (self->list, row);
  for (guint i = 0; i < self->shown->len; i++)
    gtk_list_box_append (self->list,
                         g_object_new (GTK_TYPE_LABEL, "label", g_ptr_array_index (self->shown, i),
                                       "xalign", 0.f, "ellipsize", PANGO_ELLIPSIZE_END,
                                       "max-width-chars", 40, NULL));
}

/* "Lathe 1" may well be a new machine, however alone "Lathe 10" is in beginning so. */
static gboolean
is_obvious (const char *choice, const char *typed)
{
  g_autofree char *whole = gantry_spelling_fold (choice);
  g_autofree char *start = gantry_spelling_fold (typed);

  return *start != '\0' && g_str_has_prefix (whole, start)
         && !g_ascii_isdigit (start[strlen (start) - 1]);
}

void
gantry_completion_narrow (GantryCompletion *self, const char *typed)
{
  if (self->choices == NULL)
    return;

  g_clear_pointer (&self->shown, g_ptr_array_unref);
  self->shown = gantry_names_complete (self->choices, typed, MOST_SHOWN);

  const char *only = self->shown->len == 1 ? g_ptr_array_index (self->shown, 0) : NULL;

  fill_list (self);
  if (only != NULL && self->eager && is_obvious (only, typed))
    gtk_list_box_select_row (self->list, gtk_list_box_get_row_at_index (self->list, 0));
  gtk_widget_set_visible (self->popover, self->shown->len > 0 && g_strcmp0 (only, typed) != 0);
}

static int
get_index (GantryCompletion *self)
{
  GtkListBoxRow *row = gtk_list_box_get_selected_row (self->list);

  return row != NULL ? gtk_list_box_row_get_index (row) : -1;
}

gboolean
gantry_completion_step (GantryCompletion *self, int direction)
{
  if (!gtk_widget_get_visible (self->popover))
    return FALSE;

  /* Between the last choice and the first comes none at all. */
  int n_stops = (int) self->shown->len + 1;
  int index = (get_index (self) + direction + n_stops) % n_stops;

  gtk_list_box_select_row (self->list, gtk_list_box_get_row_at_index (self->list, index));
  return TRUE;
}

const char *
gantry_completion_get_choice (GantryCompletion *self)
{
  if (!gtk_widget_get_visible (self->popover) || get_index (self) < 0)
    return NULL;
  return g_ptr_array_index (self->shown, get_index (self));
}

void
gantry_completion_follow (GantryCompletion *self, graphene_rect_t cell)
{
  gtk_widget_measure (GTK_WIDGET (self), GTK_ORIENTATION_HORIZONTAL, -1, NULL, NULL, NULL, NULL);
  gtk_widget_size_allocate (GTK_WIDGET (self),
                            &(GtkAllocation){ (int) cell.origin.x, (int) cell.origin.y,
                                              (int) cell.size.width, (int) cell.size.height },
                            -1);
}

static void
on_row_activated (GantryCompletion *self, GtkListBoxRow *row)
{
  gtk_list_box_select_row (self->list, row);
  g_signal_emit_by_name (self, "picked");
}

static void
gantry_completion_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  gtk_popover_present (GTK_POPOVER (GANTRY_COMPLETION (widget)->popover));
}

static void
gantry_completion_dispose (GObject *object)
{
  GantryCompletion *self = GANTRY_COMPLETION (object);

  g_clear_pointer (&self->popover, gtk_widget_unparent);
  g_clear_pointer (&self->choices, g_ptr_array_unref);
  g_clear_pointer (&self->shown, g_ptr_array_unref);
  G_OBJECT_CLASS (gantry_completion_parent_class)->dispose (object);
}

static void
gantry_completion_class_init (GantryCompletionClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = gantry_completion_dispose;
  GTK_WIDGET_CLASS (klass)->size_allocate = gantry_completion_size_allocate;
  g_signal_new ("picked", GANTRY_TYPE_COMPLETION, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 0);
}

static void
gantry_completion_init (GantryCompletion *self)
{
  self->list = GTK_LIST_BOX (gtk_list_box_new ());
  self->popover = g_object_new (GTK_TYPE_POPOVER, "child", self->list, "autohide", FALSE,
                                "has-arrow", FALSE, "can-focus", FALSE, "halign", GTK_ALIGN_START,
                                "position", GTK_POS_BOTTOM, NULL);

  gantry_set_accessible_name (self->list, _ ("Choices"));
  gtk_widget_add_css_class (self->popover, "completion");
  gtk_widget_set_parent (self->popover, GTK_WIDGET (self));
  g_signal_connect_swapped (self->list, "row-activated", G_CALLBACK (on_row_activated), self);
}

GtkWidget *
gantry_completion_new (void)
{
  return g_object_new (GANTRY_TYPE_COMPLETION, NULL);
}
