/* Each file of the model's tests registers its own. */

#pragma once

#include "model/error.h"
#include "support/random-project.h"
#include "support/support.h"

void add_checker_tests (void);
void add_edit_tests (void);
void add_fault_tests (void);
void add_plan_tests (void);
void add_restore_tests (void);
void add_risk_tests (void);
void add_zone_tests (void);
void add_time_tests (void);
void add_wording_tests (void);

/* Takes @text. */
#define assert_text(text, expected)                                                                \
  G_STMT_START                                                                                     \
  {                                                                                                \
    g_autofree char *taken = (text);                                                               \
                                                                                                   \
    g_assert_cmpstr (taken, ==, (expected));                                                       \
  }                                                                                                \
  G_STMT_END

/* A project in Berlin with the calendar "Shifts" of one shift. */
GantryProject *new_dated_project (const char *now, guint days, int from_hour, int to_hour);

GantryMachine *edit_machine (GantryProject *project, const char *id);
