#include "solver/single/beam-tree.h"

#include <math.h>

#include "solver/beam/beam.h"
#include "solver/single/lower-bounds.h"
#include "solver/single/sequence.h"

/* The first @depth jobs are placed. The others wait, in order of due date. */
typedef struct
{
  GantryPrefix prefix;
  int depth;
  int jobs[];
} Node;

typedef struct
{
  GantrySingleSearch *search;
  const GantrySingleBeam *options;
  int n;
  int depth;
  GantrySingleDispatcher *dispatcher;
  GantrySingleDispatcher *completer; /* Apart, since its scales may change. */
  GantrySingleBounder *bounder;
  int *completion;
  double *values;
} Tree;

static void
report_depth (Tree *tree, int depth)
{
  if (depth == tree->depth)
    return;

  /* A level takes time as the square of the jobs that wait, or more. */
  tree->depth = depth;
  gantry_run_set_progress (tree->search->run, 1 - pow (1 - (double) depth / tree->n, 3));
  gantry_single_search_publish (tree->search);
}

static int
branch (gpointer data, gconstpointer parent, GantryBranch *branches)
{
  Tree *tree = data;
  const Node *node = parent;
  int count = tree->n - node->depth;

  report_depth (tree, node->depth);
  gantry_single_dispatcher_rate (tree->dispatcher, node->prefix, node->jobs + node->depth, count,
                                 tree->values);
  for (int i = 0; i < count; i++)
    branches[i] = (GantryBranch){ .move = node->depth + i, .priority = tree->values[i] };
  gantry_effort_spend (&tree->search->effort, tree->n);
  return count;
}

static void
extend (gpointer data, gpointer child, const GantryBranch *chosen)
{
  const Tree *tree = data;
  Node *node = child;

  gantry_jobs_move (node->jobs, chosen->move, node->depth);
  node->prefix = gantry_prefix_add (tree->search->single, node->prefix, node->jobs[node->depth++]);
}

static GantryCost
find_upper_bound (Tree *tree, const Node *node)
{
  int *waiting = tree->completion + node->depth;
  int count = tree->n - node->depth;

  memcpy (tree->completion, node->jobs, tree->n * sizeof (int));
  if (tree->options->rescale)
    gantry_single_dispatcher_scale (tree->completer, node->prefix.time, waiting, count);

  GantryCost cost = gantry_single_dispatcher_complete (tree->completer, node->prefix, waiting,
                                                       count, &tree->search->effort);

  gantry_single_search_consider (tree->search, tree->completion, cost);
  return cost;
}

static double
evaluate (gpointer data, gconstpointer child)
{
  Tree *tree = data;
  const Node *node = child;
  double gamma = tree->options->gamma;
  double value = gamma * (double) find_upper_bound (tree, node);

  if (gamma < 1)
    value += (1 - gamma)
             * (double) gantry_single_bounder_bound (
                 tree->bounder, node->prefix, node->jobs + node->depth, tree->n - node->depth);
  return value;
}

static gboolean
proceed (gpointer data)
{
  const Tree *tree = data;

  return gantry_single_search_goes_on (tree->search);
}

static void
reach_leaf (gpointer data, gconstpointer leaf)
{
  const Tree *tree = data;
  const Node *node = leaf;

  gantry_single_search_consider (tree->search, node->jobs, node->prefix.cost);
}

/* The recovering step of Della Croce and T'kindt (2002): a better order of the same jobs takes the
 * node's place. */
static gboolean
recover (gpointer data, gpointer child, const gconstpointer *level, int n)
{
  Tree *tree = data;
  Node *node = child;
  GantryCost cost = node->prefix.cost;

  node->prefix = gantry_single_improve (tree->search->single, tree->options->recovery, node->jobs,
                                        node->depth, &tree->search->effort);
  for (int i = 0; i < n && tree->options->distinct; i++)
    if (memcmp (((const Node *) level[i])->jobs, node->jobs, node->depth * sizeof (int)) == 0)
      return FALSE;
  if (node->prefix.cost < cost)
    find_upper_bound (tree, node);
  return TRUE;
}

static int
compare_falling (gconstpointer a, gconstpointer b, gpointer unused)
{
  double x = ((const GantryBranch *) a)->priority;
  double y = ((const GantryBranch *) b)->priority;

  return (x < y) - (x > y);
}

/* Priorities under different nodes do not compare, so the root's alone set the width. */
static GantryBeamShape
shape_priority_beam (Tree *tree, const GantryBeamTree *functions, const Node *root)
{
  g_autofree GantryBranch *branches = g_new (GantryBranch, tree->n);
  int n = branch (tree, root, branches);

  g_qsort_with_data (branches, n, sizeof (GantryBranch), compare_falling, NULL);
  n = gantry_beam_count_urgent (functions, tree->options->beam, branches, n);
  return (GantryBeamShape){ gantry_width_fixed (n), gantry_width_fixed (1), TRUE };
}

void
gantry_single_beam_search (GantrySingleSearch *search, const GantrySingleBeam *options)
{
  const GantrySingle *single = search->single;

  if (single->n < 2)
    return;

  g_autoptr (GantrySingleDispatcher) dispatcher =
      gantry_single_dispatcher_new (single, search->rule);
  g_autoptr (GantrySingleDispatcher) completer =
      gantry_single_dispatcher_new (single, search->rule);
  g_autoptr (GantrySingleBounder) bounder = gantry_single_bounder_new (single);
  g_autofree int *completion = gantry_single_sort (single, single->due);
  g_autofree double *values = g_new (double, single->n);
  Tree tree = { search, options, single->n, 0, dispatcher, completer, bounder, completion, values };
  GantryBeamTree functions = {
    .node_size = sizeof (Node) + single->n * sizeof (int),
    .max_branches = single->n,
    .log_priorities = search->rule == GANTRY_SINGLE_RULE_ATCS,
    .branch = branch,
    .extend = extend,
    .proceed = proceed,
    .reach_leaf = reach_leaf,
  };
  GantryBeamShape shape = { options->beam, options->filter, FALSE };
  g_autofree Node *root = g_malloc0 (functions.node_size);

  root->prefix = gantry_prefix_empty (single);
  memcpy (root->jobs, completion, single->n * sizeof (int));
  if (options->evaluate)
    {
      if (!options->rescale)
        gantry_single_dispatcher_expect_many (completer);
      functions.evaluate = evaluate;
      functions.admit = recover;
    }
  else
    shape = shape_priority_beam (&tree, &functions, root);
  gantry_run_set_mean_widths (search->run, gantry_beam_search (&functions, shape, root, &tree));
}
