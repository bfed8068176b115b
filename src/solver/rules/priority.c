#include "solver/rules/priority.h"

#include <math.h>

/* Above every rule's range, and still exact to the minute. */
#define PINNED_PRIORITY 0x1p52

/* Stands in for no work and no weight, where a rule divides or takes a logarithm. */
#define TINY 1e-3

static double
weight_per_minute (const GantryProblemJob *job, const GantryOption *option)
{
  return fmax ((double) job->weight, TINY) / GANTRY_WEIGHT_ONE / fmax ((double) option->work, TINY);
}

/* The logarithm of the index, which does not underflow. */
static double
apparent_tardiness_cost (const GantryDraft *draft, int job, const GantryOption *option,
                         GantryMinutes time)
{
  const GantryShop *shop = draft->shop;
  const GantryProblem *problem = shop->problem;
  int o = draft->jobs[job].next;
  GantryMinutes due = MIN (shop->jobs[job].due, G_MAXINT32);
  GantryMinutes slack = MAX (due - shop->operations[o].remaining - time, 0);
  GantryMinutes setup = option->machine == GANTRY_NO_MACHINE
                            ? 0
                            : gantry_machine_setup (&problem->machines[option->machine],
                                                    draft->machines[option->machine].family,
                                                    problem->operations[o].family);

  return log (weight_per_minute (&problem->jobs[job], option))
         - (double) slack / (shop->scale.k1 * fmax (shop->mean_work, 1))
         - (double) setup / (shop->scale.k2 * fmax (shop->mean_setup, 1));
}

/* The job's due date, in proportion to its work up to the end of this operation. */
static double
operation_due_date (const GantryShop *shop, int job, int o)
{
  const GantryShopJob *whole = &shop->jobs[job];
  GantryMinutes through =
      whole->work - shop->operations[o].remaining + shop->problem->operations[o].least_work;

  if (whole->due == GANTRY_NO_DUE || whole->work == 0)
    return (double) whole->due;
  return (double) whole->due * (double) through / (double) whole->work;
}

double
gantry_rule_priority (GantryRule rule, const GantryDraft *draft, int job,
                      const GantryOption *option, GantryMinutes time)
{
  const GantryShop *shop = draft->shop;
  int o = draft->jobs[job].next;
  const GantryShopOperation *operation = &shop->operations[o];

  if (operation->pin_deadline != GANTRY_NEVER)
    return PINNED_PRIORITY - (double) operation->pin_deadline;

  switch (rule)
    {
    case GANTRY_RULE_SPT:
      return (double) -option->work;
    case GANTRY_RULE_LPT:
      return (double) option->work;
    case GANTRY_RULE_WSPT:
      return weight_per_minute (&shop->problem->jobs[job], option);
    case GANTRY_RULE_EDD:
      return (double) -shop->jobs[job].due;
    case GANTRY_RULE_MWR:
      return (double) operation->remaining;
    case GANTRY_RULE_MTWR:
      return (double) shop->jobs[job].work;
    case GANTRY_RULE_LWR:
      return (double) -operation->remaining;
    case GANTRY_RULE_MDD:
      return (double) -MAX (shop->jobs[job].due, time + operation->remaining);
    case GANTRY_RULE_MODD:
      return -operation_due_date (shop, job, o);
    default:
      return apparent_tardiness_cost (draft, job, option, time);
    }
}

GantryRule
gantry_rule_for (GantryObjective objective)
{
  switch (objective)
    {
    case GANTRY_OBJECTIVE_MAKESPAN:
      return GANTRY_RULE_MWR;
    case GANTRY_OBJECTIVE_MEAN_FLOWTIME:
    case GANTRY_OBJECTIVE_TARDY_JOBS:
      return GANTRY_RULE_LWR;
    case GANTRY_OBJECTIVE_MAX_LATENESS:
      return GANTRY_RULE_EDD;
    case GANTRY_OBJECTIVE_MEAN_TARDINESS:
      return GANTRY_RULE_MDD;
    default:
      return GANTRY_RULE_ATCS;
    }
}
