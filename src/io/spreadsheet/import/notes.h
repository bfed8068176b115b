/* What an import has to say, each with its place. The list owns its notes, and borrows the tables
 * that they point to. */

#pragma once

#include "io/spreadsheet/import/choices.h"

/* The first two stop the import. */
typedef enum
{
  GANTRY_NOTE_QUESTION,
  GANTRY_NOTE_FAULT,
  GANTRY_NOTE_WARNING, /* Something was assumed, or cannot be planned as the file has it. */
  GANTRY_NOTE_REMARK,  /* Something was left out. */
  GANTRY_N_NOTE_KINDS,
} GantryNoteKind;

/* More notes of one kind are counted, but not kept. */
#define GANTRY_MAX_NOTES 100

typedef struct
{
  const GantryImportTable *table; /* Or NULL. */
  int row;                        /* Or GANTRY_NO_ROW. */
  int column;                     /* Or GANTRY_NO_COLUMN. */
} GantryPlace;

#define GANTRY_NOWHERE ((GantryPlace){ NULL, GANTRY_NO_ROW, GANTRY_NO_COLUMN })

/* A choice that settles a note; see questions.h. */
typedef struct
{
  GantryAspect aspect;
  int value;
  int column; /* Of the note's table, or GANTRY_NO_COLUMN. */
} GantryAnswer;

typedef struct
{
  GantryNoteKind kind;
  GantryPlace place;
  char *message;
  GArray *offered; /* GantryAnswer, the likeliest first. */
} GantryNote;

typedef struct
{
  GPtrArray *of_kind[GANTRY_N_NOTE_KINDS]; /* GantryNote */
  int counts[GANTRY_N_NOTE_KINDS];
  GantryNote *last; /* The one just added, or NULL if it was not kept. */
} GantryNotes;

void gantry_notes_init (GantryNotes *notes);
void gantry_notes_clear (GantryNotes *notes);

void gantry_notes_add (GantryNotes *notes, GantryNoteKind kind, GantryPlace place,
                       const char *format, ...) G_GNUC_PRINTF (4, 5);

/* Offers answers to the note just added. */
void gantry_notes_offer (GantryNotes *notes, GantryAspect aspect, guint64 answers);
void gantry_notes_offer_for (GantryNotes *notes, int column, GantryAspect aspect, int value);

static inline gboolean
gantry_notes_stop_import (const GantryNotes *notes)
{
  return notes->counts[GANTRY_NOTE_QUESTION] + notes->counts[GANTRY_NOTE_FAULT] > 0;
}

static inline GantryPlace
gantry_place_of_table (const GantryImportTable *table)
{
  return (GantryPlace){ table, GANTRY_NO_ROW, GANTRY_NO_COLUMN };
}

static inline GantryPlace
gantry_place_of_row (const GantryImportTable *table, guint index)
{
  return (GantryPlace){ table, gantry_import_table_row (table, index), GANTRY_NO_COLUMN };
}

static inline GantryPlace
gantry_place_of_column (const GantryImportTable *table, int column)
{
  return (GantryPlace){ table, GANTRY_NO_ROW, column };
}

/* The cell in the row of @place that has this meaning. */
static inline GantryPlace
gantry_place_of (GantryPlace place, GantryMeaning meaning)
{
  return (GantryPlace){ place.table, place.row, place.table->first_of[meaning] };
}

static inline GantrySheetCell
gantry_place_get_cell (GantryPlace place)
{
  return gantry_sheet_get (place.table->sheet, place.row, place.column);
}

/* "orders.xlsx, sheet “Open”, row 5, column C (Due)", in a new string; "" for nowhere. */
char *gantry_place_word (GantryPlace place);

/* Adds @name to a list for a message, which is cut short with an ellipsis when it grows long. */
void gantry_list_append (GString *list, const char *name);
