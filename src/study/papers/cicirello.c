/* Tables A1 to A3 of Valente and Alves (2008), over each class of Cicirello's (2003) instances. */

#include "config.h"

#include <glib/gi18n.h>

#include "study/papers/papers.h"

#define N_CLASSES 12
#define CLASS_SIZE 10

typedef struct
{
  double cost;
  double seconds;
} Values;

static const GantryContender contender = { "RBS_V",
                                           "recovering-beam",
                                           { { "width", "variable" } } };

static const double published[N_CLASSES] = {
  59739, 47831, 12201, 4161, 726385, 865680, 811914, 745623, 4187952, 4209763, 4183864, 4331695,
};

/* Proven by Tanaka and Araki (2013). */
static const double optima[N_CLASSES] = {
  33916, 15297, 761, 0, 646770, 705707, 672685, 506447, 4141051, 4133249, 4132644, 4242294,
};

static gboolean
measure (const GantryCase *one, double *numbers, GError **error)
{
  g_autofree char *name = g_strdup_printf ("wt_sds_%d", one->index + 1);
  g_autoptr (GantryProblem) problem = gantry_case_open (one, name, NULL, error);
  Values *values = (Values *) numbers;

  return problem != NULL
         && gantry_case_solve (one, problem, GANTRY_OBJECTIVE_WEIGHTED_TARDINESS, &contender, 1,
                               &values->cost, &values->seconds, error);
}

/* The classes from @first up to but not including @end. A total with a gap in it is left out. */
static void
add_row (const GantryResults *results, int first, int end, GantryStudyTable *table)
{
  double optimum = 0, paper = 0, ours = 0;
  GantryMean seconds = { 0 };

  for (int i = first; i < end; i++)
    {
      optimum += optima[i];
      paper += published[i];
    }
  for (int i = first * CLASS_SIZE; i < end * CLASS_SIZE; i++)
    {
      const Values *values =
          i < results->n_cases ? (const Values *) gantry_results_get (results, 0, i) : NULL;

      ours += values != NULL ? values->cost : NAN;
      gantry_mean_add (&seconds, values != NULL ? values->seconds : NAN);
    }

  gantry_study_table_add_label (table, "%d-%d", first * CLASS_SIZE + 1, end * CLASS_SIZE);
  gantry_study_table_add_figure (table, optimum, 0);
  gantry_study_table_add_pair (table, paper, ours, 0);
  gantry_study_table_add_figure (table, gantry_percent_above (ours, paper), 2);
  gantry_study_table_add_figure (table, 1000 * gantry_mean_get (seconds), 2);
}

static void
tabulate (const GantryResults *results, GantryStudyTable *table)
{
  int n_classes = (results->n_cases + CLASS_SIZE - 1) / CLASS_SIZE;

  for (int i = 0; i < n_classes; i++)
    add_row (results, i, i + 1, table);
  if (n_classes > 1)
    add_row (results, 0, n_classes, table);
}

static const GantryStudyTableColumn columns[] = {
  { "instances", N_ ("Instances"), GANTRY_STUDY_TABLE_LABEL },
  { "optimum", N_ ("Optimum"), GANTRY_STUDY_TABLE_FIGURE },
  { "total_cost", N_ ("Total cost"), GANTRY_STUDY_TABLE_PAIR },
  { "above_paper", N_ ("Above the paper (%)"), GANTRY_STUDY_TABLE_FIGURE },
  { "milliseconds", N_ ("CPU (ms)"), GANTRY_STUDY_TABLE_FIGURE },
  { NULL },
};

/* The columns of the paper's Table A1. */
enum
{
  CCRL,
  ACO,
  RBS,
};

/* The recovering beam search against @rival on the instances from @first up to @end. */
static void
add_rival (const GantryResults *results, int first, int end, int rival, GantryStudyTable *table)
{
  double theirs = 0, totals[2] = { 0 }, counts[2][3] = { { 0 } };

  for (int i = first; i < end && i < results->n_cases; i++)
    {
      const Values *values = (const Values *) gantry_results_get (results, 0, i);
      double other = gantry_published (gantry_published_cicirello, rival, "%d", i + 1);
      double costs[] = { gantry_published (gantry_published_cicirello, RBS, "%d", i + 1),
                         values != NULL ? values->cost : NAN };

      for (int k = 0; k < 2 && values != NULL; k++)
        {
          totals[k] += costs[k];
          counts[k][1 + (costs[k] > other) - (costs[k] < other)]++;
        }
      theirs += values != NULL ? other : 0;
    }
  gantry_study_table_add_label (table, "%d-%d", first + 1, end);
  gantry_study_table_add_label (table, "%s", rival == CCRL ? "CCRL" : "ACO");
  gantry_study_table_add_pair (table, 100 * totals[0] / theirs, 100 * totals[1] / theirs, 2);
  for (int k = 0; k < 3; k++)
    gantry_study_table_add_pair (table, counts[0][k], counts[1][k], 0);
}

static void
tabulate_rivals (const GantryResults *results, GantryStudyTable *table)
{
  for (int rival = CCRL; rival <= ACO; rival++)
    {
      for (int first = 0; first < results->n_cases; first += CLASS_SIZE)
        add_rival (results, first, first + CLASS_SIZE, rival, table);
      add_rival (results, 0, results->n_cases, rival, table);
    }
}

static const GantryStudyReport reports[] = {
  { "main", N_ ("Table A1"), tabulate, columns },
  { "rivals", N_ ("Tables A2 and A3: against two other methods"), tabulate_rivals,
    GANTRY_STUDY_COLUMNS ({ "instances", N_ ("Instances"), GANTRY_STUDY_TABLE_LABEL },
                          { "rival", N_ ("Against"), GANTRY_STUDY_TABLE_LABEL },
                          { "cost", N_ ("Share of their cost (%)"), GANTRY_STUDY_TABLE_PAIR },
                          { "better", N_ ("Better"), GANTRY_STUDY_TABLE_PAIR },
                          { "equal", N_ ("Equal"), GANTRY_STUDY_TABLE_PAIR },
                          { "worse", N_ ("Worse"), GANTRY_STUDY_TABLE_PAIR }) },
  { NULL },
};

const GantryStudy gantry_study_cicirello = {
  .name = "cicirello",
  .title = N_ ("Weighted tardiness with setups, Table A1"),
  .description = N_ ("Recovering beam search with variable widths, on the files wt_sds_1 to "
                     "wt_sds_120."),
  .source = "Valente and Alves 2008",
  .scope = { .instances = N_CLASSES * CLASS_SIZE, .seed = GANTRY_DEFAULT_SEED },
  .n_values = sizeof (Values) / sizeof (double),
  .reports = reports,
  .measure = measure,
};
