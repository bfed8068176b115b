/* The eight things that a plan can minimise. */

#pragma once

#include "model/time/clock.h"

typedef enum
{
  GANTRY_OBJECTIVE_NONE = -1,
  GANTRY_OBJECTIVE_MAKESPAN,
  GANTRY_OBJECTIVE_WEIGHTED_TARDINESS,
  GANTRY_OBJECTIVE_MEAN_TARDINESS,
  GANTRY_OBJECTIVE_EARLY_TARDY,
  GANTRY_OBJECTIVE_MEAN_FLOWTIME,
  GANTRY_OBJECTIVE_TARDY_JOBS,
  GANTRY_OBJECTIVE_MAX_LATENESS,
  GANTRY_OBJECTIVE_SETUP_TIME,
  GANTRY_N_OBJECTIVES,
} GantryObjective;

/* An objective's value as a whole number, so that plans compare exactly: weights count in
 * thousandths, and a mean is its sum. */
typedef gint64 GantryCost;

#define GANTRY_WEIGHT_ONE 1000
#define GANTRY_NO_BOUND G_MININT64

/* "weighted-tardiness" */
const char *gantry_objective_get_name (GantryObjective objective);
gboolean gantry_objective_parse (const char *name, GantryObjective *objective, GError **error);

/* Translated: the aim ("Least lateness"), the measure ("Weighted lateness") and its definition. */
const char *gantry_objective_get_aim (GantryObjective objective);
const char *gantry_objective_get_label (GantryObjective objective);
const char *gantry_objective_get_description (GantryObjective objective);

/* Whether values are minutes, weighted or not, as opposed to a count. */
gboolean gantry_objective_is_time (GantryObjective objective);

/* The value that users see for @cost, in a problem of @n_jobs. */
double gantry_objective_value (GantryObjective objective, GantryCost cost, int n_jobs);

/* @value in a planner's words: "31 h 10 min", or a bare number in an undated project. */
char *gantry_objective_word (GantryObjective objective, double value, const GantryClock *clock);
