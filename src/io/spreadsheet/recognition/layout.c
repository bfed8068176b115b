/* Finds the tables on a sheet: below any titles, and one below the other. */

#include "config.h"

#include <glib/gi18n.h>
#include <string.h>

#include "io/spreadsheet/import/vocabulary.h"
#include "io/spreadsheet/recognition/contents.h"
#include "io/spreadsheet/recognition/recognition.h"
#include "io/spreadsheet/values/words.h"

#define MAX_TITLE_ROWS 40
#define MAX_TABLES 1000
#define ROWS_AHEAD 10
#define CELLS_TO_MATCH 40
#define SIGNATURE_DIGITS 12

typedef struct
{
  int n_filled;
  int n_values;
  int n_whole;
  int first; /* The first filled column. */
} Line;

static Line
describe_line (const GantrySheet *sheet, int row)
{
  Line line = { 0 };

  for (int column = gantry_sheet_get_width (sheet, row) - 1; column >= 0; column--)
    {
      GantrySheetCell cell = gantry_sheet_get (sheet, row, column);

      if (cell.content != GANTRY_CONTENT_EMPTY)
        {
          line.n_filled++;
          line.n_values += gantry_is_value (cell);
          line.n_whole += gantry_is_whole_number (cell);
          line.first = column;
        }
    }
  return line;
}

static gboolean
is_known (const char *text)
{
  GantryColumnHeader header = gantry_column_header_parse (text);

  return (header.sure | header.possible) != 0;
}

static int
count_known (const GantrySheet *sheet, int row, Line line)
{
  int count = 0;

  for (int column = line.first; column < line.first + CELLS_TO_MATCH; column++)
    {
      GantrySheetCell cell = gantry_sheet_get (sheet, row, column);

      count += cell.content == GANTRY_CONTENT_TEXT && !g_str_has_suffix (cell.text, ":")
               && is_known (cell.text);
    }
  return count;
}

/* The first row from @row on that is not empty, or the sheet's end. */
static int
skip_empty (const GantrySheet *sheet, int row)
{
  while (row < sheet->n_rows && gantry_sheet_get_width (sheet, row) == 0)
    row++;
  return row;
}

/* A header holds words. That of a grid may hold whole numbers, beside an empty or a known corner.
 */
static gboolean
may_be_header (const GantrySheet *sheet, int row, Line line)
{
  const char *corner = gantry_sheet_get (sheet, row, line.first).text;
  Line below = describe_line (sheet, skip_empty (sheet, row + 1));

  if (line.n_filled < 2)
    return below.n_filled <= 1 && sheet->n_columns == line.first + 1 && is_known (corner);
  if (2 * line.n_filled <= below.n_filled)
    return FALSE;
  return line.n_values == 0
         || (line.n_values == line.n_whole
             && (below.first < line.first || is_known (corner) || strpbrk (corner, "/\\") != NULL))
         || (count_known (sheet, row, line) >= 3 && 4 * line.n_values <= line.n_filled);
}

/* Whether @row holds nothing but the units of the headers above it. */
static gboolean
is_unit_row (const GantrySheet *sheet, int row)
{
  int n_units = 0;

  for (int column = 0; column < gantry_sheet_get_width (sheet, row); column++)
    {
      const char *text = gantry_sheet_get (sheet, row, column).text;
      g_autofree char *bracketed = g_strdup_printf ("(%s)", text);
      g_autofree char *key = gantry_words_key (text);
      GantryColumnHeader header = gantry_column_header_parse (bracketed);
      GantryForm form = header.form;

      if (strpbrk (text, "0123456789") != NULL
          && (header.basis.pieces <= 1 || g_ascii_isdigit (*text)))
        return FALSE;
      if (form.unit != GANTRY_UNIT_NONE && (column > 0 || strlen (key) > 1))
        n_units++;
      else if (*key != '\0' && form.dates == GANTRY_DATES_NONE
               && !gantry_vocabulary_has (GANTRY_WORD_PIECE, key)
               && !gantry_vocabulary_has (GANTRY_WORD_FILLER, key)
               && !gantry_vocabulary_has (GANTRY_WORD_MEASURE, key)
               && !gantry_words_contain ("date datum", key))
        return FALSE;
    }
  return n_units > 0;
}

/* Whether @row only leads up to a better header: it gives the report's date, or spans columns. */
static gboolean
has_better_below (const GantrySheet *sheet, int row, Line line)
{
  int n_known = count_known (sheet, row, line);
  gboolean convincing = n_known >= 2 && 2 * n_known > line.n_filled;

  for (int i = 0; i < (convincing ? 1 : ROWS_AHEAD); i++)
    {
      row = skip_empty (sheet, row + 1);

      Line below = describe_line (sheet, row);

      if (i == 0 && line.n_filled >= 3 && below.n_filled >= line.n_filled && below.n_values >= 2)
        return FALSE;
      if (i == 0 && convincing && is_unit_row (sheet, row))
        return FALSE;
      if (below.n_values == 0 && below.n_filled >= line.n_filled
          && count_known (sheet, row, below) > MAX (n_known, 1))
        return TRUE;
    }
  return FALSE;
}

static int
find_first_header (const GantrySheet *sheet)
{
  int row = skip_empty (sheet, 0);

  for (int i = 0; i < MAX_TITLE_ROWS && row < sheet->n_rows; i++)
    {
      Line line = describe_line (sheet, row);

      if (may_be_header (sheet, row, line) && !has_better_below (sheet, row, line))
        return row;
      row = skip_empty (sheet, row + 1);
    }
  return GANTRY_NO_ROW;
}

static gboolean
rows_equal (const GantrySheet *sheet, int a, int b)
{
  int width = gantry_sheet_get_width (sheet, a);

  if (width != gantry_sheet_get_width (sheet, b))
    return FALSE;
  for (int column = 0; column < width; column++)
    if (!g_str_equal (gantry_sheet_get (sheet, a, column).text,
                      gantry_sheet_get (sheet, b, column).text))
      return FALSE;
  return TRUE;
}

/* Whether the names along @row begin as those down the column to their left do. */
static gboolean
heads_matrix (const GantrySheet *sheet, int row)
{
  int left = describe_line (sheet, row + 1).first;

  for (int i = 1; i <= 2; i++)
    {
      const char *name = gantry_sheet_get (sheet, row, left + i).text;

      if (*name == '\0' || !g_str_equal (name, gantry_sheet_get (sheet, row + i, left).text))
        return FALSE;
    }
  return describe_line (sheet, row).n_filled + 1 >= describe_line (sheet, row + 1).n_filled
         && !gantry_is_whole_number (gantry_sheet_get (sheet, row, left));
}

/* The header of a new table at @row, which follows an empty row, or below a title there. Data often
 * has empty rows too, so it takes more to convince here than at the top of a sheet. */
static int
find_later_header (const GantrySheet *sheet, int row, int current_header)
{
  gboolean titled = describe_line (sheet, row).n_filled == 1;
  int header = titled ? skip_empty (sheet, row + 1) : row;
  Line line = describe_line (sheet, header);

  if (line.n_filled < 2)
    return GANTRY_NO_ROW;
  if (rows_equal (sheet, header, current_header))
    return titled ? header : GANTRY_NO_ROW;
  if (line.n_values > 0)
    return titled && line.n_whole == line.n_values && heads_matrix (sheet, header) ? header
                                                                                   : GANTRY_NO_ROW;

  int n_known = count_known (sheet, header, line);

  if ((n_known >= 2 && 2 * n_known > line.n_filled) || heads_matrix (sheet, header)
      || (titled && is_known (gantry_sheet_get (sheet, header, line.first).text)))
    return header;
  return GANTRY_NO_ROW;
}

static void
take_unit_row (GantryImportTable *table, int row)
{
  for (int i = 0; i < table->n_columns; i++)
    {
      const char *unit = gantry_sheet_get (table->sheet, row, i).text;
      g_autofree char *both = g_strdup_printf ("%s (%s)", table->columns[i].plain, unit);

      if (*unit != '\0')
        table->columns[i].header = gantry_column_header_parse (both);
    }
}

static void
sign_table (GantryImportTable *table, GPtrArray *others)
{
  g_autoptr (GString) headers = g_string_new (NULL);
  int n_twins = 0;

  for (int i = 0; i < table->n_columns; i++)
    if (*table->columns[i].title != '\0')
      {
        g_autofree char *key = gantry_words_key (table->columns[i].title);

        g_string_append_printf (headers, "%d %s\n", i, key);
      }
  if (headers->len == 0)
    g_string_printf (headers, "%d", table->n_columns);

  g_autofree char *sum = g_compute_checksum_for_string (G_CHECKSUM_SHA256, headers->str, -1);

  for (guint i = 0; i < others->len; i++)
    {
      const GantryImportTable *other = g_ptr_array_index (others, i);

      n_twins += strncmp (other->signature + 1, sum, SIGNATURE_DIGITS) == 0;
    }
  table->signature = g_strdup_printf ("#%.*s-%d", SIGNATURE_DIGITS, sum, n_twins + 1);
}

/* Takes the rows from @top down to the header for titles, and names them. */
static void
take_titles (GantryImportTable *table, int top, gboolean shares_sheet, GantryNotes *notes)
{
  const GantrySheet *sheet = table->sheet;

  for (int row = skip_empty (sheet, top); row < table->header_row;
       row = skip_empty (sheet, row + 1))
    {
      Line line = describe_line (sheet, row);
      const char *text = gantry_sheet_get (sheet, row, line.first).text;
      gboolean names_table =
          shares_sheet && line.n_filled == 1 && skip_empty (sheet, row + 1) == table->header_row;

      if (gantry_title_get_unit (table->title) == GANTRY_UNIT_NONE)
        table->title = text;
      if (names_table)
        table->name = text;
      else
        gantry_notes_add (notes, GANTRY_NOTE_REMARK, (GantryPlace){ table, row, GANTRY_NO_COLUMN },
                          _ ("Skipped as a title above the header: “%s”."), text);
    }
}

/* Adds the table under @header, whose titles begin at *@top. Returns the next header on the sheet,
 * and sets @top for it. */
static int
add_table (GantryRecognition *recognition, GantryWorkbook *workbook, const GantrySheet *sheet,
           int header, int *top)
{
  GArray *rows = g_array_new (FALSE, FALSE, sizeof (int));
  gboolean has_units = header != GANTRY_NO_ROW && is_unit_row (sheet, header + 1);
  gboolean may_split = header != GANTRY_NO_ROW && recognition->tables->len < MAX_TABLES;
  int next = GANTRY_NO_ROW;
  int row = skip_empty (sheet, header + 1 + has_units);

  for (; row < sheet->n_rows; row = skip_empty (sheet, row + 1))
    {
      if (may_split && gantry_sheet_get_width (sheet, row - 1) == 0)
        next = find_later_header (sheet, row, header);
      if (next != GANTRY_NO_ROW)
        break;
      g_array_append_val (rows, row);
    }

  GantryImportTable *table = gantry_import_table_new (workbook, sheet, header, rows);

  if (has_units)
    take_unit_row (table, header + 1);
  take_titles (table, *top, *top > 0 || next != GANTRY_NO_ROW, recognition->notes);
  sign_table (table, recognition->tables);
  g_ptr_array_add (recognition->tables, table);
  *top = row;
  return next;
}

static void
add_tables (GantryRecognition *recognition, GantryWorkbook *workbook, const GantrySheet *sheet,
            int chosen_row)
{
  int header = chosen_row != GANTRY_NO_CHOICE ? MIN (chosen_row, sheet->n_rows) - 1
                                              : find_first_header (sheet);
  int top = 0;

  if (header != GANTRY_NO_ROW)
    header = skip_empty (sheet, header);
  do
    header = add_table (recognition, workbook, sheet, header, &top);
  while (header != GANTRY_NO_ROW);
}

void
gantry_find_tables (GantryRecognition *recognition, GantryWorkbook *workbook)
{
  for (guint i = 0; i < workbook->sheets->len; i++)
    {
      const GantrySheet *sheet = g_ptr_array_index (workbook->sheets, i);
      int chosen = gantry_choices_find_header_row (recognition->choices, workbook, sheet);
      g_autoptr (GantryWorkbook) turned =
          chosen == GANTRY_NO_CHOICE ? gantry_turn_sideways_sheet (workbook, sheet) : NULL;

      if (turned != NULL)
        add_tables (recognition, turned, g_ptr_array_index (turned->sheets, 0), 1);
      else if (sheet->n_rows > 0)
        add_tables (recognition, workbook, sheet, chosen);
    }
}
