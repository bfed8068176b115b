/* How the edits of the grid's table reach the document. */

#include "app/editors/grid/private.h"

GantryDataTable *
gantry_grid_begin_edit (GantryGrid *self)
{
  g_autoptr (GantryProject) project = gantry_document_begin_edit (self->document);

  gantry_grid_catch_up (self);
  gantry_grid_load_table (self, project);
  return self->table;
}

gboolean
gantry_grid_end_edit (GantryGrid *self, const GError *error, const GantryRange *range)
{
  g_free (self->refusal);
  self->refusal = error != NULL ? g_strdup (error->message) : NULL;
  if (error != NULL)
    {
      gtk_widget_error_bell (GTK_WIDGET (self));
      gantry_grid_announce (self);
      return FALSE;
    }

  g_autofree char *label = g_strdup (gantry_data_table_get_edit_label (self->table));

  gantry_grid_cancel_typing (self);
  if (range != NULL)
    gantry_grid_choose_range (self, range);

  self->committing = TRUE;
  if (label != NULL)
    gantry_document_commit_soon (
        self->document, gantry_project_copy (gantry_data_table_get_project (self->table)), label);
  self->committing = FALSE;
  g_signal_emit_by_name (self, "moved");
  gantry_grid_settle (self, NULL);
  return TRUE;
}

gboolean
gantry_grid_is_committing (GantryGrid *self)
{
  return self->committing;
}
