/* A problem's jobs and operations. */

#include "config.h"

#include <glib/gi18n.h>
#include <string.h>

#include "model/plan/building/builder.h"
#include "model/wording.h"

#define DECIMAL_PER_WEIGHT (GANTRY_DECIMAL_ONE / GANTRY_WEIGHT_ONE)

static const GantryJob *
row_of (const GantryBuilder *builder, const GantryOperation *operation)
{
  return gantry_project_job (builder->project, builder->problem->jobs[operation->job].row);
}

static int
find_routing (const GantryBuilder *builder, const GantryJob *job)
{
  return gantry_builder_find (builder, GANTRY_ROW_ROUTING, job->routing);
}

static GantryMinutes
read_due (const GantryBuilder *builder, GantryMoment due)
{
  if (due.kind == GANTRY_MOMENT_NONE)
    return GANTRY_NO_DUE;
  return gantry_clock_to_minutes (builder->problem->clock, due, GANTRY_DAY_END);
}

/* The longest that a mode works without a pause, or @enough if that is less. */
static GantryMinutes
find_longest_stretch (const GantryMode *mode, GantryMinutes enough)
{
  const GantryTimeline *time = mode->run_time;
  GantryMinutes longest = 0;

  for (int i = 0; i < time->n_spans && longest < enough; i++)
    longest = MAX (longest, MIN (time->spans[i].end, mode->horizon) - time->spans[i].start);
  return MIN (longest, enough);
}

static gboolean
is_usable (const GantryOperation *operation, const GantryOption *option)
{
  return operation->state != GANTRY_STATE_OPEN
         || (option->mode->run_time != NULL
             && (!operation->unbroken
                 || find_longest_stretch (option->mode, option->work) == option->work));
}

static void
report_unusable (GantryBuilder *builder, const GantryOperation *operation,
                 const GantryOption *option)
{
  const GantryProblemJob *job = &builder->problem->jobs[operation->job];

  if (option->mode->run_time == NULL)
    {
      g_autofree char *reason =
          gantry_builder_explain_mode (builder, option->mode, operation->step);
      int routing = gantry_builder_find (builder, GANTRY_ROW_ROUTING, job->routing);

      gantry_builder_report (builder, GANTRY_ROW_ROUTING, routing, GANTRY_FIELD_STEP,
                             operation->step, "needs", "%s", reason);
      return;
    }

  const GantryClock *clock = builder->problem->clock;
  g_autofree char *work = gantry_span_word (clock, option->work);
  g_autofree char *stretch =
      gantry_span_word (clock, find_longest_stretch (option->mode, option->work));

  gantry_builder_report (
      builder, GANTRY_ROW_JOB, job->row, GANTRY_FIELD_QUANTITY, -1, NULL,
      _ ("Step %d, “%s”, must run unbroken for %s, but its longest stretch of working time is %s. "
         "Lengthen a shift, add overtime, or split the job."),
      operation->step + 1, operation->name != NULL ? operation->name : job->routing, work, stretch);
}

static void
read_options (GantryBuilder *builder, GantryOperation *operation, const GantryStep *step,
              const GantryMode *modes, const char *only_machine)
{
  const GantryJob *job = row_of (builder, operation);
  gboolean open = operation->state == GANTRY_STATE_OPEN;
  GantryDecimal left =
      MAX (job->quantity - (open ? gantry_job_get_made (job, operation->step) : 0), 0);
  GantryOption unusable = { 0 };

  operation->options = builder->next_option;
  operation->n_options = 0;
  operation->room = gantry_decimal_scale (0, step->size, left);
  operation->lead = step->on->len == 0 ? gantry_step_get_work (step, left) : 0;
  operation->least_work = step->on->len == 0 ? operation->lead : GANTRY_NEVER;
  if (step->on->len == 0 && open)
    {
      operation->only_option = (GantryOption){ GANTRY_NO_MACHINE, 0, operation->lead, modes };
      if (!is_usable (operation, &operation->only_option))
        report_unusable (builder, operation, &operation->only_option);
    }

  for (guint i = 0; i < step->on->len; i++)
    {
      const GantryAlternative *on = &modes[i].on;

      if (only_machine != NULL && !g_str_equal (on->machine, only_machine))
        continue;

      int m = gantry_builder_find (builder, GANTRY_ROW_MACHINE, on->machine);
      GantryMinutes work = gantry_step_get_work_on (step, on, modes[i].efficiency,
                                                    builder->problem->machines[m].capacity, left);
      GantryOption option = { m, (gint32) on->setup, work, &modes[i] };

      if (!is_usable (operation, &option))
        {
          unusable = option;
          continue;
        }
      *builder->next_option++ = option;
      operation->n_options++;
      operation->least_work = MIN (operation->least_work, work);
    }
  if (operation->n_options == 0 && unusable.mode != NULL)
    report_unusable (builder, operation, &unusable);
}

/* A pin without a machine means the first minute from @start at which any of the step's machines
 * works, and leaves the choice among those that work then. They are the builder's last options. */
static void
pin_to_first_open (GantryBuilder *builder, GantryOperation *operation, GantryMinutes start)
{
  GantryOption *options = builder->next_option - operation->n_options;
  int n = operation->n_options;

  operation->pin_start = operation->least_work = GANTRY_NEVER;
  for (int i = 0; i < n; i++)
    operation->pin_start =
        MIN (operation->pin_start, gantry_timeline_next_open (options[i].mode->run_time, start));

  operation->n_options = 0;
  for (int i = 0; i < n; i++)
    if (gantry_timeline_next_open (options[i].mode->run_time, start) == operation->pin_start)
      {
        operation->least_work = MIN (operation->least_work, options[i].work);
        options[operation->n_options++] = options[i];
      }
}

void
gantry_builder_read_choices (GantryBuilder *builder, GantryOperation *operation,
                             const GantryStep *step, const GantryMode *modes)
{
  /* Progress overrides a pin. */
  const GantryPin *pin = operation->state == GANTRY_STATE_OPEN
                             ? gantry_job_find_pin (row_of (builder, operation), operation->step)
                             : NULL;

  read_options (builder, operation, step, modes, pin != NULL ? pin->machine : NULL);
  operation->pinned =
      pin != NULL && (pin->machine != NULL || pin->start.kind != GANTRY_MOMENT_NONE);
  operation->pin_start = GANTRY_NO_PIN;
  if (pin == NULL || pin->start.kind == GANTRY_MOMENT_NONE)
    return;

  const GantryMode *mode = operation->only_option.mode;
  GantryMinutes start =
      MAX (gantry_clock_to_minutes (builder->problem->clock, pin->start, GANTRY_DAY_START), 0);

  if (operation->n_options > 0)
    pin_to_first_open (builder, operation, start);
  else if (mode != NULL && mode->run_time != NULL)
    operation->pin_start = gantry_timeline_next_open (mode->run_time, start);
  else
    operation->pin_start = start;
}

static gboolean
can_overlap (const GantryJob *job, const GantryStep *step, int k)
{
  return step->on->len > 0
         && (gantry_job_get_made (job, k) == 0 || gantry_job_find_progress (job, k) != NULL);
}

/* What ties @operation to the next step of its job, which is open. */
static void
read_lags (GantryBuilder *builder, GantryOperation *operation, const GantryStep *step)
{
  const GantryJob *job = row_of (builder, operation);

  if (step->max_wait != GANTRY_NOT_GIVEN && !operation->untimed)
    operation->max_wait = step->max_wait;
  if (operation->state != GANTRY_STATE_DONE && can_overlap (job, step, operation->step)
      && can_overlap (job, step + 1, operation->step + 1))
    operation->transfer = step->transfer;
}

static void
read_operation (GantryBuilder *builder, int j, int k, const GantryStep *step,
                const GantryMode *modes)
{
  GantryProblemJob *job = &builder->problem->jobs[j];
  const GantryJob *row = gantry_project_job (builder->project, job->row);
  const GantryProgress *progress = gantry_job_find_progress (row, k);
  GantryOperation *operation = &builder->problem->operations[job->first + k];

  *operation = (GantryOperation){
    .job = j,
    .step = k,
    .family = gantry_family_table_add_step (builder->families, step, row),
    .wait = step->wait,
    .state = progress == NULL    ? GANTRY_STATE_OPEN
             : progress->running ? GANTRY_STATE_RUNNING
                                 : GANTRY_STATE_DONE,
    .record.machine = GANTRY_NO_MACHINE,
    .name = step->name,
    .max_wait = GANTRY_NEVER,
    .unbroken = step->unbroken,
  };
  gantry_builder_read_choices (builder, operation, step, modes);
  if (progress != NULL)
    {
      gantry_builder_read_progress (builder, operation, step, modes, progress);
      job->first_open++;
      job->recorded_end = MAX (job->recorded_end, operation->record.end + operation->wait);
      job->ready = MAX (job->ready, job->recorded_end);
      return;
    }
  if (gantry_job_get_made (row, k) == 0)
    gantry_builder_read_takes (builder, operation, step);
  if (k > 0)
    read_lags (builder, operation - 1, step - 1);
}

static void
read_job (GantryBuilder *builder, int j, int index)
{
  GantryProblem *problem = builder->problem;
  const GantryJob *row = gantry_project_job (builder->project, index);
  const GantryRouting *routing =
      gantry_project_routing (builder->project, find_routing (builder, row));
  const GantryMode *modes = gantry_builder_get_modes (builder, find_routing (builder, row));
  GantryMinutes release = gantry_clock_to_minutes (problem->clock, row->release, GANTRY_DAY_START);
  int first = j > 0 ? problem->jobs[j - 1].end : 0;

  problem->jobs[j] = (GantryProblemJob){
    .first = first,
    .first_open = first,
    .end = first + (int) routing->steps->len,
    .release = release,
    .ready = MAX (release, 0),
    .recorded_end = -GANTRY_NEVER,
    .due = read_due (builder, row->due),
    .weight = row->weight / DECIMAL_PER_WEIGHT,
    .earliness_weight = row->earliness_weight / DECIMAL_PER_WEIGHT,
    .id = row->row.id,
    .routing = row->routing,
    .customer = row->customer,
    .family = row->family,
    .quantity = row->quantity,
    .makes = gantry_builder_find (builder, GANTRY_ROW_MATERIAL, routing->makes),
    .row = index,
  };
  for (int k = 0; k < (int) routing->steps->len; k++)
    {
      const GantryStep *step = &g_array_index (routing->steps, GantryStep, k);

      read_operation (builder, j, k, step, modes);
      modes += MAX (step->on->len, 1);
    }
  problem->n_open += problem->jobs[j].end - problem->jobs[j].first_open;
}

void
gantry_builder_read_jobs (GantryBuilder *builder)
{
  GantryProblem *problem = builder->problem;
  const GantryProject *project = builder->project;
  int n_rows = gantry_project_count (project, GANTRY_ROW_JOB);

  for (int row = 0; row < n_rows; row++)
    {
      int routing = find_routing (builder, gantry_project_job (project, row));
      const GArray *steps = gantry_project_routing (project, routing)->steps;

      if (problem->job_of_row[row] < 0)
        continue;
      problem->n_operations += (int) steps->len;
      for (guint k = 0; k < steps->len; k++)
        problem->room_for_options += g_array_index (steps, GantryStep, k).on->len;
    }

  problem->modes = gantry_builder_new0 (builder, const GantryMode *,
                                        gantry_project_count (project, GANTRY_ROW_ROUTING));
  problem->jobs = g_new0 (GantryProblemJob, problem->n_jobs);
  problem->operations = g_new0 (GantryOperation, problem->n_operations);
  problem->options = builder->next_option = g_new (GantryOption, problem->room_for_options + 1);
  for (int row = 0; row < n_rows; row++)
    if (problem->job_of_row[row] >= 0)
      read_job (builder, problem->job_of_row[row], row);
}

static void
revise_job (GantryBuilder *builder, GantryProblemJob *job)
{
  const GantryJob *row = gantry_project_job (builder->project, job->row);
  int routing = find_routing (builder, row);
  const GArray *steps = gantry_project_routing (builder->project, routing)->steps;
  const GantryMode *modes = builder->problem->modes[routing];

  job->due = read_due (builder, row->due);
  for (int o = job->first; o < job->end; o++)
    {
      const GantryStep *step = &g_array_index (steps, GantryStep, o - job->first);

      gantry_builder_read_choices (builder, &builder->problem->operations[o], step, modes);
      modes += MAX (step->on->len, 1);
    }
}

void
gantry_builder_revise_jobs (GantryBuilder *builder, const int *rows, int n_rows)
{
  GantryProblem *problem = builder->problem;
  g_autofree gboolean *revised = g_new0 (gboolean, problem->n_jobs + 1);

  problem->jobs = g_memdup2 (problem->jobs, problem->n_jobs * sizeof (GantryProblemJob));
  problem->operations =
      g_memdup2 (problem->operations, problem->n_operations * sizeof (GantryOperation));
  problem->options = builder->next_option = g_new (GantryOption, problem->room_for_options + 1);
  for (int i = 0; i < n_rows; i++)
    if (problem->job_of_row[rows[i]] >= 0)
      revised[problem->job_of_row[rows[i]]] = TRUE;

  for (int j = 0; j < problem->n_jobs; j++)
    {
      if (revised[j])
        revise_job (builder, &problem->jobs[j]);
      for (int o = problem->jobs[j].first; !revised[j] && o < problem->jobs[j].end; o++)
        {
          GantryOperation *operation = &problem->operations[o];

          operation->options = memcpy (builder->next_option, operation->options,
                                       operation->n_options * sizeof (GantryOption));
          builder->next_option += operation->n_options;
        }
    }
}
