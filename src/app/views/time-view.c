#include "config.h"

#include "app/views/time-view.h"

#include <math.h>

#include "app/chart-theme.h"
#include "app/preferences.h"
#include "chart/draw/painter.h"

#define LEGEND_PADDING 6.0
#define OVERVIEW_HEIGHT 30.0
#define MIN_ROW_STRETCH 0.78
#define MAX_ROW_STRETCH 1.6
#define WHEEL_ZOOM 1.25
#define WHEEL_PIXELS 80.0

typedef struct
{
  GtkAdjustment *adjustments[2]; /* By GtkOrientation. They count pixels. */
  gboolean configuring;

  GantryTheme theme;
  GantryViewport viewport;
  GantryTimeContent content;
  gboolean has_content;
  double legend_height;
  GantryViewport strip;  /* Of the overview, under the chart. Its height is 0 when there is none. */
  GantryTimeline *folds; /* Keeps the viewport's alive when the content is replaced. */
  cairo_surface_t *picture; /* NULL when it must be drawn again, as is the next. */
  cairo_surface_t *overview;

  gboolean steered;  /* Whether the user has chosen the zoom or the place. */
  GantrySpan framed; /* Until then, what is in view. */
  double pointer_x;
  double pinch_scale;
} GantryTimeViewPrivate;

G_DEFINE_TYPE_WITH_CODE (GantryTimeView, gantry_time_view, GTK_TYPE_WIDGET,
                         G_ADD_PRIVATE (GantryTimeView)
                             G_IMPLEMENT_INTERFACE (GTK_TYPE_SCROLLABLE, NULL))

enum
{
  PROP_HADJUSTMENT = 1,
  PROP_VADJUSTMENT,
  PROP_HSCROLL_POLICY,
  PROP_VSCROLL_POLICY,
};

static void
configure (GtkAdjustment *adjustment, double value, double size, double page)
{
  if (adjustment != NULL)
    gtk_adjustment_configure (adjustment, value, 0, MAX (size, page), page / 10, page * 0.9, page);
}

/* Keeps the viewport within the content, and the scroll bars in step with it. */
static void
settle (GantryTimeView *self)
{
  GantryTimeViewPrivate *priv = gantry_time_view_get_instance_private (self);
  GantryViewport *viewport = &priv->viewport;
  GantrySpan reach = priv->content.reach;
  double page_width = MAX (viewport->width - viewport->names_width, 1);
  double page_height = MAX (viewport->height - viewport->axis_height, 1);
  double width = gantry_folds_measure (viewport->folds, reach) * viewport->scale;
  double height = priv->content.n_rows * viewport->row_height;
  double origin = gantry_folds_to_place (viewport->folds, (double) reach.start);
  double x = (viewport->start - origin) * viewport->scale;

  x = CLAMP (x, 0, MAX (width - page_width, 0));
  viewport->start = origin + x / viewport->scale;
  viewport->scroll = round (CLAMP (viewport->scroll, 0, MAX (height - page_height, 0)));

  priv->configuring = TRUE;
  configure (priv->adjustments[GTK_ORIENTATION_HORIZONTAL], x, width, page_width);
  configure (priv->adjustments[GTK_ORIENTATION_VERTICAL], viewport->scroll, height, page_height);
  priv->configuring = FALSE;
  gantry_time_view_redraw (self);
}

/* Better plans arrive many times a second. The frame follows only large changes, so that the chart
 * holds still. */
static void
frame_content (GantryTimeViewPrivate *priv)
{
  GantrySpan wanted = priv->content.first_sight;
  GantryMinutes length = priv->framed.end - priv->framed.start;

  if (length == 0 || wanted.end > priv->framed.end || wanted.end < priv->framed.end - length / 5
      || ABS (wanted.start - priv->framed.start) > length / 5)
    priv->framed = (GantrySpan){ wanted.start, wanted.end + (wanted.end - wanted.start) / 40 + 1 };
  gantry_viewport_fit (&priv->viewport, priv->framed);
}

static double
measure_legend (GantryTimeView *self)
{
  GantryTimeViewPrivate *priv = gantry_time_view_get_instance_private (self);
  double width = priv->viewport.width - 4 * LEGEND_PADDING;

  if (!g_settings_get_boolean (gantry_preferences (), "show-legend"))
    return 0;

  double height =
      ceil (GANTRY_TIME_VIEW_GET_CLASS (self)->draw_legend (self, NULL, &priv->theme, width)
            + 2 * LEGEND_PADDING);

  /* In a small view the chart needs the room more. */
  return 6 * height <= gtk_widget_get_height (GTK_WIDGET (self)) ? height : 0;
}

/* Rows give a little, if that lets all of them fill the view without scrolling. */
static void
stretch_rows (GantryViewport *viewport, int n_rows)
{
  double share = (viewport->height - viewport->axis_height) / MAX (n_rows, 1);

  if (share >= viewport->row_height * MIN_ROW_STRETCH)
    viewport->row_height = floor (MIN (share, viewport->row_height * MAX_ROW_STRETCH));
}

/* The same time stays at the left edge when other time is folded. */
static void
adopt_folds (GantryTimeViewPrivate *priv)
{
  GantryViewport *viewport = &priv->viewport;
  g_autoptr (GantryTimeline) old = priv->folds;

  priv->folds =
      viewport->folds != NULL ? gantry_timeline_ref ((GantryTimeline *) viewport->folds) : NULL;
  if (old != priv->folds)
    viewport->start =
        gantry_folds_to_place (priv->folds, gantry_folds_to_time (old, viewport->start));
}

/* Only a plan that is too long to be read at once has an overview. */
static void
measure_overview (GantryTimeView *self)
{
  GantryTimeViewPrivate *priv = gantry_time_view_get_instance_private (self);
  gboolean shown = GANTRY_TIME_VIEW_GET_CLASS (self)->draw_overview != NULL
                   && priv->content.first_sight.end < priv->content.extent.end
                   && g_settings_get_boolean (gantry_preferences (), "show-overview");

  priv->strip = priv->viewport;
  priv->strip.height = shown ? OVERVIEW_HEIGHT : 0;
  priv->strip.axis_height = priv->strip.scroll = 0;
  gantry_viewport_fit (&priv->strip, priv->content.extent);
  g_clear_pointer (&priv->overview, cairo_surface_destroy);
}

void
gantry_time_view_remeasure (GantryTimeView *self)
{
  GantryTimeViewPrivate *priv = gantry_time_view_get_instance_private (self);
  GantryViewport *viewport = &priv->viewport;

  /* A view that is out of sight waits until it is shown. */
  if (!gtk_widget_get_mapped (GTK_WIDGET (self)))
    {
      priv->has_content = FALSE;
      return;
    }

  priv->theme = gantry_widget_get_chart_theme (GTK_WIDGET (self));
  viewport->width = gtk_widget_get_width (GTK_WIDGET (self));
  viewport->height = gtk_widget_get_height (GTK_WIDGET (self));
  priv->has_content =
      viewport->width > 0
      && GANTRY_TIME_VIEW_GET_CLASS (self)->measure (self, &priv->theme, viewport, &priv->content);
  adopt_folds (priv);
  if (!priv->has_content)
    {
      priv->content = (GantryTimeContent){ 0 };
      settle (self);
      return;
    }

  priv->legend_height = measure_legend (self);
  measure_overview (self);
  viewport->height = MAX (viewport->height - priv->legend_height - priv->strip.height, 1);

  stretch_rows (viewport, priv->content.n_rows);
  if (!priv->steered)
    frame_content (priv);
  settle (self);
}

void
gantry_time_view_redraw (GantryTimeView *self)
{
  GantryTimeViewPrivate *priv = gantry_time_view_get_instance_private (self);

  g_clear_pointer (&priv->picture, cairo_surface_destroy);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

void
gantry_time_view_reset (GantryTimeView *self)
{
  GantryTimeViewPrivate *priv = gantry_time_view_get_instance_private (self);

  priv->steered = FALSE;
  priv->framed = (GantrySpan){ 0 };
  priv->viewport.scroll = 0;
}

const GantryViewport *
gantry_time_view_get_viewport (GantryTimeView *self)
{
  GantryTimeViewPrivate *priv = gantry_time_view_get_instance_private (self);

  return &priv->viewport;
}

static void
zoom_at (GantryTimeView *self, double factor, double x)
{
  GantryTimeViewPrivate *priv = gantry_time_view_get_instance_private (self);

  if (!priv->has_content)
    return;

  priv->steered = TRUE;
  gantry_viewport_zoom (&priv->viewport, factor, MAX (x, priv->viewport.names_width),
                        priv->content.extent);
  settle (self);
}

void
gantry_time_view_zoom (GantryTimeView *self, double factor)
{
  const GantryViewport *viewport = gantry_time_view_get_viewport (self);

  zoom_at (self, factor, (viewport->names_width + viewport->width) / 2);
}

void
gantry_time_view_fit (GantryTimeView *self)
{
  GantryTimeViewPrivate *priv = gantry_time_view_get_instance_private (self);
  GantrySpan span = priv->content.extent;

  if (!priv->has_content)
    return;

  span.end += (span.end - span.start) / 40;
  priv->steered = TRUE;
  gantry_viewport_fit (&priv->viewport, span);
  settle (self);
}

void
gantry_time_view_scroll_by (GantryTimeView *self, double dx, double dy)
{
  GantryTimeViewPrivate *priv = gantry_time_view_get_instance_private (self);

  priv->steered |= priv->has_content;
  priv->viewport.start += dx / priv->viewport.scale;
  priv->viewport.scroll += dy;
  settle (self);
}

void
gantry_time_view_reveal (GantryTimeView *self, GantryRect rect)
{
  GantryTimeViewPrivate *priv = gantry_time_view_get_instance_private (self);
  double start = priv->viewport.start;

  if (!priv->has_content)
    return;

  gantry_viewport_reveal (&priv->viewport, rect);
  priv->steered |= priv->viewport.start != start;
  settle (self);
}

static void
on_adjustment_moved (GantryTimeView *self, GtkAdjustment *adjustment)
{
  GantryTimeViewPrivate *priv = gantry_time_view_get_instance_private (self);
  double value = gtk_adjustment_get_value (adjustment);

  if (priv->configuring)
    return;

  if (adjustment == priv->adjustments[GTK_ORIENTATION_VERTICAL])
    {
      priv->viewport.scroll = round (value);
    }
  else
    {
      priv->viewport.start = gantry_folds_to_place (priv->folds, (double) priv->content.reach.start)
                             + value / priv->viewport.scale;
      priv->steered |= priv->has_content;
    }
  gantry_time_view_redraw (self);
}

/* Ctrl zooms. Where all rows are in view, the wheel has time to itself. */
static gboolean
on_scroll (GantryTimeView *self, double dx, double dy, GtkEventController *controller)
{
  GantryTimeViewPrivate *priv = gantry_time_view_get_instance_private (self);
  const GantryViewport *viewport = &priv->viewport;
  gboolean by_wheel =
      gtk_event_controller_scroll_get_unit (GTK_EVENT_CONTROLLER_SCROLL (controller))
      == GDK_SCROLL_UNIT_WHEEL;

  if (gtk_event_controller_get_current_event_state (controller) & GDK_CONTROL_MASK)
    zoom_at (self, pow (WHEEL_ZOOM, by_wheel ? -dy : -dy / 20), priv->pointer_x);
  else if (by_wheel && gantry_viewport_row_to_y (viewport, priv->content.n_rows) <= viewport->height
           && viewport->scroll == 0)
    gantry_time_view_scroll_by (self, (dx + dy) * WHEEL_PIXELS, 0);
  else
    return GDK_EVENT_PROPAGATE;
  return GDK_EVENT_STOP;
}

static void
on_motion (GantryTimeView *self, double x)
{
  GantryTimeViewPrivate *priv = gantry_time_view_get_instance_private (self);

  priv->pointer_x = x;
}

static void
on_pinch_begin (GantryTimeView *self)
{
  GantryTimeViewPrivate *priv = gantry_time_view_get_instance_private (self);

  priv->pinch_scale = priv->viewport.scale;
}

static void
on_pinch (GantryTimeView *self, double scale, GtkGesture *gesture)
{
  GantryTimeViewPrivate *priv = gantry_time_view_get_instance_private (self);
  double x;
  double y;

  if (gtk_gesture_get_bounding_box_center (gesture, &x, &y))
    zoom_at (self, priv->pinch_scale * scale / priv->viewport.scale, x);
}

/* What is not in view is veiled. */
static void
paint_overview (GantryTimeView *self, cairo_t *cr)
{
  GantryTimeViewPrivate *priv = gantry_time_view_get_instance_private (self);
  const GantryViewport *strip = &priv->strip;
  GantryPainter painter = { cr, &priv->theme };
  GantrySpan seen = gantry_viewport_get_span (&priv->viewport);
  double left =
      MAX (round (gantry_viewport_time_to_x (strip, (double) seen.start)), strip->names_width);
  double right =
      CLAMP (round (gantry_viewport_time_to_x (strip, (double) seen.end)), left + 6, strip->width);

  if (priv->overview == NULL)
    {
      priv->overview = cairo_surface_create_similar (cairo_get_target (cr), CAIRO_CONTENT_COLOR,
                                                     (int) strip->width, (int) strip->height);

      cairo_t *own = cairo_create (priv->overview);

      GANTRY_TIME_VIEW_GET_CLASS (self)->draw_overview (self, own, &priv->theme, strip);
      cairo_destroy (own);
    }
  cairo_set_source_surface (cr, priv->overview, 0, 0);
  cairo_paint (cr);
  gantry_trace_rect (&painter, (GantryRect){ strip->names_width, 1, left - strip->names_width,
                                             strip->height - 2 });
  gantry_trace_rect (&painter, (GantryRect){ right, 1, strip->width - right, strip->height - 2 });
  gantry_fill_traced (&painter, gantry_colour_fade (priv->theme.panel, 0.45));
  gantry_paint_frame (&painter,
                      gantry_rect_inset ((GantryRect){ left, 0, right - left, strip->height }, 2),
                      priv->theme.accent, 2);
}

/* A press in the overview, and the drag that follows, put that time in the middle of the view. */
static void
on_overview_dragged (GantryTimeView *self, double x, double y, GtkGestureDrag *gesture)
{
  GantryTimeViewPrivate *priv = gantry_time_view_get_instance_private (self);
  const GantryViewport *viewport = &priv->viewport;
  double dx, dy;

  gtk_gesture_drag_get_start_point (gesture, &x, &y);
  gtk_gesture_drag_get_offset (gesture, &dx, &dy);

  gboolean inside =
      priv->has_content && y >= viewport->height && y < viewport->height + priv->strip.height;

  gtk_gesture_set_state (GTK_GESTURE (gesture),
                         inside ? GTK_EVENT_SEQUENCE_CLAIMED : GTK_EVENT_SEQUENCE_DENIED);
  if (inside)
    gantry_time_view_scroll_by (
        self,
        gantry_viewport_time_to_x (viewport, gantry_viewport_x_to_time (&priv->strip, x + dx))
            - (viewport->names_width + viewport->width) / 2,
        0);
}

static void
paint (GantryTimeView *self, cairo_t *cr)
{
  GantryTimeViewPrivate *priv = gantry_time_view_get_instance_private (self);
  GantryTimeViewClass *klass = GANTRY_TIME_VIEW_GET_CLASS (self);
  const GantryViewport *viewport = &priv->viewport;
  GantryColour panel = priv->theme.panel;

  cairo_save (cr);
  cairo_rectangle (cr, 0, 0, viewport->width, viewport->height);
  cairo_clip (cr);
  klass->draw (self, cr, &priv->theme, viewport);
  cairo_restore (cr);
  cairo_translate (cr, 0, viewport->height);
  if (priv->strip.height > 0)
    paint_overview (self, cr);
  cairo_translate (cr, 0, priv->strip.height);
  if (priv->legend_height == 0)
    return;

  cairo_set_source_rgb (cr, panel.red, panel.green, panel.blue);
  cairo_rectangle (cr, 0, 0, viewport->width, priv->legend_height);
  cairo_fill (cr);
  cairo_translate (cr, 2 * LEGEND_PADDING, LEGEND_PADDING);
  klass->draw_legend (self, cr, &priv->theme, viewport->width - 4 * LEGEND_PADDING);
}

/* Drawing into pixels of our own is cheaper than into a Cairo node, which GTK records and then
 * replays in every frame. */
static cairo_surface_t *
take_picture (GantryTimeView *self)
{
  int scale = gtk_widget_get_scale_factor (GTK_WIDGET (self));
  int width = gtk_widget_get_width (GTK_WIDGET (self)) * scale;
  int height = gtk_widget_get_height (GTK_WIDGET (self)) * scale;
  cairo_surface_t *surface = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, width, height);

  cairo_surface_set_device_scale (surface, scale, scale);

  cairo_t *cr = cairo_create (surface);

  paint (self, cr);
  cairo_destroy (cr);
  cairo_surface_flush (surface);
  return surface;
}

/* A graphics card takes a texture as it is. The software renderer would convert each pixel of one,
 * which takes longer than drawing the chart did. */
static void
append_picture (GtkWidget *widget, GtkSnapshot *snapshot, cairo_surface_t *picture,
                const graphene_rect_t *bounds)
{
  if (GSK_IS_CAIRO_RENDERER (gtk_native_get_renderer (gtk_widget_get_native (widget))))
    {
      cairo_t *cr = gtk_snapshot_append_cairo (snapshot, bounds);

      cairo_set_source_surface (cr, picture, 0, 0);
      cairo_paint (cr);
      cairo_destroy (cr);
      return;
    }

  int height = cairo_image_surface_get_height (picture);
  gsize stride = cairo_image_surface_get_stride (picture);
  g_autoptr (GBytes) pixels = g_bytes_new_with_free_func (
      cairo_image_surface_get_data (picture), stride * height,
      (GDestroyNotify) cairo_surface_destroy, cairo_surface_reference (picture));
  g_autoptr (GdkTexture) texture = gdk_memory_texture_new (
      cairo_image_surface_get_width (picture), height, GDK_MEMORY_DEFAULT, pixels, stride);

  gtk_snapshot_append_texture (snapshot, texture, bounds);
}

static void
gantry_time_view_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  GantryTimeView *self = GANTRY_TIME_VIEW (widget);
  GantryTimeViewPrivate *priv = gantry_time_view_get_instance_private (self);
  graphene_rect_t bounds =
      GRAPHENE_RECT_INIT (0, 0, gtk_widget_get_width (widget), gtk_widget_get_height (widget));

  if (!priv->has_content || bounds.size.height == 0)
    return;

  if (priv->picture == NULL)
    priv->picture = take_picture (self);
  append_picture (widget, snapshot, priv->picture, &bounds);
}

static void
gantry_time_view_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  gantry_time_view_remeasure (GANTRY_TIME_VIEW (widget));
}

static void
gantry_time_view_system_setting_changed (GtkWidget *widget, GtkSystemSetting setting)
{
  GTK_WIDGET_CLASS (gantry_time_view_parent_class)->system_setting_changed (widget, setting);
  gtk_widget_queue_resize (widget);
}

static void
set_adjustment (GantryTimeView *self, GtkOrientation orientation, GtkAdjustment *adjustment)
{
  GantryTimeViewPrivate *priv = gantry_time_view_get_instance_private (self);

  if (priv->adjustments[orientation] != NULL)
    g_signal_handlers_disconnect_by_data (priv->adjustments[orientation], self);
  g_clear_object (&priv->adjustments[orientation]);
  if (adjustment == NULL)
    return;

  priv->adjustments[orientation] = g_object_ref_sink (adjustment);
  g_signal_connect_swapped (adjustment, "value-changed", G_CALLBACK (on_adjustment_moved), self);
}

static void
gantry_time_view_set_property (GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
  if (id == PROP_HADJUSTMENT || id == PROP_VADJUSTMENT)
    set_adjustment (GANTRY_TIME_VIEW (object), id - PROP_HADJUSTMENT, g_value_get_object (value));
}

static void
gantry_time_view_get_property (GObject *object, guint id, GValue *value, GParamSpec *spec)
{
  GantryTimeViewPrivate *priv = gantry_time_view_get_instance_private (GANTRY_TIME_VIEW (object));

  if (id == PROP_HADJUSTMENT || id == PROP_VADJUSTMENT)
    g_value_set_object (value, priv->adjustments[id - PROP_HADJUSTMENT]);
  else
    g_value_set_enum (value, GTK_SCROLL_MINIMUM);
}

static void
gantry_time_view_dispose (GObject *object)
{
  GantryTimeView *self = GANTRY_TIME_VIEW (object);
  GantryTimeViewPrivate *priv = gantry_time_view_get_instance_private (self);

  set_adjustment (self, GTK_ORIENTATION_HORIZONTAL, NULL);
  set_adjustment (self, GTK_ORIENTATION_VERTICAL, NULL);
  g_clear_pointer (&priv->picture, cairo_surface_destroy);
  g_clear_pointer (&priv->overview, cairo_surface_destroy);
  g_clear_pointer (&priv->folds, gantry_timeline_unref);
  priv->viewport.folds = NULL;
  G_OBJECT_CLASS (gantry_time_view_parent_class)->dispose (object);
}

static void
gantry_time_view_class_init (GantryTimeViewClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  object_class->set_property = gantry_time_view_set_property;
  object_class->get_property = gantry_time_view_get_property;
  object_class->dispose = gantry_time_view_dispose;
  widget_class->snapshot = gantry_time_view_snapshot;
  widget_class->size_allocate = gantry_time_view_size_allocate;
  widget_class->system_setting_changed = gantry_time_view_system_setting_changed;

  g_object_class_override_property (object_class, PROP_HADJUSTMENT, "hadjustment");
  g_object_class_override_property (object_class, PROP_VADJUSTMENT, "vadjustment");
  g_object_class_override_property (object_class, PROP_HSCROLL_POLICY, "hscroll-policy");
  g_object_class_override_property (object_class, PROP_VSCROLL_POLICY, "vscroll-policy");
}

static void
gantry_time_view_init (GantryTimeView *self)
{
  GantryTimeViewPrivate *priv = gantry_time_view_get_instance_private (self);
  GtkWidget *widget = GTK_WIDGET (self);
  GtkEventController *scroll =
      gtk_event_controller_scroll_new (GTK_EVENT_CONTROLLER_SCROLL_BOTH_AXES);
  GtkEventController *motion = gtk_event_controller_motion_new ();
  GtkGesture *pinch = gtk_gesture_zoom_new ();
  GtkEventController *overview = GTK_EVENT_CONTROLLER (gtk_gesture_drag_new ());

  priv->viewport.scale = 1;
  priv->viewport.row_height = 1;
  gtk_widget_set_focusable (widget, TRUE);
  gtk_widget_set_has_tooltip (widget, TRUE);

  g_signal_connect_swapped (scroll, "scroll", G_CALLBACK (on_scroll), self);
  g_signal_connect_swapped (motion, "motion", G_CALLBACK (on_motion), self);
  g_signal_connect_swapped (pinch, "begin", G_CALLBACK (on_pinch_begin), self);
  g_signal_connect_swapped (pinch, "scale-changed", G_CALLBACK (on_pinch), self);
  g_signal_connect_swapped (overview, "drag-begin", G_CALLBACK (on_overview_dragged), self);
  g_signal_connect_swapped (overview, "drag-update", G_CALLBACK (on_overview_dragged), self);
  gtk_event_controller_set_propagation_phase (overview, GTK_PHASE_CAPTURE);
  gtk_widget_add_controller (widget, overview);
  gtk_widget_add_controller (widget, scroll);
  gtk_widget_add_controller (widget, motion);
  gtk_widget_add_controller (widget, GTK_EVENT_CONTROLLER (pinch));

  g_signal_connect_after (self, "map", G_CALLBACK (gantry_time_view_remeasure), NULL);
  g_signal_connect (self, "notify::scale-factor", G_CALLBACK (gantry_time_view_redraw), NULL);
  g_signal_connect_object (adw_style_manager_get_default (), "notify::dark",
                           G_CALLBACK (gantry_time_view_remeasure), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (gantry_preferences (), "changed::colouring",
                           G_CALLBACK (gantry_time_view_remeasure), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (gantry_preferences (), "changed::show-overview",
                           G_CALLBACK (gantry_time_view_remeasure), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (gantry_preferences (), "changed::show-legend",
                           G_CALLBACK (gantry_time_view_remeasure), self, G_CONNECT_SWAPPED);
}
