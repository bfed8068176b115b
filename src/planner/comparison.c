#include "config.h"

#include "planner/comparison.h"

#include <glib/gi18n.h>
#include <math.h>

#include "model/wording.h"

/* Means are compared as doubles, so smaller differences than this are rounding. */
#define TOLERANCE 1e-6

int *
gantry_problem_match_jobs (const GantryProblem *problem, const GantryProblem *other)
{
  g_autoptr (GHashTable) index = g_hash_table_new (g_str_hash, g_str_equal);
  int *matches = g_new (int, problem->n_jobs + 1);

  for (int job = 0; job < other->n_jobs; job++)
    g_hash_table_insert (index, (gpointer) other->jobs[job].id, GINT_TO_POINTER (job + 1));
  for (int job = 0; job < problem->n_jobs; job++)
    matches[job] = GPOINTER_TO_INT (g_hash_table_lookup (index, problem->jobs[job].id)) - 1;
  return matches;
}

/* What to add to a time of the later plan to get one of the earlier. */
static GantryMinutes
clock_shift (const GantryComparison *comparison)
{
  return gantry_clock_get_epoch (comparison->after->problem->clock)
         - gantry_clock_get_epoch (comparison->before->problem->clock);
}

static const char *
machine_id (const GantryPlan *plan, int operation)
{
  int machine = plan->slots[operation].machine;

  return machine == GANTRY_NO_MACHINE ? NULL : plan->problem->machines[machine].id;
}

static void
compare_operations (GantryComparison *comparison, int old_job, int new_job)
{
  const GantryProblemJob *old = &comparison->before->problem->jobs[old_job];
  const GantryProblemJob *new = &comparison->after->problem->jobs[new_job];
  GantryMinutes shift = clock_shift (comparison);

  /* A setup that has been done since is no saving. */
  for (int step = 0; step < MIN (new->first_open - new->first, old->end - old->first); step++)
    comparison->differences[GANTRY_OBJECTIVE_SETUP_TIME] +=
        (double) comparison->before->slots[old->first + step].setup;

  for (int o = new->first_open; o < new->end && old->first + o - new->first < old->end; o++)
    {
      int was = old->first + o - new->first;
      gboolean reassigned =
          g_strcmp0 (machine_id (comparison->before, was), machine_id (comparison->after, o)) != 0;

      if (reassigned
          || comparison->before->slots[was].start != comparison->after->slots[o].start + shift)
        g_array_append_val (comparison->moved, o);
      comparison->n_reassigned += reassigned;
    }
}

static void
compare_finishes (GantryComparison *comparison, int old_job, int new_job)
{
  GantryJobChange change = {
    .job = new_job,
    .delay = comparison->after->completions[new_job] + clock_shift (comparison)
             - comparison->before->completions[old_job],
    .late_before = MAX (gantry_plan_lateness (comparison->before, old_job), 0),
    .late_after = MAX (gantry_plan_lateness (comparison->after, new_job), 0),
  };
  GantryMinutes loss = change.late_after != change.late_before
                           ? change.late_after - change.late_before
                           : change.delay;

  if (loss != 0)
    g_array_append_val (loss > 0 ? comparison->losses : comparison->gains, change);
}

/* Changes of lateness come before mere changes of finish. */
static int
compare_changes (gconstpointer a, gconstpointer b)
{
  const GantryJobChange *x = a;
  const GantryJobChange *y = b;
  GantryMinutes lead = ABS (y->late_after - y->late_before) - ABS (x->late_after - x->late_before);

  if (lead == 0)
    lead = ABS (y->delay) - ABS (x->delay);
  return (lead > 0) - (lead < 0);
}

GantryComparison *
gantry_comparison_new (const GantryPlan *before, const GantryPlan *after)
{
  GantryComparison *comparison = g_new0 (GantryComparison, 1);
  g_autofree int *old_jobs = gantry_problem_match_jobs (after->problem, before->problem);

  comparison->before = gantry_plan_ref (before);
  comparison->after = gantry_plan_ref (after);
  comparison->gains = g_array_new (FALSE, FALSE, sizeof (GantryJobChange));
  comparison->losses = g_array_new (FALSE, FALSE, sizeof (GantryJobChange));
  comparison->moved = g_array_new (FALSE, FALSE, sizeof (int));

  for (GantryObjective o = 0; o < GANTRY_N_OBJECTIVES; o++)
    comparison->differences[o] = gantry_plan_value (after, o) - gantry_plan_value (before, o);
  comparison->differences[GANTRY_OBJECTIVE_MAKESPAN] += (double) clock_shift (comparison);

  for (int job = 0; job < after->problem->n_jobs; job++)
    {
      int was = old_jobs[job];

      if (was < 0)
        continue;
      compare_finishes (comparison, was, job);
      compare_operations (comparison, was, job);
    }
  g_array_sort (comparison->gains, compare_changes);
  g_array_sort (comparison->losses, compare_changes);
  return comparison;
}

void
gantry_comparison_free (GantryComparison *comparison)
{
  gantry_plan_unref (comparison->before);
  gantry_plan_unref (comparison->after);
  g_array_unref (comparison->gains);
  g_array_unref (comparison->losses);
  g_array_unref (comparison->moved);
  g_free (comparison);
}

GantryTrend
gantry_comparison_trend (const GantryComparison *comparison, GantryObjective objective)
{
  double difference = comparison->differences[objective];

  if (fabs (difference) < TOLERANCE)
    return GANTRY_TREND_SAME;
  return difference < 0 ? GANTRY_TREND_BETTER : GANTRY_TREND_WORSE;
}

char *
gantry_comparison_word (const GantryComparison *comparison, GantryObjective objective)
{
  GantryTrend trend = gantry_comparison_trend (comparison, objective);

  if (trend == GANTRY_TREND_SAME)
    return NULL;

  g_autofree char *size = gantry_objective_word (
      objective, fabs (comparison->differences[objective]), comparison->after->problem->clock);

  return g_strconcat (trend == GANTRY_TREND_BETTER ? "−" : "+", size, NULL);
}

char *
gantry_job_change_word (const GantryJobChange *change, const GantryClock *clock)
{
  if (change->late_after == change->late_before)
    {
      g_autofree char *delay = gantry_span_word (clock, ABS (change->delay));

      /* Translators: %s is a length of time. */
      return g_strdup_printf (change->delay < 0 ? _ ("%s sooner") : _ ("%s later"), delay);
    }

  g_autofree char *before = gantry_span_word (clock, change->late_before);
  g_autofree char *after = gantry_span_word (clock, change->late_after);

  if (change->late_after == 0)
    return g_strdup_printf (_ ("on time instead of %s late"), before);
  if (change->late_before == 0)
    return g_strdup_printf (_ ("%s late instead of on time"), after);
  return g_strdup_printf (_ ("%s late instead of %s"), after, before);
}
