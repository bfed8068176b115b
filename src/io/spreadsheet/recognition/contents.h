/* What the cells of a column look like, for the cases that its header leaves open. Each test reads
 * a sample from the top, and allows for a few rows of totals or notes. */

#pragma once

#include "io/spreadsheet/import/table.h"

typedef gboolean GantryCellTest (GantrySheetCell cell);

GantryCellTest gantry_is_whole_number;
GantryCellTest gantry_is_length_of_time; /* A bare number is one. */
GantryCellTest gantry_is_date;
GantryCellTest gantry_is_written_date; /* That is in the calendar. */
GantryCellTest gantry_is_time_of_day;

GantryCellTest gantry_is_number;
GantryCellTest gantry_is_filled;

/* A number, a length of time or a date. */
GantryCellTest gantry_is_value;

/* Whether the column has values, and most of them pass @test. */
gboolean gantry_mostly_holds (const GantryImportTable *table, int column, GantryCellTest *test);

/* Whether the column has values, and most of them are in @keys, a set of gantry_words_key(). */
gboolean gantry_mostly_names (const GantryImportTable *table, int column, GHashTable *keys);

/* A new, empty set for gantry_mostly_names(), and a way to fill it. */
GHashTable *gantry_keys_new (void);
void gantry_keys_add (GHashTable *keys, const char *text);
void gantry_keys_add_column (GHashTable *keys, const GantryImportTable *table, int column);
gboolean gantry_keys_contain (GHashTable *keys, const char *text);

/* How many different keys the cells of @column have. */
guint gantry_count_names (const GantryImportTable *table, int column);

/* Whether @column counts up within each run of one value in @owner, and then starts again. */
gboolean gantry_counts_steps (const GantryImportTable *table, int column, int owner);

/* Whether @column numbers the rows of each job 1, 2, 3 or 10, 20, 30. */
gboolean gantry_counts_in_tens (const GantryImportTable *table, int column);

/* The parts of "M1-M2-M3" or "25 > 40 > 15". */
GStrv gantry_split_route (const char *text);
