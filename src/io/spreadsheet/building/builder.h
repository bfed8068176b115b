/* Fills a project from recognised tables. In an update the project starts as a copy of the old one,
 * so whatever the tables do not speak of stays as it was. */

#pragma once

#include "io/spreadsheet/import/notes.h"
#include "model/project/project.h"

typedef struct _GantryMachineIndex GantryMachineIndex;

typedef struct
{
  GPtrArray *tables; /* GantryImportTable. Borrowed, as are the next three. */
  const GArray *choices;
  GantryNotes *notes;
  const GantryProject *old; /* The project to update, or NULL. */

  GantryProject *project;
  GantryMachineIndex *machines;
  gboolean own_tables;     /* The tables are Gantry's own: nothing is guessed or mended. */
  GantryPlace first_plain; /* Where a time was first a number, */
  GantryPlace first_dated; /* and where it was first a date. */
  gint64 n_alternatives;
  int n_implied_machines;   /* That jobs share because no table names any. */
  GHashTable *column_names; /* From a column of a grid to the name in its header. */
  GHashTable *products;     /* From a job to what it makes. */
  GHashTable *reports;      /* See reports.h. */
  GHashTable *ended;        /* From the id of a finished or cancelled job to that GantryStatus. */

  /*< private >*/
  GHashTable *ids[GANTRY_N_ROW_KINDS];
  GHashTable *folded_ids[GANTRY_N_ROW_KINDS];
  GArray *places[GANTRY_N_ROW_KINDS];
  GHashTable *said;
} GantryBuilder;

/* Set the borrowed members first. */
void gantry_builder_init (GantryBuilder *builder);
void gantry_builder_clear (GantryBuilder *builder);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (GantryBuilder, gantry_builder_clear)

typedef void GantryTableReader (GantryBuilder *builder, const GantryImportTable *table);
typedef void GantryRowReader (GantryBuilder *builder, GantryPlace row);

void gantry_builder_each_table (GantryBuilder *builder, GantryShape shape, GantryTableReader *read);
void gantry_builder_each_row (GantryBuilder *builder, GantryShape shape, GantryRowReader *read);

/* The first table of this shape with a column of this meaning, or any for none; else NULL. */
const GantryImportTable *gantry_builder_find_table (const GantryBuilder *builder, GantryShape shape,
                                                    GantryMeaning meaning);

/* The index of the row with this id, or -1. The loose search then tries without regard to case. */
int gantry_builder_find (const GantryBuilder *builder, GantryRowKind kind, const char *id);
int gantry_builder_find_loosely (const GantryBuilder *builder, GantryRowKind kind, const char *id);

/* The routing with this id, or NULL. */
const GantryRouting *gantry_builder_find_routing (const GantryBuilder *builder, const char *id);

/* Finds or adds the row, and returns its index. The first @place given for a row is kept. */
int gantry_builder_claim (GantryBuilder *builder, GantryRowKind kind, const char *id,
                          GantryPlace place);

/* The same, returning the row for changing. */
gpointer gantry_builder_edit (GantryBuilder *builder, GantryRowKind kind, const char *id,
                              GantryPlace place);

/* Where the tables first name a row; nowhere if they do not. */
GantryPlace gantry_builder_get_place (const GantryBuilder *builder, GantryRowKind kind, int index);

/* Whether the tables have named the row with this id so far. */
gboolean gantry_builder_is_claimed (const GantryBuilder *builder, GantryRowKind kind,
                                    const char *id);

/* @wish, or it with a number added, such that no row has it. Interned. */
const char *gantry_builder_free_id (const GantryBuilder *builder, GantryRowKind kind,
                                    const char *wish);

/* Adds a note unless one was made from @format already. Returns whether it did. */
gboolean gantry_builder_say_once (GantryBuilder *builder, GantryNoteKind kind, GantryPlace place,
                                  const char *format, ...) G_GNUC_PRINTF (4, 5);

#define gantry_builder_refuse(builder, place, ...)                                                 \
  gantry_notes_add ((builder)->notes, GANTRY_NOTE_FAULT, (place), __VA_ARGS__)
#define gantry_builder_warn(builder, place, ...)                                                   \
  gantry_notes_add ((builder)->notes, GANTRY_NOTE_WARNING, (place), __VA_ARGS__)
#define gantry_builder_warn_once(builder, place, ...)                                              \
  gantry_builder_say_once ((builder), GANTRY_NOTE_WARNING, (place), __VA_ARGS__)
