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
#include "planner/job-search.h"
#include "planner/remedy/remedy.h"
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

/* Turns rows into the problem's jobs, and drops those that are held. */
static gboolean
find_planned_jobs (const GantryProject *project, const GantryProblem *problem, GArray *jobs,
                   GError **error)
{
  for (guint i = jobs->len; i-- > 0;)
    {
      int row = g_array_index (jobs, int, i);

      g_array_index (jobs, int, i) = problem->job_of_row[row];
      if (problem->job_of_row[row] < 0 && g_array_remove_index (jobs, i)->len == 0)
        return gantry_fail (error, GANTRY_ERROR_IMPOSSIBLE,
                            _ ("“%s” is not planned: it is on hold, or comes after a job that is."),
                            gantry_project_job (project, row)->row.id);
    }
  return TRUE;
}

/* What the command is about, and how it answers. */
typedef struct
{
  const GantryProject *project;
  const GantryOutcome *outcome;
  gboolean named; /* Whether the jobs are the user's choice, and not simply the late ones. */
  gboolean with_remedies;
} Question;

static GPtrArray *
find_remedies (const Question *question, int job)
{
  if (!question->with_remedies)
    return g_ptr_array_new ();
  return gantry_remedies_find (question->project, question->outcome->plan, job);
}

static void
print_remedies (const Question *question, int job)
{
  g_autoptr (GPtrArray) remedies = find_remedies (question, job);

  if (remedies->len > 0)
    g_print ("\n%s\n", _ ("What would help, each on its own:"));
  for (guint i = 0; i < remedies->len; i++)
    {
      const GantryRemedy *remedy = remedies->pdata[i];

      g_print ("  %u. %s: %s\n", i + 1, remedy->action, remedy->effect);
    }
}

static void
add_remedies (GantryJson *json, const Question *question, int job)
{
  g_autoptr (GPtrArray) remedies = find_remedies (question, job);

  gantry_json_begin_array (json, "remedies");
  for (guint i = 0; i < remedies->len; i++)
    {
      const GantryRemedy *remedy = remedies->pdata[i];

      gantry_json_begin_object (json, NULL);
      gantry_json_add_string (json, "kind", gantry_remedy_kind_get_name (remedy->kind));
      gantry_json_add_string (json, "job", remedy->outcome->plan->problem->jobs[remedy->job].id);
      gantry_json_add_string (json, "action", remedy->action);
      gantry_json_add_string (json, "effect", remedy->effect);
      gantry_json_add_integer (json, "minutes", remedy->minutes);
      gantry_json_add_integer (json, "lateness", remedy->lateness);
      gantry_json_add_integer (json, "others_cured", remedy->n_cured);
      gantry_json_add_integer (json, "others_later", remedy->n_later);
      gantry_json_add_integer (json, "others_harmed", remedy->n_harmed);
      gantry_json_add_integer (json, "harm", remedy->harm);
      gantry_json_add_number (json, "gain", (double) remedy->gain / GANTRY_WEIGHT_ONE);
      gantry_json_end (json);
    }
  gantry_json_end (json);
}

static void
print_overview (const Question *question, const GArray *late_jobs)
{
  const GantryOutcome *outcome = question->outcome;
  const GantryPlan *plan = outcome->plan;
  g_autoptr (GantrySummary) summary = gantry_summary_new (outcome, NULL);
  g_autofree char *text = gantry_summary_to_text (summary);

  g_print ("%s", text);
  for (int i = 0; i < plan->n_conflicts; i++)
    {
      g_autofree char *title = gantry_alert_word ((GantryAlert){ GANTRY_ALERT_CONFLICT, i },
                                                  (GantryAlertSources){ .plan = plan });

      g_print ("\n%s\n  %s\n", title, plan->conflicts[i].reason);
    }

  g_autoptr (GPtrArray) explanations = gantry_plan_explain_jobs (plan, late_jobs);

  for (guint i = 0; i < explanations->len; i++)
    {
      const GantryExplanation *why = g_ptr_array_index (explanations, i);
      g_autofree char *verdict = gantry_plan_word_verdict (plan, why->job);
      g_autofree char *cause = gantry_explanation_word_cause (why);

      g_print ("\n%s\n  %s\n", verdict, cause);
    }
  print_remedies (question, GANTRY_WHOLE_PLAN);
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
print_explanation (const Question *question, int job)
{
  const GantryPlan *plan = question->outcome->plan;
  g_autoptr (GantryExplanation) why = gantry_explanation_new (plan, job);
  g_autofree char *verdict = gantry_plan_word_verdict (plan, job);
  g_autofree char *dates = gantry_explanation_word_dates (why);
  g_autofree char *cause = gantry_explanation_word_cause (why);

  g_print ("%s\n%s\n%s\n", verdict, dates, cause);
  if (why->chain->len == 0)
    return;
  print_time_spent (why);
  print_chain (why);
  print_remedies (question, job);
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
add_explanation (GantryJson *json, const Question *question, const GantryExplanation *why)
{
  const GantryPlan *plan = why->plan;
  const GantryProblem *problem = plan->problem;
  int job = why->job;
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

  if (question->named)
    {
      gantry_json_begin_array (json, "chain");
      for (guint i = 0; i < why->chain->len; i++)
        gantry_json_add_operation (json, plan, g_array_index (why->chain, int, i));
      gantry_json_end (json);
      add_remedies (json, question, job);
    }
  gantry_json_end (json);
}

static void
print_json (const Question *question, const GArray *jobs)
{
  g_autoptr (GantryJson) json = gantry_json_new ();
  g_autoptr (GPtrArray) explanations = gantry_plan_explain_jobs (question->outcome->plan, jobs);

  gantry_json_begin_array (json, "jobs");
  for (guint i = 0; i < explanations->len; i++)
    add_explanation (json, question, g_ptr_array_index (explanations, i));
  gantry_json_end (json);
  if (!question->named)
    add_remedies (json, question, GANTRY_WHOLE_PLAN);
  gantry_json_print (json);
}

static void
print_explanations (const Question *question, const GArray *jobs)
{
  for (guint i = 0; i < jobs->len; i++)
    {
      if (i > 0)
        g_print ("\n");
      print_explanation (question, g_array_index (jobs, int, i));
    }
}

/* @number counts from 1, in the list that the command prints. */
static gboolean
apply_remedy (GantryOpened *opened, const GantryPlan *plan, int job, int number, GError **error)
{
  g_autoptr (GPtrArray) remedies = gantry_remedies_find (opened->project, plan, job);

  if (number > (int) remedies->len)
    return gantry_fail (error, GANTRY_ERROR_IMPOSSIBLE,
                        _ ("There is no remedy %d: the list has %u."), number, remedies->len);

  gantry_project_free (opened->project);
  opened->project =
      gantry_project_copy (((const GantryRemedy *) remedies->pdata[number - 1])->project);
  return TRUE;
}

gboolean
gantry_command_explain (int argc, char **argv, GError **error)
{
  gboolean json = FALSE;
  gboolean without_remedies = FALSE;
  int apply = 0;
  g_autofree char *output = NULL;
  const GOptionEntry entries[] = {
    { "no-remedies", 0, 0, G_OPTION_ARG_NONE, &without_remedies,
      N_ ("Do not look for what would help") },
    { "apply", 0, 0, G_OPTION_ARG_INT, &apply, N_ ("Apply the remedy with this number"), N_ ("N") },
    { "output", 'o', 0, G_OPTION_ARG_FILENAME, &output, N_ ("Save the project with that remedy"),
      N_ ("OUT.gantry") },
    { "json", 0, 0, G_OPTION_ARG_NONE, &json, N_ ("Print JSON for other programs") },
    G_OPTION_ENTRY_NULL,
  };
  GantryCliOptions options = GANTRY_CLI_OPTIONS_INIT;
  g_autoptr (GOptionContext) context =
      gantry_cli_context_new (_ ("FILE [JOB…]"),
                              _ ("Say where a job's time goes, what holds it up and what would "
                                 "help. JOB is an id, or words of a customer "
                                 "or routing.\nWithout one, list the late jobs with their causes."),
                              entries);

  gantry_cli_add_open_options (context, &options);
  gantry_cli_add_solve_options (context, &options);
  if (!gantry_cli_parse (context, &argc, &argv, 1, G_MAXINT, error))
    return FALSE;
  if (apply < 0 || (apply > 0) != (output != NULL))
    return gantry_fail (error, GANTRY_ERROR_USAGE,
                        _ ("--apply takes the number of a remedy, and goes together with -o."));

  g_autoptr (GantryOpened) opened = gantry_cli_open (argv[1], &options, error);
  g_autoptr (GArray) jobs = g_array_new (FALSE, FALSE, sizeof (int));
  gboolean named = argc > 2;

  if (opened == NULL)
    return FALSE;
  for (int i = 2; i < argc; i++)
    if (!add_named_jobs (opened->project, argv[i], jobs, error))
      return FALSE;
  if (apply > 0 && jobs->len > 1)
    return gantry_fail (error, GANTRY_ERROR_USAGE,
                        _ ("--apply is for one job, or for the whole plan."));

  g_autoptr (GantryOutcome) outcome = gantry_cli_get_plan (opened->project, &options, error);

  if (outcome == NULL)
    return FALSE;
  if (!find_planned_jobs (opened->project, outcome->plan->problem, jobs, error))
    return FALSE;
  gantry_project_adopt (opened->project, outcome);

  g_autoptr (GArray) late = gantry_plan_rank_late_jobs (outcome->plan);
  Question question = { opened->project, outcome, named, !without_remedies };

  if (json)
    print_json (&question, named ? jobs : late);
  else if (named)
    print_explanations (&question, jobs);
  else
    print_overview (&question, late);

  return apply == 0
         || (apply_remedy (opened, outcome->plan,
                           named ? g_array_index (jobs, int, 0) : GANTRY_WHOLE_PLAN, apply, error)
             && gantry_cli_save (opened, argv[1], output, error));
}
