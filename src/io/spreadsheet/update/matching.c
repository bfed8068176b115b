#include "io/spreadsheet/update/matching.h"

/* Keeps the search linear in a routing of absurd length. */
#define MAX_DISTANCE 1000

typedef gboolean StepTest (const GantryStep *a, const GantryStep *b);

gboolean
gantry_same_steps (const GantryRouting *a, const GantryRouting *b)
{
  GantryRouting renamed = { .row = { .kind = GANTRY_ROW_ROUTING, .id = a->row.id },
                            .steps = b->steps,
                            .makes = a->makes };

  return gantry_row_equal (&a->row, &renamed.row);
}

gboolean
gantry_step_runs_on (const GantryStep *step, const char *machine)
{
  for (guint i = 0; i < step->on->len; i++)
    if (g_array_index (step->on, GantryAlternative, i).machine == machine)
      return TRUE;
  return FALSE;
}

static gboolean
share_machine (const GantryStep *a, const GantryStep *b)
{
  for (guint i = 0; i < a->on->len; i++)
    if (gantry_step_runs_on (b, g_array_index (a->on, GantryAlternative, i).machine))
      return TRUE;
  return a->on->len == 0 && b->on->len == 0;
}

static gboolean
share_name (const GantryStep *a, const GantryStep *b)
{
  return a->name == b->name
         || (a->name != NULL && b->name != NULL && g_ascii_strcasecmp (a->name, b->name) == 0);
}

static gboolean
share_both (const GantryStep *a, const GantryStep *b)
{
  return share_name (a, b) && share_machine (a, b);
}

/* Also the same work, which tells a second pass on a machine from a first that has dropped out. */
static gboolean
share_all (const GantryStep *a, const GantryStep *b)
{
  return share_both (a, b)
         && (a->on->len == 0
             || (g_array_index (a->on, GantryAlternative, 0).fixed
                     == g_array_index (b->on, GantryAlternative, 0).fixed
                 && g_array_index (a->on, GantryAlternative, 0).each
                        == g_array_index (b->on, GantryAlternative, 0).each));
}

static void
match_by (StepTest *test, const GArray *from, const GArray *to, int *map, gboolean *taken)
{
  for (int k = 0; k < (int) from->len; k++)
    for (int i = MAX (k - MAX_DISTANCE, 0); i < MIN (k + MAX_DISTANCE, (int) to->len) && map[k] < 0;
         i++)
      if (!taken[i]
          && test (&g_array_index (from, GantryStep, k), &g_array_index (to, GantryStep, i)))
        {
          taken[i] = TRUE;
          map[k] = i;
        }
}

static gboolean
keeps_names (const GArray *from, const GArray *to)
{
  for (guint k = 0; k < from->len && from->len == to->len; k++)
    if (!share_name (&g_array_index (from, GantryStep, k), &g_array_index (to, GantryStep, k)))
      return FALSE;
  return from->len == to->len;
}

int *
gantry_match_steps (const GantryRouting *from, const GantryRouting *to, gboolean by_machine)
{
  int *map = g_new (int, from->steps->len);
  g_autofree gboolean *taken = g_new0 (gboolean, to->steps->len);
  gboolean in_place = keeps_names (from->steps, to->steps);

  for (guint k = 0; k < from->steps->len; k++)
    map[k] = in_place ? (int) k : -1;
  match_by (share_all, from->steps, to->steps, map, taken);
  match_by (by_machine ? share_machine : share_both, from->steps, to->steps, map, taken);
  match_by (share_name, from->steps, to->steps, map, taken);
  return map;
}
