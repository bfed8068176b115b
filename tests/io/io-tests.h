/* The parts of the test program for files, and what they share. */

#pragma once

#include "io/open.h"
#include "io/save.h"
#include "model/error.h"
#include "support/support.h"
#include "support/text.h"

void add_project_tests (void);
void add_version_tests (void);
void add_bad_input_tests (void);
void add_benchmark_tests (void);
void add_saving_tests (void);

/* The text of a file in tests/io/data. */
char *read_fixture (const char *name);

/* A copy of @text with every @old, of which there must be some, replaced. */
char *replace_text (const char *text, const char *old, const char *new);

/* Asserts that @text opens. @options may be NULL. */
GantryOpened *open_text (const char *text, const char *name, const GantryOpenOptions *options);

/* Asserts that @text is refused with @code, in a message that holds @place and @cause. */
void assert_refused (const char *text, const char *name, GantryError code, const char *place,
                     const char *cause);

/* Asserts that @text, in each way that editors encode it and end its lines, is the same shop. */
void assert_variants_read_alike (const char *text, const char *name);

char *write_text (const GantryProject *project);

/* Asserts that @project saves as a valid file that opens as the same project, and returns that. */
GantryProject *assert_survives (const GantryProject *project);
