/* The columns of the dispatch rules in Table 9 of Sabuncuoglu and Bayiz (1999). */

#include "config.h"

#include <glib/gi18n.h>

#include "study/papers/papers.h"

#define N_RULES 5

static const GantryContender contenders[N_RULES] = {
  { "EDD", "dispatch", { { "rule", "edd" } } }, { "LWR", "dispatch", { { "rule", "lwr" } } },
  { "MDD", "dispatch", { { "rule", "mdd" } } }, { "MODD", "dispatch", { { "rule", "modd" } } },
  { "SPT", "dispatch", { { "rule", "spt" } } },
};

static gboolean
measure (const GantryCase *one, double *values, GError **error)
{
  g_autoptr (GantryProblem) problem =
      gantry_job_shop_open (one, gantry_job_shop_get_name (one->index), error);
  double seconds[N_RULES] = { 0 };

  return problem != NULL
         && gantry_case_solve (one, problem, GANTRY_OBJECTIVE_MEAN_TARDINESS, contenders, N_RULES,
                               values, seconds, error);
}

static void
tabulate (const GantryResults *results, GantryStudyTable *table)
{
  GantryMean papers[N_RULES] = { 0 }, ours[N_RULES] = { 0 };

  for (int i = 0; i < results->n_cases; i++)
    {
      if (results->values[i] == NULL)
        continue;
      gantry_study_table_add_label (table, "%s", gantry_job_shop_get_name (i));
      for (int k = 0; k < N_RULES; k++)
        {
          double paper =
              gantry_published (gantry_published_shop_rules, k, "%s", gantry_job_shop_get_name (i));

          gantry_study_table_add_pair (table, paper, results->values[i][k], 1);
          gantry_mean_add (&papers[k], paper);
          gantry_mean_add (&ours[k], isnan (paper) ? NAN : results->values[i][k]);
        }
    }
  gantry_study_table_add_label (table, "mean");
  for (int k = 0; k < N_RULES; k++)
    gantry_study_table_add_pair (table, gantry_mean_get (papers[k]), gantry_mean_get (ours[k]), 1);
}

static const GantryStudyReport reports[] = {
  { "main", N_ ("Table 9"), tabulate,
    GANTRY_STUDY_COLUMNS (
        { "instance", N_ ("Instance"), GANTRY_STUDY_TABLE_LABEL },
        { "edd", "EDD", GANTRY_STUDY_TABLE_PAIR }, { "lwr", "LWR", GANTRY_STUDY_TABLE_PAIR },
        { "mdd", "MDD", GANTRY_STUDY_TABLE_PAIR }, { "modd", "MODD", GANTRY_STUDY_TABLE_PAIR },
        { "spt", "SPT", GANTRY_STUDY_TABLE_PAIR }) },
  { NULL },
};

const GantryStudy gantry_study_job_shop_rules = {
  .name = "job-shop-rules",
  .title = N_ ("Job shop mean tardiness by five rules, Table 9"),
  .description = N_ ("On the same files as job-shop."),
  .source = "Sabuncuoglu and Bayiz 1999",
  .scope = { .instances = GANTRY_N_JOB_SHOPS, .seed = GANTRY_DEFAULT_SEED },
  .n_values = N_RULES,
  .reports = reports,
  .measure = measure,
};
