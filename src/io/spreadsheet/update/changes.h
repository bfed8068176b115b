/* What an update adds and changes, and which jobs it no longer lists. */

#pragma once

#include "io/spreadsheet/building/builder.h"

typedef enum
{
  GANTRY_DIFFERENCE_NEW,
  GANTRY_DIFFERENCE_CHANGED,
  GANTRY_DIFFERENCE_FINISHED,
  GANTRY_DIFFERENCE_CANCELLED,
  GANTRY_DIFFERENCE_MISSING,
  GANTRY_N_DIFFERENCES,
} GantryDifference;

typedef struct
{
  GPtrArray *lines[GANTRY_N_DIFFERENCES]; /* One for each row: "SO-1001: steps". Jobs come first. */
  int n_jobs[GANTRY_N_DIFFERENCES];
} GantryImportChanges;

void gantry_import_changes_init (GantryImportChanges *changes);
void gantry_import_changes_clear (GantryImportChanges *changes);

void gantry_import_changes_find (GantryImportChanges *changes, const GantryBuilder *builder);

/* Translated: "New". */
const char *gantry_difference_get_label (GantryDifference difference);

/* Removes cancelled jobs, those that the tables no longer list if @remove_missing, and the routings
 * that were one job's own and are left without it. After this the builder's indices no longer hold.
 */
void gantry_remove_leftovers (GantryBuilder *builder, gboolean remove_missing);
