#include "planner-tests.h"

#include "planner/promise/promise.h"

/* Adds a routing called "Widget" that no job uses. */
static void
add_widget (GantryProject *project, const char *route)
{
  test_add_job (project, "Widget", route);
  g_ptr_array_remove_index (project->rows[GANTRY_ROW_JOB],
                            gantry_project_count (project, GANTRY_ROW_JOB) - 1);
}

static GantryMinutes
promise_widget (const GantryProject *project, const char *family, gboolean use_slack)
{
  g_autoptr (GantryPlan) plan = test_plan_in_order (project);
  g_autoptr (GError) error = NULL;
  GantryEnquiry enquiry = { "Widget", GANTRY_DECIMAL_ONE, .family = family,
                            .use_slack = use_slack };
  g_autoptr (GantryPromise) promise = gantry_promise_new (project, plan, &enquiry, &error);

  g_assert_no_error (error);
  return promise->completion;
}

static void
test_gap_must_hold_the_setups (void)
{
  g_autoptr (GantryProject) project = test_new_shop ();

  test_add_job (project, "A", "Saw:100 Mill:50")->family = gantry_name ("steel");
  add_widget (project, "Mill:60");
  test_need_setups (project, "Mill", 30, "steel");

  g_assert_cmpint (promise_widget (project, "steel", FALSE), ==, 60);
  g_assert_cmpint (promise_widget (project, "brass", FALSE), ==, 240);
}

static void
test_uses_float_but_not_pins (void)
{
  g_autoptr (GantryProject) project = test_new_shop ();

  test_add_job (project, "A", "Mill:200");
  test_add_job (project, "B", "Saw:50 Mill:50");
  add_widget (project, "Saw:60");
  g_assert_cmpint (promise_widget (project, NULL, FALSE), ==, 60);

  gantry_job_set_pin (gantry_project_edit (project, GANTRY_ROW_JOB, 1),
                      (GantryPin){ 0, gantry_name ("Saw"), project->now });
  g_assert_cmpint (promise_widget (project, NULL, FALSE), ==, 110);
}

static void
test_slack_is_used_only_when_allowed (void)
{
  g_autoptr (GantryProject) project = test_new_shop ();

  test_add_job (project, "A", "Mill:200")->due = test_moment ("2027-03-24");
  add_widget (project, "Mill:60");
  g_assert_cmpint (promise_widget (project, NULL, FALSE), ==, 260);
  g_assert_cmpint (promise_widget (project, NULL, TRUE), ==, 60);
}

/* The first step's earliest place would push A into the gap that the second step needs. */
static void
test_beats_the_greedy_fit (void)
{
  g_autoptr (GantryProject) project = test_new_shop ();

  test_add_job (project, "Long", "Oven:60");
  test_add_job (project, "A", "Saw:10 Mill:10 Oven:500");
  test_add_job (project, "B", "out:100 Mill:500");
  add_widget (project, "Saw:40 Mill:50");
  g_assert_cmpint (promise_widget (project, NULL, FALSE), ==, 100);
}

static void
test_accepting (void)
{
  g_autoptr (GantryProject) project = test_new_shop ();

  test_add_job (project, "SO-1001", "Mill:480")->due = test_moment ("2027-03-26");
  test_work_days (project, "Mill");

  g_autoptr (GantryPlan) plan = test_adopt_in_order (project);
  GantryEnquiry enquiry = { "SO-1001", GANTRY_DECIMAL (50), .customer = "Northside" };
  g_autoptr (GantryPromise) promise = gantry_promise_new (project, plan, &enquiry, NULL);
  g_autoptr (GantryPlan) accepted = test_plan_in_force (promise->project);
  const GantryJob *job = gantry_project_job (promise->project, promise->job);

  g_assert_cmpint (gantry_project_count (project, GANTRY_ROW_JOB), ==, 1);
  g_assert_cmpstr (job->row.id, ==, "SO-1002");
  g_assert_cmpstr (job->customer, ==, "Northside");
  g_assert_cmpint (accepted->completions[1], ==, HOURS (32));
  test_assert_words (gantry_moment_to_string (job->due), "2027-03-23");
}

static void
test_refusals (void)
{
  g_autoptr (GantryProject) project = test_new_shop ();
  const GantryEnquiry enquiries[] = {
    { "Unknown", GANTRY_DECIMAL_ONE },
    { "A", 0 },
    { "A", GANTRY_DECIMAL_ONE, .id = "A" },
  };

  test_add_job (project, "A", "Mill:60");

  g_autoptr (GantryPlan) plan = test_plan_in_order (project);

  for (gsize i = 0; i < G_N_ELEMENTS (enquiries); i++)
    {
      g_autoptr (GError) error = NULL;

      g_assert_null (gantry_promise_new (project, plan, &enquiries[i], &error));
      g_assert_error (error, GANTRY_ERROR, GANTRY_ERROR_IMPOSSIBLE);
    }
}

/* Tries every place for the new job's steps from @operation on, sharing nothing with the search. */
static GantryMinutes
brute_force (const GantryPlan *old, const GantryProblem *problem, GArray *order, int *machines,
             int operation)
{
  if (operation == problem->n_operations)
    {
      g_autoptr (GantryPlan) plan =
          gantry_plan_new (problem, (int *) (gpointer) order->data, machines, NULL, NULL);
      gboolean harmless = plan != NULL;

      for (int job = 0; harmless && job < old->problem->n_jobs; job++)
        harmless = plan->completions[job] <= old->completions[job];
      for (int o = 0; harmless && o < old->problem->n_operations; o++)
        harmless = problem->operations[o].pin_start == GANTRY_NO_PIN
                   || plan->slots[o].start <= old->slots[o].start;
      return harmless ? plan->completions[problem->n_jobs - 1] : GANTRY_NEVER;
    }

  const GantryOperation *op = &problem->operations[operation];
  GantryMinutes best = GANTRY_NEVER;

  for (int k = 0; k < MAX (op->n_options, 1); k++)
    for (guint i = 0; i <= order->len; i++)
      {
        int machine = op->n_options > 0 ? op->options[k].machine : GANTRY_NO_MACHINE;

        if (i < order->len
            && (op->n_options == 0 || machines[g_array_index (order, int, i)] != machine))
          continue;
        machines[operation] = machine;
        g_array_insert_val (order, i, operation);

        GantryMinutes completion = brute_force (old, problem, order, machines, operation + 1);

        best = MIN (best, completion);
        g_array_remove_index (order, i);
      }
  return best;
}

static void
test_random_shops_match_brute_force (void)
{
  for (guint32 seed = 1; seed <= test_n_seeds (60); seed++)
    {
      g_autoptr (GantryProject) project = test_random_project (seed, 4);
      g_autoptr (GantryPlan) plan = test_plan_in_order (project);
      const GantryJob *model = gantry_project_job (project, 0);
      GantryEnquiry enquiry = { model->routing, GANTRY_DECIMAL (2), .family = model->family,
                                .without_parts = TRUE };
      g_autoptr (GantryPromise) promise = gantry_promise_new (project, plan, &enquiry, NULL);
      const GantryPlan *fitted = promise->outcome->plan;
      g_autoptr (GArray) order = g_array_new (FALSE, FALSE, sizeof (int));
      g_autofree int *machines = gantry_plan_dup_machines (fitted);

      for (int job = 0; job < plan->problem->n_jobs; job++)
        g_assert_cmpint (fitted->completions[job], <=, plan->completions[job]);
      g_assert_cmpint (fitted->n_conflicts, <=, plan->n_conflicts);
      g_assert_cmpint (gantry_plan_lateness (fitted, promise->job), <=, 0);

      g_array_append_vals (order, plan->order, plan->problem->n_open);
      g_assert_cmpint (
          promise->completion, ==,
          brute_force (plan, fitted->problem, order, machines, plan->problem->n_operations));
    }
}

void
test_add_promise_tests (void)
{
  g_test_add_func ("/promise/gap-must-hold-the-setups", test_gap_must_hold_the_setups);
  g_test_add_func ("/promise/uses-float-but-not-pins", test_uses_float_but_not_pins);
  g_test_add_func ("/promise/slack-only-when-allowed", test_slack_is_used_only_when_allowed);
  g_test_add_func ("/promise/beats-the-greedy-fit", test_beats_the_greedy_fit);
  g_test_add_func ("/promise/accepting", test_accepting);
  g_test_add_func ("/promise/refusals", test_refusals);
  g_test_add_func ("/promise/random-shops-match-brute-force", test_random_shops_match_brute_force);
}
