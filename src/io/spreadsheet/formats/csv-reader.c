#include "config.h"

#include <csv.h>
#include <glib/gi18n.h>
#include <string.h>

#include "io/spreadsheet/formats/cell-text.h"
#include "io/spreadsheet/formats/filler.h"
#include "io/spreadsheet/formats/formats.h"
#include "model/error.h"

#define SAMPLE_LINES 200
#define BLOCK_BYTES 4096

typedef struct
{
  GantryFiller filler;
  GString *field;
  int row;
  int column;
  GError *error;
} Reader;

/* High when many lines have @separator outside quotes, and have it equally often. */
static int
score_separator (const char *text, char separator)
{
  int counts[SAMPLE_LINES] = { 0 };
  int line = 0, n_with = 0, n_agreeing = 0;
  gboolean quoted = FALSE;

  for (const char *p = text; *p != '\0' && line < SAMPLE_LINES; p++)
    if (*p == '"')
      quoted = !quoted && (p == text || strchr ("\n\t;,| \"", p[-1]) != NULL);
    else if (!quoted)
      {
        counts[line] += *p == separator;
        line += *p == '\n';
      }

  for (int i = 0; i < SAMPLE_LINES; i++)
    {
      int n_same = 0;

      for (int k = i; counts[i] > 0 && k < SAMPLE_LINES; k++)
        n_same += counts[k] == counts[i];
      n_with += counts[i] > 0;
      n_agreeing = MAX (n_agreeing, n_same);
    }
  return 2 * n_with + n_agreeing;
}

static char
detect_separator (const char *text)
{
  char best = ',';
  int best_score = 0;

  /* A tie goes to the one that is less likely inside a cell. */
  for (const char *separator = "\t;,|"; *separator != '\0'; separator++)
    {
      int score = score_separator (text, *separator);

      if (score > best_score)
        {
          best = *separator;
          best_score = score;
        }
    }
  return best;
}

static void
take_field (void *data, size_t length, void *user_data)
{
  Reader *reader = user_data;

  if (length > 0 && reader->error == NULL)
    {
      g_string_append_len (g_string_truncate (reader->field, 0), data, (gssize) length);
      gantry_text_unguard (reader->field->str);
      gantry_filler_put (&reader->filler, reader->row, reader->column, GANTRY_CONTENT_TEXT,
                         reader->field->str, &reader->error);
    }
  reader->column++;
}

static void
end_row (int terminator, void *user_data)
{
  Reader *reader = user_data;

  reader->row++;
  reader->column = 0;
}

static int
is_space (unsigned char c)
{
  return c == ' ';
}

/* libcsv collects a field however long it is, until this refuses. */
static void *
grow_field (void *memory, size_t size)
{
  return size > GANTRY_MAX_CELL_BYTES + 2 * BLOCK_BYTES ? NULL : g_realloc (memory, size);
}

static void
init_parser (struct csv_parser *parser, char separator)
{
  csv_init (parser, CSV_REPALL_NL);
  csv_set_delim (parser, separator);
  csv_set_space_func (parser, is_space);
  csv_set_blk_size (parser, BLOCK_BYTES);
  csv_set_realloc_func (parser, grow_field);
  csv_set_free_func (parser, g_free);
}

/* Where the quoted cell that opens at @text ends, as libcsv sees it. Sets @stray if it holds a
 * quotation mark that is not doubled. */
static const char *
skip_quoted (const char *text, char separator, gboolean *stray)
{
  for (const char *p = strchr (text + 1, '"'); p != NULL; p = strchr (p + 1, '"'))
    {
      const char *next = p + 1 + strspn (p + 1, " ");

      if (p[1] == '"')
        p++;
      else if (*next == separator || *next == '\n' || *next == '\0')
        return next;
      else
        *stray = TRUE;
    }
  return text + strlen (text);
}

/* The first row with a quotation mark that swallows the rows below it, up to some other mark; or
 * -1. Marks within one line (5" pipe) are tolerated. */
static int
find_runaway_quote (const char *text, char separator)
{
  const char ends[] = { separator, '\n', '\0' };
  int row = 0;

  for (const char *p = text; *p != '\0'; p += *p != '\0')
    {
      const char *start = p + strspn (p, " ");
      gboolean stray = FALSE;

      p = *start == '"' ? skip_quoted (start, separator, &stray) : p + strcspn (p, ends);
      if (stray && memchr (start, '\n', p - start) != NULL)
        return row;
      row += *p == '\n';
    }
  return -1;
}

static gboolean
refuse_open_quote (int row, GError **error)
{
  return gantry_fail (error, GANTRY_ERROR_MALFORMED,
                      _ ("A quotation mark in row %d is never closed."), row + 1);
}

static gboolean
parse (Reader *reader, struct csv_parser *parser, const char *text, GError **error)
{
  gsize length = strlen (text);
  int runaway = find_runaway_quote (text, (char) csv_get_delim (parser));

  if (runaway >= 0)
    return refuse_open_quote (runaway, error);
  for (gsize done = 0; done < length && reader->error == NULL; done += BLOCK_BYTES)
    {
      gsize size = MIN (BLOCK_BYTES, length - done);

      if (csv_parse (parser, text + done, size, take_field, end_row, reader) != size)
        return gantry_fail (error, GANTRY_ERROR_LIMIT,
                            _ ("A cell in row %d is longer than the limit of %d characters, or its "
                               "quotation mark is never closed."),
                            reader->row + 1, GANTRY_MAX_CELL_CHARACTERS);
    }

  csv_set_opts (parser, CSV_STRICT | CSV_STRICT_FINI);

  gboolean closed = csv_fini (parser, take_field, end_row, reader) == 0;

  if (reader->error != NULL)
    {
      g_propagate_error (error, g_steal_pointer (&reader->error));
      return FALSE;
    }
  return closed || refuse_open_quote (reader->row, error);
}

gboolean
gantry_csv_read (GantryWorkbook *workbook, const char *text, char separator, GError **error)
{
  g_autoptr (GString) field = g_string_new (NULL);
  Reader reader = { .filler.workbook = workbook, .field = field };
  struct csv_parser parser;

  /* Excel's own way to declare the separator. */
  if (g_ascii_strncasecmp (text, "sep=", 4) == 0 && text[4] > 0 && text[5] == '\n')
    {
      if (separator == 0)
        separator = text[4];
      text += 5;
    }
  workbook->separator = separator != 0 ? separator : detect_separator (text);
  if (!gantry_filler_begin_sheet (&reader.filler, workbook->name, error))
    return FALSE;

  init_parser (&parser, workbook->separator);

  gboolean parsed = parse (&reader, &parser, text, error);

  csv_free (&parser);
  return parsed;
}
