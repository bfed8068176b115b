/* The versions of the project file, and its descriptions held to the tables of fields. */

#include <libxml/parser.h>
#include <libxml/xpath.h>

#include "io-tests.h"
#include "io/project/format.h"
#include "solver/run.h"

#define FIXTURE "version-2.gantry"

static GantryProject *
open_fixture (const char *name)
{
  g_autofree char *text = read_fixture (name);
  g_autoptr (GantryOpened) opened = open_text (text, name, NULL);

  g_assert_cmpuint (opened->warnings->len, ==, 0);
  return g_steal_pointer (&opened->project);
}

static void
test_version_2_opens_whole (void)
{
  g_autofree char *text = read_fixture (FIXTURE);
  g_autoptr (GantryProject) project = open_fixture (FIXTURE);
  g_autoptr (GantryProject) copy = gantry_project_copy (project);
  g_autofree char *written = write_text (copy);
  const GantryStep *steps = (GantryStep *) gantry_project_routing (project, 0)->steps->data;
  const GantryMachine *jolley = gantry_project_machine (project, 0);
  const GantryJob *job = gantry_project_job (project, 0);
  const GantryAlternative *on = &g_array_index (steps[0].on, GantryAlternative, 0);

  g_assert_cmpstr (written, ==, text);
  g_assert_true (gantry_project_resource (project, 1)->is_tool);
  g_assert_cmpint (gantry_project_material (project, 1)->lead, ==, GANTRY_NOT_GIVEN);
  g_assert_cmpint (g_array_index (jolley->needs, GantryNeed, 0).phase, ==, GANTRY_NEED_BOTH);
  g_assert_cmpint (g_array_index (job->takes, GantryTake, 0).step, ==, 2);
  g_assert_cmpint (gantry_job_find_progress (job, 0)->remaining, ==, GANTRY_NOT_GIVEN);
  g_assert_null (gantry_step_get_trait (&steps[0], job, "glaze"));
  g_assert_cmpstr (gantry_step_get_trait (&steps[1], job, "glaze"), ==, "black");

  /* 51 cycles of 1.5 minutes at 85% are exactly 90. */
  g_assert_cmpint (gantry_alternative_get_work (on, jolley->efficiency, GANTRY_DECIMAL (101)), ==,
                   90);
  g_assert_cmpint (gantry_alternative_get_work (on, jolley->efficiency, GANTRY_DECIMAL (103)), ==,
                   92);
  g_assert_cmpint (gantry_step_get_work (&steps[2], GANTRY_DECIMAL (9)), ==, 8);
  assert_variants_read_alike (text, FIXTURE);
}

static void
test_oldest_version_is_written (void)
{
  static const struct
  {
    const char *text;
    int version;
  } cases[] = {
    { "<settings min-gain='0.03' allow-for-delays='false'/>", 1 },
    { "<settings hold-back='0'/>", 2 },
    { "<sources><source name='S'/></sources>", 1 },
    { "<machines><machine id='M' efficiency='1' combine='sum'/></machines>", 1 },
    { "<machines><machine id='M' spread='0'/></machines>", 2 },
    { "<resources><crew id='C'/></resources>", 2 },
    { "<routings><routing id='R'><step><on per='2'/></step></routing></routings>", 2 },
    { "<jobs><job id='J'><done step='1' end='0'/><running step='2' remaining='0'/></job></jobs>",
      1 },
    { "<jobs><job id='J'><done step='1'/></job></jobs>", 2 },
    { "<jobs><job id='J'><running step='1'/></job></jobs>", 2 },
    { "<calendars><calendar id='C' closing='whole-shifts'><closed/>"
      "<shift days='mon' from='16:00' to='00:00'/></calendar></calendars>",
      1 },
    { "<calendars><calendar id='C' closing='whole-shifts'><closed/>"
      "<shift days='mon' from='16:00' to='00:01'/></calendar></calendars>",
      2 },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *text = g_strdup_printf ("<gantry version='1'>%s</gantry>", cases[i].text);
      g_autoptr (GantryOpened) opened = open_text (text, "a", NULL);
      g_autofree char *written = write_text (opened->project);

      assert_contains (written, cases[i].version == 1 ? "<gantry version=\"1\"" : "version=\"2\"");
      g_assert_cmpuint (opened->warnings->len, ==, cases[i].version - 1);
      gantry_project_free (assert_survives (opened->project));
    }
}

static void
test_values_out_of_range (void)
{
  static const char *const cases[][3] = {
    { "efficiency=\"0.85\"", "efficiency=\"0\"", "more than 0" },
    { "per=\"2\"", "per=\"0\"", "“per” of <on>" },
    { "for=\"both\"", "for=\"all\"", "run, setup, both" },
    { "min-gain=\"0.1\"", "min-gain=\"3\"", "from 0 to 1" },
    { " quantity=\"250\"", "", "“quantity”" },
  };
  g_autofree char *clean = read_fixture (FIXTURE);
  g_autofree char *vast = replace_text (clean, "spread=\"0.2\"", "spread=\"20\"");

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *text = replace_text (clean, cases[i][0], cases[i][1]);

      assert_refused (text, FIXTURE, GANTRY_ERROR_MALFORMED, "line", cases[i][2]);
    }
  assert_refused (vast, FIXTURE, GANTRY_ERROR_LIMIT, "line 2", "at most 3");
}

static void
test_kept_plan_keeps_its_data (void)
{
  g_autoptr (GantryProject) project = open_fixture ("every-element.gantry");
  g_autoptr (GantryProject) before = gantry_project_copy_shop (project);
  g_autoptr (GantryProblem) problem = test_problem (project);
  GantrySavedPlan *kept = g_ptr_array_index (project->kept_plans, 0);

  g_assert_null (kept->shop);
  kept->fingerprint = problem->fingerprint;

  g_autoptr (GantryProject) reopened = assert_survives (project);
  g_autofree char *unedited = write_text (reopened);

  g_assert_null (strstr (unedited, "<shop"));
  ((GantryJob *) gantry_project_edit (reopened, GANTRY_ROW_JOB, 1))->quantity = 0;

  g_autoptr (GantryProject) edited = assert_survives (reopened);

  kept = g_ptr_array_index (edited->kept_plans, 0);
  g_assert_true (gantry_project_equal_shop (kept->shop, before));
  g_assert_false (gantry_project_equal_shop (kept->shop, edited));
}

/* Each description is boiled down to a set of lines such as "on each" or "job id!", where the mark
 * is for what is required, and "job/pin" for a child. */

static void
list_fields (GHashTable *lines, const char *key, const GantryRecordSpec *spec, const char *parent)
{
  const GantryFieldSpec *variant = gantry_record_spec_get_variant (spec);

  for (int i = 0; i <= (variant != NULL ? variant->most : 0); i++)
    {
      const char *element = variant != NULL ? variant->choices[i].key : key;

      g_hash_table_add (lines, g_strdup_printf ("%s/%s", parent, element));
      for (const GantryFieldSpec *field = spec->fields; field->key != NULL; field++)
        {
          if (field == variant || (field->only != NULL && !g_str_equal (field->only, element)))
            continue;
          if (field->items != NULL)
            list_fields (lines, field->key, field->items, element);
          else
            g_hash_table_add (lines,
                              g_strdup_printf ("%s/%s %s%s", parent, element, field->key,
                                               field->flags & GANTRY_SPEC_REQUIRED ? "!" : ""));
        }
    }
}

static GHashTable *
list_tables (void)
{
  GHashTable *lines = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

  for (int kind = 0; kind <= GANTRY_N_ROW_KINDS; kind++)
    {
      const GantryRecordSpec *spec =
          kind < GANTRY_N_ROW_KINDS ? gantry_row_spec (kind) : gantry_sources_spec.items;

      list_fields (lines, spec->key, spec, spec->section);
    }
  list_fields (lines, "gantry", &gantry_project_spec, "");
  g_hash_table_add (lines, g_strdup ("/gantry version!"));
  return lines;
}

static void
assert_lists_the_tables (GHashTable *described)
{
  g_autoptr (GHashTable) tables = list_tables ();
  GHashTable *sides[] = { tables, described };

  for (int side = 0; side < 2; side++)
    {
      GHashTableIter iter;
      gpointer line;

      g_hash_table_iter_init (&iter, sides[side]);
      while (g_hash_table_iter_next (&iter, &line, NULL))
        if (!g_hash_table_contains (sides[!side], line))
          g_test_fail_printf ("“%s” is only in the %s", (char *) line,
                              side == 0 ? "tables" : "description");
    }
}

static const char *
get_property (const xmlNode *node, const char *name)
{
  const xmlAttr *attribute = xmlHasProp (node, BAD_CAST name);

  return attribute != NULL ? (const char *) attribute->children->content : "";
}

/* A NULL @parent is for a section, which no table describes. */
static void
list_schema (GHashTable *lines, xmlXPathContext *schema, const char *parent, const char *element,
             const char *type)
{
  g_autofree char *query = g_strdup_printf ("/*/*[@name='%s' and local-name()='complexType']"
                                            "//*[@name]",
                                            type);
  xmlXPathObject *found = xmlXPathEvalExpression (BAD_CAST query, schema);

  if (parent != NULL)
    g_hash_table_add (lines, g_strdup_printf ("%s/%s", parent, element));
  for (int i = 0; i < xmlXPathNodeSetGetLength (found->nodesetval); i++)
    {
      const xmlNode *node = found->nodesetval->nodeTab[i];
      const char *name = get_property (node, "name");

      if (xmlStrEqual (node->name, BAD_CAST "attribute"))
        g_hash_table_add (lines, g_strdup_printf ("%s/%s %s%s", parent, element, name,
                                                  *get_property (node, "use") != '\0' ? "!" : ""));
      else if (!g_str_equal (name, "settings") && !g_str_equal (name, "plans"))
        list_schema (lines, schema, g_str_equal (element, "gantry") ? NULL : element, name,
                     get_property (node, "type"));
    }
  xmlXPathFreeObject (found);
}

static void
test_schema_matches_tables (void)
{
  g_autofree char *path = test_source_path ("data/schemas/gantry.xsd");
  g_autoptr (GHashTable) lines = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  xmlDoc *document = xmlReadFile (path, NULL, XML_PARSE_NONET);
  xmlXPathContext *schema = xmlXPathNewContext (document);

  list_schema (lines, schema, "", "gantry", "project");
  xmlXPathFreeContext (schema);
  xmlFreeDoc (document);
  assert_lists_the_tables (lines);
}

/* Replaces @names by those in a cell of the manual, if it has any. Bold ones end in "!". */
static void
read_cell (const char *cell, GStrv *names)
{
  g_auto (GStrv) parts = g_strsplit (cell, "`", -1);
  g_autoptr (GStrvBuilder) found = g_strv_builder_new ();

  if (g_strv_length (parts) < 2)
    return;
  for (guint i = 1; i < g_strv_length (parts); i += 2)
    {
      g_autofree char *name =
          g_strconcat (parts[i], g_str_has_suffix (parts[i - 1], "**") ? "!" : "", NULL);

      g_strv_builder_add (found, name);
    }
  g_strfreev (*names);
  *names = g_strv_builder_end (found);
}

static void
test_manual_matches_tables (void)
{
  g_autofree char *path = test_source_path ("docs/file-format.md");
  g_autoptr (GHashTable) lines = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_auto (GStrv) elements = NULL;
  g_auto (GStrv) parents = g_strsplit (" ", " ", -1);
  g_autofree char *text = NULL;

  g_assert_true (g_file_get_contents (path, &text, NULL, NULL));
  *strstr (text, "| `settings`") = '\0';

  g_auto (GStrv) rows = g_strsplit (strstr (text, "| `gantry`"), "\n", -1);

  for (char **row = rows; *row != NULL; row++)
    {
      g_auto (GStrv) cells = g_strsplit (*row, "|", -1);
      g_auto (GStrv) attributes = NULL;

      if (g_strv_length (cells) < 4 || strchr (cells[3], '`') == NULL)
        continue;
      read_cell (cells[1], &elements);
      read_cell (cells[2], &parents);
      read_cell (cells[3], &attributes);
      for (char **parent = parents; *parent != NULL; parent++)
        for (char **element = elements; *element != NULL; element++)
          {
            g_hash_table_add (lines, g_strdup_printf ("%s/%s", *parent, *element));
            for (char **attribute = attributes; *attribute != NULL; attribute++)
              g_hash_table_add (lines, g_strdup_printf ("%s/%s %s", *parent, *element, *attribute));
          }
    }
  assert_lists_the_tables (lines);
}

void
add_version_tests (void)
{
  g_test_add_func ("/versions/version-2-opens-whole", test_version_2_opens_whole);
  g_test_add_func ("/versions/oldest-is-written", test_oldest_version_is_written);
  g_test_add_func ("/versions/values-out-of-range", test_values_out_of_range);
  g_test_add_func ("/versions/kept-plan-keeps-its-data", test_kept_plan_keeps_its_data);
  g_test_add_func ("/versions/schema-matches-tables", test_schema_matches_tables);
  g_test_add_func ("/versions/manual-matches-tables", test_manual_matches_tables);
}
