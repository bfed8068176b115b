/* Tables and paragraphs that flow from page to page. Cells wrap, so no text is lost or overlaps,
 * and a table's headings are repeated on every page. */

#pragma once

#include "chart/paper/pages.h"

typedef struct _GantryTable GantryTable;

typedef struct
{
  const char *title; /* Static. */
  GantryAlign align;
} GantryTableColumn;

typedef enum
{
  GANTRY_CELL_PLAIN,
  GANTRY_CELL_STRONG,
  GANTRY_CELL_ALERT, /* Its note stands out. */
  GANTRY_CELL_BOX,   /* A box to tick, and no text. */
} GantryCellLook;

/* The printout keeps the table. A column in which no row has anything is left out. */
GantryTable *gantry_table_new (GantryPrintout *printout, const GantryTableColumn *columns,
                               int n_columns);

/* Appends a cell, row by row. @note is a smaller second line. Either text may be NULL. The first
 * function copies them, and the second takes them. */
void gantry_table_add (GantryTable *table, const char *text, const char *note, GantryCellLook look);
void gantry_table_take (GantryTable *table, char *text, char *note, GantryCellLook look);
/* Leaves the rest of the row empty. */
void gantry_table_end_row (GantryTable *table);
int gantry_table_get_n_rows (const GantryTable *table);

/* Where the next thing goes. The texts are borrowed. */
typedef struct
{
  GantryPrintout *printout;
  GantryPageSize size;
  const char *heading;
  const char *subheading;
  const char *section; /* Static. */
  const char *scope;   /* Or NULL. */

  GantryPage *page; /* Set by gantry_flow_begin(), as is the height on it that is reached. */
  double y;
} GantryFlow;

/* Starts a new page, under @bookmark. */
void gantry_flow_begin (GantryFlow *flow, const char *bookmark);

/* A heading has space above it, and is never left at the foot of a page. */
void gantry_flow_add_heading (GantryFlow *flow, const char *text);
void gantry_flow_add_paragraph (GantryFlow *flow, const char *text, GantryTextStyle style);

/* Adds the rows from @first up to @end. All of a table's rows must be there by now. */
void gantry_flow_add_table (GantryFlow *flow, GantryTable *table, int first, int end);
