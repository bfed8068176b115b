/* Streams XML through a grammar of elements, with libxml2. It takes no document type declaration,
 * so there are no entities to expand and nothing to fetch.
 *
 * An element's function asks for its attributes by name. Whatever nobody asks for, and any element
 * that the grammar lacks, becomes a warning. The first error ends the reading; until the function
 * returns, further questions get their defaults. */

#pragma once

#include "model/error.h"

#define GANTRY_XML_MAX_DEPTH 32
#define GANTRY_XML_MAX_ATTRIBUTES 64

typedef struct _GantryXmlReader GantryXmlReader;
typedef struct _GantryXmlElement GantryXmlElement;

struct _GantryXmlElement
{
  const char *name;

  /* Returns the @parent of the element's children. NULL for an element that only groups them. */
  gpointer (*read) (GantryXmlReader *xml, gpointer parent);
  const GantryXmlElement *children; /* Ends with a NULL name. May be NULL. */
  gboolean once;                    /* A second one in the same parent is an error. */
  guint most;                       /* How many the whole file may have; 0 for any number. */
  gboolean counts_apart;            /* What it holds is counted by itself, and not with the file. */
  gconstpointer data;               /* For gantry_xml_get_data(). */
};

/* Reads @text, whose top element must be @root, and appends to @warnings. With @is_utf8, the
 * encoding that the text declares is ignored. Messages start with @name and the line. */
gboolean gantry_xml_read (GBytes *text, gboolean is_utf8, const char *name,
                          const GantryXmlElement *root, gpointer parent, GPtrArray *warnings,
                          GError **error);

/* The name and the data of the element in hand. */
const char *gantry_xml_get_element (GantryXmlReader *xml);
gconstpointer gantry_xml_get_data (GantryXmlReader *xml);

/* The @parent that gantry_xml_read() was given. */
gpointer gantry_xml_get_top (GantryXmlReader *xml);

/* The value of @attribute, or NULL. It holds until the element's function returns. */
const char *gantry_xml_get (GantryXmlReader *xml, const char *attribute);

/* As gantry_xml_get(), without the white space around it. */
const char *gantry_xml_get_trimmed (GantryXmlReader *xml, const char *attribute);

/* Fails unless the element has @attribute. */
void gantry_xml_require (GantryXmlReader *xml, const char *attribute);

void gantry_xml_fail (GantryXmlReader *xml, GantryError code, const char *format, ...)
    G_GNUC_PRINTF (3, 4);

/* Fails with @cause, which it takes, as what is wrong with the value of @attribute. */
void gantry_xml_reject (GantryXmlReader *xml, const char *attribute, GError *cause);
