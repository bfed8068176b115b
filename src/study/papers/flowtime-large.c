/* Tables 7 to 9 of Erenay, Sabuncuoglu, Toptal and Tiwari (2010): instances too large for the exact
 * method, on which Nelson's heuristic is the measure. */

#include "config.h"

#include <glib/gi18n.h>

#include "study/papers/papers.h"

#define N_CONTENDERS 5

static const GantryContender contenders[N_CONTENDERS] = {
  { "NELSON", "nelson" },
  { "BS-I", "beam-independent" },
  { "BS-D", "beam-dependent" },
  { "GA", "genetic" },
  { "TS", "tabu" },
};

/* In the order of the published figures. Differences are in per cent, and positive where a method
 * has less flowtime than Nelson's. */
enum
{
  POINTS, /* That any method has. */
  DIFFERENCE_SUM,
  BETTER,
  WORSE,
  GREATEST,
  LEAST,
  MISSING,
  SECONDS,
  N_FIGURES,
};

typedef struct
{
  double figures[N_CONTENDERS][N_FIGURES];
} Values;

static void
score_point (GPtrArray *fronts, GantryCost tardy, Values *values)
{
  const GantryPlan *plans[N_CONTENDERS];
  gboolean any = FALSE;

  for (int k = 0; k < N_CONTENDERS; k++)
    {
      plans[k] = gantry_front_find_point (fronts->pdata[k], tardy);
      any |= plans[k] != NULL;
    }
  for (int k = 0; k < N_CONTENDERS && any; k++)
    {
      double *figures = values->figures[k];
      double difference =
          plans[k] == NULL || plans[0] == NULL
              ? 0
              : -gantry_percent_above ((double) plans[k]->costs[GANTRY_OBJECTIVE_MEAN_FLOWTIME],
                                       (double) plans[0]->costs[GANTRY_OBJECTIVE_MEAN_FLOWTIME]);

      figures[POINTS]++;
      figures[MISSING] += plans[k] == NULL;
      figures[DIFFERENCE_SUM] += difference;
      figures[BETTER] += difference > 0;
      figures[WORSE] += difference < 0;
      figures[GREATEST] = fmax (figures[GREATEST], difference);
      figures[LEAST] = fmin (figures[LEAST], difference);
    }
}

static gboolean
measure (const GantryCase *one, double *numbers, GError **error)
{
  g_autoptr (GantryProblem) problem =
      gantry_case_generate (one, "flowtime", gantry_flowtime_factors, one->index, error);
  g_autoptr (GPtrArray) fronts =
      g_ptr_array_new_with_free_func ((GDestroyNotify) g_ptr_array_unref);
  Values *values = (Values *) numbers;

  if (problem == NULL)
    return FALSE;
  for (int k = 0; k < N_CONTENDERS; k++)
    {
      g_autoptr (GantryRun) run = gantry_case_run (one, problem, GANTRY_OBJECTIVE_MEAN_FLOWTIME,
                                                   GANTRY_OBJECTIVE_TARDY_JOBS, &contenders[k],
                                                   &values->figures[k][SECONDS], error);

      if (run == NULL)
        return FALSE;
      g_ptr_array_add (fronts, gantry_run_dup_front (run));
    }

  /* The first point is SPT's, which every method starts from. */
  const GantryOutcome *first = g_ptr_array_index ((GPtrArray *) fronts->pdata[0], 0);

  for (GantryCost tardy = 0; tardy < first->plan->costs[GANTRY_OBJECTIVE_TARDY_JOBS]; tardy++)
    score_point (fronts, tardy, values);
  return TRUE;
}

static void
add_row (const GantryResults *results, int size_index, int contender, GantryStudyTable *table)
{
  static const int decimals[N_FIGURES] = {
    [DIFFERENCE_SUM] = 3, [GREATEST] = 3, [LEAST] = 3, [SECONDS] = 3
  };
  int size = results->scope.sizes[size_index], n_cases = 0;
  double all[N_FIGURES] = { 0 };

  for (int i = 0; i < results->scope.instances; i++)
    {
      const Values *values = (const Values *) gantry_results_get (results, size_index, i);

      for (int k = 0; k < N_FIGURES && values != NULL; k++)
        all[k] = k == GREATEST ? fmax (all[k], values->figures[contender][k])
                 : k == LEAST  ? fmin (all[k], values->figures[contender][k])
                               : all[k] + values->figures[contender][k];
      n_cases += values != NULL;
    }
  all[DIFFERENCE_SUM] /= fmax (all[BETTER] + all[WORSE], 1);
  all[SECONDS] /= n_cases;
  gantry_study_table_add_label (table, "%d", size);
  gantry_study_table_add_label (table, "%s", contenders[contender].label);
  for (int k = 0; k < N_FIGURES; k++)
    gantry_study_table_add_pair (table,
                                 gantry_published (gantry_published_flowtime_large, k, "%d %s",
                                                   size, contenders[contender].label),
                                 all[k], decimals[k]);
}

static void
tabulate (const GantryResults *results, GantryStudyTable *table)
{
  for (int size_index = 0; results->scope.sizes[size_index] != 0; size_index++)
    for (int contender = 0; contender < N_CONTENDERS; contender++)
      add_row (results, size_index, contender, table);
}

static const GantryStudyReport reports[] = {
  { "main", N_ ("Tables 7 to 9"), tabulate,
    GANTRY_STUDY_COLUMNS (GANTRY_JOBS_COLUMN, GANTRY_METHOD_COLUMN,
                          { "points", N_ ("Points"), GANTRY_STUDY_TABLE_PAIR },
                          { "gain", N_ ("Mean gain (%)"), GANTRY_STUDY_TABLE_PAIR },
                          { "better", N_ ("Better"), GANTRY_STUDY_TABLE_PAIR },
                          { "worse", N_ ("Worse"), GANTRY_STUDY_TABLE_PAIR },
                          { "greatest", N_ ("Greatest"), GANTRY_STUDY_TABLE_PAIR },
                          { "least", N_ ("Least"), GANTRY_STUDY_TABLE_PAIR },
                          { "missing", N_ ("No plan"), GANTRY_STUDY_TABLE_PAIR },
                          { "seconds", N_ ("CPU (s)"), GANTRY_STUDY_TABLE_PAIR }) },
  { NULL },
};

const GantryStudy gantry_study_flowtime_large = {
  .name = "flowtime-large",
  .title = N_ ("Mean flowtime against tardy jobs, Tables 7 to 9"),
  .description = N_ ("Four heuristics against Nelson’s, on large instances."),
  .source = "Erenay, Sabuncuoglu, Toptal and Tiwari 2010",
  .scope = { { 80, 100, 150 }, 80, GANTRY_DEFAULT_SEED },
  .largest_size = 150,
  .n_values = sizeof (Values) / sizeof (double),
  .factors = gantry_flowtime_factors,
  .reports = reports,
  .measure = measure,
};
