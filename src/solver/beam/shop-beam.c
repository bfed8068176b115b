/* The filtered beam search of Sabuncuoglu and Bayiz (1999) for job shops. A local rule picks the
 * few branches worth a look; each is then judged by the plan that a global rule makes of it. */

#include "config.h"

#include <glib/gi18n.h>
#include <string.h>

#include "solver/beam/shop-branching.h"
#include "solver/methods.h"
#include "solver/rules/dispatch.h"
#include "solver/rules/priority.h"
#include "solver/run-method.h"

/* The local choice after the rules: the child with the least lower bound. */
#define LOCAL_BOUND GANTRY_N_RULES

#define FIXED_WIDTH 5
#define VARIABLE_WIDTH ((GantryWidth){ .most = 8 })

enum
{
  RESULT_BEST_SEEN,
  RESULT_BEST_LEAF,
};

/* What a missed pin adds to an evaluation: more than any likely cost. */
#define CONFLICT_PENALTY 1e14

typedef struct
{
  GantryRun *run;
  const GantryShop *shop;
  GantryDispatcher *dispatcher;
  GantryObjective objective;
  GantryBranching branching;
  int local;
  GantryRule global;
  gpointer scratch;
  gint64 work; /* Not yet counted. */
  double least_value;
  gboolean only_leaves; /* Whether plans that evaluations make are kept back. */
} Search;

static GantryDraft
copy_to_scratch (const Search *search, gconstpointer node)
{
  memcpy (search->scratch, node, gantry_draft_size (search->shop));
  return gantry_draft_view (search->shop, search->scratch);
}

static void
extend (gpointer data, gpointer node, const GantryBranch *branch)
{
  GantryDraft draft = gantry_draft_view (((const Search *) data)->shop, node);

  gantry_draft_place (&draft, branch->move, gantry_draft_branch_option (&draft, branch), NULL);
}

static double
rate_locally (Search *search, const GantryDraft *draft, const GantryBranch *branch)
{
  if (search->local == LOCAL_BOUND)
    {
      GantryDraft child = copy_to_scratch (search, draft->totals);

      extend (search, search->scratch, branch);
      search->work += search->shop->problem->n_jobs;
      return (double) -gantry_draft_bound_makespan (&child);
    }

  const GantryOption *option = gantry_draft_branch_option (draft, branch);

  return gantry_rule_priority (search->local, draft, branch->move, option,
                               gantry_draft_turn (draft, branch->move, option));
}

static int
list_branches (gpointer data, gconstpointer node, GantryBranch *branches)
{
  Search *search = data;
  const GantryProblem *problem = search->shop->problem;
  GantryDraft draft = gantry_draft_view (search->shop, node);
  int n = gantry_draft_branch (&draft, search->branching, branches);

  for (int i = 0; n > 1 && i < n; i++)
    branches[i].priority = rate_locally (search, &draft, &branches[i]);
  search->work += problem->n_jobs;
  gantry_run_set_progress (search->run, (double) draft.totals->n_placed / problem->n_open);
  return n;
}

static double
complete (Search *search, gconstpointer node, gboolean offer)
{
  GantryDraft draft = copy_to_scratch (search, node);

  search->work += search->shop->problem->n_open - draft.totals->n_placed;
  gantry_dispatcher_complete (search->dispatcher, &draft, search->global);

  double value = (double) gantry_draft_cost (&draft, search->objective)
                 + CONFLICT_PENALTY * draft.totals->n_conflicts;

  if (offer && value < search->least_value)
    {
      search->least_value = value;
      gantry_run_offer_order (search->run, draft.order, draft.assigned, NULL);
    }
  return value;
}

/* Every evaluation is a complete plan, so the best of them is there whenever the search ends. */
static double
evaluate (gpointer data, gconstpointer node)
{
  Search *search = data;

  return complete (search, node, !search->only_leaves);
}

static void
reach_leaf (gpointer data, gconstpointer node)
{
  complete (data, node, TRUE);
}

static gboolean
proceed (gpointer data)
{
  Search *search = data;
  gboolean more = gantry_run_spend (search->run, search->work);

  search->work = 0;
  return more;
}

/* The paper's settings for makespan and for mean tardiness. For what it does not study, the
 * branching of the nearer of the two, with the rule that suits the objective. */
static void
read_parameters (Search *search)
{
  gboolean tardiness = search->objective == GANTRY_OBJECTIVE_MEAN_TARDINESS;
  GantryRule rule = tardiness || search->objective == GANTRY_OBJECTIVE_TARDY_JOBS
                        ? GANTRY_RULE_MODD
                        : gantry_rule_for (search->objective);

  search->branching = gantry_run_get_choice (search->run, "branching",
                                             search->objective == GANTRY_OBJECTIVE_MAKESPAN
                                                 ? GANTRY_BRANCHING_NONDELAY
                                                 : GANTRY_BRANCHING_ACTIVE);
  search->local = gantry_run_get_choice (search->run, "local", rule);
  search->global =
      gantry_run_get_choice (search->run, "global", tardiness ? GANTRY_RULE_SPT : rule);
}

static void
solve (GantryRun *run)
{
  g_autoptr (GantryShop) shop = gantry_shop_new (gantry_run_get_problem (run));
  g_autoptr (GantryDispatcher) dispatcher = gantry_dispatcher_new (shop);
  g_autoptr (GantryDraft) root = gantry_draft_new (shop);
  g_autofree gpointer scratch = g_malloc (gantry_draft_size (shop));
  Search search = {
    .run = run,
    .shop = shop,
    .dispatcher = dispatcher,
    .objective = gantry_run_get_settings (run)->objective,
    .scratch = scratch,
    .least_value = G_MAXDOUBLE,
    .only_leaves = gantry_run_get_choice (run, "result", RESULT_BEST_SEEN) == RESULT_BEST_LEAF,
  };
  const GantryBeamTree tree = {
    .node_size = gantry_draft_size (shop),
    .max_branches = 2 * shop->problem->n_jobs,
    .branch = list_branches,
    .extend = extend,
    .evaluate = evaluate,
    .proceed = proceed,
    .reach_leaf = reach_leaf,
  };
  const GantryBeamShape shape = {
    .beam = gantry_width_read (run, "beam", FIXED_WIDTH, VARIABLE_WIDTH),
    .filter = gantry_width_read (run, "filter", FIXED_WIDTH, VARIABLE_WIDTH),
    .independent = TRUE,
  };

  read_parameters (&search);
  evaluate (&search, root->totals);
  gantry_run_set_mean_widths (run, gantry_beam_search (&tree, shape, root->totals, &search));
  if (search.least_value == G_MAXDOUBLE)
    complete (&search, root->totals, TRUE);
}

static const GantryParameter parameters[] = {
  { "beam", N_ ("Beam width"),
    N_ ("How many partial plans are followed side by side. By default 5, or at most 8 when "
        "variable."),
    GANTRY_PARAMETER_INTEGER, NULL, 1, GANTRY_WIDEST_BEAM },
  { "filter", N_ ("Filter width"),
    N_ ("How many branches of each are evaluated in full. By default 5, or at most 8 when "
        "variable."),
    GANTRY_PARAMETER_INTEGER, NULL, 1, GANTRY_WIDEST_BEAM },
  GANTRY_BEAM_WIDTH_PARAMETERS ("3", "0.5"),
  GANTRY_FILTER_WIDTH_PARAMETERS ("3", "0.8"),
  { "result", N_ ("Result"),
    N_ ("The best plan that any evaluation has made, or, as in the paper, the best leaf."),
    GANTRY_PARAMETER_CHOICE, "best-seen",
    .choices = (const char *const[]){ "best-seen", "best-leaf", NULL } },
  { "branching", N_ ("Branching"),
    N_ ("Whether a machine may wait for a job (active) or not (nondelay). The default is nondelay "
        "for makespan, else active."),
    GANTRY_PARAMETER_CHOICE, .choices = (const char *const[]){ "active", "nondelay", NULL } },
  { "local", N_ ("Local rule"),
    N_ ("The rule that filters branches, or lb for the lower bound. The default is mwr for "
        "makespan and modd for mean tardiness."),
    GANTRY_PARAMETER_CHOICE, .choices = (const char *const[]){ GANTRY_RULE_NAMES, "lb", NULL } },
  { "global", N_ ("Global rule"),
    N_ ("The rule that completes a partial plan to judge it. The default is mwr for makespan and "
        "spt for mean tardiness."),
    GANTRY_PARAMETER_CHOICE, .choices = (const char *const[]){ GANTRY_RULE_NAMES, NULL } },
  { NULL },
};

const GantryMethod gantry_method_shop_beam = {
  .name = "shop-beam",
  .kind = GANTRY_METHOD_PLAN,
  .label = N_ ("Job shop beam search"),
  .description = N_ ("Follows a few partial plans, and judges each by the plan that a rule makes "
                     "of it."),
  .source = "Sabuncuoglu and Bayiz (1999)",
  .idle = GANTRY_IDLE_NEVER,
  .parameters = parameters,
  .solve = solve,
  .handles = GANTRY_FEATURES_BASIC,
};
