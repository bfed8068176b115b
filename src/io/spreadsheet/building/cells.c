#include "config.h"

#include "io/spreadsheet/building/cells.h"

#include <glib/gi18n.h>

#include "io/spreadsheet/export/export.h"
#include "io/spreadsheet/values/dates.h"
#include "io/spreadsheet/values/numbers.h"
#include "io/spreadsheet/values/words.h"
#include "model/limits.h"

static gboolean
is_error (GantrySheetCell cell)
{
  return cell.content == GANTRY_CONTENT_ERROR
         || (*cell.text == '#'
             && gantry_words_contain ("#N/A #REF! #VALUE! #NAME? #DIV/0! #NUM! #NV", cell.text));
}

/* @format takes the text of the cell. */
static gboolean
refuse_cell (GantryBuilder *builder, GantryPlace place, const char *format)
{
  GantrySheetCell cell = gantry_place_get_cell (place);

  if (is_error (cell))
    format = _ ("The cell holds “%s” in place of a value. Mend or recalculate it in the "
                "spreadsheet.");
  gantry_builder_refuse (builder, place, format, cell.text);
  return FALSE;
}

static GantryForm
get_form (GantryPlace place)
{
  return gantry_import_table_get_form (place.table, place.row, place.column);
}

const char *
gantry_take_name (GantryBuilder *builder, GantryPlace place)
{
  GantrySheetCell cell = gantry_place_get_cell (place);

  if (is_error (cell) && !builder->own_tables)
    refuse_cell (builder, place, NULL);
  return gantry_name (cell.text);
}

const char *
gantry_take_family (GantryBuilder *builder, GantryPlace place)
{
  const char *name = gantry_take_name (builder, place);

  return g_strcmp0 (name, GANTRY_EMPTY_FAMILY_TEXT) == 0 ? gantry_intern ("") : name;
}

const char *
gantry_require_name (GantryBuilder *builder, GantryPlace row, GantryMeaning meaning)
{
  GantryPlace place = gantry_place_of (row, meaning);
  const char *name = gantry_take_name (builder, place);
  const char *label = _ (gantry_meaning_terms[meaning].label);

  if (place.column == GANTRY_NO_COLUMN)
    gantry_builder_say_once (builder, GANTRY_NOTE_FAULT, gantry_place_of_table (row.table),
                             _ ("The table needs a column that means “%s”."), label);
  else if (name == NULL)
    gantry_builder_refuse (builder, place, _ ("This cell must not be empty."));
  return name;
}

gboolean
gantry_take_number (GantryBuilder *builder, GantryPlace place, GantryDecimal *value)
{
  GantryDecimal read;

  if (!gantry_place_has_value (place))
    return FALSE;
  if (!gantry_read_number (gantry_place_get_cell (place), get_form (place), &read))
    return refuse_cell (builder, place,
                        _ ("“%s” is not a number, is too large, or is not written like the others "
                           "in its column."));
  if (read < 0)
    return refuse_cell (builder, place, _ ("“%s” is negative."));
  *value = read;
  return TRUE;
}

gboolean
gantry_take_duration (GantryBuilder *builder, GantryPlace place, GantryDecimal *minutes)
{
  GantrySheetCell cell = gantry_place_get_cell (place);
  GantryDecimal read;

  if (gantry_is_no_value (cell))
    return FALSE;
  if (*cell.text == '-' && gantry_is_bare_number (cell.text))
    return refuse_cell (builder, place, _ ("“%s” is negative."));
  if (!gantry_read_duration (cell, get_form (place), &read))
    return refuse_cell (builder, place,
                        _ ("“%s” is not a length of time, is too long, or is not written like the "
                           "others in its column."));
  if (place.table->columns[place.column].unit_column != GANTRY_NO_COLUMN && read > 0
      && get_form (place).unit == GANTRY_UNIT_NONE && gantry_is_bare_number (cell.text))
    return refuse_cell (builder, place, _ ("The row gives no unit of time for “%s”."));
  *minutes = read;
  return TRUE;
}

gboolean
gantry_take_whole_minutes (GantryBuilder *builder, GantryPlace place, GantryMinutes *minutes)
{
  GantryDecimal exact = 0;

  if (!gantry_take_duration (builder, place, &exact))
    return FALSE;
  if (exact % GANTRY_DECIMAL_ONE != 0)
    gantry_builder_warn_once (builder, place,
                              _ ("Setups, waits and times outside count whole minutes, so “%s” "
                                 "and others like it are rounded up."),
                              gantry_place_get_cell (place).text);
  *minutes = gantry_decimal_ceil_work (exact, 0, 0);
  return TRUE;
}

gboolean
gantry_divide (GantryDecimal dividend, GantryDecimal divisor, GantryDecimal *quotient)
{
  guint64 rest = dividend % divisor;

  *quotient = dividend / divisor;
  if (*quotient >= GANTRY_MAX_NUMBER)
    return FALSE;
  for (gint64 scale = 1; scale < GANTRY_DECIMAL_ONE; scale *= 10)
    {
      *quotient = *quotient * 10 + (GantryDecimal) (rest * 10 / divisor);
      rest = rest * 10 % divisor;
    }
  return TRUE;
}

gboolean
gantry_take_speed (GantryBuilder *builder, GantryPlace place, GantryDecimal *each)
{
  GantryDecimal speed = 0, period;

  if (!gantry_take_number (builder, place, &speed))
    return FALSE;
  gantry_unit_to_minutes (get_form (place).unit, GANTRY_DECIMAL_ONE, &period);
  return (speed > 0 && gantry_divide (period, speed, each))
         || refuse_cell (builder, place, _ ("At a speed of “%s” the work would never end."));
}

static const char *
get_moment_fault (GantryDateStyle style)
{
  switch (style)
    {
    case GANTRY_DATES_PLAIN:
      return _ ("“%s” is neither a date nor a whole number of minutes. The column is read as plain "
                "numbers.");
    case GANTRY_DATES_DAY_FIRST:
      return _ ("“%s” is not a date. The column is read with the day first.");
    case GANTRY_DATES_MONTH_FIRST:
      return _ ("“%s” is not a date. The column is read with the month first.");
    default:
      return _ ("“%s” is not a date.");
    }
}

gboolean
gantry_take_moment (GantryBuilder *builder, GantryPlace place, GantryMoment *moment)
{
  GantryMoment read;

  if (!gantry_place_has_value (place))
    return FALSE;
  if (!gantry_import_table_read_moment (place.table, place.row, place.column, &read))
    return refuse_cell (builder, place, get_moment_fault (get_form (place).dates));

  GantryPlace *first =
      read.kind == GANTRY_MOMENT_PLAIN ? &builder->first_plain : &builder->first_dated;

  if (first->table == NULL && place.table->shape != GANTRY_SHAPE_PROJECT)
    *first = place;
  *moment = read;
  return TRUE;
}

gboolean
gantry_take_time_of_day (GantryBuilder *builder, GantryPlace place, int *minute_of_day)
{
  return gantry_place_has_value (place)
         && (gantry_scan_time_of_day (gantry_place_get_cell (place).text, minute_of_day)
             || refuse_cell (builder, place, _ ("“%s” is not a time of day, such as 14:30.")));
}

GStrv
gantry_split_list (const char *text, const char *separators)
{
  GStrv parts = g_strsplit_set (text, separators, -1);
  char **kept = parts;

  for (char **part = parts; *part != NULL; part++)
    if (*g_strstrip (*part) != '\0')
      *kept++ = *part;
    else
      g_free (*part);
  *kept = NULL;
  return parts;
}
