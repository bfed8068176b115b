/* How long a step takes on each of its machines. */

#include "config.h"

#include <glib/gi18n.h>
#include <string.h>

#include "io/spreadsheet/building/cells.h"
#include "io/spreadsheet/building/machines.h"
#include "io/spreadsheet/building/steps.h"
#include "model/limits.h"

void
gantry_add_alternative (GantryBuilder *builder, GantryPlace place, GantryStep *step,
                        GantryAlternative on)
{
  if (++builder->n_alternatives > GANTRY_MAX_OPTIONS)
    gantry_builder_say_once (
        builder, GANTRY_NOTE_FAULT, place,
        _ ("The steps have more machines to choose from than the limit of %d."),
        GANTRY_MAX_OPTIONS);
  else if (on.fixed > GANTRY_DECIMAL (GANTRY_MAX_NUMBER))
    gantry_builder_refuse (builder, place,
                           _ ("The step takes longer than the limit of %d minutes."),
                           GANTRY_MAX_NUMBER);
  else
    g_array_append_val (step->on, on);
}

/* The times in a cell that lists one for each of @count machines, or NULL. */
static GStrv
split_times (GantryPlace place, guint count)
{
  const char *text = gantry_place_get_cell (place).text;

  if (count < 2 || strpbrk (text, ",;|/\n") == NULL)
    return NULL;

  gboolean commas_list = strpbrk (text, ";|/\n") == NULL
                         && (strstr (text, ", ") != NULL
                             || place.table->columns[place.column].form.mark != GANTRY_MARK_COMMA);
  gboolean may_be_thousands = commas_list && strstr (text, ", ") == NULL
                              && strspn (strrchr (text, ',') + 1, "0123456789") == 3;
  g_auto (GStrv) times = gantry_split_list (text, commas_list ? "[]," : "[];|/\n");

  return g_strv_length (times) == count && !may_be_thousands ? g_steal_pointer (&times) : NULL;
}

/* The pieces that the time in a cell is for, or 0 for the whole job. @basis is the cell's own. */
static GantryDecimal
count_pieces (GantryBuilder *builder, GantryPlace place, GantryTimeBasis basis)
{
  const GantryImportColumn *column = &place.table->columns[place.column];
  GantryDecimal base = 0;

  if (basis.pieces == 0 && !basis.lot)
    basis = column->header.basis;
  else
    return GANTRY_DECIMAL (basis.pieces);
  if (column->meaning == GANTRY_MEANING_TIME && column->chosen)
    return 0;
  if (basis.pieces > 1)
    return GANTRY_DECIMAL (basis.pieces);
  if (basis.pieces == 0 && !basis.lot && !column->header.fixed
      && column->meaning != GANTRY_MEANING_SETUP
      && gantry_take_number (builder, gantry_place_of (place, GANTRY_MEANING_BASE_QUANTITY), &base)
      && base > 0)
    return base;
  return basis.pieces > 0 || column->meaning == GANTRY_MEANING_EACH ? GANTRY_DECIMAL_ONE : 0;
}

/* Adds the cell's time to each of @count machines. Returns whether the cell is filled. */
static gboolean
add_times (GantryBuilder *builder, GantryPlace place, GantryAlternative *on, guint count)
{
  if (!gantry_place_has_value (place))
    return FALSE;

  GantryTimeBasis basis = { 0 };
  g_autofree char *bare = gantry_split_time_basis (gantry_place_get_cell (place).text, &basis);
  g_auto (GStrv) list = bare == NULL ? split_times (place, count) : NULL;
  GantryDecimal pieces = count_pieces (builder, place, basis), time = 0;

  if (list != NULL)
    gantry_builder_warn_once (
        builder, place,
        _ ("A list of times is taken to give one for each machine that the step can choose from."));
  else if (bare == NULL)
    gantry_take_duration (builder, place, &time);
  for (guint i = 0; i < count; i++)
    {
      const char *text = list != NULL ? list[i] : bare;
      GantryDecimal each = 0;

      if ((text != NULL
           && !gantry_read_duration (
               (GantrySheetCell){ GANTRY_CONTENT_TEXT, text },
               gantry_import_table_get_form (place.table, place.row, place.column), &time))
          || (pieces > 0 && !gantry_divide (time, pieces, &each)))
        gantry_builder_refuse (builder, place, _ ("“%s” is not a length of time."),
                               text != NULL ? text : gantry_place_get_cell (place).text);
      on[i].each += each;
      on[i].fixed += pieces > 0 ? 0 : time;
    }
  return TRUE;
}

void
gantry_add_timed_machines (GantryBuilder *builder, GantryPlace place, const char *name,
                           GantryStep *step)
{
  const GPtrArray *machines = gantry_machines_resolve (builder, name, place);
  GantryAlternative on = { 0 };

  if (!gantry_place_has_value (place))
    gantry_builder_refuse (builder, place, _ ("The step has no time."));
  add_times (builder, place, &on, 1);
  for (guint i = 0; i < machines->len && builder->n_alternatives <= GANTRY_MAX_OPTIONS; i++)
    {
      on.machine = g_ptr_array_index (machines, i);
      gantry_add_alternative (builder, place, step, on);
    }
}

static void
refuse_untimed (GantryBuilder *builder, GantryPlace row)
{
  static const GantryMeaning timed[] = { GANTRY_MEANING_TIME, GANTRY_MEANING_EACH,
                                         GANTRY_MEANING_SPEED };

  for (gsize i = 0; i < G_N_ELEMENTS (timed); i++)
    if (gantry_import_table_has (row.table, timed[i]))
      {
        gantry_builder_refuse (builder, gantry_place_of (row, timed[i]),
                               _ ("The step has no time."));
        return;
      }
  gantry_builder_say_once (builder, GANTRY_NOTE_FAULT, row,
                           _ ("The step has no time: no column gives one, and its machine has no "
                              "speed."));
}

static void
read_outside (GantryBuilder *builder, GantryPlace row, GantryStep *step)
{
  GantryAlternative by_hand = { 0 };
  gboolean has_lead = gantry_place_has_value (gantry_place_of (row, GANTRY_MEANING_LEAD));
  gboolean timed = add_times (builder, gantry_place_of (row, GANTRY_MEANING_EACH), &by_hand, 1);

  if (!has_lead)
    {
      add_times (builder, gantry_place_of (row, GANTRY_MEANING_SETUP), &by_hand, 1);
      timed |= add_times (builder, gantry_place_of (row, GANTRY_MEANING_TIME), &by_hand, 1);
      step->lead = gantry_decimal_ceil_work (by_hand.fixed, 0, 0);
    }
  step->each = by_hand.each;
  if (!timed && !has_lead)
    refuse_untimed (builder, row);
}

/* Where a crew may do the setups, they are kept apart from the run. */
static void
separate_setups (GantryBuilder *builder, GantryAlternative *on, guint count)
{
  for (guint i = 0; i < count && gantry_project_count (builder->project, GANTRY_ROW_RESOURCE) > 0;
       i++)
    {
      on[i].setup = gantry_decimal_ceil_work (on[i].fixed, 0, 0);
      on[i].fixed = 0;
    }
}

void
gantry_read_work (GantryBuilder *builder, GantryPlace row, const GPtrArray *machines,
                  const GantryDecimal *quantity, GantryStep *step)
{
  guint count = machines->len;

  if (count == 0)
    read_outside (builder, row, step);
  if (count == 0 || builder->n_alternatives > GANTRY_MAX_OPTIONS)
    return;

  g_autofree GantryAlternative *times = g_new0 (GantryAlternative, count);
  GantryPlace speed = gantry_place_of (row, GANTRY_MEANING_SPEED);
  gboolean has_setup =
      add_times (builder, gantry_place_of (row, GANTRY_MEANING_SETUP), times, count);
  gboolean is_further = step->on->len > 0;
  GantryDecimal per = 0;

  separate_setups (builder, times, count);

  gboolean timed = add_times (builder, gantry_place_of (row, GANTRY_MEANING_TIME), times, count);

  timed |= add_times (builder, gantry_place_of (row, GANTRY_MEANING_EACH), times, count);
  gantry_take_number (builder, gantry_place_of (row, GANTRY_MEANING_PER_CYCLE), &per);
  for (guint i = 0; i < count; i++)
    {
      GantryAlternative on = { g_ptr_array_index (machines, i), times[i].fixed, times[i].each,
                               times[i].setup, times[i].each > 0 ? per : 0 };
      gboolean by_speed =
          on.each == 0
          && (gantry_take_speed (builder, speed, &on.each)
              || (!timed
                  && gantry_machines_get_piece_time (builder->machines, on.machine, &on.each)));

      /* A further machine with no time of its own takes that of the first. */
      if (!timed && !by_speed && !has_setup && is_further)
        {
          on = g_array_index (step->on, GantryAlternative, 0);
          on.machine = g_ptr_array_index (machines, i);
        }
      else if (!timed && !by_speed && !gantry_place_has_value (speed))
        {
          refuse_untimed (builder, row);
          return;
        }
      if (quantity != NULL && on.each > 0 && on.fixed <= GANTRY_DECIMAL (GANTRY_MAX_NUMBER))
        {
          gint64 work = gantry_alternative_get_work (&on, GANTRY_DECIMAL_ONE, *quantity);

          on = (GantryAlternative){ on.machine, GANTRY_DECIMAL (MIN (work, GANTRY_MAX_NUMBER + 1)),
                                    0, on.setup };
        }
      gantry_add_alternative (builder, row, step, on);
    }
}

static int
count_commas (const char *text)
{
  int count = 0;

  for (const char *p = text; *p != '\0'; p++)
    count += *p == ',';
  return count;
}

void
gantry_ask_about_time_lists (GantryBuilder *builder, const GantryImportTable *table)
{
  int column = table->first_of[GANTRY_MEANING_TIME];
  const char *example = NULL;

  if (column == GANTRY_NO_COLUMN || table->workbook->separator == ';'
      || table->columns[column].form.mark != GANTRY_MARK_COMMA
      || gantry_choices_find (builder->choices, GANTRY_ASPECT_MARK, table, column) > 0
      || gantry_choices_find_general (builder->choices, GANTRY_ASPECT_MARK, table, G_MAXUINT) > 0)
    return;
  for (guint i = 0; i < table->rows->len; i++)
    {
      int row = gantry_import_table_row (table, i);
      const char *time = gantry_import_table_text (table, row, GANTRY_MEANING_TIME);

      if (count_commas (time) == 0 || strstr (time, ", ") != NULL)
        continue;
      if (count_commas (time)
          != count_commas (gantry_import_table_text (table, row, GANTRY_MEANING_MACHINE)))
        return;
      example = time;
    }
  if (example == NULL)
    return;
  gantry_notes_add (builder->notes, GANTRY_NOTE_QUESTION, gantry_place_of_column (table, column),
                    _ ("“%s” is ambiguous: it could be one time, or one for each machine. Is the "
                       "decimal mark a point or a comma?"),
                    example);
  gantry_notes_offer (builder->notes, GANTRY_ASPECT_MARK,
                      1 << GANTRY_MARK_POINT | 1 << GANTRY_MARK_COMMA);
}

static gboolean
cells_state_basis (const GantryImportTable *table, int column)
{
  for (guint i = 0; i < table->rows->len; i++)
    {
      GantrySheetCell cell =
          gantry_sheet_get (table->sheet, gantry_import_table_row (table, i), column);
      GantryTimeBasis basis;
      g_autofree char *bare = gantry_split_time_basis (cell.text, &basis);

      if (bare == NULL && !gantry_is_no_value (cell))
        return FALSE;
    }
  return TRUE;
}

void
gantry_ask_about_basis (GantryBuilder *builder, const GantryImportTable *table)
{
  int index = table->first_of[GANTRY_MEANING_TIME];

  if (index == GANTRY_NO_COLUMN)
    return;

  const GantryImportColumn *column = &table->columns[index];

  /* The "duration" of an order is all of it. That of a product's step may be for any quantity. */
  if (column->chosen || column->header.fixed || column->header.basis.lot
      || (column->header.total && table->shape == GANTRY_SHAPE_OPERATIONS)
      || gantry_import_table_has_any (table, GANTRY_MEANS (EACH) | GANTRY_MEANS (SPEED)
                                                 | GANTRY_MEANS (BASE_QUANTITY))
      || cells_state_basis (table, index))
    return;
  gantry_notes_add (builder->notes, GANTRY_NOTE_QUESTION, gantry_place_of_column (table, index),
                    _ ("Is each time for the whole job, or for one piece?"));
  gantry_notes_offer (builder->notes, GANTRY_ASPECT_MEANING,
                      GANTRY_MEANS (TIME) | GANTRY_MEANS (EACH));
}
