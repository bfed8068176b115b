/* Follows a job minute by minute from now to its completion, and books each minute once. */

#include "planner/explanation.h"

#include "model/plan/alone.h"
#include "model/plan/usage.h"

typedef struct
{
  GantryExplanation *explanation;
  const GantryPlan *plan;
  GantryTimetable *timetable;
  GArray *uses;       /* Once they are needed. */
  GantryMinutes time; /* All before this is booked. */
  GantryMinutes longest[GANTRY_N_SPENT];

  /* The operation in hand. */
  int operation;
  GantryCause cause;
} Account;

static void
book (Account *account, GantrySpent spent, GantryMinutes minutes)
{
  account->explanation->spent[spent] += minutes;
  if (minutes <= account->longest[spent])
    return;
  account->longest[spent] = minutes;
  account->explanation->worst[spent] = account->operation;
  account->explanation->causes[spent] = account->cause;
}

/* The kernel's answer, with the operation that has a busy crew or tool. */
static GantryCause
find_cause (Account *account, int operation)
{
  if (account->plan->problem->operations[operation].state != GANTRY_STATE_OPEN)
    return (GantryCause){ GANTRY_CAUSE_NOW, -1, -1, 0 };

  GantryCause cause = gantry_timetable_explain (account->timetable, operation);
  const GantrySlot *slot = &account->plan->slots[operation];

  if (cause.kind == GANTRY_CAUSE_RESOURCE && account->uses == NULL)
    account->uses = gantry_plan_list_uses (account->plan, -1);
  if (cause.kind == GANTRY_CAUSE_RESOURCE)
    cause.operation =
        gantry_uses_find_user (account->uses, cause.index, MIN (cause.time, slot->setup_start));
  if (cause.kind == GANTRY_CAUSE_RESOURCE && cause.operation < 0)
    cause.operation = gantry_uses_find_user (account->uses, cause.index, cause.time);
  if (cause.kind == GANTRY_CAUSE_MACHINE || cause.kind == GANTRY_CAUSE_SETUP)
    cause.operation = gantry_plan_previous (account->plan, account->plan->loads[operation]);
  return cause;
}

static void
book_until (Account *account, GantrySpent spent, GantryMinutes time)
{
  time = MIN (time, account->explanation->completion);
  if (time <= account->time)
    return;
  book (account, spent, time - account->time);
  account->time = time;
}

static GantryMinutes
downtime_between (const GantryProblemMachine *machine, GantryMinutes from, GantryMinutes to)
{
  GantryMinutes minutes = 0;

  for (guint i = 0; i < machine->down->len; i++)
    {
      const GantrySpan *span = &g_array_index (machine->down, GantrySpan, i);

      minutes += MAX (MIN (span->end, to) - MAX (span->start, from), 0);
    }
  return minutes;
}

/* Books the closed minutes up to @time, and returns the open ones for the caller to book. */
static GantryMinutes
book_closed_until (Account *account, GantryMinutes time)
{
  const GantryTimeline *timeline = account->plan->modes[account->operation]->run_time;
  int m = account->plan->slots[account->operation].machine;
  GantryMinutes open =
      gantry_timeline_worked (timeline, time) - gantry_timeline_worked (timeline, account->time);
  GantryMinutes closed = time - account->time - open;
  GantryMinutes down =
      m != GANTRY_NO_MACHINE
          ? downtime_between (&account->plan->problem->machines[m], account->time, time)
          : 0;

  book (account, GANTRY_SPENT_DOWN, MIN (down, closed));
  book (account, GANTRY_SPENT_CLOSED, closed - MIN (down, closed));
  account->time = time;
  return open;
}

/* An operation ahead answers for the machine's time from the end of the one before it: its work,
 * its setup, and any wait for its job. */
static GantryQueue
find_queue (const GantryPlan *plan, int operation, GantryMinutes ready)
{
  const GantryTimeline *timeline = plan->modes[operation]->run_time;
  GantryQueue queue = { .operation = operation, .behind = -1 };
  GantryMinutes longest = 0;
  int ahead = gantry_plan_previous (plan, plan->loads[operation]);

  while (ahead >= 0 && plan->slots[ahead].end > ready)
    {
      int next = gantry_plan_previous (plan, plan->loads[ahead]);
      GantryMinutes from = next >= 0 ? MAX (plan->slots[next].end, ready) : ready;
      GantryMinutes minutes = gantry_timeline_worked (timeline, plan->slots[ahead].end)
                              - gantry_timeline_worked (timeline, from);

      queue.minutes += minutes;
      queue.n_ahead += minutes > 0;
      if (minutes > longest)
        {
          longest = minutes;
          queue.behind = ahead;
        }
      ahead = next;
    }
  return queue;
}

/* How the time counts in which the machine stands ready, and the job too. */
static GantrySpent
classify_idle_time (GantryCauseKind kind)
{
  switch (kind)
    {
    case GANTRY_CAUSE_RESOURCE:
      return GANTRY_SPENT_RESOURCE;
    case GANTRY_CAUSE_LOAD:
      return GANTRY_SPENT_LOAD;
    case GANTRY_CAUSE_UNBROKEN:
    case GANTRY_CAUSE_MAX_WAIT:
      return GANTRY_SPENT_FIT;
    case GANTRY_CAUSE_SETUP:
      return GANTRY_SPENT_SETUP;
    default:
      return GANTRY_SPENT_HELD;
    }
}

static void
book_wait (Account *account)
{
  const GantryPlan *plan = account->plan;
  GantryQueue queue = find_queue (plan, account->operation, account->time);
  GantryMinutes open = book_closed_until (account, plan->slots[account->operation].start);
  GantryMinutes setup =
      MIN (plan->slots[plan->loads[account->operation]].setup, open - queue.minutes);

  book (account, GANTRY_SPENT_SETUP, setup);
  book (account, GANTRY_SPENT_QUEUE, queue.minutes);
  book (account, classify_idle_time (account->cause.kind), open - setup - queue.minutes);
  if (queue.minutes > 0)
    g_array_append_val (account->explanation->queues, queue);
}

static void
book_operation (Account *account)
{
  const GantryPlan *plan = account->plan;
  const GantrySlot *slot = &plan->slots[account->operation];
  const GantryMode *mode = plan->modes[account->operation];

  if (mode == NULL)
    return;
  if (account->cause.kind == GANTRY_CAUSE_MATERIAL)
    book_until (account, GANTRY_SPENT_MATERIAL, account->cause.time);
  if (slot->start > account->time)
    book_wait (account);
  if (slot->end > account->time)
    book (account,
          slot->machine == GANTRY_NO_MACHINE && mode->n_demands == 0 ? GANTRY_SPENT_OUTSIDE
                                                                     : GANTRY_SPENT_WORKING,
          book_closed_until (account, slot->end));
}

static void
book_job (Account *account)
{
  const GantryPlan *plan = account->plan;
  const GantryProblemJob *job = &plan->problem->jobs[account->explanation->job];

  for (int o = job->first; o < job->end; o++)
    {
      account->operation = o;
      account->cause = find_cause (account, o);
      if (o == job->first_open)
        {
          book_until (account, GANTRY_SPENT_RELEASE, job->release);
          book_until (account, job->n_after > 0 ? GANTRY_SPENT_LINKED : GANTRY_SPENT_RESTING,
                      gantry_plan_ready (plan, o));
        }
      book_operation (account);
      book_until (account, GANTRY_SPENT_RESTING,
                  plan->slots[o].end + plan->problem->operations[o].wait);
    }
}

/* A longest wait leads forwards, and may so lead back to where it came from. */
static void
trace_chain (Account *account)
{
  GantryExplanation *explanation = account->explanation;
  const GantryProblem *problem = account->plan->problem;
  g_autoptr (GHashTable) seen = g_hash_table_new (NULL, NULL);
  int link = problem->jobs[explanation->job].end - 1;

  while (link >= 0 && problem->operations[link].state != GANTRY_STATE_DONE
         && g_hash_table_add (seen, &problem->operations[link]))
    {
      g_array_prepend_val (explanation->chain, link);
      explanation->root = find_cause (account, link);
      link = account->plan->slots[link].start != problem->operations[link].pin_start
                 ? explanation->root.operation
                 : -1;
    }
}

static int
compare_queues (gconstpointer a, gconstpointer b)
{
  GantryMinutes lead = ((const GantryQueue *) b)->minutes - ((const GantryQueue *) a)->minutes;

  return (lead > 0) - (lead < 0);
}

static GantryExplanation *
explain (const GantryPlan *plan, GantryTimetable *timetable, int job)
{
  GantryExplanation *explanation = g_new0 (GantryExplanation, 1);

  explanation->plan = gantry_plan_ref (plan);
  explanation->job = job;
  explanation->completion = plan->completions[job];
  explanation->lateness = gantry_plan_lateness (plan, job);
  explanation->earliest = gantry_problem_earliest_completion (plan->problem, job);
  explanation->hopeless = explanation->earliest > plan->problem->jobs[job].due;
  explanation->queues = g_array_new (FALSE, FALSE, sizeof (GantryQueue));
  explanation->chain = g_array_new (FALSE, FALSE, sizeof (int));

  Account account = { explanation, plan, timetable };

  for (GantrySpent spent = 0; spent < GANTRY_N_SPENT; spent++)
    explanation->worst[spent] = -1;
  book_job (&account);
  g_array_sort (explanation->queues, compare_queues);
  trace_chain (&account);
  g_clear_pointer (&account.uses, g_array_unref);
  return explanation;
}

GantryExplanation *
gantry_explanation_new (const GantryPlan *plan, int job)
{
  g_autoptr (GantryTimetable) timetable = gantry_timetable_new_from_plan (plan);

  return explain (plan, timetable, job);
}

GPtrArray *
gantry_plan_explain_jobs (const GantryPlan *plan, const GArray *jobs)
{
  g_autoptr (GantryTimetable) timetable = gantry_timetable_new_from_plan (plan);
  GPtrArray *explanations =
      g_ptr_array_new_full (jobs->len, (GDestroyNotify) gantry_explanation_free);

  for (guint i = 0; i < jobs->len; i++)
    g_ptr_array_add (explanations, explain (plan, timetable, g_array_index (jobs, int, i)));
  return explanations;
}

void
gantry_explanation_free (GantryExplanation *explanation)
{
  gantry_plan_unref (explanation->plan);
  g_array_unref (explanation->queues);
  g_array_unref (explanation->chain);
  g_free (explanation);
}
