#include "window/shop.h"

int
main (int argc, char **argv)
{
  test_window_init (&argc, &argv);
  add_file_tests ();
  add_chart_tests ();
  add_problem_tests ();
  add_promise_tests ();
  add_kept_plan_tests ();
  add_progress_tests ();
  add_safety_tests ();
  add_advice_tests ();
  return test_window_run ();
}
