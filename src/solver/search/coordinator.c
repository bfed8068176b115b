#include "solver/search/coordinator-private.h"

#include "solver/run-method.h"

/* Barriers are some 50 ms apart, and closer in a short stage so that its progress is smooth. */
#define LONGEST_ROUND 1000000
#define SHORTEST_ROUND 2000
#define ROUNDS_IN_A_STAGE 50

static GantryThread *
thread_new (GantryCoordinator *coordinator, int index)
{
  GantryThread *thread = g_new0 (GantryThread, 1);

  thread->coordinator = coordinator;
  thread->index = index;
  thread->random = gantry_random_new (gantry_run_get_settings (coordinator->run)->seed, index);
  thread->bound = GANTRY_NO_BOUND;
  thread->trade_offs = g_ptr_array_new_with_free_func ((GDestroyNotify) gantry_plan_unref);
  thread->outbox = g_ptr_array_new_with_free_func ((GDestroyNotify) g_bytes_unref);
  return thread;
}

static void
thread_free (GantryThread *thread)
{
  g_clear_pointer (&thread->best, gantry_plan_unref);
  g_ptr_array_unref (thread->trade_offs);
  g_ptr_array_unref (thread->outbox);
  g_free (thread);
}

GantryCoordinator *
gantry_coordinator_new (GantryRun *run, const GantryScope *scope, const GantryPlan *first,
                        GantryCost target)
{
  GantryCoordinator *coordinator = g_new0 (GantryCoordinator, 1);

  coordinator->run = run;
  coordinator->scope = scope;
  coordinator->n_threads = gantry_run_get_settings (run)->threads;
  coordinator->threads = g_new (GantryThread *, coordinator->n_threads);
  for (int i = 0; i < coordinator->n_threads; i++)
    coordinator->threads[i] = thread_new (coordinator, i);
  coordinator->best = gantry_plan_ref (first);
  coordinator->score = gantry_score_plan (scope, first);
  coordinator->bound = GANTRY_NO_BOUND;
  coordinator->target = target;
  coordinator->to_beat.conflicts = G_MAXINT;
  g_mutex_init (&coordinator->mutex);
  g_cond_init (&coordinator->released);

  gantry_run_take_ties (run);
  gantry_run_offer (run, first);
  return coordinator;
}

void
gantry_coordinator_free (GantryCoordinator *coordinator)
{
  for (int i = 0; i < coordinator->n_threads; i++)
    thread_free (coordinator->threads[i]);
  g_free (coordinator->threads);
  gantry_plan_unref (coordinator->best);
  g_mutex_clear (&coordinator->mutex);
  g_cond_clear (&coordinator->released);
  g_free (coordinator);
}

static void
take_if_better (GantryCoordinator *coordinator, const GantryPlan *plan, GantryScore score)
{
  if (!gantry_score_beats (&score, &coordinator->score))
    return;

  gantry_plan_unref (coordinator->best);
  coordinator->best = gantry_plan_ref (plan);
  coordinator->score = score;
  if (coordinator->scope->good_enough != GANTRY_NO_BOUND)
    gantry_run_replace (coordinator->run, plan);
  else if (score.conflicts < coordinator->to_beat.conflicts
           || score.cost < coordinator->to_beat.cost)
    gantry_run_offer (coordinator->run, plan);
}

void
gantry_coordinator_withhold (GantryCoordinator *coordinator, GantryCost cost)
{
  coordinator->to_beat = (GantryScore){ .conflicts = coordinator->score.conflicts, .cost = cost };
}

void
gantry_coordinator_replace (GantryCoordinator *coordinator, const GantryPlan *plan)
{
  GantryPlan *old = coordinator->best;

  coordinator->best = gantry_plan_ref (plan);
  coordinator->score = gantry_score_plan (coordinator->scope, plan);
  gantry_plan_unref (old);
  gantry_run_replace (coordinator->run, coordinator->best);
}

const GantryPlan *
gantry_coordinator_get_best (const GantryCoordinator *coordinator)
{
  return coordinator->best;
}

void
gantry_coordinator_bound (GantryCoordinator *coordinator, GantryCost cost, int conflicts)
{
  coordinator->least_conflicts = MAX (coordinator->least_conflicts, conflicts);
  if (cost <= coordinator->bound)
    return;

  coordinator->bound = cost;
  /* What holds around frozen operations need not hold for the problem. */
  if (coordinator->scope->n_frozen == 0 && coordinator->scope->second == GANTRY_OBJECTIVE_NONE)
    gantry_run_raise_bound (coordinator->run, cost);
}

GantryScore
gantry_coordinator_get_score (const GantryCoordinator *coordinator)
{
  return coordinator->score;
}

int
gantry_coordinator_get_size (const GantryCoordinator *coordinator)
{
  return coordinator->n_threads;
}

gint64
gantry_coordinator_get_work (const GantryCoordinator *coordinator)
{
  return coordinator->work / coordinator->n_threads;
}

gboolean
gantry_coordinator_is_satisfied (const GantryCoordinator *coordinator)
{
  return coordinator->scope->second == GANTRY_OBJECTIVE_NONE
         && coordinator->score.conflicts <= coordinator->least_conflicts
         && coordinator->score.cost <= MAX (coordinator->bound, coordinator->target);
}

gboolean
gantry_coordinator_is_stopped (const GantryCoordinator *coordinator)
{
  return coordinator->stopped;
}

static void
deliver_messages (GantryCoordinator *coordinator, GantryThread *sender)
{
  for (guint i = 0; i < sender->outbox->len; i++)
    for (int w = 0; w < coordinator->n_threads; w++)
      if (coordinator->threads[w] != sender)
        {
          gsize size;
          gconstpointer data = g_bytes_get_data (sender->outbox->pdata[i], &size);

          g_queue_push_tail (&coordinator->threads[w]->inbox, g_bytes_new (data, size));
        }
  g_ptr_array_set_size (sender->outbox, 0);
}

/* Reads the threads in a fixed order, so that ties fall the same way in every run. */
static void
collect_results (GantryCoordinator *coordinator)
{
  gint64 work = 0;

  for (int w = 0; w < coordinator->n_threads; w++)
    {
      GantryThread *thread = coordinator->threads[w];

      for (guint i = 0; i < thread->trade_offs->len; i++)
        gantry_run_offer (coordinator->run, thread->trade_offs->pdata[i]);
      g_ptr_array_set_size (thread->trade_offs, 0);

      take_if_better (coordinator, thread->best, thread->score);
      gantry_coordinator_bound (coordinator, thread->bound, thread->least_conflicts);
      deliver_messages (coordinator, thread);
      work += thread->work - thread->counted;
      thread->counted = thread->work;
    }

  if (coordinator->threads[0]->current != GANTRY_NO_BOUND)
    gantry_run_note (coordinator->run, coordinator->threads[0]->current, coordinator->stage.phase);
  coordinator->work += work;
  coordinator->stopped = !gantry_run_spend (coordinator->run, work);
}

static double
stage_progress (const GantryCoordinator *coordinator)
{
  const GantryStage *stage = &coordinator->stage;
  double progress =
      stage->work > 0 ? (double) (coordinator->n_barriers * coordinator->round) / stage->work : 0;

  if (stage->until > 0)
    {
      double length = MAX (stage->until - coordinator->stage_start, 1e-6);

      progress =
          MAX (progress,
               (gantry_run_get_seconds (coordinator->run) - coordinator->stage_start) / length);
    }
  return MIN (progress, 1);
}

static gboolean
stage_is_futile (const GantryCoordinator *coordinator)
{
  return coordinator->stopped
         || (!coordinator->stage.among_ties && gantry_coordinator_is_satisfied (coordinator));
}

static void
distribute_best (GantryCoordinator *coordinator, double progress)
{
  for (int w = 0; w < coordinator->n_threads; w++)
    {
      GantryThread *thread = coordinator->threads[w];

      g_clear_pointer (&thread->best, gantry_plan_unref);
      thread->best = gantry_plan_ref (coordinator->best);
      thread->score = coordinator->score;
      thread->progress = progress;
      thread->finished = progress >= 1 || stage_is_futile (coordinator);
      thread->next_barrier = (coordinator->n_barriers + 1) * coordinator->round;
    }
}

/* Called with the mutex held, whenever a thread arrives or leaves. */
static void
release_if_all_wait (GantryCoordinator *coordinator)
{
  if (coordinator->n_waiting < coordinator->n_searching)
    return;

  coordinator->n_barriers++;
  collect_results (coordinator);
  distribute_best (coordinator, stage_progress (coordinator));
  coordinator->n_waiting = 0;
  g_cond_broadcast (&coordinator->released);
}

void
gantry_coordinator_synchronise (GantryCoordinator *coordinator)
{
  g_mutex_lock (&coordinator->mutex);

  gint64 n_barriers = coordinator->n_barriers;

  coordinator->n_waiting++;
  release_if_all_wait (coordinator);
  while (coordinator->n_barriers == n_barriers)
    g_cond_wait (&coordinator->released, &coordinator->mutex);
  g_mutex_unlock (&coordinator->mutex);
}

static gpointer
run_thread (gpointer data)
{
  GantryThread *thread = data;
  GantryCoordinator *coordinator = thread->coordinator;

  coordinator->stage.search (thread);

  g_mutex_lock (&coordinator->mutex);
  coordinator->n_searching--;
  release_if_all_wait (coordinator);
  g_mutex_unlock (&coordinator->mutex);
  return NULL;
}

static void
begin_stage (GantryCoordinator *coordinator)
{
  gint64 work = coordinator->stage.work;

  coordinator->stage_start = gantry_run_get_seconds (coordinator->run);
  coordinator->round =
      work > 0 ? CLAMP (work / ROUNDS_IN_A_STAGE, SHORTEST_ROUND, LONGEST_ROUND) : LONGEST_ROUND;
  coordinator->n_barriers = 0;
  coordinator->n_searching = coordinator->n_threads;
  for (int w = 0; w < coordinator->n_threads; w++)
    {
      GantryThread *thread = coordinator->threads[w];

      thread->work = thread->counted = thread->next_poll = 0;
      thread->current = GANTRY_NO_BOUND;
    }
  distribute_best (coordinator, 0);
}

void
gantry_coordinator_run (GantryCoordinator *coordinator, GantryStage stage)
{
  coordinator->stage = stage;
  coordinator->stopped = !gantry_run_spend (coordinator->run, 0);
  if (stage_is_futile (coordinator)
      || (stage.until > 0 && gantry_run_get_seconds (coordinator->run) >= stage.until))
    return;

  g_autofree GThread **handles = g_new (GThread *, coordinator->n_threads);

  begin_stage (coordinator);
  for (int w = 1; w < coordinator->n_threads; w++)
    handles[w] = g_thread_new ("gantry-search", run_thread, coordinator->threads[w]);
  run_thread (coordinator->threads[0]);
  for (int w = 1; w < coordinator->n_threads; w++)
    g_thread_join (handles[w]);

  for (int w = 0; w < coordinator->n_threads; w++)
    g_queue_clear_full (&coordinator->threads[w]->inbox, (GDestroyNotify) g_bytes_unref);
}

GantryScore
gantry_coordinator_run_from (GantryCoordinator *coordinator, GantryStage stage,
                             const GantryPlan *start)
{
  g_autoptr (GantryPlan) best = coordinator->best;
  GantryScore score = coordinator->score;

  coordinator->best = gantry_plan_ref (start);
  coordinator->score = gantry_score_plan (coordinator->scope, start);
  gantry_coordinator_run (coordinator, stage);

  GantryScore reached = coordinator->score;

  take_if_better (coordinator, best, score);
  return reached;
}
