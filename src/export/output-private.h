/* The two kinds of output. Each adds its files and warnings to @output. */

#pragma once

#include "export/output.h"

gboolean gantry_output_add_drawings (GantryOutput *output, const GantryPrintout *printout,
                                     GantryOutputFormat format, GCancellable *cancellable,
                                     GError **error);

/* With NULL @options, the project's own tables. */
gboolean gantry_output_add_spreadsheet (GantryOutput *output, const GantrySubject *subject,
                                        const GantryPrintOptions *options,
                                        GantryOutputFormat format, GError **error);
