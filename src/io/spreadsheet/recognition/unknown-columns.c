/* The columns that no header explains. What their cells prove is taken, and what could change the
 * plan but is not proved becomes a question. */

#include "config.h"

#include <glib/gi18n.h>
#include <string.h>

#include "io/spreadsheet/import/status-words.h"
#include "io/spreadsheet/import/vocabulary.h"
#include "io/spreadsheet/recognition/contents.h"
#include "io/spreadsheet/recognition/recognition.h"
#include "io/spreadsheet/values/words.h"
#include "model/wording/week.h"

#define SAMPLE_ROWS 200
#define MAX_UNKNOWN_STATUSES 12

static gboolean
can_mean (const GantryImportTable *table, GantryMeaning meaning)
{
  return (gantry_shape_get_meanings (table->shape) & GANTRY_MEANING_BIT (meaning))
         && (!gantry_import_table_has (table, meaning) || meaning == GANTRY_MEANING_STATUS);
}

static GantrySheetCell
get_cell (const GantryImportTable *table, guint index, int column)
{
  return gantry_sheet_get (table->sheet, gantry_import_table_row (table, index), column);
}

/* Counts the sampled cells by the status that they give; those of none are filled, but unknown. */
static void
count_statuses (const GArray *choices, const GantryImportTable *table, int column, int *counts)
{
  for (guint i = 0; i < MIN (table->rows->len, SAMPLE_ROWS); i++)
    if (!gantry_is_no_value (get_cell (table, i, column)))
      counts[gantry_read_status (choices, &table->columns[column],
                                 get_cell (table, i, column).text)]++;
}

static int
count_ended (const int *counts)
{
  return counts[GANTRY_STATUS_HELD] + counts[GANTRY_STATUS_FINISHED]
         + counts[GANTRY_STATUS_CANCELLED];
}

static gboolean
is_priority_word (GantrySheetCell cell)
{
  return gantry_vocabulary_find_priority (cell.text) > 0;
}

static gboolean
is_percentage (GantrySheetCell cell)
{
  return g_str_has_suffix (cell.text, "%");
}

static gboolean
is_week_of_shifts (GantrySheetCell cell)
{
  g_autoptr (GArray) shifts = g_array_new (FALSE, FALSE, sizeof (GantryShift));

  return gantry_shifts_read (cell.text, shifts);
}

static void
recognise_column (const GArray *choices, GantryImportTable *table, int column)
{
  const GantryImportColumn *source = &table->columns[column];
  int counts[GANTRY_N_STATUSES] = { 0 };

  count_statuses (choices, table, column, counts);
  if (can_mean (table, GANTRY_MEANING_STATUS) && !source->header.harmless
      && counts[GANTRY_STATUS_NONE] == 0 && count_ended (counts) > 0
      && !gantry_mostly_holds (table, column, is_percentage)
      && (!gantry_import_table_has (table, GANTRY_MEANING_STATUS)
          || gantry_vocabulary_find_status (source->plain) != GANTRY_STATUS_NONE))
    gantry_import_table_set_meaning (table, column, GANTRY_MEANING_STATUS);
  else if (can_mean (table, GANTRY_MEANING_WEIGHT) && can_mean (table, GANTRY_MEANING_RANK)
           && source->header.priority && gantry_mostly_holds (table, column, is_priority_word))
    gantry_import_table_set_meaning (table, column, GANTRY_MEANING_WEIGHT);
  else if (can_mean (table, GANTRY_MEANING_CALENDAR) && !source->header.harmless
           && gantry_mostly_holds (table, column, is_week_of_shifts))
    gantry_import_table_set_meaning (table, column, GANTRY_MEANING_CALENDAR);
  else if (can_mean (table, GANTRY_MEANING_SEQUENCE) && table->shape == GANTRY_SHAPE_OPERATIONS
           && !source->header.harmless && source->header.form.unit == GANTRY_UNIT_NONE
           && gantry_import_table_has_any (table, GANTRY_MEANINGS_OF_WORK)
           && gantry_counts_in_tens (table, column))
    gantry_import_table_set_meaning (table, column, GANTRY_MEANING_SEQUENCE);
}

/* "Duration" beside the time for a piece is their sum, where the numbers bear that out. */
static gboolean
is_sum_of_others (const GantryImportTable *table)
{
  static const GantryMeaning parts[] = { GANTRY_MEANING_TIME, GANTRY_MEANING_EACH,
                                         GANTRY_MEANING_QUANTITY, GANTRY_MEANING_SETUP };
  int n_sums = 0, n_others = 0;

  for (guint i = 0; i < MIN (table->rows->len, SAMPLE_ROWS); i++)
    {
      double values[G_N_ELEMENTS (parts)] = { 0 };

      for (gsize k = 0; k < G_N_ELEMENTS (parts); k++)
        {
          int column = table->first_of[parts[k]];
          GantryDecimal value = 0;

          if (column != GANTRY_NO_COLUMN)
            gantry_read_duration (
                get_cell (table, i, column),
                gantry_import_table_get_form (table, gantry_import_table_row (table, i), column),
                &value);
          values[k] = (double) value / GANTRY_DECIMAL_ONE;
        }

      double run = values[1] * values[2], slack = 0.02 * values[0] + 0.5;

      if (run > 0 && values[0] > 0)
        (*(ABS (values[0] - run) <= slack || ABS (values[0] - run - values[3]) <= slack
               ? &n_sums
               : &n_others))++;
    }
  return n_sums > 3 * n_others;
}

void
gantry_recognise_contents (GantryRecognition *recognition)
{
  for (guint i = 0; i < recognition->tables->len; i++)
    {
      GantryImportTable *table = g_ptr_array_index (recognition->tables, i);

      for (int k = 0; k < table->n_columns; k++)
        if (gantry_import_table_is_free (table, k) && table->shape != GANTRY_SHAPE_NONE)
          recognise_column (recognition->choices, table, k);
    }
}

/* Adds a question about a column, with those of @meanings that its table can use as answers. */
static void
ask (GantryNotes *notes, const GantryImportTable *table, int column, GantryMeanings meanings,
     const char *question)
{
  gantry_notes_add (notes, GANTRY_NOTE_QUESTION, gantry_place_of_column (table, column), "%s",
                    question);
  gantry_notes_offer (notes, GANTRY_ASPECT_MEANING,
                      meanings & gantry_shape_get_meanings (table->shape));
  gantry_notes_offer_for (notes, column, GANTRY_ASPECT_MEANING, GANTRY_MEANING_NONE);
}

static GantryMeanings
list_lacking (const GantryImportTable *table, GantryMeanings meanings)
{
  for (int meaning = 0; meaning < GANTRY_N_MEANINGS; meaning++)
    if (!can_mean (table, meaning))
      meanings &= ~GANTRY_MEANING_BIT (meaning);
  return meanings;
}

static gboolean
any_has (const GantryRecognition *recognition, GantryMeanings meanings)
{
  for (guint i = 0; i < recognition->tables->len; i++)
    if (gantry_import_table_has_any (g_ptr_array_index (recognition->tables, i), meanings))
      return TRUE;
  return FALSE;
}

/* Whether two rows with one job and one step differ in @column. */
static gboolean
tells_rows_apart (const GantryImportTable *table, int column)
{
  g_autoptr (GHashTable) seen = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

  for (guint i = 0; i < table->rows->len; i++)
    {
      int row = gantry_import_table_row (table, i);
      char *key = g_strjoin ("\t", gantry_import_table_text (table, row, GANTRY_MEANING_JOB),
                             gantry_import_table_text (table, row, GANTRY_MEANING_SEQUENCE),
                             gantry_import_table_text (table, row, GANTRY_MEANING_OPERATION), NULL);
      const char *before = g_hash_table_lookup (seen, key);
      gboolean has_job = *key != '\t';

      g_hash_table_insert (seen, key, (gpointer) get_cell (table, i, column).text);
      if (has_job && before != NULL && !g_str_equal (before, get_cell (table, i, column).text))
        return TRUE;
    }
  return FALSE;
}

static void
ask_about_numbers (GantryRecognition *recognition, const GantryImportTable *table, int column)
{
  const GantryColumnHeader *header = &table->columns[column].header;
  GantryMeanings amounts = GANTRY_MEANS (QUANTITY) | GANTRY_MEANS (MADE) | GANTRY_MEANS (TIME)
                           | GANTRY_MEANS (EACH) | GANTRY_MEANS (SETUP) | GANTRY_MEANS (COUNT);
  /* Without a quantity every job would be one piece. */
  gboolean lacks_quantity = can_mean (table, GANTRY_MEANING_QUANTITY)
                            && !any_has (recognition, GANTRY_MEANS (QUANTITY))
                            && any_has (recognition, GANTRY_MEANS (EACH) | GANTRY_MEANS (SPEED));
  GantryMeanings readings = (header->sure | list_lacking (table, amounts | header->possible))
                            & gantry_shape_get_meanings (table->shape);

  if (header->priority && gantry_count_names (table, column) > 1
      && can_mean (table, GANTRY_MEANING_WEIGHT) && can_mean (table, GANTRY_MEANING_RANK))
    ask (recognition->notes, table, column, GANTRY_MEANS (WEIGHT) | GANTRY_MEANS (RANK),
         _ ("Is a high or a low number more urgent?"));
  else if (header->priority || header->identifier || (header->harmless && !lacks_quantity)
           || (header->total && gantry_import_table_has (table, GANTRY_MEANING_GRID))
           || *table->columns[column].title == '\0' || readings == 0)
    return;
  else
    ask (recognition->notes, table, column, readings,
         _ ("These numbers may be quantities or times. What are they?"));
}

static void
ask_about_column (GantryRecognition *recognition, const GantryImportTable *table, int column)
{
  const GantryColumnHeader *header = &table->columns[column].header;
  GantryNotes *notes = recognition->notes;
  GantryMeanings dates = GANTRY_MEANS (RELEASE) | GANTRY_MEANS (DUE) | GANTRY_MEANS (ACTUAL_END);
  int counts[GANTRY_N_STATUSES] = { 0 };

  count_statuses (recognition->choices, table, column, counts);
  if (header->surely_unused)
    return;
  if (can_mean (table, GANTRY_MEANING_LINE) && table->shape == GANTRY_SHAPE_OPERATIONS
      && (header->possible & GANTRY_MEANS (LINE)) && tells_rows_apart (table, column))
    ask (
        notes, table, column, GANTRY_MEANS (LINE) | list_lacking (table, GANTRY_MEANS (SEQUENCE)),
        _ ("Rows of one order differ here. Is each a line of the order, and so a job of its own?"));
  else if (gantry_mostly_holds (table, column, gantry_is_written_date))
    {
      if (!header->harmless
          || (can_mean (table, GANTRY_MEANING_DUE) && !any_has (recognition, GANTRY_MEANS (DUE))))
        ask (notes, table, column, (header->sure & dates) | list_lacking (table, dates),
             _ ("These dates may bear on the plan. What are they?"));
    }
  else if (gantry_mostly_holds (table, column, gantry_is_length_of_time)
           || gantry_mostly_holds (table, column, gantry_is_number))
    ask_about_numbers (recognition, table, column);
  else if (header->harmless)
    return;
  else if (can_mean (table, GANTRY_MEANING_STATUS)
           && (3 * count_ended (counts) > counts[GANTRY_STATUS_NONE]
               || gantry_vocabulary_has_part (GANTRY_WORD_STATUS, table->columns[column].plain)))
    ask (notes, table, column, GANTRY_MEANS (STATUS),
         _ ("Do these words say how far the work has come?"));
  else if (can_mean (table, GANTRY_MEANING_MACHINE) && table->shape <= GANTRY_SHAPE_ROUTINGS
           && gantry_import_table_has_any (table, GANTRY_MEANS (TIME) | GANTRY_MEANS (EACH))
           && !any_has (recognition,
                        GANTRY_MEANS (MACHINE) | GANTRY_MEANS (ROUTE) | GANTRY_MEANS (GROUP))
           && gantry_count_names (table, column) > 1
           && gantry_count_names (table, column) < table->rows->len)
    ask (notes, table, column, GANTRY_MEANS (MACHINE) | list_lacking (table, GANTRY_MEANS (FAMILY)),
         _ ("No column names a machine. Are these the machines?"));
}

static void
ask_about_statuses (GantryRecognition *recognition, const GantryImportTable *table, int column)
{
  g_autoptr (GHashTable) seen = g_hash_table_new (g_str_hash, g_str_equal);
  int n_asked = 0;

  for (guint i = 0; i < table->rows->len && n_asked < MAX_UNKNOWN_STATUSES; i++)
    {
      GantrySheetCell cell = get_cell (table, i, column);

      if (gantry_is_no_value (cell) || !g_hash_table_add (seen, (gpointer) cell.text)
          || gantry_read_status (recognition->choices, &table->columns[column], cell.text)
                 != GANTRY_STATUS_NONE)
        continue;
      gantry_notes_add (recognition->notes, GANTRY_NOTE_QUESTION,
                        (GantryPlace){ table, gantry_import_table_row (table, i), column },
                        _ ("What does the status “%s” mean?"), cell.text);
      gantry_notes_offer (recognition->notes, GANTRY_ASPECT_STATUS, (1 << GANTRY_N_STATUSES) - 2);
      gantry_notes_offer_for (recognition->notes, column, GANTRY_ASPECT_MEANING,
                              GANTRY_MEANING_NONE);
      n_asked++;
    }
}

static gboolean
is_known_machine (const GantryRecognition *recognition, const GantryImportColumn *column)
{
  g_autofree char *name = gantry_column_header_dup_name (column->title);

  for (guint i = 0; i < recognition->tables->len; i++)
    {
      const GantryImportTable *table = g_ptr_array_index (recognition->tables, i);

      for (guint k = 0; k < table->rows->len && table->shape == GANTRY_SHAPE_MACHINES; k++)
        if (gantry_words_equal (name,
                                get_cell (table, k, table->first_of[GANTRY_MEANING_MACHINE]).text))
          return TRUE;
      if (table->shape == GANTRY_SHAPE_MACHINE_ORDER || table->shape == GANTRY_SHAPE_VISIT_ORDER)
        return TRUE;
    }
  return recognition->into != NULL
         && gantry_project_find (recognition->into, GANTRY_ROW_MACHINE, name) >= 0;
}

static void
ask_about_grid_column (GantryRecognition *recognition, const GantryImportTable *table, int index)
{
  const GantryImportColumn *column = &table->columns[index];

  if (table->shape_chosen || column->chosen || table->shape > GANTRY_SHAPE_CHOICE_GRID
      || (column->header.process && !column->header.harmless)
      || column->header.form.unit != GANTRY_UNIT_NONE || g_utf8_strlen (column->title, -1) <= 1
      || strpbrk (column->title, "0123456789") != NULL || is_known_machine (recognition, column))
    return;
  ask (recognition->notes, table, index, GANTRY_MEANS (GRID),
       _ ("Is this a machine, with the time of each job on it?"));
  gantry_notes_offer_for (recognition->notes, index, GANTRY_ASPECT_SHAPE, table->shape);
}

/* A time that is the sum of the others must not be added to them. */
static void
settle_total (GantryNotes *notes, GantryImportTable *table)
{
  int column = table->first_of[GANTRY_MEANING_TIME];

  if (column == GANTRY_NO_COLUMN || !gantry_import_table_has (table, GANTRY_MEANING_EACH)
      || table->columns[column].chosen || table->columns[column].header.fixed)
    return;
  if (is_sum_of_others (table))
    {
      gantry_import_table_set_meaning (table, column, GANTRY_MEANING_NONE);
      table->columns[column].header.surely_unused = TRUE;
    }
  else if (table->columns[column].header.total
           || gantry_import_table_has_any (table, GANTRY_MEANS (SETUP) | GANTRY_MEANS (QUANTITY)))
    ask (notes, table, column, GANTRY_MEANS (TIME),
         _ ("Does this time come on top of the time per piece? A total of the others is not "
            "used."));
}

/* A table that names the jobs or machines of another may say something about them. */
static void
ask_about_table (GantryRecognition *recognition, const GantryImportTable *table)
{
  g_autoptr (GHashTable) names = gantry_keys_new ();
  gboolean joins = FALSE, has_values = FALSE;

  if (table->shape_chosen || table->sheet->hidden || table->header_row == GANTRY_NO_ROW)
    return;
  for (guint i = 0; i < recognition->tables->len; i++)
    {
      const GantryImportTable *other = g_ptr_array_index (recognition->tables, i);

      gantry_keys_add_column (names, other, other->first_of[GANTRY_MEANING_JOB]);
      gantry_keys_add_column (names, other, other->first_of[GANTRY_MEANING_MACHINE]);
    }
  for (int k = 0; k < table->n_columns; k++)
    {
      gboolean is_key = gantry_mostly_names (table, k, names);

      joins |= is_key;
      has_values |= !is_key && !table->columns[k].header.harmless
                    && gantry_mostly_holds (table, k, gantry_is_value);
    }
  if (!joins || !has_values)
    return;
  gantry_notes_add (recognition->notes, GANTRY_NOTE_QUESTION, gantry_place_of_table (table),
                    _ ("This table names jobs or machines, but its headers do not tell what it "
                       "holds. What is it?"));
  gantry_notes_offer (recognition->notes, GANTRY_ASPECT_SHAPE,
                      1 << GANTRY_SHAPE_NONE | 1 << GANTRY_SHAPE_OPERATIONS | 1 << GANTRY_SHAPE_JOBS
                          | 1 << GANTRY_SHAPE_MACHINES | 1 << GANTRY_SHAPE_DOWNTIME);
}

void
gantry_ask_about_unknowns (GantryRecognition *recognition)
{
  for (guint i = 0; i < recognition->tables->len; i++)
    {
      GantryImportTable *table = g_ptr_array_index (recognition->tables, i);

      if (table->shape == GANTRY_SHAPE_NONE)
        ask_about_table (recognition, table);
      if (table->shape == GANTRY_SHAPE_NONE || table->shape >= GANTRY_SHAPE_SETUP_MATRIX)
        continue;
      settle_total (recognition->notes, table);
      for (int k = 0; k < table->n_columns; k++)
        if (gantry_import_table_is_free (table, k))
          ask_about_column (recognition, table, k);
        else if (table->columns[k].meaning == GANTRY_MEANING_STATUS)
          ask_about_statuses (recognition, table, k);
        else if (table->columns[k].meaning == GANTRY_MEANING_GRID)
          ask_about_grid_column (recognition, table, k);
    }
}
