/* Recognises the shape of each table: first from its own headers, then from the company it keeps.
 */

#include <string.h>

#include "io/spreadsheet/import/details.h"
#include "io/spreadsheet/recognition/contents.h"
#include "io/spreadsheet/recognition/grids.h"
#include "io/spreadsheet/recognition/recognition.h"
#include "io/spreadsheet/values/words.h"

#define WORK (GANTRY_MEANS (TIME) | GANTRY_MEANS (EACH))
#define ROUTING_NAMES (GANTRY_MEANS (ROUTING) | GANTRY_MEANS (PRODUCT))
#define STEP_NAMES (GANTRY_MEANS (OPERATION) | GANTRY_MEANS (SEQUENCE))
#define DEMAND (GANTRY_MEANS (DUE) | GANTRY_MEANS (RELEASE) | GANTRY_MEANS (CUSTOMER))
#define PERIOD (GANTRY_MEANS (FROM) | GANTRY_MEANS (TO))

int
gantry_find_sure_column (const GantryImportTable *table, GantryMeanings meanings)
{
  for (int i = 0; i < table->n_columns; i++)
    if (table->columns[i].header.sure & meanings)
      return i;
  return GANTRY_NO_COLUMN;
}

/* What the headers surely mean, and the user says that they do. */
static GantryMeanings
gather_meanings (const GantryImportTable *table, const GArray *choices)
{
  GantryMeanings meanings = 0;

  for (int i = 0; i < table->n_columns; i++)
    {
      int chosen = gantry_choices_find (choices, GANTRY_ASPECT_MEANING, table, i);

      meanings |=
          chosen != GANTRY_NO_CHOICE ? GANTRY_MEANING_BIT (chosen) : table->columns[i].header.sure;
    }
  return meanings;
}

static gboolean
has_all (GantryMeanings meanings, GantryMeanings wanted)
{
  return (meanings & wanted) == wanted;
}

static gboolean
has_pairs (const GantryImportTable *table)
{
  int n_machines = 0, n_times = 0, n_turns = 0;
  gboolean after_machine = FALSE;

  for (int i = 0; i < table->n_columns; i++)
    {
      const GantryColumnHeader *header = &table->columns[i].header;
      gboolean is_time = ((header->sure | header->numbered) & GANTRY_MEANS (TIME)) != 0;
      gboolean is_machine = ((header->sure | header->numbered) & GANTRY_MEANS (MACHINE)) != 0;

      n_machines += is_machine && !is_time;
      n_times += is_time;
      n_turns += (is_time && after_machine) || (is_time && header->numbered != 0);
      after_machine = is_machine && !is_time;
    }
  return n_machines >= 2 && n_times >= n_machines && n_turns >= n_machines;
}

static GantryShape
recognise_periods (const GantryImportTable *table, GantryMeanings meanings)
{
  int from = gantry_find_sure_column (table, GANTRY_MEANS (FROM));

  if (has_all (meanings, GANTRY_MEANS (JOB) | GANTRY_MEANS (STATE) | GANTRY_MEANS (REMAINING)))
    return meanings & WORK ? GANTRY_SHAPE_NONE : GANTRY_SHAPE_PROGRESS;
  if (meanings & (GANTRY_MEANS (JOB) | ROUTING_NAMES | STEP_NAMES | DEMAND))
    return GANTRY_SHAPE_NONE;
  if (meanings & GANTRY_MEANS (DAYS)
      && (meanings & GANTRY_MEANS (CALENDAR)
          || gantry_mostly_holds (table, from, gantry_is_time_of_day)))
    return GANTRY_SHAPE_SHIFTS;
  if (meanings & GANTRY_MEANS (CALENDAR))
    return GANTRY_SHAPE_EXCEPTIONS;
  if (meanings & (WORK | GANTRY_MEANS (SETUP) | GANTRY_MEANS (DEFAULT))
      && !gantry_mostly_holds (table, from, gantry_is_date))
    return GANTRY_SHAPE_SETUP_LIST;
  if (meanings & GANTRY_MEANS (MACHINE)
      && (meanings & GANTRY_MEANS (NOTE)
          || gantry_import_table_mentions (table, "down maint service outage wartung")))
    return GANTRY_SHAPE_DOWNTIME;
  return GANTRY_SHAPE_NONE;
}

static GantryShape
recognise_list (const GantryImportTable *table, GantryMeanings meanings)
{
  gboolean on_machine = (meanings & GANTRY_MEANS (MACHINE)) != 0;
  gboolean has_steps =
      (meanings & WORK)
      || ((meanings & STEP_NAMES) && (on_machine || (meanings & GANTRY_MEANINGS_OF_PROGRESS)))
      || has_all (meanings, GANTRY_MEANS (SPEED) | GANTRY_MEANS (QUANTITY));

  if (meanings & GANTRY_MEANS (JOB))
    return has_steps || (on_machine && !(meanings & ROUTING_NAMES)) ? GANTRY_SHAPE_OPERATIONS
                                                                    : GANTRY_SHAPE_JOBS;
  if (meanings & DEMAND)
    return has_steps ? GANTRY_SHAPE_OPERATIONS : GANTRY_SHAPE_JOBS;
  if (meanings & ROUTING_NAMES)
    return has_steps || on_machine              ? GANTRY_SHAPE_ROUTINGS
           : meanings & GANTRY_MEANS (QUANTITY) ? GANTRY_SHAPE_JOBS
                                                : GANTRY_SHAPE_NONE;
  if (on_machine && (meanings & GANTRY_MEANS (OPERATION)) && !(meanings & WORK))
    return meanings & GANTRY_MEANS (QUANTITY) ? GANTRY_SHAPE_NEEDS : GANTRY_SHAPE_ALTERNATIVES;
  if (gantry_import_table_mentions (table, "machine resource workcent maschine ressource")
      && !(meanings & STEP_NAMES) && (on_machine || !(meanings & WORK))
      && !gantry_import_table_mentions (table, "job order single parallel"))
    return GANTRY_SHAPE_MACHINES;
  if (meanings & WORK)
    return GANTRY_SHAPE_OPERATIONS;
  return on_machine || (meanings & GANTRY_MEANS (SPEED)) ? GANTRY_SHAPE_MACHINES
                                                         : GANTRY_SHAPE_NONE;
}

static gboolean
has_title (const GantryImportTable *table, const char *stems)
{
  g_auto (GStrv) list = g_strsplit (stems, " ", -1);

  for (int i = 0; i < table->n_columns; i++)
    {
      g_autofree char *key = gantry_words_key (table->columns[i].title);

      for (char **stem = list; *stem != NULL; stem++)
        if (g_str_has_prefix (key, *stem))
          return TRUE;
    }
  return FALSE;
}

/* The tables of crews, tools and materials. */
static GantryShape
recognise_supplies (const GantryImportTable *table, GantryMeanings meanings)
{
  static const char purchase_stems[] = "purchase supplier vendor bestellung lieferant";
  gboolean has_amount = (meanings & (GANTRY_MEANS (QUANTITY) | GANTRY_MEANS (LEFT))) != 0;

  if (meanings & (WORK | GANTRY_MEANS (MACHINE) | GANTRY_MEANS (CUSTOMER)))
    return GANTRY_SHAPE_NONE;
  if (has_amount && !(meanings & GANTRY_MEANS (STOCK)) && (meanings & DEMAND)
      && (gantry_import_table_mentions (table, "purchases receipts deliveries bestellungen")
          || (has_title (table, purchase_stems) && !(meanings & GANTRY_MEANS (JOB)))))
    return GANTRY_SHAPE_PURCHASES;
  if (meanings & (GANTRY_MEANS (JOB) | DEMAND))
    return GANTRY_SHAPE_NONE;
  if ((meanings & ROUTING_NAMES)
      && ((meanings & GANTRY_MEANS (USAGE))
          || ((meanings & GANTRY_MEANS (MATERIAL)) && has_amount)))
    return GANTRY_SHAPE_BILL;
  if ((meanings & GANTRY_MEANS (STOCK))
      || (has_amount && gantry_import_table_mentions (table, "stock inventory bestand")))
    return GANTRY_SHAPE_STOCK;
  if ((meanings & (GANTRY_MEANS (CREW) | GANTRY_MEANS (TOOL)))
      && !(meanings & (ROUTING_NAMES | STEP_NAMES)))
    return GANTRY_SHAPE_RESOURCES;
  return GANTRY_SHAPE_NONE;
}

static GantryShape
recognise_alone (const GantryImportTable *table, GantryMeanings meanings)
{
  if (table->sheet->hidden || table->header_row == GANTRY_NO_ROW)
    return GANTRY_SHAPE_NONE;
  if (has_all (meanings, GANTRY_MEANS (NOW) | GANTRY_MEANS (TIMEZONE)))
    return GANTRY_SHAPE_PROJECT;
  if (gantry_is_setup_matrix (table))
    return GANTRY_SHAPE_SETUP_MATRIX;
  if (has_all (meanings, PERIOD) && recognise_periods (table, meanings) != GANTRY_SHAPE_NONE)
    return recognise_periods (table, meanings);
  if (has_pairs (table) && !(meanings & STEP_NAMES))
    return GANTRY_SHAPE_ROUTES;
  if (recognise_supplies (table, meanings) != GANTRY_SHAPE_NONE)
    return recognise_supplies (table, meanings);
  return recognise_list (table, meanings);
}

static int
count_shape (const GantryRecognition *recognition, GantryShape shape)
{
  int count = 0;

  for (guint i = 0; i < recognition->tables->len; i++)
    count += ((GantryImportTable *) g_ptr_array_index (recognition->tables, i))->shape == shape;
  return count;
}

static void
reshape (GantryRecognition *recognition, GantryShape from, GantryShape to)
{
  for (guint i = 0; i < recognition->tables->len; i++)
    {
      GantryImportTable *table = g_ptr_array_index (recognition->tables, i);

      if (table->shape == from && !table->shape_chosen)
        {
          table->shape = to;
          gantry_assign_meanings (table, recognition->choices);
        }
    }
}

static gboolean
has_speeds (const GantryRecognition *recognition)
{
  for (guint i = 0; i < recognition->tables->len; i++)
    if (gantry_import_table_has (g_ptr_array_index (recognition->tables, i), GANTRY_MEANING_SPEED))
      return TRUE;
  return FALSE;
}

/* Where nothing else gives work, the one column of a list that names a unit of time does. */
static void
find_lone_times (GantryRecognition *recognition)
{
  if (recognition->tables->len != 1
      || (recognition->into != NULL
          && gantry_project_count (recognition->into, GANTRY_ROW_ROUTING) > 0))
    return;

  GantryImportTable *table = g_ptr_array_index (recognition->tables, 0);
  int found = GANTRY_NO_COLUMN;

  for (int i = 0; i < table->n_columns && table->shape == GANTRY_SHAPE_JOBS; i++)
    if (gantry_import_table_is_free (table, i) && table->columns[i].header.sure == 0
        && table->columns[i].header.process
        && table->columns[i].header.form.unit != GANTRY_UNIT_NONE
        && gantry_mostly_holds (table, i, gantry_is_length_of_time))
      found = i;
  if (found == GANTRY_NO_COLUMN)
    return;
  table->columns[found].header.sure =
      table->columns[found].header.basis.pieces > 0 ? GANTRY_MEANS (EACH) : GANTRY_MEANS (TIME);
  reshape (recognition, GANTRY_SHAPE_JOBS, GANTRY_SHAPE_OPERATIONS);
}

void
gantry_recognise_shapes (GantryRecognition *recognition)
{
  for (guint i = 0; i < recognition->tables->len; i++)
    {
      GantryImportTable *table = g_ptr_array_index (recognition->tables, i);
      int chosen =
          gantry_choices_find (recognition->choices, GANTRY_ASPECT_SHAPE, table, GANTRY_NO_COLUMN);

      gantry_correct_headers (table);
      table->shape_chosen = chosen != GANTRY_NO_CHOICE;
      table->shape = table->shape_chosen
                         ? (GantryShape) chosen
                         : recognise_alone (table, gather_meanings (table, recognition->choices));
      gantry_assign_meanings (table, recognition->choices);
    }

  for (guint i = 0;
       i < recognition->tables->len && count_shape (recognition, GANTRY_SHAPE_PROJECT) > 0; i++)
    {
      GantryImportTable *table = g_ptr_array_index (recognition->tables, i);

      if (!table->shape_chosen && gantry_detail_table_find (table) != NULL)
        {
          table->shape = GANTRY_SHAPE_DETAILS;
          gantry_assign_meanings (table, recognition->choices);
        }
    }

  int n_with_steps = count_shape (recognition, GANTRY_SHAPE_OPERATIONS)
                     + count_shape (recognition, GANTRY_SHAPE_ROUTINGS)
                     + count_shape (recognition, GANTRY_SHAPE_ROUTES);

  /* Beside machines with speeds, a job's quantity is its work. And any list with a few columns of
   * numbers looks like a grid, so it is one only as a last resort. */
  if (n_with_steps == 0 && has_speeds (recognition))
    reshape (recognition, GANTRY_SHAPE_JOBS, GANTRY_SHAPE_OPERATIONS);
  else if (n_with_steps == 0)
    {
      gantry_recognise_grids (recognition);
      find_lone_times (recognition);
    }

  /* Routings that no table of jobs refers to are the jobs themselves. */
  if (count_shape (recognition, GANTRY_SHAPE_JOBS)
              + count_shape (recognition, GANTRY_SHAPE_OPERATIONS)
          == 0
      && recognition->into == NULL)
    reshape (recognition, GANTRY_SHAPE_ROUTINGS, GANTRY_SHAPE_OPERATIONS);
}
