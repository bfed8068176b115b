#include "pack.h"

#include <gsf/gsf.h>

#define MAX_NAME 200

static void
add_member (GsfOutfile *zip, const char *text)
{
  const char *newline = strchr (text, '\n');

  if (newline == NULL || newline == text || newline - text > MAX_NAME)
    return;

  g_autofree char *name = g_utf8_make_valid (text, newline - text);
  GsfOutput *member =
      gsf_outfile_new_child_full (zip, name, FALSE, "compression-level", GSF_ZIP_STORED, NULL);

  gsf_output_puts (member, newline + 1);
  gsf_output_close (member);
  g_object_unref (member);
}

GBytes *
fuzz_pack (GBytes *members)
{
  gsize size;
  const char *data = g_bytes_get_data (members, &size);
  g_autofree char *text = g_strndup (size > 0 ? data : "", size);
  g_auto (GStrv) parts = g_strsplit (text, "\f", -1);
  GsfOutput *memory = gsf_output_memory_new ();
  GsfOutfile *zip = gsf_outfile_zip_new (memory, NULL);

  for (char **part = parts; *part != NULL; part++)
    add_member (zip, *part);
  gsf_output_close (GSF_OUTPUT (zip));
  g_object_unref (zip);

  GBytes *archive = g_bytes_new (gsf_output_memory_get_bytes (GSF_OUTPUT_MEMORY (memory)),
                                 gsf_output_size (memory));

  g_object_unref (memory);
  return archive;
}

GBytes *
fuzz_pack_records (GBytes *records)
{
  GsfOutput *memory = gsf_output_memory_new ();
  GsfOutfile *storage = gsf_outfile_msole_new (memory);
  GsfOutput *stream = gsf_outfile_new_child (storage, "Workbook", FALSE);

  if (g_bytes_get_size (records) > 0)
    gsf_output_write (stream, g_bytes_get_size (records), g_bytes_get_data (records, NULL));
  gsf_output_close (stream);
  gsf_output_close (GSF_OUTPUT (storage));

  GBytes *file = g_bytes_new (gsf_output_memory_get_bytes (GSF_OUTPUT_MEMORY (memory)),
                              gsf_output_size (memory));

  g_object_unref (stream);
  g_object_unref (storage);
  g_object_unref (memory);
  return file;
}
