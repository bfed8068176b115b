/* Tables 3 to 6 of Valente and Alves (2008). */

#include "config.h"

#include <glib/gi18n.h>

#include "study/papers/papers.h"

#define N_BEAMS 4
#define N_CONTENDERS (1 + 2 * N_BEAMS)

typedef struct
{
  double cost[N_CONTENDERS];
  double seconds[N_CONTENDERS];
} Values;

static const GantryContender contenders[N_CONTENDERS] = {
  { "ATCS", "dispatch", { { "rule", "atcs" }, { "improve", "ins" } } },
  { "DBS_F", "detailed-beam", { { "width", "fixed" } } },
  { "DBS_V", "detailed-beam", { { "width", "variable" } } },
  { "FBS_F", "filtered-beam", { { "width", "fixed" } } },
  { "FBS_V", "filtered-beam", { { "width", "variable" } } },
  { "PBS_F", "priority-beam", { { "width", "fixed" } } },
  { "PBS_V", "priority-beam", { { "width", "variable" } } },
  { "RBS_F", "recovering-beam", { { "width", "fixed" } } },
  { "RBS_V", "recovering-beam", { { "width", "variable" } } },
};

static const GantryFactor factors[] = {
  { "tardiness", { "0.1", "0.3", "0.5", "0.7", "0.9" } },
  { "range", { "0.1", "0.3", "0.5", "0.7", "0.9" } },
  { "severity", { "0.5", "1", "1.5", "2" } },
  { NULL },
};

typedef struct
{
  int size;
  double cost[N_CONTENDERS];
  double best[N_CONTENDERS];
} Published;

static const Published published[] = {
  { 15,
    { 22798, 19584, 19546, 19559, 19520, 21589, 21550, 19537, 19486 },
    { 8.20, 51.66, 54.90, 52.24, 51.72, 11.12, 10.96, 53.24, 55.38 } },
  { 25,
    { 50233, 43968, 43790, 43831, 43691, 48091, 47993, 43689, 43566 },
    { 9.92, 35.68, 40.04, 38.64, 37.46, 11.48, 11.18, 42.38, 43.94 } },
  { 50,
    { 155141, 140642, 140053, 140090, 139250, 151034, 150913, 139448, 139149 },
    { 17.70, 32.46, 35.86, 35.14, 39.16, 19.04, 18.88, 39.28, 42.94 } },
  { 75,
    { 313169, 289026, 288184, 287366, 286186, 306371, 306260, 286394, 285532 },
    { 22.28, 32.96, 35.48, 36.38, 40.24, 23.16, 22.98, 39.94, 45.90 } },
  { 100,
    { 520814, 487173, 485792, 483626, 481770, 511447, 511018, 481140, 481156 },
    { 24.68, 33.00, 35.22, 37.94, 41.36, 25.38, 25.28, 42.14, 47.76 } },
  { 250,
    { 2841684, NAN, NAN, 2734793, 2725027, 2812278, 2811313, 2711569, 2711348 },
    { 28.92, NAN, NAN, 40.04, 43.00, 29.78, 29.78, 48.58, 56.38 } },
};

static gboolean
measure_with (const GantryCase *one, const GantryContender *methods, double *numbers,
              GError **error)
{
  g_autoptr (GantryProblem) problem =
      gantry_case_generate (one, "setups", factors, one->index, error);
  Values *values = (Values *) numbers;

  return problem != NULL
         && gantry_case_solve (one, problem, GANTRY_OBJECTIVE_WEIGHTED_TARDINESS, methods,
                               N_CONTENDERS, values->cost, values->seconds, error);
}

static gboolean
measure (const GantryCase *one, double *numbers, GError **error)
{
  return measure_with (one, contenders, numbers, error);
}

static gboolean
measure_rescaled (const GantryCase *one, double *numbers, GError **error)
{
  GantryContender rescaled[N_CONTENDERS];

  for (int i = 0; i < N_CONTENDERS; i++)
    {
      const GantryMethod *method =
          gantry_method_find (contenders[i].method, GANTRY_METHOD_PLAN, NULL);

      rescaled[i] = contenders[i];
      if (gantry_method_find_parameter (method, "scales") != NULL)
        rescaled[i].parameters[1] = (GantryAssignment){ "scales", "node" };
    }
  return measure_with (one, rescaled, numbers, error);
}

static void
add_row (const GantryResults *results, int size_index, int contender, GantryStudyTable *table)
{
  int size = results->scope.sizes[size_index];
  GantryMean cost = { 0 }, base = { 0 }, best = { 0 }, seconds = { 0 };
  double paper_cost = NAN, paper_base = NAN, paper_best = NAN;

  for (int i = 0; i < results->scope.instances; i++)
    {
      const Values *values = (const Values *) gantry_results_get (results, size_index, i);

      if (values == NULL || isnan (values->cost[contender]))
        continue;
      gantry_mean_add (&cost, values->cost[contender]);
      gantry_mean_add (&base, values->cost[0]);
      gantry_mean_add (&best, values->cost[contender] == gantry_least (values->cost, N_CONTENDERS));
      gantry_mean_add (&seconds, values->seconds[contender]);
    }
  for (gsize i = 0; i < G_N_ELEMENTS (published); i++)
    if (published[i].size == size)
      {
        paper_cost = published[i].cost[contender];
        paper_base = published[i].cost[0];
        paper_best = published[i].best[contender];
      }

  gantry_study_table_add_label (table, "%d", size);
  gantry_study_table_add_label (table, "%s", contenders[contender].label);
  gantry_study_table_add_pair (table, paper_cost, gantry_mean_get (cost), 0);
  gantry_study_table_add_pair (table, 100 * (1 - paper_cost / paper_base),
                               100 * (1 - cost.sum / base.sum), 2);
  gantry_study_table_add_pair (table, paper_best, 100 * gantry_mean_get (best), 1);
  gantry_study_table_add_figure (table, 1000 * gantry_mean_get (seconds), 2);
}

static void
tabulate (const GantryResults *results, GantryStudyTable *table)
{
  for (int size_index = 0; results->scope.sizes[size_index] != 0; size_index++)
    for (int contender = 0; contender < N_CONTENDERS; contender++)
      add_row (results, size_index, contender, table);
}

static const GantryStudyTableColumn columns[] = {
  { "jobs", N_ ("Jobs"), GANTRY_STUDY_TABLE_LABEL },
  { "method", N_ ("Method"), GANTRY_STUDY_TABLE_LABEL },
  { "mean_cost", N_ ("Mean cost"), GANTRY_STUDY_TABLE_PAIR },
  { "improvement", N_ ("Below ATCS (%)"), GANTRY_STUDY_TABLE_PAIR },
  { "best", N_ ("Best (%)"), GANTRY_STUDY_TABLE_PAIR },
  { "milliseconds", N_ ("CPU (ms)"), GANTRY_STUDY_TABLE_FIGURE },
  { NULL },
};

static void
tabulate_comparison (const GantryResults *results, GantryStudyTable *table)
{
  for (int size_index = 0; results->scope.sizes[size_index] != 0; size_index++)
    for (int beam = 0; beam < N_BEAMS; beam++)
      {
        g_autoptr (GArray) pairs = gantry_pairs_new ();
        g_autofree char *size = g_strdup_printf ("%d", results->scope.sizes[size_index]);

        for (int i = 0; i < results->scope.instances; i++)
          {
            const Values *values = (const Values *) gantry_results_get (results, size_index, i);

            if (values != NULL)
              gantry_pairs_add (pairs, values->cost[2 * beam + 2], values->cost[2 * beam + 1]);
          }
        gantry_study_table_add_label (table, "%s", size);
        gantry_study_table_add_label (table, "%s", contenders[2 * beam + 2].label);
        gantry_add_comparison (table, pairs, gantry_published_setups_comparison, size, 3 * beam);
      }
}

#define N_COMBINATIONS 100
#define SIZE_OF_TABLE_6 50

static void
tabulate_factors (const GantryResults *results, GantryStudyTable *table)
{
  for (int size_index = 0; results->scope.sizes[size_index] != 0; size_index++)
    for (int first = 0; first < N_COMBINATIONS; first++)
      {
        int size = results->scope.sizes[size_index],
            range = gantry_study_get_level (results->study, 1, first);
        const char *tardiness =
            factors[0].levels[gantry_study_get_level (results->study, 0, first)];
        const char *severity = factors[2].levels[gantry_study_get_level (results->study, 2, first)];
        GantryMean gain = { 0 };

        for (int i = first; i < results->scope.instances; i += N_COMBINATIONS)
          {
            const Values *values = (const Values *) gantry_results_get (results, size_index, i);

            if (values != NULL && values->cost[0] > 0)
              gantry_mean_add (
                  &gain, -gantry_percent_above (values->cost[N_CONTENDERS - 1], values->cost[0]));
          }
        gantry_study_table_add_label (table, "%d", size);
        gantry_study_table_add_label (table, "%s", severity);
        gantry_study_table_add_label (table, "%s", tardiness);
        gantry_study_table_add_label (table, "%s", factors[1].levels[range]);
        gantry_study_table_add_pair (table,
                                     size == SIZE_OF_TABLE_6
                                         ? gantry_published (gantry_published_setups_factors, range,
                                                             "%s %s", severity, tardiness)
                                         : NAN,
                                     gantry_mean_get (gain), 2);
      }
}

static const GantryStudyReport reports[] = {
  { "main",
    N_ ("Table 3"),
    tabulate,
    columns,
    { .x = "jobs", .y = "improvement", .series = "method" } },
  { "comparison", N_ ("Table 4: variable against fixed widths"), tabulate_comparison,
    GANTRY_STUDY_COLUMNS (GANTRY_JOBS_COLUMN, GANTRY_METHOD_COLUMN,
                          GANTRY_COMPARISON_COLUMNS (GANTRY_STUDY_TABLE_PAIR)) },
  { "factors",
    N_ ("Table 6: RBS_V by the factors of the design"),
    tabulate_factors,
    GANTRY_STUDY_COLUMNS (GANTRY_JOBS_COLUMN,
                          { "severity", N_ ("Setup severity"), GANTRY_STUDY_TABLE_LABEL },
                          { "tardiness", N_ ("Tardiness factor"), GANTRY_STUDY_TABLE_LABEL },
                          { "range", N_ ("Range"), GANTRY_STUDY_TABLE_LABEL },
                          { "improvement", N_ ("Below ATCS (%)"), GANTRY_STUDY_TABLE_PAIR }),
    { .x = "range", .y = "improvement", .series = "tardiness", .panel = "severity" } },
  { NULL },
};

const GantryStudy gantry_study_setups = {
  .name = "setups",
  .title = N_ ("Weighted tardiness with setups, Table 3"),
  .description = N_ ("Four beam searches with fixed and variable widths, against ATCS."),
  .source = "Valente and Alves 2008",
  .scope = { { 15, 25, 50, 100 }, 1000, GANTRY_DEFAULT_SEED },
  .largest_size = 500,
  .n_values = sizeof (Values) / sizeof (double),
  .factors = factors,
  .reports = reports,
  .measure = measure,
};

const GantryStudy gantry_study_setups_rescaled = {
  .name = "setups-rescaled",
  .title = N_ ("Weighted tardiness with setups, Table 3, with scales=node"),
  .description = N_ ("The same, but ATCS computes its scales afresh for each completion."),
  .source = "Valente and Alves 2008",
  .scope = { { 15, 25, 50, 100 }, 1000, GANTRY_DEFAULT_SEED },
  .largest_size = 500,
  .n_values = sizeof (Values) / sizeof (double),
  .factors = factors,
  .reports = reports,
  .measure = measure_rescaled,
};

/* The values are the GantryMeanWidths of each beam search. */
static gboolean
measure_widths (const GantryCase *one, double *numbers, GError **error)
{
  g_autoptr (GantryProblem) problem =
      gantry_case_generate (one, "setups", factors, one->index, error);
  double seconds = 0;

  for (int beam = 0; problem != NULL && beam < N_BEAMS; beam++)
    {
      g_autoptr (GantryRun) run =
          gantry_case_run (one, problem, GANTRY_OBJECTIVE_WEIGHTED_TARDINESS, GANTRY_OBJECTIVE_NONE,
                           &contenders[2 * beam + 2], &seconds, error);

      if (run == NULL)
        return FALSE;
      ((GantryMeanWidths *) numbers)[beam] = gantry_run_get_mean_widths (run);
    }
  return problem != NULL;
}

static void
tabulate_widths (const GantryResults *results, GantryStudyTable *table)
{
  for (int size_index = 0; results->scope.sizes[size_index] != 0; size_index++)
    for (int k = 0; k < N_BEAMS; k++)
      {
        int size = results->scope.sizes[size_index];
        gboolean filters = k % 2 == 1;
        GantryMean beam = { 0 }, filter = { 0 };

        for (int i = 0; i < results->scope.instances; i++)
          {
            const GantryMeanWidths *widths =
                (const GantryMeanWidths *) gantry_results_get (results, size_index, i);

            gantry_mean_add (&beam, widths != NULL ? widths[k].beam : NAN);
            gantry_mean_add (&filter, widths != NULL && filters ? widths[k].filter : NAN);
          }
        gantry_study_table_add_label (table, "%d", size);
        gantry_study_table_add_label (table, "%s", contenders[2 * k + 2].label);
        gantry_study_table_add_pair (
            table, gantry_published (gantry_published_setups_widths, k, "%d", size),
            gantry_mean_get (beam), 2);
        gantry_study_table_add_pair (table,
                                     gantry_published (gantry_published_setups_widths,
                                                       filters ? N_BEAMS + k / 2 : -1, "%d", size),
                                     gantry_mean_get (filter), 2);
      }
}

static const GantryStudyReport width_reports[] = {
  { "main", N_ ("Table 5"), tabulate_widths,
    GANTRY_STUDY_COLUMNS (GANTRY_JOBS_COLUMN, GANTRY_METHOD_COLUMN,
                          { "beam", N_ ("Beam width"), GANTRY_STUDY_TABLE_PAIR },
                          { "filter", N_ ("Filter width"), GANTRY_STUDY_TABLE_PAIR }) },
  { NULL },
};

const GantryStudy gantry_study_setups_widths = {
  .name = "setups-widths",
  .title = N_ ("Weighted tardiness with setups, Table 5"),
  .description = N_ ("How wide the beams and filters of variable width are on average."),
  .source = "Valente and Alves 2008",
  .scope = { { 15, 25, 50, 100 }, 200, GANTRY_DEFAULT_SEED },
  .largest_size = 100,
  .n_values = N_BEAMS * sizeof (GantryMeanWidths) / sizeof (double),
  .factors = factors,
  .reports = width_reports,
  .measure = measure_widths,
};
