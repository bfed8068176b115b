#include "app/editors/job-selection.h"

/* Set on the grid while the document has yet to learn which jobs it has chosen. */
#define MOVED_MEANWHILE "moved-during-retiming"

/* The project's indices of the chosen jobs, the cursor's first. */
static GArray *
list_chosen_jobs (GantryGrid *grid)
{
  const GantryDataTable *table = gantry_grid_get_table (grid);
  g_auto (GantryRange) range = gantry_grid_dup_range (grid);
  GArray *jobs = g_array_new (FALSE, FALSE, sizeof (int));

  for (guint i = 0; i < range.rows->len; i++)
    {
      int row = gantry_range_row (&range, i);
      int job = gantry_data_table_get_index (table, row);

      if (job >= 0)
        g_array_insert_val (jobs, row == gantry_grid_get_cursor_row (grid) ? 0 : jobs->len, job);
    }
  return jobs;
}

static gboolean
agrees (GantryDocument *document, const GArray *jobs)
{
  if (jobs->len != gantry_document_get_selected_jobs (document)->len)
    return FALSE;
  for (guint i = 0; i < jobs->len; i++)
    if (!gantry_document_is_job_selected (document, g_array_index (jobs, int, i)))
      return FALSE;
  return TRUE;
}

/* Moving along a row leaves the selection alone, and with it the step that the chart has chosen. */
static void
on_moved (GantryGrid *grid, GantryDocument *document)
{
  gboolean ahead = gantry_document_is_retiming (document);

  /* The grid's rows may not be the document's jobs yet. */
  g_object_set_data (G_OBJECT (grid), MOVED_MEANWHILE, GINT_TO_POINTER (ahead));
  if (ahead)
    return;

  g_autoptr (GArray) jobs = list_chosen_jobs (grid);

  if (!agrees (document, jobs))
    gantry_document_select_jobs (document, (const int *) jobs->data, (int) jobs->len);
}

static void
on_changed (GantryDocument *document, GantryGrid *grid)
{
  if (g_object_get_data (G_OBJECT (grid), MOVED_MEANWHILE) != NULL)
    on_moved (grid, document);
}

static void
on_selection_changed (GantryDocument *document, GantryGrid *grid)
{
  if (gantry_document_is_retiming (document))
    return;

  const GantryDataTable *table = gantry_grid_get_table (grid);
  g_autoptr (GArray) jobs = list_chosen_jobs (grid);
  g_autoptr (GArray) rows = g_array_new (FALSE, FALSE, sizeof (int));
  int leader = gantry_document_get_selected_job (document);

  for (int row = 0; row < gantry_data_table_get_n_rows (table); row++)
    {
      int job = gantry_data_table_get_index (table, row);

      if (gantry_document_is_job_selected (document, job))
        g_array_insert_val (rows, job == leader ? 0 : rows->len, row);
    }

  gantry_grid_set_marks_rows (grid, rows->len > 0);
  if (rows->len > 0 && !agrees (document, jobs) && !gantry_grid_is_committing (grid))
    gantry_grid_select_rows (grid, (const int *) rows->data, (int) rows->len);
}

/* Sorting and filtering move the rows from under the selection. */
static void
on_rearranged (GantryGrid *grid, GantryDocument *document)
{
  on_selection_changed (document, grid);
}

void
gantry_link_job_selection (GantryGrid *grid, GantryDocument *document)
{
  gantry_grid_set_marks_rows (grid, FALSE);
  g_signal_connect_object (grid, "moved", G_CALLBACK (on_moved), document, 0);
  g_signal_connect_object (grid, "rearranged", G_CALLBACK (on_rearranged), document, 0);
  g_signal_connect_object (document, "changed", G_CALLBACK (on_changed), grid, G_CONNECT_AFTER);
  g_signal_connect_object (document, "selection-changed", G_CALLBACK (on_selection_changed), grid,
                           0);
}
