/* Changing the due dates of a selection of jobs, given by their indices. */

#pragma once

#include "model/project/project.h"

/* @due may be GANTRY_MOMENT_NONE. */
void gantry_project_set_due (GantryProject *project, const int *jobs, int n_jobs, GantryMoment due);

/* Moves each due date by @shift on the wall clock, so that whole days keep the time of day and a
 * bare date stays one. Jobs without a due date keep none. Fails, changing nothing, when a date
 * would leave the range that a project can hold. */
gboolean gantry_project_shift_due (GantryProject *project, const int *jobs, int n_jobs,
                                   GantryMinutes shift, GError **error);

/* The shift that brings the mark of @due nearest to @time: whole days for a bare date, and quarters
 * of an hour for a time of day. */
GantryMinutes gantry_due_shift_towards (GantryMoment due, const GantryClock *clock,
                                        GantryMinutes time);

/* @due moved as gantry_project_shift_due() moves it, to show while its mark is dragged. */
GantryMoment gantry_due_shifted (GantryMoment due, GantryMinutes shift);

/* The earliest due date that @completion meets: its day, or in an undated project that time. */
GantryMoment gantry_due_covering (const GantryClock *clock, GantryMinutes completion);

/* The date to give a customer: gantry_due_covering(), or the next day on which the shop works. The
 * shop's days are those of the calendar that most machines have. */
GantryMoment gantry_project_find_delivery_day (const GantryProject *project,
                                               const GantryClock *clock, GantryMinutes completion);
