/* gantry-cli refresh */

#include "config.h"

#include <glib/gi18n.h>

#include "cli/commands.h"
#include "cli/import/report.h"
#include "cli/plan/options.h"
#include "io/spreadsheet/source.h"
#include "model/error.h"

static gboolean
update (GantryOpened *opened, const char *name, const char *now, GError **error)
{
  const GantrySource *source = gantry_source_find (opened->project, name);
  g_auto (GantrySourceSettings) settings = { 0 };

  if (source == NULL)
    return gantry_fail (
        error, GANTRY_ERROR_USAGE,
        _ ("The project remembers no such source. Give “import” --source NAME first."));
  if (!gantry_source_recall (source, &settings, error))
    return FALSE;
  settings.options.into = opened->project;
  settings.options.now = gantry_zone_get_present (opened->project->timezone);
  if (now != NULL
      && !gantry_cli_read_now (now, opened->project->timezone, &settings.options.now, error))
    return FALSE;

  g_autoptr (GantryImport) import = gantry_source_import (&settings, error);

  if (import == NULL)
    return FALSE;
  if (import->project != NULL && !gantry_source_has_columns (source, import))
    {
      gantry_cli_print_tables (import);
      return gantry_fail (error, GANTRY_ERROR_AMBIGUOUS,
                          _ ("The columns have changed, and would now be read as above. To accept "
                             "that, run “import” with --into and --source “%s”."),
                          source->name != NULL ? source->name : "");
    }
  if (!gantry_cli_report_import (import, &settings.options, error))
    return FALSE;
  gantry_project_free (opened->project);
  opened->project = g_steal_pointer (&import->project);
  return TRUE;
}

gboolean
gantry_command_refresh (int argc, char **argv, GError **error)
{
  g_autofree char *output = NULL, *name = NULL, *now = NULL;
  gboolean no_plan = FALSE;
  const GOptionEntry entries[] = {
    { "output", 'o', 0, G_OPTION_ARG_FILENAME, &output,
      N_ ("The project to write; by default the same"), N_ ("OUT.gantry") },
    { "source", 0, 0, G_OPTION_ARG_STRING, &name, N_ ("The source to read; by default the last"),
      N_ ("NAME") },
    { "now", 0, 0, G_OPTION_ARG_STRING, &now, N_ ("When the plan starts; by default the present"),
      N_ ("TIME") },
    { "no-plan", 0, 0, G_OPTION_ARG_NONE, &no_plan, N_ ("Update the project, but do not plan"),
      NULL },
    G_OPTION_ENTRY_NULL,
  };
  g_autoptr (GOptionContext) context = gantry_cli_context_new (
      _ ("PROJECT"), _ ("Reads a project’s spreadsheets again, moves its now, and plans again."),
      entries);

  if (!gantry_cli_parse (context, &argc, &argv, 1, 1, error))
    return FALSE;

  g_autoptr (GantryOpened) opened =
      gantry_cli_open (argv[1], &(GantryCliOptions) GANTRY_CLI_OPTIONS_INIT, error);
  char *target = output != NULL ? output : argv[1];
  char *solve[] = { (char *) "solve", (char *) "-o", target, (char *) "--", target, NULL };

  return opened != NULL && update (opened, name, now, error)
         && gantry_cli_save (opened, argv[1], target, error)
         && (no_plan || gantry_command_solve (G_N_ELEMENTS (solve) - 1, solve, error));
}
