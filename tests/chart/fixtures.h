/* Shops to draw, and ways to read back what was drawn. */

#pragma once

#include "chart/draw/text-log.h"
#include "export/output.h"
#include "support/support.h"

#define TEST_NOW "2027-03-22T07:00"

/* A project with a plan of it, as a subject. */
typedef struct
{
  GantryProject *project;
  GantryOutcome *outcome;
  GantrySubject subject;
} TestShop;

/* Takes @project, and plans it in order. */
TestShop *test_shop_new (GantryProject *project);
void test_shop_free (TestShop *shop);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TestShop, test_shop_free)

/* An empty project in Berlin, at TEST_NOW. */
GantryProject *test_dated_project (void);

/* Jobs "SO-1000" and on, each through three of the machines "Machine_100" and on. Every other job
 * is late. */
GantryProject *test_busy_project (int n_machines, int n_jobs);

/* The default options for @view, on A4 whatever the locale. */
GantryPrintOptions test_options (GantryPrintView view);

/* Asserts that it works. */
GantryOutput *test_export (const TestShop *shop, const GantryPrintOptions *options,
                           GantryOutputFormat format);
GantryPrintout *test_lay_out (const TestShop *shop, const GantryPrintOptions *options);

/* A context that keeps no picture, and whose text goes to @log. */
cairo_t *test_logging_context (GantryTextLog *log);
GantryTextLog *test_read_page (const GantryPrintout *printout, int page);

/* The first line that is exactly @text, or NULL. */
const GantryTextLine *test_find_line (const GantryTextLog *log, const char *text);

/* Asserts that no two lines overlap, and that all lie within @width and @height. */
void test_assert_lines_apart (const GantryTextLog *log, double width, double height);

/* A path in a folder that is removed when the tests end. */
char *test_scratch_file (const char *name);

/* What @command, such as "pdfinfo FILE", prints about the first file of @output. Skips the test and
 * returns NULL when the program is not installed. */
char *test_inspect (const GantryOutput *output, const char *command);

int test_count (const char *text, const char *part);

void test_add_axis (void);
void test_add_gantt (void);
void test_add_plots (void);
void test_add_pages (void);
void test_add_files (void);
void test_add_command (void);
void test_remove_scratch (void);
