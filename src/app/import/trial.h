/* The files and choices of one Import dialog, and the import that they give. Files are read and
 * imports worked out off the main thread. The signal "changed" says that one began or ended. */

#pragma once

#include <gio/gio.h>

#include "io/spreadsheet/source.h"

#define GANTRY_TYPE_TRIAL (gantry_trial_get_type ())
G_DECLARE_FINAL_TYPE (GantryTrial, gantry_trial, GANTRY, TRIAL, GObject)

/* It starts with the choices that were remembered. */
GantryTrial *gantry_trial_new (void);

/* Each of these tries the import again. */

void gantry_trial_add_files (GantryTrial *self, GListModel *files);

/* Takes on the files and answers of a source. */
void gantry_trial_add_source (GantryTrial *self, const GantrySourceSettings *settings);

/* Copies what it needs. The choices of @options are not used. @encoding is for the text files that
 * are not Unicode, or NULL. */
void gantry_trial_set_options (GantryTrial *self, const GantryImportOptions *options,
                               const char *encoding);

/* @place is a column or a table of the present import. */
void gantry_trial_choose (GantryTrial *self, GantryPlace place, GantryAspect aspect, int value);
void gantry_trial_answer (GantryTrial *self, const GantryNote *note, guint index);
void gantry_trial_forget_choices (GantryTrial *self);

/* What was chosen for @place, or GANTRY_NO_CHOICE. */
int gantry_trial_get_choice (GantryTrial *self, GantryPlace place, GantryAspect aspect);

/* Whether any choice bears on the present import. */
gboolean gantry_trial_has_choices (GantryTrial *self);

/* Keeps the choices for the next files with these headers. */
gboolean gantry_trial_remember (GantryTrial *self, GError **error);

/* Makes the present files and choices a source of @project. */
gboolean gantry_trial_keep_as_source (GantryTrial *self, GantryProject *project, const char *name,
                                      GError **error);

gboolean gantry_trial_is_busy (GantryTrial *self);

/* The latest that has ended, or NULL. It holds until the next has. */
const GantryImport *gantry_trial_get_import (GantryTrial *self);

/* The names of the files, in a new string. */
char *gantry_trial_word_files (GantryTrial *self);

/* Whether a file's encoding had to be guessed. */
gboolean gantry_trial_guessed_encoding (GantryTrial *self);
