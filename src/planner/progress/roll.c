#include "config.h"

#include "planner/progress/roll.h"

#include <glib/gi18n.h>

#include "model/error.h"
#include "model/wording.h"
#include "planner/kept-plans.h"
#include "planner/progress/catch-up.h"
#include "planner/progress/record.h"
#include "planner/retiming.h"

static gboolean
check_roll (const GantryProject *project, const GantryClock *clock, GantryMoment now,
            gboolean as_planned, GError **error)
{
  if (!gantry_clock_is_dated (clock))
    return gantry_fail (error, GANTRY_ERROR_IMPOSSIBLE,
                        _ ("This project has no dates, so its time cannot move."));
  if (now.kind == GANTRY_MOMENT_NONE || now.kind == GANTRY_MOMENT_PLAIN)
    return gantry_fail (error, GANTRY_ERROR_IMPOSSIBLE,
                        _ ("Give the date and time that it is now."));
  if (gantry_clock_to_minutes (clock, now, GANTRY_DAY_START) < 0)
    {
      g_autofree char *current = gantry_time_word (clock, 0);

      return gantry_fail (error, GANTRY_ERROR_IMPOSSIBLE,
                          _ ("Time only moves forward, and it is already %s."), current);
    }
  if (as_planned && project->plan == NULL)
    return gantry_fail (error, GANTRY_ERROR_IMPOSSIBLE, _ ("There is no plan to go by."));
  return TRUE;
}

/* After an edit the planner sees the plan carried over to the new data, so that is the plan that
 * the shop follows. It stays marked as out of date. */
static void
save_shown_plan (GantryProject *project, const GantryProblem *problem)
{
  gboolean stale = FALSE;
  g_autoptr (GantryOutcome) shown = gantry_outcome_restore (project->plan, problem, &stale, NULL);

  if (shown == NULL || !stale)
    return;

  GantrySavedPlan *saved = gantry_outcome_save (shown, NULL);

  saved->fingerprint = project->plan->fingerprint;
  gantry_project_take_plan (project, saved);
}

static void
let_running_steps_go_on (GantryProject *project, const GantryProblem *problem,
                         GantryMinutes elapsed, GantryRoll *roll)
{
  for (int o = 0; o < problem->n_operations; o++)
    {
      GantrySlot slot = problem->operations[o].record;
      GantryMinutes remaining = slot.end - elapsed;

      if (problem->operations[o].state != GANTRY_STATE_RUNNING)
        continue;

      /* It cannot be done before a step that still passes it lots. */
      if (remaining <= 0
          && (problem->operations[o].step == 0 || problem->operations[o - 1].record.end <= elapsed))
        {
          gantry_project_record_done (project, problem, o, slot);
          roll->n_done++;
          continue;
        }

      const GantryTimeline *timeline = problem->operations[o].only_option.mode->run_time;

      remaining =
          gantry_timeline_worked (timeline, slot.end) - gantry_timeline_worked (timeline, elapsed);
      gantry_project_record_running (project, problem, o, slot, MAX (remaining, 0));
    }
}

static void
follow_plan (GantryProject *project, gboolean up_to_date, GantryRoll *roll)
{
  g_autoptr (GantryProblem) before = gantry_problem_new (project, NULL);

  gantry_project_catch_up_work (project, roll);
  if (before != NULL)
    gantry_project_record_materials (project, before);
  gantry_project_catch_up_setups (project, roll);
  gantry_project_take_plan (project, gantry_project_dup_rest_of_plan (project));

  g_autoptr (GantryProblem) problem = up_to_date ? gantry_problem_new (project, NULL) : NULL;
  GantrySavedPlan *renewed =
      problem != NULL ? gantry_saved_plan_renew (project->plan, problem) : NULL;

  if (renewed != NULL)
    gantry_project_take_plan (project, renewed);
}

gboolean
gantry_project_roll_forward (GantryProject *project, GantryMoment now, gboolean as_planned,
                             GantryRoll *roll, GError **error)
{
  g_autoptr (GantryProblem) problem = gantry_problem_new (project, error);
  GantryRoll recorded = { 0 };

  if (problem == NULL || !check_roll (project, problem->clock, now, as_planned, error))
    return FALSE;

  GantryMinutes elapsed = gantry_clock_to_minutes (problem->clock, now, GANTRY_DAY_START);
  gboolean up_to_date =
      project->plan != NULL && !gantry_saved_plan_is_stale (project->plan, problem);

  if (project->plan != NULL && gantry_saved_plan_age (project->plan, problem->clock) <= 0)
    save_shown_plan (project, problem);
  if (elapsed > 0)
    {
      let_running_steps_go_on (project, problem, elapsed, &recorded);
      project->now = gantry_clock_to_moment (problem->clock, elapsed);
      gantry_project_record_materials (project, problem);
    }
  if (as_planned && gantry_saved_plan_age (project->plan, problem->clock) + elapsed > 0)
    follow_plan (project, up_to_date, &recorded);

  if (roll != NULL)
    *roll = recorded;
  return TRUE;
}

char *
gantry_roll_word (const GantryRoll *roll)
{
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();
  const struct
  {
    int count;
    const char *format;
  } parts[] = {
    { roll->n_done, ngettext ("%d operation is done.", "%d operations are done.", roll->n_done) },
    { roll->n_running,
      ngettext ("%d operation has started.", "%d operations have started.", roll->n_running) },
    { roll->n_set_up, ngettext ("%d setup has begun.", "%d setups have begun.", roll->n_set_up) },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (parts); i++)
    if (parts[i].count > 0)
      {
        g_autofree char *sentence = g_strdup_printf (parts[i].format, parts[i].count);

        g_strv_builder_add (builder, sentence);
      }

  g_auto (GStrv) sentences = g_strv_builder_end (builder);

  return *sentences == NULL ? g_strdup (_ ("No operation starts or ends."))
                            : g_strjoinv (" ", sentences);
}
