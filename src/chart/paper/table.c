#include "chart/paper/table.h"

/* Lists are read standing at a machine, so their type is larger than a chart's. */
#define FONT_SIZE 8.0
#define COLUMN_GAP 9.0
#define ROW_PADDING 3.0
#define BOX_SIDE 10.0
#define HEADING_SPACE 14.0
#define KEPT_WITH_HEADING 60.0
#define PARAGRAPH_SPACE 2.0

typedef struct
{
  char *text;
  char *note;
  GantryCellLook look;
} Cell;

struct _GantryTable
{
  GantryTheme theme;
  int n_columns;
  GantryTableColumn *columns;
  GArray *cells;
  double *widths; /* NULL until it first flows; 0 for a column that is left out. */
};

typedef struct
{
  const GantryTable *table;
  int first;
  int end;
} TablePiece;

typedef struct
{
  const char *text;
  GantryTextStyle style;
} ParagraphPiece;

static GantryTheme
enlarge (const GantryTheme *theme)
{
  GantryTheme larger = *theme;

  larger.font_size = FONT_SIZE;
  return larger;
}

static void
clear_cell (gpointer data)
{
  Cell *cell = data;

  g_free (cell->text);
  g_free (cell->note);
}

static void
table_free (gpointer data)
{
  GantryTable *table = data;

  g_array_unref (table->cells);
  g_free (table->columns);
  g_free (table->widths);
  g_free (table);
}

GantryTable *
gantry_table_new (GantryPrintout *printout, const GantryTableColumn *columns, int n_columns)
{
  GantryTable *table = g_new0 (GantryTable, 1);

  table->theme = enlarge (&printout->theme);
  table->n_columns = n_columns;
  table->columns = g_memdup2 (columns, n_columns * sizeof *columns);
  table->cells = g_array_new (FALSE, FALSE, sizeof (Cell));
  g_array_set_clear_func (table->cells, clear_cell);
  return gantry_printout_keep (printout, table, table_free);
}

static char *
copy_text (const char *text)
{
  return text != NULL && *text != '\0' ? gantry_text_for_page (text) : NULL;
}

void
gantry_table_add (GantryTable *table, const char *text, const char *note, GantryCellLook look)
{
  Cell cell = { copy_text (text), copy_text (note), look };

  g_array_append_val (table->cells, cell);
}

void
gantry_table_take (GantryTable *table, char *text, char *note, GantryCellLook look)
{
  gantry_table_add (table, text, note, look);
  g_free (text);
  g_free (note);
}

void
gantry_table_end_row (GantryTable *table)
{
  while (table->cells->len % table->n_columns != 0)
    gantry_table_add (table, NULL, NULL, GANTRY_CELL_PLAIN);
}

int
gantry_table_get_n_rows (const GantryTable *table)
{
  return (int) table->cells->len / table->n_columns;
}

static const Cell *
get_cell (const GantryTable *table, int row, int column)
{
  return &g_array_index (table->cells, Cell, row * table->n_columns + column);
}

static GantryPen
get_pen (const GantryTable *table, const Cell *cell, int column, gboolean note)
{
  const GantryTheme *theme = &table->theme;
  GantryAlign align = table->columns[column].align;

  if (!note)
    return (GantryPen){ cell->look == GANTRY_CELL_STRONG ? GANTRY_TEXT_STRONG : GANTRY_TEXT_BODY,
                        theme->text, align };
  if (cell->look == GANTRY_CELL_ALERT)
    return (GantryPen){ GANTRY_TEXT_SMALL_STRONG, theme->alert, align };
  return (GantryPen){ GANTRY_TEXT_SMALL, theme->dim_text, align };
}

static double
widen (const GantryTheme *theme, GantryTextStyle style, const char *text, double width)
{
  if (text == NULL || gantry_text_fits (theme, style, text, width))
    return width;
  return ceil (gantry_text_width (theme, style, text));
}

static double
measure_column (const GantryTable *table, int column)
{
  const GantryTheme *theme = &table->theme;
  double width = 0;

  for (int row = 0; row < gantry_table_get_n_rows (table); row++)
    {
      const Cell *cell = get_cell (table, row, column);

      if (cell->look == GANTRY_CELL_BOX)
        width = MAX (width, BOX_SIDE);
      width = widen (theme, get_pen (table, cell, column, FALSE).style, cell->text, width);
      width = widen (theme, get_pen (table, cell, column, TRUE).style, cell->note, width);
    }
  return width > 0 ? widen (theme, GANTRY_TEXT_SMALL_STRONG, table->columns[column].title, width)
                   : 0;
}

static double
sum_widths (const GantryTable *table, double cap)
{
  double sum = -COLUMN_GAP;

  for (int column = 0; column < table->n_columns; column++)
    if (table->widths[column] > 0)
      sum += MIN (table->widths[column], cap) + COLUMN_GAP;
  return sum;
}

/* Narrow columns keep their natural widths, and the widest wrap to share what is left. */
static void
fit_columns (GantryTable *table, double width)
{
  double cap = floor (width);

  table->widths = g_new (double, table->n_columns);
  for (int column = 0; column < table->n_columns; column++)
    table->widths[column] = measure_column (table, column);
  while (cap > 1 && sum_widths (table, cap) > width)
    cap--;
  for (int column = 0; column < table->n_columns; column++)
    table->widths[column] = MIN (table->widths[column], cap);
}

/* Spare width goes into the gaps, but not so much that the eye loses its row. */
static double
get_gap (const GantryTable *table, double width)
{
  int n_gaps = -1;

  for (int column = 0; column < table->n_columns; column++)
    n_gaps += table->widths[column] > 0;
  return COLUMN_GAP + MIN ((width - sum_widths (table, width)) / MAX (n_gaps, 1), 4 * COLUMN_GAP);
}

static double
draw_cell (const GantryPainter *painter, const GantryTable *table, const Cell *cell, int column,
           double x, double y)
{
  double width = table->widths[column];
  double height = 0;

  if (cell->look == GANTRY_CELL_BOX && painter->cr != NULL)
    gantry_paint_frame (painter, (GantryRect){ x + 1, y + 1.5, BOX_SIDE - 1, BOX_SIDE - 1 },
                        painter->theme->text, 0.6);
  if (cell->text != NULL)
    height += gantry_text_draw_wrapped (painter, get_pen (table, cell, column, FALSE), cell->text,
                                        x, y, width);
  if (cell->note != NULL)
    height += gantry_text_draw_wrapped (painter, get_pen (table, cell, column, TRUE), cell->note, x,
                                        y + height, width);
  return height;
}

/* Draws a row, or for -1 the headings, and returns its height. It can just measure. */
static double
draw_row (cairo_t *cr, const GantryTable *table, int row, double y, double width)
{
  const GantryTheme *theme = &table->theme;
  GantryPainter painter = { cr, theme };
  double gap = get_gap (table, width);
  double height = 0;
  double x = 0;

  for (int column = 0; column < table->n_columns; column++)
    {
      const GantryTableColumn *facts = &table->columns[column];
      GantryPen pen = { GANTRY_TEXT_SMALL_STRONG, theme->text, facts->align };

      if (table->widths[column] == 0)
        continue;

      double own = row < 0 ? gantry_text_draw_wrapped (&painter, pen, facts->title, x,
                                                       y + ROW_PADDING, table->widths[column])
                           : draw_cell (&painter, table, get_cell (table, row, column), column, x,
                                        y + ROW_PADDING);

      height = MAX (height, own);
      x += table->widths[column] + gap;
    }

  height += 2 * ROW_PADDING;
  if (cr != NULL)
    gantry_paint_rect (&painter,
                       (GantryRect){ 0, y + height, width, theme->hairline * (row < 0 ? 2 : 1) },
                       row < 0 ? theme->text : gantry_colour_mix (theme->grid, theme->rule, 0.4));
  return height;
}

static void
draw_table (const GantryPainter *painter, gconstpointer data, double width, double height)
{
  const TablePiece *piece = data;
  double y = draw_row (painter->cr, piece->table, -1, 0, width);

  for (int row = piece->first; row < piece->end; row++)
    y += draw_row (painter->cr, piece->table, row, y, width);
}

void
gantry_flow_begin (GantryFlow *flow, const char *bookmark)
{
  flow->page =
      gantry_printout_add_page (flow->printout, flow->size, flow->heading, flow->subheading);
  flow->page->section = flow->section;
  flow->page->scope = g_strdup (flow->scope);
  flow->page->bookmark = g_strdup (bookmark);
  flow->y = flow->page->body.y;
}

static double
get_room (const GantryFlow *flow)
{
  return flow->page->body.y + flow->page->body.height - flow->y;
}

static void
make_room (GantryFlow *flow, double height)
{
  if (height > get_room (flow) && flow->page->pieces->len > 0)
    gantry_flow_begin (flow, NULL);
}

static void
place (GantryFlow *flow, double height, GantryPieceDraw draw, gconstpointer data, gsize size)
{
  GantryRect body = flow->page->body;

  gantry_page_place (flow->page, (GantryRect){ body.x, flow->y, body.width, height }, draw, data,
                     size);
  flow->y += height;
}

void
gantry_flow_add_table (GantryFlow *flow, GantryTable *table, int first, int end)
{
  double width = flow->page->body.width;

  if (table->widths == NULL)
    fit_columns (table, width);

  while (first < end)
    {
      TablePiece piece = { table, first, first + 1 };
      double height =
          draw_row (NULL, table, -1, 0, width) + draw_row (NULL, table, first, 0, width);

      make_room (flow, height);
      for (; piece.end < end; piece.end++)
        {
          double next = draw_row (NULL, table, piece.end, 0, width);

          if (height + next > get_room (flow))
            break;
          height += next;
        }
      place (flow, height, draw_table, &piece, sizeof piece);
      first = piece.end;
    }
}

static double
set_paragraph (cairo_t *cr, const GantryTheme *theme, const ParagraphPiece *piece, double width)
{
  GantryTheme larger = enlarge (theme);
  GantryPainter painter = { cr, &larger };
  GantryPen pen = { piece->style, larger.text, GANTRY_ALIGN_LEFT };

  return gantry_text_draw_wrapped (&painter, pen, piece->text, 0, 0, width) + PARAGRAPH_SPACE;
}

static void
draw_paragraph (const GantryPainter *painter, gconstpointer data, double width, double height)
{
  set_paragraph (painter->cr, painter->theme, data, width);
}

void
gantry_flow_add_paragraph (GantryFlow *flow, const char *text, GantryTextStyle style)
{
  ParagraphPiece piece = {
    gantry_printout_keep (flow->printout, gantry_text_for_page (text), g_free), style
  };
  double height = set_paragraph (NULL, &flow->printout->theme, &piece, flow->page->body.width);

  make_room (flow, height);
  place (flow, height, draw_paragraph, &piece, sizeof piece);
}

void
gantry_flow_add_heading (GantryFlow *flow, const char *text)
{
  make_room (flow, HEADING_SPACE + KEPT_WITH_HEADING);
  if (flow->page->pieces->len > 0)
    flow->y += HEADING_SPACE;
  gantry_flow_add_paragraph (flow, text, GANTRY_TEXT_HEADING);
}
