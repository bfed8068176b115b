/* Opens and saves one window's document, and asks whatever must be asked on the way: no unsaved
 * work and nobody else's changes are lost without the user's word. */

#pragma once

#include <adwaita.h>

#include "app/document.h"
#include "app/files/recovery-copy.h"

#define GANTRY_TYPE_FILING (gantry_filing_get_type ())
G_DECLARE_FINAL_TYPE (GantryFiling, gantry_filing, GANTRY, FILING, GObject)

/* @window owns the filing, and disposes of it with g_object_run_dispose(). */
GantryFiling *gantry_filing_new (GtkWindow *window, GantryDocument *document);

/* Opens a project or a benchmark instance. With @plan, plans it unless its plan is up to date. */
void gantry_filing_open (GantryFiling *self, GFile *file, gboolean plan);

/* Whether a file is on its way in. */
gboolean gantry_filing_is_reading (GantryFiling *self);

/* Opens one of gantry_examples(), planned, as a project without a file. */
void gantry_filing_open_example (GantryFiling *self, const char *name);

/* Opens a copy of @project, which has no file. It counts as unsaved unless it has no jobs. */
void gantry_filing_open_project (GantryFiling *self, const GantryProject *project);

/* Takes @copy and opens it in place of the document, without a question. */
void gantry_filing_recover (GantryFiling *self, GantryRecoveryCopy *copy);

/* A chooser of the files that can be opened, for gantry_choose_files(). */
GtkFileChooserNative *gantry_filing_new_open_chooser (GantryFiling *self);

void gantry_filing_save (GantryFiling *self);
void gantry_filing_save_as (GantryFiling *self);

/* Destroys the window once its work is saved or let go. */
void gantry_filing_close (GantryFiling *self);
