/* The working day in shops with crews, tools, materials, ovens and longest waits. Every plan passes
 * the checker as it is made, so a step may be refused, but never gives a plan that breaks a rule.
 */

#include "planner-tests.h"
#include "planner/move.h"
#include "planner/progress/roll.h"
#include "planner/promise/promise.h"
#include "planner/split.h"

static gboolean
drag (GantryProject *project, GRand *rand)
{
  g_autoptr (GantryPlan) plan = test_plan_in_force (project);
  int o = plan->order[g_rand_int_range (rand, 0, plan->problem->n_open)],
      machine = plan->slots[o].machine;
  g_autoptr (GantryMover) mover = gantry_mover_new (project, plan, o, NULL);
  GantryMinutes start = gantry_mover_earliest (mover, machine) + g_rand_int_range (rand, 0, 600);
  g_autoptr (GantryMove) move = gantry_mover_try (mover, machine, start, NULL);
  g_autoptr (GantryOutcome) outcome =
      move != NULL ? gantry_project_move (project, move, NULL) : NULL;

  if (outcome == NULL)
    return FALSE;
  g_assert_cmpint (outcome->plan->slots[o].start, ==, move->slot.start);
  return TRUE;
}

static gboolean
promise (const GantryProject *project)
{
  g_autoptr (GantryPlan) plan = test_plan_in_force (project);
  const GantryJob *model = gantry_project_job (project, 0);
  GantryEnquiry enquiry = { model->routing, GANTRY_DECIMAL (2), .family = model->family };
  g_autoptr (GantryPromise) made = gantry_promise_new (project, plan, &enquiry, NULL);

  int n_delayed = 0;

  for (int job = 0; made != NULL && job < plan->problem->n_jobs; job++)
    n_delayed += made->outcome->plan->completions[job] > plan->completions[job];
  if (made != NULL)
    g_assert_cmpint (made->n_delayed, ==, n_delayed);
  return made != NULL && n_delayed == 0;
}

static gboolean
roll (GantryProject *project, GRand *rand)
{
  g_autoptr (GantryPlan) plan = test_plan_in_force (project);
  GantryMinutes time = g_rand_int_range (rand, 1, 900);

  if (project->now.kind == GANTRY_MOMENT_NONE)
    return FALSE;
  g_assert_true (gantry_project_roll_forward (
      project, gantry_clock_to_moment (plan->problem->clock, time), TRUE, NULL, NULL));

  g_autoptr (GantryProblem) problem = test_problem (project);
  g_autoptr (GantryOutcome) rest = gantry_outcome_restore (project->plan, problem, NULL, NULL);
  int n_ahead = 0;

  for (int i = 0; i < plan->problem->n_open; i++)
    n_ahead += plan->slots[plan->order[i]].start >= time;
  g_assert_nonnull (rest);
  g_assert_cmpint (problem->n_open, <=, n_ahead);
  return TRUE;
}

static void
test_working_day (void)
{
  int n_shops = 0, n_drags = 0, n_promises = 0, n_rolls = 0;

  for (guint32 seed = 1; seed <= test_n_seeds (150); seed++)
    {
      g_autoptr (GantryProject) project = test_planned_random_shop (seed);
      g_autoptr (GRand) rand = g_rand_new_with_seed (seed);

      if (project == NULL)
        continue;
      n_shops++;
      n_drags += drag (project, rand);
      n_promises += promise (project);
      n_rolls += roll (project, rand);
    }
  g_assert_cmpint (2 * MIN (n_drags, MIN (n_promises, n_rolls)), >, n_shops);
}

static void
test_split (void)
{
  g_autoptr (GantryProject) project = test_new_shop ();
  GantryDecimal total = 0;

  test_add_job (project, "A", "Saw:5")->quantity = GANTRY_DECIMAL (10);
  g_assert_false (gantry_project_split_job (project, 0, 11, NULL));
  g_assert_true (gantry_project_split_job (project, 0, 3, NULL));
  for (int i = 0; i < 3; i++)
    total += gantry_project_job (project, i)->quantity;
  g_assert_cmpint (total, ==, GANTRY_DECIMAL (10));
  g_assert_cmpstr (gantry_project_job (project, 2)->row.id, ==, "A/3");
}

void
test_add_rule_tests (void)
{
  g_test_add_func ("/rules/working-day", test_working_day);
  g_test_add_func ("/rules/split", test_split);
}
