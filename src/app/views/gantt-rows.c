/* Which rows the Gantt chart has: the search, the filters and the folded groups. */

#include <string.h>

#include "app/preferences.h"
#include "app/views/gantt-view-private.h"
#include "model/spelling.h"

guint8 *
gantry_gantt_view_flag_jobs (GantryGanttView *self, const GArray *jobs)
{
  const GantryProblem *problem = self->plan->problem;
  guint8 *flags = g_new0 (guint8, problem->n_jobs + 1);

  for (guint i = 0; i < jobs->len; i++)
    {
      int row = g_array_index (jobs, int, i);

      if (row < problem->n_jobs + problem->n_held && problem->job_of_row[row] >= 0)
        flags[problem->job_of_row[row]] = TRUE;
    }
  return flags;
}

static gboolean
holds_words (const char *name, const char *words)
{
  g_autofree char *folded = name != NULL ? gantry_spelling_fold (name) : NULL;

  return folded != NULL && strstr (folded, words) != NULL;
}

static gboolean
shows_machine (GantryGanttView *self, int machine)
{
  const GantryPlan *plan = self->plan;
  const GantryProblemMachine *facts = &plan->problem->machines[machine];

  if (self->machine_words != NULL && !holds_words (facts->id, self->machine_words)
      && !holds_words (facts->group, self->machine_words))
    return FALSE;
  for (int i = plan->sequence_start[machine];
       self->only_late && i < plan->sequence_start[machine + 1]; i++)
    if (gantry_plan_lateness (plan, plan->problem->operations[plan->sequence[i]].job) > 0)
      return TRUE;
  return !self->only_late;
}

/* A search that finds nothing hides nothing. */
static void
list_jobs (GantryGanttView *self, GArray *items)
{
  const GantryProblem *problem = self->plan->problem;
  gboolean searching =
      self->matches != NULL && self->matches->len > 0 && gantry_gantt_view_is_live (self);

  for (int i = 0; i < (searching ? (int) self->matches->len : problem->n_jobs); i++)
    {
      int job = searching ? problem->job_of_row[g_array_index (self->matches, int, i)] : i;

      if (job >= 0 && (!self->only_late || gantry_plan_lateness (self->plan, job) > 0))
        g_array_append_val (items, job);
    }
}

void
gantry_gantt_view_choose_rows (GantryGanttView *self)
{
  g_autoptr (GArray) items = g_array_new (FALSE, FALSE, sizeof (int));

  if (self->rows == GANTRY_GANTT_BY_JOB)
    list_jobs (self, items);
  else
    for (int machine = 0; machine < self->plan->problem->n_machines; machine++)
      if (shows_machine (self, machine))
        g_array_append_val (items, machine);

  gantry_gantt_set_rows (self->chart, (const int *) items->data, (int) items->len);
  gantry_gantt_fold_groups (self->chart, (const char *const *) self->folded_groups->pdata);
  gantry_gantt_show_supplies (self->chart,
                              g_settings_get_boolean (gantry_preferences (), "show-supplies"));
  gantry_gantt_fold_closed_time (
      self->chart, g_settings_get_boolean (gantry_preferences (), "fold-closed-time"));
}

void
gantry_gantt_view_set_matches (GantryGanttView *self, GArray *jobs)
{
  if (jobs == self->matches)
    return;

  g_clear_pointer (&self->matches, g_array_unref);
  self->matches = jobs != NULL ? g_array_ref (jobs) : NULL;
  gantry_gantt_view_rebuild (self);
}

void
gantry_gantt_view_set_filter (GantryGanttView *self, const char *words, gboolean only_late)
{
  g_free (self->machine_words);
  self->machine_words = *words != '\0' ? g_strstrip (gantry_spelling_fold (words)) : NULL;
  self->only_late = only_late;
  gantry_gantt_view_rebuild (self);
}

void
gantry_gantt_view_toggle_group (GantryGanttView *self, const char *group)
{
  if (!g_ptr_array_remove (self->folded_groups, (gpointer) group))
    g_ptr_array_add (self->folded_groups, (gpointer) group);
  gantry_gantt_view_rebuild (self);
}

void
gantry_gantt_view_fold_groups (GantryGanttView *self, gboolean fold)
{
  g_ptr_array_set_size (self->folded_groups, 0);
  for (int i = 0; fold && self->plan != NULL && i < self->plan->problem->n_machines; i++)
    {
      gpointer group = (gpointer) self->plan->problem->machines[i].group;

      if (group != NULL && !g_ptr_array_find (self->folded_groups, group, NULL))
        g_ptr_array_add (self->folded_groups, group);
    }
  gantry_gantt_view_rebuild (self);
}
