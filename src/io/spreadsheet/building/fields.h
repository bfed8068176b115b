/* The columns of a job itself, which may be repeated on each of its rows or filled on one. */

#pragma once

#include "io/spreadsheet/building/row-groups.h"

/* What is true of a whole table, and decides how each job's cells are read. */
typedef struct
{
  gboolean due_by_step; /* Whether the dates are those of each step. */
  gboolean release_by_step;
  GantryDecimal last_rank;
  gboolean untimed; /* Whether its steps take their times from routings. */
} GantryFieldConventions;

GantryFieldConventions gantry_find_field_conventions (const GantryImportTable *table,
                                                      const GArray *groups);

/* Sets each field of @job that the table has a column for. @given holds those that earlier tables
 * gave, with which this one must agree, and gains the new ones. */
void gantry_read_fields (GantryBuilder *builder, const GantryRowGroup *group,
                         GantryFieldConventions conventions, GantryJob *job, GantryMeanings *given);

/* Sets the jobs that @job comes after, once all jobs are known. */
void gantry_read_links (GantryBuilder *builder, GantryPlace place, GantryJob *job);
