/* Downtime and overtime, as a planner marks them on the chart. Spans are minutes from now, and a
 * @note may be NULL. A refusal is GANTRY_ERROR_IMPOSSIBLE, and changes nothing. */

#pragma once

#include "model/project/project.h"
#include "model/time/timeline.h"

typedef enum
{
  GANTRY_OVERTIME_MACHINE,  /* A machine that shares its calendar gets a copy of its own. */
  GANTRY_OVERTIME_CALENDAR, /* For every machine on the same calendar. */
} GantryOvertimeScope;

gboolean gantry_project_add_downtime (GantryProject *project, int machine, GantrySpan span,
                                      const char *note, GError **error);

/* Also lifts the downtime that @machine has within @span. */
gboolean gantry_project_add_overtime (GantryProject *project, int machine, GantrySpan span,
                                      GantryOvertimeScope scope, const char *note, GError **error);

/* Has @amount of a crew work through @span as well. They come from the shift that has last ended
 * then, and get a calendar of their own. */
void gantry_project_add_crew_overtime (GantryProject *project, int crew, GantryDecimal amount,
                                       GantrySpan span, const char *note);

/* Takes @span out of the downtime and the overtime of this machine alone. Fails when it has neither
 * there. */
gboolean gantry_project_restore_hours (GantryProject *project, int machine, GantrySpan span,
                                       GError **error);
