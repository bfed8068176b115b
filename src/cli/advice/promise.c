/* gantry-cli promise: when a new order could be delivered. */

#include "config.h"

#include <glib/gi18n.h>

#include "cli/commands.h"
#include "cli/plan/planning.h"
#include "io/json.h"
#include "model/error.h"
#include "model/wording.h"
#include "planner/explanation.h"
#include "planner/promise/promise.h"

typedef struct
{
  char *routing;
  char *quantity;
  char *id;
  char *customer;
  char *family;
  char *release;
  char *output;
  GStrv traits;
  GArray *trait_list; /* GantryTrait */
  gboolean use_slack;
  gboolean without_parts;
  gboolean json;
  GantryCliOptions shared;
} Request;

static void
request_clear (Request *request)
{
  g_free (request->routing);
  g_free (request->quantity);
  g_free (request->id);
  g_free (request->customer);
  g_free (request->family);
  g_free (request->release);
  g_free (request->output);
  g_strfreev (request->traits);
  g_clear_pointer (&request->trait_list, g_array_unref);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Request, request_clear)

static gboolean
parse_request (Request *request, int *argc, char ***argv, GError **error)
{
  const GOptionEntry entries[] = {
    { "routing", 0, 0, G_OPTION_ARG_STRING, &request->routing, N_ ("What to make"),
      N_ ("ROUTING") },
    { "quantity", 0, 0, G_OPTION_ARG_STRING, &request->quantity, N_ ("How many (default 1)"),
      N_ ("N") },
    { "family", 0, 0, G_OPTION_ARG_STRING, &request->family, N_ ("Its setup family"),
      N_ ("FAMILY") },
    { "trait", 0, 0, G_OPTION_ARG_STRING_ARRAY, &request->traits,
      N_ ("A trait that setups go by, such as colour=red"), N_ ("NAME=VALUE") },
    { "release", 0, 0, G_OPTION_ARG_STRING, &request->release,
      N_ ("When it can start (default now)"), N_ ("TIME") },
    { "use-slack", 0, 0, G_OPTION_ARG_NONE, &request->use_slack,
      N_ ("Let other jobs finish later, as long as none becomes late") },
    { "no-parts", 0, 0, G_OPTION_ARG_NONE, &request->without_parts,
      N_ ("Do not make the parts that other orders of this routing wait for") },
    { "id", 0, 0, G_OPTION_ARG_STRING, &request->id, N_ ("Its id (default the next free one)"),
      N_ ("JOB") },
    { "customer", 0, 0, G_OPTION_ARG_STRING, &request->customer, N_ ("Whose order it is"),
      N_ ("NAME") },
    { "output", 'o', 0, G_OPTION_ARG_FILENAME, &request->output,
      N_ ("Accept the order: save the project with it"), N_ ("OUT.gantry") },
    { "json", 0, 0, G_OPTION_ARG_NONE, &request->json, N_ ("Print JSON for other programs") },
    G_OPTION_ENTRY_NULL,
  };
  g_autoptr (GOptionContext) context = gantry_cli_context_new (
      _ ("FILE --routing ROUTING"),
      _ ("Find the earliest date for a new order that makes no other order later."), entries);

  gantry_cli_add_open_options (context, &request->shared);
  gantry_cli_add_solve_options (context, &request->shared);
  if (!gantry_cli_parse (context, argc, argv, 1, 1, error))
    return FALSE;
  if (request->routing == NULL)
    return gantry_fail (error, GANTRY_ERROR_USAGE, _ ("Say what to make with --routing."));
  return TRUE;
}

static gboolean
read_traits (Request *request, GError **error)
{
  request->trait_list = g_array_new (FALSE, FALSE, sizeof (GantryTrait));
  for (char **word = request->traits; word != NULL && *word != NULL; word++)
    {
      g_auto (GStrv) sides = g_strsplit (*word, "=", 2);

      if (g_strv_length (sides) < 2 || *sides[0] == '\0')
        return gantry_fail (error, GANTRY_ERROR_USAGE, _ ("--trait takes NAME=VALUE, not “%s”."),
                            *word);
      gantry_traits_set (request->trait_list, sides[0], sides[1]);
    }
  return TRUE;
}

static gboolean
read_enquiry (const Request *request, GantryEnquiry *enquiry, GError **error)
{
  g_autoptr (GError) cause = NULL;

  *enquiry = (GantryEnquiry){
    .routing = request->routing,
    .quantity = GANTRY_DECIMAL_ONE,
    .id = request->id,
    .customer = request->customer,
    .family = request->family,
    .use_slack = request->use_slack,
    .without_parts = request->without_parts,
    .traits = (const GantryTrait *) (gpointer) request->trait_list->data,
    .n_traits = (int) request->trait_list->len,
  };
  if (request->quantity != NULL
      && !gantry_decimal_parse (request->quantity, &enquiry->quantity, &cause))
    return gantry_fail (error, GANTRY_ERROR_USAGE, "--quantity: %s", cause->message);
  if (request->release != NULL
      && !gantry_moment_parse (request->release, &enquiry->release, &cause))
    return gantry_fail (error, GANTRY_ERROR_USAGE, "--release: %s", cause->message);
  return TRUE;
}

static void
print_text (const GantryPromise *promise)
{
  const GantryPlan *plan = promise->outcome->plan;
  const GantryProblemJob *job = &plan->problem->jobs[plan->problem->job_of_row[promise->job]];
  g_autofree char *date = gantry_promise_word_date (promise);
  g_autofree char *effect = gantry_promise_word_effect (promise);

  g_print ("%s\n%s\n", date, effect);
  g_autofree char *risk = gantry_promise_word_risk (promise);

  if (risk != NULL)
    g_print ("%s\n", risk);
  for (char **note = promise->notes; *note != NULL; note++)
    g_print ("%s\n", *note);
  g_print ("\n");
  for (int o = job->first; o < job->end; o++)
    {
      g_autofree char *name = gantry_operation_word (plan->problem, o);
      g_autofree char *place = gantry_plan_word_place (plan, o);

      g_print ("  %s: %s\n", name, place);
    }
}

static void
print_json (const GantryPromise *promise)
{
  const GantryPlan *plan = promise->outcome->plan;
  const GantryProblemJob *job = &plan->problem->jobs[plan->problem->job_of_row[promise->job]];
  g_autoptr (GantryJson) json = gantry_json_new ();
  g_autofree char *due = gantry_moment_to_string (promise->due);

  gantry_json_add_string (json, "job", job->id);
  gantry_json_add_string (json, "routing", job->routing);
  gantry_json_add_time (json, "completion", plan->problem->clock, promise->completion);
  gantry_json_add_string (json, "promise", due);
  if (promise->safe_due.kind != GANTRY_MOMENT_NONE)
    {
      g_autofree char *safe = gantry_moment_to_string (promise->safe_due);

      gantry_json_add_string (json, "promise_p90", safe);
    }
  gantry_json_add_integer (json, "delayed", promise->n_delayed);
  gantry_json_begin_array (json, "notes");
  for (char **note = promise->notes; *note != NULL; note++)
    gantry_json_add_string (json, NULL, *note);
  gantry_json_end (json);
  gantry_json_begin_array (json, "parts");
  for (const GantryProblemJob *part = job + 1; part < plan->problem->jobs + plan->problem->n_jobs;
       part++)
    {
      gantry_json_begin_object (json, NULL);
      gantry_json_add_string (json, "job", part->id);
      gantry_json_add_string (json, "routing", part->routing);
      gantry_json_add_integer (json, "quantity", part->quantity / GANTRY_DECIMAL_ONE);
      gantry_json_end (json);
    }
  gantry_json_end (json);
  gantry_json_begin_array (json, "operations");
  for (int o = job->first; o < job->end; o++)
    gantry_json_add_operation (json, plan, o);
  gantry_json_end (json);
  gantry_json_print (json);
}

gboolean
gantry_command_promise (int argc, char **argv, GError **error)
{
  g_auto (Request) request = { .shared = GANTRY_CLI_OPTIONS_INIT };
  GantryEnquiry enquiry;

  if (!parse_request (&request, &argc, &argv, error) || !read_traits (&request, error)
      || !read_enquiry (&request, &enquiry, error))
    return FALSE;

  g_autoptr (GantryOpened) opened = gantry_cli_open (argv[1], &request.shared, error);

  if (opened == NULL || !gantry_enquiry_check (&enquiry, opened->project, error))
    return FALSE;

  g_autoptr (GantryOutcome) outcome = gantry_cli_get_plan (opened->project, &request.shared, error);

  if (outcome == NULL)
    return FALSE;
  gantry_project_adopt (opened->project, outcome);

  g_autoptr (GantryPromise) promise =
      gantry_promise_new (opened->project, outcome->plan, &enquiry, error);

  if (promise == NULL)
    return FALSE;

  gantry_project_free (opened->project);
  opened->project = gantry_project_copy (promise->project);
  if (request.output != NULL && !gantry_cli_save (opened, argv[1], request.output, error))
    return FALSE;

  if (request.json)
    print_json (promise);
  else
    print_text (promise);
  return TRUE;
}
