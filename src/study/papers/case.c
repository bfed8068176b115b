#include "config.h"

#include <glib/gi18n.h>
#include <time.h>

#include "model/error.h"
#include "study/design.h"
#include "study/papers/papers.h"

/* Neither paper ran detailed beam search on more jobs. */
#define LARGEST_DETAILED 100

GantryProblem *
gantry_case_generate (const GantryCase *one, const char *design, const GantryFactor *factors,
                      int combination, GError **error)
{
  GantrySettings values = GANTRY_SETTINGS_INIT;
  g_autofree char *jobs = g_strdup_printf ("%d", one->size);

  values.seed = one->seed;
  gantry_settings_set (&values, "jobs", jobs);
  for (; factors->key != NULL; factors++)
    {
      int n_levels = (int) g_strv_length ((char **) factors->levels);

      gantry_settings_set (&values, factors->key, factors->levels[combination % n_levels]);
      combination /= n_levels;
    }

  g_autoptr (GantryProject) project =
      gantry_design_generate (gantry_design_find (design, NULL), &values, error);

  return project != NULL ? gantry_problem_new (project, error) : NULL;
}

GantryProblem *
gantry_case_open (const GantryCase *one, const char *name, const GantryOpenOptions *options,
                  GError **error)
{
  static const char *const endings[] = { "", ".txt", ".instance" };

  for (gsize i = 0; i < G_N_ELEMENTS (endings); i++)
    {
      g_autofree char *file = g_strconcat (name, endings[i], NULL);
      g_autofree char *path = g_build_filename (one->folder, file, NULL);

      if (g_file_test (path, G_FILE_TEST_EXISTS))
        {
          g_autoptr (GantryOpened) opened = gantry_open_file (path, options, error);

          return opened != NULL ? gantry_problem_new (opened->project, error) : NULL;
        }
    }

  g_autofree char *folder = g_filename_display_name (one->folder);

  g_set_error (error, G_FILE_ERROR, G_FILE_ERROR_NOENT, _ ("The instance “%s” is not in “%s”."),
               name, folder);
  return NULL;
}

/* Unlike the wall clock, it does not count the other threads' turns. */
static double
get_thread_seconds (void)
{
  struct timespec now = { 0 };

  clock_gettime (CLOCK_THREAD_CPUTIME_ID, &now);
  return (double) now.tv_sec + (double) now.tv_nsec / 1e9;
}

GantryRun *
gantry_case_run (const GantryCase *one, const GantryProblem *problem, GantryObjective objective,
                 GantryObjective second, const GantryContender *contender, double *seconds,
                 GError **error)
{
  GantrySettings settings = {
    .method = contender->method,
    .objective = objective,
    .second = second,
    .idle = GANTRY_IDLE_NEVER,
    .threads = 1,
    .hold_back = GANTRY_HOLD_BACK_OFF,
    .seed = one->seed + 1, /* Not the numbers that drew the instance. */
  };

  if (g_atomic_int_get (one->stopped))
    {
      g_set_error_literal (error, GANTRY_ERROR, GANTRY_ERROR_IMPOSSIBLE,
                           _ ("The study was stopped."));
      return NULL;
    }
  for (gsize i = 0; i < G_N_ELEMENTS (contender->parameters); i++)
    if (contender->parameters[i].key != NULL)
      gantry_settings_set (&settings, contender->parameters[i].key, contender->parameters[i].value);

  double start = get_thread_seconds ();
  g_autoptr (GantryRun) run = gantry_run_new (problem, &settings, error);

  if (run == NULL)
    return NULL;
  gantry_run_set_patience (run, 0);
  if (!gantry_run_execute (run, error))
    return NULL;
  *seconds += get_thread_seconds () - start;
  return g_steal_pointer (&run);
}

gboolean
gantry_case_solve (const GantryCase *one, const GantryProblem *problem, GantryObjective objective,
                   const GantryContender *contenders, int count, double *values, double *seconds,
                   GError **error)
{
  for (int i = 0; i < count; i++)
    {
      if (one->size > LARGEST_DETAILED && g_str_equal (contenders[i].method, "detailed-beam"))
        {
          values[i] = seconds[i] = NAN;
          continue;
        }

      g_autoptr (GantryRun) run = gantry_case_run (one, problem, objective, GANTRY_OBJECTIVE_NONE,
                                                   &contenders[i], &seconds[i], error);

      if (run == NULL)
        return FALSE;

      g_autoptr (GantryOutcome) outcome = gantry_run_dup_outcome (run);

      values[i] = gantry_plan_value (outcome->plan, objective);
    }
  return TRUE;
}

void
gantry_add_comparison (GantryStudyTable *table, const GArray *pairs, const char *published,
                       const char *row, int column)
{
  for (int sign = -1; sign <= 1; sign++)
    gantry_study_table_add_pair (table, gantry_published (published, column + sign + 1, "%s", row),
                                 gantry_pairs_get_share (pairs, sign), 1);
  gantry_study_table_add_figure (table, gantry_pairs_test (pairs), 4);
}
