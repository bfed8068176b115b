/* The beam engine, on a tree whose nodes are numbers of up to three digits from 1 to 3. The lower
 * digit has the higher priority, but the higher number has the better value. */

#include "papers-tests.h"

#include "solver/beam/beam.h"

static int
branch (gpointer leaves, gconstpointer node, GantryBranch *branches)
{
  if (*(const int *) node >= 100)
    return 0;
  for (int i = 0; i < 3; i++)
    branches[i] = (GantryBranch){ .move = i + 1, .priority = -i };
  return 3;
}

static void
extend (gpointer leaves, gpointer node, const GantryBranch *chosen)
{
  *(int *) node = *(int *) node * 10 + chosen->move;
}

static double
evaluate (gpointer leaves, gconstpointer node)
{
  return -*(const int *) node;
}

static gboolean
proceed (gpointer leaves)
{
  return TRUE;
}

static void
reach_leaf (gpointer leaves, gconstpointer node)
{
  g_string_append_printf (leaves, "%d ", *(const int *) node);
}

static const GantryBeamTree digits = {
  sizeof (int), 3, FALSE, branch, extend, evaluate, proceed, reach_leaf,
};

static void
assert_reaches (const GantryBeamTree *tree, GantryBeamShape shape, const char *expected)
{
  g_autoptr (GString) leaves = g_string_new (NULL);

  gantry_beam_search (tree, shape, &(int){ 0 }, leaves);
  g_assert_cmpstr (g_strchomp (leaves->str), ==, expected);
}

static void
test_dependent (void)
{
  assert_reaches (&digits, (GantryBeamShape){ { 2, 2 }, { 3, 3 } }, "333 332");
  assert_reaches (&digits, (GantryBeamShape){ { 3, 3 }, { 2, 2 } }, "222 221 212");
}

static void
test_independent (void)
{
  assert_reaches (&digits, (GantryBeamShape){ { 2, 2 }, { 3, 3 }, TRUE }, "333 233");
  /* The filter waits until a level is full. */
  assert_reaches (&digits, (GantryBeamShape){ { 4, 4 }, { 1, 1 }, TRUE }, "331 321 311 231");
}

static void
test_priority_alone (void)
{
  GantryBeamTree tree = digits;

  tree.evaluate = NULL;
  assert_reaches (&tree, (GantryBeamShape){ { 2, 2 }, { 1, 1 }, TRUE }, "111 211");
}

static gboolean
admit_even (gpointer leaves, gpointer node, const gconstpointer *level, int n)
{
  return *(int *) node % 2 == 0;
}

static void
test_refusal_makes_room (void)
{
  GantryBeamTree tree = digits;

  tree.admit = admit_even;
  assert_reaches (&tree, (GantryBeamShape){ { 1, 1 }, { 3, 3 } }, "222");
}

static void
test_variable_widths (void)
{
  static const double values[] = { 10, 11, 15, 20 };

  g_assert_cmpint (gantry_width_count ((GantryWidth){ 1, 4, 0.5 }, values, 4), ==, 3);
  g_assert_cmpint (gantry_width_count ((GantryWidth){ 1, 2, 0.5 }, values, 4), ==, 2);
  g_assert_cmpint (gantry_width_count ((GantryWidth){ 2, 4, 0 }, values, 4), ==, 2);
  assert_reaches (&digits, (GantryBeamShape){ { 1, 3, 0 }, { 2, 2 } }, "222");
}

void
add_engine_tests (void)
{
  g_test_add_func ("/engine/dependent", test_dependent);
  g_test_add_func ("/engine/independent", test_independent);
  g_test_add_func ("/engine/priority-alone", test_priority_alone);
  g_test_add_func ("/engine/refusal-makes-room", test_refusal_makes_room);
  g_test_add_func ("/engine/variable-widths", test_variable_widths);
}
