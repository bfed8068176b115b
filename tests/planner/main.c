#include "planner-tests.h"

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  test_add_explanation_tests ();
  test_add_summary_tests ();
  test_add_load_tests ();
  test_add_move_tests ();
  test_add_edit_tests ();
  test_add_promise_tests ();
  test_add_progress_tests ();
  test_add_working_day_tests ();
  test_add_command_tests ();
  test_add_doubt_tests ();
  test_add_remedy_tests ();
  test_add_rule_tests ();
  return g_test_run ();
}
