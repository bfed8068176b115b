#include "config.h"

#include "app/views/notice.h"

#include <glib/gi18n.h>

struct _GantryNotice
{
  GtkBox parent_instance;

  GantryDocument *document;
  GtkImage *icon;
  GtkLabel *text;
  GtkButton *remedy;
  GtkWidget *dismiss;
};

G_DEFINE_FINAL_TYPE (GantryNotice, gantry_notice, GTK_TYPE_BOX)

/* Takes @text. @remedy, the label of the button, may be NULL. */
static void
say (GantryNotice *self, const char *style, const char *icon, char *text, const char *remedy)
{
  gtk_widget_set_css_classes (GTK_WIDGET (self), (const char *[]){ "horizontal", style, NULL });
  gtk_image_set_from_icon_name (self->icon, icon);
  gtk_label_set_text (self->text, text);
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->text), text);
  gtk_button_set_label (self->remedy, remedy != NULL ? remedy : "");
  gtk_widget_set_visible (GTK_WIDGET (self->remedy), remedy != NULL);
  gtk_widget_set_visible (self->dismiss, g_str_equal (style, "other-plan"));
  gtk_widget_show (GTK_WIDGET (self));
  g_free (text);
}

static void
update (GantryNotice *self)
{
  GantryDocument *document = self->document;
  const GArray *faults = gantry_document_get_faults (document);

  if (faults->len > 0)
    say (self, "faults", "dialog-warning-symbolic",
         g_strdup_printf (ngettext ("%u problem in the data blocks planning.",
                                    "%u problems in the data block planning.", faults->len),
                          faults->len),
         _ ("Show"));
  else if (gantry_document_get_preview (document) != NULL)
    say (self, "other-plan", "view-reveal-symbolic",
         g_strdup_printf (_ ("This is a preview of “%s”."),
                          gantry_document_get_preview_name (document)),
         _ ("Adopt"));
  else if (gantry_document_get_ghost (document) != NULL)
    say (self, "other-plan", "view-dual-symbolic",
         g_strdup_printf (_ ("The thin bars are “%s”."), gantry_document_get_ghost_name (document)),
         NULL);
  else if (gantry_document_is_out_of_date (document) && !gantry_document_is_running (document))
    say (self, "out-of-date", "view-refresh-symbolic",
         g_strdup (_ ("The plan is out of date: the data has changed since it was made.")),
         _ ("Plan Again"));
  else
    gtk_widget_hide (GTK_WIDGET (self));
}

static void
on_remedy (GantryNotice *self)
{
  const GArray *faults = gantry_document_get_faults (self->document);
  const GantryOutcome *preview = gantry_document_get_preview (self->document);

  if (faults->len > 0)
    gantry_document_reveal_row (self->document, &g_array_index (faults, GantryFault, 0));
  else if (preview != NULL)
    gantry_document_adopt (self->document, preview, _ ("Adopt plan"));
  else
    gtk_widget_activate_action (GTK_WIDGET (self), "win.plan", NULL);
}

static void
on_dismiss (GantryNotice *self)
{
  if (gantry_document_get_preview (self->document) != NULL)
    gantry_document_set_preview (self->document, NULL, NULL);
  else
    gantry_document_set_ghost (self->document, NULL, NULL);
}

static void
gantry_notice_dispose (GObject *object)
{
  g_clear_object (&GANTRY_NOTICE (object)->document);
  G_OBJECT_CLASS (gantry_notice_parent_class)->dispose (object);
}

static void
gantry_notice_class_init (GantryNoticeClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = gantry_notice_dispose;
  gtk_widget_class_set_css_name (widget_class, "notice");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_STATUS);
  gtk_widget_class_set_template_from_resource (widget_class, "/org/gantry/Gantry/ui/notice.ui");
  gtk_widget_class_bind_template_child (widget_class, GantryNotice, icon);
  gtk_widget_class_bind_template_child (widget_class, GantryNotice, text);
  gtk_widget_class_bind_template_child (widget_class, GantryNotice, remedy);
  gtk_widget_class_bind_template_child (widget_class, GantryNotice, dismiss);
  gtk_widget_class_bind_template_callback (widget_class, on_remedy);
  gtk_widget_class_bind_template_callback (widget_class, on_dismiss);
}

static void
gantry_notice_init (GantryNotice *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

GtkWidget *
gantry_notice_new (GantryDocument *document)
{
  GantryNotice *self = g_object_new (GANTRY_TYPE_NOTICE, NULL);

  self->document = g_object_ref (document);
  g_signal_connect_object (document, "plan-changed", G_CALLBACK (update), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (document, "notify::running", G_CALLBACK (update), self,
                           G_CONNECT_SWAPPED);
  update (self);
  return GTK_WIDGET (self);
}
