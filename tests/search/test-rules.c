/* Random shops that mix all the rules. Every plan passes the checker as it is made.
 *
 * $GANTRY_TEST_SHOPS says how many to try, and $GANTRY_TEST_FIRST_SHOP from which seed. With
 * $GANTRY_TEST_KEEP, each is also saved in that folder, for other checkers. */

#include "io/save.h"
#include "model/error.h"
#include "model/plan/hold-back.h"
#include "search-tests.h"
#include "solver/bounds/bounds.h"
#include "solver/methods.h"
#include "solver/rules/dispatch.h"

static guint32
number_from (const char *variable, guint32 fallback)
{
  return g_getenv (variable) != NULL ? g_ascii_strtoull (g_getenv (variable), NULL, 10) : fallback;
}

/* The problem of the next shop without faults. */
static GantryProblem *
next_problem (guint32 *seed)
{
  for (;;)
    {
      g_autoptr (GantryProject) project = test_random_shop (++*seed, 9);
      GantryProblem *problem = gantry_problem_new (project, NULL);

      if (problem != NULL && g_getenv ("GANTRY_TEST_KEEP") != NULL)
        {
          g_autofree char *path =
              g_strdup_printf ("%s/%u.gantry", g_getenv ("GANTRY_TEST_KEEP"), *seed);

          g_assert_true (gantry_project_save (project, path, NULL, NULL));
        }
      g_test_message ("seed %u", *seed);
      if (problem != NULL)
        return problem;
    }
}

/* Steps of no length that give and take one material in the same minute may come back retimed. */
static guint n_retimed;

static void
assert_comes_back (const GantryPlan *plan)
{
  GantryOrigin origin = { "auto", GANTRY_OBJECTIVE_MAKESPAN, GANTRY_IDLE_ALLOWED, GANTRY_NO_BOUND };
  g_autoptr (GantryOutcome) outcome = gantry_outcome_new (plan, origin, NULL);
  g_autoptr (GantrySavedPlan) saved = gantry_outcome_save (outcome, NULL);
  gboolean stale = TRUE;
  g_autoptr (GantryOutcome) back = gantry_outcome_restore (saved, plan->problem, &stale, NULL);

  g_assert_nonnull (back);
  if (stale)
    {
      g_assert_true (plan->problem->features & GANTRY_FEATURE_MATERIALS);
      n_retimed++;
      return;
    }
  assert_same_plan (plan, back->plan);
  for (int o = 0; o < plan->problem->n_operations; o++)
    g_assert_cmpint (plan->slots[o].setup_start, ==, back->plan->slots[o].setup_start);
}

static void
assert_holds_back_safely (const GantryPlan *plan)
{
  g_autoptr (GantryPlan) held = gantry_plan_hold_back (plan, 0, 0);

  g_assert_cmpint (held->n_conflicts, ==, plan->n_conflicts);
  for (int j = 0; j < plan->problem->n_jobs; j++)
    {
      g_assert_cmpint (held->completions[j], >=, plan->completions[j]);
      g_assert_cmpint (held->completions[j], <=,
                       MAX (plan->completions[j], plan->problem->jobs[j].due));
    }
  assert_comes_back (held);
}

static void
assert_causes_bind (const GantryPlan *plan)
{
  g_autofree GantryCause *causes = gantry_plan_find_causes (plan);

  for (int i = 0; i < plan->problem->n_open; i++)
    {
      int o = plan->order[i];

      g_assert_cmpint (causes[o].time, <=, plan->slots[o].start);
      g_assert_cmpint (gantry_timeline_next_open (plan->modes[o]->run_time, causes[o].time), >=,
                       plan->slots[o].start);
    }
}

static void
assert_keeps_frozen (const GantryPlan *start, GantrySettings settings)
{
  settings.freeze = start->costs[GANTRY_OBJECTIVE_MAKESPAN] / 3;

  g_autoptr (GantryPlan) plan = best_plan (start->problem, settings, start);

  for (int o = 0; o < start->problem->n_operations; o++)
    if (start->slots[o].start < settings.freeze)
      {
        g_assert_cmpint (plan->slots[o].start, ==, start->slots[o].start);
        g_assert_cmpint (plan->slots[o].machine, ==, start->slots[o].machine);
      }
}

static void
check_planning (const GantryPlan *first, guint32 seed)
{
  const GantryProblem *problem = first->problem;
  GantrySettings settings = settings_for (seed % GANTRY_N_OBJECTIVES, 20000);
  g_autoptr (GantryPlan) best = best_plan (problem, settings, NULL);
  GantryBound bound = gantry_lower_bound (problem, settings.objective);

  g_assert_cmpint (bound.cost, <=,
                   MIN (best->costs[settings.objective], first->costs[settings.objective]));
  g_assert_cmpint (bound.conflicts, <=, best->n_conflicts);
  assert_comes_back (best);
  assert_causes_bind (best);
  assert_holds_back_safely (best);
  assert_keeps_frozen (first, settings);
  settings.second = (settings.objective + 1 + seed / 8 % 7) % GANTRY_N_OBJECTIVES;
  gantry_run_unref (finished_run (problem, settings, NULL));
}

static void
test_rare_shops (void)
{
  static const guint32 seeds[] = {
    1012209, /* Frozen steps of no length give and take one material. */
    2003282, /* A running step passes on lots, and needs more people than there are. */
    2003711, /* Jobs that are held back in one oven load make one material. */
  };

  for (guint i = 0; i < G_N_ELEMENTS (seeds); i++)
    {
      guint32 seed = seeds[i] - 1;
      g_autoptr (GantryProblem) problem = next_problem (&seed);
      g_autoptr (GantryPlan) first = gantry_dispatch (problem, seed % GANTRY_N_RULES, NULL);

      g_assert_nonnull (first);
      check_planning (first, seed);
    }
}

static void
test_mixed (void)
{
  guint32 seed = number_from ("GANTRY_TEST_FIRST_SHOP", 1) - 1;
  guint32 n = number_from ("GANTRY_TEST_SHOPS", 400), n_beyond_calendars = 0;
  GantryFeatures seen = 0;

  for (guint32 i = 0; i < n; i++)
    {
      g_autoptr (GantryProblem) problem = next_problem (&seed);
      g_autoptr (GError) error = NULL;
      g_autoptr (GantryPlan) first = gantry_dispatch (problem, seed % GANTRY_N_RULES, &error);

      /* Two calendars may meet only in one stretch of overtime, which has room for one job. */
      if (g_error_matches (error, GANTRY_ERROR, GANTRY_ERROR_LIMIT))
        {
          n_beyond_calendars++;
          continue;
        }
      g_assert_no_error (error);

      check_planning (first, seed);
      seen |= problem->features;
    }
  g_assert_cmpuint (n_beyond_calendars, <=, 1 + n / 50);
  g_assert_cmpuint (n_retimed, <=, n / 1000);
  if (n >= 400)
    g_assert_cmphex (seen, ==, GANTRY_FEATURES_ALL);
}

static void
add_rule (GantryProject *project, GantryFeatures rule)
{
  GantryMachine *machine = gantry_project_edit (project, GANTRY_ROW_MACHINE, 0);
  GantryRouting *routing = gantry_project_edit (project, GANTRY_ROW_ROUTING, 0);

  if (rule & (GANTRY_FEATURE_OVERLAP | GANTRY_FEATURE_MAX_WAITS))
    gantry_step_add_alternative (gantry_routing_add_step (routing, NULL), machine->row.id,
                                 GANTRY_DECIMAL (3), 0);

  GantryStep *step = &g_array_index (routing->steps, GantryStep, 0);
  GantryResource *resource = gantry_project_add (project, GANTRY_ROW_RESOURCE, "R");
  GantryMaterial *material = gantry_project_add (project, GANTRY_ROW_MATERIAL, "Bar");

  resource->is_tool = rule == GANTRY_FEATURE_TOOLS;
  g_array_append_vals (resource->staff, &(GantryStaff){ GANTRY_DECIMAL_ONE }, 1);
  material->lead = 50;
  if (rule & (GANTRY_FEATURE_CREWS | GANTRY_FEATURE_TOOLS))
    g_array_append_vals (step->needs, &(GantryNeed){ resource->row.id, GANTRY_DECIMAL_ONE }, 1);
  if (rule == GANTRY_FEATURE_MATERIALS)
    g_array_append_vals (step->takes, &(GantryTake){ 0, material->row.id, GANTRY_DECIMAL_ONE }, 1);
  if (rule == GANTRY_FEATURE_UNBROKEN)
    g_array_append_vals (machine->down,
                         &(GantryPeriod){ gantry_moment_plain (2), gantry_moment_plain (4) }, 1);
  step->transfer = rule == GANTRY_FEATURE_OVERLAP ? GANTRY_DECIMAL_ONE : 0;
  step->max_wait = rule == GANTRY_FEATURE_MAX_WAITS ? 0 : GANTRY_NOT_GIVEN;
  step->unbroken = rule == GANTRY_FEATURE_UNBROKEN;
  machine->capacity = rule == GANTRY_FEATURE_OVENS ? GANTRY_DECIMAL (5) : 0;
  g_array_index (step->on, GantryAlternative, 0).setup = rule == GANTRY_FEATURE_STEP_SETUPS ? 7 : 0;
}

/* A method refuses a rule by its name, or makes a plan that keeps it and respects the bound. */
static void
test_gates (void)
{
  for (GantryFeatures rule = GANTRY_FEATURES_CLASSIC + 1; rule < GANTRY_FEATURES_ALL; rule *= 2)
    {
      g_autoptr (GantryProject) project = gantry_project_new ();

      test_add_job (project, "A", "M:5")->due = gantry_moment_plain (6);
      test_add_job (project, "B", "M:4")->due = gantry_moment_plain (5);
      add_rule (project, rule);

      g_autoptr (GantryProblem) problem = test_problem (project);

      g_assert_cmphex (problem->features & ~GANTRY_FEATURES_CLASSIC, ==, rule);
      for (const GantryMethod *const *method = gantry_methods (); *method != NULL; method++)
        for (GantryObjective objective = 0; objective < GANTRY_N_OBJECTIVES; objective++)
          {
            GantrySettings settings = settings_for (objective, 5000);
            g_autoptr (GError) error = NULL;

            settings.method = (*method)->name;
            if ((*method)->kind == GANTRY_METHOD_FRONT)
              settings.second = (objective + 1) % GANTRY_N_OBJECTIVES;

            g_autoptr (GantryOutcome) outcome = gantry_solve (problem, &settings, &error);

            if (!((*method)->handles & rule))
              {
                g_assert_error (error, GANTRY_ERROR, GANTRY_ERROR_UNSUITED);
                g_assert_nonnull (strstr (error->message, gantry_feature_get_name (rule)));
                continue;
              }
            g_assert_no_error (error);
            g_assert_cmpint (gantry_lower_bound (problem, objective).cost, <=,
                             outcome->plan->costs[objective]);
          }
    }
}

void
add_rule_tests (void)
{
  g_test_add_func ("/rules/mixed", test_mixed);
  g_test_add_func ("/rules/rare-shops", test_rare_shops);
  g_test_add_func ("/rules/gates", test_gates);
}
