/* A table found on a sheet, and what its columns were taken to mean. A table keeps its workbook
 * alive. Rows and columns are those of the sheet, and count from 0. */

#pragma once

#include "io/spreadsheet/import/header.h"
#include "io/spreadsheet/values/decision.h"

#define GANTRY_NO_COLUMN (-1)
#define GANTRY_NO_ROW (-1)

/* What an empty cell in a column of machines stands for. */
typedef enum
{
  GANTRY_BLANKS_NONE,
  GANTRY_BLANKS_OUTSIDE,
  GANTRY_BLANKS_ABOVE,
} GantryBlanks;

typedef struct
{
  const char *title; /* The text of its header; "" for none. */
  const char *plain; /* The same, or what it says in the export of a known system. */
  GantryColumnHeader header;
  gboolean empty; /* Whether it has neither a header nor a cell. */
  GantryMeaning meaning;
  gboolean chosen; /* Whether the user gave the meaning. */
  GantryForm form;
  GantryBlanks blanks;
  int unit_column; /* That gives the unit of its times row by row, or GANTRY_NO_COLUMN. */
  GantrySurvey survey;
} GantryImportColumn;

typedef struct
{
  GantryWorkbook *workbook;
  const GantrySheet *sheet;
  const char *title; /* The line above its header; "" for none. */
  const char *name;  /* Its title where the sheet has several tables, else the sheet's name. */
  char *signature;   /* The same for next week's file with these headers. */
  int header_row;    /* Or GANTRY_NO_ROW. */
  GArray *rows;      /* int: those that hold its data. */
  GantryShape shape;
  gboolean shape_chosen;
  int n_columns;
  GantryImportColumn *columns;
  int first_of[GANTRY_N_MEANINGS]; /* The first column with each meaning, or GANTRY_NO_COLUMN. */
} GantryImportTable;

/* Takes @rows. */
GantryImportTable *gantry_import_table_new (GantryWorkbook *workbook, const GantrySheet *sheet,
                                            int header_row, GArray *rows);
void gantry_import_table_free (GantryImportTable *table);

void gantry_import_table_set_meaning (GantryImportTable *table, int column, GantryMeaning meaning);

/* A new array of int: the columns with this meaning, from left to right. */
GArray *gantry_import_table_find_all (const GantryImportTable *table, GantryMeaning meaning);

/* Whether its name, title or corner cell holds one of @stems, a list for words.h. */
gboolean gantry_import_table_mentions (const GantryImportTable *table, const char *stems);

/* The first column that is not empty. */
int gantry_import_table_get_left (const GantryImportTable *table);

/* Its name without the ending of a file, in a new string. */
char *gantry_import_table_dup_stem (const GantryImportTable *table);

/* How a cell is written: as its column is, with the unit that its row may give. */
GantryForm gantry_import_table_get_form (const GantryImportTable *table, int row, int column);

/* A cell for people, in a new string: its value as it was read, or else its text. */
char *gantry_import_table_word_cell (const GantryImportTable *table, int row, int column);

/* Reads a cell of a column of dates. Where all its times are 00:00, they are whole days. */
gboolean gantry_import_table_read_moment (const GantryImportTable *table, int row, int column,
                                          GantryMoment *moment);

static inline int
gantry_import_table_row (const GantryImportTable *table, guint index)
{
  return g_array_index (table->rows, int, index);
}

static inline gboolean
gantry_import_table_has (const GantryImportTable *table, GantryMeaning meaning)
{
  return table->first_of[meaning] != GANTRY_NO_COLUMN;
}

static inline gboolean
gantry_import_table_has_any (const GantryImportTable *table, GantryMeanings meanings)
{
  for (int meaning = 1; meaning < GANTRY_N_MEANINGS; meaning++)
    if ((meanings & GANTRY_MEANING_BIT (meaning)) && gantry_import_table_has (table, meaning))
      return TRUE;
  return FALSE;
}

/* Whether it is filled, and neither the user nor its header has given it a meaning. */
static inline gboolean
gantry_import_table_is_free (const GantryImportTable *table, int column)
{
  const GantryImportColumn *source = &table->columns[column];

  return source->meaning == GANTRY_MEANING_NONE && !source->chosen && !source->empty;
}

/* The text in the column with this meaning; "" when there is none. */
static inline const char *
gantry_import_table_text (const GantryImportTable *table, int row, GantryMeaning meaning)
{
  return gantry_sheet_get (table->sheet, row, table->first_of[meaning]).text;
}
