/* gantry-cli check. */

#include "config.h"

#include <glib/gi18n.h>

#include "cli/commands.h"
#include "cli/plan/options.h"
#include "cli/plan/summary.h"
#include "model/error.h"
#include "model/project/faults.h"

static gboolean
check_faults (const GantryProject *project, const char *name, GError **error)
{
  g_autoptr (GArray) faults = gantry_problem_find_faults (project);
  g_autoptr (GString) list = g_string_new (NULL);

  for (guint i = 0; i < faults->len; i++)
    g_string_append_printf (list, "\n  %s", g_array_index (faults, GantryFault, i).message);
  return faults->len == 0
         || gantry_fail (error, GANTRY_ERROR_FAULTY,
                         ngettext ("%s: %u fault blocks planning:%s",
                                   "%s: %u faults block planning:%s", faults->len),
                         name, faults->len, list->str);
}

static const char *
describe_saved_plan (const GantrySavedPlan *saved, const GantryProblem *problem)
{
  gboolean stale = FALSE;
  g_autoptr (GantryOutcome) outcome = gantry_outcome_restore (saved, problem, &stale, NULL);

  return outcome != NULL && !stale ? _ ("The saved plan is up to date, and keeps every rule.")
                                   : _ ("The saved plan is out of date.");
}

gboolean
gantry_command_check (int argc, char **argv, GError **error)
{
  GantryCliOptions options = GANTRY_CLI_OPTIONS_INIT;
  gboolean strict = FALSE;
  const GOptionEntry entries[] = {
    { "strict", 0, 0, G_OPTION_ARG_NONE, &strict, N_ ("Also fail on unknown parts of the file") },
    G_OPTION_ENTRY_NULL,
  };
  g_autoptr (GOptionContext) context =
      gantry_cli_context_new (_ ("FILE"), _ ("List what is wrong in a project."), entries);

  gantry_cli_add_open_options (context, &options);
  if (!gantry_cli_parse (context, &argc, &argv, 1, 1, error))
    return FALSE;

  g_autofree char *name = g_filename_display_name (argv[1]);
  g_autoptr (GantryOpened) opened = gantry_cli_open (argv[1], &options, error);

  if (opened == NULL || !check_faults (opened->project, name, error))
    return FALSE;
  if (strict && opened->incomplete)
    return gantry_fail (error, GANTRY_ERROR_MALFORMED,
                        _ ("%s: Saving would drop parts of the file."), name);

  g_autoptr (GantryProblem) problem = gantry_problem_new (opened->project, error);

  if (problem == NULL)
    return FALSE;

  g_autofree char *size = gantry_cli_describe_size (problem);

  g_print (_ ("%s: %s with %s.\n"), name, gantry_format_get_label (opened->format), size);
  g_print ("%s\n", _ ("Nothing blocks planning."));
  gantry_cli_warn_of_doubts (opened->project, opened->project->settings.objective);
  if (opened->project->plan != NULL)
    g_print ("%s\n", describe_saved_plan (opened->project->plan, problem));
  return TRUE;
}
