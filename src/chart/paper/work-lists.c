/* Setups by crew, oven loads and purchases on paper. Each crew and each oven starts a page. */

#include "config.h"

#include "chart/paper/views.h"

#include <glib/gi18n.h>

#include "chart/paper/table.h"
#include "model/wording.h"

static gboolean
is_wanted (const GantryPrintout *printout, const GantryWorkListRow *row)
{
  return row->span.start < printout->options.range.end
         && row->span.end > printout->options.range.start
         && (row->machine == GANTRY_NO_MACHINE
             || gantry_printout_shows_machine (printout, row->machine));
}

static void
add_row (GantryTable *table, const GantryClock *clock, const GantryWorkListForm *form,
         const GantryWorkListRow *row)
{
  gantry_table_add (table, NULL, NULL, GANTRY_CELL_BOX);
  for (int i = form->dealt_out; i < form->n_columns; i++)
    if (form->columns[i].type == GANTRY_WORK_LIST_TEXT)
      gantry_table_add (table, row->cells[i].text, NULL, GANTRY_CELL_PLAIN);
    else
      gantry_table_take (table,
                         form->columns[i].type == GANTRY_WORK_LIST_TIME
                             ? gantry_time_word (clock, row->cells[i].number)
                             : gantry_number_word (row->cells[i].number),
                         NULL, GANTRY_CELL_PLAIN);
}

void
gantry_printout_add_work_list (GantryPrintout *printout, GantryWorkListKind kind)
{
  const GantryPlan *plan = printout->outcome->plan;
  const GantryWorkListForm *form = gantry_work_list_get_form (kind);
  g_autoptr (GArray) rows = gantry_work_list_new (plan, kind);
  g_autoptr (GPtrArray) headings = g_ptr_array_new ();
  GantryTableColumn columns[GANTRY_WORK_LIST_WIDTH + 1] = { { "" } };
  int n_columns = 1;

  for (int i = form->dealt_out; i < form->n_columns; i++)
    columns[n_columns++] =
        (GantryTableColumn){ _ (form->columns[i].title),
                             form->columns[i].type == GANTRY_WORK_LIST_NUMBER ? GANTRY_ALIGN_RIGHT
                                                                              : GANTRY_ALIGN_LEFT };

  GantryTable *table = gantry_table_new (printout, columns, n_columns);
  GantryFlow flow = { printout, gantry_printout_get_sheet (printout, FALSE), _ (form->title),
                      printout->title, _ (form->title) };

  for (guint i = 0; i < rows->len; i++)
    {
      const GantryWorkListRow *row = &g_array_index (rows, GantryWorkListRow, i);

      if (!is_wanted (printout, row))
        continue;
      add_row (table, plan->problem->clock, form, row);
      g_ptr_array_add (headings, (gpointer) (form->dealt_out ? row->cells[0].text : flow.heading));
    }

  if (headings->len == 0)
    {
      gantry_flow_begin (&flow, flow.heading);
      gantry_flow_add_paragraph (&flow, _ (form->when_empty), GANTRY_TEXT_BODY);
    }
  for (guint first = 0, end = 0; first < headings->len; first = end)
    {
      while (end < headings->len && headings->pdata[end] == headings->pdata[first])
        end++;
      flow.heading = headings->pdata[first];
      gantry_flow_begin (&flow, flow.heading);
      gantry_flow_add_table (&flow, table, (int) first, (int) end);
    }
}
