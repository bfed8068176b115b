#include "config.h"

#include "study/sweep.h"

#include <glib/gi18n.h>
#include <string.h>

#include "model/error.h"
#include "study/design.h"
#include "study/papers/papers.h"

#define DEFAULT_SIZE 25
#define DEFAULT_INSTANCES 100

typedef struct
{
  GantryStudy study;
  const GantryDesign *design;
  GantryFactor factors[GANTRY_MAX_PARAMETERS + 2]; /* The one that changes comes first. */
  GantryFactor varied;
  GantryContender contenders[GANTRY_MAX_LEVELS];
  int n_contenders;
  GStringChunk *strings;
} Sweep;

static gboolean
measure (const GantryCase *one, double *values, GError **error)
{
  const Sweep *sweep = (const Sweep *) one->study;
  g_autoptr (GantryProblem) problem =
      gantry_case_generate (one, sweep->design->name, sweep->factors, one->index, error);

  return problem != NULL
         && gantry_case_solve (one, problem, sweep->design->objective, sweep->contenders,
                               sweep->n_contenders, values, values + sweep->n_contenders, error);
}

static void
add_row (const GantryResults *results, int size_index, int contender, GantryStudyTable *table)
{
  const Sweep *sweep = (const Sweep *) results->study;
  g_autoptr (GArray) pairs = gantry_pairs_new ();
  GantryMean cost = { 0 }, first = { 0 }, seconds = { 0 };

  for (int i = 0; i < results->scope.instances; i++)
    {
      const double *values = gantry_results_get (results, size_index, i);

      if (values == NULL)
        continue;
      gantry_mean_add (&cost, values[contender]);
      gantry_mean_add (&first, values[0]);
      gantry_mean_add (&seconds, values[sweep->n_contenders + contender]);
      if (contender > 0)
        gantry_pairs_add (pairs, values[contender], values[0]);
    }
  gantry_study_table_add_label (table, "%d", results->scope.sizes[size_index]);
  gantry_study_table_add_label (table, "%s", sweep->varied.levels[contender]);
  gantry_study_table_add_figure (table, gantry_mean_get (cost), 1);
  gantry_study_table_add_figure (
      table, -gantry_percent_above (gantry_mean_get (cost), gantry_mean_get (first)), 2);
  for (int sign = -1; sign <= 1; sign++)
    gantry_study_table_add_figure (table, gantry_pairs_get_share (pairs, sign), 1);
  gantry_study_table_add_figure (table, gantry_pairs_test (pairs), 4);
  gantry_study_table_add_figure (table, 1000 * gantry_mean_get (seconds), 2);
}

static void
tabulate (const GantryResults *results, GantryStudyTable *table)
{
  for (int size_index = 0; results->scope.sizes[size_index] != 0; size_index++)
    for (int i = 0; i < ((const Sweep *) results->study)->n_contenders; i++)
      add_row (results, size_index, i, table);
}

static const GantryStudyReport reports[] = {
  { "sweep",
    N_ ("Each value against the first"),
    tabulate,
    GANTRY_STUDY_COLUMNS (GANTRY_JOBS_COLUMN, { "value", N_ ("Value"), GANTRY_STUDY_TABLE_LABEL },
                          { "mean_cost", N_ ("Mean cost"), GANTRY_STUDY_TABLE_FIGURE },
                          { "improvement", N_ ("Below the first (%)"), GANTRY_STUDY_TABLE_FIGURE },
                          GANTRY_COMPARISON_COLUMNS (GANTRY_STUDY_TABLE_FIGURE),
                          GANTRY_TIME_COLUMN),
    { .x = "value", .y = "improvement", .series = "jobs" } },
  { NULL },
};

/* Levels go into CSV as they are, so they hold only what a parameter's value can. */
static gboolean
parse_levels (Sweep *sweep, const char *text, GantryFactor *factor, GError **error)
{
  g_auto (GStrv) halves = g_strsplit (text, "=", 2);
  g_auto (GStrv) levels = g_strsplit (g_strv_length (halves) == 2 ? halves[1] : "", ",", -1);
  guint count = g_strv_length (levels);

  if (count == 0 || count > GANTRY_MAX_LEVELS)
    return gantry_fail (error, GANTRY_ERROR_USAGE,
                        _ ("“%s” is not a list: write KEY=A,B with up to %d values."), text,
                        GANTRY_MAX_LEVELS);
  factor->key = g_string_chunk_insert (sweep->strings, halves[0]);
  for (guint i = 0; i < count; i++)
    factor->levels[i] = g_string_chunk_insert (sweep->strings, g_strstrip (levels[i]));
  return TRUE;
}

static void
add_parameter (GantryContender *contender, GantryAssignment assignment)
{
  int n = 0;

  while (contender->parameters[n].key != NULL)
    n++;
  contender->parameters[n] = assignment;
}

static gboolean
fill (Sweep *sweep, const GantrySweepRequest *request, GError **error)
{
  GantryContender common = { .method = request->method };
  int n_factors = request->factor != NULL;

  if (!parse_levels (sweep, request->vary, &sweep->varied, error)
      || (n_factors > 0 && !parse_levels (sweep, request->factor, sweep->factors, error)))
    return FALSE;

  gboolean methods_vary = g_str_equal (sweep->varied.key, "method");

  if (methods_vary == (request->method != NULL))
    return gantry_fail (error, GANTRY_ERROR_USAGE, "%s",
                        _ ("Give either --method, or several with --vary method=A,B."));
  if (gantry_settings_get (&request->fixed, "jobs") != NULL
      || g_strcmp0 (sweep->factors[0].key, "jobs") == 0)
    return gantry_fail (error, GANTRY_ERROR_USAGE, "%s",
                        _ ("Give the numbers of jobs with --sizes."));

  for (int i = 0; i < request->fixed.n_parameters; i++)
    {
      GantryAssignment given = request->fixed.parameters[i];

      if (g_str_equal (given.key, sweep->varied.key)
          || g_strcmp0 (given.key, request->factor != NULL ? sweep->factors[0].key : NULL) == 0)
        return gantry_fail (error, GANTRY_ERROR_USAGE, _ ("“%s” is both set and varied."),
                            given.key);
      if (gantry_parameters_find (sweep->design->parameters, given.key) != NULL)
        sweep->factors[n_factors++] = (GantryFactor){ given.key, { given.value } };
      else
        add_parameter (&common, given);
    }
  for (const char *const *level = sweep->varied.levels; *level != NULL; level++)
    {
      GantryContender *contender = &sweep->contenders[sweep->n_contenders++];

      *contender = common;
      if (methods_vary)
        contender->method = *level;
      else
        add_parameter (contender, (GantryAssignment){ sweep->varied.key, *level });
    }
  return TRUE;
}

GantryStudy *
gantry_sweep_new (const GantrySweepRequest *request, GError **error)
{
  const GantryDesign *design = gantry_design_find (request->design, error);

  if (design == NULL)
    return NULL;

  Sweep *sweep = g_new0 (Sweep, 1);
  g_autoptr (GantryStudy) study = &sweep->study;

  sweep->design = design;
  sweep->strings = g_string_chunk_new (0);
  if (!fill (sweep, request, error))
    return NULL;
  *study = (GantryStudy){
    .name = "sweep",
    .title = design->label,
    .source = g_string_chunk_insert (sweep->strings, request->vary),
    .scope = { { DEFAULT_SIZE }, DEFAULT_INSTANCES, GANTRY_DEFAULT_SEED },
    .largest_size = (int) gantry_parameters_find (design->parameters, "jobs")->maximum,
    .n_values = 2 * sweep->n_contenders,
    .factors = sweep->factors,
    .reports = reports,
    .measure = measure,
  };
  return g_steal_pointer (&study);
}

void
gantry_sweep_free (GantryStudy *sweep)
{
  g_string_chunk_free (((Sweep *) sweep)->strings);
  g_free (sweep);
}
