/* Gives each column of a table its meaning: first what the user chose, then the headers that are
 * sure, the better synonym first, and last those that the cells have to confirm. */

#include <string.h>

#include "io/spreadsheet/import/vocabulary.h"
#include "io/spreadsheet/recognition/contents.h"
#include "io/spreadsheet/recognition/recognition.h"
#include "io/spreadsheet/values/numbers.h"
#include "io/spreadsheet/values/words.h"

/* Columns of numbers beside a grid that are no machine, whatever the vocabulary says. */
static const char bystanders[] =
    "totaltime totalwork totalprocessingtime line pos position id no nr index";

static gboolean
is_grid_shape (GantryShape shape)
{
  return (gantry_shape_get_meanings (shape) & GANTRY_MEANS (GRID)) != 0;
}

static gboolean
takes_more (const GantryImportTable *table, GantryMeaning meaning)
{
  return !gantry_import_table_has (table, meaning)
         || gantry_meaning_repeats (meaning, table->shape);
}

static void
apply_choices (GantryImportTable *table, const GArray *choices)
{
  for (int i = table->n_columns - 1; i >= 0; i--)
    gantry_import_table_set_meaning (table, i, GANTRY_MEANING_NONE);
  for (int i = 0; i < table->n_columns; i++)
    {
      int chosen = gantry_choices_find (choices, GANTRY_ASPECT_MEANING, table, i);

      table->columns[i].chosen =
          chosen != GANTRY_NO_CHOICE
          && (gantry_shape_get_meanings (table->shape) & GANTRY_MEANING_BIT (chosen));
      if (table->columns[i].chosen && takes_more (table, chosen))
        gantry_import_table_set_meaning (table, i, chosen);
    }
}

static int
get_owner (const GantryImportTable *table)
{
  static const GantryMeaning owners[] = { GANTRY_MEANING_JOB, GANTRY_MEANING_ROUTING,
                                          GANTRY_MEANING_PRODUCT };

  for (gsize i = 0; i < G_N_ELEMENTS (owners); i++)
    if (gantry_import_table_has (table, owners[i]))
      return table->first_of[owners[i]];
  return GANTRY_NO_COLUMN;
}

static gboolean
has_digit (GantrySheetCell cell)
{
  return strpbrk (cell.text, "0123456789") != NULL;
}

static gboolean
is_titled (const GantryImportTable *table, int column, const char *words)
{
  g_autofree char *key = gantry_words_key (table->columns[column].title);

  return gantry_words_contain (words, key);
}

/* Whether the cells agree with a header that is sure. */
static gboolean
fits_surely (const GantryImportTable *table, int column, GantryMeaning meaning)
{
  switch (meaning)
    {
    case GANTRY_MEANING_SEQUENCE:
      return table->rows->len == 0 || gantry_mostly_holds (table, column, has_digit);
    case GANTRY_MEANING_MATERIAL:
      return table->shape > GANTRY_SHAPE_ROUTINGS
             || gantry_import_table_has (table, GANTRY_MEANING_USAGE);
    case GANTRY_MEANING_LINE:
      return gantry_import_table_has (table, GANTRY_MEANING_JOB);
    case GANTRY_MEANING_TIME:
    case GANTRY_MEANING_MACHINE:
      /* Beside a grid they are its total, or a name like any other. */
      return !is_grid_shape (table->shape) || column == gantry_import_table_get_left (table);
    default:
      return TRUE;
    }
}

static gboolean
is_yes_or_no (GantrySheetCell cell)
{
  return gantry_vocabulary_has (GANTRY_WORD_YES, cell.text)
         || gantry_vocabulary_has (GANTRY_WORD_NO, cell.text);
}

/* Whether the cells bear out a header that is only possible. */
static gboolean
fits_possibly (const GantryImportTable *table, int column, GantryMeaning meaning)
{
  gboolean has_steps = table->shape == GANTRY_SHAPE_OPERATIONS;

  switch (meaning)
    {
    case GANTRY_MEANING_JOB:
      return !is_grid_shape (table->shape)
             || (get_owner (table) == GANTRY_NO_COLUMN
                 && column == gantry_import_table_get_left (table));
    case GANTRY_MEANING_PRODUCT:
      return !has_steps && !is_grid_shape (table->shape)
             && !gantry_import_table_has (table, GANTRY_MEANING_ROUTING);
    case GANTRY_MEANING_SEQUENCE:
      return gantry_counts_steps (table, column, get_owner (table));
    case GANTRY_MEANING_OPERATION:
      /* Rows with one name are alternatives, unless step numbers tell them apart. */
      return gantry_import_table_has (table, GANTRY_MEANING_SEQUENCE)
             || is_titled (table, column, has_steps ? "step stage" : "step stage name");
    case GANTRY_MEANING_MACHINE:
      return table->shape == GANTRY_SHAPE_MACHINES
             || (!is_grid_shape (table->shape) && !is_titled (table, column, "name id")
                 && (is_titled (table, column, "m")
                     || !gantry_mostly_holds (table, column, gantry_is_whole_number)));
    case GANTRY_MEANING_TIME_UNIT: /* See assign_units(). */
    case GANTRY_MEANING_ROUTE:
    case GANTRY_MEANING_LINE:
      return FALSE;
    case GANTRY_MEANING_USAGE:
      return table->shape == GANTRY_SHAPE_BILL;
    case GANTRY_MEANING_MATERIAL:
      return fits_surely (table, column, meaning);
    case GANTRY_MEANING_MADE:
      return gantry_import_table_has (table, GANTRY_MEANING_QUANTITY)
             && !is_grid_shape (table->shape)
             && gantry_mostly_holds (table, column, gantry_is_number)
             && !gantry_mostly_holds (table, column, is_yes_or_no);
    case GANTRY_MEANING_GROUP:
      return table->shape == GANTRY_SHAPE_MACHINES
             || (gantry_import_table_has (table, GANTRY_MEANING_MACHINE)
                 && !is_titled (table, column, "type"));
    case GANTRY_MEANING_DUE_TIME:
      return gantry_mostly_holds (table, column, gantry_is_time_of_day);
    case GANTRY_MEANING_SPEED:
      return !gantry_import_table_has (table, GANTRY_MEANING_TIME)
             && !gantry_import_table_has (table, GANTRY_MEANING_EACH);
    default:
      return gantry_meaning_get_type (meaning, table->shape) == GANTRY_VALUE_TEXT
             || table->shape == GANTRY_SHAPE_PURCHASES
             || (!is_grid_shape (table->shape)
                 && gantry_mostly_holds (table, column, gantry_is_length_of_time));
    }
}

static GantryMeanings
get_candidates (const GantryImportTable *table, int column, gboolean sure)
{
  const GantryColumnHeader *header = &table->columns[column].header;

  GantryMeanings all = header->sure | header->possible;

  /* In a list of materials the item is the material, and its quantity is what the list is of. */
  if (!sure && (table->shape == GANTRY_SHAPE_STOCK || table->shape == GANTRY_SHAPE_PURCHASES))
    return header->possible | (all & GANTRY_MEANS (PRODUCT) ? GANTRY_MEANS (MATERIAL) : 0)
           | (all & GANTRY_MEANS (QUANTITY) ? GANTRY_MEANS (STOCK) : 0)
           | (all & GANTRY_MEANS (RELEASE) ? GANTRY_MEANS (DUE) : 0)
           | (all & GANTRY_MEANS (JOB) ? GANTRY_MEANS (NOTE) : 0);
  if (!sure)
    return header->possible;
  /* In a list of setups, the setup is the time. */
  if (table->shape == GANTRY_SHAPE_SETUP_LIST && (header->sure & GANTRY_MEANS (SETUP)))
    return GANTRY_MEANS (TIME);
  return header->sure;
}

static void
assign_best (GantryImportTable *table, GantryMeaning meaning, gboolean sure)
{
  int best = GANTRY_NO_COLUMN;

  if (gantry_import_table_has (table, meaning)
      || !(gantry_shape_get_meanings (table->shape) & GANTRY_MEANING_BIT (meaning)))
    return;
  for (int i = 0; i < table->n_columns; i++)
    if (gantry_import_table_is_free (table, i)
        && (get_candidates (table, i, sure) & GANTRY_MEANING_BIT (meaning))
        && (best == GANTRY_NO_COLUMN
            || table->columns[i].header.rank[meaning] < table->columns[best].header.rank[meaning])
        && (sure ? fits_surely : fits_possibly) (table, i, meaning))
      best = i;
  if (best != GANTRY_NO_COLUMN)
    gantry_import_table_set_meaning (table, best, meaning);
}

static int
find_free (const GantryImportTable *table, GantryMeanings meanings)
{
  for (int i = 0; i < table->n_columns; i++)
    if (gantry_import_table_is_free (table, i)
        && ((table->columns[i].header.sure | table->columns[i].header.possible) & meanings))
      return i;
  return GANTRY_NO_COLUMN;
}

/* Of "Op no." and "Operation", or "Operation" and "Description", the one with numbers is the step.
 */
static void
tell_numbers_from_names (GantryImportTable *table)
{
  int first = table->first_of[GANTRY_MEANING_OPERATION];
  int second = find_free (table, GANTRY_MEANS (OPERATION));

  if (first == GANTRY_NO_COLUMN || second == GANTRY_NO_COLUMN || table->columns[first].chosen
      || !(gantry_shape_get_meanings (table->shape) & GANTRY_MEANS (SEQUENCE))
      || gantry_import_table_has (table, GANTRY_MEANING_SEQUENCE))
    return;
  if (gantry_mostly_holds (table, first, gantry_is_whole_number))
    gantry_import_table_set_meaning (table, first, GANTRY_MEANING_SEQUENCE);
  else if (gantry_mostly_holds (table, second, gantry_is_whole_number))
    gantry_import_table_set_meaning (table, second, GANTRY_MEANING_SEQUENCE);
  assign_best (table, GANTRY_MEANING_OPERATION, TRUE);
}

/* Some systems list a routing as an operation too, and name it as the owner of its steps. */
static void
find_owner_column (GantryImportTable *table)
{
  g_autoptr (GHashTable) names = NULL;

  for (int i = 0; i < table->n_columns; i++)
    if (gantry_import_table_is_free (table, i)
        && is_titled (table, i, "owner parent parentoperation")
        && !gantry_import_table_has (table, GANTRY_MEANING_ROUTING) && names == NULL)
      {
        names = gantry_keys_new ();
        gantry_keys_add_column (names, table, table->first_of[GANTRY_MEANING_OPERATION]);
        if (gantry_mostly_names (table, i, names))
          gantry_import_table_set_meaning (table, i, GANTRY_MEANING_ROUTING);
      }
  for (int i = 0; i < table->n_columns && names != NULL; i++)
    if (gantry_import_table_is_free (table, i) && is_titled (table, i, "priority")
        && takes_more (table, GANTRY_MEANING_SEQUENCE)
        && gantry_import_table_has (table, GANTRY_MEANING_ROUTING))
      gantry_import_table_set_meaning (table, i, GANTRY_MEANING_SEQUENCE);
}

static gboolean
is_alternative (const char *title)
{
  const GPtrArray *words = gantry_vocabulary_list (GANTRY_WORD_ALTERNATIVE);
  g_autofree char *key = gantry_words_key (title);

  for (guint i = 0; i < words->len; i++)
    {
      g_autofree char *word = gantry_words_key (words->pdata[i]);

      if (strstr (key, word) != NULL)
        return TRUE;
    }
  return FALSE;
}

/* "Alternative machine" beside the first lists more machines for the same step. */
static void
assign_further_machines (GantryImportTable *table)
{
  for (int i = 0; i < table->n_columns; i++)
    {
      const GantryColumnHeader *header = &table->columns[i].header;

      if (gantry_import_table_is_free (table, i) && is_alternative (table->columns[i].title)
          && ((header->sure | header->numbered) & GANTRY_MEANS (MACHINE)))
        gantry_import_table_set_meaning (table, i, GANTRY_MEANING_MACHINE);
    }
}

static gboolean
is_unit (GantrySheetCell cell)
{
  return gantry_unit_from_word (cell.text) != GANTRY_UNIT_NONE;
}

/* A column of "h" and "min", unless it follows the quantity, whose "m" are metres. */
static void
assign_units (GantryImportTable *table)
{
  for (int i = 1; i < table->n_columns; i++)
    {
      const GantryImportColumn *column = &table->columns[i];
      GantryMeaning before = column[-1].meaning;

      if (!column->chosen && before != GANTRY_MEANING_QUANTITY
          && ((column->header.possible & GANTRY_MEANS (TIME_UNIT))
              || gantry_import_table_is_free (table, i))
          && gantry_mostly_holds (table, i, is_unit))
        gantry_import_table_set_meaning (table, i, GANTRY_MEANING_TIME_UNIT);
    }
}

static void
assign_pairs (GantryImportTable *table)
{
  for (int i = 0; i < table->n_columns; i++)
    {
      GantryMeanings meanings = table->columns[i].header.sure | table->columns[i].header.numbered;

      if (gantry_import_table_is_free (table, i)
          && (meanings & (GANTRY_MEANS (MACHINE) | GANTRY_MEANS (TIME)))
          && !is_titled (table, i, bystanders))
        gantry_import_table_set_meaning (table, i,
                                         meanings & GANTRY_MEANS (TIME) ? GANTRY_MEANING_TIME
                                                                        : GANTRY_MEANING_MACHINE);
    }
}

static gboolean
belongs_to_grid (const GantryImportTable *table, int column)
{
  const GantryImportColumn *source = &table->columns[column];

  if (is_titled (table, column, bystanders) || (*source->title == '\0' && table->header_row >= 0)
      || gantry_vocabulary_has (GANTRY_WORD_TOTAL, source->title))
    return FALSE;
  if (table->shape == GANTRY_SHAPE_SETUP_MATRIX)
    return TRUE;
  if (source->header.priority || (source->header.harmless && !source->header.process))
    return FALSE;
  if (table->shape == GANTRY_SHAPE_MACHINE_ORDER)
    return source->header.sure == 0 || (source->header.sure & GANTRY_MEANS (MACHINE));
  /* "Machine 3" with no times is a machine that no job needs. */
  return gantry_mostly_holds (table, column, gantry_is_length_of_time)
         || (source->header.numbered != 0
             && !gantry_mostly_holds (table, column, gantry_is_filled));
}

static void
assign_grid (GantryImportTable *table)
{
  int left = gantry_import_table_get_left (table);
  const GantryImportColumn *corner = &table->columns[left];
  gboolean has_names = table->header_row != GANTRY_NO_ROW && corner->header.numbered == 0;

  if (table->shape == GANTRY_SHAPE_SETUP_MATRIX)
    {
      g_autofree char *key = gantry_words_key (corner->title);
      gboolean transposed = g_str_equal (key, "tofrom") || g_str_equal (key, "nachvon");

      if (gantry_import_table_is_free (table, left))
        gantry_import_table_set_meaning (table, left,
                                         transposed ? GANTRY_MEANING_TO : GANTRY_MEANING_FROM);
    }
  else if (get_owner (table) == GANTRY_NO_COLUMN && gantry_import_table_is_free (table, left)
           && !gantry_import_table_has (table, GANTRY_MEANING_MACHINE)
           && (has_names
               || (table->shape != GANTRY_SHAPE_MACHINE_ORDER
                   && !gantry_mostly_holds (table, left, gantry_is_length_of_time)))
           && (*corner->title == '\0' || strpbrk (corner->title, "/\\") != NULL
               || !gantry_mostly_holds (table, left, gantry_is_length_of_time)))
    gantry_import_table_set_meaning (table, left, GANTRY_MEANING_JOB);

  for (int i = 0; i < table->n_columns; i++)
    if (gantry_import_table_is_free (table, i) && belongs_to_grid (table, i))
      gantry_import_table_set_meaning (table, i, GANTRY_MEANING_GRID);
}

/* Data frames are saved with no header above the names of their rows. */
static void
take_unheaded_names (GantryImportTable *table)
{
  if (table->n_columns > 0 && *table->columns[0].title == '\0'
      && gantry_import_table_is_free (table, 0) && table->header_row != GANTRY_NO_ROW
      && get_owner (table) == GANTRY_NO_COLUMN)
    gantry_import_table_set_meaning (table, 0, GANTRY_MEANING_JOB);
}

/* Where products or tasks are all that rows are known by, each is a job. */
static void
promote_to_job (GantryImportTable *table)
{
  static const GantryMeaning stand_ins[] = { GANTRY_MEANING_PRODUCT, GANTRY_MEANING_ROUTING,
                                             GANTRY_MEANING_OPERATION };

  for (gsize i = 0; i < G_N_ELEMENTS (stand_ins); i++)
    {
      int column = table->first_of[stand_ins[i]];

      if (column != GANTRY_NO_COLUMN && !table->columns[column].chosen
          && !gantry_import_table_has (table, GANTRY_MEANING_JOB))
        gantry_import_table_set_meaning (table, column, GANTRY_MEANING_JOB);
    }
}

void
gantry_assign_meanings (GantryImportTable *table, const GArray *choices)
{
  apply_choices (table, choices);
  if (table->shape == GANTRY_SHAPE_ROUTES)
    assign_pairs (table);
  if (table->shape != GANTRY_SHAPE_SETUP_MATRIX)
    {
      for (int meaning = 1; meaning < GANTRY_N_MEANINGS; meaning++)
        assign_best (table, meaning, TRUE);
      tell_numbers_from_names (table);
      for (int meaning = 1; meaning < GANTRY_N_MEANINGS; meaning++)
        assign_best (table, meaning, FALSE);
    }

  /* An order and each of its steps may both have a status. */
  for (int i = 0; i < table->n_columns && gantry_import_table_has (table, GANTRY_MEANING_STATUS);
       i++)
    if (gantry_import_table_is_free (table, i)
        && (table->columns[i].header.sure & GANTRY_MEANS (STATUS)))
      gantry_import_table_set_meaning (table, i, GANTRY_MEANING_STATUS);
  if (table->shape != GANTRY_SHAPE_PURCHASES && gantry_import_table_has (table, GANTRY_MEANING_LEFT)
      && !gantry_import_table_has (table, GANTRY_MEANING_QUANTITY))
    gantry_import_table_set_meaning (table, table->first_of[GANTRY_MEANING_LEFT],
                                     GANTRY_MEANING_QUANTITY);
  if (is_grid_shape (table->shape))
    assign_grid (table);
  if (table->shape == GANTRY_SHAPE_ROUTINGS)
    find_owner_column (table);
  if (table->shape == GANTRY_SHAPE_OPERATIONS || table->shape == GANTRY_SHAPE_JOBS)
    take_unheaded_names (table);
  if (table->shape == GANTRY_SHAPE_OPERATIONS)
    promote_to_job (table);
  if (table->shape == GANTRY_SHAPE_OPERATIONS || table->shape == GANTRY_SHAPE_ROUTINGS)
    {
      assign_further_machines (table);
      assign_units (table);
    }
}
