/* The composite heuristic of Almeida and Centeno (1998), and the tabu search and the annealers that
 * they compare it with. */

#include "config.h"

#include <glib/gi18n.h>

#include "solver/methods.h"
#include "solver/single/lower-bounds.h"
#include "solver/single/walk.h"

/* About a tenth of a second. */
#define BOUND_WORK 50000000

/* The paper's settings for its three sizes. */
static const GantrySetting tenures[] = { { 10, 3 }, { 20, 5 }, { 50, 7 }, { 0 } };
static const GantrySetting streaks[] = { { 10, 3 }, { 20, 6 }, { 50, 10 }, { 0 } };
static const GantrySetting ranges[] = { { 10, 2 }, { 20, 4 }, { 50, 9 }, { 0 } };
static const GantrySetting cold_levels[] = { { 10, 3 }, { 20, 2 }, { 50, 1 }, { 0 } };

enum
{
  BOUND_TIME_INDEXED,
  BOUND_QUICK,
};

static const char *const bound_names[] = { "time-indexed", "quick", NULL };

static int
read_scaled (const GantrySingleSearch *search, const char *key, const GantrySetting *table)
{
  gint64 scaled = lround (gantry_setting_interpolate (table, search->single->n));

  return (int) gantry_run_get_integer (search->run, key, MAX (scaled, 1));
}

static GantryTabuSearch
read_tabu_search (const GantrySingleSearch *search, int patience)
{
  return (GantryTabuSearch){
    .tenure = read_scaled (search, "tenure", tenures),
    .patience = (int) gantry_run_get_integer (search->run, "patience", patience),
    .streak = read_scaled (search, "streak", streaks),
  };
}

static GantryAnnealing
read_annealing (const GantrySingleSearch *search)
{
  return (GantryAnnealing){
    .range = read_scaled (search, "range", ranges),
    .acceptance = gantry_run_get_real (search->run, "acceptance", 0),
    .cooling = gantry_run_get_real (search->run, "cooling", 0),
    .trials = (int) gantry_run_get_integer (search->run, "trials", 0),
    .cold_levels = read_scaled (search, "cold-levels", cold_levels),
  };
}

/* Rounds of tabu search and a jump, until @patience in a row bring no new best. With @annealing,
 * each best sequence is also annealed from once, and a success there is followed by a descent. */
static void
alternate (GantryWalk *walk, int patience, const GantryAnnealing *annealing)
{
  GantrySingleSearch *search = walk->search;
  GantryTabuSearch tabu = read_tabu_search (search, patience);
  int rounds = (int) gantry_run_get_integer (search->run, "rounds", patience);
  int distance = read_scaled (search, "range", ranges) + 1;
  GantryCost annealed_from = G_MAXINT64;
  int most_fruitless = 0;

  for (int fruitless = 0; fruitless < rounds && gantry_single_search_goes_on (search);)
    {
      gboolean improved = gantry_walk_tabu (walk, &tabu);

      if (annealing != NULL && search->best_cost < annealed_from)
        {
          annealed_from = search->best_cost;
          if (gantry_walk_anneal (walk, annealing))
            {
              gantry_walk_descend (walk);
              improved = TRUE;
            }
        }
      improved |= gantry_walk_jump (walk, distance);

      fruitless = improved ? 0 : fruitless + 1;
      most_fruitless = MAX (most_fruitless, fruitless);
      gantry_run_set_progress (search->run, (double) most_fruitless / rounds);
    }
}

static void
walk_composite (GantryWalk *walk)
{
  GantryAnnealing annealing = read_annealing (walk->search);

  alternate (walk, walk->current->count, &annealing);
}

static void
walk_tabu (GantryWalk *walk)
{
  alternate (walk, walk->current->count * 3 / 2, NULL);
}

static void
walk_anneal (GantryWalk *walk)
{
  GantryAnnealing annealing = read_annealing (walk->search);

  annealing.alone = TRUE;
  if (gantry_run_get_integer (walk->search->run, "neighbourhood", 0) == 1)
    annealing.range = 1;
  gantry_walk_anneal (walk, &annealing);
}

static void
solve_by (GantryRun *run, void (*take_walk) (GantryWalk *walk))
{
  g_autoptr (GantrySingleSearch) search = gantry_single_search_new (run);

  if (search->single->n < 2)
    return;

  g_autoptr (GantryWalk) walk = gantry_walk_new (search);

  take_walk (walk);
  gantry_single_search_publish (search);
  if (gantry_run_get_choice (run, "bound", BOUND_QUICK) == BOUND_TIME_INDEXED)
    gantry_single_raise_bound (search->single, run,
                               gantry_single_time_indexed_bound (search->single, search->best_cost,
                                                                 BOUND_WORK, &search->effort));
}

static void
solve_composite (GantryRun *run)
{
  solve_by (run, walk_composite);
}

static void
solve_tabu (GantryRun *run)
{
  solve_by (run, walk_tabu);
}

static void
solve_anneal (GantryRun *run)
{
  solve_by (run, walk_anneal);
}

#define MOST 1000000

/* clang-format off */
#define WALK_PARAMETERS                                                                            \
  { "rule", N_ ("Rule"),                                                                           \
    N_ ("Makes the first sequence. By default linet for early-tardy, else atcs."),                 \
    GANTRY_PARAMETER_CHOICE, .choices = gantry_single_rule_names },                                \
  { "lookahead", N_ ("Lookahead"),                                                                 \
    N_ ("How many mean jobs linet and expet look ahead, as in Ow and Morton’s rules. By default "  \
        "it varies from step to step."),                                                           \
    GANTRY_PARAMETER_REAL, NULL, 0.01, 1000 },                                                     \
  { "range", N_ ("Medium range"),                                                                  \
    N_ ("Annealing swaps jobs up to this many positions apart, and a jump goes further. By "       \
        "default 2, 4 and 9 for 10, 20 and 50 jobs."),                                             \
    GANTRY_PARAMETER_INTEGER, NULL, 1, MOST },                                                     \
  { "bound", N_ ("Lower bound"),                                                                   \
    N_ ("The time-indexed bound is tighter, but needs short times and no setups."),                \
    GANTRY_PARAMETER_CHOICE, "time-indexed", .choices = bound_names }

#define TABU_PARAMETERS                                                                            \
  { "rounds", N_ ("Rounds"),                                                                       \
    N_ ("Jumps without a new best after which the method ends. By default the number of jobs, "    \
        "and half as many again for tabu search alone."),                                          \
    GANTRY_PARAMETER_INTEGER, NULL, 1, MOST },                                                     \
  { "patience", N_ ("Patience"),                                                                   \
    N_ ("Moves without a new best after which a tabu search ends. Its default is that of rounds."),\
    GANTRY_PARAMETER_INTEGER, NULL, 1, MOST },                                                     \
  { "tenure", N_ ("Tabu tenure"),                                                                  \
    N_ ("Moves for which a swap may not be undone. By default 3, 5 and 7 for 10, 20 and 50 jobs."),\
    GANTRY_PARAMETER_INTEGER, NULL, 1, 10000 },                                                    \
  { "streak", N_ ("Downhill streak"),                                                              \
    N_ ("A tabu search goes on while this many moves in a row have lowered the cost. By default "  \
        "3, 6 and 10 for 10, 20 and 50 jobs."),                                                    \
    GANTRY_PARAMETER_INTEGER, NULL, 1, MOST }

#define ANNEALING_PARAMETERS(trials)                                                               \
  { "acceptance", N_ ("First acceptance"),                                                         \
    N_ ("The share of uphill moves that the first temperature accepts."),                          \
    GANTRY_PARAMETER_REAL, "0.4", 0.01, 0.99 },                                                    \
  { "cooling", N_ ("Cooling"), N_ ("The factor from one temperature to the next."),                \
    GANTRY_PARAMETER_REAL, "0.95", 0.1, 0.9999 },                                                  \
  { "trials", N_ ("Trials"), N_ ("Moves at each temperature, for each neighbouring sequence."),    \
    GANTRY_PARAMETER_INTEGER, trials, 1, MOST },                                                   \
  { "cold-levels", N_ ("Cold levels"),                                                             \
    N_ ("Temperatures that accept next to nothing, after which annealing ends. By default 3, 2 "   \
        "and 1 for 10, 20 and 50 jobs."),                                                          \
    GANTRY_PARAMETER_INTEGER, NULL, 1, 1000 }
/* clang-format on */

static const GantryParameter composite_parameters[] = {
  WALK_PARAMETERS,
  TABU_PARAMETERS,
  ANNEALING_PARAMETERS ("16"),
  { NULL },
};

static const GantryParameter tabu_parameters[] = { WALK_PARAMETERS, TABU_PARAMETERS, { NULL } };

static const GantryParameter anneal_parameters[] = {
  { "neighbourhood", N_ ("Neighbourhood"),
    N_ ("1 swaps neighbours; 2 swaps jobs within the medium range."), GANTRY_PARAMETER_INTEGER, "2",
    1, 2 },
  WALK_PARAMETERS,
  ANNEALING_PARAMETERS ("64"),
  { NULL },
};

#define WALK_ROW                                                                                   \
  .kind = GANTRY_METHOD_PLAN, .source = "Almeida and Centeno 1998", .idle = GANTRY_IDLE_NEVER,     \
  .fits = gantry_single_search_fits

const GantryMethod gantry_method_composite = {
  WALK_ROW,
  .name = "composite",
  .label = N_ ("Composite heuristic"),
  .description = N_ ("One machine. Alternates tabu search, annealing, descent and random jumps."),
  .parameters = composite_parameters,
  .solve = solve_composite,
  .handles = GANTRY_FEATURES_CLASSIC,
};

const GantryMethod gantry_method_tabu = {
  WALK_ROW,
  .name = "tabu",
  .label = N_ ("Tabu search"),
  .description = N_ ("One machine. Swaps neighbouring jobs, and jumps when that brings no more."),
  .parameters = tabu_parameters,
  .solve = solve_tabu,
  .handles = GANTRY_FEATURES_CLASSIC,
};

const GantryMethod gantry_method_anneal = {
  WALK_ROW,
  .name = "anneal",
  .label = N_ ("Simulated annealing"),
  .description = N_ ("One machine. Swaps jobs at random, accepting ever fewer setbacks."),
  .parameters = anneal_parameters,
  .solve = solve_anneal,
  .handles = GANTRY_FEATURES_CLASSIC,
};
