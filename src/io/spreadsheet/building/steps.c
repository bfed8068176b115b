/* Tells which rows are steps in turn, and which are other machines for the same step. */

#include "config.h"

#include "io/spreadsheet/building/steps.h"

#include <glib/gi18n.h>
#include <string.h>

#include "io/spreadsheet/building/cells.h"
#include "io/spreadsheet/building/machines.h"
#include "io/spreadsheet/building/passes.h"
#include "io/spreadsheet/building/reports.h"
#include "io/spreadsheet/import/status-words.h"
#include "io/spreadsheet/import/vocabulary.h"

#define DIGITS "0123456789"

/* How many steps with one number are searched for a row's namesake. */
#define MAX_STEPS_BACK 100

typedef struct
{
  GantryPlace place;
  const char *number;   /* Its step number, or that of the row above; "" for none. */
  int machine_row;      /* The row whose machines it has. */
  GantryPlace quantity; /* The nearest filled cell at or above it. */
} Line;

typedef struct
{
  GantryBuilder *builder;
  const GantryRowGroup *group;
  GantryRouting *routing;
  GArray *columns; /* Those of machines, or of a grid. */
  gboolean own_quantities;
  gboolean own_families;
  gboolean are_alternatives; /* Whether rows without numbers or names are one step. */
  const char *family;        /* Of every step of a routing that names just one. */
} Reader;

/* Runs of digits compare as numbers: "Op 9" comes before "Op 10", and "010" is "10". */
static int
compare_numbers (const char *a, const char *b)
{
  while (*a != '\0' && *b != '\0')
    if (g_ascii_isdigit (*a) && g_ascii_isdigit (*b))
      {
        char *end_a, *end_b;
        guint64 x = g_ascii_strtoull (a, &end_a, 10), y = g_ascii_strtoull (b, &end_b, 10);

        if (x != y)
          return x < y ? -1 : 1;
        a = end_a;
        b = end_b;
      }
    else if (*a++ != *b++)
      return a[-1] - b[-1];
  return *a - *b;
}

static int
compare_lines (gconstpointer a, gconstpointer b)
{
  return compare_numbers (((const Line *) a)->number, ((const Line *) b)->number);
}

/* Operations that are all numbers give their own order. */
static GantryMeaning
choose_numbering (const GantryRowGroup *group)
{
  if (gantry_import_table_has (group->place.table, GANTRY_MEANING_SEQUENCE))
    return GANTRY_MEANING_SEQUENCE;
  for (guint i = 0; i < group->rows->len; i++)
    {
      const char *text =
          gantry_place_get_cell (gantry_row_group_get_cell (group, i, GANTRY_MEANING_OPERATION))
              .text;

      if (text[strspn (text, DIGITS)] != '\0')
        return GANTRY_MEANING_SEQUENCE;
    }
  return GANTRY_MEANING_OPERATION;
}

/* A row may hold only the job's own columns. "Step 0" alone is a routing without steps. */
static gboolean
holds_step (GantryPlace row)
{
  const GantryImportTable *table = row.table;

  for (int i = 0; i < gantry_sheet_get_width (table->sheet, row.row); i++)
    {
      GantryMeaning meaning = table->columns[i].meaning;
      const char *text = gantry_sheet_get (table->sheet, row.row, i).text;

      if (*text != '\0' && meaning >= GANTRY_MEANING_SEQUENCE
          && (meaning != GANTRY_MEANING_SEQUENCE || !g_str_equal (text, "0")))
        return TRUE;
    }
  /* In a plain list the job's row is its step, with nothing but a quantity. */
  return !gantry_import_table_has (table, GANTRY_MEANING_MACHINE)
         && !gantry_import_table_has (table, GANTRY_MEANING_OPERATION)
         && !gantry_import_table_has (table, GANTRY_MEANING_SEQUENCE);
}

static int
find_machine_row (GantryPlace row)
{
  GantryPlace place = gantry_place_of (row, GANTRY_MEANING_MACHINE);

  if (place.column == GANTRY_NO_COLUMN
      || row.table->columns[place.column].blanks != GANTRY_BLANKS_ABOVE)
    return row.row;
  while (place.row > row.table->header_row + 1 && *gantry_place_get_cell (place).text == '\0')
    place.row--;
  return place.row;
}

static GArray *
sort_lines (GantryBuilder *builder, const GantryRowGroup *group)
{
  GArray *lines = g_array_new (FALSE, FALSE, sizeof (Line));
  GantryMeaning numbering = choose_numbering (group);
  gboolean all_cancelled = gantry_row_group_get_status (builder, group) == GANTRY_STATUS_CANCELLED;
  Line line = { .number = "",
                .quantity = gantry_row_group_find_filled (group, GANTRY_MEANING_QUANTITY) };

  for (guint i = 0; i < group->rows->len; i++)
    {
      GantryPlace numbered = gantry_row_group_get_cell (group, i, numbering);
      const char *number = gantry_place_get_cell (numbered).text;

      line.place = (GantryPlace){ numbered.table, numbered.row, GANTRY_NO_COLUMN };
      if (gantry_place_has_value (gantry_place_of (line.place, GANTRY_MEANING_QUANTITY)))
        line.quantity.row = line.place.row;
      if (!holds_step (line.place)
          || (!all_cancelled
              && gantry_read_row_status (builder->choices, line.place.table, line.place.row)
                     == GANTRY_STATUS_CANCELLED))
        continue;
      if (*number != '\0' && (*number == '-' || strpbrk (number, DIGITS) == NULL))
        gantry_builder_refuse (builder, numbered, _ ("“%s” is not the number of a step."), number);
      else if (*number != '\0' && numbering == GANTRY_MEANING_OPERATION
               && compare_numbers (number, line.number) < 0)
        gantry_builder_warn_once (builder, numbered,
                                  _ ("The steps are put in the order of these numbers, which is "
                                     "not the order of the rows."));
      line.number = *number != '\0' ? number : line.number;
      line.machine_row = find_machine_row (line.place);
      g_array_append_val (lines, line);
    }
  g_array_sort (lines, compare_lines);
  return lines;
}

static gboolean
says_outside (GantryBuilder *builder, GantryPlace place)
{
  const char *text = gantry_place_get_cell (place).text;

  return !builder->own_tables && gantry_vocabulary_has (GANTRY_WORD_OUTSIDE, text)
         && gantry_builder_find_loosely (builder, GANTRY_ROW_MACHINE, text) < 0;
}

static void
ask_about_blank (GantryBuilder *builder, GantryPlace row)
{
  GantryPlace place = gantry_place_of (row, GANTRY_MEANING_MACHINE);

  if (gantry_place_has_value (gantry_place_of (row, GANTRY_MEANING_LEAD)))
    return;
  if (place.column == GANTRY_NO_COLUMN || says_outside (builder, place))
    gantry_builder_warn (
        builder, row, _ ("This step has no machine, so it only takes time, as if done outside."));
  else if (row.table->columns[place.column].blanks == GANTRY_BLANKS_NONE
           && gantry_builder_say_once (builder, GANTRY_NOTE_QUESTION, place,
                                       _ ("This step names no machine. Is such a step done "
                                          "outside, or on the machine in the row above?")))
    gantry_notes_offer (builder->notes, GANTRY_ASPECT_BLANKS,
                        1 << GANTRY_BLANKS_OUTSIDE | 1 << GANTRY_BLANKS_ABOVE);
}

static GPtrArray *
list_machines (Reader *reader, const Line *line)
{
  GPtrArray *machines = g_ptr_array_new ();

  if (reader->columns->len == 0)
    g_ptr_array_extend (
        machines, (GPtrArray *) gantry_machines_imply (reader->builder, line->place), NULL, NULL);
  for (guint i = 0; i < reader->columns->len; i++)
    {
      GantryPlace place = { line->place.table, i == 0 ? line->machine_row : line->place.row,
                            g_array_index (reader->columns, int, i) };

      if (says_outside (reader->builder, place))
        continue;

      const GPtrArray *named = gantry_machines_read_cell (reader->builder, place);

      for (guint k = 0; k < named->len; k++)
        if (i == 0 || !g_ptr_array_find (machines, g_ptr_array_index (named, k), NULL))
          g_ptr_array_add (machines, g_ptr_array_index (named, k));
    }
  return machines;
}

static gboolean
shares_machine (const GantryStep *step, GPtrArray *machines)
{
  for (guint i = 0; i < step->on->len; i++)
    if (g_ptr_array_find (machines, g_array_index (step->on, GantryAlternative, i).machine, NULL))
      return TRUE;
  return FALSE;
}

/* The step that a line adds machines to, among those from @first on, which have its number. */
static GantryStep *
find_step (Reader *reader, const Line *line, guint first, const char *name, GPtrArray *machines)
{
  GArray *steps = reader->routing->steps;
  gboolean numbered = *line->number != '\0';

  for (guint k = steps->len; k-- > first && steps->len - k <= (numbered ? MAX_STEPS_BACK : 1);)
    {
      GantryStep *step = &g_array_index (steps, GantryStep, k);
      gboolean same_name = name == NULL ? numbered || step->name != NULL || reader->are_alternatives
                                        : name == step->name;

      if (!same_name)
        continue;
      if (step->on->len > 0 && machines->len > 0 && !shares_machine (step, machines))
        return step;
      if (numbered)
        gantry_builder_refuse (reader->builder, line->place, _ ("Step %s of “%s” is listed twice."),
                               line->number, reader->group->id);
      return NULL;
    }
  if (first < steps->len && numbered
      && gantry_place_has_value (gantry_place_of (line->place, GANTRY_MEANING_SEQUENCE)))
    gantry_builder_warn_once (reader->builder,
                              gantry_place_of (line->place, GANTRY_MEANING_SEQUENCE),
                              _ ("Different steps of a job share a number, here and perhaps "
                                 "below. Gantry cannot run them side by side or in any order: "
                                 "they follow each other as listed."));
  return NULL;
}

static gboolean
take_yes (GantryBuilder *builder, GantryPlace place)
{
  const char *text = gantry_place_get_cell (place).text;

  if (!gantry_place_has_value (place) || gantry_vocabulary_has (GANTRY_WORD_NO, text))
    return FALSE;
  if (!gantry_vocabulary_has (GANTRY_WORD_YES, text))
    gantry_builder_refuse (builder, place, _ ("“%s” is neither yes nor no."), text);
  return TRUE;
}

static void
read_details (Reader *reader, GantryPlace row, GantryStep *step)
{
  GantryBuilder *builder = reader->builder;
  const char *family =
      gantry_take_family (builder, gantry_place_of (row, GANTRY_MEANING_STEP_FAMILY));

  if (family == NULL && reader->own_families)
    family = gantry_take_family (builder, gantry_place_of (row, GANTRY_MEANING_FAMILY));
  if (step->family == NULL)
    step->family = family != NULL ? family : reader->family;
  gantry_take_whole_minutes (builder, gantry_place_of (row, GANTRY_MEANING_LEAD), &step->lead);
  gantry_take_whole_minutes (builder, gantry_place_of (row, GANTRY_MEANING_WAIT), &step->wait);
  gantry_take_whole_minutes (builder, gantry_place_of (row, GANTRY_MEANING_MAX_WAIT),
                             &step->max_wait);
  gantry_take_number (builder, gantry_place_of (row, GANTRY_MEANING_TRANSFER), &step->transfer);
  gantry_take_number (builder, gantry_place_of (row, GANTRY_MEANING_SIZE), &step->size);
  step->unbroken |= take_yes (builder, gantry_place_of (row, GANTRY_MEANING_UNBROKEN));
  gantry_read_needs (builder, row, step);
  gantry_read_takes (builder, row, step);
}

static void
read_groups (Reader *reader, GantryPlace row, GPtrArray *machines)
{
  GantryBuilder *builder = reader->builder;
  const char *machine_group =
      gantry_take_name (builder, gantry_place_of (row, GANTRY_MEANING_GROUP));

  for (guint i = 0; i < machines->len && machine_group != NULL && reader->columns->len > 0; i++)
    {
      int index =
          gantry_builder_find (builder, GANTRY_ROW_MACHINE, g_ptr_array_index (machines, i));

      if (index >= 0 && gantry_project_machine (builder->project, index)->group == NULL)
        ((GantryMachine *) gantry_project_edit (builder->project, GANTRY_ROW_MACHINE, index))
            ->group = machine_group;
    }
}

static void
read_line (Reader *reader, const Line *line, guint first)
{
  GantryBuilder *builder = reader->builder;
  const char *name =
      gantry_take_name (builder, gantry_place_of (line->place, GANTRY_MEANING_OPERATION));
  g_autoptr (GPtrArray) machines = list_machines (reader, line);
  GantryStep *step = find_step (reader, line, first, name, machines);
  GantryDecimal quantity = 0;

  if (step == NULL)
    step = gantry_routing_add_step (reader->routing, name);
  if (machines->len == 0)
    ask_about_blank (builder, line->place);
  if (reader->own_quantities)
    gantry_take_number (builder, line->quantity, &quantity);
  gantry_add_report (builder, reader->group->id, line->place,
                     (int) (step - &g_array_index (reader->routing->steps, GantryStep, 0)));
  read_details (reader, line->place, step);
  read_groups (reader, line->place, machines);
  gantry_read_work (builder, line->place, machines, reader->own_quantities ? &quantity : NULL,
                    step);
}

/* The row of a grid in which each filled cell is a machine that can run the step. */
static void
read_grid_line (Reader *reader, const Line *line)
{
  GantryPlace place = gantry_place_of (line->place, GANTRY_MEANING_OPERATION);
  GantryStep *step =
      gantry_routing_add_step (reader->routing, gantry_take_name (reader->builder, place));

  for (guint i = 0; i < reader->columns->len; i++)
    {
      place.column = g_array_index (reader->columns, int, i);
      if (gantry_grid_cell_has_work (place))
        gantry_add_timed_machines (reader->builder, place,
                                   gantry_name_grid_column (reader->builder, place, i), step);
    }
  if (step->on->len == 0)
    gantry_builder_refuse (reader->builder, line->place, _ ("The step has no time."));
}

/* The rows of a job are its steps by custom. Those of a product are as often its machines. */
static gboolean
are_alternatives (GantryBuilder *builder, const GantryImportTable *table, guint n_rows)
{
  if (n_rows < 2
      || gantry_import_table_has_any (table, GANTRY_MEANINGS_BETWEEN (SEQUENCE, OPERATION)))
    return FALSE;

  int chosen = gantry_choices_find (builder->choices, GANTRY_ASPECT_ROWS, table, GANTRY_NO_COLUMN);

  if (chosen <= GANTRY_ROWS_NONE && table->shape == GANTRY_SHAPE_ROUTINGS
      && gantry_builder_say_once (builder, GANTRY_NOTE_QUESTION, gantry_place_of_table (table),
                                  _ ("A product has several rows, and nothing numbers its steps. "
                                     "Does it visit these machines in turn, or any one of them?")))
    gantry_notes_offer (builder->notes, GANTRY_ASPECT_ROWS,
                        1 << GANTRY_ROWS_STEPS | 1 << GANTRY_ROWS_ALTERNATIVES);
  return chosen == GANTRY_ROWS_ALTERNATIVES;
}

GantryRouting *
gantry_read_step_rows (GantryBuilder *builder, const GantryRowGroup *group)
{
  const GantryImportTable *table = group->place.table;
  gboolean is_grid = table->shape == GANTRY_SHAPE_CHOICE_GRID;
  g_autoptr (GArray) lines = sort_lines (builder, group);
  g_autoptr (GArray) columns =
      gantry_import_table_find_all (table, is_grid ? GANTRY_MEANING_GRID : GANTRY_MEANING_MACHINE);
  Reader reader = {
    .builder = builder,
    .group = group,
    .routing = (GantryRouting *) gantry_row_new (GANTRY_ROW_ROUTING, group->id),
    .columns = columns,
    .own_quantities = gantry_row_group_varies (group, GANTRY_MEANING_QUANTITY),
    .own_families = gantry_row_group_varies (group, GANTRY_MEANING_FAMILY),
    .are_alternatives = are_alternatives (builder, table, lines->len),
  };
  guint first = 0;

  if (table->shape == GANTRY_SHAPE_ROUTINGS && !reader.own_families)
    reader.family =
        gantry_take_family (builder, gantry_row_group_find_filled (group, GANTRY_MEANING_FAMILY));
  for (guint i = 0; i < lines->len; i++)
    {
      const Line *line = &g_array_index (lines, Line, i);

      if (i > 0 && compare_lines (line, line - 1) != 0)
        first = reader.routing->steps->len;
      if (gantry_import_table_has (table, GANTRY_MEANING_ROUTE))
        gantry_read_packed_route (builder, line->place, reader.routing);
      else if (is_grid)
        read_grid_line (&reader, line);
      else
        read_line (&reader, line, first);
    }
  return reader.routing;
}

GantryRouting *
gantry_read_step_pairs (GantryBuilder *builder, const GantryRowGroup *group)
{
  const GantryImportTable *table = group->place.table;
  g_autoptr (GArray) machines = gantry_import_table_find_all (table, GANTRY_MEANING_MACHINE);
  g_autoptr (GArray) times = gantry_import_table_find_all (table, GANTRY_MEANING_TIME);
  GantryRouting *routing = (GantryRouting *) gantry_row_new (GANTRY_ROW_ROUTING, group->id);

  if (machines->len != times->len)
    gantry_builder_say_once (builder, GANTRY_NOTE_FAULT, gantry_place_of_table (table),
                             _ ("Each column of machines needs one column of times."));
  for (guint i = 0; i < MIN (machines->len, times->len); i++)
    {
      GantryPlace machine = { table, group->place.row, g_array_index (machines, int, i) };
      GantryPlace time = { table, group->place.row, g_array_index (times, int, i) };

      if (gantry_place_has_value (machine))
        gantry_add_timed_machines (builder, time, gantry_take_name (builder, machine),
                                   gantry_routing_add_step (routing, NULL));
      else if (gantry_grid_cell_has_work (time))
        gantry_builder_refuse (builder, machine, _ ("The step has a time, but no machine."));
    }
  return routing;
}
