#include "config.h"

#include "io/project/xml-reader.h"

#include <glib/gi18n.h>
#include <libxml/SAX2.h>
#include <libxml/parser.h>

#include "io/text.h"

#define MAX_WARNINGS 20
#define MAX_DECLARATION 256
#define MAX_QUOTES_IN_TAG 16384

typedef struct
{
  const char *prefix;
  const char *name;
  gsize value; /* Where it starts in the reader's values. */
  gboolean asked;
} Attribute;

typedef struct
{
  const GantryXmlElement *element; /* NULL within an unknown one. */
  gpointer object;
  guint children_seen; /* A bit for each of the element's children. */
  GHashTable *counts;  /* Of the elements within it that have a limit. */
} Level;

struct _GantryXmlReader
{
  xmlParserCtxtPtr parser;
  const char *name;
  GBytes *text;
  gboolean is_utf8;
  const char *unread;
  gsize n_unread;
  int quotes; /* Since the last "<". */

  Level levels[GANTRY_XML_MAX_DEPTH + 1];
  int depth;
  GHashTable *counts_apart;

  Attribute attributes[GANTRY_XML_MAX_ATTRIBUTES];
  int n_attributes;
  GString *values;
  GPtrArray *missed; /* Names that were asked for in vain: what a stray one may have meant. */

  GPtrArray *warnings;
  GHashTable *warned;
  GError *error;
};

static int
current_line (GantryXmlReader *xml)
{
  return xmlSAX2GetLineNumber (xml->parser);
}

const char *
gantry_xml_get_element (GantryXmlReader *xml)
{
  return xml->levels[xml->depth].element->name;
}

gconstpointer
gantry_xml_get_data (GantryXmlReader *xml)
{
  return xml->levels[xml->depth].element->data;
}

gpointer
gantry_xml_get_top (GantryXmlReader *xml)
{
  return xml->levels[0].object;
}

void
gantry_xml_fail (GantryXmlReader *xml, GantryError code, const char *format, ...)
{
  if (xml->error != NULL)
    return;

  va_list arguments;

  va_start (arguments, format);
  xml->error = g_error_new_valist (GANTRY_ERROR, code, format, arguments);
  va_end (arguments);
  gantry_error_locate (&xml->error, xml->name, current_line (xml));
}

void
gantry_xml_reject (GantryXmlReader *xml, const char *attribute, GError *cause)
{
  GantryError code =
      cause->code == GANTRY_ERROR_LIMIT ? GANTRY_ERROR_LIMIT : GANTRY_ERROR_MALFORMED;

  gantry_xml_fail (xml, code, _ ("The attribute “%s” of <%s> cannot be read. %s"), attribute,
                   gantry_xml_get_element (xml), cause->message);
  g_error_free (cause);
}

static gboolean
has_warned_enough (GantryXmlReader *xml)
{
  return g_hash_table_size (xml->warned) > MAX_WARNINGS;
}

/* Takes @message. One that repeats is given once, at its first line. */
static void
warn (GantryXmlReader *xml, char *message)
{
  if (has_warned_enough (xml) || g_hash_table_contains (xml->warned, message))
    {
      g_free (message);
      return;
    }
  g_hash_table_add (xml->warned, message);

  const char *text =
      has_warned_enough (xml) ? _ ("More is unknown from here on, and is not listed.") : message;

  g_ptr_array_add (xml->warnings, gantry_text_locate (xml->name, current_line (xml), text));
}

/* Takes @message, and adds to it the one of @known that @word may be a misspelling of. */
static char *
add_suggestion (char *message, const char *word, GPtrArray *known)
{
  const char *meant = gantry_text_find_alike (word, known);

  if (meant == NULL)
    return message;

  g_autofree char *statement = message;

  return g_strdup_printf (_ ("%s Did you mean “%s”?"), statement, meant);
}

static char *
qualify (const char *prefix, const char *name)
{
  return prefix != NULL ? g_strconcat (prefix, ":", name, NULL) : g_strdup (name);
}

static char *
find_value (GantryXmlReader *xml, const char *name)
{
  for (int i = 0; i < xml->n_attributes; i++)
    if (xml->attributes[i].prefix == NULL && g_str_equal (xml->attributes[i].name, name))
      {
        xml->attributes[i].asked = TRUE;
        return xml->values->str + xml->attributes[i].value;
      }
  g_ptr_array_add (xml->missed, (gpointer) name);
  return NULL;
}

const char *
gantry_xml_get (GantryXmlReader *xml, const char *attribute)
{
  return find_value (xml, attribute);
}

const char *
gantry_xml_get_trimmed (GantryXmlReader *xml, const char *attribute)
{
  char *value = find_value (xml, attribute);

  return value != NULL ? g_strstrip (value) : NULL;
}

void
gantry_xml_require (GantryXmlReader *xml, const char *attribute)
{
  if (find_value (xml, attribute) == NULL)
    gantry_xml_fail (xml, GANTRY_ERROR_MALFORMED, _ ("<%s> lacks the attribute “%s”."),
                     gantry_xml_get_element (xml), attribute);
}

/* With entities left alone, libxml2 hands over each ampersand as a character reference. */
static void
append_value (GString *values, const char *start, const char *end)
{
  for (const char *amp; (amp = memchr (start, '&', end - start)) != NULL;)
    {
      g_string_append_len (values, start, amp + 1 - start);
      start = MIN (amp + strlen ("&#38;"), end);
    }
  g_string_append_len (values, start, end - start);
  g_string_append_c (values, '\0');
}

/* Each attribute is five pointers: name, prefix, namespace, and the two ends of its value. */
static void
store_attributes (GantryXmlReader *xml, int count, const char **fields)
{
  g_string_truncate (xml->values, 0);
  g_ptr_array_set_size (xml->missed, 0);
  xml->n_attributes = count;
  for (int i = 0; i < count; i++, fields += 5)
    {
      xml->attributes[i] = (Attribute){ fields[1], fields[0], xml->values->len };
      append_value (xml->values, fields[3], fields[4]);
    }
}

static void
warn_of_stray_attributes (GantryXmlReader *xml)
{
  for (int i = 0; i < xml->n_attributes && !has_warned_enough (xml); i++)
    if (!xml->attributes[i].asked)
      {
        g_autofree char *name = qualify (xml->attributes[i].prefix, xml->attributes[i].name);
        char *message = g_strdup_printf (
            _ ("The attribute “%s” of <%s> is unknown: it is ignored, and saving drops it."), name,
            gantry_xml_get_element (xml));

        warn (xml, add_suggestion (message, name, xml->missed));
      }
}

static void
warn_of_stray_element (GantryXmlReader *xml, const GantryXmlElement *parent, const char *name)
{
  g_autoptr (GPtrArray) known = g_ptr_array_new ();
  char *message = g_strdup_printf (
      _ ("The element <%s> in <%s> is unknown: it is ignored, and saving drops it."), name,
      parent->name);

  for (const GantryXmlElement *child = parent->children; child && child->name; child++)
    g_ptr_array_add (known, (gpointer) child->name);
  warn (xml, add_suggestion (message, name, known));
}

/* The child of that name in the grammar. Failing that, reports it and returns NULL. */
static const GantryXmlElement *
find_child (GantryXmlReader *xml, Level *level, const char *prefix, const char *name)
{
  const GantryXmlElement *children = level->element->children;

  for (guint i = 0; prefix == NULL && children != NULL && children[i].name != NULL; i++)
    if (g_str_equal (children[i].name, name))
      {
        if (children[i].once && (level->children_seen & 1u << i))
          gantry_xml_fail (xml, GANTRY_ERROR_MALFORMED, _ ("<%s> has more than one <%s>."),
                           level->element->name, name);
        level->children_seen |= 1u << i;
        return &children[i];
      }

  g_autofree char *stray = qualify (prefix, name);

  if (level == xml->levels)
    gantry_xml_fail (xml, GANTRY_ERROR_MALFORMED,
                     _ ("This is not a Gantry project: it starts with <%s>."), stray);
  else if (!has_warned_enough (xml))
    warn_of_stray_element (xml, level->element, stray);
  return NULL;
}

static void
count_element (GantryXmlReader *xml, GHashTable *counts, const GantryXmlElement *element)
{
  guint count = GPOINTER_TO_UINT (g_hash_table_lookup (counts, element)) + 1;

  g_hash_table_insert (counts, (gpointer) element, GUINT_TO_POINTER (count));
  if (count > element->most)
    gantry_xml_fail (xml, GANTRY_ERROR_LIMIT, _ ("There are more <%s> than the limit of %u."),
                     element->name, element->most);
}

static void
enter_element (GantryXmlReader *xml, const char *prefix, const char *name)
{
  Level *parent = &xml->levels[xml->depth++];
  Level *level = parent + 1;

  *level = (Level){ .object = parent->object, .counts = parent->counts };
  if (parent->element != NULL)
    level->element = find_child (xml, parent, prefix, name);
  if (level->element == NULL)
    return;
  if (level->element->most > 0)
    count_element (xml, level->counts, level->element);
  if (level->element->counts_apart)
    g_hash_table_remove_all (level->counts = xml->counts_apart);
  if (level->element->read != NULL)
    level->object = level->element->read (xml, parent->object);
  warn_of_stray_attributes (xml);
}

static void
on_start (void *data, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri,
          int n_namespaces, const xmlChar **namespaces, int n_attributes, int n_defaulted,
          const xmlChar **attributes)
{
  GantryXmlReader *xml = data;

  if (xml->depth == GANTRY_XML_MAX_DEPTH)
    gantry_xml_fail (xml, GANTRY_ERROR_LIMIT, _ ("Elements are nested past the limit of %d."),
                     GANTRY_XML_MAX_DEPTH);
  if (n_attributes + n_namespaces > GANTRY_XML_MAX_ATTRIBUTES)
    gantry_xml_fail (xml, GANTRY_ERROR_LIMIT, _ ("An element has too many attributes."));
  if (xml->error == NULL)
    {
      store_attributes (xml, n_attributes, (const char **) attributes);
      enter_element (xml, (const char *) prefix, (const char *) name);
    }
  if (xml->error != NULL)
    xmlStopParser (xml->parser);
}

static void
on_end (void *data, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri)
{
  GantryXmlReader *xml = data;

  xml->depth--;
}

static void
on_text (void *data, const xmlChar *text, int length)
{
  GantryXmlReader *xml = data;

  if (xml->levels[xml->depth].element == NULL)
    return;
  for (int i = 0; i < length; i++)
    if (!g_ascii_isspace (text[i]))
      {
        warn (xml, g_strdup_printf (_ ("The text in <%s> is ignored, and saving drops it."),
                                    gantry_xml_get_element (xml)));
        return;
      }
}

static void
on_comment (void *data, const xmlChar *text)
{
  warn (data, g_strdup (_ ("Saving drops comments.")));
}

static void
on_instruction (void *data, const xmlChar *target, const xmlChar *text)
{
  warn (data, g_strdup (_ ("Saving drops processing instructions.")));
}

static void
on_doctype (void *data, const xmlChar *name, const xmlChar *public_id, const xmlChar *system_id)
{
  GantryXmlReader *xml = data;

  gantry_xml_fail (xml, GANTRY_ERROR_MALFORMED,
                   _ ("A project may not have a DOCTYPE: Gantry loads no DTD and no entity."));
  xmlStopParser (xml->parser);
}

/* Whether the text is to be UTF-8, and is not by the end of @line. libxml2's own words and codes
 * for this differ between its versions. */
static gboolean
is_bad_utf8 (GantryXmlReader *xml, int line)
{
  gsize size;
  const char *text = g_bytes_get_data (xml->text, &size), *bad;

  if (g_utf8_validate_len (text, size, &bad) || *bad == '\0')
    return FALSE;
  for (const char *p = text; p < bad; p++)
    line -= *p == '\n';

  g_autofree char *start = g_strndup (text, MIN (bad - text, MAX_DECLARATION));

  return line > 0
         && (xml->is_utf8
             || !g_regex_match_simple ("^<\\?xml[^>]*encoding\\s*=\\s*['\"](?!utf-?8)", start,
                                       G_REGEX_CASELESS | G_REGEX_RAW, 0));
}

static void
on_error (void *data, const xmlError *cause)
{
  GantryXmlReader *xml = data;

  if (cause->level != XML_ERR_FATAL || xml->error != NULL || cause->message == NULL)
    return;

  g_autofree char *message = g_utf8_make_valid (cause->message, strcspn (cause->message, "\n"));

  if (is_bad_utf8 (xml, cause->line))
    gantry_xml_fail (xml, GANTRY_ERROR_MALFORMED,
                     _ ("This is not UTF-8. Save the file as UTF-8, or declare its encoding in the "
                        "first line, as in encoding=\"windows-1252\"."));
  else
    gantry_xml_fail (xml, GANTRY_ERROR_MALFORMED, _ ("The XML is malformed: %s."), message);
}

/* Errors of encoding do not name their parser, and would be printed. */
static void
on_other_error (void *data, const xmlError *cause)
{
  GantryXmlReader *xml = data;

  if (xml->parser != NULL && cause->domain == XML_FROM_I18N)
    gantry_xml_fail (xml, GANTRY_ERROR_MALFORMED,
                     _ ("The text from here on is not in the encoding that the file declares."));
}

/* libxml2 takes quadratic time over the attributes of a tag before it shows any of them, so a tag
 * with far too many is cut off on its way in. */
static int
feed_parser (void *data, char *buffer, int size)
{
  GantryXmlReader *xml = data;
  int count = MIN ((gsize) size, xml->n_unread);

  if (xml->quotes > MAX_QUOTES_IN_TAG)
    gantry_xml_fail (xml, GANTRY_ERROR_LIMIT, _ ("An element has too many attributes."));
  if (xml->error != NULL)
    return 0;

  for (int i = 0; i < count; i++)
    {
      char c = buffer[i] = xml->unread[i];

      xml->quotes = c == '<' ? 0 : xml->quotes + (c == '"' || c == '\'');
    }
  xml->unread += count;
  xml->n_unread -= count;
  return count;
}

static void
parse (GantryXmlReader *xml, int options)
{
  /* The casts bridge libxml2 2.12, which made the error const. */
  xmlSAXHandler handler = {
    .initialized = XML_SAX2_MAGIC,
    .startElementNs = on_start,
    .endElementNs = on_end,
    .characters = on_text,
    .cdataBlock = on_text,
    .comment = on_comment,
    .processingInstruction = on_instruction,
    .internalSubset = on_doctype,
    .serror = (xmlStructuredErrorFunc) on_error,
  };

  xmlInitParser ();
  xmlSetStructuredErrorFunc (xml, (xmlStructuredErrorFunc) on_other_error);
  xml->parser =
      xmlCreateIOParserCtxt (&handler, xml, feed_parser, NULL, xml, XML_CHAR_ENCODING_NONE);
  xmlCtxtUseOptions (xml->parser, options);
  if (xmlParseDocument (xml->parser) != 0)
    gantry_xml_fail (xml, GANTRY_ERROR_MALFORMED, _ ("The XML is malformed."));
  xmlFreeParserCtxt (xml->parser);
  xmlSetStructuredErrorFunc (NULL, NULL);
}

gboolean
gantry_xml_read (GBytes *text, gboolean is_utf8, const char *name, const GantryXmlElement *root,
                 gpointer parent, GPtrArray *warnings, GError **error)
{
  const GantryXmlElement top[] = { *root, { NULL } };
  const GantryXmlElement document = { "", NULL, top };
  g_autoptr (GString) values = g_string_new (NULL);
  g_autoptr (GPtrArray) missed = g_ptr_array_new ();
  g_autoptr (GHashTable) warned = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (GHashTable) counts = g_hash_table_new (NULL, NULL);
  g_autoptr (GHashTable) counts_apart = g_hash_table_new (NULL, NULL);
  GantryXmlReader xml = {
    .name = name,
    .text = text,
    .is_utf8 = is_utf8,
    .levels = { { &document, parent, .counts = counts } },
    .counts_apart = counts_apart,
    .values = values,
    .missed = missed,
    .warnings = warnings,
    .warned = warned,
  };

  xml.unread = g_bytes_get_data (text, &xml.n_unread);
  parse (&xml, XML_PARSE_NONET | (is_utf8 ? XML_PARSE_IGNORE_ENC : 0));
  if (xml.error == NULL)
    return TRUE;
  g_propagate_error (error, xml.error);
  return FALSE;
}
