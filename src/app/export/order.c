#include "config.h"

#include "app/export/order.h"

#include <glib/gi18n.h>

#include "app/preferences.h"
#include "chart/words.h"

GantryExportOrder *
gantry_export_order_new (GantryDocument *document, const char *view)
{
  const GantryOutcome *shown = gantry_document_get_shown (document);
  g_autofree char *colouring = g_settings_get_string (gantry_preferences (), "colouring");
  g_autofree char *period = g_settings_get_string (gantry_preferences (), "load-period");
  g_autofree char *paper = g_settings_get_string (gantry_preferences (), "export-paper");
  GantryExportOrder order = {
    .subject = {
      .project = gantry_document_get_project (document),
      .outcome = shown,
      .title = gantry_document_get_title (document),
      .out_of_date = gantry_document_is_out_of_date (document) && shown == gantry_document_get_outcome (document),
    },
    .options = gantry_print_options_default (),
  };

  if (shown == NULL)
    {
      gantry_document_toast (document, "%s", _ ("There is no plan yet. Press Plan first."));
      return NULL;
    }
  order.options.view = MAX (gantry_choice_find (gantry_view_choices, view), 0);
  order.options.colouring = MAX (gantry_choice_find (gantry_colouring_choices, colouring), 0);
  order.options.unfolded = !g_settings_get_boolean (gantry_preferences (), "fold-closed-time");
  order.options.by_week = gantry_choice_find (gantry_period_choices, period) > 0;
  if (gantry_choice_find (gantry_paper_choices, paper) >= 0)
    order.options.paper = gantry_choice_find (gantry_paper_choices, paper);
  return gantry_export_order_copy (&order);
}

void
gantry_export_order_remember (const GantryExportOrder *order)
{
  if (order->options.paper != GANTRY_PAPER_NONE)
    g_settings_set_string (gantry_preferences (), "export-paper",
                           gantry_paper_choices[order->options.paper].name);
}

GantryExportOrder *
gantry_export_order_copy (const GantryExportOrder *order)
{
  GantryExportOrder *copy = g_memdup2 (order, sizeof *order);

  copy->subject.project = gantry_project_copy (order->subject.project);
  copy->subject.outcome = gantry_outcome_ref (order->subject.outcome);
  copy->subject.title = g_strdup (order->subject.title);
  copy->options.machines =
      g_memdup2 (order->options.machines, order->options.n_machines * sizeof (int));
  return copy;
}

void
gantry_export_order_free (GantryExportOrder *order)
{
  gantry_project_free ((GantryProject *) order->subject.project);
  gantry_outcome_unref ((GantryOutcome *) order->subject.outcome);
  g_free ((char *) order->subject.title);
  g_free ((int *) order->options.machines);
  g_free (order);
}

char *
gantry_join_warnings (const GPtrArray *warnings)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < warnings->len; i++)
    gantry_lines_add (text, "%s", (const char *) g_ptr_array_index (warnings, i));
  return g_string_free (text, FALSE);
}
