/* The open work of an imported project, taken as a whole. */

#pragma once

#include "io/spreadsheet/building/builder.h"

/* Asks for the unit of the times where the work is out of all proportion to the due dates. */
void gantry_doubt_amount_of_work (GantryBuilder *builder);
