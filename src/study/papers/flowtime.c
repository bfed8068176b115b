/* Tables 3 to 6 of Erenay, Sabuncuoglu, Toptal and Tiwari (2010). */

#include "config.h"

#include <glib/gi18n.h>

#include "study/papers/papers.h"

#define N_CONTENDERS 6

/* One method's front for one instance, against the exact one. */
typedef struct
{
  double points; /* Of the exact front. */
  double missing;
  double worse;
  double deviation_sum; /* Per cent, over the points that are worse. */
  double seconds;
} Score;

static const GantryContender contenders[N_CONTENDERS] = {
  { "EXACT", "exact" },         { "NELSON", "nelson" }, { "BS-I", "beam-independent" },
  { "BS-D", "beam-dependent" }, { "GA", "genetic" },    { "TS", "tabu" },
};

const GantryFactor gantry_flowtime_factors[] = {
  { "due-dates", { "I", "II", "III", "IV" } },
  { "variability", { "low", "high" } },
  { NULL },
};

typedef struct
{
  int size;
  double points;
  double worse[N_CONTENDERS];
  double missing[N_CONTENDERS];
  double deviation[N_CONTENDERS];
} Published;

/* The mean for BS-D at 60 jobs is as printed, though it exceeds the paper's maximum of 0.182. */
static const Published published[] = {
  { 20, 183, { 0, 1, 0, 0, 7, 37 }, { 0, 0, 0, 0, 0, 5 }, { 0, 0.28, 0, 0, 0.14, 0.44 } },
  { 30, 260, { 0, 5, 0, 0, 42, 52 }, { 0, 0, 0, 0, 0, 16 }, { 0, 1.26, 0, 0, 0.34, 0.32 } },
  { 40, 365, { 0, 7, 0, 0, 115, 85 }, { 0, 5, 2, 1, 0, 20 }, { 0, 0.34, 0, 0, 0.24, 0.54 } },
  { 60,
    582,
    { 0, 15, 5, 2, 308, 186 },
    { 0, 15, 4, 3, 0, 48 },
    { 0, 0.39, 0.90, 0.93, 0.29, 0.67 } },
};

const GantryPlan *
gantry_front_find_point (const GPtrArray *front, GantryCost tardy)
{
  for (guint i = 0; i < front->len; i++)
    {
      const GantryOutcome *point = front->pdata[i];

      if (point->plan->costs[GANTRY_OBJECTIVE_TARDY_JOBS] == tardy)
        return point->plan;
    }
  return NULL;
}

static void
score_front (const GPtrArray *front, const GPtrArray *exact, Score *score)
{
  /* The first point is SPT's, which every method starts from. */
  score->points = exact->len - 1;
  for (guint i = 1; i < exact->len; i++)
    {
      const GantryCost *best = ((const GantryOutcome *) exact->pdata[i])->plan->costs;
      const GantryPlan *found = gantry_front_find_point (front, best[GANTRY_OBJECTIVE_TARDY_JOBS]);

      if (found == NULL)
        {
          score->missing++;
          continue;
        }

      double deviation =
          gantry_percent_above ((double) found->costs[GANTRY_OBJECTIVE_MEAN_FLOWTIME],
                                (double) best[GANTRY_OBJECTIVE_MEAN_FLOWTIME]);

      score->worse += deviation > 0;
      score->deviation_sum += deviation;
    }
}

static gboolean
measure (const GantryCase *one, double *numbers, GError **error)
{
  g_autoptr (GantryProblem) problem =
      gantry_case_generate (one, "flowtime", gantry_flowtime_factors, one->index, error);
  g_autoptr (GPtrArray) exact = NULL;
  Score *scores = (Score *) numbers;

  for (int i = 0; i < N_CONTENDERS && problem != NULL; i++)
    {
      g_autoptr (GantryRun) run =
          gantry_case_run (one, problem, GANTRY_OBJECTIVE_MEAN_FLOWTIME,
                           GANTRY_OBJECTIVE_TARDY_JOBS, &contenders[i], &scores[i].seconds, error);

      if (run == NULL)
        return FALSE;

      g_autoptr (GPtrArray) front = gantry_run_dup_front (run);

      if (exact == NULL)
        exact = g_ptr_array_ref (front);
      score_front (front, exact, &scores[i]);
    }
  return problem != NULL;
}

static void
add_row (const GantryResults *results, int size_index, int contender, GantryStudyTable *table)
{
  int size = results->scope.sizes[size_index];
  Score sum = { 0 };
  GantryMean seconds = { 0 };
  double paper_points = NAN, paper_worse = NAN, paper_missing = NAN, paper_deviation = NAN;

  for (int i = 0; i < results->scope.instances; i++)
    {
      const Score *scores = (const Score *) gantry_results_get (results, size_index, i);

      if (scores == NULL)
        continue;
      sum.points += scores[contender].points;
      sum.missing += scores[contender].missing;
      sum.worse += scores[contender].worse;
      sum.deviation_sum += scores[contender].deviation_sum;
      gantry_mean_add (&seconds, scores[contender].seconds);
    }
  for (gsize i = 0; i < G_N_ELEMENTS (published); i++)
    if (published[i].size == size)
      {
        paper_points = published[i].points;
        paper_worse = published[i].worse[contender];
        paper_missing = published[i].missing[contender];
        paper_deviation = published[i].deviation[contender];
      }

  gantry_study_table_add_label (table, "%d", size);
  gantry_study_table_add_label (table, "%s", contenders[contender].label);
  gantry_study_table_add_pair (table, paper_points, sum.points, 0);
  gantry_study_table_add_pair (table, 100 * (1 - (paper_worse + paper_missing) / paper_points),
                               100 * (1 - (sum.worse + sum.missing) / sum.points), 1);
  gantry_study_table_add_pair (table, paper_missing, sum.missing, 0);
  gantry_study_table_add_pair (table, paper_deviation, sum.deviation_sum / MAX (sum.worse, 1), 2);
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
  { "points", N_ ("Exact points"), GANTRY_STUDY_TABLE_PAIR },
  { "found", N_ ("Found (%)"), GANTRY_STUDY_TABLE_PAIR },
  { "missing", N_ ("No plan"), GANTRY_STUDY_TABLE_PAIR },
  { "deviation", N_ ("Mean miss (%)"), GANTRY_STUDY_TABLE_PAIR },
  { "milliseconds", N_ ("CPU (ms)"), GANTRY_STUDY_TABLE_FIGURE },
  { NULL },
};

#define N_COMBINATIONS 8

static void
add_combination (const GantryResults *results, int size_index, int first, int contender,
                 GantryStudyTable *table)
{
  const char *dates =
      gantry_flowtime_factors[0].levels[gantry_study_get_level (results->study, 0, first)];
  const char *variability =
      gantry_flowtime_factors[1].levels[gantry_study_get_level (results->study, 1, first)];
  int size = results->scope.sizes[size_index];
  Score sum = { 0 };

  for (int i = first; i < results->scope.instances; i += N_COMBINATIONS)
    {
      const Score *scores = (const Score *) gantry_results_get (results, size_index, i);

      sum.worse += scores != NULL ? scores[contender].worse : 0;
      sum.deviation_sum += scores != NULL ? scores[contender].deviation_sum : 0;
    }
  gantry_study_table_add_label (table, "%d", size);
  gantry_study_table_add_label (table, "%s", variability);
  gantry_study_table_add_label (table, "%s", dates);
  gantry_study_table_add_label (table, "%s", contenders[contender].label);
  gantry_study_table_add_pair (table,
                               gantry_published (gantry_published_flowtime_factors, contender - 1,
                                                 "%s %d %s", variability, size, dates),
                               sum.deviation_sum / MAX (sum.worse, 1), 2);
}

static void
tabulate_factors (const GantryResults *results, GantryStudyTable *table)
{
  for (int size_index = 0; results->scope.sizes[size_index] != 0; size_index++)
    for (int first = 0; first < N_COMBINATIONS; first++)
      for (int contender = 1; contender < N_CONTENDERS; contender++)
        add_combination (results, size_index, first, contender, table);
}

static const GantryStudyReport reports[] = {
  { "main",
    N_ ("Tables 3 and 6"),
    tabulate,
    columns,
    { .x = "jobs", .y = "found", .series = "method" } },
  { "factors", N_ ("Tables 4 and 5: by the factors of the design"), tabulate_factors,
    GANTRY_STUDY_COLUMNS (
        GANTRY_JOBS_COLUMN, { "variability", N_ ("Variability"), GANTRY_STUDY_TABLE_LABEL },
        { "due_dates", N_ ("Due dates"), GANTRY_STUDY_TABLE_LABEL }, GANTRY_METHOD_COLUMN,
        { "deviation", N_ ("Mean miss (%)"), GANTRY_STUDY_TABLE_PAIR }) },
  { NULL },
};

const GantryStudy gantry_study_flowtime = {
  .name = "flowtime",
  .title = N_ ("Mean flowtime against tardy jobs, Tables 3 and 6"),
  .description = N_ ("Five heuristics against the exact front."),
  .source = "Erenay, Sabuncuoglu, Toptal and Tiwari 2010",
  .scope = { { 20, 30, 40, 60 }, 80, GANTRY_DEFAULT_SEED },
  .largest_size = 150,
  .n_values = N_CONTENDERS * sizeof (Score) / sizeof (double),
  .factors = gantry_flowtime_factors,
  .reports = reports,
  .measure = measure,
};
