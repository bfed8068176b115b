/* Plans and projects as tables, for gantry_workbook_write(). The caller owns each workbook. Headers
 * are English in every locale, so that formulas and other programs can rely on them. */

#pragma once

#include "io/spreadsheet/workbook.h"
#include "model/plan/plan.h"

typedef enum
{
  GANTRY_LIST_OPERATIONS = 1 << 0, /* The plan: a row for each operation, job by job. */
  GANTRY_LIST_JOBS = 1 << 1,       /* Each job with its finish and lateness. */
  GANTRY_LIST_DISPATCH = 1 << 2,   /* What each machine runs, in order, on one sheet. */
  GANTRY_LIST_MACHINES = 1 << 3,   /* The same with a sheet for each machine: for xlsx. */
} GantryPlanLists;

GantryWorkbook *gantry_workbook_from_plan (const GantryPlan *plan, GantryPlanLists lists);

/* How a cell names the empty family, where an empty cell means that none is given. */
#define GANTRY_EMPTY_FAMILY_TEXT "(none)"

/* The project's own tables, which import back as the same shop. It needs no plan, and an empty
 * project gives a template. */
GantryWorkbook *gantry_workbook_from_project (const GantryProject *project);

/* Adds those tables of import/details.h for which the project has something. */
void gantry_write_detail_tables (GantryWorkbook *workbook, const GantryProject *project);
