#include "support/support.h"

#include <string.h>

char *
test_source_path (const char *relative)
{
  return g_build_filename (TEST_SOURCE_ROOT, relative, NULL);
}

char *
test_read_text (const char *path)
{
  char *text = NULL;

  g_assert_true (g_file_get_contents (path, &text, NULL, NULL));
  return text;
}

char *
test_reference_path (const char *relative)
{
  const char *folder = g_getenv ("GANTRY_REFERENCE_DATA");
  g_autofree char *path = folder != NULL ? g_build_filename (folder, relative, NULL) : NULL;

  if (path != NULL && g_file_test (path, G_FILE_TEST_EXISTS))
    return g_steal_pointer (&path);
  g_printerr ("$GANTRY_REFERENCE_DATA has no %s\n", relative);
  return NULL;
}

GantryMoment
test_moment (const char *text)
{
  g_autoptr (GError) error = NULL;
  GantryMoment moment = { GANTRY_MOMENT_NONE };

  gantry_moment_parse (text, &moment, &error);
  g_assert_no_error (error);
  return moment;
}

static void
add_step (GantryProject *project, GantryRouting *routing, const char *text)
{
  GantryStep *step = gantry_routing_add_step (routing, NULL);
  g_auto (GStrv) alternatives = g_strsplit (text, "|", -1);

  for (char **each = alternatives; *each != NULL; each++)
    {
      char *colon = strchr (*each, ':');

      g_assert_nonnull (colon);
      *colon = '\0';

      gint64 minutes = g_ascii_strtoll (colon + 1, NULL, 10);

      if (g_str_equal (*each, "out"))
        {
          step->lead = minutes;
          continue;
        }
      if (gantry_project_find (project, GANTRY_ROW_MACHINE, *each) < 0)
        gantry_project_add (project, GANTRY_ROW_MACHINE, *each);
      gantry_step_add_alternative (step, *each, GANTRY_DECIMAL (minutes), 0);
    }
}

GantryJob *
test_add_job (GantryProject *project, const char *id, const char *route)
{
  GantryRouting *routing = gantry_project_add (project, GANTRY_ROW_ROUTING, id);
  GantryJob *job = gantry_project_add (project, GANTRY_ROW_JOB, id);
  g_auto (GStrv) steps = g_strsplit (route, " ", -1);

  for (char **each = steps; *each != NULL; each++)
    add_step (project, routing, *each);
  job->routing = routing->row.id;
  return job;
}

GantryProblem *
test_problem (const GantryProject *project)
{
  g_autoptr (GError) error = NULL;
  GantryProblem *problem = gantry_problem_new (project, &error);

  g_assert_no_error (error);
  return problem;
}

GantryPlan *
test_plan_in_order (const GantryProject *project)
{
  g_autoptr (GantryProblem) problem = test_problem (project);
  g_autofree int *order = g_new (int, problem->n_open + 1);
  g_autoptr (GError) error = NULL;
  int n = 0;

  for (int i = 0; i < problem->n_jobs; i++)
    {
      const GantryProblemJob *job = &problem->jobs[problem->job_order[i]];

      for (int o = job->first_open; o < job->end; o++)
        order[n++] = o;
    }

  GantryPlan *plan = gantry_plan_new (problem, order, NULL, NULL, &error);

  g_assert_no_error (error);
  return plan;
}
