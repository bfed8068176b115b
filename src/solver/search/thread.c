#include "solver/search/coordinator-private.h"

#include "model/error.h"
#include "solver/run-method.h"

#define WORK_BETWEEN_POLLS 30000
#define WORK_TO_CHECK_AN_OPERATION 20

const GantryScope *
gantry_thread_get_scope (const GantryThread *thread)
{
  return thread->coordinator->scope;
}

int
gantry_thread_get_index (const GantryThread *thread)
{
  return thread->index;
}

GantryRandom *
gantry_thread_get_random (GantryThread *thread)
{
  return &thread->random;
}

gboolean
gantry_thread_spend (GantryThread *thread, gint64 work)
{
  thread->work += work;
  if (G_LIKELY (thread->work < thread->next_poll) || thread->finished)
    return !thread->finished;

  while (
      !thread->finished
      && (thread->work >= thread->next_barrier || !gantry_run_spend (thread->coordinator->run, 0)))
    gantry_coordinator_synchronise (thread->coordinator);
  thread->next_poll = MIN (thread->work + WORK_BETWEEN_POLLS, thread->next_barrier);
  return !thread->finished;
}

double
gantry_thread_get_progress (const GantryThread *thread)
{
  return thread->progress;
}

const GantryPlan *
gantry_thread_get_best (const GantryThread *thread)
{
  return thread->best;
}

/* Takes @taken, or for NULL its @failure. */
static void
take_report (GantryThread *thread, GantryPlan *taken, GError *failure)
{
  const GantryScope *scope = thread->coordinator->scope;
  g_autoptr (GantryPlan) plan = taken;
  g_autoptr (GError) error = failure;

  thread->work += (gint64) WORK_TO_CHECK_AN_OPERATION * scope->problem->n_open;
  if (plan == NULL)
    {
      if (!g_error_matches (error, GANTRY_ERROR, GANTRY_ERROR_LIMIT))
        g_critical ("A search reported a broken plan: %s", error->message);
      return;
    }

  GantryScore score = gantry_score_plan (scope, plan);

  if (scope->second != GANTRY_OBJECTIVE_NONE)
    g_ptr_array_add (thread->trade_offs, gantry_plan_ref (plan));
  if (gantry_score_beats (&score, &thread->score))
    {
      gantry_plan_unref (thread->best);
      thread->best = g_steal_pointer (&plan);
      thread->score = score;
    }
}

void
gantry_thread_report (GantryThread *thread, const int *order, const int *machines,
                      const GantryMinutes *not_before)
{
  GError *error = NULL;
  GantryPlan *plan =
      gantry_plan_new (thread->coordinator->scope->problem, order, machines, not_before, &error);

  take_report (thread, plan, error);
}

void
gantry_thread_report_timetable (GantryThread *thread, const GantryTimetable *timetable)
{
  GError *error = NULL;
  GantryPlan *plan = gantry_plan_new_from_timetable (timetable, &error);

  take_report (thread, plan, error);
}

void
gantry_thread_prove (GantryThread *thread, GantryCost bound)
{
  thread->bound = MAX (thread->bound, bound);
}

void
gantry_thread_prove_conflicts (GantryThread *thread, int conflicts)
{
  thread->least_conflicts = conflicts;
}

void
gantry_thread_note (GantryThread *thread, GantryCost current)
{
  thread->current = current;
}

void
gantry_thread_send (GantryThread *thread, gconstpointer data, gsize size)
{
  g_ptr_array_add (thread->outbox, g_bytes_new (data, size));
}

GBytes *
gantry_thread_receive (GantryThread *thread)
{
  return g_queue_pop_head (&thread->inbox);
}
