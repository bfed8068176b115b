/* gantry-cli import, run in a folder of its own. */

#include <glib/gstdio.h>
#include <sys/wait.h>

#include "io/open.h"
#include "spreadsheet-tests.h"

static char *folder;

static char *
get_path (const char *name)
{
  return g_build_filename (folder, name, NULL);
}

static void
run_in_new_folder (gconstpointer test)
{
  folder = g_dir_make_tmp ("gantry-import-XXXXXX", NULL);
  ((GTestFunc) test) ();

  g_autoptr (GDir) listing = g_dir_open (folder, 0, NULL);

  for (const char *name; (name = g_dir_read_name (listing)) != NULL;)
    {
      g_autofree char *path = get_path (name);

      g_unlink (path);
    }
  g_rmdir (folder);
  g_clear_pointer (&folder, g_free);
}

static void
write_file (const char *name, const char *text)
{
  g_autofree char *path = get_path (name);

  g_assert_true (g_file_set_contents (path, text, -1, NULL));
}

/* Asserts the exit @status, and returns all that was printed. */
static char *
run (int status, const char *arguments)
{
  g_autofree char *line = g_strconcat ("'" TEST_CLI "' import ", arguments, NULL);
  g_autofree char *out = NULL, *err = NULL;
  g_auto (GStrv) argv = NULL;
  int ending = 0;

  g_assert_true (g_shell_parse_argv (line, NULL, &argv, NULL));
  g_assert_true (g_spawn_sync (folder, argv, NULL, 0, NULL, NULL, &out, &err, &ending, NULL));
  g_assert_cmpint (WIFEXITED (ending) ? WEXITSTATUS (ending) : -1, ==, status);
  return g_strconcat (out, err, NULL);
}

static void
assert_says (int status, const char *arguments, const char *part)
{
  g_autofree char *printed = run (status, arguments);

  assert_contains (printed, part);
}

/* NULL for a file that is not there. */
static void
assert_saved (const char *name, const char *expected)
{
  g_autofree char *path = get_path (name);
  g_autoptr (GantryProject) project = gantry_project_load (path, NULL);
  g_autofree char *jobs = project != NULL ? describe_jobs (project) : NULL;

  g_assert_cmpstr (jobs, ==, expected);
}

static void
test_offered_flags_settle_questions (void)
{
  static const struct
  {
    const char *name;
    const char *text;
    const char *jobs;
  } cases[] = {
    { "a.csv", "Job,Minutes,Ship by\nA,5,03/04/2027\n", "A due=2027-04-03: Machine 1=5" },
    { "a (1).csv", "Job;Minutes;Due: day\nA;1.500;\n", "A: Machine 1=1.5" },
    { "a.csv", "Job,M1,M2\nA,600,3600\n", "A: M1=10, M2=60" },
    { "a.csv", "Job,Machine,Minutes\nA,Saw,5\nA,,7\n", "A: Saw=5, out=7" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *name = g_strdup_printf ("%d.gantry", (int) i);
      g_autofree char *arguments = g_strdup_printf ("'%s' -o %s", cases[i].name, name);

      write_file (cases[i].name, cases[i].text);

      g_autofree char *asked = run (1, arguments);
      g_auto (GStrv) parts =
          g_regex_split_simple ("Settle it with one of:\n *(.*)  # ", asked, 0, 0);
      g_autofree char *answered = g_strjoin (" ", arguments, parts[1], NULL);

      assert_saved (name, NULL);
      assert_says (0, answered, "Wrote");
      assert_saved (name, cases[i].jobs);
    }
}

static void
test_update (void)
{
  write_file ("a.csv", "Job,Machine,Minutes\nA,Saw,5\nB,Saw,6\n");
  write_file ("b.csv", "Job,Machine,Minutes\nB,Saw,7\nC,Saw,8\n");
  assert_says (0, "a.csv -o s.gantry --now " TEST_NOW " --timezone " TEST_ZONE,
               "2 jobs, 2 operations, 1 machine");
  assert_says (0, "b.csv --into s.gantry --dry-run", "New: C\nChanged: B: Steps\nMissing: A\n");
  assert_saved ("s.gantry", "A: Saw=5\nB: Saw=6");
  assert_says (0, "b.csv --into s.gantry -o s.gantry", "Missing jobs are kept");
  assert_saved ("s.gantry", "A: Saw=5\nB: Saw=7\nC: Saw=8");
  assert_says (0, "b.csv --into s.gantry -o s.gantry --remove-missing", "Missing: A");
  assert_saved ("s.gantry", "B: Saw=7\nC: Saw=8");
}

static void
test_wrong_usage (void)
{
  write_file ("a.csv", "Job,Machine,Time\nA,Saw,5\n");
  assert_says (2, "a.csv", "with -o");
  assert_says (2, "a.csv -o a.csv", "must not be a spreadsheet");
  assert_says (2, "a.csv -o s.gantry --unit Tim=hours", "no such column");
  assert_says (2, "a.csv -o s.gantry --unit furlongs", "It takes: auto, seconds");
  assert_says (2, "a.csv -o s.gantry --column Time=timezone", "cannot mean");
  assert_says (2, "a.csv -o s.gantry --now 12", "--now takes");
  assert_says (2, "a.csv -o s.gantry --timezone Mars", "no time zone");
  assert_says (2, "a.csv -o s.gantry --encoding martian", "no encoding");
  assert_says (1, "b.csv -o s.gantry", "b.csv");
  assert_saved ("s.gantry", NULL);
}

void
add_command_tests (void)
{
  g_test_add_data_func ("/command/offered-flags-settle-questions",
                        test_offered_flags_settle_questions, run_in_new_folder);
  g_test_add_data_func ("/command/update", test_update, run_in_new_folder);
  g_test_add_data_func ("/command/wrong-usage", test_wrong_usage, run_in_new_folder);
}
