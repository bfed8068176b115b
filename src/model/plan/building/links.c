/* Which jobs a problem has, and which come after which. */

#include "config.h"

#include <glib/gi18n.h>

#include "model/plan/building/builder.h"
#include "model/project/links.h"

static gboolean
is_running (const GantryJob *job)
{
  for (guint i = 0; i < job->progress->len; i++)
    if (g_array_index (job->progress, GantryProgress, i).running)
      return TRUE;
  return FALSE;
}

static int
find_link (const GantryBuilder *builder, const GantryJob *job, guint i)
{
  return gantry_builder_find (builder, GANTRY_ROW_JOB, g_array_index (job->after, const char *, i));
}

void
gantry_builder_read_holds (GantryBuilder *builder)
{
  GantryProblem *problem = builder->problem;
  const GantryProject *project = builder->project;
  int n_rows = gantry_project_count (project, GANTRY_ROW_JOB);
  int *order = gantry_project_order_jobs (project, builder->index[GANTRY_ROW_JOB], NULL);
  int *job_of_row = gantry_builder_new0 (builder, int, n_rows);

  for (int i = 0; i < n_rows; i++)
    {
      const GantryJob *job = gantry_project_job (project, order[i]);

      job_of_row[order[i]] = job->hold ? -1 : 0;
      for (guint k = 0; job_of_row[order[i]] == 0 && k < job->after->len; k++)
        {
          if (job_of_row[find_link (builder, job, k)] == 0)
            continue;
          job_of_row[order[i]] = -1;
          if (is_running (job))
            gantry_builder_report (builder, GANTRY_ROW_JOB, order[i], GANTRY_FIELD_AFTER, (int) k,
                                   NULL,
                                   _ ("It is running, but comes after “%s”, which is held. Release "
                                      "the hold, or remove the link."),
                                   g_array_index (job->after, const char *, k));
        }
    }

  problem->job_of_row = job_of_row;
  problem->job_order = gantry_builder_keep (builder, order);
  problem->held = gantry_builder_new0 (builder, const char *, n_rows);
  for (int row = 0; row < n_rows; row++)
    if (job_of_row[row] == 0)
      job_of_row[row] = problem->n_jobs++;
    else
      problem->held[problem->n_held++] = gantry_project_job (project, row)->row.id;
  for (int i = 0, n = 0; i < n_rows; i++)
    if (job_of_row[order[i]] >= 0)
      order[n++] = job_of_row[order[i]];
}

/* The first half of the links lists what each job comes after, the second its followers. */
void
gantry_builder_read_links (GantryBuilder *builder)
{
  GantryProblem *problem = builder->problem;
  g_autofree int *last_follower = g_new0 (int, problem->n_jobs + 1);
  g_autofree int **cursor = g_new0 (int *, problem->n_jobs + 1);
  gsize n_links = 0;

  for (int j = 0; j < problem->n_jobs; j++)
    n_links += gantry_project_job (builder->project, problem->jobs[j].row)->after->len;

  int *next = gantry_builder_new0 (builder, int, 2 * n_links);

  for (int j = 0; j < problem->n_jobs; j++)
    {
      const GantryJob *row = gantry_project_job (builder->project, problem->jobs[j].row);

      problem->jobs[j].after = next;
      for (guint i = 0; i < row->after->len; i++)
        {
          int other = problem->job_of_row[find_link (builder, row, i)];

          if (last_follower[other] == j + 1)
            continue;
          last_follower[other] = j + 1;
          *next++ = other;
          problem->jobs[j].n_after++;
          problem->jobs[other].n_followers++;
        }
    }

  for (int j = 0; j < problem->n_jobs; j++)
    {
      problem->jobs[j].followers = cursor[j] = next;
      next += problem->jobs[j].n_followers;
    }
  for (int j = 0; j < problem->n_jobs; j++)
    for (int i = 0; i < problem->jobs[j].n_after; i++)
      *cursor[problem->jobs[j].after[i]]++ = j;
}
