/* What a kind of table must supply, and what it may use. The kinds are in tables/.
 *
 * A record is a row in the project's own order, before sorting and filtering. */

#pragma once

#include "editing/block.h"
#include "editing/table-edits.h"

typedef struct _GantryColumn GantryColumn;

#define GANTRY_FIELD_BIT(field) (1u << (field))

/* A column either names a field, by @part and @offset, or brings its own @read and @write. */
struct _GantryColumn
{
  const char *title; /* Untranslated, as are @description and @hint. */
  const char *description;
  const char *hint;
  GantryColumnType type;
  int width;

  int part; /* For records that span several structures. */
  size_t offset;
  GantryDecimal preset; /* What an emptied number becomes. */
  GantryDayEdge edge;   /* Which end of a bare date is meant. */

  gboolean computed;
  gboolean from_plan;
  gboolean comes_last; /* Behind the columns that are made from fields. Only a first one may. */
  gboolean required;   /* It cannot be emptied. */
  gboolean refers;     /* It holds the id of a row of @target. */
  GantryRowKind target;
  guint faults; /* The fields whose faults it shows. */

  const GantryFieldSpec *field; /* For a column that is made from one. */
  gboolean catches_faults;      /* Then: also those that name no key. */

  /* For a column that not every shop needs. */
  gboolean (*is_used) (const GantryDataTable *table);

  void (*read) (const GantryDataTable *table, const GantryColumn *column, int record,
                GantryTableCell *cell);
  gboolean (*write) (GantryDataTable *table, const GantryColumn *column, int record,
                     const char *text, GError **error);

  /* Adds interned texts to the set @choices. */
  void (*suggest) (const GantryDataTable *table, GHashTable *choices);
};

/* Records from @first to @last, included. */
typedef struct
{
  int first;
  int last;
} GantryRecords;

/* A structure in a record, whose fields get columns unless the class has them already. */
typedef struct
{
  const char *path; /* From the row, as gantry_record_spec_find() takes it; "" for the row. */
  int part;
  GantryField faults;
  gboolean always; /* Whether they show while they are not used. */
} GantryColumnSource;

#define GANTRY_MOST_COLUMN_SOURCES 2

typedef struct
{
  GantryRowKind row_kind;
  gboolean has_owner;
  const GantryColumn *columns;
  int n_columns;
  GantryColumnSource sources[GANTRY_MOST_COLUMN_SOURCES];
  size_t list_offset; /* For records that are a GArray in their owner. */

  /* Returns the number of records, after making whatever the class keeps in table->state. */
  int (*scan) (GantryDataTable *table);
  GDestroyNotify free_state;

  /* Writes table->state back to the project, at the end of an edit. */
  void (*flush) (GantryDataTable *table);

  /* The structure that holds a field, or NULL where the record has no such part. */
  gconstpointer (*peek) (const GantryDataTable *table, int record, int part);
  gpointer (*edit) (GantryDataTable *table, int record, int part);

  /* Whether a fault of the owner lies in @record. NULL when the fault's item is the record. */
  gboolean (*holds_fault) (const GantryDataTable *table, int record, const GantryFault *fault);

  /* Adds a record at or soon after *@record, and says where. @name may be NULL. */
  gboolean (*insert) (GantryDataTable *table, int *record, const char *name, GError **error);
  gboolean (*add_alternative) (GantryDataTable *table, int *record, GError **error);
  void (*remove) (GantryDataTable *table, int record);

  /* These two leave in @records what they made or moved. @direction is 1 or -1. */
  gboolean (*duplicate) (GantryDataTable *table, GantryRecords *records, GError **error);
  void (*move) (GantryDataTable *table, GantryRecords *records, int direction);

  /* For a block that brings headings of the class's own. */
  gboolean (*claims_block) (const GantryBlock *block);
  gboolean (*paste_block) (GantryDataTable *table, const GantryBlock *block, GError **error);
} GantryTableClass;

struct _GantryDataTable
{
  GantryTableKind kind;
  const GantryTableClass *class;
  const GantryColumn *columns;
  int n_columns;
  int n_titled; /* Further columns are titled in the user's own words. */
  GArray *own_columns;
  guint64
      shown_columns; /* One that has shown stays, so that it does not vanish when it is emptied. */
  gboolean all_columns;
  int n_records;
  gpointer state;

  GantryProject *project;
  GantryClock *clock;
  const char *owner_id;
  int owner; /* Its index, or -1. */

  GArray *faults;
  GHashTable *faults_by_row; /* Index of a row to a GPtrArray of its GantryFault. */
  GantryPlan *plan;
  GantryRisk *risk;
  GHashTable *planned_jobs; /* Id to 1 + its index in the plan. */
  gboolean stale;

  GArray *order; /* The record in each row. */
  int sort_column;
  gboolean descending;
  GStrv filter;

  char *edit_label;
};

extern const GantryTableClass gantry_calendars_class, gantry_setups_class, gantry_machines_class,
    gantry_routings_class, gantry_jobs_class, gantry_shifts_class, gantry_holidays_class,
    gantry_overtime_class, gantry_matrix_class, gantry_downtime_class, gantry_steps_class,
    gantry_operations_class, gantry_resources_class, gantry_materials_class, gantry_staff_class,
    gantry_away_class, gantry_deliveries_class, gantry_machine_needs_class,
    gantry_changeovers_class, gantry_step_needs_class, gantry_step_takes_class,
    gantry_step_traits_class, gantry_job_takes_class, gantry_job_traits_class;

static inline int
gantry_data_table_record (const GantryDataTable *table, int row)
{
  return g_array_index (table->order, int, row);
}

static inline gconstpointer
gantry_data_table_peek_owner (const GantryDataTable *table)
{
  return gantry_project_row (table->project, table->class->row_kind, table->owner);
}

static inline gpointer
gantry_data_table_edit_owner (GantryDataTable *table)
{
  return gantry_project_edit (table->project, table->class->row_kind, table->owner);
}

/* Counts the records again. Named rows keep their order, which the caller mends. */
void gantry_data_table_scan (GantryDataTable *table);

/* The class's own columns, and those of its sources, as far as they are to show. */
void gantry_data_table_choose_columns (GantryDataTable *table);

/* Sorts and filters afresh. */
void gantry_data_table_arrange (GantryDataTable *table);

/* A cell without its fault. */
void gantry_data_table_read (const GantryDataTable *table, int record, int column,
                             GantryTableCell *cell);

/* The job's index in the plan, or -1. */
int gantry_data_table_find_planned_job (const GantryDataTable *table, const char *id);

/* An edit under way. Leaving its scope without gantry_transaction_commit() rolls it back. */
typedef struct
{
  GantryDataTable *table;
  GantryProject *project;
  GArray *order;
} GantryTransaction;

GantryTransaction gantry_transaction_begin (GantryDataTable *table);

/* Returns TRUE, for use in a return statement. */
gboolean gantry_transaction_commit (GantryTransaction *transaction, const char *label);
void gantry_transaction_clear (GantryTransaction *transaction);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (GantryTransaction, gantry_transaction_clear)

/* Within a transaction: adds a last row, which takes @name if its kind has names. */
gboolean gantry_data_table_append (GantryDataTable *table, const char *name, GError **error);

/* Within a transaction: types into one cell, unless it cannot be edited or already says so. */
gboolean gantry_data_table_write (GantryDataTable *table, int row, int column, const char *text,
                                  GError **error);
