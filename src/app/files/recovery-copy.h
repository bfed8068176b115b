/* A copy of unsaved work in the user's state folder, which outlives a crash.
 *
 * A copy is a project file and a note of where it came from. Its owner holds a lock on a third
 * file, which the system lifts however the process ends: a copy that can be locked is an orphan.
 * A copy may pass between threads, but is for one at a time. */

#pragma once

#include "app/files/origin.h"
#include "model/project/project.h"

typedef struct _GantryRecoveryCopy GantryRecoveryCopy;

/* Touches no file until it is written. */
GantryRecoveryCopy *gantry_recovery_copy_new (void);

/* Leaves its files, as an orphan. */
void gantry_recovery_copy_free (GantryRecoveryCopy *copy);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GantryRecoveryCopy, gantry_recovery_copy_free)

/* Takes over one orphan. NULL when there is none. */
GantryRecoveryCopy *gantry_recovery_copy_claim_orphan (void);

gboolean gantry_recovery_copy_write (GantryRecoveryCopy *copy, const GantryProject *project,
                                     const char *title, const GantryFileOrigin *origin,
                                     GError **error);
GantryProject *gantry_recovery_copy_read (GantryRecoveryCopy *copy, GantryFileOrigin *origin,
                                          GError **error);

/* Removes its files. It may be written again. */
void gantry_recovery_copy_discard (GantryRecoveryCopy *copy);

/* What an orphan is called, and when it was written. */
char *gantry_recovery_copy_dup_title (GantryRecoveryCopy *copy);
GDateTime *gantry_recovery_copy_dup_time (GantryRecoveryCopy *copy);
