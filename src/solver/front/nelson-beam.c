/* Nelson's tree starts from the early set of SPT, and each level adds one job. Erenay and
 * others (2010) search it with a beam; a beam of one is Nelson's own heuristic. */

#include <string.h>

#include "solver/beam/beam.h"
#include "solver/front/archive.h"

typedef struct
{
  int released; /* Jobs outside the set. */
  guint8 early_set[];
} Node;

typedef struct
{
  GantryFrontArchive *archive;
  int n;
  int released; /* On the deepest level so far. */
  guint8 *trial;
  int *additions;
} Tree;

static void
report_level (Tree *tree, int released)
{
  GantryFrontArchive *archive = tree->archive;

  if (released == tree->released)
    return;
  tree->released = released;
  gantry_front_archive_publish (archive);
  gantry_run_set_progress (archive->run, (double) (archive->spt.tardy - released)
                                             / (archive->spt.tardy - archive->moore.tardy));
}

/* Smith's rule is all the evaluation there is, so it serves as the branch's priority. */
static int
branch (gpointer data, gconstpointer parent, GantryBranch *branches)
{
  Tree *tree = data;
  const Node *node = parent;
  int count =
      gantry_flowtime_list_additions (tree->archive->shop, node->early_set, tree->additions);

  report_level (tree, node->released);
  memcpy (tree->trial, node->early_set, tree->n);
  for (int i = 0; i < count; i++)
    {
      int job = tree->additions[i];

      if (tree->archive->effort.over)
        return i;
      tree->trial[job] = TRUE;
      branches[i] = (GantryBranch){
        .move = job,
        .priority = -(double) gantry_front_archive_try (tree->archive, tree->trial).flowtime,
      };
      tree->trial[job] = FALSE;
    }
  return count;
}

static void
extend (gpointer data, gpointer child, const GantryBranch *chosen)
{
  Node *node = child;

  node->early_set[chosen->move] = TRUE;
  node->released--;
}

static gboolean
proceed (gpointer data)
{
  const Tree *tree = data;

  return !tree->archive->effort.over;
}

/* The same jobs can be added in any order. */
static gboolean
is_new (gpointer data, gpointer child, const gconstpointer *level, int n)
{
  const Tree *tree = data;

  for (int i = 0; i < n; i++)
    if (memcmp (((const Node *) level[i])->early_set, ((const Node *) child)->early_set, tree->n)
        == 0)
      return FALSE;
  return TRUE;
}

int
gantry_front_archive_search_beam (GantryFrontArchive *archive, GantryWidth width,
                                  gboolean independent)
{
  int n = archive->shop->n;

  if (archive->spt.tardy == archive->moore.tardy)
    return archive->spt.tardy;

  g_autofree guint8 *trial = gantry_flowtime_new_early_set (archive->shop);
  g_autofree int *additions = g_new (int, n);
  Tree tree = { archive, n, archive->spt.tardy, trial, additions };
  GantryBeamTree functions = {
    .node_size = sizeof (Node) + n,
    .max_branches = n,
    .branch = branch,
    .extend = extend,
    .proceed = proceed,
    .admit = is_new,
  };
  GantryBeamShape shape = { width, gantry_width_fixed (width.most), independent };
  g_autofree Node *root = g_malloc0 (functions.node_size);

  root->released = archive->spt.tardy;
  memcpy (root->early_set, archive->spt_early_set, n);
  gantry_run_set_mean_widths (archive->run, gantry_beam_search (&functions, shape, root, &tree));
  return tree.released;
}
