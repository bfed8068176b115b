/* Writes the smallest set of parts that Excel and LibreOffice open without complaint. */

#include "config.h"

#include <glib/gi18n.h>
#include <gsf/gsf.h>
#include <string.h>

#include "io/spreadsheet/formats/cell-text.h"
#include "io/spreadsheet/formats/filler.h"
#include "io/spreadsheet/formats/formats.h"
#include "io/spreadsheet/formats/xlsx-escapes.h"
#include "io/spreadsheet/values/dates.h"
#include "model/error.h"

#define DECLARATION "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n"
#define SCHEMAS "http://schemas.openxmlformats.org/"
#define MAIN_NAMESPACE "xmlns=\"" SCHEMAS "spreadsheetml/2006/main\""
#define LINK_TYPES SCHEMAS "officeDocument/2006/relationships"
#define LINKS_OPENING DECLARATION "<Relationships xmlns=\"" SCHEMAS "package/2006/relationships\">"
#define MEDIA_TYPES "application/vnd.openxmlformats-"

#define MAX_NAME_UNITS 31
#define MAX_COLUMN_WIDTH 50

/* In the order of cellXfs below. */
enum
{
  STYLE_PLAIN,
  STYLE_HEADER,
  STYLE_DATE,
  STYLE_DATE_TIME,
  STYLE_LITERAL,
};

static const char styles_part[] = DECLARATION
    "<styleSheet " MAIN_NAMESPACE "><numFmts count=\"2\">"
    "<numFmt numFmtId=\"164\" formatCode=\"yyyy\\-mm\\-dd\"/>"
    "<numFmt numFmtId=\"165\" formatCode=\"yyyy\\-mm\\-dd\\ hh:mm\"/></numFmts>"
    "<fonts count=\"2\"><font><sz val=\"11\"/><name val=\"Calibri\"/></font>"
    "<font><b/><sz val=\"11\"/><name val=\"Calibri\"/></font></fonts>"
    "<fills count=\"2\"><fill><patternFill patternType=\"none\"/></fill>"
    "<fill><patternFill patternType=\"gray125\"/></fill></fills>"
    "<borders count=\"1\"><border><left/><right/><top/><bottom/><diagonal/></border></borders>"
    "<cellStyleXfs count=\"1\"><xf numFmtId=\"0\" fontId=\"0\"/></cellStyleXfs>"
    "<cellXfs count=\"5\"><xf numFmtId=\"0\" fontId=\"0\" xfId=\"0\"/>"
    "<xf numFmtId=\"0\" fontId=\"1\" xfId=\"0\" applyFont=\"1\"/>"
    "<xf numFmtId=\"164\" fontId=\"0\" xfId=\"0\" applyNumberFormat=\"1\"/>"
    "<xf numFmtId=\"165\" fontId=\"0\" xfId=\"0\" applyNumberFormat=\"1\"/>"
    "<xf numFmtId=\"0\" fontId=\"0\" xfId=\"0\" quotePrefix=\"1\"/></cellXfs>"
    "<cellStyles count=\"1\"><cellStyle name=\"Normal\" xfId=\"0\" builtinId=\"0\"/></cellStyles>"
    "</styleSheet>";

static const char package_links[] =
    LINKS_OPENING "<Relationship Id=\"rId1\" Type=\"" LINK_TYPES
                  "/officeDocument\" Target=\"xl/workbook.xml\"/></Relationships>";

/* Excel counts in units of UTF-16. */
static glong
count_units (const char *text)
{
  glong count = 0;

  for (const char *p = text; *p != '\0'; p = g_utf8_next_char (p))
    count += g_utf8_get_char (p) > 0xffff ? 2 : 1;
  return count;
}

static void
append_text_cell (GString *out, const char *text, gboolean header)
{
  gboolean literal = gantry_text_is_formula (text) || *text == '\'' || !gantry_text_is_tidy (text);

  g_string_append_printf (out, " s=\"%d\" t=\"inlineStr\"><is><t xml:space=\"preserve\">",
                          literal  ? STYLE_LITERAL
                          : header ? STYLE_HEADER
                                   : STYLE_PLAIN);
  gantry_xlsx_escape (out, text);
  g_string_append (out, "</t></is></c>");
}

/* Fails for what a serial cannot say: a time with an offset, or a day before March 1900. */
static gboolean
append_date_cell (GString *out, const char *text)
{
  g_autofree char *iso = g_strdelimit (g_strdup (text), " ", 'T');
  char digits[G_ASCII_DTOSTR_BUF_SIZE];
  GantryMoment moment;
  double serial;

  if (!gantry_moment_parse (iso, &moment, NULL) || !gantry_moment_to_serial (moment, &serial))
    return FALSE;
  g_string_append_printf (out, " s=\"%d\"><v>%s</v></c>",
                          moment.kind == GANTRY_MOMENT_DATE ? STYLE_DATE : STYLE_DATE_TIME,
                          g_ascii_dtostr (digits, sizeof digits, serial));
  return TRUE;
}

static void
append_row (GString *out, const GantrySheet *sheet, int row)
{
  g_string_append_printf (out, "<row r=\"%d\">", row + 1);
  for (int column = 0; column < gantry_sheet_get_width (sheet, row); column++)
    {
      GantrySheetCell cell = gantry_sheet_get (sheet, row, column);

      if (cell.content == GANTRY_CONTENT_EMPTY)
        continue;

      g_autofree char *letters = gantry_sheet_name_column (column);

      g_string_append_printf (out, "<c r=\"%s%d\"", letters, row + 1);
      if (cell.content == GANTRY_CONTENT_NUMBER)
        g_string_append_printf (out, "><v>%s</v></c>", cell.text);
      else if (cell.content != GANTRY_CONTENT_DATE || !append_date_cell (out, cell.text))
        append_text_cell (out, cell.text, row == 0);
    }
  g_string_append (out, "</row>");
}

/* A date in too narrow a column shows as ####. */
static void
append_widths (GString *out, const GantrySheet *sheet)
{
  g_string_append (out, "<cols>");
  for (int column = 0; column < MAX (sheet->n_columns, 1); column++)
    {
      glong width = 6;

      for (int row = 0; row < sheet->n_rows; row++)
        width = MAX (width, g_utf8_strlen (gantry_sheet_get (sheet, row, column).text, -1));
      g_string_append_printf (out, "<col min=\"%d\" max=\"%d\" width=\"%ld\" customWidth=\"1\"/>",
                              column + 1, column + 1, MIN (width + 3, MAX_COLUMN_WIDTH));
    }
  g_string_append (out, "</cols>");
}

static char *
write_sheet (const GantrySheet *sheet)
{
  GString *out = g_string_new (
      DECLARATION "<worksheet " MAIN_NAMESPACE "><sheetViews><sheetView workbookViewId=\"0\">"
                  "<pane ySplit=\"1\" topLeftCell=\"A2\" activePane=\"bottomLeft\" "
                  "state=\"frozen\"/></sheetView></sheetViews>");

  append_widths (out, sheet);
  g_string_append (out, "<sheetData>");
  for (int row = 0; row < sheet->n_rows; row++)
    append_row (out, sheet, row);
  g_string_append (out, "</sheetData></worksheet>");
  return g_string_free (out, FALSE);
}

/* Excel wants short names that differ by more than case, are free of some characters, and have no
 * apostrophe at either end. */
static char *
choose_sheet_name (const char *wish, GHashTable *taken)
{
  g_autofree char *stem = g_strdelimit (g_strdup (wish), "[]:*?/\\\n\t", ' ');

  gantry_text_tidy (stem);
  memmove (stem, stem + strspn (stem, "' "), strlen (stem + strspn (stem, "' ")) + 1);
  for (int copy = 1;; copy++)
    {
      g_autofree char *suffix = copy > 1 ? g_strdup_printf (" (%d)", copy) : g_strdup ("");
      char *end = stem + strlen (stem);

      for (glong excess = count_units (stem) + count_units (suffix) - MAX_NAME_UNITS;
           end > stem && (excess > 0 || end[-1] == '\'' || end[-1] == ' '); *end = '\0')
        {
          end = g_utf8_prev_char (end);
          excess -= count_units (end);
        }

      g_autofree char *name = g_strconcat (*stem != '\0' ? stem : "Sheet", suffix, NULL);

      if (g_hash_table_add (taken, g_utf8_casefold (name, -1)))
        return g_steal_pointer (&name);
    }
}

static char *
write_contents (const GantryWorkbook *workbook)
{
  g_autoptr (GHashTable) taken = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  GString *out = g_string_new (DECLARATION "<workbook " MAIN_NAMESPACE " xmlns:r=\"" LINK_TYPES
                                           "\"><bookViews><workbookView/></bookViews><sheets>");

  /* Excel keeps this name for itself. */
  g_hash_table_add (taken, g_strdup ("history"));
  for (guint i = 1; i <= workbook->sheets->len; i++)
    {
      const GantrySheet *sheet = g_ptr_array_index (workbook->sheets, i - 1);
      g_autofree char *name = choose_sheet_name (sheet->name, taken);

      g_string_append (out, "<sheet name=\"");
      gantry_xlsx_escape (out, name);
      g_string_append_printf (out, "\" sheetId=\"%u\" r:id=\"rId%u\"/>", i, i);
    }
  return g_string_free (g_string_append (out, "</sheets></workbook>"), FALSE);
}

static char *
write_links (guint n_sheets)
{
  GString *out = g_string_new (LINKS_OPENING);

  for (guint i = 1; i <= n_sheets; i++)
    g_string_append_printf (out,
                            "<Relationship Id=\"rId%u\" Type=\"" LINK_TYPES
                            "/worksheet\" Target=\"worksheets/sheet%u.xml\"/>",
                            i, i);
  g_string_append_printf (out,
                          "<Relationship Id=\"rId%u\" Type=\"" LINK_TYPES
                          "/styles\" Target=\"styles.xml\"/></Relationships>",
                          n_sheets + 1);
  return g_string_free (out, FALSE);
}

static char *
write_media_types (guint n_sheets)
{
  GString *out =
      g_string_new (DECLARATION "<Types xmlns=\"" SCHEMAS "package/2006/content-types\">"
                                "<Default Extension=\"rels\" ContentType=\"" MEDIA_TYPES
                                "package.relationships+xml\"/>"
                                "<Default Extension=\"xml\" ContentType=\"application/xml\"/>"
                                "<Override PartName=\"/xl/workbook.xml\" ContentType=\"" MEDIA_TYPES
                                "officedocument.spreadsheetml.sheet.main+xml\"/>"
                                "<Override PartName=\"/xl/styles.xml\" ContentType=\"" MEDIA_TYPES
                                "officedocument.spreadsheetml.styles+xml\"/>");

  for (guint i = 1; i <= n_sheets; i++)
    g_string_append_printf (
        out,
        "<Override PartName=\"/xl/worksheets/sheet%u.xml\" ContentType=\"" MEDIA_TYPES
        "officedocument.spreadsheetml.worksheet+xml\"/>",
        i);
  return g_string_free (g_string_append (out, "</Types>"), FALSE);
}

/* Takes @text. Writing to memory cannot fail. */
static void
add_part (GsfOutfile *zip, const char *path, char *text)
{
  /* Excel takes the Zip64 fields, which libgsf adds in case they are needed, for damage. */
  GsfOutput *part = gsf_outfile_new_child_full (zip, path, FALSE, "zip64", 0, NULL);

  gsf_output_puts (part, text);
  gsf_output_close (part);
  g_object_unref (part);
  g_free (text);
}

static void
add_parts (GsfOutfile *zip, const GantryWorkbook *workbook)
{
  add_part (zip, "[Content_Types].xml", write_media_types (workbook->sheets->len));
  add_part (zip, "_rels/.rels", g_strdup (package_links));
  add_part (zip, "xl/workbook.xml", write_contents (workbook));
  add_part (zip, "xl/_rels/workbook.xml.rels", write_links (workbook->sheets->len));
  add_part (zip, "xl/styles.xml", g_strdup (styles_part));
  for (guint i = 0; i < workbook->sheets->len; i++)
    {
      g_autofree char *path = g_strdup_printf ("xl/worksheets/sheet%u.xml", i + 1);

      add_part (zip, path, write_sheet (g_ptr_array_index (workbook->sheets, i)));
    }
}

static gboolean
check_size (const GantrySheet *sheet, GError **error)
{
  if (sheet->n_rows > GANTRY_MAX_SHEET_ROWS)
    return gantry_fail (
        error, GANTRY_ERROR_LIMIT,
        _ ("The table “%s” has more rows than a workbook can hold. Write it as CSV."), sheet->name);
  for (int row = 0; row < sheet->n_rows; row++)
    for (int column = 0; column < gantry_sheet_get_width (sheet, row); column++)
      if (count_units (gantry_sheet_get (sheet, row, column).text) > GANTRY_MAX_CELL_CHARACTERS)
        return gantry_filler_refuse_cell (sheet, row, column, error);
  return TRUE;
}

GBytes *
gantry_xlsx_write (const GantryWorkbook *workbook, GError **error)
{
  for (guint i = 0; i < workbook->sheets->len; i++)
    if (!check_size (g_ptr_array_index (workbook->sheets, i), error))
      return NULL;

  GsfOutput *memory = gsf_output_memory_new ();
  GsfOutfile *zip = gsf_outfile_zip_new (memory, NULL);

  add_parts (zip, workbook);
  gsf_output_close (GSF_OUTPUT (zip));
  g_object_unref (zip);

  GBytes *bytes = g_bytes_new (gsf_output_memory_get_bytes (GSF_OUTPUT_MEMORY (memory)),
                               gsf_output_size (memory));

  g_object_unref (memory);
  return bytes;
}
