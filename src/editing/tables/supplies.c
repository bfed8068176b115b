/* The tables of crews and tools, and of materials. Their columns come from their fields. */

#include "config.h"

#include <glib/gi18n.h>

#include "editing/tables/records.h"

static const GantryColumn resource_columns[] = { GANTRY_NAME_COLUMN (N_ ("Crew or Tool"), 14) };
static const GantryColumn material_columns[] = { GANTRY_NAME_COLUMN (N_ ("Material"), 14) };

const GantryTableClass gantry_resources_class =
    GANTRY_NAMED_CLASS (GANTRY_ROW_RESOURCE, resource_columns);
const GantryTableClass gantry_materials_class =
    GANTRY_NAMED_CLASS (GANTRY_ROW_MATERIAL, material_columns);
