/* One method in "Compare Methods": whether it takes part, and its value, gap and time. */

#pragma once

#include <adwaita.h>

#include "app/document.h"
#include "study/method-comparison.h"

#define GANTRY_TYPE_METHOD_COMPARISON_ROW (gantry_method_comparison_row_get_type ())
G_DECLARE_FINAL_TYPE (GantryMethodComparisonRow, gantry_method_comparison_row, GANTRY,
                      METHOD_COMPARISON_ROW, GtkListBoxRow)

/* @settings name a method that exists. The row emits "toggled" when it is ticked or unticked. */
GantryMethodComparisonRow *gantry_method_comparison_row_new (GantryDocument *document,
                                                             const GantrySettings *settings);

/* Its settings, with the document's aim. */
GantrySettings gantry_method_comparison_row_get_settings (GantryMethodComparisonRow *self);
gboolean gantry_method_comparison_row_takes_part (GantryMethodComparisonRow *self);

/* Forgets its figures, and greys it out if its method does not fit the project as it now is. */
void gantry_method_comparison_row_reset (GantryMethodComparisonRow *self);
void gantry_method_comparison_row_show (GantryMethodComparisonRow *self,
                                        const GantryMethodEntry *entry);
