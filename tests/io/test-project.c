/* The project file: all that is in it is read, and all that is in a project is written. */

#include <libxml/xmlschemas.h>
#include <locale.h>
#include <math.h>

#include "io-tests.h"
#include "model/project/faults.h"
#include "solver/run.h"
#include "support/comma-locale.h"
#include "support/random-project.h"

#define FIXTURE "every-element.gantry"
#define N_RANDOM_PROJECTS 100

static xmlSchemaPtr
load_schema (void)
{
  g_autofree char *path = test_source_path ("data/schemas/gantry.xsd");
  xmlSchemaParserCtxtPtr parser = xmlSchemaNewParserCtxt (path);
  xmlSchemaPtr schema = xmlSchemaParse (parser);

  xmlSchemaFreeParserCtxt (parser);
  g_assert_nonnull (schema);
  return schema;
}

static void
keep_quiet (void *data, const char *format, ...)
{
}

static gboolean
is_valid (const char *text)
{
  static xmlSchemaPtr schema;

  if (schema == NULL)
    schema = load_schema ();

  xmlDocPtr document = xmlReadMemory (text, strlen (text), NULL, NULL, XML_PARSE_NONET);
  xmlSchemaValidCtxtPtr validator = xmlSchemaNewValidCtxt (schema);

  xmlSchemaSetValidErrors (validator, keep_quiet, keep_quiet, NULL);

  int status = xmlSchemaValidateDoc (validator, document);

  xmlSchemaFreeValidCtxt (validator);
  xmlFreeDoc (document);
  return status == 0;
}

char *
write_text (const GantryProject *project)
{
  g_autoptr (GBytes) bytes = gantry_project_to_xml (project);

  return g_strndup (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));
}

GantryProject *
assert_survives (const GantryProject *project)
{
  g_autofree char *text = write_text (project);
  g_autoptr (GantryOpened) opened = open_text (text, "saved", NULL);
  g_autofree char *again = write_text (opened->project);

  g_assert_true (is_valid (text));
  g_assert_cmpuint (opened->warnings->len, ==, 0);
  g_assert_true (gantry_project_equal_shop (project, opened->project));
  g_assert_true (gantry_settings_equal (&project->settings, &opened->project->settings));
  g_assert_cmpstr (again, ==, text);
  return g_steal_pointer (&opened->project);
}

static GantryOpened *
open_fixture (void)
{
  g_autofree char *text = read_fixture (FIXTURE);

  return open_text (text, FIXTURE, NULL);
}

static void
assert_moment (GantryMoment moment, const char *expected)
{
  g_assert_true (gantry_moment_equal (moment, test_moment (expected)));
}

static void
test_version_1_opens_whole (void)
{
  g_autofree char *text = read_fixture (FIXTURE);
  g_autoptr (GantryOpened) opened = open_fixture ();
  g_autofree char *written = write_text (opened->project);
  g_autoptr (GArray) faults = gantry_project_find_faults (opened->project);

  g_assert_cmpint (opened->format, ==, GANTRY_FORMAT_PROJECT);
  g_assert_false (opened->incomplete);
  g_assert_cmpuint (faults->len, ==, 0);
  g_assert_cmpstr (written, ==, text);
}

/* Keeps the fixture in step with the format as it grows. */
static void
test_fixture_uses_whole_schema (void)
{
  g_autofree char *path = test_source_path ("data/schemas/gantry.xsd");
  g_autofree char *text = read_fixture (FIXTURE);
  g_autofree char *newer = read_fixture ("version-2.gantry");
  g_autofree char *both = g_strconcat (text, newer, NULL);
  g_autofree char *schema = NULL;
  g_autofree char *misspelt = replace_text (text, " due=", " deu=");
  g_autoptr (GRegex) declaration =
      g_regex_new ("xs:(element|attribute) name=\"(.*?)\"", 0, 0, NULL);
  g_autoptr (GMatchInfo) match = NULL;

  g_assert_true (is_valid (text));
  g_assert_true (is_valid (newer));
  g_assert_false (is_valid (misspelt));
  g_assert_true (g_file_get_contents (path, &schema, NULL, NULL));
  g_assert_true (g_regex_match (declaration, schema, 0, &match));
  for (; g_match_info_matches (match); g_match_info_next (match, NULL))
    {
      g_autofree char *kind = g_match_info_fetch (match, 1);
      g_autofree char *name = g_match_info_fetch (match, 2);
      g_autofree char *use = g_strdup_printf (g_str_equal (kind, "element") ? "<%s" : " %s=", name);

      assert_contains (both, use);
    }
}

static void
test_resources_are_read (void)
{
  g_autoptr (GantryOpened) opened = open_fixture ();
  const GantryProject *project = opened->project;
  const GantryCalendar *calendar = gantry_project_calendar (project, 0);
  const GantryShift *night = &g_array_index (calendar->shifts, GantryShift, 1);
  const GantrySetupTable *table = gantry_project_setup_table (project, 0);
  const GantryMachine *furnace = gantry_project_machine (project, 0);

  g_assert_cmpstr (project->name, ==, "Gießerei & Söhne");
  g_assert_cmpstr (project->timezone, ==, "Europe/Vienna");
  assert_moment (project->now, "2027-10-29T07:00");
  g_assert_cmphex (night->days, ==, 1 << 4 | 1 << 5);
  g_assert_cmpint (night->from, ==, 22 * 60);
  g_assert_cmpint (night->to, ==, 6 * 60);
  assert_moment (g_array_index (calendar->closed, GantryPeriod, 0).to, "2027-11-01");
  g_assert_cmpstr (g_array_index (calendar->open, GantryPeriod, 0).note, ==, "Overtime");
  g_assert_cmpint (table->default_time, ==, 15);
  g_assert_cmpstr (g_array_index (table->changes, GantryChange, 0).to, ==, "brass");
  g_assert_null (g_array_index (table->changes, GantryChange, 1).from);
  g_assert_cmpstr (furnace->setups, ==, "Alloys");
  g_assert_cmpstr (furnace->initial, ==, "iron");
  g_assert_cmpint (g_array_index (furnace->down, GantryPeriod, 0).from.offset, ==, 120);
}

static void
test_work_is_read (void)
{
  g_autoptr (GantryOpened) opened = open_fixture ();
  const GantryStep *steps = (GantryStep *) gantry_project_routing (opened->project, 0)->steps->data;
  const GantryJob *first = gantry_project_job (opened->project, 0);
  const GantryJob *second = gantry_project_job (opened->project, 1);

  g_assert_cmpint (steps[0].wait, ==, 90);
  g_assert_cmpint (steps[1].lead, ==, 600);
  g_assert_cmpint (g_array_index (steps[0].on, GantryAlternative, 0).each, ==,
                   GANTRY_DECIMAL_ONE / 10);
  g_assert_cmpint (g_array_index (steps[2].on, GantryAlternative, 1).fixed, ==, GANTRY_DECIMAL (5));
  g_assert_cmpstr (first->customer, ==, "St Anna <parish>");
  g_assert_cmpint (first->weight, ==, GANTRY_DECIMAL (5) / 2);
  assert_moment (gantry_job_find_progress (first, 0)->end, "2027-10-28T08:16");
  g_assert_cmpint (gantry_job_find_progress (first, 1)->remaining, ==, 60);
  g_assert_cmpint (second->weight, ==, GANTRY_DECIMAL_ONE);
  g_assert_cmpint (second->earliness_weight, ==, GANTRY_DECIMAL_ONE / 8);
  assert_moment (second->release, "2027-10-29T09:00");
  g_assert_cmpstr (g_array_index (second->after, const char *, 0), ==, "G-1");
  g_assert_cmpstr (gantry_job_find_pin (second, 2)->machine, ==, "Bench 2");
}

static void
test_plans_are_read (void)
{
  g_autoptr (GantryOpened) opened = open_fixture ();
  const GantryProject *project = opened->project;
  const GantrySavedPlan *kept = g_ptr_array_index (project->kept_plans, 0);
  const GantrySavedFront *front = g_ptr_array_index (project->fronts, 0);
  const GantrySample *samples = (GantrySample *) project->plan->trace->samples->data;

  g_assert_cmpint (project->settings.second, ==, GANTRY_OBJECTIVE_SETUP_TIME);
  g_assert_cmpuint (project->settings.seed, ==, G_MAXUINT64);
  g_assert_cmpstr (gantry_settings_get (&project->settings, "rule"), ==, "edd");
  g_assert_cmphex (project->plan->fingerprint, ==, 0xdeadbeef);
  g_assert_cmpint (project->plan->origin.lower_bound, ==, 5902);
  g_assert_cmpfloat (project->plan->values[GANTRY_OBJECTIVE_EARLY_TARDY], ==, 27.25);
  g_assert_cmpint (g_array_index (project->plan->slots, GantrySavedSlot, 0).step, ==, 2);
  g_assert_cmpfloat (samples[0].current, ==, 6100);
  g_assert_true (isnan (samples[1].bound));
  g_assert_cmpstr (kept->name, ==, "Before the rush order");
  g_assert_cmpint (kept->origin.lower_bound, ==, GANTRY_NO_BOUND);
  g_assert_cmpint (front->objectives[1], ==, GANTRY_OBJECTIVE_TARDY_JOBS);
  g_assert_cmpuint (front->plans->len, ==, 1);
  g_assert_cmpuint (project->traces->len, ==, 1);
}

static void
test_random_projects_survive_with_plans (void)
{
  for (guint32 seed = 1; seed <= N_RANDOM_PROJECTS; seed++)
    {
      g_autoptr (GantryProject) project = test_random_project (seed, 8);
      g_autoptr (GantryProblem) problem = test_problem (project);
      GantrySettings settings = GANTRY_SETTINGS_INIT;

      settings.method = gantry_name ("dispatch");
      settings.objective = seed % GANTRY_N_OBJECTIVES;
      project->settings = settings;

      g_autoptr (GantryOutcome) outcome = gantry_solve (problem, &settings, NULL);

      gantry_project_adopt (project, outcome);

      g_autoptr (GantryProject) reopened = assert_survives (project);
      g_autoptr (GantryProblem) again = test_problem (reopened);
      gboolean stale = TRUE;
      g_autoptr (GantryOutcome) restored =
          gantry_outcome_restore (reopened->plan, again, &stale, NULL);

      g_assert_false (stale);
      g_assert_cmpmem (restored->plan->costs, sizeof restored->plan->costs, outcome->plan->costs,
                       sizeof outcome->plan->costs);
      g_assert_cmpfloat (reopened->plan->origin.seconds, ==, outcome->origin.seconds);
    }
}

static void
test_any_name_survives (void)
{
  static const char *const pieces[] = {
    "&",       "&amp;", "&#38;", "<",    "]]>",    "\"",     "'",      " ",    "\t",
    "\n",      "\r",    "\a",    "\x1F", "%s",     "_",      "_x",     "0007", "005F",
    "_x0007_", "é",     "工",    "🔧",    "\uFFFE", "\uFEFF", "\u2028",
  };
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  g_autoptr (GantryProject) project = gantry_project_new ();

  for (int i = 0; i < 2000; i++)
    {
      g_autoptr (GString) name = g_string_new (NULL);

      for (int k = 0; k <= i % 6; k++)
        g_string_append (name, pieces[g_rand_int_range (random, 0, G_N_ELEMENTS (pieces))]);
      gantry_project_add (project, GANTRY_ROW_MACHINE, name->str);
    }
  gantry_project_free (assert_survives (project));
}

/* What the editors leave while someone is still typing. */
static void
test_unfinished_project_survives (void)
{
  g_autoptr (GantryProject) project = gantry_project_new ();

  gantry_project_free (assert_survives (project));

  GantryCalendar *calendar = gantry_project_add (project, GANTRY_ROW_CALENDAR, "");
  GantryMachine *machine = gantry_project_add (project, GANTRY_ROW_MACHINE, "M");
  GantryRouting *routing = gantry_project_add (project, GANTRY_ROW_ROUTING, "R");
  GantryJob *job = gantry_project_add (project, GANTRY_ROW_JOB, "J");
  GantryStep *step = gantry_routing_add_step (routing, NULL);

  project->timezone = gantry_name ("Middle/Earth");
  g_array_append_val (calendar->shifts, ((GantryShift){ 0, 0, GANTRY_MINUTES_PER_DAY }));
  g_array_append_val (calendar->closed, ((GantryPeriod){ .to = test_moment ("-5") }));
  machine->initial = gantry_intern ("");
  step->family = gantry_intern ("");
  step->lead = 30;
  gantry_step_add_alternative (step, NULL, 0, 1);
  job->quantity = job->weight = 0;
  job->due = test_moment ("2027-03-24");
  g_array_append_val (job->after, job->row.id);
  gantry_job_set_progress (job, (GantryProgress){ .step = 4 });
  gantry_job_set_progress (job, (GantryProgress){ .step = 6, .running = TRUE });
  gantry_job_set_pin (job, (GantryPin){ .step = 9 });
  gantry_project_add (project, GANTRY_ROW_JOB, "J");
  gantry_project_add (project, GANTRY_ROW_ROUTING, "Empty");
  gantry_project_free (assert_survives (project));
}

static void
test_faulty_project_opens_and_saves (void)
{
  static const struct
  {
    const char *old, *new;
    GantryField field;
  } cases[] = {
    { "<on machine=\"Bench 1\"", "<on machine=\"Bench 9\"", GANTRY_FIELD_ON },
    { "<done ", "<after job=\"G-2\"/><done ", GANTRY_FIELD_AFTER },
    { "Europe/Vienna", "Europe/Nowhere", GANTRY_FIELD_TIMEZONE },
    { "due=\"2027-10-29\"", "due=\"300\"", GANTRY_FIELD_DUE },
    { "<calendars>", "<calendars><calendar id=\"Days and nights\"/>", GANTRY_FIELD_SHIFTS },
    { "<pin step=\"3\"", "<pin step=\"4\"", GANTRY_FIELD_PIN },
  };
  g_autofree char *clean = read_fixture (FIXTURE);

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *text = replace_text (clean, cases[i].old, cases[i].new);
      g_autoptr (GantryOpened) opened = open_text (text, FIXTURE, NULL);
      g_autoptr (GArray) faults = gantry_project_find_faults (opened->project);
      gboolean found = FALSE;

      for (guint k = 0; k < faults->len; k++)
        found |= g_array_index (faults, GantryFault, k).field == cases[i].field;
      g_assert_true (found);
      gantry_project_free (assert_survives (opened->project));
    }
}

static void
test_examples_are_sound (void)
{
  static const char *const examples[] = { "data/examples/machine-shop.gantry",
                                          "data/examples/bike-workshop.gantry" };

  for (gsize i = 0; i < G_N_ELEMENTS (examples); i++)
    {
      g_autofree char *path = test_source_path (examples[i]);
      g_autoptr (GantryOpened) opened = gantry_open_file (path, NULL, NULL);

      g_assert_cmpuint (opened->warnings->len, ==, 0);
      gantry_problem_unref (test_problem (opened->project));
      gantry_project_free (assert_survives (opened->project));
    }
}

static void
test_encodings (void)
{
  g_autofree char *text = read_fixture (FIXTURE);
  g_autoptr (GantryOpened) clean = open_fixture ();
  g_autofree char *declared = replace_text (text, "UTF-8", "windows-1252");
  g_autofree char *legacy = g_convert (declared, -1, "CP1252", "UTF-8", NULL, NULL, NULL);
  g_autofree char *undeclared = replace_text (legacy, "windows-1252", "UTF-8");
  g_autoptr (GantryOpened) opened = open_text (legacy, FIXTURE, NULL);

  assert_variants_read_alike (text, FIXTURE);
  g_assert_true (gantry_project_equal_shop (opened->project, clean->project));
  assert_refused (undeclared, FIXTURE, GANTRY_ERROR_MALFORMED, "line 2:", "not UTF-8");
}

static void
test_same_in_every_locale (void)
{
  if (!test_use_decimal_comma ())
    return;
  test_version_1_opens_whole ();
  test_plans_are_read ();
  setlocale (LC_NUMERIC, "C");
}

void
add_project_tests (void)
{
  g_test_add_func ("/project/version-1-opens-whole", test_version_1_opens_whole);
  g_test_add_func ("/project/fixture-uses-whole-schema", test_fixture_uses_whole_schema);
  g_test_add_func ("/project/resources-are-read", test_resources_are_read);
  g_test_add_func ("/project/work-is-read", test_work_is_read);
  g_test_add_func ("/project/plans-are-read", test_plans_are_read);
  g_test_add_func ("/project/random-projects-survive", test_random_projects_survive_with_plans);
  g_test_add_func ("/project/any-name-survives", test_any_name_survives);
  g_test_add_func ("/project/unfinished-project-survives", test_unfinished_project_survives);
  g_test_add_func ("/project/faulty-project-opens-and-saves", test_faulty_project_opens_and_saves);
  g_test_add_func ("/project/examples-are-sound", test_examples_are_sound);
  g_test_add_func ("/project/encodings", test_encodings);
  g_test_add_func ("/project/same-in-every-locale", test_same_in_every_locale);
}
