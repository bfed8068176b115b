/* Reads the attributes of the current element as the model's values. One that is absent gives its
 * default; one that is malformed fails the reading, and gives the default too. */

#pragma once

#include "io/project/xml-reader.h"
#include "model/project/fields.h"
#include "model/project/settings.h"

/* Interned. NULL when absent or empty. */
const char *gantry_xml_get_name (GantryXmlReader *xml, const char *attribute);

/* Interned. NULL when absent, and "" when empty. */
const char *gantry_xml_get_text (GantryXmlReader *xml, const char *attribute);

/* A decimal that is not negative. */
GantryDecimal gantry_xml_get_amount (GantryXmlReader *xml, const char *attribute,
                                     GantryDecimal preset);

/* Whole and not negative; 0 by default. */
GantryMinutes gantry_xml_get_minutes (GantryXmlReader *xml, const char *attribute);
gint64 gantry_xml_get_integer (GantryXmlReader *xml, const char *attribute, gint64 least,
                               gint64 most, gint64 preset);
guint64 gantry_xml_get_bits (GantryXmlReader *xml, const char *attribute, guint base,
                             guint64 preset);
double gantry_xml_get_real (GantryXmlReader *xml, const char *attribute, double preset);
gboolean gantry_xml_get_boolean (GantryXmlReader *xml, const char *attribute);
GantryMoment gantry_xml_get_moment (GantryXmlReader *xml, const char *attribute);
GantryObjective gantry_xml_get_objective (GantryXmlReader *xml, const char *attribute);
GantryIdle gantry_xml_get_idle (GantryXmlReader *xml, const char *attribute);

/* The required attribute "step", counted from 0. */
int gantry_xml_get_step (GantryXmlReader *xml);

/* Sets any field of @record but a list, if the element has it. */
void gantry_xml_get_field (GantryXmlReader *xml, gpointer record, const GantryFieldSpec *field);
