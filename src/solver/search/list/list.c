/* Making a list from a plan, and editing its trial. Trying that is in trial.c. */

#include "solver/search/list/list.h"

#include <string.h>

#include "model/plan/timing.h"

GantryTimetable *
gantry_scope_new_timetable (const GantryScope *scope)
{
  GantryTimetable *timetable = gantry_timetable_new (scope->problem);

  for (int i = 0; i < scope->n_frozen; i++)
    gantry_timetable_put (timetable, scope->previous->order[i],
                          scope->previous->slots[scope->previous->order[i]]);
  timetable->n_fixed = scope->n_frozen;
  return timetable;
}

GantryActivityList *
gantry_activity_list_new (const GantryScope *scope)
{
  const GantryProblem *problem = scope->problem;
  GantryActivityList *list = g_new0 (GantryActivityList, 1);

  list->scope = scope;
  list->problem = problem;
  list->energy = gantry_energy_new (scope);
  list->timetable = gantry_scope_new_timetable (scope);
  list->n = scope->n_movable;
  list->requests = g_new0 (GantryRequest, list->n);
  list->trial = g_new0 (GantryRequest, list->n);
  list->spare = g_new0 (GantryRequest, list->n);
  list->slots = g_new0 (GantryListSlot, problem->n_operations);
  list->completions = g_new0 (GantryMinutes, problem->n_jobs);
  list->positions = g_new0 (int, problem->n_operations);
  list->carried = g_new0 (guint8, problem->n_jobs);
  return list;
}

void
gantry_activity_list_free (GantryActivityList *list)
{
  gantry_energy_free (list->energy);
  gantry_timetable_free (list->timetable);
  g_free (list->requests);
  g_free (list->trial);
  g_free (list->spare);
  g_free (list->slots);
  g_free (list->completions);
  g_free (list->positions);
  g_free (list->carried);
  g_free (list);
}

static void
touch (GantryActivityList *list, int low, int high)
{
  list->low = MIN (list->low, low);
  list->high = MAX (list->high, high);
  for (int i = low; i <= high; i++)
    list->positions[list->trial[i].operation] = i;
  list->work += (high - low) / 4;
}

/* Whether a longest wait ties @o to a step before or behind it. */
static gboolean
is_in_chain (const GantryActivityList *list, int o)
{
  return gantry_activity_list_is_tied (list, o)
         || list->problem->operations[o].max_wait != GANTRY_NEVER;
}

/* Makes the trial from the movable operations of @order, which is by time. */
static void
write_trial (GantryActivityList *list, const int *order, int n, gboolean holds)
{
  const GantryProblem *problem = list->problem;
  gboolean chains = (problem->features & GANTRY_FEATURE_MAX_WAITS) != 0;
  gboolean idles =
      list->scope->may_idle && gantry_scope_aims_at (list->scope, GANTRY_OBJECTIVE_EARLY_TARDY);
  int k = 0;

  for (int i = 0; i < n; i++)
    {
      int first = order[i];

      if (!gantry_scope_is_movable (list->scope, first)
          || gantry_activity_list_is_tied (list, first))
        continue;
      for (int o = first; o < first + gantry_count_tied_steps (&problem->operations[first]); o++)
        {
          const GantryListSlot *slot = &list->slots[o];
          const GantryProblemJob *job = &problem->jobs[problem->operations[o].job];
          GantryRequest request = { o, slot->option, GANTRY_PLACE_PATIENTLY };

          if (k > 0 && slot->load != o
              && list->slots[list->trial[k - 1].operation].load == slot->load
              && !is_in_chain (list, o) && !is_in_chain (list, list->trial[k - 1].operation))
            request.flags |= GANTRY_PLACE_WITH_PREVIOUS;
          if (slot->sets_up_early)
            request.flags |= GANTRY_PLACE_SET_UP_EARLY;
          if (chains)
            request.flags |= GANTRY_PLACE_IN_GAP;
          else if (slot->load == o)
            request.flags |= GANTRY_PLACE_NEW_LOAD;
          if ((holds && chains) || (idles && o + 1 == job->end && job->earliness_weight > 0))
            request.not_before = slot->start;
          list->trial[k++] = request;
        }
    }
  touch (list, 0, list->n - 1);
}

static void
copy_slots (GantryActivityList *list, const GantryPlan *plan)
{
  for (int i = 0; i < list->problem->n_open; i++)
    {
      int o = plan->order[i];
      const GantrySlot *slot = &plan->slots[o];

      list->slots[o] = (GantryListSlot){
        slot->start,
        slot->end,
        gantry_operation_find_option (&list->problem->operations[o], slot->machine),
        (gint32) slot->setup,
        gantry_plan_previous (plan, o),
        gantry_plan_next (plan, o),
        plan->loads[o],
        gantry_plan_setup_end (plan, o) < slot->start && plan->modes[o]->n_demands > 0,
      };
    }
}

/* A list that puts each job's steps together, in the problem's order of jobs, always fits. */
static void
write_job_by_job (GantryActivityList *list)
{
  int k = 0;

  for (int i = 0; i < list->problem->n_jobs; i++)
    {
      int job = list->problem->job_order[i];

      for (int o = list->scope->jobs[job].first; o < list->problem->jobs[job].end; o++)
        list->trial[k++] = (GantryRequest){ o, NULL, GANTRY_PLACE_IN_GAP | GANTRY_PLACE_PATIENTLY };
    }
  touch (list, 0, list->n - 1);
}

void
gantry_activity_list_load (GantryActivityList *list, const GantryPlan *plan)
{
  copy_slots (list, plan);
  for (int j = 0; j < list->problem->n_jobs; j++)
    list->completions[j] = plan->completions[j];
  list->score = gantry_score_plan (list->scope, plan);
  list->second_cost =
      list->scope->second != GANTRY_OBJECTIVE_NONE ? plan->costs[list->scope->second] : 0;
  write_trial (list, plan->order, list->problem->n_open, TRUE);
  memcpy (list->requests, list->trial, list->n * sizeof (GantryRequest));
  if (gantry_activity_list_try (list, G_MAXDOUBLE))
    return;
  write_job_by_job (list);
  gantry_activity_list_try (list, G_MAXDOUBLE);
}

static int
compare_starts (gconstpointer first, gconstpointer second, gpointer data)
{
  const GantryActivityList *list = data;
  const GantryListSlot *a = &list->slots[*(const int *) first],
                       *b = &list->slots[*(const int *) second];

  if (a->start != b->start)
    return a->start < b->start ? -1 : 1;
  return a->end == a->start || b->end == b->start ? (a->end > b->end) - (a->end < b->end) : 0;
}

void
gantry_activity_list_sort (GantryActivityList *list)
{
  g_autofree int *order = g_new (int, list->n);
  int n = 0;

  /* Each load goes in one piece, where its first operation is. */
  for (int i = 0; i < list->n; i++)
    {
      int first = list->requests[i].operation;

      if (list->slots[first].load != first
          && gantry_scope_is_movable (list->scope, list->slots[first].load))
        continue;
      for (int o = first; o >= 0 && (o == first || list->slots[o].load == first);
           o = list->slots[o].next)
        order[n++] = o;
    }
  g_qsort_with_data (order, n, sizeof (int), compare_starts, list);
  write_trial (list, order, n, FALSE);
  list->work += 2 * (gint64) n;
}

GantryRequest *
gantry_activity_list_edit (GantryActivityList *list, int operation)
{
  int position = list->positions[operation];

  touch (list, position, position);
  return &list->trial[position];
}

/* Marks the jobs that @job comes after, or that come after it. */
static void
carry_links (GantryActivityList *list, int job, gboolean forwards)
{
  const GantryProblemJob *data = &list->problem->jobs[job];

  for (int i = 0; i < (forwards ? data->n_followers : data->n_after); i++)
    list->carried[forwards ? data->followers[i] : data->after[i]] = TRUE;
}

/* Whether @o supplies, or is supplied by, an operation that is carried: @materials has a bit for
 * each of those, by its index modulo 64. */
static guint64
materials_of (const GantryProblem *problem, int o, gboolean made)
{
  const GantryOperation *operation = &problem->operations[o];
  const GantryProblemJob *job = &problem->jobs[operation->job];
  guint64 materials = 0;

  if (made)
    return job->makes != GANTRY_NO_MATERIAL && o + 1 == job->end
               ? G_GUINT64_CONSTANT (1) << job->makes % 64
               : 0;
  for (int i = 0; i < operation->n_takes; i++)
    materials |= G_GUINT64_CONSTANT (1) << operation->takes[i].material % 64;
  return materials;
}

void
gantry_activity_list_move (GantryActivityList *list, int operation, int position)
{
  const GantryProblem *problem = list->problem;
  GantryRequest *trial = list->trial;

  while (gantry_activity_list_is_tied (list, operation))
    operation--;
  while (position < list->n
         && (gantry_activity_list_is_tied (list, trial[position].operation)
             || (trial[position].flags & GANTRY_PLACE_WITH_PREVIOUS)))
    position++;

  int first = list->positions[operation];
  int last = first + gantry_count_tied_steps (&problem->operations[operation]) - 1;
  gboolean forwards = position > last;
  int from = forwards ? first : last, to = forwards ? position - 1 : position,
      step = forwards ? 1 : -1;
  int n = 0, kept = from;
  guint64 materials = 0;

  if (position >= first && position <= last + 1)
    return;

  /* The next of its load becomes the first. */
  if (last + 1 < list->n && !(trial[first].flags & GANTRY_PLACE_WITH_PREVIOUS))
    gantry_activity_list_edit (list, trial[last + 1].operation)->flags &=
        ~GANTRY_PLACE_WITH_PREVIOUS;
  trial[first].flags &= ~GANTRY_PLACE_WITH_PREVIOUS;

  list->carried[problem->operations[operation].job] = TRUE;
  for (int i = from; i != to + step; i += step)
    {
      int o = trial[i].operation, job = problem->operations[o].job;

      list->carried[job] |=
          materials != 0 && (materials & materials_of (problem, o, !forwards)) != 0 && !forwards;
      if (!list->carried[job])
        {
          trial[kept] = trial[i];
          kept += step;
          continue;
        }
      list->spare[n++] = trial[i];
      carry_links (list, job, forwards);
      materials |= materials_of (problem, o, forwards);
    }
  for (int i = 0; i < n; i++)
    trial[kept + i * step] = list->spare[i];
  memset (list->carried, FALSE, problem->n_jobs);
  touch (list, MIN (from, to), MAX (from, to));
}
