/* Shifts, holidays, overtime and downtime. */

#include "config.h"

#include <glib/gi18n.h>

#include "io/spreadsheet/building/cells.h"
#include "io/spreadsheet/building/machines.h"
#include "io/spreadsheet/building/passes.h"
#include "io/spreadsheet/values/dates.h"
#include "io/spreadsheet/values/words.h"
#include "model/wording/week.h"

static GantryMeaning
choose_naming (const GantryImportTable *table)
{
  return gantry_import_table_has (table, GANTRY_MEANING_CALENDAR) ? GANTRY_MEANING_CALENDAR
                                                                  : GANTRY_MEANING_MACHINE;
}

static void
read_shift (GantryBuilder *builder, GantryPlace row, GantryCalendar *calendar)
{
  GantryPlace days = gantry_place_of (row, GANTRY_MEANING_DAYS);
  GantryPlace from = gantry_place_of (row, GANTRY_MEANING_FROM);
  GantryPlace to = gantry_place_of (row, GANTRY_MEANING_TO);
  GantryShift shift = { 0 };

  if (!gantry_place_has_value (from) && !gantry_place_has_value (to))
    return;
  if (!gantry_scan_weekdays (gantry_place_get_cell (days).text, &shift.days)
      || (shift.days == 0 && !builder->own_tables))
    gantry_builder_refuse (builder, days, _ ("“%s” is not a list of days, such as Mon-Fri."),
                           gantry_place_get_cell (days).text);
  else if (!gantry_place_has_value (from) || !gantry_place_has_value (to))
    gantry_builder_refuse (builder, row, _ ("A shift needs a start and an end."));
  else if (gantry_take_time_of_day (builder, from, &shift.from)
           && gantry_take_time_of_day (builder, to, &shift.to))
    g_array_append_val (calendar->shifts, shift);
}

static void
read_shifts (GantryBuilder *builder, const GantryImportTable *table)
{
  const char *id = _ ("Shifts");

  for (guint i = 0; i < table->rows->len; i++)
    {
      GantryPlace row = gantry_place_of_row (table, i);
      const char *named = gantry_take_name (builder, gantry_place_of (row, choose_naming (table)));

      id = named != NULL ? named : id;

      gboolean opened = gantry_builder_is_claimed (builder, GANTRY_ROW_CALENDAR, id);
      GantryCalendar *calendar = gantry_builder_edit (builder, GANTRY_ROW_CALENDAR, id, row);

      if (!opened)
        g_array_set_size (calendar->shifts, 0);
      read_shift (builder, row, calendar);
    }
}

/* A period without an end is its first day. An update leaves one that is there already. */
static void
add_period (GantryBuilder *builder, GantryPlace row, GArray *periods)
{
  GantryPeriod period = { .note = gantry_take_name (builder,
                                                    gantry_place_of (row, GANTRY_MEANING_NOTE)) };

  if (!builder->own_tables)
    gantry_require_name (builder, row, GANTRY_MEANING_FROM);
  gantry_take_moment (builder, gantry_place_of (row, GANTRY_MEANING_FROM), &period.from);
  if (period.from.kind == GANTRY_MOMENT_DATE && !builder->own_tables)
    period.to = period.from;
  gantry_take_moment (builder, gantry_place_of (row, GANTRY_MEANING_TO), &period.to);

  for (guint i = 0; i < periods->len && builder->old != NULL; i++)
    if (gantry_moment_equal (g_array_index (periods, GantryPeriod, i).from, period.from)
        && gantry_moment_equal (g_array_index (periods, GantryPeriod, i).to, period.to))
      return;
  g_array_append_val (periods, period);
}

static void
read_exception (GantryBuilder *builder, GantryPlace row)
{
  const char *id = gantry_require_name (builder, row, GANTRY_MEANING_CALENDAR);
  const char *state = gantry_import_table_text (row.table, row.row, GANTRY_MEANING_STATE);
  int index = gantry_builder_find_loosely (builder, GANTRY_ROW_CALENDAR, id);
  gboolean open = gantry_words_contain ("open overtime working", state);

  if (index < 0 && id != NULL)
    gantry_builder_refuse (builder, gantry_place_of (row, GANTRY_MEANING_CALENDAR),
                           _ ("There is no calendar “%s”."), id);
  else if (!open && *state != '\0' && !gantry_words_contain ("closed holiday", state))
    gantry_builder_refuse (builder, gantry_place_of (row, GANTRY_MEANING_STATE),
                           _ ("“%s” is neither “closed” nor “open”."), state);
  else if (index >= 0)
    {
      GantryCalendar *calendar = gantry_project_edit (builder->project, GANTRY_ROW_CALENDAR, index);

      add_period (builder, row, open ? calendar->open : calendar->closed);
    }
}

static const char *
claim_hours (GantryBuilder *builder, const char *text, GantryPlace place)
{
  g_autoptr (GArray) shifts = g_array_new (FALSE, FALSE, sizeof (GantryShift));
  int index = gantry_builder_find_loosely (builder, GANTRY_ROW_CALENDAR, text);

  if (index >= 0)
    return gantry_project_calendar (builder->project, index)->row.id;
  if (!gantry_shifts_read (text, shifts))
    return NULL;

  GantryCalendar *calendar =
      gantry_builder_edit (builder, GANTRY_ROW_CALENDAR, gantry_name (text), place);

  g_array_append_vals (calendar->shifts, shifts->data, shifts->len);
  calendar->whole_shifts = TRUE;
  return calendar->row.id;
}

const char *
gantry_take_calendar (GantryBuilder *builder, GantryPlace place)
{
  const char *name = gantry_take_name (builder, place);

  if (name == NULL || builder->own_tables)
    return name;

  const char *id = claim_hours (builder, name, place);

  if (id == NULL && gantry_place_has_value (place)
      && gantry_builder_say_once (builder, GANTRY_NOTE_QUESTION, place,
                                  _ ("No table gives the shifts of “%s”. Add one, or write the "
                                     "hours as “Mon-Fri 7-15”. Shall the column be left out?"),
                                  name))
    gantry_notes_offer (builder->notes, GANTRY_ASPECT_MEANING, GANTRY_MEANS (NONE));
  return id;
}

void
gantry_build_calendars (GantryBuilder *builder)
{
  gantry_builder_each_table (builder, GANTRY_SHAPE_SHIFTS, read_shifts);
  gantry_builder_each_row (builder, GANTRY_SHAPE_EXCEPTIONS, read_exception);
}

/* NULL for a machine that the project lacks. */
static GantryMachine *
edit_machine (GantryBuilder *builder, const char *id)
{
  int index = gantry_builder_find (builder, GANTRY_ROW_MACHINE, id);

  return index >= 0 ? gantry_project_edit (builder->project, GANTRY_ROW_MACHINE, index) : NULL;
}

static void
attach_by_row (GantryBuilder *builder, GantryPlace row)
{
  const GPtrArray *machines =
      gantry_machines_read_cell (builder, gantry_place_of (row, GANTRY_MEANING_MACHINE));
  const char *id =
      gantry_name (gantry_import_table_text (row.table, row.row, choose_naming (row.table)));

  for (guint i = 0; i < machines->len && id != NULL; i++)
    {
      GantryMachine *machine = edit_machine (builder, g_ptr_array_index (machines, i));

      if (machine != NULL)
        machine->calendar = id;
    }
}

/* The calendar that all machines have; NULL if they differ. */
static const char *
find_common_calendar (const GantryProject *project)
{
  const char *common = NULL;

  for (int i = 0; i < gantry_project_count (project, GANTRY_ROW_MACHINE); i++)
    if (i == 0)
      common = gantry_project_machine (project, i)->calendar;
    else if (gantry_project_machine (project, i)->calendar != common)
      return NULL;
  return common;
}

static void
attach_hours (GantryBuilder *builder, const char *hours)
{
  for (int i = 0; i < gantry_project_count (builder->project, GANTRY_ROW_MACHINE); i++)
    if (gantry_project_machine (builder->project, i)->calendar == NULL)
      ((GantryMachine *) gantry_project_edit (builder->project, GANTRY_ROW_MACHINE, i))->calendar =
          claim_hours (builder, hours, GANTRY_NOWHERE);
}

void
gantry_attach_calendars (GantryBuilder *builder, const char *hours)
{
  GantryProject *project = builder->project;
  int n_calendars = gantry_project_count (project, GANTRY_ROW_CALENDAR);
  int first = builder->old != NULL ? gantry_project_count (builder->old, GANTRY_ROW_MACHINE) : 0;
  const char *common = first > 0          ? find_common_calendar (builder->old)
                       : n_calendars == 1 ? gantry_project_calendar (project, 0)->row.id
                                          : NULL;

  gantry_builder_each_row (builder, GANTRY_SHAPE_SHIFTS, attach_by_row);
  if (hours != NULL)
    attach_hours (builder, hours);
  if (n_calendars == 0
      || gantry_builder_find_table (builder, GANTRY_SHAPE_MACHINES, GANTRY_MEANING_CALENDAR))
    return;
  if (gantry_builder_find_table (builder, GANTRY_SHAPE_SHIFTS, GANTRY_MEANING_MACHINE))
    common = NULL;

  for (int i = first; i < gantry_project_count (project, GANTRY_ROW_MACHINE); i++)
    {
      GantryMachine *machine = gantry_project_edit (project, GANTRY_ROW_MACHINE, i);

      if (machine->calendar == NULL)
        machine->calendar = common;
      if (machine->calendar == NULL)
        gantry_builder_warn (builder, gantry_builder_get_place (builder, GANTRY_ROW_MACHINE, i),
                             _ ("“%s” has no calendar, so it works around the clock."),
                             machine->row.id);
    }
}

static void
read_downtime (GantryBuilder *builder, GantryPlace row)
{
  if (gantry_require_name (builder, row, GANTRY_MEANING_MACHINE) == NULL)
    return;

  const GPtrArray *machines =
      gantry_machines_read_cell (builder, gantry_place_of (row, GANTRY_MEANING_MACHINE));

  for (guint i = 0; i < machines->len; i++)
    {
      GantryMachine *machine = edit_machine (builder, g_ptr_array_index (machines, i));

      if (machine != NULL)
        add_period (builder, row, machine->down);
      else if (builder->own_tables)
        gantry_builder_refuse (builder, row, _ ("The table of machines has no “%s”."),
                               (const char *) g_ptr_array_index (machines, i));
    }
}

void
gantry_build_downtime (GantryBuilder *builder)
{
  gantry_builder_each_row (builder, GANTRY_SHAPE_DOWNTIME, read_downtime);
}
