#include "config.h"

#include "planner/kept-plans.h"

#include <glib/gi18n.h>

#include "model/error.h"

#define N_LETTERS 26

static int
find_kept_plan (const GantryProject *project, const char *name)
{
  for (guint i = 0; i < project->kept_plans->len; i++)
    {
      const GantrySavedPlan *kept = g_ptr_array_index (project->kept_plans, i);

      if (g_strcmp0 (kept->name, name) == 0)
        return (int) i;
    }
  return -1;
}

static char *
make_name (const char *wish, int attempt)
{
  if (wish != NULL)
    return attempt == 0 ? g_strdup (wish) : g_strdup_printf ("%s %d", wish, attempt + 1);
  if (attempt < N_LETTERS)
    return g_strdup_printf (_ ("Plan %c"), 'A' + attempt);
  return g_strdup_printf (_ ("Plan %d"), attempt + 1);
}

char *
gantry_project_free_plan_name (const GantryProject *project, const char *wish)
{
  for (int attempt = 0;; attempt++)
    {
      g_autofree char *name = make_name (wish != NULL && *wish != '\0' ? wish : NULL, attempt);

      if (find_kept_plan (project, name) < 0)
        return g_steal_pointer (&name);
    }
}

int
gantry_project_keep_plan (GantryProject *project, const GantryOutcome *outcome, const char *name)
{
  g_autofree char *free_name = gantry_project_free_plan_name (project, name);
  GantrySavedPlan *kept = gantry_outcome_save (outcome, gantry_name (free_name));

  kept->shop = gantry_project_copy_shop (project);
  g_ptr_array_add (project->kept_plans, kept);
  return (int) project->kept_plans->len - 1;
}

gboolean
gantry_project_rename_kept_plan (GantryProject *project, int index, const char *name,
                                 GError **error)
{
  int namesake = find_kept_plan (project, name);

  if (gantry_name (name) == NULL)
    return gantry_fail (error, GANTRY_ERROR_IMPOSSIBLE, _ ("A kept plan needs a name."));
  if (namesake >= 0 && namesake != index)
    return gantry_fail (error, GANTRY_ERROR_IMPOSSIBLE, _ ("There is already a plan called “%s”."),
                        name);

  g_autoptr (GantrySavedPlan) old = g_ptr_array_index (project->kept_plans, index);
  GantrySavedPlan *renamed = gantry_saved_plan_copy (old);

  renamed->name = gantry_name (name);
  g_ptr_array_index (project->kept_plans, index) = renamed;
  return TRUE;
}

void
gantry_project_remove_kept_plan (GantryProject *project, int index)
{
  g_ptr_array_remove_index (project->kept_plans, index);
}

void
gantry_project_adopt_kept_plan (GantryProject *project, int index, gboolean with_data)
{
  GantrySavedPlan *plan = gantry_saved_plan_copy (g_ptr_array_index (project->kept_plans, index));

  plan->name = NULL;
  if (with_data && plan->shop != NULL)
    gantry_project_set_shop (project, plan->shop);
  g_clear_pointer (&plan->shop, gantry_project_free);
  gantry_project_take_plan (project, plan);
}

gboolean
gantry_project_has_other_data (const GantryProject *project, const GantrySavedPlan *kept)
{
  return kept->shop != NULL && !gantry_project_equal_shop (project, kept->shop);
}

GantryOutcome *
gantry_project_restore_kept_plan (const GantryProject *project, int index,
                                  const GantryProblem *problem, gboolean *stale, GError **error)
{
  const GantrySavedPlan *kept = g_ptr_array_index (project->kept_plans, index);
  g_autoptr (GantryProblem) own =
      problem != NULL && !gantry_project_has_other_data (project, kept)
          ? gantry_problem_ref (problem)
          : gantry_problem_new (kept->shop != NULL ? kept->shop : project, error);

  return own != NULL ? gantry_outcome_restore (kept, own, stale, error) : NULL;
}

gboolean
gantry_saved_plan_is_stale (const GantrySavedPlan *saved, const GantryProblem *problem)
{
  return problem == NULL || saved->fingerprint != problem->fingerprint;
}

GantryMinutes
gantry_saved_plan_age (const GantrySavedPlan *saved, const GantryClock *clock)
{
  if (saved->now.kind == GANTRY_MOMENT_NONE || !gantry_clock_is_dated (clock))
    return 0;
  return -gantry_clock_to_minutes (clock, saved->now, GANTRY_DAY_START);
}

char *
gantry_front_point_name (GantryObjective first, GantryObjective second, int index, int n_points)
{
  int from_last = n_points - 1 - index;
  const char *aim = gantry_objective_get_aim (index < from_last ? first : second);
  int distance = MIN (index, from_last);

  if (n_points == 1)
    return g_strdup (_ ("Best on both counts"));
  if (distance == 0)
    return g_strdup (aim);
  if (index == from_last)
    return g_strdup (_ ("Balanced"));
  /* Translators: the plan that is second, third and so on for an aim such as "Least lateness". */
  return g_strdup_printf (_ ("%s, choice %d"), aim, distance + 1);
}
