#include "config.h"

#include "planner/lists.h"

#include <glib/gi18n.h>

#include "model/plan/usage.h"

#define NUMBER GANTRY_WORK_LIST_NUMBER
#define TIME GANTRY_WORK_LIST_TIME

/* clang-format off */
static const GantryWorkListForm forms[] = {
  [GANTRY_WORK_LIST_SETUPS] = {
    N_ ("Setups by crew"), N_ ("No setup needs a crew."), TRUE, 8,
    { { N_ ("Crew") }, { N_ ("Start"), TIME }, { N_ ("End"), TIME }, { N_ ("Machine") },
      { N_ ("Job") }, { N_ ("Family") }, { N_ ("Minutes"), NUMBER }, { N_ ("People"), NUMBER } },
  },
  [GANTRY_WORK_LIST_LOADS] = {
    N_ ("Oven loads"), N_ ("Nothing is planned in an oven."), TRUE, 8,
    { { N_ ("Oven") }, { N_ ("Load"), NUMBER }, { N_ ("Start"), TIME }, { N_ ("End"), TIME },
      { N_ ("Job") }, { N_ ("Family") }, { N_ ("Quantity"), NUMBER }, { N_ ("Room"), NUMBER } },
  },
  [GANTRY_WORK_LIST_PURCHASES] = {
    N_ ("What to buy"), N_ ("Stock and open orders cover the plan."), FALSE, 5,
    { { N_ ("Material") }, { N_ ("Quantity"), NUMBER }, { N_ ("Order by"), TIME },
      { N_ ("Needed"), TIME }, { N_ ("Job") } },
  },
};
/* clang-format on */

const GantryWorkListForm *
gantry_work_list_get_form (GantryWorkListKind kind)
{
  return &forms[kind];
}

static const GantryProblemJob *
get_job (const GantryProblem *problem, int operation)
{
  return &problem->jobs[problem->operations[operation].job];
}

static const char *
get_family (const GantryProblem *problem, int operation)
{
  int family = problem->operations[operation].family;

  return family >= 0 ? problem->families[family] : NULL;
}

/* A setup that pauses has a use for each stretch, and one row. */
static void
add_setups (GArray *rows, const GantryPlan *plan, int crew)
{
  const GantryProblem *problem = plan->problem;
  g_autoptr (GArray) uses = gantry_plan_list_uses (plan, crew);
  g_autoptr (GHashTable) seen = g_hash_table_new (g_int_hash, g_int_equal);

  for (guint i = 0; i < uses->len; i++)
    {
      GantryUse *use = &g_array_index (uses, GantryUse, i);
      const GantrySlot *slot = &plan->slots[use->operation];

      if (!use->for_setup || !g_hash_table_add (seen, &use->operation))
        continue;

      GantrySpan span = { slot->setup_start, gantry_plan_setup_end (plan, use->operation) };
      GantryWorkListRow row = {
        slot->machine,
        span,
        { { problem->resources[crew].id },
          { NULL, span.start },
          { NULL, span.end },
          { problem->machines[slot->machine].id },
          { get_job (problem, use->operation)->id },
          { get_family (problem, use->operation) },
          { NULL, GANTRY_DECIMAL (slot->setup) },
          { NULL, use->amount } },
      };

      g_array_append_val (rows, row);
    }
}

static void
add_loads (GArray *rows, const GantryPlan *plan)
{
  const GantryProblem *problem = plan->problem;
  g_autoptr (GArray) loads = gantry_plan_list_loads (plan);
  int number = 0;

  for (guint i = 0; i < loads->len; i++)
    {
      const GantryOvenLoad *load = &g_array_index (loads, GantryOvenLoad, i);

      number = i > 0 && load[-1].machine == load->machine ? number + 1 : 1;
      for (int k = 0; k < load->n_operations; k++)
        {
          int o = load->operations[k];
          GantrySpan span = { plan->slots[o].start, plan->slots[o].end };
          GantryWorkListRow row = {
            load->machine,
            span,
            { { problem->machines[load->machine].id },
              { NULL, GANTRY_DECIMAL (number) },
              { NULL, span.start },
              { NULL, span.end },
              { get_job (problem, o)->id },
              { get_family (problem, o) },
              { NULL, get_job (problem, o)->quantity },
              { NULL, problem->operations[o].room } },
          };

          g_array_append_val (rows, row);
        }
    }
}

static void
add_purchases (GArray *rows, const GantryPlan *plan)
{
  g_autoptr (GArray) purchases = gantry_plan_list_purchases (plan);

  for (guint i = 0; i < purchases->len; i++)
    {
      const GantryPurchase *purchase = &g_array_index (purchases, GantryPurchase, i);
      GantryWorkListRow row = {
        GANTRY_NO_MACHINE,
        { purchase->order_by, purchase->order_by + 1 },
        { { plan->problem->materials[purchase->material].id },
          { NULL, purchase->quantity },
          { NULL, purchase->order_by },
          { NULL, purchase->needed },
          { get_job (plan->problem, purchase->operation)->id } },
      };

      g_array_append_val (rows, row);
    }
}

GArray *
gantry_work_list_new (const GantryPlan *plan, GantryWorkListKind kind)
{
  GArray *rows = g_array_new (FALSE, FALSE, sizeof (GantryWorkListRow));

  if (kind == GANTRY_WORK_LIST_LOADS)
    add_loads (rows, plan);
  else if (kind == GANTRY_WORK_LIST_PURCHASES)
    add_purchases (rows, plan);
  else
    for (int resource = 0; resource < plan->problem->n_resources; resource++)
      if (!plan->problem->resources[resource].is_tool)
        add_setups (rows, plan, resource);
  return rows;
}
