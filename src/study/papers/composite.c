/* Tables 1 and 2 of Almeida and Centeno (1998). */

#include "config.h"

#include <glib/gi18n.h>

#include "solver/single/lower-bounds.h"
#include "study/papers/papers.h"

#define N_CONTENDERS 4
#define N_SCHEMES 8
#define ALL_SIZES (-1)

/* Enough for the bound to settle at the paper's sizes. */
#define BOUND_WORK 1000000000

typedef struct
{
  double cost[N_CONTENDERS];
  double seconds[N_CONTENDERS];
  double bound;
} Values;

/* The bound is found once, apart from the methods and their times. */
static const GantryContender contenders[N_CONTENDERS] = {
  { "ANNEAL1", "anneal", { { "bound", "quick" }, { "neighbourhood", "1" } } },
  { "ANNEAL2", "anneal", { { "bound", "quick" }, { "neighbourhood", "2" } } },
  { "TABU", "tabu", { { "bound", "quick" } } },
  { "COMPOSITE", "composite", { { "bound", "quick" } } },
};

static const GantryFactor schemes[] = { { "scheme", { "1", "2", "3", "4", "5", "6", "7", "8" } },
                                        { NULL } };

/* The tardiness factors and ranges that leave every due date after the start. */
static const char *const due_factors[][2] = {
  { "0.2", "0.2" }, { "0.2", "0.4" }, { "0.2", "0.6" }, { "0.2", "0.8" }, { "0.2", "1" },
  { "0.4", "0.2" }, { "0.4", "0.4" }, { "0.4", "0.6" }, { "0.4", "0.8" }, { "0.4", "1" },
  { "0.6", "0.2" }, { "0.6", "0.4" }, { "0.6", "0.6" }, { "0.8", "0.2" },
};

/* Gaps are over the instances whose bound the paper found: 112, 110 and 41. Those for all sizes are
 * from its text. */
static const struct
{
  int size;
  double gap[N_CONTENDERS];
  double best[N_CONTENDERS];
} published[] = {
  { 10, { 7.03, 2.56, 2.13, 1.65 }, { 70.5, 10.7, 87.5, 86.6 } },
  { 20, { 7.39, 8.74, 3.13, 2.63 }, { 52.7, 8.9, 69.6, 75.9 } },
  { 50, { 13.29, 18.52, 5.41, 5.39 }, { 15.2, 1.8, 46.4, 50.0 } },
  { ALL_SIZES, { 9.9, 7.6, 3.1, 2.6 }, { 46.1, 7.1, 67.9, 70.8 } },
};

static double
find_bound (const GantryProblem *problem, double upper)
{
  g_autoptr (GantrySingle) single = gantry_single_new (problem, GANTRY_OBJECTIVE_EARLY_TARDY);
  GantryEffort unlimited = { 0 };
  GantryCost bound = gantry_single_time_indexed_bound (single, llround (upper * GANTRY_WEIGHT_ONE),
                                                       BOUND_WORK, &unlimited);

  if (bound == GANTRY_NO_BOUND)
    return NAN;
  return gantry_objective_value (GANTRY_OBJECTIVE_EARLY_TARDY, bound, problem->n_jobs);
}

static gboolean
measure (const GantryCase *one, double *numbers, GError **error)
{
  const char *const *pair = due_factors[one->index / N_SCHEMES % G_N_ELEMENTS (due_factors)];
  const GantryFactor factors[] = {
    schemes[0],
    { "tardiness", { pair[0] } },
    { "range", { pair[1] } },
    { NULL },
  };
  g_autoptr (GantryProblem) problem =
      gantry_case_generate (one, "composite", factors, one->index, error);
  Values *values = (Values *) numbers;

  if (problem == NULL
      || !gantry_case_solve (one, problem, GANTRY_OBJECTIVE_EARLY_TARDY, contenders, N_CONTENDERS,
                             values->cost, values->seconds, error))
    return FALSE;
  values->bound = find_bound (problem, gantry_least (values->cost, N_CONTENDERS));
  return TRUE;
}

static void
add_row (const GantryResults *results, int size, int contender, GantryStudyTable *table)
{
  GantryMean gap = { 0 }, best = { 0 }, seconds = { 0 };
  double paper_gap = NAN, paper_best = NAN;

  for (int i = 0; i < results->n_cases; i++)
    {
      const Values *values = (const Values *) results->values[i];

      if (values == NULL
          || (size != ALL_SIZES && size != results->scope.sizes[i / results->scope.instances]))
        continue;
      gantry_mean_add (&gap, gantry_percent_above (values->cost[contender], values->bound));
      gantry_mean_add (&best, values->cost[contender] == gantry_least (values->cost, N_CONTENDERS));
      gantry_mean_add (&seconds, values->seconds[contender]);
    }
  for (gsize i = 0; i < G_N_ELEMENTS (published); i++)
    if (published[i].size == size)
      {
        paper_gap = published[i].gap[contender];
        paper_best = published[i].best[contender];
      }

  if (size == ALL_SIZES)
    gantry_study_table_add_label (table, "all");
  else
    gantry_study_table_add_label (table, "%d", size);
  gantry_study_table_add_label (table, "%s", contenders[contender].label);
  gantry_study_table_add_pair (table, paper_gap, gantry_mean_get (gap), 2);
  gantry_study_table_add_pair (table, paper_best, 100 * gantry_mean_get (best), 1);
  gantry_study_table_add_figure (table, 1000 * gantry_mean_get (seconds), 2);
}

static void
tabulate (const GantryResults *results, GantryStudyTable *table)
{
  for (const int *size = results->scope.sizes; *size != 0; size++)
    for (int contender = 0; contender < N_CONTENDERS; contender++)
      add_row (results, *size, contender, table);
  for (int contender = 0; contender < N_CONTENDERS; contender++)
    add_row (results, ALL_SIZES, contender, table);
}

static const GantryStudyTableColumn columns[] = {
  { "jobs", N_ ("Jobs"), GANTRY_STUDY_TABLE_LABEL },
  { "method", N_ ("Method"), GANTRY_STUDY_TABLE_LABEL },
  { "gap", N_ ("Above the bound (%)"), GANTRY_STUDY_TABLE_PAIR },
  { "best", N_ ("Best (%)"), GANTRY_STUDY_TABLE_PAIR },
  { "milliseconds", N_ ("CPU (ms)"), GANTRY_STUDY_TABLE_FIGURE },
  { NULL },
};

static void
tabulate_schemes (const GantryResults *results, GantryStudyTable *table)
{
  for (int size_index = 0; results->scope.sizes[size_index] != 0; size_index++)
    for (int row = 0; row < N_SCHEMES * N_CONTENDERS; row++)
      {
        int size = results->scope.sizes[size_index], scheme = row / N_CONTENDERS,
            k = row % N_CONTENDERS;
        GantryMean gap = { 0 }, best = { 0 };

        for (int i = scheme; i < results->scope.instances; i += N_SCHEMES)
          {
            const Values *values = (const Values *) gantry_results_get (results, size_index, i);

            if (values == NULL)
              continue;
            gantry_mean_add (&gap, gantry_percent_above (values->cost[k], values->bound));
            gantry_mean_add (&best, values->cost[k] == gantry_least (values->cost, N_CONTENDERS));
          }
        gantry_study_table_add_label (table, "%d", size);
        gantry_study_table_add_label (table, "%d", scheme + 1);
        gantry_study_table_add_label (table, "%s", contenders[k].label);
        gantry_study_table_add_pair (
            table, gantry_published (gantry_published_composite, k, "%d %d", size, scheme + 1),
            gantry_mean_get (gap), 2);
        gantry_study_table_add_pair (table,
                                     gantry_published (gantry_published_composite, N_CONTENDERS + k,
                                                       "%d %d", size, scheme + 1),
                                     best.sum, 0);
      }
}

static const GantryStudyReport reports[] = {
  { "main", N_ ("Tables 1 and 2, over all schemes of weights"), tabulate, columns },
  { "schemes",
    N_ ("Tables 1 and 2, by the scheme of weights"),
    tabulate_schemes,
    GANTRY_STUDY_COLUMNS (GANTRY_JOBS_COLUMN, { "scheme", N_ ("Scheme"), GANTRY_STUDY_TABLE_LABEL },
                          GANTRY_METHOD_COLUMN,
                          { "gap", N_ ("Above the bound (%)"), GANTRY_STUDY_TABLE_PAIR },
                          { "best", N_ ("Best"), GANTRY_STUDY_TABLE_PAIR }),
    { .x = "scheme", .y = "gap", .series = "method", .panel = "jobs" } },
  { NULL },
};

const GantryStudy gantry_study_composite = {
  .name = "composite",
  .title = N_ ("Earliness and tardiness with weights by job, Tables 1 and 2"),
  .description = N_ ("The composite heuristic, tabu search and two annealers, against the "
                     "time-indexed bound."),
  .source = "Almeida and Centeno 1998",
  .scope = { { 10, 20, 50 }, N_SCHEMES *G_N_ELEMENTS (due_factors), GANTRY_DEFAULT_SEED },
  .largest_size = 200,
  .n_values = sizeof (Values) / sizeof (double),
  .factors = schemes,
  .reports = reports,
  .measure = measure,
};
