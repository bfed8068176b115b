/* Tables 2 to 4 of Valente (2008). */

#include "config.h"

#include <glib/gi18n.h>

#include "study/papers/papers.h"

#define N_CONTENDERS 5
#define N_VARIABILITIES 2

typedef struct
{
  double cost[N_CONTENDERS];
  double seconds[N_CONTENDERS];
} Values;

static const GantryContender contenders[N_CONTENDERS] = {
  { "LINET", "dispatch", { { "rule", "linet" }, { "improve", "api" } } },
  { "PBS", "priority-beam" },
  { "DBS", "detailed-beam" },
  { "FBS", "filtered-beam" },
  { "RBS", "recovering-beam" },
};

const GantryFactor gantry_early_tardy_factors[] = {
  { "variability", { "low", "high" } },
  { "tardiness", { "0", "0.2", "0.4", "0.6", "0.8", "1" } },
  { "range", { "0.2", "0.4", "0.6", "0.8" } },
  { "lateness-share", { "0.1", "0.3", "0.5", "0.7", "0.9" } },
  { NULL },
};

static const struct
{
  int size;
  int variability;
  double improvement[N_CONTENDERS];
  double best[N_CONTENDERS];
} published[] = {
  { 25, 0, { 0, -0.58, 2.34, 1.47, 2.16 }, { 44.80, 42.50, 80.23, 66.82, 79.27 } },
  { 50, 0, { 0, -1.65, 2.77, -0.04, 1.13 }, { 31.65, 27.78, 76.30, 45.35, 52.52 } },
  { 100, 0, { 0, -2.31, 2.80, -2.10, 0.41 }, { 22.30, 17.62, 79.52, 33.33, 33.02 } },
  { 250, 0, { 0, -2.63, NAN, -2.74, 0.36 }, { 51.95, 12.62, NAN, 34.15, 70.53 } },
  { 25, 1, { 0, 0.42, 3.27, 2.46, 3.25 }, { 34.18, 34.37, 70.62, 57.60, 77.43 } },
  { 50, 1, { 0, 0.01, 3.90, 1.71, 3.07 }, { 19.70, 19.32, 59.62, 34.72, 53.70 } },
  { 100, 1, { 0, -0.18, 4.04, 0.92, 2.02 }, { 10.82, 10.33, 63.77, 23.33, 31.97 } },
  { 250, 1, { 0, -0.29, NAN, 0.20, 0.73 }, { 13.77, 10.30, NAN, 45.03, 56.93 } },
};

static gboolean
measure (const GantryCase *one, double *numbers, GError **error)
{
  g_autoptr (GantryProblem) problem =
      gantry_case_generate (one, "early-tardy", gantry_early_tardy_factors, one->index, error);
  Values *values = (Values *) numbers;

  return problem != NULL
         && gantry_case_solve (one, problem, GANTRY_OBJECTIVE_EARLY_TARDY, contenders, N_CONTENDERS,
                               values->cost, values->seconds, error);
}

static void
add_row (const GantryResults *results, int variability, int size_index, int contender,
         GantryStudyTable *table)
{
  int size = results->scope.sizes[size_index];
  GantryMean improvement = { 0 }, best = { 0 }, seconds = { 0 };
  double paper_improvement = NAN, paper_best = NAN;

  for (int i = variability; i < results->scope.instances; i += N_VARIABILITIES)
    {
      const Values *values = (const Values *) gantry_results_get (results, size_index, i);

      if (values == NULL || isnan (values->cost[contender]))
        continue;
      gantry_mean_add (&improvement,
                       -gantry_percent_above (values->cost[contender], values->cost[0]));
      gantry_mean_add (&best, values->cost[contender] == gantry_least (values->cost, N_CONTENDERS));
      gantry_mean_add (&seconds, values->seconds[contender]);
    }
  for (gsize i = 0; i < G_N_ELEMENTS (published); i++)
    if (published[i].size == size && published[i].variability == variability)
      {
        paper_improvement = published[i].improvement[contender];
        paper_best = published[i].best[contender];
      }

  gantry_study_table_add_label (table, "%s", results->study->factors[0].levels[variability]);
  gantry_study_table_add_label (table, "%d", size);
  gantry_study_table_add_label (table, "%s", contenders[contender].label);
  gantry_study_table_add_pair (table, paper_improvement, gantry_mean_get (improvement), 2);
  gantry_study_table_add_pair (table, paper_best, 100 * gantry_mean_get (best), 1);
  gantry_study_table_add_figure (table, 1000 * gantry_mean_get (seconds), 2);
}

static void
tabulate (const GantryResults *results, GantryStudyTable *table)
{
  for (int variability = 0; variability < N_VARIABILITIES; variability++)
    for (int size_index = 0; results->scope.sizes[size_index] != 0; size_index++)
      for (int contender = 0; contender < N_CONTENDERS; contender++)
        add_row (results, variability, size_index, contender, table);
}

static const GantryStudyTableColumn columns[] = {
  { "variability", N_ ("Variability"), GANTRY_STUDY_TABLE_LABEL },
  { "jobs", N_ ("Jobs"), GANTRY_STUDY_TABLE_LABEL },
  { "method", N_ ("Method"), GANTRY_STUDY_TABLE_LABEL },
  { "improvement", N_ ("Below LINET (%)"), GANTRY_STUDY_TABLE_PAIR },
  { "best", N_ ("Best (%)"), GANTRY_STUDY_TABLE_PAIR },
  { "milliseconds", N_ ("CPU (ms)"), GANTRY_STUDY_TABLE_FIGURE },
  { NULL },
};

static void
tabulate_comparison (const GantryResults *results, GantryStudyTable *table)
{
  for (int variability = 0; variability < N_VARIABILITIES; variability++)
    for (int size_index = 0; results->scope.sizes[size_index] != 0; size_index++)
      for (int contender = 1; contender < N_CONTENDERS; contender++)
        {
          const char *level = results->study->factors[0].levels[variability];
          g_autofree char *row = g_strdup_printf ("%s %d", level, results->scope.sizes[size_index]);
          g_autoptr (GArray) pairs = gantry_pairs_new ();

          for (int i = variability; i < results->scope.instances; i += N_VARIABILITIES)
            {
              const Values *values = (const Values *) gantry_results_get (results, size_index, i);

              if (values != NULL)
                gantry_pairs_add (pairs, values->cost[contender], values->cost[0]);
            }
          gantry_study_table_add_label (table, "%s", level);
          gantry_study_table_add_label (table, "%d", results->scope.sizes[size_index]);
          gantry_study_table_add_label (table, "%s", contenders[contender].label);
          gantry_add_comparison (table, pairs, gantry_published_early_tardy_comparison, row,
                                 3 * (contender - 1));
        }
}

#define N_RANGES 4
#define N_COMBINATIONS 240
#define SIZE_OF_TABLE_4 50

static void
add_combination (const GantryResults *results, int size_index, int first, GantryStudyTable *table)
{
  const GantryStudy *study = results->study;
  int size = results->scope.sizes[size_index];
  int column = N_RANGES * gantry_study_get_level (study, 0, first)
               + gantry_study_get_level (study, 2, first);
  const char *levels[4];
  GantryMean gain = { 0 };

  for (int i = first; i < results->scope.instances; i += N_COMBINATIONS)
    {
      const Values *values = (const Values *) gantry_results_get (results, size_index, i);

      if (values != NULL)
        gantry_mean_add (&gain,
                         -gantry_percent_above (values->cost[N_CONTENDERS - 1], values->cost[0]));
    }
  gantry_study_table_add_label (table, "%d", size);
  for (int k = 0; k < (int) G_N_ELEMENTS (levels); k++)
    {
      levels[k] = study->factors[k].levels[gantry_study_get_level (study, k, first)];
      gantry_study_table_add_label (table, "%s", levels[k]);
    }
  gantry_study_table_add_pair (table,
                               size == SIZE_OF_TABLE_4
                                   ? gantry_published (gantry_published_early_tardy_factors, column,
                                                       "%s %s", levels[3], levels[1])
                                   : NAN,
                               gantry_mean_get (gain), 2);
}

static void
tabulate_factors (const GantryResults *results, GantryStudyTable *table)
{
  for (int size_index = 0; results->scope.sizes[size_index] != 0; size_index++)
    for (int first = 0; first < N_COMBINATIONS; first++)
      add_combination (results, size_index, first, table);
}

static const GantryStudyReport reports[] = {
  { "main",
    N_ ("Table 2"),
    tabulate,
    columns,
    { .x = "jobs", .y = "improvement", .series = "method", .panel = "variability" } },
  { "comparison", N_ ("Table 3: against LINET"), tabulate_comparison,
    GANTRY_STUDY_COLUMNS ({ "variability", N_ ("Variability"), GANTRY_STUDY_TABLE_LABEL },
                          GANTRY_JOBS_COLUMN, GANTRY_METHOD_COLUMN,
                          GANTRY_COMPARISON_COLUMNS (GANTRY_STUDY_TABLE_PAIR)) },
  { "factors", N_ ("Table 4: RBS by the factors of the design"), tabulate_factors,
    GANTRY_STUDY_COLUMNS (GANTRY_JOBS_COLUMN,
                          { "variability", N_ ("Variability"), GANTRY_STUDY_TABLE_LABEL },
                          { "tardiness", N_ ("Tardiness factor"), GANTRY_STUDY_TABLE_LABEL },
                          { "range", N_ ("Range"), GANTRY_STUDY_TABLE_LABEL },
                          { "lateness_share", N_ ("Weight of lateness"), GANTRY_STUDY_TABLE_LABEL },
                          { "improvement", N_ ("Below LINET (%)"), GANTRY_STUDY_TABLE_PAIR }) },
  { NULL },
};

const GantryStudy gantry_study_early_tardy = {
  .name = "early-tardy",
  .title = N_ ("Earliness and tardiness with common weights, Table 2"),
  .description = N_ ("Four beam searches against LINET, at low and high variability."),
  .source = "Valente 2008",
  .scope = { { 25, 50 }, 2400, GANTRY_DEFAULT_SEED },
  .largest_size = 500,
  .n_values = sizeof (Values) / sizeof (double),
  .factors = gantry_early_tardy_factors,
  .reports = reports,
  .measure = measure,
};
