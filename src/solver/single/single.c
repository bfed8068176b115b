#include "config.h"

#include "solver/single/single.h"

#include <glib/gi18n.h>

#include "model/error.h"
#include "model/limits.h"
#include "model/plan/timing.h"
#include "solver/run-method.h"

static gboolean
is_open (const GantryProblemJob *job)
{
  return job->first_open < job->end;
}

/* The machine of the first operation that is still to be planned, or NULL. */
static const GantryProblemMachine *
find_machine (const GantryProblem *problem)
{
  for (int i = 0; i < problem->n_operations; i++)
    {
      const GantryOperation *operation = &problem->operations[i];

      if (operation->state == GANTRY_STATE_OPEN && operation->n_options > 0)
        return &problem->machines[operation->options[0].machine];
    }
  return NULL;
}

/* Numbers the families of the open operations from 0 and lists them. @numbers, which may be NULL,
 * receives the number of each such operation. */
static GArray *
list_families (const GantryProblem *problem, int *numbers)
{
  g_autofree int *number_plus_one = g_new0 (int, problem->n_families);
  GArray *families = g_array_new (FALSE, FALSE, sizeof (int));

  for (int i = 0; i < problem->n_operations; i++)
    {
      int family = problem->operations[i].family;

      if (problem->operations[i].state != GANTRY_STATE_OPEN)
        continue;
      if (number_plus_one[family] == 0)
        number_plus_one[family] = (int) g_array_append_val (families, family)->len;
      if (numbers != NULL)
        *numbers++ = number_plus_one[family] - 1;
    }
  return families;
}

static gboolean
job_fits (const GantryProblem *problem, const GantryProblemJob *job,
          const GantryProblemMachine *machine, GError **error)
{
  const GantryOperation *operation = &problem->operations[job->first_open];
  const char *reason = NULL;

  if (job->end - job->first_open > 1)
    reason = _ ("This method plans one machine, but job “%s” has several steps to go.");
  else if (operation->n_options == 0)
    reason = _ ("This method plans one machine, but job “%s” is done outside.");
  else if (operation->n_options > 1 || &problem->machines[operation->options[0].machine] != machine)
    reason = _ ("This method plans one machine, but job “%s” can run on a second.");
  else if (job->ready > machine->free && job->first_open > job->first)
    reason = _ ("This method needs every job at hand from the start, but job “%s” is still in an "
                "earlier step.");
  else if (job->ready > machine->free)
    reason = _ ("This method needs every job at hand from the start, but job “%s” arrives later.");
  else if (operation->pin_start != GANTRY_NO_PIN)
    reason = _ ("This method cannot hold a start time, but job “%s” is pinned to one.");

  return reason == NULL || gantry_fail (error, GANTRY_ERROR_UNSUITED, reason, job->id);
}

static gboolean
machine_fits (const GantryProblem *problem, const GantryProblemMachine *machine, GError **error)
{
  if (!machine->timeline->always)
    return gantry_fail (error, GANTRY_ERROR_UNSUITED,
                        _ ("This method needs a machine that never stops, but “%s” has shifts or "
                           "downtime."),
                        machine->id);
  if (machine->setups == NULL)
    return TRUE;

  g_autoptr (GArray) families = list_families (problem, NULL);

  if (families->len > GANTRY_MAX_TABLE_FAMILIES)
    return gantry_fail (error, GANTRY_ERROR_UNSUITED,
                        _ ("There are too many families for this method: its limit is %d."),
                        GANTRY_MAX_TABLE_FAMILIES);
  return TRUE;
}

gboolean
gantry_single_fits (const GantryProblem *problem, GError **error)
{
  const GantryProblemMachine *machine = find_machine (problem);

  if (!gantry_features_check (problem->features, GANTRY_FEATURES_CLASSIC, error))
    return FALSE;
  for (int j = 0; j < problem->n_jobs; j++)
    if (is_open (&problem->jobs[j]) && !job_fits (problem, &problem->jobs[j], machine, error))
      return FALSE;

  if (problem->features & GANTRY_FEATURE_LINKS)
    return gantry_fail (error, GANTRY_ERROR_UNSUITED, "%s",
                        _ ("This method needs independent jobs, but some wait for others."));
  return machine == NULL || machine_fits (problem, machine, error);
}

gboolean
gantry_single_fits_objective (const GantryProblem *problem, GantryObjective objective,
                              GError **error)
{
  if (!gantry_single_fits (problem, error))
    return FALSE;
  if (objective != GANTRY_OBJECTIVE_WEIGHTED_TARDINESS
      && objective != GANTRY_OBJECTIVE_MEAN_TARDINESS && objective != GANTRY_OBJECTIVE_EARLY_TARDY)
    return gantry_fail (error, GANTRY_ERROR_UNSUITED,
                        _ ("This method minimises weighted-tardiness, mean-tardiness or "
                           "early-tardy, and not %s."),
                        gantry_objective_get_name (objective));
  return TRUE;
}

/* Returns the longest setup. */
static GantryMinutes
read_setups (GantrySingle *single, const GantryProblemMachine *machine)
{
  int *family_from_start = g_new0 (int, single->n + 1);
  GantryMinutes longest = 0;

  single->family = family_from_start + 1;
  if (machine == NULL || machine->setups == NULL)
    {
      single->family[GANTRY_SINGLE_START] = single->n_families = 1;
      single->setups = g_new0 (gint32, 2);
      return 0;
    }

  g_autoptr (GArray) families = list_families (single->problem, single->family);
  int size = (int) families->len;

  single->family[GANTRY_SINGLE_START] = single->n_families = size;
  single->setups = g_new (gint32, (size + 1) * size);
  g_array_append_val (families, machine->family);
  for (int from = 0; from <= size; from++)
    for (int to = 0; to < size; to++)
      {
        GantryMinutes setup = gantry_machine_setup (machine, g_array_index (families, int, from),
                                                    g_array_index (families, int, to));

        single->setups[from * size + to] = (gint32) setup;
        longest = MAX (longest, setup);
      }
  return longest;
}

static void
read_job (GantrySingle *single, int index)
{
  const GantryOperation *operation = &single->problem->operations[single->operation[index]];
  const GantryProblemJob *job = &single->problem->jobs[operation->job];

  single->due[index] = single->horizon;
  if (job->due == GANTRY_NO_DUE)
    return;

  single->due[index] = job->due - operation->wait;
  single->weight[index] = single->objective == GANTRY_OBJECTIVE_MEAN_TARDINESS ? 1 : job->weight;
  if (single->objective == GANTRY_OBJECTIVE_EARLY_TARDY)
    single->earliness[index] = job->earliness_weight;
}

static GantryCost
sum_fixed_costs (const GantryProblem *problem, GantryObjective objective)
{
  GantryCost cost = 0;

  if (gantry_objective_is_maximum (objective))
    return 0;
  for (int j = 0; j < problem->n_jobs; j++)
    {
      const GantryProblemJob *job = &problem->jobs[j];

      if (is_open (job))
        continue;

      const GantryOperation *last = &problem->operations[job->end - 1];

      cost += gantry_job_cost (job, objective, last->record.end + last->wait);
    }
  return cost;
}

GantrySingle *
gantry_single_new (const GantryProblem *problem, GantryObjective objective)
{
  const GantryProblemMachine *machine = find_machine (problem);
  GantrySingle *single = g_new0 (GantrySingle, 1);
  int n = problem->n_open;

  single->problem = gantry_problem_ref (problem);
  single->objective = objective;
  single->n = n;
  single->start = machine != NULL ? machine->free : 0;
  single->fixed_cost = sum_fixed_costs (problem, objective);
  single->operation = g_new (int, n);
  single->work = g_new (GantryMinutes, n);
  single->due = g_new (GantryMinutes, n);
  single->weight = g_new0 (GantryCost, n);
  single->earliness = g_new0 (GantryCost, n);

  GantryMinutes longest_setup = read_setups (single, machine);
  int count = 0;

  single->has_setups = longest_setup > 0;
  single->horizon = single->start + n * longest_setup;
  for (int i = 0; i < problem->n_operations; i++)
    if (problem->operations[i].state == GANTRY_STATE_OPEN)
      {
        single->operation[count] = i;
        single->work[count] = problem->operations[i].options[0].work;
        single->horizon += single->work[count++];
      }
  for (int j = 0; j < count; j++)
    {
      read_job (single, j);
      single->has_earliness |= single->earliness[j] > 0;
    }
  return single;
}

void
gantry_single_free (GantrySingle *single)
{
  gantry_problem_unref (single->problem);
  g_free (single->operation);
  g_free (single->work);
  g_free (single->due);
  g_free (single->weight);
  g_free (single->earliness);
  g_free (single->family + GANTRY_SINGLE_START);
  g_free (single->setups);
  g_free (single);
}

GantryCost
gantry_single_cost (const GantrySingle *single, const int *sequence)
{
  return gantry_prefix_add_all (single, gantry_prefix_empty (single), sequence, single->n).cost;
}

static int
compare_by_key (gconstpointer a, gconstpointer b, gpointer data)
{
  const gint64 *keys = data;
  gint64 x = keys[*(const int *) a];
  gint64 y = keys[*(const int *) b];

  return (x > y) - (x < y);
}

int *
gantry_single_sort (const GantrySingle *single, const gint64 *keys)
{
  int *sequence = g_new (int, MAX (single->n, 1));

  for (int j = 0; j < single->n; j++)
    sequence[j] = j;
  g_qsort_with_data (sequence, single->n, sizeof (int), compare_by_key, (gpointer) keys);
  return sequence;
}

int *
gantry_single_read_plan (const GantrySingle *single, const GantryPlan *plan)
{
  g_autofree gint64 *positions = g_new (gint64, single->n);

  for (int j = 0; j < single->n; j++)
    positions[j] = plan->position[single->operation[j]];
  return gantry_single_sort (single, positions);
}

gboolean
gantry_single_offer (const GantrySingle *single, GantryRun *run, const int *sequence,
                     const GantryMinutes *starts)
{
  g_autofree int *order = g_new (int, MAX (single->n, 1));
  g_autofree GantryMinutes *not_before = NULL;

  for (int i = 0; i < single->n; i++)
    order[i] = single->operation[sequence[i]];
  if (starts != NULL)
    {
      not_before = g_new0 (GantryMinutes, single->problem->n_operations);
      for (int j = 0; j < single->n; j++)
        not_before[single->operation[j]] = starts[j];
    }
  return gantry_run_offer_order (run, order, NULL, not_before);
}
