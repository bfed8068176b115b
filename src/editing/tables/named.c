/* Records that are named rows of the project. Their state counts the references to each id. */

#include "config.h"

#include "editing/tables/records.h"
#include "model/error.h"
#include "model/limits.h"
#include "model/project/edits.h"
#include "model/wording/week.h"

#include <glib/gi18n.h>
#include <string.h>

static const struct
{
  const char *first_name;
  const char *taken;
} wording[GANTRY_N_ROW_KINDS] = {
  [GANTRY_ROW_CALENDAR] = { N_ ("Calendar 1"), N_ ("There is already a calendar called “%s”.") },
  [GANTRY_ROW_SETUP_TABLE] = { N_ ("Setups 1"),
                               N_ ("There is already a setup table called “%s”.") },
  [GANTRY_ROW_MACHINE] = { N_ ("Machine 1"), N_ ("There is already a machine called “%s”.") },
  [GANTRY_ROW_ROUTING] = { N_ ("Routing 1"), N_ ("There is already a routing called “%s”.") },
  [GANTRY_ROW_JOB] = { N_ ("Job 1"), N_ ("There is already a job called “%s”.") },
  [GANTRY_ROW_RESOURCE] = { N_ ("Crew 1"), N_ ("There is already a crew or tool called “%s”.") },
  [GANTRY_ROW_MATERIAL] = { N_ ("Material 1"), N_ ("There is already a material called “%s”.") },
};

static gboolean
check_room (const GantryProject *project, GantryRowKind kind, GError **error)
{
  int limit = (int) gantry_row_spec (kind)->most;

  if (gantry_project_count (project, kind) >= limit)
    return gantry_fail (error, GANTRY_ERROR_LIMIT, _ ("This table can hold no more than %d rows."),
                        limit);
  return TRUE;
}

/* Fills in what cannot be wrong, so that a new row is of use at once. */
static void
furnish (const GantryProject *project, GantryRow *row)
{
  static const GantryShift office_hours = GANTRY_OFFICE_HOURS;
  static const GantryStaff one_person = { GANTRY_DECIMAL_ONE };

  if (row->kind == GANTRY_ROW_CALENDAR)
    {
      GantryCalendar *calendar = (GantryCalendar *) row;

      calendar->whole_shifts = TRUE;
      if (!gantry_shifts_read (row->id, calendar->shifts))
        g_array_append_val (calendar->shifts, office_hours);
    }
  else if (row->kind == GANTRY_ROW_RESOURCE)
    g_array_append_val (((GantryResource *) row)->staff, one_person);
  else if (row->kind == GANTRY_ROW_JOB && gantry_project_count (project, GANTRY_ROW_ROUTING) == 1)
    ((GantryJob *) row)->routing = gantry_project_routing (project, 0)->row.id;
}

gboolean
gantry_named_create (GantryProject *project, GantryRowKind kind, int index, const char *id,
                     GError **error)
{
  if (!check_room (project, kind, error))
    return FALSE;
  if (gantry_project_find (project, kind, id) >= 0)
    return gantry_fail (error, GANTRY_ERROR_IMPOSSIBLE, _ (wording[kind].taken), id);

  furnish (project, gantry_project_insert (project, index, gantry_row_new (kind, id)));
  return TRUE;
}

static void
count_use (GHashTable *uses, const char *id)
{
  if (id != NULL)
    g_hash_table_insert (uses, (gpointer) id,
                         GINT_TO_POINTER (GPOINTER_TO_INT (g_hash_table_lookup (uses, id)) + 1));
}

int
gantry_named_scan (GantryDataTable *table)
{
  const GantryProject *project = table->project;
  GantryRowKind kind = table->class->row_kind;

  g_clear_pointer (&table->state, g_hash_table_unref);
  table->state = g_hash_table_new (g_str_hash, g_str_equal);

  if (kind == GANTRY_ROW_ROUTING)
    for (int i = 0; i < gantry_project_count (project, GANTRY_ROW_JOB); i++)
      count_use (table->state, gantry_project_job (project, i)->routing);

  return gantry_project_count (project, kind);
}

void
gantry_named_read_uses (const GantryDataTable *table, const GantryColumn *column, int record,
                        GantryTableCell *cell)
{
  const GantryRow *row = gantry_named_peek (table, record, 0);

  gantry_table_cell_set_count (cell, GPOINTER_TO_INT (g_hash_table_lookup (table->state, row->id)));
}

gconstpointer
gantry_named_peek (const GantryDataTable *table, int record, int part)
{
  return gantry_project_row (table->project, table->class->row_kind, record);
}

gpointer
gantry_named_edit (GantryDataTable *table, int record, int part)
{
  return gantry_project_edit (table->project, table->class->row_kind, record);
}

gboolean
gantry_named_insert (GantryDataTable *table, int *record, const char *name, GError **error)
{
  GantryRowKind kind = table->class->row_kind;

  if (name == NULL)
    name = gantry_project_free_id (table->project, kind,
                                   *record > 0
                                       ? gantry_project_row (table->project, kind, *record - 1)->id
                                       : _ (wording[kind].first_name));
  return gantry_named_create (table->project, kind, *record, name, error);
}

void
gantry_named_remove (GantryDataTable *table, int record)
{
  gantry_project_remove (table->project, table->class->row_kind, record);
}

gboolean
gantry_named_duplicate (GantryDataTable *table, GantryRecords *records, GError **error)
{
  if (!check_room (table->project, table->class->row_kind, error))
    return FALSE;

  records->first =
      gantry_project_duplicate (table->project, table->class->row_kind, records->first);
  records->last = records->first;
  return TRUE;
}

void
gantry_named_move (GantryDataTable *table, GantryRecords *records, int direction)
{
  GPtrArray *rows = table->project->rows[table->class->row_kind];

  /* The neighbour changes sides. */
  if (direction > 0)
    g_ptr_array_insert (rows, records->first, g_ptr_array_steal_index (rows, records->last + 1));
  else
    g_ptr_array_insert (rows, records->last, g_ptr_array_steal_index (rows, records->first - 1));
  records->first += direction;
  records->last += direction;
}

gboolean
gantry_named_rename (GantryDataTable *table, const GantryColumn *column, int record,
                     const char *text, GError **error)
{
  static const GantryShift office_hours = GANTRY_OFFICE_HOURS;

  if (!gantry_project_rename (table->project, table->class->row_kind, record, text, error))
    return FALSE;
  if (table->class->row_kind != GANTRY_ROW_CALENDAR)
    return TRUE;

  /* A calendar that still has the hours that it was made with takes those of its name. */
  GArray *shifts = ((GantryCalendar *) gantry_named_edit (table, record, 0))->shifts;

  if (shifts->len == 1 && memcmp (shifts->data, &office_hours, sizeof office_hours) == 0
      && gantry_shifts_read (text, shifts))
    g_array_remove_index (shifts, 0);
  return TRUE;
}
