/* The table of setup tables. Their times are in matrix.c. */

#include "config.h"

#include "editing/tables/records.h"

#include <glib/gi18n.h>

static const GantryColumn columns[] = {
  GANTRY_NAME_COLUMN (N_ ("Table"), 12),
  {
      .title = N_ ("Default"),
      .description = N_ ("The time for a change of family that the table does not list"),
      .type = GANTRY_COLUMN_MINUTES,
      .width = 7,
      .offset = offsetof (GantrySetupTable, default_time),
      .faults = GANTRY_FIELD_BIT (GANTRY_FIELD_SIZE),
  },
  GANTRY_MACHINE_LIST_COLUMN,
};

const GantryTableClass gantry_setups_class = GANTRY_NAMED_CLASS (GANTRY_ROW_SETUP_TABLE, columns);
