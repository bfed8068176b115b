#include "config.h"

#include "app/export/preview.h"

#include <glib/gi18n.h>
#include <math.h>

/* A page is drawn once, finely, and scaled down to whatever size it is shown at. */
#define FINEST_SCALE 3.0
#define MOST_PIXELS 6e6
#define LONGEST_SIDE 12000.0

#define ZOOMED_SCALE 1.8
#define PAGE_MARGIN 18

/* The work of one turn of the thread. */
typedef struct
{
  guint serial;
  GantryExportOrder *order;
  GantryPrintout *printout; /* Made by the thread unless it is given. */
  int page;
  cairo_surface_t *picture;
  GPtrArray *warnings;
} Sitting;

struct _GantryExportPreview
{
  AdwBin parent_instance;
  GantryExportOrder *order;
  GantryPrintout *printout; /* Of @order, once it is known. */
  int page;
  guint serial; /* Counts requests. */
  gboolean busy;
  cairo_surface_t *picture;
  GantryPageSize size;

  GtkStack *stack;
  GtkDrawingArea *sheet;
  AdwStatusPage *notice;
  GtkWidget *tile_button;
  GtkLabel *warnings;
  GtkWidget *pager;
  GtkWidget *previous_button;
  GtkWidget *next_button;
  GtkLabel *position;
  GtkToggleButton *zoom;
};

G_DEFINE_FINAL_TYPE (GantryExportPreview, gantry_export_preview, ADW_TYPE_BIN)

static guint settled_signal;

static void begin_sitting (GantryExportPreview *self);

static void
sitting_free (gpointer data)
{
  Sitting *sitting = data;

  gantry_export_order_free (sitting->order);
  g_clear_pointer (&sitting->printout, gantry_printout_unref);
  cairo_surface_destroy (sitting->picture);
  g_ptr_array_unref (sitting->warnings);
  g_free (sitting);
}

static void
draw_in_thread (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  Sitting *sitting = data;
  GError *error = NULL;

  if (sitting->printout == NULL)
    sitting->printout =
        gantry_printout_new (&sitting->order->subject, &sitting->order->options, &error);
  if (sitting->printout == NULL)
    {
      g_task_return_error (task, error);
      return;
    }

  sitting->page = MIN (sitting->page, gantry_printout_get_n_pages (sitting->printout) - 1);

  GantryPageSize size = gantry_printout_get_page_size (sitting->printout, sitting->page);
  double scale = MIN (sqrt (MOST_PIXELS / (size.width * size.height)),
                      LONGEST_SIDE / MAX (size.width, size.height));

  sitting->picture = gantry_output_draw_picture (sitting->printout, sitting->page,
                                                 MIN (scale, FINEST_SCALE), sitting->warnings);
  g_task_return_boolean (task, TRUE);
}

static void
show_notice (GantryExportPreview *self, const char *icon, const char *text, gboolean offer_tiling)
{
  g_autofree char *markup = g_markup_escape_text (text, -1);

  adw_status_page_set_icon_name (self->notice, icon);
  adw_status_page_set_description (self->notice, markup);
  gtk_widget_set_visible (self->tile_button, offer_tiling);
  gtk_widget_hide (GTK_WIDGET (self->warnings));
  gtk_widget_hide (self->pager);
  gtk_stack_set_visible_child (self->stack, GTK_WIDGET (self->notice));
  g_signal_emit (self, settled_signal, 0);
}

static void
update_zoom (GantryExportPreview *self)
{
  double scale =
      gtk_toggle_button_get_active (self->zoom) && self->picture != NULL
          ? MIN (ZOOMED_SCALE, cairo_image_surface_get_width (self->picture) / self->size.width)
          : 0;

  gtk_drawing_area_set_content_width (self->sheet,
                                      (int) (scale * self->size.width) + 2 * PAGE_MARGIN);
  gtk_drawing_area_set_content_height (self->sheet,
                                       (int) (scale * self->size.height) + 2 * PAGE_MARGIN);
  gtk_widget_queue_draw (GTK_WIDGET (self->sheet));
}

static void
show_page (GantryExportPreview *self, Sitting *sitting)
{
  int n_pages = gantry_printout_get_n_pages (sitting->printout);
  g_autofree char *position =
      g_strdup_printf (_ ("Page %d of %u"), sitting->page + 1, (guint) n_pages);

  if (n_pages > 1 && self->order->format != GANTRY_OUTPUT_PDF)
    g_ptr_array_add (sitting->warnings,
                     g_strdup (_ ("Each page becomes a numbered file of its own.")));

  g_autofree char *warnings = gantry_join_warnings (sitting->warnings);

  g_clear_pointer (&self->printout, gantry_printout_unref);
  g_clear_pointer (&self->picture, cairo_surface_destroy);
  self->printout = g_steal_pointer (&sitting->printout);
  self->picture = g_steal_pointer (&sitting->picture);
  self->page = sitting->page;
  self->size = gantry_printout_get_page_size (self->printout, self->page);

  gtk_label_set_text (self->position, position);
  gtk_label_set_text (self->warnings, warnings);
  gtk_widget_set_visible (GTK_WIDGET (self->warnings), *warnings != '\0');
  gtk_widget_set_sensitive (self->previous_button, self->page > 0);
  gtk_widget_set_sensitive (self->next_button, self->page + 1 < n_pages);
  gtk_widget_show (self->pager);
  gtk_stack_set_visible_child_name (self->stack, "pages");
  update_zoom (self);
  g_signal_emit (self, settled_signal, 0);
}

static void
on_drawn (GObject *source, GAsyncResult *result, gpointer data)
{
  GantryExportPreview *self = GANTRY_EXPORT_PREVIEW (source);
  Sitting *sitting = g_task_get_task_data (G_TASK (result));
  g_autoptr (GError) error = NULL;
  gboolean drawn = g_task_propagate_boolean (G_TASK (result), &error);

  self->busy = FALSE;
  if (sitting->serial != self->serial)
    begin_sitting (self);
  else if (drawn)
    show_page (self, sitting);
  else
    {
      g_clear_pointer (&self->order, gantry_export_order_free);
      show_notice (self, "dialog-warning-symbolic", error->message,
                   sitting->order->options.fit != GANTRY_FIT_READABLE);
    }
}

static void
begin_sitting (GantryExportPreview *self)
{
  if (self->busy || self->order == NULL || gantry_output_is_spreadsheet (self->order->format))
    return;

  g_autoptr (GTask) task = g_task_new (self, NULL, on_drawn, NULL);
  Sitting *sitting = g_new (Sitting, 1);

  *sitting = (Sitting){
    .serial = self->serial,
    .order = gantry_export_order_copy (self->order),
    .printout = self->printout != NULL ? gantry_printout_ref (self->printout) : NULL,
    .page = self->page,
    .warnings = g_ptr_array_new_with_free_func (g_free),
  };
  self->busy = TRUE;
  g_task_set_task_data (task, sitting, sitting_free);
  g_task_run_in_thread (task, draw_in_thread);
}

/* Whatever the thread is drawing will now be passed over. */
static void
forget_order (GantryExportPreview *self)
{
  g_clear_pointer (&self->order, gantry_export_order_free);
  g_clear_pointer (&self->printout, gantry_printout_unref);
  self->serial++;
}

void
gantry_export_preview_show (GantryExportPreview *self, GantryExportOrder *order)
{
  if (self->order == NULL || self->order->options.view != order->options.view)
    self->page = 0;
  forget_order (self);
  self->order = order;
  if (gantry_output_is_spreadsheet (order->format))
    show_notice (self, "view-grid-symbolic",
                 _ ("A spreadsheet has no pages. It holds the figures behind this view, for the "
                    "whole plan."),
                 FALSE);
  begin_sitting (self);
}

void
gantry_export_preview_refuse (GantryExportPreview *self, const char *reason)
{
  forget_order (self);
  show_notice (self, "dialog-warning-symbolic", reason, FALSE);
}

const GantryExportOrder *
gantry_export_preview_get_order (GantryExportPreview *self)
{
  return self->order;
}

static void
on_turn (GantryExportPreview *self, GtkWidget *button)
{
  self->page = MAX (self->page + (button == self->next_button ? 1 : -1), 0);
  self->serial++;
  begin_sitting (self);
}

static void
draw_sheet (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  GantryExportPreview *self = data;

  if (self->picture == NULL || MIN (width, height) <= 2 * PAGE_MARGIN)
    return;

  double picture_width = cairo_image_surface_get_width (self->picture);
  double picture_height = cairo_image_surface_get_height (self->picture);
  double scale =
      MIN ((width - 2 * PAGE_MARGIN) / picture_width, (height - 2 * PAGE_MARGIN) / picture_height);
  double shown_width = ceil (picture_width * scale);
  double shown_height = ceil (picture_height * scale);

  cairo_translate (cr, round ((width - shown_width) / 2), round ((height - shown_height) / 2));
  cairo_set_source_rgba (cr, 0, 0, 0, 0.07);
  for (int spread = 1; spread <= 3; spread++)
    {
      cairo_rectangle (cr, -spread, 1 - spread - (spread == 1), shown_width + 2 * spread,
                       shown_height + 2 * spread + (spread == 1));
      cairo_fill (cr);
    }
  cairo_scale (cr, shown_width / picture_width, shown_height / picture_height);
  cairo_set_source_surface (cr, self->picture, 0, 0);
  cairo_pattern_set_extend (cairo_get_source (cr), CAIRO_EXTEND_PAD);
  cairo_rectangle (cr, 0, 0, picture_width, picture_height);
  cairo_fill (cr);
}

static void
gantry_export_preview_dispose (GObject *object)
{
  GantryExportPreview *self = GANTRY_EXPORT_PREVIEW (object);

  forget_order (self);
  g_clear_pointer (&self->picture, cairo_surface_destroy);
  G_OBJECT_CLASS (gantry_export_preview_parent_class)->dispose (object);
}

/* A sitting keeps the widget alive, but must not touch it once its window has gone. */
static void
gantry_export_preview_unroot (GtkWidget *widget)
{
  forget_order (GANTRY_EXPORT_PREVIEW (widget));
  GTK_WIDGET_CLASS (gantry_export_preview_parent_class)->unroot (widget);
}

static void
gantry_export_preview_class_init (GantryExportPreviewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = gantry_export_preview_dispose;
  widget_class->unroot = gantry_export_preview_unroot;
  settled_signal = g_signal_new ("settled", G_TYPE_FROM_CLASS (klass), G_SIGNAL_RUN_LAST, 0, NULL,
                                 NULL, NULL, G_TYPE_NONE, 0);

  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/gantry/Gantry/ui/export-preview.ui");
  gtk_widget_class_bind_template_child (widget_class, GantryExportPreview, stack);
  gtk_widget_class_bind_template_child (widget_class, GantryExportPreview, sheet);
  gtk_widget_class_bind_template_child (widget_class, GantryExportPreview, notice);
  gtk_widget_class_bind_template_child (widget_class, GantryExportPreview, tile_button);
  gtk_widget_class_bind_template_child (widget_class, GantryExportPreview, warnings);
  gtk_widget_class_bind_template_child (widget_class, GantryExportPreview, pager);
  gtk_widget_class_bind_template_child (widget_class, GantryExportPreview, previous_button);
  gtk_widget_class_bind_template_child (widget_class, GantryExportPreview, next_button);
  gtk_widget_class_bind_template_child (widget_class, GantryExportPreview, position);
  gtk_widget_class_bind_template_child (widget_class, GantryExportPreview, zoom);
  gtk_widget_class_bind_template_callback (widget_class, on_turn);
  gtk_widget_class_bind_template_callback (widget_class, update_zoom);
}

static void
gantry_export_preview_init (GantryExportPreview *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_drawing_area_set_draw_func (self->sheet, draw_sheet, self, NULL);
}
