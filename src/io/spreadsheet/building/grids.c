/* Jobs against machines with times in the cells, alone or beside a table of the machines' order. */

#include "config.h"

#include <glib/gi18n.h>
#include <string.h>

#include "io/spreadsheet/building/cells.h"
#include "io/spreadsheet/building/steps.h"
#include "io/spreadsheet/recognition/contents.h"
#include "io/spreadsheet/values/words.h"

#define DIGITS "0123456789"

typedef struct
{
  GantryBuilder *builder;
  const GantryImportTable *times;
  GArray *columns;
  const GantryImportTable *order; /* Or NULL. */
  GArray *order_columns;
  GHashTable *positions; /* From what the order calls a machine to its column of times, plus 1. */
} Grid;

gboolean
gantry_grid_cell_has_work (GantryPlace place)
{
  GantrySheetCell cell = gantry_place_get_cell (place);

  return !gantry_is_no_value (cell) && cell.text[strspn (cell.text, "0.,:")] != '\0'
         && !gantry_words_contain ("x × inf ∞ -1", cell.text);
}

const char *
gantry_name_grid_column (GantryBuilder *builder, GantryPlace place, guint position)
{
  const GantryImportColumn *column = &place.table->columns[place.column];
  const char *known = g_hash_table_lookup (builder->column_names, column);

  if (known == NULL)
    {
      g_autofree char *name = gantry_column_header_dup_name (column->title);
      g_autofree char *number = g_strdup_printf ("%u", position + 1);

      known = gantry_name (*name != '\0' ? name : number);
      g_hash_table_insert (builder->column_names, (gpointer) column, (gpointer) known);
    }
  return known;
}

static GantryPlace
get_cell (const GantryImportTable *table, GArray *columns, int row, guint position)
{
  return (GantryPlace){ table, row, g_array_index (columns, int, position) };
}

static const char *
name_column (const Grid *grid, guint position)
{
  return gantry_name_grid_column (
      grid->builder, get_cell (grid->times, grid->columns, GANTRY_NO_ROW, position), position);
}

static void
add_visit (const Grid *grid, int row, guint position, const char *machine, GantryRouting *routing)
{
  gantry_add_timed_machines (grid->builder, get_cell (grid->times, grid->columns, row, position),
                             machine != NULL ? machine : name_column (grid, position),
                             gantry_routing_add_step (routing, NULL));
}

static void
read_in_turn (const Grid *grid, int row, GantryRouting *routing)
{
  for (guint k = 0; k < grid->columns->len; k++)
    if (gantry_grid_cell_has_work (get_cell (grid->times, grid->columns, row, k)))
      add_visit (grid, row, k, NULL, routing);
}

static void
refuse_unvisited (const Grid *grid, int row, const gboolean *visited)
{
  for (guint k = 0; k < grid->columns->len; k++)
    if (!visited[k] && gantry_grid_cell_has_work (get_cell (grid->times, grid->columns, row, k)))
      gantry_builder_refuse (grid->builder, get_cell (grid->times, grid->columns, row, k),
                             _ ("The order of machines has no step for this time."));
}

static void
read_by_machine_order (const Grid *grid, int row, int order_row, GantryRouting *routing)
{
  g_autofree gboolean *visited = g_new0 (gboolean, grid->columns->len);

  for (guint k = 0; k < grid->order_columns->len; k++)
    {
      GantryPlace place = get_cell (grid->order, grid->order_columns, order_row, k);

      if (!gantry_place_has_value (place))
        continue;

      const char *machine = gantry_take_name (grid->builder, place);
      g_autofree char *key = gantry_words_key (machine);
      guint position = grid->positions != NULL
                           ? GPOINTER_TO_UINT (g_hash_table_lookup (grid->positions, key)) - 1
                           : k;

      if (position >= grid->columns->len)
        {
          gantry_builder_refuse (grid->builder, place,
                                 _ ("The table of times has no column for “%s”."), machine);
          continue;
        }
      visited[position] = TRUE;
      add_visit (grid, row, position, grid->positions != NULL ? NULL : machine, routing);
    }
  refuse_unvisited (grid, row, visited);
}

static void
read_by_visit_order (const Grid *grid, int row, int order_row, GantryRouting *routing)
{
  guint count = grid->columns->len;
  g_autofree gboolean *visited = g_new0 (gboolean, count);
  g_autofree guint *at_step = g_new0 (guint, count + 1);

  for (guint k = 0; k < grid->order_columns->len; k++)
    {
      GantryPlace place = get_cell (grid->order, grid->order_columns, order_row, k);
      g_autofree char *key = gantry_words_key (gantry_name_grid_column (grid->builder, place, k));
      guint position = GPOINTER_TO_UINT (g_hash_table_lookup (grid->positions, key));
      const char *text = gantry_place_get_cell (place).text;
      guint64 step;

      if (!gantry_place_has_value (place))
        continue;
      if (position == 0)
        gantry_builder_refuse (grid->builder, place,
                               _ ("The table of times has no column for “%s”."),
                               place.table->columns[place.column].title);
      /* A zero is the first step where there is a time, and else no step. */
      else if (g_str_equal (text, "0")
               && !gantry_grid_cell_has_work (
                   get_cell (grid->times, grid->columns, row, position - 1)))
        continue;
      else if (!g_ascii_string_to_unsigned (text, 10, 0, count, &step, NULL) || at_step[step] != 0)
        gantry_builder_refuse (grid->builder, place,
                               _ ("“%s” is not a place of its own in the job’s order."), text);
      else
        at_step[step] = position;
    }
  for (guint step = 0; step <= count; step++)
    if (at_step[step] != 0)
      {
        visited[at_step[step] - 1] = TRUE;
        add_visit (grid, row, at_step[step] - 1, NULL, routing);
      }
  refuse_unvisited (grid, row, visited);
}

static gboolean
counts_from_zero (const Grid *grid)
{
  for (guint i = 0; i < grid->order->rows->len; i++)
    for (guint k = 0; k < grid->order_columns->len; k++)
      {
        GantryPlace place = get_cell (grid->order, grid->order_columns,
                                      gantry_import_table_row (grid->order, i), k);

        if (g_str_equal (gantry_place_get_cell (place).text, "0"))
          return TRUE;
      }
  return FALSE;
}

/* Whether the times are headed by machines, and not by the steps of each job. */
static gboolean
has_times_by_machine (const Grid *grid)
{
  int first = g_array_index (grid->order_columns, int, 0);
  g_autofree char *ours = gantry_words_key (name_column (grid, 0));
  g_autofree char *theirs = gantry_words_key (grid->order->columns[first].title);
  g_autoptr (GHashTable) names = gantry_keys_new ();
  gsize stem = strcspn (ours, DIGITS);

  if (grid->order->shape == GANTRY_SHAPE_VISIT_ORDER)
    return TRUE;
  if (!gantry_mostly_holds (grid->order, first, gantry_is_whole_number))
    {
      for (guint k = 0; k < grid->columns->len; k++)
        gantry_keys_add (names, name_column (grid, k));
      return gantry_mostly_names (grid->order, first, names);
    }
  if (g_str_equal (ours, theirs) || stem == 0)
    return FALSE;
  ours[stem] = '\0';
  return !gantry_words_contain ("o op operation step stage task t p time pt order", ours);
}

/* A number is that in a machine's name where all have one, and else counts the columns. */
static GHashTable *
index_machines (const Grid *grid)
{
  GHashTable *positions = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (GHashTable) numbers = g_hash_table_new (NULL, NULL);
  gboolean from_zero = counts_from_zero (grid);

  for (guint k = 0; k < grid->columns->len; k++)
    {
      const char *digits = strpbrk (name_column (grid, k), DIGITS);

      if (digits != NULL)
        g_hash_table_add (numbers, GUINT_TO_POINTER (g_ascii_strtoull (digits, NULL, 10)));
    }

  gboolean by_name = g_hash_table_size (numbers) == grid->columns->len
                     && (!from_zero || g_hash_table_contains (numbers, NULL));

  for (guint k = 0; k < grid->columns->len; k++)
    {
      const char *name = name_column (grid, k);
      guint64 number =
          by_name ? g_ascii_strtoull (strpbrk (name, DIGITS), NULL, 10) : k + !from_zero;

      g_hash_table_insert (positions, g_strdup_printf ("%" G_GUINT64_FORMAT, number),
                           GUINT_TO_POINTER (k + 1));
      g_hash_table_insert (positions, gantry_words_key (name), GUINT_TO_POINTER (k + 1));
    }
  return positions;
}

static gboolean
names_jobs (const GantryImportTable *table)
{
  return gantry_import_table_has (table, GANTRY_MEANING_JOB);
}

static void
read_with_order (Grid *grid, GArray *groups, GantryStepsFound *found, gpointer data)
{
  g_autoptr (GArray) columns = gantry_import_table_find_all (grid->order, GANTRY_MEANING_GRID);
  g_autoptr (GArray) listed = gantry_group_rows (grid->builder, grid->order);
  g_autoptr (GHashTable) rows = g_hash_table_new (NULL, NULL);
  gboolean by_name = names_jobs (grid->times) && names_jobs (grid->order);

  grid->order_columns = columns;

  g_autoptr (GHashTable) positions =
      columns->len > 0 && has_times_by_machine (grid) ? index_machines (grid) : NULL;

  grid->positions = positions;
  for (guint i = 0; i < listed->len; i++)
    {
      GantryRowGroup *group = &g_array_index (listed, GantryRowGroup, i);

      g_hash_table_insert (rows, by_name ? (gpointer) group->id : GUINT_TO_POINTER (i), group);
    }

  for (guint i = 0; i < groups->len; i++)
    {
      const GantryRowGroup *group = &g_array_index (groups, GantryRowGroup, i);
      gconstpointer key = by_name ? group->id : GUINT_TO_POINTER (i);
      const GantryRowGroup *order = g_hash_table_lookup (rows, key);
      GantryRouting *routing = (GantryRouting *) gantry_row_new (GANTRY_ROW_ROUTING, group->id);

      if (order == NULL)
        gantry_builder_refuse (grid->builder, group->place,
                               _ ("The order of machines has no row for “%s”."), group->id);
      else if (grid->order->shape == GANTRY_SHAPE_VISIT_ORDER)
        read_by_visit_order (grid, group->place.row, order->place.row, routing);
      else
        read_by_machine_order (grid, group->place.row, order->place.row, routing);
      g_hash_table_remove (rows, key);
      found (group, routing, data);
    }
  for (guint i = 0; i < listed->len; i++)
    {
      const GantryRowGroup *group = &g_array_index (listed, GantryRowGroup, i);

      if (g_hash_table_contains (rows, by_name ? group->id : GUINT_TO_POINTER (i)))
        gantry_builder_refuse (grid->builder, group->place,
                               _ ("The table of times has no row for “%s”."), group->id);
    }
}

/* Machines down the side, and a column for each job. */
static void
read_transposed (const Grid *grid, GantryStepsFound *found, gpointer data)
{
  g_autoptr (GArray) no_rows = g_array_new (FALSE, FALSE, sizeof (int));
  gboolean any_one = grid->times->shape == GANTRY_SHAPE_CHOICE_GRID;

  for (guint k = 0; k < grid->columns->len; k++)
    {
      GantryRowGroup group = { name_column (grid, k),
                               get_cell (grid->times, grid->columns, GANTRY_NO_ROW, k), no_rows };
      GantryRouting *routing = (GantryRouting *) gantry_row_new (GANTRY_ROW_ROUTING, group.id);
      GantryStep *step = NULL;

      for (guint i = 0; i < grid->times->rows->len; i++)
        {
          GantryPlace row = gantry_place_of_row (grid->times, i);
          GantryPlace time = get_cell (grid->times, grid->columns, row.row, k);
          const char *machine =
              gantry_grid_cell_has_work (time)
                  ? gantry_require_name (grid->builder, row, GANTRY_MEANING_MACHINE)
                  : NULL;

          if (machine == NULL)
            continue;
          if (step == NULL || !any_one)
            step = gantry_routing_add_step (routing, NULL);
          gantry_add_timed_machines (grid->builder, time, machine, step);
        }
      found (&group, routing, data);
    }
}

void
gantry_read_grid (GantryBuilder *builder, const GantryImportTable *table, GantryStepsFound *found,
                  gpointer data)
{
  g_autoptr (GArray) columns = gantry_import_table_find_all (table, GANTRY_MEANING_GRID);
  Grid grid = { builder, table, columns };

  grid.order = gantry_builder_find_table (builder, GANTRY_SHAPE_MACHINE_ORDER, GANTRY_MEANING_GRID);
  if (grid.order == NULL)
    grid.order = gantry_builder_find_table (builder, GANTRY_SHAPE_VISIT_ORDER, GANTRY_MEANING_GRID);
  if (grid.order == NULL && !table->shape_chosen && table->shape == GANTRY_SHAPE_GRID)
    {
      gantry_builder_warn (builder, gantry_place_of_table (table),
                           _ ("Each job is taken to visit all machines on which it has a time, in "
                              "the order of the table."));
      gantry_notes_offer (builder->notes, GANTRY_ASPECT_SHAPE, 1 << GANTRY_SHAPE_CHOICE_GRID);
    }
  if (gantry_import_table_has (table, GANTRY_MEANING_MACHINE))
    {
      if (grid.order != NULL)
        gantry_builder_refuse (
            builder, gantry_place_of_table (table),
            _ ("Beside an order of machines, the times need a row for each job."));
      read_transposed (&grid, found, data);
      return;
    }

  g_autoptr (GArray) groups = gantry_group_rows (builder, table);

  if (grid.order != NULL && columns->len > 0)
    {
      read_with_order (&grid, groups, found, data);
      return;
    }
  for (guint i = 0; i < groups->len; i++)
    {
      const GantryRowGroup *group = &g_array_index (groups, GantryRowGroup, i);
      GantryRouting *routing = (GantryRouting *) gantry_row_new (GANTRY_ROW_ROUTING, group->id);

      read_in_turn (&grid, group->place.row, routing);
      found (group, routing, data);
    }
}
