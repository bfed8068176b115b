/* The steps of one routing. A step has a line for each machine that can do it, and one line if it
 * is done outside. Typing in a cell never changes the number of lines. */

#include "config.h"

#include "editing/names.h"
#include "editing/tables/records.h"
#include "model/error.h"
#include "model/project/edits.h"

#include <glib/gi18n.h>

typedef struct
{
  int step;
  int alternative;
} Line;

enum
{
  PART_STEP, /* On its first line. */
  PART_ALTERNATIVE,
};

static GArray *
peek_steps (const GantryDataTable *table)
{
  return ((const GantryRouting *) gantry_data_table_peek_owner (table))->steps;
}

static const GantryStep *
peek_step (const GantryDataTable *table, int step)
{
  return &g_array_index (peek_steps (table), GantryStep, step);
}

static GantryStep *
edit_step (GantryDataTable *table, int step)
{
  GantryRouting *routing = gantry_data_table_edit_owner (table);

  return &g_array_index (routing->steps, GantryStep, step);
}

/* The record of the first line of @step, which may be one past the last. */
static int
first_line (const GantryDataTable *table, int step)
{
  int record = 0;

  for (int k = 0; k < step; k++)
    record += MAX ((int) peek_step (table, k)->on->len, 1);
  return record;
}

static Line
find_line (const GantryDataTable *table, int record)
{
  Line line = { 0, record };

  for (; line.step < (int) peek_steps (table)->len; line.step++)
    {
      int n_lines = MAX ((int) peek_step (table, line.step)->on->len, 1);

      if (line.alternative < n_lines)
        break;
      line.alternative -= n_lines;
    }
  return line;
}

static int
scan (GantryDataTable *table)
{
  return first_line (table, (int) peek_steps (table)->len);
}

static gconstpointer
peek (const GantryDataTable *table, int record, int part)
{
  Line line = find_line (table, record);
  const GantryStep *step = peek_step (table, line.step);

  if (part == PART_ALTERNATIVE)
    return step->on->len > 0 ? &g_array_index (step->on, GantryAlternative, line.alternative)
                             : NULL;
  return line.alternative == 0 ? step : NULL;
}

static gpointer
edit (GantryDataTable *table, int record, int part)
{
  gantry_data_table_edit_owner (table);
  return (gpointer) peek (table, record, part);
}

static gboolean
holds_fault (const GantryDataTable *table, int record, const GantryFault *fault)
{
  Line line = find_line (table, record);

  return fault->item == line.step && MAX (fault->subitem, 0) == line.alternative;
}

static void
read_number (const GantryDataTable *table, const GantryColumn *column, int record,
             GantryTableCell *cell)
{
  Line line = find_line (table, record);

  /* Translators: marks another machine for the step above. */
  cell->text = line.alternative > 0 ? g_strdup (_ ("or")) : g_strdup_printf ("%d", line.step + 1);
}

static gboolean
join_step_above (GantryDataTable *table, int step, GError **error)
{
  if (step == 0 || peek_step (table, step - 1)->on->len == 0)
    return gantry_fail (error, GANTRY_ERROR_IMPOSSIBLE,
                        _ ("An alternative needs a step with a machine above it."));

  GantryStep *above = edit_step (table, step - 1);
  GArray *on = peek_step (table, step)->on;

  if (on->len == 0)
    gantry_step_add_alternative (above, NULL, 0, 0);
  g_array_append_vals (above->on, on->data, on->len);
  gantry_project_remove_step (table->project, table->owner, step);
  return TRUE;
}

static void
split_step (GantryDataTable *table, Line line)
{
  GantryStep *rest = gantry_project_insert_step (table->project, table->owner, line.step + 1);
  GArray *on = edit_step (table, line.step)->on;

  g_array_append_vals (rest->on, &g_array_index (on, GantryAlternative, line.alternative),
                       on->len - line.alternative);
  g_array_set_size (on, line.alternative);
}

/* Steps are numbered by their places, so any number only says "a step of its own". */
static gboolean
write_number (GantryDataTable *table, const GantryColumn *column, int record, const char *text,
              GError **error)
{
  g_autofree char *typed = gantry_spelling_fold (text);
  g_autofree char *word = gantry_spelling_fold (_ ("or"));
  Line line = find_line (table, record);

  if (*text == '\0' || g_str_equal (typed, word) || g_str_equal (typed, "or"))
    return line.alternative > 0 || join_step_above (table, line.step, error);
  if (!g_ascii_string_to_unsigned (text, 10, 0, G_MAXINT, NULL, NULL))
    return gantry_fail (error, GANTRY_ERROR_MALFORMED,
                        _ ("Type a number for a step, or “or” for another machine that can do "
                           "the step above."));
  if (line.alternative > 0)
    split_step (table, line);
  return TRUE;
}

/* An alternative answers to its step's name, so that a pasted list may repeat it. */
static void
read_name (const GantryDataTable *table, const GantryColumn *column, int record,
           GantryTableCell *cell)
{
  Line line = find_line (table, record);

  gantry_field_read (table, column, record, cell);
  if (line.alternative > 0)
    cell->plain = g_strdup (peek_step (table, line.step)->name);
}

static void
read_machine (const GantryDataTable *table, const GantryColumn *column, int record,
              GantryTableCell *cell)
{
  gantry_field_read (table, column, record, cell);
  if (!cell->editable)
    cell->hint = g_strdup (peek_step (table, find_line (table, record).step)->needs->len > 0
                               ? _ ("By hand")
                               : _ ("Outside"));
  cell->editable = TRUE;
}

static void
read_lead (const GantryDataTable *table, const GantryColumn *column, int record,
           GantryTableCell *cell)
{
  cell->editable = peek (table, record, PART_ALTERNATIVE) == NULL;
  if (cell->editable)
    gantry_field_read (table, column, record, cell);
}

static gboolean
write_machine (GantryDataTable *table, const GantryColumn *column, int record, const char *text,
               GError **error)
{
  GantryStep *step = edit_step (table, find_line (table, record).step);

  if (*text == '\0' && step->on->len == 1)
    {
      g_array_set_size (step->on, 0);
      return TRUE;
    }
  if (step->on->len == 0)
    {
      gantry_step_add_alternative (step, NULL, 0, 0);
      step->lead = 0;
      step->each = 0;
    }
  return gantry_field_write (table, column, record, text, error);
}

static void
suggest_step_names (const GantryDataTable *table, GHashTable *choices)
{
  for (int i = 0; i < gantry_project_count (table->project, GANTRY_ROW_ROUTING); i++)
    {
      GArray *steps = gantry_project_routing (table->project, i)->steps;

      for (guint k = 0; k < steps->len; k++)
        gantry_suggest_name (g_array_index (steps, GantryStep, k).name, choices);
    }
}

static gboolean
insert (GantryDataTable *table, int *record, const char *name, GError **error)
{
  Line line = find_line (table, *record);
  int step = line.step + (line.alternative > 0);

  gantry_project_insert_step (table->project, table->owner, step);
  *record = first_line (table, step);
  return TRUE;
}

static gboolean
runs_on (const GantryStep *step, const char *machine)
{
  for (guint i = 0; i < step->on->len; i++)
    if (g_strcmp0 (g_array_index (step->on, GantryAlternative, i).machine, machine) == 0)
      return TRUE;
  return FALSE;
}

/* Another machine of the group of @like that @step does not use yet, or NULL. */
static const char *
find_sister (const GantryProject *project, const GantryStep *step, const char *like)
{
  int index = like != NULL ? gantry_project_find (project, GANTRY_ROW_MACHINE, like) : -1;
  const char *group = index >= 0 ? gantry_project_machine (project, index)->group : NULL;

  for (int i = 0; group != NULL && i < gantry_project_count (project, GANTRY_ROW_MACHINE); i++)
    {
      const GantryMachine *machine = gantry_project_machine (project, i);

      if (g_strcmp0 (machine->group, group) == 0 && !runs_on (step, machine->row.id))
        return machine->row.id;
    }
  return NULL;
}

static gboolean
add_alternative (GantryDataTable *table, int *record, GError **error)
{
  Line line = find_line (table, *record);
  GantryStep *step = edit_step (table, line.step);

  if (step->on->len == 0)
    return gantry_fail (error, GANTRY_ERROR_IMPOSSIBLE,
                        _ ("This step is done outside. Give it a machine first."));

  GantryAlternative like = g_array_index (step->on, GantryAlternative, line.alternative);

  like.machine = find_sister (table->project, step, like.machine);
  g_array_append_val (step->on, like);
  *record = first_line (table, line.step + 1) - 1;
  return TRUE;
}

static void
remove_line (GantryDataTable *table, int record)
{
  Line line = find_line (table, record);

  if (peek_step (table, line.step)->on->len > 1)
    g_array_remove_index (edit_step (table, line.step)->on, line.alternative);
  else
    gantry_project_remove_step (table->project, table->owner, line.step);
}

static GantryRecords
lines_of_steps (const GantryDataTable *table, int first, int last)
{
  return (GantryRecords){ first_line (table, first), first_line (table, last + 1) - 1 };
}

static gboolean
duplicate (GantryDataTable *table, GantryRecords *records, GError **error)
{
  int first = find_line (table, records->first).step;
  int n = find_line (table, records->last).step - first + 1;

  for (int k = first; k < first + n; k++)
    {
      GantryStep *copy = gantry_project_insert_step (table->project, table->owner, k + n);
      const GantryStep *step = peek_step (table, k);

      gantry_step_copy (copy, step);
    }
  *records = lines_of_steps (table, first + n, first + 2 * n - 1);
  return TRUE;
}

static void
move (GantryDataTable *table, GantryRecords *records, int direction)
{
  int first = find_line (table, records->first).step;
  int last = find_line (table, records->last).step;
  int neighbour = direction > 0 ? last + 1 : first - 1;

  if (neighbour < 0 || neighbour >= (int) peek_steps (table)->len)
    return;

  gantry_project_move_step (table->project, table->owner, neighbour, direction > 0 ? first : last);
  *records = lines_of_steps (table, first + direction, last + direction);
}

static const GantryColumn columns[] = {
  {
      .title = N_ ("No."),
      .description = N_ ("Type “or” to make a line another machine for the step above"),
      .type = GANTRY_COLUMN_TEXT,
      .width = 3,
      .required = TRUE,
      .part = -1,
      .read = read_number,
      .write = write_number,
  },
  {
      .title = N_ ("Step"),
      .width = 11,
      .offset = offsetof (GantryStep, name),
      .faults = GANTRY_FIELD_BIT (GANTRY_FIELD_STEP),
      .read = read_name,
      .suggest = suggest_step_names,
  },
  {
      .title = N_ ("Machine"),
      .description = N_ ("Leave it empty for a step that is done outside"),
      .width = 11,
      .part = PART_ALTERNATIVE,
      .offset = offsetof (GantryAlternative, machine),
      .refers = TRUE,
      .target = GANTRY_ROW_MACHINE,
      .faults = GANTRY_FIELD_BIT (GANTRY_FIELD_ON),
      .read = read_machine,
      .write = write_machine,
  },
  {
      .title = N_ ("Per Job"),
      .description = N_ ("Working time whatever the quantity. Try “45”, “2h 15m” or “1:30”."),
      .type = GANTRY_COLUMN_DURATION,
      .width = 9,
      .part = PART_ALTERNATIVE,
      .offset = offsetof (GantryAlternative, fixed),
  },
  {
      .title = N_ ("Per Piece"),
      .description = N_ ("Working time for each piece. Try “2.5” or “90 s”."),
      .type = GANTRY_COLUMN_DURATION,
      .width = 9,
      .part = PART_ALTERNATIVE,
      .offset = offsetof (GantryAlternative, each),
  },
  {
      .title = N_ ("Outside"),
      .description = N_ ("How long a step without a machine takes. Unless it needs a crew, nights "
                         "and weekends count."),
      .type = GANTRY_COLUMN_MINUTES,
      .width = 7,
      .offset = offsetof (GantryStep, lead),
      .read = read_lead,
  },
  {
      .title = N_ ("Wait"),
      .description = N_ ("Time to cool, dry or travel after the step"),
      .type = GANTRY_COLUMN_MINUTES,
      .width = 7,
      .offset = offsetof (GantryStep, wait),
  },
  {
      .title = N_ ("Family"),
      .description = N_ ("What its machine must be set up for. Empty means the job’s family."),
      .width = 8,
      .offset = offsetof (GantryStep, family),
      .read = gantry_family_read,
      .write = gantry_family_write,
      .suggest = gantry_family_suggest,
  },
};

const GantryTableClass gantry_steps_class = {
  .row_kind = GANTRY_ROW_ROUTING,
  .has_owner = TRUE,
  .columns = columns,
  .n_columns = G_N_ELEMENTS (columns),
  .sources = { { "step/on", PART_ALTERNATIVE, GANTRY_FIELD_ON },
               { "step", PART_STEP, GANTRY_FIELD_STEP } },
  .scan = scan,
  .peek = peek,
  .edit = edit,
  .holds_fault = holds_fault,
  .insert = insert,
  .add_alternative = add_alternative,
  .remove = remove_line,
  .duplicate = duplicate,
  .move = move,
};
