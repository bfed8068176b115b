/* One part of a project as rows and columns of text: what an editor pane shows and edits.
 *
 * A table holds its own copy of the project. An edit changes that copy, wholly or not at all, and
 * the caller then commits the result as one undo step. Rows count as they are shown, after sorting
 * and filtering. Row n_rows is the blank line under the table: writing to it adds a row. */

#pragma once

#include "model/plan/plan.h"
#include "model/plan/risk.h"
#include "model/project/faults.h"

typedef struct _GantryDataTable GantryDataTable;

typedef enum
{
  GANTRY_TABLE_CALENDARS,
  GANTRY_TABLE_SETUPS,
  GANTRY_TABLE_MACHINES,
  GANTRY_TABLE_ROUTINGS,
  GANTRY_TABLE_JOBS,
  GANTRY_TABLE_RESOURCES,
  GANTRY_TABLE_MATERIALS,

  /* Each of the others shows the inside of one row, its owner. */
  GANTRY_TABLE_SHIFTS,     /* Of a calendar. */
  GANTRY_TABLE_HOLIDAYS,   /* Of a calendar. */
  GANTRY_TABLE_OVERTIME,   /* Of a calendar. */
  GANTRY_TABLE_MATRIX,     /* Of a setup table. */
  GANTRY_TABLE_DOWNTIME,   /* Of a machine. */
  GANTRY_TABLE_STEPS,      /* Of a routing. */
  GANTRY_TABLE_OPERATIONS, /* Of a job: its progress and pins. */
  GANTRY_TABLE_STAFF,
  GANTRY_TABLE_AWAY,
  GANTRY_TABLE_DELIVERIES,
  GANTRY_TABLE_MACHINE_NEEDS,
  GANTRY_TABLE_CHANGEOVERS,
  GANTRY_TABLE_STEP_NEEDS, /* Of all the steps of a routing, as are the next two. */
  GANTRY_TABLE_STEP_TAKES,
  GANTRY_TABLE_STEP_TRAITS,
  GANTRY_TABLE_JOB_TAKES,
  GANTRY_TABLE_JOB_TRAITS,
  GANTRY_N_TABLES,
} GantryTableKind;

typedef enum
{
  GANTRY_COLUMN_TEXT,
  GANTRY_COLUMN_NUMBER,
  GANTRY_COLUMN_WEIGHT,
  GANTRY_COLUMN_DURATION, /* May have fractions of a minute. */
  GANTRY_COLUMN_MINUTES,
  GANTRY_COLUMN_MOMENT,
  GANTRY_COLUMN_TIME_OF_DAY,
} GantryColumnType;

/* The strings are the table's, and valid until it next changes. */
typedef struct
{
  const char *title;
  const char *description; /* Or NULL. */
  GantryColumnType type;
  int width; /* In characters. */
  gboolean computed;
  gboolean refers; /* Its cells name rows of another table. */
} GantryHeading;

typedef struct
{
  char *text;        /* As it is read and typed; NULL when empty. */
  char *plain;       /* As other programs read it, where that differs. */
  char *hint;        /* What an empty cell stands for. */
  const char *fault; /* Why it is wrong, or NULL. Valid until the table next changes. */
  gboolean editable;
  gboolean late;  /* It reports lateness. */
  gboolean faint; /* It comes from a plan that is out of date. */
  gint64 value;   /* What it sorts by, unless it is text. */
} GantryTableCell;

void gantry_table_cell_clear (GantryTableCell *cell);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (GantryTableCell, gantry_table_cell_clear)

GantryDataTable *gantry_data_table_new (GantryTableKind kind);
void gantry_data_table_free (GantryDataTable *table);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GantryDataTable, gantry_data_table_free)

/* Shows @project, whose faults are @faults. @plan may be NULL, or @stale: made for an earlier state
 * of the project. Rows keep their places when the shop is the one that the table already holds, so
 * that the row being edited never jumps away. */
void gantry_data_table_load (GantryDataTable *table, const GantryProject *project, GArray *faults,
                             const GantryPlan *plan, gboolean stale);

/* The chances of the plan that was loaded, or NULL. */
void gantry_data_table_set_risk (GantryDataTable *table, const GantryRisk *risk);

/* A column for a rule that most shops lack shows once the project uses it, or with @all. */
void gantry_data_table_show_all_columns (GantryDataTable *table, gboolean all);

/* The same for a whole table: whether @project has anything for it, or every shop needs it. */
gboolean gantry_table_kind_is_used (GantryTableKind kind, const GantryProject *project);

/* Chooses, by id, the row whose inside is shown. Without an owner the table is empty. */
void gantry_data_table_set_owner (GantryDataTable *table, const char *id);

/* NULL when the project has no such row. */
const char *gantry_data_table_get_owner (const GantryDataTable *table);

GantryTableKind gantry_data_table_get_kind (const GantryDataTable *table);

/* The kind of its rows, or of its owner. */
GantryRowKind gantry_data_table_get_row_kind (const GantryDataTable *table);
const GantryProject *gantry_data_table_get_project (const GantryDataTable *table);
const GantryClock *gantry_data_table_get_clock (const GantryDataTable *table);

int gantry_data_table_get_n_rows (const GantryDataTable *table);
int gantry_data_table_get_n_columns (const GantryDataTable *table);
GantryHeading gantry_data_table_get_heading (const GantryDataTable *table, int column);

/* Fills @cell, which the caller clears. */
void gantry_data_table_get_cell (const GantryDataTable *table, int row, int column,
                                 GantryTableCell *cell);
gboolean gantry_data_table_row_has_fault (const GantryDataTable *table, int row);

/* Finds the cell that is marked for @fault. FALSE when this table does not show it. */
gboolean gantry_data_table_find_fault (const GantryDataTable *table, const GantryFault *fault,
                                       int *row, int *column);

/* Interned texts that a cell of @column may well be given, in natural order. */
GPtrArray *gantry_data_table_list_choices (const GantryDataTable *table, int column);

/* The rest is for tables of named rows; the others keep the project's order. */
gboolean gantry_data_table_has_named_rows (const GantryDataTable *table);

/* Its index in the project, and its id; -1 and NULL for the blank line. */
int gantry_data_table_get_index (const GantryDataTable *table, int row);
const char *gantry_data_table_get_id (const GantryDataTable *table, int row);

/* -1 when no such row is shown. */
int gantry_data_table_find_id (const GantryDataTable *table, const char *id);

/* A @column of -1 restores the project's order. Empty cells come last either way. */
void gantry_data_table_sort (GantryDataTable *table, int column, gboolean descending);

/* Returns the column, or -1. @descending may be NULL. */
int gantry_data_table_get_sort (const GantryDataTable *table, gboolean *descending);

/* Shows only the rows that hold each word of @words, whatever its case and accents. */
void gantry_data_table_filter (GantryDataTable *table, const char *words);
int gantry_data_table_get_n_hidden (const GantryDataTable *table);
