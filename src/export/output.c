#include "config.h"

#include "export/output-private.h"

#include <glib/gi18n.h>
#include <string.h>

#include "io/save.h"

const GantryChoice gantry_output_choices[] = {
  [GANTRY_OUTPUT_PDF] = { "pdf", N_ ("PDF") },
  [GANTRY_OUTPUT_PNG] = { "png", N_ ("PNG picture") },
  [GANTRY_OUTPUT_SVG] = { "svg", N_ ("SVG drawing") },
  [GANTRY_OUTPUT_XLSX] = { "xlsx", N_ ("Excel workbook") },
  [GANTRY_OUTPUT_CSV] = { "csv", N_ ("CSV") },
  [GANTRY_OUTPUT_CSV_SEMICOLON] = { "csv", N_ ("CSV, semicolons") },
  { NULL },
};

static GantryOutput *
new_empty (void)
{
  GantryOutput *output = g_new (GantryOutput, 1);

  output->files = g_ptr_array_new_with_free_func ((GDestroyNotify) g_bytes_unref);
  output->warnings = g_ptr_array_new_with_free_func (g_free);
  return output;
}

GantryOutput *
gantry_output_new (const GantrySubject *subject, const GantryPrintOptions *options,
                   GantryOutputFormat format, GCancellable *cancellable, GError **error)
{
  g_autoptr (GantryOutput) output = new_empty ();

  if (gantry_output_is_spreadsheet (format))
    return gantry_output_add_spreadsheet (output, subject, options, format, error)
               ? g_steal_pointer (&output)
               : NULL;

  g_autoptr (GantryPrintout) printout = gantry_printout_new (subject, options, error);

  if (printout == NULL
      || !gantry_output_add_drawings (output, printout, format, cancellable, error))
    return NULL;
  return g_steal_pointer (&output);
}

GantryOutput *
gantry_output_new_from_project (const GantryProject *project, GantryOutputFormat format,
                                GError **error)
{
  g_autoptr (GantryOutput) output = new_empty ();
  GantrySubject subject = { .project = project };

  return gantry_output_add_spreadsheet (output, &subject, NULL, format, error)
             ? g_steal_pointer (&output)
             : NULL;
}

void
gantry_output_free (GantryOutput *output)
{
  if (output == NULL)
    return;
  g_ptr_array_unref (output->files);
  g_ptr_array_unref (output->warnings);
  g_free (output);
}

char *
gantry_output_name_file (const char *path, guint index)
{
  const char *dot = strrchr (path, '.');

  if (index == 0)
    return g_strdup (path);
  if (dot == NULL || strchr (dot, G_DIR_SEPARATOR) != NULL)
    dot = path + strlen (path);
  return g_strdup_printf ("%.*s-page-%u%s", (int) (dot - path), path, index + 1, dot);
}

gboolean
gantry_output_save (const GantryOutput *output, const char *path, GError **error)
{
  for (guint i = 0; i < output->files->len; i++)
    {
      g_autofree char *name = gantry_output_name_file (path, i);

      if (!gantry_file_replace (name, g_ptr_array_index (output->files, i), error))
        return FALSE;
    }
  return TRUE;
}
