#pragma once

#include <string.h>

#include "model/error.h"
#include "papers/trial.h"
#include "support/support.h"
#include "support/text.h"

/* A study's CSV less its last column, the time, which differs from run to run. */
char *drop_times (const char *csv);

void add_command_tests (void);
void add_comparison_tests (void);
void add_design_tests (void);
void add_study_tests (void);
