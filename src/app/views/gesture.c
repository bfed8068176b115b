#include "config.h"

#include "app/views/gesture.h"

#include <glib/gi18n.h>

#include "app/views/commands.h"
#include "app/views/hours-dialog.h"
#include "model/error.h"
#include "model/wording.h"
#include "planner/due-dates.h"

/* A bar that is dropped this many grains too early lands at its earliest. */
#define REACH_IN_GRAINS 8

struct _GantryGesture
{
  GantryDocument *document;
  GantryPlan *plan;
  GantryGanttDrag drag;
  char *note;

  GantryProject *project; /* What @mover works on. */
  GantryMover *mover;
  GantryMove *move; /* NULL until it is aimed, and where it is refused. */
  guint8 *allowed_machines;
  GantryMinutes wanted; /* The start that was last tried. */

  GantryMinutes shift;  /* Of due dates. */
  GantryMinutes anchor; /* Where a sweep began. */
};

static GantryGesture *
new_gesture (GantryDocument *document, GantryDragKind kind)
{
  GantryGesture *gesture = g_new0 (GantryGesture, 1);

  gesture->document = document;
  gesture->plan = gantry_plan_ref (gantry_document_get_shown (document)->plan);
  gesture->drag = (GantryGanttDrag){ .kind = kind, .operation = -1, .job = -1 };
  return gesture;
}

static void
take_note (GantryGesture *gesture, char *note)
{
  g_free (gesture->note);
  gesture->note = note;
  gesture->drag.note = note;
}

GantryGesture *
gantry_gesture_new_move (GantryDocument *document, int operation, GError **error)
{
  if (gantry_document_get_preview (document) != NULL)
    {
      g_set_error_literal (error, GANTRY_ERROR, GANTRY_ERROR_IMPOSSIBLE,
                           _ ("This plan is only a preview. Adopt it to move its work."));
      return NULL;
    }

  g_autoptr (GantryGesture) gesture = new_gesture (document, GANTRY_DRAG_BAR);

  gesture->project = gantry_document_begin_edit (document);
  gesture->mover = gantry_mover_new (gesture->project, gesture->plan, operation, error);
  if (gesture->mover == NULL)
    return NULL;

  gesture->allowed_machines = g_new0 (guint8, gesture->plan->problem->n_machines + 1);
  for (int machine = 0; machine < gesture->plan->problem->n_machines; machine++)
    gesture->allowed_machines[machine] =
        gantry_mover_earliest (gesture->mover, machine) != GANTRY_NEVER;

  gesture->drag.allowed_machines = gesture->allowed_machines;
  gesture->drag.operation = operation;
  gesture->drag.job = gesture->plan->problem->operations[operation].job;
  gesture->drag.slot = gesture->plan->slots[operation];
  gesture->wanted = gesture->drag.slot.start;
  take_note (gesture, g_strdup (_ ("Arrow keys move it, Enter drops it, Escape cancels")));
  return g_steal_pointer (&gesture);
}

GantryGesture *
gantry_gesture_new_due (GantryDocument *document, int job)
{
  GantryGesture *gesture = new_gesture (document, GANTRY_DRAG_DUE);

  gesture->drag.job = job;
  gesture->drag.slot.start = gesture->plan->problem->jobs[job].due;
  return gesture;
}

GantryGesture *
gantry_gesture_new_sweep (GantryDocument *document, int machine, GantryMinutes start)
{
  GantryGesture *gesture = new_gesture (document, GANTRY_DRAG_SPAN);

  gesture->anchor = start;
  gesture->drag.slot = (GantrySlot){ machine, 0, start, start };
  return gesture;
}

void
gantry_gesture_free (GantryGesture *gesture)
{
  g_clear_pointer (&gesture->move, gantry_move_free);
  g_clear_pointer (&gesture->mover, gantry_mover_free);
  g_clear_pointer (&gesture->project, gantry_project_free);
  gantry_plan_unref (gesture->plan);
  g_free (gesture->allowed_machines);
  g_free (gesture->note);
  g_free (gesture);
}

const GantryGanttDrag *
gantry_gesture_get_drag (const GantryGesture *gesture)
{
  return &gesture->drag;
}

/* The nearest time that is round on the wall clock, in steps of about @grain. */
static GantryMinutes
round_time (const GantryClock *clock, GantryMinutes time, GantryMinutes grain)
{
  static const GantryMinutes steps[] = { 1, 5, 15, 30, 60 };
  guint i = 0;

  if (!gantry_clock_is_dated (clock))
    return time;

  while (i + 1 < G_N_ELEMENTS (steps) && steps[i] < grain)
    i++;

  GantryMinutes midnight = gantry_clock_day_start (clock, time, 0);

  return midnight + (time - midnight + steps[i] / 2) / steps[i] * steps[i];
}

static void
try_move (GantryGesture *gesture, int machine, GantryMinutes start)
{
  const GantrySlot *before = &gesture->plan->slots[gesture->drag.operation];
  gboolean tried = gesture->move != NULL || gesture->drag.refused;
  g_autoptr (GError) error = NULL;

  if (tried && machine == gesture->drag.slot.machine && start == gesture->wanted)
    return;

  g_clear_pointer (&gesture->move, gantry_move_free);
  gesture->wanted = start;
  gesture->move = gantry_mover_try (gesture->mover, machine, start, &error);
  gesture->drag.refused = gesture->move == NULL;
  if (gesture->move != NULL)
    {
      gesture->drag.slot = gesture->move->slot;
      take_note (gesture, g_strjoin ("\n", gesture->move->place, gesture->move->effect, NULL));
    }
  else
    {
      gesture->drag.slot = (GantrySlot){ machine, 0, start, start + before->end - before->start };
      take_note (gesture, g_strdup (error->message));
    }
}

static char *
word_due (const GantryGesture *gesture, GantryMoment due)
{
  const GantryClock *clock = gesture->plan->problem->clock;
  GantryMinutes late = gesture->plan->completions[gesture->drag.job] - gesture->drag.slot.start;
  g_autofree char *date = gantry_moment_word (due, clock);
  g_autofree char *span = gantry_span_word (clock, ABS (late));

  if (late > 0)
    return g_strdup_printf (_ ("Due %s: %s late"), date, span);
  return g_strdup_printf (_ ("Due %s: %s to spare"), date, span);
}

static void
aim_due (GantryGesture *gesture, GantryMinutes time)
{
  const GantryClock *clock = gesture->plan->problem->clock;
  const GantryProject *project = gantry_document_get_project (gesture->document);
  GantryMoment due =
      gantry_project_job (project, gesture->plan->problem->jobs[gesture->drag.job].row)->due;

  gesture->shift = gantry_due_shift_towards (due, clock, time);
  due = gantry_due_shifted (due, gesture->shift);
  gesture->drag.slot.start = gantry_clock_to_minutes (clock, due, GANTRY_DAY_END);
  take_note (gesture, word_due (gesture, due));
}

static void
aim_sweep (GantryGesture *gesture, GantryMinutes time, GantryMinutes grain)
{
  const GantryClock *clock = gesture->plan->problem->clock;
  GantrySlot *slot = &gesture->drag.slot;

  slot->start = MAX (round_time (clock, MIN (time, gesture->anchor), grain), 0);
  slot->end = MAX (round_time (clock, MAX (time, gesture->anchor), grain), 0);

  g_autofree char *from = gantry_time_word (clock, slot->start);
  g_autofree char *to = gantry_time_word (clock, slot->end);

  /* Translators: two dates with times. */
  take_note (gesture, g_strdup_printf (_ ("%s to %s"), from, to));
}

void
gantry_gesture_aim (GantryGesture *gesture, int machine, GantryMinutes time, GantryMinutes grain)
{
  switch (gesture->drag.kind)
    {
    case GANTRY_DRAG_BAR:
      time = round_time (gesture->plan->problem->clock, time, grain);
      try_move (gesture, machine,
                gantry_mover_snap (gesture->mover, machine, time, REACH_IN_GRAINS * grain));
      break;
    case GANTRY_DRAG_DUE:
      aim_due (gesture, time);
      break;
    default:
      aim_sweep (gesture, time, grain);
    }
}

void
gantry_gesture_nudge (GantryGesture *gesture, GantryMinutes minutes)
{
  int machine = gesture->drag.slot.machine;
  GantryMinutes start = gesture->wanted + minutes;

  if (machine != GANTRY_NO_MACHINE)
    {
      const GantryTimeline *timeline = gesture->plan->problem->machines[machine].timeline;
      GantryMinutes worked = gantry_timeline_worked (timeline, gesture->wanted) + minutes;

      start = gantry_timeline_opens (timeline, MAX (worked, 0));
    }
  try_move (gesture, machine, MAX (start, gantry_mover_earliest (gesture->mover, machine)));
}

void
gantry_gesture_change_machine (GantryGesture *gesture, int direction)
{
  if (gesture->drag.slot.machine == GANTRY_NO_MACHINE)
    return;

  for (int machine = gesture->drag.slot.machine + direction;
       machine >= 0 && machine < gesture->plan->problem->n_machines; machine += direction)
    {
      GantryMinutes earliest = gantry_mover_earliest (gesture->mover, machine);

      if (earliest != GANTRY_NEVER)
        {
          try_move (gesture, machine, MAX (gesture->wanted, earliest));
          return;
        }
    }
}

static void
finish_move (GantryGesture *gesture)
{
  const GantrySlot *before = &gesture->plan->slots[gesture->drag.operation];
  const GantrySlot *after = &gesture->drag.slot;

  if (gesture->drag.refused)
    gantry_document_toast (gesture->document, "%s", gesture->note);
  else if (after->machine != before->machine || after->start != before->start)
    gantry_command_make_move (gesture->document, gesture->move);
}

void
gantry_gesture_finish (GantryGesture *gesture, GtkWindow *parent)
{
  GantrySlot slot = gesture->drag.slot;

  if (gesture->drag.kind == GANTRY_DRAG_BAR)
    finish_move (gesture);
  else if (gesture->drag.kind == GANTRY_DRAG_DUE && gesture->shift != 0)
    gantry_command_shift_due (gesture->document, gesture->shift);
  else if (gesture->drag.kind == GANTRY_DRAG_SPAN && slot.end > slot.start)
    gantry_hours_present_swept (parent, gesture->document, slot.machine,
                                (GantrySpan){ slot.start, slot.end });
}
