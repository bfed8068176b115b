/* gantry-cli risk: how a plan fares when times are uncertain. */

#include "config.h"

#include <glib/gi18n.h>
#include <math.h>

#include "chart/words.h"
#include "cli/commands.h"
#include "cli/plan/planning.h"
#include "cli/plan/summary.h"
#include "cli/plan/table.h"
#include "io/json.h"
#include "model/wording.h"
#include "planner/spread.h"

static void
print_json (const GantryRisk *risk)
{
  const GantryProblem *problem = risk->plan->problem;
  g_autoptr (GantryJson) json = gantry_json_new ();

  gantry_json_add_integer (json, "runs", risk->n_runs);
  gantry_json_begin_array (json, "jobs");
  for (int job = 0; job < problem->n_jobs; job++)
    {
      gantry_json_begin_object (json, NULL);
      gantry_json_add_string (json, "job", problem->jobs[job].id);
      gantry_json_add_number (json, "on_time", risk->jobs[job].on_time);
      gantry_json_add_time (json, "p50", problem->clock, risk->jobs[job].p50);
      gantry_json_add_time (json, "p90", problem->clock, risk->jobs[job].p90);
      gantry_json_end (json);
    }
  gantry_json_end (json);
  gantry_json_add_metrics (json, "expected", risk->expected);
  gantry_json_print (json);
}

static void
print_text (const GantryRisk *risk)
{
  const GantryProblem *problem = risk->plan->problem;
  const char *titles[] = { _ ("Job"), _ ("Chance on time"), _ ("Planned"), _ ("Half the time by"),
                           _ ("Nine times in ten by") };
  g_autoptr (GantryCliTable) table = gantry_cli_table_new (G_N_ELEMENTS (titles));

  for (gsize i = 0; i < G_N_ELEMENTS (titles); i++)
    gantry_cli_table_add (table, titles[i]);
  for (int job = 0; job < problem->n_jobs; job++)
    {
      const GantryJobRisk *figures = &risk->jobs[job];

      gantry_cli_table_add (table, problem->jobs[job].id);
      gantry_cli_table_take (
          table, isnan (figures->on_time) ? g_strdup ("") : gantry_share_word (figures->on_time));
      gantry_cli_table_take (table,
                             gantry_time_word (problem->clock, risk->plan->completions[job]));
      gantry_cli_table_take (table, gantry_time_word (problem->clock, figures->p50));
      gantry_cli_table_take (table, gantry_time_word (problem->clock, figures->p90));
    }
  gantry_cli_table_print (table);
  gantry_cli_print_expected (risk);
}

static void
warn_of_no_spread (const GantryProject *project)
{
  int n_steps;
  GantryDecimal spread = gantry_project_estimate_spread (project, &n_steps);
  g_autofree char *number = gantry_decimal_to_string (spread);
  g_autofree char *hint =
      g_strdup_printf (_ ("The recorded times of %d steps suggest --spread %s."), n_steps, number);

  gantry_cli_warn (_ ("No spread is set, so every run is the plan itself. Give --spread."));
  if (spread > 0)
    gantry_cli_warn (hint);
}

gboolean
gantry_command_risk (int argc, char **argv, GError **error)
{
  gboolean json = FALSE;
  g_autofree char *runs = NULL;
  const GOptionEntry entries[] = {
    { "runs", 0, 0, G_OPTION_ARG_STRING, &runs, N_ ("How often to simulate the plan"), N_ ("N") },
    { "json", 0, 0, G_OPTION_ARG_NONE, &json, N_ ("Print JSON for other programs") },
    G_OPTION_ENTRY_NULL,
  };
  GantryCliOptions options = GANTRY_CLI_OPTIONS_INIT;
  g_autoptr (GOptionContext) context = gantry_cli_context_new (
      _ ("FILE"), _ ("Say how likely each job is to be on time when times vary."), entries);
  guint64 n_runs = GANTRY_RISK_DEFAULT_RUNS;

  gantry_cli_add_open_options (context, &options);
  gantry_cli_add_solve_options (context, &options);
  if (!gantry_cli_parse (context, &argc, &argv, 1, 1, error)
      || (runs != NULL
          && !gantry_cli_parse_count ("--runs", runs, 1, GANTRY_RISK_MOST_RUNS, &n_runs, error)))
    return FALSE;

  g_autoptr (GantryOpened) opened = gantry_cli_open (argv[1], &options, error);

  /* Here the spread judges the plan. It does not ask for one that allows for it. */
  options.has_spread = FALSE;

  g_autoptr (GantryOutcome) outcome =
      opened != NULL ? gantry_cli_get_plan (opened->project, &options, error) : NULL;

  if (outcome == NULL)
    return FALSE;
  if (!gantry_problem_is_uncertain (outcome->plan->problem))
    warn_of_no_spread (opened->project);

  g_autoptr (GantryRisk) risk = gantry_risk_new (outcome->plan, (int) n_runs, options.given.seed);

  (json ? print_json : print_text) (risk);
  return TRUE;
}
