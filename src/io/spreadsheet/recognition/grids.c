#include "config.h"

#include "io/spreadsheet/recognition/grids.h"

#include <glib/gi18n.h>
#include <string.h>

#include "io/spreadsheet/recognition/contents.h"
#include "io/spreadsheet/values/words.h"

#define SETUP_STEMS "setup changeover rust fromto tofrom vonnach sequencedep transition"
#define ORDER_STEMS "sequence order rout machines folge"
#define TIME_STEMS "time duration zeit dauer"

static const char *
get_text (const GantryImportTable *table, guint index, int column)
{
  return gantry_sheet_get (table->sheet, gantry_import_table_row (table, index), column).text;
}

static gboolean
has_empty_diagonal (const GantryImportTable *table, int left)
{
  for (guint i = 0; i < table->rows->len; i++)
    {
      const char *text = get_text (table, i, left + 1 + (int) i);

      if (*text != '-' && strpbrk (text, "123456789") != NULL)
        return FALSE;
    }
  return (int) table->rows->len == table->n_columns - left - 1;
}

gboolean
gantry_is_setup_matrix (const GantryImportTable *table)
{
  int left = gantry_import_table_get_left (table);
  g_autoptr (GHashTable) names = gantry_keys_new ();
  GantryMeanings meanings = 0;
  int n_timed = 0;

  if (table->n_columns - left < 3)
    return FALSE;
  for (int i = left + 1; i < table->n_columns; i++)
    {
      gantry_keys_add (names, table->columns[i].title);
      meanings |= table->columns[i].header.sure;
    }
  if (!gantry_mostly_names (table, left, names)
      || ((meanings & GANTRY_MEANS (FROM)) && (meanings & GANTRY_MEANS (TO))))
    return FALSE;
  for (int i = left + 1; i < table->n_columns && n_timed == 0; i++)
    n_timed += gantry_mostly_holds (table, i, gantry_is_length_of_time);

  /* Jobs 1 to 5 on machines 1 to 5 look the same. */
  return n_timed > 0
         && (!gantry_mostly_holds (table, left, gantry_is_whole_number)
             || gantry_import_table_mentions (table, SETUP_STEMS)
             || has_empty_diagonal (table, left));
}

/* Gives @table this shape if that makes it a grid of two columns or more. */
static gboolean
try_shape (GantryRecognition *recognition, GantryImportTable *table, GantryShape shape)
{
  GantryShape before = table->shape;

  table->shape = shape;
  gantry_assign_meanings (table, recognition->choices);

  g_autoptr (GArray) columns = gantry_import_table_find_all (table, GANTRY_MEANING_GRID);

  if (columns->len >= 2)
    return TRUE;
  table->shape = before;
  gantry_assign_meanings (table, recognition->choices);
  return FALSE;
}

static gboolean
may_be_grid (const GantryImportTable *table)
{
  return !table->shape_chosen && !table->sheet->hidden && table->header_row != GANTRY_NO_ROW
         && (table->shape == GANTRY_SHAPE_NONE || table->shape == GANTRY_SHAPE_JOBS
             || table->shape == GANTRY_SHAPE_MACHINES);
}

static int
count_headers (const GantryImportTable *table, const char *stems)
{
  g_autoptr (GArray) columns = gantry_import_table_find_all (table, GANTRY_MEANING_GRID);
  int count = 0;

  for (guint i = 0; i < columns->len; i++)
    {
      g_autofree char *key =
          gantry_words_key (table->columns[g_array_index (columns, int, i)].title);
      gsize length = strcspn (key, "0123456789");
      gboolean numbered = key[length] != '\0';

      key[length] = '\0';
      count += numbered && gantry_words_contain (stems, length > 0 ? key : "#");
    }
  return count;
}

/* In an update, a list of jobs with columns of numbers is a grid only if they name its machines. */
static gboolean
suits_project (const GantryImportTable *table, const GantryProject *into)
{
  g_autoptr (GHashTable) machines = gantry_keys_new ();

  for (int i = 0; i < gantry_project_count (into, GANTRY_ROW_MACHINE); i++)
    gantry_keys_add (machines, gantry_project_machine (into, i)->row.id);
  for (int i = 0; i < table->n_columns; i++)
    if (table->columns[i].meaning == GANTRY_MEANING_GRID)
      {
        g_autofree char *name = gantry_column_header_dup_name (table->columns[i].title);

        if (gantry_keys_contain (machines, name))
          return TRUE;
      }
  return count_headers (table, "o op operation step") > 0 || g_hash_table_size (machines) == 0;
}

/* Where a row is one step, its times are those of the machines that it can choose from. */
static gboolean
offers_choice (const GantryImportTable *table)
{
  for (int i = 0; i < table->n_columns; i++)
    if (table->columns[i].header.sure & (GANTRY_MEANS (SEQUENCE) | GANTRY_MEANS (OPERATION))
        && i > gantry_import_table_get_left (table))
      return TRUE;
  return gantry_import_table_mentions (table, "parallel unrelated");
}

static gboolean
try_grid (GantryRecognition *recognition, GantryImportTable *table)
{
  GantryShape before = table->shape;

  if (!try_shape (recognition, table,
                  offers_choice (table) ? GANTRY_SHAPE_CHOICE_GRID : GANTRY_SHAPE_GRID))
    return FALSE;

  /* With machines down the side, the headers must be jobs. */
  gboolean transposed = gantry_import_table_has (table, GANTRY_MEANING_MACHINE);

  if (transposed ? count_headers (table, "j job order so wo #") > 0
                 : recognition->into == NULL || suits_project (table, recognition->into))
    return TRUE;
  table->shape = before;
  gantry_assign_meanings (table, recognition->choices);
  return FALSE;
}

/* Whether each row holds different whole numbers, none greater than there are columns. */
static gboolean
holds_permutations (const GantryImportTable *table)
{
  g_autoptr (GArray) columns = gantry_import_table_find_all (table, GANTRY_MEANING_GRID);
  g_autofree guint *seen_in = g_new0 (guint, columns->len + 1);

  for (guint i = 0; i < table->rows->len; i++)
    for (guint k = 0; k < columns->len; k++)
      {
        const char *text = get_text (table, i, g_array_index (columns, int, k));
        guint64 number;

        if (*text == '\0' || *text == '-')
          continue;
        if (!g_ascii_string_to_unsigned (text, 10, 0, columns->len, &number, NULL)
            || seen_in[number] == i + 1)
          return FALSE;
        seen_in[number] = i + 1;
      }
  return TRUE;
}

static int
score_as_order (const GantryImportTable *table)
{
  return 2 * holds_permutations (table) + 2 * gantry_import_table_mentions (table, ORDER_STEMS)
         - 3 * gantry_import_table_mentions (table, TIME_STEMS);
}

/* Under the names of machines, the numbers 2, 1, 3 may be machines or places in the route. */
static void
settle_numbered_order (GantryRecognition *recognition, GantryImportTable *order)
{
  gboolean by_machine = count_headers (order, "m machine mc") > 0;

  if (by_machine && holds_permutations (order))
    {
      gantry_notes_add (recognition->notes, GANTRY_NOTE_QUESTION, gantry_place_of_table (order),
                        _ ("The order of machines is ambiguous. Does each cell give the machine "
                           "that a job visits at that step, or the step at which it visits the "
                           "machine above?"));
      gantry_notes_offer (recognition->notes, GANTRY_ASPECT_SHAPE,
                          1 << GANTRY_SHAPE_MACHINE_ORDER | 1 << GANTRY_SHAPE_VISIT_ORDER);
    }

  g_autofree char *key =
      gantry_words_key (order->columns[order->first_of[GANTRY_MEANING_GRID]].title);
  gboolean numbered = strpbrk (key, "0123456789") != NULL;

  try_shape (recognition, order, numbered ? GANTRY_SHAPE_MACHINE_ORDER : GANTRY_SHAPE_VISIT_ORDER);
}

static void
tell_order_from_times (GantryRecognition *recognition, GantryImportTable *a, GantryImportTable *b)
{
  int lead = a->shape_chosen ? -1 : b->shape_chosen ? 1 : score_as_order (a) - score_as_order (b);
  GantryImportTable *order = lead > 0 ? a : b;

  if (lead != 0 && !order->shape_chosen && score_as_order (order) > 0)
    settle_numbered_order (recognition, order);
}

void
gantry_recognise_grids (GantryRecognition *recognition)
{
  g_autoptr (GPtrArray) grids = g_ptr_array_new ();

  for (guint i = 0; i < recognition->tables->len; i++)
    {
      GantryImportTable *table = g_ptr_array_index (recognition->tables, i);

      if (table->shape == GANTRY_SHAPE_GRID
          || (may_be_grid (table) && try_grid (recognition, table)))
        g_ptr_array_add (grids, table);
    }

  if (grids->len == 2)
    tell_order_from_times (recognition, g_ptr_array_index (grids, 0), g_ptr_array_index (grids, 1));

  /* An order that names its machines holds no times, and so was no grid. */
  for (guint i = 0; i < recognition->tables->len && grids->len == 1; i++)
    {
      GantryImportTable *table = g_ptr_array_index (recognition->tables, i);
      const GantryImportTable *times = g_ptr_array_index (grids, 0);
      int last = table->n_columns - 1;

      if (may_be_grid (table)
          && (strpbrk (table->columns[last].title, "0123456789") != NULL
              || gantry_import_table_mentions (table, "sequence machineorder rout folge")
              || g_str_equal (table->columns[last].title,
                              times->columns[times->n_columns - 1].title))
          && try_shape (recognition, table, GANTRY_SHAPE_MACHINE_ORDER))
        return;
    }
}
