/* Table 1 of Valente (2008): each beam search with each of three rules, and no improvement step. */

#include "config.h"

#include <glib/gi18n.h>

#include "study/papers/papers.h"

#define N_METHODS 4
#define N_RULES 3
#define N_VARIABILITIES 2
#define SIZE_STEP 25

static const char *const methods[N_METHODS][2] = {
  { "PBS", "priority-beam" },
  { "DBS", "detailed-beam" },
  { "FBS", "filtered-beam" },
  { "RBS", "recovering-beam" },
};

static const char *const rules[N_RULES] = { "edd", "les", "linet" };

typedef struct
{
  double cost[N_METHODS][N_RULES];
} Values;

static gboolean
measure (const GantryCase *one, double *numbers, GError **error)
{
  g_autoptr (GantryProblem) problem =
      gantry_case_generate (one, "early-tardy", gantry_early_tardy_factors, one->index, error);
  double seconds = 0;

  for (int i = 0; problem != NULL && i < N_METHODS * N_RULES; i++)
    {
      const GantryContender contender = {
        NULL, methods[i / N_RULES][1], { { "rule", rules[i % N_RULES] }, { "improve", "none" } }
      };

      if (!gantry_case_solve (one, problem, GANTRY_OBJECTIVE_EARLY_TARDY, &contender, 1,
                              &((Values *) numbers)->cost[i / N_RULES][i % N_RULES], &seconds,
                              error))
        return FALSE;
    }
  return problem != NULL;
}

static void
add_row (const GantryResults *results, int variability, int size_index, int method, int rule,
         GantryStudyTable *table)
{
  const char *level = gantry_early_tardy_factors[0].levels[variability];
  int size = results->scope.sizes[size_index];
  int column = size % SIZE_STEP == 0 ? 2 * (size / SIZE_STEP - 1) : -2;
  g_autofree char *row = g_strdup_printf ("%s %s %s", level, methods[method][0], rules[rule]);
  GantryMean gain = { 0 }, best = { 0 };

  for (int i = variability; i < results->scope.instances; i += N_VARIABILITIES)
    {
      const Values *values = (const Values *) gantry_results_get (results, size_index, i);

      if (values == NULL)
        continue;
      gantry_mean_add (&gain,
                       -gantry_percent_above (values->cost[method][rule], values->cost[method][0]));
      gantry_mean_add (&best,
                       values->cost[method][rule] == gantry_least (values->cost[method], N_RULES));
    }
  gantry_study_table_add_label (table, "%s", level);
  gantry_study_table_add_label (table, "%d", size);
  gantry_study_table_add_label (table, "%s %s", methods[method][0], rules[rule]);
  gantry_study_table_add_pair (
      table, gantry_published (gantry_published_early_tardy_rules, column, "%s", row),
      rule > 0 ? gantry_mean_get (gain) : NAN, 2);
  gantry_study_table_add_pair (
      table, gantry_published (gantry_published_early_tardy_rules, column + 1, "%s", row),
      100 * gantry_mean_get (best), 1);
}

static void
tabulate (const GantryResults *results, GantryStudyTable *table)
{
  for (int variability = 0; variability < N_VARIABILITIES; variability++)
    for (int size_index = 0; results->scope.sizes[size_index] != 0; size_index++)
      for (int i = 0; i < N_METHODS * N_RULES; i++)
        add_row (results, variability, size_index, i / N_RULES, i % N_RULES, table);
}

static const GantryStudyReport reports[] = {
  { "main", N_ ("Table 1"), tabulate,
    GANTRY_STUDY_COLUMNS ({ "variability", N_ ("Variability"), GANTRY_STUDY_TABLE_LABEL },
                          GANTRY_JOBS_COLUMN, GANTRY_METHOD_COLUMN,
                          { "improvement", N_ ("Below EDD (%)"), GANTRY_STUDY_TABLE_PAIR },
                          { "best", N_ ("Best (%)"), GANTRY_STUDY_TABLE_PAIR }) },
  { NULL },
};

const GantryStudy gantry_study_early_tardy_rules = {
  .name = "early-tardy-rules",
  .title = N_ ("Earliness and tardiness with common weights, Table 1"),
  .description = N_ ("Four beam searches, each with the rules EDD, LES and LINET."),
  .source = "Valente 2008",
  .scope = { { 25, 50, 75, 100 }, 1200, GANTRY_DEFAULT_SEED },
  .largest_size = 100,
  .n_values = sizeof (Values) / sizeof (double),
  .factors = gantry_early_tardy_factors,
  .reports = reports,
  .measure = measure,
};
