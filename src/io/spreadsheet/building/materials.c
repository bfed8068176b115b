/* Stock lists, open purchases and bills of material. */

#include "config.h"

#include <glib/gi18n.h>

#include "io/spreadsheet/building/cells.h"
#include "io/spreadsheet/building/passes.h"
#include "io/spreadsheet/building/reports.h"
#include "io/spreadsheet/import/status-words.h"

/* A material may have a row for each place where it lies. */
static void
read_stock (GantryBuilder *builder, GantryPlace row)
{
  const char *id = gantry_require_name (builder, row, GANTRY_MEANING_MATERIAL);
  GantryDecimal stock = 0;

  if (id == NULL)
    return;

  gboolean repeated = gantry_builder_is_claimed (builder, GANTRY_ROW_MATERIAL, id);
  GantryMaterial *material = gantry_builder_edit (builder, GANTRY_ROW_MATERIAL, id, row);

  gantry_take_number (builder, gantry_place_of (row, GANTRY_MEANING_STOCK), &stock);
  material->stock = stock + (repeated ? material->stock : 0);
  gantry_take_whole_minutes (builder, gantry_place_of (row, GANTRY_MEANING_LEAD), &material->lead);
}

static void
read_purchase (GantryBuilder *builder, GantryPlace row)
{
  const char *id = gantry_require_name (builder, row, GANTRY_MEANING_MATERIAL);
  GantryDelivery delivery = { .note = gantry_take_name (
                                  builder, gantry_place_of (row, GANTRY_MEANING_NOTE)) };
  GantryDecimal received = 0;

  if (id == NULL
      || gantry_read_row_status (builder->choices, row.table, row.row) >= GANTRY_STATUS_HELD
      || gantry_require_name (builder, row, GANTRY_MEANING_DUE) == NULL)
    return;
  gantry_take_moment (builder, gantry_place_of (row, GANTRY_MEANING_DUE), &delivery.at);
  if (!gantry_take_number (builder, gantry_place_of (row, GANTRY_MEANING_LEFT), &delivery.quantity))
    {
      gantry_take_number (builder, gantry_place_of (row, GANTRY_MEANING_QUANTITY),
                          &delivery.quantity);
      gantry_take_number (builder, gantry_place_of (row, GANTRY_MEANING_MADE), &received);
    }
  delivery.quantity -= received;
  if (delivery.quantity > 0)
    g_array_append_val (
        ((GantryMaterial *) gantry_builder_edit (builder, GANTRY_ROW_MATERIAL, id, row))
            ->deliveries,
        delivery);
}

void
gantry_build_stock (GantryBuilder *builder)
{
  gantry_builder_each_row (builder, GANTRY_SHAPE_STOCK, read_stock);
  if (gantry_builder_find_table (builder, GANTRY_SHAPE_PURCHASES, GANTRY_MEANING_NONE) == NULL)
    return;

  /* What a list of open purchases no longer has, has arrived. */
  for (int i = 0; i < gantry_project_count (builder->project, GANTRY_ROW_MATERIAL); i++)
    g_array_set_size (
        ((GantryMaterial *) gantry_project_edit (builder->project, GANTRY_ROW_MATERIAL, i))
            ->deliveries,
        0);
  gantry_builder_each_row (builder, GANTRY_SHAPE_PURCHASES, read_purchase);
}

void
gantry_read_takes (GantryBuilder *builder, GantryPlace row, GantryStep *step)
{
  GantryPlace place = gantry_place_of (row, GANTRY_MEANING_MATERIAL);
  GantryTake take = { 0 };
  GantryDecimal base = 0;

  if (!gantry_place_has_value (place)
      || !gantry_take_number (builder, gantry_place_of (row, GANTRY_MEANING_USAGE), &take.each))
    return;
  if (gantry_project_count (builder->project, GANTRY_ROW_MATERIAL) == 0)
    {
      if (gantry_builder_say_once (builder, GANTRY_NOTE_QUESTION, place,
                                   _ ("No table gives the stock of these materials. Add one with "
                                      "the columns Material and Stock. Shall they be left out?")))
        gantry_notes_offer (builder->notes, GANTRY_ASPECT_MEANING, GANTRY_MEANS (NONE));
      return;
    }
  if (gantry_take_number (builder, gantry_place_of (row, GANTRY_MEANING_BASE_QUANTITY), &base)
      && base > 0)
    gantry_divide (take.each, base, &take.each);

  const char *name = gantry_take_name (builder, place);
  int index = gantry_builder_find_loosely (builder, GANTRY_ROW_MATERIAL, name);

  if (index < 0)
    index = gantry_builder_claim (builder, GANTRY_ROW_MATERIAL, name, place);
  take.material = gantry_project_material (builder->project, index)->row.id;
  for (guint i = step->takes->len; i-- > 0;)
    if (g_array_index (step->takes, GantryTake, i).material == take.material)
      g_array_remove_index (step->takes, i);
  g_array_append_val (step->takes, take);
}

static void
add_routing (GHashTable *routings, const char *product, int index)
{
  if (!g_hash_table_contains (routings, product))
    g_hash_table_insert (routings, (gpointer) product, g_hash_table_new (NULL, NULL));
  g_hash_table_add (g_hash_table_lookup (routings, product), GINT_TO_POINTER (index + 1));
}

/* From each product to the set of the routings that make it, by their indices plus 1. */
static GHashTable *
index_routings (GantryBuilder *builder)
{
  const GantryProject *project = builder->project;
  GHashTable *routings =
      g_hash_table_new_full (NULL, NULL, NULL, (GDestroyNotify) g_hash_table_unref);

  for (int i = 0; i < gantry_project_count (project, GANTRY_ROW_ROUTING); i++)
    add_routing (routings, gantry_project_routing (project, i)->row.id, i);
  for (int i = 0; i < gantry_project_count (project, GANTRY_ROW_JOB); i++)
    {
      const GantryJob *job = gantry_project_job (project, i);
      const char *product = g_hash_table_lookup (builder->products, job->row.id);
      int index = gantry_builder_find (builder, GANTRY_ROW_ROUTING, job->routing);

      if (product != NULL && index >= 0)
        add_routing (routings, product, index);
    }
  return routings;
}

/* The first step takes a material, unless the row names another. */
static void
read_bill_row (GantryBuilder *builder, GantryPlace row, int index, GHashTable *replaced)
{
  GantryRouting *routing = gantry_project_edit (builder->project, GANTRY_ROW_ROUTING, index);
  gboolean names_step = gantry_place_has_value (gantry_place_of (row, GANTRY_MEANING_OPERATION))
                        || gantry_place_has_value (gantry_place_of (row, GANTRY_MEANING_SEQUENCE));
  int step = names_step ? gantry_find_step_of_row (builder, row, routing, 0) : 0;

  if (g_hash_table_add (replaced, routing))
    for (guint k = 0; k < routing->steps->len; k++)
      g_array_set_size (g_array_index (routing->steps, GantryStep, k).takes, 0);
  if (step >= 0 && step < (int) routing->steps->len)
    gantry_read_takes (builder, row, &g_array_index (routing->steps, GantryStep, step));
}

static void
read_bill (GantryBuilder *builder, const GantryImportTable *table)
{
  g_autoptr (GHashTable) routings = index_routings (builder);
  g_autoptr (GHashTable) replaced = g_hash_table_new (NULL, NULL);
  GantryMeaning naming = gantry_import_table_has (table, GANTRY_MEANING_PRODUCT)
                             ? GANTRY_MEANING_PRODUCT
                             : GANTRY_MEANING_ROUTING;
  GHashTable *makers = NULL;
  GHashTableIter iter;
  gpointer index;

  for (guint i = 0; i < table->rows->len; i++)
    {
      GantryPlace row = gantry_place_of_row (table, i);
      const char *product = gantry_take_name (builder, gantry_place_of (row, naming));

      makers = product != NULL ? g_hash_table_lookup (routings, product) : makers;
      if (makers == NULL)
        gantry_builder_warn_once (builder, gantry_place_of (row, naming),
                                  _ ("There is no routing for this product, and perhaps for others "
                                     "below. Their materials are left out."));
      else
        for (g_hash_table_iter_init (&iter, makers); g_hash_table_iter_next (&iter, &index, NULL);)
          read_bill_row (builder, row, GPOINTER_TO_INT (index) - 1, replaced);
    }

  /* A material that is also a product is a part made here. */
  for (int i = 0; i < gantry_project_count (builder->project, GANTRY_ROW_MATERIAL); i++)
    {
      const char *id = gantry_project_material (builder->project, i)->row.id;

      if (g_hash_table_contains (routings, id))
        for (g_hash_table_iter_init (&iter, g_hash_table_lookup (routings, id));
             g_hash_table_iter_next (&iter, &index, NULL);)
          ((GantryRouting *) gantry_project_edit (builder->project, GANTRY_ROW_ROUTING,
                                                  GPOINTER_TO_INT (index) - 1))
              ->makes = id;
    }
}

void
gantry_build_bills (GantryBuilder *builder)
{
  gantry_builder_each_table (builder, GANTRY_SHAPE_BILL, read_bill);
}
