#include "config.h"

#include "planner/remedy/trial.h"

#include <glib/gi18n.h>

#include "model/wording.h"
#include "planner/comparison.h"
#include "planner/retiming.h"

/* In operations timed, for each insertion. */
#define BUDGET 40000

static GantryMinutes
tardiness (const GantryPlan *plan, int job)
{
  return MAX (gantry_plan_lateness (plan, job), 0);
}

static GantryMinutes
tardiness_of_lots (const GantryPlan *plan, int job, int n_lots)
{
  GantryMinutes worst = 0;

  for (int lot = 0; lot < n_lots; lot++)
    worst = MAX (worst, tardiness (plan, job + lot));
  return worst;
}

static void
keep_if_better (GantryRemedyTrial *trial, const GantryLateJob *late, const GantryPlan *plan)
{
  if (plan == NULL || plan->n_conflicts > late->plan->n_conflicts)
    return;

  GantryMinutes lateness = tardiness_of_lots (plan, late->job, trial->n_lots);

  if (lateness >= trial->lateness)
    return;
  g_clear_pointer (&trial->plan, gantry_plan_unref);
  trial->plan = gantry_plan_ref (plan);
  trial->lateness = lateness;
}

GantryRemedyTrial *
gantry_remedy_trial_new (const GantryLateJob *late, GantryProject *project)
{
  GantryRemedyTrial *trial = g_new0 (GantryRemedyTrial, 1);
  g_autoptr (GantryPlan) plan = gantry_project_equal_shop (project, late->project)
                                    ? gantry_plan_ref (late->plan)
                                    : gantry_plan_carry_over (late->plan, project, NULL);

  trial->project = project;
  trial->n_lots = gantry_project_count (project, GANTRY_ROW_JOB)
                  - gantry_project_count (late->project, GANTRY_ROW_JOB) + 1;
  trial->lateness = GANTRY_NEVER;
  keep_if_better (trial, late, plan);
  return trial;
}

void
gantry_remedy_trial_free (GantryRemedyTrial *trial)
{
  gantry_project_free (trial->project);
  g_clear_pointer (&trial->plan, gantry_plan_unref);
  g_free (trial);
}

void
gantry_remedy_trial_move_ahead (GantryRemedyTrial *trial, const GantryLateJob *late,
                                GantryLeeway leeway)
{
  if (trial->plan == NULL || trial->lateness == 0)
    return;

  g_autofree int *jobs = g_new (int, trial->n_lots);
  GantryInsertion insertion = { jobs, trial->n_lots, late->plan, leeway, BUDGET };

  for (int lot = 0; lot < trial->n_lots; lot++)
    jobs[lot] = late->job + lot;

  g_autoptr (GantryPlan) moved = gantry_plan_insert (trial->plan, &insertion, NULL);

  keep_if_better (trial, late, moved);
}

void
gantry_remedy_trial_lessen (GantryRemedyTrial **trial, GantryMinutes *amount,
                            const GantryLateJob *late, GantryTrialFunc func, gconstpointer data)
{
  GantryMinutes too_little = 0;

  while (*amount - too_little > 1)
    {
      GantryMinutes middle = too_little + (*amount - too_little) / 2;
      g_autoptr (GantryRemedyTrial) lesser = func (late, middle, data);

      if (lesser->lateness > (*trial)->lateness)
        {
          too_little = middle;
          continue;
        }
      gantry_remedy_trial_free (*trial);
      *trial = g_steal_pointer (&lesser);
      *amount = middle;
    }
}

/* Returns the job that is harmed most, or -1. */
static int
count_effects (GantryRemedy *remedy, const GantryPlan *before)
{
  const GantryPlan *after = remedy->outcome->plan;
  g_autofree int *was = gantry_problem_match_jobs (after->problem, before->problem);
  GantryMinutes worst = 0;
  int most_harmed = -1;

  for (int job = 0; job < after->problem->n_jobs; job++)
    {
      if (job >= remedy->job && job < remedy->job + remedy->n_lots)
        continue;

      GantryMinutes change = tardiness (after, job) - tardiness (before, was[job]);

      remedy->n_cured += change < 0 && tardiness (after, job) == 0;
      remedy->n_later += after->completions[job] > before->completions[was[job]];
      remedy->n_harmed += change > 0;
      remedy->harm += MAX (change, 0);
      remedy->gain -= after->problem->jobs[job].weight * change;
      if (change > worst)
        {
          worst = change;
          most_harmed = job;
        }
    }
  remedy->gain += before->problem->jobs[remedy->job].weight
                  * (tardiness (before, remedy->job) - remedy->lateness);
  return most_harmed;
}

static char *
word_benefit (const GantryRemedy *remedy, const GantryPlan *before)
{
  const GantryProblem *problem = before->problem;
  const char *id = problem->jobs[remedy->job].id;
  g_autofree char *now = gantry_span_word (problem->clock, remedy->lateness);
  g_autofree char *then = gantry_span_word (problem->clock, tardiness (before, remedy->job));
  int n = remedy->n_cured;

  if (remedy->lateness == 0 && n == 0)
    return g_strdup_printf (_ ("%s is on time"), id);
  if (remedy->lateness == 0)
    return g_strdup_printf (
        ngettext ("%s and %d other job are on time", "%s and %d other jobs are on time", n), id, n);
  if (n == 0)
    return g_strdup_printf (_ ("%s is %s late instead of %s"), id, now, then);
  return g_strdup_printf (ngettext ("%s is %s late instead of %s, %d other job is on time",
                                    "%s is %s late instead of %s, %d other jobs are on time", n),
                          id, now, then, n);
}

static char *
word_effect (const GantryRemedy *remedy, const GantryPlan *before, int most_harmed)
{
  const GantryPlan *after = remedy->outcome->plan;
  g_autofree char *benefit = word_benefit (remedy, before);
  g_autofree char *harm = gantry_span_word (after->problem->clock, remedy->harm);
  int n = remedy->n_later;

  /* Translators: in these four, the first %s is a clause such as "SO-1009 is on time". */
  if (n == 0)
    return g_strdup_printf (_ ("%s, and nothing else is later."), benefit);
  if (remedy->n_harmed == 0)
    return g_strdup_printf (ngettext ("%s. %d other job finishes later, but is not late.",
                                      "%s. %d other jobs finish later, but are not late.", n),
                            benefit, n);
  if (remedy->n_harmed > 1)
    return g_strdup_printf (ngettext ("%s, but %d other job gains %s of lateness.",
                                      "%s, but %d other jobs gain %s of lateness.",
                                      remedy->n_harmed),
                            benefit, remedy->n_harmed, harm);

  GantryMinutes late = tardiness (after, most_harmed);
  GantryJobChange change = { .late_before = late - remedy->harm, .late_after = late };
  g_autofree char *words = gantry_job_change_word (&change, after->problem->clock);

  /* Translators: as in "SO-1009 is on time, but SO-1011 is 3 h late instead of on time." */
  return g_strdup_printf (_ ("%s, but %s is %s."), benefit, after->problem->jobs[most_harmed].id,
                          words);
}

void
gantry_remedy_trial_offer (const GantryRemedyTrial *trial, const GantryLateJob *late,
                           GantryRemedyKind kind, GantryMinutes minutes, char *action)
{
  GantryRemedy *remedy = g_atomic_rc_box_new0 (GantryRemedy);

  remedy->kind = kind;
  remedy->project = gantry_project_copy (trial->project);
  remedy->outcome = gantry_project_adopt_by_hand (remedy->project, trial->plan);
  remedy->job = late->job;
  remedy->n_lots = trial->n_lots;
  remedy->minutes = minutes;
  remedy->lateness = trial->lateness;
  remedy->action = action;

  int most_harmed = count_effects (remedy, late->plan);

  remedy->effect = word_effect (remedy, late->plan, most_harmed);
  g_ptr_array_add (late->remedies, remedy);
}

GantryRemedy *
gantry_remedy_ref (const GantryRemedy *remedy)
{
  return g_atomic_rc_box_acquire ((GantryRemedy *) remedy);
}

static void
clear_remedy (gpointer data)
{
  GantryRemedy *remedy = data;

  gantry_outcome_unref (remedy->outcome);
  gantry_project_free (remedy->project);
  g_free (remedy->action);
  g_free (remedy->effect);
}

void
gantry_remedy_unref (GantryRemedy *remedy)
{
  g_atomic_rc_box_release_full (remedy, clear_remedy);
}
