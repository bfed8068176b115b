/* The builder under its former name, until update/ has moved to building/builder.h. */

#pragma once

#include "io/spreadsheet/building/builder.h"

#define GantryAssembly GantryBuilder
#define gantry_assembly_find gantry_builder_find
#define gantry_assembly_free_id gantry_builder_free_id
#define gantry_assembly_get_place gantry_builder_get_place
#define gantry_assembly_is_claimed gantry_builder_is_claimed
#define gantry_assembly_warn gantry_builder_warn
