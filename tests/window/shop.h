/* The small shop that the tests of the window itself work in, and the groups of those tests.
 *
 * It is Monday 22 March 2027, 08:00, and both lathes and the mill work from 08:00 to 16:00. Its
 * plan is:
 *
 *   Lathe1    A 08:00-11:00   B 11:00-14:00
 *   Lathe2
 *   Mill                      A 11:00-13:00   B 14:00-16:00   C Tue 08:00-12:00 */

#pragma once

#include "window/harness/harness.h"

enum
{
  LATHE_1,
  LATHE_2,
  MILL,
};

enum
{
  JOB_A,
  JOB_B,
  JOB_C,
};

enum
{
  A_TURN,
  A_MILL,
  B_TURN,
  B_MILL,
  C_MILL,
};

#define HOUR 60
#define DAY (24 * HOUR)

/* With the plan above. Runs dispatch by earliest due date. */
GantryProject *test_small_shop (void);
GantryWindow *test_open_small_shop (void);

/* Selects a job in the chart and types its due date into the dialog. */
void test_change_due (GantryWindow *window, int operation, const char *due);

/* Types it into the selected job's cell in the table, and presses Enter. */
void test_type_due (const char *due);

void test_assert_due (const GantryProject *project, int job, const char *due);

/* Presses Ctrl+S, and returns the plan in the file, which must be up to date. */
GantryPlan *test_save_plan (GantryWindow *window);

/* Waits for the dialog in front of @window to go. */
void test_wait_for_window (GantryWindow *window);

void add_advice_tests (void);
void add_chart_tests (void);
void add_file_tests (void);
void add_kept_plan_tests (void);
void add_problem_tests (void);
void add_progress_tests (void);
void add_promise_tests (void);
void add_safety_tests (void);
