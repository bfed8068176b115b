#include <glib/gstdio.h>
#include <locale.h>

#include "cli-tests.h"

void
result_clear (Result *result)
{
  g_free (result->out);
  g_free (result->err);
}

GSubprocess *
start_cli (const char *arguments, int stderr_fd)
{
  g_autoptr (GError) error = NULL;
  g_autofree char *line = g_strconcat ("gantry-cli ", arguments, NULL);
  g_auto (GStrv) argv = NULL;
  g_autoptr (GSubprocessLauncher) launcher = g_subprocess_launcher_new (
      G_SUBPROCESS_FLAGS_STDOUT_PIPE | (stderr_fd < 0 ? G_SUBPROCESS_FLAGS_STDERR_PIPE : 0));

  g_test_message ("%s", line);
  g_assert_true (g_shell_parse_argv (line, NULL, &argv, NULL));
  g_free (argv[0]);
  argv[0] = g_test_build_filename (G_TEST_BUILT, "..", "src", "cli", "gantry-cli", NULL);
  if (stderr_fd >= 0)
    g_subprocess_launcher_take_stderr_fd (launcher, stderr_fd);

  GSubprocess *process = g_subprocess_launcher_spawnv (launcher, (const char **) argv, &error);

  g_assert_no_error (error);
  return process;
}

Result
finish_cli (GSubprocess *process)
{
  g_autoptr (GError) error = NULL;
  Result result = { 0 };

  g_subprocess_communicate_utf8 (process, NULL, NULL, &result.out, &result.err, &error);
  g_assert_no_error (error);
  g_assert_true (g_subprocess_get_if_exited (process));
  result.status = g_subprocess_get_exit_status (process);
  return result;
}

Result
run_cli (int status, const char *arguments)
{
  g_autoptr (GSubprocess) process = start_cli (arguments, -1);
  Result result = finish_cli (process);

  if (result.status != status)
    g_test_message ("%s", result.err);
  g_assert_cmpint (result.status, ==, status);
  return result;
}

JsonObject *
parse_json (const char *text)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (JsonNode) root = json_from_string (text, &error);

  g_assert_no_error (error);
  return json_node_dup_object (root);
}

JsonObject *
run_json (const char *arguments)
{
  g_auto (Result) result = run_cli (0, arguments);

  return parse_json (result.out);
}

void
copy_edited (const char *from, const char *to, const char *old, const char *new)
{
  g_autofree char *contents = NULL;

  g_assert_true (g_file_get_contents (from, &contents, NULL, NULL));

  g_autoptr (GString) text = g_string_new (contents);

  if (old != NULL)
    g_assert_cmpuint (g_string_replace (text, old, new, 0), >, 0);
  g_assert_true (g_file_set_contents_full (to, text->str, text->len, G_FILE_SET_CONTENTS_CONSISTENT,
                                           0600, NULL));
}

static void
copy_folder (const char *relative)
{
  g_autofree char *folder = test_source_path (relative);
  g_autoptr (GDir) files = g_dir_open (folder, 0, NULL);

  for (const char *name; (name = g_dir_read_name (files)) != NULL;)
    {
      g_autofree char *path = g_build_filename (folder, name, NULL);

      copy_edited (path, name, NULL, NULL);
    }
}

static void
remove_files_here (void)
{
  g_autoptr (GDir) files = g_dir_open (".", 0, NULL);

  for (const char *name; (name = g_dir_read_name (files)) != NULL;)
    g_assert_no_errno (g_unlink (name));
}

static void
run_in_own_folder (gconstpointer test)
{
  g_autofree char *folder = g_dir_make_tmp ("gantry-XXXXXX", NULL);

  g_assert_nonnull (folder);
  g_assert_no_errno (g_chdir (folder));
  copy_folder ("data/examples");
  copy_folder ("tests/io/data");
  ((GTestFunc) test) ();
  remove_files_here ();
  g_assert_no_errno (g_chdir ("/"));
  g_assert_no_errno (g_rmdir (folder));
}

void
add_cli_test (const char *path, GTestFunc test)
{
  g_test_add_data_func (path, test, run_in_own_folder);
}

int
main (int argc, char **argv)
{
  setlocale (LC_ALL, "");
  g_test_init (&argc, &argv, NULL);
  add_manual_tests ();
  add_released_tests ();
  add_solve_tests ();
  add_usage_tests ();
  return g_test_run ();
}
