/* Brings a saved plan back, and carries it over to data that has changed. */

#include "model/plan/checker.h"
#include "model/plan/outcome.h"

/* Far beyond any plan within the limits, yet safe to add to. */
#define LATEST_START (GANTRY_NEVER / 4)

typedef struct
{
  const GantrySavedPlan *saved;
  const GantryProblem *problem;
  GantryMinutes shift; /* From the saved plan's times to the problem's. */

  /* For each operation. */
  int *entries; /* Its place among the saved slots, or -1. */
  int *machines;
  GantryMinutes *starts;
  GantrySlot *former;
  gboolean whole; /* Whether each is there once, on a machine that can still run it. */
} Carrier;

static const GantrySavedSlot *
slot_at (const Carrier *carrier, int entry)
{
  return &g_array_index (carrier->saved->slots, GantrySavedSlot, entry);
}

static GantryMinutes
start_at (const Carrier *carrier, int entry)
{
  return CLAMP (slot_at (carrier, entry)->start, -LATEST_START, LATEST_START) + carrier->shift;
}

static void
match_entries (Carrier *carrier)
{
  const GantryProblem *problem = carrier->problem;
  g_autoptr (GHashTable) jobs = g_hash_table_new (g_str_hash, g_str_equal);

  for (int j = 0; j < problem->n_jobs; j++)
    g_hash_table_insert (jobs, (gpointer) problem->jobs[j].id, &problem->jobs[j]);
  for (int o = 0; o < problem->n_operations; o++)
    carrier->entries[o] = -1;

  for (int i = 0; i < (int) carrier->saved->slots->len; i++)
    {
      const GantrySavedSlot *slot = slot_at (carrier, i);
      const GantryProblemJob *job = slot->job ? g_hash_table_lookup (jobs, slot->job) : NULL;

      if (job != NULL && slot->step >= job->first_open - job->first
          && slot->step < job->end - job->first)
        carrier->entries[job->first + slot->step] = i;
    }
}

/* The saved machine where it still can be, else the quickest. */
static void
choose_machine (Carrier *carrier, int o)
{
  const GantryOperation *operation = &carrier->problem->operations[o];
  int entry = carrier->entries[o];
  const char *wish = entry >= 0 ? slot_at (carrier, entry)->machine : NULL;

  carrier->former[o].machine = carrier->machines[o] = GANTRY_NO_MACHINE;
  for (int i = operation->n_options; i-- > 0;)
    {
      int machine = operation->options[i].machine;

      if (g_strcmp0 (carrier->problem->machines[machine].id, wish) == 0)
        {
          GantryMinutes setup_start = slot_at (carrier, entry)->setup_start;

          carrier->machines[o] = machine;
          carrier->former[o] = (GantrySlot){
            .machine = machine,
            .start = start_at (carrier, entry),
            .setup_start = CLAMP (setup_start, -LATEST_START, LATEST_START) + carrier->shift,
          };
          return;
        }
      if (operation->options[i].work == operation->least_work)
        carrier->machines[o] = machine;
    }
  carrier->whole &= entry >= 0 && wish == NULL && operation->n_options == 0;
}

static int
first_entry_from (const Carrier *carrier, GantryMinutes time)
{
  int low = 0, high = (int) carrier->saved->slots->len;

  while (low < high)
    {
      int middle = low + (high - low) / 2;

      if (start_at (carrier, middle) < time)
        low = middle + 1;
      else
        high = middle;
    }
  return low;
}

static gboolean
is_new (const Carrier *carrier, const GantryProblemJob *job)
{
  for (int o = job->first_open; o < job->end; o++)
    if (carrier->entries[o] >= 0 || carrier->problem->operations[o].pin_start != GANTRY_NO_PIN)
      return FALSE;
  return TRUE;
}

/* Saved entries have the odd ranks, which leaves room between them for what is new. */
static int
rank_operation (const Carrier *carrier, int o, gboolean job_is_new)
{
  GantryMinutes pin = carrier->problem->operations[o].pin_start;
  int entry = carrier->entries[o];

  if (pin != GANTRY_NO_PIN && (entry < 0 || start_at (carrier, entry) < pin))
    return 2 * first_entry_from (carrier, pin);
  if (entry >= 0)
    return 2 * entry + 1;
  return job_is_new ? 2 * (int) carrier->saved->slots->len : 0;
}

static int
compare_ranks (gconstpointer a, gconstpointer b, gpointer ranks)
{
  return ((const int *) ranks)[*(const int *) a] - ((const int *) ranks)[*(const int *) b];
}

/* No operation ranks before one that it waits for, so the order can always be timed. A new job
 * goes last, where it disturbs nothing. */
static int *
order_operations (const Carrier *carrier)
{
  const GantryProblem *problem = carrier->problem;
  g_autofree int *ranks = g_new0 (int, problem->n_operations);
  int *order = g_new (int, problem->n_open + 1);
  int n = 0;

  for (int i = 0; i < problem->n_jobs; i++)
    {
      const GantryProblemJob *job = &problem->jobs[problem->job_order[i]];
      gboolean job_is_new = is_new (carrier, job);
      int rank = 0;

      for (int k = 0; k < job->n_after; k++)
        rank = MAX (rank, ranks[problem->jobs[job->after[k]].end - 1]);
      for (int o = job->first_open; o < job->end; o++)
        {
          int own = rank_operation (carrier, o, job_is_new);

          ranks[o] = rank = MAX (rank, own);
          order[n++] = o;
        }
    }
  g_qsort_with_data (order, n, sizeof (int), compare_ranks, ranks);
  return order;
}

/* Whether @plan has the times that were saved. */
static gboolean
is_as_saved (const Carrier *carrier, const GantryPlan *plan)
{
  for (int i = 0; i < carrier->problem->n_open; i++)
    {
      const GantrySavedSlot *slot = slot_at (carrier, carrier->entries[plan->order[i]]);

      if (plan->slots[plan->order[i]].start != slot->start
          || plan->slots[plan->order[i]].end != slot->end)
        return FALSE;
    }
  return gantry_plan_check (plan, carrier->saved->origin.idle, NULL);
}

/* The plan exactly as it was saved, or NULL. */
static GantryPlan *
replay (const Carrier *carrier)
{
  const GantryProblem *problem = carrier->problem;

  if (!carrier->whole || carrier->saved->fingerprint != problem->fingerprint
      || (int) carrier->saved->slots->len != problem->n_open)
    return NULL;

  g_autofree int *order = g_new0 (int, problem->n_open + 1);
  g_autofree GantryMinutes *starts = g_new0 (GantryMinutes, problem->n_operations + 1);

  for (int o = 0; o < problem->n_operations; o++)
    if (carrier->entries[o] >= 0)
      {
        order[carrier->entries[o]] = o;
        starts[o] = CLAMP (start_at (carrier, carrier->entries[o]), 0, problem->latest_time);
      }

  g_autoptr (GantryPlan) plan = gantry_plan_new_from_list (
      problem, &(GantryList){ order, carrier->machines, starts, carrier->former }, NULL);

  return plan != NULL && is_as_saved (carrier, plan) ? g_steal_pointer (&plan) : NULL;
}

static GantryMinutes
find_shift (const GantrySavedPlan *saved, const GantryClock *clock)
{
  if (!gantry_clock_is_dated (clock) || saved->now.kind == GANTRY_MOMENT_PLAIN)
    return 0;
  return gantry_clock_to_minutes (clock, saved->now, GANTRY_DAY_START);
}

GantryOutcome *
gantry_outcome_restore (const GantrySavedPlan *saved, const GantryProblem *problem, gboolean *stale,
                        GError **error)
{
  g_autofree int *entries = g_new (int, problem->n_operations);
  g_autofree int *machines = g_new0 (int, problem->n_operations);
  g_autofree GantryMinutes *starts = g_new0 (GantryMinutes, problem->n_operations + 1);
  g_autofree GantrySlot *former = g_new0 (GantrySlot, problem->n_operations + 1);
  Carrier carrier = { saved,   problem,  find_shift (saved, problem->clock),
                      entries, machines, starts,
                      former,  TRUE };

  GantryOrigin origin = saved->origin;

  /* Only where earliness costs was every wait worth keeping. */
  gboolean idles =
      origin.objective == GANTRY_OBJECTIVE_EARLY_TARDY && origin.idle == GANTRY_IDLE_ALLOWED;

  match_entries (&carrier);
  for (int o = 0; o < problem->n_operations; o++)
    if (problem->operations[o].state == GANTRY_STATE_OPEN)
      {
        choose_machine (&carrier, o);
        origin.holds_back |= entries[o] >= 0 && slot_at (&carrier, entries[o])->held_back;
        if (entries[o] >= 0 && problem->operations[o].pin_start == GANTRY_NO_PIN
            && (idles || slot_at (&carrier, entries[o])->held_back))
          starts[o] = CLAMP (start_at (&carrier, entries[o]), 0, problem->latest_time);
      }

  g_autoptr (GantryPlan) plan = replay (&carrier);

  if (stale != NULL)
    *stale = plan == NULL;
  if (plan == NULL)
    {
      g_autofree int *order = order_operations (&carrier);

      plan = gantry_plan_new_from_list (problem, &(GantryList){ order, machines, starts, former },
                                        error);
      origin.lower_bound = GANTRY_NO_BOUND;
      if (plan == NULL)
        return NULL;
    }

  if (origin.lower_bound > plan->costs[origin.objective])
    origin.lower_bound = GANTRY_NO_BOUND;
  origin.optimal &= origin.lower_bound == plan->costs[origin.objective];

  GantryOutcome *outcome = gantry_outcome_new (plan, origin, saved->trace);

  for (int j = 0; j < problem->n_jobs; j++)
    if (is_new (&carrier, &problem->jobs[j]) && problem->jobs[j].first_open < problem->jobs[j].end)
      {
        if (outcome->new_jobs == NULL)
          outcome->new_jobs = g_new0 (gboolean, problem->n_jobs);
        outcome->new_jobs[j] = TRUE;
      }
  return outcome;
}
