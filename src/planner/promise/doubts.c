/* A family that a setup table does not list takes the table's default time, which is often none. A
 * slip of the finger would then promise a date that leaves out the setup. */

#include "config.h"

#include <glib/gi18n.h>

#include "planner/promise/order.h"

static gboolean
lists (const GantrySetupTable *table, const char *value)
{
  for (guint i = 0; i < table->changes->len; i++)
    {
      const GantryChange *change = &g_array_index (table->changes, GantryChange, i);

      if (g_strcmp0 (change->from, value) == 0 || g_strcmp0 (change->to, value) == 0)
        return TRUE;
    }
  return FALSE;
}

static gboolean
other_job_has (const GantryProject *project, int order, const GantryStep *step, const char *trait,
               const char *value)
{
  for (int job = 0; job < order; job++)
    if (g_strcmp0 (gantry_step_get_trait (step, gantry_project_job (project, job), trait), value)
        == 0)
      return TRUE;
  return FALSE;
}

/* NULL when the table knows what to do with this step of the order. */
static char *
word_doubt (const GantryProject *project, int order, const GantryStep *step,
            const GantrySetupTable *table)
{
  const char *value = gantry_step_get_trait (step, gantry_project_job (project, order), table->by);
  gboolean is_usual = other_job_has (project, order, step, table->by, value);

  if (lists (table, value) || is_usual)
    return NULL;
  if (value != NULL)
    return g_strdup_printf (_ ("The setup table “%s” has no “%s”, and no other job has it. Check "
                               "the spelling: the setup may take longer than is allowed for."),
                            table->row.id, value);
  /* Translators: the second %s is "family", or a trait such as "colour". */
  return g_strdup_printf (_ ("The setup table “%s” goes by %s, and the order has none. The setup "
                             "may take longer than is allowed for."),
                          table->row.id, table->by != NULL ? table->by : _ ("family"));
}

static void
doubt_machine (const GantryProject *project, int order, const GantryStep *step,
               const GantryMachine *machine, GHashTable *doubted, GStrvBuilder *notes)
{
  for (guint i = 0; i <= machine->changeovers->len; i++)
    {
      const char *id = i == 0 ? machine->setups
                              : g_array_index (machine->changeovers, GantryChangeover, i - 1).table;

      if (id == NULL || g_hash_table_contains (doubted, id))
        continue;

      int table = gantry_project_find (project, GANTRY_ROW_SETUP_TABLE, id);
      g_autofree char *doubt =
          word_doubt (project, order, step, gantry_project_setup_table (project, table));

      if (doubt == NULL)
        continue;
      g_strv_builder_add (notes, doubt);
      g_hash_table_add (doubted, (gpointer) id);
    }
}

void
gantry_order_word_doubts (const GantryProject *project, int job, GStrvBuilder *notes)
{
  const char *id = gantry_project_job (project, job)->routing;
  const GantryRouting *routing =
      gantry_project_routing (project, gantry_project_find (project, GANTRY_ROW_ROUTING, id));
  g_autoptr (GHashTable) doubted = g_hash_table_new (g_str_hash, g_str_equal);

  for (guint k = 0; k < routing->steps->len; k++)
    {
      const GantryStep *step = &g_array_index (routing->steps, GantryStep, k);

      for (guint i = 0; i < step->on->len; i++)
        {
          int machine = gantry_project_find (
              project, GANTRY_ROW_MACHINE, g_array_index (step->on, GantryAlternative, i).machine);

          doubt_machine (project, job, step, gantry_project_machine (project, machine), doubted,
                         notes);
        }
    }
}
