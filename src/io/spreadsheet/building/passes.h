/* The passes of a builder, in the order in which they run. */

#pragma once

#include "io/spreadsheet/building/builder.h"

void gantry_build_calendars (GantryBuilder *builder);
void gantry_build_setups (GantryBuilder *builder);

/* gantry_build_machines() of machines.h comes here. Then routings, and jobs with their steps. */
void gantry_build_work (GantryBuilder *builder);

/* Give machines the calendars and setups that no column gave them, and jobs their families. */
void gantry_attach_calendars (GantryBuilder *builder);
void gantry_attach_setups (GantryBuilder *builder);

void gantry_build_downtime (GantryBuilder *builder);
void gantry_build_progress (GantryBuilder *builder);

/* Settles the project's name, now and zone. @now and @timezone, if given, go before all else. */
void gantry_build_clock (GantryBuilder *builder, GantryMoment now, const char *timezone);
