#include "study/results.h"

#include "model/random.h"

#define WATCH_INTERVAL (G_TIME_SPAN_SECOND / 8)

typedef struct
{
  GantryResults *results;
  const char *folder;
  int stopped;
  GMutex lock; /* Of all below. */
  GCond finished;
  int done;
  int pending;
  GError *error;
} Pool;

GantryResults *
gantry_results_new (const GantryStudy *study, const GantryStudyScope *scope)
{
  GantryResults *results = g_new (GantryResults, 1);
  int n_sizes = 0;

  while (scope->sizes[n_sizes] != 0)
    n_sizes++;
  results->study = study;
  results->scope = *scope;
  results->n_cases = MAX (n_sizes, 1) * scope->instances;
  results->values = g_new0 (double *, results->n_cases);
  return results;
}

void
gantry_results_free (GantryResults *results)
{
  for (int i = 0; i < results->n_cases; i++)
    g_free (results->values[i]);
  g_free (results->values);
  g_free (results);
}

static GantryCase
describe_case (const Pool *pool, int number)
{
  const GantryStudyScope *scope = &pool->results->scope;
  int size = scope->sizes[number / scope->instances];
  int index = number % scope->instances;
  GantryRandom random = gantry_random_new (scope->seed, (guint64) size << 32 | (guint64) index);

  return (GantryCase){ pool->results->study,         size,         index,
                       gantry_random_next (&random), pool->folder, &pool->stopped };
}

/* @slot is the case's place in the results. */
static void
run_case (gpointer slot, gpointer data)
{
  Pool *pool = data;
  const GantryStudy *study = pool->results->study;
  GantryCase one = describe_case (pool, (int) ((double **) slot - pool->results->values));
  g_autofree double *values = g_new0 (double, study->n_values);
  g_autoptr (GError) error = NULL;
  gboolean measured = !g_atomic_int_get (&pool->stopped) && study->measure (&one, values, &error);
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&pool->lock);

  if (measured)
    {
      *(double **) slot = g_steal_pointer (&values);
      pool->done++;
    }
  else if (g_atomic_int_compare_and_exchange (&pool->stopped, FALSE, TRUE))
    pool->error = g_steal_pointer (&error);
  if (--pool->pending == 0)
    g_cond_signal (&pool->finished);
}

/* Returns FALSE once no case is pending. */
static gboolean
wait_briefly (Pool *pool, int *done)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&pool->lock);

  if (pool->pending > 0)
    g_cond_wait_until (&pool->finished, &pool->lock, g_get_monotonic_time () + WATCH_INTERVAL);
  *done = pool->done;
  return pool->pending > 0;
}

/* Instance by instance across the sizes, so that progress is even and a study that is stopped has
 * something to show for each size. */
static GPtrArray *
list_slots (GantryResults *results, GantryShard shard)
{
  GPtrArray *slots = g_ptr_array_new ();

  for (int index = 0; index < results->scope.instances; index++)
    for (int number = index; number < results->n_cases; number += results->scope.instances)
      if (number % shard.count == shard.index && results->values[number] == NULL)
        g_ptr_array_add (slots, &results->values[number]);
  return slots;
}

gboolean
gantry_results_run (GantryResults *results, GantryShard shard, const char *folder, int threads,
                    GantryStudyWatcher watcher, gpointer data, GError **error)
{
  g_autoptr (GPtrArray) slots = list_slots (results, shard);
  Pool pool = { .results = results, .folder = folder, .pending = (int) slots->len };
  GThreadPool *workers = g_thread_pool_new (
      run_case, &pool, threads > 0 ? threads : (int) g_get_num_processors (), FALSE, NULL);
  int done = 0;

  g_mutex_init (&pool.lock);
  g_cond_init (&pool.finished);
  for (guint i = 0; i < slots->len; i++)
    g_thread_pool_push (workers, slots->pdata[i], NULL);
  do
    if (watcher != NULL && !watcher (done, (int) slots->len, data))
      g_atomic_int_set (&pool.stopped, TRUE);
  while (wait_briefly (&pool, &done));
  g_thread_pool_free (workers, FALSE, TRUE);
  g_mutex_clear (&pool.lock);
  g_cond_clear (&pool.finished);

  if (pool.error == NULL)
    return TRUE;
  g_propagate_error (error, pool.error);
  return FALSE;
}

int
gantry_results_count_missing (const GantryResults *results)
{
  int missing = 0;

  for (int i = 0; i < results->n_cases; i++)
    missing += results->values[i] == NULL;
  return missing;
}

GantryStudyTable *
gantry_results_tabulate (const GantryResults *results, const GantryStudyReport *report, int factor)
{
  const GantryFactor *by = factor != GANTRY_NO_FACTOR ? &results->study->factors[factor] : NULL;
  GantryStudyTable *table = gantry_study_table_new (report->columns, by != NULL ? by->key : NULL);
  g_autofree double **chosen = g_new (double *, results->n_cases);
  GantryResults part = { results->study, results->scope, results->n_cases, chosen };

  if (by == NULL)
    report->tabulate (results, table);
  for (int level = 0; by != NULL && by->levels[level] != NULL; level++)
    {
      for (int i = 0; i < results->n_cases; i++)
        chosen[i] =
            gantry_study_get_level (results->study, factor, i % results->scope.instances) == level
                ? results->values[i]
                : NULL;
      gantry_study_table_set_level (table, by->levels[level]);
      report->tabulate (&part, table);
    }
  return table;
}
