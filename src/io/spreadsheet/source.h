/* The spreadsheets that a project is refreshed from: what it remembers of an import, and how that
 * import is made again. */

#pragma once

#include "io/spreadsheet/import.h"

/* A source, as an import takes it. */
typedef struct
{
  GStrv paths;
  GArray *choices;
  GantryTextOptions text;
  GantryImportOptions options; /* With @choices; it has neither a project nor a now. */
} GantrySourceSettings;

void gantry_source_settings_clear (GantrySourceSettings *settings);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (GantrySourceSettings, gantry_source_settings_clear)

/* Reads the files and imports them. Fails only when one cannot be read. */
GantryImport *gantry_source_import (const GantrySourceSettings *settings, GError **error);

/* Fails for an answer that this release does not know. */
gboolean gantry_source_recall (const GantrySource *source, GantrySourceSettings *settings,
                               GError **error);

/* Records in @project how @import was made, in place of the source of that name. Fails when the
 * project has as many as it can have. */
gboolean gantry_source_remember (GantryProject *project, const char *name,
                                 const GantrySourceSettings *settings, const GantryImport *import,
                                 GError **error);

/* Whether the tables of @import have the headers that the source last had. */
gboolean gantry_source_has_columns (const GantrySource *source, const GantryImport *import);

/* The source of this name, or for NULL the one that was read last; else NULL. */
const GantrySource *gantry_source_find (const GantryProject *project, const char *name);
