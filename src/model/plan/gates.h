/* The rules of the shop that a problem uses, and the gate that keeps a method or a bound from
 * ignoring one. */

#pragma once

#include <glib.h>

/* What a problem has beyond a classic job shop, counting only what is still to be planned. Cycles,
 * efficiency, pieces made, holds and further setup tables need no flag: they are worked into the
 * problem's times, jobs and families. */
typedef enum
{
  GANTRY_FEATURE_ALTERNATIVES = 1 << 0,
  GANTRY_FEATURE_SETUPS = 1 << 1,
  GANTRY_FEATURE_CLOSED_TIME = 1 << 2,
  GANTRY_FEATURE_OUTSIDE_STEPS = 1 << 3,
  GANTRY_FEATURE_WAITS = 1 << 4,
  GANTRY_FEATURE_LINKS = 1 << 5,
  GANTRY_FEATURE_RELEASES = 1 << 6, /* After now. */
  GANTRY_FEATURE_PROGRESS = 1 << 7,
  GANTRY_FEATURE_TIME_PINS = 1 << 8,
  GANTRY_FEATURE_DUE_DATES = 1 << 9,
  GANTRY_FEATURE_EMPTY_OPERATIONS = 1 << 10, /* On a machine, with no work. */
  GANTRY_FEATURE_CREWS = 1 << 11,
  GANTRY_FEATURE_TOOLS = 1 << 12,
  GANTRY_FEATURE_MATERIALS = 1 << 13,
  GANTRY_FEATURE_OVERLAP = 1 << 14,
  GANTRY_FEATURE_MAX_WAITS = 1 << 15,
  GANTRY_FEATURE_UNBROKEN = 1 << 16,
  GANTRY_FEATURE_OVENS = 1 << 17,
  GANTRY_FEATURE_STEP_SETUPS = 1 << 18, /* A step's own setup, on top of the machine's tables. */
} GantryFeatures;

#define GANTRY_N_FEATURES 19

/* What the papers' methods are tried against: each says for itself which of these it refuses. */
#define GANTRY_FEATURES_CLASSIC ((GantryFeatures) (2 * GANTRY_FEATURE_EMPTY_OPERATIONS - 1))

/* With only these, the machines' sequences fix all times, and gantry_place() gives them. Anything
 * more takes a GantryTimetable. */
#define GANTRY_FEATURES_BASIC (GANTRY_FEATURES_CLASSIC | GANTRY_FEATURE_STEP_SETUPS)

/* All that a GantryTimetable keeps, for a method that leaves all timing to one. */
#define GANTRY_FEATURES_ALL ((GantryFeatures) ((1 << GANTRY_N_FEATURES) - 1))

/* The translated name of one feature, as it stands within a sentence. */
const char *gantry_feature_get_name (GantryFeatures feature);

/* Fails with GANTRY_ERROR_UNSUITED and names each feature that is @used but not @handled. */
gboolean gantry_features_check (GantryFeatures used, GantryFeatures handled, GError **error);
