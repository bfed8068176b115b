#pragma once

#include "solver/run.h"
#include "support/random-project.h"
#include "support/support.h"

/* One thread, and a budget of counted work. */
GantrySettings settings_for (GantryObjective objective, gint64 work);

/* A run of `auto` that has ended. @start may be NULL. */
GantryRun *finished_run (const GantryProblem *problem, GantrySettings settings,
                         const GantryPlan *start);
GantryPlan *best_plan (const GantryProblem *problem, GantrySettings settings,
                       const GantryPlan *start);

/* A random job shop with due dates, in which each step has @n_options machines. */
GantryProject *job_shop (guint32 seed, int n_jobs, int n_machines, int n_options);

/* The next random project, counting @seed up, that has from @least to @most open operations. */
GantryProject *next_project (guint32 *seed, int least, int most);

void assert_same_plan (const GantryPlan *a, const GantryPlan *b);

void add_front_tests (void);
void add_optimum_tests (void);
void add_preference_tests (void);
void add_replanning_tests (void);
void add_rule_tests (void);
void add_run_tests (void);
