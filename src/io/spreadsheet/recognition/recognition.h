/* From sheets to understood tables, in four passes: where the tables lie, what shape each has and
 * what its columns mean, which rows hold no data, and how each column writes its values. */

#pragma once

#include "io/spreadsheet/import/notes.h"
#include "model/project/project.h"

/* What the passes share. It owns nothing. */
typedef struct
{
  GPtrArray *tables; /* GantryImportTable */
  const GArray *choices;
  const GantryProject *into; /* The project to update, or NULL. */
  GantryNotes *notes;
} GantryRecognition;

/* Where the headers of @sheet run down its side, a new workbook of that sheet turned; else NULL. */
GantryWorkbook *gantry_turn_sideways_sheet (const GantryWorkbook *workbook,
                                            const GantrySheet *sheet);

/* Appends the tables of a workbook. */
void gantry_find_tables (GantryRecognition *recognition, GantryWorkbook *workbook);

/* Takes back what the headers of @table only seem to say, and adds what its cells show. */
void gantry_correct_headers (GantryImportTable *table);

void gantry_recognise_shapes (GantryRecognition *recognition);
void gantry_find_joins (GantryRecognition *recognition);

/* Gives the columns of @table their meanings for its shape, in place of any that they had. */
void gantry_assign_meanings (GantryImportTable *table, const GArray *choices);

/* Drops totals, footnotes and headings from the rows of @table. */
void gantry_drop_other_rows (GantryImportTable *table, GantryNotes *notes);

/* Gives the columns that are left the meanings that their cells prove. */
void gantry_recognise_contents (GantryRecognition *recognition);

/* Asks about what is still unknown, and could change the plan. */
void gantry_ask_about_unknowns (GantryRecognition *recognition);

/* The first column whose header surely has one of @meanings, or GANTRY_NO_COLUMN. */
int gantry_find_sure_column (const GantryImportTable *table, GantryMeanings meanings);

void gantry_decide_forms (GantryRecognition *recognition);

/* Names the columns and tables that are not used. */
void gantry_name_unused (GantryRecognition *recognition);
