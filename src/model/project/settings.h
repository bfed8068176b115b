/* How a project is to be planned. A plain value: copy it by assignment. */

#pragma once

#include "model/project/objective.h"

typedef enum
{
  GANTRY_IDLE_DEFAULT, /* The method's own. */
  GANTRY_IDLE_ALLOWED,
  GANTRY_IDLE_NEVER,
} GantryIdle;

#define GANTRY_MAX_PARAMETERS 16
#define GANTRY_DEFAULT_SEED 1
#define GANTRY_DEFAULT_MIN_GAIN 0.03
#define GANTRY_HOLD_BACK_OFF (-1)

typedef struct
{
  const char *key;
  const char *value;
} GantryAssignment;

typedef struct
{
  const char *method;        /* NULL for "auto". */
  GantryObjective objective; /* GANTRY_OBJECTIVE_NONE for gantry_problem_default_objective(). */
  GantryObjective second;    /* Other than GANTRY_OBJECTIVE_NONE, it asks for a front. */
  GantryIdle idle;
  double seconds; /* The budget, used in full. With 0 here and in @work the method decides. */
  gint64 work;    /* The budget in counted work, which repeats exactly. */
  int threads;    /* 0 for all cores. */
  guint64 seed;
  GantryMinutes freeze;    /* What the previous plan starts before this time stays as it is. */
  gboolean replan;         /* Whether the window plans again after each edit. */
  GantryMinutes hold_back; /* Jobs end this much working time before they are due; or off. */
  double min_gain;         /* The share of its value that it takes to reshuffle a plan in force. */
  gboolean allow_for_delays; /* Plan for the expected value under the project's spreads. */
  gboolean from_scratch;     /* Pay no heed to the plan in force. For one run: it is never saved. */
  int n_parameters;
  GantryAssignment parameters[GANTRY_MAX_PARAMETERS];
} GantrySettings;

#define GANTRY_SETTINGS_INIT                                                                       \
  {                                                                                                \
    .objective = GANTRY_OBJECTIVE_NONE, .second = GANTRY_OBJECTIVE_NONE,                           \
    .seed = GANTRY_DEFAULT_SEED, .hold_back = GANTRY_HOLD_BACK_OFF,                                \
    .min_gain = GANTRY_DEFAULT_MIN_GAIN                                                            \
  }

/* Interns both. A NULL @value restores the default. FALSE when there are too many. */
gboolean gantry_settings_set (GantrySettings *settings, const char *key, const char *value);
const char *gantry_settings_get (const GantrySettings *settings, const char *key);

gboolean gantry_settings_equal (const GantrySettings *a, const GantrySettings *b);

/* "allowed" or "never"; NULL for the default. */
const char *gantry_idle_get_name (GantryIdle idle);
gboolean gantry_idle_parse (const char *name, GantryIdle *idle, GError **error);
