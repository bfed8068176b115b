#include "solver/search/priority/simulation.h"

/* More than any other, for an operation that a pin cannot wait for. */
#define PIN_MERIT 1e6f

/* A pin is at risk once so many mean operations could make its job miss it. */
#define PIN_MARGIN 20

/* A job arrives or, counting on behind the jobs, a machine looks for work. */
typedef struct
{
  GantryMinutes time;
  int who;
} Event;

typedef struct
{
  int operation;
  int family;
  float start_by; /* In the machine's worked minutes. */
  float merit;
  const GantryOption *option;
} Entry;

typedef struct
{
  Entry *entries; /* Some may have gone to another machine. */
  int length;
  GantryMinutes call; /* When its machine next looks, or GANTRY_NEVER. */
} Queue;

struct _GantrySimulation
{
  const GantryShop *shop;
  const GantryProblem *problem;
  const GantryPolicy *policy;
  gpointer empty_block;
  gpointer block;
  GantryDraft draft;

  GArray *events; /* A binary heap. */
  Queue *queues;
  guint8 *placed;
  int *woken;
  GantryMinutes *waits;
  gint64 work;
};

GantrySimulation *
gantry_simulation_new (const GantryShop *shop)
{
  const GantryProblem *problem = shop->problem;
  GantrySimulation *simulation = g_new0 (GantrySimulation, 1);

  simulation->shop = shop;
  simulation->problem = problem;
  simulation->empty_block = gantry_draft_new_block (shop);
  simulation->block = g_malloc0 (gantry_draft_size (shop));
  simulation->draft = gantry_draft_view (shop, simulation->block);
  simulation->events = g_array_new (FALSE, FALSE, sizeof (Event));
  simulation->queues = g_new0 (Queue, problem->n_machines);
  simulation->placed = g_new0 (guint8, problem->n_operations);
  simulation->woken = g_new (int, problem->n_jobs);
  simulation->waits = g_new0 (GantryMinutes, problem->n_operations);

  for (int i = 0; i < problem->n_operations; i++)
    for (int k = 0; k < shop->operations[i].n_options; k++)
      simulation->queues[shop->operations[i].options[k].machine].length++;
  for (int m = 0; m < problem->n_machines; m++)
    simulation->queues[m].entries = g_new (Entry, simulation->queues[m].length);
  return simulation;
}

void
gantry_simulation_free (GantrySimulation *simulation)
{
  for (int m = 0; m < simulation->problem->n_machines; m++)
    g_free (simulation->queues[m].entries);
  g_free (simulation->queues);
  g_free (simulation->empty_block);
  g_free (simulation->block);
  g_array_unref (simulation->events);
  g_free (simulation->placed);
  g_free (simulation->woken);
  g_free (simulation->waits);
  g_free (simulation);
}

static inline gboolean
is_sooner (Event a, Event b)
{
  return (a.time < b.time) | ((a.time == b.time) & (a.who < b.who));
}

static void
add_event (GArray *events, Event event)
{
  guint i = events->len;
  Event *heap = &g_array_index (g_array_append_val (events, event), Event, 0);

  for (; i > 0 && is_sooner (event, heap[(i - 1) / 2]); i = (i - 1) / 2)
    heap[i] = heap[(i - 1) / 2];
  heap[i] = event;
}

static Event
take_event (GArray *events)
{
  Event *heap = &g_array_index (events, Event, 0);
  guint n = events->len - 1, i = 0;
  Event first = heap[0], last = heap[n];

  for (guint child = 1; child < n; i = child, child = 2 * i + 1)
    {
      child += is_sooner (heap[child + 1], heap[child]);
      if (!is_sooner (heap[child], last))
        break;
      heap[i] = heap[child];
    }
  heap[i] = last;
  g_array_set_size (events, n);
  return first;
}

static void
expect (GantrySimulation *simulation, int job)
{
  const GantryDraftJob *state = &simulation->draft.jobs[job];
  GantryMinutes pin = simulation->problem->operations[state->next].pin_start;

  add_event (simulation->events, (Event){ MAX (state->ready, pin), job });
}

/* Has @machine look for work as soon from @time on as it can. */
static void
call (GantrySimulation *simulation, int machine, GantryMinutes time)
{
  Queue *queue = &simulation->queues[machine];

  time = gantry_timeline_next_open (simulation->problem->machines[machine].timeline,
                                    MAX (time, simulation->draft.machines[machine].free));
  if (time < queue->call)
    {
      queue->call = time;
      add_event (simulation->events, (Event){ time, simulation->problem->n_jobs + machine });
    }
}

static void
arrive (GantrySimulation *simulation, int job, GantryMinutes time)
{
  int index = simulation->draft.jobs[job].next;
  const GantryOperation *operation = &simulation->problem->operations[index];
  const GantryShopOperation *data = &simulation->shop->operations[index];
  GantryClaim claim = simulation->policy->claims[index];

  if (data->pin_deadline - time < PIN_MARGIN * simulation->shop->mean_work)
    claim =
        (GantryClaim){ time, operation->pin_start != GANTRY_NO_PIN ? 2 * PIN_MERIT : PIN_MERIT };

  for (int k = 0; k < data->n_options; k++)
    {
      const GantryOption *option = &data->options[k];
      const GantryTimeline *timeline = simulation->problem->machines[option->machine].timeline;
      Queue *queue = &simulation->queues[option->machine];
      float slowness = (float) (option->work + 1) / (float) (operation->least_work + 1) - 1;

      queue->entries[queue->length++] = (Entry){
        .operation = index,
        .family = operation->family,
        .start_by = (float) (gantry_timeline_worked (timeline, claim.end_by) - option->work),
        .merit = claim.merit - simulation->policy->slowness * slowness,
        .option = option,
      };
      call (simulation, option->machine, time);
    }
}

/* NULL when all that waits must yield to a booking, or nothing does. */
static const Entry *
choose (GantrySimulation *simulation, int m, GantryMinutes time)
{
  const GantryProblemMachine *machine = &simulation->problem->machines[m];
  const GantryPolicy policy = *simulation->policy;
  gboolean booked = simulation->shop->booking_start[m] < simulation->shop->booking_start[m + 1];
  float now = (float) gantry_timeline_worked (machine->timeline, time);
  int family = simulation->draft.machines[m].family;
  Queue *queue = &simulation->queues[m];
  const Entry *best = NULL;
  float highest = -G_MAXFLOAT;
  GantryMinutes retry = GANTRY_NEVER;
  int n = 0;

  for (int i = 0; i < queue->length; i++)
    {
      queue->entries[n] = queue->entries[i];
      n += !simulation->placed[queue->entries[i].operation];
    }
  queue->length = n;
  simulation->work += n / 8;

  for (const Entry *entry = queue->entries; entry < queue->entries + n; entry++)
    {
      float priority = entry->merit - policy.slack * (MAX (entry->start_by, now) - now);

      if (priority <= highest)
        continue;
      priority -= policy.setup * (float) gantry_machine_setup (machine, family, entry->family);
      if (priority <= highest)
        continue;

      const GantryOperation *operation = &simulation->problem->operations[entry->operation];
      GantryMinutes until =
          booked && operation->pin_start == GANTRY_NO_PIN
              ? gantry_draft_yield_until (&simulation->draft, operation->job, entry->option)
              : 0;

      if (until > time)
        retry = MIN (retry, until);
      else
        {
          highest = priority;
          best = entry;
        }
    }
  if (best == NULL && retry != GANTRY_NEVER)
    call (simulation, m, retry);
  return best;
}

static void
look_for_work (GantrySimulation *simulation, int machine, GantryMinutes time)
{
  simulation->queues[machine].call = GANTRY_NEVER;

  const Entry *entry = choose (simulation, machine, time);

  if (entry == NULL)
    return;

  int job = simulation->problem->operations[entry->operation].job;
  const GantryOption *option = gantry_draft_quickest (&simulation->draft, job, entry->option);
  const GantryTimeline *timeline = simulation->problem->machines[option->machine].timeline;
  GantryMinutes arrival = gantry_timeline_worked (timeline, simulation->draft.jobs[job].ready);
  int n_woken = gantry_draft_place (&simulation->draft, job, option, simulation->woken);

  simulation->placed[entry->operation] = TRUE;
  simulation->waits[entry->operation] =
      gantry_timeline_worked (timeline, simulation->draft.machines[option->machine].free)
      - option->work - arrival;
  for (int i = 0; i < n_woken; i++)
    expect (simulation, simulation->woken[i]);
  call (simulation, machine, time);
}

gint64
gantry_simulation_run (GantrySimulation *simulation, const GantryPolicy *policy)
{
  const GantryProblem *problem = simulation->problem;

  simulation->policy = policy;
  simulation->work = 10 * (gint64) problem->n_open;
  memcpy (simulation->block, simulation->empty_block, gantry_draft_size (simulation->shop));
  memset (simulation->placed, FALSE, problem->n_operations);
  for (int m = 0; m < problem->n_machines; m++)
    simulation->queues[m] = (Queue){ simulation->queues[m].entries, 0, GANTRY_NEVER };
  for (int j = 0; j < problem->n_jobs; j++)
    if (gantry_draft_is_waiting (&simulation->draft, j))
      expect (simulation, j);

  while (simulation->events->len > 0)
    {
      Event event = take_event (simulation->events);
      int machine = event.who - problem->n_jobs;

      if (machine < 0)
        arrive (simulation, event.who, event.time);
      else if (event.time == simulation->queues[machine].call)
        look_for_work (simulation, machine, event.time);
    }
  g_assert (simulation->draft.totals->n_placed == problem->n_open);
  return simulation->work;
}

const GantryDraft *
gantry_simulation_get_draft (const GantrySimulation *simulation)
{
  return &simulation->draft;
}

const GantryMinutes *
gantry_simulation_get_waits (const GantrySimulation *simulation)
{
  return simulation->waits;
}
