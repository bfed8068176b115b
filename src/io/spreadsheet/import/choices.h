/* What the user says about tables and columns, where headers cannot tell. The flags of gantry-cli,
 * the window's menus and what it remembers all come from the one table of aspects here. */

#pragma once

#include "io/spreadsheet/import/table.h"

typedef enum
{
  GANTRY_ASPECT_MEANING, /* GantryMeaning */
  GANTRY_ASPECT_UNIT,    /* GantryUnit */
  GANTRY_ASPECT_DATES,   /* GantryDateStyle */
  GANTRY_ASPECT_MARK,    /* GantryDecimalMark */
  GANTRY_ASPECT_BLANKS,  /* GantryBlanks */
  GANTRY_ASPECT_STATUS,  /* GantryStatus. Its choices name a word in place of a column. */

  /* Of a whole table. */
  GANTRY_ASPECT_SHAPE,      /* GantryShape */
  GANTRY_ASPECT_ROWS,       /* GantryRowsMeaning */
  GANTRY_ASPECT_HEADER_ROW, /* Counted from 1; 0 for none. */
  GANTRY_N_ASPECTS,
} GantryAspect;

/* What the rows of one product are, where nothing numbers or names its steps. */
typedef enum
{
  GANTRY_ROWS_NONE,
  GANTRY_ROWS_STEPS,
  GANTRY_ROWS_ALTERNATIVES,
} GantryRowsMeaning;

typedef struct
{
  const char *flag;        /* Without its dashes. */
  const GantryTerm *terms; /* By value; NULL where the value is a number. */
  int n_terms;
} GantryAspectInfo;

extern const GantryAspectInfo gantry_aspects[GANTRY_N_ASPECTS];

typedef struct
{
  GantryAspect aspect;
  char *table;  /* A file, a sheet, a title or a signature; NULL for every table. */
  char *column; /* A header, or the letters of a column; NULL for every column. */
  int value;
} GantryImportChoice;

#define GANTRY_NO_CHOICE (-1)

/* An empty array of GantryImportChoice, which owns their strings. */
GArray *gantry_choices_new (void);
GArray *gantry_choices_copy (const GArray *choices);

/* Replaces any choice of this aspect for the same target. */
void gantry_choices_set (GArray *choices, GantryAspect aspect, const char *table,
                         const char *column, int value);

/* The value that a flag spells as @text, or GANTRY_NO_CHOICE. */
int gantry_aspect_find_value (GantryAspect aspect, const char *text);

/* Adds the choice in the argument of a flag: "hours", "Time=hours" or "orders.csv:Time=hours".
 * Fails with GANTRY_ERROR_USAGE. */
gboolean gantry_choices_parse (GArray *choices, GantryAspect aspect, const char *argument,
                               GError **error);

/* The argument from which gantry_choices_parse() makes this choice again, in a new string. */
char *gantry_choice_word_argument (const GantryImportChoice *choice);

/* The value of the last choice that names this column, or this table for GANTRY_NO_COLUMN. */
int gantry_choices_find (const GArray *choices, GantryAspect aspect, const GantryImportTable *table,
                         int column);

/* The value of the last choice for every column that is among @values, a set of bits. */
int gantry_choices_find_general (const GArray *choices, GantryAspect aspect,
                                 const GantryImportTable *table, guint64 values);

/* The status that is chosen for a word. */
int gantry_choices_find_status (const GArray *choices, const char *word);

/* The header row that is chosen for a sheet. */
int gantry_choices_find_header_row (const GArray *choices, const GantryWorkbook *workbook,
                                    const GantrySheet *sheet);

/* Whether @choice speaks of this table, or of a column in it. */
gboolean gantry_choice_applies (const GantryImportChoice *choice, const GantryImportTable *table);

/* Keep the choices that name a table by its signature in a key file, and bring them back. */
void gantry_choices_store (const GArray *choices, GKeyFile *file);
void gantry_choices_recall (GArray *choices, GKeyFile *file);
