/* The table of routings. Their steps are in steps.c. */

#include "config.h"

#include "editing/tables/records.h"

#include <glib/gi18n.h>

static void
read_steps (const GantryDataTable *table, const GantryColumn *column, int record,
            GantryTableCell *cell)
{
  gantry_table_cell_set_count (cell,
                               (int) gantry_project_routing (table->project, record)->steps->len);
}

static const GantryColumn columns[] = {
  GANTRY_NAME_COLUMN (N_ ("Routing"), 16),
  {
      .title = N_ ("Steps"),
      .type = GANTRY_COLUMN_NUMBER,
      .width = 4,
      .computed = TRUE,
      .faults = GANTRY_FIELD_BIT (GANTRY_FIELD_ON) | GANTRY_FIELD_BIT (GANTRY_FIELD_STEP)
                | GANTRY_FIELD_BIT (GANTRY_FIELD_NEEDS) | GANTRY_FIELD_BIT (GANTRY_FIELD_TAKES),
      .read = read_steps,
  },
  {
      .title = N_ ("Jobs"),
      .description = N_ ("How many jobs follow it"),
      .type = GANTRY_COLUMN_NUMBER,
      .width = 4,
      .computed = TRUE,
      .read = gantry_named_read_uses,
  },
};

const GantryTableClass gantry_routings_class = GANTRY_NAMED_CLASS (GANTRY_ROW_ROUTING, columns);
