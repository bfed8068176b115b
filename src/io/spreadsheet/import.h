/* Makes or updates a project from spreadsheets. An import is worked out in full and changes
 * nothing: to try other choices, make another. Safe on any thread. */

#pragma once

#include "io/spreadsheet/update/changes.h"
#include "io/spreadsheet/workbook-file.h"

/* Zeroed options are the defaults. All is borrowed for the call. */
typedef struct
{
  const GArray *choices;     /* See choices.h. */
  const GantryProject *into; /* The project to update. */
  gboolean remove_missing;   /* Whether its jobs that the tables do not list are removed. */
  GantryMoment now;          /* By default that of @into, else the present. */
  const char *timezone;      /* By default that of @into, else the computer's. */
  const char *hours;         /* Such as "Mon-Fri 7-15", for machines without a calendar. */
  int n_machines;            /* For a list of jobs that names none. */
} GantryImportOptions;

typedef struct
{
  GPtrArray *tables; /* GantryImportTable: what was understood. */
  GantryNotes notes;
  GantryProject *project; /* NULL when a question or a fault stops the import. May be stolen. */
  GantryImportChanges changes; /* Of an update. */
  int n_implied_machines;      /* That the jobs share because no table names any; else 0. */
  int n_ended;                 /* Finished and cancelled orders. */
} GantryImport;

/* @workbooks holds GantryWorkbook. */
GantryImport *gantry_import_new (const GPtrArray *workbooks, const GantryImportOptions *options);
/* An import that a file stopped before it could begin, with @error as its one fault. */
GantryImport *gantry_import_new_refused (const GError *error);
void gantry_import_free (GantryImport *import);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GantryImport, gantry_import_free)

/* "4 jobs, 11 operations, 4 machines", in a new string. The import must have its project. */
char *gantry_import_word_size (const GantryImport *import);

/* "34 orders, 212 h of work on 6 machines, due 3 Mar to 28 Mar; 5 finished, left out", likewise. */
char *gantry_import_word_summary (const GantryImport *import);

/* Whether its dated project has machines, and no calendar at all. */
gboolean gantry_import_lacks_hours (const GantryImport *import);

/* "2 new jobs, 1 changed, 3 missing", likewise. */
char *gantry_import_word_changes (const GantryImport *import);
