#include <locale.h>

#include "spreadsheet-tests.h"

int
main (int argc, char **argv)
{
  setlocale (LC_ALL, "");
  g_test_init (&argc, &argv, NULL);
  /* Most tests go through a list of cases, and each that fails is worth seeing. */
  g_test_set_nonfatal_assertions ();
  add_update_tests ();
  add_status_tests ();
  add_workbook_tests ();
  add_command_tests ();
  return g_test_run ();
}
