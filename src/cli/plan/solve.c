/* gantry-cli solve and gantry-cli front. */

#include "config.h"

#include <glib/gi18n.h>
#include <string.h>

#include "cli/commands.h"
#include "cli/plan/planning.h"
#include "cli/plan/summary.h"
#include "cli/plan/table.h"
#include "export/output.h"
#include "io/json.h"
#include "model/error.h"

typedef struct
{
  GantryCliOptions options;
  const char *input;
  char *output;
  char *objectives;
  gboolean json;
} Request;

static void
request_clear (Request *request)
{
  g_free (request->output);
  g_free (request->objectives);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Request, request_clear)

/* Any name will do for a project, except one that promises a chart or a spreadsheet. */
static gboolean
check_output (const char *output, GError **error)
{
  const char *dot = strrchr (output, '.');

  if (dot != NULL && gantry_choice_find (gantry_output_choices, dot + 1) >= 0)
    return gantry_fail (error, GANTRY_ERROR_USAGE,
                        _ ("Here -o saves the project. “gantry-cli export” writes %s files."), dot);
  return gantry_cli_check_folder (output, error);
}

static gboolean
parse_request (Request *request, const char *summary, const GOptionEntry *own_entries, int argc,
               char **argv, GError **error)
{
  const GOptionEntry entries[] = {
    { "json", 0, 0, G_OPTION_ARG_NONE, &request->json, N_ ("Print JSON instead of a summary") },
    { "output", 'o', 0, G_OPTION_ARG_FILENAME, &request->output,
      N_ ("Save the project with what was found"), N_ ("OUT.gantry") },
    G_OPTION_ENTRY_NULL,
  };
  g_autoptr (GOptionContext) context = gantry_cli_context_new (_ ("FILE"), summary, own_entries);

  g_option_context_add_main_entries (context, entries, GETTEXT_PACKAGE);
  gantry_cli_add_solve_options (context, &request->options);
  gantry_cli_add_open_options (context, &request->options);
  if (!gantry_cli_parse (context, &argc, &argv, 1, 1, error))
    return FALSE;
  request->input = argv[1];
  return request->output == NULL || check_output (request->output, error);
}

static void
print_outcome (const Request *request, const GantryOutcome *outcome)
{
  g_autoptr (GantryRisk) risk = NULL;

  if (request->options.has_spread || gantry_problem_is_uncertain (outcome->plan->problem))
    risk = gantry_risk_new (outcome->plan, gantry_risk_suggest_runs (outcome->plan),
                            request->options.given.seed);
  if (!request->json)
    {
      gantry_cli_print_summary (outcome);
      if (risk != NULL)
        gantry_cli_print_expected (risk);
      return;
    }

  g_autoptr (GantryJson) json = gantry_json_new ();

  gantry_json_add_outcome (json, outcome);
  if (risk != NULL)
    gantry_json_add_metrics (json, "expected", risk->expected);
  gantry_json_print (json);
}

gboolean
gantry_command_solve (int argc, char **argv, GError **error)
{
  g_auto (Request) request = { GANTRY_CLI_OPTIONS_INIT };

  if (!parse_request (&request, _ ("Plan a project or a benchmark instance."), NULL, argc, argv,
                      error))
    return FALSE;

  g_autoptr (GantryOpened) opened = gantry_cli_open (request.input, &request.options, error);
  g_autoptr (GantryOutcome) outcome =
      opened != NULL ? gantry_cli_solve (opened->project, &request.options, error) : NULL;
  gboolean saved = TRUE;

  if (outcome == NULL)
    return FALSE;

  if (opened->format == GANTRY_FORMAT_PROJECT)
    gantry_cli_warn_of_doubts (opened->project, outcome->origin.holds_back
                                                    ? GANTRY_OBJECTIVE_NONE
                                                    : outcome->origin.objective);

  /* The plan is saved first, in case the output is closed, and printed even if saving fails. */
  if (request.output != NULL)
    {
      if (request.options.given.objective != GANTRY_OBJECTIVE_NONE)
        opened->project->settings.objective = request.options.given.objective;
      if (request.options.has_hold_back)
        opened->project->settings.hold_back = request.options.given.hold_back;
      if (request.options.has_spread)
        opened->project->settings.allow_for_delays = request.options.spread > 0;
      gantry_project_adopt (opened->project, outcome);
      saved = gantry_cli_save (opened, request.input, request.output, error);
    }
  print_outcome (&request, outcome);
  return saved;
}

static void
print_front (const GPtrArray *front, GantryRun *run)
{
  const GantrySettings *settings = gantry_run_get_settings (run);
  const GantryObjective objectives[] = { settings->objective, settings->second };
  const GantryClock *clock = gantry_run_get_problem (run)->clock;
  g_autoptr (GantryCliTable) table = gantry_cli_table_new (G_N_ELEMENTS (objectives));

  for (gsize k = 0; k < G_N_ELEMENTS (objectives); k++)
    gantry_cli_table_add (table, gantry_objective_get_label (objectives[k]));
  for (guint i = 0; i < front->len; i++)
    {
      const GantryOutcome *point = g_ptr_array_index (front, i);

      for (gsize k = 0; k < G_N_ELEMENTS (objectives); k++)
        gantry_cli_table_take (
            table, gantry_objective_word (objectives[k],
                                          gantry_plan_value (point->plan, objectives[k]), clock));
    }
  g_print (ngettext ("%u trade-off, found by %s in %.2f s.\n\n",
                     "%u trade-offs, found by %s in %.2f s.\n\n", front->len),
           front->len, settings->method, gantry_run_get_seconds (run));
  gantry_cli_table_print (table);
}

static gboolean
report_front (const Request *request, GantryOpened *opened, GantryRun *run, GError **error)
{
  const GantrySettings *given = &request->options.given;
  g_autoptr (GPtrArray) front = gantry_run_dup_front (run);
  gboolean saved = TRUE;

  if (request->output != NULL)
    {
      gantry_project_keep_front (opened->project, front, given->objective, given->second);
      if (opened->project->plan == NULL)
        gantry_project_adopt (opened->project, g_ptr_array_index (front, 0));
      saved = gantry_cli_save (opened, request->input, request->output, error);
    }
  if (request->json)
    {
      g_autoptr (GantryJson) json = gantry_json_new ();

      gantry_json_add_front (json, front, given->objective, given->second);
      gantry_json_print (json);
    }
  else
    print_front (front, run);
  return saved;
}

gboolean
gantry_command_front (int argc, char **argv, GError **error)
{
  g_auto (Request) request = { GANTRY_CLI_OPTIONS_INIT };
  const GOptionEntry entries[] = {
    { "objectives", 0, 0, G_OPTION_ARG_STRING, &request.objectives,
      N_ ("The two objectives to trade off"), "A,B" },
    G_OPTION_ENTRY_NULL,
  };

  if (!parse_request (&request, _ ("Find the trade-offs between two objectives."), entries, argc,
                      argv, error)
      || !gantry_cli_parse_objectives (request.objectives, &request.options.given, error))
    return FALSE;

  g_autoptr (GantryOpened) opened = gantry_cli_open (request.input, &request.options, error);

  if (opened == NULL)
    return FALSE;

  GantrySettings settings = gantry_cli_settings (&request.options, opened->project);
  g_autoptr (GantryRun) run = gantry_cli_run_new (opened->project, &settings, error);

  return run != NULL && gantry_cli_execute (run, error)
         && report_front (&request, opened, run, error);
}
