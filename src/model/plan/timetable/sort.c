/* Puts a list of operations into an order in which they can be placed. */

#include <string.h>

#include "model/plan/timetable.h"

typedef struct
{
  const GantryProblem *problem;
  GantryDecimal *stock; /* Whenever it comes. */
  int *first_waiting;   /* For each material, a list of operations through @next_waiting. */
  int *next_waiting;
  int *before; /* For each operation, its neighbours on its machine; or NULL to go by materials. */
  int *behind;
  guint8 *states;
  GArray *stack;
  int *sorted;
  int n;
} Sorter;

enum
{
  UNSEEN,
  PASSED_OVER,
  SHORT,
  SORTED,
};

static gboolean
is_through (const Sorter *sorter, int o)
{
  return sorter->problem->operations[o].state != GANTRY_STATE_OPEN || sorter->states[o] == SORTED;
}

static gboolean
can_go (Sorter *sorter, int o)
{
  const GantryProblem *problem = sorter->problem;
  const GantryOperation *operation = &problem->operations[o];
  const GantryProblemJob *job = &problem->jobs[operation->job];

  sorter->states[o] = PASSED_OVER;
  if (o > job->first_open && !is_through (sorter, o - 1))
    return FALSE;
  for (int i = 0; o == job->first_open && i < job->n_after; i++)
    if (!is_through (sorter, problem->jobs[job->after[i]].end - 1))
      return FALSE;
  if (sorter->before != NULL)
    return sorter->before[o] < 0 || is_through (sorter, sorter->before[o]);
  for (int i = 0; i < operation->n_takes; i++)
    {
      int material = operation->takes[i].material;

      if (sorter->stock[material] >= operation->takes[i].amount
          || problem->materials[material].lead != GANTRY_NEVER)
        continue;
      sorter->states[o] = SHORT;
      sorter->next_waiting[o] = sorter->first_waiting[material];
      sorter->first_waiting[material] = o;
      return FALSE;
    }
  return TRUE;
}

static void
retry (Sorter *sorter, int o)
{
  if (sorter->states[o] == PASSED_OVER)
    g_array_append_val (sorter->stack, o);
}

/* Appends @o, and makes ready for another try all that were passed over for it. */
static void
append (Sorter *sorter, int o)
{
  const GantryProblem *problem = sorter->problem;
  const GantryOperation *operation = &problem->operations[o];
  const GantryProblemJob *job = &problem->jobs[operation->job];

  sorter->states[o] = SORTED;
  sorter->sorted[sorter->n++] = o;
  for (int i = 0; i < operation->n_takes; i++)
    sorter->stock[operation->takes[i].material] -= operation->takes[i].amount;
  if (sorter->behind != NULL && sorter->behind[o] >= 0)
    retry (sorter, sorter->behind[o]);
  if (o + 1 < job->end)
    {
      retry (sorter, o + 1);
      return;
    }

  for (int i = job->n_followers; i-- > 0;)
    if (problem->jobs[job->followers[i]].first_open < problem->jobs[job->followers[i]].end)
      retry (sorter, problem->jobs[job->followers[i]].first_open);
  if (job->makes == GANTRY_NO_MATERIAL)
    return;

  /* The last to wait comes first here, and so goes deepest on the stack. */
  sorter->stock[job->makes] += job->quantity;
  for (int taker = sorter->first_waiting[job->makes]; taker >= 0;
       taker = sorter->next_waiting[taker])
    {
      sorter->states[taker] = PASSED_OVER;
      retry (sorter, taker);
    }
  sorter->first_waiting[job->makes] = -1;
}

static void
offer (Sorter *sorter, int first)
{
  if (sorter->states[first] == UNSEEN && can_go (sorter, first))
    append (sorter, first);
  while (sorter->stack->len > 0)
    {
      int o = g_array_index (sorter->stack, int, sorter->stack->len - 1);

      g_array_set_size (sorter->stack, sorter->stack->len - 1);
      if (sorter->states[o] == PASSED_OVER && can_go (sorter, o))
        append (sorter, o);
    }
}

/* With the first @n_makers jobs of the problem's order in front. */
static gboolean
try_sort (const GantryProblem *problem, int *order, int n_makers, int *before, int *behind)
{
  g_autofree GantryDecimal *stock = g_new0 (GantryDecimal, problem->n_materials + 1);
  g_autofree int *first_waiting = g_new (int, problem->n_materials + 1);
  g_autofree int *next_waiting = g_new (int, problem->n_operations + 1);
  g_autofree guint8 *states = g_new0 (guint8, problem->n_operations + 1);
  g_autofree int *sorted = g_new (int, problem->n_open + 1);
  g_autoptr (GArray) stack = g_array_new (FALSE, FALSE, sizeof (int));
  Sorter sorter = { problem, stock,  first_waiting, next_waiting, before,
                    behind,  states, stack,         sorted };

  for (int i = 0; i < problem->n_materials; i++)
    {
      first_waiting[i] = -1;
      for (int k = 0; k < problem->materials[i].n_arrivals; k++)
        stock[i] += problem->materials[i].arrivals[k].change;
    }
  for (int i = 0; i < n_makers; i++)
    for (int o = problem->jobs[problem->job_order[i]].first_open;
         o < problem->jobs[problem->job_order[i]].end; o++)
      offer (&sorter, o);
  for (int i = 0; i < problem->n_open; i++)
    offer (&sorter, order[i]);
  if (sorter.n < problem->n_open)
    return FALSE;
  memcpy (order, sorted, problem->n_open * sizeof (int));
  return TRUE;
}

void
gantry_list_sort (const GantryProblem *problem, int *order)
{
  /* A job may take what one that makes more needed. With the makers first, none can. */
  if (!try_sort (problem, order, 0, NULL, NULL))
    try_sort (problem, order, problem->n_makers, NULL, NULL);
}

gboolean
gantry_list_sort_sequences (const GantryProblem *problem, int *order, const int *machines)
{
  g_autofree int *before = g_new (int, problem->n_operations + 1);
  g_autofree int *behind = g_new (int, problem->n_operations + 1);
  g_autofree int *lasts = g_new0 (int, problem->n_machines + 1); /* Plus one. */

  for (int i = 0; i < problem->n_open; i++)
    {
      int o = order[i], m = machines[o];

      behind[o] = -1;
      before[o] = m != GANTRY_NO_MACHINE ? lasts[m] - 1 : -1;
      if (before[o] >= 0)
        behind[before[o]] = o;
      if (m != GANTRY_NO_MACHINE)
        lasts[m] = o + 1;
    }
  return try_sort (problem, order, 0, before, behind);
}
