#include "config.h"

#include "app/preferences.h"
#include "model/platform.h"

static GSettingsSchema *
find_schema_in (const char *folder)
{
  g_autoptr (GSettingsSchemaSource) source =
      g_settings_schema_source_new_from_directory (folder, NULL, FALSE, NULL);

  return source != NULL ? g_settings_schema_source_lookup (source, GANTRY_APPLICATION_ID, FALSE)
                        : NULL;
}

/* The build leaves a compiled schema beside the program, and that comes first: an installed one may
 * be older. The last place is for a prefix that the desktop does not search. */
static GSettingsSchema *
find_schema (void)
{
  g_autofree char *folder = gantry_platform_find_program_folder ();
  GSettingsSchemaSource *installed = g_settings_schema_source_get_default ();
  GSettingsSchema *schema = folder != NULL ? find_schema_in (folder) : NULL;

  if (schema == NULL && installed != NULL)
    schema = g_settings_schema_source_lookup (installed, GANTRY_APPLICATION_ID, TRUE);
  if (schema == NULL)
    schema = find_schema_in (GANTRY_PKGDATADIR "/../glib-2.0/schemas");
  if (schema == NULL)
    g_error ("The settings schema %s is not installed", GANTRY_APPLICATION_ID);
  return schema;
}

GSettings *
gantry_preferences (void)
{
  static GSettings *preferences;

  if (preferences == NULL)
    {
      g_autoptr (GSettingsSchema) schema = find_schema ();

      preferences = g_settings_new_full (schema, NULL, NULL);
    }
  return preferences;
}
