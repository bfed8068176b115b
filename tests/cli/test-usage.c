/* Exit statuses, messages and help. */

#include "cli-tests.h"
#include "solver/method.h"

static void
assert_fails (int status, const char *arguments, const char *cause)
{
  g_auto (Result) result = run_cli (status, arguments);

  g_assert_cmpstr (result.out, ==, "");
  assert_contains (result.err, cause);
}

static void
test_wrong_usage (void)
{
  static const char *const cases[][2] = {
    { "", "Usage" },
    { "plan", "no command" },
    { "solve", "missing" },
    { "solve job-shop.txt flexible.txt", "“flexible.txt”" },
    { "solve job-shop.txt --fast", "--fast" },
    { "solve job-shop.txt --objective profit", "weighted-tardiness" },
    { "solve job-shop.txt --method magic", "shop-beam" },
    { "solve job-shop.txt --method dispatch --set rule", "KEY=VALUE" },
    { "solve job-shop.txt --method dispatch --set rule=luck", "luck" },
    { "solve job-shop.txt --method shop-beam --set beam=0", "beam" },
    { "solve job-shop.txt --idle sometimes", "sometimes" },
    { "solve job-shop.txt --time -1", "negative" },
    { "solve job-shop.txt --time soon", "soon" },
    { "solve job-shop.txt --time 1 --work 1", "not both" },
    { "solve job-shop.txt --threads many", "many" },
    { "solve job-shop.txt --due-factor 1 --common-due 1", "not both" },
    { "solve job-shop.txt -o plan.PDF", "gantry-cli export" },
    { "front job-shop.txt", "two objectives" },
    { "front job-shop.txt --objectives makespan,makespan", "differ" },
    { "methods magic", "magic" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    assert_fails (2, cases[i][0], cases[i][1]);
}

static void
test_bad_input (void)
{
  copy_edited ("bike-workshop.gantry", "malformed.gantry", "each=\"20\"", "each=\"twenty\"");
  copy_edited ("bike-workshop.gantry", "faulty.gantry", "<machine id=\"Saw\"",
               "<machine id=\"Axe\"");

  assert_fails (1, "solve missing.gantry", "missing.gantry");
  assert_fails (1, "solve job-shop.txt -o nowhere/plan.gantry", "no folder “nowhere”");
  assert_fails (1, "solve -- -missing", "-missing");
  assert_fails (1, "solve malformed.gantry", "malformed.gantry, line 22:");
  assert_fails (1, "solve faulty.gantry", "“Saw”");
  assert_fails (1, "check faulty.gantry", "2 faults");
  assert_fails (1, "solve library.txt --instance 9", "no instance");
  assert_fails (1, "solve job-shop.txt --method recovering-beam", "machine");
}

static void
test_check_reports_misspelling (void)
{
  copy_edited ("bike-workshop.gantry", "typo.gantry", "weight=", "wieght=");

  g_auto (Result) result = run_cli (0, "check typo.gantry");

  assert_contains (result.out, "6 jobs, 23 operations, 4 machines");
  assert_contains (result.err, "Did you mean “weight”?");
  assert_fails (1, "check typo.gantry --strict", "wieght");
}

static void
test_methods_lists_the_table (void)
{
  g_auto (Result) all = run_cli (0, "methods");
  g_auto (Result) one = run_cli (0, "methods dispatch");

  for (const GantryMethod *const *method = gantry_methods (); *method != NULL; method++)
    {
      assert_contains (all.out, (*method)->label);
      for (const GantryParameter *parameter = (*method)->parameters; parameter && parameter->key;
           parameter++)
        assert_contains (all.out, parameter->key);
    }
  assert_contains (all.out, "max-lateness");
  assert_contains (one.out, "rule=spt|");
  g_assert_null (strstr (one.out, "shop-beam"));
}

GPtrArray *
find_all (const char *pattern, const char *text)
{
  g_autoptr (GRegex) regex = g_regex_new (pattern, G_REGEX_MULTILINE, 0, NULL);
  g_autoptr (GMatchInfo) match = NULL;
  GPtrArray *found = g_ptr_array_new_with_free_func (g_free);

  for (g_regex_match (regex, text, 0, &match); g_match_info_matches (match);
       g_match_info_next (match, NULL))
    g_ptr_array_add (found, g_match_info_fetch (match, 1));
  return found;
}

static void
test_man_page_has_every_option (void)
{
  g_autofree char *path = test_source_path ("data/man/gantry-cli.1");
  g_autofree char *page = NULL;
  g_auto (Result) usage = run_cli (0, "--help");
  g_autoptr (GPtrArray) commands = find_all ("^  ([a-z]+) ", usage.out);

  g_assert_cmpuint (commands->len, >, 0);
  copy_edited (path, "page", "\\-", "-");
  g_assert_true (g_file_get_contents ("page", &page, NULL, NULL));
  for (guint i = 0; i < commands->len; i++)
    {
      g_autofree char *arguments = g_strconcat (commands->pdata[i], " --help", NULL);
      g_auto (Result) help = run_cli (0, arguments);
      g_autoptr (GPtrArray) options = find_all ("^  (?:-., )?(--(?!help-)[a-z-]+)", help.out);

      g_ptr_array_add (options, g_strconcat ("gantry-cli ", commands->pdata[i], NULL));
      for (guint k = 0; k < options->len; k++)
        if (strstr (page, options->pdata[k]) == NULL)
          g_test_fail_printf ("The man page lacks %s", (char *) options->pdata[k]);
    }
}

void
add_usage_tests (void)
{
  add_cli_test ("/usage/wrong-usage", test_wrong_usage);
  add_cli_test ("/usage/bad-input", test_bad_input);
  add_cli_test ("/usage/check-reports-misspelling", test_check_reports_misspelling);
  add_cli_test ("/usage/methods-lists-the-table", test_methods_lists_the_table);
  add_cli_test ("/usage/man-page-has-every-option", test_man_page_has_every_option);
}
