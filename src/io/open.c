#include "config.h"

#include "io/open.h"

#include <glib/gi18n.h>

#include "io/benchmark/benchmark.h"
#include "io/due-rule.h"
#include "io/file.h"
#include "io/project/format.h"
#include "io/text.h"
#include "model/limits.h"

/* For a common due date file that is opened without one: of the four that its authors used. */
#define USUAL_COMMON_DUE (GANTRY_DECIMAL (4) / 10)

const char *
gantry_format_get_label (GantryFormat format)
{
  static const char *const labels[] = {
    [GANTRY_FORMAT_PROJECT] = N_ ("Gantry project"),
    [GANTRY_FORMAT_JOB_SHOP] = N_ ("job shop instance"),
    [GANTRY_FORMAT_JOB_SHOP_LIBRARY] = N_ ("job shop instance in OR-Library’s layout"),
    [GANTRY_FORMAT_TAILLARD] = N_ ("job shop instance in Taillard’s layout"),
    [GANTRY_FORMAT_FLOW_SHOP] = N_ ("flow shop instance"),
    [GANTRY_FORMAT_PSPLIB] = N_ ("PSPLIB project instance"),
    [GANTRY_FORMAT_FLEXIBLE] = N_ ("flexible job shop instance"),
    [GANTRY_FORMAT_SETUPS] = N_ ("one-machine instance with setups"),
    [GANTRY_FORMAT_WEIGHTED_TARDINESS] = N_ ("one-machine weighted tardiness instance"),
    [GANTRY_FORMAT_COMMON_DUE_DATE] = N_ ("one-machine common due date instance"),
  };

  return _ (labels[format]);
}

void
gantry_opened_free (GantryOpened *opened)
{
  g_clear_pointer (&opened->project, gantry_project_free);
  g_ptr_array_unref (opened->instances);
  g_ptr_array_unref (opened->warnings);
  g_free (opened->stamp);
  g_free (opened);
}

static gboolean
is_xml (GBytes *text)
{
  gsize size;
  const char *data = g_bytes_get_data (text, &size);

  for (gsize i = 0; i < size; i++)
    if (!g_ascii_isspace (data[i]))
      return data[i] == '<';
  return FALSE;
}

/* Jobs share routings, so a small file can ask for very many operations. */
static gboolean
check_size (const GantryProject *project, GError **error)
{
  g_autoptr (GHashTable) routings = gantry_project_new_index (project, GANTRY_ROW_ROUTING);
  gint64 n_operations = 0;
  gint64 n_options = 0;

  for (int job = 0; job < gantry_project_count (project, GANTRY_ROW_JOB); job++)
    {
      int routing = gantry_index_find (routings, gantry_project_job (project, job)->routing);
      const GArray *steps = routing >= 0 ? gantry_project_routing (project, routing)->steps : NULL;

      for (guint i = 0; steps != NULL && i < steps->len; i++, n_operations++)
        n_options += g_array_index (steps, GantryStep, i).on->len;
      if (n_operations > GANTRY_MAX_OPERATIONS)
        return gantry_fail (error, GANTRY_ERROR_LIMIT,
                            _ ("There are more operations than the limit of %d."),
                            GANTRY_MAX_OPERATIONS);
    }
  return n_options <= GANTRY_MAX_OPTIONS
         || gantry_fail (error, GANTRY_ERROR_LIMIT,
                         _ ("There are more choices of machine than the limit of %d."),
                         GANTRY_MAX_OPTIONS);
}

static gboolean
check_no_instance (const char *wanted, GError **error)
{
  return wanted == NULL || g_str_equal (wanted, "1")
         || gantry_fail (error, GANTRY_ERROR_MALFORMED,
                         _ ("There is no instance “%s”: the file is a single project."), wanted);
}

static gboolean
read_text (GBytes *bytes, const char *name, const char *instance, GantryOpened *opened,
           GError **error)
{
  gboolean is_utf8;
  g_autoptr (GBytes) text = gantry_text_decode (bytes, &is_utf8, error);

  if (text != NULL && !is_xml (text))
    return gantry_benchmark_read (text, name, instance, opened, error);
  if (text != NULL)
    {
      opened->project = gantry_project_from_xml (text, is_utf8, name, opened->warnings, error);
      opened->incomplete = opened->warnings->len > 0;
      if (opened->project == NULL)
        return FALSE;
      if (check_size (opened->project, error) && check_no_instance (instance, error))
        return TRUE;
    }
  gantry_error_locate (error, name, 0);
  return FALSE;
}

static gboolean
set_due_dates (GantryOpened *opened, const char *name, const GantryOpenOptions *options,
               GError **error)
{
  if (options->due_rule != GANTRY_DUE_AS_GIVEN)
    return gantry_due_rule_apply (options->due_rule, options->due_factor, opened->project, error);
  if (opened->format != GANTRY_FORMAT_COMMON_DUE_DATE)
    return TRUE;

  g_ptr_array_add (
      opened->warnings,
      gantry_text_locate (name, 0,
                          _ ("The file gives no due date, so it is set at 0.4 of all the work.")));
  return gantry_due_rule_apply (GANTRY_DUE_BY_ALL_WORK, USUAL_COMMON_DUE, opened->project, error);
}

GantryOpened *
gantry_open_bytes (GBytes *bytes, const char *name, const GantryOpenOptions *options,
                   GError **error)
{
  static const GantryOpenOptions defaults = { NULL };
  g_autoptr (GantryOpened) opened = g_new0 (GantryOpened, 1);

  opened->instances = g_ptr_array_new_with_free_func (g_free);
  opened->warnings = g_ptr_array_new_with_free_func (g_free);
  if (options == NULL)
    options = &defaults;

  if (!read_text (bytes, name, options->instance, opened, error))
    return NULL;
  if (!set_due_dates (opened, name, options, error))
    {
      gantry_error_locate (error, name, 0);
      return NULL;
    }
  opened->stamp = gantry_file_stamp (bytes);
  return g_steal_pointer (&opened);
}

GantryOpened *
gantry_open_file (const char *path, const GantryOpenOptions *options, GError **error)
{
  g_autoptr (GBytes) bytes = gantry_file_read (path, error);
  g_autofree char *name = g_filename_display_name (path);

  return bytes != NULL ? gantry_open_bytes (bytes, name, options, error) : NULL;
}

GantryProject *
gantry_project_load (const char *path, GError **error)
{
  g_autoptr (GantryOpened) opened = gantry_open_file (path, NULL, error);

  return opened != NULL ? g_steal_pointer (&opened->project) : NULL;
}
