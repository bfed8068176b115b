/* The machines of a calendar or a setup table, in one cell. Typing there assigns it to them. */

#include "config.h"

#include <glib/gi18n.h>

#include "editing/names.h"
#include "editing/tables/records.h"
#include "model/error.h"

static int
find_changeover (const GantryMachine *machine, const char *id)
{
  for (guint i = 0; i < machine->changeovers->len; i++)
    if (g_strcmp0 (g_array_index (machine->changeovers, GantryChangeover, i).table, id) == 0)
      return (int) i;
  return -1;
}

static gboolean
has (const GantryMachine *machine, const GantryRow *row)
{
  if (row->kind == GANTRY_ROW_CALENDAR)
    return g_strcmp0 (machine->calendar, row->id) == 0;
  return g_strcmp0 (machine->setups, row->id) == 0 || find_changeover (machine, row->id) >= 0;
}

/* A machine has one calendar, but a second setup table comes on top of its first. */
static void
toggle (GantryMachine *machine, const GantryRow *row)
{
  GantryChangeover further = { row->id };

  if (row->kind == GANTRY_ROW_CALENDAR)
    machine->calendar = has (machine, row) ? NULL : row->id;
  else if (find_changeover (machine, row->id) >= 0)
    g_array_remove_index (machine->changeovers, find_changeover (machine, row->id));
  else if (machine->setups == NULL || has (machine, row))
    machine->setups = machine->setups == NULL ? row->id : NULL;
  else
    g_array_append_val (machine->changeovers, further);
}

void
gantry_machine_list_read (const GantryDataTable *table, const GantryColumn *column, int record,
                          GantryTableCell *cell)
{
  GString *text = g_string_new (NULL);

  for (int i = 0; i < gantry_project_count (table->project, GANTRY_ROW_MACHINE); i++)
    if (has (gantry_project_machine (table->project, i), gantry_named_peek (table, record, 0)))
      g_string_append_printf (text, "%s%s", text->len > 0 ? ", " : "",
                              gantry_project_machine (table->project, i)->row.id);
  cell->text = g_string_free (text, text->len == 0);
}

/* A name is a machine's before it is a group's. Returns whether it stands for any. */
static gboolean
mark_machines (const GantryProject *project, const char *name, gboolean *wanted)
{
  int machine = gantry_project_find (project, GANTRY_ROW_MACHINE, name);
  gboolean all = g_ascii_strcasecmp (name, _ ("all")) == 0 || g_ascii_strcasecmp (name, "all") == 0;
  gboolean found = FALSE;

  for (int i = 0; i < gantry_project_count (project, GANTRY_ROW_MACHINE); i++)
    if (machine >= 0 ? i == machine
                     : all || g_strcmp0 (gantry_project_machine (project, i)->group, name) == 0)
      wanted[i] = found = TRUE;
  return found;
}

gboolean
gantry_machine_list_write (GantryDataTable *table, const GantryColumn *column, int record,
                           const char *text, GError **error)
{
  const GantryRow *row = gantry_named_peek (table, record, 0);
  int n_machines = gantry_project_count (table->project, GANTRY_ROW_MACHINE);
  g_autoptr (GPtrArray) names = gantry_names_split (table->project, GANTRY_ROW_MACHINE, text);
  g_autofree gboolean *wanted = g_new0 (gboolean, n_machines + 1);

  for (guint i = 0; i < names->len; i++)
    {
      const char *name = names->pdata[i];
      const char *meant = gantry_names_find_nearest (table->project, GANTRY_ROW_MACHINE, name);

      if (mark_machines (table->project, name, wanted))
        continue;
      if (meant != NULL)
        return gantry_fail (error, GANTRY_ERROR_MALFORMED,
                            _ ("There is no machine “%s”. Did you mean “%s”?"), name, meant);
      return gantry_fail (error, GANTRY_ERROR_MALFORMED, _ ("There is no machine “%s”."), name);
    }
  for (int i = 0; i < n_machines; i++)
    if (wanted[i] != has (gantry_project_machine (table->project, i), row))
      toggle (gantry_project_edit (table->project, GANTRY_ROW_MACHINE, i), row);
  return TRUE;
}

void
gantry_machine_list_suggest (const GantryDataTable *table, GHashTable *choices)
{
  gantry_suggest_name (gantry_name (_ ("all")), choices);
  gantry_suggest_ids (table->project, GANTRY_ROW_MACHINE, choices);
}
