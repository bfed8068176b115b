/* The subjects of the planner's test program, and the small shops that they share. */

#pragma once

#include "model/error.h"
#include "model/plan/outcome.h"
#include "support/random-project.h"
#include "support/support.h"

#define HOURS(n) ((GantryMinutes) (n) *60)

/* Property tests try more seeds under "-m thorough". */
#define test_n_seeds(n) (g_test_thorough () ? 20U * (n) : (n))

void test_add_explanation_tests (void);
void test_add_summary_tests (void);
void test_add_load_tests (void);
void test_add_move_tests (void);
void test_add_edit_tests (void);
void test_add_promise_tests (void);
void test_add_progress_tests (void);
void test_add_working_day_tests (void);
void test_add_command_tests (void);
void test_add_doubt_tests (void);
void test_add_remedy_tests (void);
void test_add_rule_tests (void);

/* No jobs yet, on Monday 22 March 2027 at 08:00 in Berlin, six days before summer time. */
GantryProject *test_new_shop (void);

GantryMachine *test_edit_machine (GantryProject *project, const char *id);

/* Puts a machine on the calendar "Days": Monday to Friday, 08:00 to 16:00. */
void test_work_days (GantryProject *project, const char *machine);

/* Gives a machine a table in which every change of family takes @minutes. */
GantrySetupTable *test_need_setups (GantryProject *project, const char *machine,
                                    GantryMinutes minutes, const char *initial);

/* Makes test_plan_in_order() the plan in force, and returns it. */
GantryPlan *test_adopt_in_order (GantryProject *project);

/* Plans by a priority rule, makes that the plan in force, and returns it. */
GantryPlan *test_adopt_dispatched (GantryProject *project, const char *rule);

/* A random shop with the further rules, without faults, and with a plan in force; or NULL. */
GantryProject *test_planned_random_shop (guint32 seed);

/* The plan in force, which must be up to date. */
GantryPlan *test_plan_in_force (const GantryProject *project);

/* Asserts that @text, which it frees, is @expected. */
#define test_assert_words(text, expected)                                                          \
  G_STMT_START                                                                                     \
  {                                                                                                \
    g_autofree char *words_ = (text);                                                              \
    g_assert_cmpstr (words_, ==, (expected));                                                      \
  }                                                                                                \
  G_STMT_END
