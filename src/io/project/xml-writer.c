#include "io/project/xml-writer.h"

#include <libxml/parser.h>
#include <libxml/xmlwriter.h>
#include <math.h>

#include "io/project/names.h"

struct _GantryXmlWriter
{
  xmlTextWriterPtr writer;
  GByteArray *output;
};

/* Writing to memory fails only when there is none left, which GLib treats as fatal everywhere. To
 * go on would save a part of the project as if it were the whole. */
static void
must (int status)
{
  if (status < 0)
    g_error ("Out of memory while writing XML");
}

static int
collect (void *output, const char *data, int length)
{
  g_byte_array_append (output, (const guint8 *) data, length);
  return length;
}

GantryXmlWriter *
gantry_xml_writer_new (void)
{
  GantryXmlWriter *xml = g_new (GantryXmlWriter, 1);

  xmlInitParser ();
  xml->output = g_byte_array_new ();
  xml->writer = xmlNewTextWriter (xmlOutputBufferCreateIO (collect, NULL, xml->output, NULL));
  must (xmlTextWriterSetIndent (xml->writer, TRUE));
  must (xmlTextWriterSetIndentString (xml->writer, BAD_CAST "  "));
  must (xmlTextWriterStartDocument (xml->writer, NULL, "UTF-8", NULL));
  return xml;
}

GBytes *
gantry_xml_writer_finish (GantryXmlWriter *xml)
{
  GByteArray *output = xml->output;

  must (xmlTextWriterEndDocument (xml->writer));
  xmlFreeTextWriter (xml->writer);
  g_free (xml);
  return g_byte_array_free_to_bytes (output);
}

void
gantry_xml_start (GantryXmlWriter *xml, const char *element)
{
  must (xmlTextWriterStartElement (xml->writer, BAD_CAST element));
}

void
gantry_xml_end (GantryXmlWriter *xml)
{
  must (xmlTextWriterEndElement (xml->writer));
}

static void
put (GantryXmlWriter *xml, const char *attribute, const char *text)
{
  must (xmlTextWriterWriteAttribute (xml->writer, BAD_CAST attribute, BAD_CAST text));
}

static void
put_and_free (GantryXmlWriter *xml, const char *attribute, char *text)
{
  put (xml, attribute, text);
  g_free (text);
}

void
gantry_xml_put_text (GantryXmlWriter *xml, const char *attribute, const char *text)
{
  if (text != NULL)
    put_and_free (xml, attribute, gantry_name_escape (text));
}

void
gantry_xml_put_required (GantryXmlWriter *xml, const char *attribute, const char *text)
{
  gantry_xml_put_text (xml, attribute, text != NULL ? text : "");
}

void
gantry_xml_put_integer (GantryXmlWriter *xml, const char *attribute, gint64 value)
{
  put_and_free (xml, attribute, g_strdup_printf ("%" G_GINT64_FORMAT, value));
}

void
gantry_xml_put_unless_zero (GantryXmlWriter *xml, const char *attribute, gint64 value)
{
  if (value != 0)
    gantry_xml_put_integer (xml, attribute, value);
}

void
gantry_xml_put_real (GantryXmlWriter *xml, const char *attribute, double value)
{
  char text[G_ASCII_DTOSTR_BUF_SIZE];

  if (!isfinite (value))
    return;
  g_ascii_formatd (text, sizeof text, "%.15g", value);
  if (g_ascii_strtod (text, NULL) != value)
    g_ascii_dtostr (text, sizeof text, value);
  put (xml, attribute, text);
}

void
gantry_xml_put_boolean (GantryXmlWriter *xml, const char *attribute, gboolean value)
{
  if (value)
    put (xml, attribute, "true");
}

void
gantry_xml_put_moment (GantryXmlWriter *xml, const char *attribute, GantryMoment moment)
{
  if (moment.kind != GANTRY_MOMENT_NONE)
    put_and_free (xml, attribute, gantry_moment_to_string (moment));
}

void
gantry_xml_put_objective (GantryXmlWriter *xml, const char *attribute, GantryObjective objective)
{
  if (objective != GANTRY_OBJECTIVE_NONE)
    put (xml, attribute, gantry_objective_get_name (objective));
}

static char *
days_to_string (guint days)
{
  GString *text = g_string_new (NULL);

  for (guint day = 0; day < G_N_ELEMENTS (gantry_weekday_keys); day++)
    if (days & 1U << day)
      g_string_append_printf (text, text->len > 0 ? " %s" : "%s", gantry_weekday_keys[day]);
  return g_string_free (text, FALSE);
}

void
gantry_xml_put_field (GantryXmlWriter *xml, gconstpointer record, const GantryFieldSpec *field)
{
  GantryFieldValue value = gantry_record_get (record, field);
  const char *key = field->key;

  if (!(field->flags & GANTRY_SPEC_REQUIRED) && !gantry_record_is_given (record, field))
    return;

  switch (field->type)
    {
    case GANTRY_SPEC_NAME:
    case GANTRY_SPEC_TEXT:
      gantry_xml_put_required (xml, key, value.text);
      break;
    case GANTRY_SPEC_NUMBER:
    case GANTRY_SPEC_WEIGHT:
    case GANTRY_SPEC_DURATION:
      put_and_free (xml, key, gantry_decimal_to_string (value.number));
      break;
    case GANTRY_SPEC_MINUTES:
    case GANTRY_SPEC_STEP:
      gantry_xml_put_integer (xml, key, value.number + (field->type == GANTRY_SPEC_STEP));
      break;
    case GANTRY_SPEC_MOMENT:
      gantry_xml_put_moment (xml, key, value.moment);
      break;
    case GANTRY_SPEC_BOOLEAN:
      gantry_xml_put_boolean (xml, key, value.number != 0);
      break;
    case GANTRY_SPEC_CHOICE:
      put (xml, key, field->choices[value.number].key);
      break;
    case GANTRY_SPEC_TIME_OF_DAY:
      put_and_free (xml, key, gantry_time_of_day_to_string ((int) value.number));
      break;
    case GANTRY_SPEC_DAYS:
      put_and_free (xml, key, days_to_string (value.number));
      break;
    case GANTRY_SPEC_LIST:
      g_return_if_reached ();
    }
}
