/* The parts of the test program for spreadsheets, and what they share. */

#pragma once

#include "io/spreadsheet/import.h"
#include "support/support.h"
#include "support/text.h"

void add_form_tests (void);
void add_shape_tests (void);
void add_fault_tests (void);
void add_question_tests (void);
void add_update_tests (void);
void add_status_tests (void);
void add_workbook_tests (void);
void add_command_tests (void);

#define TEST_NOW "2027-03-22T07:00"
#define TEST_ZONE "Europe/Berlin"

GantryWorkbook *read_bytes (const char *data, gsize size, const char *name);

/* Imports with the choices in @flags, which are as gantry-cli takes them, or NULL. Takes the
 * workbooks, which end with NULL. */
GantryImport *import_workbooks (GantryWorkbook **workbooks, const char *flags,
                                const GantryProject *into);

/* @files is the text of "a.csv", or of several files, each under a line such as "== jobs.csv". */
GantryImport *import_text (const char *files, const char *flags, const GantryProject *into);

/* A line for each job, with every value that is not the default:
 *   A q=40 due=2027-03-24: Turn@L1=10+2.5x|L2=12 ~60, Harden@out=1440
 * A step that is named after its machine has no "name@". */
char *describe_jobs (const GantryProject *project);

/* A line for each note, with its place. */
char *describe_notes (const GantryImport *import);

/* A failure shows the notes. */
void assert_jobs (const GantryImport *import, const char *expected);
void assert_noted (const GantryImport *import, const char *part);
