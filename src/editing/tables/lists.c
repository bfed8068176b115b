/* Tables whose columns all come from the fields of one list. The list is the owner's, or there is
 * one in each of its steps: those are shown together, with a column for the step. */

#include "config.h"

#include <glib/gi18n.h>

#include "editing/names.h"
#include "editing/tables/records.h"
#include "model/error.h"

typedef struct
{
  int step; /* -1 in the owner's own list. */
  guint item;
} Address;

static const GantryFieldSpec *
get_list (const GantryDataTable *table)
{
  return gantry_record_spec_find (gantry_row_spec (table->class->row_kind),
                                  table->class->sources[0].path);
}

/* NULL unless the lists are the steps'. */
static GArray *
get_steps (const GantryDataTable *table)
{
  return table->class->row_kind == GANTRY_ROW_ROUTING
             ? ((const GantryRouting *) gantry_data_table_peek_owner (table))->steps
             : NULL;
}

static gpointer
get_holder (const GantryDataTable *table, int step)
{
  return step < 0 ? (gpointer) gantry_data_table_peek_owner (table)
                  : &g_array_index (get_steps (table), GantryStep, step);
}

static GArray *
get_items (const GantryDataTable *table, int step)
{
  return gantry_record_get_list (get_holder (table, step), get_list (table));
}

/* The record past the last lies at the end of the last step. */
static Address
locate (const GantryDataTable *table, int record)
{
  const GArray *steps = get_steps (table);
  Address address = { steps != NULL ? 0 : -1, record };

  while (steps != NULL && address.step + 1 < (int) steps->len
         && address.item >= get_items (table, address.step)->len)
    address.item -= get_items (table, address.step++)->len;
  return address;
}

static int
scan (GantryDataTable *table)
{
  const GArray *steps = get_steps (table);
  guint n = steps == NULL ? get_items (table, -1)->len : 0;

  for (guint step = 0; steps != NULL && step < steps->len; step++)
    n += get_items (table, (int) step)->len;
  return (int) n;
}

static gconstpointer
peek (const GantryDataTable *table, int record, int part)
{
  Address address = locate (table, record);

  return gantry_record_get_item (get_holder (table, address.step), get_list (table), address.item);
}

static gpointer
edit (GantryDataTable *table, int record, int part)
{
  gantry_data_table_edit_owner (table);
  return (gpointer) peek (table, record, part);
}

static gboolean
holds_fault (const GantryDataTable *table, int record, const GantryFault *fault)
{
  Address address = locate (table, record);

  return address.step < 0
             ? fault->item == record
             : fault->item == address.step && MAX (fault->subitem, 0) == (int) address.item;
}

static gboolean
insert (GantryDataTable *table, int *record, const char *name, GError **error)
{
  const GantryFieldSpec *list = get_list (table);

  if (get_steps (table) != NULL && get_steps (table)->len == 0)
    return gantry_fail (error, GANTRY_ERROR_IMPOSSIBLE, _ ("Give the routing a step first."));

  gconstpointer owner = gantry_data_table_edit_owner (table);
  Address address = locate (table, *record);

  if (address.step < 0
      && !gantry_record_has (owner, gantry_row_spec (table->class->row_kind), list))
    return gantry_fail (error, GANTRY_ERROR_IMPOSSIBLE, _ ("A tool has a count, and no staff."));
  if (list->most > 0 && get_items (table, address.step)->len >= list->most)
    return gantry_fail (error, GANTRY_ERROR_LIMIT, _ ("This table can hold no more than %d rows."),
                        (int) list->most);
  gantry_record_insert_item (get_holder (table, address.step), list, (int) address.item);
  return TRUE;
}

static void
remove_item (GantryDataTable *table, int record)
{
  Address address = locate (table, record);

  gantry_data_table_edit_owner (table);
  g_array_remove_index (get_items (table, address.step), address.item);
}

static char *
word_step (const GantryDataTable *table, int step)
{
  const char *name = g_array_index (get_steps (table), GantryStep, step).name;

  return name != NULL ? g_strdup_printf (C_ ("step", "%d. %s"), step + 1, name)
                      : g_strdup_printf ("%d", step + 1);
}

static void
read_step (const GantryDataTable *table, const GantryColumn *column, int record,
           GantryTableCell *cell)
{
  cell->text = word_step (table, locate (table, record).step);
}

/* By its number or its name; else -1. */
static int
find_step (const GantryDataTable *table, const char *text)
{
  const GArray *steps = get_steps (table);
  guint64 number = g_ascii_strtoull (text, NULL, 10);

  for (guint step = 0; step < steps->len; step++)
    if (g_array_index (steps, GantryStep, step).name != NULL
        && g_ascii_strcasecmp (g_array_index (steps, GantryStep, step).name, text) == 0)
      return (int) step;
  return number >= 1 && number <= steps->len ? (int) number - 1 : -1;
}

/* The step is the last column, since this moves the row. */
static gboolean
write_step (GantryDataTable *table, const GantryColumn *column, int record, const char *text,
            GError **error)
{
  int step = find_step (table, text);

  if (step < 0)
    return gantry_fail (error, GANTRY_ERROR_MALFORMED, _ ("The routing has no step “%s”."), text);
  if (step == locate (table, record).step)
    return TRUE;

  g_autofree void *item = g_memdup2 (peek (table, record, 0), get_list (table)->items->size);

  remove_item (table, record);
  g_array_append_vals (get_items (table, step), item, 1);
  return TRUE;
}

static void
suggest_steps (const GantryDataTable *table, GHashTable *choices)
{
  for (guint step = 0; table->owner >= 0 && step < get_steps (table)->len; step++)
    {
      g_autofree char *text = word_step (table, (int) step);

      gantry_suggest_name (gantry_name (text), choices);
    }
}

static const GantryColumn step_column = {
  .title = N_ ("Step"),
  .width = 12,
  .part = -1,
  .required = TRUE,
  .comes_last = TRUE,
  .read = read_step,
  .write = write_step,
  .suggest = suggest_steps,
};

#define LIST_CLASS(name, kind, path, field)                                                        \
  const GantryTableClass gantry_##name##_class = {                                                 \
    .row_kind = GANTRY_ROW_##kind,                                                                 \
    .has_owner = TRUE,                                                                             \
    .columns = &step_column,                                                                       \
    .n_columns = GANTRY_ROW_##kind == GANTRY_ROW_ROUTING,                                          \
    .sources = { { path, 0, GANTRY_FIELD_##field, TRUE } },                                        \
    .scan = scan,                                                                                  \
    .peek = peek,                                                                                  \
    .edit = edit,                                                                                  \
    .holds_fault = holds_fault,                                                                    \
    .insert = insert,                                                                              \
    .remove = remove_item,                                                                         \
  }

LIST_CLASS (staff, RESOURCE, "staff", STAFF);
LIST_CLASS (away, RESOURCE, "away", AWAY);
LIST_CLASS (deliveries, MATERIAL, "delivery", DELIVERY);
LIST_CLASS (machine_needs, MACHINE, "needs", NEEDS);
LIST_CLASS (changeovers, MACHINE, "changeover", CHANGEOVER);
LIST_CLASS (step_needs, ROUTING, "step/needs", NEEDS);
LIST_CLASS (step_takes, ROUTING, "step/takes", TAKES);
LIST_CLASS (step_traits, ROUTING, "step/trait", TRAITS);
LIST_CLASS (job_takes, JOB, "takes", TAKES);
LIST_CLASS (job_traits, JOB, "trait", TRAITS);
