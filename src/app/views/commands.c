#include "config.h"

#include "app/views/commands.h"

#include <glib/gi18n.h>

#include "planner/due-dates.h"
#include "planner/pins.h"

void
gantry_command_make_move (GantryDocument *document, const GantryMove *move)
{
  g_autoptr (GantryProject) project = gantry_document_begin_edit (document);
  g_autoptr (GError) error = NULL;
  g_autoptr (GantryOutcome) moved = gantry_project_move (project, move, &error);

  if (moved == NULL)
    {
      gantry_document_toast (document, "%s", error->message);
      return;
    }

  gantry_document_commit_planned (document, g_steal_pointer (&project), moved,
                                  _ ("Move operation"));
  /* Translators: a machine with a time, and what the move does to the plan. */
  gantry_document_toast_undo (document, _ ("Pinned to %s. %s"), move->place, move->effect);
}

/* A @direction of 0 is as far forward as it can go. */
static void
reorder (GantryDocument *document, int direction)
{
  const GantryPlan *plan = gantry_document_get_outcome (document)->plan;
  int operation = gantry_document_get_selected_operation (document);
  int machine = plan->slots[operation].machine;
  g_autoptr (GantryProject) project = gantry_document_begin_edit (document);
  g_autoptr (GError) error = NULL;
  g_autoptr (GantryMover) mover = gantry_mover_new (project, plan, operation, &error);
  g_autoptr (GantryMove) move = NULL;

  if (mover != NULL && direction == 0)
    move = gantry_mover_try (mover, machine, gantry_mover_earliest (mover, machine), &error);
  else if (mover != NULL)
    move = gantry_mover_try_swap (mover, direction, &error);

  if (move == NULL)
    {
      gantry_document_toast (document, "%s", error->message);
      return;
    }

  gantry_command_make_move (document, move);
  gantry_document_reveal_plan (document);
}

void
gantry_command_run_first (GantryDocument *document)
{
  reorder (document, 0);
}

void
gantry_command_run_earlier (GantryDocument *document)
{
  reorder (document, -1);
}

void
gantry_command_run_later (GantryDocument *document)
{
  reorder (document, 1);
}

/* Takes @project. */
static void
commit_release (GantryDocument *document, GantryProject *project, int n_released)
{
  if (n_released == 0)
    {
      gantry_project_free (project);
      gantry_document_toast (document, _ ("There is no pin to release."));
      return;
    }

  gantry_document_commit (document, project, ngettext ("Release pin", "Release pins", n_released));
  gantry_document_toast_undo (
      document, ngettext ("%d pin released", "%d pins released", n_released), n_released);
}

void
gantry_command_toggle_pin (GantryDocument *document)
{
  const GantryPlan *plan = gantry_document_get_outcome (document)->plan;
  int index = gantry_document_get_selected_operation (document);
  const GantryOperation *operation = &plan->problem->operations[index];

  if (operation->state != GANTRY_STATE_OPEN)
    {
      gantry_document_toast (document, _ ("Work that is done or running cannot be pinned."));
      return;
    }

  GantryProject *project = gantry_document_begin_edit (document);

  if (operation->pinned)
    {
      commit_release (document, project,
                      gantry_project_release_pins (project, plan->problem->jobs[operation->job].row,
                                                   operation->step));
      return;
    }

  gantry_project_pin (project, plan, index);
  gantry_document_commit (document, project, _ ("Pin operation"));
}

void
gantry_command_release_job_pins (GantryDocument *document)
{
  const GArray *jobs = gantry_document_get_selected_jobs (document);
  GantryProject *project = gantry_document_begin_edit (document);
  int n_released = 0;

  for (guint i = 0; i < jobs->len; i++)
    n_released +=
        gantry_project_release_pins (project, g_array_index (jobs, int, i), GANTRY_ALL_STEPS);
  commit_release (document, project, n_released);
}

void
gantry_command_release_all_pins (GantryDocument *document)
{
  GantryProject *project = gantry_document_begin_edit (document);

  commit_release (document, project, gantry_project_release_all_pins (project));
}

void
gantry_command_shift_due (GantryDocument *document, GantryMinutes shift)
{
  const GArray *jobs = gantry_document_get_selected_jobs (document);
  g_autoptr (GantryProject) project = gantry_document_begin_edit (document);
  g_autoptr (GError) error = NULL;

  if (!gantry_project_shift_due (project, (const int *) jobs->data, (int) jobs->len, shift, &error))
    gantry_document_toast (document, "%s", error->message);
  else if (gantry_project_equal_shop (project, gantry_document_get_latest (document)))
    gantry_document_toast (document, _ ("There is no due date to move."));
  else
    gantry_document_commit_soon (document, g_steal_pointer (&project),
                                 ngettext ("Change due date", "Change due dates", jobs->len));
}

static GantryMinutes
due_step (GantryDocument *document)
{
  return gantry_clock_is_dated (gantry_document_get_clock (document)) ? GANTRY_MINUTES_PER_DAY : 1;
}

void
gantry_command_due_step_earlier (GantryDocument *document)
{
  gantry_command_shift_due (document, -due_step (document));
}

void
gantry_command_due_step_later (GantryDocument *document)
{
  gantry_command_shift_due (document, due_step (document));
}

void
gantry_command_toggle_hold (GantryDocument *document)
{
  const GArray *jobs = gantry_document_get_selected_jobs (document);
  GantryProject *project = gantry_document_begin_edit (document);
  gboolean hold = !gantry_project_job (project, g_array_index (jobs, int, 0))->hold;

  for (guint i = 0; i < jobs->len; i++)
    ((GantryJob *) gantry_project_edit (project, GANTRY_ROW_JOB, g_array_index (jobs, int, i)))
        ->hold = hold;
  gantry_document_commit (document, project, hold ? _ ("Put on hold") : _ ("Release hold"));
}
