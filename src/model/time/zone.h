/* Time zones by their IANA names. A zone is read-only. */

#pragma once

#include <glib.h>

typedef struct _GantryZone GantryZone;

/* NULL stands for UTC. */
gboolean gantry_zone_is_known (const char *name);

/* The computer's zone, as an interned name such as "Europe/Berlin". UTC when it has no name. */
const char *gantry_zone_get_local (void);

/* Whether that is so although the computer's clock is not on UTC. */
gboolean gantry_zone_local_is_nameless (void);

/* An unknown @name gives UTC. */
GantryZone *gantry_zone_new (const char *name);
void gantry_zone_free (GantryZone *zone);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GantryZone, gantry_zone_free)

/* How many minutes the zone is ahead at @utc, in minutes since 1970. */
int gantry_zone_get_offset (const GantryZone *zone, gint64 utc);

/* A number that is the same for two times only if the offset never changes between them. */
int gantry_zone_find_interval (const GantryZone *zone, gint64 utc);
