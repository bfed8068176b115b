/* The answers that a note offers, as a button or a flag gives them. Every question has some, and a
 * warning may. To answer, add the answer's choice to the others and import again. */

#pragma once

#include "io/spreadsheet/import/notes.h"

/* The reading that the answer stands for, translated, in a new string: "Time per piece". */
char *gantry_answer_word (const GantryNote *note, guint index);

/* Adds to @choices the one that gives this answer. It names its column by the header where that is
 * enough among @tables, so it also holds for tomorrow's file with its columns in another order. */
void gantry_answer_choose (const GantryNote *note, guint index, const GPtrArray *tables,
                           GArray *choices);

/* The same choice as a flag that can be pasted into a shell: --column 'Run time=each' */
char *gantry_answer_word_flag (const GantryNote *note, guint index, const GPtrArray *tables);

/* Up to @max different cells of the note's column, its own cell first. Empty without a column. */
GStrv gantry_note_list_samples (const GantryNote *note, guint max);
