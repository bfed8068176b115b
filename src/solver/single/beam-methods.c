/* The four one-machine beam searches, with the settings of Valente and Alves (2008) for tardiness
 * and of Valente (2008) for earliness and tardiness. */

#include "config.h"

#include <glib/gi18n.h>

#include "solver/methods.h"
#include "solver/single/beam-tree.h"

#define FIXED_WIDTH 3

/* Table 2 of Valente and Alves. Outside its sizes the nearest value holds. */
/* clang-format off */
static const GantrySetting priority_beam_deviations[] = {
  { 1, 0.91 }, { 15, 0.91 }, { 20, 0.90 }, { 25, 0.85 }, { 30, 0.83 }, { 40, 0.82 }, { 50, 0.75 },
  { 75, 0.70 }, { 100, 0.73 }, { 250, 0.63 }, { 500, 0.58 }, { G_MAXINT, 0.58 }, { 0 },
};
static const GantrySetting detailed_beam_deviations[] = {
  { 1, 0.115 }, { 15, 0.115 }, { 20, 0.105 }, { 25, 0.095 }, { 30, 0.095 }, { 40, 0.080 },
  { 50, 0.080 }, { 75, 0.070 }, { 100, 0.065 }, { G_MAXINT, 0.065 }, { 0 },
};
static const GantrySetting two_stage_beam_deviations[] = { { 1, 0.3 }, { G_MAXINT, 0.3 }, { 0 } };
static const GantrySetting filtered_filter_deviations[] = {
  { 1, 0.96 }, { 15, 0.96 }, { 20, 0.86 }, { 25, 0.83 }, { 30, 0.81 }, { 40, 0.75 }, { 50, 0.73 },
  { 75, 0.68 }, { 100, 0.62 }, { 250, 0.50 }, { G_MAXINT, 0.50 }, { 0 },
};
static const GantrySetting recovering_filter_deviations[] = {
  { 1, 0.95 }, { 15, 0.95 }, { 20, 0.90 }, { 25, 0.82 }, { 30, 0.80 }, { 40, 0.75 }, { 50, 0.72 },
  { 75, 0.67 }, { 100, 0.60 }, { 250, 0.53 }, { G_MAXINT, 0.53 }, { 0 },
};
/* clang-format on */

enum
{
  SCALES_INSTANCE,
  SCALES_NODE,
};

enum
{
  DUPLICATES_KEEP,
  DUPLICATES_REPLACE,
};

static const char *const scales_names[] = { "instance", "node", NULL };
static const char *const duplicates_names[] = { "keep", "replace", NULL };

static gboolean
is_early_tardy (const GantrySingleSearch *search)
{
  return search->single->objective == GANTRY_OBJECTIVE_EARLY_TARDY;
}

static GantryWidth
read_beam (const GantrySingleSearch *search, const GantrySetting *deviations)
{
  GantryWidth variable = { 2, 4, gantry_setting_interpolate (deviations, search->single->n) };

  return gantry_width_read (search->run, "beam", FIXED_WIDTH, variable);
}

static GantryWidth
read_filter (const GantrySingleSearch *search, const GantrySetting *deviations)
{
  GantryWidth variable = { 1, 5, gantry_setting_interpolate (deviations, search->single->n) };

  return gantry_width_read (search->run, "filter", FIXED_WIDTH, variable);
}

static void
search_and_improve (GantrySingleSearch *search, GantrySingleBeam *options)
{
  const GantrySingle *single = search->single;
  GantryImprovement improvement = gantry_run_get_choice (
      search->run, "improve", is_early_tardy (search) ? GANTRY_IMPROVE_API : GANTRY_IMPROVE_INS);

  options->rescale = gantry_run_get_choice (search->run, "scales", SCALES_INSTANCE) == SCALES_NODE;
  gantry_single_beam_search (search, options);

  g_autofree int *sequence = g_memdup2 (search->best, single->n * sizeof (int));
  GantryPrefix whole =
      gantry_single_improve (single, improvement, sequence, single->n, &search->effort);

  gantry_single_search_consider (search, sequence, whole.cost);
}

static void
solve_priority (GantryRun *run)
{
  g_autoptr (GantrySingleSearch) search = gantry_single_search_new (run);
  GantrySingleBeam options = { .beam = read_beam (search, priority_beam_deviations) };

  search_and_improve (search, &options);
}

static void
solve_detailed (GantryRun *run)
{
  g_autoptr (GantrySingleSearch) search = gantry_single_search_new (run);
  GantrySingleBeam options = {
    .beam = read_beam (search, detailed_beam_deviations),
    .filter = gantry_width_fixed (G_MAXINT),
    .evaluate = TRUE,
    .gamma = 1,
  };

  search_and_improve (search, &options);
}

static void
solve_filtered (GantryRun *run)
{
  g_autoptr (GantrySingleSearch) search = gantry_single_search_new (run);
  GantrySingleBeam options = {
    .beam = read_beam (search, two_stage_beam_deviations),
    .filter = read_filter (search, filtered_filter_deviations),
    .evaluate = TRUE,
    .gamma = 1,
  };

  search_and_improve (search, &options);
}

static void
solve_recovering (GantryRun *run)
{
  g_autoptr (GantrySingleSearch) search = gantry_single_search_new (run);
  gboolean early_tardy = is_early_tardy (search);
  int duplicates =
      gantry_run_get_choice (run, "duplicates", early_tardy ? DUPLICATES_REPLACE : DUPLICATES_KEEP);
  GantrySingleBeam options = {
    .beam = read_beam (search, two_stage_beam_deviations),
    .filter = read_filter (search, recovering_filter_deviations),
    .evaluate = TRUE,
    .gamma = gantry_run_get_real (run, "gamma", early_tardy ? 0.6 : 0.5),
    .recovery = gantry_run_get_choice (run, "recover", GANTRY_IMPROVE_API),
    .distinct = duplicates == DUPLICATES_REPLACE,
  };

  search_and_improve (search, &options);
}

/* clang-format off */
#define BEAM_PARAMETERS                                                                            \
  { "rule", N_ ("Rule"),                                                                           \
    N_ ("Rates and completes partial sequences. By default linet for early-tardy, else atcs."),    \
    GANTRY_PARAMETER_CHOICE, .choices = gantry_single_rule_names },                                \
  { "improve", N_ ("Improvement"),                                                                 \
    N_ ("Applied to the result. By default api for early-tardy, else ins."),                       \
    GANTRY_PARAMETER_CHOICE, .choices = gantry_improvement_names },                                \
  { "beam", N_ ("Beam width"),                                                                     \
    N_ ("Nodes kept on each level. By default 3, or at most 4 when variable."),                    \
    GANTRY_PARAMETER_INTEGER, NULL, 1, GANTRY_WIDEST_BEAM },                                       \
  GANTRY_BEAM_WIDTH_PARAMETERS ("2", NULL)

#define SCALES_PARAMETER                                                                           \
  { "scales", N_ ("ATCS scales"),                                                                  \
    N_ ("Whether atcs completes a sequence with the scales of the whole instance, or of the jobs "  \
        "that are left."),                                                                         \
    GANTRY_PARAMETER_CHOICE, "instance", .choices = scales_names }

#define FILTER_PARAMETERS                                                                          \
  { "filter", N_ ("Filter width"),                                                                 \
    N_ ("Children of each node that are evaluated. By default 3, or at most 5 when variable."),    \
    GANTRY_PARAMETER_INTEGER, NULL, 1, GANTRY_WIDEST_BEAM },                                       \
  GANTRY_FILTER_WIDTH_PARAMETERS ("1", NULL)
/* clang-format on */

static const GantryParameter priority_parameters[] = { BEAM_PARAMETERS, { NULL } };
static const GantryParameter detailed_parameters[] = { BEAM_PARAMETERS,
                                                       SCALES_PARAMETER,
                                                       { NULL } };
static const GantryParameter filtered_parameters[] = {
  BEAM_PARAMETERS, FILTER_PARAMETERS, SCALES_PARAMETER, { NULL }
};

static const GantryParameter recovering_parameters[] = {
  BEAM_PARAMETERS,
  FILTER_PARAMETERS,
  SCALES_PARAMETER,
  { "gamma", N_ ("Upper bound weight"),
    N_ ("The upper bound’s share in a node’s value. By default 0.6 for early-tardy, else 0.5."),
    GANTRY_PARAMETER_REAL, NULL, 0, 1 },
  { "recover", N_ ("Recovering step"), N_ ("Improves each partial sequence that joins the beam."),
    GANTRY_PARAMETER_CHOICE, "api", .choices = gantry_improvement_names },
  { "duplicates", N_ ("Duplicates"),
    N_ ("Whether a node that recovers to one already on the beam gives way to the next. By default "
        "replace for early-tardy, else keep."),
    GANTRY_PARAMETER_CHOICE, .choices = duplicates_names },
  { NULL },
};

#define BEAM_ROW                                                                                   \
  .kind = GANTRY_METHOD_PLAN, .source = "Valente and Alves 2008; Valente 2008",                    \
  .idle = GANTRY_IDLE_NEVER, .fits = gantry_single_search_fits

const GantryMethod gantry_method_priority_beam = {
  BEAM_ROW,
  .name = "priority-beam",
  .label = N_ ("Priority beam search"),
  .description = N_ ("One machine. Follows a rule from each of the few most urgent first jobs."),
  .parameters = priority_parameters,
  .solve = solve_priority,
  .handles = GANTRY_FEATURES_CLASSIC,
};

const GantryMethod gantry_method_detailed_beam = {
  BEAM_ROW,
  .name = "detailed-beam",
  .label = N_ ("Detailed beam search"),
  .description = N_ ("One machine. Judges every possible next job by completing the sequence."),
  .parameters = detailed_parameters,
  .solve = solve_detailed,
  .handles = GANTRY_FEATURES_CLASSIC,
};

const GantryMethod gantry_method_filtered_beam = {
  BEAM_ROW,
  .name = "filtered-beam",
  .label = N_ ("Filtered beam search"),
  .description = N_ ("One machine. Judges the most urgent next jobs by completing the sequence."),
  .parameters = filtered_parameters,
  .solve = solve_filtered,
  .handles = GANTRY_FEATURES_CLASSIC,
};

const GantryMethod gantry_method_recovering_beam = {
  BEAM_ROW,
  .name = "recovering-beam",
  .label = N_ ("Recovering beam search"),
  .description = N_ ("One machine. A filtered beam search that also weighs a lower bound, and "
                     "corrects its earlier choices as it goes."),
  .parameters = recovering_parameters,
  .solve = solve_recovering,
  .handles = GANTRY_FEATURES_CLASSIC,
};
