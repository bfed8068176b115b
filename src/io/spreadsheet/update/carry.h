/* Carries what the planner recorded over to the steps of an updated project. */

#pragma once

#include "io/spreadsheet/building/builder.h"

/* Keeps the progress, pins and saved plans of each old job on the steps of the same name. */
void gantry_carry_records (GantryBuilder *builder);
