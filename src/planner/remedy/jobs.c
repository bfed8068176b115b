/* The remedies that change jobs: their places, pins, lots and dates. */

#include "config.h"

#include <glib/gi18n.h>

#include "model/wording.h"
#include "planner/due-dates.h"
#include "planner/pins.h"
#include "planner/remedy/trial.h"
#include "planner/split.h"

/* How many jobs have their pins or their releases tried. */
#define MOST_SUSPECTS 4
#define MOST_LOTS 4

static const char *
job_id (const GantryLateJob *late, int job)
{
  return late->plan->problem->jobs[job].id;
}

static int
row_of (const GantryLateJob *late, int job)
{
  return late->plan->problem->jobs[job].row;
}

static GantryRemedyTrial *
new_moved_trial (const GantryLateJob *late, GantryProject *project, GantryLeeway leeway)
{
  GantryRemedyTrial *trial = gantry_remedy_trial_new (late, project);

  gantry_remedy_trial_move_ahead (trial, late, leeway);
  return trial;
}

void
gantry_try_moving_ahead (GantryLateJob *late)
{
  g_autoptr (GantryRemedyTrial) trial =
      new_moved_trial (late, gantry_project_copy (late->project), GANTRY_LEEWAY_SLACK);

  if (trial->lateness >= late->to_beat)
    return;
  late->to_beat = trial->lateness;
  gantry_remedy_trial_offer (
      trial, late, GANTRY_REMEDY_MOVE_AHEAD, 0,
      g_strdup_printf (_ ("Move %s ahead of work that can wait"), job_id (late, late->job)));
}

/* Without pins, the next search would undo what costs the other jobs more than it gains. */
void
gantry_try_running_first (GantryLateJob *late)
{
  g_autoptr (GantryRemedyTrial) trial =
      new_moved_trial (late, gantry_project_copy (late->project), GANTRY_LEEWAY_ANY);
  const GantryProblemJob *job = &late->plan->problem->jobs[late->job];

  if (trial->lateness >= late->to_beat)
    return;

  GantryProject *project = gantry_project_copy (late->project);
  GantryLateJob moved = *late;

  for (int o = job->first_open; o < job->end; o++)
    if (trial->plan->slots[o].machine != GANTRY_NO_MACHINE)
      gantry_project_pin (project, trial->plan, o);
  moved.plan = trial->plan;

  g_autoptr (GantryRemedyTrial) pinned = gantry_remedy_trial_new (&moved, project);

  if (pinned->lateness < late->to_beat)
    gantry_remedy_trial_offer (pinned, late, GANTRY_REMEDY_RUN_FIRST, 0,
                               g_strdup_printf (_ ("Run %s first, and pin it"), job->id));
}

static void
suspect (GArray *jobs, int job)
{
  for (guint i = 0; i < jobs->len; i++)
    if (g_array_index (jobs, int, i) == job)
      return;
  if (jobs->len < MOST_SUSPECTS)
    g_array_append_val (jobs, job);
}

static gboolean
is_pinned (const GantryProblem *problem, int operation)
{
  return problem->operations[operation].pinned
         && problem->operations[operation].state == GANTRY_STATE_OPEN;
}

/* The job's own pins, those on its chain, and those ahead of it on its machines. */
static GArray *
find_pinned_jobs (const GantryLateJob *late)
{
  const GantryProblem *problem = late->plan->problem;
  const GantryProblemJob *job = &problem->jobs[late->job];
  const GArray *chain = late->why->chain;
  GArray *jobs = g_array_new (FALSE, FALSE, sizeof (int));

  for (int o = job->first_open; o < job->end; o++)
    if (is_pinned (problem, o))
      suspect (jobs, late->job);
  for (guint i = chain->len; i-- > 0;)
    if (is_pinned (problem, g_array_index (chain, int, i)))
      suspect (jobs, problem->operations[g_array_index (chain, int, i)].job);
  for (int o = job->first_open; o < job->end; o++)
    for (int ahead = gantry_plan_previous (late->plan, o); ahead >= 0;
         ahead = gantry_plan_previous (late->plan, ahead))
      if (is_pinned (problem, ahead))
        suspect (jobs, problem->operations[ahead].job);
  return jobs;
}

void
gantry_try_releasing_pins (GantryLateJob *late)
{
  g_autoptr (GArray) jobs = find_pinned_jobs (late);

  for (guint i = 0; i < jobs->len; i++)
    {
      int job = g_array_index (jobs, int, i);
      GantryProject *project = gantry_project_copy (late->project);
      int n = gantry_project_release_pins (project, row_of (late, job), GANTRY_ALL_STEPS);
      g_autoptr (GantryRemedyTrial) trial = new_moved_trial (late, project, GANTRY_LEEWAY_SLACK);

      if (trial->lateness < late->to_beat)
        gantry_remedy_trial_offer (
            trial, late, GANTRY_REMEDY_RELEASE_PIN, 0,
            g_strdup_printf (ngettext ("Release the pin of %s", "Release the pins of %s", n),
                             job_id (late, job)));
    }
}

void
gantry_try_splitting (GantryLateJob *late)
{
  g_autoptr (GantryRemedyTrial) best = NULL;

  for (int n_lots = 2; n_lots <= MOST_LOTS && (best == NULL || best->lateness > 0); n_lots++)
    {
      g_autoptr (GantryProject) project = gantry_project_copy (late->project);

      if (!gantry_project_split_job (project, row_of (late, late->job), n_lots, NULL))
        break;

      g_autoptr (GantryRemedyTrial) trial =
          new_moved_trial (late, g_steal_pointer (&project), GANTRY_LEEWAY_SLACK);

      if (trial->lateness >= (best != NULL ? best->lateness : late->to_beat))
        break;
      g_clear_pointer (&best, gantry_remedy_trial_free);
      best = g_steal_pointer (&trial);
    }
  if (best != NULL)
    gantry_remedy_trial_offer (
        best, late, GANTRY_REMEDY_SPLIT, 0,
        g_strdup_printf (ngettext ("Split %s into %d lot", "Split %s into %d lots", best->n_lots),
                         job_id (late, late->job), best->n_lots));
}

static GantryRemedyTrial *
try_release (const GantryLateJob *late, GantryMinutes sooner, gconstpointer data)
{
  const GantryProblem *problem = late->plan->problem;
  int job = *(const int *) data;
  GantryProject *project = gantry_project_copy (late->project);
  GantryJob *released = gantry_project_edit (project, GANTRY_ROW_JOB, row_of (late, job));

  released->release = gantry_clock_to_moment (problem->clock, problem->jobs[job].release - sooner);
  return new_moved_trial (late, project, GANTRY_LEEWAY_SLACK);
}

static void
suspect_release (const GantryProblem *problem, GArray *jobs, int job)
{
  if (problem->jobs[job].release > 0 && problem->jobs[job].first_open == problem->jobs[job].first)
    suspect (jobs, job);
}

void
gantry_try_earlier_release (GantryLateJob *late)
{
  const GantryProblem *problem = late->plan->problem;
  const GArray *chain = late->why->chain;
  g_autoptr (GArray) jobs = g_array_new (FALSE, FALSE, sizeof (int));

  suspect_release (problem, jobs, late->job);
  if (chain->len > 0)
    suspect_release (problem, jobs, problem->operations[g_array_index (chain, int, 0)].job);

  for (guint i = 0; i < jobs->len; i++)
    {
      int job = g_array_index (jobs, int, i);
      GantryMinutes sooner = problem->jobs[job].release;
      g_autoptr (GantryRemedyTrial) trial = try_release (late, sooner, &job);

      if (trial->lateness >= late->to_beat)
        continue;
      gantry_remedy_trial_lessen (&trial, &sooner, late, try_release, &job);

      g_autofree char *span = gantry_span_word (problem->clock, sooner);
      g_autofree char *time =
          gantry_time_word (problem->clock, problem->jobs[job].release - sooner);

      /* Translators: a job, a length of time, and a date and time. */
      gantry_remedy_trial_offer (
          trial, late, GANTRY_REMEDY_EARLIER_RELEASE, sooner,
          g_strdup_printf (_ ("Release %s %s sooner, at %s"), job_id (late, job), span, time));
    }
}

typedef struct
{
  int material;
  guint index;
  GantryMinutes time;
} Delivery;

static GantryRemedyTrial *
try_delivery (const GantryLateJob *late, GantryMinutes sooner, gconstpointer data)
{
  const Delivery *delivery = data;
  GantryProject *project = gantry_project_copy (late->project);
  GantryMaterial *material = gantry_project_edit (project, GANTRY_ROW_MATERIAL, delivery->material);

  g_array_index (material->deliveries, GantryDelivery, delivery->index).at =
      gantry_clock_to_moment (late->plan->problem->clock, delivery->time - sooner);
  return new_moved_trial (late, project, GANTRY_LEEWAY_SLACK);
}

void
gantry_try_earlier_delivery (GantryLateJob *late)
{
  const GantryClock *clock = late->plan->problem->clock;
  GantryCause cause = late->why->root;

  if (cause.kind != GANTRY_CAUSE_MATERIAL)
    return;

  const GantryMaterial *material = gantry_project_material (late->project, cause.index);

  for (guint i = 0; i < material->deliveries->len; i++)
    {
      GantryMoment at = g_array_index (material->deliveries, GantryDelivery, i).at;
      Delivery delivery = { cause.index, i, gantry_clock_to_minutes (clock, at, GANTRY_DAY_START) };
      GantryMinutes sooner = delivery.time;
      g_autoptr (GantryRemedyTrial) trial =
          sooner == cause.time ? try_delivery (late, sooner, &delivery) : NULL;

      if (trial == NULL || trial->lateness >= late->to_beat)
        continue;
      gantry_remedy_trial_lessen (&trial, &sooner, late, try_delivery, &delivery);

      g_autofree char *span = gantry_span_word (clock, sooner);
      g_autofree char *time = gantry_time_word (clock, delivery.time - sooner);

      /* Translators: a material, a length of time, and a date and time. */
      gantry_remedy_trial_offer (
          trial, late, GANTRY_REMEDY_EARLIER_DELIVERY, sooner,
          g_strdup_printf (_ ("Have %s delivered %s sooner, at %s"), material->row.id, span, time));
    }
}

void
gantry_try_new_date (GantryLateJob *late)
{
  const GantryClock *clock = late->plan->problem->clock;
  GantryMoment due =
      gantry_project_find_delivery_day (late->project, clock, late->plan->completions[late->job]);
  GantryProject *project = gantry_project_copy (late->project);
  g_autofree char *date = gantry_moment_word (due, clock);

  gantry_project_set_due (project, &(int){ row_of (late, late->job) }, 1, due);

  g_autoptr (GantryRemedyTrial) trial = gantry_remedy_trial_new (late, project);

  if (trial->lateness == 0)
    gantry_remedy_trial_offer (
        trial, late, GANTRY_REMEDY_NEW_DATE,
        trial->plan->problem->jobs[late->job].due - late->plan->problem->jobs[late->job].due,
        g_strdup_printf (_ ("Offer the customer %s for %s"), date, job_id (late, late->job)));
}
