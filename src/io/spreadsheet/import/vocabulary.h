/* The words of planners' sheets, from the files in resources/vocabulary and the user's own in
 * $XDG_CONFIG_HOME/gantry/vocabulary, which go first. It is read once, and safe on any thread.
 * A @key is a text as gantry_words_key() gives it. */

#pragma once

#include "io/spreadsheet/import/meaning.h"

/* What a heading can mean. One that surely means nothing to a plan has the bit of none. */
typedef struct
{
  GantryMeanings sure;
  GantryMeanings possible;        /* Taken only when no other column has the meaning. */
  guint8 rank[GANTRY_N_MEANINGS]; /* Of two columns with one meaning, the lower gets it. */
} GantryKnownHeading;

typedef enum
{
  GANTRY_WORD_FILLER,     /* "No." in "Order No." */
  GANTRY_WORD_IDENTIFIER, /* Makes a column of numbers one of names. */
  GANTRY_WORD_ORDER,
  GANTRY_WORD_STEP,
  GANTRY_WORD_PER,
  GANTRY_WORD_PIECE,
  GANTRY_WORD_LOT,
  GANTRY_WORD_TOTAL,
  GANTRY_WORD_FIXED,
  GANTRY_WORD_DURATION,
  GANTRY_WORD_ALTERNATIVE,
  GANTRY_WORD_OR,
  GANTRY_WORD_OUTSIDE,
  GANTRY_WORD_YES,
  GANTRY_WORD_NO,
  GANTRY_WORD_PRIORITY,
  GANTRY_WORD_TIME,
  GANTRY_WORD_STATUS,
  GANTRY_WORD_MONEY,
  GANTRY_WORD_MEASURE, /* A size or a mass. */
  GANTRY_WORD_OTHER,   /* Any other subject that does not touch a plan. */
  GANTRY_WORD_PROCESS, /* A kind of machine or of work. */
  GANTRY_N_WORD_CLASSES,
} GantryWordClass;

/* Each gives NULL, none or 0 for a word that it does not know. */
const GantryKnownHeading *gantry_vocabulary_find_heading (const char *key);
const char *gantry_vocabulary_expand (const char *key); /* "pph" is "pieces per hour". */
GantryStatus gantry_vocabulary_find_status (const char *text);
GantryUnit gantry_vocabulary_find_unit (const char *text);
int gantry_vocabulary_find_priority (const char *text); /* From 1 for low to 4 for urgent. */

gboolean gantry_vocabulary_has (GantryWordClass word_class, const char *text);

/* The same, or a compound with such a word: "Verkaufspreis", "销售单价". */
gboolean gantry_vocabulary_has_part (GantryWordClass word_class, const char *key);

/* The words of a class as they are written, in an array of strings. */
const GPtrArray *gantry_vocabulary_list (GantryWordClass word_class);

/* Where @titles show the export of a known system, replaces those to which that system gives a
 * sense of its own by plain ones: Odoo's "Expected Duration" by "Time (min/order)". */
void gantry_vocabulary_rename (const char **titles, int n_titles);

/* A sentence for each thing that is wrong in the files, in an array of strings. */
const GPtrArray *gantry_vocabulary_get_faults (void);
