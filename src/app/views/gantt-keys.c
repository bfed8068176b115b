/* The keyboard on the Gantt chart. The arrows go from bar to bar; once a bar is picked up, they
 * move it. */

#include "config.h"

#include "app/views/gantt-view-private.h"

#define NUDGE_PIXELS 8.0

typedef struct
{
  const char *keys;
  const char *action;
} Binding;

static const Binding bindings[] = {
  { "Return|KP_Enter|m", "win.move" },
  { "<Control>Left", "win.run-earlier" },
  { "<Control>Right", "win.run-later" },
  { "<Control>Home", "win.run-first" },
  { "p", "win.pin" },
  { "d", "win.change-due" },
  { "<Alt>Left", "win.due-earlier" },
  { "<Alt>Right", "win.due-later" },
  { "plus|equal|KP_Add", "win.zoom-in" },
  { "minus|KP_Subtract", "win.zoom-out" },
  { "<Control>c", "win.copy-chart" },
};

static int
count_in_row (GantryGanttView *self, int item)
{
  const GantryProblemJob *jobs = self->plan->problem->jobs;

  if (self->rows == GANTRY_GANTT_BY_JOB)
    return jobs[item].end - jobs[item].first;
  return self->plan->sequence_start[item + 1] - self->plan->sequence_start[item];
}

static int
nth_in_row (GantryGanttView *self, int item, int n)
{
  if (self->rows == GANTRY_GANTT_BY_JOB)
    return self->plan->problem->jobs[item].first + n;
  return self->plan->sequence[self->plan->sequence_start[item] + n];
}

/* The operation nearest to @time in the first row that has any, from @row in @direction; or -1. */
static int
find_nearest (GantryGanttView *self, int row, int direction, GantryMinutes time)
{
  GantryGantt *chart = gantry_gantt_view_get_chart (self);
  GantryMinutes least = G_MAXINT64;
  int nearest = -1;

  for (; nearest < 0 && row >= 0 && row < gantry_gantt_get_n_rows (chart); row += direction)
    {
      int item = gantry_gantt_get_row_item (chart, row);

      for (int n = 0; item >= 0 && n < count_in_row (self, item); n++)
        {
          const GantrySlot *slot = &self->plan->slots[nth_in_row (self, item, n)];
          GantryMinutes distance = MAX (slot->start - time, time - slot->end);

          if (distance < least)
            {
              least = distance;
              nearest = nth_in_row (self, item, n);
            }
        }
    }
  return nearest;
}

static int
find_beside (GantryGanttView *self, int operation, int direction)
{
  const GantryProblem *problem = self->plan->problem;
  const GantryProblemJob *job = &problem->jobs[problem->operations[operation].job];

  if (self->rows == GANTRY_GANTT_BY_JOB)
    return CLAMP (operation + direction, job->first, job->end - 1);
  return direction < 0 ? gantry_plan_previous (self->plan, operation)
                       : gantry_plan_next (self->plan, operation);
}

/* Where the cursor appears: on the selected job, else at the top left of what is in view. */
static int
find_entry (GantryGanttView *self)
{
  const GantryViewport *viewport = gantry_time_view_get_viewport (GANTRY_TIME_VIEW (self));
  int index = gantry_document_get_planned_job (self->document);

  if (index >= 0)
    {
      const GantryProblemJob *job = &self->plan->problem->jobs[index];

      for (int operation = job->first_open; operation < job->end; operation++)
        if (gantry_gantt_get_operation_row (self->chart, operation) >= 0)
          return operation;
    }
  return find_nearest (self, gantry_viewport_row_at (viewport, viewport->axis_height + 1), 1,
                       MAX (gantry_viewport_get_span (viewport).start, 0));
}

static gboolean
move_cursor (GantryGanttView *self, guint key)
{
  int operation = gantry_document_get_selected_operation (self->document);
  GantryGantt *chart = gantry_gantt_view_get_chart (self);
  int row = operation >= 0 ? gantry_gantt_get_operation_row (chart, operation) : -1;

  /* Home, the four arrows, Page Up, Page Down and End have consecutive codes. */
  if (key < GDK_KEY_Home || key > GDK_KEY_End || key == GDK_KEY_Page_Up || key == GDK_KEY_Page_Down)
    return FALSE;

  if (row < 0)
    {
      operation = find_entry (self);
    }
  else if (key == GDK_KEY_Left || key == GDK_KEY_Right)
    {
      operation = find_beside (self, operation, key == GDK_KEY_Left ? -1 : 1);
    }
  else if (key == GDK_KEY_Home || key == GDK_KEY_End)
    {
      operation = find_nearest (self, row, 1, key == GDK_KEY_Home ? -GANTRY_NEVER : GANTRY_NEVER);
    }
  else
    {
      const GantrySlot *slot = &self->plan->slots[operation];
      int direction = key == GDK_KEY_Up ? -1 : 1;

      operation = find_nearest (self, row + direction, direction, (slot->start + slot->end) / 2);
    }

  if (operation >= 0)
    gantry_document_select_operation (self->document, operation);
  return TRUE;
}

/* A round length of time that shows as a few pixels. */
static GantryMinutes
choose_nudge (GantryGanttView *self)
{
  static const GantryMinutes steps[] = { 1, 5, 15, 30, 60, 120, 240, 480 };
  double wanted = NUDGE_PIXELS / gantry_time_view_get_viewport (GANTRY_TIME_VIEW (self))->scale;

  for (guint i = 0; i < G_N_ELEMENTS (steps); i++)
    if ((double) steps[i] >= wanted)
      return steps[i];
  return (GantryMinutes) wanted;
}

static void
reveal_landing (GantryGanttView *self)
{
  const GantryViewport *viewport = gantry_time_view_get_viewport (GANTRY_TIME_VIEW (self));
  const GantryGanttDrag *drag = gantry_gesture_get_drag (self->gesture);
  int row = self->rows == GANTRY_GANTT_BY_MACHINE
                ? gantry_gantt_get_item_row (self->chart, drag->slot.machine)
                : gantry_gantt_get_operation_row (self->chart, drag->operation);

  gantry_time_view_reveal (
      GANTRY_TIME_VIEW (self),
      gantry_viewport_place (viewport, MAX (row, 0),
                             (GantrySpan){ drag->slot.start, drag->slot.end }));
  gantry_gantt_view_show_gesture (self);
}

static gboolean
steer_gesture (GantryGanttView *self, guint key, GdkModifierType modifiers)
{
  GantryMinutes nudge = (modifiers & GDK_SHIFT_MASK) ? 1 : choose_nudge (self);

  if (key == GDK_KEY_Escape)
    {
      gantry_gantt_view_end_gesture (self, FALSE);
      return TRUE;
    }
  if (self->press.dragging)
    return TRUE;

  switch (key)
    {
    case GDK_KEY_Return:
    case GDK_KEY_KP_Enter:
      gantry_gantt_view_end_gesture (self, TRUE);
      return TRUE;
    case GDK_KEY_Left:
    case GDK_KEY_Right:
      gantry_gesture_nudge (self->gesture, key == GDK_KEY_Left ? -nudge : nudge);
      break;
    case GDK_KEY_Up:
    case GDK_KEY_Down:
      gantry_gesture_change_machine (self->gesture, key == GDK_KEY_Up ? -1 : 1);
      break;
    default:
      return key != GDK_KEY_Tab && key != GDK_KEY_ISO_Left_Tab;
    }
  reveal_landing (self);
  return TRUE;
}

static gboolean
open_menu (GantryGanttView *self)
{
  int operation = gantry_document_get_selected_operation (self->document);
  GantryRect bar;

  gantry_gantt_view_reveal_selection (self);
  if (operation < 0 || !gantry_gantt_view_get_bar (self, operation, &bar))
    return FALSE;

  gantry_gantt_view_show_menu (self, (GantryGanttHit){ GANTRY_HIT_BAR, .operation = operation },
                               MAX (bar.x, 0), bar.y + bar.height);
  return TRUE;
}

static gboolean
on_key (GantryGanttView *self, guint key, guint code, GdkModifierType modifiers)
{
  modifiers &= gtk_accelerator_get_default_mod_mask ();
  if (!gantry_gantt_view_is_live (self) || !gtk_widget_is_focus (GTK_WIDGET (self)))
    return FALSE;
  if (self->gesture != NULL)
    return steer_gesture (self, key, modifiers);
  if (key == GDK_KEY_Menu || (key == GDK_KEY_F10 && modifiers == GDK_SHIFT_MASK))
    return open_menu (self);
  return modifiers == 0 && move_cursor (self, key);
}

void
gantry_gantt_view_pick_up (GantryGanttView *self)
{
  int operation = gantry_document_get_selected_operation (self->document);

  if (operation < 0 || self->gesture != NULL || !gantry_gantt_view_is_live (self))
    return;

  gtk_widget_grab_focus (GTK_WIDGET (self));
  gantry_gantt_view_reveal_selection (self);
  gantry_gantt_view_begin_move (self, operation);
  if (self->gesture != NULL)
    gantry_gantt_view_show_gesture (self);
}

/* Only the focus within the window counts, so a move outlasts a glance at another window. */
static void
on_focus_moved (GantryGanttView *self)
{
  if (!gtk_widget_is_focus (GTK_WIDGET (self)))
    gantry_gantt_view_end_gesture (self, FALSE);
}

void
gantry_gantt_view_add_keys (GantryGanttView *self)
{
  GtkEventController *keys = gtk_event_controller_key_new ();
  GtkEventController *focus = gtk_event_controller_focus_new ();
  GtkEventController *shortcuts = gtk_shortcut_controller_new ();

  for (guint i = 0; i < G_N_ELEMENTS (bindings); i++)
    {
      g_auto (GStrv) alternatives = g_strsplit (bindings[i].keys, "|", -1);

      for (char **keys_text = alternatives; *keys_text != NULL; keys_text++)
        gtk_shortcut_controller_add_shortcut (
            GTK_SHORTCUT_CONTROLLER (shortcuts),
            gtk_shortcut_new (gtk_shortcut_trigger_parse_string (*keys_text),
                              gtk_named_action_new (bindings[i].action)));
    }

  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (on_key), self);
  g_signal_connect_swapped (focus, "leave", G_CALLBACK (on_focus_moved), self);
  gtk_widget_add_controller (GTK_WIDGET (self), keys);
  gtk_widget_add_controller (GTK_WIDGET (self), focus);
  gtk_widget_add_controller (GTK_WIDGET (self), shortcuts);
}
