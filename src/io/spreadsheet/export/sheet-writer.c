#include "io/spreadsheet/export/sheet-writer.h"
#include "io/spreadsheet/export/export.h"

GantrySheetWriter
gantry_write_sheet (GantryWorkbook *workbook, const char *name, const char *headers)
{
  GantrySheetWriter writer = { gantry_workbook_add_sheet (workbook, name) };
  g_auto (GStrv) names = g_strsplit (headers, ",", -1);

  for (int i = 0; names[i] != NULL; i++)
    gantry_write_text (&writer, names[i]);
  return writer;
}

void
gantry_write_row (GantrySheetWriter *writer)
{
  writer->row++;
  writer->column = 0;
}

static void
write_cell (GantrySheetWriter *writer, GantryContent content, const char *text)
{
  gantry_sheet_set (writer->sheet, writer->row, writer->column++, content, text);
}

void
gantry_write_text (GantrySheetWriter *writer, const char *text)
{
  write_cell (writer, GANTRY_CONTENT_TEXT, text);
}

void
gantry_write_count (GantrySheetWriter *writer, gint64 count)
{
  g_autofree char *text = g_strdup_printf ("%" G_GINT64_FORMAT, count);

  write_cell (writer, GANTRY_CONTENT_NUMBER, text);
}

void
gantry_write_decimal (GantrySheetWriter *writer, GantryDecimal value)
{
  g_autofree char *text = gantry_decimal_to_string (value);

  write_cell (writer, GANTRY_CONTENT_NUMBER, text);
}

void
gantry_write_moment (GantrySheetWriter *writer, GantryMoment moment)
{
  if (moment.kind == GANTRY_MOMENT_NONE)
    gantry_write_gap (writer, 1);
  else if (moment.kind == GANTRY_MOMENT_PLAIN)
    gantry_write_count (writer, moment.minutes);
  else
    {
      g_autofree char *text = gantry_moment_to_string (moment);

      write_cell (writer, GANTRY_CONTENT_DATE, g_strdelimit (text, "T", ' '));
    }
}

void
gantry_write_gap (GantrySheetWriter *writer, int n_cells)
{
  writer->column += n_cells;
}

void
gantry_write_time (GantrySheetWriter *writer, const GantryClock *clock, GantryMinutes time)
{
  GantryMoment moment = gantry_clock_to_moment (clock, time);

  if (moment.kind != GANTRY_MOMENT_PLAIN)
    moment = (GantryMoment){ .kind = GANTRY_MOMENT_WALL, .minutes = moment.minutes };
  gantry_write_moment (writer, moment);
}

void
gantry_write_exact_moment (GantrySheetWriter *writer, GantryMoment moment)
{
  if (moment.kind == GANTRY_MOMENT_WALL && moment.minutes % GANTRY_MINUTES_PER_DAY == 0)
    {
      g_autofree char *text = gantry_moment_to_string (moment);

      gantry_write_text (writer, text);
    }
  else
    gantry_write_moment (writer, moment);
}

void
gantry_write_family (GantrySheetWriter *writer, const char *family)
{
  gantry_write_text (writer, family != NULL && *family == '\0' ? GANTRY_EMPTY_FAMILY_TEXT : family);
}
