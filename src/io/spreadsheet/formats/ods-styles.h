/* The styles of an OpenDocument spreadsheet, as far as they change what its cells mean. */

#pragma once

#include "io/spreadsheet/formats/archive.h"
#include "io/spreadsheet/formats/number-format.h"

typedef struct _GantryOdsStyles GantryOdsStyles;

GantryOdsStyles *gantry_ods_styles_new (void);
void gantry_ods_styles_free (GantryOdsStyles *styles);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GantryOdsStyles, gantry_ods_styles_free)

/* Reads styles.xml, if the archive has one. */
gboolean gantry_ods_styles_read_common (GantryOdsStyles *styles, GantryArchive *archive,
                                        GError **error);

/* Take the elements that stand before the tables in content.xml. */
void gantry_ods_styles_start (GantryOdsStyles *styles, const char *name, GantryElement *element);
void gantry_ods_styles_end (GantryOdsStyles *styles, const char *name, const char *text);

GantryNumberFormat gantry_ods_styles_get_format (GantryOdsStyles *styles, const char *cell_style);
gboolean gantry_ods_styles_hide (GantryOdsStyles *styles, const char *table_style);
