/* Tables 10 to 12 and Figures 4 to 7 of Sabuncuoglu and Bayiz (1999): every pair of widths, for
 * each kind of branching and each pair of rules, on their ten instances of ten jobs. */

#include "config.h"

#include <glib/gi18n.h>

#include "study/papers/papers.h"

#define N_WIDTHS 8

/* The first variant of each figure. */
enum
{
  FIGURE_4 = 0,
  FIGURE_6 = 4,
  FIGURE_7 = 9,
  N_VARIANTS = 12,
};

/* The two that the paper settles on, whose times are its Figure 5. */
#define CHOSEN_FOR_MAKESPAN 1
#define CHOSEN_FOR_TARDINESS 11

static const char *const variants[N_VARIANTS][3] = {
  { "active", "mwr", "mwr" },  { "nondelay", "mwr", "mwr" }, { "active", "lb", "mwr" },
  { "nondelay", "lb", "mwr" }, { "active", "spt", "spt" },   { "nondelay", "spt", "spt" },
  { "active", "edd", "edd" },  { "nondelay", "edd", "edd" }, { "active", "mdd", "mdd" },
  { "active", "mdd", "spt" },  { "active", "edd", "spt" },   { "active", "modd", "spt" },
};

/* The paper names ORB3, but its figures are those with orb02. */
static const char *const instances[] = {
  "la16", "la17", "la18", "la19", "la20", "abz5", "abz6", "orb02", "orb04", "orb05",
};

/* By variant, filter width and beam width. */
typedef struct
{
  double value[N_VARIANTS][N_WIDTHS][N_WIDTHS];
  double seconds[N_VARIANTS][N_WIDTHS][N_WIDTHS];
} Values;

static gboolean
measure_variant (const GantryCase *one, const GantryProblem *problem, int variant, Values *values,
                 GError **error)
{
  static const char *const widths[N_WIDTHS] = { "1", "2", "3", "4", "5", "6", "7", "8" };
  gboolean makespan = variant < FIGURE_6;

  for (int i = 0; i < N_WIDTHS * N_WIDTHS; i++)
    {
      int filter = i / N_WIDTHS, beam = i % N_WIDTHS;
      double *value = &values->value[variant][filter][beam];
      const GantryContender contender = { NULL,
                                          "shop-beam",
                                          { { "branching", variants[variant][0] },
                                            { "local", variants[variant][1] },
                                            { "global", variants[variant][2] },
                                            { "filter", widths[filter] },
                                            { "beam", widths[beam] },
                                            { "result", "best-leaf" } } };

      if (!gantry_case_solve (
              one, problem, makespan ? GANTRY_OBJECTIVE_MAKESPAN : GANTRY_OBJECTIVE_MEAN_TARDINESS,
              &contender, 1, value, &values->seconds[variant][filter][beam], error))
        return FALSE;
      /* What the paper calls mean tardiness here is the mean of the instances' totals. */
      *value = makespan ? gantry_percent_above (*value,
                                                gantry_job_shop_get_optimum (instances[one->index]))
                        : *value * problem->n_jobs;
    }
  return TRUE;
}

static gboolean
measure (const GantryCase *one, double *numbers, GError **error)
{
  g_autoptr (GantryProblem) problem = gantry_job_shop_open (one, instances[one->index], error);

  for (int variant = 0; problem != NULL && variant < N_VARIANTS; variant++)
    if (!measure_variant (one, problem, variant, (Values *) numbers, error))
      return FALSE;
  return problem != NULL;
}

static void
add_variant (const GantryResults *results, int variant, GantryStudyTable *table)
{
  g_autofree char *name = g_strdup_printf ("%s %s %s", variants[variant][0], variants[variant][1],
                                           variants[variant][2]);

  for (int i = 0; i < N_WIDTHS * N_WIDTHS; i++)
    {
      int beam = i / N_WIDTHS, filter = i % N_WIDTHS;
      GantryMean value = { 0 }, seconds = { 0 };

      for (int k = 0; k < results->n_cases; k++)
        if (results->values[k] != NULL)
          {
            const Values *values = (const Values *) results->values[k];

            gantry_mean_add (&value, values->value[variant][filter][beam]);
            gantry_mean_add (&seconds, values->seconds[variant][filter][beam]);
          }
      gantry_study_table_add_label (table, "%s", name);
      gantry_study_table_add_label (table, "%d", beam + 1);
      gantry_study_table_add_label (table, "%d", filter + 1);
      gantry_study_table_add_pair (
          table, gantry_published (gantry_published_shop_widths, beam, "%s %d", name, filter + 1),
          gantry_mean_get (value), variant < FIGURE_6 ? 2 : 1);
      gantry_study_table_add_figure (table, 1000 * gantry_mean_get (seconds), 2);
    }
}

static void
tabulate_makespan (const GantryResults *results, GantryStudyTable *table)
{
  for (int variant = FIGURE_4; variant < FIGURE_6; variant++)
    add_variant (results, variant, table);
}

static void
tabulate_branching (const GantryResults *results, GantryStudyTable *table)
{
  for (int variant = FIGURE_6; variant < FIGURE_7; variant++)
    add_variant (results, variant, table);
}

static void
tabulate_local_rules (const GantryResults *results, GantryStudyTable *table)
{
  for (int variant = FIGURE_7; variant < N_VARIANTS; variant++)
    add_variant (results, variant, table);
}

static void
tabulate_times (const GantryResults *results, GantryStudyTable *table)
{
  add_variant (results, CHOSEN_FOR_MAKESPAN, table);
  add_variant (results, CHOSEN_FOR_TARDINESS, table);
}

#define COLUMNS(heading)                                                                           \
  GANTRY_STUDY_COLUMNS ({ "variant", N_ ("Branching and rules"), GANTRY_STUDY_TABLE_LABEL },       \
                        { "beam", N_ ("Beam width"), GANTRY_STUDY_TABLE_LABEL },                   \
                        { "filter", N_ ("Filter width"), GANTRY_STUDY_TABLE_LABEL },               \
                        { "value", heading, GANTRY_STUDY_TABLE_PAIR }, GANTRY_TIME_COLUMN)

#define PLOT(figure)                                                                               \
  {                                                                                                \
    .x = "filter", .y = figure, .series = "beam", .panel = "variant"                               \
  }

static const GantryStudyReport reports[] = {
  { "makespan", N_ ("Table 10 and Figure 4"), tabulate_makespan,
    COLUMNS (N_ ("Above the optimum (%)")), PLOT ("value") },
  { "branching", N_ ("Table 11, the first part of Table 12, and Figure 6"), tabulate_branching,
    COLUMNS (N_ ("Total tardiness")), PLOT ("value") },
  { "local-rules", N_ ("The rest of Table 12, and Figure 7"), tabulate_local_rules,
    COLUMNS (N_ ("Total tardiness")), PLOT ("value") },
  { "times", N_ ("Figure 5"), tabulate_times, COLUMNS (N_ ("Value")), PLOT ("milliseconds") },
  { NULL },
};

const GantryStudy gantry_study_job_shop_widths = {
  .name = "job-shop-widths",
  .title = N_ ("Job shop beam search by its widths, Tables 10 to 12"),
  .description = N_ ("Beam and filter widths from 1 to 8, on the files la16 to la20, abz5, abz6, "
                     "orb02, orb04 and orb05."),
  .source = "Sabuncuoglu and Bayiz 1999",
  .scope = { .instances = G_N_ELEMENTS (instances), .seed = GANTRY_DEFAULT_SEED },
  .n_values = sizeof (Values) / sizeof (double),
  .reports = reports,
  .measure = measure,
};
