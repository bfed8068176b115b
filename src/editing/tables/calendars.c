/* The table of calendars, and that of one calendar's shifts. */

#include "config.h"

#include "editing/names.h"
#include "editing/tables/records.h"
#include "model/wording/week.h"

#include <glib/gi18n.h>

static void
read_week (const GantryDataTable *table, const GantryColumn *column, int record,
           GantryTableCell *cell)
{
  g_autoptr (GArray) spans =
      gantry_calendar_list_week (gantry_project_calendar (table->project, record));
  GantryMinutes worked = 0;

  for (guint i = 0; i < spans->len; i++)
    worked += g_array_index (spans, GantrySpan, i).end - g_array_index (spans, GantrySpan, i).start;
  gantry_table_cell_set_duration (cell, table->clock, GANTRY_DECIMAL (worked));
}

void
gantry_calendar_suggest (const GantryDataTable *table, GHashTable *choices)
{
  static const struct
  {
    guint days;
    const char *hours;
  } weeks[] = {
    { 0x1f, "7-15" },        { 0x1f, "8-16" },
    { 0x1f, "6-14, 14-22" }, { 0x1f, "6-14, 14-22, 22-6" },
    { 0x3f, "6-14, 14-22" }, { 0x7f, "6-18, 18-6" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (weeks); i++)
    {
      g_autofree char *days = gantry_weekdays_word (weeks[i].days);
      g_autofree char *name = g_strconcat (days, " ", weeks[i].hours, NULL);

      gantry_suggest_name (gantry_name (name), choices);
    }
}

static const GantryColumn calendar_columns[] = {
  GANTRY_NAME_COLUMN (N_ ("Calendar"), 14, .suggest = gantry_calendar_suggest),
  {
      .title = N_ ("Week"),
      .description = N_ ("The working time of its shifts in a week"),
      .type = GANTRY_COLUMN_MINUTES,
      .width = 10,
      .computed = TRUE,
      .faults = GANTRY_FIELD_BIT (GANTRY_FIELD_SHIFTS) | GANTRY_FIELD_BIT (GANTRY_FIELD_CLOSED)
                | GANTRY_FIELD_BIT (GANTRY_FIELD_OPEN),
      .read = read_week,
  },
  GANTRY_MACHINE_LIST_COLUMN,
};

const GantryTableClass gantry_calendars_class =
    GANTRY_NAMED_CLASS (GANTRY_ROW_CALENDAR, calendar_columns);

/* A new shift takes over from the one above it, for as long. */
static gboolean
insert_shift (GantryDataTable *table, int *record, const char *name, GError **error)
{
  GantryShift shift = GANTRY_OFFICE_HOURS;

  if (*record > 0)
    {
      const GantryShift *above = gantry_listed_peek (table, *record - 1, 0);

      shift =
          (GantryShift){ above->days, above->to % GANTRY_MINUTES_PER_DAY,
                         (above->to + gantry_shift_get_length (above)) % GANTRY_MINUTES_PER_DAY };
    }
  g_array_insert_val (gantry_listed_edit_list (table), *record, shift);
  return TRUE;
}

static void
read_days (const GantryDataTable *table, const GantryColumn *column, int record,
           GantryTableCell *cell)
{
  const GantryShift *shift = gantry_listed_peek (table, record, 0);

  cell->text = gantry_weekdays_word (shift->days);
}

static gboolean
write_days (GantryDataTable *table, const GantryColumn *column, int record, const char *text,
            GError **error)
{
  GantryShift *shift = gantry_listed_edit (table, record, 0);

  return gantry_weekdays_read (text, &shift->days, error);
}

static void
read_length (const GantryDataTable *table, const GantryColumn *column, int record,
             GantryTableCell *cell)
{
  const GantryShift *shift = gantry_listed_peek (table, record, 0);

  gantry_table_cell_set_duration (cell, table->clock,
                                  GANTRY_DECIMAL (gantry_shift_get_length (shift)));
}

static const GantryColumn shift_columns[] = {
  {
      .title = N_ ("Days"),
      .description = N_ ("The days on which it begins. Try “mon-fri”, “sat, sun” or “daily”."),
      .width = 18,
      .required = TRUE,
      .faults = GANTRY_FIELD_BIT (GANTRY_FIELD_SHIFTS),
      .read = read_days,
      .write = write_days,
  },
  {
      .title = N_ ("From"),
      .type = GANTRY_COLUMN_TIME_OF_DAY,
      .width = 7,
      .offset = offsetof (GantryShift, from),
      .required = TRUE,
  },
  {
      .title = N_ ("To"),
      .description = N_ ("A shift that ends at or before its start ends on the next day"),
      .type = GANTRY_COLUMN_TIME_OF_DAY,
      .width = 7,
      .offset = offsetof (GantryShift, to),
      .required = TRUE,
  },
  {
      .title = N_ ("Length"),
      .type = GANTRY_COLUMN_MINUTES,
      .width = 10,
      .computed = TRUE,
      .read = read_length,
  },
};

const GantryTableClass gantry_shifts_class = GANTRY_LISTED_CLASS (
    GANTRY_ROW_CALENDAR, offsetof (GantryCalendar, shifts), shift_columns, insert_shift);
