/* The pointer on the Gantt chart. A click selects. A drag moves the bar or the due date that it
 * began on, sweeps out hours with Shift, and otherwise pans. */

#include "config.h"

#include "app/preferences.h"
#include "app/views/gantt-view-private.h"

#include <math.h>

#define DRAG_THRESHOLD 5.0
#define GRAIN_PIXELS 3.0
#define EDGE_PIXELS 16.0
#define EDGE_SPEED 0.4 /* Pixels a frame, for each pixel past the edge. */

static const GantryViewport *
get_viewport (GantryGanttView *self)
{
  return gantry_time_view_get_viewport (GANTRY_TIME_VIEW (self));
}

static gboolean
is_on_bar (GantryGanttHit hit)
{
  return hit.kind == GANTRY_HIT_BAR || hit.kind == GANTRY_HIT_SETUP;
}

static gboolean
is_selected (GantryGanttView *self, int job)
{
  return gantry_document_is_job_selected (self->document, self->plan->problem->jobs[job].row);
}

static gboolean
would_sweep (GantryGanttView *self, GantryGanttHit hit, GdkModifierType modifiers)
{
  return (self->marking || (modifiers & GDK_SHIFT_MASK)) && self->rows == GANTRY_GANTT_BY_MACHINE
         && hit.machine >= 0 && hit.kind != GANTRY_HIT_NAME;
}

static void
select_hit (GantryGanttView *self, GantryGanttHit hit, gboolean toggle)
{
  if (hit.kind == GANTRY_HIT_GROUP)
    gantry_gantt_view_toggle_group (self, gantry_gantt_get_row_group (self->chart, hit.row));
  else if (hit.kind == GANTRY_HIT_FOLD)
    g_settings_set_boolean (gantry_preferences (), "fold-closed-time", FALSE);
  else if (toggle && hit.job >= 0)
    gantry_document_toggle_job (self->document, self->plan->problem->jobs[hit.job].row);
  else if (is_on_bar (hit))
    gantry_document_select_operation (self->document, hit.operation);
  else if (hit.kind == GANTRY_HIT_NAME && hit.job < 0 && hit.machine >= 0)
    gantry_document_reveal_row (
        self->document, &(GantryFault){ GANTRY_ROW_MACHINE, hit.machine, GANTRY_FIELD_ID, -1, -1 });
  else if (!toggle && hit.kind != GANTRY_HIT_AXIS)
    gantry_document_select_planned_job (self->document, hit.job);
}

static void
aim_at_pointer (GantryGanttView *self)
{
  const GantryViewport *viewport = get_viewport (self);
  const GantryGanttDrag *drag = gantry_gesture_get_drag (self->gesture);
  GantryGantt *chart = gantry_gantt_view_get_chart (self);
  double x = CLAMP (self->press.x, viewport->names_width, viewport->width);
  double y = CLAMP (self->press.y, viewport->axis_height, viewport->height - 1);
  int machine = drag->slot.machine;
  int under = gantry_gantt_get_row_item (
      chart, MIN (gantry_viewport_row_at (viewport, y), gantry_gantt_get_n_rows (chart) - 1));

  if (drag->kind == GANTRY_DRAG_BAR && self->rows == GANTRY_GANTT_BY_MACHINE
      && machine != GANTRY_NO_MACHINE && under >= 0)
    machine = under;

  gantry_gesture_aim (
      self->gesture, machine,
      llround (gantry_viewport_x_to_time (viewport, x - self->press.grip * viewport->scale)),
      llround (GRAIN_PIXELS / viewport->scale));
  gantry_gantt_view_show_gesture (self);
}

static double
past_edge (double position, double low, double high)
{
  return MIN (position - low, 0) + MAX (position - high, 0);
}

static gboolean
on_edge_tick (GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
  GantryGanttView *self = GANTRY_GANTT_VIEW (widget);
  const GantryViewport *viewport = get_viewport (self);
  double dx = past_edge (self->press.x, viewport->names_width, viewport->width - EDGE_PIXELS);
  double dy = past_edge (self->press.y, viewport->axis_height, viewport->height);

  if (self->gesture == NULL)
    return G_SOURCE_CONTINUE;

  if (gantry_gesture_get_drag (self->gesture)->kind != GANTRY_DRAG_BAR)
    dy = 0;
  if (dx != 0 || dy != 0)
    {
      gantry_time_view_scroll_by (GANTRY_TIME_VIEW (self), dx * EDGE_SPEED, dy * EDGE_SPEED);
      aim_at_pointer (self);
    }
  return G_SOURCE_CONTINUE;
}

static void
start_dragging (GantryGanttView *self, guint button)
{
  GantryPress *press = &self->press;
  GantryGanttHit hit = press->hit;
  gboolean edits = button == GDK_BUTTON_PRIMARY && gantry_gantt_view_is_live (self);

  press->dragging = TRUE;
  if (edits && would_sweep (self, hit, press->modifiers))
    {
      self->gesture = gantry_gesture_new_sweep (self->document, hit.machine, hit.time);
    }
  else if (edits && is_on_bar (hit))
    {
      gantry_document_select_operation (self->document, hit.operation);
      press->grip =
          gantry_folds_measure (get_viewport (self)->folds,
                                (GantrySpan){ self->plan->slots[hit.operation].start, hit.time });
      gantry_gantt_view_begin_move (self, hit.operation);
    }
  else if (edits && hit.kind == GANTRY_HIT_DUE)
    {
      if (!is_selected (self, hit.job))
        gantry_document_select_planned_job (self->document, hit.job);
      self->gesture = gantry_gesture_new_due (self->document, hit.job);
    }
  else
    {
      press->panning = TRUE;
      gtk_widget_set_cursor_from_name (GTK_WIDGET (self), "grabbing");
    }

  if (self->gesture != NULL)
    press->edge_tick = gtk_widget_add_tick_callback (GTK_WIDGET (self), on_edge_tick, NULL, NULL);
}

static void
forget_press (GantryGanttView *self)
{
  if (self->press.edge_tick != 0)
    gtk_widget_remove_tick_callback (GTK_WIDGET (self), self->press.edge_tick);
  self->press = (GantryPress){ 0 };
}

static void
open_menu (GantryGanttView *self)
{
  GantryPress press = self->press;

  if (is_on_bar (press.hit) || (press.hit.job >= 0 && !is_selected (self, press.hit.job)))
    select_hit (self, press.hit, FALSE);
  gantry_gantt_view_show_menu (self, press.hit, press.x, press.y);
}

static void
on_press (GantryGanttView *self, double x, double y, GtkGestureSingle *gesture)
{
  gantry_gantt_view_end_gesture (self, FALSE);
  gtk_widget_grab_focus (GTK_WIDGET (self));
  forget_press (self);
  self->press = (GantryPress){
    .hit = gantry_gantt_view_hit (self, x, y),
    .modifiers = gtk_event_controller_get_current_event_state (GTK_EVENT_CONTROLLER (gesture)),
    .x = x,
    .y = y,
  };
}

static void
on_drag (GantryGanttView *self, double dx, double dy, GtkGestureDrag *gesture)
{
  GantryPress *press = &self->press;
  double x;
  double y;

  if (!press->dragging && hypot (dx, dy) < DRAG_THRESHOLD)
    return;

  if (!press->dragging)
    start_dragging (self, gtk_gesture_single_get_current_button (GTK_GESTURE_SINGLE (gesture)));
  gtk_gesture_set_state (GTK_GESTURE (gesture), GTK_EVENT_SEQUENCE_CLAIMED);
  gtk_gesture_drag_get_start_point (gesture, &x, &y);
  if (press->panning)
    gantry_time_view_scroll_by (GANTRY_TIME_VIEW (self), press->x - (x + dx), press->y - (y + dy));

  press->x = x + dx;
  press->y = y + dy;
  if (self->gesture != NULL)
    aim_at_pointer (self);
}

static void
on_release (GantryGanttView *self, double dx, double dy, GtkGestureSingle *gesture)
{
  GantryPress press = self->press;
  guint button = gtk_gesture_single_get_current_button (gesture);
  gboolean hit = press.hit.kind != GANTRY_HIT_NOTHING && gantry_gantt_view_is_live (self);

  if (press.dragging)
    gantry_gantt_view_end_gesture (self, TRUE);
  else if (hit && button == GDK_BUTTON_SECONDARY)
    open_menu (self);
  else if (hit && button == GDK_BUTTON_PRIMARY)
    select_hit (self, press.hit, (press.modifiers & GDK_CONTROL_MASK) != 0);

  forget_press (self);
  if (press.panning)
    gtk_widget_set_cursor (GTK_WIDGET (self), NULL);
}

static void
on_cancel (GantryGanttView *self)
{
  gantry_gantt_view_end_gesture (self, FALSE);
  forget_press (self);
}

static void
set_hover (GantryGanttView *self, int operation)
{
  if (operation == self->hover)
    return;

  self->hover = operation;
  gantry_time_view_redraw (GANTRY_TIME_VIEW (self));
}

static const char *
choose_cursor (GantryGanttView *self, GantryGanttHit hit, GdkModifierType modifiers)
{
  if (!gantry_gantt_view_is_live (self))
    return NULL;
  if (would_sweep (self, hit, modifiers))
    return "crosshair";
  if (hit.kind == GANTRY_HIT_GROUP || hit.kind == GANTRY_HIT_FOLD)
    return "pointer";
  if (hit.kind == GANTRY_HIT_DUE)
    return "ew-resize";
  if (is_on_bar (hit) && self->plan->problem->operations[hit.operation].state == GANTRY_STATE_OPEN)
    return "grab";
  return NULL;
}

static void
on_motion (GantryGanttView *self, double x, double y, GtkEventController *controller)
{
  if (self->press.dragging)
    return;

  GantryGanttHit hit = gantry_gantt_view_hit (self, x, y);
  GdkCursor *cursor = gtk_widget_get_cursor (GTK_WIDGET (self));
  const char *name =
      choose_cursor (self, hit, gtk_event_controller_get_current_event_state (controller));

  set_hover (self, is_on_bar (hit) ? hit.operation : -1);
  if (g_strcmp0 (name, cursor != NULL ? gdk_cursor_get_name (cursor) : NULL) != 0)
    gtk_widget_set_cursor_from_name (GTK_WIDGET (self), name);
}

static void
on_leave (GantryGanttView *self)
{
  set_hover (self, -1);
}

void
gantry_gantt_view_add_pointer (GantryGanttView *self)
{
  GtkGesture *drag = gtk_gesture_drag_new ();
  GtkEventController *motion = gtk_event_controller_motion_new ();

  gtk_gesture_single_set_button (GTK_GESTURE_SINGLE (drag), 0);
  g_signal_connect_swapped (drag, "drag-begin", G_CALLBACK (on_press), self);
  g_signal_connect_swapped (drag, "drag-update", G_CALLBACK (on_drag), self);
  g_signal_connect_swapped (drag, "drag-end", G_CALLBACK (on_release), self);
  g_signal_connect_swapped (drag, "cancel", G_CALLBACK (on_cancel), self);
  g_signal_connect_swapped (motion, "motion", G_CALLBACK (on_motion), self);
  g_signal_connect_swapped (motion, "leave", G_CALLBACK (on_leave), self);
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (drag));
  gtk_widget_add_controller (GTK_WIDGET (self), motion);
}
