/* The steps of one job, with their progress and pins. What the plan chose shows as a hint; typing a
 * machine or a start over it pins the step, or corrects the record of one that has begun. */

#include "config.h"

#include "editing/names.h"
#include "editing/tables/records.h"
#include "model/error.h"
#include "model/limits.h"
#include "model/wording.h"
#include "model/wording/fields.h"
#include "planner/pins.h"
#include "planner/progress/progress.h"

#include <glib/gi18n.h>

typedef enum
{
  STATUS_OPEN,
  STATUS_PINNED,
  STATUS_RUNNING,
  STATUS_DONE,
  N_STATUSES,
} Status;

static const char *const status_names[N_STATUSES] = { N_ ("To do"), N_ ("Pinned"), N_ ("Running"),
                                                      N_ ("Done") };

/* NULL when the job's routing has no such step. */
static const GantryStep *
find_step (const GantryDataTable *table, int step)
{
  const GantryRouting *routing = table->state;

  return routing != NULL && step < (int) routing->steps->len
             ? &g_array_index (routing->steps, GantryStep, step)
             : NULL;
}

/* Progress and pins beyond the routing's end get a row too, or they could never be cleared. */
static int
scan (GantryDataTable *table)
{
  const GantryJob *job = gantry_data_table_peek_owner (table);
  int index = job->routing != NULL
                  ? gantry_project_find (table->project, GANTRY_ROW_ROUTING, job->routing)
                  : -1;
  int n_steps = 0;

  g_clear_pointer (&table->state, gantry_row_unref);
  if (index >= 0)
    {
      table->state =
          gantry_row_ref (gantry_project_row (table->project, GANTRY_ROW_ROUTING, index));
      n_steps = (int) gantry_project_routing (table->project, index)->steps->len;
    }
  for (guint i = 0; i < job->progress->len; i++)
    n_steps = MAX (n_steps, g_array_index (job->progress, GantryProgress, i).step + 1);
  for (guint i = 0; i < job->pins->len; i++)
    n_steps = MAX (n_steps, g_array_index (job->pins, GantryPin, i).step + 1);
  for (guint i = 0; i < job->made->len; i++)
    n_steps = MAX (n_steps, g_array_index (job->made, GantryMade, i).step + 1);
  return MIN (n_steps, GANTRY_MAX_OPERATIONS);
}

static gboolean
holds_fault (const GantryDataTable *table, int step, const GantryFault *fault)
{
  const GantryJob *job = gantry_data_table_peek_owner (table);

  if (fault->field == GANTRY_FIELD_MADE)
    return (guint) fault->item < job->made->len
           && g_array_index (job->made, GantryMade, fault->item).step == step;
  if (fault->field == GANTRY_FIELD_PIN)
    return (guint) fault->item < job->pins->len
           && g_array_index (job->pins, GantryPin, fault->item).step == step;
  return (guint) fault->item < job->progress->len
         && g_array_index (job->progress, GantryProgress, fault->item).step == step;
}

/* The step's operation in the plan, or -1. */
static int
find_operation (const GantryDataTable *table, int step)
{
  int index = gantry_data_table_find_planned_job (table, table->owner_id);

  if (index < 0)
    return -1;

  const GantryProblemJob *job = &table->plan->problem->jobs[index];

  return job->first + step < job->end ? job->first + step : -1;
}

static const GantrySlot *
find_slot (const GantryDataTable *table, int step)
{
  int operation = find_operation (table, step);

  return operation >= 0 ? &table->plan->slots[operation] : NULL;
}

static const char *
planned_machine (const GantryDataTable *table, int step)
{
  const GantrySlot *slot = find_slot (table, step);

  return slot != NULL && slot->machine != GANTRY_NO_MACHINE
             ? table->plan->problem->machines[slot->machine].id
             : NULL;
}

static const GantryProgress *
find_progress (const GantryDataTable *table, int step)
{
  return gantry_job_find_progress (gantry_data_table_peek_owner (table), step);
}

static GantryPin
find_pin (const GantryDataTable *table, int step)
{
  const GantryPin *pin = gantry_job_find_pin (gantry_data_table_peek_owner (table), step);

  return pin != NULL ? *pin : (GantryPin){ .step = step };
}

static gboolean
is_pinned (GantryPin pin)
{
  return pin.machine != NULL || pin.start.kind != GANTRY_MOMENT_NONE;
}

static void
set_pin (GantryDataTable *table, GantryPin pin)
{
  if (is_pinned (pin))
    gantry_job_set_pin (gantry_data_table_edit_owner (table), pin);
  else
    gantry_job_clear_pin (gantry_data_table_edit_owner (table), pin.step);
}

static void
read_name (const GantryDataTable *table, const GantryColumn *column, int step,
           GantryTableCell *cell)
{
  const GantryStep *it = find_step (table, step);

  cell->text = it != NULL && it->name != NULL ? g_strdup (it->name)
                                              : g_strdup_printf (_ ("Step %d"), step + 1);
}

static void
read_status (const GantryDataTable *table, const GantryColumn *column, int step,
             GantryTableCell *cell)
{
  const GantryProgress *progress = find_progress (table, step);

  if (progress != NULL)
    cell->text = g_strdup (_ (status_names[progress->running ? STATUS_RUNNING : STATUS_DONE]));
  else if (gantry_job_find_pin (gantry_data_table_peek_owner (table), step) != NULL)
    cell->text = g_strdup (_ (status_names[STATUS_PINNED]));
}

static gboolean
parse_status (const char *text, Status *status, GError **error)
{
  g_autofree char *typed = gantry_spelling_fold (text);

  for (*status = 0; *status < N_STATUSES; (*status)++)
    {
      g_autofree char *name = gantry_spelling_fold (_ (status_names[*status]));

      if (g_str_has_prefix (name, typed))
        return TRUE;
    }
  return gantry_fail (error, GANTRY_ERROR_MALFORMED,
                      _ ("“%s” is not a status. A step is to do, pinned, running or done."), text);
}

static gboolean
write_status (GantryDataTable *table, const GantryColumn *column, int step, const char *text,
              GError **error)
{
  int operation = find_operation (table, step);
  Status status;

  if (!parse_status (text, &status, error))
    return FALSE;

  if (status == STATUS_OPEN)
    {
      if (find_progress (table, step) != NULL)
        gantry_project_mark_open (table->project, table->owner, step);
      gantry_project_release_pins (table->project, table->owner, step);
      return TRUE;
    }
  if (operation < 0)
    return gantry_fail (error, GANTRY_ERROR_IMPOSSIBLE,
                        _ ("Plan first: the step takes its machine and times from the plan."));
  if (status == STATUS_PINNED && find_progress (table, step) != NULL)
    return gantry_fail (error, GANTRY_ERROR_IMPOSSIBLE,
                        _ ("A step that has begun cannot be pinned."));
  if (status == STATUS_RUNNING)
    return gantry_project_mark_running (table->project, table->plan, operation,
                                        gantry_plan_remaining (table->plan, operation), error);

  if (status == STATUS_DONE)
    gantry_project_mark_done (table->project, table->plan, operation);
  else
    gantry_project_pin (table->project, table->plan, operation);
  return TRUE;
}

static void
suggest_statuses (const GantryDataTable *table, GHashTable *choices)
{
  for (int status = 0; status < N_STATUSES; status++)
    gantry_suggest_name (gantry_name (_ (status_names[status])), choices);
}

static void
read_machine (const GantryDataTable *table, const GantryColumn *column, int step,
              GantryTableCell *cell)
{
  const GantryProgress *progress = find_progress (table, step);
  const GantryStep *it = find_step (table, step);
  gboolean outside = it != NULL && it->on->len == 0;

  cell->text = g_strdup (progress != NULL ? progress->machine : find_pin (table, step).machine);
  cell->hint = g_strdup (outside ? _ ("Outside") : planned_machine (table, step));
  cell->editable = !outside || cell->text != NULL;
}

static gboolean
write_machine (GantryDataTable *table, const GantryColumn *column, int step, const char *text,
               GError **error)
{
  const char *machine = gantry_names_match_id (table->project, GANTRY_ROW_MACHINE, text);

  if (find_progress (table, step) != NULL)
    {
      GantryProgress progress = *find_progress (table, step);

      progress.machine = machine;
      gantry_job_set_progress (gantry_data_table_edit_owner (table), progress);
    }
  else if (machine != NULL)
    set_pin (table, (GantryPin){ step, machine, find_pin (table, step).start });
  else
    set_pin (table, (GantryPin){ .step = step });
  return TRUE;
}

static void
suggest_machines (const GantryDataTable *table, GHashTable *choices)
{
  const GantryStep *step;

  for (int k = 0; (step = find_step (table, k)) != NULL; k++)
    for (guint i = 0; i < step->on->len; i++)
      gantry_suggest_name (g_array_index (step->on, GantryAlternative, i).machine, choices);
}

static void
read_start (const GantryDataTable *table, const GantryColumn *column, int step,
            GantryTableCell *cell)
{
  const GantryProgress *progress = find_progress (table, step);
  const GantrySlot *slot = find_slot (table, step);

  gantry_table_cell_set_moment (cell, table->clock,
                                progress != NULL ? progress->start : find_pin (table, step).start,
                                GANTRY_DAY_START);
  if (slot != NULL)
    cell->hint = gantry_time_word (table->clock, slot->start);
}

static gboolean
write_start (GantryDataTable *table, const GantryColumn *column, int step, const char *text,
             GError **error)
{
  const GantryStep *it = find_step (table, step);
  GantryPin pin = find_pin (table, step);

  if (!gantry_moment_read (text, table->clock, &pin.start, error))
    return FALSE;

  if (find_progress (table, step) != NULL)
    {
      GantryProgress progress = *find_progress (table, step);

      progress.start = pin.start;
      gantry_job_set_progress (gantry_data_table_edit_owner (table), progress);
      return TRUE;
    }

  /* A pinned time needs a pinned machine. */
  if (pin.machine == NULL && *text != '\0')
    pin.machine = planned_machine (table, step);
  if (pin.machine == NULL && *text != '\0' && it != NULL && it->on->len > 0)
    pin.machine = g_array_index (it->on, GantryAlternative, 0).machine;
  set_pin (table, pin);
  return TRUE;
}

static void
read_end (const GantryDataTable *table, const GantryColumn *column, int step, GantryTableCell *cell)
{
  const GantryProgress *progress = find_progress (table, step);
  const GantrySlot *slot = find_slot (table, step);

  cell->editable = progress != NULL && !progress->running;
  if (cell->editable)
    gantry_table_cell_set_moment (cell, table->clock, progress->end, GANTRY_DAY_END);
  else if (slot != NULL)
    cell->hint = gantry_time_word (table->clock, slot->end);
}

static gboolean
write_end (GantryDataTable *table, const GantryColumn *column, int step, const char *text,
           GError **error)
{
  GantryProgress progress = *find_progress (table, step);

  if (!gantry_moment_read (text, table->clock, &progress.end, error))
    return FALSE;
  gantry_job_set_progress (gantry_data_table_edit_owner (table), progress);
  return TRUE;
}

static void
read_remaining (const GantryDataTable *table, const GantryColumn *column, int step,
                GantryTableCell *cell)
{
  const GantryProgress *progress = find_progress (table, step);

  cell->editable = progress != NULL && progress->running;
  if (cell->editable && progress->remaining != GANTRY_NOT_GIVEN)
    gantry_table_cell_set_duration (cell, table->clock, GANTRY_DECIMAL (progress->remaining));
  else if (cell->editable)
    cell->hint = g_strdup (_ ("By the pieces made"));
}

static gboolean
write_remaining (GantryDataTable *table, const GantryColumn *column, int step, const char *text,
                 GError **error)
{
  GantryProgress progress = *find_progress (table, step);

  if (!gantry_minutes_read (text, &progress.remaining, error))
    return FALSE;
  gantry_job_set_progress (gantry_data_table_edit_owner (table), progress);
  return TRUE;
}

static gboolean
counts_pieces (const GantryDataTable *table)
{
  return gantry_project_uses_field (
      table->project, GANTRY_ROW_JOB,
      gantry_record_spec_find (gantry_row_spec (GANTRY_ROW_JOB), "made"));
}

static void
read_made (const GantryDataTable *table, const GantryColumn *column, int step,
           GantryTableCell *cell)
{
  cell->value = gantry_job_get_made (gantry_data_table_peek_owner (table), step);
  cell->text = cell->value > 0 ? gantry_number_word (cell->value) : NULL;
}

static gboolean
write_made (GantryDataTable *table, const GantryColumn *column, int step, const char *text,
            GError **error)
{
  GantryMade made = { step };

  if (!gantry_field_type_in (
          &made, gantry_record_spec_find (gantry_row_spec (GANTRY_ROW_JOB), "made/quantity"), text,
          table->clock, error))
    return FALSE;
  gantry_job_set_made (gantry_data_table_edit_owner (table), step, made.quantity);
  return TRUE;
}

static const GantryColumn columns[] = {
  { .title = N_ ("Step"), .width = 10, .computed = TRUE, .read = read_name },
  {
      .title = N_ ("Status"),
      .description = N_ ("To do, pinned, running or done"),
      .hint = N_ ("To do"),
      .width = 7,
      .faults = GANTRY_FIELD_BIT (GANTRY_FIELD_PROGRESS) | GANTRY_FIELD_BIT (GANTRY_FIELD_PIN),
      .read = read_status,
      .write = write_status,
      .suggest = suggest_statuses,
  },
  {
      .title = N_ ("Machine"),
      .description = N_ ("Type a machine to pin the step to it"),
      .width = 10,
      .read = read_machine,
      .write = write_machine,
      .suggest = suggest_machines,
  },
  {
      .title = N_ ("Starts"),
      .description = N_ ("Type a time to pin the step to it"),
      .type = GANTRY_COLUMN_MOMENT,
      .width = 15,
      .read = read_start,
      .write = write_start,
  },
  {
      .title = N_ ("Ends"),
      .type = GANTRY_COLUMN_MOMENT,
      .width = 15,
      .read = read_end,
      .write = write_end,
  },
  {
      .title = N_ ("Remaining"),
      .description = N_ ("The work that a running step has left"),
      .type = GANTRY_COLUMN_MINUTES,
      .width = 10,
      .read = read_remaining,
      .write = write_remaining,
  },
  {
      .title = N_ ("Made"),
      .description = N_ ("The pieces that the step has finished"),
      .type = GANTRY_COLUMN_NUMBER,
      .width = 6,
      .faults = GANTRY_FIELD_BIT (GANTRY_FIELD_MADE),
      .is_used = counts_pieces,
      .read = read_made,
      .write = write_made,
  },
};

const GantryTableClass gantry_operations_class = {
  .row_kind = GANTRY_ROW_JOB,
  .has_owner = TRUE,
  .columns = columns,
  .n_columns = G_N_ELEMENTS (columns),
  .scan = scan,
  .free_state = (GDestroyNotify) gantry_row_unref,
  .holds_fault = holds_fault,
};
