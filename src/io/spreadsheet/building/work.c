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
    gantry_step_add_alternative (step, on.machine, on.fixed, on.each);
}

void
gantry_add_timed_machines (GantryBuilder *builder, GantryPlace place, const char *name,
                           GantryStep *step)
{
  const GPtrArray *machines = gantry_machines_resolve (builder, name, place);
  gboolean per_piece = place.table->columns[place.column].header.per_piece;
  GantryAlternative on = { 0 };

  if (!gantry_place_has_value (place))
    gantry_builder_refuse (builder, place, _ ("The step has no time."));
  gantry_take_duration (builder, place, per_piece ? &on.each : &on.fixed);
  for (guint i = 0; i < machines->len && builder->n_alternatives <= GANTRY_MAX_OPTIONS; i++)
    {
      on.machine = g_ptr_array_index (machines, i);
      gantry_add_alternative (builder, place, step, on);
    }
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

/* Adds the cell's time to each of @times. Returns whether the cell is filled. */
static gboolean
add_times (GantryBuilder *builder, GantryPlace place, GantryDecimal *times, guint count)
{
  g_auto (GStrv) list = split_times (place, count);
  GantryDecimal time = 0;

  if (list == NULL)
    gantry_take_duration (builder, place, &time);
  else
    gantry_builder_warn_once (
        builder, place,
        _ ("A list of times is taken to give one for each machine that the step can choose from."));
  for (guint i = 0; i < count; i++)
    if (list == NULL
        || gantry_read_duration (
            (GantrySheetCell){ GANTRY_CONTENT_TEXT, list[i] },
            gantry_import_table_get_form (place.table, place.row, place.column), &time))
      times[i] += time;
    else
      gantry_builder_refuse (builder, place, _ ("“%s” is not a length of time."), list[i]);
  return gantry_place_has_value (place);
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
  GantryDecimal each = 0;

  if (gantry_take_duration (builder, gantry_place_of (row, GANTRY_MEANING_EACH), &each) && each > 0)
    gantry_builder_refuse (builder, gantry_place_of (row, GANTRY_MEANING_EACH),
                           _ ("A step without a machine takes a fixed time, and none per piece."));
  else if (gantry_place_has_value (gantry_place_of (row, GANTRY_MEANING_LEAD)))
    return;
  else if (gantry_place_has_value (gantry_place_of (row, GANTRY_MEANING_TIME)))
    gantry_take_whole_minutes (builder, gantry_place_of (row, GANTRY_MEANING_TIME), &step->lead);
  else
    refuse_untimed (builder, row);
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

  g_autofree GantryDecimal *fixed = g_new0 (GantryDecimal, 2 * count);
  GantryDecimal *each = fixed + count;
  GantryPlace speed = gantry_place_of (row, GANTRY_MEANING_SPEED);
  gboolean has_setup =
      add_times (builder, gantry_place_of (row, GANTRY_MEANING_SETUP), fixed, count);
  gboolean timed = add_times (builder, gantry_place_of (row, GANTRY_MEANING_TIME), fixed, count);
  gboolean is_further = step->on->len > 0;

  timed |= add_times (builder, gantry_place_of (row, GANTRY_MEANING_EACH), each, count);
  for (guint i = 0; i < count; i++)
    {
      GantryAlternative on = { g_ptr_array_index (machines, i), fixed[i], each[i] };
      gboolean by_speed =
          on.each == 0
          && (gantry_take_speed (builder, speed, &on.each)
              || (!timed
                  && gantry_machines_get_piece_time (builder->machines, on.machine, &on.each)));

      /* A further machine with no time of its own takes that of the first. */
      if (!timed && !by_speed && !has_setup && is_further)
        {
          on.fixed = g_array_index (step->on, GantryAlternative, 0).fixed;
          on.each = g_array_index (step->on, GantryAlternative, 0).each;
        }
      else if (!timed && !by_speed && !gantry_place_has_value (speed))
        {
          refuse_untimed (builder, row);
          return;
        }
      if (quantity != NULL && on.each > 0 && on.fixed <= GANTRY_DECIMAL (GANTRY_MAX_NUMBER))
        {
          gint64 work = gantry_decimal_ceil_work (on.fixed, on.each, *quantity);

          on = (GantryAlternative){ on.machine, GANTRY_DECIMAL (MIN (work, GANTRY_MAX_NUMBER + 1)),
                                    0 };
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
