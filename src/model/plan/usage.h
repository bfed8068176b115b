/* What a plan asks of crews, tools, materials and ovens. Each function that returns a GArray makes
 * a new one. */

#pragma once

#include "model/plan/plan.h"

/* Appends @use, cut into the stretches of @working time unless that is NULL. */
void gantry_uses_add (GArray *uses, GantryUse use, const GantryTimeline *working);

/* GantryUse, by start, with those of running steps: of one resource, or of all for -1. A crew has
 * one for each stretch of working time, and a tool one for the setup and one for the run. */
GArray *gantry_plan_list_uses (const GantryPlan *plan, int resource);

/* GantryLevel, from minute 0: the sum of those @uses that are of @resource. The problem has its
 * count in the same form. */
GArray *gantry_uses_add_up (const GArray *uses, int resource);

/* Of the operations in @uses that have @resource just before @time, the one that lets it go
 * soonest; or -1. */
int gantry_uses_find_user (const GArray *uses, int resource, GantryMinutes time);

/* For each material, a GArray of GantryMovement by time, arrivals first. Their running sum is the
 * stock without purchases, and it runs out where that first falls below 0. */
GPtrArray *gantry_plan_list_movements (const GantryPlan *plan);

typedef struct
{
  int material;
  int operation; /* That takes it. */
  GantryDecimal quantity;
  GantryMinutes needed;   /* When it must be there. */
  GantryMinutes order_by; /* That less the material's lead time. */
} GantryPurchase;

/* GantryPurchase, by @order_by: the least that keeps each stock from falling below 0. */
GArray *gantry_plan_list_purchases (const GantryPlan *plan);

/* Open or running operations that are in an oven together, or one alone. */
typedef struct
{
  int machine;
  int n_operations;
  const int *operations; /* Part of the plan's sequence. */
  GantryDecimal room;
} GantryOvenLoad;

/* GantryOvenLoad, by oven and then by time. */
GArray *gantry_plan_list_loads (const GantryPlan *plan);
