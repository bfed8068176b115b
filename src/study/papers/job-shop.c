/* Tables 4, 5 and 9 of Sabuncuoglu and Bayiz (1999). */

#include "config.h"

#include <glib/gi18n.h>
#include <string.h>

#include "study/papers/papers.h"

enum
{
  SPT,
  MWR,
  BEAM,
  BEAM_TARDINESS,
  N_CONTENDERS,
};

/* The paper prints one decimal, and does not always round it. */
#define TARDINESS_TOLERANCE 0.1001

typedef struct
{
  double value[N_CONTENDERS];
  double seconds[N_CONTENDERS];
} Values;

static const GantryContender contenders[N_CONTENDERS] = {
  { "SPT", "dispatch", { { "rule", "spt" } } },
  { "MWR", "dispatch", { { "rule", "mwr" } } },
  { "BEAM", "shop-beam", { { "result", "best-leaf" } } },
  { "BEAM", "shop-beam", { { "result", "best-leaf" } } },
};

/* The optima are today's: several were open in 1999. */
static const struct
{
  const char *name;
  double optimum;
  double value[N_CONTENDERS];
} published[GANTRY_N_JOB_SHOPS] = {
  { "la01", 666, { 751, 735, 666, 97.0 } },      { "la02", 655, { 821, 817, 704, 62.5 } },
  { "la03", 597, { 672, 696, 650, 70.0 } },      { "la04", 590, { 711, 758, 620, 86.8 } },
  { "la05", 593, { 610, 593, 593, 95.8 } },      { "la06", 926, { 1200, 926, 926, 207.8 } },
  { "la07", 890, { 1034, 970, 890, 195.6 } },    { "la08", 863, { 942, 957, 863, 197.3 } },
  { "la09", 951, { 1045, 1015, 951, 227.0 } },   { "la10", 958, { 1049, 966, 958, 218.2 } },
  { "la11", 1222, { 1473, 1268, 1222, 343.7 } }, { "la12", 1039, { 1203, 1137, 1039, 302.3 } },
  { "la13", 1150, { 1275, 1166, 1150, 329.8 } }, { "la14", 1292, { 1427, 1292, 1292, 398.6 } },
  { "la15", 1207, { 1339, 1343, 1207, 386.1 } }, { "la16", 945, { 1156, 1054, 988, 25.5 } },
  { "la17", 784, { 924, 846, 827, 20.5 } },      { "la18", 848, { 981, 970, 881, 6.6 } },
  { "la19", 842, { 940, 1013, 882, 11.3 } },     { "la20", 902, { 1000, 964, 948, 9.5 } },
  { "ft10", 930, { 1074, 1108, 1016, 56.7 } },   { "abz5", 1234, { 1352, 1369, 1288, 18.4 } },
  { "abz6", 943, { 1097, 987, 980, 0.0 } },      { "orb01", 1059, { 1478, 1359, 1174, 113.2 } },
  { "orb02", 888, { 1175, 1047, 926, 23.2 } },   { "orb03", 1005, { 1179, 1247, 1087, 105.8 } },
  { "orb04", 1005, { 1236, 1172, 1036, 39.6 } }, { "orb05", 887, { 1152, 1173, 968, 40.3 } },
  { "la21", 1046, { 1324, 1264, 1154, 90.8 } },  { "la22", 927, { 1180, 1079, 985, 114.5 } },
  { "la23", 1032, { 1162, 1185, 1051, 96.2 } },  { "la24", 935, { 1203, 1101, 992, 95.6 } },
  { "la25", 977, { 1449, 1166, 1073, 106.7 } },  { "la26", 1218, { 1498, 1435, 1269, 225.6 } },
  { "la27", 1235, { 1784, 1442, 1316, 226.3 } }, { "la28", 1216, { 1610, 1487, 1373, 212.4 } },
  { "la29", 1152, { 1556, 1337, 1252, 216.1 } }, { "la30", 1355, { 1792, 1534, 1435, 233.8 } },
  { "la31", 1784, { 1951, 1931, 1784, 348.3 } }, { "la32", 1850, { 2165, 1875, 1850, 364.8 } },
  { "la33", 1719, { 1901, 1875, 1719, 378.1 } }, { "la34", 1721, { 2070, 1935, 1780, 333.3 } },
  { "la35", 1888, { 2118, 2118, 1888, 335.3 } }, { "la36", 1268, { 1681, 1521, 1401, 33.53 } },
  { "la37", 1397, { 1693, 1643, 1503, 26.8 } },  { "la38", 1196, { 1509, 1477, 1297, 27.1 } },
  { "la39", 1233, { 1447, 1443, 1369, 24.5 } },  { "la40", 1222, { 1495, 1475, 1347, 43.6 } },
};

GantryProblem *
gantry_job_shop_open (const GantryCase *one, const char *name, GError **error)
{
  const GantryOpenOptions options = { NULL, GANTRY_DUE_BY_JOB_WORK, GANTRY_DECIMAL (3) / 2 };

  return gantry_case_open (one, name, &options, error);
}

const char *
gantry_job_shop_get_name (int index)
{
  return published[index].name;
}

double
gantry_job_shop_get_optimum (const char *name)
{
  for (gsize i = 0; i < G_N_ELEMENTS (published); i++)
    if (g_str_equal (published[i].name, name))
      return published[i].optimum;
  return NAN;
}

static gboolean
measure (const GantryCase *one, double *numbers, GError **error)
{
  g_autoptr (GantryProblem) problem = gantry_job_shop_open (one, published[one->index].name, error);
  Values *values = (Values *) numbers;

  return problem != NULL
         && gantry_case_solve (one, problem, GANTRY_OBJECTIVE_MAKESPAN, contenders, BEAM_TARDINESS,
                               values->value, values->seconds, error)
         && gantry_case_solve (one, problem, GANTRY_OBJECTIVE_MEAN_TARDINESS,
                               &contenders[BEAM_TARDINESS], 1, &values->value[BEAM_TARDINESS],
                               &values->seconds[BEAM_TARDINESS], error);
}

/* Of one column, over the instances that have run. */
typedef struct
{
  GantryMean paper_gap;
  GantryMean gap;
  GantryMean agreement;
} Summary;

static Summary
summarise (const GantryResults *results, int contender)
{
  Summary summary = { 0 };

  for (int i = 0; i < results->n_cases; i++)
    {
      const Values *values = (const Values *) gantry_results_get (results, 0, i);
      double paper = published[i].value[contender];

      if (values == NULL)
        continue;
      gantry_mean_add (&summary.agreement,
                       fabs (values->value[contender] - paper) <= TARDINESS_TOLERANCE);
      if (contender == BEAM_TARDINESS)
        continue;
      gantry_mean_add (&summary.paper_gap, gantry_percent_above (paper, published[i].optimum));
      gantry_mean_add (&summary.gap,
                       gantry_percent_above (values->value[contender], published[i].optimum));
    }
  return summary;
}

static void
add_summary (const GantryResults *results, GantryStudyTable *table)
{
  Summary summaries[N_CONTENDERS];

  gantry_study_table_add_label (table, "%% above optimum");
  gantry_study_table_add_figure (table, NAN, 0);
  for (int k = 0; k < N_CONTENDERS; k++)
    {
      summaries[k] = summarise (results, k);
      gantry_study_table_add_pair (table, gantry_mean_get (summaries[k].paper_gap),
                                   gantry_mean_get (summaries[k].gap), 2);
    }
  gantry_study_table_add_figure (table, NAN, 0);

  gantry_study_table_add_label (table, "as in the paper");
  gantry_study_table_add_figure (table, NAN, 0);
  for (int k = 0; k < N_CONTENDERS; k++)
    gantry_study_table_add_pair (table, summaries[k].agreement.count, summaries[k].agreement.sum,
                                 0);
  gantry_study_table_add_figure (table, NAN, 0);
}

static void
tabulate (const GantryResults *results, GantryStudyTable *table)
{
  for (int i = 0; i < results->n_cases; i++)
    {
      const Values *values = (const Values *) gantry_results_get (results, 0, i);

      if (values == NULL)
        continue;
      gantry_study_table_add_label (table, "%s", published[i].name);
      gantry_study_table_add_figure (table, published[i].optimum, 0);
      for (int k = 0; k < N_CONTENDERS; k++)
        gantry_study_table_add_pair (table, published[i].value[k], values->value[k],
                                     k == BEAM_TARDINESS);
      gantry_study_table_add_figure (table, 1000 * values->seconds[BEAM], 1);
    }
  add_summary (results, table);
}

static const GantryStudyTableColumn columns[] = {
  { "instance", N_ ("Instance"), GANTRY_STUDY_TABLE_LABEL },
  { "optimum", N_ ("Optimum"), GANTRY_STUDY_TABLE_FIGURE },
  { "spt_makespan", "SPT", GANTRY_STUDY_TABLE_PAIR },
  { "mwr_makespan", "MWR", GANTRY_STUDY_TABLE_PAIR },
  { "beam_makespan", N_ ("Beam"), GANTRY_STUDY_TABLE_PAIR },
  { "beam_mean_tardiness", N_ ("Mean tardiness"), GANTRY_STUDY_TABLE_PAIR },
  { "milliseconds", N_ ("CPU (ms)"), GANTRY_STUDY_TABLE_FIGURE },
  { NULL },
};

/* The mean and the greatest excess in per cent, and the optima found, as the paper's Table 5 has
 * them. All but the last are other authors' methods. */
static const struct
{
  const char *name;
  double figures[3];
} algorithms[] = {
  { "MSII1", { 11.73, 32.61, 4 } }, { "MSII2", { 8.96, 27.36, 7 } },
  { "TA1", { 3.73, 12.98, 15 } },   { "SA1", { 1.52, 10.13, 19 } },
  { "SA2", { 1.51, 9.45, 18 } },    { "GLS1", { 2.22, 15.20, 16 } },
  { "GLS2", { 1.92, 12.50, 16 } },  { "BEAM", { 4.47, 11.79, 16 } },
};

/* Those methods were run on Lawrence's instances and on ft10. */
static void
tabulate_algorithms (const GantryResults *results, GantryStudyTable *table)
{
  GantryMean excess = { 0 };
  double greatest = NAN, n_optima = 0;

  for (int i = 0; i < results->n_cases; i++)
    if (results->values[i] != NULL && strchr ("lf", *published[i].name) != NULL)
      {
        double own = gantry_percent_above (((const Values *) results->values[i])->value[BEAM],
                                           published[i].optimum);

        gantry_mean_add (&excess, own);
        greatest = fmax (greatest, own);
        n_optima += own == 0;
      }
  for (gsize i = 0; i < G_N_ELEMENTS (algorithms); i++)
    {
      const double ours[] = { gantry_mean_get (excess), greatest, n_optima };

      gantry_study_table_add_label (table, "%s", algorithms[i].name);
      for (int k = 0; k < 3; k++)
        gantry_study_table_add_pair (table, algorithms[i].figures[k],
                                     i + 1 == G_N_ELEMENTS (algorithms) ? ours[k] : NAN,
                                     k < 2 ? 2 : 0);
    }
}

static const GantryStudyReport reports[] = {
  { "main", N_ ("Tables 4 and 9"), tabulate, columns },
  { "algorithms", N_ ("Table 5: beside other methods"), tabulate_algorithms,
    GANTRY_STUDY_COLUMNS (GANTRY_METHOD_COLUMN,
                          { "excess", N_ ("Above the optimum (%)"), GANTRY_STUDY_TABLE_PAIR },
                          { "greatest", N_ ("Greatest"), GANTRY_STUDY_TABLE_PAIR },
                          { "optima", N_ ("Optima found"), GANTRY_STUDY_TABLE_PAIR }) },
  { NULL },
};

const GantryStudy gantry_study_job_shop = {
  .name = "job-shop",
  .title = N_ ("Job shop makespan and mean tardiness, Tables 4 and 9"),
  .description = N_ ("Beam search and two rules, on the files la01 to la40, ft10, abz5, abz6 and "
                     "orb01 to orb05."),
  .source = "Sabuncuoglu and Bayiz 1999",
  .scope = { .instances = G_N_ELEMENTS (published), .seed = GANTRY_DEFAULT_SEED },
  .n_values = sizeof (Values) / sizeof (double),
  .reports = reports,
  .measure = measure,
};
