/* Keeps a copy of a document for as long as it has unsaved changes. Copies are written on a thread
 * of their own, from a copy of the project, so that a slow disk never holds up the window. */

#pragma once

#include "app/document.h"
#include "app/files/recovery-copy.h"

typedef struct _GantryAutosave GantryAutosave;

/* Borrows both, which must outlive it. */
GantryAutosave *gantry_autosave_new (GantryDocument *document, const GantryFileOrigin *origin);

/* Removes the copy: for when the user has saved the work or let it go. */
void gantry_autosave_free (GantryAutosave *autosave);

/* Takes @copy, from which the document was recovered, to be its own from now on. */
void gantry_autosave_take_over (GantryAutosave *autosave, GantryRecoveryCopy *copy);
