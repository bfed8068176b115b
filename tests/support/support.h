/* What many tests need: files, and projects made in a few lines. */

#pragma once

#include "model/plan/plan.h"

/* The path of a file in the source tree, given from its top. */
char *test_source_path (const char *relative);

/* The contents of a file that must be readable. */
char *test_read_text (const char *path);

/* For benchmarks: the path of a file in $GANTRY_REFERENCE_DATA, as docs/benchmarks.md lays that
 * folder out. NULL when it is not there. */
char *test_reference_path (const char *relative);

/* Parses the file's form of a moment. */
GantryMoment test_moment (const char *text);

/* Adds a job with a routing of its own name, and any machines that are new. @route is a list of
 * steps such as "Saw:10 Lathe:20|Mill:25 out:60", where "out" is an outside step and its lead. */
GantryJob *test_add_job (GantryProject *project, const char *id, const char *route);

/* Asserts that the project has no faults. */
GantryProblem *test_problem (const GantryProject *project);

/* The plan that runs jobs in the project's order, each step on its first machine. */
GantryPlan *test_plan_in_order (const GantryProject *project);
