/* The project file, as docs/file-format.md and data/schemas/gantry.xsd describe it. The shop and
 * what planning adds to it (settings, plans, fronts and traces) are read and written apart. */

#pragma once

#include "io/project/xml-reader.h"
#include "io/project/xml-writer.h"
#include "model/project/project.h"

/* The newest. */
#define GANTRY_FORMAT_VERSION 2

/* The oldest version that plans @project as this one does. Sources, and the data of kept plans, do
 * not count: an older Gantry passes over them with a warning. */
int gantry_project_get_format_version (const GantryProject *project);

/* The arguments are those of gantry_xml_read(). */
GantryProject *gantry_project_from_xml (GBytes *text, gboolean is_utf8, const char *name,
                                        GPtrArray *warnings, GError **error);

/* The grammar of <settings>, whose children have its result as their parent, and of <plans>, whose
 * children have the project. */
GantrySettings *gantry_read_settings (GantryXmlReader *xml, GantryProject *project);
extern const GantryXmlElement gantry_settings_children[];
extern const GantryXmlElement gantry_plans_children[];

/* The grammar of a shop's sections, which have a project as their parent, and its attributes. */
extern GantryXmlElement gantry_shop_children[GANTRY_N_ROW_KINDS + 1];
void gantry_read_shop_attributes (GantryXmlReader *xml, GantryProject *project);

/* Gives the project's shop to the kept plans that have none and were made for it. */
void gantry_complete_kept_plans (GantryProject *project);

/* The attributes and sections, into the open element. */
void gantry_write_shop (GantryXmlWriter *xml, const GantryProject *project);
void gantry_write_settings (GantryXmlWriter *xml, const GantrySettings *settings);
void gantry_write_plans (GantryXmlWriter *xml, const GantryProject *project, int version);
