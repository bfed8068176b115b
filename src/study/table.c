#include "config.h"

#include "study/table.h"

#include <glib/gi18n.h>
#include <math.h>

#define COLUMN_GAP 3
#define PAIR_GAP 1

struct _GantryStudyTable
{
  GantryStudyTableColumn *columns;
  const char *level; /* Or NULL. */
  guint row_length;  /* A pair has two cells. */
  GPtrArray *cells;
};

static guint
count_cells (const GantryStudyTableColumn *column)
{
  return column->kind == GANTRY_STUDY_TABLE_PAIR ? 2 : 1;
}

GantryStudyTable *
gantry_study_table_new (const GantryStudyTableColumn *columns, const char *factor)
{
  GantryStudyTable *table = g_new0 (GantryStudyTable, 1);
  GArray *own = g_array_new (TRUE, TRUE, sizeof *columns);

  if (factor != NULL)
    g_array_append_vals (own, &(GantryStudyTableColumn){ factor, factor }, 1);
  table->row_length = own->len;
  for (; columns->key != NULL; columns++)
    {
      GantryStudyTableColumn column = *columns;

      if (factor != NULL && column.kind == GANTRY_STUDY_TABLE_PAIR)
        column.kind = GANTRY_STUDY_TABLE_FIGURE;
      g_array_append_val (own, column);
      table->row_length += count_cells (&column);
    }
  table->columns = (GantryStudyTableColumn *) g_array_free (own, FALSE);
  table->cells = g_ptr_array_new_with_free_func (g_free);
  return table;
}

void
gantry_study_table_set_level (GantryStudyTable *table, const char *level)
{
  table->level = level;
}

void
gantry_study_table_free (GantryStudyTable *table)
{
  g_ptr_array_unref (table->cells);
  g_free (table->columns);
  g_free (table);
}

void
gantry_study_table_add_label (GantryStudyTable *table, const char *format, ...)
{
  va_list arguments;

  if (table->level != NULL && table->cells->len % table->row_length == 0)
    g_ptr_array_add (table->cells, g_strdup (table->level));
  va_start (arguments, format);
  g_ptr_array_add (table->cells, g_strdup_vprintf (format, arguments));
  va_end (arguments);
}

void
gantry_study_table_add_figure (GantryStudyTable *table, double value, int decimals)
{
  g_autofree char *format = g_strdup_printf ("%%.%df", decimals);
  char text[G_ASCII_DTOSTR_BUF_SIZE] = "";

  /* What rounds to nothing has no sign. */
  if (isfinite (value))
    g_ascii_formatd (text, sizeof text, format, fabs (value) < pow (10, -decimals) / 2 ? 0 : value);
  g_ptr_array_add (table->cells, g_strdup (text));
}

void
gantry_study_table_add_pair (GantryStudyTable *table, double paper, double ours, int decimals)
{
  if (table->level == NULL)
    gantry_study_table_add_figure (table, paper, decimals);
  gantry_study_table_add_figure (table, ours, decimals);
}

int
gantry_study_table_count_rows (const GantryStudyTable *table)
{
  return (int) (table->cells->len / table->row_length);
}

const char *
gantry_study_table_get (const GantryStudyTable *table, int row, const char *key, gboolean paper)
{
  guint end = row * table->row_length;

  for (const GantryStudyTableColumn *column = table->columns; column->key != NULL; column++)
    {
      end += count_cells (column);
      if (g_strcmp0 (column->key, key) == 0 && (!paper || column->kind == GANTRY_STUDY_TABLE_PAIR))
        return table->cells->pdata[end - 1 - paper];
    }
  return NULL;
}

const char *
gantry_study_table_get_heading (const GantryStudyTable *table, const char *key)
{
  for (const GantryStudyTableColumn *column = table->columns; column->key != NULL; column++)
    if (g_strcmp0 (column->key, key) == 0)
      return _ (column->heading);
  return "";
}

char *
gantry_study_table_to_csv (const GantryStudyTable *table)
{
  GString *csv = g_string_new (NULL);

  for (const GantryStudyTableColumn *column = table->columns; column->key != NULL; column++)
    {
      if (column->kind == GANTRY_STUDY_TABLE_PAIR)
        g_string_append_printf (csv, "paper_%s,", column->key);
      g_string_append_printf (csv, "%s%c", column->key, column[1].key != NULL ? ',' : '\n');
    }
  for (guint i = 0; i < table->cells->len; i++)
    g_string_append_printf (csv, "%s%c", (const char *) table->cells->pdata[i],
                            (i + 1) % table->row_length != 0 ? ',' : '\n');
  return g_string_free (csv, FALSE);
}

static int
measure (const char *text)
{
  return (int) g_utf8_strlen (text, -1);
}

/* The width of each cell of a row. */
static int *
lay_out (const GantryStudyTable *table)
{
  int *widths = g_new0 (int, table->row_length);
  int *width = widths;

  for (guint i = 0; i < table->cells->len; i++)
    widths[i % table->row_length] =
        MAX (widths[i % table->row_length], measure (table->cells->pdata[i]));
  for (const GantryStudyTableColumn *column = table->columns; column->key != NULL; column++)
    {
      int needed = measure (_ (column->heading));

      if (column->kind == GANTRY_STUDY_TABLE_PAIR)
        {
          width[0] = MAX (width[0], measure (_ ("paper")));
          width[1] = MAX (width[1], measure (_ ("ours")) + 1);
          needed -= PAIR_GAP + width[1];
        }
      width[0] = MAX (width[0], needed);
      width += count_cells (column);
    }
  return widths;
}

static void
append_cell (GString *text, const char *cell, int gap, int width, gboolean left)
{
  int room = width - measure (cell);

  g_string_append_printf (text, "%*s%s%*s", gap + (left ? 0 : room), "", cell, left ? room : 0, "");
}

static void
end_line (GString *text)
{
  while (g_str_has_suffix (text->str, " "))
    g_string_truncate (text, text->len - 1);
  g_string_append_c (text, '\n');
}

static void
append_headings (GString *text, const GantryStudyTable *table, const int *width)
{
  g_autoptr (GString) below = g_string_new (NULL);

  for (const GantryStudyTableColumn *column = table->columns; column->key != NULL; column++)
    {
      int gap = column == table->columns ? 0 : COLUMN_GAP;

      if (column->kind == GANTRY_STUDY_TABLE_PAIR)
        {
          append_cell (text, _ (column->heading), gap, width[0] + PAIR_GAP + width[1], FALSE);
          append_cell (below, _ ("paper"), gap, width[0], FALSE);
          append_cell (below, _ ("ours"), PAIR_GAP, width[1], FALSE);
        }
      else
        {
          append_cell (text, "", gap, width[0], FALSE);
          append_cell (below, _ (column->heading), gap, width[0],
                       column->kind == GANTRY_STUDY_TABLE_LABEL);
        }
      width += count_cells (column);
    }
  end_line (text);
  if (text->len == 1)
    g_string_truncate (text, 0);
  g_string_append (text, below->str);
  end_line (text);
}

static void
append_row (GString *text, const GantryStudyTable *table, const int *width, char *const *cell)
{
  for (const GantryStudyTableColumn *column = table->columns; column->key != NULL; column++)
    for (guint i = 0; i < count_cells (column); i++, cell++, width++)
      {
        gboolean label = column->kind == GANTRY_STUDY_TABLE_LABEL;
        int gap = i > 0 ? PAIR_GAP : COLUMN_GAP;

        append_cell (text, **cell != '\0' || label ? *cell : "–",
                     column == table->columns ? 0 : gap, *width, label);
      }
  end_line (text);
}

char *
gantry_study_table_to_text (const GantryStudyTable *table)
{
  GString *text = g_string_new (NULL);
  g_autofree int *widths = lay_out (table);

  append_headings (text, table, widths);
  for (guint i = 0; i < table->cells->len; i += table->row_length)
    append_row (text, table, widths, (char **) table->cells->pdata + i);
  return g_string_free (text, FALSE);
}
