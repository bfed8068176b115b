#include "io/json.h"
#include "model/plan/usage.h"

static void
begin_operation (GantryJson *json, const GantryProblem *problem, int index)
{
  const GantryOperation *operation = &problem->operations[index];

  gantry_json_begin_object (json, NULL);
  gantry_json_add_string (json, "job", problem->jobs[operation->job].id);
  gantry_json_add_integer (json, "step", operation->step + 1);
}

void
gantry_json_add_operation (GantryJson *json, const GantryPlan *plan, int operation)
{
  const GantryProblem *problem = plan->problem;
  const GantrySlot *slot = &plan->slots[operation];

  begin_operation (json, problem, operation);
  gantry_json_add_string (json, "machine",
                          slot->machine != GANTRY_NO_MACHINE ? problem->machines[slot->machine].id
                                                             : NULL);
  gantry_json_add_time (json, "start", problem->clock, slot->start);
  gantry_json_add_time (json, "end", problem->clock, slot->end);
  gantry_json_add_integer (json, "setup", slot->setup);
  if (slot->setup > 0)
    gantry_json_add_time (json, "setup_start", problem->clock, slot->setup_start);
  gantry_json_end (json);
}

/* Machine by machine in sequence, and then the steps without a machine. */
static void
add_operations (GantryJson *json, const GantryPlan *plan)
{
  const GantryProblem *problem = plan->problem;

  gantry_json_begin_array (json, "operations");
  for (int i = 0; i < plan->sequence_start[problem->n_machines]; i++)
    gantry_json_add_operation (json, plan, plan->sequence[i]);
  for (int i = 0; i < problem->n_operations; i++)
    if (plan->position[i] < 0)
      gantry_json_add_operation (json, plan, i);
  gantry_json_end (json);
}

static void
add_conflicts (GantryJson *json, const GantryPlan *plan)
{
  gantry_json_begin_array (json, "conflicts");
  for (int i = 0; i < plan->n_conflicts; i++)
    {
      begin_operation (json, plan->problem, plan->conflicts[i].operation);
      gantry_json_add_string (json, "reason", plan->conflicts[i].reason);
      gantry_json_end (json);
    }
  gantry_json_end (json);
}

static void
add_held (GantryJson *json, const GantryProblem *problem)
{
  gantry_json_begin_array (json, "held");
  for (int i = 0; i < problem->n_held; i++)
    gantry_json_add_string (json, NULL, problem->held[i]);
  gantry_json_end (json);
}

static void
add_purchases (GantryJson *json, const GantryPlan *plan)
{
  const GantryProblem *problem = plan->problem;
  g_autoptr (GArray) purchases = gantry_plan_list_purchases (plan);

  gantry_json_begin_array (json, "purchases");
  for (guint i = 0; i < purchases->len; i++)
    {
      const GantryPurchase *purchase = &g_array_index (purchases, GantryPurchase, i);

      begin_operation (json, problem, purchase->operation);
      gantry_json_add_string (json, "material", problem->materials[purchase->material].id);
      gantry_json_add_number (json, "quantity", (double) purchase->quantity / GANTRY_DECIMAL_ONE);
      gantry_json_add_time (json, "needed", problem->clock, purchase->needed);
      gantry_json_add_time (json, "order_by", problem->clock, purchase->order_by);
      gantry_json_end (json);
    }
  gantry_json_end (json);
}

void
gantry_json_add_metrics (GantryJson *json, const char *name,
                         const double values[GANTRY_N_OBJECTIVES])
{
  gantry_json_begin_object (json, name);
  for (GantryObjective objective = 0; objective < GANTRY_N_OBJECTIVES; objective++)
    gantry_json_add_number (json, gantry_objective_get_name (objective), values[objective]);
  gantry_json_end (json);
}

void
gantry_json_add_outcome (GantryJson *json, const GantryOutcome *outcome)
{
  const GantryOrigin *origin = &outcome->origin;
  double values[GANTRY_N_OBJECTIVES];

  for (GantryObjective objective = 0; objective < GANTRY_N_OBJECTIVES; objective++)
    values[objective] = gantry_plan_value (outcome->plan, objective);

  gantry_json_add_string (json, "method", origin->method);
  gantry_json_add_string (json, "objective", gantry_objective_get_name (origin->objective));
  gantry_json_add_string (json, "idle", gantry_idle_get_name (origin->idle));
  gantry_json_add_number (json, "value", values[origin->objective]);
  gantry_json_add_number (json, "lower_bound", gantry_outcome_bound (outcome));
  gantry_json_add_boolean (json, "optimal", origin->optimal);
  gantry_json_add_number (json, "seconds", origin->seconds);
  gantry_json_add_metrics (json, "metrics", values);
  add_conflicts (json, outcome->plan);
  add_held (json, outcome->plan->problem);
  add_purchases (json, outcome->plan);
  add_operations (json, outcome->plan);
}

void
gantry_json_add_front (GantryJson *json, const GPtrArray *front, GantryObjective first,
                       GantryObjective second)
{
  gantry_json_begin_array (json, "objectives");
  gantry_json_add_string (json, NULL, gantry_objective_get_name (first));
  gantry_json_add_string (json, NULL, gantry_objective_get_name (second));
  gantry_json_end (json);

  gantry_json_begin_array (json, "points");
  for (guint i = 0; i < front->len; i++)
    {
      gantry_json_begin_object (json, NULL);
      gantry_json_add_outcome (json, g_ptr_array_index (front, i));
      gantry_json_end (json);
    }
  gantry_json_end (json);
}
