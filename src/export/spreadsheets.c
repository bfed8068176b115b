/* The figures behind each view, for a spreadsheet. As in the plan's own sheets, headers are English
 * in every locale and times are minutes. */

#include "config.h"

#include "export/output-private.h"

#include <glib/gi18n.h>
#include <math.h>

#include "io/spreadsheet/export/export.h"
#include "io/spreadsheet/export/sheet-writer.h"
#include "io/spreadsheet/workbook-file.h"
#include "planner/lists.h"
#include "planner/load.h"

/* Where the next cell goes. */
typedef struct
{
  GantrySheet *sheet;
  int row;
  int column;
} Cursor;

static void
put_text (Cursor *cursor, const char *text)
{
  gantry_sheet_set (cursor->sheet, cursor->row, cursor->column++, GANTRY_CONTENT_TEXT, text);
}

static void
put_number (Cursor *cursor, double value)
{
  char text[G_ASCII_DTOSTR_BUF_SIZE];

  gantry_sheet_set (cursor->sheet, cursor->row, cursor->column++, GANTRY_CONTENT_NUMBER,
                    isfinite (value)
                        ? g_ascii_formatd (text, sizeof text, "%.15g", round (value * 1e6) / 1e6)
                        : NULL);
}

static void
put_day (Cursor *cursor, const GantryClock *clock, GantryMinutes time)
{
  g_autoptr (GDateTime) date = gantry_clock_to_date_time (clock, time);
  g_autofree char *text = date != NULL ? g_date_time_format (date, "%F") : NULL;

  if (text == NULL)
    put_number (cursor, (double) time);
  else
    gantry_sheet_set (cursor->sheet, cursor->row, cursor->column++, GANTRY_CONTENT_DATE, text);
}

static void
next_row (Cursor *cursor)
{
  cursor->row++;
  cursor->column = 0;
}

static Cursor
begin_sheet (GantryWorkbook *workbook, const char *name, const char *const *headers)
{
  Cursor cursor = { gantry_workbook_add_sheet (workbook, name) };

  while (*headers != NULL)
    put_text (&cursor, *headers++);
  return cursor;
}

static void
add_load (GantryWorkbook *workbook, const GantryPlan *plan, gboolean by_week)
{
  g_autoptr (GantryLoad) load =
      gantry_load_new (plan, by_week ? GANTRY_LOAD_BY_WEEK : GANTRY_LOAD_BY_DAY);
  Cursor cursor =
      begin_sheet (workbook, "Load",
                   (const char *const[]){ "Machine", "Group", "From", "Capacity (min)",
                                          "Work (min)", "Setup (min)", "Idle (min)", NULL });

  /* Groups are left to a pivot table: rows of their own would be counted twice in a sum. */
  for (const GantryLoadRow *row = load->rows; row < load->rows + load->n_rows; row++)
    for (int period = 0; row->machine != GANTRY_NO_MACHINE && period < load->n_periods; period++)
      {
        const GantryLoadCell *cell = &row->cells[period];

        next_row (&cursor);
        put_text (&cursor, row->name);
        put_text (&cursor, plan->problem->machines[row->machine].group);
        put_day (&cursor, plan->problem->clock, load->edges[period]);
        put_number (&cursor, (double) cell->capacity);
        put_number (&cursor, (double) cell->work);
        put_number (&cursor, (double) cell->setup);
        put_number (&cursor, (double) gantry_load_cell_idle (cell));
      }
}

static void
add_metrics (GantryWorkbook *workbook, const GantryPlan *plan)
{
  Cursor cursor =
      begin_sheet (workbook, "Metrics", (const char *const[]){ "Metric", "Value", NULL });

  for (GantryObjective objective = 0; objective < GANTRY_N_OBJECTIVES; objective++)
    {
      next_row (&cursor);
      put_text (&cursor, gantry_objective_get_name (objective));
      put_number (&cursor, gantry_plan_value (plan, objective));
    }
}

static void
add_fronts (GantryWorkbook *workbook, const GPtrArray *fronts)
{
  Cursor cursor =
      begin_sheet (workbook, "Trade-offs",
                   (const char *const[]){ "Method", "First objective", "Second objective", NULL });

  for (GantryObjective objective = 0; objective < GANTRY_N_OBJECTIVES; objective++)
    put_text (&cursor, gantry_objective_get_name (objective));
  for (guint i = 0; i < fronts->len; i++)
    {
      const GantrySavedFront *front = g_ptr_array_index (fronts, i);

      for (guint point = 0; point < front->plans->len; point++)
        {
          const GantrySavedPlan *saved = g_ptr_array_index (front->plans, point);

          next_row (&cursor);
          put_text (&cursor, front->method);
          put_text (&cursor, gantry_objective_get_name (front->objectives[0]));
          put_text (&cursor, gantry_objective_get_name (front->objectives[1]));
          for (GantryObjective objective = 0; objective < GANTRY_N_OBJECTIVES; objective++)
            put_number (&cursor, saved->values[objective]);
        }
    }
}

static void
add_trace (Cursor *cursor, const GantryTrace *trace, guint run)
{
  for (guint i = 0; trace != NULL && i < trace->samples->len; i++)
    {
      const GantrySample *sample = &g_array_index (trace->samples, GantrySample, i);

      next_row (cursor);
      put_number (cursor, run);
      put_text (cursor, trace->method);
      put_text (cursor, gantry_objective_get_name (trace->objective));
      put_number (cursor, sample->seconds);
      put_number (cursor, sample->best);
      put_number (cursor, sample->current);
      put_number (cursor, sample->bound);
      put_text (cursor, sample->phase);
    }
}

static void
add_traces (GantryWorkbook *workbook, const GPtrArray *earlier, const GantryTrace *latest)
{
  Cursor cursor =
      begin_sheet (workbook, "Convergence",
                   (const char *const[]){ "Run", "Method", "Objective", "Seconds", "Best",
                                          "Current", "Lower bound", "Phase", NULL });

  for (guint i = 0; i < earlier->len; i++)
    add_trace (&cursor, g_ptr_array_index (earlier, i), i + 1);
  add_trace (&cursor, latest, earlier->len + 1);
}

static void
add_work_list (GantryWorkbook *workbook, const GantryPlan *plan, GantryWorkListKind kind)
{
  const GantryWorkListForm *form = gantry_work_list_get_form (kind);
  g_autoptr (GArray) rows = gantry_work_list_new (plan, kind);
  GantrySheetWriter writer = gantry_write_sheet (workbook, form->title, form->columns[0].title);

  for (int i = 1; i < form->n_columns; i++)
    gantry_write_text (&writer, form->columns[i].title);
  for (guint k = 0; k < rows->len; k++)
    {
      const GantryWorkListRow *row = &g_array_index (rows, GantryWorkListRow, k);

      gantry_write_row (&writer);
      for (int i = 0; i < form->n_columns; i++)
        if (form->columns[i].type == GANTRY_WORK_LIST_TEXT)
          gantry_write_text (&writer, row->cells[i].text);
        else if (form->columns[i].type == GANTRY_WORK_LIST_NUMBER)
          gantry_write_decimal (&writer, row->cells[i].number);
        else
          gantry_write_time (&writer, plan->problem->clock, row->cells[i].number);
    }
}

static GantryWorkbook *
new_workbook (const GantrySubject *subject, const GantryPrintOptions *options, gboolean has_sheets)
{
  const GantryPlan *plan = subject->outcome->plan;
  GantryPrintView view = options->view;
  GantryWorkbook *workbook;

  if (view == GANTRY_PRINT_GANTT)
    return gantry_workbook_from_plan (
        plan, GANTRY_LIST_OPERATIONS | (has_sheets ? GANTRY_LIST_JOBS | GANTRY_LIST_DISPATCH : 0));
  if (view == GANTRY_PRINT_JOBS)
    return gantry_workbook_from_plan (plan, GANTRY_LIST_JOBS);
  if (view == GANTRY_PRINT_DISPATCH)
    return gantry_workbook_from_plan (plan,
                                      has_sheets ? GANTRY_LIST_MACHINES : GANTRY_LIST_DISPATCH);

  if (view == GANTRY_PRINT_REPORT)
    {
      workbook = gantry_workbook_from_plan (plan, GANTRY_LIST_OPERATIONS | GANTRY_LIST_JOBS);
      add_metrics (workbook, plan);
    }
  else
    workbook = gantry_workbook_new (subject->title);

  if (view == GANTRY_PRINT_LOAD || view == GANTRY_PRINT_REPORT)
    add_load (workbook, plan, options->by_week);
  else if (view == GANTRY_PRINT_FRONT)
    add_fronts (workbook, subject->project->fronts);
  else if (view >= GANTRY_PRINT_SETUPS)
    add_work_list (workbook, plan, (int) view - GANTRY_PRINT_SETUPS);
  else
    add_traces (workbook, subject->project->traces, subject->outcome->trace);
  return workbook;
}

gboolean
gantry_output_add_spreadsheet (GantryOutput *output, const GantrySubject *subject,
                               const GantryPrintOptions *options, GantryOutputFormat format,
                               GError **error)
{
  GantryWorkbookFormat kind = format == GANTRY_OUTPUT_XLSX  ? GANTRY_WORKBOOK_XLSX
                              : format == GANTRY_OUTPUT_CSV ? GANTRY_WORKBOOK_CSV
                                                            : GANTRY_WORKBOOK_CSV_SEMICOLON;
  g_autoptr (GantryWorkbook) workbook =
      options == NULL ? gantry_workbook_from_project (subject->project)
                      : new_workbook (subject, options, kind == GANTRY_WORKBOOK_XLSX);
  GBytes *contents = gantry_workbook_write (workbook, kind, error);

  if (contents == NULL)
    return FALSE;
  g_ptr_array_add (output->files, contents);
  if (subject->out_of_date)
    g_ptr_array_add (output->warnings,
                     g_strdup (_ ("Out of date: the data has changed since this plan was made.")));
  return TRUE;
}
