/* The list of problems that a planner works through: bad and doubtful data, pins not held, and jobs
 * that are late or at risk. Finding them is quick, and each is put into words only when it is
 * shown. */

#pragma once

#include "model/plan/risk.h"
#include "planner/doubts.h"

typedef enum
{
  GANTRY_ALERT_FAULT,
  GANTRY_ALERT_CONFLICT,
  GANTRY_ALERT_DOUBT,
  GANTRY_ALERT_LATE,
  GANTRY_ALERT_AT_RISK,
} GantryAlertKind;

typedef struct
{
  GantryAlertKind kind;
  int index; /* Of the fault, the plan's conflict, the doubt or the job. */
} GantryAlert;

/* A new array of int: the late jobs, the costliest first. */
GArray *gantry_plan_rank_late_jobs (const GantryPlan *plan);

/* What alerts are about. All is borrowed, and each may be NULL. */
typedef struct
{
  const GArray *faults;
  const GantryPlan *plan;
  const GArray *doubts;
  const GantryRisk *risk; /* Of @plan. */
} GantryAlertSources;

/* A GArray of GantryAlert, in the order of their kinds, with the costliest late job first. */
GArray *gantry_alerts_find (GantryAlertSources sources);

/* What is wrong, as text for the caller to free. */
char *gantry_alert_word (GantryAlert alert, GantryAlertSources sources);
