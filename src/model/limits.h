/* How large a project may be. Readers refuse what exceeds these, and below them no sum overflows.
 */

#pragma once

#include <glib.h>

#define GANTRY_MAX_FILE_BYTES (256 * 1024 * 1024)
#define GANTRY_MAX_JOBS 200000
#define GANTRY_MAX_OPERATIONS 1000000
#define GANTRY_MAX_OPTIONS 10000000 /* Pairs of an operation and a machine that can run it. */
#define GANTRY_MAX_MACHINES 10000
#define GANTRY_MAX_RESOURCES 10000
#define GANTRY_MAX_MATERIALS 200000
#define GANTRY_MAX_NEEDS 16       /* Of one step or one machine. */
#define GANTRY_MAX_CHANGEOVERS 7  /* Of one machine, besides its own setup table. */
#define GANTRY_MAX_TRAITS 64      /* Of one step or one job. */
#define GANTRY_MAX_STAFF 1000     /* Entries in one crew. */
#define GANTRY_MAX_TAKES 10000000 /* Pairs of an operation and a material that it takes. */
#define GANTRY_MAX_COUNT 1000000  /* People or tools in one entry, and the amount of a need. */
#define GANTRY_MAX_LOTS 100000    /* Transfer lots of one operation. */
#define GANTRY_MAX_SOURCES 100
#define GANTRY_MAX_EFFICIENCY 1000
#define GANTRY_MAX_SPREAD 3
#define GANTRY_MAX_TABLE_FAMILIES 2000 /* Families that one setup table lists. */
#define GANTRY_MAX_NUMBER 1000000000   /* Any quantity, weight, duration or undated time. */
#define GANTRY_MAX_HORIZON_DAYS 3653   /* How far from now calendars reach: ten years. */
#define GANTRY_MIN_YEAR 1900
#define GANTRY_MAX_YEAR 2999
