#include "config.h"

#include "editing/fields.h"
#include "editing/names.h"
#include "model/error.h"
#include "model/wording.h"
#include "model/wording/week.h"

#include <glib/gi18n.h>

void
gantry_table_cell_set_count (GantryTableCell *cell, int count)
{
  cell->value = count;
  cell->text = count > 0 ? g_strdup_printf ("%d", count) : NULL;
}

void
gantry_table_cell_set_duration (GantryTableCell *cell, const GantryClock *clock,
                                GantryDecimal minutes)
{
  cell->value = minutes;
  cell->plain = gantry_number_word (minutes);
  cell->text =
      gantry_clock_is_dated (clock) ? gantry_duration_word (minutes) : g_strdup (cell->plain);
}

void
gantry_table_cell_set_moment (GantryTableCell *cell, const GantryClock *clock, GantryMoment moment,
                              GantryDayEdge edge)
{
  if (moment.kind == GANTRY_MOMENT_NONE)
    return;

  cell->text = gantry_moment_word (moment, clock);
  cell->plain = gantry_moment_to_string (moment);

  /* Spreadsheets know a date and a time when a space is between them. */
  if (moment.kind == GANTRY_MOMENT_WALL)
    g_strdelimit (cell->plain, "T", ' ');
  cell->value = moment.minutes;
  if (moment.kind == GANTRY_MOMENT_DATE && edge == GANTRY_DAY_END)
    cell->value += GANTRY_MINUTES_PER_DAY;
}

void
gantry_table_cell_set_time (GantryTableCell *cell, const GantryClock *clock, GantryMinutes time)
{
  gantry_table_cell_set_moment (cell, clock, gantry_clock_to_moment (clock, time),
                                GANTRY_DAY_START);
}

static void
show_value (const GantryDataTable *table, const GantryColumn *column, gconstpointer field,
            GantryTableCell *cell)
{
  switch (column->type)
    {
    case GANTRY_COLUMN_TEXT:
      cell->text = g_strdup (*(const char *const *) field);
      break;
    case GANTRY_COLUMN_NUMBER:
    case GANTRY_COLUMN_WEIGHT:
      cell->value = *(const GantryDecimal *) field;
      if (cell->value != 0 || column->preset != 0)
        cell->text = gantry_number_word (cell->value);
      break;
    case GANTRY_COLUMN_DURATION:
      if (*(const GantryDecimal *) field != 0)
        gantry_table_cell_set_duration (cell, table->clock, *(const GantryDecimal *) field);
      break;
    case GANTRY_COLUMN_MINUTES:
      if (*(const GantryMinutes *) field != 0)
        gantry_table_cell_set_duration (cell, table->clock,
                                        GANTRY_DECIMAL (*(const GantryMinutes *) field));
      break;
    case GANTRY_COLUMN_MOMENT:
      gantry_table_cell_set_moment (cell, table->clock, *(const GantryMoment *) field,
                                    column->edge);
      break;
    case GANTRY_COLUMN_TIME_OF_DAY:
      cell->text = gantry_time_of_day_to_string (*(const int *) field);
      break;
    }
}

void
gantry_field_read (const GantryDataTable *table, const GantryColumn *column, int record,
                   GantryTableCell *cell)
{
  const char *part = table->class->peek (table, record, column->part);

  if (part != NULL)
    show_value (table, column, part + column->offset, cell);
  else
    cell->editable = FALSE;
}

static gboolean
read_amount (GantryColumnType type, const char *text, GantryDecimal *amount, GError **error)
{
  gboolean is_time = type == GANTRY_COLUMN_DURATION || type == GANTRY_COLUMN_MINUTES;

  if (!(is_time ? gantry_duration_read : gantry_number_read) (text, amount, error))
    return FALSE;
  if (*amount < 0)
    return gantry_fail (error, GANTRY_ERROR_MALFORMED, _ ("“%s” is less than zero."), text);
  if (type == GANTRY_COLUMN_WEIGHT && !gantry_decimal_is_weight (*amount))
    return gantry_fail (error, GANTRY_ERROR_MALFORMED,
                        _ ("“%s” has more than the three decimals that a weight may have."), text);
  if (type == GANTRY_COLUMN_MINUTES && *amount % GANTRY_DECIMAL_ONE != 0)
    return gantry_fail (error, GANTRY_ERROR_MALFORMED, _ ("“%s” is not a whole number of minutes."),
                        text);
  return TRUE;
}

gboolean
gantry_minutes_read (const char *text, GantryMinutes *minutes, GError **error)
{
  GantryDecimal amount = 0;

  if (*text != '\0' && !read_amount (GANTRY_COLUMN_MINUTES, text, &amount, error))
    return FALSE;
  *minutes = amount / GANTRY_DECIMAL_ONE;
  return TRUE;
}

static gpointer
edit_field (GantryDataTable *table, const GantryColumn *column, int record)
{
  return (char *) table->class->edit (table, record, column->part) + column->offset;
}

gboolean
gantry_field_write (GantryDataTable *table, const GantryColumn *column, int record,
                    const char *text, GError **error)
{
  if (*text == '\0' && column->required)
    return gantry_fail (error, GANTRY_ERROR_MALFORMED, _ ("“%s” cannot be empty."),
                        _ (column->title));

  gpointer field = edit_field (table, column, record);

  switch (column->type)
    {
    case GANTRY_COLUMN_TEXT:
      *(const char **) field = column->refers
                                   ? gantry_names_match_id (table->project, column->target, text)
                                   : gantry_name (text);
      return TRUE;
    case GANTRY_COLUMN_MINUTES:
      return gantry_minutes_read (text, field, error);
    case GANTRY_COLUMN_MOMENT:
      return gantry_moment_read (text, table->clock, field, error);
    case GANTRY_COLUMN_TIME_OF_DAY:
      return gantry_time_of_day_read (text, field, error);
    default:
      *(GantryDecimal *) field = column->preset;
      return *text == '\0' || read_amount (column->type, text, field, error);
    }
}

const char *
gantry_family_word (const char *family)
{
  /* Translators: the family of work that has been given none. */
  return family != NULL && *family == '\0' ? _ ("(none)") : family;
}

const char *
gantry_family_parse (const char *text)
{
  return g_str_equal (text, gantry_family_word ("")) ? gantry_intern ("") : gantry_name (text);
}

void
gantry_family_read (const GantryDataTable *table, const GantryColumn *column, int record,
                    GantryTableCell *cell)
{
  gantry_field_read (table, column, record, cell);

  g_autofree char *family = cell->text;

  cell->text = g_strdup (gantry_family_word (family));
}

gboolean
gantry_family_write (GantryDataTable *table, const GantryColumn *column, int record,
                     const char *text, GError **error)
{
  *(const char **) edit_field (table, column, record) = gantry_family_parse (text);
  return TRUE;
}

void
gantry_family_suggest (const GantryDataTable *table, GHashTable *choices)
{
  gantry_suggest_families (table->project, choices);
}
