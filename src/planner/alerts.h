/* The list of problems that a planner works through: bad data, pins not held and late jobs. Finding
 * them is quick, and each is put into words only when it is shown. */

#pragma once

#include "model/plan/plan.h"
#include "model/project/faults.h"

typedef enum
{
  GANTRY_ALERT_FAULT,
  GANTRY_ALERT_CONFLICT,
  GANTRY_ALERT_LATE,
} GantryAlertKind;

typedef struct
{
  GantryAlertKind kind;
  int index; /* Of the fault, the plan's conflict or the job. */
} GantryAlert;

/* A new array of int: the late jobs, the costliest first. */
GArray *gantry_plan_rank_late_jobs (const GantryPlan *plan);

/* A GArray of GantryAlert: faults, then conflicts, then late jobs, the costliest first. @faults,
 * from gantry_project_find_faults(), and @plan may each be NULL. */
GArray *gantry_alerts_find (const GArray *faults, const GantryPlan *plan);

/* What is wrong, as text for the caller to free. */
char *gantry_alert_word (GantryAlert alert, const GArray *faults, const GantryPlan *plan);
