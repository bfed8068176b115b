/* A document's selection: some jobs, and perhaps one step of the first. */

#include "config.h"

#include "app/document/private.h"

static const char *
job_id (GantryDocument *self, int job)
{
  return gantry_project_job (gantry_document_get_project (self), job)->row.id;
}

static int
count_jobs (GantryDocument *self)
{
  return gantry_project_count (gantry_document_get_project (self), GANTRY_ROW_JOB);
}

/* Returns whether the selection is another. @jobs may be the selection itself. */
static gboolean
store (GantryDocument *self, const int *jobs, int n_jobs, int step)
{
  g_autoptr (GArray) before = g_steal_pointer (&self->selected_jobs);
  int n_rows = count_jobs (self);
  gboolean changed = step != self->selected_step;

  self->selected_jobs = g_array_new (FALSE, FALSE, sizeof (int));
  self->selected_step = step;
  g_ptr_array_set_size (self->selected_ids, 0);
  g_byte_array_set_size (self->job_flags, n_rows + 1);
  memset (self->job_flags->data, 0, self->job_flags->len);

  for (int i = 0; i < n_jobs; i++)
    {
      if (jobs[i] < 0 || jobs[i] >= n_rows || self->job_flags->data[jobs[i]])
        continue;

      guint position = self->selected_jobs->len;

      changed |= position >= before->len || g_array_index (before, int, position) != jobs[i];
      self->job_flags->data[jobs[i]] = TRUE;
      g_array_append_val (self->selected_jobs, jobs[i]);
      g_ptr_array_add (self->selected_ids, (gpointer) job_id (self, jobs[i]));
    }
  return changed || before->len != self->selected_jobs->len;
}

static void
select_and_tell (GantryDocument *self, const int *jobs, int n_jobs, int step)
{
  if (store (self, jobs, n_jobs, step))
    g_signal_emit_by_name (self, "selection-changed");
}

gboolean
gantry_document_refind_selection (GantryDocument *self)
{
  int n_selected = (int) self->selected_jobs->len;
  int n_rows = count_jobs (self);
  gboolean same_count = (int) self->job_flags->len == n_rows + 1;
  g_autofree int *jobs = g_new (int, n_selected + 1);
  g_autoptr (GHashTable) index = NULL;

  for (int i = 0; i < n_selected; i++)
    {
      const char *id = g_ptr_array_index (self->selected_ids, i);
      int job = g_array_index (self->selected_jobs, int, i);

      jobs[i] = job;
      if (job < n_rows && job_id (self, job) == id)
        continue;

      if (index == NULL)
        index = gantry_project_new_index (gantry_document_get_project (self), GANTRY_ROW_JOB);
      jobs[i] = gantry_index_find (index, id);

      /* An id that is gone from as many rows as before was renamed. */
      if (jobs[i] < 0 && same_count)
        jobs[i] = job;
    }
  return store (self, jobs, n_selected, n_selected > 0 && jobs[0] >= 0 ? self->selected_step : -1);
}

void
gantry_document_select_jobs (GantryDocument *self, const int *jobs, int n_jobs)
{
  select_and_tell (self, jobs, n_jobs, -1);
}

void
gantry_document_select_job (GantryDocument *self, int job)
{
  select_and_tell (self, &job, 1, -1);
}

void
gantry_document_select_operation (GantryDocument *self, int operation)
{
  g_return_if_fail (self->problem != NULL);
  g_return_if_fail (operation >= 0 && operation < self->problem->n_operations);

  const GantryOperation *selected = &self->problem->operations[operation];

  select_and_tell (self, &self->problem->jobs[selected->job].row, 1, selected->step);
}

void
gantry_document_toggle_job (GantryDocument *self, int job)
{
  g_autoptr (GArray) jobs = g_array_new (FALSE, FALSE, sizeof (int));

  if (!gantry_document_is_job_selected (self, job))
    g_array_append_val (jobs, job);
  for (guint i = 0; i < self->selected_jobs->len; i++)
    if (g_array_index (self->selected_jobs, int, i) != job)
      g_array_append_val (jobs, g_array_index (self->selected_jobs, int, i));
  select_and_tell (self, (const int *) jobs->data, (int) jobs->len, -1);
}

const GArray *
gantry_document_get_selected_jobs (GantryDocument *self)
{
  return self->selected_jobs;
}

gboolean
gantry_document_is_job_selected (GantryDocument *self, int job)
{
  return job >= 0 && job < (int) self->job_flags->len && self->job_flags->data[job];
}

int
gantry_document_get_selected_job (GantryDocument *self)
{
  return self->selected_jobs->len > 0 ? g_array_index (self->selected_jobs, int, 0) : -1;
}

int
gantry_document_get_planned_job (GantryDocument *self)
{
  int row = gantry_document_get_selected_job (self);

  return row >= 0 && self->problem != NULL ? self->problem->job_of_row[row] : -1;
}

void
gantry_document_select_planned_job (GantryDocument *self, int job)
{
  gantry_document_select_job (self, job >= 0 ? self->problem->jobs[job].row : -1);
}

int
gantry_document_get_selected_operation (GantryDocument *self)
{
  int job = gantry_document_get_planned_job (self);

  if (job < 0 || self->selected_step < 0)
    return -1;

  int operation = self->problem->jobs[job].first + self->selected_step;

  return operation < self->problem->jobs[job].end ? operation : -1;
}
