/* The tables in which Gantry exports what version 2 of its file adds. They follow from the tables
 * of fields: one for each kind of record that has such fields. Their headers are in English. */

#pragma once

#include "io/spreadsheet/import/table.h"
#include "model/project/fields.h"

#define GANTRY_MAX_DETAIL_DEPTH 2

/* Its columns are a row's id, a position for each of the first @n_positions lists, and @fields. */
typedef struct
{
  char *name;
  char *headers; /* With commas between them. */
  GantryRowKind kind;
  const GantryFieldSpec *lists[GANTRY_MAX_DETAIL_DEPTH]; /* From the row to the record. */
  int n_lists;
  int n_positions;   /* One less than @n_lists where each line is a new item of the last. */
  GPtrArray *fields; /* GantryFieldSpec */
} GantryDetailTable;

/* All of them, in the order in which they are read. They are never freed. */
const GArray *gantry_detail_tables (void);

/* The one that has the headers of @table, or NULL. */
const GantryDetailTable *gantry_detail_table_find (const GantryImportTable *table);
