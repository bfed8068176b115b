/* The parts of the test program for gantry-cli, and how they run it. Each test has a working folder
 * of its own, with a copy of the examples and of tests/io/data. */

#pragma once

#include <gio/gio.h>
#include <json-glib/json-glib.h>

#include "support/support.h"
#include "support/text.h"

typedef struct
{
  int status;
  char *out;
  char *err;
} Result;

void result_clear (Result *result);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Result, result_clear)

void add_manual_tests (void);
void add_released_tests (void);
void add_solve_tests (void);
void add_usage_tests (void);
void add_cli_test (const char *path, GTestFunc test);

/* Starts gantry-cli with @arguments, which are split as a shell does. Standard error is a pipe,
 * unless @stderr_fd, which is taken, is not -1. */
GSubprocess *start_cli (const char *arguments, int stderr_fd);
Result finish_cli (GSubprocess *process);

/* Runs gantry-cli and asserts its exit @status. */
Result run_cli (int status, const char *arguments);

/* Runs gantry-cli, which must succeed, and parses what it prints. */
JsonObject *run_json (const char *arguments);
JsonObject *parse_json (const char *text);

/* Copies a file of the working folder, with every @old replaced. */
void copy_edited (const char *from, const char *to, const char *old, const char *new);

/* The first group of each match of @pattern, in which ^ and $ match at each line. */
GPtrArray *find_all (const char *pattern, const char *text);
