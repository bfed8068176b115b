#include "papers-tests.h"

#include "model/random.h"
#include "solver/single/sequence.h"

static const char *const families[] = { "a", "b", "c", "d" };

static GantryJob *
add_job (GantryProject *project, int work)
{
  g_autofree char *id = g_strdup_printf ("%d", gantry_project_count (project, GANTRY_ROW_JOB) + 1);
  g_autofree char *route = g_strdup_printf ("M:%d", work);

  return test_add_job (project, id, route);
}

static const char *
draw_family (GantryRandom *random)
{
  return gantry_name (families[gantry_random_below (random, G_N_ELEMENTS (families))]);
}

/* Neither symmetric nor true to the triangle inequality. */
static void
add_setups (GantryProject *project, GantryRandom *random, int longest)
{
  GantrySetupTable *table = gantry_project_add (project, GANTRY_ROW_SETUP_TABLE, "T");
  GantryMachine *machine = gantry_project_edit (project, GANTRY_ROW_MACHINE, 0);

  machine->setups = table->row.id;
  machine->initial = gantry_random_below (random, 2) ? draw_family (random) : NULL;
  table->default_time = gantry_random_between (random, 0, longest);
  for (gsize from = 0; from < G_N_ELEMENTS (families); from++)
    for (gsize to = 1; to < G_N_ELEMENTS (families); to++)
      {
        GantryChange change = { gantry_name (families[from]), gantry_name (families[to]),
                                gantry_random_between (random, 0, longest) };

        g_array_append_val (table->changes, change);
      }
}

static void
add_running_job (GantryProject *project, int remaining)
{
  GantryJob *job = add_job (project, remaining + 1);

  job->due = gantry_moment_plain (1);
  gantry_job_set_progress (job, (GantryProgress){ .running = TRUE,
                                                  .machine = gantry_name ("M"),
                                                  .start = gantry_moment_plain (-1),
                                                  .remaining = remaining });
}

GantryProblem *
new_case (guint32 seed, int max_jobs, CaseFlags flags)
{
  g_autoptr (GantryProject) project = gantry_project_new ();
  GantryRandom random = gantry_random_new (seed, flags);
  int n = gantry_random_between (&random, 1, 2 * max_jobs);
  int longest = gantry_random_below (&random, 2) ? 4 : 30;
  int latest = MIN (n, max_jobs) * longest / gantry_random_between (&random, 1, 4);
  GantryDecimal weight = 0, earliness_weight = 0;

  for (int j = 0; j < MIN (n, max_jobs); j++)
    {
      GantryJob *job = add_job (project, gantry_random_between (&random, 0, longest));
      GantryRouting *routing = gantry_project_edit (project, GANTRY_ROW_ROUTING, j);

      if (j == 0 || !(flags & CASE_COMMON_WEIGHTS))
        {
          weight = GANTRY_DECIMAL (gantry_random_below (&random, 20)) / 4;
          earliness_weight = GANTRY_DECIMAL (gantry_random_below (&random, 8)) / 2;
        }
      job->weight = weight;
      job->earliness_weight = earliness_weight;
      job->family = draw_family (&random);
      if ((flags & CASE_COMMON_WEIGHTS) || gantry_random_below (&random, 12) > 0)
        job->due = gantry_moment_plain (gantry_random_between (&random, -2, latest));
      if (gantry_random_below (&random, 8) == 0)
        g_array_index (routing->steps, GantryStep, 0).wait = gantry_random_below (&random, longest);
    }
  if (flags & CASE_SETUPS)
    add_setups (project, &random, longest);
  if (gantry_random_below (&random, 4) == 0)
    add_running_job (project, gantry_random_between (&random, 1, longest));
  return test_problem (project);
}

GantryObjective
pick_objective (guint32 seed)
{
  static const GantryObjective objectives[] = {
    GANTRY_OBJECTIVE_EARLY_TARDY,
    GANTRY_OBJECTIVE_WEIGHTED_TARDINESS,
    GANTRY_OBJECTIVE_MEAN_TARDINESS,
  };

  return objectives[seed % G_N_ELEMENTS (objectives)];
}

GantryProblem *
new_listed_case (const JobFigures *jobs, int count)
{
  g_autoptr (GantryProject) project = gantry_project_new ();

  for (int j = 0; j < count; j++)
    {
      GantryJob *job = add_job (project, jobs[j].work);

      job->due = gantry_moment_plain (jobs[j].due);
      job->weight = GANTRY_DECIMAL (jobs[j].weight);
      job->earliness_weight = GANTRY_DECIMAL (jobs[j].earliness_weight);
    }
  return test_problem (project);
}

static GantryCost
find_best_ending (const GantrySingle *single, GantryPrefix prefix, int *jobs, int count)
{
  GantryCost least = count == 0 ? prefix.cost : G_MAXINT64;

  for (int i = 0; i < count; i++)
    {
      gantry_jobs_move (jobs, i, 0);

      GantryCost cost = find_best_ending (single, gantry_prefix_add (single, prefix, jobs[0]),
                                          jobs + 1, count - 1);

      least = MIN (least, cost);
      gantry_jobs_move (jobs, 0, i);
    }
  return least;
}

GantryCost
find_optimum (const GantrySingle *single)
{
  g_autofree int *jobs = gantry_single_sort (single, single->due);

  return find_best_ending (single, gantry_prefix_empty (single), jobs, single->n);
}

GantryCost
solve_for_cost (const GantryProblem *problem, const char *method, GantryObjective objective,
                const char *parameters)
{
  g_autoptr (GantryOutcome) outcome =
      trial_solve (problem, trial_settings (method, objective, parameters));

  return outcome->plan->costs[objective];
}
