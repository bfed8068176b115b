/* An order for an export: a snapshot of a document, with what is to be made of it. An order shares
 * nothing that the window changes, so a worker thread may own one. */

#pragma once

#include "app/document.h"
#include "export/output.h"

typedef struct
{
  GantrySubject subject;      /* The order owns what this points to, */
  GantryPrintOptions options; /* and the machines in these. */
  GantryOutputFormat format;
} GantryExportOrder;

/* For the plan that @document shows, as the window colours it, and @view by its name. Without a
 * plan it says so in a toast and returns NULL. */
GantryExportOrder *gantry_export_order_new (GantryDocument *document, const char *view);
/* Makes its paper the one that later orders start from. */
void gantry_export_order_remember (const GantryExportOrder *order);

GantryExportOrder *gantry_export_order_copy (const GantryExportOrder *order);
void gantry_export_order_free (GantryExportOrder *order);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GantryExportOrder, gantry_export_order_free)

/* A GPtrArray of sentences as one text, a line for each. */
char *gantry_join_warnings (const GPtrArray *warnings);
