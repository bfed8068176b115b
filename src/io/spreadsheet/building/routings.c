#include "config.h"

#include "io/spreadsheet/building/routings.h"

#include <glib/gi18n.h>

#include "io/spreadsheet/building/cells.h"
#include "io/spreadsheet/building/steps.h"
#include "io/spreadsheet/update/matching.h"

/* Copies from @old the fields that @table has no column for. */
static void
keep_unlisted (GantryStep *step, const GantryStep *old, const GantryImportTable *table)
{
  static const struct
  {
    const char *path;
    GantryMeanings meanings;
  } fields[] = {
    { "step/wait", GANTRY_MEANS (WAIT) },
    { "step/max-wait", GANTRY_MEANS (MAX_WAIT) },
    { "step/transfer", GANTRY_MEANS (TRANSFER) },
    { "step/unbroken", GANTRY_MEANS (UNBROKEN) },
    { "step/size", GANTRY_MEANS (SIZE) },
    { "step/needs", GANTRY_MEANINGS_BETWEEN (CREW, TOOL) },
    { "step/takes", GANTRY_MEANS (MATERIAL) },
    { "step/spread" },
    { "step/trait" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (fields); i++)
    if (!gantry_import_table_has_any (table, fields[i].meanings))
      gantry_record_copy_field (
          step, old,
          gantry_record_spec_find (gantry_row_spec (GANTRY_ROW_ROUTING), fields[i].path));
  for (guint i = 0; i < step->on->len; i++)
    for (guint k = 0; k < old->on->len; k++)
      {
        GantryAlternative *on = &g_array_index (step->on, GantryAlternative, i);
        const GantryAlternative *before = &g_array_index (old->on, GantryAlternative, k);

        if (on->machine == before->machine
            && !gantry_import_table_has (table, GANTRY_MEANING_SETUP))
          on->setup = before->setup;
        if (on->machine == before->machine && on->each == before->each
            && !gantry_import_table_has (table, GANTRY_MEANING_PER_CYCLE))
          on->per = before->per;
      }
}

void
gantry_complete_steps (GantryRouting *routing, const GantryImportTable *table,
                       const GantryRouting *old)
{
  gboolean named = gantry_import_table_has (table, GANTRY_MEANING_OPERATION);

  for (guint k = 0; k < routing->steps->len && !named; k++)
    {
      GantryStep *step = &g_array_index (routing->steps, GantryStep, k);

      if (step->on->len == 1)
        step->name = g_array_index (step->on, GantryAlternative, 0).machine;
    }
  if (old == NULL)
    return;

  g_autofree int *map = gantry_match_steps (old, routing, !named);

  for (guint k = 0; k < old->steps->len; k++)
    {
      if (map[k] < 0)
        continue;

      const GantryStep *before = &g_array_index (old->steps, GantryStep, k);
      GantryStep *step = &g_array_index (routing->steps, GantryStep, map[k]);

      if (!named)
        step->name = before->name;
      if (!gantry_import_table_has (table, GANTRY_MEANING_STEP_FAMILY) && step->family == NULL)
        step->family = before->family;
      keep_unlisted (step, before, table);
    }
}

void
gantry_install_steps (GantryBuilder *builder, const char *id, GantryRouting *source,
                      GantryPlace place)
{
  GantryRouting *routing = gantry_builder_edit (builder, GANTRY_ROW_ROUTING, id, place);
  GArray *old_steps = routing->steps;

  routing->steps = source->steps;
  source->steps = old_steps;
}

/* Some systems give a routing a row of its own, which says only what it makes. */
static const char *
find_headed_routing (GantryBuilder *builder, const GantryRowGroup *group, GHashTable *ids)
{
  const char *name = gantry_name (
      gantry_import_table_text (group->place.table, group->place.row, GANTRY_MEANING_OPERATION));

  if (group->rows->len > 1 || !g_hash_table_contains (ids, name) || name == group->id
      || gantry_place_has_value (gantry_place_of (group->place, GANTRY_MEANING_ROUTING))
      || gantry_place_has_value (gantry_place_of (group->place, GANTRY_MEANING_TIME))
      || gantry_place_has_value (gantry_place_of (group->place, GANTRY_MEANING_EACH)))
    return NULL;
  return name;
}

static void
read_routing (GantryBuilder *builder, const GantryRowGroup *group)
{
  g_autoptr (GantryRow) read = (GantryRow *) gantry_read_step_rows (builder, group);
  int index = gantry_builder_find (builder, GANTRY_ROW_ROUTING, group->id);

  if (gantry_builder_is_claimed (builder, GANTRY_ROW_ROUTING, group->id))
    gantry_builder_refuse (builder, group->place,
                           _ ("Another table gives the steps of “%s” already."), group->id);
  gantry_complete_steps ((GantryRouting *) read, group->place.table,
                         index >= 0 ? gantry_project_routing (builder->project, index) : NULL);
  gantry_install_steps (builder, group->id, (GantryRouting *) read, group->place);
}

static void
read_table (GantryBuilder *builder, const GantryImportTable *table, GHashTable *products)
{
  g_autoptr (GArray) groups = gantry_group_rows (builder, table);
  g_autoptr (GHashTable) ids = g_hash_table_new (NULL, NULL);

  gantry_ask_about_time_lists (builder, table);
  for (guint i = 0; i < groups->len; i++)
    g_hash_table_add (ids, (gpointer) g_array_index (groups, GantryRowGroup, i).id);
  for (guint i = 0; i < groups->len; i++)
    {
      const GantryRowGroup *group = &g_array_index (groups, GantryRowGroup, i);
      const char *headed = find_headed_routing (builder, group, ids);
      const char *product =
          gantry_take_name (builder, gantry_row_group_find_filled (group, GANTRY_MEANING_PRODUCT));

      if (product != NULL && !g_hash_table_contains (products, product))
        g_hash_table_insert (products, (gpointer) product,
                             (gpointer) (headed != NULL ? headed : group->id));
      if (headed == NULL)
        read_routing (builder, group);
    }
}

GHashTable *
gantry_build_routings (GantryBuilder *builder)
{
  GHashTable *products = g_hash_table_new (NULL, NULL);

  for (guint i = 0; i < builder->tables->len; i++)
    {
      const GantryImportTable *table = g_ptr_array_index (builder->tables, i);

      if (table->shape == GANTRY_SHAPE_ROUTINGS)
        read_table (builder, table, products);
    }
  return products;
}
