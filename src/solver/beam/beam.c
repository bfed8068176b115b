#include "solver/beam/beam.h"

#include <math.h>
#include <string.h>

/* A child is kept as its parent and branch, and built again if it is chosen. */
typedef struct
{
  gconstpointer parent;
  GantryBranch branch;
  double value;
} Child;

typedef struct
{
  double sum;
  int count;
} WidthSum;

typedef struct
{
  const GantryBeamTree *tree;
  GantryBeamShape shape;
  gpointer data;
  GPtrArray *level;
  GPtrArray *next_level;
  GPtrArray *spare_nodes;
  GArray *children;
  GantryBranch *branches;
  gpointer trial;
  gboolean apart; /* An independent beam has had its first full level. */
  WidthSum beams;
  WidthSum filters;
} Search;

static int
compare_branches (gconstpointer a, gconstpointer b, gpointer unused)
{
  double x = ((const GantryBranch *) a)->priority;
  double y = ((const GantryBranch *) b)->priority;

  return (x < y) - (x > y);
}

static int
compare_children (gconstpointer a, gconstpointer b)
{
  double x = ((const Child *) a)->value;
  double y = ((const Child *) b)->value;

  return (x > y) - (x < y);
}

static void
build_child (const Search *search, const Child *child, gpointer node)
{
  memcpy (node, child->parent, search->tree->node_size);
  search->tree->extend (search->data, node, &child->branch);
}

static int
note_width (WidthSum *widths, int width)
{
  widths->sum += width;
  widths->count++;
  return width;
}

int
gantry_beam_count_urgent (const GantryBeamTree *tree, GantryWidth width,
                          const GantryBranch *branches, int n)
{
  if (width.least == width.most)
    return MIN (n, width.most);

  g_autofree double *values = g_new (double, n);

  for (int i = 0; i < n; i++)
    values[i] = tree->log_priorities ? -exp (branches[i].priority - branches[0].priority)
                                     : -branches[i].priority;
  return gantry_width_count (width, values, n);
}

/* Adds the children of @parent to those that compete. */
static gboolean
expand (Search *search, gconstpointer parent, gboolean filtered, gboolean alone)
{
  const GantryBeamTree *tree = search->tree;

  if (!tree->proceed (search->data))
    return FALSE;

  int n = tree->branch (search->data, parent, search->branches);

  if (n == 0)
    {
      if (tree->reach_leaf != NULL)
        tree->reach_leaf (search->data, parent);
      return TRUE;
    }

  g_qsort_with_data (search->branches, n, sizeof (GantryBranch), compare_branches, NULL);
  if (filtered)
    n = note_width (&search->filters,
                    gantry_beam_count_urgent (tree, search->shape.filter, search->branches, n));

  for (int i = 0; i < n; i++)
    {
      Child child = { parent, search->branches[i], -search->branches[i].priority };

      if (tree->evaluate != NULL && !(alone && n == 1))
        {
          if (!tree->proceed (search->data))
            return FALSE;
          build_child (search, &child, search->trial);
          child.value = tree->evaluate (search->data, search->trial);
        }
      g_array_append_val (search->children, child);
    }
  return TRUE;
}

static int
choose_width (const Search *search)
{
  GantryWidth width = search->shape.beam;
  int n = (int) search->children->len;

  if (width.least == width.most)
    return MIN (n, width.most);

  g_autofree double *values = g_new (double, n);

  for (int i = 0; i < n; i++)
    values[i] = g_array_index (search->children, Child, i).value;
  return gantry_width_count (width, values, n);
}

/* Moves the first @width of the sorted children to the next level. */
static void
promote (Search *search, int width)
{
  const GantryBeamTree *tree = search->tree;
  GPtrArray *level = search->next_level;
  GPtrArray *spare = search->spare_nodes;

  for (guint i = 0; i < search->children->len && width > 0; i++)
    {
      gpointer node = spare->len > 0 ? g_ptr_array_steal_index_fast (spare, spare->len - 1)
                                     : g_malloc (tree->node_size);

      build_child (search, &g_array_index (search->children, Child, i), node);

      gboolean admitted =
          tree->admit == NULL
          || tree->admit (search->data, node, (const gconstpointer *) level->pdata, level->len);

      g_ptr_array_add (admitted ? level : spare, node);
      width -= admitted;
    }
  g_array_set_size (search->children, 0);
}

static void
promote_best (Search *search)
{
  gboolean full = (int) search->children->len >= search->shape.beam.most;

  g_array_sort (search->children, compare_children);

  int width = search->apart ? 1 : choose_width (search);

  promote (search, width);
  if (!search->apart && width > 0)
    {
      note_width (&search->beams, width);
      search->apart = search->shape.independent && full && (int) search->next_level->len >= width;
    }
}

static gboolean
descend (Search *search)
{
  GPtrArray *level = search->level;
  gboolean apart = search->apart;

  for (guint i = 0; i < level->len; i++)
    {
      if (!expand (search, level->pdata[i], apart || !search->shape.independent, apart))
        return FALSE;
      if (apart || i + 1 == level->len)
        promote_best (search);
    }

  while (level->len > 0)
    g_ptr_array_add (search->spare_nodes, g_ptr_array_steal_index_fast (level, level->len - 1));
  search->level = search->next_level;
  search->next_level = level;
  return TRUE;
}

GantryMeanWidths
gantry_beam_search (const GantryBeamTree *tree, GantryBeamShape shape, gconstpointer root,
                    gpointer data)
{
  g_autoptr (GPtrArray) level = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GPtrArray) next_level = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GPtrArray) spare_nodes = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GArray) children = g_array_new (FALSE, FALSE, sizeof (Child));
  g_autofree GantryBranch *branches = g_new (GantryBranch, MAX (tree->max_branches, 1));
  g_autofree gpointer trial = g_malloc (tree->node_size);
  Search search = { tree, shape, data, level, next_level, spare_nodes, children, branches, trial };

  search.apart = shape.independent && shape.beam.most == 1;
  g_ptr_array_add (level, g_memdup2 (root, tree->node_size));
  while (search.level->len > 0 && descend (&search))
    continue;
  return (GantryMeanWidths){ search.beams.sum / MAX (search.beams.count, 1),
                             search.filters.sum / MAX (search.filters.count, 1) };
}
