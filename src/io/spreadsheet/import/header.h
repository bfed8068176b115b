/* What the header of a column says: its possible meanings and the form of its values. Case,
 * accents, spacing and punctuation do not count. A header is a plain value. */

#pragma once

#include "io/spreadsheet/import/meaning.h"

/* What a time is for. All zero where nothing says. */
typedef struct
{
  int pieces;   /* 1 for "min/pc", 100 for "min per 100". */
  gboolean lot; /* "h/order" */
} GantryTimeBasis;

typedef struct
{
  GantryMeanings sure;
  GantryMeanings possible;
  guint8 rank[GANTRY_N_MEANINGS]; /* Of two columns with one meaning, the lower gets it. */
  GantryMeanings numbered;        /* What it would surely mean but for a number: "Machine 2". */
  GantryForm form;                /* "Time (h)", "Due (dd/mm/yyyy)" */
  GantryTimeBasis basis;
  gboolean harmless; /* It speaks of money, sizes or other things that touch no plan. */
  gboolean surely_unused;
  gboolean identifier; /* "Drawing no." */
  gboolean process;    /* It names a kind of machine or of work. */
  gboolean total;      /* "Total time", "Duration" */
  gboolean fixed;
  gboolean priority;
} GantryColumnHeader;

GantryColumnHeader gantry_column_header_parse (const char *text);

/* The best of @among for a header taken alone, or none. */
GantryMeaning gantry_column_header_get_meaning (const GantryColumnHeader *header,
                                                GantryMeanings among);

/* The name in the header of a grid, in a new string: "Saw" for "Saw time (min)". */
char *gantry_column_header_dup_name (const char *text);

/* The unit that a title states: "Times in hours", "Setups (min)". */
GantryUnit gantry_title_get_unit (const char *text);

/* Splits "3 min/pc" into a new string, "3 min", and its @basis. NULL when @text states none. */
char *gantry_split_time_basis (const char *text, GantryTimeBasis *basis);
