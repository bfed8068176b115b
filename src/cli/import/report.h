/* What the commands import and refresh share. */

#pragma once

#include "io/spreadsheet/import.h"

/* Reads the argument of --now. */
gboolean gantry_cli_read_now (const char *text, const char *zone, GantryMoment *now,
                              GError **error);

/* Prints what each column was taken to mean. */
void gantry_cli_print_tables (const GantryImport *import);

/* Prints the notes on standard error, and what was understood and has changed on standard output.
 * Fails when a note stops the import. */
gboolean gantry_cli_report_import (const GantryImport *import, const GantryImportOptions *options,
                                   GError **error);
