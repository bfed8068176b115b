/* The passes of a builder, in the order in which they run. */

#pragma once

#include "io/spreadsheet/building/builder.h"

void gantry_build_calendars (GantryBuilder *builder);
void gantry_build_setups (GantryBuilder *builder);

void gantry_build_resources (GantryBuilder *builder);
void gantry_build_stock (GantryBuilder *builder);

/* gantry_build_machines() of machines.h comes here. Then routings, and jobs with their steps. */
void gantry_build_work (GantryBuilder *builder);

void gantry_build_bills (GantryBuilder *builder);

/* Give machines the calendars and setups that no column gave them, and jobs their families. @hours,
 * such as "Mon-Fri 7-15", is for the machines that are left, and may be NULL. */
void gantry_attach_calendars (GantryBuilder *builder, const char *hours);
void gantry_attach_setups (GantryBuilder *builder);

void gantry_build_downtime (GantryBuilder *builder);
void gantry_build_progress (GantryBuilder *builder);
void gantry_build_details (GantryBuilder *builder);

/* Settles the project's name, now and zone. @now and @timezone, if given, go before all else. */
void gantry_build_clock (GantryBuilder *builder, GantryMoment now, const char *timezone);

/* Records what statuses and confirmations say. It needs the project's now. */
void gantry_apply_reports (GantryBuilder *builder);

/* Parts of these passes that others share. */

/* The calendar that a cell names or spells out as "Mon-Fri 7-15"; NULL for none. */
const char *gantry_take_calendar (GantryBuilder *builder, GantryPlace place);

/* Give @step the crew, the tool and the material of its row. */
void gantry_read_needs (GantryBuilder *builder, GantryPlace row, GantryStep *step);
void gantry_read_takes (GantryBuilder *builder, GantryPlace row, GantryStep *step);

void gantry_read_spread (GantryBuilder *builder, GantryPlace row);
