/* From a scope and its plans to a graph, and back. */

#include "solver/search/graph/graph.h"

#include "model/plan/timing.h"

static GantryMinutes
find_longest_setup (const GantrySetupMatrix *setups)
{
  GantryMinutes sum = 0;

  for (int t = 0; setups != NULL && t < setups->n_tables; t++)
    {
      GantryMinutes longest = setups->tables[t].default_time;

      for (int i = 0; i < setups->tables[t].n_changes; i++)
        longest = MAX (longest, setups->tables[t].changes[i].time);
      sum += longest;
    }
  return sum;
}

/* The latest that any order of the operations could end. */
static GantryMinutes
longest_plan (const GantryProblem *problem)
{
  GantryMinutes length = 0, latest = 0, setup = 0;

  for (int i = 0; i < problem->n_operations; i++)
    {
      const GantryOperation *operation = &problem->operations[i];
      GantryMinutes longest = operation->lead;

      for (int k = 0; k < operation->n_options; k++)
        longest = MAX (longest, operation->options[k].work + operation->options[k].setup);
      length += longest + operation->wait;
      latest = MAX (latest, operation->pin_start);
    }
  for (int j = 0; j < problem->n_jobs; j++)
    {
      latest = MAX (latest, MAX (problem->jobs[j].ready, ABS (problem->jobs[j].release)));
      if (problem->jobs[j].due != GANTRY_NO_DUE)
        latest = MAX (latest, ABS (problem->jobs[j].due));
    }
  for (int m = 0; m < problem->n_machines; m++)
    {
      const GantryProblemMachine *machine = &problem->machines[m];

      latest = MAX (latest, MAX (machine->free,
                                 machine->timeline->spans[machine->timeline->n_spans - 1].start));
      setup = MAX (setup, find_longest_setup (machine->setups));
    }
  return latest + length + setup * problem->n_open;
}

static gboolean
has_due_date (const GantryScope *scope)
{
  for (int j = 0; j < scope->problem->n_jobs; j++)
    if (scope->problem->jobs[j].due != GANTRY_NO_DUE && !gantry_scope_job_is_fixed (scope, j))
      return TRUE;
  return FALSE;
}

gboolean
gantry_graph_suits (const GantryScope *scope)
{
  switch (scope->objective)
    {
    case GANTRY_OBJECTIVE_EARLY_TARDY:
    case GANTRY_OBJECTIVE_TARDY_JOBS:
    case GANTRY_OBJECTIVE_SETUP_TIME:
      return FALSE;
    default:
      return gantry_features_check (scope->problem->features, GANTRY_FEATURES_BASIC, NULL)
             && (scope->objective != GANTRY_OBJECTIVE_MAX_LATENESS || has_due_date (scope))
             && longest_plan (scope->problem) < GANTRY_GRAPH_FAR / 2;
    }
}

static int
count_movable (const GantryScope *scope, const int *jobs, int n)
{
  int n_movable = 0;

  for (int i = 0; i < n; i++)
    n_movable += !gantry_scope_job_is_fixed (scope, jobs[i]);
  return n_movable;
}

static GantryGraphJob
describe_job (const GantryScope *scope, int index, int first)
{
  const GantryProblemJob *job = &scope->problem->jobs[index];
  GantryMinutes due = MIN (job->due, GANTRY_GRAPH_FAR);

  if (scope->objective == GANTRY_OBJECTIVE_MAKESPAN)
    due = 0;
  else if (scope->objective == GANTRY_OBJECTIVE_MEAN_FLOWTIME)
    due = job->release;

  return (GantryGraphJob){
    .first = first,
    .end = first + count_movable (scope, job->after, job->n_after) + job->end
           - scope->jobs[index].first + count_movable (scope, job->followers, job->n_followers),
    .due = (int) due,
    .weight = scope->objective == GANTRY_OBJECTIVE_WEIGHTED_TARDINESS ? job->weight : 1,
  };
}

/* Returns the graph's number for each of the problem's jobs that can move. */
static int *
list_jobs (GantryGraph *graph)
{
  const GantryScope *scope = graph->scope;
  const GantryProblem *problem = scope->problem;
  gboolean is_maximum = gantry_objective_is_maximum (scope->objective);
  int *numbers = g_new0 (int, problem->n_jobs);

  graph->jobs = g_new0 (GantryGraphJob, problem->n_jobs);
  graph->fixed_cost = is_maximum ? -GANTRY_NEVER : 0;
  for (int i = 0; i < problem->n_jobs; i++)
    {
      int j = problem->job_order[i];

      if (gantry_scope_job_is_fixed (scope, j))
        {
          GantryCost cost =
              gantry_job_cost (&problem->jobs[j], scope->objective, scope->jobs[j].ready);

          graph->fixed_cost = is_maximum ? MAX (graph->fixed_cost, cost) : graph->fixed_cost + cost;
          continue;
        }
      numbers[j] = graph->n_jobs;
      graph->jobs[graph->n_jobs] = describe_job (scope, j, graph->n);
      graph->n = graph->jobs[graph->n_jobs++].end;
    }
  return numbers;
}

static void
allocate (GantryGraph *graph)
{
  int n_nodes = gantry_graph_job_anchor (graph, graph->n_jobs);
  int **arrays[] = {
    &graph->operation, &graph->job,           &graph->family,  &graph->release,
    &graph->deadline,  &graph->with_deadline, &graph->machine, &graph->work,
    &graph->end,       &graph->tail,          &graph->order,   &graph->place,
    &graph->entry,     &graph->displaced,     &graph->exit,    &graph->own_setup,
  };
  int *block = g_new0 (int, G_N_ELEMENTS (arrays) * n_nodes);

  for (gsize i = 0; i < G_N_ELEMENTS (arrays); i++)
    *arrays[i] = block + i * n_nodes;
  graph->before = g_new0 (GantryArcs, n_nodes);
  graph->after = g_new0 (GantryArcs, n_nodes);
  graph->end_pauses = g_new0 (GantryPause, n_nodes);
  graph->tail_pauses = g_new0 (GantryPause, n_nodes);
  graph->marked = g_new0 (guint8, n_nodes);

  for (int node = 0; node < n_nodes; node++)
    {
      graph->operation[node] = graph->place[node] = -1;
      graph->machine[node] = GANTRY_NO_MACHINE;
      graph->deadline[node] = GANTRY_GRAPH_FAR;
      graph->before[node].machine = graph->after[node].machine =
          gantry_graph_anchor (graph, GANTRY_NO_MACHINE);
    }
}

static void
add_operation (GantryGraph *graph, int node, int index, const GantryPlan *plan)
{
  const GantryOperation *operation = &graph->scope->problem->operations[index];

  graph->operation[node] = index;
  graph->family[node] = operation->family;
  graph->work[node] = (int) operation->least_work;
  graph->flexible |= operation->n_options > 1;
  if (operation->pin_start == GANTRY_NO_PIN)
    return;

  graph->linear = FALSE;
  graph->release[node] = (int) operation->pin_start;
  if (plan->slots[index].start == operation->pin_start)
    {
      graph->deadline[node] = graph->release[node];
      graph->with_deadline[graph->n_deadlines++] = node;
    }
}

static void
chain_job (GantryGraph *graph, int job)
{
  int anchor = gantry_graph_job_anchor (graph, job);
  int previous = anchor, wait = 0;

  for (int i = graph->jobs[job].first; i <= graph->jobs[job].end; i++)
    {
      int node = i < graph->jobs[job].end ? i : anchor;

      graph->job[node] = job;
      graph->after[previous].job = node;
      graph->after[previous].job_length = graph->work[previous] + wait;
      graph->before[node].job = previous;
      graph->before[node].job_length = wait + graph->work[node];
      graph->before[node].machine_length = graph->after[node].machine_length = graph->work[node];
      wait = graph->operation[node] >= 0 ? (int) gantry_graph_operation (graph, node)->wait : 0;
      previous = node;
    }
}

static void
add_jobs (GantryGraph *graph, const int *numbers, const GantryPlan *plan)
{
  const GantryScope *scope = graph->scope;
  g_autofree int *n_links_out = g_new0 (int, graph->n_jobs);

  for (int j = 0; j < scope->problem->n_jobs; j++)
    {
      if (gantry_scope_job_is_fixed (scope, j))
        continue;

      const GantryProblemJob *job = &scope->problem->jobs[j];
      int node = graph->jobs[numbers[j]].first;

      for (int i = 0; i < job->n_after; i++)
        if (!gantry_scope_job_is_fixed (scope, job->after[i]))
          {
            int other = numbers[job->after[i]];
            int from = graph->jobs[other].end - ++n_links_out[other];

            graph->after[from].machine = node;
            graph->before[node++].machine = from;
          }
      for (int i = scope->jobs[j].first; i < job->end; i++)
        add_operation (graph, node++, i, plan);
      chain_job (graph, numbers[j]);
      graph->end[gantry_graph_job_anchor (graph, numbers[j])] = (int) scope->jobs[j].ready;
    }
}

GantryGraph *
gantry_graph_new (const GantryScope *scope, const GantryPlan *plan)
{
  GantryGraph *graph = g_new0 (GantryGraph, 1);
  gint64 work = 0;

  graph->scope = scope;
  graph->n_machines = scope->problem->n_machines;
  graph->linear = TRUE;

  g_autofree int *numbers = list_jobs (graph);

  allocate (graph);
  add_jobs (graph, numbers, plan);
  for (int node = 0; node < graph->n; node++)
    if (graph->operation[node] >= 0 && gantry_graph_operation (graph, node)->n_options > 0)
      work += graph->work[node];
  graph->mean_work = (int) MAX (work / graph->n, 1);
  for (int m = 0; m < graph->n_machines; m++)
    {
      int anchor = gantry_graph_anchor (graph, m);

      graph->entry[m] = graph->exit[m] = anchor;
      graph->end[anchor] = (int) scope->machines[m].free;
      graph->family[anchor] = scope->machines[m].family;
      graph->linear &= scope->problem->machines[m].timeline->always;
    }
  graph->size = graph->n;
  gantry_graph_load_plan (graph, plan);
  if (gantry_objective_is_maximum (scope->objective))
    gantry_graph_set_target (graph, (int) plan->costs[scope->objective]);
  return graph;
}

void
gantry_graph_free (GantryGraph *graph)
{
  g_free (graph->jobs);
  g_free (graph->operation);
  g_free (graph->before);
  g_free (graph->after);
  g_free (graph->end_pauses);
  g_free (graph->tail_pauses);
  g_free (graph->marked);
  g_free (graph);
}

void
gantry_graph_load_plan (GantryGraph *graph, const GantryPlan *plan)
{
  g_autofree int *nodes = g_new0 (int, plan->problem->n_operations);
  g_autofree int *order = g_new (int, graph->n);
  g_autofree int *machines = g_new (int, graph->n);
  int n = 0;

  for (int node = 0; node < graph->n; node++)
    {
      int operation = graph->operation[node];

      machines[node] = operation >= 0 ? plan->slots[operation].machine : GANTRY_NO_MACHINE;
      if (operation >= 0)
        nodes[operation] = node;
    }
  for (int i = 0; i < plan->problem->n_open; i++)
    {
      if (!gantry_scope_is_movable (graph->scope, plan->order[i]))
        continue;

      /* The ends of links go with the operation beside them. */
      int first = nodes[plan->order[i]], end = first + 1;
      const GantryGraphJob *job = &graph->jobs[graph->job[first]];

      if (first > job->first && graph->operation[first - 1] < 0)
        first = job->first;
      if (end < job->end && graph->operation[end] < 0)
        end = job->end;
      while (first < end)
        order[n++] = first++;
    }
  gantry_graph_load (graph, order, machines);
}

void
gantry_graph_report (const GantryGraph *graph, GantryThread *thread, const int *order,
                     const int *machines, GantryCost cost)
{
  const GantryScope *scope = graph->scope;

  if (cost >= gantry_thread_get_best (thread)->costs[scope->objective])
    return;

  g_autofree int *operations = g_new (int, scope->problem->n_open);
  g_autofree int *assigned = g_new0 (int, scope->problem->n_operations);
  g_autofree GantryMinutes *not_before = g_new0 (GantryMinutes, scope->problem->n_operations);
  int n = scope->n_frozen;

  gantry_scope_write_frozen (scope, operations, assigned, not_before);
  for (int i = 0; i < graph->n; i++)
    {
      int operation = graph->operation[order[i]];

      if (operation >= 0)
        {
          operations[n++] = operation;
          assigned[operation] = machines[order[i]];
        }
    }
  gantry_thread_report (thread, operations, assigned, not_before);
}
