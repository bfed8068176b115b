/* Data that can be planned, but is probably not what the planner meant. */

#pragma once

#include "model/project/faults.h"

typedef enum
{
  GANTRY_DOUBT_FAMILY, /* Blank, or nearly one that a setup table lists. */
  GANTRY_DOUBT_UNUSED_TABLE,
  GANTRY_DOUBT_UNUSED_CALENDAR,
  GANTRY_DOUBT_NO_CALENDAR, /* A machine works round the clock beside others that do not. */
  GANTRY_DOUBT_CUT_NIGHTS,  /* A holiday cuts night shifts at midnight. */
  GANTRY_DOUBT_LATE_RELEASE,
  GANTRY_DOUBT_ROUNDING,
  GANTRY_DOUBT_NO_EARLINESS, /* The aim is early-tardy, and no job has a weight for it. */
} GantryDoubtKind;

typedef struct
{
  GantryDoubtKind kind;
  GantryFault place; /* With the sentence. */
  char *fix;         /* The likely one, as a button's label; or NULL. */
  const char *value; /* What that would put there. */
} GantryDoubt;

/* A GArray of GantryDoubt, which frees their texts, for a project without faults that is planned
 * for
 * @objective. Jobs that share a doubt are named once. */
GArray *gantry_project_find_doubts (const GantryProject *project, GantryObjective objective);

/* Makes the fix of a doubt about @project as it stands. */
void gantry_project_fix_doubt (GantryProject *project, const GantryDoubt *doubt);
