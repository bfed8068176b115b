#include "config.h"

#include "io/spreadsheet/formats/archive.h"

#include <glib/gi18n.h>
#include <libxml/parser.h>
#include <string.h>

#include "io/spreadsheet/formats/filler.h"
#include "io/spreadsheet/formats/libgsf.h"
#include "model/error.h"

#define BLOCK_BYTES 32768
#define MAX_PARTS 5000
#define MAX_DEPTH 64

/* libxml2 needs quadratic time for the attributes of one tag, so a tag may span few blocks. */
#define MAX_SILENT_BLOCKS 3

struct _GantryArchive
{
  GBytes *bytes;
  GsfInfile *zip;
  gint64 unpacked;
};

/* libxml2 gives each attribute as five pointers. */
enum
{
  ATTRIBUTE_NAME = 0,
  ATTRIBUTE_VALUE = 3,
  ATTRIBUTE_END = 4,
  ATTRIBUTE_FIELDS = 5,
};

struct _GantryElement
{
  const xmlChar **attributes;
  int n_attributes;
  GString *value;
  GString *text;
};

typedef struct
{
  const GantryPartReader *reader;
  gpointer data;
  xmlParserCtxt *parser;
  GantryElement element;
  int depth;
  int silent_blocks;
  GError *error;
} Part;

gboolean
gantry_archive_refuse_damage (GError **error)
{
  return gantry_fail (error, GANTRY_ERROR_MALFORMED,
                      _ ("The workbook is damaged or incomplete. Save it again from the program "
                         "that made it."));
}

static gboolean
has_too_many_parts (const guint8 *data, gsize size)
{
  int count = 0;

  for (gsize i = 0; i + 4 <= size && count <= MAX_PARTS; i++)
    count += data[i] == 'P' && memcmp (data + i, "PK\1\2", 4) == 0;
  return count > MAX_PARTS;
}

GantryArchive *
gantry_archive_open (GBytes *bytes, GError **error)
{
  gsize size;
  const guint8 *data = g_bytes_get_data (bytes, &size);

  gantry_silence_libgsf ();

  if (has_too_many_parts (data, size))
    {
      g_set_error (error, GANTRY_ERROR, GANTRY_ERROR_LIMIT,
                   _ ("The workbook has more parts than the limit of %d."), MAX_PARTS);
      return NULL;
    }

  g_autoptr (GsfInput) input = gsf_input_memory_new (data, (gsf_off_t) size, FALSE);
  GsfInfile *zip = gsf_infile_zip_new (input, NULL);

  if (zip == NULL)
    {
      gantry_archive_refuse_damage (error);
      return NULL;
    }

  GantryArchive *archive = g_new0 (GantryArchive, 1);

  archive->bytes = g_bytes_ref (bytes);
  archive->zip = zip;
  return archive;
}

void
gantry_archive_free (GantryArchive *archive)
{
  g_object_unref (archive->zip);
  g_bytes_unref (archive->bytes);
  g_free (archive);
}

static GsfInput *
open_child (GsfInfile *folder, const char *name)
{
  int count = gsf_infile_num_children (folder);

  for (int i = 0; i < count; i++)
    {
      const char *child = gsf_infile_name_by_index (folder, i);

      /* gsf_infile_child_by_index() would log a warning for a damaged part. */
      if (child != NULL && g_ascii_strcasecmp (child, name) == 0)
        return ((GsfInfileClass *) G_OBJECT_GET_CLASS (folder))->child_by_index (folder, i, NULL);
    }
  return NULL;
}

static GsfInput *
open_part (GantryArchive *archive, const char *path)
{
  g_auto (GStrv) names = g_strsplit (path, "/", MAX_DEPTH);
  GsfInput *input = g_object_ref (GSF_INPUT (archive->zip));

  for (int i = 0; names[i] != NULL && input != NULL; i++)
    if (*names[i] != '\0')
      {
        g_autoptr (GsfInput) folder = input;

        input = open_child (GSF_INFILE (folder), names[i]);
      }
  return input;
}

gboolean
gantry_archive_has (GantryArchive *archive, const char *path)
{
  g_autoptr (GsfInput) input = open_part (archive, path);

  return input != NULL;
}

static const char **
find_attribute (const GantryElement *element, const char *attribute)
{
  for (int i = 0; i < element->n_attributes; i++)
    {
      const char **fields = (const char **) element->attributes + i * ATTRIBUTE_FIELDS;

      if (g_str_equal (fields[ATTRIBUTE_NAME], attribute))
        return fields;
    }
  return NULL;
}

const char *
gantry_element_get (GantryElement *element, const char *attribute)
{
  const char **fields = find_attribute (element, attribute);

  if (fields == NULL)
    return "";
  g_string_truncate (element->value, 0);
  g_string_append_len (element->value, fields[ATTRIBUTE_VALUE],
                       fields[ATTRIBUTE_END] - fields[ATTRIBUTE_VALUE]);
  return element->value->str;
}

gboolean
gantry_element_has (const GantryElement *element, const char *attribute)
{
  return find_attribute (element, attribute) != NULL;
}

gboolean
gantry_element_is_true (GantryElement *element, const char *attribute)
{
  const char *value = gantry_element_get (element, attribute);

  return g_str_equal (value, "1") || g_str_equal (value, "true");
}

int
gantry_element_get_count (GantryElement *element, const char *attribute, int fallback)
{
  const char *value = gantry_element_get (element, attribute);

  if (!g_ascii_isdigit (*value))
    return fallback;

  guint64 count = g_ascii_strtoull (value, NULL, 10);

  return count <= G_MAXINT ? (int) count : fallback;
}

const char *
gantry_element_get_text_before (const GantryElement *element)
{
  return element->text->str;
}

static void
pass_tag (Part *part)
{
  part->silent_blocks = 0;
  g_string_truncate (part->element.text, 0);
  if (part->error != NULL)
    xmlStopParser (part->parser);
}

static void
start_element (void *data, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri,
               int n_namespaces, const xmlChar **namespaces, int n_attributes, int n_defaulted,
               const xmlChar **attributes)
{
  Part *part = data;

  if (part->error != NULL)
    return;
  part->element.attributes = attributes;
  part->element.n_attributes = n_attributes;
  if (++part->depth > MAX_DEPTH)
    gantry_archive_refuse_damage (&part->error);
  else if (part->reader->start != NULL)
    part->reader->start (part->data, (const char *) name, &part->element, &part->error);
  pass_tag (part);
}

static void
end_element (void *data, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri)
{
  Part *part = data;

  part->depth--;
  if (part->reader->end != NULL && part->error == NULL)
    part->reader->end (part->data, (const char *) name, part->element.text->str, &part->error);
  pass_tag (part);
}

static void
take_text (void *data, const xmlChar *text, int length)
{
  Part *part = data;

  part->silent_blocks = 0;
  if (part->element.text->len <= GANTRY_MAX_CELL_BYTES)
    g_string_append_len (part->element.text, (const char *) text, length);
  else if (part->error == NULL)
    gantry_filler_refuse_long_cell (&part->error);
}

static void
refuse_doctype (void *data, const xmlChar *name, const xmlChar *public_id, const xmlChar *system_id)
{
  Part *part = data;

  if (part->error == NULL)
    gantry_archive_refuse_damage (&part->error);
  xmlStopParser (part->parser);
}

static gboolean
stream_part (Part *part, GsfInput *input)
{
  gsf_off_t left = gsf_input_size (input);

  while (left > 0 && part->error == NULL)
    {
      int size = (int) MIN (left, BLOCK_BYTES);
      const guint8 *block = gsf_input_read (input, size, NULL);

      left -= size;
      if (block == NULL || part->silent_blocks++ > MAX_SILENT_BLOCKS
          || xmlParseChunk (part->parser, (const char *) block, size, FALSE) != 0)
        return FALSE;
    }
  xmlParseChunk (part->parser, NULL, 0, TRUE);
  return part->parser->wellFormed && part->depth == 0;
}

gboolean
gantry_archive_read (GantryArchive *archive, const char *path, const GantryPartReader *reader,
                     gpointer data, GError **error)
{
  g_autoptr (GsfInput) input = open_part (archive, path);

  if (input == NULL)
    return gantry_archive_refuse_damage (error);

  /* libgsf never unpacks more than the size that the archive declares. */
  if ((guint64) gsf_input_size (input) > (guint64) (GANTRY_MAX_UNPACKED_BYTES - archive->unpacked))
    return gantry_fail (error, GANTRY_ERROR_LIMIT,
                        _ ("The workbook unpacks to more than the limit of %d MB."),
                        GANTRY_MAX_UNPACKED_BYTES >> 20);
  archive->unpacked += gsf_input_size (input);

  xmlSAXHandler handler = {
    .initialized = XML_SAX2_MAGIC,
    .startElementNs = start_element,
    .endElementNs = end_element,
    .characters = take_text,
    .ignorableWhitespace = take_text,
    .cdataBlock = take_text,
    .internalSubset = refuse_doctype,
  };
  g_autoptr (GString) value = g_string_new (NULL);
  g_autoptr (GString) text = g_string_new (NULL);
  Part part = { .reader = reader, .data = data, .element = { .value = value, .text = text } };

  /* With no DTD allowed, the only entities to replace are XML's own five. */
  part.parser = xmlCreatePushParserCtxt (&handler, &part, NULL, 0, NULL);
  xmlCtxtUseOptions (part.parser,
                     XML_PARSE_NOENT | XML_PARSE_NONET | XML_PARSE_NOERROR | XML_PARSE_NOWARNING);

  gboolean whole = stream_part (&part, input);

  xmlFreeParserCtxt (part.parser);
  if (part.error != NULL)
    {
      g_propagate_error (error, part.error);
      return FALSE;
    }
  return whole || gantry_archive_refuse_damage (error);
}
