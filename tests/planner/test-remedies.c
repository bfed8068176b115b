#include "planner-tests.h"
#include "planner/remedy/remedy.h"

static void
test_least_overtime (void)
{
  g_autoptr (GantryProject) project = test_new_shop ();

  test_add_job (project, "A", "Mill:545")->due = test_moment ("2027-03-22");
  test_work_days (project, "Mill");

  g_autoptr (GantryPlan) plan = test_adopt_in_order (project);
  g_autoptr (GPtrArray) remedies = gantry_remedies_find (project, plan, 0);
  const GantryRemedy *first = remedies->pdata[0], *last = remedies->pdata[remedies->len - 1];

  g_assert_cmpstr (first->action, ==, "1 h 5 min of overtime on Mill from Mon 22 Mar 16:00");
  g_assert_cmpstr (first->effect, ==, "A is on time, and nothing else is later.");
  g_assert_cmpint (last->kind, ==, GANTRY_REMEDY_NEW_DATE);
}

static const GantryProblemJob *
find_job (const GantryPlan *plan, const char *id)
{
  for (int j = 0; j < plan->problem->n_jobs; j++)
    if (g_str_equal (plan->problem->jobs[j].id, id))
      return &plan->problem->jobs[j];
  g_assert_not_reached ();
}

/* What is applied is the remedy's project, so the plan is read back from that. */
static void
assert_effect (const GantryPlan *before, int job, const GantryRemedy *remedy)
{
  g_autoptr (GantryPlan) after = test_plan_in_force (remedy->project);
  GantryMinutes lateness = 0;
  int n_later = 0;

  for (int lot = 0; lot < MAX (remedy->n_lots, 1); lot++)
    lateness = MAX (lateness, gantry_plan_lateness (after, remedy->job + lot));
  for (int j = 0; j < before->problem->n_jobs; j++)
    n_later +=
        j != job
        && after->completions[find_job (after, before->problem->jobs[j].id) - after->problem->jobs]
               > before->completions[j];
  g_assert_cmpint (lateness, ==, remedy->lateness);
  g_assert_cmpint (lateness, <, gantry_plan_lateness (before, job));
  g_assert_cmpint (n_later, ==, remedy->n_later);
  /* The lots of a split order count as the one order that they are. */
  if (remedy->n_lots <= 1)
    g_assert_cmpint (before->costs[GANTRY_OBJECTIVE_WEIGHTED_TARDINESS]
                         - after->costs[GANTRY_OBJECTIVE_WEIGHTED_TARDINESS],
                     ==, remedy->gain);
}

static void
test_effects_are_as_stated (void)
{
  guint kinds = 0;

  for (guint32 seed = 1; seed <= test_n_seeds (60); seed++)
    {
      g_autoptr (GantryProject) project = test_planned_random_shop (seed);
      g_autoptr (GantryPlan) plan = project != NULL ? test_plan_in_force (project) : NULL;

      for (int job = 0; plan != NULL && job < plan->problem->n_jobs; job++)
        if (plan->problem->jobs[job].due != GANTRY_NO_DUE && gantry_plan_lateness (plan, job) > 0)
          {
            g_autoptr (GPtrArray) remedies = gantry_remedies_find (project, plan, job);

            for (guint i = 0; i < remedies->len; i++)
              {
                assert_effect (plan, job, remedies->pdata[i]);
                kinds |= 1 << ((GantryRemedy *) remedies->pdata[i])->kind;
              }
          }
    }
  g_assert_cmpint (__builtin_popcount (kinds), >=, 6);
}

void
test_add_remedy_tests (void)
{
  g_test_add_func ("/remedies/least-overtime", test_least_overtime);
  g_test_add_func ("/remedies/effects-are-as-stated", test_effects_are_as_stated);
}
