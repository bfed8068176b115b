#include "config.h"

#include "planner/promise/promise.h"

#include <glib/gi18n.h>

#include "model/error.h"
#include "model/plan/risk.h"
#include "model/plan/usage.h"
#include "model/wording.h"
#include "planner/due-dates.h"
#include "planner/insertion.h"
#include "planner/promise/order.h"
#include "planner/retiming.h"

/* In operations timed, shared among the order and its parts. Small shops are searched to the end
 * well within it. */
#define BUDGET 400000

gboolean
gantry_enquiry_check (const GantryEnquiry *enquiry, const GantryProject *project, GError **error)
{
  if (gantry_project_find (project, GANTRY_ROW_ROUTING, enquiry->routing) < 0)
    return gantry_fail (error, GANTRY_ERROR_IMPOSSIBLE, _ ("There is no routing called “%s”."),
                        enquiry->routing);
  if (enquiry->quantity <= 0)
    return gantry_fail (error, GANTRY_ERROR_IMPOSSIBLE, _ ("The quantity must be more than 0."));
  if (gantry_name (enquiry->id) != NULL
      && gantry_project_find (project, GANTRY_ROW_JOB, enquiry->id) >= 0)
    return gantry_fail (error, GANTRY_ERROR_IMPOSSIBLE, _ ("There is already a job called “%s”."),
                        enquiry->id);
  return TRUE;
}

static GantryPlan *
fit_order (const GantryProject *project, const GantryPlan *plan, gboolean use_slack, GError **error)
{
  g_autoptr (GantryPlan) appended = gantry_plan_carry_over (plan, project, error);

  if (appended == NULL)
    return NULL;

  int n_new = appended->problem->n_jobs - plan->problem->n_jobs;
  g_autofree int *jobs = g_new (int, n_new);
  GantryInsertion insertion = {
    .jobs = jobs,
    .n_jobs = n_new,
    .before = plan,
    .leeway = use_slack ? GANTRY_LEEWAY_SLACK : GANTRY_LEEWAY_NONE,
    .budget = BUDGET / n_new,
  };

  for (int i = 0; i < n_new; i++)
    jobs[i] = plan->problem->n_jobs + i;
  return gantry_plan_insert (appended, &insertion, error);
}

static GStrv
word_notes (const GantryPromise *promise, const GantryPlan *plan)
{
  g_autoptr (GStrvBuilder) notes = g_strv_builder_new ();

  gantry_order_word_parts (promise->project, promise->job, notes);
  gantry_order_word_doubts (promise->project, promise->job, notes);

  g_autoptr (GArray) purchases = gantry_plan_list_purchases (plan);

  for (guint i = 0; i < purchases->len; i++)
    {
      const GantryPurchase *purchase = &g_array_index (purchases, GantryPurchase, i);
      g_autofree char *quantity = gantry_number_word (purchase->quantity);
      g_autofree char *time = gantry_time_word (plan->problem->clock, purchase->order_by);
      g_autofree char *note =
          g_strdup_printf (_ ("It needs %s of %s, to be ordered by %s."), quantity,
                           plan->problem->materials[purchase->material].id, time);

      if (plan->problem->jobs[plan->problem->operations[purchase->operation].job].row
          >= promise->job)
        g_strv_builder_add (notes, note);
    }
  return g_strv_builder_end (notes);
}

static GantryMoment
find_safe_due (const GantryProject *project, const GantryPlan *plan, int job)
{
  if (!gantry_problem_is_uncertain (plan->problem))
    return (GantryMoment){ GANTRY_MOMENT_NONE };

  g_autoptr (GantryRisk) risk =
      gantry_risk_new (plan, gantry_risk_suggest_runs (plan) / 2, GANTRY_DEFAULT_SEED);

  return gantry_project_find_delivery_day (project, plan->problem->clock,
                                           MAX (risk->jobs[job].p90, plan->completions[job]));
}

GantryPromise *
gantry_promise_new (const GantryProject *project, const GantryPlan *plan,
                    const GantryEnquiry *enquiry, GError **error)
{
  if (!gantry_enquiry_check (enquiry, project, error))
    return NULL;

  g_autoptr (GantryPromise) promise = g_new0 (GantryPromise, 1);

  promise->project = gantry_project_copy (project);
  promise->job = gantry_project_count (project, GANTRY_ROW_JOB);
  gantry_project_add_order (promise->project, enquiry);

  g_autoptr (GantryPlan) fitted = fit_order (promise->project, plan, enquiry->use_slack, error);

  if (fitted == NULL)
    return NULL;

  for (int job = 0; job < plan->problem->n_jobs; job++)
    if (fitted->completions[job] > plan->completions[job])
      {
        promise->n_delayed++;
        promise->n_harmed +=
            plan->problem->jobs[job].due != GANTRY_NO_DUE && gantry_plan_lateness (fitted, job) > 0;
      }
  promise->completion = fitted->completions[plan->problem->n_jobs];
  promise->due =
      gantry_project_find_delivery_day (project, fitted->problem->clock, promise->completion);
  promise->notes = word_notes (promise, fitted);
  promise->safe_due = find_safe_due (project, fitted, plan->problem->n_jobs);
  if (project->settings.allow_for_delays && promise->safe_due.kind != GANTRY_MOMENT_NONE)
    promise->due = promise->safe_due;
  gantry_project_set_due (promise->project, &promise->job, 1, promise->due);

  g_autoptr (GantryProblem) promised = gantry_problem_new (promise->project, error);

  if (promised == NULL)
    return NULL;
  promise->outcome = gantry_project_adopt_sequences (promise->project, promised, fitted, error);
  return promise->outcome != NULL ? g_steal_pointer (&promise) : NULL;
}

void
gantry_promise_free (GantryPromise *promise)
{
  g_clear_pointer (&promise->outcome, gantry_outcome_unref);
  gantry_project_free (promise->project);
  g_strfreev (promise->notes);
  g_free (promise);
}

char *
gantry_promise_word_date (const GantryPromise *promise)
{
  g_autofree char *date = gantry_moment_word (promise->due, promise->outcome->plan->problem->clock);

  return g_strdup_printf (_ ("Can be delivered by %s"), date);
}

char *
gantry_promise_word_effect (const GantryPromise *promise)
{
  g_autofree char *time =
      gantry_time_word (promise->outcome->plan->problem->clock, promise->completion);
  int n = promise->n_delayed;

  if (promise->n_harmed > 0)
    return g_strdup_printf (
        ngettext ("It is complete at %s, but %d other job is then later than its due date.",
                  "It is complete at %s, but %d other jobs are then later than their due dates.",
                  promise->n_harmed),
        time, promise->n_harmed);
  if (n == 0)
    return g_strdup_printf (_ ("It is complete at %s. No other order finishes later."), time);
  return g_strdup_printf (
      ngettext ("It is complete at %s. %d other job finishes later, but none becomes late.",
                "It is complete at %s. %d other jobs finish later, but none becomes late.", n),
      time, n);
}

char *
gantry_promise_word_risk (const GantryPromise *promise)
{
  if (promise->safe_due.kind == GANTRY_MOMENT_NONE)
    return NULL;

  g_autofree char *date =
      gantry_moment_word (promise->safe_due, promise->outcome->plan->problem->clock);

  return g_strdup_printf (_ ("With delays, %s holds nine times in ten."), date);
}
