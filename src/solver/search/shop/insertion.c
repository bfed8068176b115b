/* A shortest path with two criteria. Each step of the job extends a few partial routes by every
 * promising place on every machine, and keeps those that no other beats in both time and cost.
 *
 * An operation only goes ahead of one that ends after the job arrives. Nothing that the job has
 * waited for can wait for such an operation, so no circle can form. */

#include "solver/search/shop/insertion.h"

#define WIDTH 6
static const int MOST_PLACES = 48;

/* How far to look beyond the first free place, for one with less setup. */
static const int SPARE_PLACES = 3;

/* Overlooking a place now and then varies the routes (Christiaens and Vanden Berghe, 2020). */
static const double BLINK_RATE = 0.03;

/* The cost of a minute by which an operation is pushed within its slack. */
static const double SLACK_PRICE = 0.02;

typedef struct
{
  GantryMinutes leaves;
  GantryMinutes hold;
  double cost;
  double prospect; /* With the job's own energy, were the rest of it to meet no delay. */
  int parent;
  int machine;
  int next;
} Route;

/* By rising time and falling cost. */
typedef struct
{
  int n;
  Route routes[WIDTH + 1];
} Layer;

struct _GantryInserter
{
  const GantrySlackTable *table;
  GantrySchedule *schedule;
  GantryRandom *random;
  GantryMinutes *least_time; /* From each operation's start to its job's completion. */
  Layer *layers;

  double caution;
  double best_prospect; /* In the layer that is being filled. */
};

GantryInserter *
gantry_inserter_new (const GantrySlackTable *table, GantryRandom *random)
{
  const GantryProblem *problem = table->schedule->problem;
  GantryInserter *inserter = g_new0 (GantryInserter, 1);
  int most_steps = 0;

  inserter->table = table;
  inserter->schedule = table->schedule;
  inserter->random = random;
  inserter->least_time = g_new (GantryMinutes, problem->n_operations);
  for (int j = 0; j < problem->n_jobs; j++)
    {
      const GantryProblemJob *job = &problem->jobs[j];
      GantryMinutes time = 0;

      for (int i = job->end - 1; i >= job->first; i--)
        {
          time += problem->operations[i].least_work + problem->operations[i].wait;
          inserter->least_time[i] = time;
        }
      most_steps = MAX (most_steps, job->end - job->first_open);
    }
  inserter->layers = g_new0 (Layer, most_steps + 1);
  return inserter;
}

void
gantry_inserter_free (GantryInserter *inserter)
{
  g_free (inserter->least_time);
  g_free (inserter->layers);
  g_free (inserter);
}

gboolean
gantry_just_in_time (const GantrySchedule *schedule, int operation, int machine,
                     GantryMinutes *start)
{
  const GantryNodeData *step = &schedule->steps[operation];
  const GantryJobEnergy *terms = &schedule->energy->jobs[step->job];

  if (!step->last || terms->early == 0 || step->pinned || !schedule->scope->may_idle)
    return FALSE;

  const GantryOperation *data = &schedule->problem->operations[operation];
  GantryMinutes work =
      machine == GANTRY_NO_MACHINE ? data->lead : gantry_operation_work_on (data, machine);
  GantryMinutes end = terms->due - step->wait;

  *start = end - work;
  if (machine != GANTRY_NO_MACHINE && work > 0)
    {
      const GantryTimeline *timeline = schedule->problem->machines[machine].timeline;
      GantryMinutes begun = gantry_timeline_worked (timeline, end) - work;

      *start = begun < 0 ? 0 : gantry_timeline_opens (timeline, begun);
    }
  return TRUE;
}

/* The energy of a job that cannot be complete before @earliest. */
static inline double
energy_from (const GantryEnergy *energy, int job, GantryMinutes earliest)
{
  const GantryJobEnergy *terms = &energy->jobs[job];

  return gantry_energy_of_job (energy, job, earliest)
         - terms->early * MAX (terms->due - earliest, 0);
}

double
gantry_inserter_least_energy (const GantryInserter *inserter, int job)
{
  const GantryScopeJob *movable = &inserter->schedule->scope->jobs[job];

  return energy_from (
      inserter->schedule->energy, job,
      MAX (movable->ready + inserter->least_time[movable->first], inserter->table->alone[job]));
}

static double
followers_energy (const GantryInserter *inserter, int job, GantryMinutes completion)
{
  const GantryScope *scope = inserter->schedule->scope;
  const GantryProblemJob *data = &scope->problem->jobs[job];
  double sum = 0;

  for (int i = 0; i < data->n_followers; i++)
    {
      const GantryScopeJob *follower = &scope->jobs[data->followers[i]];

      if (!gantry_scope_job_is_fixed (scope, data->followers[i]))
        sum +=
            energy_from (inserter->schedule->energy, data->followers[i],
                         MAX (completion, follower->ready) + inserter->least_time[follower->first]);
    }
  return sum;
}

static inline double
energy_ahead (const GantryInserter *inserter, int operation, GantryMinutes leaves)
{
  const GantryNodeData *step = &inserter->schedule->steps[operation];
  GantryMinutes completion = leaves + (step->last ? 0 : inserter->least_time[operation + 1]);
  double energy = energy_from (inserter->schedule->energy, step->job, completion);

  return step->linked ? energy + followers_energy (inserter, step->job, completion) : energy;
}

/* Drops the least promising route but the earliest, which a pin further on may need. */
static void
thin (Layer *layer)
{
  int worst = 1;

  for (int i = 2; i < layer->n; i++)
    if (layer->routes[i].prospect > layer->routes[worst].prospect)
      worst = i;
  layer->n--;
  for (int i = worst; i < layer->n; i++)
    layer->routes[i] = layer->routes[i + 1];
}

static inline void
add_route (GantryInserter *inserter, Layer *layer, int operation, Route route)
{
  Route *routes = layer->routes;
  int place = 0;

  for (; place < layer->n && routes[place].leaves <= route.leaves; place++)
    if (routes[place].cost <= route.cost)
      return;
  if (place > 0 && routes[place - 1].leaves == route.leaves)
    place--;

  int rest = place;

  while (rest < layer->n && routes[rest].cost >= route.cost)
    rest++;
  if (rest != place + 1 && rest < layer->n)
    memmove (&routes[place + 1], &routes[rest], (layer->n - rest) * sizeof (Route));
  layer->n += place + 1 - rest;

  route.prospect = route.cost + energy_ahead (inserter, operation, route.leaves);
  inserter->best_prospect = MIN (inserter->best_prospect, route.prospect);
  routes[place] = route;
  if (layer->n > WIDTH)
    thin (layer);
}

/* What a route pays for the times themselves: a missed pin, or finishing early. */
static inline double
timing_cost (const GantrySchedule *schedule, int operation, GantryTimes times)
{
  const GantryNodeData *step = &schedule->steps[operation];
  GantryMinutes pin = schedule->nodes[operation].hold;
  double cost = 0;

  if (G_UNLIKELY (step->pinned) && times.start != pin)
    cost = GANTRY_CONFLICT_ENERGY + GANTRY_PIN_DELAY_ENERGY * (times.start - pin);
  if (step->last)
    {
      const GantryJobEnergy *terms = &schedule->energy->jobs[step->job];

      cost += terms->early * MAX (terms->due - times.end - step->wait, 0);
    }
  return cost;
}

static void
extend_outside (GantryInserter *inserter, const Layer *from, Layer *to, int operation)
{
  const GantryOperation *data = &inserter->schedule->problem->operations[operation];
  GantryMinutes hold = data->pin_start;

  gantry_just_in_time (inserter->schedule, operation, GANTRY_NO_MACHINE, &hold);
  for (int i = 0; i < from->n; i++)
    {
      GantryMinutes start = MAX (from->routes[i].leaves, hold);
      GantryTimes times = { start, start + data->lead, 0 };
      double cost = from->routes[i].cost + timing_cost (inserter->schedule, operation, times);

      add_route (inserter, to, operation,
                 (Route){ times.end + data->wait, hold, cost, 0, i, GANTRY_NO_MACHINE, -1 });
    }
}

/* Extends the routes in @from by the place ahead of @next. Returns whether it is free: every route
 * can use it, and pushes nothing that matters. */
static inline gboolean
extend_at (GantryInserter *inserter, const Layer *from, Layer *to, int operation,
           const GantryOption *option, int next, GantryMinutes hold)
{
  const GantrySchedule *schedule = inserter->schedule;
  const GantryEnergy *energy = schedule->energy;
  const GantryProblemMachine *machine = &schedule->problem->machines[option->machine];
  const GantryNodeData *step = &schedule->steps[operation];
  const GantryNode *behind = &schedule->nodes[next];
  const GantryNode *ahead = &schedule->nodes[behind->previous];
  gboolean at_end = gantry_schedule_is_anchor (schedule, next);
  GantryMinutes setup =
      option->setup
      + gantry_machine_setup (machine, schedule->steps[behind->previous].family, step->family);
  GantryMinutes next_setup =
      at_end ? 0
             : behind->own_setup
                   + gantry_machine_setup (machine, step->family, schedule->steps[next].family);
  double base = energy->setup * (setup + next_setup - behind->setup) + energy->work * option->work
                + energy->moved * 2 * (behind->previous != step->home);
  double push = 0;

  for (int i = 0; i < from->n; i++)
    {
      const Route *route = &from->routes[i];

      if (route->leaves >= behind->end && !at_end)
        return FALSE;
      if (i + 1 < from->n && route[1].leaves <= ahead->end)
        continue;

      GantryTimes times = gantry_times_behind (machine->timeline, ahead, setup,
                                               MAX (route->leaves, hold), option->work);
      double cost = route->cost + base + timing_cost (schedule, operation, times);

      if (!at_end)
        {
          GantryMinutes busy = times.worked + next_setup;

          push = gantry_slack_table_push (inserter->table, next, busy);
          cost += inserter->caution
                  * (push + SLACK_PRICE * MAX (busy + behind->work - behind->worked, 0));
        }
      add_route (inserter, to, operation,
                 (Route){ times.end + step->wait, hold, cost, 0, i, option->machine, next });
      inserter->schedule->work += 2;
    }
  return push == 0;
}

/* The latest start, up to @ideal, that leaves @next where it is. */
static GantryMinutes
start_ahead_of (const GantrySchedule *schedule, const GantryOption *option, int next,
                GantryMinutes ideal)
{
  const GantryNode *node = &schedule->nodes[next];
  GantryMinutes begun = node->worked - node->work - node->setup - option->work;

  if (gantry_schedule_is_anchor (schedule, next))
    return ideal;
  return MIN (ideal, gantry_timeline_opens (schedule->problem->machines[option->machine].timeline,
                                            MAX (begun, 0)));
}

static void
extend_on (GantryInserter *inserter, const Layer *from, Layer *to, int operation,
           const GantryOption *option)
{
  const GantrySchedule *schedule = inserter->schedule;
  const GantryNode *nodes = schedule->nodes;
  int anchor = gantry_schedule_anchor (schedule, option->machine);
  int spare = schedule->problem->machines[option->machine].setups != NULL ? SPARE_PLACES : 0;
  GantryMinutes pin = schedule->problem->operations[operation].pin_start;
  GantryMinutes ideal = pin;
  gboolean held = gantry_just_in_time (schedule, operation, option->machine, &ideal);
  GantryMinutes earliest =
      held ? ideal
                 - (GantryMinutes) (gantry_random_unit (inserter->random) * MOST_PLACES / 2
                                    * schedule->energy->mean_work)
           : pin;
  int next = gantry_slack_table_find (inserter->table, option->machine,
                                      MAX (from->routes[0].leaves, earliest));

  for (int n = 1; next != anchor && n < MOST_PLACES; n++, next = nodes[next].next)
    {
      GantryMinutes soonest = nodes[nodes[next].previous].end + option->work;

      if (to->n > 0
          && from->routes[from->n - 1].cost + energy_ahead (inserter, operation, soonest)
                 > inserter->best_prospect
                       + schedule->energy->setup * spare * schedule->energy->mean_setup / 2)
        return;
      if (gantry_random_unit (inserter->random) < BLINK_RATE)
        continue;
      if (held)
        extend_at (inserter, from, to, operation, option, next,
                   start_ahead_of (schedule, option, next, ideal));
      if (extend_at (inserter, from, to, operation, option, next, ideal) && spare-- == 0)
        return;
    }
  extend_at (inserter, from, to, operation, option, anchor, ideal);
}

static void
link_best_route (GantryInserter *inserter, int first, int n_steps)
{
  Layer *layers = inserter->layers;
  int best = 0;

  for (int i = 1; i < layers[n_steps].n; i++)
    if (layers[n_steps].routes[i].prospect < layers[n_steps].routes[best].prospect)
      best = i;
  for (int k = n_steps; k > 0; k--)
    {
      layers[k].routes[0] = layers[k].routes[best];
      best = layers[k].routes[0].parent;
    }
  for (int k = 0; k < n_steps; k++)
    {
      const Route *route = &layers[k + 1].routes[0];

      if (route->hold != inserter->schedule->nodes[first + k].hold)
        gantry_schedule_hold (inserter->schedule, first + k, route->hold);
      gantry_schedule_link (inserter->schedule, first + k, route->machine, route->next);
    }
}

void
gantry_inserter_insert (GantryInserter *inserter, int job, double caution)
{
  const GantryProblem *problem = inserter->schedule->problem;
  int first = inserter->schedule->scope->jobs[job].first;
  int n_steps = problem->jobs[job].end - first;
  Layer *layers = inserter->layers;

  inserter->caution = caution;
  layers[0].n = 1;
  layers[0].routes[0] = (Route){ .leaves = gantry_schedule_ready (inserter->schedule, first) };
  for (int k = 0; k < n_steps; k++)
    {
      const GantryOperation *operation = &problem->operations[first + k];

      layers[k + 1].n = 0;
      inserter->best_prospect = G_MAXDOUBLE;
      if (operation->n_options == 0)
        extend_outside (inserter, &layers[k], &layers[k + 1], first + k);
      for (int i = 0; i < operation->n_options; i++)
        extend_on (inserter, &layers[k], &layers[k + 1], first + k, &operation->options[i]);
    }
  link_best_route (inserter, first, n_steps);
}
