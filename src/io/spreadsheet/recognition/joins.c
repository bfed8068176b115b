/* Finds the columns that join one table to another by what they hold, whatever their headers. */

#include <string.h>

#include "io/spreadsheet/recognition/contents.h"
#include "io/spreadsheet/recognition/recognition.h"
#include "io/spreadsheet/values/words.h"

static int
count_old (const GantryRecognition *recognition, GantryRowKind kind)
{
  return recognition->into != NULL ? gantry_project_count (recognition->into, kind) : 0;
}

static GHashTable *
list_old (const GantryRecognition *recognition, GantryRowKind kind)
{
  GHashTable *keys = gantry_keys_new ();

  for (int i = 0; i < count_old (recognition, kind); i++)
    gantry_keys_add (keys, gantry_project_row (recognition->into, kind, i)->id);
  return keys;
}

static void
gather_setup_families (GHashTable *families, const GantryImportTable *table)
{
  if (table->shape != GANTRY_SHAPE_SETUP_MATRIX && table->shape != GANTRY_SHAPE_SETUP_LIST)
    return;
  gantry_keys_add_column (families, table, table->first_of[GANTRY_MEANING_FROM]);
  gantry_keys_add_column (families, table, table->first_of[GANTRY_MEANING_TO]);
}

/* Gives @meaning to the first free column that holds @names, unless another has it. */
static void
find_by_contents (GantryImportTable *table, GantryMeaning meaning, GHashTable *names)
{
  for (int k = 0; k < table->n_columns; k++)
    if (!gantry_import_table_has (table, meaning) && !table->columns[k].chosen
        && (table->columns[k].meaning == GANTRY_MEANING_NONE
            || table->columns[k].meaning == GANTRY_MEANING_TOOL)
        && !gantry_mostly_holds (table, k, gantry_is_whole_number)
        && gantry_mostly_names (table, k, names))
      gantry_import_table_set_meaning (table, k, meaning);
}

/* A column such as "Colour" is the family when it holds what the setups change between. */
static void
find_family_columns (GantryRecognition *recognition)
{
  g_autoptr (GHashTable) families = gantry_keys_new ();

  for (guint i = 0; i < recognition->tables->len; i++)
    gather_setup_families (families, g_ptr_array_index (recognition->tables, i));
  for (int i = 0; i < count_old (recognition, GANTRY_ROW_SETUP_TABLE); i++)
    {
      const GantrySetupTable *old = gantry_project_setup_table (recognition->into, i);

      for (guint k = 0; k < old->changes->len && old->by == NULL; k++)
        {
          gantry_keys_add (families, g_array_index (old->changes, GantryChange, k).from);
          gantry_keys_add (families, g_array_index (old->changes, GantryChange, k).to);
        }
    }
  for (int i = 0; i < count_old (recognition, GANTRY_ROW_JOB); i++)
    gantry_keys_add (families, gantry_project_job (recognition->into, i)->family);
  for (guint i = 0; i < recognition->tables->len && g_hash_table_size (families) > 0; i++)
    {
      GantryImportTable *table = g_ptr_array_index (recognition->tables, i);

      if (gantry_shape_get_meanings (table->shape) & GANTRY_MEANS (FAMILY))
        find_by_contents (table, GANTRY_MEANING_FAMILY, families);
    }
}

/* Likewise, a column such as "Type" names the routing when it holds the names of routings. */
static void
find_routing_columns (GantryRecognition *recognition)
{
  g_autoptr (GHashTable) routings = list_old (recognition, GANTRY_ROW_ROUTING);

  for (guint i = 0; i < recognition->tables->len; i++)
    {
      const GantryImportTable *table = g_ptr_array_index (recognition->tables, i);

      if (table->shape == GANTRY_SHAPE_ROUTINGS)
        gantry_keys_add_column (
            routings, table,
            MAX (table->first_of[GANTRY_MEANING_ROUTING], table->first_of[GANTRY_MEANING_PRODUCT]));
    }
  for (guint i = 0; i < recognition->tables->len; i++)
    {
      GantryImportTable *table = g_ptr_array_index (recognition->tables, i);

      if (table->shape == GANTRY_SHAPE_JOBS
          && !gantry_import_table_has (table, GANTRY_MEANING_PRODUCT))
        find_by_contents (table, GANTRY_MEANING_ROUTING, routings);
    }
}

/* A table of machines with a number and a name is joined by whichever the steps use. */
static void
find_machine_keys (GantryRecognition *recognition)
{
  g_autoptr (GHashTable) used = gantry_keys_new ();

  for (guint i = 0; i < recognition->tables->len; i++)
    {
      const GantryImportTable *table = g_ptr_array_index (recognition->tables, i);

      if (table->shape == GANTRY_SHAPE_OPERATIONS || table->shape == GANTRY_SHAPE_ROUTINGS)
        gantry_keys_add_column (used, table, table->first_of[GANTRY_MEANING_MACHINE]);
    }
  for (guint i = 0; i < recognition->tables->len; i++)
    {
      GantryImportTable *table = g_ptr_array_index (recognition->tables, i);
      int key = table->first_of[GANTRY_MEANING_MACHINE];

      if (table->shape != GANTRY_SHAPE_MACHINES || key == GANTRY_NO_COLUMN
          || table->columns[key].chosen || gantry_mostly_names (table, key, used))
        continue;
      for (int k = 0; k < table->n_columns; k++)
        {
          const GantryImportColumn *column = &table->columns[k];

          if (column->meaning == GANTRY_MEANING_NONE && !column->chosen
              && ((column->header.sure | column->header.possible) & GANTRY_MEANS (MACHINE))
              && gantry_mostly_names (table, k, used))
            {
              gantry_import_table_set_meaning (table, key, GANTRY_MEANING_NONE);
              gantry_import_table_set_meaning (table, k, GANTRY_MEANING_MACHINE);
              break;
            }
        }
    }
}

/* Among steps, a column that holds the names of machines gives them. */
static void
find_machine_columns (GantryRecognition *recognition)
{
  g_autoptr (GHashTable) machines = list_old (recognition, GANTRY_ROW_MACHINE);

  for (guint i = 0; i < recognition->tables->len; i++)
    {
      const GantryImportTable *table = g_ptr_array_index (recognition->tables, i);

      if (table->shape == GANTRY_SHAPE_MACHINES)
        gantry_keys_add_column (machines, table, table->first_of[GANTRY_MEANING_MACHINE]);
    }
  for (guint i = 0; i < recognition->tables->len; i++)
    {
      GantryImportTable *table = g_ptr_array_index (recognition->tables, i);

      if (table->shape == GANTRY_SHAPE_OPERATIONS || table->shape == GANTRY_SHAPE_ROUTINGS)
        find_by_contents (table, GANTRY_MEANING_MACHINE, machines);
    }
}

/* "m2" of "Speed (m2/h)" and of "Area (m²)", as a key; NULL without brackets. */
static char *
dup_measure (const char *title)
{
  const char *bracket = strpbrk (title, "([");
  g_autofree char *inside = bracket != NULL ? g_strndup (bracket, strcspn (bracket, "/)]")) : NULL;

  return inside != NULL ? gantry_words_key (inside) : NULL;
}

static void
take_measure (GantryImportTable *table, const char *measure)
{
  for (int k = 0; k < table->n_columns && table->shape == GANTRY_SHAPE_OPERATIONS; k++)
    {
      g_autofree char *own = dup_measure (table->columns[k].title);

      if (gantry_import_table_is_free (table, k) && g_strcmp0 (own, measure) == 0
          && !gantry_import_table_has (table, GANTRY_MEANING_QUANTITY))
        gantry_import_table_set_meaning (table, k, GANTRY_MEANING_QUANTITY);
    }
}

/* Beside speeds in square metres an hour, the square metres of a job are its quantity. */
static void
find_measures (GantryRecognition *recognition)
{
  for (guint i = 0; i < recognition->tables->len; i++)
    {
      const GantryImportTable *table = g_ptr_array_index (recognition->tables, i);
      int speed = table->first_of[GANTRY_MEANING_SPEED];
      g_autofree char *measure = speed >= 0 ? dup_measure (table->columns[speed].title) : NULL;

      for (guint k = 0; k < recognition->tables->len && measure != NULL; k++)
        take_measure (g_ptr_array_index (recognition->tables, k), measure);
    }
}

void
gantry_find_joins (GantryRecognition *recognition)
{
  find_measures (recognition);
  if (recognition->tables->len < 2 && recognition->into == NULL)
    return;
  find_machine_columns (recognition);
  find_machine_keys (recognition);
  find_routing_columns (recognition);
  find_family_columns (recognition);
}
