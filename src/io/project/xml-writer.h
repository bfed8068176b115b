/* Writes the model's values as XML in memory, with libxml2, the same in every locale. A value that
 * is not given is left out. */

#pragma once

#include "model/project/fields.h"
#include "model/project/objective.h"

typedef struct _GantryXmlWriter GantryXmlWriter;

GantryXmlWriter *gantry_xml_writer_new (void);

/* Ends the open elements, frees @xml and returns the document. */
GBytes *gantry_xml_writer_finish (GantryXmlWriter *xml);

void gantry_xml_start (GantryXmlWriter *xml, const char *element);
void gantry_xml_end (GantryXmlWriter *xml);

void gantry_xml_put_text (GantryXmlWriter *xml, const char *attribute, const char *text);

/* Writes NULL as the empty name. */
void gantry_xml_put_required (GantryXmlWriter *xml, const char *attribute, const char *text);
void gantry_xml_put_integer (GantryXmlWriter *xml, const char *attribute, gint64 value);
void gantry_xml_put_unless_zero (GantryXmlWriter *xml, const char *attribute, gint64 value);

/* With the digits that it takes to read back the same. NAN is not given. */
void gantry_xml_put_real (GantryXmlWriter *xml, const char *attribute, double value);
void gantry_xml_put_boolean (GantryXmlWriter *xml, const char *attribute, gboolean value);
void gantry_xml_put_moment (GantryXmlWriter *xml, const char *attribute, GantryMoment moment);
void gantry_xml_put_objective (GantryXmlWriter *xml, const char *attribute,
                               GantryObjective objective);

/* Any field of @record but a list. */
void gantry_xml_put_field (GantryXmlWriter *xml, gconstpointer record,
                           const GantryFieldSpec *field);
