#include "config.h"

#include "app/editors/interchange.h"

#include "app/editors/headings.h"
#include "editing/block.h"
#include "io/spreadsheet/paste.h"
#include "io/spreadsheet/workbook-file.h"
#include "model/error.h"

#include <glib/gi18n.h>

#define BYTE_ORDER_MARK "\xef\xbb\xbf"

char *
gantry_data_table_copy_text (const GantryDataTable *table, const GantryRange *range,
                             gboolean with_titles, GError **error)
{
  g_autoptr (GantryBlock) block = gantry_data_table_copy (table, range, with_titles);
  g_autoptr (GantryWorkbook) workbook = gantry_workbook_new ("");
  GantrySheet *sheet = gantry_workbook_add_sheet (workbook, "");

  for (int y = 0; y < block->n_rows; y++)
    for (int x = 0; x < block->n_columns; x++)
      gantry_sheet_set (sheet, y, x,
                        gantry_block_is_value (block, y, x) ? GANTRY_CONTENT_NUMBER
                                                            : GANTRY_CONTENT_TEXT,
                        gantry_block_get (block, y, x));

  /* Empty cells at the edges belong to the block too: they clear what they are pasted on. */
  sheet->n_rows = block->n_rows;
  sheet->n_columns = block->n_columns;

  g_autoptr (GBytes) bytes = gantry_workbook_write (workbook, GANTRY_WORKBOOK_TSV, error);

  if (bytes == NULL)
    return NULL;

  g_autoptr (GString) text =
      g_string_new_len (g_bytes_get_data (bytes, NULL), (gssize) g_bytes_get_size (bytes));

  g_string_replace (text, "\r\n", "\n", 0);
  return g_strdup (text->str + (g_str_has_prefix (text->str, BYTE_ORDER_MARK) ? 3 : 0));
}

/* Spreadsheets end each line, and write a tab for each empty cell. */
static void
count_edges (const char *text, int *n_trailing_lines, int *n_columns)
{
  const char *end = text + strlen (text);
  gsize first_line = strcspn (text, "\r\n\"");

  *n_columns = 1;
  for (gsize i = 0; i < first_line; i++)
    *n_columns += text[i] == '\t';
  for (*n_trailing_lines = 0; end > text && strchr ("\t\r\n", end[-1]) != NULL; end--)
    *n_trailing_lines += end[-1] == '\n';
}

static GantryBlock *
split (const char *text, GError **error)
{
  g_autoptr (GantryWorkbook) workbook = gantry_paste_split (text, error);

  if (workbook == NULL)
    return NULL;

  const GantrySheet *sheet = g_ptr_array_index (workbook->sheets, 0);
  int n_trailing_lines, n_columns;

  count_edges (text, &n_trailing_lines, &n_columns);
  n_columns = MAX (n_columns, sheet->n_columns);

  int n_rows = sheet->n_rows + MAX (n_trailing_lines - (sheet->n_rows > 0), 0);

  if ((gint64) n_rows * n_columns > GANTRY_MAX_CELLS)
    {
      g_set_error_literal (error, GANTRY_ERROR, GANTRY_ERROR_LIMIT,
                           _ ("That is too many cells to paste."));
      return NULL;
    }

  GantryBlock *block = gantry_block_new (n_rows, n_columns);

  for (int y = 0; y < sheet->n_rows; y++)
    for (int x = 0; x < sheet->n_columns; x++)
      gantry_block_set (block, y, x, gantry_sheet_get (sheet, y, x).text);
  return block;
}

static GantryValueType
find_value_type (GantryColumnType type)
{
  switch (type)
    {
    case GANTRY_COLUMN_NUMBER:
    case GANTRY_COLUMN_WEIGHT:
      return GANTRY_VALUE_NUMBER;
    case GANTRY_COLUMN_DURATION:
    case GANTRY_COLUMN_MINUTES:
      return GANTRY_VALUE_DURATION;
    case GANTRY_COLUMN_MOMENT:
      return GANTRY_VALUE_MOMENT;
    default:
      return GANTRY_VALUE_TEXT;
    }
}

static GantryFormDoubt
find_doubt (const char *const *texts, int n_texts, GantryValueType type, GantryForm form)
{
  GantrySurvey survey = { .type = type };

  for (int i = 0; i < n_texts; i++)
    if (*texts[i] != '\0')
      gantry_survey_add (&survey, (GantrySheetCell){ GANTRY_CONTENT_TEXT, texts[i] });
  gantry_survey_decide (&survey, &form);
  return gantry_survey_find_doubt (&survey, form);
}

/* Rewrites column @x of @block, from line @first on, as a planner would have typed it. */
static gboolean
read_column (GantryBlock *block, int x, int first, GantryValueType type, GantryForm form,
             GantryFormDoubt *doubt, GError **error)
{
  int n_texts = block->n_rows - first;
  g_autofree const char **texts = g_new0 (const char *, n_texts);

  for (int i = 0; i < n_texts; i++)
    texts[i] = gantry_block_get (block, first + i, x);

  g_auto (GStrv) read = gantry_paste_read_column (texts, n_texts, type, form, error);

  if (read == NULL)
    {
      *doubt = find_doubt (texts, n_texts, type, form);
      return FALSE;
    }
  for (int i = 0; i < n_texts; i++)
    gantry_block_set (block, first + i, x, read[i]);
  return TRUE;
}

/* The user's answers, and for the rest what a column's heading states. */
static GantryForm
complete_form (GantryForm answers, GantryForm stated)
{
  return (GantryForm){ stated.unit, answers.mark != GANTRY_MARK_NONE ? answers.mark : stated.mark,
                       answers.dates != GANTRY_DATES_NONE ? answers.dates : stated.dates };
}

static gboolean
has_text (const GantryBlock *block, int x)
{
  for (int y = 0; y < block->n_rows; y++)
    if (*gantry_block_get (block, y, x) != '\0')
      return TRUE;
  return FALSE;
}

static void
list_name (GString *names, const char *name)
{
  g_string_append_printf (names, "%s%s", names->len > 0 ? ", " : "", name);
}

gboolean
gantry_data_table_paste_text (GantryDataTable *table, GantryRange *range, const char *text,
                              GantryForm form, GantryFormDoubt *doubt, char **left_out,
                              GError **error)
{
  g_autoptr (GantryBlock) block = split (text, error);

  *doubt = GANTRY_DOUBT_NONE;
  if (block == NULL)
    return FALSE;

  g_autofree int *columns = g_new0 (int, block->n_columns);
  g_autofree GantryForm *stated = g_new0 (GantryForm, block->n_columns);
  g_autoptr (GString) dropped = g_string_new (NULL);
  gboolean headed = gantry_match_headings (table, block, columns, stated);
  gboolean by_family = gantry_data_table_reads_edges (table, block);

  if (!gantry_clock_is_dated (gantry_data_table_get_clock (table)))
    form.dates = GANTRY_DATES_PLAIN;

  for (int x = 0; x < block->n_columns; x++)
    {
      int column = headed ? columns[x] : range->left + x;
      GantryHeading heading = { .title = headed ? gantry_block_get (block, 0, x) : NULL };

      if (by_family)
        heading.type = x > 0 ? GANTRY_COLUMN_MINUTES : GANTRY_COLUMN_TEXT;
      else if (column >= 0 && column < gantry_data_table_get_n_columns (table))
        heading = gantry_data_table_get_heading (table, column);

      if (column < 0 || heading.computed)
        {
          if (has_text (block, x))
            list_name (dropped, heading.title);
        }
      else if (find_value_type (heading.type) != GANTRY_VALUE_TEXT
               && !read_column (block, x, headed || by_family, find_value_type (heading.type),
                                headed ? complete_form (form, stated[x]) : form, doubt, error))
        return FALSE;
    }

  *left_out = dropped->len > 0 ? g_strdup (dropped->str) : NULL;
  return headed ? gantry_data_table_paste_headed (table, range, block, columns, error)
                : gantry_data_table_paste (table, range, block, error);
}
