/* A family that a setup table does not list takes the table's default time, which is often none. So
 * one slip makes a setup vanish. */

#include "config.h"

#include <glib/gi18n.h>

#include "model/spelling.h"
#include "planner/doubts/private.h"

/* Comparing a name with all that a table lists takes time, so not every stranger of many is. */
#define MOST_COMPARED 200

typedef struct
{
  const GantrySetupTable *table;
  GHashTable *seen; /* What the table lists, and what has been looked at. */
  GPtrArray *listed;
  gboolean has_gaps; /* A change that it does not list is cheaper than some that it does. */
} Table;

typedef struct
{
  GArray *doubts;
  const GantryProject *project;
  GHashTable *tables; /* Table, by id. */
  int n_compared;
} Search;

static void
free_table (gpointer data)
{
  Table *table = data;

  g_hash_table_unref (table->seen);
  g_ptr_array_unref (table->listed);
  g_free (table);
}

static Table *
new_table (const GantrySetupTable *row)
{
  Table *table = g_new0 (Table, 1);

  *table = (Table){ row, g_hash_table_new (NULL, NULL), g_ptr_array_new () };
  for (guint i = 0; i < row->changes->len; i++)
    {
      const GantryChange *change = &g_array_index (row->changes, GantryChange, i);
      const char *names[] = { change->from, change->to };

      table->has_gaps |= change->time > row->default_time;
      for (gsize k = 0; k < G_N_ELEMENTS (names); k++)
        if (g_hash_table_add (table->seen, (gpointer) names[k]) && names[k] != NULL)
          g_ptr_array_add (table->listed, (gpointer) names[k]);
    }
  return table;
}

static void
inspect (Search *search, int j, const GantryStep *step, const char *id)
{
  Table *table = id != NULL ? g_hash_table_lookup (search->tables, id) : NULL;
  const char *trait = table != NULL ? table->table->by : NULL;
  const char *value = gantry_step_get_trait (step, gantry_project_job (search->project, j), trait);

  if (table == NULL || table->listed->len == 0 || !g_hash_table_add (table->seen, (gpointer) value))
    return;

  GantryDoubt doubt = { GANTRY_DOUBT_FAMILY,
                        { GANTRY_ROW_JOB, j, GANTRY_FIELD_VALUE, -1, -1, NULL,
                          trait != NULL ? "trait" : "family" } };

  if (value == NULL && table->has_gaps)
    gantry_doubts_add (search->doubts, search->project, doubt,
                       /* Translators: the first %s is "family", or a trait such as "colour". */
                       _ ("It has no %s, so it gets only the default setup of “%s”."),
                       trait != NULL ? trait : _ ("family"), id);
  if (value == NULL || search->n_compared++ > MOST_COMPARED)
    return;

  doubt.value = gantry_spelling_find_nearest (value, (const char *const *) table->listed->pdata,
                                              table->listed->len);
  if (doubt.value == NULL)
    return;
  doubt.fix = g_strdup_printf (_ ("Change to “%s”"), doubt.value);
  gantry_doubts_add (search->doubts, search->project, doubt,
                     _ ("The setup table “%s” has no “%s”. Did you mean “%s”?"), id, value,
                     doubt.value);
}

void
gantry_doubt_families (GArray *doubts, const GantryProject *project)
{
  g_autoptr (GHashTable) tables = g_hash_table_new_full (NULL, NULL, NULL, free_table);
  g_autoptr (GHashTable) routings = gantry_project_new_index (project, GANTRY_ROW_ROUTING);
  g_autoptr (GHashTable) machines = gantry_project_new_index (project, GANTRY_ROW_MACHINE);
  Search search = { doubts, project, tables };

  for (int i = 0; i < gantry_project_count (project, GANTRY_ROW_SETUP_TABLE); i++)
    g_hash_table_insert (tables, (gpointer) gantry_project_setup_table (project, i)->row.id,
                         new_table (gantry_project_setup_table (project, i)));

  for (int j = 0;
       g_hash_table_size (tables) > 0 && j < gantry_project_count (project, GANTRY_ROW_JOB); j++)
    {
      const GantryJob *job = gantry_project_job (project, j);
      const GArray *steps =
          gantry_project_routing (project, gantry_index_find (routings, job->routing))->steps;

      for (guint k = job->progress->len; k < steps->len; k++)
        {
          const GantryStep *step = &g_array_index (steps, GantryStep, k);

          for (guint i = 0; i < step->on->len; i++)
            {
              const GantryMachine *machine = gantry_project_machine (
                  project, gantry_index_find (
                               machines, g_array_index (step->on, GantryAlternative, i).machine));

              inspect (&search, j, step, machine->setups);
              for (guint c = 0; c < machine->changeovers->len; c++)
                inspect (&search, j, step,
                         g_array_index (machine->changeovers, GantryChangeover, c).table);
            }
        }
    }
}

static void
correct (const char **name, const char *right)
{
  if (*name != NULL && *name != right && gantry_spelling_find_nearest (*name, &right, 1) != NULL)
    *name = right;
}

static void
correct_traits (GArray *traits, const char *right)
{
  for (guint i = 0; i < traits->len; i++)
    correct (&g_array_index (traits, GantryTrait, i).value, right);
}

void
gantry_fix_family (GantryProject *project, const GantryDoubt *doubt)
{
  GantryJob *job = gantry_project_edit (project, GANTRY_ROW_JOB, doubt->place.row);
  GantryRouting *routing = gantry_project_edit (
      project, GANTRY_ROW_ROUTING, gantry_project_find (project, GANTRY_ROW_ROUTING, job->routing));

  correct (&job->family, doubt->value);
  correct_traits (job->traits, doubt->value);
  for (guint k = 0; k < routing->steps->len; k++)
    {
      correct (&g_array_index (routing->steps, GantryStep, k).family, doubt->value);
      correct_traits (g_array_index (routing->steps, GantryStep, k).traits, doubt->value);
    }
}
