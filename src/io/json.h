/* The JSON that every command prints, the same in every locale and valid for any text. */

#pragma once

#include "model/plan/outcome.h"

/* Writes one object. Each call adds to the innermost open object or array, and in an array @name
 * is NULL. */
typedef struct _GantryJson GantryJson;

GantryJson *gantry_json_new (void);
void gantry_json_free (GantryJson *json);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GantryJson, gantry_json_free)

void gantry_json_begin_object (GantryJson *json, const char *name);
void gantry_json_begin_array (GantryJson *json, const char *name);
void gantry_json_end (GantryJson *json);

/* A NULL string and a number that is not finite are null. */
void gantry_json_add_string (GantryJson *json, const char *name, const char *value);
void gantry_json_add_number (GantryJson *json, const char *name, double value);
void gantry_json_add_integer (GantryJson *json, const char *name, gint64 value);
void gantry_json_add_boolean (GantryJson *json, const char *name, gboolean value);

/* @name in minutes from now, and in a dated project "@name_at". GANTRY_NEVER is null. */
void gantry_json_add_time (GantryJson *json, const char *name, const GantryClock *clock,
                           GantryMinutes time);

/* Closes whatever is open. The text ends with a newline and belongs to @json. */
const char *gantry_json_finish (GantryJson *json);

/* Finishes, and writes UTF-8 to standard output whatever the locale's encoding. */
void gantry_json_print (GantryJson *json);

/* Plans. */

/* Adds an object to the open array. */
void gantry_json_add_operation (GantryJson *json, const GantryPlan *plan, int operation);

/* Adds an object with a value for each aim. */
void gantry_json_add_metrics (GantryJson *json, const char *name,
                              const double values[GANTRY_N_OBJECTIVES]);

/* These add members to the open object. @front is a GPtrArray of GantryOutcome. */
void gantry_json_add_outcome (GantryJson *json, const GantryOutcome *outcome);
void gantry_json_add_front (GantryJson *json, const GPtrArray *front, GantryObjective first,
                            GantryObjective second);
