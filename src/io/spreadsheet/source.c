/* An answer's key is the flag of gantry-cli that gives it. */

#include "config.h"

#include "io/spreadsheet/source.h"

#include <glib/gi18n.h>

#include "model/error.h"
#include "model/limits.h"

void
gantry_source_settings_clear (GantrySourceSettings *settings)
{
  g_clear_pointer (&settings->paths, g_strfreev);
  g_clear_pointer (&settings->choices, g_array_unref);
}

GantryImport *
gantry_source_import (const GantrySourceSettings *settings, GError **error)
{
  g_autoptr (GPtrArray) workbooks =
      g_ptr_array_new_with_free_func ((GDestroyNotify) gantry_workbook_unref);

  for (char **path = settings->paths; *path != NULL; path++)
    {
      GantryWorkbook *workbook = gantry_workbook_load (*path, &settings->text, error);

      if (workbook == NULL)
        return NULL;
      g_ptr_array_add (workbooks, workbook);
    }
  return gantry_import_new (workbooks, &settings->options);
}

static gboolean
recall_answer (GantrySourceSettings *settings, const char *key, const char *value, GError **error)
{
  for (int aspect = 0; aspect < GANTRY_N_ASPECTS; aspect++)
    if (g_str_equal (key, gantry_aspects[aspect].flag))
      return gantry_choices_parse (settings->choices, aspect, value, error);
  if (g_str_equal (key, "encoding"))
    settings->text.encoding = value;
  else if (g_str_equal (key, "separator"))
    settings->text.separator = g_str_equal (value, "tab") ? '\t' : *value;
  else if (g_str_equal (key, "machines"))
    settings->options.n_machines =
        (int) MIN (g_ascii_strtoull (value, NULL, 10), GANTRY_MAX_MACHINES);
  else if (g_str_equal (key, "remove-missing"))
    settings->options.remove_missing = TRUE;
  else if (!g_str_equal (key, "columns"))
    return gantry_fail (error, GANTRY_ERROR_MALFORMED,
                        _ ("The source has an answer to “%s”, which is not known."), key);
  return TRUE;
}

gboolean
gantry_source_recall (const GantrySource *source, GantrySourceSettings *settings, GError **error)
{
  *settings =
      (GantrySourceSettings){ g_new0 (char *, source->files->len + 1), gantry_choices_new () };
  settings->options.choices = settings->choices;
  for (guint i = 0; i < source->files->len; i++)
    {
      const char *path = g_array_index (source->files, const char *, i);

      settings->paths[i] = g_filename_from_utf8 (path != NULL ? path : "", -1, NULL, NULL, error);
      if (settings->paths[i] == NULL)
        return FALSE;
    }
  for (guint i = 0; i < source->answers->len; i++)
    {
      const GantryAssignment *answer = &g_array_index (source->answers, GantryAssignment, i);

      if (!recall_answer (settings, answer->key != NULL ? answer->key : "",
                          answer->value != NULL ? answer->value : "", error))
        return FALSE;
    }
  return TRUE;
}

static char *
join_signatures (const GantryImport *import)
{
  GString *all = g_string_new (NULL);

  for (guint i = 0; i < import->tables->len; i++)
    {
      const GantryImportTable *table = g_ptr_array_index (import->tables, i);

      if (table->shape != GANTRY_SHAPE_NONE)
        g_string_append (all, table->signature);
    }
  return g_string_free (all, FALSE);
}

gboolean
gantry_source_has_columns (const GantrySource *source, const GantryImport *import)
{
  g_autofree char *columns = join_signatures (import);

  for (guint i = 0; i < source->answers->len; i++)
    if (g_strcmp0 (g_array_index (source->answers, GantryAssignment, i).key, "columns") == 0)
      return g_strcmp0 (g_array_index (source->answers, GantryAssignment, i).value, columns) == 0;
  return TRUE;
}

const GantrySource *
gantry_source_find (const GantryProject *project, const char *name)
{
  for (guint i = project->sources->len; i-- > 0;)
    if (name == NULL
        || g_strcmp0 (g_array_index (project->sources, GantrySource, i).name, name) == 0)
      return &g_array_index (project->sources, GantrySource, i);
  return NULL;
}

static void
add_answer (GantrySource *source, const char *key, const char *value)
{
  if (value != NULL)
    g_array_append_vals (source->answers,
                         &(GantryAssignment){ gantry_intern (key), gantry_intern (value) }, 1);
}

static void
add_choice (GantrySource *source, const GantryImportChoice *choice, const GantryImport *import)
{
  g_autofree char *argument = gantry_choice_word_argument (choice);

  for (guint i = 0; i < import->tables->len; i++)
    if (gantry_choice_applies (choice, g_ptr_array_index (import->tables, i)))
      {
        add_answer (source, gantry_aspects[choice->aspect].flag, argument);
        return;
      }
}

gboolean
gantry_source_remember (GantryProject *project, const char *name,
                        const GantrySourceSettings *settings, const GantryImport *import,
                        GError **error)
{
  const GantrySource *old = gantry_source_find (project, name);
  g_autofree char *columns = join_signatures (import);
  g_autofree char *machines = g_strdup_printf ("%d", settings->options.n_machines);
  char separator[] = { settings->text.separator, '\0' };

  if (old != NULL)
    g_array_remove_index (project->sources,
                          old - &g_array_index (project->sources, GantrySource, 0));
  if (project->sources->len >= GANTRY_MAX_SOURCES)
    return gantry_fail (error, GANTRY_ERROR_LIMIT, _ ("A project remembers at most %d sources."),
                        GANTRY_MAX_SOURCES);

  GantrySource *source = gantry_project_add_source (project, name);

  for (char **path = settings->paths; *path != NULL; path++)
    {
      g_autofree char *whole = g_canonicalize_filename (*path, NULL);
      g_autofree char *shown = g_filename_display_name (whole);
      const char *kept = gantry_name (shown);

      g_array_append_val (source->files, kept);
    }
  for (guint i = 0; i < settings->choices->len; i++)
    add_choice (source, &g_array_index (settings->choices, GantryImportChoice, i), import);
  add_answer (source, "encoding", settings->text.encoding);
  add_answer (source, "separator",
              *separator == '\t'   ? "tab"
              : *separator != '\0' ? separator
                                   : NULL);
  add_answer (source, "machines", settings->options.n_machines > 0 ? machines : NULL);
  add_answer (source, "remove-missing", settings->options.remove_missing ? "yes" : NULL);
  add_answer (source, "columns", columns);
  return TRUE;
}
