#include "config.h"

#include "io/benchmark/benchmark.h"

#include <glib/gi18n.h>

#include "io/benchmark/layouts.h"
#include "io/text.h"

#define MAX_INSTANCES 100000

/* Those with words to know them by come first, and the one with nothing but numbers last. */
static const GantryLayout *const layouts[] = {
  &gantry_layout_setups,           &gantry_layout_psplib,
  &gantry_layout_job_shop_library, &gantry_layout_taillard,
  &gantry_layout_flexible,         &gantry_layout_flow_shop,
  &gantry_layout_uneven_job_shop,  &gantry_layout_job_shop,
  &gantry_layout_common_due_date,  &gantry_layout_weighted_tardiness,
};

static const GantryLayout *
recognise (GantryScanner file, const char *name, GError **error)
{
  for (gsize i = 0; i < G_N_ELEMENTS (layouts); i++)
    if (layouts[i]->recognise (file, name))
      return layouts[i];

  g_set_error_literal (error, GANTRY_ERROR, GANTRY_ERROR_MALFORMED,
                       gantry_scanner_at_end (&file)
                           ? _ ("The file is empty.")
                           : _ ("This is neither a Gantry project nor a benchmark instance. A "
                                "spreadsheet has to be imported."));
  return NULL;
}

static gboolean
list_instances (const GantryLayout *layout, GantryScanner *file, const char *name,
                GArray *instances, GError **error)
{
  GantryInstance whole = { .start = *file };

  if (layout->list != NULL && !layout->list (file, name, instances, error))
    return FALSE;
  if (instances->len == 0)
    g_array_append_val (instances, whole);
  return instances->len <= MAX_INSTANCES
         || gantry_fail (error, GANTRY_ERROR_LIMIT,
                         _ ("There are more instances than the limit of %d."), MAX_INSTANCES);
}

/* Instances without a name of their own are called after the file: "wt40_1", "wt40_2". */
static void
name_instances (const GArray *instances, const char *file_name, GPtrArray *names)
{
  g_autofree char *stem = g_path_get_basename (file_name);
  char *dot = strrchr (stem, '.');

  if (dot != NULL && dot != stem)
    *dot = '\0';
  for (guint i = 0; i < instances->len; i++)
    {
      const char *name = g_array_index (instances, GantryInstance, i).name;

      if (name == NULL && instances->len > 1)
        g_ptr_array_add (names, g_strdup_printf ("%s_%u", stem, i + 1));
      else
        g_ptr_array_add (names, g_strdup (name != NULL ? name : stem));
    }
}

static int
find_instance (const GPtrArray *names, const char *wanted, GError **error)
{
  guint64 number;

  for (guint i = 0; i < names->len; i++)
    if (g_ascii_strcasecmp (g_ptr_array_index (names, i), wanted) == 0)
      return i;
  if (g_ascii_string_to_unsigned (wanted, 10, 1, names->len, &number, NULL))
    return number - 1;

  g_set_error (error, GANTRY_ERROR, GANTRY_ERROR_MALFORMED,
               ngettext ("There is no instance “%1$s”. The file holds %2$u, “%3$s”.",
                         "There is no instance “%1$s”. The file holds %2$u, from “%3$s” to “%4$s”.",
                         names->len),
               wanted, names->len, (char *) g_ptr_array_index (names, 0),
               (char *) g_ptr_array_index (names, names->len - 1));
  return -1;
}

static void
warn_of_other_instances (GantryOpened *opened, const char *name)
{
  guint count = opened->instances->len;
  g_autofree char *message =
      g_strdup_printf (ngettext ("The file holds %u instance. This is the first, “%s”.",
                                 "The file holds %u instances. This is the first, “%s”.", count),
                       count, opened->project->name);

  g_ptr_array_add (opened->warnings, gantry_text_locate (name, 0, message));
}

gboolean
gantry_benchmark_read (GBytes *text, const char *name, const char *wanted, GantryOpened *opened,
                       GError **error)
{
  GantryScanner file = gantry_scanner_new (text);
  g_autoptr (GArray) instances = g_array_new (FALSE, FALSE, sizeof (GantryInstance));
  const GantryLayout *layout = recognise (file, name, error);

  if (layout == NULL || !list_instances (layout, &file, name, instances, error))
    {
      gantry_error_locate (error, name, file.line);
      return FALSE;
    }
  name_instances (instances, name, opened->instances);

  int index = wanted != NULL ? find_instance (opened->instances, wanted, error) : 0;

  if (index < 0)
    {
      gantry_error_locate (error, name, 0);
      return FALSE;
    }

  GantryInstance *instance = &g_array_index (instances, GantryInstance, index);

  opened->format = layout->format;
  opened->project = gantry_project_new ();
  opened->project->name = gantry_name (g_ptr_array_index (opened->instances, index));
  if (!layout->read (instance, opened->project, error))
    {
      gantry_error_locate (error, name, instance->start.line);
      return FALSE;
    }
  if (wanted == NULL && instances->len > 1)
    warn_of_other_instances (opened, name);
  return TRUE;
}
