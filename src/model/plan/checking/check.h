/* What the files of the checker share. Each check returns FALSE, and sets the error, at the first
 * rule that is broken. */

#pragma once

#include "model/plan/checker.h"

/* A change in how much of a resource is in use, or in a material's stock. */
typedef struct
{
  int index;
  int operation; /* That begins or ends there; -1 for what no plan can change. */
  GantryMinutes time;
  GantryDecimal change;
} GantryBooking;

typedef struct
{
  const GantryPlan *plan;
  const GantryProblem *problem;
  gboolean no_idling;
  GantryMinutes *arrivals; /* Of the job at each open operation. */
  GantryMinutes *completions;
  GArray *bookings; /* Of crews and tools. */
  GError **error;
} GantryCheck;

gboolean gantry_check_refuse (const GantryCheck *check, int operation, const char *reason);

/* @operation never waits for a lot of the step before. */
gboolean gantry_check_lots (const GantryCheck *check, int operation);

/* Runs, setups and loads. It lists the bookings. */
gboolean gantry_check_work (const GantryCheck *check);

gboolean gantry_check_resources (const GantryCheck *check);
gboolean gantry_check_materials (const GantryCheck *check);
