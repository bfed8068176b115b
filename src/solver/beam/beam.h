/* Beam search, once for all the papers. It walks a tree level by level: a cheap priority filters
 * each node's branches, a costly evaluation ranks the children, and the best few form the next
 * level. The tree supplies all that depends on the problem, and keeps the plans that it meets. */

#pragma once

#include "solver/beam/width.h"

/* One way to extend a node. */
typedef struct
{
  int move; /* These two mean what the tree wants them to: a job and a machine, say. */
  int variant;
  double priority; /* The greatest is tried first. Ties keep the order of branching. */
} GantryBranch;

/* A node is @node_size bytes that the search copies freely, so it holds no pointer into itself.
 * Every function gets the @data of gantry_beam_search(). */
typedef struct
{
  gsize node_size;
  int max_branches;
  gboolean log_priorities; /* They are logarithms, which a variable filter must undo. */

  /* Lists the branches of @node and returns how many. A node with none is a leaf. */
  int (*branch) (gpointer data, gconstpointer node, GantryBranch *branches);

  /* Turns @node, a copy of the parent, into the child. */
  void (*extend) (gpointer data, gpointer node, const GantryBranch *branch);

  /* The least is the most promising. NULL ranks children by their branch's priority. An only child
   * on an independent beam is not evaluated. */
  double (*evaluate) (gpointer data, gconstpointer node);

  /* Asked before each branching and evaluation. FALSE ends the search. */
  gboolean (*proceed) (gpointer data);

  /* The rest may be NULL. */

  /* Called for each leaf on the beam. */
  void (*reach_leaf) (gpointer data, gconstpointer node);

  /* The recovering step, and the place to refuse a duplicate. Children come best first. It may
   * change @node, and says whether it joins the @n nodes already on the next level. */
  gboolean (*admit) (gpointer data, gpointer node, const gconstpointer *level, int n);
} GantryBeamTree;

typedef struct
{
  GantryWidth beam;   /* Nodes on a level. */
  GantryWidth filter; /* Children of a node that are evaluated. */

  /* Once a level is full, each node keeps its own best child and competes with no other's. Until
   * then nothing is filtered. */
  gboolean independent;
} GantryBeamShape;

/* How many of the @n branches, sorted by priority, pass @width. */
int gantry_beam_count_urgent (const GantryBeamTree *tree, GantryWidth width,
                              const GantryBranch *branches, int n);

/* Returns the mean of the widths that it chose. */
GantryMeanWidths gantry_beam_search (const GantryBeamTree *tree, GantryBeamShape shape,
                                     gconstpointer root, gpointer data);
