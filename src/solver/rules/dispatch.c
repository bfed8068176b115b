#include "solver/rules/dispatch.h"

#include "solver/heap.h"
#include "solver/rules/priority.h"

/* More than any other, for an operation that a pin cannot wait for. */
#define PIN_MERIT 1e6F

/* A pin is at risk once so many mean operations could make its job miss it. */
#define PIN_MARGIN 20

/* A pass compares about so many operations in all. Where queues are longer than that allows, the
 * less urgent wait in a backlog, which keeps the pass near linear. */
#define COMPARISONS 40000000
#define LEAST_WINDOW 64

/* Where more than the machine binds, so many of the most urgent are tried. One counts as able to
 * start if it is less than this many mean operations behind the soonest. */
#define CANDIDATES 12
#define SOON 0.4

typedef struct
{
  int job;
  int ticket; /* It is void once its job has another. */
  int family;
  float start_by; /* Under a policy: in the machine's worked minutes. */
  float merit;
  const GantryOption *option;
} Entry;

typedef struct
{
  Entry *entries;
  int length;
  int room;
  GArray *backlog;    /* A heap of operations, or NULL. */
  GantryMinutes call; /* When its machine next looks for work, or GANTRY_NEVER. */
} Queue;

struct _GantryDispatcher
{
  const GantryProblem *problem;
  int window;
  Queue *queues;      /* For each machine, and last for the steps that are done by hand. */
  GArray *events;     /* A job arrives or, counting on behind the jobs, a machine looks for work. */
  GArray *unsupplied; /* Jobs that wait for a material to be made. */
  int *tickets;
  int *woken;
  int *load;

  /* Of the pass in hand. */
  const GantryDraft *draft;
  GantryRule rule;
  const GantryPolicy *policy;
  GantryMinutes *waits;
  gint64 work;
};

GantryDispatcher *
gantry_dispatcher_new (const GantryShop *shop)
{
  const GantryProblem *problem = shop->problem;
  GantryDispatcher *dispatcher = g_new0 (GantryDispatcher, 1);

  dispatcher->problem = problem;
  dispatcher->window = MAX (COMPARISONS / MAX (problem->n_open, 1), LEAST_WINDOW);
  dispatcher->queues = g_new0 (Queue, problem->n_machines + 1);
  dispatcher->events = gantry_heap_new ();
  dispatcher->unsupplied = g_array_new (FALSE, FALSE, sizeof (int));
  dispatcher->tickets = g_new0 (int, problem->n_jobs + 1);
  dispatcher->woken = g_new0 (int, problem->n_jobs + 1);
  dispatcher->load = g_new0 (int, problem->n_jobs + 1);
  return dispatcher;
}

void
gantry_dispatcher_free (GantryDispatcher *dispatcher)
{
  for (int m = 0; m <= dispatcher->problem->n_machines; m++)
    {
      g_free (dispatcher->queues[m].entries);
      g_clear_pointer (&dispatcher->queues[m].backlog, g_array_unref);
    }
  g_free (dispatcher->queues);
  g_array_unref (dispatcher->events);
  g_array_unref (dispatcher->unsupplied);
  g_free (dispatcher->tickets);
  g_free (dispatcher->woken);
  g_free (dispatcher->load);
  g_free (dispatcher);
}

static Queue *
queue_of (const GantryDispatcher *dispatcher, int machine)
{
  return &dispatcher
              ->queues[machine != GANTRY_NO_MACHINE ? machine : dispatcher->problem->n_machines];
}

static void
expect (GantryDispatcher *dispatcher, int job)
{
  GantryMinutes arrival = gantry_draft_arrival (dispatcher->draft, job);

  dispatcher->tickets[job]++;
  if (arrival < GANTRY_NEVER)
    gantry_heap_push (dispatcher->events, (double) arrival, job);
  else
    g_array_append_val (dispatcher->unsupplied, job);
}

static GantryMinutes
next_turn (const GantryDispatcher *dispatcher, int machine, GantryMinutes time)
{
  if (machine == GANTRY_NO_MACHINE)
    return time;
  return gantry_timeline_next_open (dispatcher->problem->machines[machine].timeline,
                                    MAX (time, dispatcher->draft->machines[machine].free));
}

/* Has @machine look for work as soon from @time on as it can. */
static void
call (GantryDispatcher *dispatcher, int machine, GantryMinutes time)
{
  Queue *queue = queue_of (dispatcher, machine);

  time = next_turn (dispatcher, machine, time);
  if (time < queue->call)
    {
      queue->call = time;
      gantry_heap_push (dispatcher->events, (double) time,
                        dispatcher->problem->n_jobs + (int) (queue - dispatcher->queues));
    }
}

static void
enqueue (GantryDispatcher *dispatcher, int job, const GantryOption *option, GantryMinutes time)
{
  const GantryShop *shop = dispatcher->draft->shop;
  int o = dispatcher->draft->jobs[job].next;
  const GantryOperation *operation = &dispatcher->problem->operations[o];
  Queue *queue = queue_of (dispatcher, option->machine);
  Entry entry = { job, dispatcher->tickets[job], operation->family, .option = option };

  if (dispatcher->policy != NULL)
    {
      GantryClaim claim = dispatcher->policy->claims[o];
      float slowness = (float) (option->work + 1) / (float) (operation->least_work + 1) - 1;

      if (shop->operations[o].pin_deadline - time < (GantryMinutes) (PIN_MARGIN * shop->mean_work))
        claim = (GantryClaim){ time,
                               operation->pin_start != GANTRY_NO_PIN ? 2 * PIN_MERIT : PIN_MERIT };
      entry.start_by =
          (float) (gantry_timeline_worked (option->mode->run_time, claim.end_by) - option->work);
      entry.merit = claim.merit - dispatcher->policy->slowness * slowness;
    }
  if (queue->length == queue->room)
    {
      queue->room = 2 * queue->room + 8;
      queue->entries = g_renew (Entry, queue->entries, queue->room);
    }
  queue->entries[queue->length++] = entry;
}

static void
arrive (GantryDispatcher *dispatcher, int job, GantryMinutes time)
{
  const GantryShopOperation *operation =
      &dispatcher->draft->shop->operations[dispatcher->draft->jobs[job].next];

  for (int k = 0; k < operation->n_options; k++)
    {
      enqueue (dispatcher, job, &operation->options[k], time);
      call (dispatcher, operation->options[k].machine, time);
    }
}

/* The answer may be any that is at most @to_beat, where the true one is. */
static inline double
priority_of (const GantryDispatcher *dispatcher, const Entry *entry, GantryMinutes time,
             double to_beat)
{
  const GantryPolicy *policy = dispatcher->policy;
  int m = entry->option->machine;

  if (policy == NULL)
    return gantry_rule_priority (dispatcher->rule, dispatcher->draft, entry->job, entry->option,
                                 time);
  if (entry->merit < to_beat)
    return entry->merit;

  float now = (float) gantry_timeline_worked (entry->option->mode->run_time, time);
  float priority = entry->merit - policy->slack * (MAX (entry->start_by, now) - now);

  if (priority < to_beat || m == GANTRY_NO_MACHINE)
    return priority;
  return priority
         - policy->setup
               * (float) gantry_machine_setup (&dispatcher->problem->machines[m],
                                               dispatcher->draft->machines[m].family,
                                               entry->family);
}

/* Drops what is void, and keeps the queue within its window. */
static void
trim (GantryDispatcher *dispatcher, int machine, GantryMinutes time)
{
  const GantryProblem *problem = dispatcher->problem;
  const GantryDraft *draft = dispatcher->draft;
  Queue *queue = queue_of (dispatcher, machine);
  int n = 0;

  for (int i = 0; i < queue->length; i++)
    {
      queue->entries[n] = queue->entries[i];
      n += queue->entries[i].ticket == dispatcher->tickets[queue->entries[i].job];
    }
  queue->length = n;
  dispatcher->work += n / 8;

  if (n > 2 * dispatcher->window)
    {
      queue->backlog = queue->backlog != NULL ? queue->backlog : gantry_heap_new ();
      for (; queue->length > 0; queue->length--)
        {
          const Entry *entry = &queue->entries[queue->length - 1];

          gantry_heap_push (queue->backlog, -priority_of (dispatcher, entry, time, -G_MAXDOUBLE),
                            draft->jobs[entry->job].next);
        }
    }
  while (queue->backlog != NULL && queue->backlog->len > 0 && queue->length < dispatcher->window)
    {
      int o = gantry_heap_pop (queue->backlog).number;
      const GantryOperation *operation = &problem->operations[o];

      if (draft->jobs[operation->job].next == o)
        enqueue (dispatcher, operation->job, gantry_operation_find_option (operation, machine),
                 time);
    }
}

static gboolean
must_yield (const GantryDraft *draft, const Entry *entry, GantryMinutes time)
{
  const int *bookings = draft->shop->booking_start;
  int m = entry->option->machine;

  return m != GANTRY_NO_MACHINE && bookings[m] < bookings[m + 1]
         && gantry_draft_turn (draft, entry->job, entry->option) > time;
}

/* NULL when all that waits must yield to a booking, or nothing does. */
static const Entry *
choose (GantryDispatcher *dispatcher, int machine, GantryMinutes time)
{
  const GantryDraft *draft = dispatcher->draft;
  const Queue *queue = queue_of (dispatcher, machine);
  const Entry *best = NULL;
  double highest = -G_MAXDOUBLE;
  GantryMinutes retry = GANTRY_NEVER;

  for (int i = 0; i < queue->length; i++)
    {
      const Entry *entry = &queue->entries[i];
      double priority = queue->length > 1 ? priority_of (dispatcher, entry, time, highest) : 0;

      if (best != NULL && (priority < highest || (priority == highest && entry->job > best->job)))
        continue;

      if (must_yield (draft, entry, time))
        retry = MIN (retry, gantry_draft_turn (draft, entry->job, entry->option));
      else
        {
          highest = priority;
          best = entry;
        }
    }
  if (best == NULL && retry != GANTRY_NEVER)
    call (dispatcher, machine, retry);
  return best;
}

/* @urgent, or the most urgent that can start soon if that cannot. */
static const Entry *
choose_by_trial (GantryDispatcher *dispatcher, const Entry *urgent, GantryMinutes time)
{
  const GantryDraft *draft = dispatcher->draft;
  const Queue *queue = queue_of (dispatcher, urgent->option->machine);
  GantryMinutes soon = (GantryMinutes) (SOON * draft->shop->mean_work);
  GantryMinutes delays[CANDIDATES] = { gantry_draft_find_delay (draft, urgent->job, urgent->option,
                                                                time) };
  GantryMinutes least = delays[0];
  const Entry *candidates[CANDIDATES] = { urgent };
  int n = 1;

  if (least <= soon
      || draft->shop->operations[draft->jobs[urgent->job].next].pin_deadline != GANTRY_NEVER)
    return urgent;

  g_autoptr (GArray) heap = gantry_heap_new ();

  for (int i = 0; i < queue->length; i++)
    if (&queue->entries[i] != urgent)
      gantry_heap_push (heap, -priority_of (dispatcher, &queue->entries[i], time, -G_MAXDOUBLE), i);
  while (heap->len > 0 && n < CANDIDATES && least > soon)
    {
      const Entry *entry = &queue->entries[gantry_heap_pop (heap).number];

      if (must_yield (draft, entry, time))
        continue;
      candidates[n] = entry;
      delays[n] = gantry_draft_find_delay (draft, entry->job, entry->option, time);
      least = MIN (least, delays[n]);
      n++;
    }
  dispatcher->work += 4 * n + queue->length / 2;
  for (n = 0; delays[n] > least + soon; n++)
    continue;
  return candidates[n];
}

/* Lists, behind @first, the jobs that could go into an oven with it, the most urgent first. */
static int
list_load (GantryDispatcher *dispatcher, int first, const GantryOption *option, GantryMinutes time)
{
  const GantryProblem *problem = dispatcher->problem;
  const Queue *queue = queue_of (dispatcher, option->machine);
  int family = problem->operations[dispatcher->draft->jobs[first].next].family;
  int n = 1;

  dispatcher->load[0] = first;
  if (option->machine == GANTRY_NO_MACHINE || problem->machines[option->machine].capacity == 0)
    return n;

  g_autoptr (GArray) heap = gantry_heap_new ();

  for (int i = 0; i < queue->length; i++)
    {
      const Entry *entry = &queue->entries[i];

      if (entry->job != first && entry->ticket == dispatcher->tickets[entry->job]
          && gantry_setups_alike (problem->machines[option->machine].tables, family, entry->family))
        gantry_heap_push (heap, -priority_of (dispatcher, entry, time, -G_MAXDOUBLE), entry->job);
    }
  while (heap->len > 0 && n < problem->n_jobs)
    dispatcher->load[n++] = gantry_heap_pop (heap).number;
  return n;
}

/* Follows up on what was placed from position @from of the draft's order. */
static void
follow_up (GantryDispatcher *dispatcher, int from, int n_woken)
{
  const GantryProblem *problem = dispatcher->problem;
  const GantryDraft *draft = dispatcher->draft;
  gboolean supplies = FALSE;

  for (int i = from; i < draft->totals->n_placed; i++)
    {
      int job = problem->operations[draft->order[i]].job;

      dispatcher->tickets[job]++;
      supplies |= problem->jobs[job].makes != GANTRY_NO_MATERIAL
                  && draft->order[i] + 1 == problem->jobs[job].end;
    }
  for (int i = 0; i < n_woken; i++)
    expect (dispatcher, dispatcher->woken[i]);

  guint n = supplies ? dispatcher->unsupplied->len : 0;

  for (guint i = 0; i < n; i++)
    expect (dispatcher, g_array_index (dispatcher->unsupplied, int, i));
  if (n > 0)
    g_array_remove_range (dispatcher->unsupplied, 0, n);
}

static void
start (GantryDispatcher *dispatcher, Entry entry, GantryMinutes time)
{
  const GantryDraft *draft = dispatcher->draft;
  int o = draft->jobs[entry.job].next;
  int from = draft->totals->n_placed;
  GantryMinutes arrival = draft->jobs[entry.job].ready;

  /* Another may have taken its material since it came. */
  if (draft->timetable != NULL && gantry_draft_arrival (draft, entry.job) > time)
    {
      expect (dispatcher, entry.job);
      return;
    }

  /* The machine that asked may be a slow one, and another worth waiting for. */
  const GantryOption *option = gantry_draft_quickest (draft, entry.job, entry.option);
  int n_woken = draft->timetable == NULL
                    ? gantry_draft_place (draft, entry.job, option, dispatcher->woken)
                    : gantry_draft_place_load (draft, dispatcher->load,
                                               list_load (dispatcher, entry.job, option, time),
                                               option, dispatcher->woken);

  if (draft->totals->n_placed == from)
    {
      dispatcher->tickets[entry.job]++;
      g_array_append_val (dispatcher->unsupplied, entry.job);
      return;
    }
  if (dispatcher->waits != NULL && option->machine != GANTRY_NO_MACHINE)
    dispatcher->waits[o] =
        gantry_timeline_worked (option->mode->run_time, draft->machines[option->machine].free)
        - option->work - gantry_timeline_worked (option->mode->run_time, arrival);
  follow_up (dispatcher, from, n_woken);
}

static void
look_for_work (GantryDispatcher *dispatcher, int machine, GantryMinutes time)
{
  Queue *queue = queue_of (dispatcher, machine);

  queue->call = GANTRY_NEVER;
  if (next_turn (dispatcher, machine, time) == time)
    {
      trim (dispatcher, machine, time);

      const Entry *entry = choose (dispatcher, machine, time);

      if (entry == NULL)
        return;
      if (dispatcher->draft->timetable != NULL && machine != GANTRY_NO_MACHINE)
        entry = choose_by_trial (dispatcher, entry, time);
      start (dispatcher, *entry, time);
      if (queue->length == 1 && (queue->backlog == NULL || queue->backlog->len == 0))
        return;
    }
  call (dispatcher, machine, time);
}

static void
play (GantryDispatcher *dispatcher, const GantryDraft *draft)
{
  const GantryProblem *problem = dispatcher->problem;

  dispatcher->draft = draft;
  dispatcher->work = (draft->timetable != NULL ? 25 : 10) * (gint64) problem->n_open;
  g_array_set_size (dispatcher->unsupplied, 0);
  for (int m = 0; m <= problem->n_machines; m++)
    {
      dispatcher->queues[m].length = 0;
      dispatcher->queues[m].call = GANTRY_NEVER;
    }
  for (int j = 0; j < problem->n_jobs; j++)
    if (gantry_draft_is_waiting (draft, j))
      expect (dispatcher, j);

  while (dispatcher->events->len > 0)
    {
      GantryHeapItem event = gantry_heap_pop (dispatcher->events);
      GantryMinutes time = (GantryMinutes) event.key;
      int m = event.number - problem->n_jobs;

      if (m >= 0 && time == dispatcher->queues[m].call)
        look_for_work (dispatcher, m < problem->n_machines ? m : GANTRY_NO_MACHINE, time);
      else if (m < 0 && gantry_draft_is_waiting (draft, event.number))
        arrive (dispatcher, event.number, time);
    }
  if (draft->totals->n_placed < problem->n_open)
    gantry_draft_place_rest (draft);
}

void
gantry_dispatcher_complete (GantryDispatcher *dispatcher, const GantryDraft *draft, GantryRule rule)
{
  dispatcher->rule = rule;
  dispatcher->policy = NULL;
  dispatcher->waits = NULL;
  play (dispatcher, draft);
}

gint64
gantry_dispatcher_follow (GantryDispatcher *dispatcher, const GantryDraft *draft,
                          const GantryPolicy *policy, GantryMinutes *waits)
{
  dispatcher->policy = policy;
  dispatcher->waits = waits;
  play (dispatcher, draft);
  return dispatcher->work;
}

GantryPlan *
gantry_dispatch (const GantryProblem *problem, GantryRule rule, GError **error)
{
  g_autoptr (GantryShop) shop = gantry_shop_new (problem);
  g_autoptr (GantryDispatcher) dispatcher = gantry_dispatcher_new (shop);
  g_autoptr (GantryDraft) draft = gantry_draft_new (shop);

  gantry_dispatcher_complete (dispatcher, draft, rule);
  return gantry_draft_to_plan (draft, error);
}
