/* What kinds of table share: the parts of a class whose records are named rows of the project, and
 * of one whose records are a list inside their owner. */

#pragma once

#include "editing/fields.h"

/* The shift of a new calendar: Monday to Friday, 08:00 to 16:00. */
#define GANTRY_OFFICE_HOURS                                                                        \
  {                                                                                                \
    .days = 0x1f, .from = 8 * 60, .to = 16 * 60                                                    \
  }

/* Adds a row at @index, or last for -1. Fails when @id is taken or a limit is reached. */
gboolean gantry_named_create (GantryProject *project, GantryRowKind kind, int index, const char *id,
                              GError **error);

int gantry_named_scan (GantryDataTable *table);
gconstpointer gantry_named_peek (const GantryDataTable *table, int record, int part);
gpointer gantry_named_edit (GantryDataTable *table, int record, int part);
gboolean gantry_named_insert (GantryDataTable *table, int *record, const char *name,
                              GError **error);
void gantry_named_remove (GantryDataTable *table, int record);
gboolean gantry_named_duplicate (GantryDataTable *table, GantryRecords *records, GError **error);
void gantry_named_move (GantryDataTable *table, GantryRecords *records, int direction);
gboolean gantry_named_rename (GantryDataTable *table, const GantryColumn *column, int record,
                              const char *text, GError **error);

/* Offers the usual weeks as names for a calendar, which then gets their shifts. */
void gantry_calendar_suggest (const GantryDataTable *table, GHashTable *choices);

/* Reads how many rows refer to this one. */
void gantry_named_read_uses (const GantryDataTable *table, const GantryColumn *column, int record,
                             GantryTableCell *cell);

/* The cell of a calendar or a setup table that names its machines. */
void gantry_machine_list_read (const GantryDataTable *table, const GantryColumn *column, int record,
                               GantryTableCell *cell);
gboolean gantry_machine_list_write (GantryDataTable *table, const GantryColumn *column, int record,
                                    const char *text, GError **error);
void gantry_machine_list_suggest (const GantryDataTable *table, GHashTable *choices);

#define GANTRY_MACHINE_LIST_COLUMN                                                                 \
  {                                                                                                \
    .title = N_ ("Machines"),                                                                      \
    .description = N_ ("Type machines or groups, with commas between them, or “all”"),             \
    .hint = N_ ("None yet: type “all” or names"), .width = 18, .read = gantry_machine_list_read,   \
    .write = gantry_machine_list_write, .suggest = gantry_machine_list_suggest,                    \
  }

#define GANTRY_NAMED_CLASS(kind, its_columns)                                                      \
  {                                                                                                \
    .row_kind = (kind), .columns = (its_columns), .n_columns = G_N_ELEMENTS (its_columns),         \
    .sources = { { "", 0, GANTRY_FIELD_VALUE, (kind) > GANTRY_ROW_JOB } },                         \
    .scan = gantry_named_scan, .free_state = (GDestroyNotify) g_hash_table_unref,                  \
    .peek = gantry_named_peek, .edit = gantry_named_edit, .insert = gantry_named_insert,           \
    .remove = gantry_named_remove, .duplicate = gantry_named_duplicate, .move = gantry_named_move, \
  }

#define GANTRY_NAME_COLUMN(its_title, ...)                                                         \
  {                                                                                                \
    .title = (its_title), .width = __VA_ARGS__, .offset = offsetof (GantryRow, id),                \
    .required = TRUE, .faults = GANTRY_FIELD_BIT (GANTRY_FIELD_ID), .write = gantry_named_rename,  \
  }

/* The owner's list, made the project's own. */
GArray *gantry_listed_edit_list (GantryDataTable *table);

int gantry_listed_scan (GantryDataTable *table);
gconstpointer gantry_listed_peek (const GantryDataTable *table, int record, int part);
gpointer gantry_listed_edit (GantryDataTable *table, int record, int part);
void gantry_listed_remove (GantryDataTable *table, int record);
gboolean gantry_listed_duplicate (GantryDataTable *table, GantryRecords *records, GError **error);
void gantry_listed_move (GantryDataTable *table, GantryRecords *records, int direction);

#define GANTRY_LISTED_CLASS(kind, list, its_columns, its_insert)                                   \
  {                                                                                                \
    .row_kind = (kind), .has_owner = TRUE, .list_offset = (list), .columns = (its_columns),        \
    .n_columns = G_N_ELEMENTS (its_columns), .scan = gantry_listed_scan,                           \
    .peek = gantry_listed_peek, .edit = gantry_listed_edit, .insert = (its_insert),                \
    .remove = gantry_listed_remove, .duplicate = gantry_listed_duplicate,                          \
    .move = gantry_listed_move,                                                                    \
  }
