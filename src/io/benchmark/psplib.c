/* Kolisch and Sprecher's single-mode projects. Each activity is a job of one step by hand, and each
 * resource a crew. */

#include "config.h"

#include <glib/gi18n.h>

#include "io/benchmark/layouts.h"
#include "model/limits.h"

static gboolean
is_psplib (GantryScanner file, const char *name)
{
  return gantry_scanner_seek (&file, "PRECEDENCE RELATIONS:");
}

static gboolean
read_count (GantryScanner *scanner, const char *label, const char *what, int least, int limit,
            int *count, GError **error)
{
  if (!gantry_scanner_expect (scanner, label, error))
    return FALSE;
  gantry_scanner_accept (scanner, ":");
  return gantry_scanner_read_size (scanner, what, least, limit, count, error);
}

static gboolean
begin_table (GantryScanner *scanner, const char *title, GError **error)
{
  if (!gantry_scanner_expect (scanner, title, error))
    return FALSE;
  for (int i = 0; i < 3 && !gantry_scanner_at_number (scanner); i++)
    gantry_scanner_skip_line (scanner);
  return TRUE;
}

/* Each row begins with its activity, and with the number of its modes or its mode. */
static gboolean
begin_row (GantryScanner *scanner, int job, GError **error)
{
  int number;

  return gantry_scanner_read (scanner, _ ("Activity"), job + 1, job + 1, &number, error)
         && gantry_scanner_read (scanner, _ ("Mode"), 1, 1, &number, error);
}

static gboolean
read_links (GantryScanner *scanner, GantryProject *project, int n_jobs, GError **error)
{
  if (!begin_table (scanner, "PRECEDENCE RELATIONS:", error))
    return FALSE;
  for (int job = 0, n, next; job < n_jobs; job++)
    {
      const char *id = gantry_instance_name (job);

      if (!begin_row (scanner, job, error)
          || !gantry_scanner_read (scanner, _ ("Number of successors"), 0, n_jobs, &n, error))
        return FALSE;
      while (n-- > 0)
        {
          if (!gantry_scanner_read (scanner, _ ("Activity"), 1, n_jobs, &next, error))
            return FALSE;
          g_array_append_val (
              ((GantryJob *) gantry_project_edit (project, GANTRY_ROW_JOB, next - 1))->after, id);
        }
    }
  return TRUE;
}

static gboolean
read_requests (GantryScanner *scanner, GantryProject *project, int n_jobs, int n_crews,
               GError **error)
{
  if (!begin_table (scanner, "REQUESTS/DURATIONS:", error))
    return FALSE;
  for (int job = 0, value; job < n_jobs; job++)
    {
      GantryStep *step =
          gantry_routing_add_step (gantry_project_edit (project, GANTRY_ROW_ROUTING, job), NULL);

      if (!gantry_scanner_check_row (scanner, 3 + n_crews, error)
          || !begin_row (scanner, job, error)
          || !gantry_instance_read_time (scanner, &value, error))
        return FALSE;
      step->lead = value;
      for (int crew = 0; crew < n_crews; crew++)
        {
          if (!gantry_scanner_read_size (scanner, _ ("Amount"), 0, GANTRY_MAX_COUNT, &value, error))
            return FALSE;
          if (value > 0)
            g_array_append_vals (
                step->needs, &(GantryNeed){ gantry_instance_name (crew), GANTRY_DECIMAL (value) },
                1);
        }
    }
  return TRUE;
}

static gboolean
read_crews (GantryScanner *scanner, GantryProject *project, int n_crews, GError **error)
{
  if (!begin_table (scanner, "RESOURCEAVAILABILITIES:", error))
    return FALSE;
  for (int crew = 0, count; crew < n_crews; crew++)
    {
      GantryResource *resource =
          gantry_project_add (project, GANTRY_ROW_RESOURCE, gantry_instance_name (crew));

      if (!gantry_scanner_read_size (scanner, _ ("Count"), 0, GANTRY_MAX_COUNT, &count, error))
        return FALSE;
      g_array_append_vals (resource->staff, &(GantryStaff){ GANTRY_DECIMAL (count) }, 1);
    }
  return TRUE;
}

static gboolean
read_psplib (GantryInstance *instance, GantryProject *project, GError **error)
{
  GantryScanner *scanner = &instance->start;
  int n_jobs, n_crews, n_others;

  if (!read_count (scanner, "jobs (incl. supersource/sink ):", _ ("Number of jobs"), 1,
                   GANTRY_MAX_JOBS, &n_jobs, error)
      || !read_count (scanner, "- renewable", _ ("Number of resources"), 0, GANTRY_MAX_NEEDS,
                      &n_crews, error)
      || !read_count (scanner, "- nonrenewable", _ ("Number of resources that are used up"), 0, 0,
                      &n_others, error))
    return FALSE;
  for (int job = 0; job < n_jobs; job++)
    gantry_instance_add_job (project);
  return read_links (scanner, project, n_jobs, error)
         && read_requests (scanner, project, n_jobs, n_crews, error)
         && read_crews (scanner, project, n_crews, error);
}

const GantryLayout gantry_layout_psplib = { GANTRY_FORMAT_PSPLIB, is_psplib, NULL, read_psplib };
