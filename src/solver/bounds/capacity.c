/* Machines that share an operation form a group, which cannot be done before its machines together
 * have worked as long as its operations take at the least. */

#include "solver/bounds/relaxations.h"

#include <math.h>

typedef struct
{
  int leader;
  int next; /* Member, or -1. */
  GantryMinutes head;

  /* Of the whole group, in its leader. */
  GantryMinutes work;
  GantryMinutes delivery;
} Member;

static int
find_leader (Member *members, int machine)
{
  while (members[machine].leader != machine)
    machine = members[machine].leader = members[members[machine].leader].leader;
  return machine;
}

static gboolean
counts (const GantryAlone *alone, int index)
{
  const GantryOperation *operation = &alone->problem->operations[index];

  for (int k = 0; k < operation->n_options; k++)
    if (alone->problem->machines[operation->options[k].machine].capacity > 0)
      return FALSE;
  return operation->state == GANTRY_STATE_OPEN && operation->n_options > 0
         && gantry_alone_delivery (alone, index) > -GANTRY_NEVER / 2;
}

static void
form_groups (const GantryAlone *alone, Member *members)
{
  const GantryProblem *problem = alone->problem;

  for (int m = 0; m < problem->n_machines; m++)
    members[m] = (Member){ m, -1, GANTRY_NEVER, 0, GANTRY_NEVER };
  for (int i = 0; i < problem->n_operations; i++)
    for (int k = 0; counts (alone, i) && k < problem->operations[i].n_options; k++)
      {
        const GantryOption *options = problem->operations[i].options;
        int m = options[k].machine;
        int leader = find_leader (members, options[0].machine);

        members[m].head = MIN (members[m].head, MAX (alone->heads[i], problem->machines[m].free));
        members[find_leader (members, m)].leader = leader;
      }

  for (int i = 0; i < problem->n_operations; i++)
    if (counts (alone, i))
      {
        Member *leader = &members[find_leader (members, problem->operations[i].options[0].machine)];

        leader->work += problem->operations[i].least_work;
        leader->delivery = MIN (leader->delivery, gantry_alone_delivery (alone, i));
      }
  for (int m = 0; m < problem->n_machines; m++)
    {
      int leader = find_leader (members, m);

      if (leader != m)
        {
          members[m].next = members[leader].next;
          members[leader].next = m;
        }
    }
}

static GantryMinutes
capacity_until (const GantryProblem *problem, const Member *members, int leader, GantryMinutes time)
{
  GantryMinutes capacity = 0;

  for (int m = leader; m >= 0 && capacity < members[leader].work; m = members[m].next)
    if (time > members[m].head)
      capacity += gantry_timeline_worked (problem->machines[m].timeline, time)
                  - gantry_timeline_worked (problem->machines[m].timeline, members[m].head);
  return capacity;
}

static GantryMinutes
soonest_end (const GantryProblem *problem, const Member *members, int leader)
{
  const GantryTimeline *timeline = problem->machines[leader].timeline;
  GantryMinutes too_soon = 0;
  GantryMinutes enough =
      gantry_timeline_finish (timeline, members[leader].head, members[leader].work);

  while (enough - too_soon > 1)
    {
      GantryMinutes middle = too_soon + (enough - too_soon) / 2;

      if (capacity_until (problem, members, leader, middle) >= members[leader].work)
        enough = middle;
      else
        too_soon = middle;
    }
  return enough;
}

/* The least that @operation asks of @resource, in minutes times the amount. */
static double
least_use (const GantryProblem *problem, const GantryOperation *operation, int resource)
{
  double least = G_MAXDOUBLE;

  for (int i = 0; i < MAX (operation->n_options, 1); i++)
    {
      const GantryOption *option =
          operation->n_options > 0 ? &operation->options[i] : &operation->only_option;
      gboolean in_oven =
          option->machine != GANTRY_NO_MACHINE && problem->machines[option->machine].capacity > 0;
      double use = 0;

      for (int k = 0; !in_oven && k < option->mode->n_demands; k++)
        if (option->mode->demands[k].resource == resource)
          use = (double) option->mode->demands[k].run * (double) option->work
                + (double) option->mode->demands[k].setup * option->setup;
      least = MIN (least, use);
    }
  return least;
}

/* When a resource can have given @use, rounded down to be safe. */
static GantryMinutes
soonest_given (const GantryProblemResource *resource, double use)
{
  for (int i = 0;; i++)
    {
      double count = (double) MAX (resource->counts[i].amount, 0);
      double length = i + 1 < resource->n_counts
                          ? (double) (resource->counts[i + 1].time - resource->counts[i].time)
                          : G_MAXFLOAT;

      if (count * length >= use * (1 - 1e-9) || i + 1 == resource->n_counts)
        return resource->counts[i].time
               + (count > 0 ? (GantryMinutes) ceil (use / count * (1 - 1e-9) - 1e-6) : 0);
      use -= count * length;
    }
}

/* Likewise a crew or a tool cannot be done before it has given all that is asked of it. */
static GantryCost
bound_by_resources (const GantryAlone *alone)
{
  const GantryProblem *problem = alone->problem;
  g_autofree double *uses = g_new0 (double, problem->n_resources + 1);
  g_autofree GantryMinutes *deliveries = g_new0 (GantryMinutes, problem->n_resources + 1);
  GantryCost cost = alone->cost;

  for (int o = 0; problem->n_resources > 0 && o < problem->n_operations; o++)
    {
      const GantryOperation *operation = &problem->operations[o];

      if (operation->state != GANTRY_STATE_OPEN
          || gantry_alone_delivery (alone, o) < -GANTRY_NEVER / 2)
        continue;

      const GantryMode *mode =
          operation->n_options > 0 ? operation->options->mode : operation->only_option.mode;

      for (int k = 0; k < mode->n_demands; k++)
        {
          int r = mode->demands[k].resource;
          GantryMinutes delivery = gantry_alone_delivery (alone, o);

          deliveries[r] = uses[r] > 0 ? MIN (deliveries[r], delivery) : delivery;
          uses[r] += least_use (problem, operation, r);
        }
    }
  for (int r = 0; r < problem->n_resources; r++)
    if (uses[r] > 0)
      cost = MAX (cost, soonest_given (&problem->resources[r], uses[r]) + deliveries[r]);
  return cost;
}

GantryCost
gantry_capacity_bound (const GantryAlone *alone)
{
  g_autofree Member *members = g_new0 (Member, alone->problem->n_machines);
  GantryCost cost = bound_by_resources (alone);

  form_groups (alone, members);
  for (int m = 0; m < alone->problem->n_machines; m++)
    if (members[m].work > 0)
      {
        GantryMinutes end = soonest_end (alone->problem, members, m);

        cost = MAX (cost, end + members[m].delivery);
      }
  return cost;
}
