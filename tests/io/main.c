#include <locale.h>

#include "io-tests.h"

char *
read_fixture (const char *name)
{
  g_autofree char *path = g_test_build_filename (G_TEST_DIST, "io", "data", name, NULL);

  return test_read_text (path);
}

char *
replace_text (const char *text, const char *old, const char *new)
{
  GString *result = g_string_new (text);

  g_assert_cmpuint (g_string_replace (result, old, new, 0), >, 0);
  return g_string_free (result, FALSE);
}

static GantryOpened *
open_data (const char *data, gsize size, const char *name, const GantryOpenOptions *options)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) bytes = g_bytes_new (data, size);
  GantryOpened *opened = gantry_open_bytes (bytes, name, options, &error);

  g_assert_no_error (error);
  return opened;
}

GantryOpened *
open_text (const char *text, const char *name, const GantryOpenOptions *options)
{
  return open_data (text, strlen (text), name, options);
}

void
assert_refused (const char *text, const char *name, GantryError code, const char *place,
                const char *cause)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) bytes = g_bytes_new (text, strlen (text));

  g_assert_null (gantry_open_bytes (bytes, name, NULL, &error));
  g_assert_error (error, GANTRY_ERROR, (int) code);
  assert_contains (error->message, place);
  assert_contains (error->message, cause);
}

static void
assert_encoded_reads_as (const char *text, const char *encoding, const char *name,
                         const GantryProject *clean)
{
  gsize size;
  g_autofree char *data = g_convert (text, -1, encoding, "UTF-8", NULL, &size, NULL);
  g_autoptr (GantryOpened) opened = open_data (data, size, name, NULL);

  g_assert_true (gantry_project_equal_shop (opened->project, clean));
}

void
assert_variants_read_alike (const char *text, const char *name)
{
  static const char *const encodings[] = { "UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE" };
  static const char *const line_ends[] = { "\n", "\r\n", "\r", " \t\n\n" };
  g_autoptr (GantryOpened) clean = open_text (text, name, NULL);

  for (gsize i = 0; i < G_N_ELEMENTS (line_ends); i++)
    {
      g_autofree char *plain = replace_text (text, "\n", line_ends[i]);
      g_autofree char *marked = g_strconcat ("\uFEFF", plain, NULL);

      for (gsize k = 0; k < G_N_ELEMENTS (encodings); k++)
        assert_encoded_reads_as (marked, encodings[k], name, clean->project);
      assert_encoded_reads_as (plain, "UTF-8", name, clean->project);
      assert_encoded_reads_as (plain, "UTF-16LE", name, clean->project);
    }
}

int
main (int argc, char **argv)
{
  setlocale (LC_ALL, "");
  g_test_init (&argc, &argv, NULL);
  add_project_tests ();
  add_version_tests ();
  add_bad_input_tests ();
  add_benchmark_tests ();
  add_saving_tests ();
  return g_test_run ();
}
