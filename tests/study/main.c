#include <locale.h>

#include "study-tests.h"

char *
drop_times (const char *csv)
{
  g_autoptr (GRegex) last_column = g_regex_new (",[^,\n]*\n", 0, 0, NULL);

  return g_regex_replace_literal (last_column, csv, -1, 0, "\n", 0, NULL);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  setlocale (LC_ALL, "C.UTF-8");
  add_design_tests ();
  add_comparison_tests ();
  add_study_tests ();
  add_command_tests ();
  return g_test_run ();
}
