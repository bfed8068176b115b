/* Crews and tools, and the steps that need them. */

#include "config.h"

#include <glib/gi18n.h>

#include "io/spreadsheet/building/cells.h"
#include "io/spreadsheet/building/passes.h"

/* A crew may have a row for each of its shifts. */
static void
read_resource (GantryBuilder *builder, GantryPlace row)
{
  gboolean is_tool = !gantry_place_has_value (gantry_place_of (row, GANTRY_MEANING_CREW))
                     && gantry_import_table_has (row.table, GANTRY_MEANING_TOOL);
  const char *id =
      gantry_require_name (builder, row, is_tool ? GANTRY_MEANING_TOOL : GANTRY_MEANING_CREW);
  GantryStaff staff = { GANTRY_DECIMAL_ONE };

  if (id == NULL)
    return;

  gboolean repeated = gantry_builder_is_claimed (builder, GANTRY_ROW_RESOURCE, id);

  if (!gantry_take_number (builder, gantry_place_of (row, GANTRY_MEANING_COUNT), &staff.count))
    gantry_take_number (builder, gantry_place_of (row, GANTRY_MEANING_CREW_SIZE), &staff.count);
  staff.calendar = gantry_take_calendar (builder, gantry_place_of (row, GANTRY_MEANING_CALENDAR));

  GantryResource *resource = gantry_builder_edit (builder, GANTRY_ROW_RESOURCE, id, row);

  resource->is_tool = is_tool;
  if (!repeated)
    g_array_set_size (resource->staff, 0);
  if (is_tool)
    resource->count = staff.count + (repeated ? resource->count : 0);
  else
    g_array_append_val (resource->staff, staff);
}

void
gantry_build_resources (GantryBuilder *builder)
{
  gantry_builder_each_row (builder, GANTRY_SHAPE_RESOURCES, read_resource);
}

static void
add_need (GantryBuilder *builder, GantryStep *step, int resource, GantryDecimal amount)
{
  GantryNeed need = { gantry_project_resource (builder->project, resource)->row.id, amount };

  for (guint i = 0; i < step->needs->len; i++)
    if (g_array_index (step->needs, GantryNeed, i).resource == need.resource)
      return;
  g_array_append_val (step->needs, need);
}

static void
read_tools (GantryBuilder *builder, GantryPlace place, GantryStep *step)
{
  g_auto (GStrv) names = gantry_split_list (gantry_place_get_cell (place).text, ",;+\n");

  for (char **name = names; *name != NULL; name++)
    {
      int index = gantry_builder_find_loosely (builder, GANTRY_ROW_RESOURCE, *name);

      if (index < 0)
        {
          index = gantry_builder_claim (builder, GANTRY_ROW_RESOURCE, gantry_name (*name), place);
          ((GantryResource *) gantry_project_edit (builder->project, GANTRY_ROW_RESOURCE, index))
              ->is_tool = TRUE;
          gantry_builder_warn_once (builder, place,
                                    _ ("No table lists “%s” and its like, so there is one of each "
                                       "tool."),
                                    *name);
        }
      add_need (builder, step, index, GANTRY_DECIMAL_ONE);
    }
}

static int
find_only_crew (const GantryProject *project)
{
  int found = -1;

  for (int i = 0; i < gantry_project_count (project, GANTRY_ROW_RESOURCE); i++)
    if (!gantry_project_resource (project, i)->is_tool)
      {
        if (found >= 0)
          return -1;
        found = i;
      }
  return found;
}

void
gantry_read_needs (GantryBuilder *builder, GantryPlace row, GantryStep *step)
{
  GantryPlace crew = gantry_place_of (row, GANTRY_MEANING_CREW);
  GantryPlace size = gantry_place_of (row, GANTRY_MEANING_CREW_SIZE);
  GantryDecimal amount = gantry_place_has_value (crew) ? GANTRY_DECIMAL_ONE : 0;

  if (gantry_place_has_value (gantry_place_of (row, GANTRY_MEANING_TOOL)))
    read_tools (builder, gantry_place_of (row, GANTRY_MEANING_TOOL), step);
  gantry_take_number (builder, size, &amount);
  if (amount == 0)
    return;

  int index = gantry_place_has_value (crew) ? gantry_builder_find_loosely (
                  builder, GANTRY_ROW_RESOURCE, gantry_take_name (builder, crew))
                                            : find_only_crew (builder->project);

  if (index >= 0)
    add_need (builder, step, index, amount);
  else if (gantry_builder_say_once (builder, GANTRY_NOTE_QUESTION,
                                    gantry_place_has_value (crew) ? crew : size,
                                    _ ("No table says how many people there are for this step. Add "
                                       "one with the columns Crew and Count. Shall the column be "
                                       "left out?")))
    gantry_notes_offer (builder->notes, GANTRY_ASPECT_MEANING, GANTRY_MEANS (NONE));
}
