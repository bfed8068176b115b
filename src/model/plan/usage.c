#include "model/plan/usage.h"

void
gantry_uses_add (GArray *uses, GantryUse use, const GantryTimeline *working)
{
  GantrySpan whole = use.span;

  if (use.amount <= 0 || whole.end <= whole.start)
    return;
  if (working == NULL)
    {
      g_array_append_val (uses, use);
      return;
    }
  for (int i = gantry_timeline_find_span (working, whole.start);
       i < working->n_spans && working->spans[i].start < whole.end; i++)
    {
      use.span = (GantrySpan){ MAX (working->spans[i].start, whole.start),
                               MIN (working->spans[i].end, whole.end) };
      g_array_append_val (uses, use);
    }
}

static int
compare_times (GantryMinutes a, GantryMinutes b)
{
  return (a > b) - (a < b);
}

static int
compare_uses (gconstpointer a, gconstpointer b)
{
  return compare_times (((const GantryUse *) a)->span.start, ((const GantryUse *) b)->span.start);
}

GArray *
gantry_plan_list_uses (const GantryPlan *plan, int resource)
{
  const GantryProblem *problem = plan->problem;
  GArray *uses = g_array_new (FALSE, FALSE, sizeof (GantryUse));

  for (int i = 0; i < problem->n_running_uses; i++)
    if (resource < 0 || problem->running_uses[i].resource == resource)
      g_array_append_val (uses, problem->running_uses[i]);

  for (int i = 0; problem->n_resources > 0 && i < problem->n_open; i++)
    {
      int o = plan->order[i];
      const GantryMode *mode = plan->modes[o];
      const GantrySlot *slot = &plan->slots[o];

      for (int k = 0; plan->loads[o] == o && k < mode->n_demands; k++)
        {
          const GantryDemand *demand = &mode->demands[k];
          GantrySpan setup = { slot->setup_start,
                               demand->is_tool ? slot->start : gantry_plan_setup_end (plan, o) };
          GantrySpan run = { slot->start, slot->end };

          if (resource >= 0 && demand->resource != resource)
            continue;
          gantry_uses_add (uses, (GantryUse){ demand->resource, o, TRUE, setup, demand->setup },
                           demand->is_tool ? NULL : mode->setup_time);
          gantry_uses_add (uses, (GantryUse){ demand->resource, o, FALSE, run, demand->run },
                           demand->is_tool ? NULL : mode->run_time);
        }
    }
  g_array_sort (uses, compare_uses);
  return uses;
}

GArray *
gantry_uses_add_up (const GArray *uses, int resource)
{
  GArray *levels = g_array_new (FALSE, FALSE, sizeof (GantryLevel));

  for (guint i = 0; i < uses->len; i++)
    {
      const GantryUse *use = &g_array_index (uses, GantryUse, i);
      GantryLevel changes[] = { { use->span.start, use->amount }, { use->span.end, -use->amount } };

      if (use->resource == resource)
        g_array_append_vals (levels, changes, G_N_ELEMENTS (changes));
    }
  gantry_levels_accumulate (levels);
  return levels;
}

int
gantry_uses_find_user (const GArray *uses, int resource, GantryMinutes time)
{
  const GantryUse *found = NULL;

  for (guint i = 0; i < uses->len && g_array_index (uses, GantryUse, i).span.start < time; i++)
    {
      const GantryUse *use = &g_array_index (uses, GantryUse, i);

      if (use->resource == resource && use->span.end >= time
          && (found == NULL || use->span.end < found->span.end))
        found = use;
    }
  return found != NULL ? found->operation : -1;
}

static int
compare_movements (gconstpointer first, gconstpointer second)
{
  const GantryMovement *a = first, *b = second;

  return a->time != b->time ? compare_times (a->time, b->time) : (a->change < 0) - (b->change < 0);
}

GPtrArray *
gantry_plan_list_movements (const GantryPlan *plan)
{
  const GantryProblem *problem = plan->problem;
  GPtrArray *lists = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);

  for (int i = 0; i < problem->n_materials; i++)
    g_ptr_array_add (lists, g_array_append_vals (
                                g_array_new (FALSE, FALSE, sizeof (GantryMovement)),
                                problem->materials[i].arrivals, problem->materials[i].n_arrivals));

  for (int i = 0; problem->n_materials > 0 && i < problem->n_open; i++)
    {
      int o = plan->order[i];
      const GantryOperation *operation = &problem->operations[o];
      const GantryProblemJob *job = &problem->jobs[operation->job];

      for (int k = 0; k < operation->n_takes; k++)
        g_array_append_vals (
            lists->pdata[operation->takes[k].material],
            &(GantryMovement){ plan->slots[o].start, -operation->takes[k].amount, o }, 1);
      if (o + 1 == job->end && job->makes != GANTRY_NO_MATERIAL)
        g_array_append_vals (
            lists->pdata[job->makes],
            &(GantryMovement){ plan->completions[operation->job], job->quantity, o }, 1);
    }
  for (guint i = 0; i < lists->len; i++)
    g_array_sort (lists->pdata[i], compare_movements);
  return lists;
}

static int
compare_purchases (gconstpointer a, gconstpointer b)
{
  return compare_times (((const GantryPurchase *) a)->order_by,
                        ((const GantryPurchase *) b)->order_by);
}

GArray *
gantry_plan_list_purchases (const GantryPlan *plan)
{
  g_autoptr (GPtrArray) lists = gantry_plan_list_movements (plan);
  GArray *purchases = g_array_new (FALSE, FALSE, sizeof (GantryPurchase));

  for (int material = 0; material < (int) lists->len; material++)
    {
      const GArray *movements = lists->pdata[material];
      GantryDecimal stock = 0;

      for (guint i = 0; i < movements->len; i++)
        {
          const GantryMovement *movement = &g_array_index (movements, GantryMovement, i);

          stock += movement->change;
          if (stock >= 0)
            continue;

          GantryPurchase purchase = { material, movement->operation, -stock, movement->time,
                                      movement->time - plan->problem->materials[material].lead };

          g_array_append_val (purchases, purchase);
          stock = 0;
        }
    }
  g_array_sort (purchases, compare_purchases);
  return purchases;
}

GArray *
gantry_plan_list_loads (const GantryPlan *plan)
{
  const GantryProblem *problem = plan->problem;
  GArray *loads = g_array_new (FALSE, FALSE, sizeof (GantryOvenLoad));

  for (int m = 0; m < problem->n_machines; m++)
    for (int i = plan->sequence_start[m];
         problem->machines[m].capacity > 0 && i < plan->sequence_start[m + 1]; i++)
      {
        int o = plan->sequence[i];

        if (problem->operations[o].state == GANTRY_STATE_DONE)
          continue;
        if (plan->loads[o] == o)
          g_array_append_vals (loads, &(GantryOvenLoad){ m, 0, &plan->sequence[i], 0 }, 1);

        GantryOvenLoad *load = &g_array_index (loads, GantryOvenLoad, loads->len - 1);

        load->n_operations++;
        load->room = MIN (load->room + problem->operations[o].room, GANTRY_DECIMAL_HUGE);
      }
  return loads;
}
