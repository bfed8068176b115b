/* Hundreds of random edits, drags and plans, as one long working day. */

#include "planner-tests.h"

#include "io/open.h"
#include "io/save.h"
#include "model/plan/checker.h"
#include "model/project/edits.h"
#include "model/project/faults.h"
#include "model/project/history.h"
#include "planner/due-dates.h"
#include "planner/hours.h"
#include "planner/kept-plans.h"
#include "planner/move.h"
#include "planner/pins.h"
#include "planner/progress/finished.h"
#include "planner/progress/progress.h"
#include "planner/progress/roll.h"
#include "planner/promise/promise.h"

#define N_DAYS 4
#define N_ACTIONS 150

/* One turn of the planner's: a copy of the project to change, and the plan on the screen. */
typedef struct
{
  GantryProject *project;
  GantryOutcome *shown;
  const GantryProblem *problem;
  GRand *rand;
} Turn;

/* Returns FALSE when the action is refused, or there is nothing for it to act on. */
typedef gboolean (*Action) (Turn *turn);

static int
pick (Turn *turn, int n)
{
  return g_rand_int_range (turn->rand, 0, n);
}

static GantrySpan
pick_span (Turn *turn)
{
  GantryMinutes start = pick (turn, HOURS (72));

  return (GantrySpan){ start, start + 1 + pick (turn, HOURS (8)) };
}

static gboolean
plan_again (Turn *turn)
{
  static const char *const rules[] = { "spt", "edd", "mwr", "lpt" };

  gantry_plan_unref (
      test_adopt_dispatched (turn->project, rules[pick (turn, G_N_ELEMENTS (rules))]));
  return TRUE;
}

static gboolean
drag_bar (Turn *turn)
{
  int operation = pick (turn, turn->problem->n_operations);
  const GantryOperation *op = &turn->problem->operations[operation];
  g_autoptr (GantryMover) mover =
      gantry_mover_new (turn->project, turn->shown->plan, operation, NULL);

  if (mover == NULL)
    return FALSE;

  int machine =
      op->n_options > 0 ? op->options[pick (turn, op->n_options)].machine : GANTRY_NO_MACHINE;
  GantryMinutes time = turn->shown->plan->slots[operation].start + pick (turn, 1200) - 400;
  g_autoptr (GantryMove) move =
      pick (turn, 3) == 0
          ? gantry_mover_try_swap (mover, 2 * pick (turn, 2) - 1, NULL)
          : gantry_mover_try (mover, machine, gantry_mover_snap (mover, machine, time, 30), NULL);

  if (move == NULL)
    return FALSE;
  gantry_outcome_unref (gantry_project_move (turn->project, move, NULL));
  gantry_plan_unref (test_plan_in_force (turn->project));
  return TRUE;
}

static gboolean
release_pins (Turn *turn)
{
  return gantry_project_release_all_pins (turn->project) > 0;
}

static gboolean
shift_due (Turn *turn)
{
  int job = pick (turn, turn->problem->n_jobs);

  return gantry_project_shift_due (turn->project, &job, 1, HOURS (pick (turn, 48)), NULL);
}

static gboolean
change_quantity (Turn *turn)
{
  GantryJob *job =
      gantry_project_edit (turn->project, GANTRY_ROW_JOB, pick (turn, turn->problem->n_jobs));

  job->quantity = GANTRY_DECIMAL (1 + pick (turn, 20));
  return TRUE;
}

static gboolean
rename_machine (Turn *turn)
{
  return gantry_project_rename (
      turn->project, GANTRY_ROW_MACHINE, pick (turn, turn->problem->n_machines),
      gantry_project_free_id (turn->project, GANTRY_ROW_MACHINE, "Press"), NULL);
}

static gboolean
change_hours (Turn *turn)
{
  int machine = pick (turn, turn->problem->n_machines);

  switch (pick (turn, 3))
    {
    case 0:
      return gantry_project_add_downtime (turn->project, machine, pick_span (turn), "Repair", NULL);
    case 1:
      return gantry_project_add_overtime (turn->project, machine, pick_span (turn), pick (turn, 2),
                                          NULL, NULL);
    default:
      return gantry_project_restore_hours (turn->project, machine, pick_span (turn), NULL);
    }
}

static gboolean
promise_order (Turn *turn)
{
  GantryEnquiry enquiry = { turn->problem->jobs[pick (turn, turn->problem->n_jobs)].routing,
                            GANTRY_DECIMAL (1 + pick (turn, 9)) };
  g_autoptr (GantryPromise) promise =
      gantry_promise_new (turn->project, turn->shown->plan, &enquiry, NULL);

  gantry_project_free (turn->project);
  turn->project = gantry_project_copy (promise->project);
  return TRUE;
}

static gboolean
keep_or_adopt (Turn *turn)
{
  if (turn->project->kept_plans->len < 3)
    gantry_project_keep_plan (turn->project, turn->shown, NULL);
  else
    gantry_project_adopt_kept_plan (turn->project, pick (turn, 3), FALSE);
  return TRUE;
}

static gboolean
mark_progress (Turn *turn)
{
  int operation = pick (turn, turn->problem->n_operations);
  const GantryOperation *op = &turn->problem->operations[operation];

  switch (pick (turn, 3))
    {
    case 0:
      gantry_project_mark_done (turn->project, turn->shown->plan, operation);
      return TRUE;
    case 1:
      gantry_project_mark_open (turn->project, op->job, op->step);
      return TRUE;
    default:
      return gantry_project_mark_running (turn->project, turn->shown->plan, operation,
                                          pick (turn, 90), NULL);
    }
}

static gboolean
roll_forward (Turn *turn)
{
  GantryMoment now = gantry_clock_to_moment (turn->problem->clock, pick (turn, HOURS (4)));

  return gantry_project_roll_forward (turn->project, now, pick (turn, 3) > 0, NULL, NULL);
}

static gboolean
clear_finished (Turn *turn)
{
  return gantry_problem_count_finished (turn->problem) < turn->problem->n_jobs
         && gantry_project_clear_finished (turn->project, NULL);
}

static const Action actions[] = {
  plan_again,    drag_bar,        drag_bar,       drag_bar,     release_pins,
  shift_due,     change_quantity, rename_machine, change_hours, promise_order,
  keep_or_adopt, mark_progress,   mark_progress,  roll_forward, clear_finished,
};

/* The plan is valid, and it has the saved times unless it is marked as out of date. */
static GantryOutcome *
show_plan (const GantryProject *project)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GantryProblem) problem = test_problem (project);
  gboolean stale = FALSE;
  GantryOutcome *shown = gantry_outcome_restore (project->plan, problem, &stale, &error);

  g_assert_no_error (error);
  gantry_plan_check (shown->plan, GANTRY_IDLE_ALLOWED, &error);
  g_assert_no_error (error);
  g_assert_cmpint (stale, ==, gantry_saved_plan_is_stale (project->plan, problem));
  return shown;
}

static void
take_turn (GantryHistory *history, GRand *rand)
{
  const GantryProject *project = gantry_history_get_project (history);
  g_autoptr (GantryOutcome) shown = show_plan (project);
  Turn turn = { gantry_project_copy (project), shown, shown->plan->problem, rand };

  if (actions[pick (&turn, G_N_ELEMENTS (actions))](&turn))
    {
      gantry_history_commit (history, turn.project, "Edit");
      return;
    }
  g_assert_true (gantry_project_equal_shop (turn.project, project));
  gantry_project_free (turn.project);
}

static void
assert_file_is (const GantryProject *project, GBytes *expected)
{
  g_autoptr (GBytes) file = gantry_project_to_xml (project);

  g_assert_true (g_bytes_equal (file, expected));
}

static void
test_undo_restores_the_file (void)
{
  for (guint32 seed = 1; seed <= test_n_seeds (N_DAYS); seed++)
    {
      GantryProject *morning = test_random_project (seed, 12);
      g_autoptr (GRand) rand = g_rand_new_with_seed (seed);

      gantry_plan_unref (test_adopt_dispatched (morning, "edd"));

      g_autoptr (GBytes) first = gantry_project_to_xml (morning);
      g_autoptr (GantryHistory) history = gantry_history_new (morning);
      int n_undone = 0;

      for (int i = 0; i < N_ACTIONS; i++)
        take_turn (history, rand);

      g_autoptr (GBytes) last = gantry_project_to_xml (gantry_history_get_project (history));
      g_autoptr (GantryOpened) reopened = gantry_open_bytes (last, "evening.gantry", NULL, NULL);

      assert_file_is (reopened->project, last);
      while (gantry_history_undo (history))
        n_undone++;
      g_assert_cmpint (n_undone, >, N_ACTIONS / 2);
      assert_file_is (gantry_history_get_project (history), first);

      for (int i = 0; i < n_undone; i++)
        g_assert_true (gantry_history_redo (history));
      assert_file_is (gantry_history_get_project (history), last);
    }
}

void
test_add_working_day_tests (void)
{
  g_test_add_func ("/working-day/undo-restores-the-file", test_undo_restores_the_file);
}
