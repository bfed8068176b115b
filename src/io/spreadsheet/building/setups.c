/* Setup tables, the machines that they hold for, and the families that they change between. */

#include "config.h"

#include <glib/gi18n.h>
#include <string.h>

#include "io/spreadsheet/building/cells.h"
#include "io/spreadsheet/building/machines.h"
#include "io/spreadsheet/building/passes.h"
#include "io/spreadsheet/building/steps.h"
#include "io/spreadsheet/values/numbers.h"
#include "io/spreadsheet/values/words.h"

/* The table of this id, emptied of an earlier import's changes. */
static GantrySetupTable *
open_table (GantryBuilder *builder, const char *id, GantryPlace place)
{
  gboolean opened = gantry_builder_is_claimed (builder, GANTRY_ROW_SETUP_TABLE, id);
  GantrySetupTable *setups = gantry_builder_edit (builder, GANTRY_ROW_SETUP_TABLE, id, place);

  if (!opened)
    g_array_set_size (setups->changes, 0);
  return setups;
}

static void
add_change (GantryBuilder *builder, GantrySetupTable *setups, const char *from, const char *to,
            GantryPlace place)
{
  const char *text = gantry_place_get_cell (place).text;
  GantryChange change = { gantry_name (from), gantry_name (to) };

  if ((*text == '-' && gantry_is_bare_number (text)) || gantry_words_contain ("x × inf ∞", text))
    gantry_builder_warn_once (builder, place,
                              _ ("“%s” is taken to mark a change that does not occur. Gantry "
                                 "cannot forbid a change: should one occur, it takes no time."),
                              text);
  else if (gantry_take_whole_minutes (builder, place, &change.time)
           && (change.time > 0 || change.from != change.to || builder->own_tables))
    g_array_append_val (setups->changes, change);
}

static const char *
name_after_table (const GantryImportTable *table)
{
  g_autofree char *stem = gantry_import_table_dup_stem (table);

  return gantry_name (*stem != '\0' ? stem : _ ("Setups"));
}

static void
read_matrix (GantryBuilder *builder, const GantryImportTable *table)
{
  g_autoptr (GArray) columns = gantry_import_table_find_all (table, GANTRY_MEANING_GRID);
  gboolean transposed = gantry_import_table_has (table, GANTRY_MEANING_TO);
  const char *id = name_after_table (table);

  if (gantry_builder_is_claimed (builder, GANTRY_ROW_SETUP_TABLE, id))
    id = gantry_builder_free_id (builder, GANTRY_ROW_SETUP_TABLE, id);

  GantrySetupTable *setups = open_table (builder, id, gantry_place_of_table (table));

  for (guint i = 0; i < table->rows->len; i++)
    {
      GantryPlace place = gantry_place_of_row (table, i);
      const char *side = gantry_require_name (builder, place,
                                              transposed ? GANTRY_MEANING_TO : GANTRY_MEANING_FROM);

      for (guint k = 0; k < columns->len && side != NULL; k++)
        {
          place.column = g_array_index (columns, int, k);

          const char *top = gantry_name_grid_column (builder, place, k);

          add_change (builder, setups, transposed ? top : side, transposed ? side : top, place);
        }
    }
}

/* The name of the table, the machine and the family changed from may stand on a first row only. */
static void
read_list (GantryBuilder *builder, const GantryImportTable *table)
{
  GantryMeaning naming = gantry_import_table_has (table, GANTRY_MEANING_SETUP_TABLE)
                             ? GANTRY_MEANING_SETUP_TABLE
                             : GANTRY_MEANING_MACHINE;
  const char *id = name_after_table (table);
  const char *from = NULL;

  for (guint i = 0; i < table->rows->len; i++)
    {
      GantryPlace row = gantry_place_of_row (table, i);
      GantryPlace time = gantry_place_of (row, GANTRY_MEANING_TIME);
      const char *named = gantry_take_name (builder, gantry_place_of (row, naming));
      const char *own = gantry_take_family (builder, gantry_place_of (row, GANTRY_MEANING_FROM));
      const char *to = gantry_take_family (builder, gantry_place_of (row, GANTRY_MEANING_TO));

      id = named != NULL ? named : id;
      from = own != NULL ? own : from;

      GantrySetupTable *setups = open_table (builder, id, row);

      gantry_take_whole_minutes (builder, gantry_place_of (row, GANTRY_MEANING_DEFAULT),
                                 &setups->default_time);
      if (own == NULL && to == NULL && !gantry_place_has_value (time))
        continue;
      if (from == NULL || to == NULL)
        gantry_require_name (builder, row, from == NULL ? GANTRY_MEANING_FROM : GANTRY_MEANING_TO);
      else if (gantry_require_name (builder, row, GANTRY_MEANING_TIME) != NULL)
        add_change (builder, setups, from, to, time);
    }
}

void
gantry_build_setups (GantryBuilder *builder)
{
  gantry_builder_each_table (builder, GANTRY_SHAPE_SETUP_MATRIX, read_matrix);
  gantry_builder_each_table (builder, GANTRY_SHAPE_SETUP_LIST, read_list);
}

/* A row such as "Start", which no change leads to, holds the setups of a machine's first job. */
static const char *
find_start_state (GantryBuilder *builder, const char *id)
{
  int index = gantry_builder_find (builder, GANTRY_ROW_SETUP_TABLE, id);
  const GArray *changes =
      index >= 0 ? gantry_project_setup_table (builder->project, index)->changes : NULL;
  const char *start = NULL;

  for (guint i = 0; changes != NULL && i < changes->len && start == NULL; i++)
    {
      const char *from = g_array_index (changes, GantryChange, i).from;

      if (from != NULL && gantry_words_contain ("start initial idle empty 0 j0", from))
        start = from;
    }
  for (guint i = 0; start != NULL && i < changes->len; i++)
    if (g_array_index (changes, GantryChange, i).to == start)
      return NULL;
  return start;
}

static void
attach (GantryBuilder *builder, const char *machine, const char *setups)
{
  int index = gantry_builder_find (builder, GANTRY_ROW_MACHINE, machine);

  if (index < 0)
    return;

  GantryMachine *row = gantry_project_edit (builder->project, GANTRY_ROW_MACHINE, index);

  row->setups = setups;
  if (row->initial == NULL)
    row->initial = find_start_state (builder, setups);
}

/* The machine with the longest name that @id holds as words of its own: "Setups Lathe 1". */
static const char *
find_named_machine (const GantryProject *project, const char *id)
{
  g_autofree char *padded = g_strdelimit (g_strdup_printf (" %s ", id), "_-():", ' ');
  g_autofree char *text = g_utf8_casefold (padded, -1);
  const char *best = NULL;

  for (int i = 0; i < gantry_project_count (project, GANTRY_ROW_MACHINE); i++)
    {
      const char *name = gantry_project_machine (project, i)->row.id;
      g_autofree char *spaced = g_strdelimit (g_strdup_printf (" %s ", name), "_-():", ' ');
      g_autofree char *words = g_utf8_casefold (spaced, -1);

      if (strstr (text, words) != NULL && (best == NULL || strlen (name) > strlen (best)))
        best = name;
    }
  return best;
}

/* Returns whether the table, or its name, says which machines it is for. */
static gboolean
attach_as_named (GantryBuilder *builder, const char *id, GantryPlace place)
{
  if (gantry_import_table_has (place.table, GANTRY_MEANING_MACHINE))
    {
      const GPtrArray *machines =
          gantry_machines_read_cell (builder, gantry_place_of (place, GANTRY_MEANING_MACHINE));

      for (guint i = 0; i < machines->len; i++)
        attach (builder, g_ptr_array_index (machines, i), id);
      return machines->len > 0;
    }

  const char *machine = find_named_machine (builder->project, id);

  attach (builder, machine, id);
  if (machine != NULL)
    gantry_builder_warn (builder, gantry_place_of_table (place.table),
                         _ ("By their name, these setups are taken to hold for “%s” only."),
                         machine);
  return machine != NULL;
}

static void
attach_to_machines (GantryBuilder *builder)
{
  GantryProject *project = builder->project;
  g_autoptr (GHashTable) in_use = g_hash_table_new (NULL, NULL);
  gboolean shared =
      gantry_builder_find_table (builder, GANTRY_SHAPE_MACHINES, GANTRY_MEANING_SETUP_TABLE)
      != NULL;

  for (int i = 0; i < gantry_project_count (project, GANTRY_ROW_MACHINE); i++)
    g_hash_table_add (in_use, (gpointer) gantry_project_machine (project, i)->setups);
  for (int i = 0; i < gantry_project_count (project, GANTRY_ROW_SETUP_TABLE); i++)
    {
      const char *id = gantry_project_setup_table (project, i)->row.id;
      GantryPlace place = gantry_builder_get_place (builder, GANTRY_ROW_SETUP_TABLE, i);

      if (place.table == NULL || g_hash_table_contains (in_use, id)
          || attach_as_named (builder, id, place))
        continue;
      gantry_builder_warn (builder, gantry_place_of_table (place.table),
                           shared ? _ ("No machine uses the setups “%s”.")
                                  : _ ("The setups “%s” name no machine, and are taken to hold "
                                       "for all that have no others."),
                           id);
      for (int k = 0; k < gantry_project_count (project, GANTRY_ROW_MACHINE) && !shared; k++)
        if (gantry_project_machine (project, k)->setups == NULL)
          attach (builder, gantry_project_machine (project, k)->row.id, id);
      shared = TRUE;
    }
}

/* From each family that the setups list, as it is and folded, to its spelling there. */
static GHashTable *
index_families (const GantryProject *project)
{
  GHashTable *families = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (GHashTable) seen = g_hash_table_new (NULL, NULL);
  GHashTableIter iter;
  gpointer name;

  for (int i = 0; i < gantry_project_count (project, GANTRY_ROW_SETUP_TABLE); i++)
    {
      const GArray *changes = gantry_project_setup_table (project, i)->changes;

      for (guint k = 0; k < changes->len; k++)
        {
          g_hash_table_add (seen, (gpointer) g_array_index (changes, GantryChange, k).from);
          g_hash_table_add (seen, (gpointer) g_array_index (changes, GantryChange, k).to);
        }
    }
  g_hash_table_remove (seen, NULL);
  for (g_hash_table_iter_init (&iter, seen); g_hash_table_iter_next (&iter, &name, NULL);)
    {
      char *folded = gantry_name_key (name);
      const char *rival = g_hash_table_lookup (families, folded);

      /* Of two spellings the greater wins, whatever order they come in. */
      g_hash_table_insert (families, folded, g_strcmp0 (rival, name) > 0 ? (gpointer) rival : name);
    }
  for (g_hash_table_iter_init (&iter, seen); g_hash_table_iter_next (&iter, &name, NULL);)
    g_hash_table_insert (families, g_strdup (name), name);
  return families;
}

static const char *
find_family (GHashTable *families, const char *name)
{
  if (name == NULL)
    return NULL;
  if (g_hash_table_contains (families, name))
    return g_hash_table_lookup (families, name);

  g_autofree char *folded = gantry_name_key (name);

  return g_hash_table_lookup (families, folded);
}

/* A matrix may be between the operations themselves: "4_2" is step "2" of job "4". */
static const char *
find_step_family (GHashTable *families, const char *routing, const GantryStep *step)
{
  const char *found = find_family (families, step->family != NULL ? step->family : step->name);

  for (const char *joint = "_-./ ,";
       *joint != '\0' && found == NULL && step->family == NULL && step->name != NULL; joint++)
    {
      g_autofree char *both = g_strdup_printf ("%s%c%s", routing, *joint, step->name);

      found = find_family (families, both);
    }
  return found;
}

static gboolean
find_job_families (GantryBuilder *builder, GHashTable *families)
{
  gboolean any = FALSE;

  for (int i = 0; i < gantry_project_count (builder->project, GANTRY_ROW_JOB); i++)
    {
      const GantryJob *job = gantry_project_job (builder->project, i);
      const char *names[] = { job->family, job->row.id,
                              g_hash_table_lookup (builder->products, job->row.id), job->routing };
      const char *found = NULL;

      for (gsize k = 0; k < (job->family != NULL ? 1 : G_N_ELEMENTS (names)) && found == NULL; k++)
        found = find_family (families, names[k]);
      if (found != NULL && gantry_builder_is_claimed (builder, GANTRY_ROW_JOB, job->row.id))
        ((GantryJob *) gantry_project_edit (builder->project, GANTRY_ROW_JOB, i))->family = found;
      any |= found != NULL;
    }
  return any;
}

/* With @by_name, steps without a family get one from their names. */
static gboolean
find_step_families (GantryBuilder *builder, GHashTable *families, gboolean by_name)
{
  gboolean any = FALSE;

  for (int i = 0; i < gantry_project_count (builder->project, GANTRY_ROW_ROUTING); i++)
    {
      if (gantry_builder_get_place (builder, GANTRY_ROW_ROUTING, i).table == NULL)
        continue;

      GantryRouting *routing = gantry_project_edit (builder->project, GANTRY_ROW_ROUTING, i);

      for (guint k = 0; k < routing->steps->len; k++)
        {
          GantryStep *step = &g_array_index (routing->steps, GantryStep, k);
          const char *found = by_name || step->family != NULL
                                  ? find_step_family (families, routing->row.id, step)
                                  : NULL;

          step->family = found != NULL ? found : step->family;
          any |= found != NULL;
        }
    }
  return any;
}

void
gantry_attach_setups (GantryBuilder *builder)
{
  if (builder->own_tables || gantry_project_count (builder->project, GANTRY_ROW_SETUP_TABLE) == 0)
    return;
  attach_to_machines (builder);

  g_autoptr (GHashTable) families = index_families (builder->project);
  GantryPlace place = gantry_builder_get_place (builder, GANTRY_ROW_SETUP_TABLE, 0);
  gboolean of_jobs = find_job_families (builder, families);

  if (!find_step_families (builder, families, !of_jobs) && !of_jobs && place.table != NULL)
    gantry_builder_warn (builder, gantry_place_of_table (place.table),
                         _ ("The setups change between families that no job or step has, so they "
                            "have no effect."));
}
