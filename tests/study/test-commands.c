/* gantry-cli generate and study, run from a shell. */

#include "study-tests.h"

#define SMALL_STUDY "gantry-cli study setups --sizes 6,9 --instances 7"

/* Each test's own. */
static char *folder;

/* Runs @script in the folder. Returns its output, or for a @status other than 0 its
 * errors. */
static char *
run_shell (const char *script, int status)
{
  g_autofree char *programs = g_test_build_filename (G_TEST_BUILT, "..", "src", "cli", NULL);
  g_autofree char *path = g_strconcat (programs, ":", g_getenv ("PATH"), NULL);
  g_auto (GStrv) environment = g_environ_setenv (g_get_environ (), "PATH", path, TRUE);
  const char *argv[] = { "/bin/sh", "-ec", script, NULL };
  g_autofree char *output = NULL;
  g_autofree char *errors = NULL;
  g_autoptr (GError) failure = NULL;
  int wait_status = 0;

  environment = g_environ_setenv (environment, "TEST_FOLDER", folder, TRUE);
  environment = g_environ_setenv (environment, "PARALLEL_HOME", folder, TRUE);
  g_assert_true (g_spawn_sync (folder, (char **) argv, environment, G_SPAWN_DEFAULT, NULL, NULL,
                               &output, &errors, &wait_status, NULL));
  g_test_message ("%s\n%s", script, errors);
  g_assert_cmpint (g_spawn_check_wait_status (wait_status, &failure) ? 0 : failure->code, ==,
                   status);
  return status == 0 ? g_steal_pointer (&output) : g_steal_pointer (&errors);
}

static void
assert_says (const char *script, int status, const char *expected)
{
  g_autofree char *text = run_shell (script, status);

  assert_contains (text, expected);
}

static void
test_generate_and_solve (void)
{
  assert_says ("gantry-cli generate setups --jobs 8 --set severity=2 --seed 3 -o a.gantry\n"
               "gantry-cli generate setups --jobs 8 --set severity=2 --seed 3 | cmp - a.gantry\n"
               "gantry-cli solve a.gantry --method recovering-beam --set width=variable --json",
               0, "\"weighted-tardiness\"");
  assert_says ("cat a.gantry", 0, "name=\"setups jobs=8 severity=2, seed 3\"");
  assert_says ("gantry-cli solve a.gantry --method composite --objective makespan", 1,
               "and not makespan");
}

static void
test_shards_by_gnu_parallel (void)
{
  g_autofree char *program = g_find_program_in_path ("parallel");

  if (program == NULL)
    {
      g_test_skip ("GNU parallel is not installed");
      return;
    }

  g_autofree char *whole = run_shell (SMALL_STUDY " --csv", 0);
  g_autofree char *merged = run_shell ("parallel " SMALL_STUDY " --threads 1 --shard {}/4 "
                                       "::: 3 1 4 2 | gantry-cli study --merge --csv -",
                                       0);
  g_autofree char *expected = drop_times (whole);
  g_autofree char *found = drop_times (merged);

  assert_contains (expected, "\n9,RBS_V,,");
  g_assert_cmpstr (found, ==, expected);
}

static void
test_shards_in_files (void)
{
  assert_says ("for i in 1 2; do " SMALL_STUDY " --shard $i/2 -o $i.txt; done\n"
               "gantry-cli study --merge 2.txt 1.txt",
               0, "Valente and Alves 2008; 14 instances\n");
  assert_says ("gantry-cli study --merge 1.txt", 1, "7 instances are in none of the shards");
  assert_says (SMALL_STUDY " --seed 2 --shard 2/2 -o 2.txt; gantry-cli study --merge 1.txt 2.txt",
               1, "2.txt, line 1: This shard differs");
}

static void
test_refusals (void)
{
  static const struct
  {
    const char *arguments;
    int status;
    const char *message;
  } cases[] = {
    { "generate magic", 2, "Choose from: setups, early-tardy" },
    { "generate setups --jobs 0", 2, "jobs" },
    { "generate flowtime --set severity=1", 2, "severity" },
    { "study magic", 2, "Choose from: setups, " },
    { "study setups --shard 0/4", 2, "“0/4” is not a shard" },
    { "study setups --shard 1/4 --csv", 2, "give --csv when merging" },
    { "study setups --sizes 15,x", 2, "“x” is not a number of jobs" },
    { "study cicirello", 2, "--folder" },
    { "study cicirello --folder . --threads 1", 1, "“wt_sds_1” is not in “.”" },
    { "study --merge nothing.txt", 1, "nothing.txt" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *script = g_strconcat ("gantry-cli ", cases[i].arguments, NULL);

      assert_says (script, cases[i].status, cases[i].message);
    }
}

static void
test_a_table_is_not_lost (void)
{
  assert_says (SMALL_STUDY " -o no/folder.txt || echo failed", 0, "RBS_V");
}

static void
test_sweeps_and_breakdowns (void)
{
  assert_says ("gantry-cli study setups --method priority-beam --vary beam=1,4 --sizes 9 "
               "--instances 6 --csv --plot p.svg; head -c 200 p.svg",
               0, "<svg");
  assert_says (SMALL_STUDY " --by severity --csv", 0, "severity,jobs,method,mean_cost,");
  assert_says (SMALL_STUDY " --table comparison --csv", 0, "worse,p\n6,DBS_V,,");
  assert_says (SMALL_STUDY " --table nothing", 2, "main, comparison, factors");
}

static void
run_in_new_folder (gconstpointer test)
{
  folder = g_dir_make_tmp ("gantry-study-XXXXXX", NULL);
  g_assert_nonnull (folder);
  ((GTestFunc) test) ();
  g_free (run_shell ("rm -r \"$TEST_FOLDER\"", 0));
  g_clear_pointer (&folder, g_free);
}

void
add_command_tests (void)
{
  g_test_add_data_func ("/commands/generate-and-solve", test_generate_and_solve, run_in_new_folder);
  g_test_add_data_func ("/commands/shards-by-gnu-parallel", test_shards_by_gnu_parallel,
                        run_in_new_folder);
  g_test_add_data_func ("/commands/shards-in-files", test_shards_in_files, run_in_new_folder);
  g_test_add_data_func ("/commands/sweeps-and-breakdowns", test_sweeps_and_breakdowns,
                        run_in_new_folder);
  g_test_add_data_func ("/commands/refusals", test_refusals, run_in_new_folder);
  g_test_add_data_func ("/commands/a-table-is-not-lost", test_a_table_is_not_lost,
                        run_in_new_folder);
}
