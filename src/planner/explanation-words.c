#include "config.h"

#include "planner/explanation.h"

#include <glib/gi18n.h>

#include "model/wording.h"
#include "planner/due-dates.h"

static const struct
{
  const char *name;
  const char *label;
} spent_names[GANTRY_N_SPENT] = {
  [GANTRY_SPENT_WORKING] = { "working", N_ ("Being worked on") },
  [GANTRY_SPENT_SETUP] = { "setup", N_ ("Setups") },
  [GANTRY_SPENT_QUEUE] = { "queue", N_ ("Waiting for machines") },
  [GANTRY_SPENT_CLOSED] = { "closed", N_ ("Closed hours") },
  [GANTRY_SPENT_DOWN] = { "down", N_ ("Machine down") },
  [GANTRY_SPENT_OUTSIDE] = { "outside", N_ ("Outside") },
  [GANTRY_SPENT_RESTING] = { "wait", N_ ("Waits after steps") },
  [GANTRY_SPENT_RELEASE] = { "release", N_ ("Not yet released") },
  [GANTRY_SPENT_LINKED] = { "after", N_ ("Waiting for other jobs") },
  [GANTRY_SPENT_HELD] = { "held", N_ ("Held back") },
  [GANTRY_SPENT_RESOURCE] = { "resource", N_ ("Waiting for crews and tools") },
  [GANTRY_SPENT_MATERIAL] = { "material", N_ ("Waiting for material") },
  [GANTRY_SPENT_LOAD] = { "load", N_ ("Waiting for an oven load") },
  [GANTRY_SPENT_FIT] = { "fit", N_ ("Waiting for time enough") },
};

const char *
gantry_spent_get_name (GantrySpent spent)
{
  return spent_names[spent].name;
}

const char *
gantry_spent_get_label (GantrySpent spent)
{
  return _ (spent_names[spent].label);
}

/* A bare number would not say what it is the number of. */
static gboolean
is_number (const char *id)
{
  return id[strspn (id, "0123456789")] == '\0';
}

static char *
word_job (const GantryProblem *problem, int job)
{
  const char *id = problem->jobs[job].id;

  /* Translators: in the middle of a sentence. */
  return is_number (id) ? g_strdup_printf (_ ("job %s"), id) : g_strdup (id);
}

static char *
word_machine (const GantryPlan *plan, int operation)
{
  const char *id = plan->problem->machines[plan->slots[operation].machine].id;

  /* Translators: in the middle of a sentence. */
  return is_number (id) ? g_strdup_printf (_ ("machine %s"), id) : g_strdup (id);
}

char *
gantry_operation_word (const GantryProblem *problem, int operation)
{
  const GantryOperation *op = &problem->operations[operation];
  const char *job = problem->jobs[op->job].id;

  if (op->name == NULL)
    return g_strdup_printf (_ ("%s step %d"), job, op->step + 1);
  /* Translators: a job and the name of one of its steps. */
  return g_strdup_printf (C_ ("job, step", "%s (%s)"), job, op->name);
}

char *
gantry_plan_word_place (const GantryPlan *plan, int operation)
{
  const GantrySlot *slot = &plan->slots[operation];
  g_autofree char *time = gantry_time_word (plan->problem->clock, slot->start);

  if (slot->machine == GANTRY_NO_MACHINE)
    return g_strdup_printf (plan->modes[operation] != NULL && plan->modes[operation]->n_demands > 0
                                ? _ ("By hand, %s")
                                : _ ("Outside, %s"),
                            time);
  return g_strdup_printf (C_ ("machine, time", "%s, %s"), plan->problem->machines[slot->machine].id,
                          time);
}

char *
gantry_plan_word_verdict (const GantryPlan *plan, int job)
{
  const GantryProblem *problem = plan->problem;
  const char *bare = problem->jobs[job].id;
  g_autofree char *id = is_number (bare) ? g_strdup_printf (_ ("Job %s"), bare) : g_strdup (bare);
  GantryMinutes lateness = gantry_plan_lateness (plan, job);

  if (problem->jobs[job].due == GANTRY_NO_DUE)
    return g_strdup_printf (_ ("%s has no due date"), id);
  if (lateness <= 0)
    return g_strdup_printf (_ ("%s is on time"), id);

  g_autofree char *span = gantry_span_word (problem->clock, lateness);

  return g_strdup_printf (plan->completions[job] <= 0 ? _ ("%s was %s late") : _ ("%s is %s late"),
                          id, span);
}

/* A job due at midnight is due on the day that ends then. */
static char *
word_due (const GantryClock *clock, GantryMinutes due)
{
  if (gantry_clock_is_dated (clock) && gantry_clock_day_start (clock, due, 0) == due)
    return gantry_moment_word (gantry_due_covering (clock, due), clock);
  return gantry_time_word (clock, due);
}

char *
gantry_explanation_word_dates (const GantryExplanation *explanation)
{
  const GantryProblem *problem = explanation->plan->problem;
  GantryMinutes due = problem->jobs[explanation->job].due;
  g_autofree char *finish = gantry_time_word (problem->clock, explanation->completion);

  if (due == GANTRY_NO_DUE)
    return g_strdup_printf (_ ("Finish: %s."), finish);

  g_autofree char *date = word_due (problem->clock, due);

  return g_strdup_printf (_ ("Finish: %s. Due: %s."), finish, date);
}

char *
gantry_queue_word (const GantryQueue *queue, const GantryPlan *plan)
{
  const GantryProblem *problem = plan->problem;
  g_autofree char *machine = word_machine (plan, queue->operation);
  g_autofree char *job = word_job (problem, problem->operations[queue->behind].job);
  g_autofree char *span = gantry_span_word (problem->clock, queue->minutes);
  int n_others = queue->n_ahead - 1;

  if (n_others == 0 && problem->operations[queue->behind].pin_start != GANTRY_NO_PIN)
    {
      g_autofree char *pin =
          gantry_time_word (problem->clock, problem->operations[queue->behind].pin_start);

      return g_strdup_printf (_ ("It waits %s for %s, behind %s, which is pinned to %s."), span,
                              machine, job, pin);
    }
  if (n_others == 0)
    return g_strdup_printf (_ ("It waits %s for %s, behind %s."), span, machine, job);
  return g_strdup_printf (ngettext ("It waits %s for %s, behind %s and %d other.",
                                    "It waits %s for %s, behind %s and %d others.", n_others),
                          span, machine, job, n_others);
}

char *
gantry_queue_word_briefly (const GantryQueue *queue, const GantryPlan *plan)
{
  g_autofree char *span = gantry_span_word (plan->problem->clock, queue->minutes);
  g_autofree char *machine = word_machine (plan, queue->operation);
  g_autofree char *job = word_job (plan->problem, plan->problem->operations[queue->behind].job);

  /* Translators: a length of time, a machine and the job that is ahead there. */
  return g_strdup_printf (_ ("%s at %s, behind %s"), span, machine, job);
}

/* Nights and weekends only stretch the other delays, so they are the cause only when alone. No plan
 * changes the time before a release, so that counts only where no plan would help. Nor does a queue
 * then. */
static GantrySpent
find_main_delay (const GantryExplanation *explanation)
{
  static const GantrySpent delays[] = {
    GANTRY_SPENT_DOWN, GANTRY_SPENT_LINKED,   GANTRY_SPENT_HELD, GANTRY_SPENT_MATERIAL,
    GANTRY_SPENT_FIT,  GANTRY_SPENT_RESOURCE, GANTRY_SPENT_LOAD, GANTRY_SPENT_SETUP,
  };
  GantrySpent longest = explanation->hopeless ? GANTRY_SPENT_RELEASE : GANTRY_SPENT_QUEUE;

  for (gsize i = 0;
       i < G_N_ELEMENTS (delays) && !(explanation->hopeless && delays[i] == GANTRY_SPENT_RESOURCE);
       i++)
    if (explanation->spent[delays[i]] > explanation->spent[longest])
      longest = delays[i];
  if (explanation->spent[longest] > 0)
    return longest;
  return explanation->spent[GANTRY_SPENT_CLOSED] > 0 && !explanation->hopeless
             ? GANTRY_SPENT_CLOSED
             : GANTRY_SPENT_WORKING;
}

static const char *
find_last_link (const GantryExplanation *explanation)
{
  const GantryPlan *plan = explanation->plan;
  const GantryProblemJob *job = &plan->problem->jobs[explanation->job];
  int last = job->after[0];

  for (int i = 1; i < job->n_after; i++)
    if (plan->completions[job->after[i]] > plan->completions[last])
      last = job->after[i];
  return plan->problem->jobs[last].id;
}

static char *
word_shortage (const GantryPlan *plan, GantryCause cause, const char *span)
{
  const GantryProblem *problem = plan->problem;
  g_autofree char *time = gantry_time_word (problem->clock, cause.time);
  g_autofree char *job =
      cause.operation >= 0 ? word_job (problem, problem->operations[cause.operation].job) : NULL;

  if (cause.kind == GANTRY_CAUSE_RESOURCE)
    return job != NULL ? g_strdup_printf (_ ("It waits %s for %s, in use for %s."), span,
                                          problem->resources[cause.index].id, job)
                       : g_strdup_printf (_ ("It waits %s for %s, away until %s."), span,
                                          problem->resources[cause.index].id, time);
  if (cause.kind == GANTRY_CAUSE_LOAD)
    return g_strdup_printf (_ ("It waits %s for %s, to share a load with %s."), span,
                            problem->machines[cause.index].id, job);

  const GantryProblemMaterial *material = &problem->materials[cause.index];

  if (job != NULL)
    return g_strdup_printf (_ ("It waits %s for %s, which %s makes by %s."), span, material->id,
                            job, time);
  return g_strdup_printf (
      cause.time == material->lead
          ? _ ("It waits %s for %s, which must be bought and cannot come before %s.")
          : _ ("It waits %s for %s, which is delivered at %s."),
      span, material->id, time);
}

static char *
word_hold (const GantryPlan *plan, int operation, const char *span)
{
  const GantryOperation *op = &plan->problem->operations[operation];
  g_autofree char *name = gantry_operation_word (plan->problem, operation);
  g_autofree char *pin = gantry_time_word (plan->problem->clock, op->pin_start);

  if (op->pin_start != GANTRY_NO_PIN)
    return g_strdup_printf (_ ("%s is pinned to %s."), name, pin);
  return g_strdup_printf (_ ("The plan holds it back %s."), span);
}

/* NULL when nothing holds it up. */
static char *
word_main_delay (const GantryExplanation *explanation)
{
  const GantryPlan *plan = explanation->plan;
  const GantryProblem *problem = plan->problem;
  GantrySpent delay = find_main_delay (explanation);
  int operation = explanation->worst[delay];
  g_autofree char *span = gantry_span_word (problem->clock, explanation->spent[delay]);
  g_autofree char *release =
      gantry_time_word (problem->clock, problem->jobs[explanation->job].release);

  switch (delay)
    {
    case GANTRY_SPENT_QUEUE:
      return gantry_queue_word (&g_array_index (explanation->queues, GantryQueue, 0), plan);
    case GANTRY_SPENT_DOWN:
      return g_strdup_printf (_ ("It loses %s while %s is down."), span,
                              problem->machines[plan->slots[operation].machine].id);
    case GANTRY_SPENT_LINKED:
      return g_strdup_printf (_ ("It waits %s for %s to be complete."), span,
                              find_last_link (explanation));
    case GANTRY_SPENT_RELEASE:
      return g_strdup_printf (_ ("It is not released until %s."), release);
    case GANTRY_SPENT_HELD:
      return word_hold (plan, operation, span);
    case GANTRY_SPENT_RESOURCE:
    case GANTRY_SPENT_MATERIAL:
    case GANTRY_SPENT_LOAD:
      return word_shortage (plan, explanation->causes[delay], span);
    case GANTRY_SPENT_FIT:
      return g_strdup_printf (
          explanation->causes[delay].kind == GANTRY_CAUSE_UNBROKEN
              ? _ ("It waits %s for working time long enough to run unbroken.")
              : _ ("It waits %s, so that the next step can follow within the longest wait."),
          span);
    case GANTRY_SPENT_SETUP:
      return g_strdup_printf (_ ("It waits %s for setups."), span);
    case GANTRY_SPENT_CLOSED:
      return g_strdup_printf (_ ("It stands still only for %s of closed hours."), span);
    default:
      return NULL;
    }
}

/* The pin of the job to a machine, or NULL when it has none. */
static char *
word_machine_pin (const GantryExplanation *explanation)
{
  const GantryProblem *problem = explanation->plan->problem;

  for (int o = problem->jobs[explanation->job].first_open; o < problem->jobs[explanation->job].end;
       o++)
    if (problem->operations[o].pinned && problem->operations[o].n_options > 0)
      {
        g_autofree char *name = gantry_operation_word (problem, o);
        g_autofree char *machine = word_machine (explanation->plan, o);
        g_autofree char *work =
            gantry_span_word (problem->clock, problem->operations[o].least_work);

        return g_strdup_printf (_ ("%s is pinned to %s, where it takes %s."), name, machine, work);
      }
  return NULL;
}

char *
gantry_explanation_word_cause (const GantryExplanation *explanation)
{
  const GantryProblem *problem = explanation->plan->problem;

  if (explanation->chain->len == 0)
    return g_strdup (_ ("All its steps are done."));
  if (explanation->hopeless && problem->jobs[explanation->job].due < 0)
    return g_strdup (_ ("No sequence could meet the date, which is already past."));

  g_autofree char *delay = word_main_delay (explanation);
  g_autofree char *earliest = gantry_time_word (problem->clock, explanation->earliest);

  if (delay == NULL && explanation->lateness > 0)
    delay = word_machine_pin (explanation);
  if (!explanation->hopeless)
    return delay != NULL ? g_steal_pointer (&delay) : g_strdup (_ ("Nothing holds it up."));
  if (delay != NULL)
    return g_strdup_printf (_ ("%s So no sequence could finish it before %s."), delay, earliest);
  return g_strdup_printf (_ ("No sequence could meet the date: even with the shop to itself, "
                             "it cannot finish before %s."),
                          earliest);
}
