/* A whole route in one cell, "M1-M2-M3", with its times in another. */

#include "config.h"

#include <glib/gi18n.h>

#include "io/spreadsheet/building/cells.h"
#include "io/spreadsheet/building/machines.h"
#include "io/spreadsheet/building/steps.h"
#include "io/spreadsheet/recognition/contents.h"

static void
add_step (GantryBuilder *builder, GantryPlace route, const char *name, GantryAlternative on,
          GantryRouting *routing)
{
  const GPtrArray *machines = gantry_machines_resolve (builder, name, route);
  GantryStep *step = gantry_routing_add_step (routing, NULL);

  for (guint i = 0; i < machines->len; i++)
    {
      on.machine = g_ptr_array_index (machines, i);
      gantry_add_alternative (builder, route, step, on);
    }
}

void
gantry_read_packed_route (GantryBuilder *builder, GantryPlace row, GantryRouting *routing)
{
  gboolean per_piece = gantry_import_table_has (row.table, GANTRY_MEANING_EACH);
  GantryPlace route = gantry_place_of (row, GANTRY_MEANING_ROUTE);
  GantryPlace place = gantry_place_of (row, per_piece ? GANTRY_MEANING_EACH : GANTRY_MEANING_TIME);
  g_auto (GStrv) names = gantry_split_route (gantry_place_get_cell (route).text);
  g_auto (GStrv) times = gantry_split_route (gantry_place_get_cell (place).text);

  if (g_strv_length (names) != g_strv_length (times))
    {
      gantry_builder_refuse (builder, route,
                             _ ("The route has %u machines, but there are %u times."),
                             g_strv_length (names), g_strv_length (times));
      return;
    }
  if (gantry_place_has_value (gantry_place_of (row, GANTRY_MEANING_SETUP))
      && gantry_builder_say_once (
          builder, GANTRY_NOTE_QUESTION, gantry_place_of (row, GANTRY_MEANING_SETUP),
          _ ("Nothing says which step of the route this setup is for. Shall "
             "the column be left out?")))
    gantry_notes_offer (builder->notes, GANTRY_ASPECT_MEANING, GANTRY_MEANS (NONE));
  for (int i = 0; names[i] != NULL; i++)
    {
      GantryAlternative on = { 0 };

      if (gantry_read_duration ((GantrySheetCell){ GANTRY_CONTENT_TEXT, times[i] },
                                gantry_import_table_get_form (row.table, row.row, place.column),
                                per_piece ? &on.each : &on.fixed))
        add_step (builder, route, names[i], on, routing);
      else
        gantry_builder_refuse (builder, place, _ ("“%s” is not a length of time."), times[i]);
    }
}
