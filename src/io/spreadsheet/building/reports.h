/* The rows that say how far a job has come, and the steps that they are about. They are collected
 * while jobs are read, and applied once the routings are settled. */

#pragma once

#include "io/spreadsheet/building/row-groups.h"

#define GANTRY_WHOLE_JOB (-1)

typedef struct
{
  GantryPlace row; /* Nowhere for a step that is done because only later ones are listed. */
  int step;
} GantryReport;

/* Passes over a row whose table has no column of progress. */
void gantry_add_report (GantryBuilder *builder, const char *job, GantryPlace row, int step);

/* GantryReport, or NULL for none. */
GArray *gantry_get_reports (const GantryBuilder *builder, const char *job);

/* Whether the row says that its step or job has started or is finished. */
gboolean gantry_row_has_begun (GantryBuilder *builder, GantryPlace row);

/* The step of @routing that a row names by its name, machine or number: of several, the first from
 * @from on. If there is none, that is a fault, and it returns -1. */
int gantry_find_step_of_row (GantryBuilder *builder, GantryPlace row, const GantryRouting *routing,
                             int from);

/* Reports on the steps of @routing that the rows of @group name, without giving their times. */
void gantry_report_named_steps (GantryBuilder *builder, const GantryRowGroup *group,
                                const GantryRouting *routing);

/* Exports leave out the steps that are done, and confirmations those that have not begun. Adds such
 * steps of @whole to @listed, which is named after its job. */
void gantry_add_unlisted_steps (GantryBuilder *builder, GantryRouting *listed,
                                const GantryImportTable *table, const GantryRouting *whole);
