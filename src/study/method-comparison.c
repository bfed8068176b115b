#include "study/method-comparison.h"

#include <math.h>

struct _GantryMethodComparison
{
  GantryProblem *problem;
  GMutex lock; /* Of all below. */
  GArray *entries;
  int position;   /* Entries before it are over. */
  GantryRun *run; /* Of the entry at that position, while it runs. */
  gboolean stopped;
};

static void
clear_entry (gpointer data)
{
  GantryMethodEntry *entry = data;

  g_free (entry->failure);
  g_clear_pointer (&entry->outcome, gantry_outcome_unref);
}

static GArray *
new_entries (void)
{
  GArray *entries = g_array_new (FALSE, FALSE, sizeof (GantryMethodEntry));

  g_array_set_clear_func (entries, clear_entry);
  return entries;
}

GantryMethodComparison *
gantry_method_comparison_new (const GantryProblem *problem, const GantrySettings *settings,
                              int n_entries)
{
  GantryMethodComparison *comparison = g_atomic_rc_box_new0 (GantryMethodComparison);

  comparison->problem = gantry_problem_ref (problem);
  comparison->entries = new_entries ();
  g_mutex_init (&comparison->lock);
  for (int i = 0; i < n_entries; i++)
    {
      GantryMethodEntry entry = {
        .settings = settings[i], .value = NAN, .gap = NAN, .seconds = NAN
      };

      if (entry.settings.objective == GANTRY_OBJECTIVE_NONE)
        entry.settings.objective = gantry_problem_default_objective (problem);
      g_array_append_val (comparison->entries, entry);
    }
  return comparison;
}

GantryMethodComparison *
gantry_method_comparison_ref (GantryMethodComparison *comparison)
{
  return g_atomic_rc_box_acquire (comparison);
}

static void
clear_comparison (gpointer data)
{
  GantryMethodComparison *comparison = data;

  gantry_problem_unref (comparison->problem);
  g_array_unref (comparison->entries);
  g_mutex_clear (&comparison->lock);
}

void
gantry_method_comparison_unref (GantryMethodComparison *comparison)
{
  g_atomic_rc_box_release_full (comparison, clear_comparison);
}

/* Returns FALSE when the comparison has been stopped. */
static gboolean
begin_entry (GantryMethodComparison *comparison, GantryMethodEntry *entry, GantryRun *run)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&comparison->lock);

  if (comparison->stopped)
    return FALSE;
  comparison->run = run;
  entry->state = GANTRY_METHOD_ENTRY_RUNNING;
  return TRUE;
}

static void
read_run (GantryMethodEntry *entry, GantryRun *run)
{
  entry->outcome = gantry_run_dup_outcome (run);
  entry->seconds = gantry_run_get_seconds (run);
}

static void
end_entry (GantryMethodComparison *comparison, GantryMethodEntry *entry, const GError *error)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&comparison->lock);

  entry->state = comparison->stopped ? GANTRY_METHOD_ENTRY_STOPPED : GANTRY_METHOD_ENTRY_DONE;
  if (error != NULL)
    {
      entry->state = GANTRY_METHOD_ENTRY_FAILED;
      entry->failure = g_strdup (error->message);
    }
  else if (comparison->run != NULL)
    read_run (entry, comparison->run);
  comparison->run = NULL;
  comparison->position++;
}

void
gantry_method_comparison_execute (GantryMethodComparison *comparison, double patience)
{
  for (guint i = 0; i < comparison->entries->len; i++)
    {
      GantryMethodEntry *entry = &g_array_index (comparison->entries, GantryMethodEntry, i);
      g_autoptr (GError) error = NULL;
      g_autoptr (GantryRun) run = gantry_run_new (comparison->problem, &entry->settings, &error);

      if (run != NULL)
        {
          gantry_run_set_patience (run, patience);
          if (begin_entry (comparison, entry, run))
            gantry_run_execute (run, &error);
        }
      end_entry (comparison, entry, error);
    }
}

void
gantry_method_comparison_stop (GantryMethodComparison *comparison)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&comparison->lock);

  comparison->stopped = TRUE;
  if (comparison->run != NULL)
    gantry_run_stop (comparison->run);
}

double
gantry_method_comparison_get_progress (GantryMethodComparison *comparison)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&comparison->lock);
  double current = comparison->run != NULL ? gantry_run_get_progress (comparison->run) : 0;

  if (comparison->entries->len == 0)
    return 1;
  return (comparison->position + current) / comparison->entries->len;
}

static void
rank_entries (GArray *entries)
{
  const GantryPlan *best = NULL;

  for (guint i = 0; i < entries->len; i++)
    {
      const GantryMethodEntry *entry = &g_array_index (entries, GantryMethodEntry, i);

      if (entry->outcome != NULL
          && (best == NULL
              || gantry_plan_compare (entry->outcome->plan, best, entry->settings.objective) < 0))
        best = entry->outcome->plan;
    }

  for (guint i = 0; i < entries->len; i++)
    {
      GantryMethodEntry *entry = &g_array_index (entries, GantryMethodEntry, i);
      GantryObjective objective = entry->settings.objective;

      if (entry->outcome == NULL)
        continue;

      double least = gantry_plan_value (best, objective);

      entry->value = gantry_plan_value (entry->outcome->plan, objective);
      entry->gap = entry->value == least ? 0 : 100 * (entry->value - least) / fabs (least);
      entry->best = gantry_plan_compare (entry->outcome->plan, best, objective) == 0;
    }
}

GArray *
gantry_method_comparison_dup_entries (GantryMethodComparison *comparison)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&comparison->lock);
  GArray *entries = new_entries ();

  for (guint i = 0; i < comparison->entries->len; i++)
    {
      GantryMethodEntry entry = g_array_index (comparison->entries, GantryMethodEntry, i);

      entry.failure = g_strdup (entry.failure);
      if (entry.state == GANTRY_METHOD_ENTRY_RUNNING)
        read_run (&entry, comparison->run);
      else if (entry.outcome != NULL)
        gantry_outcome_ref (entry.outcome);
      g_array_append_val (entries, entry);
    }
  rank_entries (entries);
  return entries;
}
