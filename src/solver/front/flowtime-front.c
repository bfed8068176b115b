#include "config.h"

#include "solver/front/flowtime-front.h"

#include <glib/gi18n.h>

#include "model/error.h"
#include "solver/front/archive.h"
#include "solver/methods.h"

#define PAPER_BEAM_WIDTH 20
#define PAPER_POPULATION 30
#define PAPER_TOURNAMENT 5
#define PAPER_CROSSOVERS 100
#define PAPER_PATIENCE 20

/* What `auto` gives the exact search without a budget, in jobs scheduled: about a second. */
#define EXACT_WORK 100000000

static const GantryGenetic paper_genetic = { PAPER_POPULATION, PAPER_TOURNAMENT, PAPER_CROSSOVERS,
                                             PAPER_PATIENCE };

static gboolean
is_one_of (GantryObjective objective, const GantrySettings *settings)
{
  return settings->objective == objective || settings->second == objective;
}

gboolean
gantry_flowtime_front_fits (const GantryProblem *problem, const GantrySettings *settings,
                            GError **error)
{
  if (!is_one_of (GANTRY_OBJECTIVE_MEAN_FLOWTIME, settings)
      || !is_one_of (GANTRY_OBJECTIVE_TARDY_JOBS, settings))
    return gantry_fail (error, GANTRY_ERROR_UNSUITED, "%s",
                        _ ("This method trades only mean-flowtime against tardy-jobs."));
  if (!gantry_single_fits (problem, error))
    return FALSE;

  g_autoptr (GantrySingle) single = gantry_single_new (problem, settings->objective);

  if (single->has_setups)
    return gantry_fail (error, GANTRY_ERROR_UNSUITED, "%s",
                        _ ("This method needs a machine without setups."));
  return TRUE;
}

void
gantry_flowtime_front_solve (GantryRun *run)
{
  g_autoptr (GantryFrontArchive) archive = gantry_front_archive_new (run);

  /* A rough front comes first, so that there is a whole one whenever the run is stopped. */
  if (!gantry_front_archive_fill_holes (archive, FALSE))
    return;

  int reached =
      gantry_front_archive_search_beam (archive, gantry_width_fixed (PAPER_BEAM_WIDTH), FALSE);

  gantry_front_archive_search_genetic (archive, &paper_genetic, reached - 1);
  gantry_front_archive_search_exactly (
      archive, gantry_run_has_budget (run) ? G_MAXINT64 : EXACT_WORK / (archive->shop->n + 1));
  gantry_front_archive_fill_holes (archive, TRUE);
}

static void
solve_exact (GantryRun *run)
{
  g_autoptr (GantryFrontArchive) archive = gantry_front_archive_new (run);

  /* Good schedules to start with make for early cuts. */
  gantry_front_archive_fill_holes (archive, FALSE);
  gantry_front_archive_search_beam (archive, gantry_width_fixed (1), FALSE);
  gantry_front_archive_search_exactly (archive, G_MAXINT64);
}

static void
solve_by_beam (GantryRun *run, GantryWidth width, gboolean independent)
{
  g_autoptr (GantryFrontArchive) archive = gantry_front_archive_new (run);

  gantry_front_archive_search_beam (archive, width, independent);
}

static void
solve_nelson (GantryRun *run)
{
  solve_by_beam (run, gantry_width_fixed (1), FALSE);
}

static GantryWidth
read_width (const GantryRun *run)
{
  return gantry_width_read (run, "beam", PAPER_BEAM_WIDTH, (GantryWidth){ .most = 30 });
}

static void
solve_independent (GantryRun *run)
{
  solve_by_beam (run, read_width (run), TRUE);
}

static void
solve_dependent (GantryRun *run)
{
  solve_by_beam (run, read_width (run), FALSE);
}

static void
solve_tabu (GantryRun *run)
{
  g_autoptr (GantryFrontArchive) archive = gantry_front_archive_new (run);
  GantrySubsetTabu options = {
    .iterations = (int) gantry_run_get_integer (run, "iterations", 0),
    .tenure = (int) gantry_run_get_integer (run, "tenure", 0),
  };

  gantry_front_archive_search_tabu (archive, &options);
}

static void
solve_genetic (GantryRun *run)
{
  g_autoptr (GantryFrontArchive) archive = gantry_front_archive_new (run);
  GantryGenetic options = {
    .population = (int) gantry_run_get_integer (run, "population", 0),
    .tournament = (int) gantry_run_get_integer (run, "tournament", 0),
    .crossovers = (int) gantry_run_get_integer (run, "crossovers", 0),
    .patience = (int) gantry_run_get_integer (run, "patience", 0),
  };

  gantry_front_archive_search_genetic (archive, &options, archive->spt.tardy - 1);
}

static const GantryParameter beam_parameters[] = {
  { "beam", N_ ("Beam width"),
    N_ ("Nodes kept on each level. By default 20, or at most 30 when variable."),
    GANTRY_PARAMETER_INTEGER, NULL, 1, GANTRY_WIDEST_BEAM },
  GANTRY_BEAM_WIDTH_PARAMETERS ("10", "0.3"),
  { NULL },
};

static const GantryParameter tabu_parameters[] = {
  { "iterations", N_ ("Iterations"), N_ ("Moves for each number of tardy jobs, in each direction."),
    GANTRY_PARAMETER_INTEGER, "100", 1, 1000000 },
  { "tenure", N_ ("Tabu tenure"), N_ ("Moves for which a job that left the subset stays out."),
    GANTRY_PARAMETER_INTEGER, "5", 0, 10000 },
  { NULL },
};

static const GantryParameter genetic_parameters[] = {
  { "population", N_ ("Population"), N_ ("Chromosomes that are kept."), GANTRY_PARAMETER_INTEGER,
    G_STRINGIFY (PAPER_POPULATION), 2, 1000 },
  { "tournament", N_ ("Tournament"), N_ ("Chromosomes that compete to be the first parent."),
    GANTRY_PARAMETER_INTEGER, G_STRINGIFY (PAPER_TOURNAMENT), 1, 1000 },
  { "crossovers", N_ ("Crossovers"), N_ ("The most for each number of tardy jobs and each weight."),
    GANTRY_PARAMETER_INTEGER, G_STRINGIFY (PAPER_CROSSOVERS), 1, 1000000 },
  { "patience", N_ ("Patience"), N_ ("Crossovers without a new best after which a weight is done."),
    GANTRY_PARAMETER_INTEGER, G_STRINGIFY (PAPER_PATIENCE), 1, 1000000 },
  { NULL },
};

#define NELSON "Nelson, Sarin and Daniels 1986"
#define ERENAY "Erenay, Sabuncuoglu, Toptal and Tiwari 2010"
#define FRONT_ROW                                                                                  \
  .kind = GANTRY_METHOD_FRONT, .idle = GANTRY_IDLE_NEVER, .fits = gantry_flowtime_front_fits

const GantryMethod gantry_front_method_exact = {
  FRONT_ROW,
  .name = "exact",
  .label = N_ ("Branch and bound"),
  .description = N_ ("One machine. Finds the exact front, if it is left to end."),
  .source = NELSON,
  .solve = solve_exact,
  .handles = GANTRY_FEATURES_CLASSIC,
};

const GantryMethod gantry_front_method_nelson = {
  FRONT_ROW,
  .name = "nelson",
  .label = N_ ("Nelson’s heuristic"),
  .description = N_ ("One machine. Brings one job after another on time, the cheapest first."),
  .source = NELSON,
  .solve = solve_nelson,
  .handles = GANTRY_FEATURES_CLASSIC,
};

const GantryMethod gantry_front_method_beam_independent = {
  FRONT_ROW,
  .name = "beam-independent",
  .label = N_ ("Independent beam search"),
  .description = N_ ("One machine. Follows Nelson’s heuristic from each of several starts."),
  .source = ERENAY,
  .parameters = beam_parameters,
  .solve = solve_independent,
  .handles = GANTRY_FEATURES_CLASSIC,
};

const GantryMethod gantry_front_method_beam_dependent = {
  FRONT_ROW,
  .name = "beam-dependent",
  .label = N_ ("Dependent beam search"),
  .description = N_ ("One machine. Keeps the best few sets of jobs on time for each tardy count."),
  .source = ERENAY,
  .parameters = beam_parameters,
  .solve = solve_dependent,
  .handles = GANTRY_FEATURES_CLASSIC,
};

const GantryMethod gantry_front_method_tabu = {
  FRONT_ROW,
  .name = "tabu",
  .label = N_ ("Tabu search"),
  .description = N_ ("One machine. Exchanges the jobs on time, from both ends of the front."),
  .source = ERENAY,
  .parameters = tabu_parameters,
  .solve = solve_tabu,
  .handles = GANTRY_FEATURES_CLASSIC,
};

const GantryMethod gantry_front_method_genetic = {
  FRONT_ROW,
  .name = "genetic",
  .label = N_ ("Genetic algorithm"),
  .description = N_ ("One machine. Breeds sets of jobs on time for each tardy count."),
  .source = ERENAY,
  .parameters = genetic_parameters,
  .solve = solve_genetic,
  .handles = GANTRY_FEATURES_CLASSIC,
};
