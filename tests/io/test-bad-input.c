/* Projects that are malformed, strange, hostile or too large. */

#include <glib/gstdio.h>
#include <unistd.h>

#include "io-tests.h"
#include "model/limits.h"

#define FIXTURE "every-element.gantry"

static char *
spoil_fixture (const char *old, const char *new)
{
  g_autofree char *clean = read_fixture (FIXTURE);

  return replace_text (clean, old, new);
}

static void
test_malformed_names_line_and_cause (void)
{
  static const char *const cases[][4] = {
    { "</table>", "</tabel>", "line 15:", "tabel" },
    { "</gantry>\n", "", "line 75:", "malformed" },
    { "&amp;", "&", "line 2:", "malformed" },
    { "&amp;", "&nbsp;", "line 2:", "nbsp" },
    { "version=\"1\" ", "", "line 2:", "“version”" },
    { "version=\"1\"", "version=\"0\"", "line 2:", "version “0”" },
    { "fri sat", "fri sam", "line 6:", "fri sam" },
    { "\"22:00\"", "\"25:00\"", "line 6:", "25:00" },
    { "2027-11-01", "2027-11-31", "line 7:", "“from” of <closed>" },
    { " time=\"40\"", "", "line 13:", "“time”" },
    { "time=\"40\"", "time=\"40.5\"", "line 13:", "whole number" },
    { " id=\"Bench 1\"", "", "line 21:", "“id”" },
    { "each=\"0.1\"", "each=\"0,1\"", "line 27:", "0,1" },
    { "each=\"0.1\"", "each=\"nan\"", "line 27:", "nan" },
    { "lead=\"600\"", "lead=\"-600\"", "line 29:", "negative" },
    { "quantity=\"30\"", "quantity=\"-30\"", "line 37:", "negative" },
    { "weight=\"2.5\"", "weight=\"2.5001\"", "line 37:", "decimals" },
    { "<done step=\"1\"", "<done step=\"0\"", "line 38:", "“step” of <done>" },
    { "objective=\"early-tardy\"", "objective=\"profit\"", "line 46:", "profit" },
    { "replan=\"true\"", "replan=\"maybe\"", "line 46:", "maybe" },
    { "</settings>", "</settings><settings/>", "line 48:", "more than one <settings>" },
    { "best=\"6200\"", "best=\"inf\"", "line 72:", "inf" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *text = spoil_fixture (cases[i][0], cases[i][1]);

      assert_refused (text, FIXTURE, GANTRY_ERROR_MALFORMED, cases[i][2], cases[i][3]);
    }
}

static void
test_other_files (void)
{
  assert_refused ("", "a", GANTRY_ERROR_MALFORMED, "a", "empty");
  assert_refused ("<html/>", "a", GANTRY_ERROR_MALFORMED, "line 1:", "<html>");
  assert_refused ("Order,Due\n1,2\n", "a", GANTRY_ERROR_MALFORMED, "a", "imported");
}

static void
test_no_part_passes_for_the_whole (void)
{
  g_autofree char *text = read_fixture (FIXTURE);

  for (gsize size = 0; size < strlen (text) - 1; size += 7)
    {
      g_autofree char *part = g_strndup (text, size);

      assert_refused (part, FIXTURE, GANTRY_ERROR_MALFORMED, FIXTURE, ": ");
    }
}

static void
test_newer_version (void)
{
  assert_refused ("<gantry version='3' now='soon'><jobs><job/></jobs></gantry>", "a",
                  GANTRY_ERROR_VERSION, "line 1:", "version 3");
  assert_refused ("<gantry version='2.1'/>", "a", GANTRY_ERROR_VERSION, "line 1:", "version 2.1");
}

static void
test_unknown_parts_are_reported (void)
{
  static const char *const cases[][4] = {
    { " due=", " deu=", "line 37:", "Did you mean “due”?" },
    { "earliness-weight", "earliness_weight", "line 41:", "Did you mean “earliness-weight”?" },
    { " group=", " colour=", "line 18:", "“colour” of <machine>" },
    { " group=", " erp:group=", "line 18:", "“erp:group”" },
    { "<jobs>", "<jobs sorted='yes'>", "line 36:", "“sorted” of <jobs>" },
    { "<after ", "<afetr ", "line 42:", "Did you mean “after”?" },
    { "<jobs>", "<jobs><notes a='b'>Text<job id='X'/></notes>", "line 36:", "<notes> in <jobs>" },
    { "<jobs>", "<jobs>Rush!", "line 3", "text in <jobs>" },
    { "<jobs>", "<jobs><!-- Ask Anna -->", "line 36:", "comments" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *text = spoil_fixture (cases[i][0], cases[i][1]);
      g_autoptr (GantryOpened) opened = open_text (text, FIXTURE, NULL);

      g_assert_true (opened->incomplete);
      g_assert_cmpuint (opened->warnings->len, ==, 1);
      assert_contains (opened->warnings->pdata[0], cases[i][2]);
      assert_contains (opened->warnings->pdata[0], cases[i][3]);
      g_assert_cmpint (gantry_project_count (opened->project, GANTRY_ROW_JOB), ==, 2);
    }
}

/* A project with @count copies of @format, which may use the copy's number, between @start and
 * @end.
 */
static char *
repeat (const char *start, const char *format, int count, const char *end)
{
  GString *text = g_string_new ("<gantry version='1'>");

  g_string_append (text, start);
  for (int i = 0; i < count; i++)
    g_string_append_printf (text, format, i);
  g_string_append_printf (text, "%s</gantry>", end);
  return g_string_free (text, FALSE);
}

static void
test_warnings_are_few (void)
{
  g_autofree char *text = repeat ("", "<a%d/>", 1000, "");
  g_autoptr (GantryOpened) opened = open_text (text, "a", NULL);

  g_assert_cmpuint (opened->warnings->len, ==, 21);
  assert_contains (opened->warnings->pdata[20], "not listed");
}

static void
test_no_entities (void)
{
  g_autofree char *path = g_test_build_filename (G_TEST_DIST, "io", "comma.locale", NULL);
  g_autofree char *entity = g_strdup_printf (
      "<!DOCTYPE gantry [<!ENTITY e SYSTEM 'file://%s'>]><gantry version='1'>&e;</gantry>", path);
  g_autofree char *dtd =
      g_strdup_printf ("<!DOCTYPE gantry SYSTEM '%s'><gantry version='1'/>", path);
  g_autoptr (GString) bomb = g_string_new ("<!DOCTYPE gantry [<!ENTITY e0 'ha'>");

  for (int i = 0; i < 40; i++)
    g_string_append_printf (bomb, "<!ENTITY e%d '&e%d;&e%d;'>", i + 1, i, i);
  g_string_append (bomb, "]><gantry version='1' name='&e40;'/>");

  assert_refused (entity, "a", GANTRY_ERROR_MALFORMED, "line 1:", "DOCTYPE");
  assert_refused (dtd, "a", GANTRY_ERROR_MALFORMED, "line 1:", "DOCTYPE");
  assert_refused (bomb->str, "a", GANTRY_ERROR_MALFORMED, "line 1:", "DOCTYPE");
}

static void
assert_past_limit (char *text, const char *cause)
{
  assert_refused (text, "large", GANTRY_ERROR_LIMIT, "large", cause);
  g_free (text);
}

static void
test_limits (void)
{
  const char *machine = "<machine id='%d'/>";
  g_autofree char *most = repeat ("<machines>", machine, GANTRY_MAX_MACHINES, "</machines>");
  g_autoptr (GString) routing = g_string_new ("<routings><routing id='R'>");

  gantry_opened_free (open_text (most, "large", NULL));
  assert_past_limit (repeat ("<machines>", machine, GANTRY_MAX_MACHINES + 1, ""), "<machine>");
  assert_past_limit (repeat ("", "<a%d>", 100000, ""), "nested");
  assert_past_limit (repeat ("<jobs", " a%d=''", 100, "/>"), "attributes");
  assert_past_limit (repeat ("<jobs", " a%d=''", 200000, "/>"), "attributes");
  assert_past_limit (repeat ("<setups><table id='T'>", "<change from='0' to='%d' time='1'/>",
                             GANTRY_MAX_TABLE_FAMILIES + 1, ""),
                     "families");
  assert_past_limit (spoil_fixture ("quantity=\"30\"", "quantity=\"1e30\""), "quantity");
  assert_past_limit (spoil_fixture ("lead=\"600\"", "lead=\"1000000001\""), "lead");

  for (int i = 0; i < 1000; i++)
    g_string_append (routing, "<step/>");
  g_string_append (routing, "</routing></routings><jobs>");
  assert_past_limit (repeat (routing->str, "<job id='%d' routing='R'/>",
                             GANTRY_MAX_OPERATIONS / 1000 + 1, "</jobs>"),
                     "operations");
}

static void
test_unreadable_files (void)
{
  g_autoptr (GError) error = NULL;
  g_autofree char *path = NULL;
  int fd = g_file_open_tmp (NULL, &path, NULL);

  g_assert_no_errno (ftruncate (fd, GANTRY_MAX_FILE_BYTES + 1));
  close (fd);
  g_assert_null (gantry_open_file (path, NULL, &error));
  g_assert_error (error, GANTRY_ERROR, GANTRY_ERROR_LIMIT);
  g_clear_error (&error);

  g_unlink (path);
  g_assert_null (gantry_open_file (path, NULL, &error));
  g_assert_error (error, G_FILE_ERROR, G_FILE_ERROR_NOENT);
  assert_contains (error->message, path);
  g_clear_error (&error);

  g_assert_null (gantry_open_file (g_get_tmp_dir (), NULL, &error));
  g_assert_error (error, G_FILE_ERROR, G_FILE_ERROR_ISDIR);
}

void
add_bad_input_tests (void)
{
  g_test_add_func ("/bad-input/malformed-names-line-and-cause",
                   test_malformed_names_line_and_cause);
  g_test_add_func ("/bad-input/other-files", test_other_files);
  g_test_add_func ("/bad-input/no-part-passes-for-the-whole", test_no_part_passes_for_the_whole);
  g_test_add_func ("/bad-input/newer-version", test_newer_version);
  g_test_add_func ("/bad-input/unknown-parts-are-reported", test_unknown_parts_are_reported);
  g_test_add_func ("/bad-input/warnings-are-few", test_warnings_are_few);
  g_test_add_func ("/bad-input/no-entities", test_no_entities);
  g_test_add_func ("/bad-input/limits", test_limits);
  g_test_add_func ("/bad-input/unreadable-files", test_unreadable_files);
}
