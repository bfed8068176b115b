/* A problem as a whole: its making, its features, and its life. */

#include "config.h"

#include <glib/gi18n.h>

#include "model/error.h"
#include "model/limits.h"
#include "model/plan/building/builder.h"
#include "model/project/working-time.h"

#define FAULTS_NAMED 5

/* Several times the furthest date or number that a project can hold. */
#define AMPLE_TIME (G_GINT64_CONSTANT (16) * GANTRY_MAX_NUMBER)

static gboolean
check_faults (const GArray *faults, GError **error)
{
  if (faults->len == 0)
    return TRUE;

  g_autoptr (GString) message = g_string_new (_ ("The project cannot be planned as it is."));
  int n_more = (int) faults->len - FAULTS_NAMED;

  for (guint i = 0; i < MIN (faults->len, FAULTS_NAMED); i++)
    g_string_append_printf (message, "\n%s", g_array_index (faults, GantryFault, i).message);
  if (n_more > 0)
    g_string_append_printf (
        g_string_append_c (message, '\n'),
        ngettext ("There is %d more fault.", "There are %d more faults.", n_more), n_more);
  return gantry_fail (error, GANTRY_ERROR_FAULTY, "%s", message->str);
}

static GantryFeatures
mode_features (const GantryMode *mode)
{
  GantryFeatures features = 0;

  for (int i = 0; mode != NULL && i < mode->n_demands; i++)
    features |= mode->demands[i].is_tool ? GANTRY_FEATURE_TOOLS : GANTRY_FEATURE_CREWS;
  return features;
}

static GantryFeatures
operation_features (const GantryProblem *problem, const GantryOperation *operation)
{
  GantryFeatures features = (operation->transfer > 0) * GANTRY_FEATURE_OVERLAP
                            | (operation->max_wait != GANTRY_NEVER) * GANTRY_FEATURE_MAX_WAITS;

  if (operation->state != GANTRY_STATE_OPEN)
    return features | GANTRY_FEATURE_PROGRESS;

  features |= (operation->n_options > 1) * GANTRY_FEATURE_ALTERNATIVES
              | (operation->n_options == 0) * GANTRY_FEATURE_OUTSIDE_STEPS
              | (operation->wait > 0) * GANTRY_FEATURE_WAITS
              | (operation->pin_start != GANTRY_NO_PIN) * GANTRY_FEATURE_TIME_PINS
              | (operation->n_takes > 0) * GANTRY_FEATURE_MATERIALS
              | mode_features (operation->only_option.mode);
  if (operation->unbroken && operation->n_options == 0
      && !operation->only_option.mode->run_time->always)
    features |= GANTRY_FEATURE_UNBROKEN;

  for (int i = 0; i < operation->n_options; i++)
    {
      const GantryOption *option = &operation->options[i];
      const GantryProblemMachine *machine = &problem->machines[option->machine];

      features |=
          (machine->setups != NULL) * GANTRY_FEATURE_SETUPS
          | !machine->timeline->always * GANTRY_FEATURE_CLOSED_TIME
          | (option->work == 0) * GANTRY_FEATURE_EMPTY_OPERATIONS
          | (option->setup > 0) * GANTRY_FEATURE_STEP_SETUPS
          | (machine->capacity > 0) * GANTRY_FEATURE_OVENS
          | (operation->unbroken && !option->mode->run_time->always) * GANTRY_FEATURE_UNBROKEN
          | mode_features (option->mode);
    }
  return features;
}

static GantryFeatures
find_features (const GantryProblem *problem)
{
  GantryFeatures features = 0;

  for (int o = 0; o < problem->n_operations; o++)
    features |= operation_features (problem, &problem->operations[o]);
  for (int j = 0; j < problem->n_jobs; j++)
    {
      const GantryProblemJob *job = &problem->jobs[j];

      features |= (job->due != GANTRY_NO_DUE) * GANTRY_FEATURE_DUE_DATES;
      if (job->first_open < job->end)
        features |= (job->n_after > 0) * GANTRY_FEATURE_LINKS
                    | (job->release > 0) * GANTRY_FEATURE_RELEASES;
    }
  return features;
}

static GantryMinutes
find_latest_time (const GantryProblem *problem)
{
  GantryCost weight = 1;

  for (int j = 0; j < problem->n_jobs; j++)
    weight += MAX (MAX (problem->jobs[j].weight, problem->jobs[j].earliness_weight), 1);
  return 2 * (GANTRY_NEVER / weight);
}

gpointer
gantry_builder_keep (GantryBuilder *builder, gpointer block)
{
  g_ptr_array_add (builder->problem->parts, block);
  return block;
}

static GantryBuilder
start_building (GantryProblem *problem, const GantryProject *project, GArray *faults)
{
  GantryBuilder builder = { problem, project, .faults = faults };

  for (int kind = 0; kind < GANTRY_N_ROW_KINDS; kind++)
    builder.index[kind] = gantry_project_new_index (project, kind);
  return builder;
}

static void
clear_builder (GantryBuilder *builder)
{
  for (int kind = 0; kind < GANTRY_N_ROW_KINDS; kind++)
    g_hash_table_unref (builder->index[kind]);
  g_clear_pointer (&builder->families, gantry_family_table_free);
  g_clear_pointer (&builder->crew_times, g_hash_table_unref);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (GantryBuilder, clear_builder)

/* The jobs of a routing report the same fault of it. */
static void
drop_repeated_faults (GArray *faults)
{
  g_autoptr (GHashTable) seen = g_hash_table_new (g_str_hash, g_str_equal);
  GantryFault *all = (GantryFault *) faults->data;
  guint n = 0;

  for (guint i = 0; i < faults->len; i++)
    if (!g_hash_table_contains (seen, all[i].message))
      {
        GantryFault fault = all[i];

        g_hash_table_add (seen, fault.message);
        all[i] = all[n];
        all[n++] = fault;
      }
  g_array_set_size (faults, n);
}

/* NULL when it adds to @faults, or when calendars that reach to @horizon take too much memory. */
static GantryProblem *
build (const GantryProject *project, GantryMinutes horizon, GArray *faults)
{
  g_autoptr (GantryProblem) problem = g_atomic_rc_box_new0 (GantryProblem);
  g_auto (GantryBuilder) builder = start_building (problem, project, faults);

  builder.horizon = horizon;
  builder.families = gantry_family_table_new (project);
  problem->name = project->name;
  problem->clock = gantry_project_new_clock (project);
  problem->parts = g_ptr_array_new_with_free_func (g_free);
  gantry_builder_read_time (&builder);
  gantry_builder_read_holds (&builder);
  gantry_builder_read_jobs (&builder);
  if (gantry_builder_is_over_budget (&builder))
    {
      g_array_set_size (faults, 0);
      return NULL;
    }

  gantry_builder_read_links (&builder);
  gantry_builder_read_materials (&builder);
  drop_repeated_faults (faults);
  if (faults->len > 0)
    return NULL;

  gantry_builder_read_setups (&builder);
  gantry_builder_list_running_uses (&builder);
  problem->features = find_features (problem);
  problem->latest_time = find_latest_time (problem);
  problem->fingerprint = gantry_problem_take_fingerprint (problem);
  if (problem->features & GANTRY_FEATURE_MAX_WAITS)
    gantry_builder_try_longest_waits (&builder);
  return faults->len == 0 ? g_steal_pointer (&problem) : NULL;
}

static GantryProblem *
build_if_sound (const GantryProject *project, GArray *faults)
{
  GantryProblem *problem = NULL;

  for (int days = GANTRY_MAX_HORIZON_DAYS; problem == NULL && faults->len == 0; days /= 4)
    problem = build (project, (GantryMinutes) days * GANTRY_MINUTES_PER_DAY, faults);
  return problem;
}

GantryProblem *
gantry_problem_new (const GantryProject *project, GError **error)
{
  g_autoptr (GArray) faults = gantry_project_find_faults (project);
  GantryProblem *problem = build_if_sound (project, faults);

  check_faults (faults, error);
  return problem;
}

GArray *
gantry_problem_find_faults (const GantryProject *project)
{
  GArray *faults = gantry_project_find_faults (project);
  GantryProblem *problem = build_if_sound (project, faults);

  g_clear_pointer (&problem, gantry_problem_unref);
  return faults;
}

/* Whether @jobs have no faults of their own. Their links are as they were, and so are sound. */
static gboolean
jobs_are_sound (const GantryProject *project, const int *jobs, int n_jobs)
{
  g_autoptr (GantryProject) part = gantry_project_copy (project);

  g_ptr_array_set_size (part->rows[GANTRY_ROW_JOB], 0);
  for (int i = 0; i < n_jobs; i++)
    {
      GantryRow *row = gantry_row_copy (gantry_project_row (project, GANTRY_ROW_JOB, jobs[i]));
      GantryJob *job = gantry_project_insert (part, -1, row);

      g_array_set_size (job->after, 0);
    }

  g_autoptr (GArray) faults = gantry_project_find_faults (part);

  return faults->len == 0;
}

GantryProblem *
gantry_problem_revise (const GantryProblem *old, const GantryProject *project, const int *rows,
                       int n_rows, GError **error)
{
  /* Where costs could come near overflowing, only the whole project tells whether they do. */
  if (old->latest_time < AMPLE_TIME || !jobs_are_sound (project, rows, n_rows))
    return gantry_problem_new (project, error);

  g_autoptr (GantryProblem) problem = g_atomic_rc_box_dup (sizeof *old, (GantryProblem *) old);
  g_autoptr (GArray) faults = gantry_faults_new ();
  g_auto (GantryBuilder) builder = start_building (problem, project, faults);

  problem->base = gantry_problem_ref (old->base != NULL ? old->base : old);
  gantry_builder_revise_jobs (&builder, rows, n_rows);
  if (!check_faults (faults, error))
    return NULL;
  problem->features = find_features (problem);
  problem->fingerprint = gantry_problem_take_fingerprint (problem);
  if (problem->features & GANTRY_FEATURE_MAX_WAITS)
    gantry_builder_try_longest_waits (&builder);
  return check_faults (faults, error) ? g_steal_pointer (&problem) : NULL;
}

GantryProblem *
gantry_problem_ref (const GantryProblem *problem)
{
  return g_atomic_rc_box_acquire ((GantryProblem *) problem);
}

static void
clear_problem (gpointer data)
{
  GantryProblem *problem = data;

  g_free (problem->jobs);
  g_free (problem->operations);
  g_free (problem->options);
  if (problem->base != NULL)
    {
      gantry_problem_unref (problem->base);
      return;
    }

  for (int m = 0; m < problem->n_machines; m++)
    g_array_unref (problem->machines[m].down);
  gantry_clock_unref (problem->clock);
  g_hash_table_unref (problem->timelines);
  g_ptr_array_unref (problem->parts);
}

void
gantry_problem_unref (GantryProblem *problem)
{
  g_atomic_rc_box_release_full (problem, clear_problem);
}

GantryObjective
gantry_problem_default_objective (const GantryProblem *problem)
{
  return problem->features & GANTRY_FEATURE_DUE_DATES ? GANTRY_OBJECTIVE_WEIGHTED_TARDINESS
                                                      : GANTRY_OBJECTIVE_MAKESPAN;
}

static int
compare_levels (gconstpointer a, gconstpointer b)
{
  GantryMinutes x = ((const GantryLevel *) a)->time, y = ((const GantryLevel *) b)->time;

  return (x > y) - (x < y);
}

void
gantry_levels_accumulate (GArray *changes)
{
  GantryDecimal sum = 0;
  guint n = 0;

  g_array_prepend_vals (changes, &(GantryLevel){ 0, 0 }, 1);
  g_array_sort (changes, compare_levels);

  GantryLevel *levels = (GantryLevel *) changes->data;

  for (guint i = 0; i < changes->len; i++)
    {
      sum = CLAMP (sum + levels[i].amount, -GANTRY_DECIMAL_HUGE, GANTRY_DECIMAL_HUGE);
      if ((i + 1 == changes->len || levels[i + 1].time != levels[i].time)
          && (n == 0 || levels[n - 1].amount != sum))
        levels[n++] = (GantryLevel){ levels[i].time, sum };
    }
  g_array_set_size (changes, n);
}
