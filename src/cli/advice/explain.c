/* gantry-cli explain: why jobs finish when they do. */

#include "config.h"

#include <glib/gi18n.h>

#include "cli/commands.h"
#include "cli/plan/planning.h"
#include "io/json.h"
#include "model/error.h"
#include "model/wording.h"
#include "planner/alerts.h"
#include "planner/explanation.h"
#include "planner/search.h"
#include "planner/summary.h"

/* The text shows only the end of a longer chain. */
#define SHOWN_LINKS 12

/* The job with this id, else all that a search finds. */
static gboolean
add_named_jobs (const GantryProject *project, const char *name, GArray *jobs, GError **error)
{
  int job = gantry_project_find (project, GANTRY_ROW_JOB, name);

  if (job >= 0)
    {
      g_array_append_val (jobs, job);
      return TRUE;
    }

  g_autoptr (GArray) found = gantry_project_search (project, name);

  if (found->len == 0)
    return gantry_fail (error, GANTRY_ERROR_IMPOSSIBLE, _ ("No job matches “%s”."), name);
  g_array_append_vals (jobs, found->data, found->len);
  return TRUE;
}

static void
add_late_jobs (const GantryPlan *plan, GArray *jobs)
{
  g_autoptr (GArray) alerts = gantry_alerts_find (NULL, plan);

  for (guint i = 0; i < alerts->len; i++)
    if (g_array_index (alerts, GantryAlert, i).kind == GANTRY_ALERT_LATE)
      g_array_append_val (jobs, g_array_index (alerts, GantryAlert, i).index);
}

static void
print_overview (const GantryOutcome *outcome, const GArray *late_jobs)
{
  const GantryPlan *plan = outcome->plan;
  g_autoptr (GantrySummary) summary = gantry_summary_new (outcome, NULL);
  g_autofree char *text = gantry_summary_to_text (summary);

  g_print ("%s", text);
  for (int i = 0; i < plan->n_conflicts; i++)
    {
      g_autofree char *title =
          gantry_alert_word ((GantryAlert){ GANTRY_ALERT_CONFLICT, i }, NULL, plan);

      g_print ("\n%s\n  %s\n", title, plan->conflicts[i].reason);
    }
  for (guint i = 0; i < late_jobs->len; i++)
    {
      g_autoptr (GantryExplanation) why =
          gantry_explanation_new (plan, g_array_index (late_jobs, int, i));
      g_autofree char *verdict = gantry_plan_word_verdict (plan, why->job);
      g_autofree char *cause = gantry_explanation_word_cause (why);

      g_print ("\n%s\n  %s\n", verdict, cause);
    }
}

static void
print_time_spent (const GantryExplanation *why)
{
  g_print ("\n%s\n", _ ("Where its time goes:"));
  for (GantrySpent spent = 0; spent < GANTRY_N_SPENT; spent++)
    if (why->spent[spent] > 0)
      {
        g_autofree char *span = gantry_span_word (why->plan->problem->clock, why->spent[spent]);

        g_print ("  %12s  %s\n", span, gantry_spent_get_label (spent));
      }

  if (why->queues->len > 0)
    g_print ("\n%s\n", _ ("Where it queues:"));
  for (guint i = 0; i < why->queues->len; i++)
    {
      g_autofree char *queue =
          gantry_queue_word (&g_array_index (why->queues, GantryQueue, i), why->plan);

      g_print ("  %s\n", queue);
    }
}

static void
print_chain (const GantryExplanation *why)
{
  int n_hidden = MAX ((int) why->chain->len - SHOWN_LINKS, 0);

  g_print ("\n%s\n", _ ("What holds it up, each operation delaying the next:"));
  if (n_hidden > 0)
    g_print (ngettext ("  (%d earlier operation)\n", "  (%d earlier operations)\n", n_hidden),
             n_hidden);
  for (guint i = n_hidden; i < why->chain->len; i++)
    {
      int operation = g_array_index (why->chain, int, i);
      g_autofree char *name = gantry_operation_word (why->plan->problem, operation);
      g_autofree char *place = gantry_plan_word_place (why->plan, operation);

      g_print ("  %s: %s\n", name, place);
    }
}

static void
print_explanation (const GantryPlan *plan, int job)
{
  g_autoptr (GantryExplanation) why = gantry_explanation_new (plan, job);
  g_autofree char *verdict = gantry_plan_word_verdict (plan, job);
  g_autofree char *dates = gantry_explanation_word_dates (why);
  g_autofree char *cause = gantry_explanation_word_cause (why);

  g_print ("%s\n%s\n%s\n", verdict, dates, cause);
  if (why->chain->len == 0)
    return;
  print_time_spent (why);
  print_chain (why);
}

static void
add_queues (GantryJson *json, const GantryExplanation *why)
{
  const GantryProblem *problem = why->plan->problem;

  gantry_json_begin_array (json, "queues");
  for (guint i = 0; i < why->queues->len; i++)
    {
      const GantryQueue *queue = &g_array_index (why->queues, GantryQueue, i);

      gantry_json_begin_object (json, NULL);
      gantry_json_add_integer (json, "step", problem->operations[queue->operation].step + 1);
      gantry_json_add_string (json, "machine",
                              problem->machines[why->plan->slots[queue->operation].machine].id);
      gantry_json_add_integer (json, "minutes", queue->minutes);
      gantry_json_add_string (json, "behind",
                              problem->jobs[problem->operations[queue->behind].job].id);
      gantry_json_add_integer (json, "ahead", queue->n_ahead);
      gantry_json_end (json);
    }
  gantry_json_end (json);
}

static void
add_explanation (GantryJson *json, const GantryPlan *plan, int job, gboolean with_chain)
{
  const GantryProblem *problem = plan->problem;
  g_autoptr (GantryExplanation) why = gantry_explanation_new (plan, job);
  g_autofree char *cause = gantry_explanation_word_cause (why);

  gantry_json_begin_object (json, NULL);
  gantry_json_add_string (json, "job", problem->jobs[job].id);
  gantry_json_add_time (json, "completion", problem->clock, why->completion);
  gantry_json_add_time (json, "due", problem->clock, problem->jobs[job].due);
  gantry_json_add_integer (json, "lateness", why->lateness);
  gantry_json_add_time (json, "earliest", problem->clock, why->earliest);
  gantry_json_add_boolean (json, "unreachable", why->hopeless);
  gantry_json_add_string (json, "cause", cause);

  gantry_json_begin_object (json, "spent");
  for (GantrySpent spent = 0; spent < GANTRY_N_SPENT; spent++)
    gantry_json_add_integer (json, gantry_spent_get_name (spent), why->spent[spent]);
  gantry_json_end (json);
  add_queues (json, why);

  if (with_chain)
    {
      gantry_json_begin_array (json, "chain");
      for (guint i = 0; i < why->chain->len; i++)
        gantry_json_add_operation (json, plan, g_array_index (why->chain, int, i));
      gantry_json_end (json);
    }
  gantry_json_end (json);
}

static void
print_json (const GantryPlan *plan, const GArray *jobs, gboolean with_chains)
{
  g_autoptr (GantryJson) json = gantry_json_new ();

  gantry_json_begin_array (json, "jobs");
  for (guint i = 0; i < jobs->len; i++)
    add_explanation (json, plan, g_array_index (jobs, int, i), with_chains);
  gantry_json_end (json);
  gantry_json_print (json);
}

static void
print_explanations (const GantryPlan *plan, const GArray *jobs)
{
  for (guint i = 0; i < jobs->len; i++)
    {
      if (i > 0)
        g_print ("\n");
      print_explanation (plan, g_array_index (jobs, int, i));
    }
}

gboolean
gantry_command_explain (int argc, char **argv, GError **error)
{
  gboolean json = FALSE;
  const GOptionEntry entries[] = {
    { "json", 0, 0, G_OPTION_ARG_NONE, &json, N_ ("Print JSON for other programs") },
    G_OPTION_ENTRY_NULL,
  };
  GantryCliOptions options = GANTRY_CLI_OPTIONS_INIT;
  g_autoptr (GOptionContext) context = gantry_cli_context_new (
      _ ("FILE [JOB…]"),
      _ ("Say where a job's time goes and what holds it up. JOB is an id, or words of a customer "
         "or routing.\nWithout one, list the late jobs with their causes."),
      entries);

  gantry_cli_add_open_options (context, &options);
  gantry_cli_add_solve_options (context, &options);
  if (!gantry_cli_parse (context, &argc, &argv, 1, G_MAXINT, error))
    return FALSE;

  g_autoptr (GantryOpened) opened = gantry_cli_open (argv[1], &options, error);
  g_autoptr (GArray) jobs = g_array_new (FALSE, FALSE, sizeof (int));
  gboolean named = argc > 2;

  if (opened == NULL)
    return FALSE;
  for (int i = 2; i < argc; i++)
    if (!add_named_jobs (opened->project, argv[i], jobs, error))
      return FALSE;

  g_autoptr (GantryOutcome) outcome = gantry_cli_get_plan (opened->project, &options, error);

  if (outcome == NULL)
    return FALSE;
  if (!named)
    add_late_jobs (outcome->plan, jobs);

  if (json)
    print_json (outcome->plan, jobs, named);
  else if (named)
    print_explanations (outcome->plan, jobs);
  else
    print_overview (outcome, jobs);
  return TRUE;
}
