#include "planner/alerts.h"
#include "planner/remedy/trial.h"

#define MOST_SHOWN 4

/* How many of a whole plan's late jobs are tried: as many as have this many operations among them
 * to time. */
#define BUDGET 12000
#define LEAST_JOBS 2
#define MOST_JOBS 8

/* Moving ahead comes first, as the others are measured against it. */
static void (*const techniques[]) (GantryLateJob *) = {
  gantry_try_moving_ahead,    gantry_try_releasing_pins,   gantry_try_overtime,
  gantry_try_earlier_release, gantry_try_earlier_delivery, gantry_try_running_first,
  gantry_try_splitting,       gantry_try_new_date,
};

struct _GantryRemedySearch
{
  GantryProject *project;
  GantryPlan *plan;
  gboolean whole_plan;
  GArray *jobs; /* int */
  guint n_steps;
  GantryLateJob late; /* The one being tried. */
};

const char *
gantry_remedy_kind_get_name (GantryRemedyKind kind)
{
  static const char *const names[GANTRY_N_REMEDY_KINDS] = {
    "move-ahead",       "release-pin", "split",     "earlier-release",
    "earlier-delivery", "overtime",    "run-first", "new-date",
  };

  return names[kind];
}

static void
choose_jobs (GantryRemedySearch *search, int job)
{
  const GantryPlan *plan = search->plan;
  g_autoptr (GArray) late = gantry_plan_rank_late_jobs (plan);
  guint most = CLAMP (BUDGET / MAX (plan->problem->n_open, 1), LEAST_JOBS, MOST_JOBS);

  for (guint i = 0; i < late->len && search->jobs->len < most; i++)
    {
      int candidate = g_array_index (late, int, i);

      if ((search->whole_plan || candidate == job) && plan->completions[candidate] > 0)
        g_array_append_val (search->jobs, candidate);
    }
}

GantryRemedySearch *
gantry_remedy_search_new (const GantryProject *project, const GantryPlan *plan, int job)
{
  GantryRemedySearch *search = g_new0 (GantryRemedySearch, 1);

  search->project = gantry_project_copy (project);
  search->plan = gantry_plan_ref (plan);
  search->whole_plan = job == GANTRY_WHOLE_PLAN;
  search->jobs = g_array_new (FALSE, FALSE, sizeof (int));
  search->late = (GantryLateJob){
    .project = search->project,
    .plan = search->plan,
    .remedies = g_ptr_array_new_with_free_func ((GDestroyNotify) gantry_remedy_unref),
  };
  choose_jobs (search, job);
  return search;
}

void
gantry_remedy_search_free (GantryRemedySearch *search)
{
  g_clear_pointer (&search->late.why, gantry_explanation_free);
  g_ptr_array_unref (search->late.remedies);
  g_array_unref (search->jobs);
  gantry_plan_unref (search->plan);
  gantry_project_free (search->project);
  g_free (search);
}

gboolean
gantry_remedy_search_step (GantryRemedySearch *search)
{
  GantryLateJob *late = &search->late;
  guint turn = search->n_steps / G_N_ELEMENTS (techniques);
  guint technique = search->n_steps % G_N_ELEMENTS (techniques);

  if (turn == search->jobs->len)
    return FALSE;
  if (technique == 0)
    {
      g_clear_pointer (&late->why, gantry_explanation_free);
      late->job = g_array_index (search->jobs, int, turn);
      late->why = gantry_explanation_new (search->plan, late->job);
      late->to_beat = gantry_worthwhile_lateness (late);
    }
  techniques[technique](late);
  search->n_steps++;
  return TRUE;
}

/* A new date cures nothing, so it comes last. Of the rest, those that harm no other job come first,
 * then those that leave the job less late, then the less troublesome. */
static int
compare_for_job (const GantryRemedy *a, const GantryRemedy *b)
{
  const gint64 leads[] = {
    (a->kind == GANTRY_REMEDY_NEW_DATE) - (b->kind == GANTRY_REMEDY_NEW_DATE),
    (a->lateness > 0) - (b->lateness > 0),
    (a->harm > 0) - (b->harm > 0),
    a->lateness + a->harm - b->lateness - b->harm,
    (int) a->kind - (int) b->kind,
  };

  for (gsize i = 0; i < G_N_ELEMENTS (leads); i++)
    if (leads[i] != 0)
      return leads[i] < 0 ? -1 : 1;
  return 0;
}

static int
compare_remedies (gconstpointer first, gconstpointer second, gpointer whole_plan)
{
  const GantryRemedy *a = *(GantryRemedy *const *) first;
  const GantryRemedy *b = *(GantryRemedy *const *) second;
  gboolean dates = a->kind == GANTRY_REMEDY_NEW_DATE || b->kind == GANTRY_REMEDY_NEW_DATE;

  if (whole_plan != NULL && a->gain != b->gain && (!dates || a->kind == b->kind))
    return a->gain > b->gain ? -1 : 1;
  return compare_for_job (a, b);
}

/* One stretch of overtime may be the remedy for several jobs. */
static gboolean
repeats_another (const GPtrArray *best, const GantryRemedy *remedy)
{
  for (guint i = 0; i < best->len; i++)
    if (g_str_equal (((const GantryRemedy *) best->pdata[i])->action, remedy->action))
      return TRUE;
  return FALSE;
}

GPtrArray *
gantry_remedy_search_dup_best (const GantryRemedySearch *search)
{
  const GPtrArray *found = search->late.remedies;
  g_autoptr (GPtrArray) ranked = g_ptr_array_new ();
  GPtrArray *best = g_ptr_array_new_with_free_func ((GDestroyNotify) gantry_remedy_unref);

  g_ptr_array_extend (ranked, (GPtrArray *) found, NULL, NULL);
  g_ptr_array_sort_with_data (ranked, compare_remedies, GINT_TO_POINTER (search->whole_plan));
  for (guint i = 0; i < ranked->len; i++)
    {
      const GantryRemedy *remedy = ranked->pdata[i];
      gboolean last_resort = !search->whole_plan && remedy->kind == GANTRY_REMEDY_NEW_DATE;

      if ((best->len < MOST_SHOWN || last_resort) && (!search->whole_plan || remedy->gain > 0)
          && !repeats_another (best, remedy))
        g_ptr_array_add (best, gantry_remedy_ref (remedy));
    }
  return best;
}

GPtrArray *
gantry_remedies_find (const GantryProject *project, const GantryPlan *plan, int job)
{
  g_autoptr (GantryRemedySearch) search = gantry_remedy_search_new (project, plan, job);

  while (gantry_remedy_search_step (search))
    continue;
  return gantry_remedy_search_dup_best (search);
}
